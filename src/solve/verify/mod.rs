//! The *verifier*: checks the solver by calculating the regret of a given strategy with separate algorithms. It must
//! share no solving code with the solver, and it does its own arithmetic.
//!
//! The game is an *arena*, which is a game on a graph. A *play* is a path from the start. A player pays for each move
//! of the play until she reaches one of her *target* nodes.
//!
//! When her strategy is fixed, only the opponents have choices left. The verifier finds the most expensive plays that
//! the opponents can choose, and calculates her regret from them. It also returns one play in which she has that
//! regret. The code calls this play a *witness*.
//!
//! The solver works in passes, called *ranks*. Each rank finds the regrets and deletes the worse strategies. After rank
//! 1, a regret is measured on a *stage*, which is the graph of the plays that the remaining strategies allow. The
//! verifier normally builds this stage itself. If the stage is too large, the verifier relies on the solver's results
//! instead.

mod best_cases;
mod path;
mod plays;
pub(crate) mod ranks;

use self::plays::FixedPlays;
use super::arena::stage::graph::Stage;
use super::arena::strategy::Strategy;
use super::arena::witness::Witness;
use crate::game::{Arena, MoveId, Number, PlayerSet, Scale};

/// The regret of a strategy, and a play that causes this regret.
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
    /// This is always true at rank 1. At a later rank, the verifier must know which strategies were deleted. If the
    /// game is too large, it takes that information from the solver, and this method returns false.
    pub fn is_independent(&self) -> bool {
        self.is_independent
    }

    /// Returns a play that causes the strategy's regret. The play ends at the player's first target.
    ///
    /// If the regret is infinite, the play may reach no target. It then stops at a node without moves, or after going
    /// once around a loop.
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

/// Returns the play of a stage that gives the strategy its highest regret. The play must begin with the moves in
/// `opening`. After those moves, the player follows the strategy.
///
/// The opponents in the set `trusted` are assumed to reach their targets in the end, so they cannot stay in a loop for
/// ever.
///
/// Returns `None` if `opening` or the strategy needs a move that the stage does not have.
pub(crate) fn worst_play(
    stage: &Stage,
    trusted: PlayerSet,
    strategy: &Strategy,
    opening: &[MoveId],
) -> Option<Witness> {
    let plays = FixedPlays::new(stage, strategy, opening)?;
    Some(match plays.longest_paths(trusted) {
        Ok(longest) => plays.worst_play(&longest),
        Err(infinite_witness) => infinite_witness,
    })
}
