//! Gambit's `.efg` and `.nfg` files.

mod efg;
mod labels;
mod nfg;
mod perfect;
mod strategic;
mod tokens;
mod write;

pub(super) use self::nfg::read as read_nfg;
pub(crate) use self::write::{write_efg, write_nfg};
use super::common::{Problem, Problems};
use crate::game::Game;

pub(super) fn read_efg(source: &str, problems: &mut Problems) -> Result<Game, Problem> {
    let tree = efg::read(source, problems)?;
    let reason = match tree.imperfection() {
        Some(reason) => reason,
        None => match perfect::to_arena(&tree, false, problems) {
            Some(arena) => return Ok(Game::Arena(arena)),
            None => "payoffs that an arena cannot hold",
        },
    };
    // A matrix holds any payoffs exactly, so rounding is the last resort.
    strategic::to_matrix(&tree, reason).map(Game::Matrix).or_else(|problem| {
        tree.imperfection()
            .is_none()
            .then(|| perfect::to_arena(&tree, true, problems))
            .flatten()
            .map(Game::Arena)
            .ok_or(problem)
    })
}
