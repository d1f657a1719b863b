//! A line of typing: a name to find, new numbers, or a file to write.

use std::path::Path;

use crossterm::event::KeyCode;

use super::App;
use crate::formats::Format;
use crate::formats::common::problem::quoted;
use crate::formats::export::Export;
use crate::game::text::is_unprintable;
use crate::game::{Game, Player};
use crate::solve::control::Limit;
use crate::tui::keys::Action;
use crate::tui::theme::Ink;

#[derive(Clone, Copy)]
enum Wanted {
    Name,
    Amounts,
    /// Saving, unlike exporting, goes on with the new file.
    File {
        what: Export,
        becomes_origin: bool,
    },
}

pub(crate) struct Prompt {
    pub question: String,
    pub typed: String,
    wanted: Wanted,
}

impl Prompt {
    pub fn accept(&mut self, character: char) {
        const LONGEST: usize = 1000;
        self.typed
            .extend(Some(character).filter(|&character| !is_unprintable(character) && self.typed.len() < LONGEST));
    }
}

impl App {
    fn ask(&mut self, question: String, wanted: Wanted) {
        self.prompt = Some(Prompt { question, typed: String::new(), wanted });
    }

    pub(super) fn open_prompt(&mut self, action: Action) {
        let Some(explorer) = &self.explorer else { return };
        match (action, explorer.selected_amounts()) {
            (Action::ChangeCost, Some((name, amounts))) => {
                let separator = explorer.game.separator();
                let players = separator.join(Player::BOTH.map(|player| explorer.game.about().player(player)));
                let old = crate::explain::words::pair(separator, &amounts);
                let noun = explorer.game.sense().noun();
                self.ask(format!("The {noun}s of {name} are {old}. Type new ones for {players}:"), Wanted::Amounts);
            }
            (Action::Save, _) => self.ask(
                "Save the game as (such as mine.yaml):".to_owned(),
                Wanted::File { what: Export::Game, becomes_origin: true },
            ),
            _ => self.ask(
                format!("Find a {}:", if matches!(explorer.game, Game::Arena(_)) { "node" } else { "strategy" }),
                Wanted::Name,
            ),
        }
    }

    pub(super) fn prompt_for_export(&mut self, what: Export) {
        let endings = if what == Export::Game { Format::EXTENSIONS } else { ".svg, .tex or .dot" };
        self.ask(format!("Export to a file ending in {endings}:"), Wanted::File { what, becomes_origin: false });
    }

    pub(super) fn type_key(&mut self, key: KeyCode) -> Result<(), Limit> {
        let Some(prompt) = &mut self.prompt else { return Ok(()) };
        match key {
            KeyCode::Char(character) => prompt.accept(character),
            KeyCode::Backspace => {
                prompt.typed.pop();
            }
            KeyCode::Enter if !prompt.typed.trim().is_empty() => {
                let (typed, wanted) = (prompt.typed.trim().to_owned(), prompt.wanted);
                // A mistake leaves the line open, to be mended.
                let kept = self.prompt.take();
                if let Err(mistake) = self.submit(&typed, wanted)? {
                    self.prompt = kept;
                    self.tell(mistake, Ink::Bad);
                }
            }
            KeyCode::Enter | KeyCode::Esc => self.prompt = None,
            _ => {}
        }
        Ok(())
    }

    fn submit(&mut self, typed: &str, wanted: Wanted) -> Result<Result<(), String>, Limit> {
        let Some(explorer) = &mut self.explorer else { return Ok(Ok(())) };
        Ok(match wanted {
            Wanted::Name if explorer.find(typed) => Ok(()),
            Wanted::Name => Err(format!("No name holds {}.", quoted(typed))),
            Wanted::Amounts => match explorer.with_typed_amounts(typed) {
                Ok(changed) => {
                    let news = explorer.try_out(changed)?;
                    self.tell(news + " Press u to undo, S to save.", Ink::New);
                    Ok(())
                }
                Err(problem) => Err(format!("Not changed, as {}: {}.", problem.cause, problem.mend)),
            },
            Wanted::File { what, becomes_origin } => self.write_file(Path::new(typed), what, becomes_origin)?,
        })
    }
}
