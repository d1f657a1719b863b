//! Reads a matrix game from a table of payoffs or costs in CSV, Markdown, LaTeX or pasted text.
//!
//! A table is read in three stages. Each stage has its own result type and its own tests, and does not depend on later
//! stages.
//!
//! 1. `grid` splits the file into a `TextGrid` of cells, with one separator for the whole file.
//! 2. `cells` classifies each cell as a number, a pair of numbers, a name or a blank. The result is a `CellGrid`.
//! 3. `layout` finds the header, the names and any totals, and decides which side is Player 1's. The result is a
//!    [`DetectedLayout`].
//!
//! `content` runs the first two stages. After the third, `amounts` extracts the numbers, and `note` writes the
//! sentences that tell the user how the table was read.

mod amounts;
mod bimatrix;
mod cells;
mod content;
mod grid;
mod layout;
mod note;

use self::grid::SAMPLE_BYTES;
pub(super) use self::grid::latex::is_latex;
use self::layout::Layout;
use super::common::{Problem, Problems, Span, TableOptions, check_cells};
use crate::game::{About, Matrix, Opponent, PerPlayer, Sense};

/// Returns whether a text should be read as a table without trying YAML first.
///
/// This is true if the text is long and has no colon, so that it cannot contain a YAML key.
pub(super) fn is_plainly_numbers(source: &str) -> bool {
    source.len() > SAMPLE_BYTES && !source.contains(':')
}

/// Reads a table as a two-player matrix. Warnings are added to `problems`.
pub(super) fn read(source: &str, options: TableOptions, problems: &mut Problems) -> Result<Matrix, Problem> {
    let sense = if options.as_costs { Sense::Costs } else { Sense::Payoffs };
    if let Some(found) = bimatrix::read(source, options, problems).transpose()? {
        let [rows, columns] = found.size;
        let mut about = About::default();
        note::add_to(&mut about, &format!("The file is a bimatrix of {rows} by {columns}."), "", options);
        let names = found.size.map(|count| (1..=count).map(|number| number.to_string()).collect());
        return Ok(Matrix::new(about, sense, PerPlayer::two(names), found.cells));
    }
    let grid =
        content::read_cells(source, options, problems).map_err(|error| first_to_correct(source, options, error))?;
    let layout = Layout::find(&grid, options, problems)?;
    check_cells(&[layout.block.rows.len(), layout.block.columns.len()], Matrix::MOST_CELLS, Span::default())?;
    let cells = amounts::read(&layout.block, &grid, options, problems)?;
    let (shape, contents) = (note::on_shape(&layout.block, options), note::on_contents(&layout, grid.content, options));
    let mut about = layout.about;
    note::add_to(&mut about, &shape, &contents, options);
    let names = [layout.block.rows, layout.block.columns]
        .map(|headings| headings.into_iter().map(|heading| heading.name).collect());
    let matrix = Matrix::new(about, sense, PerPlayer::two(names), cells);
    Ok(matrix.against(options.opponent.unwrap_or_default()).with_probabilities(layout.probabilities))
}

/// Returns the error that the user should see first, given the `error` from reading the cells.
///
/// If `error` only asks who the opponent is, the table is read again with nature as the opponent. Any mistake found
/// then is reported first, because the table would be rejected after the user had answered.
fn first_to_correct(source: &str, options: TableOptions, error: Problem) -> Problem {
    let opponents = || error.interpretations().iter().map(|way| way.options.opponent);
    if !error.is_ambiguity() || opponents().any(|opponent| opponent == Some(Opponent::Player)) {
        return error;
    }
    match read(source, TableOptions { opponent: Some(Opponent::Nature), ..options }, &mut Problems::default()) {
        Err(other) if !other.is_ambiguity() => {
            Problem { mend: format!("{}. After that, {}", other.mend, content::help_for_singles(options)), ..other }
        }
        _ => error,
    }
}
