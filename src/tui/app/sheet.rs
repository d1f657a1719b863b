//! Sheets: the pages and menus that open over the panes.

use std::path::PathBuf;

use itertools::Itertools;

use super::App;
use crate::explain::compare::compare;
use crate::explain::glossary::glossary;
use crate::explain::inspector::inspect;
use crate::explain::lesson::lessons;
use crate::explain::page::Page;
use crate::explain::play::Match;
use crate::explain::play::rival::{Rival, Situation};
use crate::explain::question::{Question, Subject};
use crate::explain::why::why;
use crate::explain::words::rank_symbol;
use crate::formats::export::Export;
use crate::formats::origin::Origin;
use crate::formats::{built_in, catalogue};
use crate::game::{Game, Player};
use crate::solve::control::Limit;
use crate::tui::explorer::Explorer;
use crate::tui::keys::{Action, Direction, Jump};
use crate::tui::theme::Ink;

const MOST_RULES: usize = 200;

pub(crate) enum Purpose {
    Reading,
    /// Each option with a few paragraphs about it. The first leads to the lessons.
    Picker(Vec<Vec<String>>),
    Lessons(Vec<Vec<String>>),
    /// The options are the page's deeper questions.
    Why,
    Strategies(usize),
    Sides(Vec<(Player, Rival)>),
    Match(Match),
    Exports(Vec<Export>),
    /// Whether to replace a file.
    Replace {
        path: PathBuf,
        text: String,
        becomes_origin: bool,
    },
    /// Whether to go on with an action that leaves unsaved numbers behind.
    Leave(Action),
    /// The mistakes of the latest save, over the last good game.
    Broken,
}

pub(crate) struct Sheet {
    pub page: Page,
    pub options: Vec<String>,
    pub cursor: usize,
    pub scroll: usize,
    pub purpose: Purpose,
}

impl Sheet {
    pub fn new(page: Page, options: Vec<String>, purpose: Purpose) -> Self {
        Self { page, options, cursor: 0, scroll: 0, purpose }
    }

    pub fn glossary() -> Self {
        Self::new(glossary(), Vec::new(), Purpose::Reading)
    }

    pub fn picker() -> Self {
        let learn = (
            "Learn regret: the lessons".to_owned(),
            vec!["Short guided lessons that begin from nothing, and ask before they show.".to_owned()],
        );
        let entry = |&(name, _): &(&str, _)| {
            let about = built_in(name)?.about().clone();
            Some((
                about.name,
                vec![about.description, format!("Source: {}", about.source), format!("From a shell: regret {name}")],
            ))
        };
        let (options, details) = std::iter::once(learn).chain(catalogue::GAMES.iter().filter_map(entry)).unzip();
        Self { cursor: 1, ..Self::new(Page::titled("Choose a game"), options, Purpose::Picker(details)) }
    }

    pub fn lessons(next: usize) -> Self {
        let entries = lessons()
            .into_iter()
            .zip(1..)
            .map(|(lesson, number)| (format!("{number}. {}", lesson.title), vec![lesson.summary]));
        let (options, details): (Vec<_>, _) = entries.unzip();
        Self {
            cursor: next.min(options.len() - 1),
            ..Self::new(Page::titled("Choose a lesson"), options, Purpose::Lessons(details))
        }
    }

    fn why(page: Page) -> Self {
        let options = page.deeper.iter().map(|(text, _)| text.clone()).collect();
        Self::new(page, options, Purpose::Why)
    }

    fn playing(game: Match) -> Self {
        let Situation { page, options } = game.situation();
        Self::new(page, options, Purpose::Match(game))
    }

    /// Whether the game stays in view above it.
    pub fn shows_game(&self) -> bool {
        !matches!(self.purpose, Purpose::Reading | Purpose::Picker(_) | Purpose::Lessons(_) | Purpose::Strategies(_))
    }

    pub(super) fn offers(&self, action: Action) -> bool {
        match action {
            Action::Choose => !self.options.is_empty(),
            Action::Walk(Direction::Up | Direction::Down)
            | Action::Leap(_)
            | Action::Jump(Jump::First | Jump::Last) => true,
            Action::Walk(_) | Action::Jump(Jump::NextRank | Jump::PreviousRank) => {
                matches!(self.purpose, Purpose::Strategies(_))
            }
            Action::Undo => matches!(self.purpose, Purpose::Match(_)),
            _ => false,
        }
    }

    /// Moves the cursor, and past its ends, or without one, the text.
    fn shift(&mut self, by: isize, most_scroll: usize) {
        let cursor = self.cursor.saturating_add_signed(by).min(self.options.len().saturating_sub(1));
        if std::mem::replace(&mut self.cursor, cursor) == cursor || by.abs() > 1 {
            self.scroll = self.scroll.min(most_scroll).saturating_add_signed(by).min(most_scroll);
        }
    }
}

fn sides(explorer: &Explorer) -> Sheet {
    let sides: Vec<_> = Player::BOTH.into_iter().cartesian_product(Rival::ALL).collect();
    let options =
        sides.iter().map(|&(you, rival)| format!("As {}, against {}", explorer.game.about().player(you), rival.name()));
    Sheet::new(Page::titled("Play"), options.collect(), Purpose::Sides(sides))
}

fn exports(explorer: &Explorer) -> Sheet {
    let (rank, player) = (explorer.mark().rank, explorer.player());
    let mut choices = vec![("The game as it stands".to_owned(), Export::Game)];
    if matches!(explorer.game, Game::Arena(_)) {
        choices.push((
            format!("The arena with values and the moves that survive in {}", rank_symbol(rank)),
            Export::Rank(rank),
        ));
        let product =
            format!("{}'s product at rank {}, with minmax values", explorer.game.about().player(player), rank.max(1));
        choices.push((product, Export::Product(rank, player)));
    }
    let (options, exports) = choices.into_iter().unzip();
    Sheet::new(Page::titled("Export"), options, Purpose::Exports(exports))
}

fn strategies(explorer: &mut Explorer, rank: usize) -> Result<Sheet, Limit> {
    let rank = explorer.run.ranks.reach(rank.max(1))?;
    Ok(Sheet::new(inspect(&mut explorer.run.ranks, rank, MOST_RULES)?, Vec::new(), Purpose::Strategies(rank)))
}

impl App {
    pub(super) fn toggle_sheet(&mut self, sheet: Sheet) {
        if self.sheets.pop_if(|top| top.page.title == sheet.page.title).is_none() {
            self.sheets.push(sheet);
        }
    }

    pub(super) fn open_sheet(&mut self, action: Action) -> Result<(), Limit> {
        let Some(explorer) = &mut self.explorer else { return Ok(()) };
        let sheet = match action {
            Action::Why => {
                let question = explorer.question();
                let mut page = why(&mut explorer.run.ranks, &question)?;
                if !matches!(question.about, Subject::Anything | Subject::Rank) {
                    page.offer("Other questions", Question { about: Subject::Anything, ..question });
                }
                Sheet::why(page)
            }
            Action::Pin => {
                let Some(page) = explorer.pin()? else {
                    self.tell("The move is free again.", Ink::New);
                    return Ok(());
                };
                Sheet::why(page)
            }
            Action::Strategies => strategies(explorer, explorer.mark().rank)?,
            Action::Compare => Sheet::new(compare(&mut explorer.run.ranks)?, Vec::new(), Purpose::Reading),
            Action::Play => sides(explorer),
            _ => exports(explorer),
        };
        self.sheets.push(sheet);
        Ok(())
    }

    pub(super) fn act_on_sheet(&mut self, action: Action) -> Result<(), Limit> {
        const LEAP: isize = 10;
        let (Some(sheet), most_scroll) = (self.sheets.last_mut(), self.geometry.most_scroll) else { return Ok(()) };
        match (action, &mut sheet.purpose, &mut self.explorer) {
            (Action::Back, ..) => drop(self.sheets.pop()),
            (Action::Walk(Direction::Up), ..) => sheet.shift(-1, most_scroll),
            (Action::Walk(Direction::Down), ..) => sheet.shift(1, most_scroll),
            (Action::Leap(direction), ..) => {
                sheet.shift(if direction == Direction::Up { -LEAP } else { LEAP }, most_scroll);
            }
            (Action::Jump(Jump::First), ..) => sheet.shift(-isize::MAX, most_scroll),
            (Action::Jump(Jump::Last), ..) => sheet.shift(isize::MAX, most_scroll),
            (_, Purpose::Strategies(rank), Some(explorer)) => {
                let is_forward = matches!(action, Action::Walk(Direction::Right) | Action::Jump(Jump::NextRank));
                *sheet = strategies(explorer, if is_forward { *rank + 1 } else { *rank - 1 })?;
            }
            (Action::Undo, Purpose::Match(game), _) => {
                game.undo();
                Situation { page: sheet.page, options: sheet.options } = game.situation();
                sheet.cursor = 0;
            }
            _ => {}
        }
        Ok(())
    }

    pub(super) fn choose_option(&mut self) -> Result<(), Limit> {
        let Some(sheet) = self.sheets.last_mut() else { return Ok(()) };
        let chosen = sheet.cursor;
        match (&mut sheet.purpose, &mut self.explorer) {
            (Purpose::Picker(_), _) if chosen == 0 => self.sheets.push(Sheet::lessons(0)),
            (Purpose::Picker(_), _) => self.open_game(Origin::BuiltIn(catalogue::GAMES[chosen - 1].0.to_owned()))?,
            (Purpose::Lessons(_), _) => self.turn_to(chosen, 0)?,
            (Purpose::Why, Some(explorer)) => {
                let page = why(&mut explorer.run.ranks, &sheet.page.deeper[chosen].1)?;
                self.sheets.push(Sheet::why(page));
            }
            (Purpose::Sides(sides), Some(explorer)) => {
                let game = Match::new(&mut explorer.run.ranks, sides[chosen].0, sides[chosen].1)?;
                self.sheets.push(Sheet::playing(game));
            }
            (Purpose::Match(game), _) => {
                game.choose(chosen)?;
                Situation { page: sheet.page, options: sheet.options } = game.situation();
                sheet.cursor = 0;
            }
            (Purpose::Exports(exports), _) => {
                let what = exports[chosen];
                self.sheets.pop();
                self.prompt_for_export(what);
            }
            (Purpose::Replace { .. }, _) => self.confirm_replacement(chosen == 1),
            (&mut Purpose::Leave(action), _) if chosen == 1 => self.leave_game(action),
            (Purpose::Leave(_), _) => drop(self.sheets.pop()),
            _ => {}
        }
        Ok(())
    }
}
