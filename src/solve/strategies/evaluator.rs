//! Defines `Evaluator`, which compares a player's strategies and finds the rank that deletes each of them.
//!
//! A *rank* is one pass of finding regrets and deleting the worse strategies. The evaluator solves only the ranks that
//! it needs, and keeps them for the next evaluation.
//!
//! Each evaluation includes three strategies that the program computes:
//!
//! - The *least-regret* strategy is one that no rank deletes.
//! - The *safest* strategy is the one whose worst result is as good as possible.
//! - The *hopeful* strategy aims for the best possible result.
//!
//! The modules `arena` (for games on graphs) and `matrix` test the individual strategies.

use super::evaluation::{AnyStrategy, EvaluatedStrategy, Evaluation, RankRegret, StrategyKind};
use super::{arena, matrix};
use crate::game::{Game, Line, Number, Player};
use crate::solve::control::{Control, Limit};
use crate::solve::method::Detail;
use crate::solve::ranks::any_game::Ranks;
use crate::solve::solution::{Engine, Options, Status};

/// An arena is called large if it has more moves than this. In a large arena, ranks 2 and above can take far longer
/// than rank 1.
const LARGE_ARENA: usize = 100_000;
/// The size limit for solving the ranks of a large arena, in nodes and moves. It replaces the caller's limit if that
/// limit is higher. But if the caller sets `Options::ranks`, the caller's limit is kept.
const REDUCED_LIMIT: usize = 400_000;

/// Tests strategies of one game. It solves each rank only once, however many strategies are tested.
///
/// If an arena has over 100,000 moves, the evaluator may skip the later ranks because they need too much work.
/// [`Evaluation::status`] is then [`Status::CutShort`]. To check more ranks, set [`Options::ranks`].
///
/// ```
/// use regret::general::{self, Evaluator, StrategyKind};
/// use regret::{Number, Options};
///
/// let game = general::built_in("centipede").expect("it is built in");
/// let mine = general::parse_strategy(&game, "{player: Ann, moves: {A: stop}}", "mine.yaml")?;
/// let evaluation = Evaluator::new(&game, &Options::default()).evaluate(&mine)?;
/// let given = evaluation.strategy(StrategyKind::Given).expect("a strategy was given");
/// assert_eq!((&given.worst, &given.regret, given.deleted_at), (&Number::from(5), &Number::from(4), Some(1)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Evaluator {
    pub(in crate::solve) ranks: Ranks,
    max_ranks: usize,
    /// Whether the ranks are solved with the size limit [`REDUCED_LIMIT`]. Reaching that limit is normal, and is not
    /// reported as an error.
    pub(crate) has_reduced_limit: bool,
    /// The size limit and the cancellation signal for testing each strategy. This limit is always the caller's own
    /// limit, even if the ranks are solved with `REDUCED_LIMIT`.
    pub(in crate::solve) control: Control,
}

impl Evaluator {
    /// Returns an evaluator that has solved nothing yet.
    pub fn new(game: &Game, options: &Options) -> Self {
        Self::with_control(game, options, &Control::new(options.max_size))
    }

    /// Like [`Self::new`], but takes the size limit from `control` and not from `options`.
    pub(crate) fn with_control(game: &Game, options: &Options, control: &Control) -> Self {
        let is_large = matches!(game, Game::Arena(arena) if arena.graph.move_count() > LARGE_ARENA);
        let has_reduced_limit = is_large && options.ranks.is_none() && control.limit() > REDUCED_LIMIT;
        let for_ranks = if has_reduced_limit { control.with_limit(REDUCED_LIMIT) } else { control.clone() };
        // `Engine::Paper` builds a large graph, which would exceed the reduced limit even at rank 1. So use
        // `Engine::Direct` instead.
        let engine = if has_reduced_limit { Engine::Direct } else { options.engine };
        Self {
            ranks: Ranks::new(game, engine.method(), Detail::Results, &for_ranks),
            max_ranks: options.ranks.unwrap_or(usize::MAX).max(1),
            has_reduced_limit,
            control: control.for_another_game(),
        }
    }

    /// Compares a strategy with its player's least-regret, safest and hopeful strategies.
    ///
    /// # Errors
    ///
    /// Fails if the work is cancelled, or if it reaches a limit during rank 1. A limit at a later rank is not an error,
    /// and is reported in [`Evaluation::status`].
    ///
    /// # Panics
    ///
    /// If the strategy is for another game.
    pub fn evaluate(&mut self, strategy: &AnyStrategy) -> Result<Evaluation, Limit> {
        self.evaluation(strategy.player(), Some(strategy))
    }

    /// Compares a player's least-regret, safest and hopeful strategies.
    ///
    /// # Errors
    ///
    /// Fails in the same cases as [`Self::evaluate`].
    pub fn compare(&mut self, player: Player) -> Result<Evaluation, Limit> {
        self.evaluation(player, None)
    }

    /// Compares the player's least-regret, safest and hopeful strategies, and also `given` if there is one.
    pub(crate) fn evaluation(&mut self, player: Player, given: Option<&AnyStrategy>) -> Result<Evaluation, Limit> {
        self.ranks.solve_through(1)?;
        let mut last_rank = 1;
        let status = loop {
            match self.solve_rank_after(last_rank, player)? {
                Some(status) => break status,
                None => last_rank += 1,
            }
        };
        self.control.begin_task("testing the strategies");
        let strategies = self.first_rank(last_rank, player, given)?;
        let mut evaluation = Evaluation { player, strategies, ranks: 1, status };
        for rank in 2..=last_rank {
            match self.regrets_at(rank, &evaluation) {
                Ok(regrets) => {
                    for (row, found) in regrets {
                        evaluation.strategies[row].record_if_deleted(found);
                    }
                }
                Err(limit) => return Ok(Evaluation { status: self.stopped_by(limit)?, ..evaluation }),
            }
            evaluation.ranks = rank;
        }
        Ok(evaluation)
    }

    /// Solves rank number `rank + 1`, unless it is certain to delete none of the player's strategies.
    ///
    /// Returns `None` if that rank was solved and the evaluation should continue. Otherwise returns the reason why the
    /// evaluation ends.
    pub(in crate::solve) fn solve_rank_after(&mut self, rank: usize, player: Player) -> Result<Option<Status>, Limit> {
        let regrets = self.ranks.regrets();
        // A strategy's regret never rises from one rank to the next. So if the player's regret is 0, all her remaining
        // strategies keep a regret of 0, and no later rank deletes them. Nothing more is deleted either if the solver
        // has found that the regrets stop changing after `rank`.
        if regrets[rank - 1][player] == Number::from(0) || (self.ranks.is_stable() && regrets.len() == rank) {
            return Ok(Some(Status::Stable));
        } else if rank >= self.max_ranks {
            return Ok(Some(Status::CutShort));
        }
        match self.ranks.solve_through(rank + 1) {
            Ok(known) => Ok((known == rank).then_some(Status::Stable)),
            Err(limit) => self.stopped_by(limit).map(Some),
        }
    }

    /// Converts a limit that was reached after rank 1 into the status of the evaluation. A cancellation stays an error.
    pub(in crate::solve) fn stopped_by(&self, limit: Limit) -> Result<Status, Limit> {
        match limit {
            Limit::Cancelled => Err(limit),
            Limit::Size { .. } if self.has_reduced_limit => Ok(Status::CutShort),
            _ => Ok(Status::Stopped(limit)),
        }
    }

    /// Returns the strategies to compare, each with its results at rank 1. The least-regret strategy among them is one
    /// that survives all the ranks up to `last_rank`.
    fn first_rank(
        &self,
        last_rank: usize,
        player: Player,
        given: Option<&AnyStrategy>,
    ) -> Result<Vec<EvaluatedStrategy>, Limit> {
        match (&self.ranks, given) {
            (Ranks::Arena(ranks), None) => arena::first_rank(&ranks.solver, last_rank, player, None, &self.control),
            (Ranks::Arena(ranks), Some(AnyStrategy::Arena(given))) => {
                arena::first_rank(&ranks.solver, last_rank, player, Some(given), &self.control)
            }
            (Ranks::Matrix(ranks), None) => Ok(matrix::first_rank(&ranks.solver, last_rank, player, None)),
            (Ranks::Matrix(ranks), Some(&AnyStrategy::Matrix { index, .. })) => {
                Ok(matrix::first_rank(&ranks.solver, last_rank, player, Some(Line(index))))
            }
            _ => panic!("the strategy is for another kind of game"),
        }
    }

    /// Returns pairs of (index in `evaluation.strategies`, regret of that strategy at this rank). The rank must already
    /// be solved.
    ///
    /// Strategies that are already deleted are skipped. In an arena the least-regret strategy is skipped too, because
    /// no rank deletes it.
    fn regrets_at(&self, rank: usize, evaluation: &Evaluation) -> Result<Vec<(usize, RankRegret)>, Limit> {
        let least_regret = evaluation.strategy(StrategyKind::LeastRegret).map(|row| &row.strategy);
        let mut regrets = Vec::new();
        for (index, row) in evaluation.strategies.iter().enumerate().filter(|(_, row)| row.deleted_at.is_none()) {
            let found = match (&self.ranks, &row.strategy, least_regret) {
                (_, AnyStrategy::Arena(own), Some(AnyStrategy::Arena(survivor))) if own.is_clone_of(survivor) => {
                    continue;
                }
                (Ranks::Arena(ranks), AnyStrategy::Arena(own), _) => {
                    arena::regret_at(&ranks.solver, rank, own, &self.control)?
                }
                (Ranks::Matrix(ranks), &AnyStrategy::Matrix { player, index }, _) => {
                    matrix::regret_at(&ranks.solver, rank, player, Line(index))
                }
                _ => unreachable!("the rows were made for this game"),
            };
            regrets.push((index, found));
        }
        Ok(regrets)
    }
}
