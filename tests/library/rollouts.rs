//! Plays of a strategy against each kind of opponent.

use std::collections::BTreeSet;

use regret::general::{self, Arena, Evaluator, Game, Opposition, Player, Rollout, RolloutEnding, Simulator, Strategy};
use regret::{MoveId, Number, Options};

use crate::sketch::{Shape, Sketch};
use crate::values::arena_of;

fn with_labels(arena: &Arena, player: Player, labels: &[&str]) -> Strategy {
    let moves = arena.nodes().flat_map(|node| arena.moves(node));
    Strategy::memoryless(
        arena,
        player,
        moves.filter(|&mv| arena.label(mv).is_some_and(|label| labels.contains(&label))),
    )
}

fn in_words(arena: &Arena, play: &Rollout) -> String {
    let labels: Vec<&str> = play.moves.iter().filter_map(|&mv| arena.label(mv)).collect();
    format!("{}: {} {}, regret {}", labels.join(" "), play.totals[0], play.totals[1], play.regret)
}

#[test]
fn each_opponent_plays_the_lift_as_it_should() {
    let arena = arena_of(include_str!("../support/lift.yaml"));
    let simulator = Simulator::new(&arena, &with_labels(&arena, Player::ONE, &["ask", "lift"]));
    let plays = |opposition, count| {
        simulator.rollouts(opposition, count).unwrap().iter().map(|play| in_words(&arena, play)).collect::<Vec<_>>()
    };
    // Her alternative to asking is 4, and to the lift 4 from B.
    let [helped, held, closed] =
        ["ask help: 2 0, regret 0", "ask refuse lift hold: 5 0, regret 1", "ask refuse lift close: 10 0, regret 6"];
    assert_eq!(plays(Opposition::Cooperative, 1), [helped]);
    assert_eq!(plays(Opposition::Adversarial, 2), [closed, closed]);
    let human = [with_labels(&arena, Player::TWO, &["refuse", "hold"])];
    assert_eq!(plays(Opposition::Strategies(&human), 1), [held]);
    let mut last_move = |node, _: &[MoveId]| arena.moves(node).last();
    assert_eq!(plays(Opposition::Custom(&mut last_move), 1), [closed]);

    let random = plays(Opposition::Random { seed: 1 }, 400);
    assert!(
        random == plays(Opposition::Random { seed: 1 }, 400) && random != plays(Opposition::Random { seed: 2 }, 400)
    );
    assert_eq!(random.iter().map(String::as_str).collect::<BTreeSet<_>>(), BTreeSet::from([helped, held, closed]));
    assert!((160..240).contains(&random.iter().filter(|play| *play == helped).count()));
}

#[test]
fn the_three_opponents_bring_about_the_best_case_the_worst_case_and_the_regret() {
    for (seed, shape) in
        (0..400).zip([Shape::Tree, Shape::Acyclic, Shape::Positive, Shape::FreeLoops].into_iter().cycle())
    {
        let arena = arena_of(&Sketch::random(seed, shape, 2 + usize::from(seed % 3 == 0)).yaml());
        let evaluation = Evaluator::new(&Game::Arena(arena.clone()), &Options::default()).compare(Player::TWO).unwrap();
        for row in evaluation.strategies {
            let general::AnyStrategy::Arena(strategy) = &row.strategy else { unreachable!() };
            let simulator = Simulator::new(&arena, strategy);
            let [helped, harmed, regretted] =
                [Opposition::Cooperative, Opposition::Adversarial, Opposition::MaximizingRegret]
                    .map(|opposition| simulator.rollouts(opposition, 1).unwrap().remove(0));
            assert_eq!(
                [&helped.totals[1], &harmed.totals[1], &regretted.regret],
                [&row.best, &row.worst, &row.regret],
                "seed {seed}"
            );
            assert_eq!(&regretted.regret, general::verify(&arena, strategy).regret(), "seed {seed}");
            assert!(
                [helped, harmed, regretted].iter().all(|play| play.ending != RolloutEnding::CutShort),
                "seed {seed}"
            );
        }
    }
}

#[test]
fn the_surviving_strategies_end_in_a_surviving_outcome_for_every_player() {
    for name in ["centipede", "crossroads", "junction", "ultimatum"] {
        let Some(Game::Arena(arena)) = general::built_in(name) else { unreachable!() };
        let game = Game::Arena(arena.clone());
        let solution = general::solve(&game, &Options::default());
        let strategies: Vec<Strategy> = game.players().map(|player| solution.strategy(player).unwrap()).collect();
        let play = Simulator::new(&arena, &strategies[0])
            .rollouts(Opposition::Strategies(&strategies[1..]), 1)
            .unwrap()
            .remove(0);
        assert!(solution.outcomes().unwrap().contains(&play.totals), "{name}: {play:?}");
    }
}

#[test]
fn a_loop_ends_the_play_and_a_long_one_is_added_up_exactly() {
    let arena = arena_of(
        "start: A\ntargets: [T]\nnodes: {A: 2}\nedges: [{from: A, to: A, cost: 400000000000000000}, {from: A, to: T}]",
    );
    let mut simulator = Simulator::new(&arena, &Strategy::memoryless(&arena, Player::ONE, []));
    let kept_out = simulator.rollouts(Opposition::Adversarial, 1).unwrap().remove(0);
    assert_eq!(
        (kept_out.moves.len(), kept_out.ending, &kept_out.totals[0]),
        (1, RolloutEnding::Loop, &Number::INFINITY)
    );

    let mut hundred_rounds = |node, history: &[MoveId]| arena.moves(node).nth(usize::from(history.len() == 100));
    let long = simulator.rollouts(Opposition::Custom(&mut hundred_rounds), 1).unwrap().remove(0);
    assert_eq!((long.totals[0].to_string(), long.ending), (format!("4{}", "0".repeat(19)), RolloutEnding::Finished));
    simulator.most_moves = 50;
    let cut = simulator.rollouts(Opposition::Custom(&mut hundred_rounds), 1).unwrap().remove(0);
    assert_eq!((cut.moves.len(), cut.ending), (50, RolloutEnding::CutShort));
}
