//! Reads the `matrix` section of a game file.
//!
//! In a matrix game, all players choose a strategy at the same time. Each combination of strategies is a cell. A file
//! can list the cells, which the submodule `listed` reads. Or it can give formulas for them, which the submodule
//! `by_formula` evaluates.

mod by_formula;
mod choices;
mod header;
mod listed;
mod probabilities;

use self::header::MatrixHeader;
use super::fields::{fields, required, split_formula_error};
use super::scope::Scope;
use super::syntax::document::Value;
use crate::formats::common::{Problem, Problems, check_cell_count, quoted};
use crate::game::{GameInfo, Matrix, Opponent, PerPlayer, Players, Sense};

const TABLE_EXAMPLE: &str = "[[[2, 1], [3, 4]], [[1, 2], [4, 3]]]";
const KEYS: [&str; 8] = ["rows", "columns", "costs", "payoffs", "opponent", "choices", "let", "probabilities"];

/// Reads the matrix. If there are mistakes, adds them to `problems` and returns `None`.
pub(super) fn read(mut info: GameInfo, matrix: Value, scope: &Scope, problems: &mut Problems) -> Option<Matrix> {
    let [rows, columns, costs, payoffs, opponent, choices, lets, probabilities] =
        fields(matrix, &KEYS, "a matrix", "rows: [Up, Down]", problems)?;
    let players = info.players();
    if let Some(stray) = rows.or(columns).or(opponent).filter(|_| players != Players::TWO) {
        let cause =
            format!("`rows`, `columns` and `opponent` are for two players, and this game has {}", players.count());
        problems.error(stray.span(), cause, "give their strategies under `choices`");
        return None;
    }
    let opponent = problems.ok_or_record(opponent.map(read_opponent).transpose())?;
    let strategies = if choices.is_some() || players != Players::TWO {
        if let Some(stray) = rows.or(columns) {
            problems.error(
                stray.span(),
                "a matrix cannot have `choices` together with `rows` and `columns`",
                "keep one of the two",
            );
        }
        required(choices, matrix, "choices", "[A, B]", problems)
            .and_then(|choices| choices::read_for_all_players(choices, scope, problems))
    } else {
        let mut read = |value, key| {
            choices::read_for_one_player(required(value, matrix, key, "[A, B]", problems)?, key, scope, problems)
        };
        read(rows, "rows").zip(read(columns, "columns")).map(|both| PerPlayer::two(both.into()))
    };
    if let (Some(_), Some(payoffs)) = (costs, payoffs) {
        problems.error(payoffs.span(), "a matrix cannot have both costs and payoffs", "keep one of the two");
    }
    let sense = if costs.is_none() && payoffs.is_some() { Sense::Payoffs } else { Sense::Costs };
    let table = required(costs.or(payoffs), matrix, "costs", TABLE_EXAMPLE, problems)?;
    let strategies = strategies?;
    // Decide whether `table` lists the cells or gives formulas. Formulas have three forms:
    //
    // - one text, such as `row + column`;
    // - a mapping from players to formulas, such as `{1: row, 2: column}`;
    // - a list with one text for each player, such as `[row, column]`.
    //
    // Any other list holds cells. In a game with only one player, every list holds cells.
    let is_listed = table.is_null()
        || table.items().is_some_and(|mut lines| {
            players == Players::ONE
                || lines.clone().count() != players.count()
                || lines.any(|line| line.text().is_none())
        });
    let max_cells = if is_listed { Matrix::MAX_CELLS } else { Matrix::MAX_COMPUTED_CELLS };
    let cells = problems.ok_or_record(check_cell_count(
        &players.each(|player| strategies[player].len()),
        max_cells,
        matrix.span(),
    ))?;
    if let Some(problem) = table.items().and_then(|mut items| items.find_map(split_formula_error)) {
        problems.add(problem);
        return None;
    }
    let header = MatrixHeader { table, sense, opponent, strategies: &strategies, cells, has_rows: choices.is_none() };
    let amounts = if is_listed {
        let mut scope = scope.clone();
        scope.add_lets(lets, problems)?;
        listed::read(&header, &scope, &mut info, problems)
    } else {
        by_formula::read(&header, lets, scope.clone(), problems)?
    };
    if problems.has_errors() {
        return None;
    }
    let matrix = Matrix::from_amounts(info, sense, strategies, amounts).with_opponent(opponent.unwrap_or_default());
    let Some(written) = probabilities else { return Some(matrix) };
    let probabilities = probabilities::read(written, &matrix, scope, problems)?;
    Some(matrix.with_probabilities(Some(probabilities)))
}

fn read_opponent(value: Value) -> Result<Opponent, Problem> {
    let text = value.text().unwrap_or_default();
    match text.to_lowercase().replace([' ', '_', '-'], "").as_str() {
        "nature" => Ok(Opponent::Nature),
        "zerosum" => Ok(Opponent::ZeroSum),
        _ => Err(Problem::new(
            value.span(),
            format!("{} is not a kind of opponent", quoted(&text)),
            "write `nature` or `zero-sum`; a player's name goes under `players`",
        )),
    }
}
