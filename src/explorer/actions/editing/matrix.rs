//! Handles the edit mode's keys and prompts for a matrix.
//!
//! Each command becomes a `MatrixEdit`, which `actions/changes.rs` applies to the game's text. A `Line` is one strategy
//! of one player, such as a row. A *prompt* is a field where the user types text.

use itertools::Itertools;

use crate::explorer::actions::changes::{ActionResult, apply_edit, apply_or_explain};
use crate::explorer::keys::{Axis, Direction, EditCommand, Key};
use crate::explorer::open::{row_player, select_cell, walk};
use crate::explorer::state::{App, MatrixField, Prompt, PromptKind};
use crate::formats::edit::{Edit, MatrixEdit};
use crate::game::text::{display_name, listed};
use crate::game::{Cell, Game, Line, Matrix, Player};
use crate::solve::Limit;

/// Returns the open matrix, its selected cell, and the player whose strategies are the rows.
fn selected(app: &App) -> Option<(Matrix, Cell, Player)> {
    let explorer = app.explorer.as_ref()?;
    let Game::Matrix(matrix) = &explorer.game else { return None };
    Some((matrix.clone(), explorer.selection().cell?, row_player(matrix, explorer.player())))
}

/// Opens the prompt for the selected cell's numbers. If the user has already typed a character, `first` holds it, and
/// the prompt starts with it. Otherwise the prompt starts with the cell's current numbers.
pub(super) fn ask_for_cell(app: &mut App, first: Option<char>) {
    let Some((matrix, cell, _)) = selected(app) else { return };
    let (noun, name, deciding_players) = (matrix.sense.noun(), matrix.cell_name(cell), matrix.deciding_players());
    let players = deciding_players.iter().map(|player| matrix.info.player_name(player)).collect_vec();
    let question = match players.len() {
        1 => format!("Type the {noun} at {name}:"),
        _ => format!("Type the {noun}s at {name} for {}, with spaces between them:", listed(players, Player::MAX)),
    };
    let current_numbers = deciding_players.iter().map(|player| matrix.numbers(cell)[player].readable()).join(" ");
    let prompt = app.prompt.insert(Prompt::suggesting(question, &current_numbers, PromptKind::Amounts));
    if let Some(character) = first {
        prompt.accept(character);
    }
}

/// Selects the next or the previous cell in reading order.
pub(super) fn select_next_cell(app: &mut App, forward: bool) {
    let Some(((matrix, cell, rows), explorer)) = selected(app).zip(app.explorer.as_mut()) else { return };
    let (columns, total) = (matrix.profiles(rows).collect_vec(), matrix.cells().len());
    let column = columns.partition_point(|&column| column < matrix.profile_at(cell, rows));
    let next = (matrix.line_at(cell, rows).0 * columns.len() + column + if forward { 1 } else { total - 1 }) % total;
    select_cell(explorer, matrix.cell_against(rows, Line(next / columns.len()), columns[next % columns.len()]));
}

/// Selects a neighbouring cell after the user has typed a cell's numbers. `key` is the key that ended the typing, and
/// it gives the direction. Enter moves down.
pub(crate) fn leave_cell(app: &mut App, key: Key) -> Result<(), Limit> {
    let direction = match key {
        Key::Tab | Key::BackTab => {
            select_next_cell(app, key == Key::Tab);
            return Ok(());
        }
        Key::Up => Direction::Up,
        Key::Left => Direction::Left,
        Key::Right => Direction::Right,
        _ => Direction::Down,
    };
    app.explorer.iter_mut().try_for_each(|explorer| walk(explorer, direction))
}

/// Carries out an edit command on the selected row or column. Opens a prompt if the command needs a name.
pub(super) fn change(app: &mut App, change: EditCommand) -> Result<(), Limit> {
    let Some((matrix, cell, rows)) = selected(app) else { return Ok(()) };
    let player_and_noun = |axis| if axis == Axis::Row { (rows, "row") } else { (Player::TWO, "column") };
    match change {
        EditCommand::AddLine(axis) => {
            let (player, noun) = player_and_noun(axis);
            let names = matrix.strategies(player);
            let unused = (names.len() + 1..=2 * names.len() + 1)
                .map(|number| format!("{noun} {number}"))
                .find(|name| !names.contains(name));
            let field = MatrixField::NewStrategy(player, Line(matrix.line_at(cell, player).0 + 1));
            let question = format!("Type a name for the new {noun}:");
            app.prompt = Some(Prompt::suggesting(question, &unused.unwrap_or_default(), PromptKind::Matrix(field)));
        }
        EditCommand::RenameLine(axis) => {
            let (player, noun) = player_and_noun(axis);
            let line = matrix.line_at(cell, player);
            let (question, field) =
                (format!("Type a new name for this {noun}:"), MatrixField::StrategyName(player, line));
            app.prompt =
                Some(Prompt::suggesting(question, &matrix.strategies(player)[line.0], PromptKind::Matrix(field)));
        }
        EditCommand::DeleteLine(axis) => {
            let (player, noun) = player_and_noun(axis);
            let line = matrix.line_at(cell, player);
            let done = format!("The {noun} “{}” is removed.", matrix.line_name(player, line));
            apply_or_explain(app, &Edit::Matrix(MatrixEdit::DeleteStrategy(player, line)), &done)?;
        }
        EditCommand::NextRowPlayer => {
            app.explorer
                .iter_mut()
                .for_each(|explorer| explorer.playhead.shown_player = matrix.players().next_after(rows));
        }
        _ => {}
    }
    Ok(())
}

/// Adds or renames a strategy, with the name that was typed at a prompt.
pub(crate) fn submit_for_matrix(app: &mut App, field: MatrixField, typed: &str) -> ActionResult {
    let (name, text) = (display_name(typed), typed.to_owned());
    match field {
        MatrixField::StrategyName(player, line) => {
            let done = format!("The strategy is now called “{name}”.");
            apply_edit(app, &Edit::Matrix(MatrixEdit::RenameStrategy(player, line, text)), &done)
        }
        MatrixField::NewStrategy(player, line) => {
            let done = format!("“{name}” is added, with 0 in each cell.");
            let outcome = apply_edit(app, &Edit::Matrix(MatrixEdit::AddStrategy(player, line, text)), &done)?;
            if let Some(((matrix, cell, _), explorer)) =
                selected(app).zip(app.explorer.as_mut()).filter(|_| outcome.is_ok())
            {
                select_cell(explorer, matrix.with_line(cell, player, line));
            }
            Ok(outcome)
        }
    }
}
