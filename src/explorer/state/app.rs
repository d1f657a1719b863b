//! `App`, the complete state of the interactive program.
//!
//! A *host* (the terminal or the web page) owns one `App`. The host passes inputs to the `App`, and displays the screen
//! that is drawn from its state.
//!
//! A *sheet* is a window with a page or a menu. A *prompt* is a line in which the user types text. The *document* is
//! the text of the open game.

use std::path::PathBuf;
use std::time::Duration;

use ratatui::layout::Size;

use super::autoplay::Autoplay;
use super::lesson_session::{LessonSession, LessonSource};
use super::prompt::Prompt;
use super::settings::Settings;
use super::sheet::Sheet;
use crate::explorer::host::{Host, Origin, ReadOutcome};
use crate::explorer::keyboard::Keyboard;
use crate::explorer::open::{Document, EditState, Explorer};
use crate::explorer::theme::{Ink, Theme};
use crate::formats::ReadError;
use crate::formats::common::ProblemReport;
use crate::formats::edit::Source;
use crate::formats::read::GameWithWarnings;
use crate::game::text::printable;
use crate::solve::Control;

/// A request to the host, for something that the `App` cannot do itself.
pub(crate) enum Effect {
    Quit,
    /// Tells the host that it may leave the open game. This is the reply after the host has asked to go somewhere else.
    /// It is sent if there are no unsaved changes, or if the user has agreed to lose them.
    Leave,
    /// Open a file in an editor.
    Edit(PathBuf),
    /// Open a temporary copy of the game's text in an editor. This is used when the text is not saved in a file. When
    /// the user saves the copy, the host sends `Input::TextEdited`.
    EditCopy(Source),
    /// Give the user a link to what is on screen.
    Share,
    /// Report that a file cannot be opened.
    Fail(ReadError),
}

/// What the user is doing at the moment. The mode decides which keys work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mode {
    /// A prompt is open.
    Typing,
    /// A sheet is open, or no game is open.
    Sheet,
    /// The user is answering a quiz question.
    Quiz,
    Editing,
    Lesson,
    Exploring,
}

/// The state of the program: the open game, and everything that is shown around it or over it.
pub(crate) struct App {
    /// The open game, if there is one.
    pub explorer: Option<Explorer>,
    /// The open sheets. The last sheet is on top.
    pub sheets: Vec<Sheet>,
    pub prompt: Option<Prompt>,
    /// The lesson or exercise that the user is taking.
    pub lesson_session: Option<LessonSession>,
    pub host: Box<dyn Host>,
    /// A message that is shown until the next key press.
    pub notice: Option<(String, Ink)>,
    pub autoplay: Autoplay,
    /// A request that the host has not collected yet.
    pub effect: Option<Effect>,
    pub size: Size,
    pub settings: Settings,
    /// Lets slow work report its progress and be cancelled.
    pub control: Control,
    pub keyboard: Keyboard,
}

impl App {
    pub fn new(settings: Settings, control: Control, size: Size, host: Box<dyn Host>) -> Self {
        Self {
            explorer: None,
            sheets: Vec::new(),
            prompt: None,
            lesson_session: None,
            host,
            notice: None,
            autoplay: Autoplay::default(),
            effect: None,
            size,
            settings,
            control,
            keyboard: Keyboard::default(),
        }
    }

    pub fn theme(&self) -> Theme {
        self.settings.theme()
    }

    pub fn mode(&self) -> Mode {
        match &self.explorer {
            _ if self.prompt.is_some() => Mode::Typing,
            Some(explorer) if self.sheets.is_empty() && explorer.playhead.open_question.is_some() => Mode::Quiz,
            Some(explorer) if self.sheets.is_empty() && explorer.editing.is_some() => Mode::Editing,
            Some(_) if self.sheets.is_empty() && self.lesson_session.is_some() => Mode::Lesson,
            Some(_) if self.sheets.is_empty() => Mode::Exploring,
            _ => Mode::Sheet,
        }
    }

    /// Returns how long autoplay waits before its next step, or `None` if autoplay is not running. Autoplay shows the
    /// solver's steps on a timer.
    pub fn autoplay_pause(&self) -> Option<Duration> {
        // After the last step, autoplay can animate the moves of the solution. That animation is ten times faster.
        const ANIMATION_SPEED_FACTOR: u32 = 10;
        let speed_factor = if self.autoplay.walked > 0 { ANIMATION_SPEED_FACTOR } else { 1 };
        (self.autoplay.is_on && self.mode() == Mode::Exploring).then(|| self.autoplay.pause() / speed_factor)
    }

    /// Returns the file to watch, so that it can be reloaded when another program changes it. During a lesson that was
    /// loaded from a file, this is the lesson's file. Otherwise it is the open game's file.
    pub fn watched_file(&self) -> Option<PathBuf> {
        match &self.lesson_session {
            Some(LessonSession { source: LessonSource::File { path, .. }, .. }) => Some(path.clone()),
            _ => self.explorer.as_ref()?.document.origin.path().map(Into::into),
        }
    }

    /// Puts another game on screen, and closes everything that belonged to the previous game.
    pub fn show_game(&mut self, explorer: Explorer, session: Option<LessonSession>) {
        (self.explorer, self.lesson_session) = (Some(explorer), session);
        (self.sheets, self.prompt, self.notice, self.autoplay.is_on) = Default::default();
    }

    /// Returns the document of the open game, if the user may want to save it. Returns `None` during a lesson, because
    /// changes to a lesson's game are only experiments.
    pub fn own_document(&self) -> Option<&Document> {
        self.explorer.as_ref().map(|explorer| &explorer.document).filter(|_| self.lesson_session.is_none())
    }

    /// Returns whether leaving the open game would lose changes.
    pub fn has_unsaved_changes(&self) -> bool {
        self.own_document().is_some_and(Document::has_unsaved_changes) || self.host.has_unsaved_file()
    }

    /// Returns whether the game has changed and has not been solved yet. If so, the host sends `Input::Work` as soon as
    /// it is idle.
    pub fn has_work(&self) -> bool {
        self.explorer.as_ref().is_some_and(|explorer| !explorer.pending.is_empty())
    }

    /// Returns the state of the edit mode, if that is on. A prompt or a sheet may be open over it.
    pub fn editing(&self) -> Option<&EditState> {
        self.explorer.as_ref()?.editing.as_ref()
    }

    /// Reads a text as a game.
    pub fn parse(&self, source: &Source) -> ReadOutcome<GameWithWarnings> {
        self.control.begin_task(format!("reading {}", printable(&source.name)));
        self.host.parse(source.bytes().to_vec(), source.name.clone(), source.read_settings.clone(), &self.control)
    }

    /// Asks the host for the bytes of a file or a built-in game.
    pub fn fetch(&self, origin: &Origin) -> ReadOutcome<Vec<u8>> {
        self.control.begin_task(format!("reading {}", printable(&origin.name())));
        self.host.fetch(origin, &self.control)
    }

    /// Shows a file's first warning to the user, if there is one.
    pub fn show_first_warning(&mut self, warnings: &ProblemReport) {
        if let Some(first) = warnings.entries.first() {
            self.show_notice(&first.heading, Ink::Bad);
        }
    }

    /// Shows a message until the next key press.
    pub fn show_notice(&mut self, text: impl Into<String>, ink: Ink) {
        self.notice = Some((text.into(), ink));
    }
}
