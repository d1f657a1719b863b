//! Times the ranks after rank 1 when they are searched on demand: on maps, on a knapsack, and on arenas with high
//! costs.

use std::cell::LazyCell;
use std::process::{Command, Stdio};
use std::time::Instant;

use regret::{Family, Format, Game, Options, Status, generate, solve};

use crate::knapsack::Knapsack;
use crate::maps;
use crate::scoreboard::{Scoreboard, float};

fn map_against_rank_1(scoreboard: &mut Scoreboard, name: &str) {
    let file = LazyCell::new(|| {
        let file = tempfile::Builder::new().suffix(".json").tempfile().expect("there is a temporary folder");
        let text = regret::write(&maps::read(name), Format::Json).expect("any arena fits");
        std::fs::write(&file, text).expect("there is room");
        file
    });
    let [first, all] = [("rank 1", &["--ranks", "1"][..]), ("all ranks", &[])].map(|(ranks, flags)| {
        scoreboard.time(
            &format!("demand/{name}, {ranks}"),
            || file.path(),
            |path| {
                let mut program = Command::new(env!("CARGO_BIN_EXE_regret"));
                let status = program.args(["solve", "--json"]).arg(path).args(flags).stdout(Stdio::null()).status();
                assert!(status.is_ok_and(|status| status.success()), "{name} was not solved");
            },
        )
    });
    scoreboard.ratio(&format!("{name}: all ranks / rank 1"), all, first, 5.0);
}

/// Compares the time for all five ranks of a random arena with the time for its first two ranks.
///
/// Rank 2 builds the whole graph of the plays that survive rank 1. The later ranks only search parts of their graphs.
fn deep_ranks_against_rank_2(scoreboard: &mut Scoreboard) {
    if !scoreboard.wants("demand/five ranks") {
        return;
    }
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/../shared/trouble/random_arena.py");
    let output = Command::new("python3").args([script, "2000", "10", "2", "1"]).output();
    let Some(output) = output.ok().filter(|output| output.status.success()) else {
        return println!("Skipped: the arena with five ranks needs python3 and ../shared");
    };
    let game = regret::parse(output.stdout, "arena.json").expect("the script prints a game");
    let [second, all] =
        [("up to rank 2", Some(2), Status::CutShort), ("all", None, Status::Stable)].map(|(what, ranks, status)| {
            let mut options = Options::default();
            options.ranks = ranks;
            scoreboard.time(
                &format!("demand/five ranks, {what}"),
                || &game,
                |game| assert_eq!(*solve(game, &options).status(), status),
            )
        });
    scoreboard.ratio("2,000 nodes with five ranks: all ranks / ranks 1 and 2", all, second, 3.0);
}

/// This work is too slow to repeat, so it is timed only once.
fn reach(scoreboard: &mut Scoreboard, name: &str, game: impl FnOnce() -> Game) {
    if scoreboard.wants(&format!("demand/{name}")) {
        let (game, begun) = (game(), Instant::now());
        let solution = solve(&game, &Options::default());
        let end = if *solution.status() == Status::Stable { "stable" } else { "the limit" };
        let what = format!("{name}: ranks before {end}, in {:.1?}", begun.elapsed());
        scoreboard.note(&what, Some(float(solution.regrets().len())));
    }
}

pub fn measure(scoreboard: &mut Scoreboard) {
    for name in maps::COMPARED {
        map_against_rank_1(scoreboard, name);
    }
    let arena = |family, nodes| generate(family, nodes, 1000, 1).expect("the size is within the generator's range");
    let table = scoreboard.time(
        "demand/knapsack, table",
        || Knapsack::of(&arena(Family::Knapsack, 200)),
        |knapsack| knapsack.optimum(),
    );
    let ours = scoreboard.time(
        "demand/knapsack, all ranks",
        || Game::Arena(arena(Family::Knapsack, 200)),
        |game| {
            assert_eq!(*solve(game, &Options::default()).status(), Status::Stable);
        },
    );
    scoreboard.ratio("knapsack of 200 items / its table", ours, table, 100.0);
    deep_ranks_against_rank_2(scoreboard);
    reach(scoreboard, "rooms-32", || maps::read("rooms-32"));
    reach(scoreboard, "grid of 3,000", || Game::Arena(arena(Family::Grid, 3000)));
    reach(scoreboard, "corridor of 1,000", || Game::Arena(arena(Family::Corridor, 1000)));
}
