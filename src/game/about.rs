//! What a game says about itself.

use super::player::{PerPlayer, Player};
use super::text::{paragraph, shown};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct About {
    pub name: String,
    pub description: String,
    pub source: String,
    pub players: PerPlayer<String>,
    /// How the game differs from its file, when reading had to convert it.
    pub conversion: Option<String>,
}

impl Default for About {
    fn default() -> Self {
        Self {
            name: String::new(),
            description: String::new(),
            source: String::new(),
            players: PerPlayer::from_fn(|player| format!("Player {}", player.number())),
            conversion: None,
        }
    }
}

impl About {
    pub fn title(&self) -> String {
        if self.name.is_empty() { "Untitled game".to_owned() } else { shown(&self.name) }
    }

    /// What to say before the first step.
    pub fn preface(&self) -> String {
        paragraph(&format!("{} {}", self.conversion.as_deref().unwrap_or_default(), self.description))
    }

    pub fn player(&self, player: Player) -> String {
        shown(&self.players[player])
    }
}
