//! Keeps the page's text pane in step with the explorer.
//!
//! The pane shows the open game's document, or the file of the open lesson. A file that could not be opened takes their
//! place, so that it can be corrected.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::files::{Files, LARGE_FILE_BYTES};
use super::imports;
use crate::explorer::actions::input::Input;
use crate::explorer::host::Origin;
use crate::explorer::open::Document;
use crate::explorer::state::{App, Course, Opening, Purpose, Unit};
use crate::formats::ReadError;
use crate::formats::common::{Problem, Problems, Report, Wishes, decode};
use crate::formats::edit::Source;
use crate::game::text::printable;

/// Returns a file's text as the pane shows it.
fn text_of(source: &Source) -> String {
    decode(source.bytes().to_vec(), &mut Problems::default())
}

/// Returns a mistake with its line and column, both counted from 1, if it has a place.
fn described(problem: &Problem, text: &str) -> Value {
    let before = problem.at.range().and_then(|range| text.get(..range.start));
    json!({
        "line": before.map(|before| before.matches('\n').count() + 1),
        "column": before.and_then(|before| before.rsplit('\n').next()).map(|start| start.encode_utf16().count() + 1),
        "text": printable(&format!("{}; {}", problem.cause, problem.mend)),
    })
}

/// Returns the reports of mistakes that are on screen.
fn reports(app: &App) -> impl Iterator<Item = &Report> {
    app.sheets.iter().filter_map(|sheet| if let Purpose::Broken(report) = &sheet.purpose { Some(report) } else { None })
}

/// Returns whether a file holds a strategy for the open game. Opening such a file does not close the game.
///
/// Returns false for a large file, because this worker could not be interrupted while it read one.
pub(super) fn is_strategy_file(app: &App, name: &str, bytes: &[u8]) -> bool {
    let read = || app.parse(&Source::new(bytes.to_vec(), name.to_owned(), Wishes::default()));
    app.own_document().is_some()
        && bytes.len() <= LARGE_FILE_BYTES
        && matches!(read(), Ok(Err(error)) if error.is_of_a_strategy())
}

fn game_on_screen(app: &App) -> Option<&Source> {
    app.explorer.as_ref().map(|explorer| explorer.document.text())
}

fn own_lesson(app: &App) -> Option<&Path> {
    if let Some(Course { unit: Unit::Own { path, .. }, .. }) = &app.course { Some(path) } else { None }
}

/// A file that is not open, because it has mistakes or needs an answer first.
struct Unopened {
    path: PathBuf,
    /// The game that was on screen when the file came.
    over: Option<Source>,
}

pub(super) struct TextPane {
    files: Files,
    unopened: Option<Unopened>,
    /// The text as the page last got it.
    on_page: Option<Source>,
    /// Whether that text has mistakes.
    has_mistakes: bool,
    /// Whether the latest input came from the pane.
    is_echo: bool,
}

impl TextPane {
    pub fn new(files: Files) -> Self {
        Self { files, unopened: None, on_page: None, has_mistakes: false, is_echo: false }
    }

    pub fn unopened(&self) -> Option<Source> {
        self.files.get(&self.unopened.as_ref()?.path)
    }

    pub fn is_empty(&self) -> bool {
        self.on_page.is_none()
    }

    pub fn has_mistakes(&self, app: &App) -> bool {
        self.has_mistakes || app.own_document().is_some_and(Document::has_mistakes)
    }

    fn text(&self, app: &App) -> Option<Source> {
        let lesson = || self.files.get(own_lesson(app)?);
        self.unopened().or_else(lesson).or_else(|| Some(app.own_document()?.text().clone()))
    }

    /// Runs `open`, which tries to open the file at `path`. If that fails, the pane shows the file.
    pub fn try_opening(&mut self, app: &mut App, path: &Path, open: impl FnOnce(&mut App)) {
        let before = game_on_screen(app).cloned();
        open(app);
        let over = game_on_screen(app).cloned();
        let is_opened = over.as_ref().is_some_and(|now| before.is_none_or(|before| !before.is_same_version(now)));
        self.unopened = (!is_opened).then(|| Unopened { path: path.to_owned(), over });
    }

    /// Goes back from a file that could not be opened to the open text, unless that file was changed or its mistakes
    /// are still on screen.
    pub fn prefer_open_text(&mut self, app: &App) {
        self.unopened.take_if(|_| reports(app).next().is_none() && self.files.unsaved().is_none());
    }

    /// Lets go of the file that is not open, and of any changes to it. The user has agreed to that.
    pub fn discard(&mut self) {
        self.unopened = None;
        self.files.set_unsaved(None);
    }

    /// Takes a text that was typed into the pane. Returns whether that has closed the game that was on screen.
    pub fn change(&mut self, app: &mut App, name: &str, text: &str) -> bool {
        self.is_echo = true;
        // After a crash only the page has the text, and the explorer has nothing open.
        let shown = self.text(app).filter(|shown| shown.name == name);
        if shown.is_none() && app.explorer.is_some() {
            return false;
        }
        let bytes = shown.map_or_else(|| text.into(), |shown| shown.with_text(text).bytes().to_vec());
        if self.unopened.is_none() && app.own_document().is_some() {
            app.take(Input::TextEdited { name: name.to_owned(), bytes: bytes.clone() });
            // A lesson that was pasted over a game is opened as a lesson.
            if !reports(app).any(|report| ReadError(report.clone()).is_of_a_lesson()) {
                return false;
            }
        }
        let is_strategy = is_strategy_file(app, name, &bytes);
        self.files.put(name, bytes);
        self.files.set_unsaved((!is_strategy).then(|| name.into()));
        if self.unopened.is_none() && own_lesson(app).is_some() {
            app.take(Input::FileChanged);
            return false;
        }
        // The typed text replaces the game on screen, so that only one text can be unsaved. The user has either typed
        // over that game's own text, or agreed to leave the game when she opened this file.
        let is_closed = !is_strategy && app.explorer.take().is_some();
        app.course = None;
        let opening = Opening::Game(Origin::File(name.into()), Wishes::default());
        self.try_opening(app, Path::new(name), |app| app.take(Input::Open(opening)));
        is_closed
    }

    /// Notes that the page has downloaded the pane's text, which counts as saving it.
    pub fn mark_saved(&mut self, app: &mut App, name: &str, text: &str) {
        let Some(shown) = self.text(app).filter(|shown| shown.name == name && text_of(shown) == text) else { return };
        let is_document = self.unopened.is_none() && app.course.is_none();
        self.files.set_unsaved(None);
        if let Some(explorer) = app.explorer.as_mut().filter(|_| is_document) {
            self.files.put(name, shown.bytes().to_vec());
            explorer.document.mark_saved(name.into(), &explorer.game);
        }
    }

    /// Decides which text the pane shows after an input, and who keeps track of its unsaved changes.
    fn settle(&mut self, app: &mut App) {
        let unsaved = self.files.unsaved();
        self.unopened.take_if(|unopened| match (&unopened.over, game_on_screen(app)) {
            (Some(before), Some(now)) => !before.is_same_version(now),
            (before, now) => before.is_some() != now.is_some(),
        });
        if let Some(path) = unsaved.filter(|_| self.unopened.is_none() && own_lesson(app).is_none()) {
            self.files.set_unsaved(None);
            if let Some(explorer) = app.explorer.as_mut().filter(|open| open.document.origin.path() == Some(&path)) {
                explorer.document.mark_unsaved();
            }
        } else if self.unopened.is_none() && self.files.unsaved().as_deref() != own_lesson(app) {
            self.files.set_unsaved(None);
        }
    }

    /// Gives the page the pane's text and its mistakes, if they have changed.
    pub fn update(&mut self, app: &mut App) {
        self.settle(app);
        let (text, is_echo) = (self.text(app), std::mem::take(&mut self.is_echo));
        let Some(text) = text else {
            if self.on_page.take().is_some() {
                imports::drop_text();
            }
            self.has_mistakes = false;
            return;
        };
        let is_new = !self.on_page.as_ref().is_some_and(|known| known.is_same_version(&text));
        if is_new || is_echo {
            imports::hold_text(&text.name, &text_of(&text), text.bytes(), is_echo);
        }
        if is_new {
            let decoded = std::cell::LazyCell::new(|| text_of(&text));
            let mistakes: Vec<Value> = reports(app)
                .flat_map(|report| &report.entries)
                .map(|message| described(&message.problem, &decoded))
                .collect();
            self.has_mistakes = !mistakes.is_empty();
            imports::list_mistakes(&Value::from(mistakes).to_string());
        }
        self.on_page = Some(text.clone());
    }
}
