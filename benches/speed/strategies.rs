//! Times the commands `regret evaluate` and `regret values`. The baseline is `regret solve --ranks 1` on the same file.

use std::path::Path;
use std::process::Command;

use regret::{Family, Format, Game};

use crate::arena;
use crate::loading::run;
use crate::scoreboard::Scoreboard;

const MOVES: usize = 1_000_000;

fn regret(command: &str, game: &Path, flags: &[&str]) {
    let folder = game.parent().expect("the game is in a folder");
    run(Command::new(env!("CARGO_BIN_EXE_regret")).current_dir(folder).arg(command).arg(game).args(flags));
}

pub fn measure(scoreboard: &mut Scoreboard) {
    let as_json = |arena| regret::write(&Game::Arena(arena), Format::Json).expect("any arena fits");
    for name in ["corridor", "grid", "random", "tree", "rooms-20"] {
        if !scoreboard.wants(&format!("strategies/{name}")) {
            continue;
        }
        let (file, text) = match name {
            "corridor" => ("game.json", as_json(arena(Family::Corridor, MOVES, 1000))),
            "grid" => ("game.json", as_json(arena(Family::Grid, MOVES, 1000))),
            "random" => ("game.json", as_json(arena(Family::Random, MOVES, 1000))),
            "tree" => {
                ("game.json", as_json(regret::generate(Family::Tree, MOVES, 1000, 1).expect("the size is allowed")))
            }
            _ => ("game.yaml", include_str!("../../tests/maps/rooms-20.yaml").to_owned()),
        };
        let folder = tempfile::tempdir().expect("there is a folder for temporary files");
        let game = folder.path().join(file);
        std::fs::write(&game, text).expect("the folder is writable");
        regret("export", &game, &["--strategy", "safest", "-o", "mine.yaml"]);
        let time = |command: &str, flags: &[&str]| {
            let what = format!("strategies/{name}, {command} {}", flags.join(" "));
            (scoreboard.time(&what, || (), |()| regret(command, &game, flags)), what)
        };
        let (rank_1, _) = time("solve", &["--ranks", "1"]);
        let mut times =
            vec![time("evaluate", &["--strategy", "mine.yaml"]), time("values", &[]), time("values", &["--json"])];
        // Only a tree has a product that is no larger than the arena.
        times.extend((name == "tree").then(|| time("values", &["--product", "--json"])));
        for (ours, what) in times {
            scoreboard.ratio(&format!("{what} / solve --ranks 1"), ours, rank_1, 3.0);
        }
    }
}
