//! What the ranks so far have done to each of the arena's moves.

use crate::game::{Graph, MoveId, NodeId, NodeMap};
use crate::solve::arena::stage::graph::Stage;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Fate {
    #[default]
    Survives,
    /// Survives after some histories, and is deleted after others.
    Sometimes,
    Deleted,
    /// No surviving play gets as far as this move.
    Unreached,
}

#[derive(Clone, Debug)]
pub(crate) struct Fates {
    moves: Vec<Fate>,
    reached: NodeMap<bool>,
    /// The moves that this rank was the first to delete after every history.
    pub newly_deleted: usize,
    /// The moves that this rank was the first to delete after some histories.
    pub newly_limited: usize,
    /// The moves that some surviving play makes.
    pub in_play: usize,
}

impl Fates {
    pub fn untouched(arena: &Graph) -> Self {
        Self {
            moves: vec![Fate::Survives; arena.move_count()],
            reached: NodeMap::filled(arena.node_count(), true),
            newly_deleted: 0,
            newly_limited: 0,
            in_play: arena.move_count(),
        }
    }

    /// The fates on the stage that follows this one's.
    pub fn next(&self, arena: &Graph, stage: &Stage) -> Self {
        let mut reached = NodeMap::filled(arena.node_count(), false);
        let mut chances = NodeMap::filled(arena.node_count(), 0_u32);
        let mut uses = vec![0_u32; arena.move_count()];
        for node in stage.graph.nodes() {
            reached[stage.origin(node)] = true;
            chances[stage.origin(node)] += u32::from(!stage.graph.kind(node).target.both());
        }
        for mv in stage.graph.all_moves() {
            uses[stage.move_origin(mv).index()] += 1;
        }
        let fate = |mv: MoveId| match (uses[mv.index()], chances[arena.tail(mv)]) {
            (0, 0) if self.of(mv) != Fate::Deleted => Fate::Unreached,
            (0, _) => Fate::Deleted,
            (uses, chances) if uses < chances => Fate::Sometimes,
            _ => Fate::Survives,
        };
        let moves: Vec<Fate> = arena.all_moves().map(fate).collect();
        let newly =
            |fate| moves.iter().zip(&self.moves).filter(|&(&now, &before)| now == fate && before != fate).count();
        let in_play = uses.iter().filter(|&&uses| uses > 0).count();
        Self { newly_deleted: newly(Fate::Deleted), newly_limited: newly(Fate::Sometimes), in_play, moves, reached }
    }

    pub fn of(&self, mv: MoveId) -> Fate {
        self.moves[mv.index()]
    }

    pub fn reaches(&self, node: NodeId) -> bool {
        self.reached[node]
    }
}
