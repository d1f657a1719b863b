//! Reads the `map` section of a game file, and builds its arena (the game's graph).
//!
//! A map is a grid of tiles. Each of up to four players moves a walker from a start tile to a goal tile. The submodules
//! read the costs, read the grid, and build the graph of the walkers' positions.

mod arena;
pub(crate) mod costs;
mod grid;
pub(super) mod rows;

use self::costs::{Tolls, is_wall};
use self::grid::FloorPlan;
use self::rows::WrittenRows;
use super::fields::{entries, fields, required};
use super::scope::Scope;
use super::syntax::document::Value;
use crate::formats::common::{Problems, Rigour, advise_on_targets};
use crate::game::text::counted;
use crate::game::{About, Arena, Floor, Player, Players};

const EXAMPLE: &str = "floor: \"aB.Ab\"";

/// Returns the number of walkers on a map, for a file that has no `players` key.
///
/// The number is four if the map has the start `d`, three if it has `c`, and otherwise two. A letter that is defined
/// under `cells` is an ordinary tile, not a start.
pub(super) fn walkers(map: Value) -> Players {
    let part = |wanted: &str| {
        entries(map, &mut Problems::default())?
            .find(|(key, _)| key.text().is_some_and(|key| key.eq_ignore_ascii_case(wanted)))
            .map(|entry| entry.1)
    };
    let cells = part("cells").and_then(|cells| entries(cells, &mut Problems::default()));
    let defined: Vec<_> = cells.into_iter().flatten().filter_map(|(key, _)| key.text()).collect();
    let floor = part("floor").and_then(Value::text).unwrap_or_default();
    let walks = |&walker: &Player| {
        floor.contains(Floor::start_sign(walker))
            && !defined.iter().any(|sign| sign.starts_with(Floor::start_sign(walker)))
    };
    Player::ALL[2..Floor::MOST_WALKERS]
        .iter()
        .copied()
        .rfind(walks)
        .and_then(|last| Players::new(last.number()))
        .unwrap_or(Players::TWO)
}

/// Reads a map and builds its arena. `source` is the text of the whole file, which is checked for rows that YAML
/// misread.
pub(super) fn read(
    about: About,
    (map, source): (Value, &str),
    scope: &Scope,
    rigour: Rigour,
    problems: &mut Problems,
) -> Option<Arena> {
    let [wait, squeeze, cells, floor] =
        fields(map, &["wait", "squeeze", "cells", "floor"], "a map", EXAMPLE, problems)?;
    let (players, drawn) = (about.players(), walkers(map));
    if players.count() > Floor::MOST_WALKERS || (players != drawn && (players, drawn) != (Players::ONE, Players::TWO)) {
        let cause =
            format!("the game has {}, but its map does not have that many walkers", counted(players.count(), "player"));
        problems.error(
            map.span(),
            cause,
            "mark each player's start on the floor with one of `a` to `d`; a letter that is listed under `cells` does not count",
        );
        return None;
    }
    let tolls = Tolls::read(wait, squeeze, cells, scope, problems);
    let floor = required(floor, map, "floor", "aB.Ab", problems)?;
    let (tolls, at) = (tolls?, floor.span());
    let is_sign = |sign| is_wall(sign) || tolls.cells.contains_key(&sign);
    let rows = floor.text().filter(|_| !floor.is_null()).unwrap_or_default();
    if let Some(written) = WrittenRows::find(source, map.span()) {
        written.report_misreadings(&rows, is_sign, problems);
    }
    let plan = (!problems.has_errors())
        .then(|| FloorPlan::read(floor, &tolls, problems))?
        .filter(|_| !problems.has_errors())?;
    let arena = problems.keep(arena::to_arena(about, &plan, tolls, at))?;
    if rigour == Rigour::Check {
        advise_on_targets(&arena, problems);
    }
    Some(arena)
}
