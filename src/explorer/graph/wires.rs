//! Lines along the rows and columns of cells, which join wherever they meet.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::looks::Stroke;
use crate::draw::Point;

pub(super) const LEFT: u8 = 1;
pub(super) const RIGHT: u8 = 2;
pub(super) const UP: u8 = 4;
pub(super) const DOWN: u8 = 8;

pub(super) fn glyph(sides: u8, stroke: Stroke) -> &'static str {
    // By the bits of the sides.
    let set = match stroke {
        Stroke::Dotted => ["┄", "┄", "┄", "┄", "┊", "╯", "╰", "┴", "┊", "╮", "╭", "┬", "┊", "┤", "├", "┼"],
        Stroke::Dashed => ["╌", "╌", "╌", "╌", "╎", "╯", "╰", "┴", "╎", "╮", "╭", "┬", "╎", "┤", "├", "┼"],
        Stroke::Solid => ["─", "─", "─", "─", "│", "╯", "╰", "┴", "│", "╮", "╭", "┬", "│", "┤", "├", "┼"],
        Stroke::Double => ["═", "═", "═", "═", "║", "╝", "╚", "╩", "║", "╗", "╔", "╦", "║", "╣", "╠", "╬"],
        Stroke::Heavy => ["━", "━", "━", "━", "┃", "┛", "┗", "┻", "┃", "┓", "┏", "┳", "┃", "┫", "┣", "╋"],
    };
    set[usize::from(sides)]
}

/// The side of a cell on which its neighbour lies.
pub(super) fn side(from: Point, to: Point) -> u8 {
    match (to.x.cmp(&from.x), to.y < from.y) {
        (std::cmp::Ordering::Less, _) => LEFT,
        (std::cmp::Ordering::Greater, _) => RIGHT,
        (_, true) => UP,
        (_, false) => DOWN,
    }
}

/// Each cell has the stroke and the look of the last line through it.
pub(crate) struct Wires<T>(FxHashMap<Point, (u8, Stroke, T)>);

impl<T: Copy> Wires<T> {
    pub fn new() -> Self {
        Self(FxHashMap::default())
    }

    pub fn add(&mut self, corners: &[Point], stroke: Stroke, look: T) {
        for (here, next) in Point::along(corners).tuple_windows() {
            for (cell, other) in [(here, next), (next, here)] {
                let sides = self.0.get(&cell).map_or(0, |known| known.0) | side(cell, other);
                self.0.insert(cell, (sides, stroke, look));
            }
        }
    }

    pub fn cells(&self) -> impl Iterator<Item = (Point, &'static str, T)> {
        self.0.iter().map(|(&cell, &(sides, stroke, look))| (cell, glyph(sides, stroke), look))
    }
}
