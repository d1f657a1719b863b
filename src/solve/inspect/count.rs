//! Counts the strategies that a player has left after the solver has deleted the worse strategies.
//!
//! The count uses a `Stage`. That is a graph whose paths are the *plays* (complete runs of the game) that the remaining
//! strategies allow.

use crate::game::{Components, NodeMap, Player};
use crate::solve::arena::stage::graph::Stage;

/// A number of strategies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StrategyCount {
    Exactly(u128),
    /// A finite number that is too large for a `u128`, and so is above 10^38.
    TooLarge,
    /// Infinitely many.
    Infinite,
}

impl Stage {
    /// Returns the number of different ways in which the player can play against the other players' remaining
    /// strategies.
    ///
    /// This stage must be the result of at least one pass of deletions. It must not be the game's original graph.
    ///
    /// The function computes a number of strategies for each node, working backward from the ends of the plays. This
    /// takes linear time.
    ///
    /// - At her own node, the player picks one move. So the numbers of the next nodes are added.
    /// - At another player's node, she needs a plan for every move. So the numbers of the next nodes are multiplied.
    pub fn count_strategies(&self, player: Player) -> StrategyCount {
        let graph = &self.graph;
        let mut counts = NodeMap::filled(graph.node_count(), StrategyCount::Exactly(1));
        // The strongly connected components are listed from the ends of the plays backward. So the nodes that follow a
        // component already have their counts.
        for nodes in Components::of(graph).iter() {
            let successor_counts = |node| graph.moves(node).map(|mv| counts[graph.head(mv)]);
            let first = nodes[0];
            let count = if nodes.len() > 1 || graph.moves(first).any(|mv| graph.head(mv) == first) {
                // In this case, the component contains a loop. Suppose that the player has a choice on the loop or
                // after it. Her choice can depend on how often the play has gone around the loop, so she has infinitely
                // many strategies.
                let has_choice_ahead = |&node| {
                    graph.has_choice(node, player)
                        || successor_counts(node).any(|count| count != StrategyCount::Exactly(1))
                };
                if nodes.iter().any(has_choice_ahead) { StrategyCount::Infinite } else { StrategyCount::Exactly(1) }
            } else if graph.has_choice(first, player) {
                successor_counts(first)
                    .fold(StrategyCount::Exactly(0), |sum, count| sum.combined(count, u128::checked_add))
            } else {
                successor_counts(first)
                    .fold(StrategyCount::Exactly(1), |product, count| product.combined(count, u128::checked_mul))
            };
            for &node in nodes {
                counts[node] = count;
            }
        }
        counts[graph.start()]
    }
}

impl StrategyCount {
    fn combined(self, other: Self, combine: fn(u128, u128) -> Option<u128>) -> Self {
        match (self, other) {
            (Self::Exactly(first), Self::Exactly(second)) => {
                combine(first, second).map_or(Self::TooLarge, Self::Exactly)
            }
            (Self::Infinite, _) | (_, Self::Infinite) => Self::Infinite,
            _ => Self::TooLarge,
        }
    }
}
