//! The entry point for all input. The host (the terminal or the web page) passes each event to `App::handle_input`.
//!
//! If the user is entering text, a key press is added to that text. Otherwise the key is looked up in the key table,
//! and `perform.rs` carries out its action.
//!
//! A *sheet* is a window with a page or a menu. A *prompt* is a line where the user types text. A *notice* is a short
//! message to the user.

use ratatui::layout::{Position, Size};

use super::changes::{reload_if_changed, take_edited_text};
use super::editing::type_into_game;
use super::files::open_game;
use super::leaving::leave;
use super::lessons::{check_goal, keep_score, resume, show_lesson_page};
use super::own_lessons::{open_own_lesson, reload_lesson};
use super::perform::{autoplay_step, confirm, explain_unavailable_key, perform};
use super::prompts::type_key;
use super::sheets::type_into_filter;
use super::typing::{clear_typing, paste, type_into_answer};
use crate::explorer::frame::ClickTarget;
use crate::explorer::host::Origin;
use crate::explorer::keys::{self, Action, Direction, Key};
use crate::explorer::limits::limit_message;
use crate::explorer::open::{Explorer, Playhead, click, do_pending_work, find_worst_cases, update_browsed_product};
use crate::explorer::panes::screen::draw;
use crate::explorer::state::{App, Effect, Exit, LessonSession, Mode, OpenRequest, Sheet, SheetKind, is_available};
use crate::explorer::theme::{Background, Ink};
use crate::solve::Limit;

/// An event that the host sends to the explorer.
#[derive(Clone, Debug)]
pub(crate) enum Input {
    Open(OpenRequest),
    Key(Key),
    Click(Position),
    Scroll(Position, Direction),
    Paste(String),
    Resize(Size),
    /// The host has learned whether its background is dark or light, or the background has changed.
    Background(Background),
    /// A timer has expired, so autoplay (which shows the solver's steps automatically) should continue.
    Tick,
    /// No input is waiting, so there is time to solve a game that the user has changed. The host cancels this work when
    /// an input arrives.
    Work,
    /// A watched file may have changed on disk.
    FileChanged,
    /// The user has saved the game's text in an external editor. The field `name` says which game the text belongs to.
    TextEdited {
        name: String,
        bytes: Vec<u8>,
    },
    /// A message that the host wants to show to the user, with its colour.
    Notice(String, Ink),
}

/// Opens a game, a lesson or a menu. Shows the list of games if nothing else is open afterwards.
fn open_request(app: &mut App, request: OpenRequest) -> Result<(), Limit> {
    (app.prompt, app.notice) = (None, None);
    let opened = match request {
        OpenRequest::Picker => Ok(()),
        OpenRequest::Lessons => {
            app.sheets = vec![Sheet::picker(), Sheet::lessons(&*app.host)];
            Ok(())
        }
        OpenRequest::Lesson(lesson) => resume(app, LessonSession::lesson(lesson)),
        OpenRequest::OwnLesson(path) => open_own_lesson(app, &path),
        OpenRequest::Practice(practice) => show_lesson_page(app, LessonSession::practice(practice, &app.control)?),
        OpenRequest::Game(origin, settings) => open_game(app, origin, settings),
    };
    if app.explorer.is_none() && app.sheets.is_empty() && app.effect.is_none() {
        app.sheets.push(Sheet::picker());
    }
    opened
}

/// Does the work that follows an input. Records the lesson's score, and updates the data that depends on the selection.
/// If `outcome` is an error, tells the user that the work was cancelled or was too large.
pub(crate) fn finish_input(app: &mut App, outcome: Result<(), Limit>) {
    keep_score(app);
    let browsed = app
        .explorer
        .as_mut()
        .map_or(Ok(()), |explorer| update_browsed_product(explorer).and_then(|()| find_worst_cases(explorer)));
    match outcome.and(browsed) {
        Ok(()) => return,
        Err(Limit::Cancelled) => app.show_notice("Cancelled.", Ink::New),
        Err(limit) => {
            app.show_notice(format!("The program cannot work that out: {}.", limit_message(&limit)), Ink::Bad);
        }
    }
    app.autoplay.is_on = false;
}

/// Solves a game that has just changed, and then reports the effect of the change.
fn solve_changed_game(app: &mut App) {
    // `do_pending_work` fails if the host has cancelled it to handle another input. Show no message in that case,
    // because the next call of this function continues the work.
    let Some(Ok(mut report)) = app.explorer.as_mut().map(do_pending_work) else { return };
    if let Some(report) = &mut report {
        if let Some(objection) = check_goal(app) {
            *report = format!("{report} {objection}");
        }
        if let Some(editing) = app.explorer.as_mut().and_then(|explorer| explorer.editing.as_mut()) {
            editing.report.clone_from(report);
        }
    }
    // While a prompt is open, keep the current notice. It may describe a mistake in the typed text, which is more
    // important than this report.
    let report = report.filter(|_| app.prompt.is_none());
    let notice = report.map(|report| (report, Ink::New)).or(app.notice.take());
    finish_input(app, Ok(()));
    app.notice = notice;
}

impl App {
    /// Handles one event from the host.
    pub fn handle_input(&mut self, input: Input) {
        let outcome = match input {
            Input::Open(request) => open_request(self, request),
            Input::Key(key) => {
                let key = self.keyboard.translate(key, self.prompt.is_some());
                press_key(self, key)
            }
            Input::Scroll(..) if self.mode() == Mode::Typing => Ok(()),
            Input::Click(at) => draw(self).targets_at(at).into_iter().try_for_each(|target| click_on(self, target)),
            Input::Scroll(at, direction) => scroll(self, at, direction),
            Input::Tick if self.autoplay_pause().is_some() => autoplay_step(self),
            Input::Tick => return,
            Input::Work => return solve_changed_game(self),
            Input::FileChanged => match self.watched_file() {
                Some(file) if self.lesson_session.is_some() => reload_lesson(self, &file),
                Some(file) => reload_if_changed(self, &Origin::File(file)),
                None => Ok(()),
            },
            Input::TextEdited { name, bytes } => take_edited_text(self, &name, bytes),
            Input::Resize(size) => return self.size = size,
            Input::Background(background) => return self.settings.background = Some(background),
            Input::Paste(text) => return paste(self, &text),
            Input::Notice(text, ink) => return self.show_notice(text, ink),
        };
        finish_input(self, outcome);
    }
}

/// Handles a key press.
fn press_key(app: &mut App, key: Key) -> Result<(), Limit> {
    let has_unsaved_changes = app.has_unsaved_changes();
    match key {
        // Some terminals send Ctrl-H for Backspace.
        Key::Control('h') => return press_key(app, Key::Backspace),
        Key::Control('c') if has_unsaved_changes => {
            app.prompt = None;
            leave(app, Exit::Quit);
        }
        Key::Control('c') => app.effect = Some(Effect::Quit),
        Key::Control('u') => clear_typing(app),
        _ => {}
    }
    if matches!(key, Key::Control(_)) {
        return Ok(());
    }
    app.notice = None;
    if app.mode() == Mode::Typing {
        return type_key(app, key);
    }
    if type_into_filter(app, key) {
        return Ok(());
    }
    let binding = keys::bindings().find(|binding| binding.keys.contains(&key) && is_available(app, binding.action));
    if type_into_answer(app, key, binding.is_some()) {
        return Ok(());
    }
    if let Some(binding) = binding {
        return perform(app, binding.action);
    }
    if let Key::Char(character) = key
        && type_into_game(app, character)?
    {
        return Ok(());
    }
    // At this point, nothing has used the key. A sheet may be the reason, because it covers the game. If all the open
    // sheets are only pages to read, close them and handle the key again. Do this only for a character that is a
    // command, or for a digit that answers an open question.
    let is_page = |sheet: &Sheet| {
        matches!(
            sheet.kind,
            SheetKind::Why | SheetKind::Reading(_) | SheetKind::Strategies(_) | SheetKind::Comparison(_)
        )
    };
    let is_letter_key = matches!(key, Key::Char(_))
        && keys::bindings().any(|binding| binding.keys.contains(&key) && !matches!(binding.action, Action::Walk(_)));
    let is_answer = matches!(key, Key::Char('0'..='9'))
        && app.explorer.as_ref().is_some_and(|explorer| explorer.playhead.open_question.is_some());
    if (is_letter_key || is_answer)
        && app.explorer.is_some()
        && !app.sheets.is_empty()
        && app.sheets.iter().all(is_page)
    {
        app.sheets.clear();
        return press_key(app, key);
    }
    explain_unavailable_key(app, key);
    Ok(())
}

/// Handles the mouse wheel. Focuses the pane under the pointer, and then acts as an arrow key.
fn scroll(app: &mut App, at: Position, direction: Direction) -> Result<(), Limit> {
    draw(app)
        .targets_at(at)
        .into_iter()
        .filter(|target| matches!(target, ClickTarget::Pane(_)))
        .try_for_each(|pane| click_on(app, pane))?;
    if is_available(app, Action::Walk(direction)) { perform(app, Action::Walk(direction)) } else { Ok(()) }
}

fn click_on(app: &mut App, target: ClickTarget) -> Result<(), Limit> {
    let mode = app.mode();
    match (target, app.sheets.last_mut(), &mut app.explorer) {
        (ClickTarget::Key(key), ..) => return press_key(app, key),
        (ClickTarget::KeyInHelp(key), ..) => {
            app.sheets.pop();
            return press_key(app, key);
        }
        _ if mode == Mode::Typing => {}
        // A second click on an option chooses it.
        (ClickTarget::Option(option), Some(sheet), _) if option == sheet.cursor && option < sheet.options.len() => {
            return confirm(app);
        }
        (ClickTarget::Option(option), Some(sheet), _) if option < sheet.options.len() => sheet.cursor = option,
        (
            ClickTarget::Option(option),
            None,
            Some(Explorer { playhead: Playhead { open_question: Some(question), .. }, .. }),
        ) => {
            question.tick(option);
        }
        (_, None, Some(explorer)) if mode != Mode::Quiz => click(explorer, target),
        _ => {}
    }
    Ok(())
}
