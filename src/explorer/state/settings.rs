//! What the command line asks of the explorer.

use crate::explorer::host::Origin;
use crate::explorer::theme::{Background, Colours, Theme};
use crate::formats::common::Wishes;
use crate::solve::{Control, Method};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Settings {
    pub ascii: bool,
    /// Whether the terminal has the braille characters, with which slanted lines and charts are drawn.
    pub has_braille: bool,
    pub colours: Colours,
    /// `None` until the user or the host has said which it is. It then counts as dark.
    pub background: Option<Background>,
    pub method: Method,
    #[cfg_attr(not(feature = "tui"), expect(dead_code, reason = "only the terminal needs it"))]
    pub max_size: usize,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            ascii: false,
            has_braille: true,
            colours: Colours::Full,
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

#[derive(Clone, Debug)]
#[cfg_attr(not(feature = "tui"), expect(dead_code, reason = "the terminal needs more of it"))]
pub(crate) enum Opening {
    Picker,
    Lessons,
    Lesson(usize),
    OwnLesson(std::path::PathBuf),
    Practice(crate::teach::Training),
    Game(Origin, Wishes),
}
