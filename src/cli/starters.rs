//! The example files that `regret new` writes. They contain comments, and the user edits them to make a new game or
//! lesson.

/// The example file for an arena, which is a game on a graph.
pub(crate) const ARENA_STARTER: &str = include_str!("../../assets/starters/arena.yaml");

/// The kinds of example file that `regret new` can write.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum StarterKind {
    /// An arena with its moves listed
    Arena,
    /// A matrix by formula
    Matrix,
    /// An arena by rules
    Rules,
    /// Two walkers on a map
    Map,
    /// A lesson on a game of its own
    Lesson,
}

impl StarterKind {
    /// Returns the text of the example file.
    pub fn text(self) -> &'static str {
        match self {
            Self::Arena => ARENA_STARTER,
            Self::Lesson => include_str!("../../assets/starters/lesson.yaml"),
            Self::Matrix => include_str!("../../assets/starters/matrix.yaml"),
            Self::Rules => include_str!("../../assets/starters/rules.yaml"),
            Self::Map => include_str!("../../assets/starters/map.yaml"),
        }
    }
}
