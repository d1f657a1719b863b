//! Opening, reloading and writing files.

use std::path::{Path, PathBuf};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use super::sheet::{Purpose, Sheet};
use super::{App, Effect};
use crate::explain::page::Page;
use crate::formats::common::rigour::Rigour;
use crate::formats::export::{Export, ExportError, export};
use crate::formats::origin::Origin;
use crate::formats::read::Reading;
use crate::formats::save::{Existing, SaveError, save};
use crate::formats::{Format, ReadError};
use crate::game::text::printable;
use crate::solve::control::Limit;
use crate::tui::explorer::Explorer;
use crate::tui::keys::Action;
use crate::tui::theme::Ink;

impl App {
    /// The parsers cannot be interrupted, so cancelling leaves one to finish unheard on a thread of its own.
    fn read(&self, origin: &Origin) -> Result<Result<Reading, ReadError>, Limit> {
        self.control.begin(format!("reading {}", printable(&origin.name())));
        let (sender, receiver) = channel();
        let origin = origin.clone();
        std::thread::spawn(move || sender.send(origin.read(Rigour::Load)).is_ok());
        loop {
            match receiver.recv_timeout(Duration::from_millis(20)) {
                Ok(reading) => return Ok(reading),
                Err(RecvTimeoutError::Timeout) => self.control.check()?,
                Err(RecvTimeoutError::Disconnected) => panic!("the file reader stopped without a result"),
            }
        }
    }

    fn mention_warnings(&mut self, reading: &Reading) {
        if let Some(first) = reading.warnings.to_string().lines().next() {
            self.tell(first, Ink::Bad);
        }
    }

    pub(super) fn open_game(&mut self, origin: Origin) -> Result<(), Limit> {
        match self.read(&origin)? {
            Ok(reading) => {
                self.mention_warnings(&reading);
                self.control.begin("laying the game out");
                self.explorer =
                    Some(Explorer::new(reading.game, origin, self.settings.method, &self.control, self.theme()));
                (self.sheets, self.course, self.is_autoplaying) = Default::default();
            }
            Err(error) => self.effect = Some(Effect::Fail(error)),
        }
        Ok(())
    }

    /// Quits or opens the picker, asking first if changed numbers would be lost.
    pub(super) fn leave_game(&mut self, action: Action) {
        let was_asked = self.sheets.pop_if(|sheet| matches!(sheet.purpose, Purpose::Leave(_))).is_some();
        if !was_asked && self.explorer.as_ref().is_some_and(Explorer::has_unsaved_numbers) {
            let leave = if action == Action::Quit { "Quit without saving (q)" } else { "Choose another game anyway" };
            let options = ["Stay, so that S can save them", leave].map(String::from).into();
            let page = Page::titled("The numbers that you changed are not saved");
            self.sheets.push(Sheet::new(page, options, Purpose::Leave(action)));
        } else if action == Action::Quit {
            self.effect = Some(Effect::Quit);
        } else {
            self.sheets.push(Sheet::picker());
        }
    }

    /// Takes up the file as it has been saved. A broken save leaves the last good game under its mistakes.
    pub fn reload(&mut self) {
        let Some(origin) = self.watched_file().map(Origin::File) else { return };
        let outcome = self.read(&origin).and_then(|reading| {
            // What is open was worked out on the old game.
            (self.sheets, self.prompt, self.notice) = Default::default();
            match reading {
                Ok(reading) => {
                    let has_changes = self.explorer.as_ref().is_some_and(Explorer::has_unsaved_numbers);
                    let hint = if has_changes { " Press u to get back the numbers that you changed here." } else { "" };
                    self.tell(format!("Reloaded {}.{hint}", printable(&origin.name())), Ink::New);
                    self.mention_warnings(&reading);
                    self.explorer.as_mut().map_or(Ok(()), |explorer| explorer.reload(reading.game))
                }
                Err(error) => {
                    self.sheets.push(broken(&error));
                    Ok(())
                }
            }
        });
        self.conclude(outcome);
    }

    /// The inner error is a mistake that the person can mend by typing another name.
    pub(super) fn write_file(
        &mut self,
        path: &Path,
        what: Export,
        becomes_origin: bool,
    ) -> Result<Result<(), String>, Limit> {
        let Some(explorer) = &mut self.explorer else { return Ok(Ok(())) };
        let format =
            Format::of_path(path).filter(|format| !becomes_origin || !matches!(format, Format::Svg | Format::Tikz));
        let Some(format) = format else {
            return Ok(Err(format!(
                "End the name in {}.",
                if becomes_origin { ".yaml, .json, .dot, .efg or .nfg" } else { Format::EXTENSIONS }
            )));
        };
        Ok(match export(&mut explorer.run.ranks, what, format) {
            Ok(text) => self.store(expand_home(path), text, becomes_origin, Existing::Keep),
            Err(ExportError::Unfit(error)) => Err(format!("Not written: {error}.")),
            Err(ExportError::Limit(limit)) => return Err(limit),
        })
    }

    fn store(&mut self, path: PathBuf, text: String, becomes_origin: bool, existing: Existing) -> Result<(), String> {
        match save(&path, &text, existing) {
            Ok(()) => {
                self.tell(format!("Wrote {}.", printable(&path.display().to_string())), Ink::Good);
                if let Some(explorer) = self.explorer.as_mut().filter(|_| becomes_origin) {
                    explorer.saved_as(path);
                }
            }
            Err(error @ SaveError::Exists(_)) => {
                let options = ["Keep it, and write nothing", "Replace it"].map(String::from).into();
                self.sheets.push(Sheet::new(
                    Page::titled(error.to_string()),
                    options,
                    Purpose::Replace { path, text, becomes_origin },
                ));
            }
            Err(error) => return Err(format!("Not written: {error}.")),
        }
        Ok(())
    }

    pub(super) fn confirm_replacement(&mut self, is_wanted: bool) {
        if let Some(Purpose::Replace { path, text, becomes_origin }) = self.sheets.pop().map(|sheet| sheet.purpose)
            && is_wanted
            && let Err(mistake) = self.store(path, text, becomes_origin, Existing::Replace)
        {
            self.tell(mistake, Ink::Bad);
        }
    }
}

/// No shell stands between the prompt and the file system.
fn expand_home(path: &Path) -> PathBuf {
    path.strip_prefix("~")
        .ok()
        .zip(std::env::home_dir())
        .map_or_else(|| path.to_owned(), |(rest, home)| home.join(rest))
}

fn broken(error: &ReadError) -> Sheet {
    let mut page = Page::titled("The saved file has mistakes, so this is the last good game");
    for line in error.to_string().lines() {
        if line.starts_with("  ") && !line.starts_with("  mend") { page.row(line) } else { page.say(line.trim_start()) }
    }
    Sheet::new(page, Vec::new(), Purpose::Broken)
}
