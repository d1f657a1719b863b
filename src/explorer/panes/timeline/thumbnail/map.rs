//! Draws the timeline's small picture of a map game.
//!
//! For each walker (a player who moves over the map), the picture shows the steps that occur in some surviving play.

use itertools::Itertools;
use ratatui::layout::Rect;

use crate::draw::Point;
use crate::explorer::frame::{Frame, cells};
use crate::explorer::graph::{Stroke, Wires};
use crate::explorer::panes::minimap::Minimap;
use crate::explorer::theme::Ink;
use crate::game::{Arena, Compass, Floor};
use crate::solve::Fates;

/// Draws one small map for each walker, side by side.
pub(super) fn paint(frame: &mut Frame, area: Rect, arena: &Arena, floor: &Floor, fates: &Fates) {
    let pitch = (area.width + 1) / cells(floor.walkers.count());
    let map = Minimap::new(floor, Point { x: pitch.saturating_sub(1).into(), y: area.height.into() });
    // Indexed by walker, tile and direction. An entry is true if a surviving move takes that step.
    let mut steps = vec![vec![[false; Compass::ALL.len()]; floor.tiles.len()]; floor.walkers.count()];
    for node in arena.nodes().filter(|&node| fates.reaches(node)) {
        let walker = arena.owner(node);
        let Some(tile) = floor.stances[node].cell(walker) else { continue };
        let surviving = arena.moves(node).filter(|&mv| fates.of(mv).is_in_play());
        for step in surviving.filter_map(|mv| Compass::named(arena.label(mv))) {
            steps[walker.index()][tile.index()][step as usize] = true;
        }
    }
    for (walker, steps) in floor.walkers.iter().zip(steps) {
        let pitch = pitch.min(cells(map.size.x) + 3);
        let own = Rect::new(
            area.x + pitch * cells(walker.index()),
            area.y + (area.height - cells(map.size.y)) / 2,
            cells(map.size.x),
            cells(map.size.y),
        );
        map.paint_dots(frame, own);
        let mut wires = Wires::new();
        for ((tile, taken), step) in floor.tiles.iter().zip(steps).cartesian_product(Compass::ALL) {
            if let Some(there) = step.beyond(tile.place).filter(|_| taken[step as usize]) {
                wires.add(&[map.cell(tile.place), map.cell(there)], Stroke::Solid, ());
            }
        }
        let style = frame.theme.style(Ink::Of(walker));
        wires.cells().for_each(|(cell, glyph, ())| frame.put(Minimap::position(own, cell), glyph, style));
        for (sign, glyph) in [(Floor::goal_sign(walker), '★'), (Floor::start_sign(walker), Floor::start_sign(walker))]
        {
            for tile in floor.tiles.iter().filter(|tile| tile.sign == sign) {
                frame.put(Minimap::position(own, map.cell(tile.place)), &glyph.to_string(), style);
            }
        }
    }
}
