//! The verifier's own ranks, from the arena alone. It iterates the equations of `docs/algorithms.md` until nothing
//! changes, in its own arithmetic, and neither forgets a budget nor shares a node. That is slow, so it gives up early.

use indexmap::IndexSet;

use super::responses::units;
use crate::game::{Arena, Graph, MoveId, NodeId, NodeMap, PerPlayer, Player, PlayerSet};
use crate::solve::arena::stage::graph::{Stage, StageBuilder};

const INFINITE: u128 = u128::MAX;
const UNBOUNDED: u128 = INFINITE - 1;
/// Above any finite regret.
const AMPLE: u128 = 1 << 100;

const MOST_NODES: usize = 20_000;
const MOST_MOVES_WEIGHED: usize = 20_000_000;

fn sum(first: u128, second: u128) -> u128 {
    if first.max(second) >= UNBOUNDED { first.max(second) } else { first + second }
}

/// What a player's optimal strategies at one rank promise.
struct Promises {
    regret: u128,
    /// For each move, `(promised, needed)`: her regret plus the move's alternative, and her worst case if it is made.
    moves: Vec<(u128, u128)>,
}

pub(crate) struct OwnRanks {
    /// The plays that survive the latest rank.
    pub stage: Stage,
    /// From rank 1, in the arena's units. `None` is ∞.
    pub regrets: Vec<PerPlayer<Option<u128>>>,
    work_left: usize,
}

impl OwnRanks {
    /// After this many ranks. `None` if that is too much work.
    pub fn after(arena: &Arena, ranks: usize) -> Option<Self> {
        let stage = survivors(&Stage::of(arena), &arena.players().each(|_| None))?;
        let mut own = Self { stage, regrets: Vec::new(), work_left: MOST_MOVES_WEIGHED };
        for _ in 0..ranks {
            let promises = arena.players().try_each(|player| own.promises(player).ok_or(())).ok()?;
            let promises = promises.map(|promises| Some(promises).filter(|promises| promises.regret < AMPLE));
            own.regrets.push(arena.players().each(|player| Some(promises[player].as_ref()?.regret)));
            own.stage = survivors(&own.stage, &promises)?;
        }
        Some(own)
    }

    /// Those whose regret was finite at some rank at which hers was not.
    pub fn trusted(&self, player: Player) -> PlayerSet {
        let was_finite_first = |other| self.regrets.iter().any(|rank| rank[player].is_none() && rank[other].is_some());
        self.stage.graph.players().those(was_finite_first)
    }

    /// Applies an equation to the chosen nodes until their values stand still.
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

    /// The nodes before her arrival, the furthest first, and values that know only her targets.
    fn blank(&self, player: Player) -> (Vec<NodeId>, NodeMap<u128>) {
        let graph = &self.stage.graph;
        let values = graph.nodes().map(|node| if graph.is_target(node, player) { 0 } else { INFINITE }).collect();
        (graph.nodes().rev().filter(|&node| !graph.is_target(node, player)).collect(), values)
    }

    /// ∞ for the opponent's moves.
    fn alternatives(&mut self, player: Player) -> Option<Vec<u128>> {
        let prospect = |graph: &Graph, best: &NodeMap<u128>, mv| sum(units(graph, player, mv), best[graph.head(mv)]);
        let (nodes, mut best) = self.blank(player);
        self.iterate(&mut best, &nodes, |graph, best, node| {
            graph.moves(node).map(|mv| prospect(graph, best, mv)).min().unwrap_or(INFINITE)
        })?;
        let graph = &self.stage.graph;
        self.work_left = self.work_left.checked_sub(graph.nodes().map(|node| graph.moves(node).len().pow(2)).sum())?;
        let alternative = |mv| {
            let others =
                graph.moves(graph.tail(mv)).filter(|&other| other != mv && graph.owner(graph.tail(mv)) == player);
            others.map(|other| prospect(graph, &best, other)).min().unwrap_or(INFINITE)
        };
        Some(graph.all_moves().map(alternative).collect())
    }

    /// `V_r`: the greatest solution, but the least on the nodes where she waits for an opponent who must arrive.
    fn worst_cases(&mut self, player: Player, alternatives: &[u128], regret: u128) -> Option<NodeMap<u128>> {
        let graph = &self.stage.graph;
        let any_path: u128 = graph.all_moves().map(|mv| units(graph, player, mv)).sum();
        let equation = |graph: &Graph, values: &NodeMap<u128>, node| {
            let kept = |mv: MoveId| {
                let total = sum(units(graph, player, mv), values[graph.head(mv)]);
                let total = if total > any_path { total.max(UNBOUNDED) } else { total };
                (total <= sum(regret, alternatives[mv.index()])).then_some(total)
            };
            let totals = graph.moves(node).filter_map(kept);
            if graph.owner(node) == player { totals.min() } else { totals.max() }.unwrap_or(INFINITE)
        };
        let (nodes, mut values) = self.blank(player);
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

    /// The regret is [`AMPLE`] if none will do.
    fn promises(&mut self, player: Player) -> Option<Promises> {
        let alternatives = self.alternatives(player)?;
        let mut holds = |regret| Some(self.worst_cases(player, &alternatives, regret)?[NodeId::FIRST] < INFINITE);
        if !holds(AMPLE)? {
            return Some(Promises { regret: AMPLE, moves: Vec::new() });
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

/// The plays on which every promise can still be kept. A budget of `None` belongs to a player who has arrived.
fn survivors(stage: &Stage, promises: &PerPlayer<Option<Promises>>) -> Option<Stage> {
    let graph = &stage.graph;
    let on_entering = |node, budgets: PerPlayer<Option<u128>>| {
        (node, graph.players().each(|player| budgets[player].filter(|_| !graph.is_target(node, player))))
    };
    let mut states = IndexSet::from([on_entering(graph.start(), graph.players().each(|_| Some(INFINITE)))]);
    let (mut builder, mut next) = (StageBuilder::default(), 0);
    while let Some((node, budgets)) = states.get_index(next).cloned() {
        next = Some(next + 1).filter(|_| states.len() <= MOST_NODES)?;
        let arrived = graph.players().those(|player| budgets[player].is_none());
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
