//! The minmax value of every node of a product: the least K whose attractor holds it.

use rustc_hash::FxHashMap;

use super::growing::GrowingAttractor;
use super::product::{Predecessors, Product};
use crate::game::{Cost, NodeId, NodeMap};
use crate::solve::arena::direct::batch::least_regrets;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

/// The nodes that can reach a cut node. The attractors may overstate their values.
pub(crate) fn near_cut(view: &Viewpoint, product: &Product, predecessors: &Predecessors) -> NodeMap<bool> {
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
    // An attractor counts every loop as lost, so it overstates the values of a player who can wait for a loop to end.
    let doubtful = product.nodes().filter(|&node| view.counts_on_arrival() && values[node] > Cost::ZERO).collect();
    for (node, value) in exact_values(view, product, doubtful, control)? {
        values[node] = value;
    }
    Ok(values)
}
