//! Exports the Matrix pane or the Regrets pane as a table, for notes, slides and image files.

use itertools::{Itertools, iproduct};

use super::scene::MatrixRankAtStep;
use crate::explorer::frame::centred_range;
use crate::explorer::open::{default_cell, row_player};
use crate::explorer::panes::context::PaneContext;
use crate::explorer::panes::illustration::{caption, cell};
use crate::explorer::theme::Ink;
use crate::export::{PictureSpace, Table, TableCell};
use crate::game::text::{counted, listed};
use crate::game::{Line, Player, Profile};
use crate::teach::Pane;

const LONGEST_NAME: usize = 48;
/// The largest number of rows, and of columns, in an exported table.
const MAX_LINES: usize = 12;
const WORST_REGRET: &str = "worst regret";

/// Returns the table that `pane` shows now, or `None` if the pane is empty.
///
/// For a large matrix, the table has only the rows and columns near one cell, usually the selected cell.
pub(in crate::explorer::panes) fn picture(context: PaneContext, pane: Pane, room: PictureSpace) -> Option<Table> {
    let explorer = context.explorer;
    let known = MatrixRankAtStep::new(explorer, explorer.run.matrix()?);
    let (matrix, selected) = (known.run.matrix, explorer.selection().cell);
    let (rows_of, centre) = (row_player(matrix, known.player), selected.unwrap_or_else(|| default_cell(explorer)));
    // The solver works in several passes, called ranks. Each rank calculates regrets only for the strategies that the
    // earlier ranks have not deleted. So the table of regrets has only those strategies.
    let (lines, profiles) = if pane == Pane::Regrets {
        let rank_results = known.work?.0;
        (rank_results.lines[rows_of].clone(), rank_results.profiles[rows_of].clone())
    } else {
        (matrix.lines(rows_of).collect(), explorer.columns().into_owned())
    };
    let row_count = lines.len();
    let has_worst = [true, false]
        .map(|are_own_strategies| pane == Pane::Regrets && are_own_strategies == (known.player == rows_of));
    let central_row = lines.partition_point(|&line| line < matrix.line_at(centre, rows_of)).min(row_count - 1);
    let centre =
        profiles.partition_point(|&column| column < matrix.profile_at(centre, rows_of)).min(profiles.len() - 1);
    let worst_heading = || cell((WORST_REGRET.to_owned(), Ink::Plain), false);
    let table = |[max_rows, max_columns]: [usize; 2]| {
        let (rows, columns) =
            (centred_range(central_row, row_count, max_rows), centred_range(centre, profiles.len(), max_columns));
        let heading = |&column: &Profile| cell(known.column_heading(rows_of, column, LONGEST_NAME), false).wrapped();
        let head = [TableCell::from(String::new())].into_iter().chain(profiles[columns.clone()].iter().map(heading));
        let mut table = vec![head.chain(has_worst[0].then(worst_heading)).collect_vec()];
        for &line in &lines[rows.clone()] {
            let cells = profiles[columns.clone()].iter().map(|&column| matrix.cell_against(rows_of, line, column));
            let cells = cells.map(|at| cell(known.cell(pane, at), selected == Some(at)));
            let (name, worst) = (cell(known.row_heading(rows_of, line, LONGEST_NAME), false).wrapped(), || {
                cell(known.worst_regret(line), false)
            });
            table.push([name].into_iter().chain(cells).chain(has_worst[0].then(worst)).collect());
        }
        let worst = profiles[columns.clone()]
            .iter()
            .map(|column| cell(known.worst_regret(matrix.line_at(column.0, known.player)), false));
        table.extend(has_worst[1].then(|| [worst_heading()].into_iter().chain(worst).collect()));
        let part = (rows.len() < row_count || columns.len() < profiles.len()).then(|| {
            format!("The whole table has {} and {}.", counted(row_count, "row"), counted(profiles.len(), "column"))
        });
        let title = match pane {
            Pane::Regrets => format!("{}'s regrets", matrix.info.player_name(known.player)),
            _ => format!("The {}s", matrix.sense.noun()),
        };
        let sentences = explain(&known, pane, rows_of, &lines[rows], &profiles[columns]).into_iter().chain(part);
        Table { title, caption: caption(sentences), rows: table }
    };
    let mut counts = [row_count, profiles.len()].map(|count| count.min(MAX_LINES));
    loop {
        let candidate = table(counts);
        let [width, height] = candidate.plot().size;
        match counts {
            [_, columns] if columns > 1 && width > room.size[0] => counts[1] -= 1,
            [rows, _] if rows > 1 && height > room.size[1] => counts[0] -= 1,
            _ => return Some(candidate),
        }
    }
}

/// Returns sentences that explain how to read the table. `rows` and `profiles` are the table's rows and columns.
/// `rows_of` is the player who chooses a row.
fn explain(known: &MatrixRankAtStep, pane: Pane, rows_of: Player, rows: &[Line], profiles: &[Profile]) -> Vec<String> {
    let (matrix, info) = (known.run.matrix, &known.run.matrix.info);
    let others = info.players().others(rows_of).map(|other| info.player_name(other)).collect_vec();
    let columns = match others.len() {
        0 => String::new(),
        _ if known.run.matrix.is_against_nature() => String::new(),
        1 => format!(", and {} a column", others[0]),
        _ => format!(", and a column has the choices of {}", listed(others, Player::MAX)),
    };
    let mut cells = iproduct!(rows, profiles).map(|(&line, &column)| matrix.cell_against(rows_of, line, column));
    let has_star = match pane {
        Pane::Regrets => cells.any(|at| known.has_least_regret(matrix.line_at(at, known.player))),
        _ => cells.any(|at| known.is_best_response(at)),
    };
    let has_deleted = rows.iter().any(|&line| !known.survives(rows_of, line))
        || profiles.iter().any(|&column| !known.column_survives(rows_of, column));
    let star = match pane {
        Pane::Regrets => "The lowest worst regret is marked *.".to_owned(),
        _ => format!("{}'s best responses are marked *.", info.player_name(known.player)),
    };
    let sentences = [
        Some(format!("{} chooses a row{columns}.", info.player_name(rows_of))),
        has_star.then_some(star),
        has_deleted.then(|| "The strategies marked ✗ are deleted.".to_owned()),
    ];
    sentences.into_iter().flatten().collect()
}
