//! Follows the strategies of several players together, move by move.
//!
//! We use this to find the path that the optimal strategies take through a game. We also use it to choose the program's
//! moves when the user plays against the program.

use crate::game::{Arena, MoveId, NodeId, Player};
use crate::solve::{ArenaSolver, Memory, Strategy};

/// One strategy for each of several players.
pub(crate) struct Team {
    arena: Arena,
    strategies: Vec<Strategy>,
}

/// The state of a team during a game: the current node, and what each strategy remembers about the earlier moves.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct TeamMemory {
    pub node: NodeId,
    memories: Vec<Memory>,
}

impl Team {
    /// Builds a team in which each of `players` follows the strategy that the solver found in round number `rank`. The
    /// solver must have finished that round.
    pub fn of(solver: &ArenaSolver, rank: usize, players: impl Iterator<Item = Player>) -> Self {
        Self { arena: solver.arena.clone(), strategies: players.map(|player| solver.strategy(rank, player)).collect() }
    }

    pub fn start(&self) -> TeamMemory {
        TeamMemory { node: self.arena.start(), memories: self.strategies.iter().map(Strategy::start).collect() }
    }

    pub fn advance(&self, memory: &TeamMemory, mv: MoveId) -> TeamMemory {
        let memories = self.strategies.iter().zip(&memory.memories).map(|(strategy, own)| strategy.advance(own, mv));
        TeamMemory { node: self.arena.ends(mv).1, memories: memories.collect() }
    }

    /// Returns the team's next move, or `None` if no player of the team has a move to make.
    pub fn choose(&self, memory: &TeamMemory) -> Option<MoveId> {
        self.strategies.iter().zip(&memory.memories).find_map(|(strategy, own)| strategy.choose(own))
    }
}
