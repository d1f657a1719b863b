//! The built-in games. Their texts are compiled into the program.

use super::read::parse;
use crate::game::Game;

/// Pairs each name with the text of the file `games/NAME.yaml`.
macro_rules! games {
    ($($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!("../../games/", $name, ".yaml")))),*]
    };
}

/// The name and the file text of each built-in game.
///
/// The terminal interface lists these games in groups, by kind. Within each group, it uses the order given here.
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

/// Returns the file text of the built-in game with this name. Letter case is ignored.
pub(crate) fn source(name: &str) -> Option<&'static str> {
    GAMES.iter().find(|game| game.0.eq_ignore_ascii_case(name)).map(|game| game.1)
}

/// Returns the built-in game with this name, such as `centipede`. `regret list` prints all the names.
pub fn built_in(name: &str) -> Option<Game> {
    parse(source(name)?, name).ok()
}
