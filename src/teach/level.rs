//! The levels of the generated practice exercises. Each level is a kind of game.
//!
//! The doc comments on the variants are also the command line's help for `--level`.

/// A kind of exercise. The variants are in order, from the easiest to the hardest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "tui", derive(clap::ValueEnum))]
pub(crate) enum Level {
    /// A small matrix
    Matrix,
    /// Only the last move costs anything
    Tree,
    /// Earlier moves have costs too
    Costs,
    /// One move leads back to an earlier node
    Cycle,
    /// A player can wait at no cost
    FreeLoops,
    /// Payoffs instead of costs, so more is better
    Payoffs,
    /// A game with three players
    ThreePlayers,
}

impl Level {
    pub const ALL: [Self; 7] =
        [Self::Matrix, Self::Tree, Self::Costs, Self::Cycle, Self::FreeLoops, Self::Payoffs, Self::ThreePlayers];

    /// Returns the next level. After the last level, the levels repeat from `Tree`. The level `Matrix` is not repeated.
    pub fn next(self) -> Self {
        Self::ALL.get(self as usize + 1).copied().unwrap_or(Self::Tree)
    }

    /// Returns the name that is shown to the student.
    pub fn name(self) -> &'static str {
        ["a matrix", "a tree", "costs on the way", "a cycle", "a zero-cost loop", "payoffs", "three players"]
            [self as usize]
    }

    /// Returns the level's name on the command line and in links.
    pub fn word(self) -> &'static str {
        ["matrix", "tree", "costs", "cycle", "free-loops", "payoffs", "three-players"][self as usize]
    }
}
