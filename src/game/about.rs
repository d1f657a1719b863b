//! What a game says about itself.

use std::sync::Arc;

use super::number::Number;
use super::per_player::PerPlayer;
use super::player::{Player, Players};
use super::text::{paragraph, shown};

#[derive(Clone, Debug)]
pub(crate) struct About {
    pub name: String,
    pub description: String,
    pub source: String,
    pub players: PerPlayer<String>,
    /// How the game differs from its file, when reading had to convert it.
    pub conversion: Option<String>,
    /// How a table was read. It says more than `conversion`, and people are shown this in its place.
    pub table_note: Option<String>,
    /// Only where the file stands for the game by parameters, rules, ranges or a map.
    pub blueprint: Option<Blueprint>,
}

/// The file that a game was made from, so that it can be made again with other parameters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Blueprint {
    pub text: Arc<str>,
    pub is_json: bool,
    pub parameters: Vec<(String, Number)>,
    /// The values that replace the file's.
    pub set: Vec<(String, Number)>,
}

/// How a game was made is no part of what it is.
impl PartialEq for About {
    fn eq(&self, other: &Self) -> bool {
        (&self.name, &self.description, &self.source, &self.players)
            == (&other.name, &other.description, &other.source, &other.players)
    }
}

impl Eq for About {}

impl Default for About {
    fn default() -> Self {
        Self::unnamed(Players::TWO)
    }
}

impl About {
    pub fn unnamed(players: Players) -> Self {
        Self {
            name: String::new(),
            description: String::new(),
            source: String::new(),
            players: players.each(|player| format!("Player {}", player.number())),
            conversion: None,
            table_note: None,
            blueprint: None,
        }
    }

    pub fn players(&self) -> Players {
        self.players.players()
    }

    /// Each player's name as it is shown.
    pub fn names(&self) -> impl ExactSizeIterator<Item = String> + Clone {
        self.players().iter().map(|player| self.player(player))
    }
    pub fn parameters(&self) -> impl Iterator<Item = (&str, &Number)> {
        self.blueprint.iter().flat_map(|blueprint| &blueprint.parameters).map(|(name, value)| (name.as_str(), value))
    }

    pub fn title(&self) -> String {
        if self.name.is_empty() { "Untitled game".to_owned() } else { shown(&paragraph(&self.name)) }
    }

    pub fn player(&self, player: Player) -> String {
        let name = shown(&self.players[player]);
        if self.players().others(player).any(|other| name == shown(&self.players[other])) {
            format!("{name} ({})", player.number())
        } else {
            name
        }
    }
}

#[cfg(feature = "explorer")]
impl About {
    /// Her opponent. Several are named as one, which takes the same verbs.
    pub fn others(&self, player: Player) -> String {
        if self.players() == Players::TWO {
            self.player(Players::TWO.after(player))
        } else {
            "everyone else".to_owned()
        }
    }

    /// The parameters whose values replace the file's.
    pub fn set(&self) -> &[(String, Number)] {
        self.blueprint.as_ref().map_or(&[], |blueprint| &blueprint.set)
    }

    /// Returns all that is said about how the file was read, or `None` if it was read just as it is written.
    pub fn reading_note(&self) -> Option<String> {
        self.table_note.clone().or_else(|| self.conversion.clone())
    }

    /// Returns the title for a document, which has room for a longer one than a screen has.
    #[cfg(feature = "tui")]
    pub fn long_title(&self) -> String {
        const LONGEST: usize = 100;
        if self.name.is_empty() { self.title() } else { super::text::shorten(&paragraph(&self.name), LONGEST) }
    }

    /// What to say before the first step.
    pub fn preface(&self) -> String {
        paragraph(&format!("{} {}", self.reading_note().unwrap_or_default(), self.description))
    }
}
