//! Draws rows of text as a table in a `Plot`, which is a picture made of lines, boxes and texts.

use itertools::Itertools;

use crate::draw::{BorderedRect, CHARACTER_WIDTH, Colour, Element, Plot, text_cells, to_f64};

pub(crate) const ROW_HEIGHT: f64 = 20.0;
/// The distance between the lines of text in one cell.
const LINE_HEIGHT: f64 = 13.0;

#[derive(Clone, Debug)]
pub(crate) struct TableCell {
    /// The cell's text, which may have several lines.
    pub text: String,
    pub colour: Colour,
    /// Whether the cell is highlighted. A cell is highlighted when the text next to the table refers to it.
    pub is_highlighted: bool,
}

impl From<(String, Colour)> for TableCell {
    fn from((text, colour): (String, Colour)) -> Self {
        Self { text, colour, is_highlighted: false }
    }
}

impl From<String> for TableCell {
    fn from(text: String) -> Self {
        (text, Colour::Ink).into()
    }
}

/// Draws a table below the plot's contents, and enlarges the plot to fit. The first row and the first column are
/// headings.
pub(in crate::export) fn add_table(plot: &mut Plot, rows: Vec<Vec<impl Into<TableCell>>>) {
    const NARROWEST: usize = 3;
    let rows = rows.into_iter().map(|row| row.into_iter().map_into::<TableCell>().collect_vec()).collect_vec();
    let width = |column: usize| {
        to_f64(rows.iter().flat_map(|row| row[column].text.lines().map(text_cells)).fold(NARROWEST, usize::max) + 2)
            * CHARACTER_WIDTH
    };
    let widths = (0..rows[0].len()).map(width).collect_vec();
    let height = |row: &Vec<TableCell>| {
        ROW_HEIGHT + LINE_HEIGHT * to_f64(row.iter().map(|cell| cell.text.lines().count()).fold(1, usize::max) - 1)
    };
    let heights = rows.iter().map(height).collect_vec();
    let (top, size) = (plot.size[1] + ROW_HEIGHT / 2.0, [widths.iter().sum(), heights.iter().sum()]);
    for ends in [[[0.0, top + heights[0]], [size[0], top + heights[0]]], [[widths[0], top], [widths[0], top + size[1]]]]
    {
        let colour = Colour::Faded;
        plot.elements.push(Element::plain_line(ends, colour));
    }
    let mut y = top;
    for (row, height) in rows.into_iter().zip(heights) {
        let mut left = 0.0;
        for (TableCell { text, colour, is_highlighted }, width) in row.into_iter().zip(&widths) {
            plot.elements.extend(is_highlighted.then(|| {
                let (corner, size) = ([left + 2.0, y + 1.5], [width - 4.0, height - 3.0]);
                let (border, fill) = (Colour::Highlight, Colour::Shade(0.0).rgb());
                Element::Frame(BorderedRect { corner, size, radius: 3.0, border, fill, is_thick: true })
            }));
            let first = y + (height - LINE_HEIGHT * (to_f64(text.lines().count()) - 1.0)) / 2.0;
            let line = |(index, line): (usize, &str)| {
                Element::Text([left + width / 2.0, first + to_f64(index) * LINE_HEIGHT], line.to_owned(), colour)
            };
            plot.elements.extend(text.lines().enumerate().map(line));
            left += width;
        }
        y += height;
    }
    plot.size = [plot.size[0].max(size[0]), top + size[1] + ROW_HEIGHT / 2.0];
}
