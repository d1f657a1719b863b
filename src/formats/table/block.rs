//! Where among the rows the numbers stand, and what stands round them.

use std::ops::Range;

use itertools::Itertools;

use super::cells::{is_number, is_pair};
use super::rows::{Separator, TableRow};

pub(super) struct Block<'r, 's> {
    pub above: &'r [TableRow<'s>],
    /// Player 2's strategies.
    pub head: Option<&'r TableRow<'s>>,
    /// pandas puts Player 1's name in a row of its own under the head, and Player 2's in the corner.
    pub axis: Option<&'r TableRow<'s>>,
    pub data: &'r [TableRow<'s>],
    pub below: &'r [TableRow<'s>],
    /// Those with the numbers.
    pub columns: Range<usize>,
    /// The one with Player 1's strategies.
    pub name_column: Option<usize>,
    pub separator: Separator,
}

/// Strategies may be named `1,5` and `2,5`. Those could be pairs, but not where no other cell is written so.
fn are_decimal_names<'c>(mut names: impl Iterator<Item = &'c str>, mut others: impl Iterator<Item = &'c str>) -> bool {
    names.all(is_number) && !others.any(is_number)
}

/// Whether the first of the rows with pairs names the strategies, though its cells could be pairs too.
fn begins_with_head(above: Option<&TableRow>, rows: &[TableRow]) -> bool {
    let [first, second, ..] = rows else { return false };
    let names = || first.cells_from(second.start() + 1);
    let has_empty_corner = first.start() > second.start() && first.cells_from(first.start()).all(is_pair);
    let has_room_above = above.is_some_and(|above| above.len() - above.start() >= names().count());
    !has_room_above
        && (has_empty_corner
            || are_decimal_names(names(), rows[1..].iter().flat_map(|row| row.cells_from(second.start() + 1))))
}

impl<'r, 's> Block<'r, 's> {
    /// `None` if no cell holds a pair.
    pub fn find(rows: &'r [TableRow<'s>], separator: Separator) -> Option<Self> {
        let first_pair = |row: &TableRow| row.cells_from(0).position(is_pair);
        let mut first = rows.iter().position(|row| first_pair(row).is_some() && row.len() > 1)?;
        let last = rows.iter().rposition(|row| first_pair(row).is_some())?;
        first += usize::from(begins_with_head(rows[..first].last(), &rows[first..=last]));
        let with_pairs = &rows[first..=last];
        let (left, end) =
            (with_pairs.iter().filter_map(first_pair).min()?, with_pairs.iter().map(TableRow::len).max()?);
        let margin = with_pairs.iter().map(TableRow::start).min()?;

        // A row of mistakes must not pass for the head, nor for a remark below the table.
        let is_full = |row: &TableRow| {
            !separator.is_blank() && row.len() == end && row.cells_from(left + 1).all(|cell| !cell.is_empty())
        };
        let is_head = |row: &TableRow| is_full(row) && end - left > 1 && !row.cell(left).is_empty();
        let with_corner = || rows[..first].iter().position(|row| is_head(row) && row.start() == left);
        let has_axis = left == 1
            && first > 1
            && rows[first - 1].len() == 1
            && rows[first - 2].len() == end
            && rows[first - 2].start() == 0
            && end > 2;
        let head = with_corner()
            .or_else(|| rows[..first].iter().position(is_head))
            .or(first.checked_sub(1 + usize::from(has_axis)));
        let past = rows.iter().rposition(|row| row.len() >= end && !separator.is_blank()).unwrap_or(last).max(last) + 1;
        let (above, data) = (&rows[..head.unwrap_or(0)], &rows[head.map_or(0, |head| head + 1)..past]);
        let (axis, data) = data
            .split_first()
            .filter(|_| has_axis && head == Some(first - 2))
            .map_or((None, data), |(axis, rest)| (Some(axis), rest));
        let head = head.map(|head| &rows[head]);

        let name_column = if left > margin {
            // Player 1's own name may stand further left, if the corner shows where the strategies are.
            Some(if head.is_some_and(|head| head.start() == left) { left - 1 } else { margin })
        } else {
            let has_corner = head.is_some_and(|head| head.len() - head.start() + 1 == end - left);
            let others = data.iter().flat_map(|row| row.cells_from(left + 1));
            (has_corner || (head.is_some() && are_decimal_names(data.iter().map(|row| row.cell(left)), others)))
                .then_some(left)
        };
        let columns = name_column.map_or(left, |column| column + 1)..end;
        Some(Self { above, head, axis, data, below: &rows[past..], columns, name_column, separator })
    }

    /// Row by row, each with its row and column.
    pub fn cells(&self) -> impl Iterator<Item = (&'r str, &'r TableRow<'s>, usize)> {
        self.data.iter().cartesian_product(self.columns.clone()).map(|(row, column)| (row.cell(column), row, column))
    }

    /// The head's columns with the strategies' names, if it has the right length. It may leave the corner out.
    pub fn head_columns(&self) -> Option<Range<usize>> {
        let length = self.head?.len();
        [self.columns.end, self.columns.len()].contains(&length).then(|| length - self.columns.len()..length)
    }

    /// Whether the separator parts the names as it parts the numbers. One column of pairs proves little: it may be two
    /// columns of single numbers.
    pub fn is_regular(&self) -> bool {
        let needs_two_columns = self.name_column.is_none() || self.separator == Separator::Gap;
        let is_bare = self.head.is_none() && self.name_column.is_none();
        (is_bare || self.head_columns().is_some()) && self.columns.len() > usize::from(needs_two_columns)
    }

    pub fn pair_count(&self) -> usize {
        self.data.iter().flat_map(|row| row.cells_from(self.columns.start)).filter(|cell| is_pair(cell)).count()
    }
}
