//! Draws a play or a strategy on a map.
//!
//! A *map* is a game on a grid of tiles, and a *walker* is a player who moves over those tiles. A *play* is a sequence
//! of moves in the game. Each walker's path is drawn as a line, called a *trail*.
//!
//! A walker may also wait on a tile, or collide with another walker. Both events are marked on their tiles.

use itertools::Itertools;
use ratatui::layout::Rect;

use super::turns::{COLLISION, STEP_SIGNS, WAIT, WalkedPlay};
use super::{MapPainter, TRAIL_STROKES, position};
use crate::draw::Point;
use crate::explain::prose::StrategyDrawing;
use crate::explorer::frame::{indented, row};
use crate::explorer::graph::{LineGrid, Stroke};
use crate::explorer::theme::Ink;
use crate::game::MoveId;
use crate::game::display::ArenaWords;

impl MapPainter<'_, '_> {
    /// Draws each walker's trail in a play. Each walker has a different colour and line style.
    ///
    /// If `ink` is given, all trails are dotted and have that colour. Use this for a second play, so that it looks
    /// different from the main play.
    pub(super) fn paint_trails(&mut self, play: &[MoveId], ink: Option<Ink>) {
        let arena = self.scene.run.arena;
        for walker in self.map.walkers.iter().rev() {
            let (mut grid, mut marks, theme) = (LineGrid::new(), Vec::new(), self.frame.theme);
            for &mv in play.iter().filter(|&&mv| arena.owner_of_move(mv) == walker) {
                let Some(here) = self.map.place(arena.ends(mv).0, walker) else { continue };
                let from = self.tiling.trail_cell(here, walker);
                let step = arena.direction(mv).and_then(|step| Some((step, step.neighbour(here)?)));
                let Some((step, there)) = step else {
                    marks.push((from, WAIT));
                    continue;
                };
                let to = self.tiling.trail_cell(there, walker);
                grid.add(&[from, to], if ink.is_some() { Stroke::Dotted } else { TRAIL_STROKES[walker.index()].0 }, ());
                let middle = Point { x: from.x.midpoint(to.x), y: from.y.midpoint(to.y) };
                marks.extend(
                    (from.x.abs_diff(to.x) > 3 || from.y.abs_diff(to.y) > 2)
                        .then_some((middle, STEP_SIGNS[step as usize])),
                );
            }
            let ink = ink.unwrap_or(Ink::Player(walker));
            let style = if theme.uses_colour_fills() { theme.block_style(ink) } else { theme.style(ink) };
            for (cell, glyph) in grid.cells().map(|(cell, glyph, ())| (cell, glyph)).chain(marks) {
                self.frame.put(position(cell), glyph, style);
            }
        }
    }

    /// Draws the map with every step from tile to tile that a strategy can take, and writes the footer.
    ///
    /// Steps that differ from those of the least-regret strategy are dotted and have a different colour.
    pub(super) fn paint_strategy(&mut self, inside: Rect, drawing: &StrategyDrawing) {
        let [shared_steps, differing] = drawing.steps_on(self.scene.run.arena, self.map);
        self.paint_tiles(inside, None);
        self.paint_trails(&shared_steps, None);
        self.paint_trails(&differing, Some(Ink::Bad));
        self.paint_goals();
        self.paint_walkers();
        let steps_note =
            TRAIL_STROKES.get(drawing.player.index()).map(|trail| format!("{} its possible steps", trail.1));
        let differing = (!drawing.differing.is_empty()).then(|| "┄ differs from least regret".to_owned());
        self.frame.footer_notes(inside, &differing.into_iter().chain(steps_note).collect_vec());
    }

    /// Marks the tiles on which a walker waits or collides. Call this last, so that a walker on the tile does not hide
    /// the mark.
    pub(super) fn paint_waits_and_collisions(&mut self, walk: WalkedPlay) {
        let (arena, map, theme) = (self.scene.run.arena, self.map, self.frame.theme);
        let origin = |mv: MoveId| {
            let (node, walker) = (arena.ends(mv).0, arena.owner_of_move(mv));
            Some((map.place(node, walker)?, walker))
        };
        let step = |mv: MoveId| arena.direction(mv);
        let waits = walk.moves_made().iter().filter(|&&mv| step(mv).is_none()).filter_map(|&mv| origin(mv)).counts();
        for ((place, walker), count) in waits.into_iter().sorted() {
            let tile = self.tiling.tile(place);
            let times = if count > 1 { format!("×{count}") } else { String::new() };
            let texts = [format!("waits {times}").trim_end().to_owned(), format!("{WAIT}{times}")];
            if let Some(text) = texts.iter().find(|text| tile.height > 2 && theme.width(text) <= tile.width.into()) {
                self.frame.write(row(tile, usize::from(tile.height) - 1), text, theme.block_style(Ink::Player(walker)));
            }
        }
        for (index, &mv) in
            walk.moves_made().iter().enumerate().filter(|&(_, &mv)| ArenaWords(arena).is_collision(map, mv))
        {
            let Some(tile) = origin(mv).and_then(|(here, _)| Some(self.tiling.tile(step(mv)?.neighbour(here)?))) else {
                continue;
            };
            let is_now = walk.walked == Some(index + 1) && usize::from(tile.width) > "collision!".len();
            let text = if is_now { "collision!" } else { COLLISION };
            // Skip a tile that is only one terminal cell in size, because `text` would hide the walkers there.
            if tile.area() > 1 {
                let from_left = usize::from(tile.width - u16::from(tile.width > 4)) - text.len();
                self.frame.write(indented(row(tile, 0), from_left), text, theme.block_style(Ink::Bad));
            }
        }
    }
}
