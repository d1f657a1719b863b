//! Draws a tiny picture of a map. The Product pane and the Timeline pane show such pictures.
//!
//! A *map* is a game on a grid of tiles, and a *walker* is a player who moves over those tiles. A *cell* is one
//! character of the terminal.

use itertools::Itertools;
use ratatui::layout::Rect;

use crate::draw::Point;
use crate::explorer::fill::{NEUTRAL, readable_on};
use crate::explorer::frame::{Frame, indented, row};
use crate::explorer::graph::position;
use crate::explorer::theme::Ink;
use crate::game::{NodeId, TileMap};

/// A map that is scaled to fit into a few cells.
pub(super) struct Minimap<'a> {
    map: &'a TileMap,
    /// The map's number of columns and rows.
    tiles: Point,
    /// The picture's width and height in cells. If there are fewer cells than tiles, neighbouring tiles share a cell.
    pub size: Point,
    /// The cells that show an *open* tile, which is a tile that is not a wall.
    open_cells: Vec<Point>,
}

impl<'a> Minimap<'a> {
    /// Scales a map to fit in `room`. If there is space, each tile is two cells wide, so that it looks roughly square.
    pub fn new(tile_map: &'a TileMap, room: Point) -> Self {
        let (columns, rows) = tile_map.size();
        let width = if 2 * columns <= room.x { 2 * columns } else { columns.min(room.x) };
        let size = Point { x: width.max(1), y: rows.min(room.y).max(1) };
        let mut map = Self { map: tile_map, tiles: Point { x: columns, y: rows }, size, open_cells: Vec::new() };
        let covered = |corner: Point| (0..size.x.div_ceil(columns)).map(move |x| Point { x: corner.x + x, ..corner });
        map.open_cells = tile_map.tiles.iter().flat_map(|tile| covered(map.cell(tile.place))).unique().collect();
        map
    }

    /// Returns the leftmost cell of the tile at this column and row.
    pub fn cell(&self, (column, row): (usize, usize)) -> Point {
        Point { x: column * self.size.x / self.tiles.x, y: row * self.size.y / self.tiles.y }
    }

    /// Draws a dot for each open tile, and leaves the walls blank.
    pub fn paint_dots(&self, frame: &mut Frame, area: Rect) {
        let step = self.size.x.div_ceil(self.tiles.x);
        for &cell in self.open_cells.iter().filter(|cell| cell.x % step == 0) {
            frame.put(position(area, cell), "·", frame.theme.style(Ink::Faint));
        }
    }

    /// Draws the open tiles and each walker's letter. `node` is a node of the game, and says where the walkers stand.
    pub fn paint_position(&self, frame: &mut Frame, area: Rect, node: NodeId) {
        self.paint_dots(frame, area);
        for &cell in self.open_cells.iter().filter(|_| frame.theme.uses_colour_fills()) {
            frame.buffer[position(area, cell)].set_style(readable_on(NEUTRAL));
        }
        let standing =
            self.map.walkers.iter().filter_map(|walker| Some((self.cell(self.map.place(node, walker)?), walker)));
        let standing = standing.sorted_by_key(|(cell, walker)| (cell.y, cell.x, *walker)).collect_vec();
        for in_row in standing.chunk_by(|first, second| first.0.y == second.0.y) {
            // Walkers who share a cell are drawn side by side, so that no walker is hidden.
            let mut free_from = 0;
            for (index, &(cell, walker)) in in_row.iter().enumerate() {
                let x = cell.x.min(usize::from(area.width).saturating_sub(in_row.len() - index)).max(free_from);
                frame.write(
                    indented(row(area, cell.y), x),
                    &TileMap::start_sign(walker).to_string(),
                    frame.theme.block_style(Ink::Player(walker)),
                );
                free_from = x + 1;
            }
        }
    }
}
