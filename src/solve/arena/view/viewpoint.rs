//! One player's view of a stage. The algorithms that find her regret start from this data.
//!
//! - A *stage* is the game graph that remains after the solver has deleted the worse strategies.
//! - The *best case* of a node or a move is the least that the player pays from there, if the others help.
//! - The *alternative* of her move is the lowest best case among her other moves from the same node.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::alternatives::Alternatives;
use super::backward::BackwardMoves;
use super::best::BestCases;
use crate::game::{Cost, Graph, MoveId, NodeId, NodeMap, Pins, Player, PlayerSet};
use crate::solve::arena::stage::graph::Stage;
use crate::solve::control::{Control, Limit};

/// A stage, together with one player's best cases and alternatives on it.
#[derive(Clone)]
pub(crate) struct Viewpoint {
    pub stage: Arc<Stage>,
    pub player: Player,
    /// The other players whom `player` *trusts*. She may assume that each of them reaches one of his targets in the
    /// end. So she can ignore a play that loops forever before they have all done so.
    pub trusted: PlayerSet,
    pub best: BestCases,
    pub(crate) backward: BackwardMoves,
    alternatives: NodeMap<Alternatives>,
    /// Moves that the player may not make. A forbidden move still counts as an alternative, so she can regret that she
    /// did not make it.
    forbidden: FxHashSet<MoveId>,
    /// The index of the next node whose alternatives must be found. This is `None` while the best cases are still being
    /// found.
    next_alternatives: Option<usize>,
}

/// What one step in preparing a viewpoint found.
pub(crate) enum Prepared {
    /// The best case of this node.
    Best(NodeId),
    /// The remaining nodes cannot reach a target.
    TargetUnreachable,
    /// The alternatives of the moves at this node.
    Alternatives(NodeId),
}

impl Viewpoint {
    /// Returns a viewpoint whose best cases and alternatives are not yet known. Call [`Self::prepare_next`] or
    /// [`Self::finish`] to find them.
    pub fn new(stage: Arc<Stage>, player: Player, trusted: PlayerSet) -> Self {
        let backward = BackwardMoves::new(&stage, player);
        let best = BestCases::new(&stage.graph, player, &backward);
        let alternatives = NodeMap::filled(stage.graph.node_count(), Alternatives::NONE);
        Self {
            stage,
            player,
            trusted,
            best,
            backward,
            alternatives,
            forbidden: FxHashSet::default(),
            next_alternatives: None,
        }
    }

    /// Finds the best case of one more node. Once all best cases are known, finds the alternatives at one more node.
    /// Returns `None` when nothing is left.
    #[inline]
    pub fn prepare_next(&mut self) -> Option<Prepared> {
        let graph = &*self.stage.graph;
        if self.next_alternatives.is_none() {
            if let Some(node) = self.best.settle_next(&self.backward) {
                return Some(Prepared::Best(node));
            }
            self.next_alternatives = Some(0);
            if graph.nodes().any(|node| !self.best.value(node).is_finite()) {
                return Some(Prepared::TargetUnreachable);
            }
        }
        let found = (self.next_alternatives?..graph.node_count())
            .map(NodeId::new)
            .find(|&node| graph.decides(node, self.player));
        self.next_alternatives = Some(found.map_or(graph.node_count(), |node| node.index() + 1));
        let node = found?;
        self.alternatives[node] = Alternatives::at(graph, self.player, &self.best, node);
        Some(Prepared::Alternatives(node))
    }

    /// Finds all remaining best cases and alternatives.
    pub fn finish(&mut self, control: &Control) -> Result<(), Limit> {
        std::iter::from_fn(|| self.prepare_next()).zip(1..).try_for_each(|(_, done)| control.tick(done))
    }

    pub fn graph(&self) -> &Graph {
        &self.stage.graph
    }

    pub fn cost(&self, mv: MoveId) -> Cost {
        self.graph().cost(mv, self.player)
    }

    /// Returns whether this viewpoint's player chooses the move at `node`.
    pub fn is_hers(&self, node: NodeId) -> bool {
        self.graph().owner(node) == self.player
    }

    pub fn is_target(&self, node: NodeId) -> bool {
        self.graph().is_target(node, self.player)
    }

    /// Returns whether `node` is a *waiting* node. At such a node, the player and at least one trusted player both
    /// still have to reach a target. She may assume that the play does not stay among these nodes forever, so the
    /// module `levels` solves them separately.
    pub fn is_waiting(&self, node: NodeId) -> bool {
        self.trusts_anyone() && self.graph().kind(node).target.leaves_waiting(self.player, self.trusted)
    }

    /// Returns whether the player may assume that some other player reaches a target.
    pub fn trusts_anyone(&self) -> bool {
        !self.trusted.is_empty()
    }

    /// Returns the alternative of a move. It is ∞ for another player's move.
    pub fn alternative(&self, mv: MoveId) -> Cost {
        self.alternatives[self.graph().tail(mv)].to(mv)
    }

    /// Reads this view's data about a node, only to load it into the processor's cache. The result has no meaning.
    pub(crate) fn prefetch(&self, node: NodeId) -> bool {
        self.is_hers(node) ^ self.alternatives[node].to(MoveId::FIRST).is_finite()
    }

    pub fn permits(&self, mv: MoveId) -> bool {
        self.forbidden.is_empty() || !self.forbidden.contains(&mv)
    }

    /// Returns the player's regret about her move `mv`, which leaves the node `tail`. The argument `total` is what she
    /// pays for that move and all later moves together.
    ///
    /// A forbidden move has the regret ∞.
    pub fn regret_of(&self, tail: NodeId, mv: MoveId, total: Cost) -> Cost {
        if !self.permits(mv) {
            return Cost::INFINITE;
        }
        total.excess_over(self.alternatives[tail].to(mv))
    }

    /// Returns a viewpoint with all best cases and alternatives already found.
    pub fn complete(stage: Arc<Stage>, player: Player, trusted: PlayerSet, control: &Control) -> Result<Self, Limit> {
        let mut view = Self::new(stage, player, trusted);
        view.finish(control)?;
        Ok(view)
    }

    /// Returns the same view with these moves of the stage forbidden.
    pub fn forbidding(self, forbidden: FxHashSet<MoveId>) -> Self {
        Self { forbidden, ..self }
    }

    /// Returns a copy of this view in which the player's move is fixed at some nodes. The argument `pins` gives the
    /// move for each such node. Her other moves at those nodes are forbidden.
    pub fn pinned(&self, pins: &Pins) -> Self {
        let mut pinned = self.clone();
        for (&origin, &pin) in pins {
            for node in self.stage.copies(origin).filter(|&node| self.graph().owner(node) == self.player) {
                pinned.forbidden.extend(self.graph().moves(node).filter(|&mv| self.stage.move_origin(mv) != pin));
            }
        }
        pinned
    }

    /// Returns the best case of a move: its cost plus the best case of the next node.
    pub fn move_best_case(&self, mv: MoveId) -> Cost {
        self.cost(mv) + self.best.value(self.graph().head(mv))
    }

    /// Returns the best move other than `mv` from the same node. Its best case is the alternative of `mv`. Returns
    /// `None` if that alternative is ∞.
    pub fn alternative_move(&self, mv: MoveId) -> Option<MoveId> {
        let alternative = self.alternative(mv);
        let mut moves = self.graph().moves(self.graph().tail(mv));
        moves.find(|&other| other != mv && alternative.is_finite() && self.move_best_case(other) == alternative)
    }
}
