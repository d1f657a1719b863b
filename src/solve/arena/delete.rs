//! Builds the next stage from the current stage, by deleting the moves that no optimal strategy makes.
//!
//! A *stage* is the game graph that remains after the solver has deleted the worse strategies. The remaining moves
//! *survive*.
//!
//! A *history* is the sequence of moves made so far. A move can survive after one history and be deleted after another.
//! So the new stage may need several *copies* of one old node. Each copy is the old node, plus what each player must
//! remember about the history.
//!
//! **Input:** the old stage, and a `MoveFilter` for each player. **Output:** the reachable part of the new stage, built
//! breadth first.
//!
//! **Invariant:** if two histories lead to the same new node, each filter is in the same state after both.
//!
//! **Why it is right:** a filter looks only at its own state and at the move. So a path is in the new stage exactly if
//! every filter accepts every move of the path.
//!
//! **Cost:** each filter checks each move of each new node once. An old node can have very many copies. So the work
//! stops with an error if it reaches the solver's size limit.

use std::hash::BuildHasher;
use std::sync::Arc;

use indexmap::IndexMap;
use indexmap::map::RawEntryApiV1;
use indexmap::map::raw_entry_v1::RawEntryMut;
use rustc_hash::FxBuildHasher;

use super::direct::budgets::Budgets;
use super::direct::sweep::Sweep;
use super::stage::graph::{SURVIVING_PLAYS, Stage, StageBuilder};
use super::view::viewpoint::Viewpoint;
use crate::game::{Cost, MoveId, NodeId, NodeMap, PerPlayer, Player, to_u32};
use crate::solve::control::{Control, Limit};

/// Decides which moves can occur when one player follows an optimal strategy, which is a strategy with the least
/// regret. Each player has her own filter.
#[derive(Clone)]
pub(crate) enum MoveFilter {
    /// Every move survives, because the player's regret is ∞.
    KeepAll,
    /// A move survives if it fits the player's budget, which is the most that she may still pay.
    Budgets(Arc<Budgets>),
    /// A move survives if it is in the graph that this variant stores. That graph contains all the plays that the
    /// player's optimal strategies allow.
    ///
    /// The module `paper` builds a larger graph to find her regret, called her *product*. The stored graph is a part of
    /// that product.
    Product(Arc<Stage>),
}

/// What a [`MoveFilter`] remembers about a history.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum FilterState {
    /// The player has reached a target, so her filter accepts all later moves.
    Arrived,
    /// The most that the player may still pay.
    Budget(Cost),
    /// The current node in the graph of `MoveFilter::Product`.
    At(NodeId),
}

impl MoveFilter {
    /// Returns budgets that delete the same moves as this filter. Returns `None` for `KeepAll`, which deletes nothing.
    ///
    /// The searches in the module `demand` need this conversion, because they work only with budgets.
    pub fn budgets(
        &self,
        view: &Arc<Viewpoint>,
        regret: Cost,
        control: &Control,
    ) -> Result<Option<Arc<Budgets>>, Limit> {
        Ok(match self {
            Self::KeepAll => None,
            Self::Budgets(budgets) => Some(Arc::clone(budgets)),
            Self::Product(_) => {
                Some(Arc::new(Budgets::new(Arc::clone(view), Sweep::new(view, regret).run(view, None, control)?)))
            }
        })
    }

    fn first_state(&self) -> FilterState {
        match self {
            Self::Product(product) => FilterState::At(product.graph.start()),
            _ => FilterState::Budget(Cost::INFINITE),
        }
    }

    /// Returns the filter's state after a move, or `None` if the filter deletes the move.
    fn after(&self, state: FilterState, stage: &Stage, mv: MoveId) -> Option<FilterState> {
        match (self, state) {
            (Self::Budgets(budgets), FilterState::Budget(budget)) => budgets.after(budget, mv).map(FilterState::Budget),
            (Self::Product(product), FilterState::At(node)) => {
                product.follow(node, stage.move_origin(mv)).map(|mv| FilterState::At(product.graph.head(mv)))
            }
            _ => Some(state),
        }
    }
}

/// The nodes of the new stage, in order of discovery. Each new node is an old node, plus the state of every filter.
#[derive(Default)]
struct NodeCopies {
    /// One key for each new node. A key holds the old node and the index of the new node.
    nodes: IndexMap<(NodeId, u32), (), FxBuildHasher>,
    /// The filter states of all new nodes, in one flat list. With 2 players, node 0 has entries 0 and 1, node 1 has
    /// entries 2 and 3, and so on.
    records: Vec<FilterState>,
}

impl NodeCopies {
    fn len(&self) -> usize {
        self.nodes.len()
    }

    /// Finds or adds the copy of `node` with the given filter states. Returns the copy's ID, and whether the copy is
    /// new.
    ///
    /// If `node` is a target of a player, her filter state is first changed to `Arrived`.
    fn find_or_insert(&mut self, stage: &Stage, node: NodeId, states: &mut [FilterState]) -> (NodeId, bool) {
        for player in stage.graph.kind(node).target.iter() {
            states[player.index()] = FilterState::Arrived;
        }
        let (hash, count, copy) = (FxBuildHasher.hash_one((node, &*states)), states.len(), self.len());
        let is_same =
            |&(other, copy): &(NodeId, u32)| other == node && self.records[copy as usize * count..][..count] == *states;
        match self.nodes.raw_entry_mut_v1().from_hash(hash, is_same) {
            RawEntryMut::Occupied(entry) => (NodeId::new(entry.index()), false),
            RawEntryMut::Vacant(entry) => {
                entry.insert_hashed_nocheck(hash, (node, to_u32(copy)), ());
                self.records.extend_from_slice(states);
                (NodeId::new(copy), true)
            }
        }
    }
}

/// A move that a filter has rejected. The field `mv` is the move in the old stage. The field `at` is the node of the
/// new stage where it was rejected.
#[derive(Clone, Copy)]
pub(crate) struct RejectedMove {
    at: NodeId,
    pub mv: MoveId,
}

/// The work of building one new stage. It can be paused after any node.
pub(crate) struct Deletion {
    /// The old stage.
    stage: Arc<Stage>,
    pub filters: PerPlayer<MoveFilter>,
    states: NodeCopies,
    /// For each new node, how the search first reached it: the previous new node, and the move of the old stage.
    parents: NodeMap<Option<(NodeId, MoveId)>>,
    builder: StageBuilder,
    /// The number of *expanded* nodes. A new node is expanded once its moves have been checked.
    expanded: usize,
    /// The number of moves checked so far. It is used to limit the running time.
    ///
    /// A limit on memory is not enough, because a deleted move takes time to check but is not stored.
    moves_checked: usize,
    /// For each node of the old stage, whether a copy of it has been expanded.
    has_copy: NodeMap<bool>,
    /// The number of `true` entries in `has_copy`.
    nodes_with_a_copy: usize,
    /// The finished stage, before its equivalent nodes are merged. If the merging is interrupted, the stage waits here
    /// for the next call of `finish`.
    unmerged: Option<Stage>,
}

impl Deletion {
    pub fn new(stage: Arc<Stage>, filters: PerPlayer<MoveFilter>) -> Self {
        let mut states = NodeCopies::default();
        states.find_or_insert(
            &stage,
            stage.graph.start(),
            &mut filters.iter().map(MoveFilter::first_state).collect::<Vec<_>>(),
        );
        Self {
            has_copy: NodeMap::filled(stage.graph.node_count(), false),
            nodes_with_a_copy: 0,
            stage,
            filters,
            states,
            parents: NodeMap::filled(1, None),
            builder: StageBuilder::default(),
            expanded: 0,
            moves_checked: 0,
            unmerged: None,
        }
    }

    /// Returns the number of nodes and moves in the old stage.
    pub fn old_size(&self) -> usize {
        self.stage.graph.size()
    }

    /// Checks the moves of the next new node, and calls `report` for each deleted move. Returns `false` if no node is
    /// left.
    pub fn expand_next(&mut self, control: &Control, mut report: impl FnMut(RejectedMove)) -> Result<bool, Limit> {
        let Some((&(node, _), ())) = self.states.nodes.get_index(self.expanded) else { return Ok(false) };
        let (players, count) = (self.stage.graph.players(), self.filters.len());
        control.tick(self.expanded)?;
        // Each new node stores one filter state for each player, but the size limit allows for only two. With more than
        // two players, `extra_size` adds the memory of the other states. Four states count as one node.
        let extra_size = self.states.len() * count.saturating_sub(2) / 4;
        control.check_size(self.builder.size() + self.states.len() - self.expanded + extra_size, SURVIVING_PLAYS)?;
        let extra_checks = self.moves_checked.saturating_sub(self.stage.graph.move_count());
        control.check_time(extra_checks / Control::MOVES_PER_VISIT, SURVIVING_PLAYS)?;
        self.moves_checked += self.stage.graph.moves(node).len();
        let at = NodeId::new(self.expanded);
        self.expanded += 1;
        self.nodes_with_a_copy += usize::from(!std::mem::replace(&mut self.has_copy[node], true));
        let first = at.index() * count;
        let arrived = players.subset(|player| self.states.records[first + player.index()] == FilterState::Arrived);
        let mut next_states = [FilterState::Arrived; Player::MAX];
        self.builder.add_node(&self.stage, node, arrived);
        for mv in self.stage.graph.moves(node).filter(|_| !arrived.is_everyone()) {
            let survives = players.iter().all(|player| {
                let after = self.filters[player].after(self.states.records[first + player.index()], &self.stage, mv);
                after.map(|after| next_states[player.index()] = after).is_some()
            });
            if !survives {
                report(RejectedMove { at, mv });
                continue;
            }
            let (head, is_new) =
                self.states.find_or_insert(&self.stage, self.stage.graph.head(mv), &mut next_states[..count]);
            if is_new {
                self.parents.push(Some((at, mv)));
            }
            self.builder.add_move(&self.stage, mv, head);
        }
        Ok(true)
    }

    /// Returns whether the new stage is unfinished and has grown much larger than the old one.
    ///
    /// "Much larger" means that the new stage has at least two expanded copies for each old node that it has copied,
    /// plus `spare` more nodes.
    pub fn has_outgrown(&self, spare: usize) -> bool {
        self.expanded >= spare.saturating_add(2 * self.nodes_with_a_copy) && self.expanded < self.states.len()
    }

    /// Returns a shortest history that ends with the deleted move, as moves of the old stage.
    pub fn history(&self, rejected: RejectedMove) -> Vec<MoveId> {
        let steps = std::iter::successors(Some((rejected.at, rejected.mv)), |&(at, _)| self.parents[at]);
        let mut history: Vec<MoveId> = steps.map(|(_, mv)| mv).collect();
        history.reverse();
        history
    }

    /// Checks all remaining nodes, merges equivalent nodes, and returns the new stage. After a cancellation, another
    /// call continues the work.
    pub fn finish(&mut self, control: &Control) -> Result<Stage, Limit> {
        while self.expand_next(control, |_| ())? {}
        let unmerged = match self.unmerged.take() {
            Some(unmerged) => unmerged,
            None => std::mem::take(&mut self.builder).finish()?,
        };
        (self.states, self.parents) = Default::default();
        match unmerged.merged(control) {
            Ok(merged) => Ok(merged.unwrap_or(unmerged)),
            Err(limit) => {
                self.unmerged = Some(unmerged);
                Err(limit)
            }
        }
    }
}
