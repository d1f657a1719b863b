//! Tables of payoffs, as spreadsheets save them and people paste them, and lrsnash's bimatrix.

mod bimatrix;
mod block;
mod cells;
mod rows;

use itertools::Itertools;

use self::block::Block;
use self::cells::{halves, is_number, may_part_thousands, pair};
use self::rows::{Separator, TableRow, split};
use super::common::draft::check_cells;
use super::common::format::foreign;
use super::common::problem::{Problem, Problems, Span, quoted};
use crate::game::text::counted;
use crate::game::{About, Game, Matrix, PerPlayer, Sense};

const AS_PAYOFFS: &str = "The table's numbers were read as payoffs, of which more is better.";
const AS_COSTS: &str = "The table's numbers were read as costs.";
const PAIRS: &str = "write both players' numbers in each cell, as in `(3; 1)`";
/// How much of a file decides its separator.
const SAMPLE: usize = 1 << 16;

/// The same table with its numbers as costs. `None` if the game is no table, and so says itself what its numbers are.
pub(crate) fn as_costs(game: Game) -> Option<Game> {
    let Game::Matrix(mut matrix) = game else { return None };
    let rest = matrix.about.conversion.as_deref()?.strip_prefix(AS_PAYOFFS)?;
    (matrix.sense, matrix.about.conversion) = (Sense::Costs, Some(format!("{AS_COSTS}{rest}")));
    Some(Game::Matrix(matrix))
}

pub(super) fn read(source: &str, problems: &mut Problems) -> Result<Matrix, Problem> {
    if let Some(found) = bimatrix::read(source).transpose()? {
        let about = About { conversion: Some(AS_PAYOFFS.to_owned()), ..About::default() };
        return Ok(Matrix::new(about, Sense::Payoffs, PerPlayer(found.size.map(numbered)), found.cells));
    }
    // Whole lines, and at least three.
    let mut line_ends = source.match_indices('\n').map(|(end, _)| end).skip(2);
    let sample = &source[..line_ends.find(|&end| end >= SAMPLE).unwrap_or(source.len())];
    let merit = |&separator: &Separator| {
        let rows = split(sample, separator);
        let block = Block::find(&rows, separator)?;
        let (is_regular, pairs) = (block.is_regular(), block.pair_count());
        let is_mostly_pairs = block.columns.len() > 1 && 2 * pairs > block.data.len() * block.columns.len();
        (is_regular || is_mostly_pairs).then_some((is_regular, pairs))
    };
    let scored = Separator::ALL.into_iter().rev().filter_map(|separator| Some((separator, merit(&separator)?)));
    let (separator, _) = scored.max_by_key(|entry| entry.1).ok_or_else(|| without_pairs(sample))?;
    let rows = split(source, separator);
    matrix(&Block::find(&rows, separator).ok_or_else(|| without_pairs(sample))?, problems)
}

fn numbered(count: usize) -> Vec<String> {
    (1..=count).map(|line| line.to_string()).collect()
}

fn no_pair(row: &TableRow, column: usize) -> Problem {
    let cause = match row.cell(column) {
        "" => "this row has an empty cell, or too few".to_owned(),
        cell if is_number(cell) => {
            format!("{} is a single number, which does not say what each player gets", quoted(cell))
        }
        cell => format!("{} is not a pair of numbers", quoted(cell)),
    };
    Problem::new(row.place(column), cause, PAIRS)
}

/// A table of something else, or no table at all.
fn without_pairs(source: &str) -> Problem {
    let as_table = |separator: Separator| {
        let rows = split(source, separator);
        let [.., before, last] = &rows[..] else { return None };
        let is_numeric = |cell: &str| {
            if separator.is_blank() { is_number(cell) } else { cell.contains(|sign: char| sign.is_ascii_digit()) }
        };
        let is_data = |row: &TableRow| row.len() == last.len() && row.cells_from(last.start() + 1).all(is_numeric);
        let has_two_numbers = last.len() - last.start() > 2 || (last.len() == 2 && last.cells_from(0).all(is_number));
        let data = rows.iter().rev().take_while(|row| is_data(row) && row.start() == last.start());
        data.last().filter(|_| has_two_numbers && is_data(before)).map(|first| no_pair(first, first.start() + 1))
    };
    Separator::ALL.into_iter().find_map(as_table).unwrap_or_else(foreign)
}

fn matrix(block: &Block, problems: &mut Problems) -> Result<Matrix, Problem> {
    check_cells(block.data.len(), block.columns.len(), Span::default())?;
    let strategies = strategies(block)?;
    let cells =
        block.cells().map(|(cell, row, column)| pair(cell).ok_or_else(|| no_pair(row, column))).try_collect()?;
    let unnamed = match (block.head, block.name_column) {
        (None, _) => " It has no names, so every cell was read as a pair and the strategies are numbered.",
        (_, None) => " Its rows have no names, so they are numbered.",
        _ => "",
    };
    let conversion = Some(AS_PAYOFFS.to_owned() + &comma_note(block)? + unnamed);
    if let Some(row) = block.below.first() {
        let mend = "if it is a strategy, give it a pair in each column";
        problems.warn(row.place(row.start()), "this stands below the table, and is not read", mend);
    }
    Ok(Matrix::new(About { conversion, ..about(block) }, Sense::Payoffs, strategies, cells))
}

fn strategies(block: &Block) -> Result<PerPlayer<Vec<String>>, Problem> {
    let of_rows = block.name_column.map(|column| block.data.iter().map(|row| (row, column)).collect_vec());
    let of_columns =
        block.head.zip(block.head_columns()).map(|(head, columns)| columns.map(|column| (head, column)).collect());
    if !block.is_regular() {
        let (row, width) = (block.head.unwrap_or(&block.data[0]), counted(block.columns.len(), "column"));
        return Err(Problem::new(
            row.place(row.len()),
            format!("this row does not name the table's {width}"),
            "name Player 2's strategies in a first row, and Player 1's in a first column",
        ));
    }
    Ok(PerPlayer([names(of_rows, block.data.len())?, names(of_columns, block.columns.len())?]))
}

/// Strategies without a row or a column of names are numbered.
fn names(cells: Option<Vec<(&TableRow, usize)>>, count: usize) -> Result<Vec<String>, Problem> {
    let Some(cells) = cells else { return Ok(numbered(count)) };
    if let Some((row, column)) = cells.iter().find(|(row, column)| row.cell(*column).is_empty()) {
        return Err(Problem::new(row.place(*column), "a strategy in this row has no name", "give it one"));
    }
    if let Some((row, column)) = cells.iter().duplicates_by(|(row, column)| row.cell(*column)).next() {
        let cause = format!("the strategy {} is repeated", quoted(row.cell(*column)));
        return Err(Problem::new(row.place(*column), cause, "give each a name of its own"));
    }
    Ok(cells.iter().map(|(row, column)| row.cell(*column).to_owned()).collect())
}

/// Says how the commas were read where that was a choice, and refuses where neither reading is the likelier.
fn comma_note(block: &Block) -> Result<String, Problem> {
    let numbers = || {
        block
            .cells()
            .flat_map(|(cell, row, column)| halves(cell).into_iter().flatten().map(move |half| (half, row, column)))
    };
    if numbers().any(|(half, ..)| half.contains(','))
        && let Some((half, row, column)) = numbers().find(|(half, ..)| may_part_thousands(half, '.'))
    {
        let cause = format!("the table has decimal commas, so the point in {} may part thousands", quoted(half));
        return Err(Problem::new(
            row.place(column),
            cause,
            "write thousands with no separator, and one kind of decimal mark",
        ));
    }
    let Some((cell, row, column)) = block.cells().next().filter(|_| block.cells().all(|(cell, ..)| is_number(cell)))
    else {
        return Ok(String::new());
    };
    // Spreadsheets that write decimal commas part their cells by semicolons.
    if block.separator == Separator::Sign(b';') {
        return Err(Problem::new(
            row.place(column),
            "each cell could be one number with a decimal comma, or a pair",
            PAIRS,
        ));
    }
    Ok(format!(" A cell such as {cell} was read as a pair, not as one number with a decimal comma."))
}

/// The title above the table, and the players where their names stand beside and above their strategies.
fn about(block: &Block) -> About {
    let text = |row: &TableRow| {
        let between = if block.separator == Separator::Sign(b',') { ", " } else { " " };
        row.cells_from(0).filter(|cell| !cell.is_empty()).join(between).trim_start_matches(['#', ' ']).to_owned()
    };
    let margins = block.data.iter().flat_map(|row| row.cells_from(0).take(block.name_column.unwrap_or(0)));
    let first = margins.filter(|cell| !cell.is_empty()).unique().exactly_one().ok();
    let second = block.above.split_last().filter(|(row, _)| first.is_some() && row.start() >= block.columns.start);
    let mut about = About {
        name: second.map_or(block.above, |(_, rest)| rest).first().map(text).unwrap_or_default(),
        ..About::default()
    };
    if let (Some(first), Some((second, _))) = (first, second) {
        about.players = PerPlayer([first.to_owned(), text(second)]);
    } else if let Some((axis, head)) = block.axis.zip(block.head) {
        about.players = PerPlayer([text(axis), head.cell(0).to_owned()]);
    }
    about
}
