//! The `matrix` of a game file.

use rustc_hash::FxHashSet;

use super::fields::{amounts, fields, list, name, required};
use super::syntax::document::Value;
use crate::formats::common::draft::{Amount, check_cells};
use crate::formats::common::problem::{Problems, quoted};
use crate::game::text::counted;
use crate::game::{About, Matrix, PerPlayer, Sense};

const TABLE: &str = "[[[2, 1], [3, 4]], [[1, 2], [4, 3]]]";

pub(super) fn read(about: About, matrix: Value, problems: &mut Problems) -> Option<Matrix> {
    let [rows, columns, costs, payoffs] =
        fields(matrix, &["rows", "columns", "costs", "payoffs"], "a matrix", "rows: [Up, Down]", problems)?;
    let (rows, columns) =
        (strategies(rows, matrix, "rows", problems), strategies(columns, matrix, "columns", problems));
    if let (Some(_), Some(payoffs)) = (costs, payoffs) {
        problems.error(payoffs.span(), "a matrix has costs or payoffs, not both", "keep one of the two");
    }
    let sense = if costs.is_none() && payoffs.is_some() { Sense::Payoffs } else { Sense::Costs };
    let table = required(costs.or(payoffs), matrix, "costs", TABLE, problems)?;
    let (rows, columns) = (rows?, columns?);
    problems.keep(check_cells(rows.len(), columns.len(), matrix.span()))?;

    let lines: Vec<Value> = list(table, sense.choose("costs", "payoffs"), TABLE, problems).collect();
    if lines.len() != rows.len() {
        let cause = format!("the table has {}, but `rows` names {}", counted(lines.len(), "row"), rows.len());
        problems.error(lines.get(rows.len()).unwrap_or(&table).span(), cause, "give each name in `rows` one row");
    }
    let mut cells = Vec::new();
    for (line, row) in lines.into_iter().zip(&rows) {
        let count = line.items().map_or(0, Iterator::count);
        if count != columns.len() {
            let cause = format!(
                "the matrix is ragged: row {} has {}, but `columns` names {}",
                quoted(row),
                counted(count, "cell"),
                columns.len()
            );
            problems.error(line.span(), cause, "give the row one pair, such as [2, 1], for each column");
            continue;
        }
        let pairs = line.items().into_iter().flatten().filter_map(|cell| problems.keep(amounts(cell)));
        cells.extend(pairs.map(|pair| pair.map(Amount::into_fraction)));
    }
    (!problems.has_errors()).then(|| Matrix::new(about, sense, PerPlayer([rows, columns]), cells))
}

fn strategies(value: Option<Value>, matrix: Value, key: &str, problems: &mut Problems) -> Option<Vec<String>> {
    let value = required(value, matrix, key, "[A, B]", problems)?;
    let mut seen = FxHashSet::default();
    let mut names = Vec::new();
    for item in list(value, key, "[A, B]", problems) {
        let word = name(item, problems)?;
        if !seen.insert(word.text.clone()) {
            problems.error(
                word.at,
                format!("the strategy {} is repeated", quoted(&word.text)),
                "rename one of the two",
            );
        }
        names.push(word.text.into_owned());
    }
    if names.is_empty() {
        problems.error(value.span(), format!("`{key}` names no strategy"), format!("write it as in `{key}: [A, B]`"));
    }
    Some(names).filter(|names| !names.is_empty())
}
