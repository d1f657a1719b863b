//! The picker, which is the menu where the user chooses what to open.
//!
//! It lists the lessons, the templates for new games, and the built-in games. Typing filters the list.

use std::sync::Arc;

use itertools::Itertools;

use super::new_games::{NEW_GAMES, NewGame};
use crate::explorer::host::Origin;
use crate::explorer::memo::Memo;
use crate::explorer::open::{Document, Explorer};
use crate::explorer::theme::Theme;
use crate::formats::{built_in, catalogue};
use crate::game::Game;
use crate::game::reachability::can_loop;
use crate::game::text::is_unprintable;
use crate::solve::{Control, Method};

const LONGEST_FILTER: usize = 24;

/// The groups of the list, in order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum PickerGroup {
    Lessons,
    New,
    Graph,
    GraphWithLoops,
    Matrix,
    Map,
}

impl PickerGroup {
    fn of(game: &Game) -> Self {
        match game {
            Game::Matrix(_) => Self::Matrix,
            Game::Arena(arena) if arena.geometry.tile_map().is_some() => Self::Map,
            Game::Arena(arena) if can_loop(arena) => Self::GraphWithLoops,
            Game::Arena(_) => Self::Graph,
        }
    }

    pub fn heading(self) -> &'static str {
        match self {
            Self::Lessons => "New to regret?",
            Self::New => "Build your own",
            Self::Graph => "Graphs without loops",
            Self::GraphWithLoops => "Graphs with loops",
            Self::Matrix => "Matrices",
            Self::Map => "Maps",
        }
    }
}

/// One line of the menu.
pub(crate) struct PickerEntry {
    pub kind: PickerGroup,
    pub title: String,
    /// The description that is shown while the entry is selected.
    pub paragraphs: Vec<String>,
    pub choice: PickerChoice,
}

/// What an entry opens.
#[derive(Clone)]
pub(crate) enum PickerChoice {
    Lessons,
    New(&'static NewGame),
    /// A built-in game, with the name that opens it from the command line.
    BuiltIn(&'static str, Box<Game>),
}

impl PickerEntry {
    /// Returns whether the entry matches a filter. Every word of the filter must occur in the entry's title, in its
    /// command-line name, or in its group's heading.
    fn matches(&self, filter: &str) -> bool {
        let name = if let PickerChoice::BuiltIn(name, _) = self.choice { name } else { "" };
        let kind = match self.kind {
            // The heading "Matrices" does not contain the word "matrix", which a user is likely to type.
            PickerGroup::Matrix => "matrix matrices",
            // Typing "new" should find the new games, and not the heading "New to regret?".
            PickerGroup::Lessons => "",
            kind => kind.heading(),
        };
        let text = format!("{} {name} {kind}", self.title).to_lowercase();
        filter.to_lowercase().split_whitespace().all(|word| text.contains(word))
    }
}

pub(crate) struct Picker {
    entries: Vec<PickerEntry>,
    pub filter: String,
    /// A cache of the games that were previewed recently. The key is the game's name.
    previews: Memo<&'static str, Explorer>,
}

impl Picker {
    pub fn new() -> Self {
        let lessons = PickerEntry {
            kind: PickerGroup::Lessons,
            title: "Learn regret: the lessons".to_owned(),
            paragraphs: vec!["Short lessons with questions. They assume no earlier knowledge.".to_owned()],
            choice: PickerChoice::Lessons,
        };
        let new_games = NEW_GAMES.iter().map(|new| PickerEntry {
            kind: PickerGroup::New,
            title: new.title.to_owned(),
            paragraphs: vec![new.description.to_owned()],
            choice: PickerChoice::New(new),
        });
        let entry = |&(name, _): &(&'static str, _)| {
            let game = built_in(name)?;
            let info = game.info().clone();
            let paragraphs =
                vec![info.description, format!("From a shell: regret {name}"), format!("Source: {}", info.source)];
            Some(PickerEntry {
                kind: PickerGroup::of(&game),
                title: info.name,
                paragraphs,
                choice: PickerChoice::BuiltIn(name, Box::new(game)),
            })
        };
        let entries = std::iter::once(lessons)
            .chain(new_games)
            .chain(catalogue::GAMES.iter().filter_map(entry))
            .sorted_by_key(|entry| entry.kind);
        Self { entries: entries.collect(), filter: String::new(), previews: Memo::default() }
    }

    /// Returns the entries that match the filter, in order.
    pub fn listed(&self) -> impl Iterator<Item = &PickerEntry> {
        self.entries.iter().filter(|entry| entry.matches(&self.filter))
    }

    pub fn add_to_filter(&mut self, character: char) {
        self.filter.extend(
            Some(character).filter(|&character| !is_unprintable(character) && self.filter.len() < LONGEST_FILTER),
        );
    }

    /// Opens an entry's game, so that a preview of it can be drawn. Returns `None` if the entry is not a built-in game.
    pub fn preview(&self, entry: &PickerEntry, theme: Theme) -> Option<Arc<Explorer>> {
        let PickerChoice::BuiltIn(name, game) = &entry.choice else { return None };
        let open = || {
            Explorer::new(
                Game::clone(game),
                Document::of_game(Origin::BuiltIn((*name).to_owned()), game),
                Method::default(),
                &Control::default(),
                theme,
            )
        };
        Some(self.previews.get(name, open))
    }
}
