//! Handles leaving the open game or lesson, including quitting the program.
//!
//! The function `leave` asks the user first if leaving would lose unsaved changes, or the score of a practice session.
//! Ctrl-C calls that function only if there are unsaved changes, and otherwise quits at once.

use crate::explain::prose::Page;
use crate::explorer::state::{App, Effect, Exit, LessonSession, Sheet, SheetKind};
use crate::explorer::theme::Ink;

/// Closes the window that asks the user to confirm leaving. Returns whether that window was open.
pub(crate) fn close_question(app: &mut App) -> bool {
    app.sheets.pop_if(|sheet| matches!(sheet.kind, SheetKind::Leave(_) | SheetKind::Summary(_))).is_some()
}

/// Returns the window that asks the user to confirm leaving. Returns `None` if no confirmation is needed.
fn question(app: &App, exit: Exit) -> Option<Sheet> {
    if let Some(page) = app.lesson_session.as_ref().and_then(LessonSession::summary) {
        return Some(Sheet::summary(page, exit));
    }
    let (title, stay, go) = if app.has_unsaved_changes() {
        let stay = if app.host.has_unsaved_file() {
            "Stay here (then choose Download in the text pane)"
        } else {
            "Stay here (then press S to save)"
        };
        let go = match exit {
            Exit::Quit => "Quit without saving (q)",
            Exit::ToPicker => "Choose another game anyway",
            Exit::FromLesson | Exit::ByHost => "Leave without saving",
        };
        ("Your changes are not saved", stay, go)
    } else if exit == Exit::FromLesson {
        ("Leave the lesson?", "Stay", "Leave, and explore this game freely")
    } else {
        return None;
    };
    Some(Sheet::new(Page::titled(title), vec![stay.to_owned(), go.to_owned()], SheetKind::Leave(exit)))
}

/// Leaves the game or lesson, or first asks the user to confirm. If the user is already being asked, a second call
/// confirms. For example, pressing `q` twice quits without saving.
pub(crate) fn leave(app: &mut App, exit: Exit) {
    let question = if close_question(app) { None } else { question(app, exit) };
    match (question, exit) {
        (Some(question), _) => app.sheets.push(question),
        (None, Exit::Quit) => app.effect = Some(Effect::Quit),
        (None, Exit::ByHost) => app.effect = Some(Effect::Leave),
        (None, Exit::ToPicker) => app.sheets.push(Sheet::picker()),
        (None, Exit::FromLesson) => {
            (app.lesson_session, app.sheets) = Default::default();
            // Remove the highlighted moves and the worked solution of the lesson's last question.
            if let Some(explorer) = &mut app.explorer {
                explorer.question_history.clear();
                explorer.playhead.go_to(explorer.playhead.step);
            }
            app.show_notice("You have left the lesson and can explore freely. Press o for the lessons.", Ink::New);
        }
    }
}
