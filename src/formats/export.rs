//! What can be exported, as the command line and the explorer both offer it.

use super::common::format::{Format, WriteError};
use super::write::{write, write_figure, write_plot};
use crate::explain::{figures, plots};
use crate::game::Player;
use crate::solve::control::Limit;
use crate::solve::ranks::either::Ranks;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Export {
    Game,
    /// The arena, with what survives a rank. A rank past the stable one means that one.
    Rank(usize),
    Product(usize, Player),
    /// The whole view of the arena after a rank, which may be 0, or of a player's product at it.
    Whole(usize, Option<Player>),
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum ExportError {
    #[error(transparent)]
    Unfit(#[from] WriteError),
    #[error(transparent)]
    Limit(#[from] Limit),
}

pub(crate) fn export(ranks: &mut Ranks, what: Export, format: Format) -> Result<String, ExportError> {
    Ok(match (what, &mut *ranks) {
        (Export::Rank(rank), Ranks::Arena(ranks)) => {
            write_figure(&figures::rank(ranks, rank)?, Some(&ranks.solver.arena), format)?
        }
        (Export::Product(rank, player), Ranks::Arena(ranks)) => {
            write_figure(&figures::product(ranks, rank, player)?, None, format)?
        }
        (Export::Game, _) => write(&ranks.game(), format)?,
        (Export::Whole(rank, Some(player)), Ranks::Arena(ranks)) => {
            write_plot(&plots::figure_plot(&figures::product(ranks, rank, player)?), format)?
        }
        (Export::Whole(rank, None), Ranks::Arena(ranks)) => write_plot(&figures::whole_view(ranks, rank)?, format)?,
        (Export::Rank(rank) | Export::Whole(rank, None), Ranks::Matrix(ranks)) => {
            let rank = ranks.reach(rank.max(1))?;
            write_plot(&plots::regret_plot(&ranks.solver.matrix, ranks.solver.round(rank), rank), format)?
        }
        (_, Ranks::Matrix(_)) => {
            return Err(WriteError("a matrix has no product; export a rank, for its regrets".to_owned()).into());
        }
    })
}
