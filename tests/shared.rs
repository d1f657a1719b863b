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
