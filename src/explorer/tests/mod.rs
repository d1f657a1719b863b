//! Tests of the explorer. They press keys in an explorer that has no terminal, and check the text on its screen.

mod behaviour;
mod clicks;
mod comparison;
mod document;
mod editing;
mod files;
mod hosts;
mod manual;
mod monkey;
mod own_games;
mod pace;
mod panes;
mod picker;
mod screens;
mod teaching;
mod typing;

use super::state::{OpenRequest, Settings};
use crate::explorer::actions::input::Input;
use crate::headless::Headless;

fn open_with(name: &str, settings: Settings, (columns, rows): (u16, u16)) -> Headless {
    Headless::opening(
        OpenRequest::Game(crate::disk::origin_of(name.as_ref()), crate::formats::common::ReadSettings::default()),
        settings,
        columns,
        rows,
    )
}

const SMALL: (u16, u16) = (80, 24);
const LARGE: (u16, u16) = (160, 48);

fn open(name: &str) -> Headless {
    open_with(name, Settings::default(), SMALL)
}

impl Headless {
    fn opening(opening: OpenRequest, settings: Settings, columns: u16, rows: u16) -> Self {
        let mut headless = Self::with_host(Box::new(crate::disk::Disk::default()), settings, columns, rows);
        headless.send(Input::Open(opening));
        headless
    }

    /// Opens something with the default settings, in a small window.
    fn started(request: OpenRequest) -> Self {
        Self::opening(request, Settings::default(), SMALL.0, SMALL.1)
    }

    /// Asserts that the screen shows these words. Line breaks on the screen are ignored.
    #[track_caller]
    fn shows(&mut self, words: &str) -> &mut Self {
        assert!(self.has(words), "no `{words}` on\n{}", self.screen());
        self
    }

    #[track_caller]
    fn lacks(&mut self, words: &str) -> &mut Self {
        assert!(!self.has(words), "`{words}` is on\n{}", self.screen());
        self
    }

    fn has(&self, words: &str) -> bool {
        let flowed = |text: &str| text.replace('┃', " ").split_whitespace().collect::<Vec<_>>().join(" ");
        flowed(&self.screen()).contains(&flowed(words))
    }
}
