//! A map in a few cells, for the nodes of a product and the pictures of the timeline.

use itertools::Itertools;
use ratatui::layout::{Position, Rect};

use crate::draw::Point;
use crate::explorer::fill::{NEUTRAL, on};
use crate::explorer::frame::{Frame, cells, indented, row};
use crate::explorer::theme::Ink;
use crate::game::{Floor, NodeId};

pub(super) struct Minimap<'a> {
    floor: &'a Floor,
    /// The floor's columns and rows.
    tiles: Point,
    /// The cells that the picture takes. If they are fewer than the tiles, neighbouring tiles share a cell.
    pub size: Point,
    /// The cells that are not wall.
    ground: Vec<Point>,
}

impl<'a> Minimap<'a> {
    /// Gives each tile two columns, which makes it about square, if there is room for that.
    pub fn new(floor: &'a Floor, room: Point) -> Self {
        let (columns, rows) = floor.size();
        let width = if 2 * columns <= room.x { 2 * columns } else { columns.min(room.x) };
        let size = Point { x: width.max(1), y: rows.min(room.y).max(1) };
        let mut map = Self { floor, tiles: Point { x: columns, y: rows }, size, ground: Vec::new() };
        let covered = |corner: Point| (0..size.x.div_ceil(columns)).map(move |x| Point { x: corner.x + x, ..corner });
        map.ground = floor.tiles.iter().flat_map(|tile| covered(map.cell(tile.place))).unique().collect();
        map
    }

    /// Returns the first cell of the tile at this column and row.
    pub fn cell(&self, (column, row): (usize, usize)) -> Point {
        Point { x: column * self.size.x / self.tiles.x, y: row * self.size.y / self.tiles.y }
    }

    pub fn position(area: Rect, cell: Point) -> Position {
        Position::new(area.x + cells(cell.x), area.y + cells(cell.y))
    }

    /// Paints the ground as dots, with nothing where the walls are.
    pub fn paint_dots(&self, frame: &mut Frame, area: Rect) {
        let step = self.size.x.div_ceil(self.tiles.x);
        for &cell in self.ground.iter().filter(|cell| cell.x % step == 0) {
            frame.put(Self::position(area, cell), "·", frame.theme.style(Ink::Faint));
        }
    }

    /// Paints the ground, and on it each walker's letter where she stands at this node of the arena.
    pub fn paint_position(&self, frame: &mut Frame, area: Rect, node: NodeId) {
        self.paint_dots(frame, area);
        for &cell in self.ground.iter().filter(|_| frame.theme.fills()) {
            frame.buffer[Self::position(area, cell)].set_style(on(NEUTRAL));
        }
        let standing =
            self.floor.walkers.iter().filter_map(|walker| Some((self.cell(self.floor.place(node, walker)?), walker)));
        let standing = standing.sorted_by_key(|(cell, walker)| (cell.y, cell.x, *walker)).collect_vec();
        for in_row in standing.chunk_by(|first, second| first.0.y == second.0.y) {
            // Walkers who share a cell stand side by side, so that none is hidden.
            let mut free_from = 0;
            for (index, &(cell, walker)) in in_row.iter().enumerate() {
                let x = cell.x.min(usize::from(area.width).saturating_sub(in_row.len() - index)).max(free_from);
                frame.write(
                    indented(row(area, cell.y), x),
                    &Floor::start_sign(walker).to_string(),
                    frame.theme.block(Ink::Of(walker)),
                );
                free_from = x + 1;
            }
        }
    }
}
