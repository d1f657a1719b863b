//! The whole state of the program on screen.

mod actions;
mod course;
mod files;
mod help;
mod input;
mod prompt;
mod sheet;

use std::path::PathBuf;
use std::time::Duration;

use ratatui::buffer::Buffer;
use ratatui::layout::{Rect, Size};

pub(crate) use self::course::Course;
pub(crate) use self::prompt::Prompt;
pub(crate) use self::sheet::{Purpose, Sheet};
use super::explorer::Explorer;
use super::frame::{Frame, Geometry};
use super::limits::with_mend;
use super::panes;
use super::theme::{Ink, Theme};
use crate::formats::ReadError;
use crate::formats::origin::Origin;
use crate::solve::arena::method::Method;
use crate::solve::control::{Control, Limit};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Settings {
    pub ascii: bool,
    pub colour: bool,
    pub method: Method,
    pub max_size: usize,
}

impl Default for Settings {
    fn default() -> Self {
        Self { ascii: false, colour: true, method: Method::default(), max_size: Control::DEFAULT_LIMIT }
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Opening {
    Picker,
    Lessons,
    Lesson(usize),
    Game(Origin),
}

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

/// The pauses between the steps of autoplay, in milliseconds.
const PAUSES: [u64; 7] = [8000, 4000, 2000, 1000, 500, 200, 50];

pub(crate) struct App {
    pub explorer: Option<Explorer>,
    /// The last is on top.
    pub sheets: Vec<Sheet>,
    pub prompt: Option<Prompt>,
    pub course: Option<Course>,
    /// Shown until the next key.
    pub notice: Option<(String, Ink)>,
    pub is_autoplaying: bool,
    pub effect: Option<Effect>,
    pub size: Size,
    speed: usize,
    settings: Settings,
    control: Control,
    geometry: Geometry,
}

impl App {
    pub fn new(settings: Settings, control: Control, size: Size) -> Self {
        Self {
            explorer: None,
            sheets: Vec::new(),
            prompt: None,
            course: None,
            notice: None,
            is_autoplaying: false,
            effect: None,
            size,
            speed: 3,
            settings,
            control,
            geometry: Geometry::default(),
        }
    }

    pub fn open(&mut self, opening: Opening) {
        let opened = match opening {
            Opening::Picker => Ok(()),
            Opening::Lessons => {
                self.sheets = vec![Sheet::picker(), Sheet::lessons(0)];
                Ok(())
            }
            Opening::Lesson(lesson) => self.turn_to(lesson, 0),
            Opening::Game(origin) => self.open_game(origin),
        };
        if self.explorer.is_none() && self.sheets.is_empty() && self.effect.is_none() {
            self.sheets.push(Sheet::picker());
        }
        self.conclude(opened);
    }

    pub fn theme(&self) -> Theme {
        Theme { ascii: self.settings.ascii, colour: self.settings.colour }
    }

    pub fn mode(&self) -> Mode {
        match &self.explorer {
            _ if self.prompt.is_some() => Mode::Typing,
            Some(explorer) if self.sheets.is_empty() && explorer.asking.is_some() => Mode::Quiz,
            Some(_) if self.sheets.is_empty() && self.course.is_some() => Mode::Lesson,
            Some(_) if self.sheets.is_empty() => Mode::Exploring,
            _ => Mode::Sheet,
        }
    }

    /// How long autoplay waits before its next step, if it is running.
    pub fn pause(&self) -> Option<Duration> {
        (self.is_autoplaying && self.mode() == Mode::Exploring).then(|| Duration::from_millis(PAUSES[self.speed]))
    }

    /// The file whose saves are followed.
    pub fn watched_file(&self) -> Option<PathBuf> {
        self.explorer.as_ref()?.origin.path().map(Into::into)
    }

    pub fn tell(&mut self, text: impl Into<String>, ink: Ink) {
        self.notice = Some((text.into(), ink));
    }

    /// Ends the handling of an input: reports work that stopped, and updates what depends on the selection.
    fn conclude(&mut self, outcome: Result<(), Limit>) {
        let browsed = self.explorer.as_mut().map_or(Ok(()), Explorer::browse);
        match outcome.and(browsed) {
            Ok(()) => return,
            Err(Limit::Cancelled) => self.tell("Cancelled.", Ink::New),
            Err(limit) => self.tell(format!("That cannot be worked out: {}.", with_mend(&limit)), Ink::Bad),
        }
        self.is_autoplaying = false;
    }

    pub fn draw(&mut self) -> Buffer {
        let area = Rect::from((ratatui::layout::Position::ORIGIN, self.size));
        let mut buffer = Buffer::empty(area);
        let mut frame = Frame { buffer: &mut buffer, theme: self.theme(), geometry: Geometry::default() };
        panes::render(&mut frame, self, area);
        self.geometry = frame.geometry;
        self.theme().finish(&mut buffer);
        buffer
    }
}
