//! lrsnash's bimatrix: `m n`, and then Player 1's payoffs by rows, and Player 2's.

use itertools::Itertools;
use num_rational::BigRational;

use crate::formats::common::draft::check_cells;
use crate::formats::common::number::parse_number;
use crate::formats::common::problem::{Problem, Span};
use crate::game::PerPlayer;
use crate::game::text::counted;

pub(super) struct Bimatrix {
    pub size: [usize; 2],
    pub cells: Vec<PerPlayer<BigRational>>,
}

/// `None` if the text is not of this kind.
pub(super) fn read(source: &str) -> Option<Result<Bimatrix, Problem>> {
    let mut lines = source.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with(['*', '#']));
    // Two words could be the head of a table of single numbers.
    let is_title = |line: &&str| line.starts_with(char::is_alphabetic) && line.split_whitespace().count() != 2;
    let first = lines.next().filter(|line| !is_title(line)).or_else(|| lines.next())?;
    let at = Span::new(first.as_ptr().addr() - source.as_ptr().addr(), first.len());
    let sizes = first.split_whitespace().map(|size| size.parse::<usize>().ok().filter(|&size| size > 0));
    let (rows, columns) = sizes.collect_tuple().and_then(|(rows, columns)| rows.zip(columns))?;
    let numbers: Vec<_> =
        lines.flat_map(str::split_whitespace).map(|word| parse_number(word, at).ok()).collect::<Option<_>>()?;
    Some(check_cells(rows, columns, at).and_then(|()| {
        if numbers.len() != 2 * rows * columns {
            let cause = format!(
                "a bimatrix of {rows} by {columns} has {}, but this has {}",
                counted(2 * rows * columns, "payoff"),
                numbers.len()
            );
            return Err(Problem::new(at, cause, "give Player 1's payoffs by rows, and then Player 2's"));
        }
        let (first, second) = numbers.split_at(rows * columns);
        let cells = first.iter().zip(second).map(|(first, second)| PerPlayer([first.clone(), second.clone()]));
        Ok(Bimatrix { size: [rows, columns], cells: cells.collect() })
    }))
}
