//! Gambit's `.efg` and `.nfg` files.

mod efg;
mod nfg;
mod perfect;
mod strategic;
mod tokens;
mod write;

use rustc_hash::FxHashSet;

pub(super) use self::nfg::read as read_nfg;
pub(super) use self::write::{write_efg, write_nfg};
use super::problem::{Problem, Problems};
use crate::game::Game;

pub(super) fn read_efg(source: &str, problems: &mut Problems) -> Result<Game, Problem> {
    let tree = efg::read(source, problems)?;
    let reason = match tree.imperfection() {
        Some(reason) => reason,
        None => match perfect::to_arena(&tree) {
            Some(arena) => return Ok(Game::Arena(arena)),
            None => "payoffs that an arena cannot hold",
        },
    };
    strategic::to_matrix(&tree, reason).map(Game::Matrix)
}

/// Gambit's labels may be empty or repeated; ours tell things apart.
fn distinct(labels: impl Iterator<Item = String>, unnamed: impl Fn(usize) -> String) -> Vec<String> {
    let labels: Vec<String> = labels.collect();
    let given: FxHashSet<&str> = labels.iter().map(String::as_str).collect();
    let mut taken = FxHashSet::default();
    let rename = |(index, label): (usize, &String)| {
        let mut name = if label.is_empty() { unnamed(index) } else { label.clone() };
        while taken.contains(&name) || (name != *label && given.contains(name.as_str())) {
            name = format!("{name}#{}", index + 1);
        }
        taken.insert(name.clone());
        name
    };
    labels.iter().enumerate().map(rename).collect()
}
