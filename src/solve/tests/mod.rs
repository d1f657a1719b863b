//! Tests that compare the solver with slower and simpler algorithms on random games. This file has their shared
//! helpers.
//!
//! The games are *arenas*, which are games on graphs. A *rank* is one pass of finding regrets and deleting the worse
//! strategies.

#[expect(dead_code, reason = "the tests of the library use the rest")]
#[path = "../../../tests/support/brute_force.rs"]
mod brute_force;
mod evaluation;
mod growing;
mod limits;
mod on_demand;
mod pins;
#[path = "../../../tests/support/sketch.rs"]
mod sketch;
pub(crate) mod sweeps;

use self::sketch::Shape;
pub(crate) use super::arena::direct::search::least_regret;
use super::arena::race::BuildMode;
use super::control::Control;
use super::method::{Detail, Method};
use super::ranks::arena::{ArenaRanks, ArenaSolver};
use super::ranks::driver::Driver;
pub(crate) use super::verify::ranks::VerifierRanks;
use crate::game::{Arena, Game};

/// Returns `count` random arenas for two players, each with its seed.
pub(crate) fn random_arenas(count: u64) -> impl Iterator<Item = (u64, Arena)> {
    random_arenas_for(2, count)
}

/// Returns `count` random arenas, each with its seed. Four kinds of graph are used in turn: trees, graphs without
/// loops, graphs with loops and positive costs, and graphs whose loops may cost nothing.
pub(crate) fn random_arenas_for(players: usize, count: u64) -> impl Iterator<Item = (u64, Arena)> {
    let shapes = [Shape::Tree, Shape::Acyclic, Shape::Positive, Shape::FreeLoops].into_iter().cycle();
    (0..count)
        .zip(shapes)
        .map(move |(seed, shape)| (seed, parsed(&sketch::Sketch::random(seed, shape, players).yaml())))
}

fn random_arena(seed: u64, shape: Shape) -> Arena {
    parsed(&sketch::Sketch::random(seed, shape, 2).yaml())
}

fn parsed(text: &str) -> Arena {
    let Ok(Game::Arena(arena)) = crate::formats::parse(text, "game.yaml") else { panic!("{text}") };
    arena
}

/// Returns a solver for an arena that uses `method` and records no steps.
pub(crate) fn ranks_by(arena: &Arena, method: Method) -> ArenaRanks {
    Driver::new(ArenaSolver::new(arena, method, Detail::Results, Control::default()), Detail::Results)
}

/// Returns a solver that works *on demand* from rank 2 on. Such a solver does not build the whole graph for a rank, but
/// creates each node when a search reaches it. Normally the solver does this only for large graphs.
pub(crate) fn ranks_on_demand(arena: &Arena, detail: Detail) -> ArenaRanks {
    let mut solver = ArenaSolver::new(arena, Method::Direct, detail, Control::default());
    solver.building = BuildMode::OnDemand;
    Driver::new(solver, detail)
}
