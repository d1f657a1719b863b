//! Tests the solver's sweeps, by comparing them with a slow method that solves the same equations.
//!
//! A *sweep* is a backward pass over a game graph. For each node, it finds the lowest cost that a player can guarantee
//! while she keeps her regret within a bound. `docs/algorithms.md` has the equations.

use std::sync::Arc;

use super::sketch::Shape;
use super::{random_arena, ranks_by};
use crate::game::{Arena, Cost, Game, NodeId, NodeMap};
use crate::solve::arena::direct::sweep::Sweep;
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::Control;
use crate::solve::method::Method;

/// Returns the graph of the paths that are still possible after the solver's first pass of deleting strategies.
fn first_stage(arena: &Arena, method: Method) -> Arc<Stage> {
    let mut ranks = ranks_by(arena, method);
    ranks.delete_through(1).unwrap();
    ranks.solver.stages.build(1).unwrap()
}

/// Returns the values that a sweep should find, by applying the equations repeatedly until nothing changes.
///
/// The player may assume that an opponent reaches a target in the end, and does not stay in a loop forever. A node is
/// *waiting* if both she and that opponent still have to reach a target from there.
///
/// The equations can have several solutions, so the starting values matter. The other nodes are solved first. They
/// start from ∞, which gives their greatest solution. The waiting nodes are solved second. They start from 0, which
/// gives their least solution.
pub(crate) fn iterate_equations(view: &Viewpoint, bound: Cost) -> NodeMap<Cost> {
    let graph = view.graph();
    let beyond_any_path = graph.all_moves().map(|mv| view.cost(mv)).fold(Cost::ZERO, std::ops::Add::add);
    let equation = |values: &NodeMap<Cost>, node: NodeId| {
        let totals = graph.moves(node).map(|mv| (mv, view.cost(mv) + values[graph.head(mv)]));
        let totals =
            totals.map(|(mv, total)| (mv, if total > beyond_any_path { total.max(Cost::UNBOUNDED) } else { total }));
        let value = if view.is_hers(node) {
            totals.filter(|&(mv, total)| total <= bound + view.alternative(mv)).map(|(_, total)| total).min()
        } else {
            totals.map(|(_, total)| total).max()
        };
        if view.is_target(node) { Cost::ZERO } else { value.unwrap_or(Cost::INFINITE) }
    };
    let mut values: NodeMap<Cost> =
        graph.nodes().map(|node| if view.is_waiting(node) { Cost::ZERO } else { Cost::INFINITE }).collect();
    for waiting in [false, true] {
        loop {
            let next: NodeMap<Cost> = graph
                .nodes()
                .map(|node| if view.is_waiting(node) == waiting { equation(&values, node) } else { values[node] })
                .collect();
            if std::mem::replace(&mut values, next) == values {
                break;
            }
        }
    }
    values
}

#[test]
fn sweeps_and_levels_solve_their_equations() {
    let control = Control::default();
    let mut unbounded = 0;
    for seed in 0..1500 {
        // The test uses the graph from `first_stage`, because its nodes record which players have reached a target.
        //
        // If `assumes_arrival` is true, the player assumes that her opponent always reaches a target. That may be false
        // in a random game. The test is still valid, because the equations still have a solution.
        let stage = first_stage(&random_arena(seed, Shape::FreeLoops), Method::Direct);
        for (player, assumes_arrival) in itertools::iproduct!(crate::game::Players::TWO, [false, true]) {
            let view = Viewpoint::complete(
                Arc::clone(&stage),
                player,
                stage.graph.players().subset(|other| assumes_arrival && other != player),
                &control,
            )
            .unwrap();
            let unrestricted_values = Sweep::new(&view, Cost::MAX_BOUND).run(&view, None, &control).unwrap();
            for bound in [0, 2, 5].map(|bound| Cost::new(bound).unwrap()) {
                let expected = iterate_equations(&view, bound);
                unbounded += usize::from(expected.contains(&Cost::UNBOUNDED));
                for sweep in [Sweep::new(&view, bound), Sweep::resumed(&view, bound, &unrestricted_values)] {
                    let values = sweep.run(&view, None, &control).unwrap();
                    assert_eq!(
                        view.graph().nodes().map(|node| values.value(node)).collect::<NodeMap<_>>(),
                        expected,
                        "seed {seed}"
                    );
                }
            }
        }
    }
    assert!(unbounded > 100);
}

#[test]
fn equal_futures_are_shared_around_loops_and_twin_moves_are_not() {
    let size = |text: &str| {
        let Ok(Game::Arena(arena)) = crate::formats::parse(text, "game") else { panic!("{text}") };
        let stage = first_stage(&arena, Method::Paper);
        (stage.graph.node_count(), stage.graph.move_count())
    };
    // In the game `standoff`, the nodes A and B form a loop. The solver first makes two copies of each: one for the
    // first visit and one for later visits. The same paths continue from both copies, so the solver must merge them
    // again.
    assert_eq!(size(crate::formats::catalogue::source("standoff").unwrap()), (3, 4));
    assert_eq!(size("{start: A, targets: [T], nodes: {A: 1}, edges: [{from: A, to: T}, {from: A, to: T}]}"), (2, 2));
}
