//! The whole state of the program on screen.

use std::path::PathBuf;
use std::time::Duration;

use ratatui::layout::Size;

use super::autoplay::Autoplay;
use super::course::Course;
use super::progress::Progress;
use super::prompt::Prompt;
use super::settings::Settings;
use super::sheet::Sheet;
use crate::formats::ReadError;
use crate::solve::control::Control;
use crate::tui::explorer::open_game::Explorer;
use crate::tui::theme::{Ink, Theme};

/// What only the terminal's owner can do.
#[derive(Debug)]
pub(crate) enum Effect {
    Quit,
    Edit(PathBuf),
    /// The game that the program was started on cannot be read.
    Fail(ReadError),
}

/// Which keys apply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mode {
    Typing,
    Sheet,
    Quiz,
    Lesson,
    Exploring,
}

pub(crate) struct App {
    pub explorer: Option<Explorer>,
    /// The last is on top.
    pub sheets: Vec<Sheet>,
    pub prompt: Option<Prompt>,
    pub course: Option<Course>,
    pub progress: Progress,
    /// Shown until the next key.
    pub notice: Option<(String, Ink)>,
    pub autoplay: Autoplay,
    pub effect: Option<Effect>,
    pub size: Size,
    pub settings: Settings,
    pub control: Control,
}

impl App {
    pub fn new(settings: Settings, control: Control, size: Size) -> Self {
        Self {
            explorer: None,
            sheets: Vec::new(),
            prompt: None,
            course: None,
            progress: Progress::default(),
            notice: None,
            autoplay: Autoplay::default(),
            effect: None,
            size,
            settings,
            control,
        }
    }

    pub fn theme(&self) -> Theme {
        self.settings.theme()
    }

    pub fn mode(&self) -> Mode {
        match &self.explorer {
            _ if self.prompt.is_some() => Mode::Typing,
            Some(explorer) if self.sheets.is_empty() && explorer.playhead.asking.is_some() => Mode::Quiz,
            Some(_) if self.sheets.is_empty() && self.course.is_some() => Mode::Lesson,
            Some(_) if self.sheets.is_empty() => Mode::Exploring,
            _ => Mode::Sheet,
        }
    }

    /// How long autoplay waits before its next step, if it is running.
    pub fn pause(&self) -> Option<Duration> {
        (self.autoplay.is_on && self.mode() == Mode::Exploring).then(|| self.autoplay.pause())
    }

    /// The file whose saves are followed.
    pub fn watched_file(&self) -> Option<PathBuf> {
        self.explorer.as_ref()?.edits.origin.path().map(Into::into)
    }

    pub fn tell(&mut self, text: impl Into<String>, ink: Ink) {
        self.notice = Some((text.into(), ink));
    }
}
