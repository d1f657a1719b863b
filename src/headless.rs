//! Runs the explorer (the interactive screen) without a terminal, for tests and benchmarks.

use ratatui::buffer::Buffer;
use ratatui::layout::Size;

use crate::disk::Disk;
use crate::explorer::actions::input::Input;
use crate::explorer::host::{Host, Origin};
use crate::explorer::keys::{Key, bindings, key_name};
use crate::explorer::open::{Document, Explorer};
use crate::explorer::panes::screen::draw;
use crate::explorer::state::{App, Settings};
use crate::game::Game;
use crate::handouts::print::screen_text;
use crate::solve::Control;

/// An explorer that draws into a buffer after each key. It is not part of the library's stable interface.
pub struct Headless {
    pub(crate) app: App,
    /// The screen as it was drawn after the latest input.
    pub(crate) buffer: Buffer,
}

impl Headless {
    /// Opens a game on a screen with the given number of columns and rows.
    pub fn new(game: impl Into<Game>, columns: u16, rows: u16) -> Self {
        let mut headless = Self::with_host(Box::new(Disk::default()), Settings::default(), columns, rows);
        let app = &mut headless.app;
        let game = game.into();
        let document = Document::of_game(Origin::StandardInput, &game);
        app.explorer = Some(Explorer::new(game, document, app.settings.method, &app.control, app.theme()));
        headless.send(Input::Tick);
        headless
    }

    /// Returns an explorer with no open game. It uses `host` to read and save files.
    pub(crate) fn with_host(host: Box<dyn Host>, settings: Settings, columns: u16, rows: u16) -> Self {
        let app = App::new(settings, Control::new(settings.max_size), Size::new(columns, rows), host);
        Self { app, buffer: Buffer::default() }
    }

    /// Presses a list of keys, separated by spaces.
    ///
    /// A word that names a key presses that key. The names are the ones in the explorer's help. Any other word is typed
    /// one character at a time, so `nnn` presses `n` three times.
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

    /// Passes an input to the explorer and redraws the screen. If the input changes the game, the changed game is
    /// solved before the screen is drawn.
    pub(crate) fn send(&mut self, input: Input) {
        self.app.handle_input(input);
        if self.app.has_work() {
            self.app.handle_input(Input::Work);
        }
        self.buffer = draw(&self.app).buffer;
    }

    /// Returns the text on the screen.
    pub fn screen(&self) -> String {
        screen_text(&self.buffer)
    }
}
