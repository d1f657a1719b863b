//! Defines `ProofPlan`, a strategy that gives a player her least regret on a lazy stage.
//!
//! A *stage* is the game graph that remains after the solver has deleted the worse strategies. A stage is *lazy* if its
//! nodes are created only when a search reaches them. The lazy stages form a stack: each round of deletions puts a new
//! stage on top.
//!
//! When the solver searches for the player's regret, it stores *proofs*. A proof holds the moves that keep her regret
//! within a bound. The strategy only reads these proofs, so it never starts a new search.

use std::fmt;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::proofs::{EntryId, Goal};
use super::stage::LazyStage;
use super::width::{AnyWidth, by_width};
use crate::game::{MoveId, Player, to_u32};
use crate::solve::arena::strategy::{MachineState, StrategyMachine};

/// The stack of lazy stages of one game, shared by its solver and its strategies.
#[derive(Clone)]
pub(crate) struct LazyStages(Arc<Mutex<AnyWidth>>);

impl LazyStages {
    pub fn new(lowest: AnyWidth) -> Self {
        Self(Arc::new(Mutex::new(lowest)))
    }

    /// Locks the stack and returns its top stage, which is the latest one.
    pub fn lock(&self) -> MutexGuard<'_, AnyWidth> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// A strategy that follows the stored proofs of one lazy stage.
pub(crate) struct ProofPlan {
    pub stages: LazyStages,
    pub player: Player,
    /// The index of the strategy's stage in the stack. The bottom stage has the index 0.
    pub height: usize,
    /// The proof for the start node, or `None` if the search stored no proof for it.
    pub root: Option<EntryId>,
}

impl fmt::Debug for ProofPlan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ProofPlan").field("height", &self.height).finish_non_exhaustive()
    }
}

/// Returns the state in which the strategy follows the proof `entry`. `height` is the index of that proof's stage in
/// the stack.
fn machine_state(height: usize, entry: EntryId) -> MachineState {
    MachineState { height: to_u32(height), node: entry.0 }
}

impl StrategyMachine for ProofPlan {
    fn start(&self) -> Option<MachineState> {
        Some(machine_state(self.height, self.root?))
    }

    fn follow(&self, from: MachineState, mv: MoveId) -> Option<MachineState> {
        by_width!(&mut *self.stages.lock(), |highest| self.follow_on(
            highest.at(from.height as usize),
            EntryId(from.node),
            mv
        ))
    }

    fn choice(&self, at: MachineState) -> Option<MoveId> {
        by_width!(&mut *self.stages.lock(), |highest| self.choice_on(highest.at(at.height as usize), EntryId(at.node)))
    }
}

impl ProofPlan {
    /// Returns the strategy's state after `mv`, which is a move of the original game graph.
    ///
    /// Another player may make a move that the solver has deleted from `stage`. The proof `entry` does not contain such
    /// a move. In that case, the strategy continues with a proof on the stage below.
    ///
    /// That proof is already stored. The solver needed it when it decided not to delete the player's own earlier moves.
    fn follow_on<const N: usize>(
        &self,
        mut stage: &LazyStage<N>,
        mut entry: EntryId,
        mv: MoveId,
    ) -> Option<MachineState> {
        loop {
            let (proofs, base_stage) = (&stage.provers[self.player].proofs, &stage.plays.base.stage);
            if let Some(&(_, next)) = proofs.moves(entry).iter().find(|step| base_stage.move_origin(step.0) == mv) {
                return Some(machine_state(stage.height, next?));
            }
            let (site, budget) = proofs.key(entry);
            let (below, state, regrets) = stage.previous(site)?;
            let goal = Goal { state, cost: budget, regret: regrets[self.player] };
            (stage, entry) = (below, below.provers[self.player].known_proof(&below.plays, goal)?.entry?);
        }
    }

    fn choice_on<const N: usize>(&self, stage: &LazyStage<N>, entry: EntryId) -> Option<MoveId> {
        let (base_stage, moves) = (&stage.plays.base.stage, stage.provers[self.player].proofs.moves(entry));
        moves
            .first()
            .filter(|step| base_stage.graph.owner(base_stage.graph.tail(step.0)) == self.player)
            .map(|step| base_stage.move_origin(step.0))
    }
}
