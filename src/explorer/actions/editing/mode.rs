//! Enters and leaves the edit mode, in which the user changes the game with keys.
//!
//! This file also passes each key to the handler for the kind of game that is open: an arena (a graph), a matrix, or a
//! map (a grid of tiles).

use super::{arena, map, matrix, settings};
use crate::explorer::actions::changes::apply_or_explain;
use crate::explorer::keys::{Action, Direction, EditCommand};
use crate::explorer::open::{EditState, Selection, StepLocation, ViewSettings, ensure_selection, walk};
use crate::explorer::state::{App, Mode, Prompt, PromptKind};
use crate::explorer::theme::Ink;
use crate::formats::edit::{Edit, GameForm};
use crate::game::Game;
use crate::solve::Limit;

/// Turns the edit mode on. The screen jumps to the end of the solution, so that the user sees the final result while
/// editing.
pub(crate) fn start_editing(app: &mut App) {
    let Some(explorer) = &mut app.explorer else { return };
    explorer.editing = Some(EditState::new(&explorer.document, &explorer.game, (0, 0)));
    (explorer.pane, explorer.is_zoomed, explorer.view_settings) = (explorer.panes()[0], false, ViewSettings::default());
    (explorer.pending.place, app.autoplay.is_on) = (Some(StepLocation::End), false);
    ensure_selection(explorer);
}

fn stop_editing(app: &mut App) {
    let Some(explorer) = &mut app.explorer else { return };
    explorer.editing = None;
    explorer.playhead.select(Selection::default());
    if app.lesson_session.is_none() {
        app.show_notice(
            "You have left the edit mode. To watch the game being solved, press the Home key for the first step, and then n.",
            Ink::New,
        );
    }
}

/// Carries out an action that has a special meaning in the edit mode. Returns `false` if the action has no such
/// meaning, or if the edit mode is not active.
pub(crate) fn act_while_editing(app: &mut App, action: Action) -> Result<bool, Limit> {
    let Some(form) = app.editing().map(|editing| &editing.form).filter(|_| app.mode() == Mode::Editing) else {
        return Ok(false);
    };
    match (action, form) {
        (Action::EditMode | Action::Back, _) => stop_editing(app),
        (Action::Change(EditCommand::Settings), _) => settings::open_settings(app, 0),
        (Action::Change(EditCommand::ListInFull), _) => {
            let is_arena = app.explorer.as_ref().is_some_and(|explorer| matches!(explorer.game, Game::Arena(_)));
            let parts = if is_arena { "nodes and moves" } else { "cells" };
            apply_or_explain(
                app,
                &Edit::ListInFull,
                &format!("The rules are replaced by a list of all the {parts}, which you can now change."),
            )?;
        }
        (Action::Change(change), GameForm::Arena) => arena::change(app, change)?,
        (Action::Change(change), GameForm::Matrix) => matrix::change(app, change)?,
        (Action::Change(change), GameForm::Map(_)) => map::change(app, change)?,
        (Action::Walk(direction), GameForm::Arena) => arena::select(app, direction)?,
        (Action::NextPane, GameForm::Arena) => arena::select(app, Direction::Right)?,
        (Action::PreviousPane, GameForm::Arena) => arena::select(app, Direction::Left)?,
        (Action::Walk(direction), GameForm::Map(_)) => map::select(app, direction),
        (Action::Walk(direction), _) => app.explorer.iter_mut().try_for_each(|explorer| walk(explorer, direction))?,
        (Action::NextPane | Action::PreviousPane, _) => matrix::select_next_cell(app, action == Action::NextPane),
        (Action::Choose | Action::ChangeCost, GameForm::Matrix) => matrix::ask_for_cell(app, None),
        (Action::Choose, GameForm::Map(_)) => {
            app.prompt = Some(Prompt::new("Type the sign for this tile:".to_owned(), PromptKind::TileSign));
        }
        (Action::Choose, _) => app.explorer.iter_mut().try_for_each(|explorer| walk(explorer, Direction::Right))?,
        _ => return Ok(false),
    }
    Ok(true)
}

/// Handles a typed character that is not a command. Returns whether the character was used.
///
/// In a matrix, a digit, `-` or `.` starts the entry of new numbers for the selected cell. On a map, the character is
/// written on the selected tile.
pub(crate) fn type_into_game(app: &mut App, character: char) -> Result<bool, Limit> {
    match app.editing().map(|editing| &editing.form).filter(|_| app.mode() == Mode::Editing) {
        Some(GameForm::Matrix) if character.is_ascii_digit() || "-.".contains(character) => {
            matrix::ask_for_cell(app, Some(character));
            Ok(true)
        }
        // `u` and `U` are the keys for undo and redo. When there is nothing to undo or redo, they reach this function,
        // but they must not change a tile.
        Some(GameForm::Map(_)) if !"uU".contains(character) => map::paint(app, character),
        _ => Ok(false),
    }
}
