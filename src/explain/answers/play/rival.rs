//! The program's side in a match, and what the person sees of it.

use crate::explain::prose::Page;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rival {
    /// Plays a strategy that survives every rank.
    Survivor,
    /// Makes your regret as large as it can.
    Adversary,
    /// Helps you.
    Cooperator,
}

impl Rival {
    pub const ALL: [Self; 3] = [Self::Survivor, Self::Adversary, Self::Cooperator];

    pub fn name(self) -> &'static str {
        match self {
            Self::Survivor => "an opponent who minimizes regret",
            Self::Adversary => "an opponent who maximizes your regret",
            Self::Cooperator => "an opponent who helps you",
        }
    }
}

/// The position as it stands, and the moves that the person can choose from: none once the game is over.
pub(crate) struct Situation {
    pub page: Page,
    pub options: Vec<String>,
}

pub(super) fn title(you: &str, rival: Rival) -> String {
    format!("You are {you}, against {}", rival.name())
}
