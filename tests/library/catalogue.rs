//! Compares every built-in game's result with an answer that does not come from the solver.

use std::collections::BTreeSet;
use std::path::Path;

use regret::{Game, Options, Player, general};
use serde_json::Value;

use crate::{answer, arena, brute_force, sketch_of};

fn built_in(name: &str) -> Game {
    regret::built_in(name).unwrap_or_else(|| panic!("{name} does not load"))
}

/// These answers come from the games' sources, or from working through the definitions.
const STATED: [(&str, &str); 7] = [
    // The paper's regrets. Its outcome is a slip: see docs/algorithms.md.
    ("centipede", "1 1, 0 0 => 4 2"),
    ("matrix", "1 0, 0 0 => 1 2"),
    ("standoff", "5 5 => unlisted"),
    ("waiting", "inf 0, 0 0 => unlisted"),
    // The last mover regrets nothing, and the one before stops at rank 2, as in five rounds: here that is Ann.
    ("centipede-100", "1 1, 0 0 => 2 4"),
    // Rank 1: Bob may wait for ever. Rank 2: Meter is unbounded, and Flat costs 4 where Meter might have cost 0.
    ("unbounded-wait", "inf 0, 4 0, 0 0 => unlisted"),
    // Halpern and Pass: 96 to 100 have regret 3; among them 97 alone has regret 2.
    ("travelers-dilemma", "3 3, 2 2, 0 0 => 97 97"),
];

/// The arenas that have a loop have positive costs. So every good strategy and best response ends before the depth at
/// which the test cuts the game off.
const UNFOLDED: [&str; 10] = [
    "centipede",
    "best-alternative",
    "subgame",
    "centipede-8",
    "market-entry",
    "ultimatum",
    "robot-corridor",
    "toll-road",
    "staircase",
    "memory-needed",
];

const MAPS: [&str; 4] = ["crossroads", "toll-lane", "after-you", "junction"];

#[test]
fn the_maps_regrets_are_those_that_the_verifier_finds_alone() {
    for name in MAPS {
        let game = general::built_in(name).unwrap();
        let solution = general::solve(&game, &Options::default());
        for ((rank, regrets), player) in itertools::iproduct!((1..).zip(solution.regrets()), game.players()) {
            let verdict = solution.verify(rank, &solution.strategy(player).unwrap()).unwrap();
            assert!(verdict.is_independent() && *verdict.regret() == regrets[player.index()], "{name}, rank {rank}");
        }
    }
}

/// A matrix game: each player's number of choices, a sign (1 for costs, -1 for payoffs), and a function. The function
/// gives a player's number from her own choice and all the choices.
type Crowd = (&'static str, &'static [usize], i64, fn(i64, &[i64]) -> i64);

const CROWDS: [Crowd; 3] = [
    ("weakest-link", &[7; 3], -1, |own, all| 4 * (1 + all.iter().min().unwrap()) - (1 + own)),
    ("two-thirds", &[21; 3], 1, |own, all| (9 * own - 2 * all.iter().sum::<i64>()).abs()),
    ("volunteers", &[2; 5], -1, |own, all| if own == 0 { 6 } else { 9 * i64::from(all.contains(&0)) }),
];

#[test]
fn crowds_agree_with_their_rules() {
    for (name, counts, sign, number) in CROWDS {
        let cell = |picks: &[usize]| {
            let all: Vec<i64> = picks.iter().map(|&pick| pick.try_into().unwrap()).collect();
            all.iter().map(|&own| number(own, &all)).collect()
        };
        let found = crate::players::answer(&general::built_in(name).unwrap(), regret::Engine::Direct);
        assert_eq!(found, brute_force::of_table(counts, cell, sign), "{name}");
        assert!(regret::built_in(name).is_none());
    }
}

/// A strategy of the repeated dilemma is three bits, set for defection: the first move, and the replies to C and D.
fn twice_repeated(own: i64, theirs: i64) -> i64 {
    let stage = |own: i64, theirs: i64| 3 + own - 3 * theirs;
    let reply = |strategy: i64, seen: i64| strategy >> (1 - seen) & 1;
    stage(own >> 2, theirs >> 2) + stage(reply(own, theirs >> 2), reply(theirs, own >> 2))
}

/// Symmetric games, each written from its rules as a list of strategies and a payoff function.
type Rules = (&'static str, std::ops::RangeInclusive<i64>, fn(i64, i64) -> i64);
const RULES: [Rules; 4] = [
    ("travelers-dilemma", 2..=100, |own, theirs| own.min(theirs) + 2 * (theirs - own).signum()),
    ("bertrand", 0..=20, |own, theirs| own * 5 * (1 + (theirs - own).signum())),
    ("nash-bargaining", 0..=20, |own, theirs| if own + theirs <= 20 { own } else { 0 }),
    ("repeated-dilemma", 0..=7, twice_repeated),
];

#[test]
fn games_give_the_answers_of_their_sources() {
    for (name, expected) in STATED {
        assert_eq!(answer(&built_in(name)), expected, "{name}");
    }
    let first_regret = |name| regret::minimize_regret(arena(&built_in(name)), Player::One).0.to_string();
    assert_eq!([first_regret("best-alternative"), first_regret("subgame")], ["3", "1"]);
    let survivors = |name, rank, player| {
        regret::solve(&built_in(name), &Options::default()).survivors(rank, player).unwrap().join(" ")
    };
    assert_eq!(survivors("travelers-dilemma", 1, Player::One), "96 97 98 99 100");
    assert_eq!([survivors("matrix", 2, Player::One), survivors("matrix", 2, Player::Two)], ["B1", "A2"]);
    assert!(regret::solve(&built_in("staircase"), &Options::default()).regrets().len() >= 5);
}

#[test]
fn arenas_agree_with_listing_every_strategy() {
    for name in UNFOLDED {
        let game = built_in(name);
        let sketch = sketch_of(arena(&game), if matches!(name, "market-entry" | "ultimatum") { -1 } else { 1 });
        assert_eq!(answer(&game), brute_force::of_arena(&sketch, 9).unwrap().replace('-', ""), "{name}");
    }
}

#[test]
fn matrices_agree_with_their_rules() {
    for (name, strategies, payoff) in RULES {
        let row = |own| strategies.clone().map(|theirs| [payoff(own, theirs), payoff(theirs, own)]).collect();
        assert_eq!(
            answer(&built_in(name)),
            brute_force::of_matrix(&strategies.clone().map(row).collect::<Vec<_>>(), -1),
            "{name}"
        );
    }
}

fn files() -> Vec<(String, Value)> {
    let entries = std::fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("games")).unwrap();
    let read = |path: std::path::PathBuf| {
        (path.file_stem().unwrap().to_str().unwrap().to_owned(), as_json(&std::fs::read_to_string(&path).unwrap()))
    };
    entries.map(|entry| read(entry.unwrap().path())).collect()
}

fn as_json(yaml: &str) -> Value {
    serde_json::to_value(serde_yaml::from_str::<serde_yaml::Value>(yaml).unwrap()).unwrap()
}

#[test]
fn every_file_is_built_in_sourced_and_tested() {
    let tested: BTreeSet<&str> = STATED
        .iter()
        .map(|game| game.0)
        .chain(UNFOLDED)
        .chain(MAPS)
        .chain(CROWDS.map(|game| game.0))
        .chain(RULES.iter().map(|game| game.0))
        .collect();
    for (name, file) in files() {
        assert_eq!(file["name"], general::built_in(&name).unwrap().name());
        assert!(
            file["description"].is_string() && file["source"].is_string() && tested.contains(name.as_str()),
            "{name}"
        );
    }
    assert!(tested.len() >= 15);
}

#[test]
fn the_json_schema_accepts_the_games_and_refuses_mistakes() {
    let (mut compiler, mut schemas) = (boon::Compiler::new(), boon::Schemas::new());
    compiler
        .add_resource("urn:game", serde_json::from_str(include_str!("../../assets/game.schema.json")).unwrap())
        .unwrap();
    let schema = compiler.compile("urn:game", &mut schemas).unwrap();
    let starter = include_str!("../../assets/starters/arena.yaml");
    for (name, file) in files().into_iter().chain(
        [starter, include_str!("../maps/service-lane.yaml"), include_str!("../../assets/starters/rules.yaml")]
            .map(|text| (text.to_owned(), as_json(text))),
    ) {
        let exported = general::write(&crate::players::read(&file.to_string()), regret::Format::Json).unwrap();
        for instance in [file, serde_json::from_str(&exported).unwrap()] {
            assert_eq!(schemas.validate(&instance, schema).map_err(|error| error.to_string()), Ok(()), "{name}");
        }
    }
    for (right, wrong) in [
        ("start:", "strat:"),
        ("[3, 3]", "[3, -3]"),
        ("[3, 3]", "5/7"),
        ("[3, 3]", "[3, 3, 3]"),
        ("A: Ann", "A: 3"),
        ("[3, 3]", "'1.2.3'"),
        ("[3, 3]", "[3, '-3']"),
        ("edges:", "matrix: {rows: [a], columns: [b], costs: 1}\nedges:"),
    ] {
        assert!(schemas.validate(&as_json(&starter.replace(right, wrong)), schema).is_err(), "{wrong}");
    }
}
