//! Expands a game that is given by rules or formulas into a full list of its moves or matrix cells.
//!
//! This is needed before a single move or cell of such a game can be edited. The functions work on the parsed file, a
//! tree in which each `Node` is one YAML or JSON value.

use super::tree::Node;
use crate::formats::game_file::syntax::document::Syntax;
use crate::formats::game_file::write::yaml;
use crate::game::text::with_commas;
use crate::game::{Game, Matrix};

/// The largest number of moves that can be listed. With this many moves, the YAML file is almost too large for the
/// program to read.
const MAX_LISTED_MOVES: usize = 1_000_000;

/// Returns whether the file already lists its whole game: each move of an arena (a graph), or each strategy and cell of
/// a matrix.
pub(super) fn is_listed(root: &Node, game: &Game) -> bool {
    match game {
        Game::Arena(arena) => root.field("targets").is_some() && arena.geometry.tile_map().is_none(),
        Game::Matrix(matrix) => root.field("matrix").is_some_and(|table| has_listed_cells(table, matrix)),
    }
}

/// Returns whether the file's `matrix` section lists both the strategy names and the cells. Returns false if it uses a
/// range or a formula instead.
fn has_listed_cells(table: &Node, matrix: &Matrix) -> bool {
    let is_names = |node: &Node| !node.items().is_empty() && node.items().iter().all(|name| name.as_text().is_some());
    let has_names = match table.field("choices") {
        Some(choices) => {
            let mut lists = choices.children().peekable();
            is_names(choices) || (lists.peek().is_some() && lists.all(is_names))
        }
        None => ["rows", "columns"].into_iter().all(|key| table.field(key).is_some_and(is_names)),
    };
    // With several players, the list under `costs` or `payoffs` has two possible forms. It holds either the rows of the
    // matrix, or one formula for each player. A row is itself a list and a formula is plain text, so the first item
    // shows which form the file uses.
    let rows = table.field(matrix.sense.choose("costs", "payoffs")).map_or(&[][..], Node::items);
    has_names && rows.first().is_some_and(|row| matrix.players().count() == 1 || row.as_text().is_none())
}

/// Changes the file's tree so that it lists every move or cell of `game`. Fails if the game is too large to list.
pub(super) fn list_in_full(root: &mut Node, game: &Game) -> Result<(), String> {
    let (size, max_size, noun) = match game {
        Game::Arena(arena) => (arena.graph.move_count(), MAX_LISTED_MOVES, "moves"),
        Game::Matrix(matrix) => (matrix.cells().len(), Matrix::MAX_CELLS, "cells"),
    };
    let too_large =
        || format!("the game has {} {noun}, and a file can list at most {}", with_commas(size), with_commas(max_size));
    let mut listed =
        (size <= max_size).then(|| Node::parse(&yaml(game), Syntax::Yaml)).flatten().ok_or_else(too_large)?;
    if root.field("version").is_none() {
        listed.remove_field("version");
    }
    root.entries_mut().retain(|(key, _)| key == "$schema" || listed.field(key).is_some());
    for (key, value) in std::mem::take(listed.entries_mut()) {
        if root.field(&key) != Some(&value) {
            root.field_mut(&key).set(value);
        }
    }
    Ok(())
}
