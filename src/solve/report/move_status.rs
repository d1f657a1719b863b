//! Finds the status of each move of a game: whether it survives, is deleted, or is never reached. Drawings and reports
//! use the status to mark the moves.
//!
//! This file uses these terms:
//!
//! - An *arena* is a game on a graph, and a *play* is a path from its start.
//! - A *rank* is one pass of finding regrets and deleting the worse strategies. What is not deleted *survives*.
//! - A rank's *stage* is the graph of the plays that survive the rank.

use crate::game::{Graph, MoveId, NodeId, NodeMap};
use crate::solve::arena::stage::graph::Stage;

/// What the ranks so far have done to one move of the arena.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum MoveStatus {
    /// The move is allowed whenever a surviving play reaches its node.
    #[default]
    Survives,
    /// The move is deleted in some cases only. Whether it survives depends on the *history*, which is the list of moves
    /// that came before it.
    Sometimes,
    Deleted,
    /// The move has not been deleted, but no surviving play continues from its node.
    Unreached,
}

impl MoveStatus {
    /// Returns whether some surviving play makes the move.
    pub fn is_in_play(self) -> bool {
        matches!(self, Self::Survives | Self::Sometimes)
    }
}

/// Records how many *copies* of each node and move of the arena there are in one stage.
///
/// A stage can have several copies of one node, because different moves can survive there after different histories.
pub(crate) struct MoveUsage {
    reached: NodeMap<bool>,
    /// For each node, the number of its copies. A copy at which the play ends is not counted.
    copies: NodeMap<u32>,
    /// For each move, the number of its copies in the stage.
    uses: Vec<u32>,
    /// Whether these counts come from looking at every surviving play. For a very large game, the solver looks at only
    /// some plays. A move that is deleted only in the other plays then gets the status `Survives`, although its true
    /// status is `Sometimes`.
    pub sees_every_history: bool,
}

impl MoveUsage {
    /// Returns counts that are all 0.
    pub fn none(arena: &Graph) -> Self {
        let (reached, copies) = (NodeMap::filled(arena.node_count(), false), NodeMap::filled(arena.node_count(), 0));
        Self { reached, copies, uses: vec![0; arena.move_count()], sees_every_history: true }
    }

    pub fn of(arena: &Graph, stage: &Stage) -> Self {
        let mut usage = Self::none(arena);
        for node in stage.graph.nodes() {
            let moves = stage.graph.moves(node).map(|mv| stage.move_origin(mv));
            usage.add(stage.origin(node), stage.graph.kind(node).target.is_everyone(), moves);
        }
        usage
    }

    /// Counts one more copy of a node, and the moves that survive at that copy. `is_end` says whether the play ends
    /// there.
    pub fn add(&mut self, node: NodeId, is_end: bool, moves: impl Iterator<Item = MoveId>) {
        self.reached[node] = true;
        self.copies[node] += u32::from(!is_end);
        for mv in moves {
            self.uses[mv.index()] += 1;
        }
    }
}

/// The number of moves that one rank deletes, and the number that remain.
#[derive(Clone, Copy, Debug)]
pub(crate) struct MoveCounts {
    /// The number of moves that became `Deleted` at this rank. It is `None` if the previous rank's statuses are not
    /// known.
    pub newly_deleted: Option<usize>,
    /// The number of moves that became `Sometimes` at this rank. It is `None` if a stage was too large to check every
    /// history.
    pub newly_sometimes_deleted: Option<usize>,
    /// The number of moves that some surviving play makes.
    pub in_play: usize,
}

/// The status of every move of an arena after one rank, and the nodes that the surviving plays reach.
#[derive(Clone, Debug)]
pub(crate) struct MoveStatuses {
    moves: Vec<MoveStatus>,
    reached: NodeMap<bool>,
    /// The numbers of deleted and remaining moves at this rank. This is `None` if the stage was too large to search.
    /// The statuses are then those of an earlier rank.
    pub counts: Option<MoveCounts>,
}

impl MoveStatuses {
    /// Returns the statuses before rank 1, when every move survives.
    pub fn untouched(arena: &Graph) -> Self {
        Self {
            moves: vec![MoveStatus::Survives; arena.move_count()],
            reached: NodeMap::filled(arena.node_count(), true),
            counts: Some(MoveCounts {
                newly_deleted: Some(0),
                newly_sometimes_deleted: Some(0),
                in_play: arena.move_count(),
            }),
        }
    }

    /// Returns the statuses after the next rank. `usage` holds the counts for that rank's stage.
    pub fn next(&self, arena: &Graph, usage: &MoveUsage) -> Self {
        let status = |mv: MoveId| match (usage.uses[mv.index()], usage.copies[arena.tail(mv)]) {
            (0, 0) if self.of(mv) != MoveStatus::Deleted => MoveStatus::Unreached,
            (0, _) => MoveStatus::Deleted,
            (uses, copies) if uses < copies => MoveStatus::Sometimes,
            _ => MoveStatus::Survives,
        };
        let moves: Vec<MoveStatus> = arena.all_moves().map(status).collect();
        let newly =
            |status| moves.iter().zip(&self.moves).filter(|&(&now, &before)| now == status && before != status).count();
        let is_exact = usage.sees_every_history
            && self.counts.is_some_and(|move_counts| move_counts.newly_sometimes_deleted.is_some());
        let move_counts = MoveCounts {
            newly_deleted: self.counts.map(|_| newly(MoveStatus::Deleted)),
            newly_sometimes_deleted: is_exact.then(|| newly(MoveStatus::Sometimes)),
            in_play: usage.uses.iter().filter(|&&uses| uses > 0).count(),
        };
        Self { moves, reached: usage.reached.clone(), counts: Some(move_counts) }
    }

    /// Returns the statuses for the next rank, when its stage is too large to search. The current statuses are reused,
    /// and the field `counts` is `None`.
    pub fn unknown(&self) -> Self {
        Self { counts: None, ..self.clone() }
    }

    pub fn of(&self, mv: MoveId) -> MoveStatus {
        self.moves[mv.index()]
    }

    pub fn reaches(&self, node: NodeId) -> bool {
        self.reached[node]
    }
}
