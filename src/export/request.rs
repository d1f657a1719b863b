//! What can be exported, as the command line and the explorer both offer it.

use super::figures::whole_arena;
use super::write::{Exported, draws_floor, write, write_figure, write_plot};
use super::{plots, results};
use crate::formats::common::{Format, WriteError};
use crate::game::{Game, Player};
use crate::solve::{Limit, Ranks};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Export {
    Game,
    /// The arena, with what survives a rank. A rank past the stable one means that one.
    Rank(usize),
    Product(usize, Player),
    /// The whole view of the arena after a rank, which may be 0, or of a player's product at it.
    Whole(usize, Option<Player>),
    /// A map's graph in place of its floor, with what survives a rank if one is given.
    Graph(Option<usize>),
}

#[cfg(feature = "tui")]
impl Export {
    pub fn asked(rank: Option<usize>, product: Option<Player>, is_whole: bool, is_graph: bool) -> Self {
        match (rank, product) {
            _ if is_graph => Self::Graph(rank),
            _ if is_whole => Self::Whole(rank.unwrap_or(product.is_some().into()), product),
            (_, Some(player)) => Self::Product(rank.unwrap_or(1), player),
            (Some(rank), None) => Self::Rank(rank),
            (None, None) => Self::Game,
        }
    }
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum ExportError {
    #[error(transparent)]
    Unfit(#[from] WriteError),
    #[error(transparent)]
    Limit(#[from] Limit),
}

pub(crate) fn export(ranks: &mut Ranks, what: Export, format: Format) -> Result<Exported, ExportError> {
    Ok(match (what, &mut *ranks) {
        (Export::Rank(rank), Ranks::Arena(ranks)) if draws_floor(&ranks.solver.arena, format).is_some() => {
            write_plot(&results::whole_view(ranks, rank)?, format)?.into()
        }
        (Export::Game, Ranks::Arena(ranks))
            if draws_floor(&ranks.solver.arena, format).is_some() || !format.is_picture() =>
        {
            write(&Game::Arena(ranks.solver.arena.clone()), format)?.into()
        }
        (Export::Game | Export::Graph(None), Ranks::Arena(ranks)) => {
            write_figure(&whole_arena(&ranks.solver.arena, None), Some(&ranks.solver.arena), format)?
        }
        (Export::Rank(rank) | Export::Graph(Some(rank)), Ranks::Arena(ranks)) => {
            write_figure(&results::rank(ranks, rank)?, Some(&ranks.solver.arena), format)?
        }
        (Export::Product(rank, player), Ranks::Arena(ranks)) => {
            write_figure(&results::product(ranks, rank, player)?, None, format)?
        }
        (Export::Game, _) => write(&ranks.game(), format)?.into(),
        (Export::Whole(rank, Some(player)), Ranks::Arena(ranks)) => {
            write_plot(&plots::graph::figure_plot(&results::product(ranks, rank, player)?), format)?.into()
        }
        (Export::Whole(rank, None), Ranks::Arena(ranks)) => {
            write_plot(&results::whole_view(ranks, rank)?, format)?.into()
        }
        (Export::Rank(rank) | Export::Whole(rank, None), Ranks::Matrix(ranks)) => {
            let rank = ranks.reach(rank.max(1))?;
            write_plot(&plots::regrets::regret_plot(&ranks.solver.matrix, ranks.solver.round(rank), rank), format)?
                .into()
        }
        (_, Ranks::Matrix(_)) => {
            return Err(WriteError(
                "a matrix has no product and no graph; to draw its regrets, export a rank instead (--rank)".to_owned(),
            )
            .into());
        }
    })
}
