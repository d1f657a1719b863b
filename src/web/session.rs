//! Defines `Session`, the WebAssembly interface through which the web page's scripts control the explorer.
//!
//! The comments use these terms:
//!
//! - The *explorer* is the program's interactive screen. It shows how a game is solved, one step at a time.
//! - The *text pane* is a text editor on the page, in which the user edits a game's file.
//! - A *draft* is a text that describes the screen and any unsaved changes. The page uses it to restore the screen
//!   after a reload.
//! - An *effect* is something that the explorer asks the page to do, such as opening the text pane.

use ratatui::layout::{Position, Size};
use serde_json::json;
use wasm_bindgen::prelude::wasm_bindgen;

use super::controls::{
    NOT_IN_A_LESSON, current_question, is_list_open, key_named, tab_leaves_screen, toggle_edit_mode, touch_buttons,
};
use super::files::MemoryFiles;
use super::links::{Link, LinkSource, PracticePosition, ScreenDescription};
use super::navigation::{Destination, Navigation, open_file};
use super::text_pane::{TextPane, is_strategy_file};
use super::{ansi, imports};
use crate::explorer::actions::input::Input;
use crate::explorer::actions::leaving::{close_question, leave};
use crate::explorer::keys::{Action, Direction, Key, first_key};
use crate::explorer::open::OpenQuestion;
use crate::explorer::panes::screen::draw;
use crate::explorer::state::{App, Effect, Exit, Mode, OpenRequest, Settings, Sheet};
use crate::explorer::theme::{Background, Ink};
use crate::solve::Control;
use crate::teach::{Level, PracticeSession};

/// The maximum number of nodes and moves that the solver may build on the page. This needs at most about 500 MB of
/// memory, which is available even on a tablet.
const MAX_SIZE: usize = 4_000_000;

/// One running explorer. The page calls one method for each input, and then calls `show` to get the new screen.
#[wasm_bindgen]
pub struct Session {
    app: App,
    files: MemoryFiles,
    pane: TextPane,
    navigation: Navigation,
    /// Whether the page is inside an `<iframe>` that may block downloads. If so, a file is still treated as unsaved
    /// after the user has downloaded it.
    may_lose_downloads: bool,
    /// Whether there were unsaved changes when the method `show` was last called.
    had_unsaved_changes: bool,
    /// Whether the user answered a quiz question with the latest tap. If so, the screen shows feedback about that
    /// answer.
    has_tap_answered: bool,
}

#[wasm_bindgen]
impl Session {
    /// Creates an explorer that shows the list of games.
    #[wasm_bindgen(constructor)]
    pub fn new(may_lose_downloads: bool) -> Self {
        std::panic::set_hook(Box::new(|panic| imports::panicked(&panic.to_string())));
        let control = Control::new(MAX_SIZE).watched_by(|control| {
            if imports::is_time_to_report() && !imports::report(&control.progress()) {
                control.set_cancelled(true);
            }
        });
        let (settings, files) = (Settings { max_size: MAX_SIZE, ..Settings::default() }, MemoryFiles::default());
        let mut app = App::new(settings, control, Size::default(), Box::new(files.clone()));
        app.handle_input(Input::Open(OpenRequest::Picker));
        Self {
            app,
            pane: TextPane::new(files.clone()),
            files,
            navigation: Navigation::default(),
            may_lose_downloads,
            had_unsaved_changes: false,
            has_tap_answered: false,
        }
    }

    /// Opens what a link describes. `fragment` is the part of the browser's new address after `#`.
    pub fn follow(&mut self, fragment: &str) {
        self.go_to_address(fragment, LinkSource::Link);
    }

    /// Restores a screen from its draft, after a reload or after the browser's Back or Forward.
    pub fn restore(&mut self, draft: &str) {
        self.go_to_address(draft, LinkSource::Draft);
    }

    /// Opens a file that the user picked or dropped. If that would lose unsaved changes, the explorer asks first.
    pub fn open(&mut self, name: String, bytes: Vec<u8>) {
        if is_strategy_file(&self.app, &name, &bytes) {
            self.open_without_asking(&name, bytes);
        } else {
            self.navigation.request_navigation(&mut self.app, Destination::File { name, bytes });
        }
    }

    /// Opens a file without asking about unsaved changes. The page starts a new web worker to open a large file, and
    /// calls this method in that worker.
    #[wasm_bindgen(js_name = openWithoutAsking)]
    pub fn open_without_asking(&mut self, name: &str, bytes: Vec<u8>) {
        open_file(&mut self.app, &self.files, &mut self.pane, name, bytes);
    }

    /// Opens the list of lessons.
    pub fn learn(&mut self) {
        self.navigation.request_navigation(&mut self.app, Destination::Lessons);
    }

    /// Starts a practice session with the given seed.
    pub fn practise(&mut self, seed: u32) {
        let practice = PracticeSession::new(seed.into(), 0, Level::Matrix);
        self.navigation.request_navigation(
            &mut self.app,
            Destination::Link(Link::Practice(PracticePosition { practice, page: 0, answers: String::new() })),
        );
    }

    /// Opens the list of games.
    #[wasm_bindgen(js_name = chooseGame)]
    pub fn choose_game(&mut self) {
        self.close_prompt();
        close_question(&mut self.app);
        if is_list_open(&self.app) {
            self.app.sheets = vec![Sheet::picker()];
            self.pane.prefer_open_text(&self.app);
            self.app.show_notice("Choose a game from this list.", Ink::New);
        } else {
            leave(&mut self.app, Exit::ToPicker);
        }
    }

    #[wasm_bindgen(js_name = toggleEditMode)]
    pub fn toggle_edit_mode(&mut self) {
        self.close_prompt();
        toggle_edit_mode(&mut self.app);
    }

    /// Opens the text pane. If there is no text to edit, shows the reason instead.
    #[wasm_bindgen(js_name = editText)]
    pub fn edit_text(&mut self) {
        self.close_prompt();
        self.show_open_text();
        if self.pane.unopened().is_some() || !(self.pane.is_empty() || is_list_open(&self.app)) {
            imports::open_editor();
        } else if self.app.lesson_session.is_some() && !is_list_open(&self.app) {
            self.app.show_notice(NOT_IN_A_LESSON, Ink::New);
        } else {
            self.app.show_notice("First choose a game or open a file. Then you can edit its text.", Ink::New);
        }
    }

    /// Sends the page a link to what is on screen. If no link can be made, shows the reason instead.
    pub fn share(&mut self) {
        self.show_open_text();
        // The link includes the current step. If the user has just edited the game, that step is known only after the
        // changed game has been solved. So solve the game first. If there is still work after that, the solving was
        // cancelled.
        if self.app.has_work() {
            self.app.handle_input(Input::Work);
        }
        let link = if self.app.has_work() {
            Err("Cancelled.")
        } else if self.pane.has_mistakes(&self.app) {
            Err("No link was made, because the text has mistakes. Correct them first.")
        } else {
            ScreenDescription::from_app(&self.app, &self.files, self.pane.unopened())
                .link(&mut self.navigation.compression_cache)
        };
        match link {
            Ok(fragment) => imports::share(&fragment),
            Err(reason) => self.app.show_notice(reason, Ink::Bad),
        }
    }

    /// Handles a change that the user typed in the text pane. `text` is the pane's whole text.
    pub fn change(&mut self, name: &str, text: &str) {
        if self.pane.change(&mut self.app, name, text) {
            self.navigation.start_new_entry();
        }
    }

    /// Marks the text pane's file as saved, after the page has downloaded it. Does nothing if the browser may have
    /// blocked the download (see `may_lose_downloads`).
    pub fn downloaded(&mut self, name: &str, text: &str) {
        if !self.may_lose_downloads {
            self.pane.mark_saved(&mut self.app, name, text);
            self.navigation.stay_in_entry();
        }
    }

    /// Handles a key press. `name` is the page's name for the key, or a single character.
    ///
    /// `latin` is used with non-Latin keyboard layouts. It is the letter that the same key has on a US keyboard.
    /// Commands use that letter, so they work with every layout. Typed text uses `name`.
    pub fn press(&mut self, name: &str, latin: Option<char>) {
        let command = latin.filter(|_| self.app.mode() != Mode::Typing).map(Key::Char);
        let Some(key) = command.or_else(|| key_named(name)) else { return };
        if matches!(key, Key::Tab | Key::BackTab) && tab_leaves_screen(&self.app, key == Key::Tab) {
            imports::leave_screen(key == Key::Tab);
        }
        // If a file failed to open and no other game is open, the explorer cannot handle the key that opens the editor.
        // Handle that key here, so that the user can correct the file in the text pane.
        //
        // The last condition checks that the user is not searching in a list. During a search, the key is a letter of
        // the search text.
        if Some(key) == first_key(Action::OpenEditor)
            && self.app.explorer.is_none()
            && self.pane.unopened().is_some()
            && self.app.sheets.last().and_then(Sheet::filter).is_none()
        {
            return self.edit_text();
        }
        self.app.handle_input(Input::Key(key));
    }

    /// Handles a click or a tap on the screen. `is_repeat` is true for the second tap of a double tap.
    pub fn click(&mut self, column: u16, row: u16, is_repeat: bool) {
        self.handle_tap(Input::Click(Position::new(column, row)), is_repeat);
    }

    /// Handles a tap on one of the buttons that replace the keyboard on a touch screen. `name` is the name of the
    /// button's key.
    pub fn tap(&mut self, name: &str, is_repeat: bool) {
        if let Some(key) = key_named(name) {
            self.handle_tap(Input::Key(key), is_repeat);
        }
    }

    /// Handles one step of the mouse wheel or of a swipe. `arrow` is the name of the arrow key for its direction.
    pub fn scroll(&mut self, column: u16, row: u16, arrow: &str) {
        let direction = match key_named(arrow) {
            Some(Key::Up) => Direction::Up,
            Some(Key::Left) => Direction::Left,
            Some(Key::Right) => Direction::Right,
            _ => Direction::Down,
        };
        self.app.handle_input(Input::Scroll(Position::new(column, row), direction));
    }

    pub fn paste(&mut self, text: String) {
        self.app.handle_input(Input::Paste(text));
    }

    pub fn resize(&mut self, columns: u16, rows: u16) {
        self.app.handle_input(Input::Resize(Size::new(columns, rows)));
    }

    /// Chooses the colours for a dark or a light page.
    pub fn theme(&mut self, is_dark: bool) {
        self.app.handle_input(Input::Background(if is_dark { Background::Dark } else { Background::Light }));
    }

    /// Advances the explorer by one step. The page calls this regularly while autoplay is on.
    pub fn tick(&mut self) {
        self.app.handle_input(Input::Tick);
    }

    /// Solves a game that has just been changed. The page cancels this work as soon as another input arrives.
    pub fn work(&mut self) {
        self.app.handle_input(Input::Work);
    }

    /// Shows a message from the page on the explorer's screen, as a success or as an error.
    pub fn tell(&mut self, text: String, is_good: bool) {
        self.app.handle_input(Input::Notice(text, if is_good { Ink::Good } else { Ink::Bad }));
    }

    /// Updates the page after an input. First performs the explorer's effects. Then sends the page the text pane's
    /// file, the new URL fragment and the screen.
    pub fn show(&mut self) {
        let mut opens_editor = false;
        while let Some(effect) = self.app.effect.take() {
            opens_editor |= matches!(effect, Effect::Edit(_) | Effect::EditCopy(_) | Effect::Fail(_));
            self.apply_effect(effect);
        }
        self.app.control.set_cancelled(false);
        if self.files.take_has_saved() {
            // Saving may rename the game. It is still the same game, so it keeps its entry in the browser's history.
            self.navigation.stay_in_entry();
            if let Some(explorer) =
                self.app.explorer.as_mut().filter(|_| self.may_lose_downloads && self.had_unsaved_changes)
            {
                explorer.document.mark_unsaved();
            }
        }
        self.pane.update(&mut self.app);
        if opens_editor {
            imports::open_editor();
        }
        self.had_unsaved_changes = self.app.has_unsaved_changes();
        self.navigation
            .send_to_page(&self.app, &ScreenDescription::from_app(&self.app, &self.files, self.pane.unopened()));
        self.draw();
    }

    /// Sends the screen to the page, together with a JSON object of the type `FrameDetails` (see `page/messages.d.ts`).
    fn draw(&self) {
        let (app, drawn) = (&self.app, draw(&self.app));
        let wants = match app.mode() {
            Mode::Typing => "text",
            _ if current_question(app).is_some_and(OpenQuestion::wants_number) => "number",
            _ if app.sheets.last().and_then(Sheet::filter).is_some() => "filter",
            _ => "keys",
        };
        let details = json!({
            "pause": app.autoplay_pause().map(|pause| pause.as_secs_f64()),
            "wants": wants,
            "hasWork": app.has_work(),
            "isUnsaved": self.had_unsaved_changes,
            "buttons": touch_buttons(app, &drawn.whole_views),
        });
        imports::draw(&ansi::encode_screen(&drawn.buffer), &details.to_string());
    }

    /// Makes the text pane show the file of the open game or lesson.
    ///
    /// The pane may be showing another file, which failed to open. It keeps that file if the file has unsaved changes,
    /// or if its mistakes are still on screen.
    fn show_open_text(&mut self) {
        self.pane.prefer_open_text(&self.app);
        self.pane.update(&mut self.app);
    }

    fn close_prompt(&mut self) {
        (self.app.prompt, self.app.notice) = (None, None);
    }

    /// Parses a link or a draft and navigates to it. If it is invalid, shows the error and stays on the current screen.
    fn go_to_address(&mut self, fragment: &str, link_source: LinkSource) {
        match Link::read(fragment, link_source) {
            Ok(link) => self.navigation.request_navigation(&mut self.app, Destination::Address(link)),
            Err(error_message) => {
                self.navigation.stay_in_entry();
                self.app.show_notice(error_message, Ink::Bad);
            }
        }
    }

    /// Passes a tap to the explorer. The second tap of a double tap is ignored if the first tap answered a quiz
    /// question.
    fn handle_tap(&mut self, input: Input, is_repeat: bool) {
        // If the first tap answered a question, the screen shows feedback about the answer. The second tap would close
        // that feedback before the user has read it.
        if is_repeat && self.has_tap_answered {
            return;
        }
        let hint_state = |app: &App| Some(app.explorer.as_ref()?.playhead.open_question.as_ref()?.hint.is_some());
        let before = hint_state(&self.app);
        self.app.handle_input(input);
        self.has_tap_answered = before.is_some() && hint_state(&self.app) != before;
    }

    /// Performs one effect.
    fn apply_effect(&mut self, effect: Effect) {
        match effect {
            // A page cannot close itself, so it returns to the list of games.
            Effect::Quit => {
                self.pane.discard();
                (self.app.explorer, self.app.lesson_session, self.app.sheets) = (None, None, vec![Sheet::picker()]);
            }
            Effect::Leave => self.navigation.open_destination(&mut self.app, &self.files, &mut self.pane),
            Effect::Edit(_) | Effect::EditCopy(_) => self.pane.prefer_open_text(&self.app),
            Effect::Fail(error) => {
                // Show the mistakes, and put the list of games behind them if no game is open. Leave the list out if
                // there are unsaved changes. The list opens a game without a warning, so the user could lose those
                // changes.
                let picker = (self.app.explorer.is_none() && !self.app.has_unsaved_changes()).then(Sheet::picker);
                self.app.sheets =
                    picker.into_iter().chain([Sheet::mistakes("The file has mistakes", &error)]).collect();
            }
            Effect::Share => self.share(),
        }
    }
}
