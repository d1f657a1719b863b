//! The explorer as the terminal sees it: an input goes in, and a frame comes out.

use std::path::PathBuf;
use std::time::Duration;

use ratatui::buffer::Buffer;

use super::panes::screen::draw;
use super::state::{App, Course, Effect, Unit};

pub(crate) struct Output {
    pub screen: Buffer,
    pub effect: Option<Effect>,
    /// While autoplay runs, how long to wait before the next tick.
    pub pause: Option<Duration>,
    /// The files whose changes are wanted.
    pub files: Vec<PathBuf>,
    /// Whether the explorer wants `Input::Work`. A host waits a moment for the next frame before it shows this one.
    pub has_work: bool,
    /// Whether there are unsaved changes, or one may be on its way. If so, a host leaves quitting to the explorer.
    pub guards_quitting: bool,
}

impl App {
    /// Returns the file whose saves are followed, and the files of a lesson's games.
    fn watched_files(&self) -> Vec<PathBuf> {
        let games = match &self.course {
            Some(Course { unit: Unit::Own { game_files, .. }, .. }) => &game_files[..],
            _ => &[],
        };
        self.watched_file().into_iter().chain(games.iter().cloned()).collect()
    }

    pub fn output(&mut self) -> Output {
        Output {
            screen: draw(self).buffer,
            effect: self.effect.take(),
            pause: self.pause(),
            files: self.watched_files(),
            has_work: self.has_work(),
            guards_quitting: self.has_unsaved_changes() || self.editing().is_some(),
        }
    }
}
