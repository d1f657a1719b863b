//! Checks a folder of games against its `expected.json`.

use std::path::Path;

use regret::{Engine, Game, Number, Options};
use serde_json::{Value, json};

fn pair(numbers: &[Number; 2]) -> Value {
    json!(
        numbers
            .each_ref()
            .map(|number| number.to_string().parse::<i64>().map_or_else(|_| json!(number.to_string()), Value::from))
    )
}

/// Returns how many games it checked.
pub fn check_folder(folder: &Path) -> usize {
    let text = std::fs::read_to_string(folder.join("expected.json")).expect("the folder has an expected.json");
    let all: serde_json::Map<String, Value> = serde_json::from_str(&text).unwrap();
    for (name, expected) in &all {
        let loaded = regret::load(folder.join(name));
        if expected.get("refuse").is_some() {
            assert!(loaded.unwrap_err().to_string().contains("games of two players"), "{name}");
            continue;
        }
        let game = loaded.unwrap();
        if let Some(kind) = expected.get("kind") {
            assert_eq!(matches!(game, Game::Arena(_)), kind == "tree", "{name}");
        }
        for engine in [Engine::Direct, Engine::Paper] {
            check(&game, engine, expected, name);
        }
    }
    all.len()
}

pub fn check(game: &Game, engine: Engine, expected: &Value, name: &str) {
    let mut options = Options::default();
    options.engine = engine;
    let solution = regret::solve(game, &options);
    assert_eq!(solution.regrets().map(pair).collect::<Value>(), expected["ranks"], "{name}, {engine:?}");
    let outcomes = solution.outcomes().map(|outcomes| outcomes.iter().map(pair).collect::<Value>());
    assert_eq!(outcomes.unwrap_or_default(), expected["outcomes"], "{name}, {engine:?}");
}
