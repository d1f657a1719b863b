//! A stage as one player sees it: her best values and her alternatives, on which both engines build.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::alternatives::Alternatives;
use super::backward::Backward;
use super::best::Best;
use crate::game::{Cost, Graph, MoveId, NodeId, NodeMap, Pins, Player, PlayerSet};
use crate::solve::arena::stage::graph::Stage;
use crate::solve::control::{Control, Limit};

#[derive(Clone)]
pub(crate) struct Viewpoint {
    pub stage: Arc<Stage>,
    pub player: Player,
    /// She may count on these players to arrive, so a loop where she and one of them still wait does not keep her out.
    pub trusted: PlayerSet,
    pub best: Best,
    pub(crate) backward: Backward,
    alternatives: NodeMap<Alternatives>,
    /// Moves that she may not make, though they still count as alternatives.
    forbidden: FxHashSet<MoveId>,
    /// The first node whose alternatives are not weighed yet. `None` until every best value is known.
    unweighed: Option<usize>,
}

/// What one step in preparing a viewpoint found.
pub(crate) enum Prepared {
    Best(NodeId),
    /// The nodes left over reach no target.
    Stranded,
    Alternatives(NodeId),
}

impl Viewpoint {
    /// With nothing worked out yet.
    pub fn new(stage: Arc<Stage>, player: Player, trusted: PlayerSet) -> Self {
        let backward = Backward::new(&stage, player);
        let best = Best::new(&stage.graph, player, &backward);
        let alternatives = NodeMap::filled(stage.graph.node_count(), Alternatives::NONE);
        Self { stage, player, trusted, best, backward, alternatives, forbidden: FxHashSet::default(), unweighed: None }
    }

    /// Settles one more best value, or after those weighs the alternatives at one more node.
    #[inline]
    pub fn prepare_next(&mut self) -> Option<Prepared> {
        let graph = &*self.stage.graph;
        if self.unweighed.is_none() {
            if let Some(node) = self.best.settle_next(&self.backward) {
                return Some(Prepared::Best(node));
            }
            self.unweighed = Some(0);
            if graph.nodes().any(|node| !self.best.value(node).is_finite()) {
                return Some(Prepared::Stranded);
            }
        }
        let found =
            (self.unweighed?..graph.node_count()).map(NodeId::new).find(|&node| graph.decides(node, self.player));
        self.unweighed = Some(found.map_or(graph.node_count(), |node| node.index() + 1));
        let node = found?;
        self.alternatives[node] = Alternatives::at(graph, self.player, &self.best, node);
        Some(Prepared::Alternatives(node))
    }

    /// Takes all the steps that are left.
    pub fn finish(&mut self, control: &Control) -> Result<(), Limit> {
        std::iter::from_fn(|| self.prepare_next()).zip(1..).try_for_each(|(_, done)| control.tick(done))
    }

    pub fn graph(&self) -> &Graph {
        &self.stage.graph
    }

    pub fn cost(&self, mv: MoveId) -> Cost {
        self.graph().cost(mv, self.player)
    }

    pub fn is_hers(&self, node: NodeId) -> bool {
        self.graph().owner(node) == self.player
    }

    pub fn is_target(&self, node: NodeId) -> bool {
        self.graph().is_target(node, self.player)
    }

    /// Whether the levels, and not the sweep, settle this node.
    pub fn is_waiting(&self, node: NodeId) -> bool {
        self.counts_on_arrival() && self.graph().kind(node).target.leaves_waiting(self.player, self.trusted)
    }

    pub fn counts_on_arrival(&self) -> bool {
        !self.trusted.is_empty()
    }

    /// ∞ for the opponent's moves.
    pub fn alternative(&self, mv: MoveId) -> Cost {
        self.alternatives[self.graph().tail(mv)].to(mv)
    }

    /// Reads what a sweep will want to know of a node, for the queue's look ahead.
    pub(crate) fn touch(&self, node: NodeId) -> bool {
        self.is_hers(node) ^ self.alternatives[node].to(MoveId::FIRST).is_finite()
    }

    pub fn permits(&self, mv: MoveId) -> bool {
        self.forbidden.is_empty() || !self.forbidden.contains(&mv)
    }

    /// What she regrets about her move out of `tail` if the play costs `total` from that move on.
    pub fn regret_of(&self, tail: NodeId, mv: MoveId, total: Cost) -> Cost {
        if !self.permits(mv) {
            return Cost::INFINITE;
        }
        total.excess_over(self.alternatives[tail].to(mv))
    }

    pub fn complete(stage: Arc<Stage>, player: Player, trusted: PlayerSet, control: &Control) -> Result<Self, Limit> {
        let mut view = Self::new(stage, player, trusted);
        view.finish(control)?;
        Ok(view)
    }

    /// Returns the same view with these moves of the stage forbidden.
    #[cfg(feature = "explorer")]
    pub fn forbidding(self, forbidden: FxHashSet<MoveId>) -> Self {
        Self { forbidden, ..self }
    }

    /// Returns the same view with her other moves forbidden at each pinned node.
    pub fn pinned(&self, pins: &Pins) -> Self {
        let mut pinned = self.clone();
        for (&origin, &pin) in pins {
            for node in self.stage.copies(origin).filter(|&node| self.graph().owner(node) == self.player) {
                pinned.forbidden.extend(self.graph().moves(node).filter(|&mv| self.stage.move_origin(mv) != pin));
            }
        }
        pinned
    }

    /// The least she pays from this move on, if her opponent helps.
    pub fn prospect(&self, mv: MoveId) -> Cost {
        self.cost(mv) + self.best.value(self.graph().head(mv))
    }

    /// The other move whose prospect is this one's alternative.
    pub fn rival(&self, mv: MoveId) -> Option<MoveId> {
        let alternative = self.alternative(mv);
        let mut moves = self.graph().moves(self.graph().tail(mv));
        moves.find(|&other| other != mv && alternative.is_finite() && self.prospect(other) == alternative)
    }
}
