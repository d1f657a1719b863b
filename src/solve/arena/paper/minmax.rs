//! Finds the exact minmax value of every node of a product: the least regret that the player can guarantee from it.
//!
//! The product is a graph whose nodes are (node, amount paid, best alternative). To stay finite, it stops at *cut
//! nodes*, where the player has paid too much. The direct engine finds the values of the cut nodes, and a
//! `GrowingAttractor` finds the rest.

use rustc_hash::FxHashMap;

use super::growing::GrowingAttractor;
use super::product::{Predecessors, Product};
use crate::game::{Cost, NodeId, NodeMap};
use crate::solve::arena::direct::batch::least_regrets;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

/// Returns, for each node, whether it can reach a cut node. The binary search treats a cut node as lost, so it may give
/// such nodes too high a value.
pub(crate) fn can_reach_cut(view: &Viewpoint, product: &Product, predecessors: &Predecessors) -> NodeMap<bool> {
    let mut near = NodeMap::filled(product.node_count(), false);
    let mut pending: Vec<NodeId> = product.nodes().filter(|&node| product.is_cut(view, node)).collect();
    while let Some(node) = pending.pop() {
        if !std::mem::replace(&mut near[node], true) {
            pending.extend(predecessors.of(node).iter().map(|&(tail, _)| tail));
        }
    }
    near
}

/// Returns the exact minmax value of each cut node, which the direct engine finds without the product.
pub(crate) fn cut_values(
    view: &Viewpoint,
    product: &Product,
    control: &Control,
) -> Result<FxHashMap<NodeId, Cost>, Limit> {
    exact_values(view, product, product.nodes().filter(|&node| product.is_cut(view, node)).collect(), control)
}

/// Returns the minmax values of the given nodes, found by the direct engine.
fn exact_values(
    view: &Viewpoint,
    product: &Product,
    nodes: Vec<NodeId>,
    control: &Control,
) -> Result<FxHashMap<NodeId, Cost>, Limit> {
    let positions: Vec<_> = nodes.iter().map(|&node| product.position(node)).collect();
    Ok(nodes.into_iter().zip(least_regrets(view, &positions, control)?).collect())
}

/// Returns the exact minmax value of every node, from one growing attractor.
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
    // An attractor treats every loop as lost. So its values can be too high if the player may assume that a loop ends.
    let doubtful = product.nodes().filter(|&node| view.trusts_anyone() && values[node] > Cost::ZERO).collect();
    for (node, value) in exact_values(view, product, doubtful, control)? {
        values[node] = value;
    }
    Ok(values)
}
