//! What to save so that the file holds the game on show, and keeps as much as it can of what it held.
//!
//! Every candidate is read back and compared with the whole game. An anchor, for one, can carry a change further than
//! it was meant to go.

use super::common::{Format, WriteError, with_text_changed};
use super::game_file::rewrite::{with_numbers_changed, with_values_set};
use super::game_file::syntax::document::Syntax;
use super::game_file::write::json;
use super::read::parse;
use crate::game::Game;

/// What a save keeps beside the game.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kept {
    /// Every byte of the file but for the numbers that were changed.
    File,
    /// The file's text as it was read. The file itself is gone or has changed.
    Reading,
    Nothing,
}

/// `file` is what the game's own file holds now, if it is of this format. `write` writes a game out in full.
pub(crate) fn faithful_bytes(
    game: &Game,
    file: Option<&[u8]>,
    format: Format,
    write: fn(&Game, Format) -> Result<String, WriteError>,
) -> Result<(Vec<u8>, Kept), WriteError> {
    let (wanted, name) = (json(game), format!("game.{format:?}"));
    let is_same = |bytes: &Vec<u8>| parse(bytes.clone(), &name).is_ok_and(|again| json(&again) == wanted);
    let with_set = |text: &str, is_json| {
        with_values_set(text, if is_json { Syntax::Json } else { Syntax::Yaml }, game.about().set())
    };
    let in_place = |text: &str| {
        let text = with_set(text, format == Format::Json)?;
        if game.about().changes.typed.is_empty() {
            return Some(text);
        }
        let syntax = if format == Format::Json { Syntax::Json } else { Syntax::Yaml };
        with_numbers_changed(&text, syntax, [&parse(text.as_str(), &name).ok()?, game])
    };
    if let Some(bytes) = file.and_then(|file| with_text_changed(file, in_place)).filter(is_same) {
        return Ok((bytes, Kept::File));
    }
    let fits = |is_json| format == Format::Yaml || (format == Format::Json && is_json);
    let blueprint = game.about().blueprint.as_ref().filter(|blueprint| fits(blueprint.is_json));
    let as_read = blueprint.and_then(|blueprint| with_set(&blueprint.text, blueprint.is_json));
    if let Some(bytes) = as_read.map(String::into_bytes).filter(is_same) {
        return Ok((bytes, Kept::Reading));
    }
    let unfit = || {
        WriteError(
            "saving in that format would change the game; save it as .yaml or .json, or export it with x".to_owned(),
        )
    };
    Some(write(game, format)?.into_bytes()).filter(is_same).map(|bytes| (bytes, Kept::Nothing)).ok_or_else(unfit)
}
