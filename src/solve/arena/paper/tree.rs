//! Solves a game on a tree in linear time: finds the regrets, and then deletes the moves that no optimal strategy
//! makes. The method comes from the research paper behind this program.
//!
//! **Input:** a game graph (a `Stage`) that is a tree. **Output:** each player's regret and strategy, and the tree that
//! remains after the deletion.
//!
//! **Method:** three passes for each player.
//!
//! 1. From the leaves to the root, find each node's *best case*. This is the least that the player pays from that node
//!    if the other players help her.
//! 2. From the root to the leaves, find the amount paid so far and the best alternative. The *best alternative* is the
//!    least total that the player could have paid by changing one of her earlier moves.
//! 3. From the leaves to the root, find each node's *minmax value*: the least regret that she can guarantee from there.
//!
//! **Why it is right:** only one path leads to each node of a tree. So each node has one amount paid and one best
//! alternative. At a *target*, which is a node where the player stops paying, her regret is the amount paid minus the
//! best alternative. If that difference is negative, the regret is 0.
//!
//! **Cost:** O(nodes) for each player.

use std::sync::Arc;

use crate::game::{Cost, Graph, NodeId, NodeMap, PerPlayer, Player};
use crate::solve::arena::stage::graph::{Stage, StageBuilder};
use crate::solve::arena::strategy::Plan;
use crate::solve::control::{Control, Limit};

/// Returns the reachable nodes with each parent before its children, or `None` if they do not form a tree.
pub(crate) fn tree_order(graph: &Graph) -> Option<Vec<NodeId>> {
    let mut seen = NodeMap::filled(graph.node_count(), false);
    seen[graph.start()] = true;
    let mut order = Vec::with_capacity(graph.node_count());
    order.push(graph.start());
    let mut next = 0;
    while let Some(&node) = order.get(next) {
        next += 1;
        for head in graph.moves(node).map(|mv| graph.head(mv)) {
            if std::mem::replace(&mut seen[head], true) {
                return None;
            }
            order.push(head);
        }
    }
    Some(order)
}

/// One player's solution of a tree: the minmax value of each node, her regret, and an optimal strategy.
pub(crate) struct TreeMinmax {
    values: NodeMap<Cost>,
    pub regret: Cost,
    pub plan: Arc<Plan>,
}

impl TreeMinmax {
    /// Solves the tree for one player. `order` must come from [`tree_order`].
    pub fn new(stage: &Arc<Stage>, order: &[NodeId], player: Player) -> Self {
        let graph = &*stage.graph;
        let move_best_case = |best: &NodeMap<Cost>, mv| graph.cost(mv, player) + best[graph.head(mv)];
        let mut best = NodeMap::filled(graph.node_count(), Cost::ZERO);
        for &node in order.iter().rev().filter(|&&node| !graph.is_target(node, player)) {
            best[node] = graph.moves(node).map(|mv| move_best_case(&best, mv)).min().unwrap_or(Cost::INFINITE);
        }

        // Pass 1 is done. Passes 2 and 3 each reuse an array, to save memory.
        //
        // Pass 2 turns `best` into `paid`, one node at a time. An entry of `paid` still holds the node's best case
        // until the loop visits the node's parent. So `move_best_case(&paid, mv)` reads a best case, and not an amount
        // paid.
        //
        // Pass 3 turns `alternatives` into `values` in a similar way.
        let mut alternatives = NodeMap::filled(graph.node_count(), Cost::INFINITE);
        let mut paid = best;
        paid[graph.start()] = Cost::ZERO;
        for &node in order {
            let (mut lowest, mut second_lowest) = (Cost::INFINITE, Cost::INFINITE);
            if graph.owner(node) == player {
                for value in graph.moves(node).map(|mv| move_best_case(&paid, mv)) {
                    second_lowest = second_lowest.min(lowest.max(value));
                    lowest = lowest.min(value);
                }
            }
            for mv in graph.moves(node) {
                let alternative = if move_best_case(&paid, mv) == lowest { second_lowest } else { lowest };
                alternatives[graph.head(mv)] = alternatives[node].min(paid[node] + alternative);
                paid[graph.head(mv)] = paid[node] + graph.cost(mv, player);
            }
        }

        let mut values = alternatives;
        let mut choices = NodeMap::filled(graph.node_count(), None);
        for &node in order.iter().rev() {
            let options = graph.moves(node).map(|mv| (values[graph.head(mv)], mv));
            values[node] = if graph.is_target(node, player) {
                paid[node].excess_over(values[node])
            } else if graph.owner(node) == player {
                let choice = options.min();
                choices[node] = choice.map(|(_, mv)| stage.move_origin(mv));
                choice.map_or(Cost::INFINITE, |(value, _)| value)
            } else {
                options.map(|(value, _)| value).max().unwrap_or(Cost::INFINITE)
            };
        }
        Self {
            regret: values[graph.start()],
            values,
            plan: Arc::new(Plan { player, stage: Arc::clone(stage), choices }),
        }
    }
}

/// Builds the tree that remains after the deletion. A player's move is deleted if it leads to a node whose minmax value
/// is above her regret.
pub(crate) fn delete(stage: &Stage, minmax: &PerPlayer<TreeMinmax>, control: &Control) -> Result<Stage, Limit> {
    let graph = &*stage.graph;
    let mut kept = vec![(graph.start(), graph.kind(graph.start()).target)];
    let mut builder = StageBuilder::default();
    let mut next = 0;
    while let Some(&(node, arrived)) = kept.get(next) {
        control.tick(next)?;
        control.check_size(builder.size(), "the tree of surviving plays")?;
        next += 1;
        builder.add_node(stage, node, arrived);
        let mover = graph.owner(node);
        for mv in graph.moves(node).filter(|_| !arrived.is_everyone()) {
            let head = graph.head(mv);
            if arrived[mover] || minmax[mover].values[head] <= minmax[mover].regret {
                builder.add_move(stage, mv, NodeId::new(kept.len()));
                kept.push((head, arrived.union(graph.kind(head).target)));
            }
        }
    }
    Ok(builder.finish()?)
}
