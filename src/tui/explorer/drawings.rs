//! What is worked out once for a game so that drawing it is quick, and holds still.

use super::portrait::Portrait;
use crate::explain::figures::shape;
use crate::explain::step::StepId;
use crate::explain::table::PaperTable;
use crate::explain::words::pair;
use crate::game::text::width;
use crate::game::{Game, MoveId, NodeId, PerPlayer, Player};
use crate::solve::report::structure::Entrances;
use crate::tui::graph::Overview;
use crate::tui::memo::Memo;

#[derive(Default)]
pub(crate) struct Drawings {
    /// By the step that showed the survivors which each is limited to.
    pub(super) portraits: Memo<StepId, Portrait>,
    /// By the rank and the player, and by how far the product has grown.
    pub products: Memo<(usize, Player, bool, [usize; 2]), Overview>,
    pub tables: Memo<(usize, Player), Option<PaperTable>>,
    entering: Option<Entrances>,
    /// Whether marking every target of both would leave the picture readable.
    pub has_few_ends: bool,
    /// The widest name of a node or of a row.
    pub name_width: usize,
    /// The widest name of a matrix's column, and its widest cell.
    pub column_widths: (usize, usize),
}

/// How many names or numbers are measured along each side of a large game.
const SAMPLED: usize = 100;
const FEW_ENDS: usize = 12;

fn widest(widths: impl Iterator<Item = usize>) -> usize {
    const LIMIT: usize = 22;
    widths.max().unwrap_or(1).min(LIMIT)
}

impl Drawings {
    pub fn new(game: &Game) -> Self {
        match game {
            Game::Arena(arena) => {
                let name_width =
                    widest(arena.graph.nodes().rev().take(SAMPLED).map(|node| width(&shape(arena, node).name)));
                let has_few_ends =
                    arena.nodes().filter(|&node| arena.graph.kind(node).target.both()).nth(FEW_ENDS).is_none();
                Self { has_few_ends, entering: Some(Entrances::of(arena)), name_width, ..Self::default() }
            }
            Game::Matrix(matrix) => {
                let names = |player| matrix.lines(player).map(move |line| width(&matrix.line_name(player, line)));
                let sample = |player| matrix.lines(player).step_by(matrix.lines(player).len().div_ceil(SAMPLED));
                let cells = itertools::iproduct!(sample(Player::One), sample(Player::Two));
                let cells = cells
                    .map(|(row, column)| width(&pair(matrix.separator, &matrix.numbers(PerPlayer([row, column])))));

                Self {
                    name_width: widest(names(Player::One)),
                    column_widths: (widest(names(Player::Two)), widest(cells)),
                    ..Self::default()
                }
            }
        }
    }

    pub fn entering(&self, node: NodeId) -> impl Iterator<Item = MoveId> + '_ {
        self.entering.iter().flat_map(move |entrances| entrances.to(node))
    }
}
