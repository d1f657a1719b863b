//! The regret of a given strategy, with a worst play as witness.
//!
//! This shares no solving code: it fixes the strategy, which leaves a graph in which only the opponent chooses, and
//! takes longest paths there with petgraph and its own arithmetic. For a later rank it works out the surviving plays
//! for itself too, unless they are too many.

mod path;
mod plays;
pub(crate) mod ranks;
mod responses;

use self::plays::FixedPlays;
use super::arena::stage::graph::Stage;
use super::arena::strategy::Strategy;
use super::arena::witness::Witness;
use crate::game::{Arena, MoveId, Number, PlayerSet, Scale};

/// A strategy's regret, and a play that shows it.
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

    /// The most that the strategy can be made to regret.
    pub fn regret(&self) -> &Number {
        &self.regret
    }

    /// Whether the verdict rests on the game and the strategy alone. It always does at rank 1. At a later rank it does
    /// not if the surviving plays were too many for the verifier, which then took them from the solver.
    pub fn is_independent(&self) -> bool {
        self.is_independent
    }

    /// A play of that regret, up to her target. If the regret is infinite, it runs into a dead end or once round
    /// the loop that is to blame.
    pub fn worst_play(&self) -> &[MoveId] {
        &self.witness.play
    }

    /// The play that she would rather have made against the same opponent, unless there is none better.
    pub fn better_play(&self) -> Option<&[MoveId]> {
        self.witness.better.as_ref().map(|better| &better.play[..])
    }
}

/// A strategy's regret against every opponent, which is its regret at rank 1.
///
/// # Panics
///
/// If the strategy is for another arena.
pub fn verify(arena: &Arena, strategy: &Strategy) -> Verdict {
    let witness =
        worst_play(&Stage::of(arena), arena.players().nobody(), strategy, &[]).expect("the strategy is for this arena");
    Verdict::new(witness, &arena.scale, true)
}

/// The worst play among those of a stage that begin with `opening` and then follow the strategy. `None` if the
/// opening or the strategy leaves the stage.
pub(crate) fn worst_play(
    stage: &Stage,
    trusted: PlayerSet,
    strategy: &Strategy,
    opening: &[MoveId],
) -> Option<Witness> {
    let plays = FixedPlays::new(stage, strategy, opening)?;
    Some(match plays.longest(trusted) {
        Ok(longest) => plays.worst(&longest),
        Err(kept_out) => kept_out,
    })
}
