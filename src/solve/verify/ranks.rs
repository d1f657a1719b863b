//! A second solver, which is slow and simple. The *verifier* uses it to check the real solver's results independently.
//!
//! The input is an *arena* (a game on a graph) and a number of ranks. A *rank* is one pass of finding regrets and
//! deleting the worse strategies. What is not deleted *survives*.
//!
//! The output is the regrets at those ranks, and the last *stage*. A stage is a graph of the plays (paths from the
//! start) that survive a rank.
//!
//! A player pays for moves until she reaches one of her target nodes. Suppose that her regret is r. Then each of her
//! moves makes a *promise* about what she pays from that move on. For example, let r be 2, and suppose that the best
//! other move at the same node could cost her as little as 5 in total. Then she promises to pay at most 7.
//!
//! A move survives if every player can still keep all her promises after that move.
//!
//! The code applies the equations in `docs/algorithms.md` repeatedly until nothing changes. It has none of the real
//! solver's optimizations, such as merging equal nodes. So it gives up on large games.

use indexmap::IndexSet;

use super::best_cases::units;
use crate::game::{Arena, Graph, MoveId, NodeId, NodeMap, PerPlayer, Player, PlayerSet};
use crate::solve::arena::stage::graph::{Stage, StageBuilder};

const INFINITE: u128 = u128::MAX;
/// The value ω: the player reaches a target, but the cost has no upper bound.
const UNBOUNDED: u128 = INFINITE - 1;
/// A bound that is above every finite regret.
const MAX_BOUND: u128 = 1 << 100;

/// The verifier gives up if a stage has more nodes than this.
const MAX_NODES: usize = 20_000;
/// The verifier gives up after this many visits to nodes and moves in total.
const MAX_WORK: usize = 20_000_000;

/// Adds two costs. If either cost is ω or ∞, the result is the larger of the two.
fn sum(first: u128, second: u128) -> u128 {
    if first.max(second) >= UNBOUNDED { first.max(second) } else { first + second }
}

/// A player's regret at one rank, and the promise that each move makes.
struct Promises {
    regret: u128,
    /// A pair for each move. Both numbers are costs for this move and all later moves together.
    ///
    /// The first number is the promise: the most that the player may pay. It is her regret plus the move's
    /// *alternative*, which is the least that she could pay by choosing another move at the same node.
    ///
    /// The second number is the most that the other players can force her to pay, if she plays as cheaply as her later
    /// promises allow.
    moves: Vec<(u128, u128)>,
}

/// The ranks of an arena, as the verifier calculates them.
pub(crate) struct VerifierRanks {
    /// The plays that survive the latest rank.
    pub stage: Stage,
    /// Each player's regret at each rank, starting with rank 1. The numbers are integer costs, as in the arena's graph.
    /// `None` stands for ∞.
    pub regrets: Vec<PerPlayer<Option<u128>>>,
    work_left: usize,
}

impl VerifierRanks {
    /// Solves an arena for the given number of ranks. Returns `None` if that is too much work.
    pub fn after(arena: &Arena, ranks: usize) -> Option<Self> {
        let stage = survivors(&Stage::from_arena(arena), &arena.players().each(|_| None))?;
        let mut own = Self { stage, regrets: Vec::new(), work_left: MAX_WORK };
        for _ in 0..ranks {
            let promises = arena.players().try_each(|player| own.promises(player).ok_or(())).ok()?;
            let promises = promises.map(|promises| Some(promises).filter(|promises| promises.regret < MAX_BOUND));
            own.regrets.push(arena.players().each(|player| Some(promises[player].as_ref()?.regret)));
            own.stage = survivors(&own.stage, &promises)?;
        }
        Some(own)
    }

    /// Returns the opponents that `player` *trusts*. She assumes that a trusted opponent reaches a target in the end.
    ///
    /// She trusts an opponent if, at some rank, his regret was finite while her regret was ∞.
    pub fn trusted(&self, player: Player) -> PlayerSet {
        let was_finite_first = |other| self.regrets.iter().any(|rank| rank[player].is_none() && rank[other].is_some());
        self.stage.graph.players().subset(was_finite_first)
    }

    /// Updates the value of each node in `nodes` with the function `equation`, and repeats this until no value changes.
    /// Returns `None` if the total work exceeds `MAX_WORK`.
    fn iterate(
        &mut self,
        values: &mut NodeMap<u128>,
        nodes: &[NodeId],
        equation: impl Fn(&Graph, &NodeMap<u128>, NodeId) -> u128,
    ) -> Option<()> {
        loop {
            self.work_left = self.work_left.checked_sub(self.stage.graph.size())?;
            let mut has_changed = false;
            for &node in nodes {
                let value = equation(&self.stage.graph, values, node);
                has_changed |= std::mem::replace(&mut values[node], value) != value;
            }
            if !has_changed {
                return Some(());
            }
        }
    }

    /// Returns the nodes to update, and the starting value of every node. They are the arguments `nodes` and `values`
    /// of the method `iterate`.
    ///
    /// The player's targets have the value 0 and are not updated. Every other node starts at ∞. The nodes furthest from
    /// the start are listed first, so that fewer repetitions are needed.
    fn initial_values(&self, player: Player) -> (Vec<NodeId>, NodeMap<u128>) {
        let graph = &self.stage.graph;
        let values = graph.nodes().map(|node| if graph.is_target(node, player) { 0 } else { INFINITE }).collect();
        (graph.nodes().rev().filter(|&node| !graph.is_target(node, player)).collect(), values)
    }

    /// Returns each move's alternative: the least that the player could pay by choosing another move at the same node.
    /// The alternative of another player's move is ∞.
    fn alternatives(&mut self, player: Player) -> Option<Vec<u128>> {
        let best_case = |graph: &Graph, best: &NodeMap<u128>, mv| sum(units(graph, player, mv), best[graph.head(mv)]);
        let (nodes, mut best) = self.initial_values(player);
        self.iterate(&mut best, &nodes, |graph, best, node| {
            graph.moves(node).map(|mv| best_case(graph, best, mv)).min().unwrap_or(INFINITE)
        })?;
        let graph = &self.stage.graph;
        self.work_left = self.work_left.checked_sub(graph.nodes().map(|node| graph.moves(node).len().pow(2)).sum())?;
        let alternative = |mv| {
            let others =
                graph.moves(graph.tail(mv)).filter(|&other| other != mv && graph.owner(graph.tail(mv)) == player);
            others.map(|other| best_case(graph, &best, other)).min().unwrap_or(INFINITE)
        };
        Some(graph.all_moves().map(alternative).collect())
    }

    /// Returns the lowest cost that the player can guarantee from each node, while she keeps the promises for the given
    /// regret. `docs/algorithms.md` calls this `V_r`.
    ///
    /// Most values start at ∞, and the equation lowers them. So a loop that never ends costs ∞.
    ///
    /// The nodes in `waiting` are different. At such a node, she and an opponent whom she trusts have both not yet
    /// reached a target. She assumes that he leaves any loop in the end, so a loop there must not count as ∞. These
    /// values therefore start at 0, and the equation raises them.
    fn worst_cases(&mut self, player: Player, alternatives: &[u128], regret: u128) -> Option<NodeMap<u128>> {
        let graph = &self.stage.graph;
        let max_path_cost: u128 = graph.all_moves().map(|mv| units(graph, player, mv)).sum();
        let equation = |graph: &Graph, values: &NodeMap<u128>, node| {
            let kept = |mv: MoveId| {
                let total = sum(units(graph, player, mv), values[graph.head(mv)]);
                let total = if total > max_path_cost { total.max(UNBOUNDED) } else { total };
                (total <= sum(regret, alternatives[mv.index()])).then_some(total)
            };
            let totals = graph.moves(node).filter_map(kept);
            if graph.owner(node) == player { totals.min() } else { totals.max() }.unwrap_or(INFINITE)
        };
        let (nodes, mut values) = self.initial_values(player);
        let trusted = self.trusted(player);
        let (waiting, others): (Vec<NodeId>, Vec<NodeId>) =
            nodes.iter().partition(|&&node| graph.kind(node).target.leaves_waiting(player, trusted));
        self.iterate(&mut values, &others, equation)?;
        for &node in &waiting {
            values[node] = 0;
        }
        self.iterate(&mut values, &waiting, equation)?;
        Some(values)
    }

    /// Finds the player's regret by binary search, and returns it with the promises of each move. The regret is
    /// [`MAX_BOUND`] if the player cannot guarantee any finite regret.
    fn promises(&mut self, player: Player) -> Option<Promises> {
        let alternatives = self.alternatives(player)?;
        let mut holds = |regret| Some(self.worst_cases(player, &alternatives, regret)?[NodeId::FIRST] < INFINITE);
        if !holds(MAX_BOUND)? {
            return Some(Promises { regret: MAX_BOUND, moves: Vec::new() });
        }
        let (mut low, mut high) = (0, 0);
        while !holds(high)? {
            (low, high) = (high + 1, 2 * high + 1);
        }
        while low < high {
            let middle = low.midpoint(high);
            if holds(middle)? { high = middle } else { low = middle + 1 }
        }
        let (values, graph) = (self.worst_cases(player, &alternatives, high)?, &self.stage.graph);
        let promise =
            |mv: MoveId| (sum(high, alternatives[mv.index()]), sum(units(graph, player, mv), values[graph.head(mv)]));
        Some(Promises { regret: high, moves: graph.all_moves().map(promise).collect() })
    }
}

/// Builds the next stage. It contains only the plays in which every player can keep her promises. Returns `None` if
/// that stage is too large.
///
/// Each new node is a node of the old stage, together with a *budget* for each player. Her budget is the most that she
/// can still pay without breaking any promise. It is `None` after she has reached a target.
fn survivors(stage: &Stage, promises: &PerPlayer<Option<Promises>>) -> Option<Stage> {
    let graph = &stage.graph;
    let on_entering = |node, budgets: PerPlayer<Option<u128>>| {
        (node, graph.players().each(|player| budgets[player].filter(|_| !graph.is_target(node, player))))
    };
    let mut states = IndexSet::from([on_entering(graph.start(), graph.players().each(|_| Some(INFINITE)))]);
    let (mut builder, mut next) = (StageBuilder::default(), 0);
    while let Some((node, budgets)) = states.get_index(next).cloned() {
        next = Some(next + 1).filter(|_| states.len() <= MAX_NODES)?;
        let arrived = graph.players().subset(|player| budgets[player].is_none());
        builder.add_node(stage, node, arrived);
        for mv in graph.moves(node).filter(|_| !arrived.is_everyone()) {
            let left = |player: Player| {
                let (Some(budget), Some(promises)) = (budgets[player], &promises[player]) else {
                    return Ok(budgets[player]);
                };
                let (promised, needed) = promises.moves[mv.index()];
                match budget.min(promised) {
                    allowed if needed == INFINITE || needed > allowed => Err(()),
                    INFINITE => Ok(Some(INFINITE)),
                    allowed => Ok(Some(allowed - units(graph, player, mv))),
                }
            };
            if let Ok(left) = graph.players().try_each(left) {
                builder.add_move(stage, mv, NodeId::new(states.insert_full(on_entering(graph.head(mv), left)).0));
            }
        }
    }
    builder.finish().ok()
}
