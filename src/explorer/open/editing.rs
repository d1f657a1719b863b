//! The state of the edit mode, in which the user changes the game with keys. The keys are handled in `actions/editing`.

use super::document::Document;
use crate::explain::answers::what_is_missing;
use crate::formats::edit::{GameForm, MapText, TilePlace};
use crate::game::Game;

pub(crate) struct EditState {
    /// How the file describes the game, for example as a list of moves or as a map of tiles. This decides which edits
    /// are available.
    pub form: GameForm,
    /// The selected tile, if the game is a map. Other kinds of game do not use this field.
    pub tile: TilePlace,
    /// A message for each thing that the user must still add to make the game complete.
    pub missing: Vec<String>,
    /// The message that describes the effect of the latest edit. Ordinary messages disappear at the next key press, but
    /// this message stays on screen.
    pub report: String,
}

impl EditState {
    /// Creates the edit state for a game. If `tile` is outside the map, the nearest tile of the map is selected.
    pub fn new(document: &Document, game: &Game, tile: TilePlace) -> Self {
        let form = GameForm::of(document.readable(), game);
        let (columns, rows) = if let GameForm::Map(map) = &form { map.size() } else { (1, 1) };
        let missing = if let Game::Arena(arena) = game { what_is_missing(arena) } else { Vec::new() };
        Self { form, tile: (tile.0.min(columns - 1), tile.1.min(rows - 1)), missing, report: String::new() }
    }

    pub fn map(&self) -> Option<&MapText> {
        if let GameForm::Map(map) = &self.form { Some(map) } else { None }
    }
}
