//! The delete operator on graphs: builds the next stage from the current one.
//!
//! The stage `G_j` is the graph whose paths are the plays that survive j ranks of deletion. Whether a move survives can
//! depend on the history. So a node of `G_{j+1}` is a node of `G_j` together with what each player must remember about
//! the history.
//!
//! **Input:** `G_j`, and a `MoveFilter` for each player. **Output:** the reachable part of `G_{j+1}`, built breadth
//! first.
//!
//! **Invariant:** all histories that lead to one new node leave every filter in the same state.
//!
//! **Why it is right:** a filter decides from its state and the move alone. So a path is in the new stage exactly if
//! every filter accepts each of its moves.
//!
//! **Cost:** one check of each move of each new node, for each player. An old node can have very many copies, so the
//! size limit applies.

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

/// Decides which moves can occur when one player follows an optimal strategy.
#[derive(Clone)]
pub(crate) enum MoveFilter {
    /// Every move survives, because the player's regret is ∞.
    KeepAll,
    /// A move survives if it fits the player's budget, which is the most that she may still pay.
    Budgets(Arc<Budgets>),
    /// A move survives if it is in this graph, which is the surviving part of the player's product.
    Product(Arc<Stage>),
}

/// What a [`MoveFilter`] remembers about a history.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum FilterState {
    /// The player has reached a target, so her filter accepts all later moves.
    Arrived,
    /// The most that the player may still pay.
    Budget(Cost),
    /// The current node of the player's product.
    At(NodeId),
}

impl MoveFilter {
    /// Returns an equivalent filter that works with budgets, which is the kind that the search on demand needs. Returns
    /// `None` if this filter deletes nothing.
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
    fn after(&self, record: FilterState, stage: &Stage, mv: MoveId) -> Option<FilterState> {
        match (self, record) {
            (Self::Budgets(budgets), FilterState::Budget(budget)) => budgets.after(budget, mv).map(FilterState::Budget),
            (Self::Product(product), FilterState::At(node)) => {
                product.follow(node, stage.move_origin(mv)).map(|mv| FilterState::At(product.graph.head(mv)))
            }
            _ => Some(record),
        }
    }
}

/// The nodes of the new stage, in the order in which they were found. Each is an old node plus the state of every
/// filter.
#[derive(Default)]
struct NodeCopies {
    /// For each new node, the old node that it copies and its own number.
    nodes: IndexMap<(NodeId, u32), (), FxBuildHasher>,
    /// The filters' states. Those of new node `n` start at index `n` times the number of players.
    records: Vec<FilterState>,
}

impl NodeCopies {
    fn len(&self) -> usize {
        self.nodes.len()
    }

    /// Finds or adds the copy of `node` with these filter states. Returns its number, and whether it is new.
    ///
    /// First sets the state to `Arrived` for each player who has `node` as a target.
    fn find_or_insert(&mut self, stage: &Stage, node: NodeId, records: &mut [FilterState]) -> (NodeId, bool) {
        for player in stage.graph.kind(node).target.iter() {
            records[player.index()] = FilterState::Arrived;
        }
        let (hash, count, copy) = (FxBuildHasher.hash_one((node, &*records)), records.len(), self.len());
        let is_same = |&(other, copy): &(NodeId, u32)| {
            other == node && self.records[copy as usize * count..][..count] == *records
        };
        match self.nodes.raw_entry_mut_v1().from_hash(hash, is_same) {
            RawEntryMut::Occupied(entry) => (NodeId::new(entry.index()), false),
            RawEntryMut::Vacant(entry) => {
                entry.insert_hashed_nocheck(hash, (node, to_u32(copy)), ());
                self.records.extend_from_slice(records);
                (NodeId::new(copy), true)
            }
        }
    }
}

/// A move of the old stage that is deleted at the node `at` of the new stage.
#[derive(Clone, Copy)]
pub(crate) struct RejectedMove {
    at: NodeId,
    pub mv: MoveId,
}

/// A run of the delete operator, which can be paused after any node.
pub(crate) struct Deletion {
    /// The old stage.
    stage: Arc<Stage>,
    pub filters: PerPlayer<MoveFilter>,
    states: NodeCopies,
    /// For each new node, the new node and the old move from which it was first reached.
    parents: NodeMap<Option<(NodeId, MoveId)>>,
    builder: StageBuilder,
    /// The number of new nodes whose moves have been checked.
    expanded: usize,
    /// The number of moves checked so far. Deleted moves use no memory, so their time must be limited separately.
    moves_checked: usize,
    /// For each node of the old stage, whether a copy of it has been expanded.
    has_copy: NodeMap<bool>,
    nodes_with_a_copy: usize,
    /// The finished stage before equivalent nodes are merged. It is stored here if the merging is interrupted.
    unmerged: Option<Stage>,
}

impl Deletion {
    pub fn new(stage: Arc<Stage>, judges: PerPlayer<MoveFilter>) -> Self {
        let mut states = NodeCopies::default();
        states.find_or_insert(
            &stage,
            stage.graph.start(),
            &mut judges.iter().map(MoveFilter::first_state).collect::<Vec<_>>(),
        );
        Self {
            has_copy: NodeMap::filled(stage.graph.node_count(), false),
            nodes_with_a_copy: 0,
            stage,
            filters: judges,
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
        // One unit of the size limit covers the filter states of two players. More players cost extra.
        let wider = self.states.len() * count.saturating_sub(2) / 4;
        control.check_size(self.builder.size() + self.states.len() - self.expanded + wider, SURVIVING_PLAYS)?;
        let judged_again = self.moves_checked.saturating_sub(self.stage.graph.move_count());
        control.check_time(judged_again / Control::MOVES_PER_VISIT, SURVIVING_PLAYS)?;
        self.moves_checked += self.stage.graph.moves(node).len();
        let at = NodeId::new(self.expanded);
        self.expanded += 1;
        self.nodes_with_a_copy += usize::from(!std::mem::replace(&mut self.has_copy[node], true));
        let first = at.index() * count;
        let arrived = players.subset(|player| self.states.records[first + player.index()] == FilterState::Arrived);
        let mut records = [FilterState::Arrived; Player::MAX];
        self.builder.add_node(&self.stage, node, arrived);
        for mv in self.stage.graph.moves(node).filter(|_| !arrived.is_everyone()) {
            let survives = players.iter().all(|player| {
                let after = self.filters[player].after(self.states.records[first + player.index()], &self.stage, mv);
                after.map(|after| records[player.index()] = after).is_some()
            });
            if !survives {
                report(RejectedMove { at, mv });
                continue;
            }
            let (head, is_new) =
                self.states.find_or_insert(&self.stage, self.stage.graph.head(mv), &mut records[..count]);
            if is_new {
                self.parents.push(Some((at, mv)));
            }
            self.builder.add_move(&self.stage, mv, head);
        }
        Ok(true)
    }

    /// Returns whether the new stage is unfinished and has grown much larger than the old one.
    ///
    /// The allowed size is two expanded nodes for each old node reached so far, plus `spare`.
    pub fn has_outgrown(&self, spare: usize) -> bool {
        self.expanded >= spare.saturating_add(2 * self.nodes_with_a_copy) && self.expanded < self.states.len()
    }

    /// Returns a shortest history that ends with the deleted move, as moves of the old stage.
    pub fn history(&self, cut: RejectedMove) -> Vec<MoveId> {
        let steps = std::iter::successors(Some((cut.at, cut.mv)), |&(at, _)| self.parents[at]);
        let mut history: Vec<MoveId> = steps.map(|(_, mv)| mv).collect();
        history.reverse();
        history
    }

    /// Checks all remaining nodes, merges equivalent nodes, and returns the new stage. After a cancellation, another
    /// call continues the work.
    pub fn finish(&mut self, control: &Control) -> Result<Stage, Limit> {
        while self.expand_next(control, |_| ())? {}
        let unshared = match self.unmerged.take() {
            Some(unshared) => unshared,
            None => std::mem::take(&mut self.builder).finish()?,
        };
        (self.states, self.parents) = Default::default();
        match unshared.merged(control) {
            Ok(shared) => Ok(shared.unwrap_or(unshared)),
            Err(limit) => {
                self.unmerged = Some(unshared);
                Err(limit)
            }
        }
    }
}
