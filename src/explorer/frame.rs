//! What the panes draw on: a buffer, the theme, and a record of what can be clicked.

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

/// Something that a click selects.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    Pane(Pane),
    Node(NodeId),
    Move(MoveId),
    ProductNode(NodeId),
    Row(usize),
    Cell(Cell),
    /// In the edit mode, a tile of a map.
    Tile(TilePlace),
    Rank(usize),
    Option(usize),
    /// In the key bar.
    Key(Key),
    /// A key's row in the help.
    KeyInHelp(Key),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum WholeView {
    Graph,
    Floor,
    Heat,
    Layers,
}

/// A row of text in several styles.
pub(crate) type Spans = Vec<(String, Style)>;

pub(crate) struct Frame<'a> {
    pub buffer: &'a mut Buffer,
    pub theme: Theme,
    /// What can be clicked, the outermost first.
    pub targets: Vec<(Rect, Target)>,
    /// The panes that show all of their graph or matrix, and how.
    pub wholes: Vec<(Pane, WholeView)>,
}

pub(crate) fn cells(count: usize) -> u16 {
    u16::try_from(count).unwrap_or(u16::MAX)
}

/// One row of an area, or an empty one past its end.
pub(crate) fn row(area: Rect, index: usize) -> Rect {
    Rect { y: area.y.saturating_add(cells(index)), height: 1, ..area }.intersection(area)
}

/// What is left of an area after some columns.
pub(crate) fn indented(area: Rect, by: usize) -> Rect {
    let by = cells(by).min(area.width);
    Rect { x: area.x + by, width: area.width - by, ..area }
}

/// The `room` items of `total` that have `anchor` nearest their middle.
pub(crate) fn window(anchor: usize, total: usize, room: usize) -> std::ops::Range<usize> {
    let first = anchor.saturating_sub(room / 2).min(total.saturating_sub(room));
    first..total.min(first + room)
}

/// At most `room` items of `total`, in order: the first that are `wanted`, as many as fit, and then their neighbours.
pub(crate) fn rows_in_view(wanted: &[usize], total: usize, room: usize) -> Vec<usize> {
    let wanted = &wanted[..wanted.len().min(room)];
    let (first, last) = (wanted.iter().copied().min().unwrap_or(0), wanted.iter().copied().max().unwrap_or(0));
    if last - first < room {
        return window((first + last).div_ceil(2), total, room).collect();
    }
    let near = |by: usize| wanted.iter().flat_map(move |&row| [row.checked_sub(by), Some(row + by)]).flatten();
    (0..room).flat_map(near).filter(|&row| row < total).unique().take(room).sorted().collect()
}

impl<'a> Frame<'a> {
    pub fn new(buffer: &'a mut Buffer, theme: Theme) -> Self {
        Self { buffer, theme, targets: Vec::new(), wholes: Vec::new() }
    }

    pub fn clickable(&mut self, area: Rect, target: Target) {
        self.targets.push((area, target));
    }

    /// One cell's glyph, which `--ascii` replaces cell for cell.
    pub fn put(&mut self, at: Position, glyph: &str, style: Style) {
        if let Some(cell) = self.buffer.cell_mut(at) {
            cell.set_symbol(glyph).set_style(style);
        }
    }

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

    pub fn ink(&mut self, area: Rect, text: &str, ink: Ink) -> Rect {
        self.write(area, text, self.theme.style(ink))
    }

    pub fn ink_right(&mut self, area: Rect, text: &str, ink: Ink) {
        self.ink(indented(area, usize::from(area.width).saturating_sub(self.width(text))), text, ink);
    }

    pub fn write_spans(&mut self, area: Rect, spans: &Spans) {
        spans.iter().fold(area, |rest, (text, style)| self.write(rest, text, *style));
    }

    pub fn paragraphs(&mut self, area: Rect, texts: &[String], ink: Ink) {
        let area = area.inner(ratatui::layout::Margin::new(1, 0));
        let rows: Vec<String> = texts.iter().flat_map(|text| self.theme.wrap("", text, area.width)).collect();
        for (index, text) in rows.iter().enumerate() {
            self.ink(row(area, index), text, ink);
        }
    }

    /// Draws a border, heavy if it has the focus, and returns its inside.
    pub fn border(&mut self, area: Rect, title: &str, has_focus: bool) -> Rect {
        let (kind, ink) = if has_focus { (BorderType::Thick, Ink::Strong) } else { (BorderType::Rounded, Ink::Plain) };
        let block = Block::bordered().border_type(kind).border_style(self.theme.style(Ink::Faint));
        let inside = block.inner(area);
        block.render(area, self.buffer);
        self.ink(row(Rect { y: area.y, height: area.height, ..inside }, 0), &format!(" {title} "), ink);
        inside
    }

    /// Writes into the bottom border of a pane with this inside.
    pub fn footer(&mut self, inside: Rect, text: &str, ink: Ink) {
        if !text.is_empty() && !inside.is_empty() {
            self.ink_right(Rect { y: inside.bottom(), height: 1, ..inside }, &format!(" {text} "), ink);
        }
    }

    /// A footer of as many of these notes as fit whole, the first being the most wanted.
    pub fn footnotes(&mut self, inside: Rect, notes: &[String]) {
        let mut text = String::new();
        for note in notes.iter().filter(|note| !note.is_empty()) {
            let longer = if text.is_empty() { note.clone() } else { format!("{text} · {note}") };
            if self.width(&longer) + 2 <= inside.width.into() {
                text = longer;
            }
        }
        self.footer(inside, &text, Ink::Plain);
    }

    /// Marks where the rows of a list are left out. The first of those `shown` stands `below` rows down.
    pub fn gaps(&mut self, inside: Rect, below: usize, shown: &[usize], total: usize) {
        for (index, _) in shown.windows(2).enumerate().filter(|(_, pair)| pair[1] > pair[0] + 1) {
            self.put(Position::new(inside.x - 1, inside.y + cells(below + index + 1)), "┊", self.theme.style(Ink::New));
        }
        let [above, after] =
            [shown.first().is_some_and(|&first| first > 0), shown.last().is_some_and(|last| last + 1 < total)];
        self.more_beyond(inside, [false, false, above, after]);
    }

    /// Marks the sides of a pane beyond which there is more: left, right, above and below.
    pub fn more_beyond(&mut self, inside: Rect, sides: [bool; 4]) {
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
            self.ink(Rect::new(x, y, 1, 1), glyph, Ink::New);
        }
    }
}

/// Below this width, as on a phone, two panes that would stand side by side are put one above the other.
pub(crate) const NARROW: u16 = 56;

pub(crate) fn split_rows(area: Rect, height: u16) -> (Rect, Rect) {
    let height = height.min(area.height);
    (Rect { height, ..area }, Rect { y: area.y + height, height: area.height - height, ..area })
}

pub(crate) fn split_columns(area: Rect, width: u16) -> (Rect, Rect) {
    (Rect { width: width.min(area.width), ..area }, indented(area, width.into()))
}
