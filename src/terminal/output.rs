//! Defines `Output`, which the explorer (the interactive screen) produces after each input. It holds the rendered
//! screen, and requests to the event loop in `terminal/mod.rs`.

use std::path::PathBuf;
use std::time::Duration;

use ratatui::buffer::Buffer;

use crate::explorer::panes::screen::draw;
use crate::explorer::state::{App, Effect, LessonSession, LessonSource};

/// What the event loop must show and do after an input.
pub(crate) struct Output {
    pub screen: Buffer,
    /// An action that the event loop must perform, such as quitting or starting the user's text editor.
    pub effect: Option<Effect>,
    /// How long the event loop must wait before it sends `Input::Tick`, which takes the next step. It is `None` unless
    /// the user has turned on autoplay.
    pub pause: Option<Duration>,
    /// The files that the event loop must watch for changes.
    pub files: Vec<PathBuf>,
    /// Whether the game has changed and is not solved yet. If so, a screen with the solved game will follow soon. The
    /// event loop therefore waits briefly before it draws `screen`, because the newer screen may replace it.
    pub has_work: bool,
    /// Whether quitting could lose the user's changes. This is true if there are unsaved changes, or if the user is
    /// editing the game. The event loop must then let the explorer ask before quitting.
    pub guards_quitting: bool,
}

impl App {
    /// Returns the files to watch for changes. These are the file of the open game or lesson, and any game files that
    /// the lesson refers to.
    fn watched_files(&self) -> Vec<PathBuf> {
        let games = match &self.lesson_session {
            Some(LessonSession { source: LessonSource::File { game_files, .. }, .. }) => &game_files[..],
            _ => &[],
        };
        self.watched_file().into_iter().chain(games.iter().cloned()).collect()
    }

    /// Renders the screen and collects the requests to the event loop. This takes the value out of `self.effect`, so
    /// the event loop never performs an effect twice.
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
