//! Parses a lesson's reference to a table in another file, such as `{file: stall.csv, opponent: nature}`.
//!
//! The keys after `file` say how to read the table as a matrix game. For example, `opponent: nature` says that the
//! columns are events, such as rain, and not the choices of a second player.

use super::page::{flag, one_of};
use crate::formats::common::{LayoutSwitch, OptionSyntax, Problems, SpannedText, TableOptions};
use crate::formats::game_file::embedded::{Value, fields, name, required};
use crate::game::Opponent;

const KEYS: [&str; 7] = [
    "file",
    "opponent",
    "costs",
    LayoutSwitch::ALL[0].name(),
    LayoutSwitch::ALL[1].name(),
    LayoutSwitch::ALL[2].name(),
    LayoutSwitch::ALL[3].name(),
];

/// Returns the default table options, for a file that a lesson names without any options.
pub(super) fn no_options() -> TableOptions {
    TableOptions { syntax: OptionSyntax::LessonKey, ..TableOptions::default() }
}

/// Returns whether a value is a map with the key `file`, and so refers to a game in another file.
pub(super) fn is_reference(value: Value) -> bool {
    value.entries().is_some_and(|mut entries| entries.any(|(key, _)| key.text().is_some_and(|key| key == "file")))
}

/// Reads a map such as `{file: stall.csv, opponent: nature}`. Returns the file's name and the options.
pub(super) fn read<'d>(value: Value<'d>, problems: &mut Problems) -> Option<(SpannedText<'d>, TableOptions)> {
    let [file, opponent, costs, answers @ ..] = fields(value, &KEYS, "a table", "file: stall.csv", problems)?;
    let file = name(required(file, value, "file", "stall.csv", problems)?, problems)?;
    let opponents = Opponent::ALL.map(|opponent| (opponent.word(), opponent));
    Some((
        file,
        TableOptions {
            opponent: opponent.and_then(|value| one_of(value, &opponents, problems)),
            as_costs: flag(costs, problems),
            layout: answers.map(|answer| answer.map(|value| flag(Some(value), problems))),
            ..no_options()
        },
    ))
}
