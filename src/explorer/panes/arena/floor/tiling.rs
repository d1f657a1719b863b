//! Where a map's tiles go in a pane, and the blocks and lanes inside a tile.

use ratatui::layout::Rect;

use crate::draw::Point;
use crate::explorer::frame::cells;
use crate::game::Player;

const LARGEST_TILE: (usize, usize) = (15, 7);

/// A tile's column and row.
pub(super) type Place = (usize, usize);

/// In a pane too small for one cell each, neighbours share a cell.
pub(super) struct Tiling {
    pub area: Rect,
    size: Place,
}

impl Tiling {
    /// The cells to the left of the tiles that the rows' numbers take.
    pub const AXIS_WIDTH: u16 = 3;

    /// Leaves a row above the tiles and some cells to their left for the axes, if each tile can still have a cell.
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
        // A floor that is too tall needs only half a row a tile.
        let rows = if down == 0 { size.1.div_ceil(2).min(height) } else { down * size.1 };
        let [width, height] = [if across == 0 { width } else { across * size.0 }, rows].map(cells);
        let area =
            Rect::new(inside.x + (inside.width - width) / 2, inside.y + (inside.height - height) / 2, width, height);
        Self { area, size }
    }

    pub fn tile(&self, (column, row): Place) -> Rect {
        let (width, height) = (usize::from(self.area.width), usize::from(self.area.height));
        let (x, y) = (self.area.x + cells(column * width / self.size.0), self.area.y + cells(self.half_row(row) / 2));
        Rect::new(x, y, cells(width / self.size.0).max(1), cells(height / self.size.1).max(1))
    }

    fn half_row(&self, row: usize) -> usize {
        let halves = 2 * usize::from(self.area.height);
        if halves == self.size.1 + 1 { row } else { row * halves / self.size.1 }
    }

    /// Whether a tile is the lower half of its cell, if tiles have only half of one.
    pub fn half(&self, place: Place) -> Option<bool> {
        (usize::from(self.area.height) < self.size.1).then(|| self.half_row(place.1) % 2 == 1)
    }

    /// What a walker or a goal covers: all of a small tile, and of a large one all but its rim.
    pub fn block(&self, place: Place) -> Rect {
        let tile = self.tile(place);
        let (side, top, foot) = (u16::from(tile.width > 4), u16::from(tile.height > 2), u16::from(tile.height > 4));
        Rect::new(tile.x + side, tile.y + top, tile.width - 2 * side, tile.height - top - foot)
    }

    /// Each walker's trail has a lane of its own through a block, as far as there is room.
    pub fn lane(&self, place: Place, walker: Player) -> Point {
        let block = self.block(place);
        let within = |length: u16, step: i16| {
            usize::from(((length - 1) / 2).saturating_add_signed([0, 1, -1, 2][walker.index()] * step).min(length - 1))
        };
        Point { x: usize::from(block.x) + within(block.width, 2), y: usize::from(block.y) + within(block.height, 1) }
    }
}
