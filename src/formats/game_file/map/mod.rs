//! Reads the `map` section of a game file, and builds its arena (the game's graph).
//!
//! A map is a game on a grid of tiles, which the file draws with one character per tile. It has up to four players.
//! Each player moves a piece, called a walker, from a start tile (`a` to `d`) to a goal tile (`A` to `D`).
//!
//! The submodules read the costs, read the grid, and build the graph of the walkers' positions.

mod arena;
pub(crate) mod costs;
mod grid;
pub(super) mod rows;

use self::costs::{MapCosts, is_wall};
use self::grid::MapGrid;
use self::rows::SourceRows;
use super::fields::{entries, fields, required};
use super::scope::Scope;
use super::syntax::document::Value;
use crate::formats::common::{Problems, Strictness, advise_on_targets};
use crate::game::text::counted;
use crate::game::{Arena, GameInfo, Player, Players, TileMap};

const EXAMPLE: &str = "floor: \"aB.Ab\"";

/// Returns the number of walkers on a map, for a file that has no `players` key.
///
/// The number is four if the grid has the letter `d`, three if it has `c`, and otherwise two. But the key `cells` can
/// define such a letter as an ordinary tile, and then the letter does not count.
pub(super) fn count_walkers(map: Value) -> Players {
    let part = |wanted: &str| {
        entries(map, &mut Problems::default())?
            .find(|(key, _)| key.text().is_some_and(|key| key.eq_ignore_ascii_case(wanted)))
            .map(|entry| entry.1)
    };
    let cells = part("cells").and_then(|cells| entries(cells, &mut Problems::default()));
    let defined: Vec<_> = cells.into_iter().flatten().filter_map(|(key, _)| key.text()).collect();
    let grid_text = part("floor").and_then(Value::text).unwrap_or_default();
    let walks = |&walker: &Player| {
        grid_text.contains(TileMap::start_sign(walker))
            && !defined.iter().any(|sign| sign.starts_with(TileMap::start_sign(walker)))
    };
    Player::ALL[2..TileMap::MAX_WALKERS]
        .iter()
        .copied()
        .rfind(walks)
        .and_then(|last| Players::new(last.number()))
        .unwrap_or(Players::TWO)
}

/// Reads a map and builds its arena.
///
/// `source` is the text of the whole file. It is needed to detect rows of the grid that YAML has misread, for example
/// as comments.
pub(super) fn read(
    info: GameInfo,
    (map, source): (Value, &str),
    scope: &Scope,
    strictness: Strictness,
    problems: &mut Problems,
) -> Option<Arena> {
    let [wait, squeeze, cells, grid_text] =
        fields(map, &["wait", "squeeze", "cells", "floor"], "a map", EXAMPLE, problems)?;
    let (players, drawn) = (info.players(), count_walkers(map));
    if players.count() > TileMap::MAX_WALKERS || (players != drawn && (players, drawn) != (Players::ONE, Players::TWO))
    {
        let cause =
            format!("the game has {}, but its map does not have that many walkers", counted(players.count(), "player"));
        problems.error(
            map.span(),
            cause,
            "mark each player's start on the floor with one of `a` to `d`; a letter that is listed under `cells` does not count",
        );
        return None;
    }
    let costs = MapCosts::read(wait, squeeze, cells, scope, problems);
    let grid_text = required(grid_text, map, "floor", "aB.Ab", problems)?;
    let (costs, at) = (costs?, grid_text.span());
    let is_sign = |sign| is_wall(sign) || costs.cells.contains_key(&sign);
    let rows = grid_text.text().filter(|_| !grid_text.is_null()).unwrap_or_default();
    if let Some(written) = SourceRows::find(source, map.span()) {
        written.report_misreadings(&rows, is_sign, problems);
    }
    let grid = (!problems.has_errors())
        .then(|| MapGrid::read(grid_text, &costs, problems))?
        .filter(|_| !problems.has_errors())?;
    let arena = problems.ok_or_record(arena::to_arena(info, &grid, costs, at))?;
    if strictness == Strictness::Check {
        advise_on_targets(&arena, problems);
    }
    Some(arena)
}
