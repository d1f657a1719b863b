//! Reads a matrix game from a table of payoffs or costs in CSV, Markdown, LaTeX or pasted text.
//!
//! A table is read in three main steps. Each step is a module with its own result type and its own tests. No step
//! depends on a later one.
//!
//! 1. The module `grid` splits the file into a `TextGrid` of cells, with one separator for the whole file.
//! 2. The module `cells` classifies each cell as a number, a pair of numbers, a name or a blank. The result is a
//!    `CellGrid`.
//! 3. The module `layout` finds the header, the names and any totals. It also decides whether Player 1 chooses a row or
//!    a column. The result is a [`DetectedLayout`].
//!
//! The module `content` runs the first two steps. After the third step, the module `amounts` extracts the numbers.
//! Finally, the module `note` writes sentences that tell the user how the table was read.

mod amounts;
mod bimatrix;
mod cells;
mod content;
mod grid;
mod layout;
mod note;

use self::grid::SAMPLE_BYTES;
pub(super) use self::grid::latex::is_latex;
use self::layout::DetectedLayout;
use super::common::{Problem, Problems, Span, TableOptions, check_cell_count};
use crate::game::{GameInfo, Matrix, Opponent, PerPlayer, Sense};

/// Returns whether a text should be read as a table without trying YAML first.
///
/// This is true if the text is long and has no colon, so that it cannot contain a YAML key.
pub(super) fn is_too_plain_for_yaml(source: &str) -> bool {
    source.len() > SAMPLE_BYTES && !source.contains(':')
}

/// Reads a table as a two-player matrix. Warnings are added to `problems`.
pub(super) fn read(source: &str, options: TableOptions, problems: &mut Problems) -> Result<Matrix, Problem> {
    let sense = if options.as_costs { Sense::Costs } else { Sense::Payoffs };
    if let Some(found) = bimatrix::read(source, options, problems).transpose()? {
        let [rows, columns] = found.size;
        let mut info = GameInfo::default();
        note::add_to(&mut info, &format!("The file is a bimatrix of {rows} by {columns}."), "", options);
        let names = found.size.map(|count| (1..=count).map(|number| number.to_string()).collect());
        return Ok(Matrix::new(info, sense, PerPlayer::two(names), found.cells));
    }
    let grid =
        content::read_cells(source, options, problems).map_err(|error| most_useful_error(source, options, error))?;
    let layout = DetectedLayout::find(&grid, options, problems)?;
    check_cell_count(&[layout.block.rows.len(), layout.block.columns.len()], Matrix::MAX_CELLS, Span::default())?;
    let cells = amounts::read(&layout.block, &grid, options, problems)?;
    let (shape, contents) =
        (note::describe_shape(&layout.block, options), note::describe_contents(&layout, grid.content, options));
    let mut info = layout.info;
    note::add_to(&mut info, &shape, &contents, options);
    let names = [layout.block.rows, layout.block.columns]
        .map(|headings| headings.into_iter().map(|heading| heading.name).collect());
    let matrix = Matrix::new(info, sense, PerPlayer::two(names), cells);
    Ok(matrix.with_opponent(options.opponent.unwrap_or_default()).with_probabilities(layout.probabilities))
}

/// Takes the error from reading a table's cells, and returns the error that the user should see first.
///
/// A table with one number per cell causes an error that asks the user what the numbers mean. But the table may also
/// have a real mistake, which the user would see only after answering. To find such a mistake now, this function
/// assumes an answer ("the opponent is nature") and reads the table again.
fn most_useful_error(source: &str, options: TableOptions, error: Problem) -> Problem {
    let opponents = || error.interpretations().iter().map(|way| way.options.opponent);
    if !error.is_ambiguity() || opponents().any(|opponent| opponent == Some(Opponent::Player)) {
        return error;
    }
    match read(source, TableOptions { opponent: Some(Opponent::Nature), ..options }, &mut Problems::default()) {
        Err(other) if !other.is_ambiguity() => {
            Problem { help: format!("{}. After that, {}", other.help, content::help_for_singles(options)), ..other }
        }
        _ => error,
    }
}
