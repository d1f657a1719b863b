//! Builds the arena (the game's graph) for a map, which is a game on a grid of tiles.
//!
//! Each player moves one piece, called a walker, and the players take turns. A walker leaves the map when it reaches
//! its goal. Each node of the arena stands for one `MapState`: the tile of every walker, and whose turn it is.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::costs::MapCosts;
use super::grid::MapGrid;
use crate::formats::common::{Problem, Span};
use crate::game::{
    Arena, ArenaNames, Cost, GameInfo, Geometry, GraphBuilder, Labels, MapDirection, MapNames, MapState, NodeKind,
    NodeNames, Player, Players, TileId, TileMap,
};

/// Returns the state after the current walker moves to the tile `destination`. If that is `None`, the walker leaves the
/// map.
///
/// The turn passes to the next walker who is still on the map. If all walkers have left, the turn is always Player 1's,
/// so that there is only one final node.
fn after_move(mut state: MapState, destination: Option<TileId>, walkers: Players) -> MapState {
    state.walkers[state.mover.index()] = destination;
    let next = walkers.in_turn_from(walkers.next_after(state.mover)).find(|&player| state.tile(player).is_some());
    MapState { mover: next.unwrap_or(Player::ONE), ..state }
}

/// Returns the moves of the walker whose turn it is. Each move has a label, a cost, and the destination tile, which is
/// `None` if the walker reaches a goal.
fn available_moves<'a>(
    grid: &'a MapGrid,
    costs: &'a MapCosts,
    state: MapState,
) -> impl Iterator<Item = (&'static str, Cost, Option<TileId>)> + 'a {
    let (mover, here) = (state.mover, state.tile(state.mover));
    let step = move |&(heading, to): &(MapDirection, TileId)| {
        let extra = if state.walkers.contains(&Some(to)) { costs.collision[mover]? } else { Cost::ZERO };
        let cell = &grid.cells[to.index()];
        Some((heading.name(), cell.entry_cost[mover]? + extra, (!cell.is_goal[mover]).then_some(to)))
    };
    let steps = here.into_iter().flat_map(|here| &grid.cells[here.index()].neighbours).filter_map(step);
    steps.chain(here.and(costs.wait[mover]).map(|cost| ("wait", cost, here)))
}

/// Builds the arena by a breadth-first search from the walkers' starts, in time linear in the arena's size.
///
/// Each state gets its node number when the search first finds it. The loop handles the states in that same order, so
/// `builder` gives each node the same number as `map` did.
///
/// Fails if a sum of costs could overflow. `at` is the file position to show with that error.
pub(super) fn to_arena(info: GameInfo, grid: &MapGrid, map_costs: MapCosts, at: Span) -> Result<Arena, Problem> {
    let walkers = map_costs.walkers;
    let tiles: Vec<_> = grid.cells.iter().map(|cell| cell.tile).collect();
    let cost_table = map_costs.costs(tiles.iter().map(|tile| tile.sign));
    let mut map = TileMap::new(tiles, walkers, cost_table);
    let start = map.node_or_insert(MapState {
        walkers: std::array::from_fn(|index| grid.starts.get(index).copied()),
        mover: Player::ONE,
    });
    let (mut builder, mut labels) = (GraphBuilder::default(), Labels::default());
    let (mut cost_rows, mut next) = (FxHashMap::default(), 0);
    while let Some(&state) = map.states.get(next) {
        next += 1;
        builder
            .add_node(NodeKind { owner: state.mover, target: walkers.subset(|walker| state.tile(walker).is_none()) });
        for (label, cost, destination) in available_moves(grid, &map_costs, state) {
            let costs = |player| if player == state.mover { cost } else { Cost::ZERO };
            let row = *cost_rows.entry((state.mover, cost)).or_insert_with(|| builder.add_cost_row(costs));
            labels
                .set(builder.add_move_sharing(map.node_or_insert(after_move(state, destination, walkers)), row), label);
        }
    }
    labels.shrink_to_fit();
    map.states.shrink_to_fit();
    let cause = "the map's costs are too large: the sum along a play could overflow the limit of 10^18 units";
    let graph = builder
        .finish(start)
        .map_err(|_| Problem::new(at, cause, "use smaller numbers, or round to fewer decimal places"))?;
    let map = Arc::new(map);
    let nodes = NodeNames::Map(MapNames::new(Arc::clone(&map)));
    Ok(Arena {
        info,
        graph: Arc::new(graph),
        names: Arc::new(ArenaNames { nodes, labels }),
        scale: map_costs.scale,
        geometry: Geometry::Map(map),
    })
}
