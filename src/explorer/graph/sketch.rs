//! Draws a graph of any size as a small picture of dots, called a sketch.
//!
//! The solver deletes the worse moves of a game, and the other moves *survive*. The Timeline pane uses a sketch to show
//! which part of a large game survives.

use itertools::Itertools;
use ratatui::layout::{Rect, Size};
use ratatui::symbols::Marker;
use ratatui::widgets::Widget;
use ratatui::widgets::canvas::{Canvas, Line, Points};

use super::lines::position;
use crate::draw::{Diagram, Point, to_f64};
use crate::explorer::frame::Frame;
use crate::explorer::theme::{Ink, Theme};
use crate::solve::MoveStatuses;

/// Surviving moves are drawn as lines only if the picture has at least this many dots for each of them. A smaller
/// picture shows only the nodes.
const DOTS_PER_LINE: usize = 8;

/// Returns the number of dots across and down in one terminal cell.
fn dots_per_cell(theme: Theme) -> Point {
    if theme.uses_braille { Point { x: 2, y: 4 } } else { Point { x: 1, y: 1 } }
}

/// Returns the number of dots across and down in an area of this size.
pub(super) fn resolution(theme: Theme, size: Size) -> Point {
    let dots = dots_per_cell(theme);
    Point { x: usize::from(size.width) * dots.x, y: usize::from(size.height) * dots.y }
}

/// Draws each node as a dot. The dot is bright if surviving moves still lead to the node, and faint otherwise.
///
/// `dots` gives the position of each node of the diagram.
pub(super) fn paint_sketch(frame: &mut Frame, area: Rect, diagram: &Diagram, dots: &[Point], statuses: &MoveStatuses) {
    let (size, per_cell) = (resolution(frame.theme, area.as_size()), dots_per_cell(frame.theme));
    // One entry for each dot: `None` for no node, `Some(true)` for a bright dot, and `Some(false)` for a faint dot.
    let mut in_play = vec![None; size.x * size.y];
    for (&node, dot) in diagram.nodes.iter().zip(dots) {
        *in_play[dot.y * size.x + dot.x].get_or_insert(false) |= statuses.reaches(node);
    }
    let on_canvas = |dot: Point| (to_f64(dot.x), to_f64(size.y - 1 - dot.y));
    let mut bright = Vec::new();
    for ((y, x), is_in_play) in (0..size.y).cartesian_product(0..size.x).zip(in_play) {
        match is_in_play {
            Some(true) => bright.push(on_canvas(Point { x, y })),
            Some(false) => {
                frame.put(
                    position(area, Point { x: x / per_cell.x, y: y / per_cell.y }),
                    "·",
                    frame.theme.style(Ink::Faint),
                );
            }
            None => {}
        }
    }
    let has_lines = statuses.counts.is_some_and(|counts| counts.in_play * DOTS_PER_LINE <= size.x * size.y);
    let moves = diagram.connections.iter().take_while(|_| has_lines).filter(|link| statuses.of(link.mv).is_in_play());
    let color = ratatui::style::Color::Reset;
    Canvas::default()
        .marker(if frame.theme.uses_braille { Marker::Braille } else { Marker::Block })
        .x_bounds([0.0, to_f64(size.x - 1)])
        .y_bounds([0.0, to_f64(size.y - 1)])
        .paint(|context| {
            for ends in moves.clone().map(|link| link.ends()).filter(|ends| Some(ends[1]) != diagram.placement.hub) {
                let [(x1, y1), (x2, y2)] = ends.map(|end| on_canvas(dots[end]));
                context.draw(&Line { x1, y1, x2, y2, color });
            }
            context.draw(&Points { coords: &bright, color });
        })
        .render(area, frame.buffer);
    for at in area.positions().filter(|&at| frame.buffer[at].symbol() != "·").collect_vec() {
        frame.buffer[at].set_style(frame.theme.style(Ink::Plain));
    }
}
