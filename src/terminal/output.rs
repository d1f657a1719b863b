//! The output that the terminal collects from the explorer after each input: the drawn screen, and requests to the
//! terminal.

use std::path::PathBuf;
use std::time::Duration;

use ratatui::buffer::Buffer;

use crate::explorer::panes::screen::draw;
use crate::explorer::state::{App, Effect, LessonSession, LessonSource};

/// What the host, which is the program that runs the explorer, must show and do after an input.
pub(crate) struct Output {
    pub screen: Buffer,
    pub effect: Option<Effect>,
    /// How long the host must wait before it sends `Input::Tick`. It is `None` unless autoplay is running.
    pub pause: Option<Duration>,
    /// The files that the host must watch for changes.
    pub files: Vec<PathBuf>,
    /// Whether the explorer wants `Input::Work`. If so, the host waits briefly for the next screen before it shows this
    /// screen.
    pub has_work: bool,
    /// Whether there are unsaved changes or the edit mode is on. If so, the host must let the explorer decide whether
    /// to quit.
    pub guards_quitting: bool,
}

impl App {
    /// Returns the files to watch for changes: the open game or lesson, and the files of the lesson's games.
    fn watched_files(&self) -> Vec<PathBuf> {
        let games = match &self.lesson_session {
            Some(LessonSession { source: LessonSource::File { game_files, .. }, .. }) => &game_files[..],
            _ => &[],
        };
        self.watched_file().into_iter().chain(games.iter().cloned()).collect()
    }

    /// Draws the screen and collects the requests to the host. Each effect is returned only once.
    pub fn output(&mut self) -> Output {
        Output {
            screen: draw(self).buffer,
            effect: self.effect.take(),
            pause: self.autoplay_pause(),
            files: self.watched_files(),
            has_work: self.has_work(),
            guards_quitting: self.has_unsaved_changes() || self.editing().is_some(),
        }
    }
}
