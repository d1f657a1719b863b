//! Tests the search for a player's best strategy when some of her moves are fixed. A fixed move is called a *pin*.
//!
//! The best strategy is the one that survives the most ranks. A *rank* is one pass of finding regrets and deleting the
//! worse strategies. The expected results come from trying every strategy by brute force, and from the separate
//! checking function `verify`.

use itertools::Itertools;

use super::evaluation::{evaluator, find, listed_arenas, number, random_moves};
use super::{brute_force, parsed, random_arenas};
use crate::game::{Arena, Game, MoveId, NodeId, Pins, Player};
use crate::solve::{Options, Strategy, solve, verify};

/// Returns whether a strategy from the brute-force list makes the pinned move at every pinned node that it reaches. The
/// check starts at `node`, and stops at the player's targets.
fn obeys(listed: &brute_force::Strategy, arena: &Arena, player: Player, pins: &Pins, node: NodeId) -> bool {
    let moves = arena.moves(node).collect_vec();
    let after = |listed, mv| obeys(listed, arena, player, pins, arena.ends(mv).1);
    match listed {
        _ if arena.is_target(node, player) => true,
        brute_force::Strategy::Done => true,
        brute_force::Strategy::Choose(index, rest) => {
            pins.get(&node).is_none_or(|&pin| pin == moves[*index]) && after(rest, moves[*index])
        }
        brute_force::Strategy::Answer(replies) => replies.iter().zip(moves).all(|(reply, mv)| after(reply, mv)),
    }
}

fn pins_of(arena: &Arena, moves: impl IntoIterator<Item = MoveId>) -> Pins {
    moves.into_iter().map(|mv| (arena.ends(mv).0, mv)).collect()
}

#[test]
fn no_strategy_with_the_pinned_moves_lasts_longer_than_their_completion() {
    let mut deleted_later = 0;
    for (seed, arena, listed) in listed_arenas(1000) {
        let (mut rng, mut evaluator) = (fastrand::Rng::with_seed(seed), evaluator(&arena, seed % 2 == 1));
        for (player, listed) in arena.players().iter().zip(&listed).flat_map(|own| [own; 6]) {
            let pins = pins_of(&arena, random_moves(&arena, player, &mut rng).into_iter().filter(|_| rng.bool()));
            let completion = evaluator.complete_pins(player, &pins).unwrap();
            let (found, last) = (find(listed, &arena, &completion.strategy), completion.regrets.last().unwrap());
            assert!(obeys(&found.strategy, &arena, player, &pins, arena.start()), "seed {seed}");

            let obeying = listed.iter().filter(|one| obeys(&one.strategy, &arena, player, &pins, arena.start()));
            let lasting =
                |one: &brute_force::Listed| (one.deleted_at.unwrap_or(usize::MAX), -one.regrets.last().unwrap());
            assert_eq!(Some(lasting(found)), obeying.map(lasting).max(), "seed {seed}");
            assert_eq!(last.is_deleted().then_some(last.rank), found.deleted_at, "seed {seed}");
            assert_eq!(last.regret, number(found.regrets[last.rank - 1]), "seed {seed}");
            deleted_later += usize::from(found.deleted_at > Some(1));
        }
    }
    assert!(deleted_later > 40, "{deleted_later}");
}

#[test]
fn with_loops_a_pin_costs_what_the_best_strategy_that_obeys_it_regrets() {
    for (seed, arena) in random_arenas(300) {
        let (mut evaluator, solution) =
            (evaluator(&arena, false), solve(&Game::Arena(arena.clone()), &Options::default()));
        for pin in arena.graph.all_moves() {
            let (node, player) = (arena.ends(pin).0, arena.owner_of_move(pin));
            let own = arena.nodes().filter(|&other| arena.graph.decides(other, player));
            let choices = own.map(|other| if other == node { vec![pin] } else { arena.moves(other).collect() });
            let strategies = choices.multi_cartesian_product().map(|moves| Strategy::memoryless(&arena, player, moves));
            let least = strategies.map(|strategy| verify(&arena, &strategy).regret().clone()).min();
            let completion = evaluator.complete_pins(player, &pins_of(&arena, [pin])).unwrap();
            assert_eq!(Some(&completion.regrets[0].regret), least.as_ref(), "seed {seed}");
            for found in &completion.regrets {
                assert_eq!(
                    solution.verify(found.rank, &completion.strategy).unwrap().regret(),
                    &found.regret,
                    "seed {seed}"
                );
            }
        }
    }
}

#[test]
fn a_pin_off_the_surviving_plays_can_still_get_a_strategy_deleted() {
    // Player 1 has three strategies. At rank 1, "leave" has regret 3, "trust then fix" has regret 3, and "trust then
    // ignore" has regret 6. So rank 1 deletes "trust then ignore".
    //
    // If "ignore" is pinned, her only strategy that survives rank 1 is "leave". At rank 2, Player 2 is known to choose
    // "help", so "leave" is deleted too. So the pin at node B gets her strategy deleted, although the surviving
    // strategies never reach B.
    let arena = parsed(
        "start: S\ntargets: [T]\nnodes: {S: 1, A: 2, B: 1}\nedges:\n\
         - {from: S, to: T, cost: [3, 0], label: leave}\n- {from: S, to: A, label: trust}\n\
         - {from: A, to: T, label: help}\n- {from: A, to: B, cost: [0, 5], label: harm}\n\
         - {from: B, to: T, cost: [6, 0], label: fix}\n- {from: B, to: T, cost: [9, 0], label: ignore}",
    );
    let ignore = arena.graph.all_moves().filter(|&mv| arena.label(mv) == Some("ignore"));
    let completion = evaluator(&arena, false).complete_pins(Player::ONE, &pins_of(&arena, ignore)).unwrap();
    let regrets = completion.regrets.iter().map(|found| (found.regret.clone(), found.is_deleted())).collect_vec();
    assert_eq!(regrets, [(number(3), false), (number(3), true)]);
}
