//! Draws a play or a strategy on a map.
//!
//! A walker is a player who moves over the map. Each walker's path is a line, called a trail. Waits and collisions are
//! marked on the tiles where they happen.

use itertools::Itertools;
use ratatui::layout::Rect;

use super::turns::{COLLISION, STEPS, WAIT, Walk};
use super::{Painter, TRAILS, position};
use crate::draw::Point;
use crate::explain::prose::StrategyDrawing;
use crate::explorer::frame::{indented, row};
use crate::explorer::graph::{Stroke, Wires};
use crate::explorer::theme::Ink;
use crate::game::display::Words;
use crate::game::{Compass, MoveId};

impl Painter<'_, '_> {
    /// Draws each walker's trail in a play, in that walker's own colour and stroke.
    ///
    /// If `ink` is given, all trails are dotted and have that colour. This tells a second play apart from the main
    /// play.
    pub(super) fn trail(&mut self, play: &[MoveId], ink: Option<Ink>) {
        let arena = self.scene.run.arena;
        for walker in self.floor.walkers.iter().rev() {
            let (mut wires, mut marks, theme) = (Wires::new(), Vec::new(), self.frame.theme);
            for &mv in play.iter().filter(|&&mv| arena.owner(arena.ends(mv).0) == walker) {
                let Some(here) = self.floor.place(arena.ends(mv).0, walker) else { continue };
                let from = self.tiling.lane(here, walker);
                let step = Compass::named(arena.label(mv)).and_then(|step| Some((step, step.beyond(here)?)));
                let Some((step, there)) = step else {
                    marks.push((from, WAIT));
                    continue;
                };
                let to = self.tiling.lane(there, walker);
                wires.add(&[from, to], if ink.is_some() { Stroke::Dotted } else { TRAILS[walker.index()].0 }, ());
                let middle = Point { x: from.x.midpoint(to.x), y: from.y.midpoint(to.y) };
                marks.extend(
                    (from.x.abs_diff(to.x) > 3 || from.y.abs_diff(to.y) > 2).then_some((middle, STEPS[step as usize])),
                );
            }
            let ink = ink.unwrap_or(Ink::Of(walker));
            let style = if theme.fills() { theme.block(ink) } else { theme.style(ink) };
            for (cell, glyph) in wires.cells().map(|(cell, glyph, ())| (cell, glyph)).chain(marks) {
                self.frame.put(position(cell), glyph, style);
            }
        }
    }

    /// Draws the map with every step that a strategy can take, and writes the footer.
    pub(super) fn strategy(&mut self, inside: Rect, drawing: &StrategyDrawing) {
        let [usual, differing] = drawing.steps_on(self.scene.run.arena, self.floor);
        self.ground(inside, None);
        self.trail(&usual, None);
        self.trail(&differing, Some(Ink::Bad));
        self.goals();
        self.walkers();
        let usual = TRAILS.get(drawing.player.index()).map(|trail| format!("{} its possible steps", trail.1));
        let differing = (!drawing.differing.is_empty()).then(|| "┄ differs from least regret".to_owned());
        self.frame.footnotes(inside, &differing.into_iter().chain(usual).collect_vec());
    }

    /// Marks the tiles on which a walker waits or collides. Call this last, so that a walker on the tile does not hide
    /// the mark.
    pub(super) fn waits_and_collisions(&mut self, walk: Walk) {
        let (arena, floor, theme) = (self.scene.run.arena, self.floor, self.frame.theme);
        let origin = |mv: MoveId| {
            let (node, walker) = (arena.ends(mv).0, arena.owner(arena.ends(mv).0));
            Some((floor.place(node, walker)?, walker))
        };
        let step = |mv: MoveId| Compass::named(arena.label(mv));
        let waits = walk.made().iter().filter(|&&mv| step(mv).is_none()).filter_map(|&mv| origin(mv)).counts();
        for ((place, walker), count) in waits.into_iter().sorted() {
            let tile = self.tiling.tile(place);
            let times = if count > 1 { format!("×{count}") } else { String::new() };
            let texts = [format!("waits {times}").trim_end().to_owned(), format!("{WAIT}{times}")];
            if let Some(text) = texts.iter().find(|text| tile.height > 2 && theme.width(text) <= tile.width.into()) {
                self.frame.write(row(tile, usize::from(tile.height) - 1), text, theme.block(Ink::Of(walker)));
            }
        }
        for (index, &mv) in walk.made().iter().enumerate().filter(|&(_, &mv)| Words(arena).is_collision(floor, mv)) {
            let Some(tile) = origin(mv).and_then(|(here, _)| Some(self.tiling.tile(step(mv)?.beyond(here)?))) else {
                continue;
            };
            let is_now = walk.walked == Some(index + 1) && usize::from(tile.width) > "collision!".len();
            let text = if is_now { "collision!" } else { COLLISION };
            // In a tile of one cell, the sign would hide the walkers.
            if tile.area() > 1 {
                let from_left = usize::from(tile.width - u16::from(tile.width > 4)) - text.len();
                self.frame.write(indented(row(tile, 0), from_left), text, theme.block(Ink::Bad));
            }
        }
    }
}
