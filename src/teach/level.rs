//! The kinds of exercise.

/// From the easiest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "tui", derive(clap::ValueEnum))]
pub(crate) enum Level {
    /// A small matrix
    Matrix,
    /// Only the last move costs anything
    Tree,
    /// Costs on the way
    Costs,
    /// A move leads back
    Cycle,
    /// A player can wait at no cost
    FreeLoops,
    /// More is better
    Payoffs,
    /// Ann, Bob and Cy
    ThreePlayers,
}

impl Level {
    pub const ALL: [Self; 7] =
        [Self::Matrix, Self::Tree, Self::Costs, Self::Cycle, Self::FreeLoops, Self::Payoffs, Self::ThreePlayers];

    /// After the last, the kinds of arena take turns.
    pub fn next(self) -> Self {
        Self::ALL.get(self as usize + 1).copied().unwrap_or(Self::Tree)
    }

    pub fn name(self) -> &'static str {
        ["a matrix", "a tree", "costs on the way", "a cycle", "a zero-cost loop", "payoffs", "three players"]
            [self as usize]
    }

    /// As the command line and a link have it.
    pub fn word(self) -> &'static str {
        ["matrix", "tree", "costs", "cycle", "free-loops", "payoffs", "three-players"][self as usize]
    }
}
