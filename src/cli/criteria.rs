//! Builds the extra fields that `regret solve --json` prints for a decision against nature.
//!
//! A *decision against nature* is a matrix with only one real player, who chooses a row. The columns are the possible
//! states of the world. A *criterion* is a well-known rule for choosing a row, such as maximin.
//!
//! The field `criteria` says which rows each criterion chooses. The field `regret_table` gives the regret in each cell.

use itertools::Itertools;
use serde_json::json;

use super::json::{list, number};
use crate::game::{Exact, Line, Number, Player};
use crate::solve::{Criterion, CriterionResult, Optimism, Ranks, apply_criteria};

/// The maximum number of cells in `regret_table`. A larger table is written as `null`, because it would make the output
/// many times longer.
const MAX_LISTED_CELLS: usize = 10_000;

/// Returns the name of a criterion in the JSON output.
fn name(criterion: Criterion) -> &'static str {
    match criterion {
        Criterion::LeastRegret => "least-regret",
        Criterion::Maximin => "maximin",
        Criterion::Maximax => "maximax",
        Criterion::Laplace => "laplace",
        Criterion::Hurwicz => "hurwicz",
        Criterion::ExpectedValue => "expected-value",
    }
}

fn exact_list(numbers: impl Iterator<Item = Exact>) -> String {
    list(&numbers.map(Number::exact).collect_vec())
}

/// Returns the fields `criteria` and `regret_table`, each with its JSON text.
///
/// The list is empty if the game is not a decision against nature. It is also empty if the solver has not finished rank
/// 1, its first round of calculating regrets.
pub(super) fn fields(ranks: &Ranks, optimism: &Optimism) -> Vec<(&'static str, String)> {
    let solver = match ranks {
        Ranks::Matrix(own) if own.solver.matrix.is_against_nature() && !ranks.regrets().is_empty() => &own.solver,
        _ => return Vec::new(),
    };
    let (matrix, rank_results) = (&solver.matrix, solver.matrix_rank(1));
    let criterion = |result: CriterionResult| {
        let chosen = json!(result.chosen.iter().map(|row| &matrix.strategies(Player::ONE)[row.0]).collect_vec());
        let weight = (result.criterion == Criterion::Hurwicz)
            .then(|| format!(r#","weight":{}"#, number(&Number::exact(optimism.best_case_weight().clone()))));
        format!(
            r#"{{"name":"{}","chosen":{chosen},"score":{},"scores":{}{}}}"#,
            name(result.criterion),
            number(&Number::exact(result.best_score)),
            exact_list(result.scores.into_iter()),
            weight.unwrap_or_default()
        )
    };
    let regrets = |row: Line| {
        exact_list(
            matrix.profiles(Player::ONE).filter_map(|state| rank_results.regret_in(matrix, Player::ONE, row, state)),
        )
    };
    let table = if matrix.cells().len() <= MAX_LISTED_CELLS {
        format!("[{}]", matrix.lines(Player::ONE).map(regrets).format(", "))
    } else {
        "null".to_owned()
    };
    let criteria = apply_criteria(matrix, rank_results, optimism).into_iter().map(criterion);
    vec![("criteria", format!("[{}]", criteria.format(","))), ("regret_table", table)]
}
