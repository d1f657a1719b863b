//! Finds examples that show which moves of a game are still possible after a rank, and which moves the rank deletes.
//! The explanations use these examples to answer questions such as "why was this move deleted?".
//!
//! - A *rank* is one round of the solver. It finds the regrets and deletes the worse strategies. What is not deleted
//!   *survives*.
//! - A *history* is a list of moves from the start. A move can survive after one history and be deleted after another.
//! - A rank's *stage* is the graph of the histories that survive the rank.

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::move_status::MoveUsage;
use crate::game::{Cost, Graph, MoveId, NodeId, NodeMap, PerPlayer, Player, PlayerSet};
use crate::solve::arena::demand::base::{MoveSource, Site, State};
use crate::solve::arena::demand::player_budgets::ParetoFront;
use crate::solve::arena::demand::stage::LazyStage;
use crate::solve::arena::stage::graph::{SURVIVING_PLAYS, Stage};
use crate::solve::control::Limit;

/// A history, as an index into [`Coverage::tree`].
type History = NodeId;

/// Example histories for the nodes and moves of an arena (a game on a graph), after one rank.
pub(crate) struct Coverage {
    /// All the histories that the search has visited. Each entry is a pair (the history without its last move, the last
    /// move). The entry for the empty history is `None`.
    tree: NodeMap<Option<(History, MoveId)>>,
    /// For each player and each node, a history that ends at that node. The player reaches none of her target nodes
    /// before the end of the history.
    visits: PerPlayer<NodeMap<Option<History>>>,
    /// For each move, a history after which the move survives.
    uses: Vec<Option<History>>,
    /// The moves that this rank deletes, each with a history after which the move is deleted.
    deletions: IndexMap<MoveId, History, FxBuildHasher>,
    /// Counts of how often the search saw each node and each move.
    pub usage: MoveUsage,
    /// The limit that stopped the search early, if there was one. In that case some examples may be missing.
    pub cut_short: Option<Limit>,
}

/// What the search finds at the end of one history. The node and the moves are those of the arena.
struct Visit {
    node: NodeId,
    /// The players who had reached one of their target nodes before the history's last move.
    had_arrived: PlayerSet,
    /// The moves from this node that survived the previous rank.
    earlier_moves: Vec<MoveId>,
    /// The moves from this node that survive this rank.
    moves: Vec<MoveId>,
}

impl Coverage {
    fn new(arena: &Graph) -> Self {
        Self {
            tree: NodeMap::default(),
            visits: arena.players().each(|_| NodeMap::filled(arena.node_count(), None)),
            uses: vec![None; arena.move_count()],
            deletions: IndexMap::default(),
            usage: MoveUsage::none(arena),
            cut_short: None,
        }
    }

    /// Records a new history, and returns its index. `before` is the pair (the history without its last move, the last
    /// move), or `None` for the empty history.
    ///
    /// The new history becomes the example for each node and move in `visit` that has no example yet.
    fn add(&mut self, before: Option<(History, MoveId)>, visit: &Visit) -> History {
        let history = self.tree.push(before);
        for player in self.visits.players().iter().filter(|&player| !visit.had_arrived[player]) {
            self.visits[player][visit.node].get_or_insert(history);
        }
        for mv in &visit.moves {
            self.uses[mv.index()].get_or_insert(history);
        }
        for &mv in visit.earlier_moves.iter().filter(|mv| visit.moves.binary_search(mv).is_err()) {
            self.deletions.entry(mv).or_insert(history);
        }
        self.usage.add(visit.node, visit.earlier_moves.is_empty(), visit.moves.iter().copied());
        history
    }

    /// Finds the examples in a stage whose whole graph has been built. `earlier` is the stage of the previous rank.
    ///
    /// A breadth-first search follows both stages together, so the example histories are as short as possible.
    pub fn of_whole(arena: &Graph, earlier: &Stage, stage: &Stage) -> Self {
        let mut coverage = Self::new(arena);
        let mut pairs =
            IndexMap::from([((earlier.graph.start(), stage.graph.start()), (None, arena.players().nobody()))]);
        while let Some((&(old, new), &(before, had_arrived))) = pairs.get_index(coverage.tree.len()) {
            let arrived = stage.graph.kind(new).target;
            let earlier_moves = || earlier.graph.moves(old).filter(|_| !arrived.is_everyone());
            let visit = Visit {
                node: stage.origin(new),
                had_arrived,
                earlier_moves: earlier_moves().map(|mv| earlier.move_origin(mv)).collect(),
                moves: stage.graph.moves(new).map(|mv| stage.move_origin(mv)).collect(),
            };
            let history = coverage.add(before, &visit);
            for (mv, &origin) in earlier_moves().zip(&visit.earlier_moves) {
                if let Some(kept) = stage.follow(new, origin) {
                    pairs
                        .entry((earlier.graph.head(mv), stage.graph.head(kept)))
                        .or_insert((Some((history, origin)), arrived));
                }
            }
        }
        coverage
    }

    /// Finds the examples in a *lazy* stage, whose nodes are created only when a search visits them. The search gives
    /// up after about `max_visits` visits.
    ///
    /// A node of a lazy stage is called a *state*. A state includes a *budget* for each player, which is the most that
    /// she may still pay without exceeding her regret.
    ///
    /// If `every_state` is true, the search visits every state. Otherwise, among states that differ only in their
    /// budgets, it visits only those with the largest budgets. This faster search still finds every surviving move,
    /// because larger budgets never remove a move. But it may not notice that a move is deleted when the budgets are
    /// smaller.
    pub fn of_lazy<const N: usize>(
        arena: &Graph,
        stage: &mut LazyStage<N>,
        every_state: bool,
        max_visits: usize,
    ) -> Result<Self, Limit> {
        let base = Arc::clone(stage.plays.base());
        let (mut coverage, visits_before) = (Self::new(arena), base.meter.visits());
        let mut pending = StateQueue { every_state, ..StateQueue::default() };
        pending.push(stage.start(), None, arena.players().nobody());
        while let Some((state, before, had_arrived)) = pending.pop() {
            base.control.tick(coverage.tree.len())?;
            if coverage.tree.len().max(pending.waiting) + base.meter.visits() - visits_before > max_visits {
                coverage.cut_short = Some(Limit::Size { what: SURVIVING_PLAYS.to_owned(), limit: max_visits });
                break;
            }
            let links = stage.links(state)?;
            let moves = links.iter().map(|link| base.stage.move_origin(link.mv)).collect();
            let earlier_moves = base.stage.origins(&stage.earlier_moves(state));
            let visit = Visit { node: base.stage.origin(state.node), had_arrived, earlier_moves, moves };
            let history = coverage.add(before, &visit);
            for (link, &mv) in links.iter().zip(&visit.moves) {
                pending.push(link.head, Some((history, mv)), state.site.arrived);
            }
        }
        coverage.usage.sees_every_history = every_state;
        Ok(coverage)
    }

    /// Returns the moves of a history, from the start.
    fn moves(&self, history: History) -> Vec<MoveId> {
        let backward = std::iter::successors(self.tree[history], |&(before, _)| self.tree[before]);
        let mut moves: Vec<MoveId> = backward.map(|(_, mv)| mv).collect();
        moves.reverse();
        moves
    }

    /// Returns `found`, or an error if `found` cannot be trusted. `found` is the result of a method such as
    /// `history_to`.
    ///
    /// If a limit stopped the search early, then `None` does not prove that no history exists. So in that case this
    /// method returns the limit as an error, instead of `None`.
    pub fn found_or_limit(&self, found: Option<Vec<MoveId>>) -> Result<Option<Vec<MoveId>>, Limit> {
        self.cut_short.clone().filter(|_| found.is_none()).map_or(Ok(found), Err)
    }

    /// Returns a surviving history that ends at `node`. The player reaches none of her target nodes before the end of
    /// the history.
    pub fn history_to(&self, player: Player, node: NodeId) -> Option<Vec<MoveId>> {
        Some(self.moves(self.visits[player][node]?))
    }

    /// Returns a history after which the move survives this rank.
    pub fn history_keeping(&self, mv: MoveId) -> Option<Vec<MoveId>> {
        Some(self.moves(self.uses[mv.index()]?))
    }

    /// Returns a history after which this rank deletes the move.
    pub fn history_deleting(&self, mv: MoveId) -> Option<Vec<MoveId>> {
        Some(self.moves(*self.deletions.get(&mv)?))
    }

    /// Returns the moves that this rank deletes after at least one history. They are in the order in which the search
    /// found them. If the examples come from `of_whole`, the moves nearest to the start come first.
    pub fn deleted_moves(&self) -> impl Iterator<Item = MoveId> + '_ {
        self.deletions.keys().copied()
    }
}

/// An entry of `StateQueue`. It has three parts:
///
/// 1. The state to visit.
/// 2. How the search got to that state: the history before the last move, and the last move.
/// 3. The players who had reached a target node before that move.
type QueuedState<const N: usize> = (State<N>, Option<(History, MoveId)>, PlayerSet);

/// The states of a lazy stage that are waiting to be visited.
///
/// If the field `every_state` is true, the oldest state is visited first. Otherwise the state with the largest sum of
/// budgets is visited first.
#[derive(Default)]
struct StateQueue<const N: usize> {
    every_state: bool,
    by_budget: BTreeMap<u128, VecDeque<QueuedState<N>>>,
    /// The number of states in `by_budget`.
    waiting: usize,
    /// The states that have been queued. This set is used only if `every_state` is true.
    visited: FxHashSet<State<N>>,
    /// The largest budgets among the visited states of each `Site`. States with the same `Site` differ only in their
    /// budgets. This map is used only if `every_state` is false.
    largest_budgets: FxHashMap<Site, ParetoFront<N>>,
}

impl<const N: usize> StateQueue<N> {
    /// Returns whether `state` can be skipped. It can if the search has visited a state with the same `Site`, in which
    /// every player's budget was at least as large.
    fn is_covered(&self, state: State<N>) -> bool {
        self.largest_budgets.get(&state.site).is_some_and(|front| front.covering(state.budgets).is_some())
    }

    fn push(&mut self, state: State<N>, before: Option<(History, MoveId)>, had_arrived: PlayerSet) {
        if if self.every_state { self.visited.insert(state) } else { !self.is_covered(state) } {
            let budgets = state.budgets.0.into_iter().filter_map(|budget| budget.min(Cost::MAX_BOUND).units());
            let sum = if self.every_state { 0 } else { budgets.map(u128::from).sum() };
            self.by_budget.entry(sum).or_default().push_back((state, before, had_arrived));
            self.waiting += 1;
        }
    }

    fn pop(&mut self) -> Option<QueuedState<N>> {
        loop {
            let mut largest = self.by_budget.last_entry()?;
            let Some(arrival @ (state, ..)) = largest.get_mut().pop_front() else {
                largest.remove();
                continue;
            };
            self.waiting -= 1;
            if self.every_state {
                return Some(arrival);
            }
            if !self.is_covered(state) {
                self.largest_budgets.entry(state.site).or_default().insert(state.budgets, Cost::ZERO);
                return Some(arrival);
            }
        }
    }
}
