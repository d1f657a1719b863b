//! Splits a table file, such as a CSV file, into rows and cells of text. This is the first step of reading a table.
//!
//! One separator, such as a comma or a tab, is chosen for the whole file. Afterwards, the module `cells` decides what
//! each text means.

mod delimited;
pub(super) mod latex;
mod row;
mod separator;
#[cfg(test)]
mod tests;

pub(super) use self::delimited::BRACKETS;
pub(super) use self::row::{LineAbove, Separator, TextRow, table_too_large_error};
pub(super) use self::separator::{SAMPLE_BYTES, best_separator};
use crate::formats::common::{Problem, Problems};
use crate::game::GameInfo;

/// The rows of a table as text. Empty rows and horizontal rules are left out.
pub(super) struct TextGrid<'s> {
    pub rows: Vec<TextRow<'s>>,
    pub separator: Separator,
    /// The title and the players' names, if LaTeX's `game` environment gives them.
    pub info: GameInfo,
}

impl<'s> TextGrid<'s> {
    pub fn split(source: &'s str, separator: Separator, problems: &mut Problems) -> Result<Self, Problem> {
        let (rows, info) = if separator == Separator::LATEX {
            latex::split(source, problems)?
        } else {
            (delimited::split(source, separator)?, GameInfo::default())
        };
        Ok(Self { rows, separator, info })
    }
}
