//! Converts the terminal events of the crossterm library to the program's own `Input` type. The rest of the program
//! then does not depend on a terminal library.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEventKind};
use ratatui::layout::{Position, Size};

use crate::explorer::actions::input::Input;
use crate::explorer::keys::{Direction, Key};

/// Converts an event to an `Input`. Returns `None` if the program does not use the event.
pub(super) fn input_of(event: Event) -> Option<Input> {
    Some(match event {
        // Windows also reports the release of a key. Without this check, every key would count twice.
        Event::Key(key) if key.kind != KeyEventKind::Release => Input::Key(key_of(key)?),
        Event::Mouse(mouse) => {
            let at = Position::new(mouse.column, mouse.row);
            match mouse.kind {
                MouseEventKind::Down(MouseButton::Left) => Input::Click(at),
                MouseEventKind::ScrollUp => Input::Scroll(at, Direction::Up),
                MouseEventKind::ScrollDown => Input::Scroll(at, Direction::Down),
                MouseEventKind::ScrollLeft => Input::Scroll(at, Direction::Left),
                MouseEventKind::ScrollRight => Input::Scroll(at, Direction::Right),
                _ => return None,
            }
        }
        Event::Resize(width, height) => Input::Resize(Size::new(width, height)),
        Event::Paste(text) => Input::Paste(text),
        _ => return None,
    })
}

fn key_of(key: KeyEvent) -> Option<Key> {
    // Many keyboards need the `AltGr` key to type `[` or `]`. That key is reported as Control and Alt together. So this
    // combination is treated like a key without modifiers.
    let is_plain = key.modifiers.contains(KeyModifiers::CONTROL) == key.modifiers.contains(KeyModifiers::ALT);
    Some(match key.code {
        KeyCode::Char(letter) if key.modifiers == KeyModifiers::CONTROL => Key::Control(letter),
        _ if !is_plain => return None,
        KeyCode::Char(character) => Key::Char(character),
        KeyCode::Up => Key::Up,
        KeyCode::Down => Key::Down,
        KeyCode::Left => Key::Left,
        KeyCode::Right => Key::Right,
        KeyCode::Home => Key::Home,
        KeyCode::End => Key::End,
        KeyCode::PageUp => Key::PageUp,
        KeyCode::PageDown => Key::PageDown,
        KeyCode::Tab => Key::Tab,
        KeyCode::BackTab => Key::BackTab,
        KeyCode::Enter => Key::Enter,
        KeyCode::Esc => Key::Esc,
        KeyCode::Backspace => Key::Backspace,
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn releases_and_focus_are_no_input_and_alt_gr_types() {
        let release = KeyEvent::new_with_kind(KeyCode::Char('n'), KeyModifiers::NONE, KeyEventKind::Release);
        assert!([Event::Key(release), Event::FocusLost, Event::FocusGained].map(input_of).iter().all(Option::is_none));
        let modified = [KeyModifiers::CONTROL | KeyModifiers::ALT, KeyModifiers::CONTROL, KeyModifiers::ALT];
        let keys = modified.map(|modifiers| key_of(KeyEvent::new(KeyCode::Char(']'), modifiers)));
        assert_eq!(keys, [Some(Key::Char(']')), Some(Key::Control(']')), None]);
        let capital = KeyEvent::new(KeyCode::Char('Ż'), modified[0] | KeyModifiers::SHIFT);
        assert_eq!(key_of(capital), Some(Key::Char('Ż')));
    }
}
