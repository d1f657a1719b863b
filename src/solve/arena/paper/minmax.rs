//! Finds the *minmax value* of every node of a product. That is the least regret that the player can guarantee from the
//! node.
//!
//! The *product* is a version of the game graph whose nodes also store how much the player has paid. A loop could make
//! it infinite. So it stops at *cut nodes*, where she has already paid too much.
//!
//! The module `direct` finds the values of the cut nodes. A `GrowingAttractor` then works backward from the targets and
//! the cut nodes, and finds all other values.

use rustc_hash::FxHashMap;

use super::growing::GrowingAttractor;
use super::product::{Predecessors, Product};
use crate::game::{Cost, NodeId, NodeMap};
use crate::solve::arena::direct::batch::least_regrets;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

/// Returns, for each node, whether it can reach a cut node.
///
/// The module `binary_search` uses a simpler method, which gives a cut node the value ∞. That method may overestimate
/// the values of these nodes.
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
    // `GrowingAttractor` assumes that the other players may repeat a loop forever. But this player may trust them to
    // reach their targets. The values above can then be too high, so compute them again.
    let doubtful = product.nodes().filter(|&node| view.trusts_anyone() && values[node] > Cost::ZERO).collect();
    for (node, value) in exact_values(view, product, doubtful, control)? {
        values[node] = value;
    }
    Ok(values)
}
