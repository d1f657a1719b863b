//! The library's main entry points: `solve`, `minimize_regret`, their options, and the `Solution` that `solve` returns.
//!
//! A game is an *arena* (a game on a graph) or a *matrix* (a table of strategies). A *play* is one complete run of the
//! game.
//!
//! A *rank* is one pass of finding every player's regret and deleting the worse strategies. The other strategies, and
//! the plays that they allow, *survive* the rank. A rank is *stable* if no later rank would delete anything.
//!
//! The module `ranks` does the work, and this file presents its results.

use super::arena::stage::graph::Stage;
use super::arena::strategy::Strategy;
use super::arena::study::Study;
use super::arena::view::viewpoint::Viewpoint;
use super::control::{Control, Limit};
use super::method::{Detail, Method};
use super::ranks::any_game::Ranks;
use super::report::outcomes::Outcomes;
use super::verify::ranks::VerifierRanks;
use super::verify::{Verdict, worst_play};
use crate::game::{Arena, Game, Number, Player};

/// The algorithm that computes the regrets of each rank. Both engines give the same ranks and outcomes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "tui", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Engine {
    /// Backward passes over the game's graph, in polynomial time.
    #[default]
    Direct,
    /// The algorithm of Filiot, Le Gall and Raskin's paper, in pseudo-polynomial time.
    Paper,
}

impl Engine {
    pub(crate) fn method(self) -> Method {
        if self == Self::Paper { Method::Paper } else { Method::Direct }
    }
}

/// How to solve a game.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The algorithm to use for an arena. A matrix ignores this setting.
    pub engine: Engine,
    /// The last rank to solve, or `None` to continue until the regrets are stable. Rank 1 is plain regret minimization.
    pub ranks: Option<usize>,
    /// A limit on the total number of nodes and moves that the solver may build.
    pub max_size: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self { engine: Engine::default(), ranks: None, max_size: Control::DEFAULT_LIMIT }
    }
}

/// The reason why the solver stopped.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// The solver has finished: no later rank would delete anything. The regrets of the last rank are the final result,
    /// and are called the iterated regrets.
    Stable,
    /// The solver stopped because it reached the last rank that [`Options::ranks`] allows. A later rank might still
    /// change the regrets.
    CutShort,
    /// A limit stopped the solver. The ranks that it finished are still exact.
    Stopped(Limit),
}

/// The regrets of a game at each rank, and the strategies and outcomes that survive.
pub struct Solution {
    status: Status,
    pub(crate) outcomes: Option<Outcomes<Number>>,
    pub(crate) ranks: Ranks,
    /// For an arena, one surviving strategy for each player. They are stored when solving ends, so that later method
    /// calls cannot change them.
    strategies: Vec<Strategy>,
}

/// A partly solved game: its regrets are known, but the players' final costs have not been listed yet. Listing those
/// costs can take much longer, so this type lets a caller report the regrets first.
pub(crate) struct FoundRegrets {
    pub ranks: Ranks,
    most_ranks: usize,
    /// The highest rank that was solved, or the limit that stopped the solver.
    reached: Result<usize, Limit>,
}

impl FoundRegrets {
    pub fn new(game: &Game, options: &Options, control: &Control) -> Self {
        let most_ranks = options.ranks.unwrap_or(usize::MAX).max(1);
        let mut ranks = Ranks::new(game, options.engine.method(), Detail::Results, control);
        let reached = ranks.solve_through(most_ranks);
        Self { ranks, most_ranks, reached }
    }
}

/// Solves a game by iterated regret minimization. Each rank deletes the strategies that do not have the least regret,
/// until the regrets repeat.
pub fn solve(game: &Game, options: &Options) -> Solution {
    Solution::new(game, options, &Control::new(options.max_size))
}

/// Returns a player's regret at rank 1, and a strategy that achieves it. The strategy needs no memory: it always makes
/// the same move at the same node.
///
/// The running time is O(log C · M · log N), where C is the size of the costs, M is the number of moves, and N is the
/// number of nodes.
#[expect(clippy::missing_panics_doc, reason = "the direct engine builds nothing, and nobody can cancel it")]
pub fn minimize_regret(arena: &Arena, player: Player) -> (Number, Strategy) {
    let control = Control::default();
    let view = Viewpoint::new(Stage::from_arena(arena), player, arena.players().nobody());
    let mut study = Study::new(view, Method::Direct, Detail::Results, arena.scale.sense);
    let answer = study.advance(&control).ok().and(study.answer).expect("no limit applies");
    (arena.scale.difference(answer.regret), Strategy::from_plan(arena, answer.plan))
}

impl Solution {
    /// Returns a solution in which no rank has been solved yet.
    pub(crate) fn unstarted(game: &Game, control: &Control) -> Self {
        Self { status: Status::CutShort, outcomes: None, ranks: Ranks::direct(game, control), strategies: Vec::new() }
    }

    pub(crate) fn new(game: &Game, options: &Options, control: &Control) -> Self {
        Self::from_regrets(game, FoundRegrets::new(game, options, control))
    }

    /// Finishes solving a game whose regrets are known: lists the outcomes, and stores the strategies.
    pub(crate) fn from_regrets(game: &Game, found: FoundRegrets) -> Self {
        let FoundRegrets { mut ranks, most_ranks, reached } = found;
        let ending = reached.and_then(|_| ranks.is_stable().then(|| ranks.outcomes()).transpose());
        let (status, outcomes) = match ending {
            Ok(Some(outcomes)) => (Status::Stable, Some(outcomes)),
            // In this case, the solver reached a limit and has fewer ranks than `most_ranks`, so the status reports the
            // limit. The solver may also finish all `most_ranks` ranks and reach a limit afterwards. The caller then
            // has every rank that it asked for, so the next arm gives `CutShort`.
            Err(limit) if ranks.regrets().len() < most_ranks => (Status::Stopped(limit), None),
            _ => (Status::CutShort, None),
        };
        let strategies = match (&ranks, ranks.regrets().len()) {
            (Ranks::Arena(ranks), last @ 1..) => {
                game.players().map(|player| ranks.solver.strategy(last, player)).collect()
            }
            _ => Vec::new(),
        };
        Self { status, outcomes, ranks, strategies }
    }

    /// Returns each player's regret at ranks 1, 2, and so on. A final rank that only repeats the previous regrets is
    /// not included.
    pub fn regrets(&self) -> impl ExactSizeIterator<Item = &[Number]> {
        self.ranks.regrets().iter().map(|regrets| &**regrets)
    }

    /// Returns whether the last rank is stable, or else why the solver stopped.
    pub fn status(&self) -> &Status {
        &self.status
    }

    /// Returns the different outcomes of the plays that survive the last rank, in rising order. An outcome holds each
    /// player's final cost or payoff.
    ///
    /// Returns `None` if the plays can loop, if there are over 1,000 outcomes, or if the last rank is not stable.
    /// [`Self::outcomes_after`] also works for a rank that is not stable.
    pub fn outcomes(&self) -> Option<Vec<Vec<Number>>> {
        self.outcomes.as_ref()?.listed()
    }

    /// Returns the different outcomes of the plays that survive a rank, in rising order. Ranks are counted from 1.
    ///
    /// Returns `None` if the rank was not reached, if the plays can loop, or if there are over 1,000 outcomes. Every
    /// rank after the stable rank gives the same outcomes.
    ///
    /// This method takes `&mut self` because it may build a graph, which it stores for later calls.
    ///
    /// # Errors
    ///
    /// Fails if the graph of the surviving plays exceeds the size limit.
    pub fn outcomes_after(&mut self, rank: usize) -> Result<Option<Vec<Vec<Number>>>, Limit> {
        let last = self.ranks.regrets().len();
        if rank >= last && self.status == Status::Stable {
            return Ok(self.outcomes());
        }
        Ok(if (1..=last).contains(&rank) { self.ranks.outcomes_after(rank)?.listed() } else { None })
    }

    /// Returns a strategy of the player that survives every solved rank. The strategy can be played against any
    /// opponent, even an opponent who uses a deleted strategy.
    ///
    /// Returns `None` for a matrix, or if no rank was solved.
    pub fn strategy(&self, player: Player) -> Option<Strategy> {
        (!self.strategies.is_empty()).then(|| self.strategies[player.index()].clone())
    }

    /// Returns the names of the player's strategies in a matrix that survive a rank, counted from 1.
    ///
    /// Returns `None` for an arena, or if the rank was not reached.
    pub fn survivors(&self, rank: usize, player: Player) -> Option<Vec<&str>> {
        let Ranks::Matrix(ranks) = &self.ranks else { return None };
        let survivors =
            (1..=ranks.regrets().len()).contains(&rank).then(|| ranks.solver.matrix_rank(rank).survivors())?;
        Some(survivors[player].iter().map(|line| ranks.solver.matrix.strategies(player)[line.0].as_str()).collect())
    }

    /// Checks the solver's result by calculating the regret of `strategy` at `rank` with separate code. Ranks are
    /// counted from 1. At that rank, the opponents may use only the strategies that survive the earlier ranks.
    ///
    /// On a small arena, the check also finds those surviving strategies by itself. [`Verdict::is_independent`] says
    /// whether it did so.
    ///
    /// Returns `None` in these cases:
    ///
    /// - The game is a matrix.
    /// - The solver did not reach this rank.
    /// - The strategy makes a move that an earlier rank deleted.
    /// - The graph of the surviving plays exceeds the size limit.
    pub fn verify(&self, rank: usize, strategy: &Strategy) -> Option<Verdict> {
        let Ranks::Arena(ranks) = &self.ranks else { return None };
        let (solver, player) = (&ranks.solver, strategy.player());
        let earlier = rank.checked_sub(1).filter(|&earlier| earlier < solver.stages.count())?;
        let verifier_ranks = (earlier > 0).then(|| VerifierRanks::after(&solver.arena, earlier)).flatten();
        let witness = match &verifier_ranks {
            Some(verifier_ranks) => worst_play(&verifier_ranks.stage, verifier_ranks.trusted(player), strategy, &[]),
            None => worst_play(&*solver.stages.build(earlier).ok()?, solver.trusted(rank, player), strategy, &[]),
        };
        Some(Verdict::new(witness?, &solver.arena.scale, earlier == 0 || verifier_ranks.is_some()))
    }
}
