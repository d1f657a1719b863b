//! The lesson or exercise that the student is taking, with the current page and the grades so far.
//!
//! An exercise is a lesson that the program generates, so the type `LessonSession` is used for both. A *practice
//! session* is a series of exercises. The code that turns the pages is in `actions/lessons.rs`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::sync::Arc;

use crate::explain::prose::Page;
use crate::explorer::open::Playhead;
use crate::solve::{Control, Limit};

use crate::teach::{Grade, Lesson, LessonPage, Marks, PracticeSession, Skill, Tally, lessons};

/// Where a lesson comes from.
#[derive(Clone)]
pub(crate) enum LessonSource {
    /// A built-in lesson, counted from 0.
    Lesson(usize),
    /// A lesson in a lecturer's file.
    File {
        path: PathBuf,
        /// The contents of the file when it was last read, or `None` if it could not be read.
        last_read: Option<Vec<u8>>,
        /// A text that identifies the file, such as its absolute path. It comes from `Host::identify`. Progress is
        /// saved under this text and the title, so that two lessons with the same title are kept apart.
        identity: String,
        /// The paths of the game files that the lesson refers to, including files that do not exist.
        game_files: Vec<PathBuf>,
    },
    /// An exercise in a practice session.
    Practice(PracticeSession),
}

/// A lesson or an exercise in progress.
#[derive(Clone)]
pub(crate) struct LessonSession {
    pub source: LessonSource,
    pub lesson: Arc<Lesson>,
    pub page: usize,
    /// The grade for each page's question, by page number. If the student returns to a page and answers again, the
    /// first grade is kept.
    grades: BTreeMap<usize, Grade>,
    /// The numbers of the pages where the student has used a hint.
    hinted: BTreeSet<usize>,
}

/// The letter that stands for each grade in the saved progress.
const GRADE_LETTERS: [(Grade, char); 3] = [(Grade::FirstTry, 'f'), (Grade::Hinted, 'h'), (Grade::Shown, 's')];
const HINT_BUT_NO_ANSWER: char = 'q';
const NO_ANSWER: char = '-';

impl LessonSession {
    pub fn new(source: LessonSource, lesson: Arc<Lesson>) -> Self {
        Self { source, lesson, page: 0, grades: BTreeMap::new(), hinted: BTreeSet::new() }
    }

    /// Starts a built-in lesson, counted from 0.
    pub fn lesson(number: usize) -> Self {
        Self::new(LessonSource::Lesson(number), Arc::clone(&lessons()[number]))
    }

    /// Generates and starts the current exercise of a practice session.
    pub fn practice(practice_session: PracticeSession, control: &Control) -> Result<Self, Limit> {
        let lesson = Arc::new(practice_session.exercise(control)?);
        Ok(Self::new(LessonSource::Practice(practice_session), lesson))
    }

    /// Records whether the student has used a hint on the current page. If the page's question is finished, also
    /// records its grade.
    pub fn record_answer(&mut self, playhead: &Playhead) {
        let grade_if_correct = if self.hinted.contains(&self.page) { Grade::Hinted } else { Grade::FirstTry };
        match &playhead.open_question {
            Some(open_question) => self.hinted.extend(open_question.has_had_help().then_some(self.page)),
            None if self.current_page().has_question() => {
                self.grades.entry(self.page).or_insert(if playhead.answer_result == Some(Ok(())) {
                    grade_if_correct
                } else {
                    Grade::Shown
                });
            }
            None => {}
        }
    }

    /// Returns the student's answers in the form that is saved: one letter for each page, such as `-fh-`.
    pub fn answers(&self) -> String {
        let letter = |page| {
            let graded = GRADE_LETTERS.iter().find(|pair| self.grades.get(&page) == Some(&pair.0));
            graded.map_or(if self.hinted.contains(&page) { HINT_BUT_NO_ANSWER } else { NO_ANSWER }, |pair| pair.1)
        };
        (0..self.lesson.pages.len()).map(letter).collect()
    }

    /// Restores answers that [`Self::answers`] returned earlier. If a question already has a grade, the restored grade
    /// replaces it.
    pub fn restore_answers(&mut self, answers: &str) {
        for (number, (letter, page)) in answers.chars().zip(&self.lesson.pages).enumerate() {
            let grade = GRADE_LETTERS.iter().find(|pair| pair.1 == letter && page.has_question());
            self.grades.extend(grade.map(|pair| (number, pair.0)));
            self.hinted.extend((letter == HINT_BUT_NO_ANSWER).then_some(number));
        }
    }

    /// Returns the grade of each answered question, together with the `Skill` that the question tests. A question that
    /// a lecturer wrote has no `Skill`, and is left out.
    pub fn marks(&self) -> Marks {
        self.grades
            .iter()
            .filter_map(|(&page, &grade)| Some((Skill::from_page(&self.lesson.pages[page])?, grade)))
            .collect()
    }

    /// Returns a sentence with the score, followed by a space. Returns an empty string if no question has been graded.
    pub fn score(&self) -> String {
        let tally: Tally = self.grades.values().copied().collect();
        if tally.total() > 0 { tally.sentence() + " " } else { String::new() }
    }

    fn is_on_last_page(&self) -> bool {
        self.page + 1 == self.lesson.pages.len()
    }

    /// Returns the text of the current page. On the last page of an exercise, this is the student's result.
    pub fn page_text(&self) -> String {
        match &self.source {
            LessonSource::Practice(practice) if self.is_on_last_page() => practice.verdict(self.marks()),
            _ => self.current_page().say.clone(),
        }
    }

    /// Returns the summary of the practice session. Returns `None` in a lesson, or before the first answer.
    pub fn summary(&self) -> Option<Page> {
        let LessonSource::Practice(practice) = &self.source else { return None };
        practice.summary(
            self.marks(),
            self.grades.len() == self.lesson.pages.iter().filter(|page| page.has_question()).count(),
        )
    }

    /// Moves to the page with this index. If the index is too large, moves to the last page.
    pub fn at_page(self, page: usize) -> Self {
        Self { page: page.min(self.lesson.pages.len() - 1), ..self }
    }

    pub fn current_page(&self) -> &LessonPage {
        &self.lesson.pages[self.page]
    }

    /// Returns whether a later page asks a question about the current page's game.
    pub fn has_question_ahead(&self) -> bool {
        let mut later = self.lesson.pages[self.page + 1..].iter();
        later.any(|page| page.has_question() && Arc::ptr_eq(&page.game, &self.current_page().game))
    }

    /// Returns the name under which this lesson's progress is saved. Returns `None` for practice, which is not saved.
    pub fn progress_key(&self) -> Option<String> {
        match &self.source {
            LessonSource::Lesson(_) => Some(self.lesson.saved_name().to_owned()),
            LessonSource::File { identity, .. } => Some(format!("own: {} in {identity}", self.lesson.title)),
            LessonSource::Practice(_) => None,
        }
    }

    pub fn title(&self) -> String {
        match &self.source {
            LessonSource::Lesson(number) => format!("Lesson {}: {}", number + 1, self.lesson.title),
            LessonSource::File { .. } => self.lesson.title.clone(),
            LessonSource::Practice(practice) if !practice.depends_on_seed() => {
                format!("Exercise: {}", self.lesson.title)
            }
            LessonSource::Practice(PracticeSession { seed, number, .. }) => {
                format!("Exercise {} of seed {seed}: {}", number + 1, self.lesson.title)
            }
        }
    }
}
