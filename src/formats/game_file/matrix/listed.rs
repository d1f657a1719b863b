//! Reads a matrix game whose cells are all written out. The cells are in nested lists, with one level for each player.

use super::header::{MatrixHeader, expect_single_number};
use crate::formats::common::{Problems, example_list, parse_number, quoted};
use crate::formats::game_file::fields::list;
use crate::formats::game_file::scope::Scope;
use crate::formats::game_file::syntax::document::Value;
use crate::game::text::counted;
use crate::game::{Amounts, GameInfo, PerPlayer, Player, Players};

/// A note for the user. It is shown if a matrix has two players and no `opponent` key, but only one number in each
/// cell.
const SHARED_NUMBER_NOTE: &str = "Each cell has one number, which both players get. For a decision against nature or a zero-sum \
                      game, add `opponent: nature` or `opponent: zero-sum` under `matrix`.";

/// Reads the cells and returns each player's numbers. The result is incomplete if a mistake was added to `problems`.
///
/// This also stores `SHARED_NUMBER_NOTE` in `info` if there are two players, the file has no `opponent` key, and every
/// cell has only one number.
pub(super) fn read(
    header: &MatrixHeader,
    scope: &Scope,
    info: &mut GameInfo,
    problems: &mut Problems,
) -> PerPlayer<Amounts> {
    let (players, mut amounts, mut are_all_single) = (info.players(), header.empty_amounts(), true);
    let lines: Vec<Value> =
        list(header.table, header.sense.choose("costs", "payoffs"), "[[[2, 1], [3, 4]], [[1, 2], [4, 3]]]", problems)
            .collect();
    let rows = &header.strategies[Player::ONE];
    if lines.len() != rows.len() {
        let key = if header.has_rows { "rows" } else { "choices" };
        let cause = format!("the table has {}, but `{key}` lists {}", counted(lines.len(), "row"), rows.len());
        problems.error(
            lines.get(rows.len()).unwrap_or(&header.table).span(),
            cause,
            format!("add or remove a name in `{key}` or a row of the table, so that the counts agree"),
        );
    }
    let mut read_cell = |cell: Value, problems: &mut Problems| {
        are_all_single &= cell.text().is_some();
        let numbers = match header.opponent {
            None => scope.amounts(cell),
            Some(opponent) => expect_single_number(cell)
                .and_then(|own| scope.amount(own, parse_number))
                .map(|own| opponent.complete(own)),
        };
        if let Some(numbers) = problems.ok_or_record(numbers) {
            players.iter().for_each(|player| amounts[player].push(numbers[player].clone()));
        }
    };
    for (line, row) in lines.into_iter().zip(rows) {
        for_each_cell(header, line, row, 1, problems, &mut read_cell);
    }
    if header.opponent.is_none() && are_all_single && players == Players::TWO {
        info.conversion_note = Some(SHARED_NUMBER_NOTE.to_owned());
    }
    amounts
}

/// Calls the function `read` on every cell in `part`, and reports any list of the wrong length.
///
/// `part` is one of the nested lists, and `depth` is its level. With two players, a row has depth 1 and a cell has
/// depth 2. The recursion goes no deeper than the number of players.
///
/// `row` is the name of Player 1's strategy, for error messages.
fn for_each_cell(
    header: &MatrixHeader,
    part: Value,
    row: &str,
    depth: usize,
    problems: &mut Problems,
    read: &mut impl FnMut(Value, &mut Problems),
) {
    let Some(names) = header.strategies.get(depth) else { return read(part, problems) };
    let count = part.items().map_or(0, Iterator::count);
    if count == names.len() {
        return part
            .items()
            .into_iter()
            .flatten()
            .for_each(|inner| for_each_cell(header, inner, row, depth + 1, problems, read));
    }
    let (cause, help) = if header.has_rows {
        (
            format!("row {} has {}, but `columns` lists {}", quoted(row), counted(count, "cell"), names.len()),
            "give the row one pair, such as [2, 1], for each column".to_owned(),
        )
    } else {
        (
            format!(
                "this list has {}, but player {} has {}",
                counted(count, "part"),
                depth + 1,
                counted(names.len(), "choice")
            ),
            format!(
                "use one level of nested lists for each player, with cells such as {} in the innermost lists",
                example_list(header.strategies.players())
            ),
        )
    };
    problems.error(part.span(), format!("the matrix has the wrong shape: {cause}"), help);
}
