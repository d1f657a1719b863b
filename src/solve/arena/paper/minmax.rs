//! Finds the *minmax value* of every node of a product. This value is the least regret that the player can guarantee
//! from the node.
//!
//! The *product* is a version of the game graph whose nodes also store how much the player has paid. If the game has a
//! loop, this amount can grow forever, so the full product would be infinite. To keep it finite, no moves are added
//! from a node where the player has paid more than a limit. Such a node is a *cut node*.
//!
//! First the module `direct`, which needs no product, finds the values of the cut nodes. Then a `GrowingAttractor`
//! finds all other values. It works backward from the cut nodes and from the *targets*, which are the nodes that the
//! player wants to reach.

use rustc_hash::FxHashMap;

use super::growing::GrowingAttractor;
use super::product::{Predecessors, Product};
use crate::game::{Cost, NodeId, NodeMap};
use crate::solve::arena::direct::batch::least_regrets;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

/// Returns, for each node, whether it can reach a cut node.
///
/// The module `binary_search` gives every cut node the value ∞ instead of its exact value. So its result may be too
/// high for any node that can reach a cut node.
pub(crate) fn can_reach_cut(view: &Viewpoint, product: &Product, predecessors: &Predecessors) -> NodeMap<bool> {
    let mut reaches_cut = NodeMap::filled(product.node_count(), false);
    let mut pending: Vec<NodeId> = product.nodes().filter(|&node| product.is_cut(view, node)).collect();
    while let Some(node) = pending.pop() {
        if !std::mem::replace(&mut reaches_cut[node], true) {
            pending.extend(predecessors.of(node).iter().map(|&(tail, _)| tail));
        }
    }
    reaches_cut
}

/// Returns the exact minmax value of each cut node.
pub(crate) fn cut_values(
    view: &Viewpoint,
    product: &Product,
    control: &Control,
) -> Result<FxHashMap<NodeId, Cost>, Limit> {
    exact_values(view, product, product.nodes().filter(|&node| product.is_cut(view, node)).collect(), control)
}

/// Returns the minmax values of the given nodes. The module `direct` computes them on the game graph, so cut nodes do
/// not affect them.
fn exact_values(
    view: &Viewpoint,
    product: &Product,
    nodes: Vec<NodeId>,
    control: &Control,
) -> Result<FxHashMap<NodeId, Cost>, Limit> {
    let positions: Vec<_> = nodes.iter().map(|&node| product.position(node)).collect();
    Ok(nodes.into_iter().zip(least_regrets(view, &positions, control)?).collect())
}

/// Returns the exact minmax value of every node. `cut_values` holds the values of the cut nodes.
pub(crate) fn minmax_values(
    view: &Viewpoint,
    product: &Product,
    predecessors: &Predecessors,
    cut_values: &FxHashMap<NodeId, Cost>,
    control: &Control,
) -> Result<NodeMap<Cost>, Limit> {
    let mut attractor = GrowingAttractor::new(view, product, cut_values);
    while attractor.join_next(predecessors).is_some() {}
    let mut values = attractor.values();
    // `GrowingAttractor` assumes that the other players may repeat a loop forever. But if `view.trusts_anyone()` is
    // true, this player may assume that some of them do reach their targets. In that case, any value above 0 may be too
    // high. So compute those values again with `exact_values`.
    let doubtful = product.nodes().filter(|&node| view.trusts_anyone() && values[node] > Cost::ZERO).collect();
    for (node, value) in exact_values(view, product, doubtful, control)? {
        values[node] = value;
    }
    Ok(values)
}
