//! Opening a prompt, typing into it, and acting on what was typed.

use std::path::Path;

use super::changes::{Attempt, apply_edit, refusal};
use super::saving::{save_game, write_export, write_summary};
use super::varying::vary;
use crate::explorer::keys::{Action, Key};
use crate::explorer::open::{TypedAmounts, find_name, parse_amounts, selected_amounts};
use crate::explorer::state::{App, Prompt, Wanted};
use crate::explorer::theme::Ink;
use crate::export::Export;
use crate::formats::Format;
use crate::formats::common::quoted;
use crate::formats::edit::{ArenaEdit, Edit, MatrixEdit};
use crate::game::{Game, Player};
use crate::solve::Limit;

fn ask(app: &mut App, question: String, wanted: Wanted) {
    app.prompt = Some(Prompt::new(question, wanted));
}

pub(crate) fn open_prompt(app: &mut App, action: Action) {
    let Some(explorer) = &app.explorer else { return };
    match (action, selected_amounts(explorer)) {
        (Action::ChangeCost, Some((name, amounts))) => {
            let separator = explorer.game.separator();
            let players = separator.join(explorer.game.about().names());
            let old = crate::game::words::pair(separator, &amounts);
            let noun = explorer.game.sense().noun();
            ask(app, format!("The {noun}s of {name} are {old}. Type new ones for {players}:"), Wanted::Amounts);
        }
        _ => ask(
            app,
            format!("Find a {}:", if matches!(explorer.game, Game::Arena(_)) { "node" } else { "strategy" }),
            Wanted::Name,
        ),
    }
}

pub(crate) fn prompt_for_export(app: &mut App, what: Export) {
    let endings = match what {
        Export::Game => Format::EXTENSIONS,
        Export::Whole(..) => ".svg or .tex",
        _ => ".svg, .tex or .dot",
    };
    ask(app, format!("Export to a file ending in {endings}:"), Wanted::Export(what));
}

pub(crate) fn prompt_for_summary(app: &mut App) {
    let (question, typed) = ("Save the summary as:".to_owned(), "practice.txt".to_owned());
    app.prompt = Some(Prompt { question, typed, wanted: Wanted::Summary });
}

pub(crate) fn type_key(app: &mut App, key: Key) -> Result<(), Limit> {
    let Some(prompt) = &mut app.prompt else { return Ok(()) };
    match key {
        Key::Char(character) => prompt.accept(character),
        Key::Backspace => {
            prompt.typed.pop();
        }
        Key::Enter if !prompt.typed.trim().is_empty() || matches!(prompt.wanted, Wanted::SaveAs) => {
            let (typed, wanted) = (prompt.typed.trim().to_owned(), prompt.wanted);
            // A mistake leaves the line open, to be mended.
            let kept = app.prompt.take();
            if let Err(mistake) = submit(app, &typed, wanted)? {
                app.prompt = kept;
                app.tell(mistake, Ink::Bad);
            }
        }
        Key::Enter | Key::Esc => app.prompt = None,
        _ => {}
    }
    Ok(())
}

fn submit(app: &mut App, typed: &str, wanted: Wanted) -> Attempt {
    let Some(explorer) = &mut app.explorer else { return Ok(Ok(())) };
    Ok(match wanted {
        Wanted::Name if find_name(explorer, typed) => Ok(()),
        Wanted::Name => Err(format!("No name contains {}.", quoted(typed))),
        Wanted::Amounts => return set_amounts(app, typed),
        Wanted::Summary => write_summary(app, Path::new(typed)),
        Wanted::Range => return vary(app, typed),
        Wanted::SaveAs => save_game(app, typed)?,
        Wanted::Export(what) => write_export(app, Path::new(typed), what)?,
    })
}

/// Gives the selected move or cell the numbers that were typed.
fn set_amounts(app: &mut App, typed: &str) -> Attempt {
    let Some(explorer) = &app.explorer else { return Ok(Ok(())) };
    let TypedAmounts { amounts, is_single } = match parse_amounts(&explorer.game, typed) {
        Ok(typed) => typed,
        Err(problem) => return Ok(Err(refusal(&problem))),
    };
    let edit = match (explorer.selected_move(), explorer.selection().cell) {
        (Some(mv), _) => Edit::Arena(ArenaEdit::SetAmounts(mv, amounts)),
        (_, Some(cell)) if is_single => {
            Edit::Matrix(MatrixEdit::SetCellToOneNumber(cell, amounts[Player::ONE].clone()))
        }
        (_, Some(cell)) => Edit::Matrix(MatrixEdit::SetCell(cell, amounts)),
        (None, None) => return Ok(Ok(())),
    };
    apply_edit(app, &edit, explorer.game.sense().choose("Cost changed.", "Payoff changed."))
}
