//! The files that the first release wrote still open, whole, and give the reports that it gave.

use std::path::{Path, PathBuf};

use serde_json::{Map, Value};

use crate::run_in;

fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released")
}

fn printed(arguments: &[&str]) -> Value {
    let ran = run_in(&folder(), arguments, "");
    assert_eq!((ran.status, ran.err.as_str()), (0, ""), "{arguments:?}");
    serde_json::from_str(&ran.out).unwrap()
}

/// Later releases may add fields.
fn includes(now: &Value, released: &Value) -> bool {
    match (now, released) {
        (Value::Object(now), Value::Object(released)) => {
            released.iter().all(|(key, value)| now.get(key).is_some_and(|now| includes(now, value)))
        }
        (Value::Array(now), Value::Array(released)) => {
            now.len() == released.len() && now.iter().zip(released).all(|(now, released)| includes(now, released))
        }
        _ => now == released,
    }
}

#[test]
fn released_files_give_the_released_games_and_reports() {
    let answers: Map<String, Value> = serde_json::from_str(include_str!("../released/answers.json")).unwrap();
    assert_eq!(answers.len(), 16);
    for (file, released) in &answers {
        let (game, report) = (printed(&["export", file, "--format", "json"]), printed(&["solve", file, "--json"]));
        assert!(includes(&game, &released["game"]), "{file}: {game}");
        assert!(includes(&report, &released["report"]), "{file}: {report}");
    }
}

#[test]
fn a_seed_gives_the_released_arena() {
    let released: Value = serde_json::from_str(include_str!("../released/grid.json")).unwrap();
    assert!(includes(&printed(&["generate", "grid", "--nodes", "9", "--format", "json"]), &released));
}

#[test]
fn the_released_flags_are_accepted() {
    let commands = [
        "solve centipede --json --ranks 1 --engine paper --rules 2 --max-size 999",
        "explain centipede --engine direct --max-size 999 --output a.md --force",
        "export centipede --to dot --rank 1 --product Ann --max-size 999 -o a.dot --force",
        "export centipede -f svg",
        "generate tree --nodes 7 --max-cost 3 --seed 2 -f json -o a.json --force",
        "new a.yaml --force",
        "check centipede",
        "list",
        "schema",
        "completions zsh",
        "man",
    ];
    for command in commands {
        assert_eq!(crate::run(command, "").status, 0, "{command}");
    }
    for command in ["centipede --ascii --engine direct --max-size 999", "learn 7 --ascii"] {
        assert!(crate::run(command, "").err.contains("needs a terminal"), "{command}");
    }
}

#[test]
fn the_second_releases_files_give_its_games_reports_and_variations() {
    let answers: Map<String, Value> = serde_json::from_str(include_str!("../released/second/answers.json")).unwrap();
    assert_eq!(answers.len(), 21);
    for (command, released) in &answers {
        let ran = run_in(&folder().join("second"), &command.split(' ').collect::<Vec<_>>(), "");
        assert_eq!(ran.status, 0, "{command}: {}", ran.err);
        assert!(includes(&serde_json::from_str(&ran.out).unwrap(), released), "{command}: {}", ran.out);
    }
}

#[test]
fn the_second_releases_flags_and_columns_remain() {
    let commands = [
        "vary bertrand units=1..2 --max-size 999 -o a.svg --force",
        "practice --seed 1 --level cycle --worksheet 1 -o a.md --force",
        "explain centipede --every-step",
        "export centipede --whole --rank 1 -f tikz",
        "generate knapsack --nodes 3",
        "new a.yaml --kind map",
        "check travelers-dilemma --set penalty=3",
    ];
    for command in commands {
        assert_eq!(crate::run(command, "").status, 0, "{command}");
    }
    let csv = run_in(&folder().join("second"), &["vary", "by-formula.yaml", "mine=1", "--csv"], "").out;
    let head = "mine,Player 1 payoff,Player 2 payoff,Player 1 pure Nash,Player 2 pure Nash,\
                Player 1 regret at rank 1,Player 2 regret at rank 1,ranks,note";
    assert!(csv.starts_with(head), "{csv}");
}
