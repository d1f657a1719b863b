//! Computes where the tiles of a map go in a pane.
//!
//! A *tile* is one square of the map, and a *cell* is one character of the terminal. A tile usually covers several
//! cells. A *walker* is a player who moves over the map.

use ratatui::layout::Rect;

use crate::draw::Point;
use crate::explorer::frame::to_cells;
use crate::game::Player;

/// The largest width and height of a tile, in cells.
const LARGEST_TILE: (usize, usize) = (15, 7);

/// A tile's column and row.
pub(super) type Place = (usize, usize);

/// The layout of a map's tiles in a pane. If the pane has fewer cells than the map has tiles, neighbouring tiles share
/// a cell.
pub(super) struct Tiling {
    /// The screen area that the map covers.
    pub area: Rect,
    /// The map's number of columns and rows.
    size: Place,
}

impl Tiling {
    /// The number of cells to the left of the tiles that are reserved for the row numbers.
    pub const AXIS_WIDTH: u16 = 3;

    /// Lays out a map. `size` is its number of columns and rows.
    ///
    /// Also reserves room for the row and column numbers, but only if that leaves at least one cell for each tile.
    pub fn with_axes(inside: Rect, size: Place) -> Self {
        let has_room =
            usize::from(inside.height) > size.1 && usize::from(inside.width) >= size.0 + usize::from(Self::AXIS_WIDTH);
        let (left, top) = if has_room { (Self::AXIS_WIDTH, 1) } else { (0, 0) };
        Self::new(Rect::new(inside.x + left, inside.y + top, inside.width - left, inside.height - top), size)
    }

    fn new(inside: Rect, size: Place) -> Self {
        let (width, height) = (usize::from(inside.width), usize::from(inside.height));
        let across = (width / size.0).min(LARGEST_TILE.0).min(2 * (height / size.1) + 1);
        let down = (height / size.1).min(LARGEST_TILE.1).min(across.div_ceil(2).max(1));
        // `down` is the height of a tile in cells. It is 0 if the map has more rows than the pane. In that case, two
        // rows of tiles share one row of cells. If the map is still too tall, it is squeezed into the pane's height.
        let rows = if down == 0 { size.1.div_ceil(2).min(height) } else { down * size.1 };
        let [width, height] = [if across == 0 { width } else { across * size.0 }, rows].map(to_cells);
        let area =
            Rect::new(inside.x + (inside.width - width) / 2, inside.y + (inside.height - height) / 2, width, height);
        Self { area, size }
    }

    /// Returns the screen area of a tile. The area is at least one cell.
    pub fn tile(&self, (column, row): Place) -> Rect {
        let (width, height) = (usize::from(self.area.width), usize::from(self.area.height));
        let (x, y) =
            (self.area.x + to_cells(column * width / self.size.0), self.area.y + to_cells(self.half_row(row) / 2));
        Rect::new(x, y, to_cells(width / self.size.0).max(1), to_cells(height / self.size.1).max(1))
    }

    /// Returns the distance from the top of the map to a row of tiles, measured in half cells.
    fn half_row(&self, row: usize) -> usize {
        let halves = 2 * usize::from(self.area.height);
        if halves == self.size.1 + 1 { row } else { row * halves / self.size.1 }
    }

    /// Returns whether a tile is in the lower half of its cell. Returns `None` if tiles are at least one cell high.
    pub fn is_lower_half(&self, place: Place) -> Option<bool> {
        (usize::from(self.area.height) < self.size.1).then(|| self.half_row(place.1) % 2 == 1)
    }

    /// Returns the part of a tile in which a walker, or the goal that a walker must reach, is drawn. In a large tile,
    /// this leaves a margin. In a small tile, it is the whole tile.
    pub fn inner_area(&self, place: Place) -> Rect {
        let tile = self.tile(place);
        let (side, top, foot) = (u16::from(tile.width > 4), u16::from(tile.height > 2), u16::from(tile.height > 4));
        Rect::new(tile.x + side, tile.y + top, tile.width - 2 * side, tile.height - top - foot)
    }

    /// Returns the cell of a tile through which a walker's path is drawn. Each walker gets a different cell if there is
    /// room.
    pub fn trail_cell(&self, place: Place, walker: Player) -> Point {
        let block = self.inner_area(place);
        let within = |length: u16, step: i16| {
            usize::from(((length - 1) / 2).saturating_add_signed([0, 1, -1, 2][walker.index()] * step).min(length - 1))
        };
        Point { x: usize::from(block.x) + within(block.width, 2), y: usize::from(block.y) + within(block.height, 1) }
    }
}
