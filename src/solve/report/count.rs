//! How many strategies a stage leaves a player.

use crate::game::{Components, NodeMap, Player};
use crate::solve::arena::stage::graph::Stage;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Count {
    Exactly(u128),
    /// Finite, but more than 10^38.
    Vast,
    /// Infinitely many.
    Unlimited,
}

impl Stage {
    /// How many different ways a player has to play against the opponent's survivors, on a stage after the first.
    pub fn strategies(&self, player: Player) -> Count {
        let graph = &self.graph;
        let mut counts = NodeMap::filled(graph.node_count(), Count::Exactly(1));
        // Components come after all that they lead to.
        for nodes in Components::of(graph).iter() {
            let below = |node| graph.moves(node).map(|mv| counts[graph.head(mv)]);
            let first = nodes[0];
            let count = if nodes.len() > 1 || graph.moves(first).any(|mv| graph.head(mv) == first) {
                // A choice on a loop, or after one, can depend on the number of rounds.
                let is_open =
                    |&node| graph.has_choice(node, player) || below(node).any(|count| count != Count::Exactly(1));
                if nodes.iter().any(is_open) { Count::Unlimited } else { Count::Exactly(1) }
            } else if graph.has_choice(first, player) {
                below(first).fold(Count::Exactly(0), |sum, count| sum.combined(count, u128::checked_add))
            } else {
                below(first).fold(Count::Exactly(1), |product, count| product.combined(count, u128::checked_mul))
            };
            for &node in nodes {
                counts[node] = count;
            }
        }
        counts[graph.start()]
    }
}

impl Count {
    fn combined(self, other: Self, combine: fn(u128, u128) -> Option<u128>) -> Self {
        match (self, other) {
            (Self::Exactly(first), Self::Exactly(second)) => combine(first, second).map_or(Self::Vast, Self::Exactly),
            (Self::Unlimited, _) | (_, Self::Unlimited) => Self::Unlimited,
            _ => Self::Vast,
        }
    }
}
