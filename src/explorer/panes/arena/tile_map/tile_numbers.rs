//! Finds the number to show on each tile of a map, and the text that explains those numbers.
//!
//! A *map* is a game on a grid of tiles, and a *walker* is a player who moves over those tiles. The numbers come from a
//! `ValueOverlay`, which holds the values that the solver has found so far for one player. Both the Arena pane and its
//! exported picture use this module.
//!
//! The solver works in passes, called *ranks*. Each rank finds every player's regret, and then deletes the worse
//! strategies.

use crate::explain::steps::{OverlayKind, OverlayValue, ValueOverlay};
use crate::game::text::shorten;
use crate::game::{NodeId, Players, TileId, TileMap};

/// The explanation of the numbers on the tiles, in two lengths.
pub(super) struct TileLegend {
    /// A few words for the pane's footer.
    pub note: String,
    /// Full sentences for the text under the map.
    pub explanation: String,
}

impl TileLegend {
    pub fn of(overlay: &ValueOverlay, map: &TileMap) -> Self {
        let (name, player_name) = (overlay.name(), shorten(&overlay.study.player_name(), 12));
        let others = match map.walkers {
            _ if overlay.study.rank > 1 => " in the surviving plays",
            Players::ONE => "",
            _ => ", given where the others stand now",
        };
        let explanation = match overlay.kind {
            OverlayKind::Best | OverlayKind::Worst => {
                format!("Each number is {name} from that tile{others}. It is not the price of a step.")
            }
            OverlayKind::Value => {
                format!(
                    "Each number is the lowest value in the attractor with {player_name} on that tile. It is not a price."
                )
            }
            OverlayKind::Layer => format!("Each W is the attractor's first layer that has {player_name} on that tile."),
        };
        Self { note: format!("numbers: {name} from each tile"), explanation }
    }
}

/// Returns one value for each tile. The values in `overlay` belong to one player, and each tile gets the value for the
/// case that this player stands on it.
///
/// At rank 1, the other players stay on the tiles that they have in `node`. At later ranks, `node` is ignored.
pub(super) fn tile_values(overlay: &ValueOverlay, map: &TileMap, node: NodeId) -> Vec<Option<OverlayValue>> {
    let (walker, count) = (overlay.study.view.player, map.tiles.len());
    // A node of the game says where every player stands. After rank 1, many nodes are deleted. If we kept the other
    // players on fixed tiles, most tiles would have no node left, and so no number. Instead, each tile gets the best
    // value among all the remaining nodes in which this player stands on that tile.
    if overlay.study.rank > 1 {
        overlay.by_group(count, |node| map.states[node].tile(walker).map(TileId::index))
    } else {
        (0..count).map(|tile| overlay.at(map.node_with_walker_at(node, walker, TileId::new(tile))?)).collect()
    }
}
