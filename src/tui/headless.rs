//! The explorer without a terminal, for tests and benchmarks.

use crossterm::event::{Event, KeyCode, KeyEvent};
use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::Size;

use super::actions::input::handle;
use super::explorer::open_game::Explorer;
use super::keys::{bindings, key_name};
use super::panes::screen::draw;
use super::state::app::App;
use super::state::settings::Settings;
use crate::formats::origin::Origin;
use crate::game::Game;
use crate::game::text::width;
use crate::solve::control::Control;

/// Takes keys, and draws after each as the real explorer does. It is no part of the stable interface.
pub struct Headless {
    pub(super) app: App,
    pub(super) buffer: Buffer,
}

impl Headless {
    /// Opens a game in a window of this many columns and rows.
    pub fn new(game: Game, columns: u16, rows: u16) -> Self {
        let (settings, control) = (Settings::default(), Control::default());
        let mut app = App::new(settings, control.clone(), Size::new(columns, rows));
        app.explorer = Some(Explorer::new(game, Origin::StandardInput, settings.method, &control, app.theme()));
        Self { buffer: draw(&app).buffer, app }
    }

    #[cfg(test)]
    pub(super) fn opening(
        opening: super::state::settings::Opening,
        settings: Settings,
        columns: u16,
        rows: u16,
    ) -> Self {
        let mut app = App::new(settings, Control::new(settings.max_size), Size::new(columns, rows));
        super::actions::input::begin(&mut app, opening);
        Self { buffer: draw(&app).buffer, app }
    }

    /// Presses keys that are separated by spaces and named as the help names them. Any other word is typed.
    pub fn press(&mut self, keys: &str) -> &mut Self {
        for word in keys.split_whitespace() {
            let named =
                bindings().flat_map(|binding| binding.keys).find(|&&key| word.len() > 1 && key_name(key) == word);
            for key in named.map_or_else(|| word.chars().map(KeyCode::Char).collect(), |&key| vec![key]) {
                self.send(&Event::Key(KeyEvent::from(key)));
            }
        }
        self
    }

    pub(super) fn send(&mut self, event: &Event) {
        handle(&mut self.app, event);
        self.buffer = draw(&self.app).buffer;
    }

    /// The screen's text.
    pub fn screen(&self) -> String {
        let line = |cells: &[ratatui::buffer::Cell]| {
            let (mut text, mut column) = (String::new(), 0);
            while let Some(cell) = cells.get(column) {
                text += cell.symbol();
                column += width(cell.symbol()).max(1);
            }
            text.trim_end().to_owned()
        };
        self.buffer.content.chunks(usize::from(self.buffer.area.width).max(1)).map(line).join("\n")
    }
}
