//! Generates arenas (games on graphs) of any size, for benchmarks and experiments. `regret generate` and the library
//! use this module.
//!
//! Each node has an owner, the player who chooses the next move there. A target is a node where the players stop
//! paying.

use fastrand::Rng;

use super::common::{ArenaDraft, DraftEdge, Price, Problem, Problems, ReadError, Span, SpannedText, Strictness};
use crate::game::{Arena, Exact, GameInfo, NodeId, Player, Players, Sense};

/// A kind of arena that can be generated. In every family, all players have the same targets. Player 1 can always reach
/// a target, whatever the other players do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "tui", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Family {
    /// A chain in which the players take turns to stop the game or to continue. It has no random costs.
    Centipede,
    /// A binary tree whose levels the players own in turn.
    Tree,
    /// A square grid whose nodes the players own in turn, like the colours of a chessboard. Everyone can move right or
    /// down, Player 1 also left or up, and the others also diagonally.
    Grid,
    /// Each node has three moves to random later nodes. Player 1's nodes also have one move to a random earlier node.
    Random,
    /// Each node has three random moves that go at most eight nodes forward. Player 1's nodes also have one that goes
    /// at most eight nodes back.
    Corridor,
    /// A knapsack problem as a game, in which the requested number of nodes is the number of items. The highest worth
    /// that fits equals Player 2's regret at rank 2, the solver's second pass.
    Knapsack,
}

const MAX_NODES: usize = 20_000_000;
/// The largest number of nodes by which a move in a corridor goes forward or back.
const CORRIDOR_REACH: usize = 8;

/// Generates an arena of about `nodes` nodes. Random costs are drawn uniformly from 1 to `highest_cost`. The same seed
/// always gives the same arena.
///
/// With two players, a grid, a random arena or a corridor has about 3.5 edges per node.
///
/// # Errors
///
/// Fails if `nodes` is not between 2 and 20 million, or if `highest_cost` is 0 or so large that a sum could overflow.
/// Also fails if the number of players is not 1 to 8, or 2 to 8 for a knapsack.
pub fn generate(
    family: Family,
    players: usize,
    nodes: usize,
    highest_cost: u64,
    seed: u64,
) -> Result<Arena, ReadError> {
    let title = format!("{family:?}").to_lowercase();
    if !(2..=MAX_NODES).contains(&nodes) || highest_cost == 0 {
        let help = "ask for 2 to 20,000,000 nodes, and a highest cost of 1 or more";
        return Err(ReadError::new(&title, Problem::without_span("there is no such arena", help)));
    }
    let players = Players::new(players)
        .filter(|&players| family != Family::Knapsack || players != Players::ONE)
        .ok_or_else(|| {
            ReadError::new(
                &title,
                Problem::without_span("there is no such arena", "ask for 1 to 8 players, and for a knapsack 2 or more"),
            )
        })?;
    let draft = ArenaDraft::new(GameInfo { name: format!("{title}-{nodes}"), ..GameInfo::unnamed(players) });
    let mut generator = Generator { draft, rng: Rng::with_seed(seed), highest_cost };
    match family {
        Family::Centipede => generator.centipede(nodes),
        Family::Tree => generator.tree(nodes),
        Family::Grid => generator.grid(nodes.isqrt().max(2)),
        Family::Random => generator.random_row(nodes, nodes),
        Family::Corridor => generator.random_row(nodes, CORRIDOR_REACH),
        Family::Knapsack => generator.knapsack(nodes),
    }
    let arena = generator.draft.finish(Some(NodeId::FIRST), Strictness::Load, &mut Problems::default());
    // A generated arena can fail its checks only because its costs overflow. `finish` reports an overflow for every
    // move, so we replace all those errors with one message.
    arena.ok_or_else(|| {
        let cause = "the costs are too large: the sum along a play could overflow the limit of 10^18";
        ReadError::new(&title, Problem::without_span(cause, "ask for a lower highest cost"))
    })
}

/// Builds one arena. It adds nodes and moves to an `ArenaDraft`, which is an arena that has not been checked yet.
struct Generator {
    draft: ArenaDraft,
    rng: Rng,
    highest_cost: u64,
}

impl Generator {
    /// Adds nodes with the indices `0..nodes`, without any moves.
    ///
    /// The function `turn` maps a node's index to a turn number. The players take these turns in order, and that
    /// decides who owns the node. With two players, Player 1 owns the nodes with the turns 0, 2, 4, …, and Player 2
    /// owns the others.
    fn add_nodes(&mut self, nodes: usize, turn: impl Fn(usize) -> usize, is_target: impl Fn(usize) -> bool) {
        for index in 0..nodes {
            let (node, _) = self.draft.declare(&SpannedText::without_span(format!("n{index}")));
            self.draft.set_owner(node, Some(Player::ALL[turn(index) % self.draft.players().count()]));
            if is_target(index) {
                self.draft.set_target(node, self.draft.players().everyone());
            }
        }
    }

    /// Adds a move with one cost for each player. If `costs` is too short, the remaining players pay nothing.
    fn add_move(&mut self, from: usize, to: usize, costs: &[u64]) {
        let amounts =
            self.draft.players().each(|player| Exact::from_u64(costs.get(player.index()).copied().unwrap_or(0)));
        let price = Some(Price { sense: Sense::Costs, amounts, at: Span::default() });
        self.draft.add_edge(DraftEdge { from: NodeId::new(from), to: NodeId::new(to), price }, "");
    }

    fn add_at_random_cost(&mut self, from: usize, to: usize) {
        let costs = self.draft.players().each(|_| self.rng.u64(1..=self.highest_cost));
        self.add_move(from, to, &costs);
    }

    /// Returns a random index from `first` to `last` inclusive. It draws a `u64`, so that a seed gives the same result
    /// on 32-bit and 64-bit platforms.
    fn random_index(&mut self, first: usize, last: usize) -> usize {
        usize::try_from(self.rng.u64(first as u64..=last as u64)).unwrap_or(last)
    }

    /// Builds the Centipede game, which is a chain of nodes.
    ///
    /// At each node, the owner can stop the game or continue to the next node. In the last round she can only stop.
    /// Each later round makes stopping cheaper by 1 for everyone. But the player who stops pays 2 less than the others.
    /// So she pays less if she stops than if the next player stops.
    fn centipede(&mut self, nodes: usize) {
        let end = nodes - 1;
        self.add_nodes(nodes, |index| index, |index| index == end);
        for round in 0..end {
            if round + 1 < end {
                self.add_move(round, round + 1, &[0, 0]);
            }
            let stopper = (end - round) as u64;
            let players = self.draft.players();
            self.add_move(
                round,
                end,
                &players.each(|player| if player.index() == round % players.count() { stopper } else { stopper + 2 }),
            );
        }
    }

    fn tree(&mut self, nodes: usize) {
        self.add_nodes(nodes, |index| (index + 1).ilog2() as usize, |index| 2 * index + 1 >= nodes);
        for child in 1..nodes {
            self.add_at_random_cost((child - 1) / 2, child);
        }
    }

    fn grid(&mut self, side: usize) {
        let turn = |index| index / side + index % side;
        self.add_nodes(side * side, turn, |index| index == side * side - 1);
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

    /// Builds an arena that encodes a knapsack problem with `count` items. `docs/algorithms.md` explains the
    /// construction.
    ///
    /// Each item has a random weight and a random worth. The capacity is half the total weight.
    fn knapsack(&mut self, count: usize) {
        let mut items: Vec<[u64; 2]> =
            (0..count).map(|_| [(); 2].map(|()| self.rng.u64(1..=self.highest_cost))).collect();
        // These sums may saturate at `u64::MAX`. That is safe, because such a cost is far too high, and the final check
        // rejects the arena.
        let [weight, worth] = [0, 1].map(|column| items.iter().map(|item| item[column]).fold(0, u64::saturating_add));
        let capacity = weight / 2;
        items.push([0, worth]);
        // These are node indices. At the node `gadget`, Player 1 can end the game at the cost `capacity`, or go to the
        // node `gamble`. At `gamble`, Player 2 chooses whether Player 1 pays 0 or `2 * capacity`.
        //
        // Each item has one node, where Player 1 takes the item or leaves it. These nodes form a chain that begins at
        // the index `row`.
        let (start, gadget, gamble, row) = (0, 1, 2, 3);
        let end = row + items.len();
        self.add_nodes(end + 1, |index| usize::from(index == start || index == gamble), |index| index == end);
        self.add_move(start, gadget, &[0, worth.saturating_mul(3).saturating_add(1)]);
        self.add_move(start, row, &[0, 0]);
        self.add_move(start, end, &[0, worth]);
        self.add_move(gadget, end, &[capacity, 0]);
        self.add_move(gadget, gamble, &[0, 0]);
        self.add_move(gamble, end, &[0, 0]);
        self.add_move(gamble, end, &[2 * capacity, 0]);
        for (node, [weight, worth]) in (row..).zip(items) {
            self.add_move(node, node + 1, &[weight, 0]);
            self.add_move(node, node + 1, &[0, worth]);
        }
    }

    /// Builds a row of nodes, each with three random moves forward by at most `reach` nodes. Player 1's nodes, except
    /// the start, also get one random move back.
    fn random_row(&mut self, nodes: usize, reach: usize) {
        let end = nodes - 1;
        self.add_nodes(nodes, |index| index, |index| index == end);
        for from in 0..end {
            for _ in 0..3 {
                let to = self.random_index(from + 1, end.min(from + reach));
                self.add_at_random_cost(from, to);
            }
            if from % self.draft.players().count() == 0 && from > 0 {
                let to = self.random_index(from.saturating_sub(reach), from - 1);
                self.add_at_random_cost(from, to);
            }
        }
    }
}
