//! The algorithms, one a file, named as `docs/algorithms.md` names them.
//!
//! Each long one is a struct that does a step's work at a call. The floors above know only the names below.

mod arena;
mod control;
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
pub(crate) use self::report::fate::{Fate, Fates};

// The driver of the ranks.
#[cfg(feature = "explorer")]
pub(crate) use self::{
    method::{Detail, Method, SMALL},
    parallel::in_parallel,
    ranks::{
        arena::{ArenaRanks, ArenaSolver},
        driver::{Finish, Step, Taken},
        either::Ranks,
        matrix::MatrixRanks,
    },
};

// Questions about its results, and their answers.
#[cfg(feature = "explorer")]
pub(crate) use self::{
    arena::witness::{Ending, Witness},
    ranks::questions::RankSide,
    report::{
        baselines::{Baselines, Play},
        count::Count,
        coverage::Coverage,
        criteria::{Criterion, Optimism, Ranking, rankings},
        fate::Tally,
        outcomes::{MOST_OUTCOMES, Outcomes},
        structure::Entrances,
    },
    strategies::{
        evaluation::{Cause, RankRegret},
        pinned::Completion,
    },
    verify::worst_play,
};
#[cfg(feature = "tui")]
pub(crate) use self::{
    report::class::{Class, class_of},
    solution::FoundRegrets,
    values::table::{Entry, ValueTable},
};

// The working, which is read to show its steps.
#[cfg(feature = "explorer")]
pub(crate) use self::{
    arena::{
        answer::Answer,
        attempt::{Attempt, Interval},
        cuts::DeletedMove,
        direct::search::{Pass, Search},
        event::Event,
        paper::{
            growing::Join,
            pipeline::Pipeline,
            product::{Bound, Product},
        },
        stage::graph::Stage,
        study::{Study, Work},
        view::{
            position::{Position, Remembers},
            viewpoint::Viewpoint,
        },
    },
    matrix::Round,
    ranks::{matrix::Weighed, rank::OnDemand},
};
