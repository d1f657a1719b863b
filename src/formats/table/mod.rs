//! Tables of payoffs, as spreadsheets save them and people paste them, and lrsnash's bimatrix.

use itertools::Itertools;
use num_rational::BigRational;

use super::common::draft::check_cells;
use super::common::format::foreign;
use super::common::number::parse_number;
use super::common::problem::{Problem, Span, quoted};
use crate::game::text::counted;
use crate::game::{About, Game, Matrix, PerPlayer, Sense};

const AS_PAYOFFS: &str = "The table's numbers were read as payoffs, of which more is better.";
const AS_COSTS: &str = "The table's numbers were read as costs.";
const PAIRS: &str = "write both players' numbers in each cell, as in `3; 1` or `(3, 1)`";
/// In the order in which they are trusted.
const SEPARATORS: [u8; 5] = [b'\t', b',', b';', b'|', b' '];

struct TableRow {
    cells: Vec<String>,
    offset: usize,
}

fn matrix(name: String, strategies: [Vec<String>; 2], cells: Vec<PerPlayer<BigRational>>) -> Matrix {
    Matrix::new(
        About { name, conversion: Some(AS_PAYOFFS.to_owned()), ..About::default() },
        Sense::Payoffs,
        PerPlayer(strategies),
        cells,
    )
}

/// The same table with its numbers as costs. `None` if the game is no table, and so says itself what its numbers are.
pub(crate) fn as_costs(game: Game) -> Option<Game> {
    let Game::Matrix(mut matrix) = game else { return None };
    matrix.about.conversion.as_deref().filter(|&note| note == AS_PAYOFFS)?;
    (matrix.sense, matrix.about.conversion) = (Sense::Costs, Some(AS_COSTS.to_owned()));
    Some(Game::Matrix(matrix))
}

pub(super) fn read(source: &str) -> Result<Matrix, Problem> {
    if let Some(matrix) = bimatrix(source) {
        return matrix;
    }
    let count = |rows: &[TableRow], is_counted: fn(&str) -> bool| {
        rows.iter().flat_map(|row| &row.cells[1..]).filter(|cell| is_counted(cell)).count()
    };
    let is_pair: fn(&str) -> bool = |cell| pair(cell).is_some();
    let is_number: fn(&str) -> bool = |cell| number(cell).is_some();
    // Only a separator that also parts the row of names is a real one.
    let merit = |rows: &[TableRow]| {
        (
            data_begins(rows)
                .is_some_and(|first| first > 0 && rows[first - 1].cells.len() + 1 >= rows[first].cells.len()),
            count(rows, is_pair),
            count(rows, is_number),
        )
    };
    let sample = &source[..(0..=source.len().min(1 << 16)).rfind(|&end| source.is_char_boundary(end)).unwrap_or(0)];
    let separator =
        SEPARATORS.into_iter().rev().max_by_key(|&separator| merit(&split(sample, separator))).unwrap_or(b',');
    let rows = split(source, separator);
    let Some(first) = data_begins(&rows) else {
        let has_numbers = count(&rows, is_number) > 0
            && rows.len() > 1
            && rows.iter().rev().take(2).all(|row| row.cells[1..].iter().all(|cell| is_number(cell)));
        return Err(if has_numbers {
            Problem::anywhere("a table of single numbers does not say what each player gets", PAIRS)
        } else {
            foreign(Span::default())
        });
    };
    table(source, &rows, first, separator)
}

/// `m n`, and then Player 1's payoffs by rows, and Player 2's.
fn bimatrix(source: &str) -> Option<Result<Matrix, Problem>> {
    let mut lines = source.lines().filter(|line| !line.trim().is_empty());
    let (rows, columns) = lines
        .next()?
        .split_whitespace()
        .map(|size| size.parse::<usize>().ok().filter(|&size| size > 0))
        .collect_tuple()
        .and_then(|(rows, columns)| rows.zip(columns))?;
    if let Err(problem) = check_cells(rows, columns, Span::default()) {
        return Some(Err(problem));
    }
    let numbers: Vec<_> = lines
        .flat_map(str::split_whitespace)
        .map(|word| parse_number(word, Span::default()).ok())
        .collect::<Option<_>>()?;
    if numbers.len() != 2 * rows * columns {
        let cause = format!(
            "a bimatrix of {rows} by {columns} has {}, but this has {}",
            counted(2 * rows * columns, "payoff"),
            numbers.len()
        );
        return Some(Err(Problem::new(Span::new(0, 1), cause, "give Player 1's payoffs by rows, and then Player 2's")));
    }
    let (first, second) = numbers.split_at(rows * columns);
    let cells = first.iter().zip(second).map(|(first, second)| PerPlayer([first.clone(), second.clone()])).collect();
    Some(Ok(matrix(
        String::new(),
        [rows, columns].map(|count| (1..=count).map(|line| line.to_string()).collect()),
        cells,
    )))
}

/// Without the empty rows, the empty columns on the left, and the empty cells at the end of a row.
fn split(source: &str, separator: u8) -> Vec<TableRow> {
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(source.as_bytes());
    let row = |record: csv::StringRecord| {
        // A pair in brackets stays whole, though it holds the separator and has no quotes.
        let joined = |open: String, next: String| {
            if open.starts_with(['(', '[']) && !open.ends_with([')', ']']) && open.len() < 100 {
                Ok(format!("{open}{}{next}", char::from(separator)))
            } else {
                Err((open, next))
            }
        };
        let mut cells = record
            .iter()
            .map(|cell| cell.trim().to_owned())
            .filter(|cell| separator != b' ' || !cell.is_empty())
            .coalesce(joined)
            .collect_vec();
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty())? + 1);
        let is_rule = cells.iter().all(|cell| cell.chars().all(|sign| "-:+=".contains(sign)));
        (!is_rule).then(|| TableRow {
            cells,
            offset: record.position().and_then(|at| usize::try_from(at.byte()).ok()).unwrap_or(0),
        })
    };
    let mut rows = reader.records().map_while(Result::ok).filter_map(row).collect_vec();
    let margin = rows.last().map_or(0, |row| row.cells.iter().take_while(|cell| cell.is_empty()).count());
    for row in &mut rows {
        let empty = row.cells.iter().take(margin).take_while(|cell| cell.is_empty()).count();
        row.cells.drain(..empty);
    }
    rows
}

fn data_begins(rows: &[TableRow]) -> Option<usize> {
    rows.iter().position(|row| !row.cells[0].is_empty() && row.cells[1..].iter().any(|cell| pair(cell).is_some()))
}

/// A comma is a decimal one here, unless it might part thousands.
fn number(text: &str) -> Option<BigRational> {
    let may_part_thousands =
        text.split_once(',').is_some_and(|(whole, part)| part.len() == 3 && whole.trim_start_matches('-') != "0");
    parse_number(&text.replacen(',', ".", 1), Span::default()).ok().filter(|_| !may_part_thousands)
}

fn pair(cell: &str) -> Option<PerPlayer<BigRational>> {
    let inner = [('(', ')'), ('[', ']')]
        .into_iter()
        .find_map(|(open, close)| cell.strip_prefix(open)?.strip_suffix(close))
        .unwrap_or(cell)
        .trim();
    let (first, second) = [";", "|", ", ", " ", ","].into_iter().find_map(|between| inner.split_once(between))?;
    (!second.contains(',') || inner.contains([';', '|', ' '])).then_some(())?;
    Some(PerPlayer([number(first.trim())?, number(second.trim().trim_start_matches(',').trim())?]))
}

fn table(source: &str, rows: &[TableRow], first: usize, separator: u8) -> Result<Matrix, Problem> {
    let place = |row: &TableRow, cell: &str| {
        let line = source.get(row.offset..).unwrap_or_default();
        Span::new(
            row.offset + line.find(cell).filter(|_| !cell.is_empty()).unwrap_or(line.len() - line.trim_start().len()),
            cell.len(),
        )
    };
    let Some(head) = first.checked_sub(1).map(|head| &rows[head]) else {
        return Err(Problem::new(
            place(&rows[0], ""),
            "the table has no row of names above its numbers",
            "name Player 2's strategies in a first row, and Player 1's in a first column",
        ));
    };
    let (data, width) = (&rows[first..], rows[first].cells.len() - 1);
    check_cells(data.len(), width, Span::default())?;
    if let Some(row) = data
        .iter()
        .find(|row| row.cells.len() != width + 1)
        .or(Some(head).filter(|head| !(width..=width + 1).contains(&head.cells.len())))
    {
        return Err(Problem::new(
            place(row, ""),
            format!("this row does not fit the table's {}", counted(width, "column")),
            "give each row a name and a pair for each column, and remove what stands below the table",
        ));
    }
    let strategies =
        [data.iter().map(|row| row.cells[0].clone()).collect_vec(), head.cells[head.cells.len() - width..].to_vec()];
    if let Some(name) = strategies
        .iter()
        .find_map(|names| names.iter().duplicates().next().or(names.iter().find(|name| name.is_empty())))
    {
        return Err(Problem::new(
            place(head, name),
            format!("the strategy {} is repeated or has no name", quoted(name)),
            "give each a name of its own",
        ));
    }
    let all = || data.iter().flat_map(|row| row.cells[1..].iter().map(move |cell| (row, cell)));
    // Spreadsheets that write decimal commas part their cells by semicolons.
    if separator == b';' && all().all(|(_, cell)| number(cell).is_some()) {
        return Err(Problem::new(
            place(&data[0], &data[0].cells[1]),
            "each cell could be one number with a decimal comma, or a pair",
            PAIRS,
        ));
    }
    let cells = all()
        .map(|(row, cell)| {
            pair(cell).ok_or_else(|| {
                Problem::new(place(row, cell), format!("{} is not a pair of numbers", quoted(cell)), PAIRS)
            })
        })
        .try_collect()?;
    let title = rows[..first - 1]
        .first()
        .map(|row| row.cells.iter().filter(|cell| !cell.is_empty()).join(" "))
        .unwrap_or_default();
    Ok(matrix(title, strategies, cells))
}
