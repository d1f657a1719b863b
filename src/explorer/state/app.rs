//! The whole state of the program on screen.

use std::path::PathBuf;
use std::time::Duration;

use ratatui::layout::Size;

use super::autoplay::Autoplay;
use super::course::{Course, Unit};
use super::prompt::Prompt;
use super::settings::Settings;
use super::sheet::Sheet;
use crate::explorer::host::{Awaited, Host, Origin};
use crate::explorer::keyboard::Keyboard;
use crate::explorer::open::{Document, Editing, Explorer};
use crate::explorer::theme::{Ink, Theme};
use crate::formats::ReadError;
use crate::formats::common::Report;
use crate::formats::edit::Source;
use crate::formats::read::Reading;
use crate::game::text::printable;
use crate::solve::Control;

/// What only the host can do.
pub(crate) enum Effect {
    Quit,
    /// Open what the host wanted to open. Nothing would be lost, or the user has agreed.
    Leave,
    /// Open a file in an editor.
    Edit(#[cfg_attr(not(feature = "tui"), expect(dead_code, reason = "a page has the text already"))] PathBuf),
    /// Open a copy of the document's text in an editor, because no file holds that text. What the editor saves comes
    /// back as `Input::TextEdited`.
    EditCopy(#[cfg_attr(not(feature = "tui"), expect(dead_code, reason = "a page has the text already"))] Source),
    /// Hand over a link to what is on show.
    Share,
    /// The game that the program was started on cannot be read.
    Fail(ReadError),
}

/// Which keys apply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mode {
    Typing,
    Sheet,
    Quiz,
    Editing,
    Lesson,
    Exploring,
}

pub(crate) struct App {
    pub explorer: Option<Explorer>,
    /// The last is on top.
    pub sheets: Vec<Sheet>,
    pub prompt: Option<Prompt>,
    pub course: Option<Course>,
    pub host: Box<dyn Host>,
    /// Shown until the next key.
    pub notice: Option<(String, Ink)>,
    pub autoplay: Autoplay,
    pub effect: Option<Effect>,
    pub size: Size,
    pub settings: Settings,
    pub control: Control,
    pub keyboard: Keyboard,
}

impl App {
    pub fn new(settings: Settings, control: Control, size: Size, host: Box<dyn Host>) -> Self {
        Self {
            explorer: None,
            sheets: Vec::new(),
            prompt: None,
            course: None,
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
            Some(explorer) if self.sheets.is_empty() && explorer.playhead.asking.is_some() => Mode::Quiz,
            Some(explorer) if self.sheets.is_empty() && explorer.editing.is_some() => Mode::Editing,
            Some(_) if self.sheets.is_empty() && self.course.is_some() => Mode::Lesson,
            Some(_) if self.sheets.is_empty() => Mode::Exploring,
            _ => Mode::Sheet,
        }
    }

    /// How long autoplay waits before its next step, if it is running.
    pub fn pause(&self) -> Option<Duration> {
        const MOVES_AN_IDEA: u32 = 10;
        let share = if self.autoplay.walked > 0 { MOVES_AN_IDEA } else { 1 };
        (self.autoplay.is_on && self.mode() == Mode::Exploring).then(|| self.autoplay.pause() / share)
    }

    /// The file whose saves are followed.
    pub fn watched_file(&self) -> Option<PathBuf> {
        match &self.course {
            Some(Course { unit: Unit::Own { path, .. }, .. }) => Some(path.clone()),
            _ => self.explorer.as_ref()?.document.origin.path().map(Into::into),
        }
    }

    /// Puts another game on screen, and closes everything that belonged to the one before.
    pub fn show_game(&mut self, explorer: Explorer, course: Option<Course>) {
        (self.explorer, self.course) = (Some(explorer), course);
        (self.sheets, self.prompt, self.notice, self.autoplay.is_on) = Default::default();
    }

    /// Returns the document of the open game, unless that game belongs to a lesson and is only there to be tried out.
    pub fn own_document(&self) -> Option<&Document> {
        self.explorer.as_ref().map(|explorer| &explorer.document).filter(|_| self.course.is_none())
    }

    /// Returns whether leaving the open game would lose changes.
    pub fn has_unsaved_changes(&self) -> bool {
        self.own_document().is_some_and(Document::has_unsaved_changes) || self.host.has_unsaved_file()
    }

    /// Returns whether a changed game is still to be solved. The host then sends `Input::Work` as soon as it is idle.
    pub fn has_work(&self) -> bool {
        self.explorer.as_ref().is_some_and(|explorer| !explorer.pending.is_empty())
    }

    /// Returns the state of the edit mode, if that is on. A prompt or a sheet may be open over it.
    pub fn editing(&self) -> Option<&Editing> {
        self.explorer.as_ref()?.editing.as_ref()
    }

    /// Reads a text as a game.
    pub fn parse(&self, source: &Source) -> Awaited<Reading> {
        self.control.begin(format!("reading {}", printable(&source.name)));
        self.host.parse(source.bytes().to_vec(), source.name.clone(), source.wishes.clone(), &self.control)
    }

    pub fn fetch(&self, origin: &Origin) -> Awaited<Vec<u8>> {
        self.control.begin(format!("reading {}", printable(&origin.name())));
        self.host.fetch(origin, &self.control)
    }

    /// The first of a file's warnings takes the place of any notice.
    pub fn mention(&mut self, warnings: &Report) {
        if let Some(first) = warnings.entries.first() {
            self.tell(&first.heading, Ink::Bad);
        }
    }

    pub fn tell(&mut self, text: impl Into<String>, ink: Ink) {
        self.notice = Some((text.into(), ink));
    }
}
