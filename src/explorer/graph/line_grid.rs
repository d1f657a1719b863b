//! Draws horizontal and vertical lines with box-drawing characters, and joins the lines where they meet.
//!
//! A line can leave a terminal cell through any of the cell's four sides. Each cell stores the sides in use as a bit
//! set of `LEFT`, `RIGHT`, `UP` and `DOWN`. For example, `LEFT | DOWN` is drawn as `╮`.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::looks::Stroke;
use crate::draw::Point;

pub(super) const LEFT: u8 = 1;
pub(super) const RIGHT: u8 = 2;
pub(super) const UP: u8 = 4;
pub(super) const DOWN: u8 = 8;

/// Returns the box-drawing character that connects the given sides of a cell.
pub(super) fn glyph(sides: u8, stroke: Stroke) -> &'static str {
    // Each array is indexed by the bit set of sides.
    let set = match stroke {
        Stroke::Dotted => ["┄", "┄", "┄", "┄", "┊", "╯", "╰", "┴", "┊", "╮", "╭", "┬", "┊", "┤", "├", "┼"],
        Stroke::Dashed => ["╌", "╌", "╌", "╌", "╎", "╯", "╰", "┴", "╎", "╮", "╭", "┬", "╎", "┤", "├", "┼"],
        Stroke::Solid => ["─", "─", "─", "─", "│", "╯", "╰", "┴", "│", "╮", "╭", "┬", "│", "┤", "├", "┼"],
        Stroke::Double => ["═", "═", "═", "═", "║", "╝", "╚", "╩", "║", "╗", "╔", "╦", "║", "╣", "╠", "╬"],
        Stroke::Heavy => ["━", "━", "━", "━", "┃", "┛", "┗", "┻", "┃", "┓", "┏", "┳", "┃", "┫", "┣", "╋"],
    };
    set[usize::from(sides)]
}

/// Returns the side of the cell `from` that faces the neighbouring cell `to`.
pub(super) fn side(from: Point, to: Point) -> u8 {
    match (to.x.cmp(&from.x), to.y < from.y) {
        (std::cmp::Ordering::Less, _) => LEFT,
        (std::cmp::Ordering::Greater, _) => RIGHT,
        (_, true) => UP,
        (_, false) => DOWN,
    }
}

/// A set of lines, stored by cell. `T` is extra data about a line, such as its colour.
///
/// If several lines pass through one cell, they are joined there. The line that was added last decides the cell's
/// stroke (such as dotted or solid) and its data.
pub(crate) struct LineGrid<T>(FxHashMap<Point, (u8, Stroke, T)>);

impl<T: Copy> LineGrid<T> {
    pub fn new() -> Self {
        Self(FxHashMap::default())
    }

    /// Adds a line that runs through `corners` in order.
    pub fn add(&mut self, corners: &[Point], stroke: Stroke, look: T) {
        for (here, next) in Point::along(corners).tuple_windows() {
            for (cell, other) in [(here, next), (next, here)] {
                let sides = self.0.get(&cell).map_or(0, |known| known.0) | side(cell, other);
                self.0.insert(cell, (sides, stroke, look));
            }
        }
    }

    /// Returns each cell that a line passes through, with its character and its data, in no particular order.
    pub fn cells(&self) -> impl Iterator<Item = (Point, &'static str, T)> {
        self.0.iter().map(|(&cell, &(sides, stroke, look))| (cell, glyph(sides, stroke), look))
    }
}
