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

impl Fate {
    /// Whether some surviving play makes the move.
    pub fn is_in_play(self) -> bool {
        matches!(self, Self::Survives | Self::Sometimes)
    }
}

/// Which of the arena's nodes and moves the plays of a stage pass.
pub(crate) struct Usage {
    reached: NodeMap<bool>,
    /// For each node, how many of its copies a play goes on from.
    chances: NodeMap<u32>,
    /// For each move, at how many of those it survives.
    uses: Vec<u32>,
    /// Whether every history was counted. If not, a move that seems always to survive may be deleted after some.
    pub sees_every_history: bool,
}

impl Usage {
    pub fn none(arena: &Graph) -> Self {
        let (reached, chances) = (NodeMap::filled(arena.node_count(), false), NodeMap::filled(arena.node_count(), 0));
        Self { reached, chances, uses: vec![0; arena.move_count()], sees_every_history: true }
    }

    pub fn of(arena: &Graph, stage: &Stage) -> Self {
        let mut usage = Self::none(arena);
        for node in stage.graph.nodes() {
            let moves = stage.graph.moves(node).map(|mv| stage.move_origin(mv));
            usage.add(stage.origin(node), stage.graph.kind(node).target.is_everyone(), moves);
        }
        usage
    }

    /// Counts one more copy of a node, with the moves that survive there.
    pub fn add(&mut self, node: NodeId, is_end: bool, moves: impl Iterator<Item = MoveId>) {
        self.reached[node] = true;
        self.chances[node] += u32::from(!is_end);
        for mv in moves {
            self.uses[mv.index()] += 1;
        }
    }
}

/// How many moves a rank deletes and leaves.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only shown"))]
pub(crate) struct Tally {
    /// The moves that this rank was the first to delete after every history, unless the rank before is not known.
    pub newly_deleted: Option<usize>,
    /// Those that it was the first to delete after some histories, unless the stage is too large to tell.
    pub newly_limited: Option<usize>,
    /// The moves that some surviving play makes.
    pub in_play: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct Fates {
    moves: Vec<Fate>,
    reached: NodeMap<bool>,
    /// `None` if the stage is too large to go through. The fates are then those of an earlier rank.
    pub tally: Option<Tally>,
}

impl Fates {
    pub fn untouched(arena: &Graph) -> Self {
        Self {
            moves: vec![Fate::Survives; arena.move_count()],
            reached: NodeMap::filled(arena.node_count(), true),
            tally: Some(Tally { newly_deleted: Some(0), newly_limited: Some(0), in_play: arena.move_count() }),
        }
    }

    /// The fates on the stage that follows this one's.
    pub fn next(&self, arena: &Graph, usage: &Usage) -> Self {
        let fate = |mv: MoveId| match (usage.uses[mv.index()], usage.chances[arena.tail(mv)]) {
            (0, 0) if self.of(mv) != Fate::Deleted => Fate::Unreached,
            (0, _) => Fate::Deleted,
            (uses, chances) if uses < chances => Fate::Sometimes,
            _ => Fate::Survives,
        };
        let moves: Vec<Fate> = arena.all_moves().map(fate).collect();
        let newly =
            |fate| moves.iter().zip(&self.moves).filter(|&(&now, &before)| now == fate && before != fate).count();
        let is_exact = usage.sees_every_history && self.tally.is_some_and(|tally| tally.newly_limited.is_some());
        let tally = Tally {
            newly_deleted: self.tally.map(|_| newly(Fate::Deleted)),
            newly_limited: is_exact.then(|| newly(Fate::Sometimes)),
            in_play: usage.uses.iter().filter(|&&uses| uses > 0).count(),
        };
        Self { moves, reached: usage.reached.clone(), tally: Some(tally) }
    }

    /// For a rank of which nothing more is known.
    pub fn unknown(&self) -> Self {
        Self { tally: None, ..self.clone() }
    }

    pub fn of(&self, mv: MoveId) -> Fate {
        self.moves[mv.index()]
    }

    pub fn reaches(&self, node: NodeId) -> bool {
        self.reached[node]
    }
}
