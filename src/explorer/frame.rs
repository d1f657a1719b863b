//! `Frame`, the surface that the panes draw on, and helpers for dividing the screen into areas.
//!
//! A *pane* is one bordered part of the screen, such as the Values pane or the Timeline pane. In this file, a parameter
//! named `inside` is a pane's area without its border. An `Ink` is the role of a piece of text, such as "good" or
//! "bad", and decides its colour.

use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use ratatui::widgets::{Block, BorderType, Widget};

use super::keys::Key;
use super::theme::{Ink, Theme};
use crate::formats::edit::TilePlace;
use crate::game::text::shorten;
use crate::game::{Cell, MoveId, NodeId};
use crate::teach::Pane;

/// A thing on screen that the user can click.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ClickTarget {
    Pane(Pane),
    Node(NodeId),
    Move(MoveId),
    /// A node of the graph in the Product pane. That graph, the *product*, is built by the solver.
    ProductNode(NodeId),
    /// A row of the Values pane.
    Row(usize),
    Cell(Cell),
    /// A tile of a map (a game on a grid), while the user edits the map.
    Tile(TilePlace),
    /// An entry of the Timeline pane. Each entry is one *rank*, which is one round of the solver's work.
    Rank(usize),
    /// An option of a menu or of a question.
    Option(usize),
    /// The name of a key, in the bar at the bottom of the screen.
    Key(Key),
    /// A key in the list on the help screen.
    KeyInHelp(Key),
}

/// The kinds of *whole view*. A whole view fits an entire graph or matrix into one pane by leaving out details.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum WholeView {
    /// A graph with small nodes.
    Graph,
    /// The tiles of a map.
    Map,
    /// A matrix with colours in place of its numbers.
    HeatMap,
    /// A bar chart in place of the Product pane's graph. Each bar counts a group of nodes, such as the nodes at the
    /// same distance from the start.
    Layers,
}

/// A row of text in several styles.
pub(crate) type Spans = Vec<(String, Style)>;

/// One screen while it is being drawn: the characters, the theme, and a record of what was drawn where.
pub(crate) struct Frame<'a> {
    pub buffer: &'a mut Buffer,
    pub theme: Theme,
    /// The clickable areas. If a small area lies inside a large area, the large area is listed first.
    pub targets: Vec<(Rect, ClickTarget)>,
    /// The panes that were drawn as a whole view, each with its kind of view.
    pub whole_views: Vec<(Pane, WholeView)>,
}

/// Converts a count to a number of screen cells. A count that is too large becomes `u16::MAX`.
pub(crate) fn to_cells(count: usize) -> u16 {
    u16::try_from(count).unwrap_or(u16::MAX)
}

/// Returns row `index` of an area. The result is empty if the area has no such row.
pub(crate) fn row(area: Rect, index: usize) -> Rect {
    Rect { y: area.y.saturating_add(to_cells(index)), height: 1, ..area }.intersection(area)
}

/// Returns the area without its first `by` columns.
pub(crate) fn indented(area: Rect, by: usize) -> Rect {
    let by = to_cells(by).min(area.width);
    Rect { x: area.x + by, width: area.width - by, ..area }
}

/// Returns which items of a list to show, so that item `anchor` is as near the middle as possible.
///
/// The list has `total` items, and at most `room` of them fit.
pub(crate) fn centred_range(anchor: usize, total: usize, room: usize) -> std::ops::Range<usize> {
    let first = anchor.saturating_sub(room / 2).min(total.saturating_sub(room));
    first..total.min(first + room)
}

/// Returns which rows of a list to show, in ascending order. The list has `total` rows, and at most `room` of them fit.
///
/// The rows in `wanted` are chosen first, and the earlier ones have priority. Any room that is left is filled with
/// their neighbours. The result can have gaps, such as `[3, 4, 40, 41]`.
pub(crate) fn rows_in_view(wanted: &[usize], total: usize, room: usize) -> Vec<usize> {
    let wanted = &wanted[..wanted.len().min(room)];
    let (first, last) = (wanted.iter().copied().min().unwrap_or(0), wanted.iter().copied().max().unwrap_or(0));
    if last - first < room {
        return centred_range((first + last).div_ceil(2), total, room).collect();
    }
    let near = |by: usize| wanted.iter().flat_map(move |&row| [row.checked_sub(by), Some(row + by)]).flatten();
    (0..room).flat_map(near).filter(|&row| row < total).unique().take(room).sorted().collect()
}

impl<'a> Frame<'a> {
    pub fn new(buffer: &'a mut Buffer, theme: Theme) -> Self {
        Self { buffer, theme, targets: Vec::new(), whole_views: Vec::new() }
    }

    /// Records that a click in `area` selects `target`.
    pub fn clickable(&mut self, area: Rect, target: ClickTarget) {
        self.targets.push((area, target));
    }

    /// Draws one character. If the program was started with `--ascii`, `Theme::finish` later replaces the character by
    /// an ASCII character.
    pub fn put(&mut self, at: Position, glyph: &str, style: Style) {
        if let Some(cell) = self.buffer.cell_mut(at) {
            cell.set_symbol(glyph).set_style(style);
        }
    }

    /// Returns how many columns the text takes in this theme.
    pub fn width(&self, text: &str) -> usize {
        self.theme.width(text)
    }

    /// Writes on an area's first row, shortening the text to fit, and returns the rest of the area.
    pub fn write(&mut self, area: Rect, text: &str, style: Style) -> Rect {
        if area.is_empty() {
            return area;
        }
        let text = shorten(&self.theme.text(text), area.width.into());
        let (end, _) = self.buffer.set_stringn(area.x, area.y, &text, area.width.into(), style);
        indented(area, (end - area.x).into())
    }

    /// Does the same as `write`, in the style of an ink.
    pub fn write_ink(&mut self, area: Rect, text: &str, ink: Ink) -> Rect {
        self.write(area, text, self.theme.style(ink))
    }

    /// Writes text at the right end of an area's first row.
    pub fn write_ink_right(&mut self, area: Rect, text: &str, ink: Ink) {
        self.write_ink(indented(area, usize::from(area.width).saturating_sub(self.width(text))), text, ink);
    }

    pub fn write_spans(&mut self, area: Rect, spans: &Spans) {
        spans.iter().fold(area, |rest, (text, style)| self.write(rest, text, *style));
    }

    /// Writes wrapped paragraphs, with a margin of one column on each side.
    pub fn paragraphs(&mut self, area: Rect, texts: &[String], ink: Ink) {
        let area = area.inner(ratatui::layout::Margin::new(1, 0));
        let rows: Vec<String> = texts.iter().flat_map(|text| self.theme.wrap("", text, area.width)).collect();
        for (index, text) in rows.iter().enumerate() {
            self.write_ink(row(area, index), text, ink);
        }
    }

    /// Draws a pane's border and title, and returns the area inside the border. The pane that has the focus gets a
    /// thick border.
    pub fn border(&mut self, area: Rect, title: &str, has_focus: bool) -> Rect {
        let (kind, ink) = if has_focus { (BorderType::Thick, Ink::Strong) } else { (BorderType::Rounded, Ink::Plain) };
        let block = Block::bordered().border_type(kind).border_style(self.theme.style(Ink::Faint));
        let inside = block.inner(area);
        block.render(area, self.buffer);
        self.write_ink(row(Rect { y: area.y, height: area.height, ..inside }, 0), &format!(" {title} "), ink);
        inside
    }

    /// Writes text at the right end of a pane's bottom border.
    pub fn footer(&mut self, inside: Rect, text: &str, ink: Ink) {
        if !text.is_empty() && !inside.is_empty() {
            self.write_ink_right(Rect { y: inside.bottom(), height: 1, ..inside }, &format!(" {text} "), ink);
        }
    }

    /// Writes several notes into a pane's bottom border, the most important first. A note that does not fit is left
    /// out.
    pub fn footer_notes(&mut self, inside: Rect, notes: &[String]) {
        let mut text = String::new();
        for note in notes.iter().filter(|note| !note.is_empty()) {
            let longer = if text.is_empty() { note.clone() } else { format!("{text} · {note}") };
            if self.width(&longer) + 2 <= inside.width.into() {
                text = longer;
            }
        }
        self.footer(inside, &text, Ink::Plain);
    }

    /// Draws marks on a pane's border to show where rows of a list are left out.
    ///
    /// The list has `total` rows, and `shown` holds the indices of the visible rows. `rows_above` is the number of
    /// screen rows above the list, such as a heading.
    pub fn mark_gaps(&mut self, inside: Rect, rows_above: usize, shown: &[usize], total: usize) {
        for (index, _) in shown.windows(2).enumerate().filter(|(_, pair)| pair[1] > pair[0] + 1) {
            self.put(
                Position::new(inside.x - 1, inside.y + to_cells(rows_above + index + 1)),
                "┊",
                self.theme.style(Ink::New),
            );
        }
        let [above, after] =
            [shown.first().is_some_and(|&first| first > 0), shown.last().is_some_and(|last| last + 1 < total)];
        self.mark_overflow(inside, [false, false, above, after]);
    }

    /// Draws an arrow on each side of a pane where the content continues out of view. The order of `sides` is left,
    /// right, above, below.
    pub fn mark_overflow(&mut self, inside: Rect, sides: [bool; 4]) {
        if inside.is_empty() {
            return;
        }
        let middle = inside.y + inside.height / 2;
        let places = [
            (inside.x - 1, middle),
            (inside.right(), middle),
            (inside.right(), inside.y),
            (inside.right(), inside.bottom() - 1),
        ];
        for (((x, y), glyph), _) in
            places.into_iter().zip(["◂", "▸", "▴", "▾"]).zip(sides).filter(|(_, has_more)| *has_more)
        {
            self.write_ink(Rect::new(x, y, 1, 1), glyph, Ink::New);
        }
    }
}

/// A screen below this width, such as a phone's, has no room for two panes side by side. One pane is then put above the
/// other.
pub(crate) const NARROW_WIDTH: u16 = 56;

/// Splits an area into its first `height` rows and the rest.
pub(crate) fn split_rows(area: Rect, height: u16) -> (Rect, Rect) {
    let height = height.min(area.height);
    (Rect { height, ..area }, Rect { y: area.y + height, height: area.height - height, ..area })
}

/// Splits an area into its first `width` columns and the rest.
pub(crate) fn split_columns(area: Rect, width: u16) -> (Rect, Rect) {
    (Rect { width: width.min(area.width), ..area }, indented(area, width.into()))
}
