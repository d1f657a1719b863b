//! What is worked out once for a game so that drawing it is quick, and holds still.

use std::sync::Arc;

use ratatui::buffer::Buffer;
use ratatui::layout::Size;

use super::portrait::{EarlierPlaces, Portrait};
use crate::explain::answers::PaperTable;
use crate::explain::steps::StepId;
use crate::explorer::memo::Memo;
use crate::explorer::theme::Theme;
use crate::export::shape;
use crate::game::text::width;
use crate::game::words::pair;
use crate::game::{Cost, Game, Matrix, MoveId, NodeId, NodeMap, Player, Players};
use crate::solve::Entrances;

/// The worst cases of one player at one rank.
pub(super) struct WorstCases {
    pub rank: usize,
    pub player: Player,
    pub values: NodeMap<Cost>,
}

#[derive(Default)]
pub(crate) struct Drawings {
    /// The key is the step that showed the portrait's survivors, or the first step for the whole arena.
    pub(super) portraits: Memo<StepId, Portrait>,
    pub(super) earlier_places: Arc<EarlierPlaces>,
    pub tables: Memo<(usize, Player), Option<PaperTable>>,
    /// The timeline's picture of each rank.
    pub thumbnails: Memo<(usize, Size, Theme), Buffer, 64>,
    pub(super) worst_cases: Option<WorstCases>,
    entering: Option<Entrances>,
    /// Whether marking every target of both would leave the picture readable.
    pub has_few_ends: bool,
    /// Whether some target is not that of every player.
    pub has_own_targets: bool,
    /// The widest name of a node or of a row.
    pub name_width: usize,
    /// The widest name of a matrix's column, and its widest cell.
    pub column_widths: (usize, usize),
}

/// How many names or numbers are measured along each side of a large game.
const SAMPLED: usize = 100;
const FEW_ENDS: usize = 12;

/// Of texts that have a part for each of so many players.
fn widest(widths: impl Iterator<Item = usize>, parts: usize) -> usize {
    const LIMIT: usize = 22;
    widths.max().unwrap_or(1).min(LIMIT.max(6 * parts))
}

/// Whose strategies are a matrix's rows while this player's side is shown. The others' profiles are its columns.
pub(crate) fn row_player(matrix: &Matrix, shown: Player) -> Player {
    if matrix.players() == Players::TWO { Player::ONE } else { shown }
}

impl Drawings {
    pub fn new(game: &Game) -> Self {
        match game {
            Game::Arena(arena) => {
                let name_width =
                    widest(arena.graph.nodes().rev().take(SAMPLED).map(|node| width(&shape(arena, node).name)), 1);
                let has_few_ends =
                    arena.nodes().filter(|&node| arena.graph.kind(node).target.is_everyone()).nth(FEW_ENDS).is_none();
                let has_own_targets = arena.has_own_targets();
                Self {
                    has_few_ends,
                    has_own_targets,
                    entering: Some(Entrances::of(arena)),
                    name_width,
                    ..Self::default()
                }
            }
            Game::Matrix(matrix) => {
                let names = |player| matrix.lines(player).map(move |line| width(&matrix.line_name(player, line)));
                let row_players = matrix.players().iter().filter(|&player| row_player(matrix, player) == player);
                let headings = row_players.clone().flat_map(|player| {
                    let step = if matrix.players() == Players::TWO {
                        1
                    } else {
                        matrix.profiles(player).len().div_ceil(10 * SAMPLED)
                    };
                    matrix
                        .profiles(player)
                        .step_by(step)
                        .map(move |theirs| width(&matrix.profile_name(player, theirs, ",")))
                });
                let (rows, columns) = (matrix.lines(Player::ONE), matrix.profiles(Player::ONE));
                let cells = itertools::iproduct!(
                    rows.clone().step_by(rows.len().div_ceil(SAMPLED)),
                    columns.clone().step_by(columns.len().div_ceil(SAMPLED))
                );
                let cells = cells.map(|(row, column)| {
                    width(&pair(matrix.separator, &matrix.numbers(matrix.meeting(Player::ONE, row, column))))
                });
                Self {
                    name_width: widest(row_players.flat_map(names), 2),
                    column_widths: (
                        widest(headings, matrix.players().count()),
                        widest(cells, matrix.players().count()),
                    ),
                    ..Self::default()
                }
            }
        }
    }

    pub fn entering(&self, node: NodeId) -> impl Iterator<Item = MoveId> + '_ {
        self.entering.iter().flat_map(move |entrances| entrances.to(node))
    }
}
