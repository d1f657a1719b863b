//! Finds the number to show on each tile of a map, and the text that explains those numbers.
//!
//! The numbers come from a `Front`, which holds the values that one player's calculation has found so far. Both the
//! pane and its exported picture use this module.

use crate::explain::steps::{Front, Measure, Reached};
use crate::game::text::shorten;
use crate::game::{CellId, Floor, NodeId, Players};

/// The explanation of the numbers on the tiles, in two lengths.
pub(super) struct TileNumbers {
    /// A few words for the pane's footer.
    pub note: String,
    /// Full sentences for the text under the map.
    pub explanation: String,
}

impl TileNumbers {
    pub fn of(front: &Front, floor: &Floor) -> Self {
        let (name, me) = (front.name(), shorten(&front.study.me(), 12));
        let others = match floor.walkers {
            _ if front.study.rank > 1 => " in the surviving plays",
            Players::ONE => "",
            _ => ", given where the others stand now",
        };
        let explanation = match front.measure {
            Measure::Best | Measure::Worst => {
                format!("Each number is {name} from that tile{others}. It is not the price of a step.")
            }
            Measure::Value => {
                format!("Each number is the lowest value in the attractor with {me} on that tile. It is not a price.")
            }
            Measure::Layer => format!("Each W is the attractor's first layer that has {me} on that tile."),
        };
        Self { note: format!("numbers: {name} from each tile"), explanation }
    }
}

/// Returns the value of each tile for the player whom `front` belongs to, with that player standing on the tile.
///
/// At rank 1, the other players stay where they are at `node`. At later ranks, their positions are ignored.
pub(super) fn tile_values(front: &Front, floor: &Floor, node: NodeId) -> Vec<Option<Reached>> {
    let (walker, count) = (front.study.view.player, floor.tiles.len());
    // After rank 1, few nodes survive with the other players in fixed positions. So each tile shows the best value of
    // all the surviving nodes that have this player on the tile.
    if front.study.rank > 1 {
        front.by_group(count, |node| floor.stances[node].cell(walker).map(CellId::index))
    } else {
        (0..count).map(|tile| front.at(floor.moved(node, walker, CellId::new(tile))?)).collect()
    }
}
