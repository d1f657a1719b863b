//! The explorer without a terminal, for tests and benchmarks.

use ratatui::buffer::Buffer;
use ratatui::layout::Size;

use crate::disk::Disk;
use crate::explorer::actions::input::Input;
use crate::explorer::host::{Host, Origin};
use crate::explorer::keys::{Key, bindings, key_name};
use crate::explorer::open::{Document, Explorer};
use crate::explorer::panes::screen::draw;
use crate::explorer::print::text_of;
use crate::explorer::state::{App, Settings};
use crate::game::Game;
use crate::solve::Control;

/// Takes keys, and draws after each as the real explorer does. It is no part of the stable interface.
pub struct Headless {
    pub(crate) app: App,
    pub(crate) buffer: Buffer,
}

impl Headless {
    /// Opens a game in a window of this many columns and rows.
    pub fn new(game: impl Into<Game>, columns: u16, rows: u16) -> Self {
        let mut headless = Self::on(Box::new(Disk::default()), Settings::default(), columns, rows);
        let app = &mut headless.app;
        let game = game.into();
        let document = Document::of_game(Origin::StandardInput, &game);
        app.explorer = Some(Explorer::new(game, document, app.settings.method, &app.control, app.theme()));
        headless.send(Input::Tick);
        headless
    }

    pub(crate) fn on(host: Box<dyn Host>, settings: Settings, columns: u16, rows: u16) -> Self {
        let app = App::new(settings, Control::new(settings.max_size), Size::new(columns, rows), host);
        Self { app, buffer: Buffer::default() }
    }

    /// Presses keys that are separated by spaces and named as the help names them. Any other word is typed.
    pub fn press(&mut self, keys: &str) -> &mut Self {
        for word in keys.split_whitespace() {
            let named =
                bindings().flat_map(|binding| binding.keys).find(|&&key| word.len() > 1 && key_name(key) == word);
            for key in named.map_or_else(|| word.chars().map(Key::Char).collect(), |&key| vec![key]) {
                self.send(Input::Key(key));
            }
        }
        self
    }

    /// Gives the explorer an input, and waits until a game that it changes is solved.
    pub(crate) fn send(&mut self, input: Input) {
        self.app.take(input);
        if self.app.has_work() {
            self.app.take(Input::Work);
        }
        self.buffer = draw(&self.app).buffer;
    }

    /// The screen's text.
    pub fn screen(&self) -> String {
        text_of(&self.buffer)
    }
}
