//! A table's numbers, read the same way in every cell.

use crate::game::Exact;

use super::cells::{Content, DecimalMark, bare, could_be_single, halves, is_number, is_pair, may_part_thousands, pair};
use super::layout::Layout;
use super::rows::{Separator, TableRow};
use crate::formats::common::{Kind, Problem, Problems, quoted};
use crate::game::{Opponent, PerPlayer};

const PAIRS: &str = "write both players' numbers in each cell, as in `(3; 1)`";
const SINGLES: &str = "if each cell has one number, add `--opponent nature` or `--opponent zero-sum`";

/// The cells row by row, and how they were read where that was a choice.
type Amounts = (Vec<PerPlayer<Exact>>, String);

pub(super) fn read(layout: &Layout, opponent: Option<Opponent>, problems: &mut Problems) -> Result<Amounts, Problem> {
    match opponent {
        None => refuse_singles(layout, problems).and_then(|()| pairs(layout)),
        Some(Opponent::Player) => pairs(layout),
        Some(opponent) => singles(layout, opponent, problems),
    }
}

pub(super) fn no_value(row: &TableRow, column: usize, content: Content) -> Problem {
    let (cell, at) = (row.cell(column), row.place(column));
    let mend = if content == Content::Pair { PAIRS } else { "write Player 1's number in each cell" };
    match content {
        _ if cell.is_empty() => Problem::new(at, "this row has an empty cell, or too few cells", mend),
        Content::Pair if could_be_single(cell) && row.cells_from(column).all(could_be_single) => {
            let cause =
                format!("{} is a single number, not a pair, so it does not say what each player gets", quoted(cell));
            Problem::new(at, cause, format!("{SINGLES}; or {PAIRS}")).of_kind(Kind::Opponent)
        }
        Content::Pair => Problem::new(at, format!("{} is not a pair of numbers", quoted(cell)), mend),
        Content::Single if is_pair(cell) => {
            Problem::new(at, format!("{} is a pair, not one number", quoted(cell)), "leave --opponent out")
        }
        Content::Single => Problem::new(at, format!("{} is not a number", quoted(cell)), mend),
    }
}

/// Refuses a table whose cells could as well be single numbers. `3,3` could be one too, but is how pairs are usually
/// written, so a decimal comma counts only with more evidence.
fn refuse_singles(layout: &Layout, problems: &mut Problems) -> Result<(), Problem> {
    let all_read = |mark: DecimalMark| layout.cells().all(|(cell, ..)| mark.read(cell).is_some());
    let (has_thousands, has_decimal_commas) = (all_read(DecimalMark::Point), all_read(DecimalMark::Comma));
    let Some((cell, row, column)) =
        layout.cells().find(|(cell, ..)| is_pair(cell)).filter(|_| has_thousands || has_decimal_commas)
    else {
        return Ok(());
    };
    let digits = |text: &str| text.bytes().filter(u8::is_ascii_digit).count();
    let parts = layout
        .cells()
        .map(|(cell, ..)| bare(cell).split_once(',').map(|(whole, part)| [whole, part].map(str::to_owned)));
    let parts: Option<Vec<[String; 2]>> = parts.collect();
    let looks_decimal = parts.as_ref().is_none_or(|parts| {
        let longest_whole = parts.iter().map(|[whole, _]| digits(whole)).max().unwrap_or(0);
        2 * parts.iter().filter(|[_, part]| digits(part) > longest_whole).count() >= parts.len()
            || parts.iter().any(|[whole, part]| whole.contains(['.', ' ']) || (part.len() > 1 && part.starts_with('0')))
    });
    let sign = if has_thousands { "a thousands separator" } else { "a decimal comma" };
    let doubt = Problem::new(
        row.place(column),
        format!("a cell such as {} could be a pair, or one number with {sign}", quoted(cell)),
        format!("{SINGLES}; for pairs, add `--opponent player` or write them as in `(3; 1)`"),
    );
    // Spreadsheets that write decimal commas part their cells by semicolons.
    if has_thousands || looks_decimal || layout.separator == Separator::Sign(b';') {
        return Err(doubt.of_kind(Kind::Opponent));
    }
    if parts.iter().flatten().all(|[_, cents]| cents.len() == 2) {
        problems.add(doubt.into_warning());
    }
    Ok(())
}

fn pairs(layout: &Layout) -> Result<Amounts, Problem> {
    let cells =
        layout.cells().map(|(cell, row, column)| pair(cell).ok_or_else(|| no_value(row, column, Content::Pair)));
    let cells = cells.collect::<Result<_, _>>()?;
    let with_half = |test: fn(&str) -> bool| {
        layout.cells().find(|(cell, ..)| halves(&bare(cell)).is_some_and(|halves| halves.into_iter().any(test)))
    };
    if with_half(|half| half.contains(',')).is_some()
        && let Some((cell, row, column)) = with_half(|half| may_part_thousands(half, '.'))
    {
        let cause =
            format!("the table has decimal commas, so the point in {} may be a thousands separator", quoted(cell));
        return Err(Problem::new(
            row.place(column),
            cause,
            "write thousands with no separator, and use only one kind of decimal mark",
        ));
    }
    let example = layout.cells().next().filter(|_| layout.cells().all(|(cell, ..)| is_number(cell)));
    let note = |(cell, ..): (&str, _, _)| {
        format!("A cell such as {} was read as a pair, not as one number with a decimal comma.", bare(cell))
    };
    Ok((cells, example.map(note).unwrap_or_default()))
}

fn singles(layout: &Layout, opponent: Opponent, problems: &mut Problems) -> Result<Amounts, Problem> {
    let read = |mark: DecimalMark| -> Result<Vec<Exact>, _> {
        layout.cells().map(|(cell, row, column)| mark.read(cell).ok_or((row, column))).collect()
    };
    let mut marks = [DecimalMark::Point, DecimalMark::Comma];
    marks.rotate_left(usize::from(layout.separator == Separator::Sign(b';')));
    let numbers = match marks.map(read) {
        [Ok(likelier), Ok(other)] => {
            let differing =
                layout.cells().zip(likelier.iter().zip(&other)).find(|(_, (likelier, other))| likelier != other);
            // Nobody takes the point in `1.500` for anything else, unless semicolons show another custom.
            if let Some(((cell, row, column), numbers)) =
                differing.filter(|((cell, ..), _)| cell.contains(',') || marks[0] == DecimalMark::Comma)
            {
                let [taken, other] =
                    [numbers.0, numbers.1].map(|number| crate::game::Number::exact(number.clone()).readable());
                let cause = format!("{} was read as {taken}, but could be {other}", quoted(cell));
                problems.warn(row.place(column), cause, "write thousands with no separator, and decimals with a point");
            }
            likelier
        }
        [Ok(only), _] | [_, Ok(only)] => only,
        [Err((row, column)), Err(_)] => {
            let unreadable = layout.cells().find(|(cell, ..)| !could_be_single(cell));
            let mixed = || {
                Problem::new(
                    row.place(column),
                    "the table has two kinds of decimal mark",
                    "use the same decimal mark in the whole table",
                )
            };
            return Err(unreadable.map_or_else(mixed, |(_, row, column)| no_value(row, column, Content::Single)));
        }
    };
    let note =
        if opponent == Opponent::Nature { "Only Player 1 has numbers." } else { "Player 2 gets their negatives." };
    Ok((numbers.into_iter().map(|own| opponent.complete(own)).collect(), note.to_owned()))
}
