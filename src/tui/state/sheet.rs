//! Sheets: the pages and menus that open over the panes.

use std::path::PathBuf;

use super::progress::Progress;
use crate::explain::glossary::glossary;
use crate::explain::lesson::lessons;
use crate::explain::page::{Light, Page};
use crate::explain::play::Match;
use crate::explain::play::rival::{Rival, Situation};
use crate::explain::variation::Variation;
use crate::formats::export::Export;
use crate::formats::{built_in, catalogue};
use crate::game::Player;
use crate::tui::keys::{Action, Direction, Jump};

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
    LeaveLesson,
    /// The options are its runs.
    Variation(Box<Variation>),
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

    pub fn leaving_lesson() -> Self {
        let options = ["Stay", "Leave, and explore this game freely"].map(String::from).into();
        Self::new(Page::titled("Leave the lesson?"), options, Purpose::LeaveLesson)
    }

    /// Opens on the `next` lesson, or else on the first that is not finished.
    pub fn lessons(next: Option<usize>, progress: &Progress) -> Self {
        let next =
            next.or_else(|| lessons().iter().position(|lesson| !progress.has_finished(&lesson.title))).unwrap_or(0);
        let tick = |title: &str| if progress.has_finished(title) { " ✓" } else { "" };
        let entries = lessons().into_iter().zip(1..).map(|(lesson, number)| {
            (format!("{number}. {}{}", lesson.title, tick(&lesson.title)), vec![lesson.summary])
        });
        let (options, details): (Vec<_>, _) = entries.unzip();
        Self {
            cursor: next.min(options.len() - 1),
            ..Self::new(Page::titled("Choose a lesson"), options, Purpose::Lessons(details))
        }
    }

    pub fn why(page: Page) -> Self {
        let options = page.deeper.iter().map(|(text, _)| text.clone()).collect();
        Self::new(page, options, Purpose::Why)
    }

    pub fn playing(game: Match) -> Self {
        let Situation { page, options } = game.situation();
        Self { cursor: game.usual_option(), ..Self::new(page, options, Purpose::Match(game)) }
    }

    /// Opens on a machine if there is one, since nothing else shows that a strategy has memory.
    pub fn strategies(page: Page, rank: usize) -> Self {
        let cursor = page.lights.iter().position(|light| matches!(light.1, Light::Machine(..))).unwrap_or(0);
        Self { cursor, ..Self::new(page, Vec::new(), Purpose::Strategies(rank)) }
    }

    /// The selected block of the page, and what it lights on the arena.
    pub fn light(&self) -> Option<&(usize, Light)> {
        self.page.lights.get(self.cursor)
    }

    /// Whether the game stays in view above it.
    pub fn shows_game(&self) -> bool {
        !matches!(self.purpose, Purpose::Reading | Purpose::Picker(_) | Purpose::Lessons(_))
    }

    pub fn offers(&self, action: Action) -> bool {
        match action {
            Action::Choose => !self.options.is_empty(),
            Action::Walk(Direction::Up | Direction::Down)
            | Action::Leap(_)
            | Action::Jump(Jump::First | Jump::Last) => true,
            Action::Walk(_) if matches!(self.purpose, Purpose::Match(_)) => true,
            Action::Walk(_) | Action::Jump(Jump::NextRank | Jump::PreviousRank) => {
                matches!(self.purpose, Purpose::Strategies(_))
            }
            Action::Whole => self.shows_game() && !matches!(self.purpose, Purpose::Variation(_)),
            Action::Undo => matches!(self.purpose, Purpose::Match(_)),
            _ => false,
        }
    }

    /// Moves the cursor, and past its ends, or without one, the text.
    pub fn shift(&mut self, by: isize, most_scroll: usize) {
        let cursor =
            self.cursor.saturating_add_signed(by).min(self.options.len().max(self.page.lights.len()).saturating_sub(1));
        if !self.page.lights.is_empty() {
            self.cursor = cursor;
            return;
        }
        if std::mem::replace(&mut self.cursor, cursor) == cursor || by.abs() > 1 {
            self.scroll = self.scroll.min(most_scroll).saturating_add_signed(by).min(most_scroll);
        }
    }
}
