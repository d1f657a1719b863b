//! The built-in games, and the example files that `regret new` writes. Their texts are compiled into the program.

use super::read::parse;
use crate::game::Game;

/// Pairs each name with the text of the file `games/NAME.yaml`.
macro_rules! games {
    ($($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!("../../games/", $name, ".yaml")))),*]
    };
}

/// The name and the file text of each built-in game. The explorer's list of games keeps this order within each kind of
/// game.
pub(crate) const GAMES: &[(&str, &str)] = games![
    "centipede",
    "matrix",
    "best-alternative",
    "subgame",
    "standoff",
    "waiting",
    "centipede-8",
    "centipede-100",
    "market-entry",
    "ultimatum",
    "repeated-dilemma",
    "travelers-dilemma",
    "bertrand",
    "nash-bargaining",
    "robot-corridor",
    "toll-road",
    "staircase",
    "unbounded-wait",
    "memory-needed",
    "crossroads",
    "toll-lane",
    "after-you",
    "weakest-link",
    "two-thirds",
    "volunteers",
    "junction",
];

/// The text of a small arena with comments, which a user can change into a new game.
#[cfg(feature = "tui")]
pub(crate) const ARENA_STARTER: &str = include_str!("../../assets/starters/arena.yaml");

/// The kinds of example file that `regret new` can write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "tui", derive(clap::ValueEnum))]
#[cfg(feature = "tui")]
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

#[cfg(feature = "tui")]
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

/// Returns the file text of the built-in game with this name. Letter case is ignored.
pub(crate) fn source(name: &str) -> Option<&'static str> {
    GAMES.iter().find(|game| game.0.eq_ignore_ascii_case(name)).map(|game| game.1)
}

/// Returns the built-in game with this name, such as `centipede`. `regret list` prints all the names.
pub fn built_in(name: &str) -> Option<Game> {
    parse(source(name)?, name).ok()
}
