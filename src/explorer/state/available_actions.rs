//! Decides which actions are available in the current state.
//!
//! The key handling and the key bar both ask here, so the bar lists only keys that work. A *sheet* is a page or a menu
//! that is open over the panes.

use super::app::{App, Mode};
use super::lesson_session::Course;
use super::sheet::{Purpose, Sheet};
use crate::explorer::keys::{Action, Axis, Change, Jump};
use crate::explorer::open::{Editing, Explorer, HistoryStep, can_jump, selected_amounts};
use crate::formats::edit::Form;
use crate::game::{Game, Players};
use crate::teach::Pane;

/// Returns whether an action is available at the moment.
pub(crate) fn offers(app: &App, action: Action) -> bool {
    let mode = app.mode();
    let is_filtering = app.sheets.last().and_then(Sheet::filter).is_some_and(|filter| !filter.is_empty());
    match (action, app.sheets.last(), &app.explorer) {
        // While the user is typing a filter for the list of games, `q` is an ordinary letter and Esc clears the filter.
        (Action::Quit | Action::Back, ..) if is_filtering => action == Action::Back,
        _ if mode == Mode::Typing => matches!(action, Action::Choose | Action::Back),
        // In the edit mode these keys have other meanings.
        (Action::Glossary | Action::Recipe, ..) if mode == Mode::Editing => false,
        (Action::Quit | Action::Help | Action::Glossary | Action::Recipe, ..) => true,
        (Action::Link, _, explorer) => explorer.is_some(),
        (Action::Edit, sheet, _) => {
            (app.watched_file().is_some() || app.own_document().is_some())
                && sheet.map_or(matches!(mode, Mode::Exploring | Mode::Editing) || app.course.is_some(), |sheet| {
                    matches!(sheet.purpose, Purpose::Broken(_))
                })
        }
        (Action::Undo, Some(Sheet { purpose: Purpose::Broken(_), .. }), Some(explorer)) => {
            explorer.document.has_mistakes()
        }
        (Action::Back, Some(_), explorer) => explorer.is_some() || app.sheets.len() > 1,
        (_, Some(sheet), _) => sheet.offers(action),
        (_, None, Some(explorer @ Explorer { editing: Some(editing), .. })) => {
            offers_while_editing(explorer, editing, action)
        }
        (_, None, Some(explorer)) => offers_on_board(explorer, mode, action, app),
        (_, None, None) => false,
    }
}

/// Returns whether an action is available while no sheet is open and the edit mode is off.
fn offers_on_board(explorer: &Explorer, mode: Mode, action: Action, app: &App) -> bool {
    let has_options = explorer.playhead.has_options();
    match (mode, action) {
        (_, Action::NextPane | Action::PreviousPane | Action::Zoom | Action::Whole | Action::Open)
        | (Mode::Quiz, Action::Why)
        | (Mode::Quiz | Mode::Lesson, Action::Choose | Action::Back) => true,
        (Mode::Quiz, Action::Tick) => has_options,
        (Mode::Quiz, Action::Walk(_)) if matches!(explorer.game, Game::Matrix(_)) => {
            explorer.pane != Pane::Timeline || explorer.arrows_choose_an_option()
        }
        // A question about a step (`ask`) fixes the selection in an arena. A lesson page's own question lets the user
        // move it.
        (Mode::Quiz, Action::Walk(_)) => has_options || app.course.as_ref().is_some_and(|course| !course.current().ask),
        (Mode::Quiz, Action::AskFirst) => app.course.is_none(),
        (Mode::Quiz | Mode::Lesson, Action::Jump(Jump::Previous | Jump::First)) => {
            app.course.as_ref().is_some_and(|course| course.page > 0)
        }

        (Mode::Lesson, Action::EditMode) => app.course.as_ref().is_some_and(|course| course.current().goal.is_some()),
        (Mode::Lesson, _) if action.tells_the_solution() => {
            !app.course.as_ref().is_some_and(Course::has_question_ahead)
        }
        (Mode::Lesson, _) => matches!(action, Action::Jump(Jump::Next) | Action::Walk(_) | Action::Table),
        (Mode::Exploring, Action::Jump(jump)) => can_jump(explorer, jump),
        (Mode::Exploring, Action::Autoplay) => !explorer.is_at_end() || !explorer.play_to_walk().is_empty(),
        (Mode::Exploring, Action::Back) => explorer.is_zoomed || explorer.has_selection() || app.has_work(),
        (Mode::Exploring, Action::Leap(_)) => explorer.pane != Pane::Timeline,
        (Mode::Exploring, Action::Undo) => {
            explorer.pins.can_undo() || explorer.document.version_after(HistoryStep::Undo).is_some()
        }
        (Mode::Exploring, Action::Redo) => explorer.document.version_after(HistoryStep::Redo).is_some(),
        (Mode::Exploring, Action::Pin) => explorer.selected_move().is_some() || explorer.selection().cell.is_some(),
        (Mode::Exploring, Action::ChangeCost) => selected_amounts(explorer).is_some(),
        (Mode::Exploring, Action::Choose) => {
            explorer.selected_move().is_some() && explorer.playhead.has_own_selection()
        }
        (
            Mode::Exploring,
            Action::SwitchEngine | Action::Table | Action::OnlySurvivors | Action::NextMove | Action::PreviousMove,
        ) => {
            matches!(explorer.game, Game::Arena(_))
        }
        (Mode::Exploring, _) => !matches!(action, Action::Tick | Action::Change(_)),
        _ => false,
    }
}

/// Returns whether an action is available in the edit mode.
fn offers_while_editing(explorer: &Explorer, editing: &Editing, action: Action) -> bool {
    let has_move = explorer.selected_move().is_some();
    let players = explorer.game.about().players();
    match (action, &editing.form) {
        (Action::Undo, _) => explorer.document.version_after(HistoryStep::Undo).is_some(),
        (Action::Redo, _) => explorer.document.version_after(HistoryStep::Redo).is_some(),
        (
            Action::EditMode
            | Action::Back
            | Action::Save
            | Action::Open
            | Action::Walk(_)
            | Action::Change(Change::Settings),
            _,
        )
        | (Action::Change(Change::ListInFull), Form::Generated)
        | (Action::Find | Action::NextPane | Action::PreviousPane, Form::Arena | Form::Matrix)
        | (Action::Whole | Action::NextMove | Action::PreviousMove, Form::Arena)
        | (Action::Choose, Form::Matrix | Form::Map(_))
        | (Action::Change(Change::ToggleWall | Change::Resize), Form::Map(_)) => true,
        (Action::ChangeCost, Form::Arena | Form::Matrix) => selected_amounts(explorer).is_some(),
        (Action::Choose, Form::Arena) => has_move,
        (Action::Change(change), Form::Arena) => match change {
            Change::AddMove | Change::AddNode | Change::Rename | Change::Delete => true,
            Change::Redirect => has_move,
            Change::NextOwner => players.count() > 1,
            Change::MakeStart | Change::ToggleTarget => !has_move,
            Change::ChooseTargetPlayers => !has_move && players.count() > 1,
            _ => false,
        },
        // With more than two players, a column combines several players' strategies, so it cannot be edited as one
        // strategy.
        (Action::Change(Change::AddLine(axis) | Change::RenameLine(axis) | Change::DeleteLine(axis)), Form::Matrix) => {
            axis == Axis::Row || players == Players::TWO
        }
        (Action::Change(Change::TurnMatrix), Form::Matrix) => players.count() > 2,
        _ => false,
    }
}
