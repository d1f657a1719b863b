//! The lesson or the exercise that is being taken.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::sync::Arc;

use crate::explain::prose::Page;
use crate::explorer::open::Playhead;
use crate::solve::{Control, Limit};

use crate::teach::{Grade, Lesson, LessonPage, Marks, Skill, Tally, Training, lessons};

/// Numbers are from 0.
#[derive(Clone)]
pub(crate) enum Unit {
    Lesson(usize),
    /// A lecturer's own, with its file as it was last read.
    Own {
        path: PathBuf,
        seen: Option<Vec<u8>>,
        /// What tells it apart from other lessons with the same title. See `Host::identify`.
        identity: String,
        /// Where its games were last looked for, whether or not they were there.
        game_files: Vec<PathBuf>,
    },
    Practice(Training),
}

#[derive(Clone)]
pub(crate) struct Course {
    pub unit: Unit,
    pub lesson: Arc<Lesson>,
    pub page: usize,
    /// By page. A question counts once, however often it is seen again.
    grades: BTreeMap<usize, Grade>,
    /// The pages whose question has had a hint, and no answer yet.
    hinted: BTreeSet<usize>,
}

/// How each grade is written where answers are saved.
const GRADE_LETTERS: [(Grade, char); 3] = [(Grade::FirstTry, 'f'), (Grade::Hinted, 'h'), (Grade::Shown, 's')];
const HINT_BUT_NO_ANSWER: char = 'q';
const NO_ANSWER: char = '-';

impl Course {
    pub fn new(unit: Unit, lesson: Arc<Lesson>) -> Self {
        Self { unit, lesson, page: 0, grades: BTreeMap::new(), hinted: BTreeSet::new() }
    }

    pub fn lesson(number: usize) -> Self {
        Self::new(Unit::Lesson(number), Arc::clone(&lessons()[number]))
    }

    pub fn practice(training: Training, control: &Control) -> Result<Self, Limit> {
        let lesson = Arc::new(training.exercise(control)?);
        Ok(Self::new(Unit::Practice(training), lesson))
    }

    /// Takes note of how the page's question stands.
    pub fn observe(&mut self, playhead: &Playhead) {
        let least = if self.hinted.contains(&self.page) { Grade::Hinted } else { Grade::FirstTry };
        match &playhead.asking {
            Some(asking) => self.hinted.extend(asking.has_had_help().then_some(self.page)),
            None if self.current().has_question() => {
                self.grades.entry(self.page).or_insert(if playhead.marking == Some(Ok(())) {
                    least
                } else {
                    Grade::Shown
                });
            }
            None => {}
        }
    }

    /// Returns how the questions stand, as a letter for each page.
    pub fn answers(&self) -> String {
        let letter = |page| {
            let graded = GRADE_LETTERS.iter().find(|pair| self.grades.get(&page) == Some(&pair.0));
            graded.map_or(if self.hinted.contains(&page) { HINT_BUT_NO_ANSWER } else { NO_ANSWER }, |pair| pair.1)
        };
        (0..self.lesson.pages.len()).map(letter).collect()
    }

    /// Takes over answers that [`Self::answers`] gave earlier. They count in place of later ones to the same questions.
    pub fn recall_answers(&mut self, answers: &str) {
        for (number, (letter, page)) in answers.chars().zip(&self.lesson.pages).enumerate() {
            let grade = GRADE_LETTERS.iter().find(|pair| pair.1 == letter && page.has_question());
            self.grades.extend(grade.map(|pair| (number, pair.0)));
            self.hinted.extend((letter == HINT_BUT_NO_ANSWER).then_some(number));
        }
    }

    pub fn marks(&self) -> Marks {
        self.grades.iter().filter_map(|(&page, &grade)| Some((Skill::of(&self.lesson.pages[page])?, grade))).collect()
    }

    /// Nothing if no question has been put.
    pub fn score(&self) -> String {
        let tally: Tally = self.grades.values().copied().collect();
        if tally.total() > 0 { tally.sentence() + " " } else { String::new() }
    }

    fn is_on_last_page(&self) -> bool {
        self.page + 1 == self.lesson.pages.len()
    }

    /// The page's own words.
    pub fn words(&self) -> String {
        match &self.unit {
            Unit::Practice(training) if self.is_on_last_page() => training.verdict(self.marks()),
            _ => self.current().say.clone(),
        }
    }

    pub fn summary(&self) -> Option<Page> {
        let Unit::Practice(training) = &self.unit else { return None };
        training.summary(
            self.marks(),
            self.grades.len() == self.lesson.pages.iter().filter(|page| page.has_question()).count(),
        )
    }

    /// At that page, or the last.
    pub fn at(self, page: usize) -> Self {
        Self { page: page.min(self.lesson.pages.len() - 1), ..self }
    }

    pub fn current(&self) -> &LessonPage {
        &self.lesson.pages[self.page]
    }

    /// Whether a later page asks about this page's game.
    pub fn has_question_ahead(&self) -> bool {
        let mut later = self.lesson.pages[self.page + 1..].iter();
        later.any(|page| page.has_question() && Arc::ptr_eq(&page.game, &self.current().game))
    }

    /// Returns the name that progress is kept under. Practice has none.
    pub fn name_in_notes(&self) -> Option<String> {
        match &self.unit {
            Unit::Lesson(_) => Some(self.lesson.saved_name().to_owned()),
            Unit::Own { identity, .. } => Some(format!("own: {} in {identity}", self.lesson.title)),
            Unit::Practice(_) => None,
        }
    }

    pub fn title(&self) -> String {
        match &self.unit {
            Unit::Lesson(number) => format!("Lesson {}: {}", number + 1, self.lesson.title),
            Unit::Own { .. } => self.lesson.title.clone(),
            Unit::Practice(training) if !training.depends_on_seed() => format!("Exercise: {}", self.lesson.title),
            Unit::Practice(Training { seed, number, .. }) => {
                format!("Exercise {} of seed {seed}: {}", number + 1, self.lesson.title)
            }
        }
    }
}
