//! The solver. It finds each player's regret, deletes the strategies that have a higher regret, and then repeats this
//! with the remaining strategies. Each round is called a *rank*.
//!
//! A game is either an *arena* (a game on a graph) or a *matrix* (a table of strategies).
//!
//! The main modules are:
//!
//! - `solution`: the library's entry points, such as `solve`.
//! - `ranks`: the loop over the ranks.
//! - `arena` and `matrix`: the algorithms for one rank. `docs/algorithms.md` explains the algorithms.
//! - `report`, `values` and `strategies`: further results, such as outcomes and the evaluation of a strategy.
//! - `inspect`: extra queries about a solved game. Only the interactive explorer and the command line use them.
//! - `verify`: an independent check of a strategy's regret.
//!
//! Each long algorithm is a struct with a method that takes one step. So the user can watch the algorithm step by step.
//! Code outside this module uses only the names that this file exports.

mod arena;
mod control;
#[cfg(feature = "explorer")]
mod inspect;
mod matrix;
mod method;
mod parallel;
mod ranks;
mod report;
mod solution;
mod strategies;
#[cfg(test)]
pub(crate) mod tests;
mod values;
mod verify;

pub use self::arena::strategy::{Memory, Strategy};
pub use self::control::Limit;
pub use self::solution::{Engine, Options, Solution, Status, minimize_regret, solve};
pub use self::strategies::evaluation::{AnyStrategy, EvaluatedStrategy, Evaluation, StrategyKind};
pub use self::strategies::evaluator::Evaluator;
pub use self::strategies::rollout::{Opposition, Rollout, RolloutEnding, Simulator};
pub use self::values::rows::{NodeValue, ProductValue, RankValues, StrategyValue};
pub use self::verify::{Verdict, verify};

pub(crate) use self::control::Control;
pub(crate) use self::report::move_status::{MoveStatus, MoveStatuses};

pub(crate) use self::{arena::paper::tree::tree_order, solution::FoundRegrets};

// The interactive explorer shows each step of the solver. So it also needs access to the solver's internal types.
#[cfg(feature = "explorer")]
pub(crate) use self::{
    arena::{
        answer::Answer,
        attempt::{Attempt, Interval},
        deleted_moves::DeletedMove,
        direct::search::{Pass, SweepSearch},
        event::Event,
        paper::{
            growing::Join,
            pipeline::Pipeline,
            product::{PaymentBound, Product},
        },
        stage::graph::Stage,
        study::{RunningEngine, Study},
        view::{
            position::{Position, ProductKind},
            viewpoint::Viewpoint,
        },
        witness::{Ending, Witness},
    },
    inspect::{
        count::StrategyCount,
        criteria::{Criterion, CriterionResult, Optimism, apply_criteria},
        incoming_moves::IncomingMoves,
        pinned::PinnedStrategy,
        queries::RankQueries,
    },
    matrix::MatrixRank,
    method::{Detail, Method, SMALL_SIZE},
    parallel::in_parallel,
    ranks::{
        any_game::Ranks,
        arena::{ArenaRanks, ArenaSolver},
        driver::{RunEnd, Step, TakenStep},
        matrix::{MatrixFinding, MatrixRanks},
        rank::OnDemandSearch,
    },
    report::{
        baselines::{BaselinePlay, Baselines},
        coverage::Coverage,
        move_status::MoveCounts,
        outcomes::{MAX_OUTCOMES, Outcomes},
    },
    strategies::evaluation::{RankRegret, RegretCause},
    verify::worst_play,
};
