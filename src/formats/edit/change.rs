//! Defines the edits that a user can make to a game in the terminal interface, and applies them to the game's text.
//! Start at the function `apply`.
//!
//! A file can *list* every move or matrix cell of its game. It can also describe the game by rules or formulas, which
//! generate the moves or cells.

use super::arena::{self, ArenaEdit};
use super::file::{EditResult, GameFile, SideEffect};
use super::listing::{is_listed, list_in_full};
use super::map::{self, MapEdit, MapText};
use super::matrix::{self, MatrixEdit};
use super::players::{add_player, rename_player};
use super::source::Source;
use super::tree::Node;
use crate::formats::common::Format;
use crate::formats::game_file::syntax::document::Syntax;
use crate::game::{Exact, Game, Player};

const CANNOT_CONVERT: &str = "the game cannot be written as YAML; export it with x, and open that file";

/// A change that the user makes to a game.
#[derive(Clone, Debug)]
pub(crate) enum Edit {
    NameGame(String),
    RenamePlayer(Player, String),
    /// Adds a player with this name. This works only for an arena (a game on a graph).
    AddPlayer(String),
    SetParameter(String, Exact),
    /// Replaces rules or formulas with a full list of the moves or cells that they produce.
    ListInFull,
    Arena(ArenaEdit),
    Matrix(MatrixEdit),
    Map(MapEdit),
}

/// The way in which a file describes its game. It determines which edits can be made directly.
#[derive(Clone)]
pub(crate) enum GameForm {
    /// A list of nodes and moves.
    Arena,
    /// A list of strategies and cells.
    Matrix,
    /// A grid of tiles.
    Map(MapText),
    /// Rules or formulas. They must be replaced with a full list before a single move or cell can be edited.
    Generated,
}

impl GameForm {
    /// Returns the way in which `source` describes `game`. `source` must be the text that `game` was read from.
    pub fn of(source: &Source, game: &Game) -> Self {
        // An arena that is described by rules has a `template`, which is a copy of its file's text. If an arena has
        // neither a template nor a map, its file must list every move. Return early in that case, so that the text is
        // not parsed again after every edit.
        if matches!(game, Game::Arena(arena) if arena.info.template.is_none() && arena.geometry.tile_map().is_none()) {
            return Self::Arena;
        }
        // `root` is `None` for a file in another format, such as DOT. We treat such a file as listed, because the first
        // edit converts it to a YAML file that lists everything.
        let root = GameFile::parse(source).map(|file| file.root);
        match (root.as_ref().and_then(|root| root.field("map")), game) {
            (Some(map), _) => Self::Map(MapText::of(map)),
            _ if root.as_ref().is_some_and(|root| !is_listed(root, game)) => Self::Generated,
            (_, Game::Arena(_)) => Self::Arena,
            (_, Game::Matrix(_)) => Self::Matrix,
        }
    }
}

/// Returns the text of `game` after an edit. `source` must be the text that `game` was read from.
///
/// The new text is not checked, and may have mistakes such as a negative cost. The caller finds the mistakes when it
/// reads the new text as a game.
///
/// # Errors
///
/// Fails if the edit cannot be made. The error text gives the reason.
pub(crate) fn apply(source: &Source, game: &Game, edit: &Edit) -> Result<EditResult, String> {
    let mut file = GameFile::open(source, game).ok_or(CANNOT_CONVERT)?;
    let root = &mut file.root;
    if matches!(edit, Edit::Arena(_) | Edit::Matrix(_) | Edit::AddPlayer(_) | Edit::ListInFull)
        && !is_listed(root, game)
    {
        list_in_full(root, game)?;
        file.side_effects.push(SideEffect::Listed);
    }
    match (edit, game) {
        (Edit::ListInFull, _) => {}
        (Edit::NameGame(name), _) => {
            root.field_before("name", |key| !["$schema", "version"].contains(&key)).set(Node::text(name));
        }
        (Edit::RenamePlayer(player, name), _) => rename_player(root, game.info(), *player, name)?,
        (Edit::AddPlayer(name), Game::Arena(arena)) => add_player(root, &arena.info, name)?,
        (Edit::Map(edit), _) => map::apply(root.field_mut("map"), game.info().players(), edit)?,
        (Edit::SetParameter(name, value), _) => root.field_mut("parameters").entry_mut(name).set(Node::number(value)),
        (Edit::Arena(edit), Game::Arena(arena)) => arena::apply(root, arena, edit)?,
        (Edit::Matrix(edit), Game::Matrix(matrix)) => matrix::apply(root.field_mut("matrix"), matrix, edit)?,
        _ => return Err("that change is for another kind of game".to_owned()),
    }
    Ok(file.finish())
}

/// Returns the text of a YAML or JSON file for `game`. Any command-line options that changed the game are written into
/// the text, so the new file needs no options.
///
/// `format` chooses between JSON and YAML. If it is `None`, a JSON text stays JSON and any other text becomes YAML.
///
/// # Errors
///
/// Fails if the game cannot be written as YAML.
pub(crate) fn self_contained(source: &Source, game: &Game, format: Option<Format>) -> Result<EditResult, String> {
    let file = GameFile::open(source, game).ok_or(CANNOT_CONVERT)?;
    let syntax =
        format.map_or(file.syntax(), |format| if format == Format::Json { Syntax::Json } else { Syntax::Yaml });
    // If nothing needs to change, return the original text without calling `finish_as`. When a text is very long,
    // `finish_as` writes all of it again, and the comments in it are lost.
    if syntax == file.syntax() && file.side_effects.is_empty() && source.read_settings.parameters.is_empty() {
        return Ok(EditResult { source: source.clone(), side_effects: Vec::new() });
    }
    Ok(file.finish_as(syntax))
}

/// Returns whether a text is a YAML or JSON game file of this program. Only such a text can be edited in place.
pub(crate) fn is_own_format(source: &Source) -> bool {
    GameFile::parse(source).is_some()
}
