//! What can be exported, as the command line and the explorer both offer it.

use super::common::format::{Format, WriteError};
use super::write::{write, write_figure};
use crate::explain::figures;
use crate::game::Player;
use crate::solve::control::Limit;
use crate::solve::ranks::either::Ranks;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Export {
    Game,
    /// The arena, with what survives a rank. A rank past the stable one means that one.
    Rank(usize),
    Product(usize, Player),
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
        (_, Ranks::Matrix(_)) => {
            return Err(
                WriteError("a matrix has no graph to draw; `regret explain` writes its ranks out".to_owned()).into()
            );
        }
    })
}
