//! Tests that the solver gets the same results from its two ways of working with a stage.
//!
//! An *arena* is a game on a graph. A *rank* is one pass of finding regrets and deleting the worse strategies. A
//! *stage* is a graph of the paths that are still possible after a rank.
//!
//! The first way is to build the complete stage (`whole` in the code). The second way is to search the stage *on
//! demand* (`lazy` in the code), which creates only the nodes that the search visits.

use std::sync::Arc;

use fastrand::Rng;
use itertools::Itertools;

use super::{parsed, random_arenas, ranks_by, ranks_on_demand};
use crate::formats::Family;
use crate::game::{Arena, Cost, MoveId, Pins};
use crate::solve::Limit;
use crate::solve::arena::demand::width::{AnyWidth, at_any_width};
use crate::solve::arena::demand::worst_play::{lazy_worst_after, lazy_worst_with_pins};
use crate::solve::arena::direct::search::least_regret;
use crate::solve::arena::race::BuildMode;
use crate::solve::arena::view::position::Position;
use crate::solve::control::Control;
use crate::solve::inspect::queries::RankQueries;
use crate::solve::method::{Detail, Method};
use crate::solve::ranks::arena::ArenaRanks;
use crate::solve::report::coverage::Coverage;
use crate::solve::report::move_status::{MoveStatus, MoveStatuses};
use crate::solve::report::outcomes::{lazy_outcomes, outcomes};
use crate::solve::verify::ranks::VerifierRanks;
use crate::solve::verify::worst_play;

/// Returns a solver that builds every stage whole.
fn whole(arena: &Arena) -> ArenaRanks {
    let mut ranks = ranks_by(arena, Method::Direct);
    ranks.solver.building = BuildMode::Whole;
    ranks
}

/// Returns a random arena that has loops and usually needs many ranks. About a third of its costs are 0. The function
/// `random_arenas` makes smaller arenas than this one.
fn random_cyclic_arena(seed: u64, players: u8) -> Arena {
    let mut rng = Rng::with_seed(seed);
    let (nodes, mut edges) = (rng.usize(8..24), Vec::new());
    let owners = (0..nodes).map(|_| rng.u8(1..=players)).collect_vec();
    for (from, &owner) in owners.iter().enumerate() {
        let can_go_back = rng.u8(..4) < if owner == 1 { 3 } else { u8::from(seed.is_multiple_of(4)) };
        let mut heads = (0..rng.usize(2..4)).map(|_| nodes.min(from + rng.usize(1..4))).collect_vec();
        heads.extend(can_go_back.then(|| from.saturating_sub(rng.usize(..3))));
        for to in heads {
            let cost = (0..players).map(|_| rng.u8(..12).saturating_sub(3)).collect_vec();
            edges.push(format!("{{from: {from}, to: {to}, cost: {cost:?}}}"));
        }
    }
    let owners = owners.iter().enumerate().map(|(node, owner)| format!("{node}: {owner}")).join(", ");
    let others = (2..=players).map(|player| format!("{player}: [{nodes}]")).join(", ");
    let targets = format!("{{1: [{nodes}, {}], {others}}}", nodes - rng.usize(..2));
    parsed(&format!(
        "{{players: {players}, start: 0, targets: {targets}, nodes: {{{owners}}}, edges: [{}]}}",
        edges.join(", ")
    ))
}

/// Returns the arena of a random map of 3 × 3 tiles.
fn small_map(seed: u64) -> Arena {
    let mut rng = Rng::with_seed(seed);
    let mut signs: Vec<char> = "abAB....2".chars().collect();
    rng.shuffle(&mut signs);
    let map = signs.chunks(3).map(String::from_iter).join("\\n");
    let (wait, squeeze) = (["0", "1", "never", "[0, 1]"][rng.usize(..4)], ["0", "2", "5", "never"][rng.usize(..4)]);
    parsed(&format!("map: {{wait: {wait}, squeeze: {squeeze}, floor: \"{map}\"}}"))
}

/// Returns random arenas of every kind, each with a name for failure messages. A higher `size_factor` gives more
/// arenas.
///
/// For a longer test, set the environment variable `TWIN_ROUNDS`. The number of arenas is multiplied by its value.
fn arenas(size_factor: u64) -> impl Iterator<Item = (String, Arena)> {
    let count = size_factor * std::env::var("TWIN_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap());
    let sketches = random_arenas(8 * count).map(|(seed, arena)| (format!("sketch {seed}"), arena));
    let cyclic_arenas = (0..4 * count).map(|seed| (format!("tangle {seed}"), random_cyclic_arena(seed, 2)));
    let multiplayer_arenas = [3, 4, 6].into_iter().flat_map(move |players| {
        let sketches = super::random_arenas_for(players.into(), count)
            .map(move |(seed, arena)| (format!("sketch {seed} of {players}"), arena));
        sketches.chain(
            (0..count / 2).map(move |seed| (format!("tangle {seed} of {players}"), random_cyclic_arena(seed, players))),
        )
    });
    sketches
        .chain(cyclic_arenas)
        .chain(multiplayer_arenas)
        .chain((0..count / 4).map(|seed| (format!("map {seed}"), small_map(seed))))
}

#[test]
fn ranks_outcomes_and_strategies_are_those_of_the_whole_stages() {
    let (mut searched, mut stacked) = (0, 0);
    for (name, arena) in arenas(100) {
        let (mut lazy, mut whole) = (ranks_on_demand(&arena, Detail::Results), whole(&arena));
        assert_eq!((lazy.outcomes(), lazy.regrets()), (whole.outcomes(), whole.regrets()), "{name}");
        let last = lazy.regrets().len();
        for (rank, player) in (1..=last).cartesian_product(arena.players()) {
            let (stage, strategy) = (whole.solver.stages.build(rank - 1).unwrap(), lazy.solver.strategy(last, player));
            let witness = worst_play(&stage, whole.solver.trusted(rank, player), &strategy, &[]);
            assert_eq!(
                witness.map(|witness| witness.regret),
                Some(whole.solver.regret(rank, player)),
                "{name}, rank {rank}"
            );
        }
        if let Some(found) = lazy.solver.stages.on_lazy(last, at_any_width!(|stage| lazy_outcomes(stage))) {
            let expected = outcomes(&whole.solver.stages.build(last).unwrap(), &Control::default());
            assert_eq!(found, expected, "{name}");
            searched += 1;
            stacked += usize::from(last > 2);
        }
    }
    assert!(searched > 600 && stacked > 100, "only {searched} on demand, {stacked} with three ranks");
}

#[test]
fn either_side_can_win_the_race_and_the_answer_is_the_same() {
    let mut winners = Vec::new();
    for (family, seed) in [Family::Grid, Family::Corridor].into_iter().cartesian_product(0..4) {
        let arena = crate::formats::generate(family, 2, 300, 99, seed).unwrap();
        let (mut raced, mut whole) = (ranks_by(&arena, Method::Direct), whole(&arena));
        raced.solver.building = BuildMode::Race { head_start: 0 };
        assert_eq!((raced.outcomes(), raced.regrets()), (whole.outcomes(), whole.regrets()), "{family:?}, seed {seed}");
        let has_raced = whole.solver.stages.build(1).unwrap().graph.node_count() > 2 * arena.graph.node_count();
        winners.extend(has_raced.then(|| raced.solver.stages.lazy(1).is_some()));
    }
    assert!(winners.contains(&true) && winners.contains(&false), "{winners:?}");
}

#[test]
fn a_search_goes_on_after_being_cancelled_anywhere() {
    let mut interruptions = 0;
    for (name, arena) in arenas(4) {
        let (mut lazy, mut whole) = (ranks_on_demand(&arena, Detail::Results), whole(&arena));
        lazy.delete_through(1).unwrap();
        let Some(base) = lazy.solver.stages.on_lazy(1, |stage, _| Arc::clone(stage.base())) else { continue };
        // `run_turn` interrupts the search after it has visited `visits` nodes. The search stops in the same way as
        // when the user cancels it. So this loop simulates a cancellation at many different moments.
        for (visits, player) in (1..40).cartesian_product(arena.players()) {
            let question =
                at_any_width!(|stage| base.meter.run_turn(visits, || lazy_worst_after(stage, player, &[], None)));
            let answer = lazy.solver.stages.on_lazy(1, question).unwrap();
            interruptions += usize::from(matches!(answer, Err(Limit::Cancelled)));
        }
        assert_eq!((lazy.outcomes(), lazy.regrets()), (whole.outcomes(), whole.regrets()), "{name}");
    }
    assert!(interruptions > 30, "only {interruptions} interruptions");
}

#[test]
fn the_largest_budgets_show_which_moves_survive() {
    for (name, arena) in arenas(25) {
        let (mut lazy, mut whole) = (ranks_on_demand(&arena, Detail::Results), whole(&arena));
        let mut covered = MoveStatuses::untouched(&arena.graph);
        for rank in 1..=lazy.delete_through(usize::MAX).and(whole.delete_through(usize::MAX)).unwrap() {
            let cover = at_any_width!(|stage| Coverage::of_lazy(&arena.graph, stage, false, usize::MAX).unwrap());
            let Some(coverage) = lazy.solver.stages.on_lazy(rank, cover) else { break };
            covered = covered.next(&arena.graph, &coverage.usage);
            let stage = whole.solver.stages.build(rank).unwrap();
            let (built, expected) =
                (lazy.solver.stages.move_statuses(rank).unwrap(), whole.solver.stages.move_statuses(rank).unwrap());
            for mv in arena.graph.all_moves() {
                assert_eq!(built.of(mv), expected.of(mv), "{name}");
                let may_be_missed = (covered.of(mv), expected.of(mv)) == (MoveStatus::Survives, MoveStatus::Sometimes);
                assert!(covered.of(mv) == expected.of(mv) || may_be_missed, "{name}");
                let survives_after = |history: Vec<MoveId>| stage.trace(&[history, vec![mv]].concat()).is_some();
                assert_ne!(coverage.history_keeping(mv).map(survives_after), Some(false), "{name}");
                assert_ne!(coverage.history_deleting(mv).map(survives_after), Some(true), "{name}");
            }
        }
    }
}

#[test]
fn questions_get_the_answers_of_the_whole_stages() {
    for (name, arena) in arenas(15) {
        let (mut lazy, mut whole) = (ranks_on_demand(&arena, Detail::Results), whole(&arena));
        let mut rng = Rng::with_seed(1);
        for (rank, player) in (2..=lazy.solve_through(usize::MAX).and(whole.solve_through(usize::MAX)).unwrap())
            .cartesian_product(arena.players())
        {
            let both_queries = [&lazy, &whole].map(|ranks| RankQueries::new(&ranks.solver, rank, player).unwrap());
            let mut history = Vec::new();
            while let Some(mv) = both_queries[1]
                .moves_after(&history)
                .unwrap()
                .filter(|_| history.len() < 6)
                .and_then(|moves| rng.choice(moves))
            {
                if history.is_empty() {
                    let pins = Pins::from_iter([(arena.graph.tail(mv), mv)]);
                    let view = whole.solver.viewpoint(rank, player).unwrap().pinned(&pins);
                    let expected = least_regret(&view, Position::start(&view), &Control::default()).unwrap().regret;
                    let search = at_any_width!(|stage| lazy_worst_with_pins(stage, player, &pins));
                    if let Some(found) = lazy.solver.stages.on_lazy(rank - 1, search) {
                        assert_eq!(found.unwrap().map_or(Cost::INFINITE, |witness| witness.regret), expected, "{name}");
                    }
                }
                let [found, expected] = both_queries.each_ref().map(|queries| {
                    let cheapest = queries.cheapest_after(&history).unwrap().unwrap();
                    let regret =
                        queries.worst_after(&history).unwrap().map_or(Cost::INFINITE, |witness| witness.regret);
                    let cost = cheapest.iter().fold(Cost::ZERO, |sum, &mv| sum + arena.graph.cost(mv, player));
                    (queries.moves_after(&history).unwrap(), cost, regret)
                });
                assert_eq!(found, expected, "{name}, rank {rank}, {history:?}");
                history.push(mv);
            }
        }
    }
}

#[test]
fn the_verifiers_own_ranks_have_the_same_regrets_and_plays() {
    for (name, arena) in arenas(15) {
        let mut ranks = ranks_on_demand(&arena, Detail::Results);
        let last = ranks.delete_through(usize::MAX).unwrap();
        let own = VerifierRanks::after(&arena, last).unwrap();
        let regrets = (1..=last).map(|rank| ranks.solver.regrets(rank).map(|regret| regret.units().map(u128::from)));
        assert_eq!(own.regrets, regrets.collect_vec(), "{name}");
        let differences = Coverage::of_whole(&arena.graph, &own.stage, &ranks.solver.stages.build(last).unwrap());
        let opposite = Coverage::of_whole(&arena.graph, &ranks.solver.stages.build(last).unwrap(), &own.stage);
        assert_eq!(differences.deleted_moves().chain(opposite.deleted_moves()).collect_vec(), [], "{name}");
    }
}
