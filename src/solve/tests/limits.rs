//! Tests that the solver reports each of its limits when it should, and only then.
//!
//! An *arena* is a game on a graph. A *rank* is one pass of finding regrets and deleting the worse strategies. What is
//! not deleted *survives*. A *stage* is the graph of the paths that survive a rank.

use itertools::Itertools;

use super::{parsed, ranks_by, ranks_on_demand};
use crate::formats::Family;
use crate::game::{Arena, Cost, Number, PerPlayer, Pins, Player};
use crate::solve::arena::demand::width::{AnyWidth, at_any_width};
use crate::solve::arena::demand::worst_play::lazy_worst_with_pins;
use crate::solve::arena::race::BuildMode;
use crate::solve::control::{Control, Limit};
use crate::solve::inspect::queries::RankQueries;
use crate::solve::method::{Detail, Method};
use crate::solve::ranks::arena::{ArenaRanks, ArenaSolver};
use crate::solve::ranks::driver::Driver;
use crate::solve::report::outcomes::Outcomes;

/// Returns a solver with the given size limit.
///
/// The argument `building` says how the solver makes each stage. It can build the *whole* stage. Or it can search the
/// stage *on demand*, which creates only the nodes that the search visits. With `BuildMode::Race`, it tries both ways
/// in turns.
fn limited(arena: &Arena, limit: usize, building: BuildMode) -> ArenaRanks {
    let mut solver = ArenaSolver::new(arena, Method::Direct, Detail::Results, Control::new(limit));
    solver.building = building;
    Driver::new(solver, Detail::Results)
}

fn pair(numbers: [u64; 2]) -> PerPlayer<Number> {
    PerPlayer::two(numbers.map(|number| Number::from(i64::try_from(number).unwrap())))
}

/// Returns an arena with a loop at node L. For each pair of costs in `exits`, there is one move from L to the last node
/// T.
///
/// Each repetition of the loop costs Player 2 one unit. The other costs are chosen so that his regret at rank 1 equals
/// `rounds`. So a strategy of his can repeat the loop up to `rounds` times and still survive.
fn loop_with_exits(rounds: u64, exits: &[[u64; 2]]) -> Arena {
    let exits = exits.iter().map(|cost| format!("{{from: L, to: T, cost: {cost:?}}}")).join(", ");
    parsed(&format!(
        "{{start: S, targets: [T], nodes: {{S: 2, X: 1, L: 2}}, edges: [{{from: S, to: T, cost: [0, {rounds}]}}, \
         {{from: S, to: X}}, {{from: X, to: L}}, {{from: X, to: L, cost: [0, {}]}}, \
         {{from: L, to: L, cost: [0, 1]}}, {exits}]}}",
        2 * rounds
    ))
}

#[test]
fn moves_count_against_the_limit_whether_they_are_stacked_or_cut() {
    let exits = |cost| vec![[0, cost]; 400];
    // The stage needs a separate copy of the node L for each repetition of the loop. These 300 copies are within the
    // size limit. But each copy has 400 exits, and 120,000 moves are too many.
    let stacked = loop_with_exits(300, &exits(0));
    let cut = loop_with_exits(300, &[exits(9999), vec![[0, 0]]].concat());
    for (arena, building) in [(stacked, BuildMode::OnDemand), (cut, BuildMode::Whole)] {
        let outcome = limited(&arena, 10_000, building).outcomes();
        assert!(matches!(outcome, Err(Limit::Size { limit: 10_000, .. })), "{building:?}: {outcome:?}");
        let narrow = loop_with_exits(300, &[[0, 0]]);
        assert!(limited(&narrow, 10_000, building).outcomes().is_ok(), "{building:?}");
    }
}

#[test]
fn the_outcomes_of_a_large_stage_on_demand_are_found_without_building_it() {
    // Each further repetition of the loop gives a different outcome, and adds one node and two moves to the stage.
    let default = Control::DEFAULT_LIMIT;
    for (rounds, limit, is_built) in [(2000, default, true), (400_000, default, false), (400_000, 3 * default, true)] {
        let mut ranks = limited(&loop_with_exits(rounds, &[[0, 0]]), limit, BuildMode::OnDemand);
        ranks.delete_through(1).unwrap();
        assert_eq!(ranks.solver.stages.outcomes(1), Ok(Outcomes::TooMany));
        assert_eq!(ranks.solver.stages.get(1).is_some(), is_built);
    }
}

#[test]
fn the_search_gets_its_turn_when_the_whole_stage_reaches_the_limit_first() {
    let mut rescued = 0;
    for seed in 0..6 {
        let arena = crate::formats::generate(Family::Grid, 2, 300, 99, seed).unwrap();
        let mut raced = limited(&arena, 2000, BuildMode::Race { head_start: usize::MAX });
        if limited(&arena, 2000, BuildMode::Whole).solve_through(2).is_err() && raced.solve_through(2).is_ok() {
            let mut whole = limited(&arena, Control::DEFAULT_LIMIT, BuildMode::Whole);
            assert_eq!((whole.solve_through(2), whole.regrets()), (Ok(2), raced.regrets()), "seed {seed}");
            rescued += 1;
        }
    }
    assert!(rescued > 0);
}

#[test]
fn questions_use_up_nothing() {
    let arena = crate::formats::generate(Family::Grid, 2, 100, 99, 1).unwrap();
    let mut ranks = limited(&arena, 5000, BuildMode::OnDemand);
    ranks.solve_through(2).unwrap();
    let kept = ranks.solver.control.kept();
    let queries = RankQueries::new(&ranks.solver, 2, Player::ONE).unwrap();
    let first = queries.moves_after(&[]).unwrap().unwrap()[0];
    for _ in 0..500 {
        let pins = Pins::from_iter([(arena.start(), first)]);
        ranks
            .solver
            .stages
            .on_lazy(1, at_any_width!(|stage| lazy_worst_with_pins(stage, Player::ONE, &pins)))
            .unwrap()
            .unwrap()
            .unwrap();
    }
    assert_eq!(ranks.solver.control.kept(), kept);
}

#[test]
fn the_ranks_on_demand_end_at_their_limit() {
    let mut ranks = ranks_on_demand(&loop_with_exits(3, &[[0, 0]]), Detail::Results);
    ranks.solve_through(2).unwrap();
    // The limit is 100 ranks, and no small game needs that many. So the test adds stages itself. It repeats the
    // deletion step with the regrets of rank 2 until the solver refuses.
    let regrets = ranks.solver.regrets(2);
    let added =
        std::iter::repeat_with(|| ranks.solver.stages.add_after_lazy(&regrets)).take_while(Result::is_ok).count();
    assert_eq!(added + 1, AnyWidth::MAX_HEIGHT);
    assert_eq!(ranks.solver.stages.add_after_lazy(&regrets), Err(Limit::Ranks { limit: 100 }));
    let highest = ranks.solver.stages.build(100).unwrap();
    assert_eq!(highest.graph, ranks.solver.stages.build(2).unwrap().graph);
}

/// Checks that the search for Player 1's cheapest path starts again in another order when its first, greedy order
/// wastes too much work.
///
/// In this game, Player 2 takes 20 steps. Each step offers two moves, which differ only in what they cost him. His
/// *budget* is the amount that he may still pay with a surviving strategy. He can finish the steps with 2^20 different
/// budgets.
///
/// After the last step, one move is free for Player 1. But it costs Player 2 more than any of his budgets. The greedy
/// search finds the budgets from the smallest to the largest. Each larger budget might allow that move, so the search
/// tries the move again each time. Unless it changes its order, it reaches the size limit.
#[test]
fn a_search_that_keeps_finding_larger_budgets_changes_its_order() {
    let (steps, regret) = (20, 1_u64 << 20);
    let step = |at: u32| {
        let ends = format!("from: L{at}, to: L{}", at + 1);
        format!("{{{ends}, cost: [1, {}]}}, {{{ends}, cost: [1, 0]}}", regret >> (at + 1))
    };
    let exits = [[0, 3 * regret], [5, 0], [5, regret]].map(|cost| format!("{{from: L{steps}, to: T, cost: {cost:?}}}"));
    let arena = parsed(&format!(
        "{{start: S, targets: [T], nodes: {{S: 2, X: 1, {}}}, edges: [{{from: S, to: T, cost: [100, {regret}]}}, \
         {{from: S, to: X}}, {{from: X, to: L0}}, {{from: X, to: L0, cost: [0, {}]}}, {}]}}",
        (0..=steps).map(|at| format!("L{at}: 2")).join(", "),
        2 * regret,
        (0..steps).map(step).chain(exits).join(", ")
    ));
    let best_case = |stays_greedy: bool| {
        let mut ranks = limited(&arena, 20_000, BuildMode::OnDemand);
        ranks.delete_through(1)?;
        if stays_greedy {
            ranks.solver.stages.on_lazy(1, at_any_width!(|stage| stage.best[Player::ONE].max_wasted = 1 << 30));
        }
        let play = RankQueries::new(&ranks.solver, 2, Player::ONE)?.cheapest_after(&[])?.unwrap();
        Ok(play.iter().fold(Cost::ZERO, |sum, &mv| sum + arena.graph.cost(mv, Player::ONE)).units())
    };
    assert_eq!(best_case(false), Ok(Some(u64::from(steps) + 5)));
    assert!(matches!(best_case(true), Err(Limit::Size { .. })));
}

#[test]
fn a_search_that_begins_again_finds_the_same_best_values() {
    let mut restarts = 0;
    for (seed, player) in (3..6).cartesian_product(crate::game::Players::TWO) {
        let arena = crate::formats::generate(Family::Corridor, 2, 200, 99, seed).unwrap();
        let (mut lazy, mut whole) = (ranks_on_demand(&arena, Detail::Results), ranks_by(&arena, Method::Direct));
        whole.solver.building = BuildMode::Whole;
        lazy.delete_through(1).and(whole.delete_through(1)).unwrap();
        lazy.solver.stages.on_lazy(1, at_any_width!(|stage| stage.best[player].max_wasted = 0));
        assert_eq!((lazy.solve_through(2), lazy.regrets()), (whole.solve_through(2), whole.regrets()), "seed {seed}");
        let both_queries = [&lazy, &whole].map(|ranks| RankQueries::new(&ranks.solver, 2, player).unwrap());
        let mut rng = fastrand::Rng::with_seed(seed);
        let mut history = Vec::new();
        for _ in 0..200 {
            let [found, expected] = both_queries.each_ref().map(|queries| {
                let cheapest = queries.cheapest_after(&history).unwrap().unwrap();
                cheapest.iter().fold(Cost::ZERO, |sum, &mv| sum + arena.graph.cost(mv, player))
            });
            assert_eq!(found, expected, "seed {seed}, {history:?}");
            match rng.choice(both_queries[1].moves_after(&history).unwrap().unwrap()) {
                Some(mv) => history.push(mv),
                None => history.clear(),
            }
        }
        restarts += lazy.solver.stages.on_lazy(1, at_any_width!(|stage| stage.best[player].restarts)).unwrap();
    }
    assert!(restarts > 0);
}

#[test]
fn costs_are_bounded_by_the_most_expensive_play_and_not_by_the_sum_over_copies() {
    const EXPENSIVE: u64 = 2_000_000_000_000_000;
    let mut ranks = ranks_by(&loop_with_exits(900, &[[EXPENSIVE, 0]]), Method::Direct);
    // There are three kinds of outcome:
    //
    // - Player 2 moves from S directly to T, and pays 900.
    // - At X, Player 1 makes the move that costs nothing. Player 2 then repeats the loop 0 to 900 times.
    // - At X, Player 1 makes the move that costs Player 2 1,800. He then does not use the loop.
    let expected = [[0, 900]].into_iter().chain((0..=900).chain([1800]).map(|paid| [EXPENSIVE, paid]));
    assert_eq!(ranks.outcomes(), Ok(Outcomes::Listed(expected.map(pair).collect())));
}

/// Player 2 may repeat the loop 1,500 times, and each repetition costs Player 1 10^15. The total is above 10^18, which
/// is the highest cost that a path may have.
#[test]
fn a_play_that_is_too_expensive_stops_the_whole_stage_and_the_search_continues() {
    let arena = parsed(
        "{start: S, targets: [T], nodes: {S: 2, X: 1, L: 2}, edges: [{from: S, to: T, cost: [0, 1500]}, \
         {from: S, to: X}, {from: X, to: L}, {from: X, to: L, cost: [0, 3000]}, \
         {from: L, to: L, cost: [1e15, 1]}, {from: L, to: T}]}",
    );
    let mut whole = limited(&arena, Control::DEFAULT_LIMIT, BuildMode::Whole);
    assert_eq!((whole.outcomes(), whole.regrets().len()), (Err(Limit::Costs), 1));
    // At X, Player 1 has a move that costs Player 2 3,000. After that move, he does not use the loop, which is so
    // expensive for her. So she chooses that move at rank 2. At rank 3, he avoids it by moving from S directly to T.
    let mut raced = limited(&arena, Control::DEFAULT_LIMIT, BuildMode::Race { head_start: usize::MAX });
    assert_eq!(raced.outcomes(), Ok(Outcomes::Listed(vec![pair([0, 1500])])));
}

#[test]
fn corridors_of_floats_are_rounded_with_room_for_their_later_ranks() {
    for seed in 0..12 {
        let (mut rng, corridor) =
            (fastrand::Rng::with_seed(seed), crate::formats::generate(Family::Corridor, 2, 60, 1, seed));
        let text = crate::export::write(&crate::game::Game::Arena(corridor.unwrap()), crate::Format::Json).unwrap();
        let mut floats = || format!("{:?}", [(); 2].map(|()| 1.0 + 8.0 * rng.f64()));
        let parts = text.split("[1, 1]").map(str::to_owned);
        let arena = parsed(&Itertools::intersperse_with(parts, &mut floats).collect::<String>());
        assert!(ranks_by(&arena, Method::Direct).outcomes().is_ok(), "seed {seed}");
    }
}
