//! Checks the reference games in `../shared`, which are not part of the project. Run these tests with
//! `cargo test --test shared -- --ignored`.

#[path = "support/expected.rs"]
mod expected;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use regret::{Format, Game, Options};
use serde_json::Value;

/// One entry of a file of answers.
struct Case {
    game: PathBuf,
    expected: Value,
}

/// A file of answers, the fields that its entries may have, and the function that checks one entry.
type Suite = (&'static str, &'static [&'static str], fn(&Case));

const MESSAGE_FIELDS: &[&str] =
    &["ranks", "outcomes", "flags", "refuse", "or_refuse", "warns", "prints", "never_prints", "never_says"];

const SUITES: &[Suite] = &[
    ("cases/expected.json", &["ranks", "outcomes"], check_two_players),
    ("gambit/expected.json", &["kind", "ranks", "outcomes", "refuse"], check_gambit),
    ("worlds/expected.json", &["file", "set", "ranks", "outcomes"], check_with_parameters),
    ("worlds/large/expected.json", &["file", "set", "ranks", "outcomes"], check_with_parameters),
    ("players/expected.json", &["file", "set", "ranks", "outcomes"], check_more_players),
    ("players/gambit.json", &["kind", "ranks", "outcomes"], check_more_players),
    ("inputs/expected.json", MESSAGE_FIELDS, check_reading),
    ("misread/expected.json", MESSAGE_FIELDS, check_reading),
    ("decisions/expected.json", MESSAGE_FIELDS, check_reading),
    ("strategies/expected.json", &["file", "strategy", "given", "safest"], check_strategy),
];

/// The games that lie beside a file of answers but have no answer.
const WITHOUT_ANSWER: &[&str] = &["worlds/large/rooms-32.yaml"];

fn shared(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared").join(path)
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path())
}

/// Reads a file of answers, which is either a map from file names or a list of entries with a `file`.
fn cases(answers: &str) -> Vec<Case> {
    let folder = if answers == "players/gambit.json" { shared("gambit") } else { shared(answers).with_file_name("") };
    match serde_json::from_slice(&std::fs::read(shared(answers)).unwrap()).unwrap() {
        Value::Object(map) => {
            map.into_iter().map(|(name, expected)| Case { game: folder.join(name), expected }).collect()
        }
        Value::Array(list) => {
            let case = |expected: Value| Case { game: folder.join(expected["file"].as_str().unwrap()), expected };
            list.into_iter().map(case).collect()
        }
        other => panic!("{answers} holds {other}"),
    }
}

#[test]
#[ignore = "needs ../shared"]
fn every_case_gives_its_answer() {
    for (answers, fields, check) in SUITES {
        for case in cases(answers) {
            let unknown = case.expected.as_object().unwrap().keys().find(|field| !fields.contains(&field.as_str()));
            assert_eq!(unknown, None, "{answers} has a field that nothing checks");
            check(&case);
        }
    }
}

/// With the test above, this shows that no file of answers, no case and no game is left out.
#[test]
#[ignore = "needs ../shared"]
fn every_file_of_answers_is_a_suite_and_every_game_beside_it_is_a_case() {
    let mut known: BTreeSet<PathBuf> = WITHOUT_ANSWER.iter().map(|game| shared(game)).collect();
    for (answers, ..) in SUITES {
        known.insert(shared(answers));
        for Case { game, expected } in cases(answers) {
            known.extend(expected["strategy"].as_str().map(|strategy| game.with_file_name(strategy)));
            known.insert(game);
        }
    }
    let mut folders = vec![shared("")];
    while let Some(folder) = folders.pop() {
        let (subfolders, files): (Vec<_>, Vec<_>) = entries(&folder).partition(|path| path.is_dir());
        if folder.join("expected.json").exists() {
            assert_eq!(files.iter().find(|file| !known.contains(*file)), None, "no test reads this file");
        }
        folders.extend(subfolders);
    }
}

fn check_two_players(case: &Case) {
    expected::check_file(&case.game, &case.expected);
}

/// Also checks that the game keeps its answer when it is exported and read again.
fn check_gambit(case: &Case) {
    check_two_players(case);
    if case.expected.get("refuse").is_some() {
        return;
    }
    let answer = |game: &Game| {
        let solution = regret::solve(game, &Options::default());
        (solution.regrets().cloned().collect::<Vec<_>>(), solution.outcomes())
    };
    let game = regret::load(&case.game).unwrap();
    for format in [Format::Yaml, Format::Json, if matches!(game, Game::Arena(_)) { Format::Efg } else { Format::Nfg }] {
        let again = regret::parse(regret::write(&game, format).unwrap(), "exported").unwrap();
        assert_eq!(answer(&again), answer(&game), "{}, {format:?}", game.name());
    }
}

fn parameters(case: &Case) -> impl Iterator<Item = (&String, &Value)> {
    case.expected["set"].as_object().into_iter().flatten()
}

fn check_with_parameters(case: &Case) {
    let set: Vec<_> = parameters(case).map(|(name, value)| (name.as_str(), value.as_i64().unwrap().into())).collect();
    let game = regret::with_parameters(&regret::load(&case.game).unwrap(), &set).unwrap();
    expected::check(&game, regret::Engine::Direct, &case.expected, &case.game.display().to_string());
}

fn run(command: &str, case: &Case, flags: &[&str]) -> Output {
    let mut program = Command::new(env!("CARGO_BIN_EXE_regret"));
    program.arg(command).arg(&case.game).args(flags);
    program.args(parameters(case).map(|(name, value)| format!("--set={name}={value}").replace('"', "")));
    program.args(case.expected["flags"].as_array().into_iter().flatten().map(|flag| flag.as_str().unwrap()));
    program.output().unwrap()
}

fn json_of(output: &Output) -> Value {
    serde_json::from_slice(&output.stdout).unwrap_or_else(|_| panic!("{output:?}"))
}

fn regrets_of(solution: &Value) -> Value {
    solution["ranks"].as_array().unwrap().iter().map(|rank| rank["regret"].clone()).collect()
}

fn check_more_players(case: &Case) {
    let (name, expected) = (case.game.display(), &case.expected);
    for engine in ["direct", "paper"] {
        let found = json_of(&run("solve", case, &["--json", "--engine", engine]));
        assert_eq!((&regrets_of(&found), &found["outcomes"]), (&expected["ranks"], &expected["outcomes"]), "{name}");
        assert!(expected.get("kind").is_none_or(|kind| (kind == "tree") == (found["kind"] == "arena")), "{name}");
    }
}

/// Checks that a file is read correctly, or is refused with a message that names the cause.
fn check_reading(case: &Case) {
    let (name, expected) = (case.game.display(), &case.expected);
    let word = |field: &str| expected[field].as_str();
    let output = run("solve", case, &["--json"]);
    let messages = String::from_utf8_lossy(&output.stderr);
    assert!(word("never_says").is_none_or(|word| !messages.contains(word)), "{name}: {messages}");
    if !output.status.success() {
        assert!(word("refuse").or(word("or_refuse")).is_some_and(|word| messages.contains(word)), "{name}: {messages}");
        return;
    }
    assert_eq!(word("refuse"), None, "{name} was not refused");
    assert!(word("warns").is_none_or(|word| messages.contains(word)), "{name}: {messages}");
    let found = json_of(&output);
    for (field, found) in [("ranks", &regrets_of(&found)), ("outcomes", &found["outcomes"])] {
        assert!(expected.get(field).is_none_or(|expected| expected == found), "{name}: {field} {found}");
    }
    let text = String::from_utf8(run("solve", case, &[]).stdout).unwrap();
    assert!(word("prints").is_none_or(|word| text.contains(word)), "{name}: {text}");
    assert!(word("never_prints").is_none_or(|word| !text.contains(word)), "{name}: {text}");
}

fn check_strategy(case: &Case) {
    let strategy = case.game.with_file_name(case.expected["strategy"].as_str().unwrap());
    let found = json_of(&run("evaluate", case, &["--json", "--strategy", strategy.to_str().unwrap()]));
    for name in ["given", "safest"] {
        let row = found["strategies"].as_array().unwrap().iter().find(|row| row["name"] == name).unwrap();
        for (field, expected) in case.expected[name].as_object().unwrap() {
            assert_eq!(&row[field], expected, "{}: {field} of {name}", case.game.display());
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn the_keys_of_the_edit_mode_build_the_reference_lift() {
    let scratch = tempfile::tempdir().unwrap();
    let path = scratch.path().join("lift.yaml");
    let mut explorer = regret::Headless::new(regret::built_in("matrix").unwrap(), 80, 24);
    explorer.press("o").press(include_str!("support/lift-keys.txt")).press(&format!("S {} Enter", path.display()));
    let as_json = |path| regret::write(&regret::load(path).unwrap(), Format::Json).unwrap();
    assert_eq!(as_json(path), as_json(shared("trouble/lift.yaml")));
}
