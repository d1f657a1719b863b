//! Handles the prompt, which is a line where the user types text such as a name or a file name.
//!
//! This file opens some of the prompts, handles the keys while any prompt is open, and passes the finished text to the
//! code that asked for it.

use std::path::Path;

use super::changes::{ActionResult, set_amounts};
use super::comparing::{load_strategy, save_strategy};
use super::editing;
use super::homework::{take_ranges, take_student_number};
use super::saving::{save_game, write_export, write_summary};
use super::varying::vary;
use crate::explorer::keys::{Action, Key};
use crate::explorer::open::{find_name, selected_amounts};
use crate::explorer::state::{App, ExportChoice, Prompt, PromptKind};
use crate::explorer::theme::Ink;
use crate::export::{ExportSubject, PictureStyle};
use crate::formats::Format;
use crate::formats::common::quoted;
use crate::formats::edit::GameForm;
use crate::game::Game;
use crate::solve::Limit;

fn ask(app: &mut App, question: String, kind: PromptKind) {
    app.prompt = Some(Prompt::new(question, kind));
}

/// Opens a prompt that asks for new costs or payoffs, or for a name to search for.
///
/// The first kind is opened if `action` is `ChangeCost` and the selected move or cell has numbers that can be changed.
pub(crate) fn open_prompt(app: &mut App, action: Action) {
    let Some(explorer) = &app.explorer else { return };
    match (action, selected_amounts(explorer)) {
        (Action::ChangeCost, Some((name, amounts))) => {
            let separator = explorer.game.separator();
            let players = separator.join(explorer.game.info().player_names());
            let old = crate::game::display::format_numbers(separator, &amounts);
            let noun = explorer.game.sense().noun();
            ask(app, format!("The {noun}s of {name} are {old}. Type new ones for {players}:"), PromptKind::Amounts);
        }
        _ => ask(
            app,
            format!("Find a {}:", if matches!(explorer.game, Game::Arena(_)) { "node" } else { "strategy" }),
            PromptKind::Name,
        ),
    }
}

pub(crate) fn prompt_for_export(app: &mut App, what: ExportChoice, style: PictureStyle) {
    let endings = match what {
        ExportChoice::Result(ExportSubject::Game) if style.strategy.is_none() => Format::EXTENSIONS,
        ExportChoice::Step(_) | ExportChoice::Result(ExportSubject::WholeView(..)) => ".svg or .tex",
        ExportChoice::Result(_) => ".svg, .tex or .dot",
    };
    ask(app, format!("Export to a file ending in {endings}:"), PromptKind::Export(what, style));
}

pub(crate) fn prompt_for_summary(app: &mut App) {
    let prompt = Prompt::new("Save the summary as:".to_owned(), PromptKind::Summary);
    app.prompt = Some(Prompt { typed: "practice.txt".to_owned(), ..prompt });
}

/// Handles a key press while a prompt is open.
pub(crate) fn type_key(app: &mut App, key: Key) -> Result<(), Limit> {
    // When the user is typing a matrix cell's numbers, these keys work as in a spreadsheet. They accept the numbers and
    // select a neighbouring cell.
    let leaves_cell =
        matches!(key, Key::Enter | Key::Tab | Key::BackTab | Key::Up | Key::Down | Key::Left | Key::Right)
            && app.editing().is_some_and(|editing| matches!(editing.form, GameForm::Matrix))
            && app.prompt.as_ref().is_some_and(|prompt| matches!(prompt.kind, PromptKind::Amounts));
    let Some(prompt) = &mut app.prompt else { return Ok(()) };
    let has_answer = !prompt.typed.trim().is_empty() || prompt.kind.accepts_empty_line();
    match key {
        Key::Char(character) => prompt.accept(character),
        Key::Backspace => prompt.erase(),
        _ if has_answer && (key == Key::Enter || leaves_cell) => {
            let (typed, kind) = (prompt.typed.trim().to_owned(), prompt.kind.clone());
            // After a mistake the prompt stays open, so that the user can correct the text.
            let kept = app.prompt.take();
            if let Err(mistake) = submit(app, &typed, kind)? {
                app.prompt = kept;
                app.show_notice(mistake, Ink::Bad);
            } else if leaves_cell {
                editing::leave_cell(app, key)?;
            }
        }
        // A prompt can start with a suggested text, which is replaced as soon as the user types. Right and End keep the
        // suggested text, so that typing adds to it.
        Key::Right | Key::End => prompt.is_suggestion = false,
        Key::Enter | Key::Esc => app.prompt = None,
        _ => {}
    }
    Ok(())
}

/// Acts on the text that the user has entered at a prompt.
fn submit(app: &mut App, typed: &str, kind: PromptKind) -> ActionResult {
    let Some(explorer) = &mut app.explorer else { return Ok(Ok(())) };
    Ok(match kind {
        PromptKind::Name if find_name(explorer, typed) => Ok(()),
        PromptKind::Name => Err(format!("No name contains {}.", quoted(typed))),
        PromptKind::Amounts => return set_amounts(app, typed),
        PromptKind::Summary => write_summary(app, Path::new(typed)),
        PromptKind::Range => return vary(app, typed),
        PromptKind::HomeworkRanges => take_ranges(app, typed)?,
        PromptKind::StudentNumber(homework) => take_student_number(app, homework, typed)?,
        PromptKind::Arena(field) => editing::submit_for_arena(app, field, typed)?,
        PromptKind::Matrix(field) => editing::submit_for_matrix(app, field, typed)?,
        PromptKind::TileSign => editing::submit_sign(app, typed)?,
        PromptKind::MapSize => editing::resize_map(app, typed)?,
        PromptKind::Setting(setting) => editing::submit_setting(app, setting, typed)?,
        PromptKind::SaveAs => save_game(app, typed)?,
        PromptKind::Export(what, style) => write_export(app, Path::new(typed), what, style)?,
        PromptKind::SaveStrategy => save_strategy(app, Path::new(typed))?,
        PromptKind::LoadStrategy => load_strategy(app, Path::new(typed))?,
    })
}
