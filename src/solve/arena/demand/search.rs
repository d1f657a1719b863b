//! The least regret that a player can be sure of on a stage on demand. It is often 0, so that is tried first.

use super::best::BestSearch;
use super::ground::{Plays, State};
use super::meter::Halt;
use super::proofs::{Goal, Proof};
use super::within::Prover;
use crate::game::Cost;
use crate::solve::arena::attempt::{Attempt, Finding, Interval};
use crate::solve::arena::view::position::Position;

/// A state with all that its history means for her regret.
#[derive(Clone, Copy)]
pub(crate) struct LazyPosition<const N: usize> {
    pub state: State<N>,
    /// Its node is that of the whole stage.
    pub past: Position,
}

impl<const N: usize> LazyPosition<N> {
    pub fn at(state: State<N>) -> Self {
        Self { state, past: Position::at(state.node) }
    }

    /// What the rest of the play must achieve to keep her regret within a bound. `None` if the past is above it.
    pub fn goal(self, regret: Cost) -> Option<Goal<N>> {
        let allowance = regret + self.past.alternative;
        (self.past.paid <= allowance).then(|| Goal {
            state: self.state,
            cost: allowance.excess_over(self.past.paid),
            regret,
        })
    }
}

/// Each call is given the same position to search from.
pub(crate) struct LazySearch {
    interval: Interval,
    pub attempts: Vec<Attempt>,
    /// Of the least regret that has held.
    pub proof: Option<Proof>,
}

impl Default for LazySearch {
    fn default() -> Self {
        Self { interval: Interval { low: Cost::ZERO, high: Cost::INFINITE }, attempts: Vec::new(), proof: None }
    }
}

impl LazySearch {
    /// Once there is no attempt left to make.
    pub fn regret(&self) -> Cost {
        self.interval.high
    }

    /// `earlier` is her regret of the rank before, which she can keep unless her moves are pinned.
    fn next_bound(&self, earlier: Cost) -> Option<Cost> {
        let Interval { low, high } = self.interval;
        if low >= high {
            None
        } else if self.attempts.is_empty() {
            Some(Cost::ZERO)
        } else if high.is_finite() {
            Some(low.midpoint(high.just_below()))
        } else {
            Some(if earlier.is_finite() && earlier >= low { earlier } else { Cost::AMPLE })
        }
    }

    /// Makes all the attempts that are left.
    pub fn finish<const N: usize>(
        &mut self,
        from: LazyPosition<N>,
        plays: &mut impl Plays<N>,
        best: &mut BestSearch<N>,
        prover: &mut Prover<N>,
    ) -> Result<(), Halt> {
        while self.advance(from, plays, best, prover)? {}
        Ok(())
    }

    /// Makes one more attempt, and says whether there was one to make.
    pub fn advance<const N: usize>(
        &mut self,
        from: LazyPosition<N>,
        plays: &mut impl Plays<N>,
        best: &mut BestSearch<N>,
        prover: &mut Prover<N>,
    ) -> Result<bool, Halt> {
        let Some(bound) = self.next_bound(plays.allowance(from.state, prover.player).1) else { return Ok(false) };
        let before = self.interval;
        let proof = from.goal(bound).map(|goal| prover.prove(plays, best, goal)).transpose()?.flatten();
        match proof {
            Some(proof) => self.interval.high = proof.regret.max(from.past.regret(proof.cost)),
            None if bound == Cost::AMPLE => self.interval.low = Cost::INFINITE,
            None => self.interval.low = bound.just_above(),
        }
        self.proof = proof.or(self.proof);
        self.attempts.push(Attempt {
            bound,
            before,
            finding: Some(Finding { won: proof.is_some(), after: self.interval }),
        });
        Ok(true)
    }
}
