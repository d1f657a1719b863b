//! The deletions that get a step of their own: the first few moves that the delete operator cuts.

use std::collections::VecDeque;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::delete::{Cut, Deletion};
use super::direct::search::least_regret;
use super::stage::graph::Stage;
use super::view::position::Position;
use super::view::viewpoint::Viewpoint;
use crate::game::{Cost, MoveId, NodeId, PerPlayer, Player};
use crate::solve::control::{Control, Limit};
use crate::solve::method::SMALL;

#[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only shown"))]
pub(crate) struct DeletedMove {
    pub mover: Player,
    /// The arena's move.
    pub mv: MoveId,
    /// The stage's moves, ending in the deleted one.
    pub history: Vec<MoveId>,
    /// Whether no other history leads to the move, so that it is already known to be deleted after all.
    pub is_only_history: bool,
    /// The least regret that she can still have after it.
    pub regret: Cost,
}

pub(crate) struct CutFinder {
    stage: Arc<Stage>,
    reported: FxHashSet<MoveId>,
    waiting: VecDeque<Cut>,
}

impl CutFinder {
    pub fn new(stage: &Arc<Stage>) -> Self {
        Self { stage: Arc::clone(stage), reported: FxHashSet::default(), waiting: VecDeque::new() }
    }

    /// Past the first few, deletions get no step of their own: each takes a search to explain.
    pub fn next_deletion(
        &mut self,
        deletion: &mut Deletion,
        head_start: usize,
        views: &PerPlayer<Arc<Viewpoint>>,
        control: &Control,
    ) -> Result<Option<DeletedMove>, Limit> {
        let most = if self.stage.graph.size() <= SMALL { 40 } else { 3 };
        while self.waiting.is_empty() {
            let report = |cut: Cut| {
                if self.reported.len() < most && self.reported.insert(self.stage.move_origin(cut.mv)) {
                    self.waiting.push_back(cut);
                }
            };
            if deletion.has_outgrown(head_start) || !deletion.expand_next(control, report)? {
                return Ok(None);
            }
        }
        let cut = self.waiting[0];
        let mover = self.stage.graph.owner(self.stage.graph.tail(cut.mv));
        let history = deletion.history(cut);
        let regret = least_regret(&views[mover], Position::after_all(&views[mover], &history), control)?.regret;
        self.waiting.pop_front();
        let is_only_history = self.is_only_way(&history);
        Ok(Some(DeletedMove { mover, mv: self.stage.move_origin(cut.mv), history, is_only_history, regret }))
    }

    /// Whether nothing else leads to a history's last move, or to another copy of its node.
    fn is_only_way(&self, history: &[MoveId]) -> bool {
        let (stage, graph) = (&self.stage, &self.stage.graph);
        let passed: FxHashSet<NodeId> = history.iter().map(|&mv| graph.tail(mv)).collect();
        let entering = graph.all_moves().filter(|&mv| passed.contains(&graph.head(mv)));
        let has_one_copy = |&mv: &MoveId| stage.copies(stage.origin(graph.tail(mv))).count() == 1;
        entering.count() + 1 == passed.len() && history.last().is_some_and(has_one_copy)
    }
}
