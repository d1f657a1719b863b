//! Draws a small picture of a map for the Timeline pane.
//!
//! A *map* is a game on a grid of tiles, and a *walker* is a player who moves over those tiles. The solver deletes the
//! moves that cause too much regret. The other moves *survive*. For each walker, the picture shows the steps that are
//! still possible with surviving moves.

use itertools::Itertools;
use ratatui::layout::Rect;

use crate::draw::Point;
use crate::explorer::frame::{Frame, to_cells};
use crate::explorer::graph::{LineGrid, Stroke, position};
use crate::explorer::panes::minimap::Minimap;
use crate::explorer::theme::Ink;
use crate::game::{Arena, MapDirection, TileMap};
use crate::solve::MoveStatuses;

/// Draws one small map for each walker, side by side.
pub(super) fn paint(frame: &mut Frame, area: Rect, arena: &Arena, tile_map: &TileMap, statuses: &MoveStatuses) {
    let pitch = (area.width + 1) / to_cells(tile_map.walkers.count());
    let map = Minimap::new(tile_map, Point { x: pitch.saturating_sub(1).into(), y: area.height.into() });
    // Indexed by walker, tile and direction. An entry is true if a surviving move takes that step.
    let mut steps = vec![vec![[false; MapDirection::ALL.len()]; tile_map.tiles.len()]; tile_map.walkers.count()];
    for node in arena.nodes().filter(|&node| statuses.reaches(node)) {
        let walker = arena.owner(node);
        let Some(tile) = tile_map.states[node].tile(walker) else { continue };
        let surviving = arena.moves(node).filter(|&mv| statuses.of(mv).is_in_play());
        for step in surviving.filter_map(|mv| arena.direction(mv)) {
            steps[walker.index()][tile.index()][step as usize] = true;
        }
    }
    for (walker, steps) in tile_map.walkers.iter().zip(steps) {
        let pitch = pitch.min(to_cells(map.size.x) + 3);
        let own = Rect::new(
            area.x + pitch * to_cells(walker.index()),
            area.y + (area.height - to_cells(map.size.y)) / 2,
            to_cells(map.size.x),
            to_cells(map.size.y),
        );
        map.paint_dots(frame, own);
        let mut grid = LineGrid::new();
        for ((tile, taken), step) in tile_map.tiles.iter().zip(steps).cartesian_product(MapDirection::ALL) {
            if let Some(there) = step.neighbour(tile.place).filter(|_| taken[step as usize]) {
                grid.add(&[map.cell(tile.place), map.cell(there)], Stroke::Solid, ());
            }
        }
        let style = frame.theme.style(Ink::Player(walker));
        grid.cells().for_each(|(cell, glyph, ())| frame.put(position(own, cell), glyph, style));
        for (sign, glyph) in
            [(TileMap::goal_sign(walker), '★'), (TileMap::start_sign(walker), TileMap::start_sign(walker))]
        {
            for tile in tile_map.tiles.iter().filter(|tile| tile.sign == sign) {
                frame.put(position(own, map.cell(tile.place)), &glyph.to_string(), style);
            }
        }
    }
}
