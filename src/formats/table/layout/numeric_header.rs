//! Decides whether the first row of a table is a header, when that row holds numbers.
//!
//! For example, in `Order,10,20,30` the numbers could be the names of the columns, or they could be payoffs. This
//! heuristic is used when the table has no header of ordinary text.
//!
//! A "value" is a cell that looks like a payoff: a single number in some tables, and a pair of numbers in others. The
//! "corner" is the top left cell of the table, above the names of the rows.

use itertools::Itertools;

use super::context::{LayoutAmbiguity, LayoutContext};
use super::sequence::{NumberPattern, begins_with_year};
use super::vocabulary::{are_of_one_series, is_about_calculations, is_label};
use crate::formats::common::{LayoutSwitch, Problem};
use crate::formats::table::cells::{CellRef, ParsedRow, Unit, ValueKind};
use crate::formats::table::grid::LineAbove;

/// Returns whether the corner is empty or missing, given the first two rows. If it is, the first row must be a header.
pub(super) fn has_empty_corner(first: &ParsedRow, second: &ParsedRow) -> bool {
    let is_one_short = first.len() + 1 == second.len() && first.first().is_value();
    first.start() > second.start() || (is_one_short && (first.indent() > second.indent() || second.first().is_name()))
}

/// Returns whether the lengths and indentation of the first rows show that the first row is a header.
pub(super) fn is_shaped_like_header(rows: &[ParsedRow]) -> bool {
    match rows {
        [first, second, ..] if has_empty_corner(first, second) => true,
        // Python's pandas library prints a row with a single cell directly below the header. That cell is a title for
        // the names of the rows.
        [first, axis, next, ..] => {
            axis.len() == 1 && first.first().is_name() && next.len() == first.len() && next.value_count() > 0
        }
        _ => false,
    }
}

/// Returns whether the first of `rows` is a header, although it holds values. Returns an error if that is ambiguous.
pub(super) fn is_numeric_header(rows: &[ParsedRow], context: &mut LayoutContext) -> Result<bool, Problem> {
    let [first, second, rest @ ..] = rows else { return Ok(false) };
    if let Some(answer) = context.options.answer(LayoutSwitch::Header) {
        return Ok(answer);
    }
    // Markdown has a horizontal rule below the header, and not between the other rows.
    let is_underlined =
        second.line_above == LineAbove::Rule && rest.first().is_none_or(|third| third.line_above != LineAbove::Rule);
    if is_shaped_like_header(rows) || is_underlined {
        return Ok(true);
    }
    let ambiguity = LayoutAmbiguity {
        switch: LayoutSwitch::Header,
        at: first.span(first.len()),
        cause: "the first row could hold the names of the columns, or it could hold ordinary numbers".to_owned(),
        meanings: [
            "the first row holds the names of the columns",
            "the first row holds numbers, like the rows below it",
        ]
        .map(str::to_owned),
    };
    let verdict = match context.content {
        ValueKind::Pairs => pairs_are_names(first, &rows[1..]),
        ValueKind::Singles if first.first().is_value() => {
            // In this case, the first row begins with a number instead of a name. Such a row can be a header only if
            // its numbers have a clear pattern, such as years or 1, 2, 3.
            let (own, below) = (NumberPattern::of(first.entries_from(0)), NumberPattern::of(second.entries_from(0)));
            if (own == NumberPattern::EvenlyRising && below < own)
                || (own < NumberPattern::Years && has_only_years(first, second))
            {
                let cause = "the first row may hold the names of the columns".to_owned();
                context.warn_of_ambiguity(LayoutAmbiguity { cause, ..ambiguity }, "but it is read as ordinary numbers");
                return Ok(false);
            }
            (own < NumberPattern::Counting || (own == NumberPattern::Counting && below >= NumberPattern::EvenlyRising))
                .then_some(false)
        }
        ValueKind::Singles => numbers_are_names(first, second),
    };
    verdict.ok_or_else(|| context.ambiguity_error(ambiguity))
}

/// Returns whether the first row looks like a header of years, such as `2020/21,2021/22`.
///
/// Its cells must be distinct, and each must begin with a year. The second row must have no such cell.
fn has_only_years(first: &ParsedRow, second: &ParsedRow) -> bool {
    let names = || first.texts_from(first.start());
    names().all(begins_with_year) && names().all_unique() && !second.texts_from(0).any(begins_with_year)
}

/// Returns whether the first row is a header, in a table whose values are pairs. Returns `None` if that is not clear.
fn pairs_are_names(first: &ParsedRow, others: &[ParsedRow]) -> Option<bool> {
    // A cell such as `1,5` can be the pair (1, 5). It can also be a column's name: the number 1.5, written with a
    // decimal comma. Take the first row as a header if all its cells after the corner have this form, and no cell below
    // them does.
    let mut below = others.iter().flat_map(|row| row.entries_from(first.start() + 1));
    if first.entries_from(first.start() + 1).all(CellRef::has_decimal_comma) && !below.any(CellRef::has_decimal_comma) {
        return Some(true);
    }
    (first.first().is_value() || are_of_one_series(first.first().text(), others[0].first().text())).then_some(false)
}

/// Returns whether both rows have three cells with a name in the middle, as in `tent,June,6`.
///
/// Such rows belong to a *long* table. In a long table, each row gives a choice, a state (something that may happen)
/// and the payoff. So the first row is data, and not a header.
fn look_like_long_rows(first: &ParsedRow, second: &ParsedRow) -> bool {
    [first, second].iter().all(|row| row.len() == row.start() + 3 && row.at(row.start() + 1).is_name())
}

/// Decides whether a row such as `Order,10,20,30` is a header. Returns `None` if that is not clear.
fn numbers_are_names(first: &ParsedRow, second: &ParsedRow) -> Option<bool> {
    let (corner, next_name) = (first.first(), second.first());
    let cells = || first.entries_from(first.start() + 1);
    let (own, below) = (NumberPattern::of(cells()), NumberPattern::of(second.entries_from(first.start() + 1)));
    let unit = |row: &ParsedRow| {
        row.entries_from(row.start() + 1).flat_map(|entry| entry.cell().quantities()).find_map(|number| number.unit)
    };
    // If the first row has a different unit from the second row, it is probably a header. There is one exception.
    // Accountants often write a currency sign only in the first row of numbers. So if the second row has no unit, only
    // `%` in the first row is a sign of a header.
    let has_other_unit = unit(first) != unit(second) && (unit(second).is_some() || unit(first) == Some(Unit::Percent));
    // A header of numbers may end in a name, such as `EMV` (expected monetary value) or `4+`.
    let ends_in_name =
        cells().next_back().is_some_and(|last| is_about_calculations(last.text()) || last.text().ends_with('+'));
    let is_split_corner = corner.text().contains('/') && !next_name.text().contains('/');
    let is_ordered = own > NumberPattern::Unordered;
    let differs_from_body = (next_name.is_value() && corner.is_name())
        || has_other_unit
        || (own == NumberPattern::Years && below != NumberPattern::Years);
    if ends_in_name
        || (is_ordered && differs_from_body)
        || (own >= NumberPattern::Rising && (is_label(corner.text()) || is_split_corner))
    {
        Some(true)
    } else if are_of_one_series(corner.text(), next_name.text()) || look_like_long_rows(first, second) {
        Some(false)
    } else {
        (!is_ordered && !is_label(corner.text()) && cells().all(|entry| !entry.is_name())).then_some(false)
    }
}
