//! The `matrix` of a game file.

use num_rational::BigRational;
use rustc_hash::FxHashSet;

use super::fields::{cut_value, fields, list, name, required};
use super::scope::Scope;
use super::syntax::document::Value;
use crate::formats::common::draft::{Amount, check_cells};
use crate::formats::common::number::parse_number;
use crate::formats::common::problem::{Problem, Problems, Span, quoted};
use crate::formats::formula::{Effort, Exact};
use crate::game::text::counted;
use crate::game::{About, Matrix, PerPlayer, Sense};

const TABLE: &str = "[[[2, 1], [3, 4]], [[1, 2], [4, 3]]]";

pub(super) fn read(about: About, matrix: Value, scope: &Scope, problems: &mut Problems) -> Option<Matrix> {
    let [rows, columns, costs, payoffs] =
        fields(matrix, &["rows", "columns", "costs", "payoffs"], "a matrix", "rows: [Up, Down]", problems)?;
    let (rows, columns) =
        (strategies(rows, matrix, "rows", scope, problems), strategies(columns, matrix, "columns", scope, problems));
    if let (Some(_), Some(payoffs)) = (costs, payoffs) {
        problems.error(payoffs.span(), "a matrix has costs or payoffs, not both", "keep one of the two");
    }
    let sense = if costs.is_none() && payoffs.is_some() { Sense::Payoffs } else { Sense::Costs };
    let table = required(costs.or(payoffs), matrix, "costs", TABLE, problems)?;
    let (rows, columns) = (rows?, columns?);
    problems.keep(check_cells(rows.len(), columns.len(), matrix.span()))?;

    let is_table = table.is_null()
        || table.items().is_some_and(|mut lines| lines.clone().count() != 2 || lines.any(|line| line.text().is_none()));
    if let Some(problem) = table.items().and_then(|mut items| items.find_map(cut_value)) {
        problems.add(problem);
        return None;
    }
    if !is_table {
        let strategies = PerPlayer([rows, columns]);
        let cells = problems.keep(by_formula(table, &strategies, scope)).filter(|_| !problems.has_errors())?;
        return Some(Matrix::new(about, sense, strategies, cells));
    }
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
        let pairs = line.items().into_iter().flatten().filter_map(|cell| problems.keep(scope.amounts(cell)));
        cells.extend(pairs.map(|pair| pair.map(Amount::into_fraction)));
    }
    (!problems.has_errors()).then(|| Matrix::new(about, sense, PerPlayer([rows, columns]), cells))
}

/// A formula sees `row` and `column` where all of those strategies are numbers.
fn by_formula(
    table: Value,
    strategies: &PerPlayer<Vec<String>>,
    scope: &Scope,
) -> Result<Vec<PerPlayer<BigRational>>, Problem> {
    let numbers = strategies.0.each_ref().map(|names| {
        names.iter().map(|name| parse_number(name, Span::default()).ok().map(Exact::new)).collect::<Option<Vec<_>>>()
    });
    let mut scope = scope.clone();
    let places = [0, 1].map(|side| {
        numbers[side].as_ref().map(|numbers| {
            scope.names.push(["row", "column"][side].to_owned());
            scope.values.push(Exact::Whole(0));
            (scope.values.len() - 1, numbers)
        })
    });
    let (formulas, [rows, columns]) = (scope.each_formula(table)?, &strategies.0);
    let (mut cells, mut effort) = (Vec::with_capacity(rows.len() * columns.len()), Effort::default());
    for at in itertools::iproduct!(0..rows.len(), 0..columns.len()).map(<[usize; 2]>::from) {
        for (&(place, numbers), index) in
            places.iter().zip(at).filter_map(|(place, index)| Some((place.as_ref()?, index)))
        {
            scope.values[place] = numbers[index].clone();
        }
        let cell = PerPlayer::from_fn(|player| {
            formulas[player].evaluate(&scope.values, &mut effort).map(|value| value.fraction())
        })
        .transpose();
        cells.push(cell.map_err(|problem| {
            problem.within(&format!("in row {} and column {}", quoted(&rows[at[0]]), quoted(&columns[at[1]])))
        })?);
        effort.check(table.span())?;
    }
    Ok(cells)
}

fn strategies(
    value: Option<Value>,
    matrix: Value,
    key: &str,
    scope: &Scope,
    problems: &mut Problems,
) -> Option<Vec<String>> {
    let value = required(value, matrix, key, "[A, B]", problems)?;
    let mut seen = FxHashSet::default();
    let mut names = Vec::new();
    if value.entries().is_some() {
        let range = scope.range(value, problems)?;
        let (mut effort, mut values) =
            (Effort::default(), problems.keep(range.values(&scope.values, &mut Effort::default()))?);
        problems.keep(values.try_for_each(|number| {
            effort.spend(&number);
            names.push(number.to_string());
            effort.check(value.span())
        }))?;
    }
    let items = if value.entries().is_some() { Vec::new() } else { list(value, key, "[A, B]", problems).collect() };
    for item in items {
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
