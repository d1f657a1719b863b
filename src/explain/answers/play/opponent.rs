//! The types that all matches share. A match is a game that the user plays against the program.

use crate::explain::prose::Page;

/// How the program plays against the user.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum OpponentKind {
    /// Minimizes the program's own regret. It plays a strategy that *survives*, which means that the solver never
    /// deletes it.
    Survivor,
    /// Makes the user's regret as large as possible.
    Adversary,
    /// Helps the user to get the best result.
    Cooperator,
}

impl OpponentKind {
    pub const ALL: [Self; 3] = [Self::Survivor, Self::Adversary, Self::Cooperator];

    pub fn name(self) -> &'static str {
        match self {
            Self::Survivor => "an opponent who minimizes regret",
            Self::Adversary => "an opponent who maximizes your regret",
            Self::Cooperator => "an opponent who helps you",
        }
    }
}

/// What the user sees at one moment of a match.
pub(crate) struct MatchView {
    pub page: Page,
    /// The text of each move that the user can choose. The list is empty after the game has ended.
    pub options: Vec<String>,
}

pub(super) fn title(you: &str, opponent: OpponentKind) -> String {
    format!("You are {you}, against {}", opponent.name())
}
