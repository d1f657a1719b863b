//! Tables of payoffs, as spreadsheets save them, people paste them and lecturers typeset them, and lrsnash's bimatrix.
//!
//! A table is read in three steps, and a new kind of table usually changes one of them:
//!
//! 1. `delimited` or `latex` parts the text into `rows` of cells.
//! 2. `layout` finds the numbers among them, and the names round the numbers.
//! 3. `amounts` reads the numbers, as pairs or one to a cell.

mod amounts;
mod bimatrix;
mod cells;
#[path = "grid/delimited.rs"]
mod delimited;
#[path = "grid/latex.rs"]
mod latex;
mod layout;
#[path = "grid/row.rs"]
mod rows;

use itertools::Itertools;

use self::amounts::no_value;
use self::cells::{Content, could_be_single, is_number};
pub(super) use self::latex::is_latex;
use self::layout::{Layout, numbered};
use self::rows::{Separator, TableRow};
use super::common::{Problem, Problems, Span, Wishes, check_cells, foreign};
use crate::game::{About, Matrix, Opponent, PerPlayer, Sense};

/// How much of a file decides its separator.
const SAMPLE: usize = 1 << 16;

/// Whether a text is too long for a table to be tried as YAML first, and has nothing of YAML's.
pub(super) fn is_plainly_numbers(source: &str) -> bool {
    source.len() > SAMPLE && !source.contains(':')
}

pub(super) fn read(source: &str, wishes: &Wishes, problems: &mut Problems) -> Result<Matrix, Problem> {
    let (sense, as_what) =
        if wishes.as_costs { (Sense::Costs, "costs") } else { (Sense::Payoffs, "payoffs, of which more is better") };
    let note = format!("The table's numbers were read as {as_what}.");
    let content = match wishes.opponent {
        None | Some(Opponent::Player) => Content::Pair,
        Some(Opponent::Nature | Opponent::ZeroSum) => Content::Single,
    };
    if let Some(found) = bimatrix::read(source, content, problems).transpose()? {
        let about = About { conversion: Some(note), ..About::default() };
        return Ok(Matrix::new(about, sense, PerPlayer::two(found.size.map(numbered)), found.cells));
    }
    let (rows, separator, mut about) = if let Some(table) = latex::split(source, problems)? {
        (table.rows, Separator::LATEX, table.about)
    } else {
        let separator = likeliest_separator(source, content)?;
        (delimited::split(source, separator)?, separator, About::default())
    };
    let layout = Layout::find(&rows, separator, content).ok_or_else(|| other_table(&rows, separator, content))?;
    check_cells(&[layout.data.len(), layout.columns.len()], Matrix::MOST_CELLS, Span::default())?;
    let (cells, how) = amounts::read(&layout, wishes.opponent, problems)?;
    let (strategies, unnamed) = layout.strategies(problems)?;
    layout.name(&mut about);
    about.conversion = Some([note, how, unnamed.to_owned()].iter().filter(|part| !part.is_empty()).join(" "));
    Ok(Matrix::new(about, sense, strategies, cells).against(wishes.opponent.unwrap_or_default()))
}

/// The one that gives a regular table with the most cells that can be read.
fn likeliest_separator(source: &str, content: Content) -> Result<Separator, Problem> {
    // Whole lines, and at least three.
    let mut line_ends = source.match_indices('\n').map(|(end, _)| end).skip(2);
    let sample = &source[..line_ends.find(|&end| end >= SAMPLE).unwrap_or(source.len())];
    let (mut best, mut refusal) = (None, None);
    for separator in Separator::ALL {
        let rows = delimited::split(sample, separator)?;
        refusal = refusal.or_else(|| other_content(&rows, separator, content));
        let merit = Layout::find(&rows, separator, content).and_then(|layout| layout.merit());
        if merit > best.map(|(merit, _)| merit) {
            best = merit.zip(Some(separator));
        }
    }
    best.map(|(_, separator)| separator).ok_or_else(|| refusal.unwrap_or_else(foreign))
}

fn other_table(rows: &[TableRow], separator: Separator, content: Content) -> Problem {
    other_content(rows, separator, content).unwrap_or_else(|| {
        Problem::anywhere(
            "this table has no cell with numbers",
            "write both players' numbers in each cell, as in `3, 1`",
        )
    })
}

/// The mistake of rows that form a table, though not of what was looked for.
fn other_content(rows: &[TableRow], separator: Separator, content: Content) -> Option<Problem> {
    let is_numeric = |cell: &str| {
        let has_digit = cell.contains(|sign: char| sign.is_ascii_digit());
        if separator.is_blank() { could_be_single(cell) || cells::is_pair(cell) } else { has_digit }
    };
    let is_data = |row: &TableRow| {
        let has_two_numbers = row.len() - row.start() > 2 || (row.len() == 2 && row.cells_from(0).all(is_number));
        has_two_numbers && row.cells_from(row.start() + 1).all(is_numeric)
    };
    let last = rows.iter().rposition(is_data)?;
    let is_alike =
        |row: &&TableRow| row.len() == rows[last].len() && row.cells_from(rows[last].start() + 1).all(is_numeric);
    let data = rows[..=last].iter().rev().take_while(is_alike).collect_vec();
    let first = data.last().filter(|_| data.len() > 1)?;
    Some(no_value(first, rows[last].start() + 1, content))
}
