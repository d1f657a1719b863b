//! A graph of any size as a few dots, for the pictures of the timeline.

use itertools::Itertools;
use ratatui::layout::{Rect, Size};
use ratatui::symbols::Marker;
use ratatui::widgets::Widget;
use ratatui::widgets::canvas::{Canvas, Line, Points};

use super::lines::position;
use crate::draw::{Diagram, Point, real};
use crate::explorer::frame::Frame;
use crate::explorer::theme::{Ink, Theme};
use crate::solve::Fates;

/// Surviving moves are drawn as lines if each has at least this many dots of the picture to itself.
const DOTS_PER_LINE: usize = 8;

/// Returns the dots in one cell.
fn dots_per_cell(theme: Theme) -> Point {
    if theme.uses_braille { Point { x: 2, y: 4 } } else { Point { x: 1, y: 1 } }
}

/// Returns the dots in an area of this size.
pub(super) fn resolution(theme: Theme, size: Size) -> Point {
    let dots = dots_per_cell(theme);
    Point { x: usize::from(size.width) * dots.x, y: usize::from(size.height) * dots.y }
}

/// Paints what is in play as bright dots, and the rest faintly. `dots` has each node's dot.
pub(super) fn paint_sketch(frame: &mut Frame, area: Rect, diagram: &Diagram, dots: &[Point], fates: &Fates) {
    let (size, per_cell) = (resolution(frame.theme, area.as_size()), dots_per_cell(frame.theme));
    // For each dot that holds a node, whether one of its nodes is in play.
    let mut in_play = vec![None; size.x * size.y];
    for (&node, dot) in diagram.nodes.iter().zip(dots) {
        *in_play[dot.y * size.x + dot.x].get_or_insert(false) |= fates.reaches(node);
    }
    let on_canvas = |dot: Point| (real(dot.x), real(size.y - 1 - dot.y));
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
    let has_lines = fates.tally.is_some_and(|tally| tally.in_play * DOTS_PER_LINE <= size.x * size.y);
    let moves = diagram.connections.iter().take_while(|_| has_lines).filter(|link| fates.of(link.mv).is_in_play());
    let color = ratatui::style::Color::Reset;
    Canvas::default()
        .marker(if frame.theme.uses_braille { Marker::Braille } else { Marker::Block })
        .x_bounds([0.0, real(size.x - 1)])
        .y_bounds([0.0, real(size.y - 1)])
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
