//! The explorer in a web page. It runs on a worker, which `page/worker.js` gives one input at a time.

mod ansi;
mod files;
mod imports;
mod links;

use std::path::Path;

use ratatui::layout::{Position, Size};
use wasm_bindgen::prelude::wasm_bindgen;

use self::files::{Files, text_of};
use self::links::{Link, link_to};

use crate::explorer::actions::input::{Input, conclude};
use crate::explorer::host::Origin;
use crate::explorer::keys::{Direction, Key};
use crate::explorer::open::{Asking, Document};
use crate::explorer::state::{App, Effect, Mode, Opening, Settings, Sheet};
use crate::explorer::theme::{Background, Ink};
use crate::formats::common::Wishes;
use crate::formats::edit::Source;
use crate::solve::Control;

/// About 500 MB at the worst, which a tablet can still give one page.
const MAX_SIZE: usize = 4_000_000;

/// One explorer. Each method takes an input, and `show` then hands the page a frame.
#[wasm_bindgen]
pub struct Session {
    app: App,
    files: Files,
    /// The document's text as the page last got it, and whether it had unsaved changes then.
    on_page: Option<(Source, bool)>,
    /// Whether the text pane shows another file than the document, such as one that could not be opened.
    pane_has_file: bool,
}

#[wasm_bindgen]
impl Session {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        std::panic::set_hook(Box::new(|panic| imports::panicked(&panic.to_string())));
        let control = Control::new(MAX_SIZE).watched_by(|control| {
            if imports::is_time_to_report() && !imports::report(&control.progress()) {
                control.set_cancelled(true);
            }
        });
        let (settings, files) = (Settings { max_size: MAX_SIZE, ..Settings::default() }, Files::default());
        Self {
            app: App::new(settings, control, Size::default(), Box::new(files.clone())),
            files,
            on_page: None,
            pane_has_file: false,
        }
    }

    /// Opens what the part of an address after `#` names, or else the picker.
    pub fn follow(&mut self, fragment: &str) {
        self.app.take(Input::Open(Opening::Picker));
        match Link::read(fragment) {
            Ok(Some(link)) => {
                if let Link::Game { origin: Origin::File(path), bytes: Some(bytes), .. } = &link {
                    self.files.put(path, bytes);
                    self.show_file(path);
                }
                let outcome = link.follow(&mut self.app);
                conclude(&mut self.app, outcome);
            }
            Ok(None) => {}
            Err(complaint) => self.tell(complaint, false),
        }
    }

    /// Opens a file that was picked or dropped.
    pub fn open(&mut self, name: &str, bytes: &[u8]) {
        self.files.put(Path::new(name), bytes);
        self.show_file(Path::new(name));
        self.app.take(Input::Open(Opening::Game(Origin::File(name.into()), Wishes::default())));
    }

    /// Takes the text of the page's text pane.
    pub fn change(&mut self, name: &str, text: &str) {
        if let Some(document) = self.document_in_pane(name) {
            let bytes = document.text().with_text(text).bytes().to_vec();
            self.app.take(Input::TextEdited { name: name.to_owned(), bytes });
        } else {
            self.files.put(Path::new(name), text.as_bytes());
            let is_open_lesson =
                self.app.course.is_some() && self.app.watched_file().is_some_and(|file| file == Path::new(name));
            self.app.take(if is_open_lesson {
                Input::FileChanged
            } else {
                Input::Open(Opening::Game(Origin::File(name.into()), Wishes::default()))
            });
            let is_opened =
                self.app.effect.is_none() && self.app.own_document().is_some_and(|open| open.text().name == name);
            if let Some(explorer) = self.app.explorer.as_mut().filter(|_| is_opened) {
                explorer.document.mark_unsaved();
            }
        }
        self.hand_over_document(true);
    }

    /// Notes that the page has downloaded the text pane's text, which counts as saving it.
    pub fn downloaded(&mut self, name: &str, text: &str) {
        let is_current = self.document_in_pane(name).is_some_and(|document| text_of(document.text().bytes()) == text);
        if let Some(explorer) = self.app.explorer.as_mut().filter(|_| is_current) {
            self.files.put(Path::new(name), explorer.document.text().bytes());
            explorer.document.mark_saved(name.into(), &explorer.game);
        }
        self.hand_over_document(true);
    }

    /// Opens the list of lessons.
    pub fn learn(&mut self) {
        self.app.take(Input::Open(Opening::Lessons));
    }

    /// Takes a key under a browser's name for it, or one character.
    pub fn press(&mut self, name: &str) {
        let key = match name {
            "ArrowUp" => Key::Up,
            "ArrowDown" => Key::Down,
            "ArrowLeft" => Key::Left,
            "ArrowRight" => Key::Right,
            "Home" => Key::Home,
            "End" => Key::End,
            "PageUp" => Key::PageUp,
            "PageDown" => Key::PageDown,
            "Tab" => Key::Tab,
            "BackTab" => Key::BackTab,
            "Enter" | "\r" => Key::Enter,
            "Escape" => Key::Esc,
            "Backspace" | "\x7f" => Key::Backspace,
            _ => return name.parse().into_iter().for_each(|sign| self.app.take(Input::Key(Key::Char(sign)))),
        };
        self.app.take(Input::Key(key));
    }

    pub fn click(&mut self, column: u16, row: u16) {
        self.app.take(Input::Click(Position::new(column, row)));
    }

    pub fn scroll(&mut self, column: u16, row: u16, is_down: bool) {
        self.app.take(Input::Scroll(Position::new(column, row), if is_down { Direction::Down } else { Direction::Up }));
    }

    pub fn paste(&mut self, text: String) {
        self.app.take(Input::Paste(text));
    }

    pub fn resize(&mut self, columns: u16, rows: u16) {
        self.app.take(Input::Resize(Size::new(columns, rows)));
    }

    /// Chooses the colours for a dark or a light page.
    pub fn theme(&mut self, is_dark: bool) {
        self.app.take(Input::Background(if is_dark { Background::Dark } else { Background::Light }));
    }

    pub fn tick(&mut self) {
        self.app.take(Input::Tick);
    }

    /// Solves a game that has just changed. The page cancels this as soon as it has another input.
    pub fn work(&mut self) {
        self.app.take(Input::Work);
    }

    pub fn tell(&mut self, text: String, is_good: bool) {
        self.app.take(Input::Notice(text, if is_good { Ink::Good } else { Ink::Bad }));
    }

    /// Does what the last input asked of the host, and hands the page the screen.
    pub fn show(&mut self) {
        self.app.control.set_cancelled(false);
        self.hand_over_document(false);
        if let Some(effect) = self.app.effect.take() {
            self.bring_about(effect);
        }
        let output = self.app.output();
        let asking = self.app.explorer.as_ref().and_then(|explorer| explorer.playhead.asking.as_ref());
        let wants_text = self.app.mode() == Mode::Typing || asking.is_some_and(Asking::wants_number);
        imports::draw(
            &ansi::encoded(&output.screen),
            output.pause.map(|pause| pause.as_secs_f64()),
            wants_text,
            output.has_work,
        );
    }

    /// Returns the document if the text pane shows it under this name.
    fn document_in_pane(&self, name: &str) -> Option<&Document> {
        self.app.own_document().filter(|document| document.text().name == name && !self.pane_has_file)
    }

    fn show_file(&mut self, path: &Path) {
        self.pane_has_file = true;
        self.files.show(path);
    }

    /// Gives the page the document's text if that has changed, so that the text pane and its download are never stale.
    fn hand_over_document(&mut self, is_echo: bool) {
        let Some(document) = self.app.own_document() else { return };
        let (text, is_unsaved) = (document.text().clone(), document.has_unsaved_changes());
        let is_known =
            |(known, was_unsaved): &(Source, bool)| known.is_same_version(&text) && *was_unsaved == is_unsaved;
        if !self.on_page.as_ref().is_some_and(is_known) {
            imports::hold_document(&text.name, &text_of(text.bytes()), text.bytes(), is_unsaved, is_echo);
            (self.on_page, self.pane_has_file) = (Some((text, is_unsaved)), false);
        }
    }

    fn bring_about(&mut self, effect: Effect) {
        match effect {
            Effect::Leave => {}
            // A page cannot close itself.
            Effect::Quit => (self.app.explorer, self.app.course, self.app.sheets) = (None, None, vec![Sheet::picker()]),
            Effect::Edit(file) if self.app.course.is_some() => {
                self.show_file(&file);
                imports::open_editor();
            }
            Effect::Edit(_) | Effect::EditCopy(_) => {
                if self.pane_has_file {
                    self.on_page = None;
                    self.hand_over_document(false);
                }
                imports::open_editor();
            }
            Effect::Fail(error) => {
                let picker = self.app.explorer.is_none().then(Sheet::picker);
                self.app.sheets =
                    picker.into_iter().chain([Sheet::mistakes("The file has mistakes", &error)]).collect();
                imports::open_editor();
            }
            Effect::Share => match link_to(&self.app) {
                Ok(Ok(fragment)) => imports::share(&fragment),
                Ok(Err(complaint)) => self.tell(complaint, false),
                Err(_) => self.tell("Cancelled.".to_owned(), false),
            },
        }
    }
}
