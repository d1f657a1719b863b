//! The list of built-in games, in groups by their kind, with the filter that has been typed.

use std::sync::Arc;

use itertools::Itertools;

use crate::explorer::host::Origin;
use crate::explorer::memo::Memo;
use crate::explorer::open::{Document, Explorer};
use crate::explorer::theme::Theme;
use crate::formats::{built_in, catalogue};
use crate::game::Game;
use crate::game::structure::can_loop;
use crate::game::text::is_unprintable;
use crate::solve::{Control, Method};

const LONGEST_FILTER: usize = 24;

/// The groups of the list, in order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kind {
    Lessons,
    Graph,
    GraphWithLoops,
    Matrix,
    Map,
}

impl Kind {
    fn of(game: &Game) -> Self {
        match game {
            Game::Matrix(_) => Self::Matrix,
            Game::Arena(arena) if arena.geometry.floor().is_some() => Self::Map,
            Game::Arena(arena) if can_loop(arena) => Self::GraphWithLoops,
            Game::Arena(_) => Self::Graph,
        }
    }

    pub fn heading(self) -> &'static str {
        match self {
            Self::Lessons => "New to regret?",
            Self::Graph => "Graphs without loops",
            Self::GraphWithLoops => "Graphs with loops",
            Self::Matrix => "Matrices",
            Self::Map => "Maps",
        }
    }
}

pub(crate) struct Entry {
    pub kind: Kind,
    pub title: String,
    pub paragraphs: Vec<String>,
    /// The game, with the name that opens it. The entry for the lessons has none.
    pub game: Option<(&'static str, Game)>,
}

impl Entry {
    /// Returns whether each word of a filter is in the entry's title, its name or its group's heading.
    fn matches(&self, filter: &str) -> bool {
        let name = self.game.as_ref().map_or("", |game| game.0);
        // The heading "Matrices" does not contain the word for one of them.
        let kind = if self.kind == Kind::Matrix { "matrix matrices" } else { self.kind.heading() };
        let text = format!("{} {name} {kind}", self.title).to_lowercase();
        filter.to_lowercase().split_whitespace().all(|word| text.contains(word))
    }
}

pub(crate) struct Picker {
    entries: Vec<Entry>,
    pub filter: String,
    previews: Memo<&'static str, Explorer>,
}

impl Picker {
    pub fn new() -> Self {
        let lessons = Entry {
            kind: Kind::Lessons,
            title: "Learn regret: the lessons".to_owned(),
            paragraphs: vec!["Short lessons with questions. They assume no earlier knowledge.".to_owned()],
            game: None,
        };
        let entry = |&(name, _): &(&'static str, _)| {
            let game = built_in(name)?;
            let about = game.about().clone();
            let paragraphs =
                vec![about.description, format!("From a shell: regret {name}"), format!("Source: {}", about.source)];
            Some(Entry { kind: Kind::of(&game), title: about.name, paragraphs, game: Some((name, game)) })
        };
        let entries =
            std::iter::once(lessons).chain(catalogue::GAMES.iter().filter_map(entry)).sorted_by_key(|entry| entry.kind);
        Self { entries: entries.collect(), filter: String::new(), previews: Memo::default() }
    }

    /// Returns the entries that pass the filter, in order.
    pub fn listed(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(|entry| entry.matches(&self.filter))
    }

    pub fn add_to_filter(&mut self, character: char) {
        self.filter.extend(
            Some(character).filter(|&character| !is_unprintable(character) && self.filter.len() < LONGEST_FILTER),
        );
    }

    /// Returns an entry's game as it looks before its first step.
    pub fn preview(&self, entry: &Entry, theme: Theme) -> Option<Arc<Explorer>> {
        let (name, game) = entry.game.as_ref()?;
        let open = || {
            Explorer::new(
                game.clone(),
                Document::of_game(Origin::BuiltIn((*name).to_owned()), game),
                Method::default(),
                &Control::default(),
                theme,
            )
        };
        Some(self.previews.get(name, open))
    }
}
