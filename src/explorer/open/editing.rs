//! The state of the edit mode.

use super::document::Document;
use crate::explain::answers::what_is_missing;
use crate::formats::edit::{Form, MapText, TilePlace};
use crate::game::Game;

pub(crate) struct Editing {
    pub form: Form,
    /// The selected tile of a map. In an arena or a matrix, the edit mode uses the ordinary selection.
    pub tile: TilePlace,
    /// A sentence for each thing that the game still lacks.
    pub missing: Vec<String>,
    /// What the latest change did. Unlike a notice, it stays on screen while the selection moves.
    pub report: String,
}

impl Editing {
    /// `tile` is moved onto the map if it lies outside it.
    pub fn new(document: &Document, game: &Game, tile: TilePlace) -> Self {
        let form = Form::of(document.readable(), game);
        let (columns, rows) = if let Form::Map(map) = &form { map.size() } else { (1, 1) };
        let missing = if let Game::Arena(arena) = game { what_is_missing(arena) } else { Vec::new() };
        Self { form, tile: (tile.0.min(columns - 1), tile.1.min(rows - 1)), missing, report: String::new() }
    }

    pub fn map(&self) -> Option<&MapText> {
        if let Form::Map(map) = &self.form { Some(map) } else { None }
    }
}
