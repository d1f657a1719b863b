//! The least regret that a player can be sure of on a stage on demand. It is often 0, so that is tried first.

use super::best::BestSearch;
use super::ground::{Plays, State};
use super::proofs::{Goal, Proof};
use super::within::Prover;
use crate::game::Cost;
use crate::solve::arena::attempt::{Attempt, Finding, Interval};
use crate::solve::arena::view::position::Position;
use crate::solve::control::Limit;

/// A state with all that its history means for her regret.
#[derive(Clone, Copy)]
pub(crate) struct LazyPosition {
    pub state: State,
    /// Its node is that of the whole stage.
    pub past: Position,
}

impl LazyPosition {
    pub fn at(state: State) -> Self {
        Self { state, past: Position::at(state.node) }
    }

    /// What the rest of the play must achieve to keep her regret within a bound. `None` if the past is above it.
    pub fn goal(self, regret: Cost) -> Option<Goal> {
        let allowance = regret + self.past.alternative;
        (self.past.paid <= allowance).then(|| Goal {
            state: self.state,
            cost: allowance.excess_over(self.past.paid),
            regret,
        })
    }
}

pub(crate) struct LazySearch {
    from: LazyPosition,
    interval: Interval,
    pub attempts: Vec<Attempt>,
    /// Of the least regret that has held.
    pub proof: Option<Proof>,
}

impl LazySearch {
    pub fn new(from: LazyPosition) -> Self {
        Self { from, interval: Interval { low: Cost::ZERO, high: Cost::INFINITE }, attempts: Vec::new(), proof: None }
    }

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
    pub fn finish(&mut self, plays: &mut impl Plays, best: &mut BestSearch, prover: &mut Prover) -> Result<(), Limit> {
        while self.advance(plays, best, prover)? {}
        Ok(())
    }

    /// Makes one more attempt, and says whether there was one to make.
    pub fn advance(
        &mut self,
        plays: &mut impl Plays,
        best: &mut BestSearch,
        prover: &mut Prover,
    ) -> Result<bool, Limit> {
        let Some(bound) = self.next_bound(plays.allowance(self.from.state, prover.player).1) else { return Ok(false) };
        let before = self.interval;
        let proof = self.from.goal(bound).map(|goal| prover.prove(plays, best, goal)).transpose()?.flatten();
        match proof {
            Some(proof) => self.interval.high = proof.regret.max(self.from.past.regret(proof.cost)),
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
