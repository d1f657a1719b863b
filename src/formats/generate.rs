//! Seeded families of arenas, for benchmarks and experiments.

use fastrand::Rng;

use super::common::{Draft, Edge, Price, Problem, Problems, ReadError, Rigour, Span, Word};
use crate::game::{About, Arena, Exact, NodeId, Player, Players, Sense};

/// A family of arenas. In all of them the players have the same targets, and Player 1 can force her arrival.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "tui", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Family {
    /// The paper's Centipede with more rounds. It has no random costs.
    Centipede,
    /// A binary tree whose levels the players own in turn.
    Tree,
    /// A square grid, owned like a chessboard: moves go right and down, Player 1's also left and up, Player 2's diagonally.
    Grid,
    /// Three moves to any later nodes; Player 1 has one more, to any earlier node.
    Random,
    /// Three moves among the next eight nodes; Player 1 has one more, among the previous eight.
    Corridor,
    /// A knapsack of as many items as nodes are asked for. Its optimum is Player 2's regret at rank 2.
    Knapsack,
}

const MOST_NODES: usize = 20_000_000;
const REACH: usize = 8;

/// An arena of about `nodes` nodes, with costs uniform from 1 to `highest_cost`. The same seed gives the same arena.
///
/// A grid, a random arena or a corridor has about 3.5 edges to a node.
///
/// # Errors
///
/// If `nodes` is not between 2 and 20 million, if the costs are 0 or could overflow, or if there cannot be so many
/// players: a knapsack takes 2 to 8, and the others 1 to 8.
pub fn generate(
    family: Family,
    players: usize,
    nodes: usize,
    highest_cost: u64,
    seed: u64,
) -> Result<Arena, ReadError> {
    let title = format!("{family:?}").to_lowercase();
    if !(2..=MOST_NODES).contains(&nodes) || highest_cost == 0 {
        let mend = "ask for 2 to 20,000,000 nodes, and a highest cost of 1 or more";
        return Err(ReadError::new(&title, Problem::anywhere("there is no such arena", mend)));
    }
    let players = Players::new(players)
        .filter(|&players| family != Family::Knapsack || players != Players::ONE)
        .ok_or_else(|| {
            ReadError::new(
                &title,
                Problem::anywhere("there is no such arena", "ask for 1 to 8 players, and for a knapsack 2 or more"),
            )
        })?;
    let draft = Draft::new(About { name: format!("{title}-{nodes}"), ..About::unnamed(players) });
    let mut generator = Generator { draft, rng: Rng::with_seed(seed), highest_cost };
    match family {
        Family::Centipede => generator.centipede(nodes),
        Family::Tree => generator.tree(nodes),
        Family::Grid => generator.grid(nodes.isqrt().max(2)),
        Family::Random => generator.line(nodes, nodes),
        Family::Corridor => generator.line(nodes, REACH),
        Family::Knapsack => generator.knapsack(nodes),
    }
    let arena = generator.draft.finish(Some(NodeId::FIRST), Rigour::Load, &mut Problems::default());
    // Only an overflow can spoil a generated arena, and it would be reported once for every move.
    arena.ok_or_else(|| {
        let cause = "the costs are too large: the sum along a play could overflow the limit of 10^18";
        ReadError::new(&title, Problem::anywhere(cause, "ask for a lower highest cost"))
    })
}

struct Generator {
    draft: Draft,
    rng: Rng,
    highest_cost: u64,
}

impl Generator {
    /// The players own the nodes by turns, from Player 1 at turn 0.
    fn declare(&mut self, nodes: usize, turn: impl Fn(usize) -> usize, is_target: impl Fn(usize) -> bool) {
        for index in 0..nodes {
            let (node, _) = self.draft.declare(&Word::unplaced(format!("n{index}")));
            self.draft.set_owner(node, Some(Player::ALL[turn(index) % self.draft.players().count()]));
            if is_target(index) {
                self.draft.set_target(node, self.draft.players().everyone());
            }
        }
    }

    /// A player past the end of `costs` pays nothing.
    fn add(&mut self, from: usize, to: usize, costs: &[u64]) {
        let amounts = self.draft.players().each(|player| Exact::count(costs.get(player.index()).copied().unwrap_or(0)));
        let price = Some(Price { sense: Sense::Costs, amounts, at: Span::default() });
        self.draft.add_edge(Edge { from: NodeId::new(from), to: NodeId::new(to), price }, "");
    }

    fn add_at_random_cost(&mut self, from: usize, to: usize) {
        let costs = self.draft.players().each(|_| self.rng.u64(1..=self.highest_cost));
        self.add(from, to, &costs);
    }

    /// Draws 64 bits on every platform, so that a seed means the same everywhere.
    fn pick(&mut self, first: usize, last: usize) -> usize {
        usize::try_from(self.rng.u64(first as u64..=last as u64)).unwrap_or(last)
    }

    fn centipede(&mut self, nodes: usize) {
        let end = nodes - 1;
        self.declare(nodes, |index| index, |index| index == end);
        for round in 0..end {
            if round + 1 < end {
                self.add(round, round + 1, &[0, 0]);
            }
            let stopper = (end - round) as u64;
            let players = self.draft.players();
            self.add(
                round,
                end,
                &players.each(|player| if player.index() == round % players.count() { stopper } else { stopper + 2 }),
            );
        }
    }

    fn tree(&mut self, nodes: usize) {
        self.declare(nodes, |index| (index + 1).ilog2() as usize, |index| 2 * index + 1 >= nodes);
        for child in 1..nodes {
            self.add_at_random_cost((child - 1) / 2, child);
        }
    }

    fn grid(&mut self, side: usize) {
        let turn = |index| index / side + index % side;
        self.declare(side * side, turn, |index| index == side * side - 1);
        for from in 0..side * side - 1 {
            let steps: &[(isize, isize)] = if turn(from) % self.draft.players().count() == 0 {
                &[(0, 1), (1, 0), (0, -1), (-1, 0)]
            } else {
                &[(0, 1), (1, 0), (1, 1)]
            };
            for &(down, right) in steps {
                let shifted = |place: usize, by| place.checked_add_signed(by).filter(|&place| place < side);
                if let (Some(row), Some(column)) = (shifted(from / side, down), shifted(from % side, right)) {
                    self.add_at_random_cost(from, row * side + column);
                }
            }
        }
    }

    /// Weights and worths are random, and the capacity is half the total weight. `docs/algorithms.md` has the construction.
    fn knapsack(&mut self, count: usize) {
        let mut items: Vec<[u64; 2]> =
            (0..count).map(|_| [(); 2].map(|()| self.rng.u64(1..=self.highest_cost))).collect();
        // A sum that saturates is far past the limit on costs, so the draft refuses it.
        let [weight, worth] = [0, 1].map(|column| items.iter().map(|item| item[column]).fold(0, u64::saturating_add));
        let capacity = weight / 2;
        items.push([0, worth]);
        let (start, gadget, gamble, row) = (0, 1, 2, 3);
        let end = row + items.len();
        self.declare(end + 1, |index| usize::from(index == start || index == gamble), |index| index == end);
        self.add(start, gadget, &[0, worth.saturating_mul(3).saturating_add(1)]);
        self.add(start, row, &[0, 0]);
        self.add(start, end, &[0, worth]);
        self.add(gadget, end, &[capacity, 0]);
        self.add(gadget, gamble, &[0, 0]);
        self.add(gamble, end, &[0, 0]);
        self.add(gamble, end, &[2 * capacity, 0]);
        for (node, [weight, worth]) in (row..).zip(items) {
            self.add(node, node + 1, &[weight, 0]);
            self.add(node, node + 1, &[0, worth]);
        }
    }

    fn line(&mut self, nodes: usize, reach: usize) {
        let end = nodes - 1;
        self.declare(nodes, |index| index, |index| index == end);
        for from in 0..end {
            for _ in 0..3 {
                let to = self.pick(from + 1, end.min(from + reach));
                self.add_at_random_cost(from, to);
            }
            if from % self.draft.players().count() == 0 && from > 0 {
                let to = self.pick(from.saturating_sub(reach), from - 1);
                self.add_at_random_cost(from, to);
            }
        }
    }
}
