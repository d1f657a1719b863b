//! Decides which actions are available in the current state.
//!
//! Both the key handling and the key hints at the bottom of the screen use this file, so the hints list only keys that
//! work. A *sheet* is a window with a page or a menu.

use super::app::{App, Mode};
use super::lesson_session::LessonSession;
use super::sheet::{Sheet, SheetKind};
use crate::explorer::keys::{Action, Axis, EditCommand, Jump};
use crate::explorer::open::{EditState, Explorer, HistoryStep, can_jump, selected_amounts};
use crate::formats::edit::GameForm;
use crate::game::{Game, Players};
use crate::teach::Pane;

/// Returns whether an action is available at the moment.
pub(crate) fn is_available(app: &App, action: Action) -> bool {
    let mode = app.mode();
    let is_filtering = app.sheets.last().and_then(Sheet::filter).is_some_and(|filter| !filter.is_empty());
    match (action, app.sheets.last(), &app.explorer) {
        // While the user is typing a filter for the list of games, `q` is an ordinary letter and Esc clears the filter.
        (Action::Quit | Action::Back, ..) if is_filtering => action == Action::Back,
        _ if mode == Mode::Typing => matches!(action, Action::Choose | Action::Back),
        // The edit mode uses the keys of these two actions for other things.
        (Action::Glossary | Action::Recipe, ..) if mode == Mode::Editing => false,
        (Action::Quit | Action::Help | Action::Glossary | Action::Recipe, ..) => true,
        (Action::Link, _, explorer) => explorer.is_some(),
        (Action::OpenEditor, sheet, _) => {
            (app.watched_file().is_some() || app.own_document().is_some())
                && sheet
                    .map_or(matches!(mode, Mode::Exploring | Mode::Editing) || app.lesson_session.is_some(), |sheet| {
                        matches!(sheet.kind, SheetKind::Mistakes(_))
                    })
        }
        (Action::Undo, Some(Sheet { kind: SheetKind::Mistakes(_), .. }), Some(explorer)) => {
            explorer.document.has_mistakes()
        }
        (Action::Back, Some(_), explorer) => explorer.is_some() || app.sheets.len() > 1,
        (_, Some(sheet), _) => sheet.supports(action),
        (_, None, Some(explorer @ Explorer { editing: Some(editing), .. })) => {
            is_available_while_editing(explorer, editing, action)
        }
        (_, None, Some(explorer)) => is_available_on_panes(explorer, mode, action, app),
        (_, None, None) => false,
    }
}

/// Returns whether an action is available while no sheet is open and the edit mode is off.
fn is_available_on_panes(explorer: &Explorer, mode: Mode, action: Action, app: &App) -> bool {
    let has_options = explorer.playhead.has_options();
    match (mode, action) {
        (_, Action::NextPane | Action::PreviousPane | Action::Zoom | Action::ToggleWholeView | Action::Open)
        | (Mode::Quiz, Action::Why)
        | (Mode::Quiz | Mode::Lesson, Action::Choose | Action::Back) => true,
        (Mode::Quiz, Action::Tick) => has_options,
        (Mode::Quiz, Action::Walk(_)) if matches!(explorer.game, Game::Matrix(_)) => {
            explorer.pane != Pane::Timeline || explorer.arrows_choose_an_option()
        }
        // `Walk` is the action of the arrow keys. If the question has options, these keys choose between them. In a
        // lesson they can also move the selection, except on a page with `ask` set. Such a page asks about the selected
        // node, so the selection must not move.
        (Mode::Quiz, Action::Walk(_)) => {
            has_options || app.lesson_session.as_ref().is_some_and(|session| !session.current_page().ask)
        }
        (Mode::Quiz, Action::AskFirst) => app.lesson_session.is_none(),
        (Mode::Quiz | Mode::Lesson, Action::Jump(Jump::Previous | Jump::First)) => {
            app.lesson_session.as_ref().is_some_and(|session| session.page > 0)
        }

        (Mode::Lesson, Action::EditMode) => {
            app.lesson_session.as_ref().is_some_and(|session| session.current_page().goal.is_some())
        }
        (Mode::Lesson, _) if action.reveals_solution() => {
            !app.lesson_session.as_ref().is_some_and(LessonSession::has_question_ahead)
        }
        (Mode::Lesson, _) => matches!(action, Action::Jump(Jump::Next) | Action::Walk(_) | Action::TogglePaperTable),
        (Mode::Exploring, Action::Jump(jump)) => can_jump(explorer, jump),
        (Mode::Exploring, Action::Autoplay) => !explorer.is_at_end() || !explorer.play_to_animate().is_empty(),
        (Mode::Exploring, Action::Back) => explorer.is_zoomed || explorer.has_selection() || app.has_work(),
        (Mode::Exploring, Action::WalkTen(_)) => explorer.pane != Pane::Timeline,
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
            Action::SwitchEngine
            | Action::TogglePaperTable
            | Action::OnlySurvivors
            | Action::NextMove
            | Action::PreviousMove,
        ) => {
            matches!(explorer.game, Game::Arena(_))
        }
        (Mode::Exploring, _) => !matches!(action, Action::Tick | Action::Change(_)),
        _ => false,
    }
}

/// Returns whether an action is available in the edit mode.
fn is_available_while_editing(explorer: &Explorer, editing: &EditState, action: Action) -> bool {
    let has_move = explorer.selected_move().is_some();
    let players = explorer.game.info().players();
    match (action, &editing.form) {
        (Action::Undo, _) => explorer.document.version_after(HistoryStep::Undo).is_some(),
        (Action::Redo, _) => explorer.document.version_after(HistoryStep::Redo).is_some(),
        (
            Action::EditMode
            | Action::Back
            | Action::Save
            | Action::Open
            | Action::Walk(_)
            | Action::Change(EditCommand::Settings),
            _,
        )
        | (Action::Change(EditCommand::ListInFull), GameForm::Generated)
        | (Action::Find | Action::NextPane | Action::PreviousPane, GameForm::Arena | GameForm::Matrix)
        | (Action::ToggleWholeView | Action::NextMove | Action::PreviousMove, GameForm::Arena)
        | (Action::Choose, GameForm::Matrix | GameForm::Map(_))
        | (Action::Change(EditCommand::ToggleWall | EditCommand::Resize), GameForm::Map(_)) => true,
        (Action::ChangeCost, GameForm::Arena | GameForm::Matrix) => selected_amounts(explorer).is_some(),
        (Action::Choose, GameForm::Arena) => has_move,
        (Action::Change(change), GameForm::Arena) => match change {
            EditCommand::AddMove | EditCommand::AddNode | EditCommand::Rename | EditCommand::Delete => true,
            EditCommand::Redirect => has_move,
            EditCommand::NextOwner => players.count() > 1,
            EditCommand::MakeStart | EditCommand::ToggleTarget => !has_move,
            EditCommand::ChooseTargetPlayers => !has_move && players.count() > 1,
            _ => false,
        },
        // With more than two players, a column combines several players' strategies, so it cannot be edited as one
        // strategy.
        (
            Action::Change(EditCommand::AddLine(axis) | EditCommand::RenameLine(axis) | EditCommand::DeleteLine(axis)),
            GameForm::Matrix,
        ) => axis == Axis::Row || players == Players::TWO,
        (Action::Change(EditCommand::NextRowPlayer), GameForm::Matrix) => players.count() > 2,
        _ => false,
    }
}
