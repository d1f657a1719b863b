//! The options that the explorer starts with. They come from the command line or from the web page.

use crate::explorer::host::Origin;
use crate::explorer::theme::{Background, ColourDepth, Theme};
use crate::formats::common::ReadSettings;
use crate::solve::{Control, Method};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Settings {
    pub ascii: bool,
    /// Whether the terminal can show braille characters, which are used to draw slanted lines and charts.
    pub has_braille: bool,
    pub colours: ColourDepth,
    /// Whether the background is dark or light, as reported by the user or the terminal. `None` means unknown, and is
    /// treated as dark.
    pub background: Option<Background>,
    pub method: Method,
    /// The limit on the size of the graphs that the solver may build.
    pub max_size: usize,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            ascii: false,
            has_braille: true,
            colours: ColourDepth::Full,
            background: None,
            method: Method::default(),
            max_size: Control::DEFAULT_LIMIT,
        }
    }
}

impl Settings {
    pub fn theme(self) -> Theme {
        Theme {
            ascii: self.ascii,
            uses_braille: self.has_braille && !self.ascii,
            colours: self.colours,
            background: self.background.unwrap_or_default(),
        }
    }
}

/// What the explorer is asked to open.
#[derive(Clone, Debug)]
pub(crate) enum OpenRequest {
    /// The list of games.
    Picker,
    /// The list of lessons.
    Lessons,
    /// A built-in lesson, counted from 0.
    Lesson(usize),
    /// A lesson in a lecturer's file.
    OwnLesson(std::path::PathBuf),
    Practice(crate::teach::PracticeSession),
    Game(Origin, ReadSettings),
}
