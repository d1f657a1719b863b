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
/// The result is normally an arena (a game graph). It is a matrix of the players' strategies if the tree has chance
/// moves or hidden moves, or if it has no moves at all.
///
/// The result is also a matrix if the exact payoffs would overflow in an arena. If that matrix is too large, the result
/// is an arena with rounded payoffs.
pub(super) fn read_efg(source: &str, problems: &mut Problems) -> Result<Game, Problem> {
    let tree = efg::read(source, problems)?;
    let reason = match tree.why_not_an_arena() {
        Some(reason) => reason,
        None => match tree_to_arena::to_arena(&tree, false, problems) {
            Some(arena) => return Ok(Game::Arena(arena)),
            None => "payoffs that an arena cannot hold",
        },
    };
    // At this point, the tree could not become an arena with exact payoffs. A matrix can hold any payoffs exactly, so
    // try a matrix next. If that fails, and the payoffs were the arena's only problem, build an arena with rounded
    // payoffs.
    tree_to_matrix::to_matrix(&tree, reason).map(Game::Matrix).or_else(|problem| {
        tree.why_not_an_arena()
            .is_none()
            .then(|| tree_to_arena::to_arena(&tree, true, problems))
            .flatten()
            .map(Game::Arena)
            .ok_or(problem)
    })
}
