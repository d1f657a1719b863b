//! A table as a plot.

use itertools::Itertools;

use crate::draw::{CHARACTER_WIDTH, Colour, Element, Outline, Plot, real, text_cells};
use crate::solve::Fate;

pub(crate) const ROW_HEIGHT: f64 = 20.0;

#[derive(Clone, Debug)]
pub(crate) struct TableCell {
    pub text: String,
    pub colour: Colour,
    /// Whether the step is about this cell.
    pub is_lit: bool,
}

impl From<(String, Colour)> for TableCell {
    fn from((text, colour): (String, Colour)) -> Self {
        Self { text, colour, is_lit: false }
    }
}

impl From<String> for TableCell {
    fn from(text: String) -> Self {
        (text, Colour::Ink).into()
    }
}

/// Its first row and its first column are headings. All its rows are equally long.
#[cfg(feature = "explorer")]
#[derive(Clone, Debug, Default)]
pub(crate) struct Table {
    pub title: String,
    pub caption: String,
    pub rows: Vec<Vec<TableCell>>,
}

#[cfg(feature = "explorer")]
impl Table {
    /// Returns how many rows fit under the headings in a plot of this height.
    pub fn rows_within(height: f64) -> usize {
        const MOST_ROWS: usize = 24;
        crate::draw::rounded(height / ROW_HEIGHT - 2.5).clamp(1, MOST_ROWS)
    }

    pub fn plot(&self) -> Plot {
        let mut plot = Plot { title: self.title.clone(), caption: self.caption.clone(), ..Plot::default() };
        add_table(&mut plot, self.rows.clone());
        plot
    }
}

/// Adds a table below what the plot holds. Its first row and column are headings.
pub(super) fn add_table(plot: &mut Plot, rows: Vec<Vec<impl Into<TableCell>>>) {
    const NARROWEST: usize = 3;
    let rows = rows.into_iter().map(|row| row.into_iter().map_into::<TableCell>().collect_vec()).collect_vec();
    let width = |column: usize| {
        real(rows.iter().map(|row| text_cells(&row[column].text)).fold(NARROWEST, usize::max) + 2) * CHARACTER_WIDTH
    };
    let widths = (0..rows[0].len()).map(width).collect_vec();
    let (top, size) = (plot.size[1] + ROW_HEIGHT / 2.0, [widths.iter().sum(), ROW_HEIGHT * real(rows.len())]);
    for ends in [[[0.0, top + ROW_HEIGHT], [size[0], top + ROW_HEIGHT]], [[widths[0], top], [widths[0], top + size[1]]]]
    {
        let colour = Colour::Faded;
        plot.elements.push(Element::Line { ends, colour, fate: Fate::Survives, has_head: false, is_thick: false });
    }
    for (down, row) in rows.into_iter().enumerate() {
        let (mut left, y) = (0.0, top + real(down) * ROW_HEIGHT);
        for (TableCell { text, colour, is_lit }, width) in row.into_iter().zip(&widths) {
            plot.elements.extend(is_lit.then(|| {
                let (corner, size) = ([left + 2.0, y + 1.5], [width - 4.0, ROW_HEIGHT - 3.0]);
                let (border, fill) = (Colour::Lit, Colour::Shade(0.0).parts());
                Element::Frame(Outline { corner, size, radius: 3.0, border, fill, is_thick: true })
            }));
            plot.elements.push(Element::Text([left + width / 2.0, y + ROW_HEIGHT / 2.0], text, colour));
            left += width;
        }
    }
    plot.size = [plot.size[0].max(size[0]), top + size[1] + ROW_HEIGHT / 2.0];
}
