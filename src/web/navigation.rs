//! Moves the web page from one game or lesson to another, and keeps the browser's history up to date.
//!
//! Each game or lesson that the user opens gets an *entry* in the browser's history. Each entry has a *draft*, a text
//! that describes the screen and any unsaved changes. The page uses the draft to restore the screen after a reload, or
//! when the user presses Back or Forward.
//!
//! The *explorer* is the program's interactive screen. The *text pane* is a text editor next to it on the page.

use std::path::Path;

use super::controls::is_list_open;
use super::files::{LARGE_FILE_BYTES, MemoryFiles};
use super::imports;
use super::links::{CompressionCache, Link, ScreenDescription, follow};
use super::text_pane::TextPane;
use crate::explorer::actions::input::{Input, finish_input};
use crate::explorer::actions::leaving::{close_question, leave};
use crate::explorer::host::Origin;
use crate::explorer::state::{App, Effect, Exit, OpenRequest, SheetKind};
use crate::formats::common::ReadSettings;

/// Something that the user wants to open in place of the current game or lesson.
pub(super) enum Destination {
    /// The browser's address has changed, because the user went to another history entry or typed an address.
    Address(Link),
    /// The user pressed a button on the page, such as the button for practice. The `Link` says what that button opens.
    Link(Link),
    /// The list of lessons.
    Lessons,
    /// A file that the user picked, or dropped on the page.
    File { name: String, bytes: Vec<u8> },
}

/// The state of navigation. It records what the user wants to open, and the data that was last sent to the browser's
/// history.
#[derive(Default)]
pub(super) struct Navigation {
    /// What the user wants to open. It is stored here while the explorer asks the user to confirm leaving the current
    /// game or lesson.
    destination: Option<Destination>,
    /// A text that identifies the game or lesson of the current history entry. It is `None` if the entry does not
    /// describe the screen, for example just after the user has pressed Back.
    subject: Option<String>,
    /// Whether the next screen must reuse the current history entry, even if it shows a different game or lesson.
    keeps_entry: bool,
    /// The three texts that were last sent to the page. The first is the URL fragment. The other two form the draft:
    /// the contents of the files, and the user's position in the game or lesson.
    on_page: Option<[String; 3]>,
    pub compression_cache: CompressionCache,
}

impl Navigation {
    /// Starts to navigate to a destination. If the user would lose any work, the explorer first asks for confirmation.
    ///
    /// As soon as leaving is allowed, the explorer sets `app.effect` to `Effect::Leave`. `Session` then calls the
    /// method `open_destination`.
    pub fn request_navigation(&mut self, app: &mut App, destination: Destination) {
        if matches!(destination, Destination::Address(_)) {
            self.subject = None;
        }
        self.destination = Some(destination);
        (app.prompt, app.notice) = (None, None);
        // If the user clicks a button twice, the first click may have opened a confirmation dialog. That dialog is
        // closed here, so that the second click does not count as a confirmation.
        close_question(app);
        if is_list_open(app) {
            app.effect = Some(Effect::Leave);
        } else {
            leave(app, Exit::ByHost);
        }
    }

    /// Opens the destination that `request_navigation` has stored.
    pub fn open_destination(&mut self, app: &mut App, files: &MemoryFiles, pane: &mut TextPane) {
        let is_address = matches!(self.destination, Some(Destination::Address(_)));
        match self.destination.take() {
            Some(Destination::Address(link) | Destination::Link(link)) => {
                open_link(app, files, pane, link);
                // If the address has changed, the browser already has a history entry for it, so reuse that entry.
                //
                // Do not reuse it if the user cancelled the opening. In that case, the screen does not show what the
                // address describes, so it must not overwrite the entry's draft.
                self.keeps_entry = is_address && app.control.check_cancelled().is_ok();
            }
            Some(Destination::Lessons) => {
                app.handle_input(Input::Open(OpenRequest::Lessons));
                pane.prefer_open_text(app);
            }
            Some(Destination::File { name, bytes }) if bytes.len() > LARGE_FILE_BYTES => {
                imports::open_in_new_worker(&name, &bytes);
            }
            Some(Destination::File { name, bytes }) => {
                open_file(app, files, pane, &name, bytes);
                // The file gets its own history entry, even if the previous file had the same name. There is no new
                // entry if the file failed to open and the previous game is still on screen.
                if pane.unopened().is_none() || app.explorer.is_none() {
                    self.start_new_entry();
                }
            }
            None => {}
        }
    }

    /// Makes the next screen reuse the current history entry.
    ///
    /// The entry is not reused if it belongs to a game or lesson that is not on screen. For example, the user may have
    /// pressed Back, and the earlier game may not be open yet.
    pub fn stay_in_entry(&mut self) {
        self.keeps_entry = self.subject.is_some() || self.on_page.is_none();
    }

    /// Makes the next screen start a new entry in the browser's history, even if it shows the same game or lesson.
    pub fn start_new_entry(&mut self) {
        self.subject = None;
    }

    /// Sends the page the address and the draft of the current screen, if they have changed.
    pub fn send_to_page(&mut self, app: &App, description: &ScreenDescription) {
        let is_asking =
            |purpose: &SheetKind| matches!(purpose, SheetKind::Leave(Exit::ByHost) | SheetKind::Summary(Exit::ByHost));
        // Nothing is sent while the explorer asks the user to confirm leaving. After Back or Forward, the browser is
        // already at another history entry. That entry must not be overwritten before the user has decided.
        if app.sheets.iter().any(|sheet| is_asking(&sheet.kind)) {
            return;
        }
        self.destination = None;
        let is_other_subject = self.subject.replace(description.subject.clone()).as_ref() != Some(&description.subject);
        let is_new_entry = !std::mem::take(&mut self.keeps_entry) && is_other_subject;
        let ([texts, place], address) =
            (description.draft(&mut self.compression_cache), description.address(&mut self.compression_cache));
        let now = [address, texts, place];
        if is_other_subject || self.on_page.as_ref() != Some(&now) {
            let has_new_texts = self.on_page.as_ref().is_none_or(|known| known[1] != now[1]);
            imports::keep_location(&now[0], has_new_texts.then(|| now[1].clone()), &now[2], is_new_entry);
            self.on_page = Some(now);
        }
    }
}

/// Stores a file and opens it in the explorer. If the file has mistakes, the text pane shows it for correction.
pub(super) fn open_file(app: &mut App, files: &MemoryFiles, pane: &mut TextPane, name: &str, bytes: Vec<u8>) {
    pane.discard();
    files.put(name, bytes);
    let opening = OpenRequest::Game(Origin::File(name.into()), ReadSettings::default());
    pane.try_opening(app, Path::new(name), |app| app.handle_input(Input::Open(opening)));
}

/// Stores the files that a link or a draft contains, and opens what it describes.
fn open_link(app: &mut App, files: &MemoryFiles, pane: &mut TextPane, mut link: Link) {
    pane.discard();
    let (mut own_file, mut saved_edit) = (None, None);
    if let Link::Game(game) = &mut link {
        own_file = game.origin.path().map(Path::to_owned);
        files.set_unsaved(own_file.clone().filter(|_| game.is_unsaved && game.edits.is_empty()));
        saved_edit = game.edits.last().filter(|_| !game.is_unsaved).cloned();
        game.files.drain(..).for_each(|(name, bytes)| files.put(&name, bytes));
    }
    let open = |app: &mut App| {
        let outcome = follow(app, link);
        finish_input(app, outcome);
    };
    match own_file {
        Some(path) => {
            pane.try_opening(app, &path, open);
            // `saved_edit` is `Some` if the user had saved a file that has mistakes. A draft stores such a file as its
            // last valid text, plus one edit that leads to the saved text. `open` has just applied that edit, and every
            // edit marks the file as unsaved. So mark the file as saved again.
            if let Some((bytes, explorer)) = saved_edit.zip(app.explorer.as_mut()) {
                files.put(&path.to_string_lossy(), bytes);
                explorer.document.mark_saved(path, &explorer.game);
            }
        }
        None => open(app),
    }
}
