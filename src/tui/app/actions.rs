//! Which actions work right now, and what each does.

use crossterm::event::KeyCode;

use super::sheet::{Purpose, Sheet};
use super::{App, Effect, Mode, PAUSES};
use crate::game::Game;
use crate::solve::arena::method::Method;
use crate::solve::control::Limit;
use crate::tui::explorer::{Explorer, Selection};
use crate::tui::keys::{self, Action, Direction, Jump};
use crate::tui::theme::Ink;

impl App {
    pub fn offers(&self, action: Action) -> bool {
        let mode = self.mode();
        match (action, self.sheets.last(), &self.explorer) {
            _ if mode == Mode::Typing => matches!(action, Action::Choose | Action::Back),
            (Action::Quit | Action::Help | Action::Glossary, ..) => true,
            (Action::Edit, sheet, Some(explorer)) => {
                explorer.origin.path().is_some()
                    && sheet.map_or(mode == Mode::Exploring, |sheet| matches!(sheet.purpose, Purpose::Broken))
            }
            (Action::Back, Some(_), explorer) => explorer.is_some() || self.sheets.len() > 1,
            (_, Some(sheet), _) => sheet.offers(action),
            (_, None, Some(explorer)) => offers_on_board(explorer, mode, action, self),
            (_, None, None) => false,
        }
    }

    /// Says what a key needs, where it is bound but cannot work yet.
    pub(super) fn explain_idle_key(&mut self, key: KeyCode) {
        let action = keys::bindings().find(|binding| binding.keys.contains(&key)).map(|binding| binding.action);
        let is_matrix = self.explorer.as_ref().is_some_and(|explorer| matches!(explorer.game, Game::Matrix(_)));
        let hint = match action.filter(|_| self.mode() == Mode::Exploring) {
            Some(Action::Pin | Action::ChangeCost) if is_matrix => "Select a cell first, with the arrow keys.",
            Some(Action::Pin) => "Select a move first: ↑ and ↓ go through the selected node's moves.",
            Some(Action::ChangeCost) => {
                "Select a move that has numbers first: ↑ and ↓ go through the selected node's moves."
            }
            Some(Action::Edit) => "This game has no file of its own. Press S to save a copy, and then edit that.",
            _ => return,
        };
        self.tell(hint, Ink::New);
    }

    pub(super) fn perform(&mut self, action: Action) -> Result<(), Limit> {
        match action {
            Action::Quit | Action::Open => self.leave_game(action),
            Action::Edit => self.effect = self.watched_file().map(Effect::Edit),
            Action::Help => self.toggle_sheet(Sheet::help(self.size.width, self.theme())),
            Action::Glossary => self.toggle_sheet(Sheet::glossary()),
            Action::Choose => return self.choose(),
            _ if !self.sheets.is_empty() => return self.act_on_sheet(action),
            Action::Jump(jump) if self.course.is_some() => return self.turn_page(jump == Jump::Next),
            Action::Jump(jump) => {
                self.is_autoplaying = false;
                return self.step(jump);
            }
            Action::Autoplay => self.is_autoplaying = !self.is_autoplaying,
            Action::Faster | Action::Slower => self.change_speed(action == Action::Faster),
            Action::Find | Action::ChangeCost | Action::Save => self.open_prompt(action),
            Action::Why | Action::Strategies | Action::Compare | Action::Play | Action::Export | Action::Pin => {
                return self.open_sheet(action);
            }
            Action::Back if self.mode() == Mode::Lesson => self.leave_lesson(),
            _ => return self.act_on_board(action),
        }
        Ok(())
    }

    pub(super) fn step(&mut self, jump: Jump) -> Result<(), Limit> {
        let Some(explorer) = &mut self.explorer else { return Ok(()) };
        explorer.jump(jump)?;
        if explorer.asks_first && jump == Jump::Next {
            explorer.ask_about(explorer.step);
        }
        Ok(())
    }

    fn change_speed(&mut self, faster: bool) {
        self.speed = if faster { (self.speed + 1).min(PAUSES.len() - 1) } else { self.speed.saturating_sub(1) };
        self.tell(
            format!("Autoplay takes a step every {:?}.", std::time::Duration::from_millis(PAUSES[self.speed])),
            Ink::New,
        );
    }

    pub(super) fn choose(&mut self) -> Result<(), Limit> {
        match self.mode() {
            Mode::Sheet => return self.choose_option(),
            Mode::Lesson => return self.turn_page(true),
            Mode::Quiz if !self.explorer.as_mut().is_some_and(Explorer::answer) => {
                self.tell("Type a number, such as 3, 2.5, 1/3 or inf.", Ink::Bad);
            }
            _ => {}
        }
        Ok(())
    }

    fn act_on_board(&mut self, action: Action) -> Result<(), Limit> {
        let Some(explorer) = &mut self.explorer else { return Ok(()) };
        match (action, &mut explorer.asking) {
            (Action::Tick, Some(asking)) => asking.tick(asking.cursor),
            (Action::Walk(direction), Some(asking)) => {
                let count = asking.ticked.len();
                asking.cursor = (asking.cursor
                    + if matches!(direction, Direction::Down | Direction::Right) { 1 } else { count - 1 })
                    % count;
            }
            (Action::Back, Some(_)) => explorer.go_to(explorer.step.next()),
            (Action::Back, None) if explorer.is_zoomed => explorer.is_zoomed = false,
            (Action::Back, None) => explorer.select(Selection::default()),
            (Action::NextPane | Action::PreviousPane, _) => explorer.cycle_pane(action == Action::NextPane),
            (Action::Zoom, _) => explorer.is_zoomed = !explorer.is_zoomed,
            (Action::Walk(direction), None) => explorer.walk(direction)?,
            (Action::Leap(direction), _) => (0..10).try_for_each(|_| explorer.walk(direction))?,
            (Action::Undo, _) => self.notice = Some((explorer.undo()?.to_owned(), Ink::New)),
            (Action::AskFirst, _) => {
                explorer.asks_first = !explorer.asks_first;
                explorer.asking = None;
                let notice = if explorer.asks_first {
                    "Ask first is on: a step will put its question before it is shown."
                } else {
                    "Ask first is off."
                };
                self.tell(notice, Ink::New);
            }
            (Action::SwitchEngine, _) => {
                explorer.switch_engine()?;
                let notice = if explorer.method == Method::Direct {
                    "The steps are now the direct engine's sweeps."
                } else {
                    "The steps are now the paper's, wherever its product is small."
                };
                self.tell(notice, Ink::New);
            }
            _ => {}
        }
        Ok(())
    }
}

fn offers_on_board(explorer: &Explorer, mode: Mode, action: Action, app: &App) -> bool {
    let has_options = explorer.asking.as_ref().is_some_and(|asking| !asking.wants_number());
    match (mode, action) {
        (_, Action::NextPane | Action::PreviousPane | Action::Zoom | Action::Open)
        | (Mode::Quiz | Mode::Lesson, Action::Choose | Action::Back) => true,
        (Mode::Quiz, Action::Tick | Action::Walk(_)) => has_options,
        (Mode::Quiz, Action::AskFirst) => app.course.is_none(),
        (Mode::Quiz | Mode::Lesson, Action::Jump(Jump::Previous)) => {
            app.course.as_ref().is_some_and(|course| course.page > 0)
        }
        (Mode::Lesson, _) => matches!(
            action,
            Action::Jump(Jump::Next) | Action::Walk(_) | Action::Why | Action::Strategies | Action::Compare
        ),
        (Mode::Exploring, Action::Jump(jump)) => explorer.can_jump(jump),
        (Mode::Exploring, Action::Autoplay) => !explorer.is_at_end(),
        (Mode::Exploring, Action::Back) => explorer.is_zoomed || explorer.has_selection(),
        (Mode::Exploring, Action::Leap(_)) => explorer.pane != crate::explain::lesson::Pane::Timeline,
        (Mode::Exploring, Action::Undo) => explorer.can_undo(),
        (Mode::Exploring, Action::Pin) => explorer.selected_move().is_some() || explorer.selection().cell.is_some(),
        (Mode::Exploring, Action::ChangeCost) => explorer.selected_amounts().is_some(),
        (Mode::Exploring, Action::SwitchEngine) => matches!(explorer.game, Game::Arena(_)),
        (Mode::Exploring, _) => !matches!(action, Action::Tick | Action::Choose),
        _ => false,
    }
}
