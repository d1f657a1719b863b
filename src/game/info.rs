//! The descriptive parts of a game: its name, its description, its players' names, and how its file was read.
//!
//! The file readers in the module `formats` fill in a `GameInfo`. Every game holds one `GameInfo`.

use std::sync::Arc;

use super::numbers::number::Number;
use super::players::per_player::PerPlayer;
use super::players::player::{Player, Players};
use super::text::{display_name, paragraph};

/// The names and descriptions that belong to a game. They have no effect on its solution.
#[derive(Clone, Debug)]
pub(crate) struct GameInfo {
    pub name: String,
    pub description: String,
    /// Where the game comes from, such as a paper or a book.
    pub source: String,
    pub player_names: PerPlayer<String>,
    /// A note that says how the game differs from its file, if the reader had to convert something.
    pub conversion_note: Option<String>,
    /// A note that says how the reader understood a table, such as a CSV file. If this note exists, the user sees it
    /// instead of `conversion_note`, which has less detail.
    pub table_note: Option<String>,
    /// The text of the game's file. It is kept only if the game is generated from that text, for example from
    /// parameters or from a map of tiles.
    pub template: Option<GameTemplate>,
}

/// The source text of a generated game. With this text, the game can be built again with other parameter values.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct GameTemplate {
    pub text: Arc<str>,
    pub is_json: bool,
    /// Every parameter of the file, with the value that the game was built with.
    pub parameters: Vec<(String, Number)>,
    /// The parameter values that the user gave in place of the file's own values.
    pub overrides: Vec<(String, Number)>,
}

/// Compares only the names and descriptions. The two notes and the template are ignored, because they only describe how
/// the file was read.
impl PartialEq for GameInfo {
    fn eq(&self, other: &Self) -> bool {
        (&self.name, &self.description, &self.source, &self.player_names)
            == (&other.name, &other.description, &other.source, &other.player_names)
    }
}

impl Eq for GameInfo {}

impl Default for GameInfo {
    fn default() -> Self {
        Self::unnamed(Players::TWO)
    }
}

impl GameInfo {
    /// Returns the information for a game without a name, whose players are called "Player 1", "Player 2", and so on.
    pub fn unnamed(players: Players) -> Self {
        Self {
            name: String::new(),
            description: String::new(),
            source: String::new(),
            player_names: players.each(|player| format!("Player {}", player.number())),
            conversion_note: None,
            table_note: None,
            template: None,
        }
    }

    pub fn players(&self) -> Players {
        self.player_names.players()
    }

    /// Returns each player's name, ready for display.
    pub fn player_names(&self) -> impl ExactSizeIterator<Item = String> + Clone {
        self.players().iter().map(|player| self.player_name(player))
    }
    pub fn parameters(&self) -> impl Iterator<Item = (&str, &Number)> {
        self.template.iter().flat_map(|template| &template.parameters).map(|(name, value)| (name.as_str(), value))
    }

    /// Returns the game's name, ready for display, or "Untitled game" if the name is empty.
    pub fn title(&self) -> String {
        if self.name.is_empty() { "Untitled game".to_owned() } else { display_name(&paragraph(&self.name)) }
    }

    /// Returns a player's name, ready for display. If two players have the same name, adds the number, as in "Ann (2)".
    pub fn player_name(&self, player: Player) -> String {
        let name = display_name(&self.player_names[player]);
        if self.players().others(player).any(|other| name == display_name(&self.player_names[other])) {
            format!("{name} ({})", player.number())
        } else {
            name
        }
    }
}
