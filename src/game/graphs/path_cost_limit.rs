//! Checks that no path through a graph is so expensive that the solver's sums could overflow.
//!
//! `GraphBuilder::finish` makes this check for every graph. The check considers only paths that visit no node twice.
//! That is enough, because every sum that the solver calculates has an upper bound that depends on the costs of those
//! paths.
//!
//! To run in linear time, the check uses an estimate that can be too high. So it may reject a graph that is in fact
//! safe.

use super::components::Components;
use super::graph::{Graph, GraphBuilder};
use super::ids::{MoveId, NodeId, NodeMap};
use crate::game::numbers::cost::Cost;
use crate::game::players::player::Player;

/// The error for a graph in which a path could cost more than is allowed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct CostOverflow {
    /// The move that the error message should point to. It is the most expensive move in the sum that was too high.
    pub at: MoveId,
}

impl GraphBuilder {
    /// Returns the finished graph, or an error if a path could cost more than `Cost::MAX_PATH`.
    pub fn finish(self, start: NodeId) -> Result<Graph, CostOverflow> {
        let graph = self.into_graph(start);
        check_path_costs(&graph, Cost::MAX_PATH).map(|()| graph)
    }
}

/// Checks that every path costs each player at most `max_path_cost`. Paths that repeat a node are ignored.
pub(crate) fn check_path_costs(graph: &Graph, max_path_cost: Cost) -> Result<(), CostOverflow> {
    // Most graphs pass this quick test: the most expensive move, times the number of nodes, is within the limit.
    let passes_quick_test = |player| {
        let max_cost = graph.all_moves().map(|mv| graph.cost(mv, player)).max().and_then(Cost::units).unwrap_or(0);
        Cost::new(max_cost.saturating_mul(graph.node_count() as u64)).is_some_and(|bound| bound <= max_path_cost)
    };
    let players_to_check: Vec<Player> = graph.players().iter().filter(|&player| !passes_quick_test(player)).collect();
    if players_to_check.is_empty() {
        return Ok(());
    }
    let components = Components::of(graph);
    players_to_check.into_iter().try_for_each(|player| check_components(graph, &components, player, max_path_cost))
}

/// Checks the path costs of one player.
///
/// A *component* is a largest set of nodes that can all reach each other (a strongly connected component). For each
/// component, the function finds an upper bound on the cost of the paths that start in it.
///
/// A path that repeats no node makes at most one move from each node. After it leaves a component, it cannot return. So
/// the bound is the sum of two parts:
///
/// - For each node of the component, the cost of its most expensive move that stays in the component.
/// - The highest cost of leaving the component. This is the cost of the move that leaves, plus the bound of the node
///   that it leads to.
///
/// The components are handled backward, from the ends of the graph. So `bounds` tells the two kinds of move apart. A
/// move that leaves the current component leads to a node that has a bound. A move that stays inside leads to a node
/// that has no bound yet.
fn check_components(
    graph: &Graph,
    components: &Components,
    player: Player,
    max_path_cost: Cost,
) -> Result<(), CostOverflow> {
    let mut bounds: NodeMap<Option<CostSum>> = NodeMap::filled(graph.node_count(), None);
    for component in components.iter() {
        let moves = component.iter().flat_map(|&node| graph.moves(node));
        let exits = moves.filter_map(|mv| Some(bounds[graph.head(mv)]?.with(graph.cost(mv, player), mv)));
        let mut sum = exits.max().unwrap_or_default().within(max_path_cost)?;
        for &node in component {
            let staying = graph.moves(node).filter(|&mv| bounds[graph.head(mv)].is_none());
            if let Some((cost, mv)) = staying.map(|mv| (graph.cost(mv, player), mv)).max() {
                sum = sum.with(cost, mv).within(max_path_cost)?;
            }
        }
        for &node in component {
            bounds[node] = Some(sum);
        }
    }
    Ok(())
}

/// A sum of the costs of some moves. It remembers the most expensive move, so that an error can point to that move.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct CostSum {
    total: Cost,
    most_expensive: Option<(Cost, MoveId)>,
}

impl CostSum {
    fn with(self, cost: Cost, mv: MoveId) -> Self {
        Self { total: self.total + cost, most_expensive: self.most_expensive.max(Some((cost, mv))) }
    }

    /// Returns this sum, or an error if the sum is above `max_path_cost`.
    fn within(self, max_path_cost: Cost) -> Result<Self, CostOverflow> {
        self.most_expensive.filter(|_| self.total > max_path_cost).map_or(Ok(self), |(_, at)| Err(CostOverflow { at }))
    }
}
