//! Defines `Evaluator`, which compares a player's strategies and finds the rank that deletes each of them.
//!
//! A *rank* is one pass of finding regrets and deleting the worse strategies. The evaluator solves only the ranks that
//! it needs, and keeps them for the next evaluation. The modules `arena` and `matrix` test the individual strategies.

use super::evaluation::{AnyStrategy, EvaluatedStrategy, Evaluation, RankRegret, StrategyKind};
use super::{arena, matrix};
use crate::game::{Game, Line, Number, Player};
use crate::solve::control::{Control, Limit};
use crate::solve::method::Detail;
use crate::solve::ranks::any_game::Ranks;
use crate::solve::solution::{Engine, Options, Status};

/// The number of moves above which an arena counts as large. Its later ranks can take far longer than rank 1.
const LARGE_ARENA: usize = 100_000;
/// The size limit for the later ranks of a large arena, unless the caller asks for a specific number of ranks.
const REDUCED_LIMIT: usize = 400_000;

/// Tests strategies of one game. It solves each rank only once, however many strategies are tested.
///
/// If an arena has over 100,000 moves, its later ranks are checked only while that takes little work, unless
/// [`Options::ranks`] asks for them. If the check stops early, [`Evaluation::status`] is [`Status::CutShort`].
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
    most_ranks: usize,
    /// Whether the later ranks are solved under [`REDUCED_LIMIT`]. Reaching that limit is expected, so it is not an error.
    pub(crate) has_reduced_limit: bool,
    /// The control for testing the strategies. It has the caller's size limit, even if the ranks use the reduced limit.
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
        // The paper's engine would exceed the reduced limit already at rank 1, so the direct engine is used instead.
        let engine = if has_reduced_limit { Engine::Direct } else { options.engine };
        Self {
            ranks: Ranks::new(game, engine.method(), Detail::Results, &for_ranks),
            most_ranks: options.ranks.unwrap_or(usize::MAX).max(1),
            has_reduced_limit,
            control: control.for_another_game(),
        }
    }

    /// Compares a strategy with its player's least-regret, safest and hopeful strategies.
    ///
    /// # Errors
    ///
    /// If a limit is reached before rank 1 is known. A later limit is reported in [`Evaluation::status`].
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
    /// As for [`Self::evaluate`].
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

    /// Solves the rank after `rank`, if that rank could delete any of the player's strategies.
    ///
    /// Returns `None` if the rank was solved. Otherwise returns the status that says why the evaluation ends at `rank`.
    pub(in crate::solve) fn solve_rank_after(&mut self, rank: usize, player: Player) -> Result<Option<Status>, Limit> {
        let regrets = self.ranks.regrets();
        // A surviving strategy's regret never rises. So once the player's regret is 0, no later rank deletes any of her
        // strategies.
        if regrets[rank - 1][player] == Number::from(0) || (self.ranks.is_stable() && regrets.len() == rank) {
            return Ok(Some(Status::Stable));
        } else if rank >= self.most_ranks {
            return Ok(Some(Status::CutShort));
        }
        match self.ranks.solve_through(rank + 1) {
            Ok(known) => Ok((known == rank).then_some(Status::Stable)),
            Err(limit) => self.stopped_by(limit).map(Some),
        }
    }

    /// Returns the status of an evaluation that reached a limit after rank 1. Only a cancellation is returned as an
    /// error.
    pub(in crate::solve) fn stopped_by(&self, limit: Limit) -> Result<Status, Limit> {
        match limit {
            Limit::Cancelled => Err(limit),
            Limit::Size { .. } if self.has_reduced_limit => Ok(Status::CutShort),
            _ => Ok(Status::Stopped(limit)),
        }
    }

    /// Returns the strategies to compare, each with its results at rank 1.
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

    /// Returns the regret at a solved rank of each strategy that this rank might delete, with the index of the
    /// strategy's row.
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
