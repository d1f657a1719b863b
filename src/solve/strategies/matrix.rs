//! Evaluates strategies in a matrix game. `Evaluator` calls this code to find a strategy's best result, worst result
//! and regret.
//!
//! A *rank* is one pass of finding regrets and deleting the worse strategies. The other strategies *survive* the rank.
//! A `Line` is the index of one strategy, such as a row.

use std::cmp::Reverse;

use super::evaluation::{AnyStrategy, EvaluatedStrategy, RankRegret, RegretCause, StrategyKind};
use crate::game::{Line, Number, Player, Sense};
use crate::solve::ranks::matrix::MatrixSolver;
use crate::solve::values::rows::StrategyValue;

/// Returns the strategies to compare, each with its results at rank 1.
///
/// The list starts with the strategy `given`, if there is one. Three computed strategies follow:
///
/// 1. A *least-regret* strategy, which survives all the ranks up to `last_rank`.
/// 2. The *safest* strategy, whose worst result is as good as possible.
/// 3. The *hopeful* strategy, whose best result is as good as possible.
///
/// If several strategies are equally safe or equally hopeful, the one with the lowest regret is chosen. If their
/// regrets are also equal, the one that survives the most ranks is chosen.
pub(super) fn first_rank(
    solver: &MatrixSolver,
    last_rank: usize,
    player: Player,
    given: Option<Line>,
) -> Vec<EvaluatedStrategy> {
    let matrix = &solver.matrix;
    let values: Vec<_> = matrix
        .lines(player)
        .filter_map(|line| StrategyValue::of(matrix, solver.matrix_rank(1), player, line))
        .collect();
    let mut ranks_survived = vec![0; values.len()];
    for line in (1..=last_rank).flat_map(|rank| solver.matrix_rank(rank).survivors()[player].clone()) {
        ranks_survived[line.0] += 1;
    }
    let with_best = |result: fn(&StrategyValue) -> &Number| {
        let results = values.iter().map(result);
        let best = if matrix.sense == Sense::Costs { results.min() } else { results.max() };
        let tied = values.iter().filter(|value| Some(result(value)) == best);
        tied.min_by_key(|value| (&value.regret, Reverse(ranks_survived[value.strategy])))
    };
    let (safest, hopeful) = (with_best(|value| &value.worst), with_best(|value| &value.best));
    let least_regret = values.iter().find(|value| ranks_survived[value.strategy] == last_rank);
    let chosen = [
        (StrategyKind::Given, given.map(|line| &values[line.0])),
        (StrategyKind::LeastRegret, least_regret),
        (StrategyKind::Safest, safest),
        (StrategyKind::Hopeful, hopeful),
    ];
    let row = |(kind, value): (StrategyKind, Option<&StrategyValue>)| {
        let StrategyValue { strategy: index, best, worst, regret } = value?.clone();
        let first_rank = regret_at(solver, 1, player, Line(index));
        Some(EvaluatedStrategy {
            kind,
            strategy: AnyStrategy::Matrix { player, index },
            best,
            worst,
            regret,
            deleted_at: first_rank.is_deleted().then_some(1),
            first_rank,
            later_deletion: None,
            moves: Vec::new(),
        })
    };
    chosen.into_iter().filter_map(row).collect()
}

/// Returns a strategy's regret at a solved rank. The strategy must survive the previous rank.
pub(super) fn regret_at(solver: &MatrixSolver, rank: usize, player: Player, line: Line) -> RankRegret {
    let (matrix, rank_results) = (&solver.matrix, solver.matrix_rank(rank));
    let worst = rank_results.worst(player, line).expect("the strategy survives the rank before");
    let indices = |own| {
        let cell = matrix.cell_against(player, own, worst.against);
        matrix.players().iter().map(|whose| matrix.line_at(cell, whose).0).collect()
    };
    let response = rank_results.response(player, worst.against).filter(|_| !worst.regret.is_zero());
    RankRegret {
        rank,
        regret: Number::exact(worst.regret.clone()),
        least: Number::exact(rank_results.regret(player)),
        cause: RegretCause::Cell { worst: indices(line), better: response.map(indices) },
    }
}
