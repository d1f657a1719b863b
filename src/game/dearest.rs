//! A bound on what a path without repeats can cost a player. It bounds every sum that the solvers form.

use super::components::Components;
use super::cost::Cost;
use super::graph::{Graph, GraphBuilder};
use super::ids::{MoveId, NodeId, NodeMap};
use super::player::Player;

/// A path could cost more than is allowed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Overflow {
    /// The move that adds most to the sum that went over.
    pub at: MoveId,
}

impl GraphBuilder {
    pub fn finish(self, start: NodeId) -> Result<Graph, Overflow> {
        let graph = self.into_graph(start);
        check_dearest_path(&graph, Cost::MOST).map(|()| graph)
    }
}

/// Whether no path without repeats can cost anyone more than `most`.
pub(crate) fn check_dearest_path(graph: &Graph, most: Cost) -> Result<(), Overflow> {
    let is_plainly_cheap = |player| {
        let dearest = graph.all_moves().map(|mv| graph.cost(mv, player)).max().and_then(Cost::units).unwrap_or(0);
        Cost::new(dearest.saturating_mul(graph.node_count() as u64)).is_some_and(|bound| bound <= most)
    };
    let doubtful: Vec<Player> = graph.players().iter().filter(|&player| !is_plainly_cheap(player)).collect();
    if doubtful.is_empty() {
        return Ok(());
    }
    let components = Components::of(graph);
    doubtful.into_iter().try_for_each(|player| check_components(graph, &components, player, most))
}

/// Inside a strongly connected component a path leaves each node at most once, and it leaves the component once.
/// Each component comes after all that it leads to, so a move whose head has no bound yet stays inside.
fn check_components(graph: &Graph, components: &Components, player: Player, most: Cost) -> Result<(), Overflow> {
    let mut bounds: NodeMap<Option<Sum>> = NodeMap::filled(graph.node_count(), None);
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

/// A sum of moves' costs, with the dearest of those moves.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Sum {
    total: Cost,
    dearest: Option<(Cost, MoveId)>,
}

impl Sum {
    fn with(self, cost: Cost, mv: MoveId) -> Self {
        Self { total: self.total + cost, dearest: self.dearest.max(Some((cost, mv))) }
    }

    fn within(self, most: Cost) -> Result<Self, Overflow> {
        self.dearest.filter(|_| self.total > most).map_or(Ok(self), |(_, at)| Err(Overflow { at }))
    }
}
