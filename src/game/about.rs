//! What a game says about itself.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::number::Number;
use super::player::{PerPlayer, Player};
use super::text::{paragraph, shown};

#[derive(Clone, Debug)]
pub(crate) struct About {
    pub name: String,
    pub description: String,
    pub source: String,
    pub players: PerPlayer<String>,
    /// How the game differs from its file, when reading had to convert it.
    pub conversion: Option<String>,
    /// Only where the file stands for the game by parameters, rules, ranges or a map.
    pub blueprint: Option<Blueprint>,
    pub changes: Changes,
}

/// What has been done to a game since it was read, once a number has been typed in.
#[derive(Clone, Debug, Default)]
pub(crate) struct Changes {
    /// The parameters that had been set by then.
    pub set: Vec<(String, Number)>,
    /// The moves, or the cells row by row, whose numbers were typed.
    pub typed: BTreeSet<usize>,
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
        (&self.name, &self.description, &self.source, &self.players, &self.conversion)
            == (&other.name, &other.description, &other.source, &other.players, &other.conversion)
    }
}

impl Eq for About {}

impl Default for About {
    fn default() -> Self {
        Self {
            name: String::new(),
            description: String::new(),
            source: String::new(),
            players: PerPlayer::from_fn(|player| format!("Player {}", player.number())),
            conversion: None,
            blueprint: None,
            changes: Changes::default(),
        }
    }
}

impl About {
    /// For a game whose numbers no longer follow from its file.
    pub fn edited(&self, place: usize) -> Self {
        let typed = self.changes.typed.iter().copied().chain([place]).collect();
        Self { blueprint: None, changes: Changes { set: self.set().to_vec(), typed }, ..self.clone() }
    }

    /// The parameters whose values replace the file's.
    pub fn set(&self) -> &[(String, Number)] {
        self.blueprint.as_ref().map_or(&self.changes.set, |blueprint| &blueprint.set)
    }

    pub fn title(&self) -> String {
        if self.name.is_empty() { "Untitled game".to_owned() } else { shown(&paragraph(&self.name)) }
    }

    /// What to say before the first step.
    pub fn preface(&self) -> String {
        paragraph(&format!("{} {}", self.conversion.as_deref().unwrap_or_default(), self.description))
    }

    pub fn player(&self, player: Player) -> String {
        let name = shown(&self.players[player]);
        if name == shown(&self.players[player.opponent()]) { format!("{name} ({})", player.number()) } else { name }
    }
}
