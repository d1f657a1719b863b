//! Writes the sentences that tell the user how a table file was read. They are shown with every result.
//!
//! The program has to guess the layout of a table, so these sentences let the user check the guess.

use itertools::Itertools;

use super::cells::{Unit, ValueKind, strip_markup};
use super::layout::{Block, BlockOrientation, DetectedLayout};
use crate::formats::common::TableOptions;
use crate::game::text::{counted, with_commas};
use crate::game::{GameInfo, Opponent};

/// Stores the sentences about a table in `info`. `size_sentence` gives the size of the table, and `remarks` holds any
/// further sentences.
pub(super) fn add_to(info: &mut GameInfo, size_sentence: &str, remarks: &str, options: TableOptions) {
    let (noun, better) = if options.as_costs { ("costs", "lower") } else { ("payoffs", "higher") };
    info.table_note = Some(
        format!("{size_sentence} Its numbers are read as {noun}, so {better} is better. {remarks}")
            .trim_end()
            .to_owned(),
    );
    // `conversion_note` is a second version of the note, for the field `note` of the JSON output. Scripts read that
    // field, so its wording must not change.
    let sense = if options.as_costs { "costs" } else { "payoffs, of which more is better" };
    info.conversion_note = Some(format!("The table's numbers were read as {sense}. {remarks}").trim_end().to_owned());
}

/// Returns the sentence that gives the size of the game, and says whether Player 1's choices were rows or columns.
pub(super) fn describe_shape(block: &Block, options: TableOptions) -> String {
    let (own, theirs) = match (options.opponent, [block.rows.len(), block.columns.len()]) {
        (Some(Opponent::Nature), [choices, states]) => (counted(choices, "choice"), counted(states, "state")),
        (_, [own, theirs]) => {
            (format!("{} of Player 1", counted(own, "choice")), format!("{} of Player 2", with_commas(theirs)))
        }
    };
    let size = match block.orientation {
        BlockOrientation::AsWritten => format!("{own} in rows, {theirs} in columns"),
        BlockOrientation::Transposed => format!("{own} in columns, {theirs} in rows"),
        BlockOrientation::Long => format!("{own} and {theirs}, with one row for each combination"),
    };
    format!("The table has {size}.")
}

/// Returns the sentences about the numbers, and about the parts of the table that are not in the game.
pub(super) fn describe_contents(layout: &DetectedLayout, content: ValueKind, options: TableOptions) -> String {
    let block = &layout.block;
    let zero_sum =
        (options.opponent == Some(Opponent::ZeroSum)).then(|| "What Player 1 wins, Player 2 loses.".to_owned());
    let pairs = (content == ValueKind::Pairs && block.cells.iter().all(|entry| entry.has_decimal_comma())).then(|| {
        format!(
            "A cell such as {} was read as a pair, not as one number with a decimal comma.",
            strip_markup(block.cells[0].text())
        )
    });
    let has_percent =
        block.cells.iter().flat_map(|entry| entry.cell().quantities()).any(|number| number.unit == Some(Unit::Percent));
    let percent = has_percent.then(|| "The numbers are percentages, so a result of 5 means 5%.".to_owned());
    let notations = block.cells.iter().filter(|_| content == ValueKind::Singles).filter_map(|entry| {
        let has_notation = entry.text().contains(['(', 'K', 'k', 'M', 'm', 'B', 'b']);
        let text = has_notation
            .then(|| strip_markup(entry.text()))
            .filter(|text| text.contains(['(', 'K', 'k', 'M', 'm', 'B', 'b']))?;
        Some(format!("A cell such as {text} means {}.", entry.number()?.readable()))
    });
    zero_sum
        .into_iter()
        .chain(pairs)
        .chain(percent)
        .chain(notations.take(1))
        .chain(layout.remarks.iter().cloned())
        .join(" ")
}
