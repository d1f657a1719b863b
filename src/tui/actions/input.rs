//! From the events of the terminal, the clock and the file to actions.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::{Position, Size};

use super::files::{broken, mention_warnings, open_game, read_game};
use super::lessons::turn_to;
use super::perform::{confirm, explain_idle_key, perform, take_jump};
use super::prompts::type_key;
use crate::formats::origin::Origin;
use crate::game::text::printable;
use crate::solve::control::Limit;
use crate::tui::explorer::browsing::browse;
use crate::tui::explorer::changes::reload;
use crate::tui::explorer::open_game::Explorer;
use crate::tui::explorer::playhead::Playhead;
use crate::tui::explorer::walking::click;
use crate::tui::frame::Target;
use crate::tui::keys::{self, Action, Direction, Jump};
use crate::tui::limits::with_mend;
use crate::tui::panes::screen::draw;
use crate::tui::state::app::{App, Effect, Mode};
use crate::tui::state::course::Unit;
use crate::tui::state::offers::offers;
use crate::tui::state::settings::Opening;
use crate::tui::state::sheet::{Purpose, Sheet};
use crate::tui::theme::Ink;

pub(crate) fn begin(app: &mut App, opening: Opening) {
    let opened = match opening {
        Opening::Picker => Ok(()),
        Opening::Lessons => {
            app.sheets = vec![Sheet::picker(), Sheet::lessons(None, &app.progress)];
            Ok(())
        }
        Opening::Lesson(lesson) => turn_to(app, Unit::Lesson(lesson), 0),
        Opening::Practice { seed, number } => turn_to(app, Unit::Exercise { seed, number }, 0),
        Opening::Game(origin, wishes) => open_game(app, origin, wishes),
    };
    if app.explorer.is_none() && app.sheets.is_empty() && app.effect.is_none() {
        app.sheets.push(Sheet::picker());
    }
    conclude(app, opened);
}

/// Ends the handling of an input: reports work that stopped, and updates what depends on the selection.
pub(crate) fn conclude(app: &mut App, outcome: Result<(), Limit>) {
    let browsed = app.explorer.as_mut().map_or(Ok(()), browse);
    match outcome.and(browsed) {
        Ok(()) => return,
        Err(Limit::Cancelled) => app.tell("Cancelled.", Ink::New),
        Err(limit) => app.tell(format!("That cannot be worked out: {}.", with_mend(&limit)), Ink::Bad),
    }
    app.autoplay.is_on = false;
}

/// Takes up the file as it has been saved. A broken save leaves the last good game under its mistakes.
pub(crate) fn reload_file(app: &mut App) {
    let Some(origin) = app.watched_file().map(Origin::File) else { return };
    let wishes = app.explorer.as_ref().map(|explorer| explorer.edits.wishes.clone()).unwrap_or_default();
    let outcome = read_game(app, &origin, wishes).and_then(|reading| {
        // What is open was worked out on the old game.
        (app.sheets, app.prompt, app.notice) = Default::default();
        match reading {
            Ok(reading) => {
                let has_changes = app.explorer.as_ref().is_some_and(|explorer| explorer.edits.has_unsaved_numbers());
                let hint = if has_changes { " Press u to get back the numbers that you changed here." } else { "" };
                let is_own_save =
                    app.explorer.as_mut().is_some_and(|explorer| std::mem::take(&mut explorer.edits.is_just_saved));
                let verb = if is_own_save { "Wrote" } else { "Reloaded" };
                app.tell(format!("{verb} {}.{hint}", printable(&origin.name())), Ink::New);
                mention_warnings(app, &reading);
                app.explorer.as_mut().map_or(Ok(()), |explorer| reload(explorer, reading.game))
            }
            Err(error) => {
                app.sheets.push(broken(&error));
                Ok(())
            }
        }
    });
    conclude(app, outcome);
}

pub(crate) fn handle(app: &mut App, event: &Event) {
    let outcome = match event {
        // Windows reports releases too, which would double every key.
        Event::Key(key) if key.kind != KeyEventKind::Release => press(app, *key),
        Event::Mouse(mouse) => point(app, *mouse),
        Event::Resize(width, height) => {
            app.size = Size::new(*width, *height);
            return;
        }
        Event::Paste(text) => {
            if let Some(prompt) = &mut app.prompt {
                text.chars().for_each(|character| prompt.accept(character));
            }
            return;
        }
        _ => return,
    };
    conclude(app, outcome);
}

/// One step of autoplay.
pub(crate) fn autoplay_step(app: &mut App) {
    if app.pause().is_some() {
        app.notice = None;
        let outcome = take_jump(app, Jump::Next);
        app.autoplay.is_on = app.explorer.as_ref().is_some_and(|explorer| !explorer.is_at_end());
        conclude(app, outcome);
    }
}

fn press(app: &mut App, key: KeyEvent) -> Result<(), Limit> {
    let key = if keys::is_control(key, 'h') { KeyCode::Backspace.into() } else { key };
    if keys::is_control(key, 'c') {
        app.effect = Some(Effect::Quit);
    }
    if let Some(prompt) = app.prompt.as_mut().filter(|_| keys::is_control(key, 'u')) {
        prompt.typed.clear();
    }
    if !keys::is_plain(key) {
        return Ok(());
    }
    app.notice = None;
    if app.mode() == Mode::Typing {
        return type_key(app, key.code);
    }
    let is_quiz = app.mode() == Mode::Quiz;
    if let Some(asking) =
        app.explorer.as_mut().and_then(|explorer| explorer.playhead.asking.as_mut()).filter(|_| is_quiz)
    {
        match key.code {
            KeyCode::Char(character) if asking.accept(character) => return Ok(()),
            KeyCode::Backspace => {
                asking.typed.pop();
                return Ok(());
            }
            _ => {}
        }
    }
    let binding = keys::bindings().find(|binding| binding.keys.contains(&key.code) && offers(app, binding.action));
    if let Some(binding) = binding {
        return perform(app, binding.action);
    }
    // A key that a page has no use for closes it, and does what it does on the panes.
    let is_page = |sheet: &Sheet| matches!(sheet.purpose, Purpose::Why | Purpose::Reading | Purpose::Strategies(_));
    let is_letter_key = matches!(key.code, KeyCode::Char(_))
        && keys::bindings()
            .any(|binding| binding.keys.contains(&key.code) && !matches!(binding.action, Action::Walk(_)));
    if is_letter_key && app.explorer.is_some() && !app.sheets.is_empty() && app.sheets.iter().all(is_page) {
        app.sheets.clear();
        return press(app, key);
    }
    explain_idle_key(app, key.code);
    Ok(())
}

fn point(app: &mut App, mouse: MouseEvent) -> Result<(), Limit> {
    let targets = draw(app).targets_at(Position::new(mouse.column, mouse.row));
    let direction = match mouse.kind {
        _ if app.mode() == Mode::Typing => return Ok(()),
        MouseEventKind::Down(MouseButton::Left) => {
            return targets.into_iter().try_for_each(|target| click_on(app, target));
        }
        MouseEventKind::ScrollUp => Direction::Up,
        MouseEventKind::ScrollDown => Direction::Down,
        MouseEventKind::ScrollLeft => Direction::Left,
        MouseEventKind::ScrollRight => Direction::Right,
        _ => return Ok(()),
    };
    targets.into_iter().filter(|target| matches!(target, Target::Pane(_))).try_for_each(|pane| click_on(app, pane))?;
    if offers(app, Action::Walk(direction)) { perform(app, Action::Walk(direction)) } else { Ok(()) }
}

fn click_on(app: &mut App, target: Target) -> Result<(), Limit> {
    let mode = app.mode();
    match (target, app.sheets.last_mut(), &mut app.explorer) {
        // A second click on an option chooses it.
        (Target::Option(option), Some(sheet), _) if option == sheet.cursor && option < sheet.options.len() => {
            return confirm(app);
        }
        (Target::Option(option), Some(sheet), _) if option < sheet.options.len() => sheet.cursor = option,
        (Target::Option(option), None, Some(Explorer { playhead: Playhead { asking: Some(asking), .. }, .. })) => {
            asking.tick(option);
        }
        (_, None, Some(explorer)) if mode != Mode::Quiz => click(explorer, target),
        _ => {}
    }
    Ok(())
}
