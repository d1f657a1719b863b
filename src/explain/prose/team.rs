//! The strategies of several players, played together.

use crate::game::{Arena, MoveId, NodeId, Player};
use crate::solve::{ArenaSolver, Memory, Strategy};

pub(crate) struct Team {
    arena: Arena,
    strategies: Vec<Strategy>,
}

/// Where a play stands, and what each of a team's strategies remembers of it.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct TeamMemory {
    pub node: NodeId,
    memories: Vec<Memory>,
}

impl Team {
    /// Each of these players has the solver's strategy of a known rank.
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

    /// `None` where none of the team is to move.
    pub fn choose(&self, memory: &TeamMemory) -> Option<MoveId> {
        self.strategies.iter().zip(&memory.memories).find_map(|(strategy, own)| strategy.choose(own))
    }
}
