//! Splits a table (such as a CSV file) into cells, and checks that the cells hold the expected kind of value.
//!
//! There are two kinds of value: a pair (one number for each player) and a single number. Pairs are expected by
//! default. For single numbers, the user must give an option that says who Player 1's opponent is:
//!
//! - *Nature*, which means that nobody chooses the column. Each column is something that may happen, such as rain.
//! - A zero-sum player, who loses what Player 1 wins.
//!
//! If a table seems to hold the wrong kind of value, the error message says which option to use.

use itertools::Itertools;

use super::amounts::{PAIRS_HELP, unexpected_pair_error};
use super::cells::{CellGrid, CellRef, DecimalMark, ParsedCell, ValueKind, strip_markup};
use super::grid::{Separator, TextGrid, best_separator};
use crate::formats::common::{Interpretation, Problem, Problems, TableOptions, quoted, unknown_format_error};
use crate::game::Opponent;

/// Returns the kind of value that the table must hold, given the opponent that the user named.
pub(super) fn expected_kind(options: TableOptions) -> ValueKind {
    match options.opponent {
        None | Some(Opponent::Player) => ValueKind::Pairs,
        Some(Opponent::Nature | Opponent::ZeroSum) => ValueKind::Singles,
    }
}

/// Chooses the separator, splits the file into cells, and classifies each cell.
///
/// Returns an error if the file is not a table. It is also an error if the table has single numbers where pairs are
/// expected, or the other way round.
pub(super) fn read_cells<'s>(
    source: &'s str,
    options: TableOptions,
    problems: &mut Problems,
) -> Result<CellGrid<'s>, Problem> {
    let content = expected_kind(options);
    let other = if content == ValueKind::Pairs { ValueKind::Singles } else { ValueKind::Pairs };
    let (separator, score) = best_separator(source, &|text| content.accepts(text))?;
    if !score.is_clean_with_several_columns() {
        let (other_separator, other_score) = best_separator(source, &|text| other.accepts(text))?;
        // In this case, the table may hold the other kind of value. Or it may have the expected kind, but only one
        // column of values. A header with the right number of cells settles this: the table has one column. The
        // exception is a table whose cells are separated by spaces, because the pair `3 1` could also be two columns.
        let may_be_two_columns = separator == Separator::Space
            || (separator == Separator::SeveralSpaces && other_separator == Separator::Space);
        let is_settled = score.is_clean_below_header() && !may_be_two_columns;
        // If spaces separate the cells, ordinary lines such as `Chapter 1` and `Chapter 2` look like a table of single
        // numbers. So with spaces, we need more evidence before we report that the table holds the other kind of value.
        let is_convincing =
            other_score.is_clean_with_several_columns() || other_score.longest_row > 2 || !other_separator.is_spaces();
        if !is_settled && is_convincing && other_score.is_table() && other_score.is_better_than(score) {
            let grid = CellGrid::read(TextGrid::split(source, other_separator, problems)?, other);
            return Err(
                example(&grid).map_or_else(unknown_format_error, |entry| wrong_kind_error(entry, other, options))
            );
        }
    }
    if !score.is_table() && (score.values == 0 || separator.is_spaces()) {
        return Err(no_values_error(source, content, problems)?);
    }
    let grid = CellGrid::read(TextGrid::split(source, separator, problems)?, content);
    if options.opponent.is_none() {
        check_that_pairs_are_meant(&grid, options, problems)?;
    }
    Ok(grid)
}

/// Returns the cells of the rows that contain values. The first cell of each row is skipped, because it may be a name.
fn body<'g>(grid: &'g CellGrid) -> impl Iterator<Item = CellRef<'g>> + Clone {
    grid.rows.iter().filter(|row| row.value_count() > 0).flat_map(|row| row.entries_from(row.start() + 1))
}

/// Picks a cell to quote in a message. It prefers a cell such as `1,5`, which could be a single number or a pair.
fn example<'g>(grid: &'g CellGrid) -> Option<CellRef<'g>> {
    let values = || body(grid).filter(|entry| entry.is_value());
    values().take(1000).find(|entry| describe_notation(entry.text()).is_some()).or_else(|| values().next())
}

/// Returns a phrase that explains the comma or the space in a single number, such as "a mixed fraction".
///
/// Returns `None` if the text has no comma or space between its digits, or if it is not a single number.
fn describe_notation(text: &str) -> Option<&'static str> {
    let is_number = |mark| matches!(ParsedCell::read(text, ValueKind::Singles, mark), ParsedCell::Number(_));
    match strip_markup(text).trim_matches(|sign: char| !sign.is_ascii_digit()) {
        digits if !digits.contains([',', ' ']) => None,
        digits if is_number(DecimalMark::Point) && digits.contains('/') => Some("a mixed fraction"),
        _ if is_number(DecimalMark::Point) => Some("a single number with a thousands separator"),
        _ => is_number(DecimalMark::Comma).then_some("a single number with a decimal comma"),
    }
}

/// Returns the ways of reading the table that the user can choose from. For each of `opponents` there are two ways: as
/// payoffs and as costs.
///
/// Payoffs are not offered if the user has already said that the numbers are costs.
fn interpretations(options: TableOptions, opponents: &[Opponent]) -> Vec<Interpretation> {
    let description = |opponent, as_costs| match (opponent, as_costs) {
        (Opponent::Nature, false) => "Payoffs against nature: higher is better",
        (Opponent::Nature, true) => "Costs against nature: lower is better",
        (Opponent::ZeroSum, false) => "Payoffs of a zero-sum game: what Player 1 wins, Player 2 loses",
        (Opponent::ZeroSum, true) => "Costs of a zero-sum game: what Player 1 pays, Player 2 receives",
        (Opponent::Player, false) => "Pairs of payoffs: each cell has both players' numbers",
        (Opponent::Player, true) => "Pairs of costs",
    };
    let ways = opponents.iter().cartesian_product([false, true]).filter(|&(_, as_costs)| as_costs || !options.as_costs);
    let way = |(&opponent, as_costs)| Interpretation {
        description: description(opponent, as_costs).to_owned(),
        options: TableOptions { opponent: Some(opponent), as_costs, ..options },
    };
    ways.map(way).collect()
}

pub(super) fn help_for_singles(options: TableOptions) -> String {
    let [nature, zero_sum] = [Opponent::Nature, Opponent::ZeroSum].map(|opponent| options.format_opponent(opponent));
    format!("if each cell has one number, add {nature} or {zero_sum}")
}

/// Returns the error for a table that holds the wrong kind of value. The argument `found` is the kind that it holds.
fn wrong_kind_error(example: CellRef, found: ValueKind, options: TableOptions) -> Problem {
    if found == ValueKind::Pairs {
        return unexpected_pair_error(example, options);
    }
    let (text, kind) = (quoted(example.text()), describe_notation(example.text()).unwrap_or("a single number"));
    let cause = format!("{text} is {kind}, not a pair, so it does not say what each player gets");
    Problem::new(example.span(), cause, format!("{}; or {PAIRS_HELP}", help_for_singles(options))).with_question(
        "each cell holds one number. Please say what the numbers mean",
        interpretations(options, &[Opponent::Nature, Opponent::ZeroSum]),
    )
}

/// Returns the error for a file in which no table of values was found.
///
/// If the file is a table with invalid cells such as `12 kg`, the error points to one of those cells. The error is
/// returned in `Ok`. An `Err` means that the file could not even be split into cells.
fn no_values_error(source: &str, content: ValueKind, problems: &mut Problems) -> Result<Problem, Problem> {
    let is_malformed = |text: &str| ParsedCell::read(text, content, DecimalMark::Point) == ParsedCell::Malformed;
    let (separator, score) = best_separator(source, &is_malformed)?;
    let (wanted, help) = match content {
        ValueKind::Pairs => ("a pair of numbers", PAIRS_HELP),
        ValueKind::Singles => ("a number", "write one number in each cell, without words or other signs"),
    };
    let grid = TextGrid::split(source, separator, problems)?;
    let cells = grid.rows.iter().flat_map(|row| (row.start() + 1..row.len()).map(move |column| (row, column)));
    let is_table = separator == Separator::LATEX
        || (score.is_clean_with_several_columns() && score.values > 2 && !separator.is_spaces());
    Ok(match cells.filter(|_| is_table).find(|(row, column)| is_malformed(row.text(*column))) {
        Some((row, column)) => {
            Problem::new(row.span(column), format!("{} is not {wanted}", quoted(row.text(column))), help)
        }
        None if is_table => Problem::without_span("this table has no cell with numbers", help),
        None => unknown_format_error(),
    })
}

/// Checks that the cells that were read as pairs are really meant as pairs. Returns an error if every cell could also
/// be a single number, as `8,900` and `1 1/2` could. If every cell begins with `(`, the cells are always accepted as
/// pairs.
///
/// Cells such as `3,3` are another exception. They could be numbers with a decimal comma, but `3,3` is also the usual
/// way to write a pair. So these cells cause an error only if something else in the table suggests decimal commas.
fn check_that_pairs_are_meant(grid: &CellGrid, options: TableOptions, problems: &mut Problems) -> Result<(), Problem> {
    let first_cells = || grid.rows.iter().map(|row| row.first()).filter(|entry| entry.is_value());
    let cells = || body(grid).filter(|entry| !entry.cell().quantities().is_empty()).chain(first_cells());
    let are_numbers = |mark| {
        cells().all(|entry| matches!(ParsedCell::read(entry.text(), ValueKind::Singles, mark), ParsedCell::Number(_)))
    };
    let Some(example) = example(grid).filter(|_| !cells().all(|entry| strip_markup(entry.text()).starts_with('(')))
    else {
        return Ok(());
    };
    let has_thousands = are_numbers(DecimalMark::Point);
    if !has_thousands && !are_numbers(DecimalMark::Comma) {
        return Ok(());
    }
    let reason = describe_notation(example.text()).unwrap_or("a single number");
    let as_pairs = options.format_opponent(Opponent::Player);
    let ambiguity = Problem::new(
        example.span(),
        format!("a cell such as {} could be a pair, or {reason}", quoted(example.text())),
        format!("{}; for pairs, add {as_pairs} or write them as in `(3; 1)`", help_for_singles(options)),
    );
    let opponents = &Opponent::ALL[..if cells().all(CellRef::is_value) { 3 } else { 2 }];
    let split = |entry: CellRef| {
        strip_markup(entry.text()).split_once(',').map(|(whole, decimals)| [whole, decimals].map(str::to_owned))
    };
    let parts: Option<Vec<[String; 2]>> = cells().map(split).collect();
    // Semicolons between the cells suggest decimal commas, because spreadsheets use the two together.
    if has_thousands || grid.separator == Separator::SEMICOLON || parts.as_deref().is_none_or(look_like_decimals) {
        return Err(ambiguity.clone().with_question(ambiguity.cause, interpretations(options, opponents)));
    }
    if parts.iter().flatten().all(|[_, cents]| cents.len() == 2) {
        problems.add(ambiguity.into_warning());
    }
    Ok(())
}

/// Returns whether cells such as `0,125` look more like decimals than like pairs. This is a heuristic.
///
/// `parts` holds the text before and after the comma of each cell.
fn look_like_decimals(parts: &[[String; 2]]) -> bool {
    let digits = |text: &str| text.bytes().filter(u8::is_ascii_digit).count();
    let longest_whole = parts.iter().map(|[whole, _]| digits(whole)).max().unwrap_or(0);
    let are_mostly_longer =
        2 * parts.iter().filter(|[_, decimals]| digits(decimals) > longest_whole).count() >= parts.len();
    let suggests_decimal = |[whole, decimals]: &[String; 2]| {
        whole.contains(['.', ' ', '{'])
            || (decimals.len() > 1 && decimals.starts_with('0'))
            || (decimals.ends_with(['%', '€']) && !whole.ends_with(['%', '€']))
    };
    are_mostly_longer || parts.iter().any(suggests_decimal)
}
