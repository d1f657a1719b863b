//! Enters and leaves the edit mode, in which the user changes the game with keys.
//!
//! This file also passes each key on to the handler for the open kind of game: an arena, a matrix or a map.

use super::{arena, map, matrix, settings};
use crate::explorer::actions::changes::apply_or_explain;
use crate::explorer::keys::{Action, Change, Direction};
use crate::explorer::open::{Editing, Place, Selection, Sight, select_something, walk};
use crate::explorer::state::{App, Mode, Prompt, Wanted};
use crate::explorer::theme::Ink;
use crate::formats::edit::{Edit, Form};
use crate::game::Game;
use crate::solve::Limit;

/// Turns the edit mode on. The last step is then shown, so that the user sees which moves survive.
pub(crate) fn start_editing(app: &mut App) {
    let Some(explorer) = &mut app.explorer else { return };
    explorer.editing = Some(Editing::new(&explorer.document, &explorer.game, (0, 0)));
    (explorer.pane, explorer.is_zoomed, explorer.sight) = (explorer.panes()[0], false, Sight::default());
    (explorer.pending.place, app.autoplay.is_on) = (Some(Place::End), false);
    select_something(explorer);
}

fn stop_editing(app: &mut App) {
    let Some(explorer) = &mut app.explorer else { return };
    explorer.editing = None;
    explorer.playhead.select(Selection::default());
    if app.course.is_none() {
        app.tell(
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
        (Action::Change(Change::Settings), _) => settings::open_settings(app, 0),
        (Action::Change(Change::ListInFull), _) => {
            let is_arena = app.explorer.as_ref().is_some_and(|explorer| matches!(explorer.game, Game::Arena(_)));
            let parts = if is_arena { "nodes and moves" } else { "cells" };
            apply_or_explain(
                app,
                &Edit::ListInFull,
                &format!("The rules are replaced by a list of all the {parts}, which you can now change."),
            )?;
        }
        (Action::Change(change), Form::Arena) => arena::change(app, change)?,
        (Action::Change(change), Form::Matrix) => matrix::change(app, change)?,
        (Action::Change(change), Form::Map(_)) => map::change(app, change)?,
        (Action::Walk(direction), Form::Arena) => arena::select(app, direction)?,
        (Action::NextPane, Form::Arena) => arena::select(app, Direction::Right)?,
        (Action::PreviousPane, Form::Arena) => arena::select(app, Direction::Left)?,
        (Action::Walk(direction), Form::Map(_)) => map::select(app, direction),
        (Action::Walk(direction), _) => app.explorer.iter_mut().try_for_each(|explorer| walk(explorer, direction))?,
        (Action::NextPane | Action::PreviousPane, _) => matrix::select_next_cell(app, action == Action::NextPane),
        (Action::Choose | Action::ChangeCost, Form::Matrix) => matrix::ask_for_cell(app, None),
        (Action::Choose, Form::Map(_)) => {
            app.prompt = Some(Prompt::new("Type the sign for this tile:".to_owned(), Wanted::TileSign));
        }
        (Action::Choose, _) => app.explorer.iter_mut().try_for_each(|explorer| walk(explorer, Direction::Right))?,
        _ => return Ok(false),
    }
    Ok(true)
}

/// Handles a typed character that is not a command. In a matrix it starts a cell's new numbers, and on a map it changes
/// the selected tile. Returns whether the character was used.
pub(crate) fn type_into_game(app: &mut App, character: char) -> Result<bool, Limit> {
    match app.editing().map(|editing| &editing.form).filter(|_| app.mode() == Mode::Editing) {
        Some(Form::Matrix) if character.is_ascii_digit() || "-.".contains(character) => {
            matrix::ask_for_cell(app, Some(character));
            Ok(true)
        }
        // `u` and `U` arrive here when there is nothing to undo or redo. They must not change a tile in that case.
        Some(Form::Map(_)) if !"uU".contains(character) => map::paint(app, character),
        _ => Ok(false),
    }
}
