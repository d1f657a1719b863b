//! Where the plays that survive a rank go: for each node and move of the arena, a history that leads to it.

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::fate::Usage;
#[cfg(feature = "explorer")]
use crate::game::Player;
use crate::game::{Cost, Graph, MoveId, NodeId, NodeMap, PerPlayer, PlayerSet};
use crate::solve::arena::demand::allowances::Staircase;
use crate::solve::arena::demand::ground::{Plays, Site, State};
use crate::solve::arena::demand::stage::LazyStage;
use crate::solve::arena::stage::graph::{SURVIVING_PLAYS, Stage};
use crate::solve::control::Limit;

/// A history, by its place in [`Coverage::tree`].
type History = NodeId;

pub(crate) struct Coverage {
    /// Each history but the empty one is an earlier one and a move.
    tree: NodeMap<Option<(History, MoveId)>>,
    /// For each player and node, a history on which she has not arrived before it.
    visits: PerPlayer<NodeMap<Option<History>>>,
    /// For each move, a history after which it survives.
    uses: Vec<Option<History>>,
    /// The moves that this rank deletes, each with a history after which it does.
    cuts: IndexMap<MoveId, History, FxBuildHasher>,
    pub usage: Usage,
    /// The limit at which the search ran out of room, after which a history that is missing may yet exist.
    pub cut_short: Option<Limit>,
}

/// What a stage has at the end of a history, in the arena's terms.
struct Visit {
    node: NodeId,
    /// Before the history's last move.
    had_arrived: PlayerSet,
    earlier_moves: Vec<MoveId>,
    moves: Vec<MoveId>,
}

impl Coverage {
    fn new(arena: &Graph) -> Self {
        Self {
            tree: NodeMap::default(),
            visits: arena.players().each(|_| NodeMap::filled(arena.node_count(), None)),
            uses: vec![None; arena.move_count()],
            cuts: IndexMap::default(),
            usage: Usage::none(arena),
            cut_short: None,
        }
    }

    fn add(&mut self, before: Option<(History, MoveId)>, visit: &Visit) -> History {
        let history = self.tree.push(before);
        for player in self.visits.players().iter().filter(|&player| !visit.had_arrived[player]) {
            self.visits[player][visit.node].get_or_insert(history);
        }
        for mv in &visit.moves {
            self.uses[mv.index()].get_or_insert(history);
        }
        for &mv in visit.earlier_moves.iter().filter(|mv| visit.moves.binary_search(mv).is_err()) {
            self.cuts.entry(mv).or_insert(history);
        }
        self.usage.add(visit.node, visit.earlier_moves.is_empty(), visit.moves.iter().copied());
        history
    }

    /// By shortest histories, on a whole stage and the one before it.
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

    /// On a stage on demand, by the histories that leave the largest budgets: whatever survives after another, survives
    /// after one of those. So this misses a move's deletion after some histories only, unless `every_state` is asked for.
    pub fn of_lazy<const N: usize>(
        arena: &Graph,
        stage: &mut LazyStage<N>,
        every_state: bool,
        most: usize,
    ) -> Result<Self, Limit> {
        let ground = Arc::clone(stage.plays.ground());
        let (mut coverage, visits_before) = (Self::new(arena), ground.meter.visits());
        let mut pending = Pending { every_state, ..Pending::default() };
        pending.push(stage.start(), None, arena.players().nobody());
        while let Some((state, before, had_arrived)) = pending.pop() {
            ground.control.tick(coverage.tree.len())?;
            if coverage.tree.len().max(pending.waiting) + ground.meter.visits() - visits_before > most {
                coverage.cut_short = Some(Limit::Size { what: SURVIVING_PLAYS.to_owned(), limit: most });
                break;
            }
            let links = stage.links(state)?;
            let moves = links.iter().map(|link| ground.stage.move_origin(link.mv)).collect();
            let earlier_moves = ground.stage.origins(&stage.earlier_moves(state));
            let visit = Visit { node: ground.stage.origin(state.node), had_arrived, earlier_moves, moves };
            let history = coverage.add(before, &visit);
            for (link, &mv) in links.iter().zip(&visit.moves) {
                pending.push(link.head, Some((history, mv)), state.site.arrived);
            }
        }
        coverage.usage.sees_every_history = every_state;
        Ok(coverage)
    }
}

#[cfg(feature = "explorer")]
impl Coverage {
    fn moves(&self, history: History) -> Vec<MoveId> {
        let backward = std::iter::successors(self.tree[history], |&(before, _)| self.tree[before]);
        let mut moves: Vec<MoveId> = backward.map(|(_, mv)| mv).collect();
        moves.reverse();
        moves
    }

    /// Returns `found`, or the limit if nothing was found and the search was cut short.
    pub fn surely(&self, found: Option<Vec<MoveId>>) -> Result<Option<Vec<MoveId>>, Limit> {
        self.cut_short.clone().filter(|_| found.is_none()).map_or(Ok(found), Err)
    }

    /// A history that reaches a node no later than a player's arrival.
    pub fn way_to(&self, player: Player, node: NodeId) -> Option<Vec<MoveId>> {
        Some(self.moves(self.visits[player][node]?))
    }

    pub fn kept_after(&self, mv: MoveId) -> Option<Vec<MoveId>> {
        Some(self.moves(self.uses[mv.index()]?))
    }

    pub fn cut_after(&self, mv: MoveId) -> Option<Vec<MoveId>> {
        Some(self.moves(*self.cuts.get(&mv)?))
    }

    /// The moves that this rank deletes after some history, those nearest the start first.
    pub fn cut_moves(&self) -> impl Iterator<Item = MoveId> + '_ {
        self.cuts.keys().copied()
    }
}

/// A state, the history and the move that lead to it, and who had arrived before that move.
type Arrival<const N: usize> = (State<N>, Option<(History, MoveId)>, PlayerSet);

/// The states still to visit: those with the largest budgets first, or with `every_state` the oldest.
#[derive(Default)]
struct Pending<const N: usize> {
    every_state: bool,
    by_budget: BTreeMap<u128, VecDeque<Arrival<N>>>,
    /// How many states `by_budget` holds.
    waiting: usize,
    visited: FxHashSet<State<N>>,
    stairs: FxHashMap<Site, Staircase<N>>,
}

impl<const N: usize> Pending<N> {
    fn is_covered(&self, state: State<N>) -> bool {
        self.stairs.get(&state.site).is_some_and(|stairs| stairs.covering(state.budgets).is_some())
    }

    fn push(&mut self, state: State<N>, before: Option<(History, MoveId)>, had_arrived: PlayerSet) {
        if if self.every_state { self.visited.insert(state) } else { !self.is_covered(state) } {
            let budgets = state.budgets.0.into_iter().filter_map(|budget| budget.min(Cost::AMPLE).units());
            let sum = if self.every_state { 0 } else { budgets.map(u128::from).sum() };
            self.by_budget.entry(sum).or_default().push_back((state, before, had_arrived));
            self.waiting += 1;
        }
    }

    fn pop(&mut self) -> Option<Arrival<N>> {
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
                self.stairs.entry(state.site).or_default().insert(state.budgets, Cost::ZERO);
                return Some(arrival);
            }
        }
    }
}
