//! Draws a detailed picture of a graph into a pane. The `picture` module has already computed the layout.
//!
//! A picture that is larger than the pane is scrolled, so that the selection is visible.

use ratatui::layout::Rect;
use ratatui::style::Style;
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::line_grid::{DOWN, LEFT, RIGHT, UP, glyph, side};
use super::looks::{EdgeLook, NodeLook};
use super::picture::GraphPicture;
use crate::draw::{NodeBox, Point, Route, Shape};
use crate::explorer::frame::{Frame, centred_range, to_cells};
use crate::explorer::theme::{Ink, highlighted};
use crate::game::Player;
use crate::game::text::width;

/// The visible columns and rows of a layout, and the screen area in which they are drawn.
struct ScrolledView {
    columns: std::ops::Range<usize>,
    rows: std::ops::Range<usize>,
    area: Rect,
}

impl ScrolledView {
    /// Scrolls so that the point `anchor` is as near the middle as possible. A picture that is smaller than the pane is
    /// centred.
    fn new(picture: &GraphPicture, inside: Rect, anchor: Point) -> Self {
        let columns = centred_range(anchor.x, picture.layout.width, inside.width.into());
        let rows = centred_range(anchor.y, picture.layout.height, inside.height.into());
        let (width, height) = (to_cells(columns.len()), to_cells(rows.len()));
        let area =
            Rect::new(inside.x + (inside.width - width) / 2, inside.y + (inside.height - height) / 2, width, height);
        Self { columns, rows, area }
    }

    /// Returns the screen area of the visible part of a rectangle. The rectangle is given in the layout's coordinates.
    fn clip(&self, corner: Point, width: usize, height: usize) -> Rect {
        let part = |range: &std::ops::Range<usize>, from: usize, len: usize| {
            let [start, end] = [from, from + len].map(|edge| edge.clamp(range.start, range.end) - range.start);
            (to_cells(start), to_cells(end - start))
        };
        let ((x, width), (y, height)) = (part(&self.columns, corner.x, width), part(&self.rows, corner.y, height));
        Rect::new(self.area.x + x, self.area.y + y, width, height)
    }

    /// Writes `text` if all of it is visible. If an edge of the pane would cut the text, writes `…` instead.
    fn put_or_ellipsis(&self, frame: &mut Frame, at: Point, text: &str, style: Style) {
        let visible = self.clip(at, width(text), 1);
        if usize::from(visible.width) == width(text) {
            self.put(frame, at, text, style);
        } else if !visible.is_empty() {
            let x = if at.x < self.columns.start { visible.right() - 1 } else { visible.x };
            frame.buffer.set_string(visible.x, visible.y, " ".repeat(visible.width.into()), style);
            frame.buffer.set_string(x, visible.y, "…", style);
        }
    }

    /// Writes the visible part of `text`.
    fn put(&self, frame: &mut Frame, at: Point, text: &str, style: Style) {
        let mut x = at.x;
        for grapheme in text.graphemes(true).filter(|_| self.rows.contains(&at.y)) {
            let cell = self.clip(Point { x, ..at }, grapheme.width(), 1);
            if usize::from(cell.width) == grapheme.width() {
                frame.buffer.set_stringn(cell.x, cell.y, grapheme, cell.width.into(), style);
            }
            x += grapheme.width();
        }
    }
}

/// Draws a picture. `nodes` has the style of each node of the picture, and `edges` has the style of each move.
///
/// The view scrolls to the selected move. If no move is selected, it scrolls to the node with index `anchor`.
pub(crate) fn paint(
    frame: &mut Frame,
    inside: Rect,
    picture: &GraphPicture,
    nodes: &[NodeLook],
    edges: &[EdgeLook],
    anchor: Option<usize>,
) {
    let GraphPicture { figure, layout, .. } = picture;
    let chosen_edge = edges.iter().position(|edge| edge.is_selected).map(|edge| layout.routes[edge].label);
    let at_node = anchor
        .and_then(|node| layout.boxes.get(node))
        .map(|block| Point { x: block.corner.x + block.width, y: block.text.y });
    let view = ScrolledView::new(picture, inside, chosen_edge.or(at_node).unwrap_or_default());

    paint_lines(frame, &view, &layout.routes, edges);
    for ((route, arrow), look) in layout.routes.iter().zip(&figure.arrows).zip(edges) {
        let style = frame.theme.style(look.ink);
        view.put(frame, route.points[route.points.len() - 1], if route.enters_leftward { "◀" } else { "▶" }, style);
        view.put_or_ellipsis(
            frame,
            route.label,
            &arrow.label,
            highlighted(frame.theme.selected(look.ink, look.is_selected), look.is_mentioned),
        );
        let before = Point { x: route.label.x - 1, ..route.label };
        if let Some((mark, ink)) = look.mark {
            view.put(frame, before, mark.glyph(), frame.theme.style(ink));
        }
        if let Some(target) = look.click_target {
            frame.clickable(view.clip(before, width(&arrow.label) + 1, 1), target);
        }
    }
    for (index, ((block, shape), look)) in layout.boxes.iter().zip(&figure.shapes).zip(nodes).enumerate() {
        let touches_right =
            |(arrow, route): (&crate::draw::Arrow, &Route)| arrow.from == index && !route.leaves_leftward;
        paint_node(frame, &view, block, shape, look, figure.arrows.iter().zip(&layout.routes).any(touches_right));
    }
    let (columns, rows) = (&view.columns, &view.rows);
    frame.mark_overflow(
        inside,
        [columns.start > 0, columns.end < layout.width, rows.start > 0, rows.end < layout.height],
    );
}

/// Draws the lines of the moves, and joins them where they meet.
fn paint_lines(frame: &mut Frame, view: &ScrolledView, routes: &[Route], edges: &[EdgeLook]) {
    let mut drawn: Vec<Option<(u8, EdgeLook)>> = vec![None; view.columns.len() * view.rows.len()];
    for (route, &look) in routes.iter().zip(edges) {
        let mut behind = if route.leaves_leftward { RIGHT } else { LEFT };
        for (here, next) in itertools::Itertools::tuple_windows(route.cells()) {
            let sides = std::mem::replace(&mut behind, side(next, here)) | side(here, next);
            if !view.columns.contains(&here.x) || !view.rows.contains(&here.y) {
                continue;
            }
            let slot = &mut drawn[(here.y - view.rows.start) * view.columns.len() + here.x - view.columns.start];
            *slot = Some(match *slot {
                None => (sides, look),
                // At a crossing, draw only the vertical line. A `┼` would look as if the two lines were joined.
                Some(old) if old.0 | sides == LEFT | RIGHT | UP | DOWN => {
                    if sides & UP == 0 {
                        old
                    } else {
                        (sides, look)
                    }
                }
                Some((old_sides, old)) => (old_sides | sides, if old.stroke > look.stroke { old } else { look }),
            });
        }
    }
    for (position, line) in view.area.positions().zip(drawn) {
        if let Some((sides, look)) = line {
            frame.buffer[position].set_symbol(glyph(sides, look.stroke)).set_style(frame.theme.style(look.ink));
        }
    }
}

/// Draws a node with its box, its name and any short text after the name. `leads_on` is true if a move leaves from the
/// node's right side.
fn paint_node(frame: &mut Frame, view: &ScrolledView, block: &NodeBox, shape: &Shape, look: &NodeLook, leads_on: bool) {
    let area = view.clip(block.corner, block.width, block.height);
    if area.is_empty() {
        return;
    }
    let style = frame.theme.style(look.ink);
    if block.is_boxed {
        let [top_left, top_right, bottom_left, bottom_right, across, down] = match shape.owner {
            None if shape.target.is_some() => ["╔", "╗", "╚", "╝", "═", "║"],
            Some(Player::ONE) => ["╭", "╮", "╰", "╯", "─", "│"],
            _ => ["┌", "┐", "└", "┘", "─", "│"],
        };
        for y in 0..block.height {
            let (left, fill, right) = match y {
                0 => (top_left, across, top_right),
                _ if y + 1 == block.height => (bottom_left, across, bottom_right),
                _ => (down, " ", down),
            };
            view.put(
                frame,
                Point { y: block.corner.y + y, ..block.corner },
                &format!("{left}{}{right}", fill.repeat(block.width - 2)),
                style,
            );
        }
    } else if leads_on {
        view.put(
            frame,
            block.corner,
            &"─".repeat(block.width),
            frame.theme.style(if look.ink == Ink::Faint { Ink::Faint } else { Ink::Plain }),
        );
    }
    view.put_or_ellipsis(frame, block.text, &shape.name, look.name_style(frame.theme));
    if let Some((note, ink)) = &look.note {
        let is_on_border = block.text.y > block.corner.y;
        let note = if is_on_border { note.trim_start() } else { note };
        let on_border = Point {
            x: (block.corner.x + block.width).saturating_sub(width(note) + 2),
            y: block.corner.y + block.height - 1,
        };
        let at = if is_on_border { on_border } else { Point { x: block.text.x + width(&shape.name), ..block.text } };
        view.put_or_ellipsis(frame, at, note, frame.theme.style(*ink));
    }
    frame.clickable(area, look.click_target);
}
