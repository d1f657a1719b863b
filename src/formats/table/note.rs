//! Writes the sentences that tell the user how a table file was read. They are shown with every result.
//!
//! The table reader has to guess the layout, so these sentences let the user check the guess.

use itertools::Itertools;

use super::cells::{Content, Unit, bare};
use super::layout::{Block, Layout, Shape};
use crate::formats::common::TableOptions;
use crate::game::text::{counted, grouped};
use crate::game::{About, Opponent};

/// Stores the notes about a table in `about`. `shape` is one sentence, and `remarks` is zero or more sentences.
pub(super) fn add_to(about: &mut About, shape: &str, remarks: &str, options: TableOptions) {
    let (noun, better) = if options.as_costs { ("costs", "lower") } else { ("payoffs", "higher") };
    about.table_note =
        Some(format!("{shape} Its numbers are read as {noun}, so {better} is better. {remarks}").trim_end().to_owned());
    // Scripts read this text from the JSON field `note`, so its wording must not change.
    let sense = if options.as_costs { "costs" } else { "payoffs, of which more is better" };
    about.conversion = Some(format!("The table's numbers were read as {sense}. {remarks}").trim_end().to_owned());
}

/// Returns the sentence that gives the size of the game, and says whether Player 1's choices were rows or columns.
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
    let zero_sum =
        (options.opponent == Some(Opponent::ZeroSum)).then(|| "What Player 1 wins, Player 2 loses.".to_owned());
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
    zero_sum
        .into_iter()
        .chain(pairs)
        .chain(percent)
        .chain(notations.take(1))
        .chain(layout.remarks.iter().cloned())
        .join(" ")
}
