//! Builds the arena (the game's graph) of a map.
//!
//! Each player moves one walker over the tiles, and the players take turns. A node records the tile of every walker,
//! and whose turn it is. A walker leaves the map on reaching a goal.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::costs::Tolls;
use super::grid::FloorPlan;
use crate::formats::common::{Problem, Span};
use crate::game::{
    About, Arena, CellId, Compass, Cost, Floor, Geometry, GraphBuilder, Labels, MapNames, Names, NodeKind, NodeNames,
    Player, Players, Stance,
};

/// Returns the walkers' positions after the current walker moves to `destination`. `None` means leaving the map.
///
/// The turn passes to the next walker who is still on the map. If all walkers have left, the turn is always Player 1's,
/// so that there is only one final node.
fn after(mut stance: Stance, destination: Option<CellId>, walkers: Players) -> Stance {
    stance.walkers[stance.mover.index()] = destination;
    let next = walkers.in_turn_from(walkers.after(stance.mover)).find(|&player| stance.cell(player).is_some());
    Stance { mover: next.unwrap_or(Player::ONE), ..stance }
}

/// Returns the moves of the walker whose turn it is. Each move has a label, a cost, and the destination tile, which is
/// `None` if the walker reaches a goal.
fn turns<'a>(
    plan: &'a FloorPlan,
    tolls: &'a Tolls,
    stance: Stance,
) -> impl Iterator<Item = (&'static str, Cost, Option<CellId>)> + 'a {
    let (mover, here) = (stance.mover, stance.cell(stance.mover));
    let step = move |&(heading, to): &(Compass, CellId)| {
        let extra = if stance.walkers.contains(&Some(to)) { tolls.squeeze[mover]? } else { Cost::ZERO };
        let cell = &plan.cells[to.index()];
        Some((heading.name(), cell.toll[mover]? + extra, (!cell.is_goal[mover]).then_some(to)))
    };
    let steps = here.into_iter().flat_map(|here| &plan.cells[here.index()].neighbours).filter_map(step);
    steps.chain(here.and(tolls.wait[mover]).map(|cost| ("wait", cost, here)))
}

/// Builds the arena by a breadth-first search from the walkers' starts, in time linear in the arena's size.
///
/// A placement of the walkers gets its node number when it is first seen, and nodes are added in that order. Fails with
/// an error at `at` if a sum of costs could overflow.
pub(super) fn to_arena(about: About, plan: &FloorPlan, tolls: Tolls, at: Span) -> Result<Arena, Problem> {
    let walkers = tolls.walkers;
    let tiles: Vec<_> = plan.cells.iter().map(|cell| cell.tile).collect();
    let fees = tolls.fees(tiles.iter().map(|tile| tile.sign));
    let mut floor = Floor::new(tiles, walkers, fees);
    let start = floor
        .number(Stance { walkers: std::array::from_fn(|index| plan.starts.get(index).copied()), mover: Player::ONE });
    let (mut builder, mut labels) = (GraphBuilder::default(), Labels::default());
    let (mut cost_rows, mut next) = (FxHashMap::default(), 0);
    while let Some(&stance) = floor.stances.get(next) {
        next += 1;
        builder
            .add_node(NodeKind { owner: stance.mover, target: walkers.those(|walker| stance.cell(walker).is_none()) });
        for (label, cost, destination) in turns(plan, &tolls, stance) {
            let costs = |player| if player == stance.mover { cost } else { Cost::ZERO };
            let row = *cost_rows.entry((stance.mover, cost)).or_insert_with(|| builder.add_cost_row(costs));
            labels.set(builder.add_move_sharing(floor.number(after(stance, destination, walkers)), row), label);
        }
    }
    labels.shrink_to_fit();
    floor.stances.shrink_to_fit();
    let cause = "the map's costs are too large: the sum along a play could overflow the limit of 10^18 units";
    let graph = builder
        .finish(start)
        .map_err(|_| Problem::new(at, cause, "use smaller numbers, or round to fewer decimal places"))?;
    let floor = Arc::new(floor);
    let nodes = NodeNames::OfMap(MapNames::new(Arc::clone(&floor)));
    Ok(Arena {
        about,
        graph: Arc::new(graph),
        names: Arc::new(Names { nodes, labels }),
        scale: tolls.scale,
        geometry: Geometry::Floor(floor),
    })
}
