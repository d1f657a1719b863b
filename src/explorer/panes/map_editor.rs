//! Draws a map while the user edits it. This drawing replaces the Arena pane.
//!
//! A *map* is a game on a grid of tiles, and a *walker* is a player who moves over those tiles. This view shows every
//! tile with its character from the game's file. It includes the tiles that no walker can reach.

use ratatui::layout::Rect;
use rustc_hash::FxHashMap;

use crate::explorer::frame::{ClickTarget, Frame, centred_range, to_cells};
use crate::explorer::open::Explorer;
use crate::explorer::theme::{Ink, player_mark};
use crate::formats::edit::{MapText, TilePlace};
use crate::game::{Player, TileMap};

/// The width and height of the smallest tile, in terminal cells. This size is used if the map does not fit with any of
/// the `TILE_SIZES`. If the map still does not fit, it scrolls.
const SMALLEST_TILE: (usize, usize) = (3, 1);
/// The tile sizes to try, largest first. All sizes are odd, so that a tile has a middle cell for its character.
const TILE_SIZES: [(usize, usize); 2] = [(7, 3), (5, 1)];
/// The number of cells to the left of the tiles that are reserved for the row numbers.
const AXIS_WIDTH: usize = 4;

/// Returns the tiles that the walkers visit in one example of the game's solution. Each tile comes with the walkers who
/// visit it.
fn visitors(explorer: &Explorer) -> FxHashMap<TilePlace, Vec<Player>> {
    let mut visitors = FxHashMap::<_, Vec<_>>::default();
    let Some((arena, map)) = explorer.run.arena().and_then(|run| Some((run.arena, run.arena.geometry.tile_map()?)))
    else {
        return visitors;
    };
    for (tail, head) in explorer.play_to_animate().iter().map(|&mv| arena.ends(mv)) {
        let walker = arena.owner(tail);
        // A walker's start and goal already show letters, so those tiles need no mark. The filter skips the start. At
        // the goal the walker leaves the map, so `place` returns `None`.
        if let Some(known) = map
            .place(head, walker)
            .filter(|&place| Some(place) != map.place(arena.start(), walker))
            .map(|place| visitors.entry(place).or_default())
            && !known.contains(&walker)
        {
            known.push(walker);
        }
    }
    visitors
}

pub(super) fn render(frame: &mut Frame, explorer: &Explorer, area: Rect) {
    let Some((editing, map)) = explorer.editing.as_ref().and_then(|editing| Some((editing, editing.map()?))) else {
        return;
    };
    let inside = frame.border(area, "Map", true);
    let (columns, rows) = map.size();
    let room = (usize::from(inside.width).saturating_sub(AXIS_WIDTH), usize::from(inside.height).saturating_sub(1));
    let fits = |&(width, height): &(usize, usize)| width * columns <= room.0 && height * rows <= room.1;
    let (width, height) = TILE_SIZES.into_iter().find(fits).unwrap_or(SMALLEST_TILE);
    let (shown_columns, shown_rows) =
        (centred_range(editing.tile.0, columns, room.0 / width), centred_range(editing.tile.1, rows, room.1 / height));
    let (visitors, info) = (visitors(explorer), explorer.game.info());
    let at = |across: usize, down: usize| {
        (inside.x + to_cells(AXIS_WIDTH + across * width), inside.y + to_cells(1 + down * height))
    };
    for (across, column) in shown_columns.clone().enumerate() {
        let label = Rect::new(at(across, 0).0, inside.y, to_cells(width / 2 + 1), 1);
        frame.write_ink_right(label, &(column % 100).to_string(), Ink::Faint);
    }
    for (down, row) in shown_rows.clone().enumerate() {
        frame.write_ink_right(
            Rect::new(inside.x, at(0, down).1 + to_cells(height / 2), to_cells(AXIS_WIDTH - 1), 1),
            &row.to_string(),
            Ink::Faint,
        );
        for (across, column) in shown_columns.clone().enumerate() {
            let (place, (x, y)) = ((column, row), at(across, down));
            let (tile, sign) = (Rect::new(x, y, to_cells(width), to_cells(height)), map.sign(place));
            let walker = info.players().iter().find(|&walker| TileMap::start_sign(walker) == sign.to_ascii_lowercase());
            let (background, ink) =
                if sign == MapText::WALL { ("▒", Ink::Faint) } else { (" ", walker.map_or(Ink::Plain, Ink::Player)) };
            let is_selected = place == editing.tile;
            let style = frame.theme.selected(if is_selected { Ink::New } else { ink }, is_selected);
            frame.clickable(tile, ClickTarget::Tile(place));
            tile.positions().for_each(|cell| frame.put(cell, background, style));
            let (middle, line) = (x + to_cells(width / 2), y + to_cells(height / 2));
            if sign != MapText::WALL {
                frame.put((middle, line).into(), &sign.to_string(), style);
            }
            // Each walker's mark has its own position beside the tile's character.
            for &walker in visitors.get(&place).into_iter().flatten() {
                let offset = [-1, 1, -2, 2][walker.index()];
                let cell = (middle.saturating_add_signed(offset), line).into();
                if tile.contains(cell) {
                    frame.put(
                        cell,
                        player_mark(walker),
                        if is_selected { style } else { frame.theme.style(Ink::Player(walker)) },
                    );
                }
            }
        }
    }
    frame.mark_overflow(
        inside,
        [shown_columns.start > 0, shown_columns.end < columns, shown_rows.start > 0, shown_rows.end < rows],
    );
    let walks = |walker| {
        let (start, goal) = (TileMap::start_sign(walker), TileMap::goal_sign(walker));
        format!("{} {} from {start} to {goal}", player_mark(walker), info.player_name(walker))
    };
    let mut notes: Vec<String> = info.players().iter().map(walks).collect();
    notes.extend((!visitors.is_empty()).then(|| "the marks show paths that survive".to_owned()));
    frame.footer_notes(inside, &notes);
}
