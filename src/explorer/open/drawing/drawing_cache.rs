//! Layouts and measurements that are cached for the open game.
//!
//! The cache makes drawing fast. It also keeps nodes and columns in the same place while the user goes through the
//! solver's steps.
//!
//! A game is a matrix or an *arena* (a graph). A *target* is a node that a player wants to reach. The solver works in
//! rounds, called *ranks*, and each rank deletes some moves.

use std::sync::Arc;

use ratatui::buffer::Buffer;
use ratatui::layout::Size;

use super::arena_drawings::{ArenaDrawings, PreviousLayout};
use crate::explain::answers::MoveTable;
use crate::explain::steps::StepId;
use crate::explorer::memo::Memo;
use crate::explorer::theme::Theme;
use crate::export::shape;
use crate::game::display::format_numbers;
use crate::game::text::width;
use crate::game::{Cost, Game, Matrix, MoveId, NodeId, NodeMap, Player, Players};
use crate::solve::IncomingMoves;

/// One player's worst case at each node, at one rank. The worst case is the most that the others can force the player
/// to pay.
pub(in crate::explorer::open) struct WorstCases {
    pub rank: usize,
    pub player: Player,
    pub values: NodeMap<Cost>,
}

/// The data that the panes reuse each time they draw the open game.
#[derive(Default)]
pub(crate) struct DrawingCache {
    /// The drawings of the arena, stored under a step of the solver.
    ///
    /// The drawings of the complete arena have the key `StepId::FIRST`. Other drawings leave out the moves that were
    /// deleted up to the end of some rank. Their key is the step that finished that rank.
    pub(in crate::explorer::open) arena_drawings: Memo<StepId, ArenaDrawings>,
    /// Where the nodes were before the last edit, so that the new layout can keep them there.
    pub(in crate::explorer::open) earlier_places: Arc<PreviousLayout>,
    /// For each rank and player, a table of the calculation, laid out as a student would write it on paper.
    pub paper_tables: Memo<(usize, Player), Option<MoveTable>>,
    /// The Timeline pane's small picture of each rank.
    pub thumbnails: Memo<(usize, Size, Theme), Buffer, 64>,
    pub(in crate::explorer::open) worst_cases: Option<WorstCases>,
    /// The moves that lead into each node. It is `None` for a matrix.
    entering: Option<IncomingMoves>,
    /// Whether the arena has only a few shared targets. A shared target is a target of every player. If there are few,
    /// all of them can be marked in a small picture.
    pub has_few_shared_targets: bool,
    /// Whether some node is a target for some players but not for all.
    pub has_own_targets: bool,
    /// The width of the longest name of a node, or of a matrix's row.
    pub name_width: usize,
    /// The widths of a matrix's longest column name and of its longest cell.
    pub column_widths: (usize, usize),
}

/// How many nodes, rows or columns are measured to estimate the widths in a large game.
const SAMPLED: usize = 100;
/// The largest number of shared targets for which `has_few_shared_targets` is true.
const FEW_TARGETS: usize = 12;

/// Returns the largest of `widths`, but at most 22.
///
/// Each measured text has `parts` items, such as one number for each player. A text with many items may be wider: the
/// limit is `6 * parts` if that is more than 22.
fn widest(widths: impl Iterator<Item = usize>, parts: usize) -> usize {
    const LIMIT: usize = 22;
    widths.max().unwrap_or(1).min(LIMIT.max(6 * parts))
}

/// Returns the player whose strategies are drawn as the rows of a matrix. Each column is one combination of the other
/// players' strategies.
///
/// With two players, the result is always the first player. Otherwise it is `shown`, the player whose calculation is on
/// screen.
pub(crate) fn row_player(matrix: &Matrix, shown: Player) -> Player {
    if matrix.players() == Players::TWO { Player::ONE } else { shown }
}

impl DrawingCache {
    pub fn new(game: &Game) -> Self {
        match game {
            Game::Arena(arena) => {
                let name_width =
                    widest(arena.graph.nodes().rev().take(SAMPLED).map(|node| width(&shape(arena, node).name)), 1);
                let has_few_shared_targets = arena
                    .nodes()
                    .filter(|&node| arena.graph.kind(node).target.is_everyone())
                    .nth(FEW_TARGETS)
                    .is_none();
                let has_own_targets = arena.has_unshared_targets();
                Self {
                    has_few_shared_targets,
                    has_own_targets,
                    entering: Some(IncomingMoves::of(arena)),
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
                    width(&format_numbers(
                        matrix.separator,
                        &matrix.numbers(matrix.cell_against(Player::ONE, row, column)),
                    ))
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

    /// Returns the moves that lead into a node.
    pub fn entering(&self, node: NodeId) -> impl Iterator<Item = MoveId> + '_ {
        self.entering.iter().flat_map(move |incoming| incoming.to(node))
    }
}
