//! Sheets: the pages and menus that open over the panes.

use std::ops::Range;
use std::path::PathBuf;
use std::sync::Arc;

use super::comparison::{Comparison, strategy_light};
use super::picker::{Choice, Picker};
use super::progress::has_finished;
use super::prompt::ExportChoice;
use crate::explain::answers::{Match, Rival, Situation, Variation};
use crate::explain::prose::{Light, Page};
use crate::explorer::host::{Host, Origin};
use crate::explorer::keys::{Action, Direction, Jump, Key};
use crate::export::PictureStyle;
use crate::formats::ReadError;
use crate::formats::common::{Report, Wishes};
use crate::formats::edit::Source;
use crate::game::text::counted;
use crate::game::{Game, Player};
use crate::teach::{LESSON_COUNT, Lesson, glossary, lessons};

/// A game that is about to be written to a file.
#[derive(Clone)]
pub(crate) struct GameToSave {
    pub text: Source,
    /// The game that `text` gives. If `text` has mistakes, it is the game on screen.
    pub game: Game,
    /// Whether `text` lacks the comments of the document that it was made from.
    pub has_lost_comments: bool,
}

/// A way of leaving the open game or lesson.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Exit {
    Quit,
    ToPicker,
    /// The lesson ends, and its game stays open.
    FromLesson,
    /// The host wants to open something else, such as a file that was dropped on the web page.
    #[cfg_attr(not(feature = "web"), expect(dead_code, reason = "only a page has buttons of its own"))]
    ByHost,
}

pub(crate) enum Purpose {
    Reading,
    /// The options are the picker's entries that pass its filter.
    Picker(Picker),
    /// Each option with a few paragraphs about it.
    Lessons(Vec<Vec<String>>),
    /// The options are the page's deeper questions.
    Why,
    Strategies(usize),
    Sides(Vec<(Player, Rival)>),
    Match(Match),
    /// The options are the rows of its table.
    Comparison(Box<Comparison>),
    /// The options are these exports. If there is one more, it turns the hiding of zero costs on and off.
    Exports(Vec<ExportChoice>, PictureStyle),
    /// The edit mode's list of the game's name, players and parameters.
    Settings,
    /// The options are the ways to read a table that can be read in several.
    TableReading {
        origin: Origin,
        bytes: Vec<u8>,
        readings: Vec<Wishes>,
    },
    /// Whether to replace a file.
    Replace {
        path: PathBuf,
        bytes: Vec<u8>,
        /// It is `None` for an export or a summary.
        saved: Option<Box<GameToSave>>,
    },
    /// Whether to leave a lesson or unsaved changes.
    Leave(Exit),
    /// How practice went, before it is left.
    Summary(Exit),
    /// The options are its runs.
    Variation(Box<Variation>),
    /// The mistakes of the latest save, over the last good game.
    Broken(#[cfg_attr(not(feature = "web"), expect(dead_code, reason = "only a page has a text pane"))] Report),
}

pub(crate) struct Sheet {
    pub page: Page,
    pub options: Vec<String>,
    pub cursor: usize,
    pub scroll: usize,
    pub purpose: Purpose,
    /// The keys that the page lists, which a click presses.
    pub listed_keys: Vec<ListedKey>,
}

/// Where on a sheet's text a key is described.
pub(crate) struct ListedKey {
    pub key: Key,
    pub row: usize,
    pub columns: Range<usize>,
}

impl Sheet {
    pub fn new(page: Page, options: Vec<String>, purpose: Purpose) -> Self {
        Self { page, options, cursor: 0, scroll: 0, purpose, listed_keys: Vec::new() }
    }

    pub fn glossary() -> Self {
        Self::new(glossary(), Vec::new(), Purpose::Reading)
    }

    /// Opens on the first game.
    pub fn picker() -> Self {
        let mut sheet = Self::new(Page::titled("Choose a game"), Vec::new(), Purpose::Picker(Picker::new()));
        sheet.change_filter(|_| {});
        sheet
    }

    /// Changes a picker's filter, and selects the first built-in game that passes it, or else the first entry.
    pub fn change_filter(&mut self, change: impl FnOnce(&mut Picker)) {
        let Purpose::Picker(picker) = &mut self.purpose else { return };
        change(picker);
        self.options = picker.listed().map(|entry| entry.title.clone()).collect();
        self.cursor = picker.listed().position(|entry| matches!(entry.choice, Choice::BuiltIn(..))).unwrap_or(0);
    }

    /// Returns the text that filters a picker, or `None` for any other sheet.
    pub fn filter(&self) -> Option<&str> {
        if let Purpose::Picker(picker) = &self.purpose { Some(&picker.filter) } else { None }
    }

    pub fn summary(page: Page, exit: Exit) -> Self {
        let leave = if exit == Exit::Quit { "Quit (q)" } else { "Stop practising" };
        Self::new(
            page,
            ["Continue practising", leave, "Save this summary"].map(String::from).into(),
            Purpose::Summary(exit),
        )
    }

    /// Opens on the first lesson of the core path that is not finished, or else on the exercises, which come last.
    pub fn lessons(host: &dyn Host) -> Self {
        let notes = host.recall();
        let is_due = |lesson: &Arc<Lesson>| !lesson.is_optional && !has_finished(&notes, lesson.saved_name());
        let core: usize = lessons().iter().filter(|lesson| !lesson.is_optional).map(|lesson| lesson.pages.len()).sum();
        let entry = |(lesson, number): (&Arc<Lesson>, usize)| {
            let tick = if has_finished(&notes, lesson.saved_name()) { " ✓" } else { "" };
            let (mark, path) = if lesson.is_optional {
                (' ', "It is optional, and no exercise needs it.".to_owned())
            } else {
                (
                    '●',
                    format!(
                        "It is one of the core lessons (●). Together they have {core} pages, and prepare you for every exercise."
                    ),
                )
            };
            let length = format!("This lesson has {}. {path}", counted(lesson.pages.len(), "page"));
            (format!("{mark} {number:>2}. {}{tick}", lesson.title), vec![lesson.summary.clone(), length])
        };
        let practice = (
            "● Practice".to_owned(),
            vec!["New exercises without end. They get harder as you answer correctly.".to_owned()],
        );
        let (options, details) = lessons().iter().zip(1..).map(entry).chain([practice]).unzip();
        Self {
            cursor: lessons().iter().position(is_due).unwrap_or(LESSON_COUNT),
            ..Self::new(Page::titled("Choose a lesson · ● core lesson"), options, Purpose::Lessons(details))
        }
    }

    /// Returns the sheet for a game or a lesson that could not be reloaded.
    pub fn failed_reload(error: &ReadError) -> Self {
        Self::mistakes("The text has mistakes, so the previous version is still shown", error)
    }

    pub fn mistakes(title: &str, error: &ReadError) -> Self {
        let mut page = Page::titled(title);
        for (index, message) in error.0.entries.iter().enumerate() {
            if index > 0 {
                page.say("");
            }
            page.say(&message.heading);
            message.excerpt.iter().for_each(|line| page.row(line));
            page.say(&message.mend);
        }
        Self::new(page, Vec::new(), Purpose::Broken(error.0.clone()))
    }

    pub fn why(page: Page) -> Self {
        let options = page.deeper.iter().map(|(text, _)| text.clone()).collect();
        Self::new(page, options, Purpose::Why)
    }

    pub fn playing(game: Match) -> Self {
        let Situation { page, options } = game.situation();
        Self { cursor: game.usual_option(), ..Self::new(page, options, Purpose::Match(game)) }
    }

    /// Opens on a machine if one needs memory, since nothing else shows that.
    pub fn strategies(page: Page, rank: usize) -> Self {
        let cursor = page
            .lights
            .iter()
            .position(|light| matches!(&light.1, Light::Machine(_, machine) if machine.remembers_in_play))
            .unwrap_or(0);
        Self { cursor, ..Self::new(page, Vec::new(), Purpose::Strategies(rank)) }
    }

    pub fn comparison(game: &Game, comparison: Comparison) -> Self {
        let evaluation = &comparison.evaluation;
        let mut page = Page::titled(format!("{}'s strategies compared", game.about().player(evaluation.player)));
        page.lights =
            evaluation.strategies.iter().map(|row| strategy_light(game, evaluation, row)).enumerate().collect();
        let rows = comparison.table[1..].to_vec();
        Self::new(page, rows, Purpose::Comparison(Box::new(comparison)))
    }

    /// Returns the page whose text is on screen. In a comparison, that depends on the selected row.
    pub fn shown_page(&self) -> &Page {
        if let Purpose::Comparison(comparison) = &self.purpose { &comparison.accounts[self.cursor] } else { &self.page }
    }

    /// The selected block of the page, and what it lights on the arena.
    pub fn light(&self) -> Option<&(usize, Light)> {
        self.page.lights.get(self.cursor)
    }

    /// Whether the game stays in view above it.
    pub fn shows_game(&self) -> bool {
        if let Purpose::Comparison(comparison) = &self.purpose {
            return !comparison.is_of_a_decision;
        }
        !matches!(
            self.purpose,
            Purpose::Summary(_)
                | Purpose::Reading
                | Purpose::TableReading { .. }
                | Purpose::Picker(_)
                | Purpose::Lessons(_)
        )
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
            Action::Save | Action::Open | Action::Export => matches!(self.purpose, Purpose::Comparison(_)),
            Action::Jump(Jump::OtherPlayer) => {
                matches!(&self.purpose, Purpose::Comparison(comparison) if comparison.has_other_players)
            }
            Action::Faster | Action::Slower => {
                matches!(&self.purpose, Purpose::Comparison(comparison) if comparison.is_of_a_decision)
            }
            Action::Whole => self.shows_game() && !matches!(self.purpose, Purpose::Variation(_)),
            Action::Undo => matches!(self.purpose, Purpose::Match(_)),
            _ => false,
        }
    }

    /// Moves the cursor. A page without lights also scrolls, if the cursor cannot move or `by` is over one line.
    pub fn shift(&mut self, by: isize, most_scroll: usize) {
        let cursor =
            self.cursor.saturating_add_signed(by).min(self.options.len().max(self.page.lights.len()).saturating_sub(1));
        if matches!(self.purpose, Purpose::Comparison(_)) {
            // The text below the table is scrolled by pages, and also by lines once the last row is selected.
            let is_scrolling = by.abs() > 1
                || cursor == self.cursor
                || (by < 0 && self.scroll > 0 && self.cursor + 1 == self.options.len());
            let scroll = self.scroll.min(most_scroll).saturating_add_signed(by).min(most_scroll);
            (self.cursor, self.scroll) = if is_scrolling { (self.cursor, scroll) } else { (cursor, 0) };
            return;
        } else if !self.page.lights.is_empty() {
            self.cursor = cursor;
            return;
        }
        if std::mem::replace(&mut self.cursor, cursor) == cursor || by.abs() > 1 {
            self.scroll = self.scroll.min(most_scroll).saturating_add_signed(by).min(most_scroll);
        }
    }
}
