//! Sheets, which are the windows that open above the game, such as menus and help pages.
//!
//! A sheet has a page of text, and often a list of options to choose from. This file defines the kinds of sheet and
//! builds several of them. `actions/sheets.rs` acts on the chosen option.
//!
//! Some sheets mention *ranks*. A rank is one round of the solver's work, and deletes some strategies. The other
//! strategies *survive* that rank.

use std::ops::Range;
use std::path::PathBuf;
use std::sync::Arc;

use super::comparison::{Comparison, strategy_highlight};
use super::picker::{Picker, PickerChoice};
use super::progress::has_finished;
use super::prompt::ExportChoice;
use crate::explain::answers::{Match, MatchView, OpponentKind, Variation};
use crate::explain::prose::{Highlight, Page};
use crate::explorer::host::{Host, Origin};
use crate::explorer::keys::{Action, Direction, Jump, Key};
use crate::export::PictureStyle;
use crate::formats::ReadError;
use crate::formats::common::{ProblemReport, ReadSettings};
use crate::formats::edit::Source;
use crate::game::text::counted;
use crate::game::{Game, Player};
use crate::teach::{LESSON_COUNT, Lesson, glossary, lessons};

/// A game that is about to be written to a file.
#[derive(Clone)]
pub(crate) struct GameToSave {
    pub text: Source,
    /// The game that `text` describes. If `text` has mistakes and cannot be parsed, this field holds the game that is
    /// on screen.
    pub game: Game,
    /// Whether comments were lost when the game's original text was rewritten to produce `text`.
    pub has_lost_comments: bool,
}

/// A way of leaving the open game or lesson.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Exit {
    Quit,
    /// The user wants to choose another game.
    ToPicker,
    /// The lesson ends, and its game stays open.
    FromLesson,
    /// The terminal or the web page wants to open something else. For example, the user has dragged a file onto the web
    /// page.
    ByHost,
}

/// The subject of a sheet that has text and no options.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Topic {
    Help,
    Glossary,
    /// A one-page summary of how to solve a game by hand.
    Recipe,
}

/// What a sheet is for, with the data that is needed to act on its options.
pub(crate) enum SheetKind {
    /// A page of text with no options.
    Reading(Topic),
    /// The list of games, called the *picker*. The user can type a filter, and the options are the entries that match
    /// it.
    Picker(Picker),
    /// The list of lessons. For each option, the vector has a title and a few paragraphs that describe that option.
    Lessons(Vec<(String, Vec<String>)>),
    /// The answer to a "why?" question. The options are follow-up questions.
    Why,
    /// A list of the strategies that survive a rank. The `usize` is the number of that rank.
    Strategies(usize),
    /// The menu that starts a game against the program. Each option says which player the user controls, and how the
    /// program plays.
    PlaySetup(Vec<(Player, OpponentKind)>),
    /// A game that the user is playing against the program.
    Match(Match),
    /// A comparison of strategies. The options are the rows of its table.
    Comparison(Box<Comparison>),
    /// The export menu, with one option for each `ExportChoice`. If all the costs of some player are 0, the menu has
    /// one more option at the end. That option hides or shows those costs.
    Exports(Vec<ExportChoice>, PictureStyle),
    /// The edit mode's list of the game's name, players and parameters.
    Settings,
    /// Asks how to read an ambiguous table, such as a CSV file. Each option is one way to read it. If the user chooses
    /// option `i`, the table is read with `readings[i]`.
    TableReading { origin: Origin, bytes: Vec<u8>, readings: Vec<ReadSettings> },
    /// Asks whether to replace a file.
    Replace {
        path: PathBuf,
        bytes: Vec<u8>,
        /// The game that is being saved. It is `None` when writing anything else, such as an export.
        saved: Option<Box<GameToSave>>,
    },
    /// Asks whether to leave a lesson, or a game with unsaved changes.
    Leave(Exit),
    /// The summary of a practice session, shown before the user leaves it.
    Summary(Exit),
    /// The results for several values of a parameter. Each option is one value.
    Variation(Box<Variation>),
    /// The mistakes in the latest text of a game or a lesson. The last valid version stays on screen behind the sheet.
    Mistakes(ProblemReport),
}

/// A page or a menu that is open over the panes.
pub(crate) struct Sheet {
    pub page: Page,
    pub options: Vec<String>,
    /// The index of the selected option.
    ///
    /// On some pages, the user selects a paragraph instead, and that paragraph highlights a part of the game. On such a
    /// page, `cursor` is an index into `page.highlights`.
    pub cursor: usize,
    /// How many rows of the page have scrolled out of view at the top.
    pub scroll: usize,
    pub kind: SheetKind,
    /// The keys that the page lists. Clicking a listed key presses it.
    pub listed_keys: Vec<ListedKey>,
}

/// The position in a sheet's text where a key is described.
pub(crate) struct ListedKey {
    pub key: Key,
    pub row: usize,
    pub columns: Range<usize>,
}

impl Sheet {
    pub fn new(page: Page, options: Vec<String>, kind: SheetKind) -> Self {
        Self { page, options, cursor: 0, scroll: 0, kind, listed_keys: Vec::new() }
    }

    pub fn glossary() -> Self {
        Self::new(glossary(), Vec::new(), SheetKind::Reading(Topic::Glossary))
    }

    /// Returns the list of games, with the cursor on the first built-in game.
    pub fn picker() -> Self {
        let mut sheet = Self::new(Page::titled("Choose a game"), Vec::new(), SheetKind::Picker(Picker::new()));
        sheet.change_filter(|_| {});
        sheet
    }

    /// Changes the picker's filter, and then selects the first built-in game that matches. If no built-in game matches,
    /// selects the first entry.
    pub fn change_filter(&mut self, change: impl FnOnce(&mut Picker)) {
        let SheetKind::Picker(picker) = &mut self.kind else { return };
        change(picker);
        self.options = picker.listed().map(|entry| entry.title.clone()).collect();
        self.cursor = picker.listed().position(|entry| matches!(entry.choice, PickerChoice::BuiltIn(..))).unwrap_or(0);
    }

    /// Returns the text that filters a picker, or `None` for any other sheet.
    pub fn filter(&self) -> Option<&str> {
        if let SheetKind::Picker(picker) = &self.kind { Some(&picker.filter) } else { None }
    }

    /// Returns the summary of a practice session, with options to continue, to leave or to save the summary.
    pub fn summary(page: Page, exit: Exit) -> Self {
        let leave = if exit == Exit::Quit { "Quit (q)" } else { "Stop practising" };
        Self::new(
            page,
            ["Continue practising", leave, "Save this summary"].map(String::from).into(),
            SheetKind::Summary(exit),
        )
    }

    /// Returns the list of lessons. The cursor is on the first core (not optional) lesson that the student has not
    /// finished. If there is none, the cursor is on the exercises.
    pub fn lessons(host: &dyn Host) -> Self {
        let notes = host.load_progress();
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
            let title = format!("{}{tick}", lesson.title);
            (
                format!("{mark} {number:>2}. {title}"),
                (format!("{number}. {title}"), vec![lesson.summary.clone(), length]),
            )
        };
        let practice = (
            "● Practice".to_owned(),
            (
                "Practice".to_owned(),
                vec!["New exercises without end. They get harder as you answer correctly.".to_owned()],
            ),
        );
        let (options, details) = lessons().iter().zip(1..).map(entry).chain([practice]).unzip();
        Self {
            cursor: lessons().iter().position(is_due).unwrap_or(LESSON_COUNT),
            ..Self::new(Page::titled("Choose a lesson · ● core lesson"), options, SheetKind::Lessons(details))
        }
    }

    /// Returns the sheet for a game or a lesson that could not be reloaded.
    pub fn failed_reload(error: &ReadError) -> Self {
        Self::mistakes("The text has mistakes, so the previous version is still shown", error)
    }

    /// Returns a sheet that lists the mistakes in a file.
    pub fn mistakes(title: &str, error: &ReadError) -> Self {
        let mut page = Page::titled(title);
        for (index, message) in error.0.entries.iter().enumerate() {
            if index > 0 {
                page.say("");
            }
            page.say(&message.heading);
            message.excerpt.iter().for_each(|line| page.row(line));
            page.say(&message.help);
        }
        Self::new(page, Vec::new(), SheetKind::Mistakes(error.0.clone()))
    }

    /// Returns a sheet that shows an explanation, with its follow-up questions as options.
    pub fn why(page: Page) -> Self {
        let options = page.follow_ups.iter().map(|(text, _)| text.clone()).collect();
        Self::new(page, options, SheetKind::Why)
    }

    /// Returns the sheet for a game against the program.
    pub fn playing(game: Match) -> Self {
        let MatchView { page, options } = game.current_view();
        Self { cursor: game.default_option(), ..Self::new(page, options, SheetKind::Match(game)) }
    }

    /// Returns the sheet of the strategies that survive a rank.
    ///
    /// The cursor starts on the first strategy that needs to remember earlier moves, because no other screen shows that
    /// a strategy needs memory. If there is no such strategy, the cursor starts at the top.
    pub fn strategies(page: Page, rank: usize) -> Self {
        let cursor = page
            .highlights
            .iter()
            .position(|highlight| matches!(&highlight.1, Highlight::Machine(_, machine) if machine.remembers_in_play))
            .unwrap_or(0);
        Self { cursor, ..Self::new(page, Vec::new(), SheetKind::Strategies(rank)) }
    }

    pub fn comparison(game: &Game, comparison: Comparison) -> Self {
        let evaluation = &comparison.evaluation;
        let mut page = Page::titled(format!("{}'s strategies compared", game.info().player_name(evaluation.player)));
        page.highlights =
            evaluation.strategies.iter().map(|row| strategy_highlight(game, evaluation, row)).enumerate().collect();
        let rows = comparison.table[1..].to_vec();
        Self::new(page, rows, SheetKind::Comparison(Box::new(comparison)))
    }

    /// Returns the page to display. In a comparison of strategies, each row has its own page.
    pub fn shown_page(&self) -> &Page {
        if let SheetKind::Comparison(comparison) = &self.kind { &comparison.row_texts[self.cursor] } else { &self.page }
    }

    /// Returns the entry of `page.highlights` that the cursor selects. The entry has the index of a paragraph, and the
    /// part of the game that this paragraph highlights.
    pub fn highlight(&self) -> Option<&(usize, Highlight)> {
        self.page.highlights.get(self.cursor)
    }

    /// Returns whether the game stays visible while this sheet is open.
    pub fn shows_game(&self) -> bool {
        if let SheetKind::Comparison(comparison) = &self.kind {
            return !comparison.is_against_nature;
        }
        !matches!(
            self.kind,
            SheetKind::Summary(_)
                | SheetKind::Reading(_)
                | SheetKind::TableReading { .. }
                | SheetKind::Picker(_)
                | SheetKind::Lessons(_)
        )
    }

    /// Returns whether an action works on this sheet.
    pub fn supports(&self, action: Action) -> bool {
        match action {
            Action::Choose => !self.options.is_empty(),
            Action::Walk(Direction::Up | Direction::Down)
            | Action::WalkTen(_)
            | Action::Jump(Jump::First | Jump::Last) => true,
            Action::Walk(_) if matches!(self.kind, SheetKind::Match(_)) => true,
            Action::Walk(_) | Action::Jump(Jump::NextRank | Jump::PreviousRank) => {
                matches!(self.kind, SheetKind::Strategies(_))
            }
            Action::Save | Action::Open | Action::Export => matches!(self.kind, SheetKind::Comparison(_)),
            Action::Jump(Jump::OtherPlayer) => {
                matches!(&self.kind, SheetKind::Comparison(comparison) if comparison.has_other_players)
            }
            Action::Faster | Action::Slower => {
                matches!(&self.kind, SheetKind::Comparison(comparison) if comparison.is_against_nature)
            }
            Action::ToggleWholeView => self.shows_game() && !matches!(self.kind, SheetKind::Variation(_)),
            Action::Undo => matches!(self.kind, SheetKind::Match(_)),
            _ => false,
        }
    }

    /// Moves the cursor by `by` places, or scrolls the text. `max_scroll` is the furthest that the text can scroll.
    ///
    /// - On most sheets the cursor moves. The text scrolls if the cursor cannot move, or if `by` is more than one line.
    /// - On a page that highlights parts of the game, only the cursor moves.
    /// - A comparison of strategies has its own rule, which is described below.
    pub fn move_cursor(&mut self, by: isize, max_scroll: usize) {
        let cursor = self
            .cursor
            .saturating_add_signed(by)
            .min(self.options.len().max(self.page.highlights.len()).saturating_sub(1));
        if matches!(self.kind, SheetKind::Comparison(_)) {
            // Page Up and Page Down scroll the text below the table. The arrow keys move the cursor, but at the last
            // row they scroll the text too.
            let is_scrolling = by.abs() > 1
                || cursor == self.cursor
                || (by < 0 && self.scroll > 0 && self.cursor + 1 == self.options.len());
            let scroll = self.scroll.min(max_scroll).saturating_add_signed(by).min(max_scroll);
            (self.cursor, self.scroll) = if is_scrolling { (self.cursor, scroll) } else { (cursor, 0) };
            return;
        } else if !self.page.highlights.is_empty() {
            self.cursor = cursor;
            return;
        }
        if std::mem::replace(&mut self.cursor, cursor) == cursor || by.abs() > 1 {
            self.scroll = self.scroll.min(max_scroll).saturating_add_signed(by).min(max_scroll);
        }
    }
}
