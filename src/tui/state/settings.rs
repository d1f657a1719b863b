//! What the command line asks of the explorer.

use crate::formats::origin::{Origin, Wishes};
use crate::solve::control::Control;
use crate::solve::method::Method;
use crate::tui::theme::Theme;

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

impl Settings {
    pub fn theme(self) -> Theme {
        Theme { ascii: self.ascii, colour: self.colour }
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Opening {
    Picker,
    Lessons,
    Lesson(usize),
    /// From the exercise of this number on.
    Practice {
        seed: u64,
        number: usize,
    },
    Game(Origin, Wishes),
}
