//! Compares the two engines with the reference cases, with a list of all strategies, with each other and with the
//! verifier.

use std::path::Path;

use regret::{Arena, Engine, Family, Game, Limit, MoveId, Number, Options, Player, Status, Verdict};

use crate::knapsack::Knapsack;
use crate::sketch::{Shape, Sketch};
use crate::{answer, answer_with, arena, brute_force, expected, read, sketch_of};

const SHAPES: [Shape; 4] = [Shape::Tree, Shape::Acyclic, Shape::Positive, Shape::FreeLoops];

fn engines() -> [Options; 2] {
    [Engine::Direct, Engine::Paper].map(|engine| {
        let mut options = Options::default();
        options.engine = engine;
        options
    })
}

#[test]
fn the_reference_cases_give_their_answers() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases");
    let answers = std::fs::read(folder.join("expected.json")).unwrap();
    let cases: serde_json::Map<_, _> = serde_json::from_slice(&answers).unwrap();
    assert_eq!(cases.len(), 56);
    for (name, expected) in &cases {
        expected::check_file(&folder.join(name), expected);
    }
}

#[test]
fn both_engines_agree_with_listing_every_strategy() {
    let (mut compared, mut iterated) = (0, 0);
    for (seed, shape) in (0..2400).zip([Shape::Tree, Shape::Acyclic, Shape::Acyclic].into_iter().cycle()) {
        let sketch = Sketch::random(seed, shape, 2);
        let Some(expected) = brute_force::of_arena(&sketch, usize::MAX) else { continue };
        for options in engines() {
            assert_eq!(answer_with(&read(&sketch.yaml()), &options), expected, "seed {seed}, {:?}", options.engine);
        }
        compared += 1;
        iterated += usize::from(expected.split(" => ").next().unwrap().contains(','));
    }
    assert!(compared > 2000 && iterated > 400, "only {compared} compared, {iterated} with a second rank");
}

#[test]
fn the_engines_agree_on_cyclic_arenas() {
    for (seed, shape) in (0..3000).zip([Shape::Positive, Shape::FreeLoops].into_iter().cycle()) {
        let game = read(&Sketch::random(seed, shape, 2).yaml());
        let [direct, paper] = engines().map(|options| answer_with(&game, &options));
        assert_eq!(direct, paper, "seed {seed}");
    }
}

fn with_one_target(arena: &Arena) -> Game {
    let (mut sketch, end) = (sketch_of(arena, 1), arena.nodes().len() - 1);
    for edge in sketch.edges.iter_mut().filter(|edge| sketch.targets[edge.to] == [true; 2]) {
        edge.to = end;
    }
    read(&sketch.yaml())
}

#[test]
fn the_engines_agree_on_every_generated_family() {
    for family in [Family::Centipede, Family::Tree, Family::Grid, Family::Random, Family::Corridor] {
        for seed in 0..4 {
            let game = Game::Arena(regret::generate(family, 36, 9, seed).unwrap());
            // Both engines take the same passes over a tree. With its leaves as one node, each goes its own way.
            let joined = with_one_target(arena(&game));
            let [direct, paper] = engines().map(|options| answer_with(&joined, &options));
            assert_eq!([&direct, &paper], [&answer(&game); 2], "{family:?}, seed {seed}");
        }
    }
}

#[test]
fn a_knapsacks_optimum_is_the_regret_at_rank_2() {
    for (seed, items) in (0..40).zip((2..24).cycle()) {
        let arena = regret::generate(Family::Knapsack, items, 30, seed).unwrap();
        let optimum = Knapsack::of(&arena).optimum();
        let solution = regret::solve(&Game::Arena(arena), &Options::default());
        assert_eq!(solution.regrets().take(2).last().unwrap()[1].to_string(), optimum.to_string(), "seed {seed}");
    }
    assert!(regret::generate(Family::Knapsack, 9, u64::MAX, 1).unwrap_err().to_string().contains("overflow"));
}

#[test]
fn matrices_agree_with_the_definition() {
    for seed in 0..300 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let (rows, columns) = (rng.usize(1..7), rng.usize(1..7));
        let cells: Vec<Vec<[i64; 2]>> =
            (0..rows).map(|_| (0..columns).map(|_| [rng.i64(-5..6), rng.i64(-5..6)]).collect()).collect();
        let names = |count| (0..count).collect::<Vec<_>>();
        for (key, sign) in [("costs", 1), ("payoffs", -1)] {
            let game =
                read(&format!("matrix: {{rows: {:?}, columns: {:?}, {key}: {cells:?}}}", names(rows), names(columns)));
            assert_eq!(answer(&game), brute_force::of_matrix(&cells, sign), "seed {seed}");
        }
    }
}

/// Checks that the moves form a play, and returns what it costs a player. Returns `None` if it does not end at her
/// first target.
fn cost_of(arena: &Arena, player: Player, play: &[MoveId]) -> Option<i64> {
    let (mut node, mut paid) = (arena.start(), 0);
    for &mv in play {
        assert!(arena.ends(mv).0 == node && !arena.is_target(node, player), "this is no play");
        node = arena.ends(mv).1;
        paid += arena.amount(mv, player).to_string().parse::<i64>().unwrap();
    }
    arena.is_target(node, player).then_some(paid)
}

fn check_arithmetic(arena: &Arena, player: Player, verdict: &Verdict) {
    let paid = cost_of(arena, player, verdict.worst_play());
    let could = verdict.better_play().map(|play| cost_of(arena, player, play).unwrap());
    assert_eq!(*verdict.regret(), paid.map_or(Number::INFINITY, |paid| Number::from(paid - could.unwrap_or(paid))));
    if let Some(better) = verdict.better_play() {
        let fork = better.iter().zip(verdict.worst_play()).find(|(better, worst)| better != worst).unwrap();
        assert_eq!(arena.owner(arena.ends(*fork.0).0), player, "the plays must part at a move of hers");
    }
}

#[test]
fn the_last_strategy_has_the_regret_of_every_rank() {
    for (seed, shape) in (0..1600).zip(SHAPES.into_iter().cycle()) {
        let game = read(&Sketch::random(seed, shape, 2).yaml());
        for (options, (index, player)) in itertools::iproduct!(engines(), Player::BOTH.into_iter().enumerate()) {
            let solution = regret::solve(&game, &options);
            let strategy = solution.strategy(player).unwrap();
            for (regrets, rank) in solution.regrets().zip(1..) {
                let verdict =
                    solution.verify(rank, &strategy).unwrap_or_else(|| panic!("seed {seed}: it leaves rank {rank}"));
                assert_eq!(*verdict.regret(), regrets[index], "seed {seed}, rank {rank}, {:?}", options.engine);
                assert!(verdict.is_independent(), "seed {seed}");
                check_arithmetic(arena(&game), player, &verdict);
            }
        }
    }
}

#[test]
fn no_memoryless_strategy_beats_the_one_returned() {
    for (seed, shape) in (0..800).zip(SHAPES.into_iter().cycle()) {
        let game = read(&Sketch::random(seed, shape, 2).yaml());
        let arena = arena(&game);
        for player in Player::BOTH {
            let (regret, strategy) = regret::minimize_regret(arena, player);
            assert_eq!(*regret::verify(arena, &strategy).regret(), regret, "seed {seed}");
            let choices = arena
                .nodes()
                .filter(|&node| arena.owner(node) == player)
                .map(|node| arena.moves(node).collect::<Vec<_>>());
            let all = itertools::Itertools::multi_cartesian_product(choices.filter(|moves| !moves.is_empty()));
            let verdicts = all.map(|moves| regret::verify(arena, &regret::Strategy::memoryless(arena, player, moves)));
            let least = verdicts
                .inspect(|verdict| check_arithmetic(arena, player, verdict))
                .map(|verdict| verdict.regret().clone())
                .min();
            assert_eq!(least, Some(regret), "seed {seed}");
        }
    }
}

/// These arenas are large enough for the solver to use its radix heap and a second thread.
#[test]
fn the_verifier_confirms_large_arenas() {
    for family in [Family::Grid, Family::Random, Family::Corridor] {
        let game = Game::Arena(regret::generate(family, 6000, 1_000_000_000, 7).unwrap());
        let mut options = Options::default();
        options.ranks = Some(1);
        let solution = regret::solve(&game, &options);
        let verdict = regret::verify(arena(&game), &solution.strategy(Player::One).unwrap());
        assert!(verdict.regret().is_finite());
        assert_eq!(*verdict.regret(), solution.regrets().next().unwrap()[0]);
    }
}

#[test]
fn a_later_rank_of_a_large_arena_is_verified_on_the_solvers_plays_and_says_so() {
    let game = Game::Arena(regret::generate(Family::Knapsack, 40, 1000, 1).unwrap());
    let solution = regret::solve(&game, &Options::default());
    let verdict = solution.verify(2, &solution.strategy(Player::Two).unwrap()).unwrap();
    assert_eq!(verdict.regret().to_string(), Knapsack::of(arena(&game)).optimum().to_string());
    assert!(!verdict.is_independent());
}

#[test]
fn a_knapsack_of_200_items_is_solved_inside_the_default_limit() {
    let arena = regret::generate(Family::Knapsack, 200, 1000, 1).unwrap();
    let optimum = Knapsack::of(&arena).optimum();
    let solution = regret::solve(&Game::Arena(arena), &Options::default());
    assert_eq!(
        (solution.status(), solution.regrets().nth(1).unwrap()[1].to_string()),
        (&Status::Stable, optimum.to_string())
    );
}

#[test]
fn depth_needs_no_stack() {
    let solve = || answer(&Game::Arena(regret::generate(Family::Centipede, 50_000, 1, 0).unwrap()));
    let found = std::thread::Builder::new().stack_size(128 << 10).spawn(solve).unwrap().join().unwrap();
    // An odd number of rounds ends as the paper's five do.
    assert_eq!(found, "1 1, 0 0 => 4 2");
}

#[test]
fn a_limit_keeps_the_ranks_that_finished() {
    let game = regret::built_in("centipede").unwrap();
    let mut options = Options::default();
    options.max_size = 5;
    assert!(matches!(regret::solve(&game, &options).status(), Status::Stopped(Limit::Size { limit: 5, .. })));
    assert_eq!(answer_with(&game, &options), "1 1 => unlisted");
}

#[test]
fn a_run_cut_short_lists_no_outcomes() {
    let game = regret::built_in("best-alternative").unwrap();
    let mut options = Options::default();
    options.ranks = Some(2);
    assert_eq!(*regret::solve(&game, &options).status(), Status::CutShort);
    assert_eq!(answer_with(&game, &options), "3 3, 0 3 => unlisted");
}

#[test]
fn over_a_thousand_outcomes_are_not_listed() {
    // Player 2 is indifferent, so all her moves survive.
    let game = |moves| {
        let edges: Vec<String> = (0..moves).map(|cost| format!("{{from: A, to: T, cost: [{cost}, 0]}}")).collect();
        read(&format!("{{start: A, targets: [T], nodes: {{A: 2}}, edges: [{}]}}", edges.join(", ")))
    };
    assert_eq!(regret::solve(&game(1000), &Options::default()).outcomes().unwrap().len(), 1000);
    assert_eq!(answer(&game(1001)), "0 0 => unlisted");
}

#[test]
fn the_outcomes_are_known_after_any_rank() {
    let mut options = Options::default();
    options.ranks = Some(1);
    let pairs = |pairs: &[[i64; 2]]| Some(pairs.iter().map(|pair| pair.map(regret::Number::from)).collect::<Vec<_>>());
    let centipede = regret::built_in("centipede").unwrap();
    let (mut first, mut whole) = (regret::solve(&centipede, &options), regret::solve(&centipede, &Options::default()));
    // After rank 1 Bob may still continue at D.
    assert_eq!(first.outcomes_after(1).unwrap(), pairs(&[[1, 3], [4, 2]]));
    assert_eq!(
        (first.outcomes_after(2).unwrap(), first.outcomes_after(0).unwrap(), first.regrets().len()),
        (None, None, 1)
    );
    assert_eq!(whole.outcomes_after(1).unwrap(), pairs(&[[1, 3], [4, 2]]));
    assert_eq!(whole.outcomes_after(9).unwrap(), pairs(&[[4, 2]]));
    // Rank 1 leaves both of Ann's rows, and Bob's first column.
    assert_eq!(
        regret::solve(&regret::built_in("matrix").unwrap(), &options).outcomes_after(1).unwrap(),
        pairs(&[[1, 2], [2, 1]])
    );
}
