//! Reads and writes the files of the Gambit game-theory tool: `.efg` for a game tree, and `.nfg` for a matrix game.

mod efg;
mod labels;
mod nfg;
mod tokens;
mod tree_to_arena;
mod tree_to_matrix;
mod write;

pub(super) use self::nfg::read as read_nfg;
pub(crate) use self::write::{write_efg, write_nfg};
use super::common::{Problem, Problems};
use crate::game::Game;

/// Reads an `.efg` file.
///
/// A tree with perfect information and no chance moves becomes an arena (a game graph), if its payoffs fit. Any other
/// tree becomes a matrix of the players' strategies.
pub(super) fn read_efg(source: &str, problems: &mut Problems) -> Result<Game, Problem> {
    let tree = efg::read(source, problems)?;
    let reason = match tree.why_not_an_arena() {
        Some(reason) => reason,
        None => match tree_to_arena::to_arena(&tree, false, problems) {
            Some(arena) => return Ok(Game::Arena(arena)),
            None => "payoffs that an arena cannot hold",
        },
    };
    // A matrix can hold the payoffs exactly. So an arena with rounded payoffs is tried only if the matrix fails too.
    tree_to_matrix::to_matrix(&tree, reason).map(Game::Matrix).or_else(|problem| {
        tree.why_not_an_arena()
            .is_none()
            .then(|| tree_to_arena::to_arena(&tree, true, problems))
            .flatten()
            .map(Game::Arena)
            .ok_or(problem)
    })
}
