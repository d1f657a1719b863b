//! Writes the sentences that say how a table was read. They are shown with every result.

use itertools::Itertools;

use super::cells::{Content, Unit, bare};
use super::layout::{Block, Layout, Shape};
use crate::formats::common::TableOptions;
use crate::game::Opponent;
use crate::game::text::{counted, grouped};

/// Returns the sentence that says whether the numbers are costs or payoffs.
pub(super) fn on_sense(options: TableOptions) -> String {
    format!(
        "The table's numbers were read as {}.",
        if options.as_costs { "costs" } else { "payoffs, of which more is better" }
    )
}

/// Returns the sentence that says where the choices and the states were found.
pub(super) fn on_shape(block: &Block, options: TableOptions) -> String {
    let (own, theirs) = match (options.opponent, [block.rows.len(), block.columns.len()]) {
        (Some(Opponent::Nature), [choices, states]) => (counted(choices, "choice"), counted(states, "state")),
        (_, [own, theirs]) => {
            (format!("{} of Player 1", counted(own, "choice")), format!("{} of Player 2", grouped(theirs)))
        }
    };
    let size = match block.shape {
        Shape::Upright => format!("{own} in rows, {theirs} in columns"),
        Shape::Transposed => format!("{own} in columns, {theirs} in rows"),
        Shape::Long => format!("{own} and {theirs}, with one row for each combination"),
    };
    format!("The table has {size}.")
}

/// Returns the sentences about the numbers, and about the parts of the table that are not in the game.
pub(super) fn on_contents(layout: &Layout, content: Content, options: TableOptions) -> String {
    let block = &layout.block;
    let zero_sum = (options.opponent == Some(Opponent::ZeroSum)).then(|| "Player 2 gets their negatives.".to_owned());
    let pairs = (content == Content::Pairs && block.cells.iter().all(|entry| entry.has_decimal_comma())).then(|| {
        format!(
            "A cell such as {} was read as a pair, not as one number with a decimal comma.",
            bare(block.cells[0].text())
        )
    });
    let has_percent =
        block.cells.iter().flat_map(|entry| entry.cell().quantities()).any(|number| number.unit == Some(Unit::Percent));
    let percent = has_percent.then(|| "The numbers are percentages, so a result of 5 means 5%.".to_owned());
    let notations = block.cells.iter().filter(|_| content == Content::Singles).filter_map(|entry| {
        let has_notation = entry.text().contains(['(', 'K', 'k', 'M', 'm', 'B', 'b']);
        let text = has_notation
            .then(|| bare(entry.text()))
            .filter(|text| text.contains(['(', 'K', 'k', 'M', 'm', 'B', 'b']))?;
        Some(format!("A cell such as {text} means {}.", entry.number()?.readable()))
    });
    std::iter::once(on_sense(options))
        .chain(zero_sum)
        .chain(pairs)
        .chain(percent)
        .chain(notations.take(1))
        .chain(layout.remarks.iter().cloned())
        .join(" ")
}
