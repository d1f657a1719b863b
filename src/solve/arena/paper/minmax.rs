//! The minmax value of every node of a product: the least K whose attractor holds it.

use itertools::Itertools;

use super::attractor::Attractor;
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

/// One attractor grows as the targets are let in by rising ν. Values that it may overstate, through the bound or
/// through a loop that she can outwait, come from the direct engine, so all are exact.
pub(crate) fn minmax_values(
    view: &Viewpoint,
    product: &Product,
    predecessors: &Predecessors,
    control: &Control,
) -> Result<NodeMap<Cost>, Limit> {
    let mut values = NodeMap::filled(product.node_count(), Cost::INFINITE);
    let mut attractor = Attractor::new(view, product, Cost::ZERO);
    let targets = product.nodes().filter_map(|node| Some((product.final_regret(view, node)?, node)));
    for (regret, group) in &targets.sorted_unstable().chunk_by(|&(regret, _)| regret) {
        attractor.admit(group.map(|(_, node)| node));
        loop {
            for &node in attractor.newest() {
                values[node] = regret;
            }
            if !attractor.grow(predecessors) {
                break;
            }
        }
    }
    let near = near_cut(view, product, predecessors);
    for node in product.nodes() {
        if (near[node] || view.counts_on_arrival()) && values[node] > Cost::ZERO {
            values[node] = least_regret(view, product.position(node), control)?.regret;
        }
    }
    Ok(values)
}
