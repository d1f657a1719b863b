//! Draws the things that stand on a map's tiles: the goals, the walkers, and the possible steps.
//!
//! A *map* is a game on a grid of tiles, and a *walker* is a player who moves over those tiles. The *mover* is the
//! walker who moves next. A *step* takes the mover to a neighbouring tile.

use itertools::Itertools;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::widgets::{Block, BorderType, Widget};

use super::tiling::Place;
use super::turns::STEP_SIGNS;
use super::{MapPainter, position};
use crate::explorer::frame::{indented, row, to_cells};
use crate::explorer::graph::{GraphScene, MoveSign};
use crate::explorer::theme::Ink;
use crate::game::display::{ArenaWords, bracketed};
use crate::game::text::shorten;
use crate::game::{Player, TileMap};
use crate::solve::MoveStatus;

/// Returns a walker's letter in brackets, such as `(a)`. Each player has a different kind of brackets.
fn letter(walker: Player) -> String {
    bracketed(&TileMap::start_sign(walker).to_string(), Some(walker))
}

impl MapPainter<'_, '_> {
    /// Fills `block` with a style, and writes a text in its middle. Uses the first entry of `texts` that fits.
    fn paint_label(&mut self, block: Rect, texts: &[String], style: Style) {
        block.positions().for_each(|at| self.frame.put(at, " ", style));
        if let Some(text) = texts.iter().find(|text| self.frame.width(text) <= block.width.into()) {
            let middle = row(block, usize::from(block.height - 1) / 2);
            self.frame.write(indented(middle, (usize::from(block.width) - self.frame.width(text)) / 2), text, style);
        }
    }

    pub(super) fn paint_goals(&mut self) {
        for tile in &self.map.tiles {
            let Some(player) = self.goal_owner(tile.sign) else { continue };
            let (block, theme) = (self.tiling.inner_area(tile.place), self.frame.theme);
            let style = theme.card_style(Ink::Player(player));
            self.paint_label(
                block,
                &[format!("★ {} ★", tile.sign), format!("{}★", tile.sign), tile.sign.to_string()],
                style,
            );
            if block.height > 2 && block.width > 6 {
                Block::bordered().border_type(BorderType::Thick).render(block, self.frame.buffer);
            }
        }
    }

    /// Draws a sign on each tile that the mover can step to.
    ///
    /// Returns notes for the pane's footer, which explain the special signs. A step gets a special sign if the solver
    /// has deleted it as a bad choice. It also gets one if the user has *pinned* it, which forces the mover to take it.
    pub(super) fn paint_steps(&mut self) -> Vec<String> {
        let (arena, node) = (self.scene.run.arena, self.node);
        let Some(here) = self.map.place(node, arena.owner(node)) else { return Vec::new() };
        let (mover, mut notes) = (shorten(&ArenaWords(arena).player(arena.owner(node)), 12), Vec::new());
        for mv in arena.moves(node) {
            let look = self.scene.move_look(node, mv);
            let step = arena.direction(mv).and_then(|step| Some((step, step.neighbour(here)?)));
            let Some((step, there)) = step else {
                notes.extend(
                    (self.scene.status(mv) == MoveStatus::Deleted).then(|| format!("{mover}'s wait here is deleted")),
                );
                continue;
            };
            let (at, block) =
                (position(self.tiling.trail_cell(there, arena.owner(node))), self.tiling.inner_area(there));
            let is_goal = self.map.tiles.iter().any(|tile| tile.place == there && self.goal_owner(tile.sign).is_some());
            let area =
                if is_goal { Rect { height: 1, ..block } } else { Rect::new(at.x, at.y, block.right() - at.x, 1) };
            match look.mark {
                Some((sign, _)) => {
                    let meaning = match sign {
                        MoveSign::Deleted => "deleted",
                        MoveSign::Sometimes => "deleted in some plays",
                        MoveSign::Pinned => "pinned",
                    };
                    notes.push(format!("{} {mover}'s step is {meaning}", sign.glyph()));
                    let text = [
                        sign.glyph(),
                        if sign == MoveSign::Deleted || area.width < 2 { "" } else { STEP_SIGNS[step as usize] },
                    ];
                    self.frame.write(
                        area,
                        &text.concat(),
                        self.frame.theme.block_style(if look.is_selected { Ink::New } else { Ink::Bad }),
                    );
                }
                None if look.is_selected => {
                    self.frame.put(
                        area.as_position(),
                        STEP_SIGNS[step as usize],
                        self.frame.theme.block_style(Ink::New),
                    );
                }
                None => self.frame.write_over(area, STEP_SIGNS[step as usize], Ink::Strong),
            }
        }
        notes.into_iter().unique().collect()
    }

    /// Draws the walkers. Walkers on the same tile are drawn side by side.
    pub(super) fn paint_walkers(&mut self) {
        let place = |walker| -> Option<Place> { self.map.place(self.node, walker) };
        let standing = self.map.walkers.iter().filter_map(|walker| Some((place(walker)?, walker))).into_group_map();
        for (place, walkers) in standing.into_iter().sorted() {
            let block = self.tiling.inner_area(place);
            let own = (block.width / to_cells(walkers.len())).max(1);
            for (&walker, index) in walkers.iter().zip(0..) {
                let name = bracketed(&ArenaWords(self.scene.run.arena).player(walker), Some(walker));
                let part = Rect { x: block.x + (index * own).min(block.width - 1), width: own, ..block };
                let texts = [name, letter(walker), TileMap::start_sign(walker).to_string()];
                self.paint_label(part, &texts, self.frame.theme.block_style(Ink::Player(walker)));
            }
        }
    }
}
