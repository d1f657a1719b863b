//! Times games of more than two players, and compares solving a large `.nfg` file with a numpy script.

use std::cell::LazyCell;
use std::path::Path;
use std::process::{Command, Stdio};

use itertools::Itertools;
use regret::general::{self, Game};
use regret::{Family, Options, Status};

use crate::scoreboard::Scoreboard;

/// A map whose arena has 173,395 nodes.
const ROOM: &str = r#"map: {floor: "....C....\na.#...#.b\n..#.#....\nB...#.#.A\n....c...."}"#;

fn up_to(ranks: Option<usize>) -> Options {
    let mut options = Options::default();
    options.ranks = ranks;
    options
}

pub fn measure(scoreboard: &mut Scoreboard) {
    for family in [Family::Corridor, Family::Grid, Family::Random] {
        let [two, three] = [2, 3].map(|players| {
            // Only Player 1's nodes have a fourth move.
            let nodes = 1_000_000 * players / (3 * players + 1);
            let game = LazyCell::new(|| {
                Game::Arena(general::generate(family, players, nodes, 1000, 1).expect("it is in range"))
            });
            scoreboard.time(
                &format!("players/{family:?}, {players}"),
                || &*game,
                |game| general::solve(game, &up_to(Some(1))),
            )
        });
        scoreboard.ratio(&format!("{family:?}: rank 1 with three players / with two"), three, two, 1.75);
    }
    let room = LazyCell::new(|| general::parse(ROOM, "room").expect("it is a map"));
    let [first, all] = [Some(1), None].map(|ranks| {
        let solve =
            |game: &mut &Game| assert!(!matches!(general::solve(game, &up_to(ranks)).status(), Status::Stopped(_)));
        scoreboard.time(&format!("players/room, ranks {ranks:?}"), || &*room, solve)
    });
    scoreboard.ratio("three in a room: all ranks / rank 1", all, first, 5.0);
    if scoreboard.wants("players/nfg") {
        against_numpy(scoreboard);
    }
}

fn against_numpy(scoreboard: &mut Scoreboard) {
    let succeeds = |command: &mut Command| command.stdout(Stdio::null()).status().is_ok_and(|status| status.success());
    if !succeeds(Command::new("python3").args(["-c", "import numpy"])) {
        return println!("Skipped: the peer for an .nfg needs python3 with numpy");
    }
    let (folder, mut rng) =
        (tempfile::tempdir().expect("there is a folder for temporary files"), fastrand::Rng::with_seed(1));
    let (path, numbers) = (folder.path().join("large.nfg"), (0..2_000_000).map(|_| rng.u32(..1000)).join(" "));
    std::fs::write(&path, format!("NFG 1 R \"\" {{ \"a\" \"b\" }} {{ 1000 1000 }}\n{numbers}\n"))
        .expect("the folder is writable");
    let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/peers/nfg_by_numpy.py");
    let peer = scoreboard.time(
        "players/nfg, numpy",
        || (),
        |()| assert!(succeeds(Command::new("python3").arg(&script).arg(&path))),
    );
    let ours = scoreboard.time(
        "players/nfg, solve",
        || (),
        |()| assert!(succeeds(Command::new(env!("CARGO_BIN_EXE_regret")).arg("solve").arg(&path))),
    );
    scoreboard.ratio("a 1000 by 1000 .nfg: solve / numpy", ours, peer, 0.3);
}
