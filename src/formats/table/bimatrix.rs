//! Reads a two-player matrix game in the "bimatrix" format of the lrsnash solver.
//!
//! The first line is `m n`, the numbers of rows and columns. Player 1's payoffs follow row by row, and then Player 2's.
//! When the program opens a table of numbers, it tries this format before it tries ordinary tables such as CSV.

use crate::game::Exact;
use itertools::Itertools;

use super::cells::ValueKind;
use super::content;
use crate::formats::common::{Problem, Problems, Span, TableOptions, check_cell_count, parse_number};
use crate::game::text::counted;
use crate::game::{Opponent, PerPlayer};

pub(super) struct Bimatrix {
    /// The number of rows and the number of columns.
    pub size: [usize; 2],
    pub cells: Vec<PerPlayer<Exact>>,
}

/// Reads a bimatrix. Returns `None` if the text is in another format. Returns `Some(Err(_))` if the bimatrix has a
/// mistake, or if the user's options say that each cell has only one number.
pub(super) fn read(source: &str, options: TableOptions, problems: &mut Problems) -> Option<Result<Bimatrix, Problem>> {
    let content = content::expected_kind(options);
    // Options such as `--header` do not apply to a bimatrix. If the user gave such an option, the file must be an
    // ordinary table.
    if options.layout.iter().any(Option::is_some) {
        return None;
    }
    let mut lines = source.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with(['*', '#']));
    // Skip the first line if it is a title, which starts with a letter. A line of exactly two words is not treated as a
    // title, because it could be the header of an ordinary table.
    let is_title = |line: &&str| line.starts_with(char::is_alphabetic) && line.split_whitespace().count() != 2;
    let first = lines.next().filter(|line| !is_title(line)).or_else(|| lines.next())?;
    let place = |text: &str| Span::new(text.as_ptr().addr() - source.as_ptr().addr(), text.len());
    let at = place(first);
    let sizes = first.split_whitespace().map(|size| size.parse::<usize>().ok().filter(|&size| size > 0));
    let (rows, columns) = sizes.collect_tuple().and_then(|(rows, columns)| rows.zip(columns))?;
    let (mut words, wanted) =
        (lines.flat_map(str::split_whitespace).peekable(), rows.saturating_mul(columns).saturating_mul(2));
    words.peek().filter(|word| parse_number(word, at).is_ok())?;
    if let Err(problem) = check_cell_count(&[rows, columns], crate::game::Matrix::MAX_CELLS, at) {
        // In this case `rows` × `columns` is too large. Report that only if the user expects a pair of numbers in each
        // cell. If the user expects single numbers, the first line is probably the first row of an ordinary table, and
        // not a size.
        return (content == ValueKind::Pairs).then_some(Err(problem));
    }
    let numbers: Vec<_> = words.by_ref().take(wanted).map(|word| parse_number(word, at).ok()).collect::<Option<_>>()?;
    let surplus = words
        .clone()
        .take_while(|word| word.starts_with(|sign: char| sign.is_ascii_digit() || "-+.".contains(sign)))
        .count();
    if numbers.len() + surplus != wanted {
        let cause = format!(
            "a bimatrix of {rows} by {columns} has {}, but this has {}",
            counted(wanted, "payoff"),
            numbers.len() + surplus
        );
        // A bimatrix has two numbers for each cell. If the file has exactly one for each cell, it is an ordinary table
        // whose first line gives its size, so no error is reported.
        let is_bimatrix = content == ValueKind::Pairs && numbers.len() != rows * columns;
        let nature = options.format_opponent(Opponent::Nature);
        let help = format!(
            "list Player 1's payoffs row by row, and then Player 2's; if each cell has one number, add {nature}"
        );
        return is_bimatrix.then(|| Err(Problem::new(at, cause, help)));
    }
    if content == ValueKind::Singles {
        let help = format!("use {}, or name the rows and the columns", options.format_opponent(Opponent::Player));
        return Some(Err(Problem::new(at, "this file looks like a bimatrix, which has both players' numbers", help)));
    }
    if let Some(word) = words.next() {
        problems.warn(
            place(word),
            "this text comes after the bimatrix, so it is ignored",
            "remove it, or put `#` before it",
        );
    }
    let (first, second) = numbers.split_at(rows * columns);
    let cells = first.iter().zip(second).map(|(first, second)| PerPlayer::two([first.clone(), second.clone()]));
    Some(Ok(Bimatrix { size: [rows, columns], cells: cells.collect() }))
}
