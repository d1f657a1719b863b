//! Grades for a student's answers, and the kinds of question. Lessons and practice exercises both use these types.

use super::lesson::LessonPage;
use crate::explain::questions::TaskKind;
use crate::explain::steps::Phase;

/// How well a student answered one question.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Grade {
    /// The first answer was correct, without help.
    FirstTry,
    /// The answer was correct after a hint.
    Hinted,
    /// The student gave up or answered wrongly twice, and was shown the answer.
    Shown,
}

/// The kind of a question.
///
/// The order of the variants matters. The variants before `Regret` are the *small steps*: easier questions that prepare
/// the student to find a player's regret.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Skill {
    /// The regret of one cell of a matrix.
    Cell,
    /// The worst regret of one strategy of a matrix. This is the highest regret among that strategy's cells.
    Maximum,
    BestAlternative,
    WorstRegret,
    Regret,
    Deleted,
    /// Any question about rank 2 or a later rank, except a question about the final outcome.
    ///
    /// A *rank* is one round in which the solver finds the regrets and deletes the worse strategies.
    LaterRank,
    Outcome,
}

impl Skill {
    /// Returns the kind of a page's question. Returns `None` if the page has no question, or if a lecturer wrote the
    /// question.
    pub fn from_page(page: &LessonPage) -> Option<Self> {
        if let Some(task) = &page.task {
            return Some(match task.kind {
                TaskKind::Outcome => Self::Outcome,
                _ if task.rank > 1 => Self::LaterRank,
                TaskKind::BestAlternative => Self::BestAlternative,
                TaskKind::WorstRegret | TaskKind::WorstCase | TaskKind::MostPaid => Self::WorstRegret,
                TaskKind::Regret => Self::Regret,
                TaskKind::Deleted => Self::Deleted,
            });
        }
        let phase_id = page.at.filter(|_| page.ask)?.phase_id;
        Some(match phase_id.phase {
            _ if phase_id.rank > 1 => Self::LaterRank,
            Phase::Regrets => Self::Cell,
            Phase::Maxima => Self::Maximum,
            Phase::Delete => Self::Deleted,
            _ => Self::Regret,
        })
    }

    /// Returns whether this kind of question is a small step. Practice leaves out the small steps that the student has
    /// mastered.
    pub fn is_small_step(self) -> bool {
        self < Self::Regret
    }

    pub fn name(self) -> &'static str {
        [
            "a cell's regret",
            "a strategy's worst regret",
            "the best alternative",
            "a move's worst regret",
            "a player's regret",
            "what is deleted",
            "rank 2",
            "the outcome",
        ][self as usize]
    }
}

/// The number of questions with each grade, in the order of `Grade`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tally(pub [usize; 3]);

impl FromIterator<Grade> for Tally {
    fn from_iter<I: IntoIterator<Item = Grade>>(grades: I) -> Self {
        let mut tally = Self::default();
        grades.into_iter().for_each(|grade| tally.0[grade as usize] += 1);
        tally
    }
}

impl Tally {
    pub fn total(self) -> usize {
        self.0.iter().sum()
    }

    /// Returns whether at least three quarters of the answers were correct at the first try. An empty tally does not
    /// pass.
    pub fn passes(self) -> bool {
        self.total() > 0 && 4 * self.0[Grade::FirstTry as usize] >= 3 * self.total()
    }

    pub fn sentence(self) -> String {
        let [first, hinted, shown] = self.0;
        format!(
            "You answered {first} of {} correctly at the first try and {hinted} after a hint, and were shown {shown}.",
            self.total()
        )
    }
}
