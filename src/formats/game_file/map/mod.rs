//! The `map` of a game file: two walkers on a floor.

mod floor;
mod tolls;
mod walk;

use self::floor::FloorPlan;
use self::tolls::Tolls;
use super::fields::{fields, required};
use super::scope::Scope;
use super::syntax::document::Value;
use crate::formats::common::draft::advise_on_targets;
use crate::formats::common::problem::Problems;
use crate::formats::common::rigour::Rigour;
use crate::game::{About, Arena};

const EXAMPLE: &str = "floor: \"aB.Ab\"";

pub(super) fn read(about: About, map: Value, scope: &Scope, rigour: Rigour, problems: &mut Problems) -> Option<Arena> {
    let [wait, squeeze, cells, floor] =
        fields(map, &["wait", "squeeze", "cells", "floor"], "a map", EXAMPLE, problems)?;
    let tolls = Tolls::read(wait, squeeze, cells, scope, problems);
    let floor = required(floor, map, "floor", "aB.Ab", problems)?;
    let (tolls, at) = (tolls?, floor.span());
    let plan = FloorPlan::read(floor, &tolls, problems).filter(|_| !problems.has_errors())?;
    let arena = problems.keep(walk::to_arena(about, &plan, tolls, at))?;
    if rigour == Rigour::Check {
        advise_on_targets(&arena, problems);
    }
    Some(arena)
}
