//! The changes that can be made to a game, and how each one becomes a change to its text.

use super::arena::{self, ArenaEdit};
use super::file::{Edited, GameFile, Remark};
use super::listing::{is_listed, list_in_full};
use super::matrix::{self, MatrixEdit};
use super::source::Source;
use super::tree::Node;
use crate::formats::common::Format;
use crate::formats::game_file::syntax::document::Syntax;
use crate::game::{Exact, Game};

const UNREADABLE: &str = "the game cannot be written as YAML; export it with x, and open that file";

#[derive(Clone, Debug)]
pub(crate) enum Edit {
    SetParameter(String, Exact),
    Arena(ArenaEdit),
    Matrix(MatrixEdit),
}

/// Returns the text of `game` after an edit. `source` must be the text that `game` was read from.
///
/// The new text may have mistakes, such as a negative cost. Reading it finds them.
///
/// # Errors
///
/// If the edit cannot be made. The error is a clause that says why.
pub(crate) fn apply(source: &Source, game: &Game, edit: &Edit) -> Result<Edited, String> {
    let mut file = GameFile::open(source, game).ok_or(UNREADABLE)?;
    let root = &mut file.root;
    if matches!(edit, Edit::Arena(_) | Edit::Matrix(_)) && !is_listed(root, game) {
        list_in_full(root, game)?;
        file.remarks.push(Remark::Listed);
    }
    match (edit, game) {
        (Edit::SetParameter(name, value), _) => root.field_mut("parameters").entry_mut(name).set(Node::number(value)),
        (Edit::Arena(edit), Game::Arena(arena)) => arena::apply(root, arena, edit),
        (Edit::Matrix(edit), Game::Matrix(matrix)) => matrix::apply(root.field_mut("matrix"), matrix, edit),
        _ => return Err("that change is for another kind of game".to_owned()),
    }
    Ok(file.finish())
}

/// Returns a text in this program's own format that gives `game` without any command-line options.
///
/// It is JSON or YAML as `format` says. Without a format, a JSON text stays JSON and any other is YAML.
///
/// # Errors
///
/// As for [`apply`].
pub(crate) fn self_contained(source: &Source, game: &Game, format: Option<Format>) -> Result<Edited, String> {
    let file = GameFile::open(source, game).ok_or(UNREADABLE)?;
    let syntax =
        format.map_or(file.syntax(), |format| if format == Format::Json { Syntax::Json } else { Syntax::Yaml });
    Ok(file.finish_as(syntax))
}

/// Returns whether a text is a game file in this program's own format, which can be changed in place.
pub(crate) fn is_own_format(source: &Source) -> bool {
    GameFile::parse(source).is_some()
}
