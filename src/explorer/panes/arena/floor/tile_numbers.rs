//! The numbers that the work in progress puts on a map's tiles.

use crate::explain::steps::{Front, Measure, Reached};
use crate::game::text::shorten;
use crate::game::{CellId, Floor, NodeId, Players};

/// What the numbers on the tiles are.
pub(super) struct TileNumbers {
    /// In a few words, for the footer.
    pub note: String,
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

/// Returns the number of each tile, for the walker whose work it is. The others stand where they do at `node`.
pub(super) fn tile_values(front: &Front, floor: &Floor, node: NodeId) -> Vec<Option<Reached>> {
    let (walker, count) = (front.study.view.player, floor.tiles.len());
    // After rank 1 hardly a node survives with the others held still, so a tile shows the best of all that do.
    if front.study.rank > 1 {
        front.by_group(count, |node| floor.stances[node].cell(walker).map(CellId::index))
    } else {
        (0..count).map(|tile| front.at(floor.moved(node, walker, CellId::new(tile))?)).collect()
    }
}
