//! Finds the first few moves that the solver deletes, so that the user interface can explain each of them.
//!
//! The *arena* is the original game graph. A *stage* is the graph that remains after some deletions. A move may be
//! deleted after one *history* (the sequence of moves made so far), and kept after another. So a stage may hold several
//! copies of one node of the arena, each with different moves.
//!
//! A `Deletion` builds the next stage from the current stage. This module runs a `Deletion`, and pauses it whenever it
//! deletes a move that has not been reported yet.

use std::collections::VecDeque;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::delete::{Deletion, RejectedMove};
use super::direct::search::least_regret;
use super::stage::graph::Stage;
use super::view::position::Position;
use super::view::viewpoint::Viewpoint;
use crate::game::{Cost, MoveId, NodeId, PerPlayer, Player};
use crate::solve::control::{Control, Limit};
use crate::solve::method::SMALL_SIZE;

/// A deleted move, with the facts that explain why it was deleted.
pub(crate) struct DeletedMove {
    /// The player who would have made the move.
    pub mover: Player,
    /// The ID of the move in the arena.
    pub mv: MoveId,
    /// A shortest history that ends with the deleted move. These IDs are moves of the stage.
    pub history: Vec<MoveId>,
    /// Whether `history` is the only history that leads to the move. If so, the move is deleted completely. Otherwise
    /// it may still be allowed after a different history.
    pub is_only_history: bool,
    /// The least regret that the mover can still guarantee after `history`.
    pub regret: Cost,
}

/// Reports deleted moves one at a time, while a `Deletion` runs.
pub(crate) struct DeletedMoveFinder {
    stage: Arc<Stage>,
    /// The arena's moves that have been reported or queued. Each is reported only once.
    reported: FxHashSet<MoveId>,
    /// The deleted moves that have been found but not yet returned.
    waiting: VecDeque<RejectedMove>,
}

impl DeletedMoveFinder {
    pub fn new(stage: &Arc<Stage>) -> Self {
        Self { stage: Arc::clone(stage), reported: FxHashSet::default(), waiting: VecDeque::new() }
    }

    /// Runs `deletion` until it deletes another move, and returns that move.
    ///
    /// Only the first few moves are reported, because each explanation needs a search.
    ///
    /// Returns `None` when `deletion` has checked every node. Also returns `None` when the new stage has grown too
    /// much, according to `Deletion::has_outgrown`. A higher `head_start` lets the stage grow by more nodes.
    pub fn next_deletion(
        &mut self,
        deletion: &mut Deletion,
        head_start: usize,
        views: &PerPlayer<Arc<Viewpoint>>,
        control: &Control,
    ) -> Result<Option<DeletedMove>, Limit> {
        let max_reported = if self.stage.graph.size() <= SMALL_SIZE { 40 } else { 3 };
        while self.waiting.is_empty() {
            let report = |rejected: RejectedMove| {
                if self.reported.len() < max_reported && self.reported.insert(self.stage.move_origin(rejected.mv)) {
                    self.waiting.push_back(rejected);
                }
            };
            if deletion.has_outgrown(head_start) || !deletion.expand_next(control, report)? {
                return Ok(None);
            }
        }
        let rejected = self.waiting[0];
        let mover = self.stage.graph.owner(self.stage.graph.tail(rejected.mv));
        let history = deletion.history(rejected);
        let regret = least_regret(&views[mover], Position::after_all(&views[mover], &history), control)?.regret;
        self.waiting.pop_front();
        let is_only_history = self.is_only_path(&history);
        Ok(Some(DeletedMove { mover, mv: self.stage.move_origin(rejected.mv), history, is_only_history, regret }))
    }

    /// Returns whether `history` is the only way to reach its last move.
    ///
    /// Also returns `false` if the stage has several copies of the node where that move starts. Other histories lead to
    /// the other copies.
    fn is_only_path(&self, history: &[MoveId]) -> bool {
        let (stage, graph) = (&self.stage, &self.stage.graph);
        let passed: FxHashSet<NodeId> = history.iter().map(|&mv| graph.tail(mv)).collect();
        let entering = graph.all_moves().filter(|&mv| passed.contains(&graph.head(mv)));
        let has_one_copy = |&mv: &MoveId| stage.copies(stage.origin(graph.tail(mv))).count() == 1;
        entering.count() + 1 == passed.len() && history.last().is_some_and(has_one_copy)
    }
}
