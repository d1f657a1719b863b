//! The reference games in `../shared`, which are not part of the project. `cargo test --test shared -- --ignored` runs these.

#[path = "support/expected.rs"]
mod expected;

use std::path::{Path, PathBuf};

use regret::{Format, Game, Options};

fn folder(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared").join(name)
}

fn games(name: &str) -> impl Iterator<Item = PathBuf> {
    std::fs::read_dir(folder(name))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| !path.ends_with("expected.json"))
}

#[test]
#[ignore = "needs ../shared"]
fn every_reference_game_gives_its_answer() {
    for name in ["cases", "gambit"] {
        assert_eq!(expected::check_folder(&folder(name)), games(name).count());
    }
}

#[test]
#[ignore = "needs ../shared"]
fn gambit_games_keep_their_answer_when_exported() {
    let answer = |game: &Game| {
        let solution = regret::solve(game, &Options::default());
        (solution.regrets().cloned().collect::<Vec<_>>(), solution.outcomes())
    };
    let readable: Vec<Game> = games("gambit").filter_map(|path| regret::load(path).ok()).collect();
    assert!(2 * readable.len() > games("gambit").count());
    for game in readable {
        for format in
            [Format::Yaml, Format::Json, if matches!(game, Game::Arena(_)) { Format::Efg } else { Format::Nfg }]
        {
            let again = regret::parse(regret::write(&game, format).unwrap(), "exported").unwrap();
            assert_eq!(answer(&again), answer(&game), "{}, {format:?}", game.name());
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn the_maps_rules_and_formulas_give_their_answers() {
    let mut checked = 0;
    for folder in ["worlds", "worlds/large"].map(folder) {
        let rows: Vec<serde_json::Value> =
            serde_json::from_slice(&std::fs::read(folder.join("expected.json")).unwrap()).unwrap();
        for row in rows {
            let path = folder.join(row["file"].as_str().unwrap());
            let number = |value: &serde_json::Value| regret::Number::from(value.as_i64().unwrap());
            let set: Vec<_> = row["set"]
                .as_object()
                .into_iter()
                .flatten()
                .map(|(name, value)| (name.as_str(), number(value)))
                .collect();
            let game = regret::with_parameters(&regret::load(&path).unwrap(), &set).unwrap();
            expected::check(&game, regret::Engine::Direct, &row, &path.display().to_string());
            checked += 1;
        }
    }
    assert_eq!(checked, 17);
}

#[test]
#[ignore = "needs ../shared"]
fn games_of_more_players_give_their_answers() {
    let json = |name| {
        serde_json::from_slice::<serde_json::Value>(&std::fs::read(folder("players").join(name)).unwrap()).unwrap()
    };
    let (own, gambit) = (json("expected.json"), json("gambit.json"));
    let own = own.as_array().unwrap().iter().map(|row| (folder("players").join(row["file"].as_str().unwrap()), row));
    let gambit = gambit.as_object().unwrap().iter().map(|(name, row)| (folder("gambit").join(name), row));
    let mut checked = 0;
    for ((path, row), engine) in itertools::iproduct!(own.chain(gambit), ["direct", "paper"]) {
        let set = row["set"]
            .as_object()
            .into_iter()
            .flatten()
            .map(|(name, value)| format!("--set={name}={value}").replace('"', ""));
        let mut solve = std::process::Command::new(env!("CARGO_BIN_EXE_regret"));
        let output = solve.arg("solve").arg(&path).args(["--json", "--engine", engine]).args(set).output().unwrap();
        let found: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap_or_else(|_| panic!("{output:?}"));
        let ranks: serde_json::Value =
            found["ranks"].as_array().unwrap().iter().map(|rank| rank["regret"].clone()).collect();
        assert_eq!((&ranks, &found["outcomes"]), (&row["ranks"], &row["outcomes"]), "{}, {engine}", path.display());
        checked += 1;
    }
    assert!(checked > 60);
}

#[test]
#[ignore = "needs ../shared"]
fn what_other_tools_write_is_read_rightly_or_refused_by_its_cause() {
    assert!(check_inputs("inputs") > 30);
}

#[test]
#[ignore = "needs ../shared"]
fn tables_and_maps_that_are_easily_misread_are_not() {
    assert!(check_inputs("misread") > 20);
}

#[test]
#[ignore = "needs ../shared"]
fn decision_tables_are_read_as_people_keep_them() {
    assert_eq!(check_inputs("decisions"), games("decisions").count());
}

/// Returns how many files were checked.
fn check_inputs(inputs: &str) -> usize {
    let all: serde_json::Map<_, _> =
        serde_json::from_slice(&std::fs::read(folder(inputs).join("expected.json")).unwrap()).unwrap();
    for (name, expected) in &all {
        let run = |flags: &[&str]| {
            std::process::Command::new(env!("CARGO_BIN_EXE_regret"))
                .arg("solve")
                .arg(folder(inputs).join(name))
                .args(expected["flags"].as_array().into_iter().flatten().filter_map(serde_json::Value::as_str))
                .args(flags)
                .output()
                .unwrap()
        };
        let (json, text) = (run(&["--json"]), String::from_utf8(run(&[]).stdout).unwrap());
        let (messages, word) = (String::from_utf8(json.stderr).unwrap(), |key: &str| expected[key].as_str());
        assert!(word("never_says").is_none_or(|word| !messages.contains(word)), "{name}: {messages}");
        if !json.status.success() {
            assert!(
                word("refuse").or(word("or_refuse")).is_some_and(|word| messages.contains(word)),
                "{name}: {messages}"
            );
            continue;
        }
        let found: serde_json::Value = serde_json::from_slice(&json.stdout).unwrap();
        let ranks: serde_json::Value =
            found["ranks"].as_array().unwrap().iter().map(|rank| rank["regret"].clone()).collect();
        for (key, found) in [("ranks", &ranks), ("outcomes", &found["outcomes"])] {
            assert!(expected.get(key).is_none_or(|expected| expected == found), "{name}: {key} {found}");
        }
        assert!(
            word("refuse").is_none() && word("warns").is_none_or(|word| messages.contains(word)),
            "{name}: {messages}"
        );
        assert!(
            word("prints").is_none_or(|word| text.contains(word))
                && word("never_prints").is_none_or(|word| !text.contains(word)),
            "{name}: {text}"
        );
    }
    all.len()
}

#[test]
#[ignore = "needs ../shared"]
fn the_keys_of_the_edit_mode_build_the_reference_lift() {
    let scratch = tempfile::tempdir().unwrap();
    let path = scratch.path().join("lift.yaml");
    let mut explorer = regret::Headless::new(regret::built_in("matrix").unwrap(), 80, 24);
    explorer.press("o").press(include_str!("support/lift-keys.txt")).press(&format!("S {} Enter", path.display()));
    let as_json = |path| regret::write(&regret::load(path).unwrap(), Format::Json).unwrap();
    assert_eq!(as_json(path), as_json(folder("trouble").join("lift.yaml")));
}

#[test]
#[ignore = "needs ../shared"]
fn the_reference_strategies_get_their_results() {
    let cases: Vec<serde_json::Value> =
        serde_json::from_slice(&std::fs::read(folder("strategies").join("expected.json")).unwrap()).unwrap();
    assert_eq!(2 * cases.len(), games("strategies").count());
    for case in cases {
        let [game, strategy] = ["file", "strategy"].map(|key| folder("strategies").join(case[key].as_str().unwrap()));
        let mut evaluate = std::process::Command::new(env!("CARGO_BIN_EXE_regret"));
        let output = evaluate.arg("evaluate").arg(game).arg("--strategy").arg(strategy).arg("--json").output().unwrap();
        let found: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap_or_else(|_| panic!("{output:?}"));
        for name in ["given", "safest"] {
            let row = found["strategies"].as_array().unwrap().iter().find(|row| row["name"] == name).unwrap();
            for (field, expected) in case[name].as_object().unwrap() {
                assert_eq!(&row[field], expected, "{}: {field} of {name}", case["file"]);
            }
        }
    }
}
