//! Reads the `floor` key of a map, which draws the map as text with one character per tile.
//!
//! A map is a game in which each player moves a piece, called a walker, over tiles. A walker goes from its start (`a`,
//! `b`, …) to its goal (`A`, `B`, …). The result of reading is a `MapGrid`, which has only the tiles that some walker
//! can reach.

use indexmap::IndexMap;
use itertools::Itertools;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::costs::{MapCosts, WalkerCosts, is_wall};
use crate::formats::common::{Problem, Problems, Span, quoted};
use crate::formats::game_file::syntax::document::Value;
use crate::game::text::with_commas;
use crate::game::{MapDirection, PerPlayer, Player, PlayerSet, Tile, TileId, TileMap};

/// The largest number of reachable tiles on a map with one, two, three or four walkers.
///
/// The game's graph has a node for each combination of the walkers' tiles and the player to move. These limits keep
/// that graph below about five million nodes.
const MAX_REACHABLE_TILES: [usize; TileMap::MAX_WALKERS] = [60_000, 1500, 120, 32];

/// The largest number of tiles that are not walls, including tiles that no walker can reach.
const MAX_OPEN_TILES: usize = 1_000_000;

/// A tile that is not a wall.
pub(super) struct GridTile {
    pub tile: Tile,
    /// What each walker pays to enter the tile.
    pub entry_cost: WalkerCosts,
    /// The walkers whose goal is this tile.
    pub is_goal: PlayerSet,
    pub neighbours: Vec<(MapDirection, TileId)>,
    /// The position of the tile's character in the file.
    at: Span,
}

/// The tiles that some walker can reach, and the start of each walker. A `TileId` is an index into the field `cells`.
pub(super) struct MapGrid {
    pub cells: Vec<GridTile>,
    pub starts: PerPlayer<TileId>,
}

impl MapGrid {
    /// Reads the text under `floor`. The result can be `Some` even after a mistake, so also check `problems`.
    pub fn read(map: Value, costs: &MapCosts, problems: &mut Problems) -> Option<Self> {
        let Some(lines) = map.lines() else {
            problems.error(map.span(), "`floor` must be text", "write `floor: |`, and indent the rows below it");
            return None;
        };
        let walkers = costs.walkers;
        let (mut cells, mut starts) = (TilesByPlace::default(), walkers.each(|_| None));
        for (row, (line, line_offset)) in lines.iter().enumerate() {
            for (column, (offset, sign)) in line.char_indices().enumerate().filter(|(_, (_, sign))| !is_wall(*sign)) {
                let at = line_offset.map_or(map.span(), |start| Span::new(start + offset, sign.len_utf8()));
                let Some(walker_costs) = costs.cells.get(&sign).cloned() else {
                    problems.add(unknown_character(sign, at));
                    continue;
                };
                if cells.len() == MAX_OPEN_TILES {
                    problems.add(too_large(MAX_OPEN_TILES, "that are not walls", at));
                    return None;
                }
                for player in walkers.iter().filter(|&player| TileMap::start_sign(player) == sign) {
                    if starts[player].replace((column, row)).is_some() {
                        problems.error(at, format!("the map has a second start `{sign}`"), "keep one of the two");
                    }
                }
                cells.insert(
                    (column, row),
                    GridTile {
                        at,
                        tile: Tile { place: (column, row), sign },
                        entry_cost: walker_costs,
                        is_goal: walkers.subset(|player| TileMap::goal_sign(player) == sign),
                        neighbours: Vec::new(),
                    },
                );
            }
        }
        for player in walkers {
            let has_goal = cells.values().any(|cell| cell.is_goal[player]);
            for (is_there, what, sign) in [
                (starts[player].is_some(), "start", TileMap::start_sign(player)),
                (has_goal, "goal", TileMap::goal_sign(player)),
            ] {
                if !is_there {
                    let cause = format!("the map has no {what} for player {}", player.number());
                    problems.error(map.span(), cause, format!("put `{sign}` on one of its cells"));
                }
            }
        }
        let starts: PerPlayer<_> = starts.iter().copied().collect::<Option<_>>()?;
        let reached = walkers.each(|player| reachable_tiles(&cells, starts[player], player));
        cells.retain(|place, _| reached.iter().any(|reached| reached.contains(place)));
        let max_tiles = MAX_REACHABLE_TILES[walkers.count() - 1];
        if let Some((_, cell)) = cells.get_index(max_tiles) {
            let which = if walkers.count() > 2 {
                format!("for {} walkers", walkers.count())
            } else {
                "that a walker can reach".to_owned()
            };
            problems.add(too_large(max_tiles, &which, cell.at));
            return None;
        }
        let id = |place| cells.get_index_of(&place).map(TileId::new);
        let neighbours =
            |place| MapDirection::ALL.into_iter().filter_map(move |step| Some((step, id(step.neighbour(place)?)?)));
        let (starts, all) = (starts.map(id), cells.keys().map(|&place| neighbours(place).collect()).collect_vec());
        let cells = cells.into_values().zip(all).map(|(cell, neighbours)| GridTile { neighbours, ..cell }).collect();
        Some(Self { cells, starts: starts.iter().copied().collect::<Option<_>>()? })
    }
}

/// The tiles by column and row, in the order of the file.
type TilesByPlace = IndexMap<(usize, usize), GridTile, FxBuildHasher>;

/// Returns the column and row of every tile that a walker could reach if no other walker were on the map.
///
/// A walker leaves the map at a goal, so the search does not continue from there.
fn reachable_tiles(cells: &TilesByPlace, start: (usize, usize), player: Player) -> FxHashSet<(usize, usize)> {
    let (mut reached, mut pending) = (FxHashSet::from_iter([start]), vec![start]);
    while let Some(place) = pending.pop() {
        for (&next, cell) in
            MapDirection::ALL.into_iter().filter_map(|step| cells.get_key_value(&step.neighbour(place)?))
        {
            if cell.entry_cost[player].is_some() && reached.insert(next) && !cell.is_goal[player] {
                pending.push(next);
            }
        }
    }
    reached
}

fn too_large(limit: usize, which: &str, at: Span) -> Problem {
    let cause = format!("the map is past the limit of {} cells {which}", with_commas(limit));
    Problem::new(at, cause, "make the map smaller, or put walls on the cells that the walkers do not need")
}

fn unknown_character(sign: char, at: Span) -> Problem {
    let help = if sign.is_whitespace() {
        "write `#` or a plain space for a wall".to_owned()
    } else if "bcdBCD".contains(sign) {
        format!(
            "if `{sign}` is for a walker, put her start and her goal on the floor and list her in `players`; otherwise give `{sign}` a cost under `cells`"
        )
    } else {
        format!(
            "use `#`, `.`, a digit, `a`, `b`, `A` or `B`; or give it a cost, as in `cells: {{{:?}: 2}}`",
            sign.to_string()
        )
    };
    Problem::new(at, format!("unknown map character {}", quoted(&sign.to_string())), help)
}
