//! Checks that no path through a graph is so expensive that the solver's sums could overflow.
//!
//! Every graph passes this check in `GraphBuilder::finish`. Only paths that repeat no node are considered, because
//! their cost bounds every sum that the solvers form. The check uses an upper bound that takes linear time to find, so
//! it can reject a graph whose paths are all within the limit.

use super::components::Components;
use super::graph::{Graph, GraphBuilder};
use super::ids::{MoveId, NodeId, NodeMap};
use crate::game::numbers::cost::Cost;
use crate::game::players::player::Player;

/// The error for a graph in which a path could cost more than the limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct CostOverflow {
    /// The most expensive move in the sum that exceeded the limit.
    pub at: MoveId,
}

impl GraphBuilder {
    /// Returns the finished graph, or an error if a path could cost more than `Cost::MAX_PATH`.
    pub fn finish(self, start: NodeId) -> Result<Graph, CostOverflow> {
        let graph = self.into_graph(start);
        check_path_costs(&graph, Cost::MAX_PATH).map(|()| graph)
    }
}

/// Checks that no path without repeated nodes can cost any player more than `most`.
pub(crate) fn check_path_costs(graph: &Graph, most: Cost) -> Result<(), CostOverflow> {
    // Most graphs pass this quick test: the most expensive move, times the number of nodes, is within the limit.
    let is_plainly_cheap = |player| {
        let max_cost = graph.all_moves().map(|mv| graph.cost(mv, player)).max().and_then(Cost::units).unwrap_or(0);
        Cost::new(max_cost.saturating_mul(graph.node_count() as u64)).is_some_and(|bound| bound <= most)
    };
    let doubtful: Vec<Player> = graph.players().iter().filter(|&player| !is_plainly_cheap(player)).collect();
    if doubtful.is_empty() {
        return Ok(());
    }
    let components = Components::of(graph);
    doubtful.into_iter().try_for_each(|player| check_components(graph, &components, player, most))
}

/// Checks one player's costs, by finding an upper bound for the paths from each strongly connected component.
///
/// A path makes at most one move from each node of a component, and leaves the component at most once. So the bound
/// adds up each node's most expensive move inside the component, and the most expensive way out.
///
/// Each component comes after all the components that it leads to. So a move stays inside the current component exactly
/// if the node that it enters has no bound yet.
fn check_components(graph: &Graph, components: &Components, player: Player, most: Cost) -> Result<(), CostOverflow> {
    let mut bounds: NodeMap<Option<CostSum>> = NodeMap::filled(graph.node_count(), None);
    for component in components.iter() {
        let moves = component.iter().flat_map(|&node| graph.moves(node));
        let exits = moves.filter_map(|mv| Some(bounds[graph.head(mv)]?.with(graph.cost(mv, player), mv)));
        let mut sum = exits.max().unwrap_or_default().within(most)?;
        for &node in component {
            let staying = graph.moves(node).filter(|&mv| bounds[graph.head(mv)].is_none());
            if let Some((cost, mv)) = staying.map(|mv| (graph.cost(mv, player), mv)).max() {
                sum = sum.with(cost, mv).within(most)?;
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

    /// Returns this sum, or an error if the sum is above `most`.
    fn within(self, most: Cost) -> Result<Self, CostOverflow> {
        self.most_expensive.filter(|_| self.total > most).map_or(Ok(self), |(_, at)| Err(CostOverflow { at }))
    }
}
