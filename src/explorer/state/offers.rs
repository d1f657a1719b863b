//! Which actions work right now.

use super::app::{App, Mode};
use super::course::Course;
use super::sheet::{Purpose, Sheet};
use crate::explorer::keys::{Action, Jump};
use crate::explorer::open::{Explorer, Travel, can_jump, selected_amounts};
use crate::game::Game;
use crate::teach::Pane;

pub(crate) fn offers(app: &App, action: Action) -> bool {
    let mode = app.mode();
    let is_filtering = app.sheets.last().and_then(Sheet::filter).is_some_and(|filter| !filter.is_empty());
    match (action, app.sheets.last(), &app.explorer) {
        // Once a filter has begun, q is one of its letters and Esc clears it.
        (Action::Quit | Action::Back, ..) if is_filtering => action == Action::Back,
        _ if mode == Mode::Typing => matches!(action, Action::Choose | Action::Back),
        (Action::Quit | Action::Help | Action::Glossary | Action::Recipe, ..) => true,
        (Action::Link, _, explorer) => explorer.is_some(),
        (Action::Edit, sheet, _) => {
            (app.watched_file().is_some() || (app.explorer.is_some() && app.course.is_none()))
                && sheet.map_or(mode == Mode::Exploring || app.course.is_some(), |sheet| {
                    matches!(sheet.purpose, Purpose::Broken)
                })
        }
        (Action::Undo, Some(Sheet { purpose: Purpose::Broken, .. }), Some(explorer)) => {
            explorer.document.has_mistakes()
        }
        (Action::Back, Some(_), explorer) => explorer.is_some() || app.sheets.len() > 1,
        (_, Some(sheet), _) => sheet.offers(action),
        (_, None, Some(explorer)) => offers_on_board(explorer, mode, action, app),
        (_, None, None) => false,
    }
}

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
        // A step's question on an arena holds the selection, and a page's own leaves it free.
        (Mode::Quiz, Action::Walk(_)) => {
            has_options || app.course.as_ref().is_some_and(|course| course.current().task.is_some())
        }
        (Mode::Quiz, Action::AskFirst) => app.course.is_none(),
        (Mode::Quiz | Mode::Lesson, Action::Jump(Jump::Previous | Jump::First)) => {
            app.course.as_ref().is_some_and(|course| course.page > 0)
        }

        (Mode::Lesson, _) if action.tells_the_solution() => {
            !app.course.as_ref().is_some_and(Course::has_question_ahead)
        }
        (Mode::Lesson, _) => matches!(action, Action::Jump(Jump::Next) | Action::Walk(_) | Action::Table),
        (Mode::Exploring, Action::Jump(jump)) => can_jump(explorer, jump),
        (Mode::Exploring, Action::Autoplay) => !explorer.is_at_end() || !explorer.play_to_walk().is_empty(),
        (Mode::Exploring, Action::Back) => explorer.is_zoomed || explorer.has_selection() || app.has_work(),
        (Mode::Exploring, Action::Leap(_)) => explorer.pane != Pane::Timeline,
        (Mode::Exploring, Action::Undo) => {
            explorer.pins.can_undo() || explorer.document.neighbour(Travel::Undo).is_some()
        }
        (Mode::Exploring, Action::Redo) => explorer.document.neighbour(Travel::Redo).is_some(),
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
        (Mode::Exploring, _) => action != Action::Tick,
        _ => false,
    }
}
