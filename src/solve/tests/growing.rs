//! Checks that three algorithms agree on the lowest regret that a player can guarantee from each node of the product.
//!
//! The *product* is a larger version of the game's graph. Its nodes also record what the player has paid, and the least
//! that she could have paid by choosing differently. The *attractor* for a bound K is the set of nodes from which she
//! can keep her regret at K or less.
//!
//! The first algorithm keeps one attractor, which grows as K rises. The second builds a new attractor for each K. The
//! third uses *sweeps*, which are backward passes over the game's own graph.

use itertools::Itertools;

use super::{least_regret, random_arenas, random_arenas_for, ranks_by};
use crate::game::Cost;
use crate::solve::arena::direct::batch::least_regrets;
use crate::solve::arena::paper::attractor::Attractor;
use crate::solve::arena::paper::growing::GrowingAttractor;
use crate::solve::arena::paper::minmax::{can_reach_cut, cut_values};
use crate::solve::arena::paper::product::{CutRule, Product};
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::Control;
use crate::solve::method::Method;

#[test]
fn each_node_joins_once_and_in_order_at_the_value_that_the_other_engines_give() {
    let control = Control::default();
    let (mut against_sweeps, mut against_attractors, mut cut_nodes) = (0, 0, 0);
    for (seed, arena) in random_arenas(300).chain(random_arenas_for(3, 60)) {
        for player in arena.players() {
            let view =
                Viewpoint::complete(Stage::from_arena(&arena), player, arena.players().nobody(), &control).unwrap();
            let product =
                Product::complete(&view, CutRule::before_loops(&view, Cost::new(7).unwrap()), &control).unwrap();
            let (predecessors, cut) = (product.predecessors(), cut_values(&view, &product, &control).unwrap());
            let mut growing = GrowingAttractor::new(&view, &product, &cut);
            let order = std::iter::from_fn(|| growing.join_next(&predecessors)).collect_vec();
            let values = growing.values();
            assert!(order.iter().all_unique() && order.iter().map(|&node| values[node]).is_sorted(), "seed {seed}");
            for node in product.nodes() {
                let by_sweeps = least_regret(&view, product.position(node), &control).unwrap().regret;
                assert_eq!(values[node], by_sweeps, "seed {seed}");
                against_sweeps += 1;
            }
            // The full product of a game with loops is infinite. So `product` does not continue past certain nodes,
            // called *cut nodes*. The second algorithm (`Attractor`) does not know the regret at a cut node. So this
            // test compares only the nodes that cannot reach a cut node.
            let reaches_cut_node = can_reach_cut(&view, &product, &predecessors);
            for bound in order.iter().map(|&node| values[node]).dedup() {
                let mut fresh = Attractor::new(&view, &product, bound);
                while fresh.grow(&predecessors) {}
                for node in product.nodes().filter(|&node| !reaches_cut_node[node]) {
                    assert_eq!(values[node] <= bound, fresh.layer(node).is_some(), "seed {seed}");
                    against_attractors += 1;
                }
            }
            cut_nodes += cut.len();
        }
    }
    assert!(against_sweeps > 5000 && against_attractors > 5000 && cut_nodes > 200);
}

#[test]
fn searches_that_share_their_sweeps_find_what_separate_searches_find() {
    let (control, mut with_trust) = (Control::default(), 0);
    for (seed, arena) in random_arenas(600).chain(random_arenas_for(3, 100)) {
        let mut ranks = ranks_by(&arena, Method::Direct);
        for (rank, player) in (1..=ranks.solve_through(3).unwrap()).cartesian_product(arena.players()) {
            let view = ranks.solver.viewpoint(rank, player).unwrap();
            let product = Product::complete(&view, CutRule::above(Cost::new(9).unwrap()), &control).unwrap();
            let positions = product.nodes().map(|node| product.position(node)).collect_vec();
            let separately = positions.iter().map(|&at| least_regret(&view, at, &control).unwrap().regret);
            assert_eq!(least_regrets(&view, &positions, &control).unwrap(), separately.collect_vec(), "seed {seed}");
            with_trust += usize::from(view.trusts_anyone());
        }
    }
    assert!(with_trust > 5, "{with_trust}");
}
