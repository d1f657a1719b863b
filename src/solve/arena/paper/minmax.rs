//! The minmax value of every node of a product: the least K whose attractor holds it.

use rustc_hash::FxHashMap;

use super::growing::GrowingAttractor;
use super::product::{Predecessors, Product};
use crate::game::{Cost, NodeId, NodeMap};
use crate::solve::arena::direct::search::least_regret;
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
    let value = |node| Ok((node, least_regret(view, product.position(node), control)?.regret));
    product.nodes().filter(|&node| product.is_cut(view, node)).map(value).collect()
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
    for node in product.nodes().filter(|_| view.counts_on_arrival()) {
        if values[node] > Cost::ZERO {
            values[node] = least_regret(view, product.position(node), control)?.regret;
        }
    }
    Ok(values)
}
