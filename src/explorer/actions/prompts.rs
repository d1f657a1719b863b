//! Opening a prompt, typing into it, and acting on what was typed.

use std::path::Path;

use super::files::{write_file, write_summary};
use super::varying::vary;
use crate::explorer::keys::{Action, Key};
use crate::explorer::open::{find_name, selected_amounts, try_out, with_typed_amounts};
use crate::explorer::state::{App, Prompt, Wanted};
use crate::explorer::theme::Ink;
use crate::export::Export;
use crate::formats::Format;
use crate::formats::common::quoted;
use crate::game::Game;
use crate::game::text::printable;
use crate::solve::Limit;

fn ask(app: &mut App, question: String, wanted: Wanted) {
    app.prompt = Some(Prompt { question, typed: String::new(), wanted });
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
        (Action::Save, _) => {
            let own =
                explorer.edits.origin.path().map(|path| {
                    format!("The current file is {}. Save the game as:", printable(&path.to_string_lossy()))
                });
            let question = own.unwrap_or_else(|| "Save the game as (for example mine.yaml):".to_owned());
            ask(app, question, Wanted::File { what: Export::Game, becomes_origin: true });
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
    ask(app, format!("Export to a file ending in {endings}:"), Wanted::File { what, becomes_origin: false });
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
        Key::Enter if !prompt.typed.trim().is_empty() => {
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

fn submit(app: &mut App, typed: &str, wanted: Wanted) -> Result<Result<(), String>, Limit> {
    let Some(explorer) = &mut app.explorer else { return Ok(Ok(())) };
    Ok(match wanted {
        Wanted::Name if find_name(explorer, typed) => Ok(()),
        Wanted::Name => Err(format!("No name contains {}.", quoted(typed))),
        Wanted::Amounts => match with_typed_amounts(explorer, typed) {
            Ok(changed) => {
                let news = try_out(explorer, changed, explorer.game.sense().choose("Cost", "Payoff"))?;
                app.tell(news + " Press u to undo, or S to save.", Ink::New);
                Ok(())
            }
            Err(problem) => Err(format!("Nothing was changed, because {}; {}.", problem.cause, problem.mend)),
        },
        Wanted::Summary => write_summary(app, Path::new(typed)),
        Wanted::Range => return vary(app, typed),
        Wanted::File { what, becomes_origin } => write_file(app, Path::new(typed), what, becomes_origin)?,
    })
}
