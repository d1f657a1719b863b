//! From the terminal's events to actions.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::{Position, Size};

use super::sheet::{Purpose, Sheet};
use super::{App, Effect, Mode};
use crate::solve::control::Limit;
use crate::tui::explorer::Explorer;
use crate::tui::frame::Target;
use crate::tui::keys::{self, Action, Direction, Jump};

impl App {
    pub fn handle(&mut self, event: &Event) {
        let outcome = match event {
            // Windows reports releases too, which would double every key.
            Event::Key(key) if key.kind != KeyEventKind::Release => self.press(*key),
            Event::Mouse(mouse) => self.point(*mouse),
            Event::Resize(width, height) => {
                self.size = Size::new(*width, *height);
                return;
            }
            Event::Paste(text) => {
                if let Some(prompt) = &mut self.prompt {
                    text.chars().for_each(|character| prompt.accept(character));
                }
                return;
            }
            _ => return,
        };
        self.conclude(outcome);
    }

    /// One step of autoplay.
    pub fn tick(&mut self) {
        if self.pause().is_some() {
            self.notice = None;
            let outcome = self.step(Jump::Next);
            self.is_autoplaying = self.explorer.as_ref().is_some_and(|explorer| !explorer.is_at_end());
            self.conclude(outcome);
        }
    }

    fn press(&mut self, key: KeyEvent) -> Result<(), Limit> {
        if keys::is_control(key, 'c') {
            self.effect = Some(Effect::Quit);
        }
        if let Some(prompt) = self.prompt.as_mut().filter(|_| keys::is_control(key, 'u')) {
            prompt.typed.clear();
        }
        if !keys::is_plain(key) {
            return Ok(());
        }
        self.notice = None;
        if self.mode() == Mode::Typing {
            return self.type_key(key.code);
        }
        let is_quiz = self.mode() == Mode::Quiz;
        if let Some(asking) = self.explorer.as_mut().and_then(|explorer| explorer.asking.as_mut()).filter(|_| is_quiz) {
            match key.code {
                KeyCode::Char(character) if asking.accept(character) => return Ok(()),
                KeyCode::Backspace => {
                    asking.typed.pop();
                    return Ok(());
                }
                _ => {}
            }
        }
        let binding = keys::bindings().find(|binding| binding.keys.contains(&key.code) && self.offers(binding.action));
        if let Some(binding) = binding {
            return self.perform(binding.action);
        }
        // A key that a page has no use for closes it, and does what it does on the panes.
        let is_page = |sheet: &Sheet| matches!(sheet.purpose, Purpose::Why | Purpose::Reading | Purpose::Strategies(_));
        let is_letter_key = matches!(key.code, KeyCode::Char(_))
            && keys::bindings()
                .any(|binding| binding.keys.contains(&key.code) && !matches!(binding.action, Action::Walk(_)));
        if is_letter_key && self.explorer.is_some() && !self.sheets.is_empty() && self.sheets.iter().all(is_page) {
            self.sheets.clear();
            return self.press(key);
        }
        self.explain_idle_key(key.code);
        Ok(())
    }

    fn point(&mut self, mouse: MouseEvent) -> Result<(), Limit> {
        let targets = self.geometry.targets_at(Position::new(mouse.column, mouse.row));
        let direction = match mouse.kind {
            _ if self.mode() == Mode::Typing => return Ok(()),
            MouseEventKind::Down(MouseButton::Left) => {
                return targets.into_iter().try_for_each(|target| self.click(target));
            }
            MouseEventKind::ScrollUp => Direction::Up,
            MouseEventKind::ScrollDown => Direction::Down,
            MouseEventKind::ScrollLeft => Direction::Left,
            MouseEventKind::ScrollRight => Direction::Right,
            _ => return Ok(()),
        };
        targets.into_iter().filter(|target| matches!(target, Target::Pane(_))).try_for_each(|pane| self.click(pane))?;
        if self.offers(Action::Walk(direction)) { self.perform(Action::Walk(direction)) } else { Ok(()) }
    }

    fn click(&mut self, target: Target) -> Result<(), Limit> {
        let mode = self.mode();
        match (target, self.sheets.last_mut(), &mut self.explorer) {
            // A second click on an option chooses it.
            (Target::Option(option), Some(sheet), _) if option == sheet.cursor && option < sheet.options.len() => {
                return self.choose();
            }
            (Target::Option(option), Some(sheet), _) if option < sheet.options.len() => sheet.cursor = option,
            (Target::Option(option), None, Some(Explorer { asking: Some(asking), .. })) => asking.tick(option),
            (_, None, Some(explorer)) if mode != Mode::Quiz => explorer.click(target),
            _ => {}
        }
        Ok(())
    }
}
