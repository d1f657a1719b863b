//! A table of text with a title and a caption. Exported pictures, lecture notes and slides use it.

use crate::draw::Plot;
use crate::export::plots::table::{ROW_HEIGHT, TableCell, add_table};

impl TableCell {
    /// Breaks a long heading into short lines, so that more columns fit.
    pub fn wrapped(self) -> Self {
        const LONGEST_LINE: usize = 16;
        let options =
            textwrap::Options::new(LONGEST_LINE).word_separator(textwrap::WordSeparator::AsciiSpace).break_words(false);
        Self { text: textwrap::fill(&self.text, options.word_splitter(textwrap::WordSplitter::NoHyphenation)), ..self }
    }
}

/// A table whose first row and first column are headings. All rows must have the same length.
#[derive(Clone, Debug, Default)]
pub(crate) struct Table {
    pub title: String,
    pub caption: String,
    pub rows: Vec<Vec<TableCell>>,
}

impl Table {
    /// Returns how many rows fit under the headings in a plot of this height.
    pub fn rows_within(height: f64) -> usize {
        const MAX_ROWS: usize = 24;
        crate::draw::rounded(height / ROW_HEIGHT - 2.5).clamp(1, MAX_ROWS)
    }

    pub fn plot(&self) -> Plot {
        let mut plot = Plot { title: self.title.clone(), caption: self.caption.clone(), ..Plot::default() };
        add_table(&mut plot, self.rows.clone());
        plot
    }
}
