//! Solving a whole game, as the library offers it.

use std::sync::Arc;

use super::arena::answer::Answer;
use super::arena::stage::graph::Stage;
use super::arena::strategy::Strategy;
use super::arena::view::viewpoint::Viewpoint;
use super::control::{Control, Limit};
use super::ranks::either::Ranks;
use super::ranks::iterate::Engine;
use super::report::outcomes::Outcomes;
use super::verify::{Verdict, worst_play};
use crate::game::{Arena, Game, Number, PerPlayer, Player};

/// How to solve a game.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The engine for arenas.
    pub engine: Engine,
    /// Stop after this rank. Rank 1 is plain regret.
    pub ranks: Option<usize>,
    /// The most nodes and moves that the graphs built for an arena may hold together.
    pub max_size: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self { engine: Engine::default(), ranks: None, max_size: Control::DEFAULT_LIMIT }
    }
}

/// How far a run came.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// The last rank is stable: its regrets are the iterated regrets.
    Stable,
    /// [`Options::ranks`] ended the run before it was known to be stable.
    CutShort,
    /// A limit ended the run. The ranks reported are exact.
    Stopped(Limit),
}

/// The ranks of a game, and what survives them.
pub struct Solution {
    regrets: Vec<PerPlayer<Number>>,
    status: Status,
    pub(crate) outcomes: Option<Outcomes<Number>>,
    pub(crate) ranks: Ranks,
}

/// Applies the delete operator until the regrets repeat.
pub fn solve(game: &Game, options: &Options) -> Solution {
    Solution::new(game, options, Control::new(options.max_size))
}

/// A player's regret at rank 1, and a memoryless strategy that has it, in O(log(cost) · moves · log nodes).
#[expect(clippy::missing_panics_doc, reason = "the direct engine builds nothing, and nobody can cancel it")]
pub fn minimize_regret(arena: &Arena, player: Player) -> (Number, Strategy) {
    let control = Control::default();
    let view = Viewpoint::complete(Stage::of(arena), player, false, &control);
    let answer = view.and_then(|view| Answer::direct(Arc::new(view), &control)).expect("no limit applies");
    (arena.scale.difference(answer.regret), Strategy::following(arena, answer.plan))
}

impl Solution {
    pub(crate) fn new(game: &Game, options: &Options, control: Control) -> Self {
        let most_ranks = options.ranks.unwrap_or(usize::MAX).max(1);
        let mut ranks = Ranks::new(game, options.engine, control);
        let ending =
            ranks.reach(most_ranks).and_then(|rank| ranks.is_stable().then(|| ranks.outcomes(rank)).transpose());
        let regrets = ranks.regrets();
        let (status, outcomes) = match ending {
            Ok(Some(outcomes)) => (Status::Stable, Some(outcomes)),
            // Once every rank that was asked for is known, a limit on the way to the outcomes is no failure.
            Err(limit) if regrets.len() < most_ranks => (Status::Stopped(limit), None),
            _ => (Status::CutShort, None),
        };
        Self { regrets, status, outcomes, ranks }
    }

    /// Both players' regrets at ranks 1, 2, …, ending before the first pair that repeats.
    pub fn regrets(&self) -> impl ExactSizeIterator<Item = &[Number; 2]> {
        self.regrets.iter().map(|pair| &pair.0)
    }

    /// Whether the last rank is stable, and why not.
    pub fn status(&self) -> &Status {
        &self.status
    }

    /// The distinct pairs that the last rank's surviving plays end in, in rising order. `None` if they can loop, if
    /// there are over 1,000, or if the last rank is not stable.
    pub fn outcomes(&self) -> Option<Vec<[Number; 2]>> {
        match &self.outcomes {
            Some(Outcomes::Listed(pairs)) => Some(pairs.iter().map(|pair| pair.0.clone()).collect()),
            _ => None,
        }
    }

    /// For an arena, a strategy that survives every rank found. It also answers an opponent whose strategy does not.
    pub fn strategy(&self, player: Player) -> Option<Strategy> {
        let Ranks::Arena(iteration) = &self.ranks else { return None };
        (!self.regrets.is_empty()).then(|| iteration.strategy(self.regrets.len(), player))
    }

    /// For a matrix, the names of the strategies that survive a rank, counted from 1.
    pub fn survivors(&self, rank: usize, player: Player) -> Option<Vec<&str>> {
        let Ranks::Matrix(rounds) = &self.ranks else { return None };
        let survivors = rounds.ranks.get(rank.checked_sub(1)?)?.survivors();
        Some(survivors[player].iter().map(|line| rounds.matrix.strategies(player)[line.0].as_str()).collect())
    }

    /// For an arena, a strategy's regret at a rank counted from 1: against the survivors of the rank before. `None`
    /// if the rank was not reached, or if the strategy makes a move that an earlier rank deleted.
    pub fn verify(&self, rank: usize, strategy: &Strategy) -> Option<Verdict> {
        let Ranks::Arena(iteration) = &self.ranks else { return None };
        let stage = iteration.built_stage(rank.checked_sub(1)?)?;
        let witness = worst_play(stage, iteration.assumes_arrival(rank, strategy.player()), strategy, &[])?;
        Some(Verdict::new(witness, &iteration.arena.scale))
    }
}
