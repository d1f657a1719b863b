//! Draws the tiles of a map. Everything else on the map is drawn over them.
//!
//! A *map* is a game on a grid of tiles, and a *walker* is a player who moves over those tiles.
//!
//! The solver computes values for one walker at a time, such as the least that she can still pay. Each tile shows the
//! value that she would have if she stood on that tile. The value appears as a shade and a number.

use itertools::Itertools;
use ratatui::layout::Rect;
use ratatui::style::Style;

use super::MapPainter;
use super::tile_numbers::{TileLegend, tile_values};
use super::turns::WalkedPlay;
use crate::explain::steps::{OverlayKind, Phase, ValueOverlay};
use crate::explorer::fill::{NEUTRAL, ScaleFraction, finite_range, readable_on};
use crate::explorer::frame::ClickTarget;
use crate::explorer::panes::arena::scene::ArenaScene;
use crate::explorer::theme::Ink;
use crate::game::text::width;
use crate::game::{Cost, Player, TileId};
use crate::teach::Pane;

/// The smallest tile width that has room for a text such as `best 99`, with a space on each side.
const NARROWEST_WORDED_TILE: u16 = 10;

impl MapPainter<'_, '_> {
    /// Returns the values to show on the tiles. Returns `None` while a page of text is open beside the map.
    ///
    /// If the current step is part of a calculation that has values to show, returns those values. Otherwise returns
    /// the *best cases* of `mover`, the player who moves next, if they are known. Her best case on a tile is the least
    /// that she can pay from there.
    fn overlay<'s>(scene: &ArenaScene<'s>, mover: Player) -> Option<ValueOverlay<'s>> {
        let (explorer, phase_id) = (scene.context.explorer, scene.context.explorer.phase_id());
        let in_progress =
            explorer.study().and_then(|study| ValueOverlay::for_phase(study, phase_id.phase, explorer.new_since()));
        let finished = || {
            let study =
                scene.run.study(phase_id.rank, mover, scene.step).filter(|_| phase_id.phase > Phase::Alternatives)?;
            Some(ValueOverlay::new(study, OverlayKind::Best, scene.step))
        };
        in_progress.or_else(finished).filter(|_| scene.context.page.is_none())
    }

    /// Draws the tiles. Their numbers are only stored in `self.numbers`, and the caller writes them later.
    ///
    /// Returns a text that explains the numbers, or `None` if there are no numbers.
    pub(super) fn paint_tiles(&mut self, inside: Rect, walk: Option<WalkedPlay>) -> Option<TileLegend> {
        let (map, mover, theme) = (self.map, self.scene.run.arena.owner(self.node), self.frame.theme);
        // `walk` is a path through the game that the map shows. The text under the map may give the costs of this path,
        // and the user could mistake a number on a tile for such a cost. So with a `walk`, show the numbers in only two
        // cases:
        //
        // - The whole path is shown at once, and the tiles have room for a word before each number, as in `best 4`.
        // - The current step is mainly about a pane other than the Arena pane.
        let has_room_for_words = self.tiling.tile((0, 0)).width >= NARROWEST_WORDED_TILE;
        let is_clear = walk.is_none_or(|walk| walk.walked.is_none() && has_room_for_words)
            || self.scene.context.explorer.subject_pane() != Pane::Arena;
        let overlay = Self::overlay(self.scene, mover).filter(|_| is_clear);
        let walker = overlay.as_ref().map_or(mover, |overlay| overlay.study.view.player);
        let nodes = (0..map.tiles.len())
            .map(|index| map.node_with_walker_at(self.node, walker, TileId::new(index)))
            .collect_vec();
        let values =
            overlay.as_ref().map_or_else(|| vec![None; nodes.len()], |overlay| tile_values(overlay, map, self.node));
        let ends = finite_range(values.iter().flatten().map(|reached| reached.value));
        // If the tiles are wide enough, write a word before each number, as in `best 4`. A number alone would look like
        // the cost of entering the tile.
        let word = overlay.as_ref().zip(ends).and_then(|(overlay, ends)| {
            let word = overlay.kind.word()?;
            let needed = word.len() + " +".len() + theme.width(&overlay.in_words(None, ends[1]));
            (needed < self.tiling.tile((0, 0)).width.into()).then(|| format!("{word} "))
        });
        if !theme.uses_colour_fills() {
            // A sparse map can have a huge area and few open tiles. So fill the area with wall, and draw the open tiles
            // over it.
            self.tiling.area.positions().for_each(|at| self.frame.put(at, "█", theme.style(Ink::Faint)));
        }
        for ((tile, reached), there) in map.tiles.iter().zip(&values).zip(nodes) {
            let (area, half) = (
                self.tiling.tile(tile.place),
                self.tiling.is_lower_half(tile.place).filter(|_| theme.uses_colour_fills()),
            );
            self.frame.targets.extend(there.map(|there| (area, ClickTarget::Node(there))));
            let share = reached.map(|reached| ScaleFraction::between(reached.value, ends.unwrap_or([Cost::ZERO; 2])));
            let bare = if theme.uses_colour_fills() { readable_on(NEUTRAL) } else { Style::reset() };
            match (half, share) {
                (Some(is_lower), _) => {
                    self.frame.colour_half_cell(
                        area.as_position(),
                        is_lower,
                        share.map_or(NEUTRAL, |share| share.colour(theme)),
                    );
                    continue;
                }
                (None, Some(share)) => self.frame.fill(area, share),
                (None, None) => area.positions().for_each(|at| self.frame.put(at, " ", bare)),
            }
            let is_plain = tile.sign == '.' || self.goal_owner(tile.sign.to_ascii_uppercase()).is_some();
            // Choose a corner for the tile's sign (its character in the map), so that the sign does not touch the
            // number of the next tile. A tall tile uses its bottom right corner. A tile with few rows uses its top
            // right corner, because a walker's path may be drawn in its bottom row.
            let corner = if area.height > 3 {
                Rect::new(area.right() - 1, area.bottom() - 1, 1, 1)
            } else {
                Rect::new(area.right() - 1 - u16::from(area.width > 5), area.y, 1, 1)
            };
            if share.is_none() || (!is_plain && area.width > 1) {
                let (sign, ink) = if is_plain { ('·', Ink::Faint) } else { (tile.sign, Ink::Plain) };
                self.frame.write_over(corner, &sign.to_string(), ink);
            }
            if let Some((overlay, reached)) = overlay.as_ref().zip(*reached) {
                let (new, value) = (if reached.is_new { "+" } else { "" }, overlay.in_words(None, reached.value));
                let text = format!("{new}{}{value}", word.as_deref().unwrap_or_default());
                let fits = width(&text) < area.width.into() && (area.height > 1 || theme.uses_colour_fills());
                let style = share
                    .filter(|_| theme.uses_colour_fills())
                    .map_or(theme.style(Ink::Strong), |share| theme.value_style(share));
                self.numbers.push((area, if fits { text } else { new.to_owned() }, style));
            }
        }
        let (overlay, ends) = overlay.zip(ends)?;
        self.frame.colour_legend(inside, &ends.map(|end| overlay.in_words(None, end)));
        Some(TileLegend::of(&overlay, map))
    }
}
