//! The solver against slower twins.

mod on_demand;
#[path = "../../../tests/support/sketch.rs"]
mod sketch;
pub(crate) mod sweeps;

use self::sketch::Shape;
use super::arena::race::Building;
use super::control::Control;
use super::method::{Detail, Method};
use super::ranks::arena::{ArenaRanks, ArenaSolver};
use super::ranks::driver::Driver;
use crate::game::{Arena, Game};

pub(crate) fn random_arenas(count: u64) -> impl Iterator<Item = (u64, Arena)> {
    let shapes = [Shape::Tree, Shape::Acyclic, Shape::Positive, Shape::FreeLoops].into_iter().cycle();
    (0..count).zip(shapes).map(|(seed, shape)| (seed, random_arena(seed, shape)))
}

fn random_arena(seed: u64, shape: Shape) -> Arena {
    let Ok(Game::Arena(arena)) = crate::parse(sketch::Sketch::random(seed, shape).yaml(), "random") else {
        panic!("seed {seed}")
    };
    arena
}

pub(crate) fn ranks_by(arena: &Arena, method: Method) -> ArenaRanks {
    Driver::new(ArenaSolver::new(arena, method, Detail::Results, Control::default()), Detail::Results)
}

/// Leaves every stage that it may to be searched on demand, however small.
pub(crate) fn ranks_on_demand(arena: &Arena, detail: Detail) -> ArenaRanks {
    let mut solver = ArenaSolver::new(arena, Method::Direct, detail, Control::default());
    solver.building = Building::OnDemand;
    Driver::new(solver, detail)
}
