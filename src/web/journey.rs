//! Going from one game or lesson to another, and telling the page where the user is.
//!
//! The page keeps an entry in the browser's history for each game or lesson, with a draft that brings it back.

use std::path::Path;

use super::controls::is_choosing;
use super::files::{Files, LARGE_FILE_BYTES};
use super::imports;
use super::links::{Link, Location, Packer, follow};
use super::text_pane::TextPane;
use crate::explorer::actions::input::{Input, conclude};
use crate::explorer::actions::leaving::{close_question, leave};
use crate::explorer::host::Origin;
use crate::explorer::state::{App, Effect, Exit, Opening, Purpose};
use crate::formats::common::Wishes;

/// What the user wants to open in place of what is on screen.
pub(super) enum Destination {
    /// The browser has gone to another entry of its history, or to an address that was typed.
    Address(Link),
    /// A button stands for this link.
    Link(Link),
    Lessons,
    File {
        name: String,
        bytes: Vec<u8>,
    },
}

#[derive(Default)]
pub(super) struct Journey {
    /// It waits here while the user is asked whether to leave.
    destination: Option<Destination>,
    /// The subject of the browser's current entry. `None` if that entry belongs to something that is not on screen.
    subject: Option<String>,
    /// Whether the next location belongs in the current entry, even if its subject is new.
    keeps_entry: bool,
    /// The address and the two parts of the draft, as the page last got them.
    on_page: Option<[String; 3]>,
    pub packer: Packer,
}

impl Journey {
    /// Asks the explorer to leave for a destination. `Effect::Leave` says when it may.
    pub fn set_out(&mut self, app: &mut App, destination: Destination) {
        if matches!(destination, Destination::Address(_)) {
            self.subject = None;
        }
        self.destination = Some(destination);
        (app.prompt, app.notice) = (None, None);
        // A second click on a button is no answer to the question that the first one raised.
        close_question(app);
        if is_choosing(app) {
            app.effect = Some(Effect::Leave);
        } else {
            leave(app, Exit::ByHost);
        }
    }

    /// Opens the destination.
    pub fn arrive(&mut self, app: &mut App, files: &Files, pane: &mut TextPane) {
        let is_address = matches!(self.destination, Some(Destination::Address(_)));
        match self.destination.take() {
            Some(Destination::Address(link) | Destination::Link(link)) => {
                open_link(app, files, pane, link);
                // An entry whose draft was not fully opened must keep that draft.
                self.keeps_entry = is_address && app.control.check().is_ok();
            }
            Some(Destination::Lessons) => {
                app.take(Input::Open(Opening::Lessons));
                pane.prefer_open_text(app);
            }
            Some(Destination::File { name, bytes }) if bytes.len() > LARGE_FILE_BYTES => {
                imports::open_in_new_worker(&name, &bytes);
            }
            Some(Destination::File { name, bytes }) => {
                open_file(app, files, pane, &name, bytes);
                // The file gets its own history entry, even if the previous file had the same name. The exception is a
                // file that failed to open while the previous game is still on screen.
                if pane.unopened().is_none() || app.explorer.is_none() {
                    self.leave_entry();
                }
            }
            None => {}
        }
    }

    /// Keeps the next location in the browser's current entry, unless that entry belongs to something else.
    pub fn stay_in_entry(&mut self) {
        self.keeps_entry = self.subject.is_some() || self.on_page.is_none();
    }

    /// Makes the next location start a new entry in the browser's history, even if it names the same game or lesson.
    pub fn leave_entry(&mut self) {
        self.subject = None;
    }

    /// Gives the page the location, if that has changed.
    pub fn report(&mut self, app: &App, location: &Location) {
        let is_asking =
            |purpose: &Purpose| matches!(purpose, Purpose::Leave(Exit::ByHost) | Purpose::Summary(Exit::ByHost));
        // The browser may already be at another entry, which must stay as it is until the user has decided.
        if app.sheets.iter().any(|sheet| is_asking(&sheet.purpose)) {
            return;
        }
        self.destination = None;
        let is_other_subject = self.subject.replace(location.subject.clone()).as_ref() != Some(&location.subject);
        let is_new_entry = !std::mem::take(&mut self.keeps_entry) && is_other_subject;
        let ([texts, place], address) = (location.draft(&mut self.packer), location.address(&mut self.packer));
        let now = [address, texts, place];
        if is_other_subject || self.on_page.as_ref() != Some(&now) {
            let has_new_texts = self.on_page.as_ref().is_none_or(|known| known[1] != now[1]);
            imports::keep_location(&now[0], has_new_texts.then(|| now[1].clone()), &now[2], is_new_entry);
            self.on_page = Some(now);
        }
    }
}

pub(super) fn open_file(app: &mut App, files: &Files, pane: &mut TextPane, name: &str, bytes: Vec<u8>) {
    pane.discard();
    files.put(name, bytes);
    let opening = Opening::Game(Origin::File(name.into()), Wishes::default());
    pane.try_opening(app, Path::new(name), |app| app.take(Input::Open(opening)));
}

fn open_link(app: &mut App, files: &Files, pane: &mut TextPane, mut link: Link) {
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
        conclude(app, outcome);
    };
    match own_file {
        Some(path) => {
            pane.try_opening(app, &path, open);
            // If the user saved a text with mistakes, the draft holds it as an edit of the last readable text.
            // That edit has just been applied again, so it must be marked as saved again.
            if let Some((bytes, explorer)) = saved_edit.zip(app.explorer.as_mut()) {
                files.put(&path.to_string_lossy(), bytes);
                explorer.document.mark_saved(path, &explorer.game);
            }
        }
        None => open(app),
    }
}
