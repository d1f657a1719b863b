//! Computes the cells of a matrix game from a formula, such as `costs: row + column`.
//!
//! A cell is one combination of the players' strategies. The formula is evaluated for each cell and each player. It can
//! use these variables:
//!
//! - `row` and `column` are the strategies of Player 1 and Player 2. They exist only if the file uses the keys `rows`
//!   and `columns`.
//! - `mine` is the current player's strategy.
//! - `others` is the list of the other players' strategies, and `everyone` is the list of all players' strategies.

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::header::{MatrixHeader, expect_single_number};
use crate::formats::common::{Problem, Problems, Span, parse_number, quoted};
use crate::formats::formula::{FormulaValue, is_name};
use crate::formats::game_file::lets::names_in;
use crate::formats::game_file::scope::Scope;
use crate::formats::game_file::syntax::document::Value;
use crate::game::text::listed;
use crate::game::{Amounts, Matrix, PerPlayer, Player};

/// The number of extra operations that the formulas may perform for each cell and each player in a very large matrix.
///
/// The formulas of a file may perform only a limited number of operations in total. Each cell after the first million
/// (`Matrix::MAX_CELLS`) raises that limit.
const OPERATIONS_PER_CELL: u64 = 40;

/// Where the variables `row`, `column`, `mine`, `others` and `everyone` are stored. Each field holds an index into
/// `Scope::values`. The index is `None` if no formula uses that variable, or if `add_names` did not add the variable.
struct CellVariables {
    row_and_column: [Option<usize>; 2],
    mine: Option<usize>,
    others: Option<usize>,
    everyone: Option<usize>,
}

/// Evaluates the formulas, and returns each player's numbers for all cells. Stops at the first mistake and reports it.
pub(super) fn read(
    header: &MatrixHeader,
    lets: Option<Value>,
    mut scope: Scope,
    problems: &mut Problems,
) -> Option<PerPlayer<Amounts>> {
    let players = header.strategies.players();
    let value = |name: &String| {
        parse_number(name, Span::default()).map_or_else(|_| FormulaValue::word(name), FormulaValue::Number)
    };
    let choices = players.each(|player| header.strategies[player].iter().map(value).collect_vec());
    let places = add_names(header, &choices, lets, &mut scope);
    scope.add_lets(lets, problems)?;
    let formulas = problems.ok_or_record(match header.opponent {
        None => scope.formula_per_player(header.table),
        Some(_) => expect_single_number(header.table)
            .and_then(|own| scope.formula(own, parse_number))
            .map(|own| PerPlayer::two([own.clone(), own])),
    })?;
    scope
        .budget
        .allow_more((header.cells.saturating_sub(Matrix::MAX_CELLS) * players.count()) as u64 * OPERATIONS_PER_CELL);
    let (mut amounts, mut picks) = (header.empty_amounts(), vec![0; players.count()]);
    let counts = players.each(|player| choices[player].len());
    for _ in 0..header.cells {
        let picked = |player: Player| choices[player][picks[player.index()]].clone();
        let Scope { values, budget, .. } = &mut scope;
        for (place, player) in places.row_and_column.into_iter().zip(players) {
            place.inspect(|&place| values[place] = picked(player));
        }
        places.everyone.inspect(|&place| values[place].refill(players.iter().map(picked)));
        let mut amount = |player: Player| {
            places.mine.inspect(|&place| values[place] = picked(player));
            places.others.inspect(|&place| values[place].refill(players.others(player).map(picked)));
            formulas[player].evaluate_amounts(values, budget)?.into_number_for(player, players, header.table.span())
        };
        let filled = match header.opponent {
            None => players.iter().try_for_each(|player| amount(player).map(|own| amounts[player].push(own))),
            Some(opponent) => amount(Player::ONE)
                .map(|own| opponent.complete(own))
                .map(|both| players.iter().for_each(|player| amounts[player].push(both[player].clone()))),
        };
        if let Err(problem) =
            filled.map_err(|problem| in_cell(problem, header, &picks)).and_then(|()| budget.check(header.table.span()))
        {
            problems.add(problem);
            return None;
        }
        Matrix::advance_picks(&mut picks, &counts);
    }
    Some(amounts)
}

/// Adds the variables such as `row` and `mine` to `scope`, which holds the names that formulas can use. Returns the
/// indices of these variables. If a formula uses the name of a strategy, that name is added too, as a constant.
///
/// The file may already define one of these names, for example as a parameter. The file's definition is then kept, with
/// one exception. If all of Player 1's strategies are numbers, `row` always means her strategy. The same is true of
/// `column` and Player 2.
fn add_names(
    header: &MatrixHeader,
    choices: &PerPlayer<Vec<FormulaValue>>,
    lets: Option<Value>,
    scope: &mut Scope,
) -> CellVariables {
    let used: FxHashSet<String> =
        [Some(header.table), lets].into_iter().flatten().flat_map(names_in).map(|used| used.0).collect();
    let own: FxHashSet<String> = lets
        .and_then(Value::entries)
        .into_iter()
        .flatten()
        .filter_map(|(key, _)| Some(key.text()?.into_owned()))
        .collect();
    for name in header.strategies.iter().flatten().filter(|name| used.contains(*name) && is_name(name)).unique() {
        if !scope.is_taken(name) && !own.contains(name) && !["true", "false"].contains(&name.to_lowercase().as_str()) {
            scope.add_word(name);
        }
    }
    let mut add = |name: &str, hides: bool| {
        (hides || !scope.is_taken(name)).then_some(())?;
        scope.names.variables.push(name.to_owned());
        scope.values.push(FormulaValue::ZERO);
        used.contains(name).then_some(scope.values.len() - 1)
    };
    let row_and_column = [(Player::ONE, "row"), (Player::TWO, "column")].map(|(player, name)| {
        header
            .has_rows
            .then(|| add(name, choices[player].iter().all(|choice| matches!(choice, FormulaValue::Number(_)))))
            .flatten()
    });
    let [mine, others, everyone] = ["mine", "others", "everyone"].map(|name| add(name, false));
    CellVariables { row_and_column, mine, others, everyone }
}

/// Extends an error message so that it says which cell caused the error. `picks` holds the index of each player's
/// strategy in that cell.
fn in_cell(problem: Problem, header: &MatrixHeader, picks: &[usize]) -> Problem {
    let names = header.strategies.iter().zip(picks).map(|(own, &pick)| quoted(&own[pick])).collect_vec();
    problem.with_context(&match &names[..] {
        [row, column] if header.has_rows => format!("in row {row} and column {column}"),
        _ => format!("where the choices are {}", listed(names, Player::MAX)),
    })
}
