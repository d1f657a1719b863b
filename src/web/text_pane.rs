//! Keeps the web page's *text pane* in sync with the *explorer*. The explorer is the program's interactive screen, and
//! the text pane is a text editor next to it.
//!
//! The pane normally shows the file of the open game, or of a lesson that the user wrote. If a file could not be
//! opened, the pane shows that file instead, so that the user can correct it. The script `page/editor.js` draws the
//! pane.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::files::{LARGE_FILE_BYTES, MemoryFiles};
use super::imports;
use crate::explorer::actions::input::Input;
use crate::explorer::host::Origin;
use crate::explorer::open::Document;
use crate::explorer::state::{App, LessonSession, LessonSource, OpenRequest, SheetKind};
use crate::formats::ReadError;
use crate::formats::common::{Problem, ProblemReport, Problems, ReadSettings, decode};
use crate::formats::edit::Source;
use crate::game::text::printable;

/// Returns a file's text as the pane shows it.
fn text_of(source: &Source) -> String {
    decode(source.bytes().to_vec(), &mut Problems::default())
}

/// Converts a mistake in the file `text` to JSON for the page. The line and the column count from 1. They are `null` if
/// the mistake has no position.
fn mistake_json(problem: &Problem, text: &str) -> Value {
    let before = problem.at.range().and_then(|range| text.get(..range.start));
    json!({
        "line": before.map(|before| before.matches('\n').count() + 1),
        "column": before.and_then(|before| before.rsplit('\n').next()).map(|start| start.encode_utf16().count() + 1),
        "text": printable(&format!("{}; {}", problem.cause, problem.help)),
    })
}

/// Returns the error reports that the explorer is currently showing. Each report lists the mistakes in a file.
fn reports(app: &App) -> impl Iterator<Item = &ProblemReport> {
    app.sheets
        .iter()
        .filter_map(|sheet| if let SheetKind::Mistakes(report) = &sheet.kind { Some(report) } else { None })
}

/// Returns whether a file holds a strategy for the open game, instead of a new game. The game stays open when the user
/// opens such a file.
///
/// For a large file, this returns false without parsing the file, because the user could not cancel a slow parse.
pub(super) fn is_strategy_file(app: &App, name: &str, bytes: &[u8]) -> bool {
    let read = || app.parse(&Source::new(bytes.to_vec(), name.to_owned(), ReadSettings::default()));
    app.own_document().is_some()
        && bytes.len() <= LARGE_FILE_BYTES
        && matches!(read(), Ok(Err(error)) if error.is_strategy_file())
}

/// Returns the text of the game that is on screen, if there is one.
fn game_on_screen(app: &App) -> Option<&Source> {
    app.explorer.as_ref().map(|explorer| explorer.document.text())
}

/// Returns the path of the open lesson, if that lesson comes from the user's own file.
fn own_lesson(app: &App) -> Option<&Path> {
    if let Some(LessonSession { source: LessonSource::File { path, .. }, .. }) = &app.lesson_session {
        Some(path)
    } else {
        None
    }
}

/// A file that could not be opened. Either it has mistakes, or the user must first say how to read it.
struct UnopenedFile {
    path: PathBuf,
    /// The text of the game that stayed on screen when this file failed to open.
    game_on_screen: Option<Source>,
}

/// The state of the text pane on the Rust side. It records which file the pane shows, and which text was last sent to
/// the page.
pub(super) struct TextPane {
    files: MemoryFiles,
    unopened: Option<UnopenedFile>,
    /// The text that was last sent to the page.
    on_page: Option<Source>,
    /// Whether the text in `on_page` has mistakes.
    has_mistakes: bool,
    /// Whether the latest input was a change that the user typed in the pane.
    is_echo: bool,
}

impl TextPane {
    pub fn new(files: MemoryFiles) -> Self {
        Self { files, unopened: None, on_page: None, has_mistakes: false, is_echo: false }
    }

    /// Returns the file that the pane shows because it could not be opened, if there is one.
    pub fn unopened(&self) -> Option<Source> {
        self.files.get(&self.unopened.as_ref()?.path)
    }

    pub fn is_empty(&self) -> bool {
        self.on_page.is_none()
    }

    pub fn has_mistakes(&self, app: &App) -> bool {
        self.has_mistakes || app.own_document().is_some_and(Document::has_mistakes)
    }

    /// Returns the file that the pane should show. A file that could not be opened has the highest priority. Next comes
    /// a lesson that the user wrote, and last comes the open game.
    fn text(&self, app: &App) -> Option<Source> {
        let lesson = || self.files.get(own_lesson(app)?);
        self.unopened().or_else(lesson).or_else(|| Some(app.own_document()?.text().clone()))
    }

    /// Calls the function `open`, which tries to open the file at `path`. If that fails, the pane shows the file.
    pub fn try_opening(&mut self, app: &mut App, path: &Path, open: impl FnOnce(&mut App)) {
        let before = game_on_screen(app).cloned();
        open(app);
        let after = game_on_screen(app).cloned();
        let is_opened = after.as_ref().is_some_and(|now| before.is_none_or(|before| !before.is_same_version(now)));
        self.unopened = (!is_opened).then(|| UnopenedFile { path: path.to_owned(), game_on_screen: after });
    }

    /// Switches the pane from a file that could not be opened back to the open game or lesson.
    ///
    /// Does nothing if that file has unsaved changes, or if its mistakes are still on screen.
    pub fn prefer_open_text(&mut self, app: &App) {
        self.unopened.take_if(|_| reports(app).next().is_none() && self.files.unsaved().is_none());
    }

    /// Forgets the file that could not be opened, and any unsaved changes to it. The user must already have agreed to
    /// this.
    pub fn discard(&mut self) {
        self.unopened = None;
        self.files.set_unsaved(None);
    }

    /// Applies a change that the user typed in the pane. `text` is the whole new text of the file `name`. Returns true
    /// if the change closed the game that was on screen.
    pub fn change(&mut self, app: &mut App, name: &str, text: &str) -> bool {
        self.is_echo = true;
        // `shown` is `None` if `name` is not the file that the pane should show. We ignore such a change while a game
        // is open.
        //
        // If no game is open, we accept the change. This case occurs after the Rust code has crashed, when the page
        // holds the only copy of the user's text.
        let shown = self.text(app).filter(|shown| shown.name == name);
        if shown.is_none() && app.explorer.is_some() {
            return false;
        }
        let bytes = shown.map_or_else(|| text.into(), |shown| shown.with_text(text).bytes().to_vec());
        if self.unopened.is_none() && app.own_document().is_some() {
            app.handle_input(Input::TextEdited { name: name.to_owned(), bytes: bytes.clone() });
            // The edit has been applied to the open game, so we can usually return. The exception is when the user has
            // replaced the game's text with the text of a lesson. In that case we continue, and open the text as a
            // lesson.
            if !reports(app).any(|report| ReadError(report.clone()).is_lesson_file()) {
                return false;
            }
        }
        let is_strategy = is_strategy_file(app, name, &bytes);
        self.files.put(name, bytes);
        self.files.set_unsaved((!is_strategy).then(|| name.into()));
        if self.unopened.is_none() && own_lesson(app).is_some() {
            app.handle_input(Input::FileChanged);
            return false;
        }
        // Close the game on screen, unless the new text is a strategy for that game. Otherwise the game and this file
        // could both have unsaved changes.
        //
        // Closing the game loses no work. Either the user has just replaced the game's text, or she agreed to leave the
        // game when she opened this file.
        let is_closed = !is_strategy && app.explorer.take().is_some();
        app.lesson_session = None;
        let opening = OpenRequest::Game(Origin::File(name.into()), ReadSettings::default());
        self.try_opening(app, Path::new(name), |app| app.handle_input(Input::Open(opening)));
        is_closed
    }

    /// Marks the pane's file as saved, after the page has downloaded it. Does nothing if the file has changed since the
    /// download.
    pub fn mark_saved(&mut self, app: &mut App, name: &str, text: &str) {
        let Some(shown) = self.text(app).filter(|shown| shown.name == name && text_of(shown) == text) else { return };
        let is_document = self.unopened.is_none() && app.lesson_session.is_none();
        self.files.set_unsaved(None);
        if let Some(explorer) = app.explorer.as_mut().filter(|_| is_document) {
            self.files.put(name, shown.bytes().to_vec());
            explorer.document.mark_saved(name.into(), &explorer.game);
        }
    }

    /// Updates the pane's state after an input.
    ///
    /// When the game on screen changes, the pane forgets any file that could not be opened.
    ///
    /// Unsaved changes are recorded in one of two places: in the `Document` for the open game, and in `self.files` for
    /// any other file. A file can become the open game when the user corrects its mistakes. This method then moves the
    /// "unsaved" mark from `self.files` to the `Document`.
    fn refresh_state(&mut self, app: &mut App) {
        let unsaved = self.files.unsaved();
        self.unopened.take_if(|unopened| match (&unopened.game_on_screen, game_on_screen(app)) {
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

    /// Sends the page the pane's text and its mistakes, if they have changed.
    pub fn update(&mut self, app: &mut App) {
        self.refresh_state(app);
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
                .map(|message| mistake_json(&message.problem, &decoded))
                .collect();
            self.has_mistakes = !mistakes.is_empty();
            imports::list_mistakes(&Value::from(mistakes).to_string());
        }
        self.on_page = Some(text.clone());
    }
}
