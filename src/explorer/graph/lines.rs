//! Draws the moves (the edges) in an overview. An *overview* is a view that fits a whole graph into one pane.
//!
//! A move is either a straight line at any angle, or an elbow: a line with two right-angled corners. Slanting lines are
//! drawn with Braille dots if the terminal has them.

use itertools::Itertools;
use ratatui::layout::{Position, Rect};
use ratatui::symbols::Marker;
use ratatui::widgets::Widget;
use ratatui::widgets::canvas::{Canvas, Points};

use super::line_grid::{DOWN, LEFT, LineGrid, RIGHT, UP, glyph};
use super::looks::{EdgeLook, Stroke};
use crate::draw::{Point, rounded, to_f64};
use crate::explorer::frame::{Frame, to_cells};

/// The number of dots across and down in one Braille character.
const DOTS_PER_CELL: Point = Point { x: 2, y: 4 };

/// The line that shows one move. Its points are terminal cells, counted from the pane's top left corner.
#[derive(Clone, Copy)]
pub(super) struct Segment {
    pub from: Point,
    pub to: Point,
    /// The two corners of an elbow, or `None` for a straight line.
    pub bends: Option<[Point; 2]>,
    pub look: EdgeLook,
    /// Whether the line ends in an arrowhead.
    pub has_arrowhead: bool,
}

impl Segment {
    /// Returns the Braille dots on the straight line from `from` to `to`.
    fn dots(self) -> impl DoubleEndedIterator<Item = Point> {
        // The line joins the centres of two cells. A cell has 2 × 4 dots, so its centre is at (0.5, 1.5), between four
        // dots. Use 0.49 and 1.49 instead, so that rounding always picks the upper left dot of those four.
        let [from, to] = [self.from, self.to]
            .map(|end| [to_f64(end.x * DOTS_PER_CELL.x) + 0.49, to_f64(end.y * DOTS_PER_CELL.y) + 1.49]);
        let steps = (self.from.x.abs_diff(self.to.x) * DOTS_PER_CELL.x)
            .max(self.from.y.abs_diff(self.to.y) * DOTS_PER_CELL.y)
            .max(1);
        (0..=steps).map(move |step| {
            let [x, y] =
                [0, 1].map(|axis| rounded(from[axis] + (to[axis] - from[axis]) * to_f64(step) / to_f64(steps)));
            Point { x, y }
        })
    }

    /// Returns the cells that the line passes through, in order from `to` back to `from`.
    pub fn cells(self) -> Vec<Point> {
        match self.bends {
            Some([first, second]) => Point::along(&[self.to, second, first, self.from]).collect(),
            None => self
                .dots()
                .rev()
                .map(|dot| Point { x: dot.x / DOTS_PER_CELL.x, y: dot.y / DOTS_PER_CELL.y })
                .dedup()
                .collect(),
        }
    }

    /// Returns the horizontal and the vertical distance between the line's ends, in Braille dots.
    fn extent_in_dots(self) -> (usize, usize) {
        (self.from.x.abs_diff(self.to.x) * DOTS_PER_CELL.x, self.from.y.abs_diff(self.to.y) * DOTS_PER_CELL.y)
    }

    /// Returns the arrowhead that points in the direction of the line's last straight part.
    pub fn arrowhead(self) -> &'static str {
        if let Some([_, last]) = self.bends {
            return Self { from: last, bends: None, ..self }.arrowhead();
        }
        let (is_rightward, is_downward) = (usize::from(self.to.x > self.from.x), usize::from(self.to.y > self.from.y));
        match self.extent_in_dots() {
            (across, down) if across > 3 * down => ["◀", "▶"][is_rightward],
            (across, down) if down > 3 * across => ["▲", "▼"][is_downward],
            _ => [["◤", "◥"], ["◣", "◢"]][is_downward][is_rightward],
        }
    }

    /// Returns the character to draw a straight line with, or `None` if the line must be drawn with Braille dots.
    fn glyph(self, uses_braille: bool) -> Option<&'static str> {
        let is_falling = (self.to.x > self.from.x) == (self.to.y > self.from.y);
        match self.extent_in_dots() {
            (_, 0) => Some(glyph(LEFT | RIGHT, self.look.stroke)),
            (0, _) => Some(glyph(UP | DOWN, self.look.stroke)),
            _ if uses_braille => None,
            (across, down) if across > 3 * down || self.look.stroke != Stroke::Solid => {
                Some(glyph(LEFT | RIGHT, self.look.stroke))
            }
            _ => Some(if is_falling { "\\" } else { "/" }),
        }
    }
}

/// Converts `cell` to a position on the screen. `cell` is counted from the top left corner of the area `inside`.
pub(crate) fn position(inside: Rect, cell: Point) -> Position {
    Position::new(inside.x + to_cells(cell.x), inside.y + to_cells(cell.y))
}

/// Draws the lines, without their arrowheads. Faint lines, such as dotted lines, are drawn first so that heavier lines
/// cover them.
pub(super) fn paint_lines(frame: &mut Frame, inside: Rect, segments: &mut [Segment]) {
    segments.sort_by_key(|segment| (segment.look.stroke, segment.look.ink));
    let last = [usize::from(inside.width) * DOTS_PER_CELL.x, usize::from(inside.height) * DOTS_PER_CELL.y]
        .map(|dots| to_f64(dots - 1));
    let has_weaker = segments.first().is_some_and(|weakest| weakest.look.stroke < Stroke::Solid);
    let mut grid = LineGrid::new();
    for (segment, [first, second]) in segments.iter().filter_map(|segment| Some((segment, segment.bends?))) {
        grid.add(&[segment.from, first, second, segment.to], segment.look.stroke, segment.look.ink);
    }
    grid.cells().for_each(|(cell, glyph, ink)| frame.put(position(inside, cell), glyph, frame.theme.style(ink)));
    let segments = segments.iter().filter(|segment| segment.bends.is_none()).collect_vec();
    for alike in segments.chunk_by(|a, b| (a.look.stroke, a.look.ink) == (b.look.stroke, b.look.ink)) {
        let (stroke, style) = (alike[0].look.stroke, frame.theme.style(alike[0].look.ink));
        let is_inked = |step: usize| match stroke {
            Stroke::Dotted => step.is_multiple_of(3),
            Stroke::Dashed => step % 5 < 3,
            _ => true,
        };
        let mut dots = Vec::new();
        for segment in alike.iter().filter(|segment| segment.glyph(frame.theme.uses_braille).is_none()) {
            let (across, down) = segment.extent_in_dots();
            let beside = if across > down { (0.0, -1.0) } else { (1.0, 0.0) };
            for (_, dot) in segment.dots().enumerate().filter(|&(step, _)| is_inked(step)) {
                let (x, y) = (to_f64(dot.x), last[1] - to_f64(dot.y));
                dots.push((x, y));
                dots.extend(
                    (stroke > Stroke::Solid || (stroke == Stroke::Solid && has_weaker))
                        .then_some((x + beside.0, y + beside.1)),
                );
            }
        }
        if !dots.is_empty() {
            let points = Points { coords: &dots, color: style.fg.unwrap_or_default() };
            let canvas = Canvas::default().marker(Marker::Braille).x_bounds([0.0, last[0]]).y_bounds([0.0, last[1]]);
            canvas.paint(|context| context.draw(&points)).render(inside, frame.buffer);
        }
        for segment in alike {
            let Some(glyph) = segment.glyph(frame.theme.uses_braille) else { continue };
            for cell in segment.cells() {
                frame.put(position(inside, cell), glyph, style);
            }
        }
    }
}
