//! A practice session. It chooses the next exercise, decides how much guidance to give, and writes the summary.
//!
//! A student who passes an exercise moves up a level. A student who fails gets another exercise of the same level. That
//! level is also repeated once more, later in the session.
//!
//! An exercise asks for a player's regret. Before that, it asks easier questions about intermediate results, called
//! *small steps*. Each kind of small step is left out after the student has mastered it.

use std::sync::Arc;

use itertools::Itertools;

use super::exercise_pages::{pages, picture_legend};
use super::exercises::Exercise;
use super::homework::Homework;
use super::lesson::Lesson;
use super::level::Level;
use super::score::{Grade, Skill, Tally};
use crate::explain::prose::Page;
use crate::explain::prose::text_table::columns;
use crate::game::text::shorten;
use crate::solve::{Control, Limit};

/// A student has mastered a kind of small step after this many correct answers in a row, each at the first try.
const STREAK: usize = 2;

/// One entry for each answered question in an exercise. The `Skill` is the kind of question, and the `Grade` says how
/// well the student answered it.
pub(crate) type Marks = Vec<(Skill, Grade)>;

fn tally(marks: &Marks) -> Tally {
    marks.iter().map(|mark| mark.1).collect()
}

/// The state of a practice session.
#[derive(Clone, Debug)]
pub(crate) struct PracticeSession {
    /// The homework that a lecturer has set, if any. With a homework, every exercise is about the lecturer's game, and
    /// `level` has no effect on the exercises.
    pub homework: Option<Arc<Homework>>,
    pub seed: u64,
    /// The number of the current exercise, counted from 0.
    pub number: usize,
    /// The level of the current exercise.
    pub level: Level,
    /// The level that the student must pass to make progress. It equals the field `level`, except while the student
    /// repeats an earlier level.
    next_new_level: Level,
    /// The levels that the student has failed. Each of them comes back once, after the student has passed a different
    /// level.
    levels_to_repeat: Vec<Level>,
    /// The finished exercises, in order.
    pub done: Vec<(Level, Marks)>,
}

impl PracticeSession {
    pub fn new(seed: u64, number: usize, level: Level) -> Self {
        Self {
            homework: None,
            seed,
            number,
            level,
            next_new_level: level,
            levels_to_repeat: Vec::new(),
            done: Vec::new(),
        }
    }

    pub fn on_own_game(homework: Arc<Homework>, seed: u64) -> Self {
        Self { homework: Some(homework), ..Self::new(seed, 0, Level::Matrix) }
    }

    /// Returns whether the student has mastered a kind of question. Always returns `false` if the student failed the
    /// last exercise.
    fn has_mastered(&self, skill: Skill) -> bool {
        let latest = self.done.iter().flat_map(|done| &done.1).rev().filter(|mark| mark.0 == skill);
        latest.take_while(|mark| mark.1 == Grade::FirstTry).count() >= STREAK
            && self.done.last().is_some_and(|last| tally(&last.1).passes())
    }

    /// Generates the current exercise, as a lesson.
    pub fn exercise(&self, control: &Control) -> Result<Lesson, Limit> {
        let wanted = |skill: Skill| !skill.is_small_step() || !self.has_mastered(skill);
        let pages = if let Some(homework) = &self.homework {
            let games = homework.draw(self.seed, self.number + 1, control)?;
            homework.pages(&games[self.number % games.len()], &wanted, control)?
        } else {
            let game = Exercise::new(self.seed, self.number, self.level).game;
            let mut pages = pages(&game, &wanted, &Control::default())?;
            pages[0].say = format!("Solve this game on paper. {}", picture_legend(&game));
            pages
        };
        Ok(Lesson { title: self.name_of(self.level), pages, ..Lesson::default() })
    }

    /// Returns the title of an exercise: the name of its level, or of the homework's game.
    fn name_of(&self, level: Level) -> String {
        self.homework.as_ref().map_or(level.name().to_owned(), |homework| shorten(&homework.game.info().title(), 30))
    }

    /// Returns whether another seed would give other exercises.
    pub fn depends_on_seed(&self) -> bool {
        self.homework.as_ref().is_none_or(|homework| !homework.ranges.is_empty())
    }

    /// Returns the state of the session at the start of the next exercise. `marks` holds the grades for the current
    /// exercise.
    pub fn after(&self, marks: Marks) -> Self {
        let (mut next, level) = (Self { number: self.number + 1, ..self.clone() }, self.level);
        if tally(&marks).passes() {
            next.next_new_level = if level == self.next_new_level { level.next() } else { self.next_new_level };
            let due = self.levels_to_repeat.iter().position(|&owed| owed != level);
            next.level = due.map_or(next.next_new_level, |due| next.levels_to_repeat.remove(due));
        } else if !self.levels_to_repeat.contains(&level) {
            next.levels_to_repeat.push(level);
        }
        next.done.push((level, marks));
        next
    }

    /// Returns the text for an exercise's last page: the score, and what comes next.
    pub fn verdict(&self, marks: Marks) -> String {
        let (tally, next) = (tally(&marks), self.after(marks));
        let onward = match next.level {
            _ if !self.depends_on_seed() => "Press Enter to try this game again.".to_owned(),
            _ if self.homework.is_some() => "Press Enter to try this game with other numbers.".to_owned(),
            _ if !tally.passes() => {
                "To move up, answer three quarters correctly at the first try. Press Enter for another exercise of this kind.".to_owned()
            }
            level if level != next.next_new_level => {
                format!("You passed. Press Enter to try an earlier kind again: {}.", level.name())
            }
            _ if self.level == Level::ThreePlayers => {
                "You have passed the last level. Press Enter for more exercises.".to_owned()
            }
            level => format!("You passed. Press Enter for the next kind of exercise: {}.", level.name()),
        };
        format!("{} {onward} Press q to stop and see a summary.", tally.sentence())
    }

    /// Returns a page with the scores for each exercise and for each kind of question. Returns `None` before the first
    /// answer.
    ///
    /// `marks` holds the grades so far in the current exercise, and `is_finished` says whether all its questions are
    /// answered.
    pub fn summary(&self, marks: Marks, is_finished: bool) -> Option<Page> {
        let mut all = self.done.clone();
        let unfinished = (!is_finished).then_some(self.number);
        all.extend((!marks.is_empty()).then_some((self.level, marks)));
        let every = all.iter().flat_map(|done| done.1.clone()).collect_vec();
        let mut page = Page::titled(if self.depends_on_seed() {
            format!("Practice with seed {}", self.seed)
        } else {
            "Practice".to_owned()
        });
        page.say(Some(tally(&every)).filter(|tally| tally.total() > 0)?.sentence());
        let head = |first: &str| [first, "first try", "after a hint", "shown", ""].map(String::from).to_vec();
        let row = |name: String, tally: Tally, note: &str| {
            [vec![name], tally.0.map(|count| count.to_string()).to_vec(), vec![note.to_owned()]].concat()
        };
        let by_exercise = all.iter().zip(self.number - self.done.len()..).map(|((level, marks), number)| {
            let note = match tally(marks).passes() {
                _ if unfinished == Some(number) => "unfinished",
                true => "passed",
                false => "not passed",
            };
            row(format!("{}. {}", number + 1, self.name_of(*level)), tally(marks), note)
        });
        let skills = every.iter().copied().into_group_map().into_iter().sorted();
        let by_skill = skills.map(|(skill, grades)| row(skill.name().to_owned(), grades.into_iter().collect(), ""));
        let rows = [
            vec![head("exercise")],
            by_exercise.collect(),
            vec![vec![String::new(); 5], head("question")],
            by_skill.collect(),
        ]
        .concat();
        for line in columns(&rows) {
            page.row(line);
        }
        Some(page)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn marks(grades: [Grade; 4]) -> Marks {
        [Skill::BestAlternative, Skill::BestAlternative, Skill::WorstRegret, Skill::WorstRegret]
            .into_iter()
            .zip(grades)
            .collect()
    }

    #[test]
    fn one_moves_up_on_merit_and_returns_to_what_went_wrong() {
        use Grade::{FirstTry, Hinted, Shown};
        let (pass, fail) = ([FirstTry, FirstTry, FirstTry, Hinted], [FirstTry, FirstTry, Hinted, Shown]);
        let mut practice = PracticeSession::new(1, 0, Level::Tree);
        let path = [
            (fail, Level::Tree),
            (pass, Level::Costs),
            (pass, Level::Tree),
            (pass, Level::Cycle),
            (pass, Level::FreeLoops),
        ];
        for (grades, next) in path {
            practice = practice.after(marks(grades));
            assert_eq!(practice.level, next);
        }
        let asks = |practice: &PracticeSession, skill| {
            practice
                .exercise(&Control::default())
                .unwrap()
                .pages
                .iter()
                .any(|page| Skill::from_page(page) == Some(skill))
        };
        assert!(!asks(&practice, Skill::BestAlternative) && asks(&practice, Skill::WorstRegret));
        assert!(asks(&practice.after(marks(fail)), Skill::BestAlternative));
    }
}
