//! Tests `Evaluator`, which finds the results of a strategy and the rank that deletes it.
//!
//! A *rank* is one pass of finding regrets and deleting the worse strategies.
//!
//! The tests use random *arenas*, which are games on graphs. For an arena without loops, the expected results come from
//! trying every strategy by brute force. For an arena with loops, they come from `Solution::verify`, which has its own
//! separate algorithm.

use itertools::Itertools;

use super::brute_force::{self, INFINITE, Listed, list_strategies};
use super::sketch::{Edge, Shape, Sketch};
use super::{parsed, random_arenas, random_arenas_for};
use crate::game::{Arena, Game, MoveId, Number, Player};
use crate::solve::arena::race::BuildMode;
use crate::solve::control::Control;
use crate::solve::ranks::any_game::Ranks;
use crate::solve::{AnyStrategy, EvaluatedStrategy, Evaluator, Memory, Options, Status, Strategy, StrategyKind, solve};

pub(super) fn number(value: i64) -> Number {
    if value == INFINITE { Number::INFINITY } else { Number::from(value) }
}

/// Returns an evaluator for an arena. If `is_on_demand` is true, the evaluator does not build the graphs for ranks 2
/// and above. It creates their nodes only when a search reaches them.
pub(super) fn evaluator(arena: &Arena, is_on_demand: bool) -> Evaluator {
    let mut evaluator = Evaluator::new(&Game::Arena(arena.clone()), &Options::default());
    if let (Ranks::Arena(ranks), true) = (&mut evaluator.ranks, is_on_demand) {
        ranks.solver.building = BuildMode::OnDemand;
    }
    evaluator
}

/// Returns whether a strategy from the brute-force list makes the same choices as `strategy`. The comparison starts at
/// the point of the game that `memory` describes.
fn agrees(listed: &brute_force::Strategy, arena: &Arena, strategy: &Strategy, memory: &Memory) -> bool {
    let moves = arena.moves(memory.node()).collect_vec();
    let after = |listed, mv| agrees(listed, arena, strategy, &strategy.advance(memory, mv));
    match listed {
        brute_force::Strategy::Done => true,
        brute_force::Strategy::Choose(index, rest) => {
            strategy.choose(memory) == Some(moves[*index]) && after(rest, moves[*index])
        }
        brute_force::Strategy::Answer(replies) => replies.iter().zip(moves).all(|(reply, mv)| after(reply, mv)),
    }
}

/// Returns the entry of the brute-force list that makes the same choices as `strategy`.
pub(super) fn find<'a>(listed: &'a [Listed], arena: &Arena, strategy: &Strategy) -> &'a Listed {
    listed.iter().find(|one| agrees(&one.strategy, arena, strategy, &strategy.start())).unwrap()
}

fn on_arena(row: &EvaluatedStrategy) -> &Strategy {
    let AnyStrategy::Arena(strategy) = &row.strategy else { unreachable!() };
    strategy
}

/// Returns one random move for each of the player's nodes.
pub(super) fn random_moves(arena: &Arena, player: Player, rng: &mut fastrand::Rng) -> Vec<MoveId> {
    let own = arena.nodes().filter(|&node| arena.owner(node) == player);
    own.filter_map(|node| rng.choice(arena.moves(node))).collect()
}

/// Returns the description of a random arena in which every path reaches the last node. Each of the other nodes has two
/// moves. Such arenas need more ranks than most random arenas.
fn dense_sketch(seed: u64, players: usize) -> Sketch {
    let mut rng = fastrand::Rng::with_seed(seed);
    let last = rng.usize(4..8);
    let owners = (0..=last).map(|node| if rng.u8(..4) == 0 { rng.usize(..players) } else { node % players }).collect();
    let edge = |from: usize| Edge {
        from,
        to: last.min(from + rng.usize(1..4)),
        costs: (0..players).map(|_| rng.i64(0..5)).collect(),
    };
    let edges = (0..last).flat_map(|node| [node; 2]).map(edge).collect();
    Sketch { owners, targets: (0..=last).map(|node| vec![node == last; players]).collect(), edges }
}

/// Returns random arenas without loops, for one to three players. Each comes with its seed and with a list of every
/// player's strategies. Arenas with too many strategies to list are skipped.
pub(super) fn listed_arenas(count: u64) -> impl Iterator<Item = (u64, Arena, Vec<Vec<Listed>>)> {
    (0..count).filter_map(|seed| {
        let players = [2, 2, 3, 2, 2, 3, 1][usize::try_from(seed % 7).unwrap()];
        let sketch = match seed % 5 {
            0 => Sketch::random(seed, Shape::Tree, players),
            1 => Sketch::random(seed, Shape::Acyclic, players),
            _ => dense_sketch(seed, players),
        };
        Some((seed, parsed(&sketch.yaml()), list_strategies(&sketch)?))
    })
}

fn cost_of(arena: &Arena, player: Player, play: &[MoveId]) -> i64 {
    let nodes = std::iter::once(arena.start()).chain(play.iter().map(|&mv| arena.ends(mv).1)).collect_vec();
    assert!(play.iter().zip(&nodes).all(|(&mv, &node)| arena.ends(mv).0 == node), "the moves follow one another");
    let cost = |mv: &MoveId| arena.amount(*mv, player).to_string().parse::<i64>().unwrap();
    if arena.is_target(nodes[play.len()], player) { play.iter().map(cost).sum() } else { INFINITE }
}

#[test]
fn every_row_has_the_results_that_a_listing_of_all_strategies_gives() {
    let mut deleted_later = 0;
    for (seed, arena, listed) in listed_arenas(1000) {
        let (mut rng, mut evaluator) = (fastrand::Rng::with_seed(seed), evaluator(&arena, seed % 2 == 1));
        for (player, listed) in arena.players().iter().zip(&listed).flat_map(|own| [own; 3]) {
            let given = Strategy::memoryless(&arena, player, random_moves(&arena, player, &mut rng));
            let evaluation = evaluator.evaluate(&given.into()).unwrap();
            assert_eq!((evaluation.strategies.len(), &evaluation.status), (4, &Status::Stable));
            for row in &evaluation.strategies {
                let (expected, context) = (find(listed, &arena, on_arena(row)), format!("seed {seed}, {:?}", row.kind));
                let numbers = [expected.best, expected.worst, expected.regrets[0]].map(number);
                assert_eq!([&row.best, &row.worst, &row.regret], numbers.each_ref(), "{context}");
                assert_eq!(row.deleted_at, expected.deleted_at, "{context}");
                let paid = cost_of(&arena, player, row.worst_play().unwrap());
                let could = row.better_play().map_or(paid, |play| cost_of(&arena, player, play));
                assert_eq!(if paid == INFINITE { paid } else { paid - could }, expected.regrets[0], "{context}");
                if let Some(later) = &row.later_deletion {
                    assert_eq!(later.regret, number(expected.regrets[later.rank - 1]), "{context}");
                    deleted_later += 1;
                }
            }
            let row = |kind| evaluation.strategy(kind).unwrap();
            let (worst, regret) = listed.iter().map(|one| (one.worst, one.regrets[0])).min().unwrap();
            let safest = row(StrategyKind::Safest);
            assert_eq!((&safest.worst, &safest.regret), (&number(worst), &number(regret)), "seed {seed}");
            assert_eq!(row(StrategyKind::Hopeful).best, number(listed.iter().map(|one| one.best).min().unwrap()));
            assert_eq!(row(StrategyKind::LeastRegret).deleted_at, None);
        }
    }
    assert!(deleted_later > 40, "{deleted_later}");
}

#[test]
fn on_arenas_with_loops_the_verifier_finds_the_same_regrets_and_deletions() {
    let (mut deleted_later, mut infinite) = (0, 0);
    for (seed, arena) in random_arenas(2000).chain(random_arenas_for(3, 400)).filter(|(seed, _)| seed % 4 >= 2) {
        let (mut rng, mut evaluator) = (fastrand::Rng::with_seed(seed), evaluator(&arena, seed % 8 >= 4));
        let solution = solve(&Game::Arena(arena.clone()), &Options::default());
        for player in arena.players().iter().flat_map(|player| [player; 2]) {
            let given = Strategy::memoryless(&arena, player, random_moves(&arena, player, &mut rng));
            for row in evaluator.evaluate(&given.into()).unwrap().strategies {
                let regret_at = |rank| solution.verify(rank, on_arena(&row)).unwrap().regret().clone();
                let deleted_at =
                    solution.regrets().zip(1..).find(|&(least, rank)| regret_at(rank) > least[player.index()]);
                assert_eq!(
                    (&row.regret, row.deleted_at),
                    (&regret_at(1), deleted_at.map(|found| found.1)),
                    "seed {seed}"
                );
                deleted_later += usize::from(row.deleted_at > Some(1));
                infinite += usize::from(!row.regret.is_finite());
            }
        }
    }
    assert!(deleted_later > 30 && infinite > 100, "{deleted_later}, {infinite}");
}

#[test]
fn a_strategy_keeps_its_results_when_it_is_written_and_read_again() {
    use crate::formats::{Format, built_in, strategy_file};
    let Some(Game::Arena(needs_memory)) = built_in("memory-needed") else { unreachable!() };
    let mut with_states = 0;
    for (seed, arena) in random_arenas(400).chain([(0, needs_memory)]) {
        let (game, mut evaluator) = (Game::Arena(arena.clone()), evaluator(&arena, false));
        for (player, format) in arena.players().iter().cartesian_product([Format::Yaml, Format::Json]) {
            for row in evaluator.compare(player).unwrap().strategies {
                let written = row.strategy.to_written(&game, &Control::default()).unwrap();
                let text = strategy_file::write(&game, &written, format).unwrap();
                let name = if format == Format::Json { "s.json" } else { "s.yaml" };
                let read =
                    strategy_file::read(&game, text.clone().into(), name, strategy_file::StrategyOptions::default());
                let again = AnyStrategy::from_written(&game, read.unwrap_or_else(|error| panic!("{error}\n{text}")));
                let again = evaluator.evaluate(&again).unwrap().strategies.swap_remove(0);
                let results = |row: EvaluatedStrategy| (row.best, row.worst, row.regret, row.deleted_at, row.moves);
                assert_eq!(results(again), results(row), "seed {seed}\n{text}");
                with_states += usize::from(text.contains("states"));
            }
        }
    }
    assert!(with_states >= 2);
}
