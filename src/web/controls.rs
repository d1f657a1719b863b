//! Connects the web page's keys and buttons to the *explorer*, which is the program's interactive screen. `Session` in
//! `session.rs` calls these functions.
//!
//! The comments use these terms:
//!
//! - A *pane* is one area of the explorer's screen, and a *sheet* is a pop-up window over the panes.
//! - A *prompt* is a line in which the user types text.
//! - The *key bar* is the row that lists the available keys. On a touch screen, the page shows these keys as buttons.

use serde_json::{Value, json};

use crate::explain::questions::ExpectedAnswer;
use crate::explorer::actions::input::finish_input;
use crate::explorer::actions::perform::perform;
use crate::explorer::frame::WholeView;
use crate::explorer::keys::{Action, Key, key_name};
use crate::explorer::open::OpenQuestion;
use crate::explorer::panes::key_bar;
use crate::explorer::state::{App, Mode, SheetKind, is_available};
use crate::explorer::theme::Ink;
use crate::teach::Pane;

/// The keys that do not type a character, each with the name that the page's scripts use for it.
const NAMED_KEYS: [(&str, Key); 16] = [
    ("ArrowUp", Key::Up),
    ("ArrowDown", Key::Down),
    ("ArrowLeft", Key::Left),
    ("ArrowRight", Key::Right),
    ("Home", Key::Home),
    ("End", Key::End),
    ("PageUp", Key::PageUp),
    ("PageDown", Key::PageDown),
    ("Tab", Key::Tab),
    ("BackTab", Key::BackTab),
    ("Enter", Key::Enter),
    ("\r", Key::Enter),
    ("Escape", Key::Esc),
    ("Backspace", Key::Backspace),
    ("\x7f", Key::Backspace),
    ("ClearLine", Key::Control('u')),
];

/// Converts the page's name for a key to a `Key`. `name` is a single character, or a name from `NAMED_KEYS`.
pub(super) fn key_named(name: &str) -> Option<Key> {
    NAMED_KEYS.iter().find(|named| named.0 == name).map(|named| named.1).or_else(|| name.parse().ok().map(Key::Char))
}

/// Returns the page's name for a key, or an empty string if the key has none.
fn name_of(key: Key) -> String {
    match key {
        Key::Char(character) => character.to_string(),
        _ => NAMED_KEYS.iter().find(|named| named.1 == key).map_or("", |named| named.0).to_owned(),
    }
}

/// Returns the quiz question that the user is answering, if there is one. Returns `None` if a sheet or a prompt covers
/// the question.
pub(super) fn current_question(app: &App) -> Option<&OpenQuestion> {
    app.explorer.as_ref()?.playhead.open_question.as_ref().filter(|_| app.mode() == Mode::Quiz)
}

/// Returns whether the list of games or the list of lessons is open.
///
/// The program asks the user about unsaved changes before it opens either list. So if this function returns `true`, the
/// caller can leave the game without asking again.
pub(super) fn is_list_open(app: &App) -> bool {
    app.sheets.iter().any(|sheet| matches!(sheet.kind, SheetKind::Picker(_) | SheetKind::Lessons(_)))
}

/// Returns whether the Tab key should move the keyboard focus from the explorer to the rest of the web page.
/// `is_forward` is false for Shift-Tab.
///
/// Tab normally selects the next pane. The focus leaves the explorer if there is no next pane, or if the explorer does
/// not use Tab at the moment.
pub(super) fn tab_leaves_screen(app: &App, is_forward: bool) -> bool {
    match &app.explorer {
        Some(explorer) if is_available(app, Action::NextPane) => {
            (if is_forward { explorer.panes().last() } else { explorer.panes().first() }) == Some(&explorer.pane)
        }
        // While a matrix is being edited, the prompt uses Tab to move to the next cell.
        Some(explorer) => !(app.prompt.is_some() && explorer.editing.is_some() && explorer.run.matrix().is_some()),
        None => true,
    }
}

/// Starts or ends the edit mode. If the game cannot be edited at the moment, shows the reason instead.
pub(super) fn toggle_edit_mode(app: &mut App) {
    if app.explorer.is_none() || is_list_open(app) {
        return app
            .show_notice("First choose a game to edit. To build a new one, look under “Build your own”.", Ink::New);
    }
    app.sheets.clear();
    if is_available(app, Action::EditMode) {
        let outcome = perform(app, Action::EditMode);
        finish_input(app, outcome);
    } else if app.lesson_session.is_some() {
        app.show_notice(NOT_IN_A_LESSON, Ink::New);
    } else {
        app.show_notice(
            "First answer the question, or press t to stop the questions. Then you can edit the game.",
            Ink::New,
        );
    }
}

pub(super) const NOT_IN_A_LESSON: &str =
    "You cannot edit this game during the lesson. To edit it, first leave the lesson with Esc.";

/// Returns the buttons for a touch screen, as JSON for `page/input/touch-bar.js`.
///
/// If a multiple-choice question is open, its options come first. The keys of the key bar follow.
pub(super) fn touch_buttons(app: &App, whole_views: &[(Pane, WholeView)]) -> Vec<Value> {
    let mut buttons = Vec::new();
    if let Some(question) = current_question(app)
        && let ExpectedAnswer::Options(candidates) = &question.quiz.expected
    {
        buttons.extend(candidates.iter().zip(&question.ticked).zip(1..).map(|((candidate, is_ticked), digit)| {
            json!({"key": format!("{digit}"), "sign": format!("{digit}"), "label": candidate.name.to_string(), "isTicked": is_ticked})
        }));
    }
    let button = |key, label: &str| json!({"key": name_of(key), "sign": key_name(key), "label": label.trim()});
    let entries = key_bar::entries(app, whole_views);
    // Some entries of the key bar name no key, and only tell the user to start typing. That is not possible on a touch
    // screen, which shows its keyboard only while a prompt is open. So add a button that opens a prompt.
    if entries.iter().any(|entry| entry.keys.is_empty()) && is_available(app, Action::Choose) {
        buttons.push(button(Key::Enter, "type here"));
    }
    for entry in entries {
        match entry.keys[..] {
            // In a multiple-choice question, Space ticks the selected option. Space needs no button, because the user
            // can tap an option's button directly.
            [Key::Char(' ')] if app.mode() == Mode::Quiz => {}
            [key] => buttons.push(button(key, &entry.label)),
            _ => buttons.extend(entry.keys.iter().map(|&arrow| button(arrow, ""))),
        }
    }
    buttons.extend(is_available(app, Action::Help).then(|| button(Key::Char('?'), "help")));
    buttons
}
