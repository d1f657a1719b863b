//! Carries out each `Action`, mostly by calling the other files in this folder.
//!
//! `input.rs` turns a key into an action, checks that the action is available, and then calls `perform`.
//!
//! The program shows a solution in steps. An *idea* is a group of steps that are explained together. *Autoplay* shows
//! one idea after another on a timer. A *map* is a game on a grid of tiles.

use super::changes::undo_or_redo;
use super::editing::{act_while_editing, open_settings, start_editing};
use super::files::open_in_editor;
use super::homework::start_homework;
use super::leaving::leave;
use super::lessons::turn_page;
use super::prompts::open_prompt;
use super::saving::ask_where_to_save;
use super::sheets::{act_on_comparison, act_on_sheet, choose_option, open_sheet, toggle_sheet};
use super::varying::ask_for_range;
use super::views::{along_moves, choose_move, press_arrow, toggle_whole_view};
use crate::explain::steps::Focus;
use crate::explorer::keys::{self, Action, Direction, Jump, Key};
use crate::explorer::open::{Explorer, HistoryStep, PendingWork, Selection, make_jump, switch_method};
use crate::explorer::state::{App, Effect, Exit, Mode, Sheet, SheetKind, Topic, edit_help_sheet, help_sheet};
use crate::explorer::theme::Ink;
use crate::formats::edit::GameForm;
use crate::game::Game;
use crate::game::display::ArenaWords;
use crate::solve::{Limit, Method};
use crate::teach::recipe;

/// Tells the user why a key does nothing at the moment, and what to do first. Says nothing if there is no useful hint.
pub(crate) fn explain_unavailable_key(app: &mut App, key: Key) {
    let action = keys::bindings().find(|binding| binding.keys.contains(&key)).map(|binding| binding.action);
    let is_matrix = app.explorer.as_ref().is_some_and(|explorer| matches!(explorer.game, Game::Matrix(_)));
    let hint = match action {
        Some(action) if app.mode() == Mode::Lesson && action.reveals_solution() => {
            "That key would reveal later answers. It works after the last question on this game."
        }
        Some(Action::Undo) if app.mode() == Mode::Editing => "There is nothing to undo.",
        Some(Action::ChangeCost) if app.mode() == Mode::Editing && !is_matrix => {
            match app.editing().map(|editing| &editing.form) {
                Some(GameForm::Arena)
                    if app.explorer.as_ref().is_some_and(|explorer| explorer.selected_move().is_some()) =>
                {
                    "This move has no payoffs, because it does not end the game."
                }
                Some(GameForm::Arena) => "First select a move, with ↑ or ↓.",
                _ => "Press g to change the numbers of this game.",
            }
        }
        _ if app.mode() == Mode::Editing && matches!(key, Key::Char(_)) => {
            "That key does nothing here in the edit mode. The keys that work now are listed below."
        }
        _ if app.mode() != Mode::Exploring => return,
        Some(Action::Pin | Action::ChangeCost) if is_matrix => "Select a cell first, with the arrow keys.",
        Some(Action::Pin) => "Select a move first. Press “.” or “,” to select a move of the current node.",
        Some(Action::ChangeCost) => {
            "First select the move whose numbers you want to change. Press “.” or “,” to select a move of the current node."
        }
        Some(Action::Undo) => "There is nothing to undo.",
        Some(Action::Redo) => "There is nothing to redo.",
        _ => return,
    };
    app.show_notice(hint, Ink::New);
}

/// Carries out an action. The caller must have checked that the action is available.
pub(crate) fn perform(app: &mut App, action: Action) -> Result<(), Limit> {
    if act_while_editing(app, action)? || act_on_comparison(app, action)? {
        return Ok(());
    }
    let is_map = |explorer: &Explorer| explorer.run.arena().is_some_and(|run| ArenaWords(run.arena).is_map());
    match action {
        Action::EditMode => start_editing(app),
        // On a map, a cost belongs to a kind of tile, so a single move's cost cannot be changed. Open the settings
        // menu, which lists the costs of the tiles.
        Action::ChangeCost if app.explorer.as_ref().is_some_and(is_map) => {
            start_editing(app);
            open_settings(app, usize::MAX);
        }
        Action::Help if app.editing().is_some() => toggle_sheet(app, edit_help_sheet(app.size.width, app.theme())),
        Action::Quit => leave(app, Exit::Quit),
        Action::Open => leave(app, Exit::ToPicker),
        Action::OpenEditor => open_in_editor(app),
        Action::Undo if app.sheets.last().is_none_or(|sheet| matches!(sheet.kind, SheetKind::Mistakes(_))) => {
            return undo_or_redo(app, HistoryStep::Undo);
        }
        Action::Redo => return undo_or_redo(app, HistoryStep::Redo),
        Action::Save => ask_where_to_save(app),
        Action::Link => app.effect = Some(Effect::Share),
        Action::Help => {
            let game = app.explorer.as_ref().map(|explorer| &explorer.game);
            toggle_sheet(app, help_sheet(app.size.width, app.theme(), game));
        }
        Action::Recipe => toggle_sheet(app, Sheet::new(recipe(), Vec::new(), SheetKind::Reading(Topic::Recipe))),
        Action::Glossary => toggle_sheet(app, Sheet::glossary()),
        Action::Choose => return confirm(app),
        Action::ToggleWholeView => toggle_whole_view(app),
        _ if !app.sheets.is_empty() => return act_on_sheet(app, action),
        Action::Jump(jump) if app.lesson_session.is_some() => return turn_page(app, jump),
        Action::Jump(jump) => {
            app.autoplay.is_on = false;
            return take_jump(app, jump);
        }
        Action::Homework => return start_homework(app),
        Action::Vary => ask_for_range(app),
        Action::Autoplay => {
            app.autoplay.is_on ^= true;
            if app.autoplay.is_on && app.explorer.as_ref().is_some_and(Explorer::is_at_end) {
                return autoplay_step(app);
            }
        }
        Action::Faster | Action::Slower => set_speed(app, action == Action::Faster),
        Action::Find | Action::ChangeCost => open_prompt(app, action),
        Action::Why | Action::Strategies | Action::Compare | Action::Play | Action::Export | Action::Pin => {
            return open_sheet(app, action);
        }
        Action::Walk(direction) if !app.explorer.as_ref().is_some_and(Explorer::arrows_choose_an_option) => {
            return press_arrow(app, direction);
        }
        Action::WalkTen(direction) => return (0..10).try_for_each(|_| press_arrow(app, direction)),
        Action::Back
            if app.mode() == Mode::Lesson && app.explorer.as_ref().is_some_and(|explorer| !explorer.is_zoomed) =>
        {
            leave(app, Exit::FromLesson);
        }
        _ => return act_on_panes(app, action),
    }
    Ok(())
}

/// Moves forward or backward through the solver's steps. If the user has turned on the "test me" mode, asks a question
/// before the next idea or step is shown.
pub(crate) fn take_jump(app: &mut App, jump: Jump) -> Result<(), Limit> {
    let Some(explorer) = &mut app.explorer else { return Ok(()) };
    make_jump(explorer, jump)?;
    if explorer.playhead.asks_first && matches!(jump, Jump::Next | Jump::NextStep) {
        let step = explorer.playhead.step;
        explorer.playhead.ask_about(step, explorer.run.question(step, explorer.playhead.pace));
    }
    Ok(())
}

/// Shows the next idea when autoplay's timer expires.
///
/// If the game is played on a map, autoplay continues after the last idea. It animates one path that the solution
/// allows. Each call shows one more move of that path.
pub(super) fn autoplay_step(app: &mut App) -> Result<(), Limit> {
    app.notice = None;
    if app.explorer.as_ref().is_some_and(|explorer| !explorer.is_at_end()) {
        app.autoplay.walked = 0;
        take_jump(app, Jump::Next)?;
    } else if let Some(explorer) = &mut app.explorer {
        let next = explorer.play_to_animate().get(app.autoplay.walked).zip(explorer.run.arena());
        let focus = next.map(|(&mv, run)| Focus::on(run.arena.ends(mv).1));
        app.autoplay.walked += 1;
        explorer.playhead.select(Selection {
            focus,
            walked: focus.map(|_| app.autoplay.walked),
            ..Selection::default()
        });
    }
    app.autoplay.is_on = app
        .explorer
        .as_ref()
        .is_some_and(|explorer| !explorer.is_at_end() || app.autoplay.walked < explorer.play_to_animate().len());
    app.autoplay.walked *= usize::from(app.autoplay.is_on);
    Ok(())
}

fn set_speed(app: &mut App, faster: bool) {
    app.autoplay.change_speed(faster);
    app.show_notice(format!("Autoplay shows an idea every {:?}.", app.autoplay.pause()), Ink::New);
}

/// Handles Enter. Depending on the mode, it chooses an option, turns the page, follows a move or submits an answer.
pub(crate) fn confirm(app: &mut App) -> Result<(), Limit> {
    match app.mode() {
        Mode::Sheet => return choose_option(app),
        Mode::Lesson => return turn_page(app, Jump::Next),
        Mode::Exploring => {
            return app.explorer.as_mut().map_or(Ok(()), |explorer| along_moves(explorer, Direction::Right));
        }
        Mode::Quiz if !app.explorer.as_mut().is_some_and(|explorer| explorer.playhead.answer()) => {
            app.show_notice("Type a number, such as 3, 2.5, 1/3 or inf. Write 1000, not 1,000.", Ink::Bad);
        }
        _ => {}
    }
    Ok(())
}

/// Carries out an action that changes only how the open game is shown, or that helps to answer a question on screen.
fn act_on_panes(app: &mut App, action: Action) -> Result<(), Limit> {
    let Some(explorer) = &mut app.explorer else { return Ok(()) };
    match (action, &mut explorer.playhead.open_question) {
        (Action::Tick, Some(open_question)) => open_question.tick(open_question.cursor),
        (Action::Walk(direction), Some(open_question)) => {
            let count = open_question.ticked.len();
            open_question.cursor = (open_question.cursor
                + if matches!(direction, Direction::Down | Direction::Right) { 1 } else { count - 1 })
                % count;
        }
        (Action::Back, Some(_)) => explorer.playhead.reveal(),
        (Action::Back, None) if !explorer.pending.is_empty() => {
            explorer.pending = PendingWork::default();
            app.show_notice("The solving has stopped. Press G to go to the last step.", Ink::New);
        }
        (Action::Back, None) if explorer.is_zoomed => explorer.is_zoomed = false,
        (Action::Back, None) => explorer.playhead.select(Selection::default()),
        (Action::NextPane | Action::PreviousPane, _) => explorer.cycle_pane(action == Action::NextPane),
        (Action::Zoom, _) => explorer.is_zoomed = !explorer.is_zoomed,
        (Action::NextMove | Action::PreviousMove, _) => choose_move(explorer, action == Action::NextMove)?,
        (Action::TogglePaperTable, _) => explorer.view_settings.shows_paper_table ^= true,
        (Action::OnlySurvivors, _) => explorer.view_settings.only_survivors ^= true,
        (Action::AskFirst, _) => {
            explorer.playhead.asks_first = !explorer.playhead.asks_first;
            explorer.playhead.open_question = None;
            let notice = if explorer.playhead.asks_first {
                "You will now be asked a question before each idea is shown. Press t to turn this off."
            } else {
                "Ideas are now shown without a question first."
            };
            app.show_notice(notice, Ink::New);
        }
        (Action::SwitchEngine, _) => {
            let (method, notice) = match explorer.method {
                Method::Growing => {
                    (Method::PaperIfSmall, "The steps now follow the paper's binary search. Press d for sweeps.")
                }
                Method::Paper | Method::PaperIfSmall => (
                    Method::Direct,
                    "The steps are now sweeps, which need no product. Press d for the growing attractor.",
                ),
                Method::Direct => (Method::Growing, "The steps now follow one growing attractor, as the course does."),
            };
            switch_method(explorer, method)?;
            app.show_notice(notice, Ink::New);
        }
        _ => {}
    }
    Ok(())
}
