//! How a student's questions went.

use super::lesson::LessonPage;
use crate::explain::questions::Find;
use crate::explain::steps::Phase;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Grade {
    FirstTry,
    Hinted,
    Shown,
}

/// The kinds of question, the small steps first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Skill {
    Cell,
    Maximum,
    BestAlternative,
    WorstRegret,
    Regret,
    Deleted,
    LaterRank,
    Outcome,
}

impl Skill {
    pub fn of(page: &LessonPage) -> Option<Self> {
        if let Some(task) = &page.task {
            return Some(match task.find {
                Find::Outcome => Self::Outcome,
                _ if task.rank > 1 => Self::LaterRank,
                Find::BestAlternative => Self::BestAlternative,
                Find::WorstRegret | Find::WorstCase | Find::MostPaid => Self::WorstRegret,
                Find::Regret => Self::Regret,
                Find::Deleted => Self::Deleted,
            });
        }
        let mark = page.at.filter(|_| page.ask)?.mark;
        Some(match mark.phase {
            _ if mark.rank > 1 => Self::LaterRank,
            Phase::Regrets => Self::Cell,
            Phase::Maxima => Self::Maximum,
            Phase::Delete => Self::Deleted,
            _ => Self::Regret,
        })
    }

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

/// How many questions had each grade.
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

    /// Three quarters at the first try.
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
