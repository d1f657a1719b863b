//! A generated knapsack read back from its arena, and the textbook table that solves it.

use regret::{Arena, Player};

pub struct Knapsack {
    capacity: usize,
    /// Each item's weight and worth.
    items: Vec<(usize, u64)>,
}

impl Knapsack {
    pub fn of(arena: &Arena) -> Self {
        let cost = |mv, player| arena.amount(mv, player).to_string().parse::<u64>().expect("generated costs are whole");
        let moves: Vec<_> = arena.nodes().skip(3).flat_map(|node| arena.moves(node)).collect();
        let item = |pair: &[_]| {
            (usize::try_from(cost(pair[0], Player::One)).expect("it is small"), cost(pair[1], Player::Two))
        };
        let mut items: Vec<_> = moves.chunks(2).map(item).collect();
        // The last is the construction's own.
        items.pop();
        Self { capacity: items.iter().map(|item| item.0).sum::<usize>() / 2, items }
    }

    pub fn optimum(&self) -> u64 {
        let mut best = vec![0; self.capacity + 1];
        for &(weight, worth) in &self.items {
            for room in (weight..=self.capacity).rev() {
                best[room] = best[room].max(best[room - weight] + worth);
            }
        }
        best[self.capacity]
    }
}
