//! The verifier: calculates the regret of a given strategy, and finds a *witness*, a play in which the strategy has
//! that regret.
//!
//! The verifier is a check on the solver, so it uses none of the solver's algorithms. Fixing the strategy leaves a
//! graph in which only the opponents choose. The verifier finds the longest paths in that graph, using petgraph and its
//! own arithmetic.
//!
//! After rank 1, the regret is measured on a *stage*, the graph of the plays that survive the earlier deletions. The
//! verifier builds that stage itself too, unless the stage is too large.

mod best_cases;
mod path;
mod plays;
pub(crate) mod ranks;

use self::plays::FixedPlays;
use super::arena::stage::graph::Stage;
use super::arena::strategy::Strategy;
use super::arena::witness::Witness;
use crate::game::{Arena, MoveId, Number, PlayerSet, Scale};

/// The regret of a strategy, and a play in which the strategy has that regret.
#[derive(Clone, Debug)]
pub struct Verdict {
    regret: Number,
    pub(crate) witness: Witness,
    is_independent: bool,
}

impl Verdict {
    pub(crate) fn new(witness: Witness, scale: &Scale, is_independent: bool) -> Self {
        Self { regret: scale.difference(witness.regret), witness, is_independent }
    }

    /// Returns the highest regret that the opponents can cause for the strategy.
    pub fn regret(&self) -> &Number {
        &self.regret
    }

    /// Returns whether the verdict was calculated from the game and the strategy alone, without the solver's results.
    ///
    /// This is always true at rank 1. At a later rank it is false if there were too many surviving plays for the
    /// verifier, which then took them from the solver.
    pub fn is_independent(&self) -> bool {
        self.is_independent
    }

    /// Returns a play in which the strategy has its regret, up to the player's target.
    ///
    /// If the regret is infinite, the play ends at a dead end, or after going once around the loop that causes the
    /// regret.
    pub fn worst_play(&self) -> &[MoveId] {
        &self.witness.play
    }

    /// Returns the better play that the player could have had against the same opponent, if there is one.
    pub fn better_play(&self) -> Option<&[MoveId]> {
        self.witness.better.as_ref().map(|better| &better.play[..])
    }
}

/// Returns a strategy's regret against all possible opponents, which is its regret at rank 1.
///
/// # Panics
///
/// If the strategy is for another arena.
pub fn verify(arena: &Arena, strategy: &Strategy) -> Verdict {
    let witness = worst_play(&Stage::from_arena(arena), arena.players().nobody(), strategy, &[])
        .expect("the strategy is for this arena");
    Verdict::new(witness, &arena.scale, true)
}

/// Returns the play with the highest regret, among the plays of a stage that begin with `opening` and then follow the
/// strategy.
///
/// The player may assume that the players in `trusted` reach their targets. Returns `None` if the opening or the
/// strategy makes a move that the stage does not have.
pub(crate) fn worst_play(
    stage: &Stage,
    trusted: PlayerSet,
    strategy: &Strategy,
    opening: &[MoveId],
) -> Option<Witness> {
    let plays = FixedPlays::new(stage, strategy, opening)?;
    Some(match plays.longest_paths(trusted) {
        Ok(longest) => plays.worst_play(&longest),
        Err(kept_out) => kept_out,
    })
}
