//! Handles typing the answer to a quiz question, pasting text, and clearing text with Ctrl-U.
//!
//! The user can type text in three places: a prompt (for example, for a file name), the answer to a question, and the
//! search filter of the *picker*, which is the list of games.

use crate::explorer::keys::Key;
use crate::explorer::open::OpenQuestion;
use crate::explorer::state::{App, Mode};
use crate::explorer::theme::Ink;

/// Returns the question that the user is answering. Returns `None` if there is no question, or if a window or a prompt
/// is open above it.
fn open_question(app: &mut App) -> Option<&mut OpenQuestion> {
    let is_quiz = app.mode() == Mode::Quiz;
    app.explorer.as_mut()?.playhead.open_question.as_mut().filter(|_| is_quiz)
}

/// Tries to use a key as part of the answer to the current question. Returns whether the key was used. `is_command` is
/// true if the key could also run a command at this moment.
pub(super) fn type_into_answer(app: &mut App, key: Key, is_command: bool) -> bool {
    match (open_question(app), key) {
        (Some(question), Key::Char(character)) => question.accept(character, is_command),
        (Some(question), Key::Backspace) => {
            question.typed.pop();
            true
        }
        _ => false,
    }
}

/// Adds pasted text to the place where the user is typing. Pasted characters are never treated as commands.
pub(super) fn paste(app: &mut App, text: &str) {
    // Line breaks and tabs become spaces, so that values such as two spreadsheet cells stay separate.
    let line = text.trim_matches(['\r', '\n', '\t']).replace("\r\n", " ").replace(['\r', '\n', '\t'], " ");
    if let Some(prompt) = &mut app.prompt {
        line.chars().for_each(|character| prompt.accept(character));
    } else if let Some(question) = open_question(app).filter(|asking| asking.wants_number()) {
        question.append(line.trim());
    } else if let Some(sheet) = app.sheets.last_mut().filter(|sheet| sheet.filter().is_some()) {
        sheet.change_filter(|picker| line.chars().for_each(|character| picker.add_to_filter(character)));
    } else {
        app.show_notice("The pasted text was not used, because nothing on this screen takes text.", Ink::New);
    }
}

/// Erases all the text in the place where the user is typing.
pub(super) fn clear_typing(app: &mut App) {
    if let Some(prompt) = &mut app.prompt {
        prompt.typed.clear();
    } else if let Some(question) = open_question(app) {
        question.typed.clear();
    } else if let Some(sheet) = app.sheets.last_mut() {
        sheet.change_filter(|picker| picker.filter.clear());
    }
}
