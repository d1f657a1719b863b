//! Checks a game of two players against its entry in an `expected.json`.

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

pub fn check_file(path: &Path, expected: &Value) {
    let (name, loaded) = (path.display().to_string(), regret::load(path));
    if expected.get("refuse").is_some() {
        assert!(loaded.unwrap_err().to_string().contains("games of two players"), "{name}");
        return;
    }
    let game = loaded.unwrap();
    if let Some(kind) = expected.get("kind") {
        assert_eq!(matches!(game, Game::Arena(_)), kind == "tree", "{name}");
    }
    for engine in [Engine::Direct, Engine::Paper] {
        check(&game, engine, expected, &name);
    }
}

pub fn check(game: &Game, engine: Engine, expected: &Value, name: &str) {
    let mut options = Options::default();
    options.engine = engine;
    let solution = regret::solve(game, &options);
    assert_eq!(solution.regrets().map(pair).collect::<Value>(), expected["ranks"], "{name}, {engine:?}");
    let outcomes = solution.outcomes().map(|outcomes| outcomes.iter().map(pair).collect::<Value>());
    assert_eq!(outcomes.unwrap_or_default(), expected["outcomes"], "{name}, {engine:?}");
}
