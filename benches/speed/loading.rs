//! Times the whole command `regret solve --ranks 1`. The baseline only parses the same file into plain structs.

use std::cell::LazyCell;
use std::collections::HashMap;

use std::process::{Command, Stdio};

use regret::{Family, Format, Game};
use serde::Deserialize;

use crate::arena;
use crate::scoreboard::Scoreboard;

const PEER: &str = "REGRET_BENCH_BARE_PARSE";

#[derive(Deserialize)]
#[expect(dead_code, reason = "only the parsing is measured")]
struct Bare {
    start: String,
    targets: Vec<String>,
    nodes: HashMap<String, u8>,
    edges: Vec<Edge>,
}

#[derive(Deserialize)]
#[expect(dead_code, reason = "only the parsing is measured")]
struct Edge {
    from: String,
    to: String,
    cost: [u64; 2],
}

/// Runs the baseline. It needs a process of its own, so this benchmark starts itself again to call this function.
pub fn run_as_peer() -> bool {
    let Ok(path) = std::env::var(PEER) else { return false };
    let text = std::fs::read_to_string(&path).expect("the file was just written");
    let parsed: Option<Bare> =
        if path.ends_with("json") { serde_json::from_str(&text).ok() } else { serde_yaml::from_str(&text).ok() };
    std::mem::forget(std::hint::black_box(parsed.expect("the file is a game")));
    true
}

pub fn run(command: &mut Command) {
    assert!(command.stdout(Stdio::null()).status().is_ok_and(|status| status.success()));
}

pub fn measure(scoreboard: &mut Scoreboard) {
    let folder = tempfile::tempdir().expect("there is a folder for temporary files");
    for (format, name, at_most) in [(Format::Json, "json", 3.0), (Format::Yaml, "yaml", 1.5)] {
        let path = LazyCell::new(|| {
            let path = folder.path().join("corridor").with_extension(name);
            let text =
                regret::write(&Game::Arena(arena(Family::Corridor, 1_000_000, 1000)), format).expect("any arena fits");
            std::fs::write(&path, text).expect("the folder is writable");
            path
        });
        let this = std::env::current_exe().expect("the benchmark knows its own path");
        let peer = scoreboard.time(
            &format!("loading/{name}, bare parse"),
            || &*path,
            |path| run(Command::new(&this).env(PEER, path)),
        );
        let solve = |path: &mut &std::path::PathBuf| {
            run(Command::new(env!("CARGO_BIN_EXE_regret")).arg("solve").arg(path).args(["--ranks", "1", "--json"]));
        };
        let ours = scoreboard.time(&format!("loading/{name}, solve --ranks 1"), || &*path, solve);
        scoreboard.ratio(&format!("{name}: solve --ranks 1 / bare parse"), ours, peer, at_most);
    }
}
