//! Chooses the separator of a table file, such as a comma, a tab or spaces. This is a heuristic.
//!
//! The beginning of the file is split with each possible separator, and the best result wins. The table describes a
//! game, so its cells should hold numbers or pairs of numbers. Such a cell is called a "value". A good result has many
//! values, little other text between them, and a header of the right length.

use super::row::{Separator, TextRow};
use super::{delimited, latex};
use crate::formats::common::{Problem, Problems};

/// The approximate number of bytes at the beginning of a file that are used to choose the separator.
pub(in crate::formats::table) const SAMPLE_BYTES: usize = 1 << 16;

/// A measure of how well one separator splits a file into a table of values.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::formats::table) struct SeparatorScore {
    /// The number of cells that hold a value.
    pub values: usize,
    /// The number of "leftovers". A leftover is a cell that holds text instead of a value, and comes after a value in
    /// the same row. An example is `kg` in the row `Plan,2,kg`. A wrong separator produces many leftovers.
    leftovers: usize,
    /// The greatest number of values in one row.
    max_values_in_row: usize,
    /// The greatest number of cells in a row that has a value.
    pub longest_row: usize,
    /// The number of rows that have values and no leftovers.
    clean_rows: usize,
    /// How well the header fits. The three rows above the first row of values are tried as the header, and the best fit
    /// counts.
    header: HeaderFit,
}

/// How well the length of a possible header matches the length of the first row of values.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
enum HeaderFit {
    #[default]
    None,
    /// The header is one cell shorter, so it may have left out its top left cell.
    Possible,
    /// The header has the same length, or it is one cell shorter and is indented.
    Exact,
}

impl HeaderFit {
    fn of(header: &TextRow, first: &TextRow) -> Self {
        let is_one_short = header.len() + 1 == first.len();
        if header.len() == first.len() || (is_one_short && header.indent() > first.indent()) {
            Self::Exact
        } else if is_one_short && header.len() > 1 {
            Self::Possible
        } else {
            Self::None
        }
    }
}

impl SeparatorScore {
    fn of(rows: &[TextRow], is_value: &dyn Fn(&str) -> bool) -> Self {
        let mut score = Self::default();
        for (index, row) in rows.iter().enumerate() {
            // Skip the first cell, because it may be the name of the row even if it looks like a value.
            let cells = row.texts_from(row.start() + 1).filter(|text| !text.is_empty()).map(is_value);
            let from_first_value: Vec<bool> = cells.skip_while(|&is_value| !is_value).collect();
            let values = from_first_value.iter().filter(|&&is_value| is_value).count();
            if values == 0 {
                continue;
            }
            if score.values == 0 {
                let headers = rows[..index].iter().rev().take(3);
                score.header = headers.map(|header| HeaderFit::of(header, row)).max().unwrap_or_default();
            }
            let has_only_values = values + 1 == row.len() - row.start() && is_value(row.text(row.start()));
            score.values += values + usize::from(has_only_values);
            score.max_values_in_row = score.max_values_in_row.max(values + usize::from(has_only_values));
            score.longest_row = score.longest_row.max(row.len());
            score.leftovers += from_first_value.len() - values;
            score.clean_rows += usize::from(from_first_value.len() == values);
        }
        score
    }

    /// Returns whether there are few leftovers: fewer than one for every five values.
    fn has_few_leftovers(self) -> bool {
        5 * self.leftovers < self.values
    }

    /// Returns whether there are few leftovers, and some row has at least two values.
    pub fn is_clean_with_several_columns(self) -> bool {
        self.has_few_leftovers() && self.max_values_in_row > 1
    }

    /// Returns whether there are few leftovers, and a header fits exactly.
    pub fn is_clean_below_header(self) -> bool {
        self.has_few_leftovers() && self.header == HeaderFit::Exact
    }

    /// Returns whether the file seems to be a table, and not some other text that contains a few numbers.
    pub fn is_table(self) -> bool {
        self.is_clean_with_several_columns() || self.clean_rows > 1 || self.header == HeaderFit::Exact
    }

    pub fn is_better_than(self, other: Self) -> bool {
        self.sort_key() > other.sort_key()
    }

    /// Returns a key that is greater for a better separator.
    ///
    /// The last part of the key, `count`, rewards a separator for finding more values. It is 0 if
    /// `is_clean_with_several_columns` is true, because a space would otherwise win too often. For example, splitting
    /// the name `Plan 1` at the space gives the extra value `1`.
    fn sort_key(self) -> (bool, bool, HeaderFit, usize) {
        let count =
            if self.is_clean_with_several_columns() { 0 } else { (2 * self.values).saturating_sub(self.leftovers) };
        (self.is_clean_with_several_columns(), self.has_few_leftovers(), self.header, count)
    }
}

/// Returns the separator that best splits `source` into a table, with its score.
///
/// `is_value` says whether the text of a cell is a value.
pub(in crate::formats::table) fn best_separator(
    source: &str,
    is_value: &dyn Fn(&str) -> bool,
) -> Result<(Separator, SeparatorScore), Problem> {
    if latex::is_latex(source) {
        let (rows, _) = latex::split(source, &mut Problems::default())?;
        return Ok((Separator::LATEX, SeparatorScore::of(&rows, is_value)));
    }
    // Use only the beginning of the file. The sample has about `SAMPLE_BYTES` bytes, but at least three lines if the
    // file has that many. It always ends at the end of a line.
    let mut line_ends = source.match_indices('\n').map(|(end, _)| end).skip(2);
    let sample = &source[..line_ends.find(|&end| end >= SAMPLE_BYTES).unwrap_or(source.len())];
    let mut best = (Separator::COMMA, SeparatorScore::default());
    for separator in Separator::PLAIN_TEXT_CANDIDATES {
        let score = SeparatorScore::of(&delimited::split(sample, separator)?, is_value);
        // Lines such as `size: 3` are usually settings, not a table. So the separator `:` needs stronger evidence.
        let is_settings = separator == Separator::Character(b':') && !score.is_clean_with_several_columns();
        if score.is_better_than(best.1) && !is_settings {
            best = (separator, score);
        }
    }
    Ok(best)
}
