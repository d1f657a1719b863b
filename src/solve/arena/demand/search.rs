//! Finds the least regret that a player can guarantee on a lazy stage, by a binary search on the regret.
//!
//! The solver deletes the worse strategies in rounds. A *stage* is the game graph that remains after such a round. A
//! stage is *lazy* if its nodes are created only when a search reaches them. A node of a lazy stage is called a
//! *state*.
//!
//! **Input:** a state, and a summary of the moves that led to it. **Output:** the least regret. If the regret is
//! finite, the output includes a *proof*, which is a strategy with that regret.
//!
//! **Invariant:** the regret lies in `LazySearch::interval`. Each test asks whether the player can keep her regret
//! within a bound. If she can, every higher bound works too. So each test makes the interval smaller.
//!
//! **Cost:** O(log R) tests, where R is the regret of the first proof that the search finds. Each test calls
//! `Prover::prove`. The regret is often 0, so that bound is tested first.

use super::base::{MoveSource, State};
use super::best::BestCaseSearch;
use super::meter::Halt;
use super::proofs::{Goal, Proof};
use super::prover::Prover;
use crate::game::Cost;
use crate::solve::arena::attempt::{Attempt, AttemptResult, Interval};
use crate::solve::arena::view::position::Position;

/// A state, together with a summary of the moves that led to it.
#[derive(Clone, Copy)]
pub(crate) struct LazyPosition<const N: usize> {
    pub state: State<N>,
    /// The amount paid so far, and the least total that the player could have paid by changing an earlier move.
    ///
    /// `past.node` is not a node of the lazy stage. Like `state.node`, it is a node of the last stage that was built
    /// completely.
    pub past: Position,
}

impl<const N: usize> LazyPosition<N> {
    pub fn at(state: State<N>) -> Self {
        Self { state, past: Position::at(state.node) }
    }

    /// Returns the limits that the rest of the play must respect, if the player's regret is to be at most `regret`.
    /// Returns `None` if she has already paid too much.
    pub fn goal(self, regret: Cost) -> Option<Goal<N>> {
        let allowance = regret + self.past.alternative;
        (self.past.paid <= allowance).then(|| Goal {
            state: self.state,
            cost: allowance.excess_over(self.past.paid),
            regret,
        })
    }
}

/// The progress of one binary search. Pass the same position to every call of `advance` and `finish`.
pub(crate) struct LazySearch {
    interval: Interval,
    pub attempts: Vec<Attempt>,
    /// The proof for the lowest bound that has succeeded so far.
    pub proof: Option<Proof>,
}

impl Default for LazySearch {
    fn default() -> Self {
        Self { interval: Interval { low: Cost::ZERO, high: Cost::INFINITE }, attempts: Vec::new(), proof: None }
    }
}

impl LazySearch {
    /// Returns the regret. Before the search has finished, this is only an upper bound.
    pub fn regret(&self) -> Cost {
        self.interval.high
    }

    /// Returns the bound to test next, or `None` if the regret is known.
    ///
    /// `earlier` is the player's regret on the previous stage. It is a good bound to try, because she can normally
    /// still guarantee it. She may be unable to do so if the user has chosen some of her moves for her.
    fn next_bound(&self, earlier: Cost) -> Option<Cost> {
        let Interval { low, high } = self.interval;
        if low >= high {
            None
        } else if self.attempts.is_empty() {
            Some(Cost::ZERO)
        } else if high.is_finite() {
            Some(low.midpoint(high.just_below()))
        } else {
            Some(if earlier.is_finite() && earlier >= low { earlier } else { Cost::MAX_BOUND })
        }
    }

    /// Tests bounds until the regret is known.
    pub fn finish<const N: usize>(
        &mut self,
        from: LazyPosition<N>,
        plays: &mut impl MoveSource<N>,
        best: &mut BestCaseSearch<N>,
        prover: &mut Prover<N>,
    ) -> Result<(), Halt> {
        while self.advance(from, plays, best, prover)? {}
        Ok(())
    }

    /// Tests one more bound and returns `true`. Returns `false` if the regret is already known.
    pub fn advance<const N: usize>(
        &mut self,
        from: LazyPosition<N>,
        plays: &mut impl MoveSource<N>,
        best: &mut BestCaseSearch<N>,
        prover: &mut Prover<N>,
    ) -> Result<bool, Halt> {
        let Some(bound) = self.next_bound(plays.limits(from.state, prover.player).1) else { return Ok(false) };
        let before = self.interval;
        let proof = from.goal(bound).map(|goal| prover.prove(plays, best, goal)).transpose()?.flatten();
        match proof {
            Some(proof) => self.interval.high = proof.regret.max(from.past.regret(proof.cost)),
            None if bound == Cost::MAX_BOUND => self.interval.low = Cost::INFINITE,
            None => self.interval.low = bound.just_above(),
        }
        self.proof = proof.or(self.proof);
        self.attempts.push(Attempt {
            bound,
            before,
            result: Some(AttemptResult { succeeded: proof.is_some(), after: self.interval }),
        });
        Ok(true)
    }
}
