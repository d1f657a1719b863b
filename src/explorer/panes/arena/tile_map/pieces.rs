//! Draws the things that stand on a map's tiles: the goals, the walkers, and the possible steps.
//!
//! A walker is a player who moves over the map. The mover is the walker whose turn it is.

use itertools::Itertools;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::widgets::{Block, BorderType, Widget};

use super::tiling::Place;
use super::turns::STEPS;
use super::{Painter, position};
use crate::explorer::frame::{cells, indented, row};
use crate::explorer::graph::{Scene, Sign};
use crate::explorer::theme::Ink;
use crate::game::display::{Words, bracketed};
use crate::game::text::shorten;
use crate::game::{Compass, Floor, Player};
use crate::solve::Fate;

/// Returns a walker's letter in that walker's brackets, such as `(a)`.
fn letter(walker: Player) -> String {
    bracketed(&Floor::start_sign(walker).to_string(), Some(walker))
}

impl Painter<'_, '_> {
    /// Fills `block` with a style, and writes the first of `texts` that fits in the middle of the block.
    fn label(&mut self, block: Rect, texts: &[String], style: Style) {
        block.positions().for_each(|at| self.frame.put(at, " ", style));
        if let Some(text) = texts.iter().find(|text| self.frame.width(text) <= block.width.into()) {
            let middle = row(block, usize::from(block.height - 1) / 2);
            self.frame.write(indented(middle, (usize::from(block.width) - self.frame.width(text)) / 2), text, style);
        }
    }

    pub(super) fn goals(&mut self) {
        for tile in &self.floor.tiles {
            let Some(player) = self.whose_goal(tile.sign) else { continue };
            let (block, theme) = (self.tiling.block(tile.place), self.frame.theme);
            let style = theme.on_card(Ink::Of(player));
            self.label(block, &[format!("★ {} ★", tile.sign), format!("{}★", tile.sign), tile.sign.to_string()], style);
            if block.height > 2 && block.width > 6 {
                Block::bordered().border_type(BorderType::Thick).render(block, self.frame.buffer);
            }
        }
    }

    /// Marks each of the mover's steps on the tile that it leads to. Returns footer notes on the deleted and pinned
    /// steps.
    pub(super) fn steps(&mut self) -> Vec<String> {
        let (arena, node) = (self.scene.run.arena, self.node);
        let Some(here) = self.floor.place(node, arena.owner(node)) else { return Vec::new() };
        let (mover, mut notes) = (shorten(&Words(arena).player(arena.owner(node)), 12), Vec::new());
        for mv in arena.moves(node) {
            let look = self.scene.look(node, arena.ends(mv).1, mv);
            let step = Compass::named(arena.label(mv)).and_then(|step| Some((step, step.beyond(here)?)));
            let Some((step, there)) = step else {
                notes.extend((self.scene.fate(mv) == Fate::Deleted).then(|| format!("{mover}'s wait here is deleted")));
                continue;
            };
            let (at, block) = (position(self.tiling.lane(there, arena.owner(node))), self.tiling.block(there));
            let is_goal =
                self.floor.tiles.iter().any(|tile| tile.place == there && self.whose_goal(tile.sign).is_some());
            let area =
                if is_goal { Rect { height: 1, ..block } } else { Rect::new(at.x, at.y, block.right() - at.x, 1) };
            match look.mark {
                Some((sign, _)) => {
                    let meaning = match sign {
                        Sign::Deleted => "deleted",
                        Sign::Sometimes => "deleted in some plays",
                        Sign::Pinned => "pinned",
                    };
                    notes.push(format!("{} {mover}'s step is {meaning}", sign.glyph()));
                    let text =
                        [sign.glyph(), if sign == Sign::Deleted || area.width < 2 { "" } else { STEPS[step as usize] }];
                    self.frame.write(
                        area,
                        &text.concat(),
                        self.frame.theme.block(if look.is_selected { Ink::New } else { Ink::Bad }),
                    );
                }
                None if look.is_selected => {
                    self.frame.put(area.as_position(), STEPS[step as usize], self.frame.theme.block(Ink::New));
                }
                None => self.frame.write_over(area, STEPS[step as usize], Ink::Strong),
            }
        }
        notes.into_iter().unique().collect()
    }

    /// Draws the walkers. Walkers on the same tile are drawn side by side.
    pub(super) fn walkers(&mut self) {
        let place = |walker| -> Option<Place> { self.floor.place(self.node, walker) };
        let standing = self.floor.walkers.iter().filter_map(|walker| Some((place(walker)?, walker))).into_group_map();
        for (place, walkers) in standing.into_iter().sorted() {
            let block = self.tiling.block(place);
            let own = (block.width / cells(walkers.len())).max(1);
            for (&walker, index) in walkers.iter().zip(0..) {
                let name = bracketed(&Words(self.scene.run.arena).player(walker), Some(walker));
                let part = Rect { x: block.x + (index * own).min(block.width - 1), width: own, ..block };
                let texts = [name, letter(walker), Floor::start_sign(walker).to_string()];
                self.label(part, &texts, self.frame.theme.block(Ink::Of(walker)));
            }
        }
    }
}
