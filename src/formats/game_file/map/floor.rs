//! A map's `floor`: its cells, their neighbours, and the walkers' starts and goals.

use rustc_hash::FxHashMap;

use super::tolls::{Toll, Tolls, is_wall};
use crate::formats::common::problem::{Problem, Problems, Span, quoted};
use crate::formats::game_file::syntax::document::Value;
use crate::game::text::grouped;
use crate::game::{CellId, Compass, PerPlayer, Player, Tile};

/// With a node for each two cells and each turn, this many give 4.5 million nodes.
const MOST_CELLS: usize = 1500;

const STARTS: PerPlayer<char> = PerPlayer(['a', 'b']);
const GOALS: PerPlayer<char> = PerPlayer(['A', 'B']);

pub(super) struct Cell {
    pub tile: Tile,
    pub toll: Toll,
    pub is_goal: PerPlayer<bool>,
    pub neighbours: Vec<(Compass, CellId)>,
}

pub(super) struct FloorPlan {
    pub cells: Vec<Cell>,
    pub starts: PerPlayer<CellId>,
}

impl FloorPlan {
    pub fn read(floor: Value, tolls: &Tolls, problems: &mut Problems) -> Option<Self> {
        let Some(lines) = floor.lines() else {
            problems.error(floor.span(), "`floor` must be text", "write `floor: |`, and the rows indented below it");
            return None;
        };
        let (mut cells, mut starts) = (Vec::new(), PerPlayer([None; 2]));
        for (row, (line, line_offset)) in lines.iter().enumerate() {
            for (column, (offset, sign)) in line.char_indices().enumerate().filter(|(_, (_, sign))| !is_wall(*sign)) {
                let at = line_offset.map_or(floor.span(), |start| Span::new(start + offset, sign.len_utf8()));
                let Some(&toll) = tolls.cells.get(&sign) else {
                    problems.add(unknown_sign(sign, at));
                    continue;
                };
                if cells.len() == MOST_CELLS {
                    let cause = format!("the map is past the limit of {} cells that are no wall", grouped(MOST_CELLS));
                    problems.error(at, cause, "make it smaller, or wall off what the walkers do not need");
                    return None;
                }
                for player in Player::BOTH.into_iter().filter(|&player| STARTS[player] == sign) {
                    if starts[player].replace(CellId::new(cells.len())).is_some() {
                        problems.error(at, format!("the map has a second start `{sign}`"), "keep one of the two");
                    }
                }
                cells.push(Cell {
                    tile: Tile { place: (column, row), sign },
                    toll,
                    is_goal: GOALS.map(|goal| goal == sign),
                    neighbours: Vec::new(),
                });
            }
        }
        for player in Player::BOTH {
            let has_goal = cells.iter().any(|cell| cell.is_goal[player]);
            for (is_there, what, sign) in
                [(starts[player].is_some(), "start", STARTS[player]), (has_goal, "goal", GOALS[player])]
            {
                if !is_there {
                    let cause = format!("the map has no {what} for player {}", player.number());
                    problems.error(floor.span(), cause, format!("put `{sign}` on one of its cells"));
                }
            }
        }
        connect(&mut cells);
        Some(Self { cells, starts: PerPlayer([starts.0[0]?, starts.0[1]?]) })
    }
}

fn unknown_sign(sign: char, at: Span) -> Problem {
    let mend = if sign.is_whitespace() {
        "write `#` or a plain space for a wall".to_owned()
    } else {
        format!(
            "use `#`, `.`, a digit, `a`, `b`, `A` or `B`; or give it a cost, as in `cells: {{{:?}: 2}}`",
            sign.to_string()
        )
    };
    Problem::new(at, format!("unknown map character {}", quoted(&sign.to_string())), mend)
}

fn connect(cells: &mut [Cell]) {
    let by_place: FxHashMap<(usize, usize), CellId> =
        cells.iter().map(|cell| cell.tile.place).zip((0..).map(CellId::new)).collect();
    for cell in cells {
        let neighbour = |step: Compass| Some((step, *by_place.get(&step.beyond(cell.tile.place)?)?));
        cell.neighbours = Compass::ALL.into_iter().filter_map(neighbour).collect();
    }
}
