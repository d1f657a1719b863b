//! Reads the `floor` key of a map, which draws the map as text with one character per tile.
//!
//! A map is a game in which each player moves a walker over tiles, from a start (`a`, `b`, …) to a goal (`A`, `B`, …).
//! The result is a `MapGrid` of the tiles that some walker can reach.

use indexmap::IndexMap;
use itertools::Itertools;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::costs::{Toll, Tolls, is_wall};
use crate::formats::common::{Problem, Problems, Span, quoted};
use crate::formats::game_file::syntax::document::Value;
use crate::game::text::grouped;
use crate::game::{CellId, Compass, Floor, PerPlayer, Player, PlayerSet, Tile};

/// The largest number of reachable tiles, for one to four walkers. The arena has a node for each placement of the
/// walkers and each turn, so these limits allow up to about five million nodes.
const MOST_CELLS: [usize; Floor::MOST_WALKERS] = [60_000, 1500, 120, 32];

/// The largest number of tiles that are not walls, including tiles that no walker can reach.
const MOST_SIGNS: usize = 1_000_000;

/// A tile that is not a wall.
pub(super) struct Cell {
    pub tile: Tile,
    /// What each walker pays to enter the tile.
    pub toll: Toll,
    /// The walkers whose goal is this tile.
    pub is_goal: PlayerSet,
    pub neighbours: Vec<(Compass, CellId)>,
    /// The position of the tile's character in the file.
    at: Span,
}

/// The tiles that some walker can reach, and the start of each walker. A `CellId` is an index into `cells`.
pub(super) struct FloorPlan {
    pub cells: Vec<Cell>,
    pub starts: PerPlayer<CellId>,
}

impl FloorPlan {
    /// Reads the text under `floor`. The result can be `Some` even after a mistake, so also check `problems`.
    pub fn read(floor: Value, tolls: &Tolls, problems: &mut Problems) -> Option<Self> {
        let Some(lines) = floor.lines() else {
            problems.error(floor.span(), "`floor` must be text", "write `floor: |`, and indent the rows below it");
            return None;
        };
        let walkers = tolls.walkers;
        let (mut cells, mut starts) = (Cells::default(), walkers.each(|_| None));
        for (row, (line, line_offset)) in lines.iter().enumerate() {
            for (column, (offset, sign)) in line.char_indices().enumerate().filter(|(_, (_, sign))| !is_wall(*sign)) {
                let at = line_offset.map_or(floor.span(), |start| Span::new(start + offset, sign.len_utf8()));
                let Some(toll) = tolls.cells.get(&sign).cloned() else {
                    problems.add(unknown_sign(sign, at));
                    continue;
                };
                if cells.len() == MOST_SIGNS {
                    problems.add(too_large(MOST_SIGNS, "that are not walls", at));
                    return None;
                }
                for player in walkers.iter().filter(|&player| Floor::start_sign(player) == sign) {
                    if starts[player].replace((column, row)).is_some() {
                        problems.error(at, format!("the map has a second start `{sign}`"), "keep one of the two");
                    }
                }
                cells.insert(
                    (column, row),
                    Cell {
                        at,
                        tile: Tile { place: (column, row), sign },
                        toll,
                        is_goal: walkers.those(|player| Floor::goal_sign(player) == sign),
                        neighbours: Vec::new(),
                    },
                );
            }
        }
        for player in walkers {
            let has_goal = cells.values().any(|cell| cell.is_goal[player]);
            for (is_there, what, sign) in [
                (starts[player].is_some(), "start", Floor::start_sign(player)),
                (has_goal, "goal", Floor::goal_sign(player)),
            ] {
                if !is_there {
                    let cause = format!("the map has no {what} for player {}", player.number());
                    problems.error(floor.span(), cause, format!("put `{sign}` on one of its cells"));
                }
            }
        }
        let starts: PerPlayer<_> = starts.iter().copied().collect::<Option<_>>()?;
        let reached = walkers.each(|player| within_reach(&cells, starts[player], player));
        cells.retain(|place, _| reached.iter().any(|reached| reached.contains(place)));
        let most = MOST_CELLS[walkers.count() - 1];
        if let Some((_, cell)) = cells.get_index(most) {
            let which = if walkers.count() > 2 {
                format!("for {} walkers", walkers.count())
            } else {
                "that a walker can reach".to_owned()
            };
            problems.add(too_large(most, &which, cell.at));
            return None;
        }
        let id = |place| cells.get_index_of(&place).map(CellId::new);
        let neighbours =
            |place| Compass::ALL.into_iter().filter_map(move |step| Some((step, id(step.beyond(place)?)?)));
        let (starts, all) = (starts.map(id), cells.keys().map(|&place| neighbours(place).collect()).collect_vec());
        let cells = cells.into_values().zip(all).map(|(cell, neighbours)| Cell { neighbours, ..cell }).collect();
        Some(Self { cells, starts: starts.iter().copied().collect::<Option<_>>()? })
    }
}

/// The tiles by column and row, in the order of the file.
type Cells = IndexMap<(usize, usize), Cell, FxBuildHasher>;

/// Returns the column and row of every tile that a walker could reach if no other walker were on the map.
///
/// A walker leaves the map at a goal, so the search does not continue from there.
fn within_reach(cells: &Cells, start: (usize, usize), player: Player) -> FxHashSet<(usize, usize)> {
    let (mut reached, mut pending) = (FxHashSet::from_iter([start]), vec![start]);
    while let Some(place) = pending.pop() {
        for (&next, cell) in Compass::ALL.into_iter().filter_map(|step| cells.get_key_value(&step.beyond(place)?)) {
            if cell.toll[player].is_some() && reached.insert(next) && !cell.is_goal[player] {
                pending.push(next);
            }
        }
    }
    reached
}

fn too_large(limit: usize, which: &str, at: Span) -> Problem {
    let cause = format!("the map is past the limit of {} cells {which}", grouped(limit));
    Problem::new(at, cause, "make the map smaller, or put walls on the cells that the walkers do not need")
}

fn unknown_sign(sign: char, at: Span) -> Problem {
    let mend = if sign.is_whitespace() {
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
    Problem::new(at, format!("unknown map character {}", quoted(&sign.to_string())), mend)
}
