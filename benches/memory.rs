//! Measures the memory figures of `docs/performance.md`. Counting allocations slows everything, so times have no
//! targets here.

#[path = "support/limits.rs"]
mod limits;
#[path = "support/maps.rs"]
mod maps;

use peak_alloc::PeakAlloc;
use regret::{Engine, Family, Format, Game, Options, Player, Status, generate, minimize_regret};

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

/// Returns the highest number of bytes in use during `work`, including the input that `prepare` made for it.
#[expect(clippy::cast_precision_loss, reason = "exact at these sizes")]
fn peak<I, O>(prepare: impl FnOnce() -> I, work: impl FnOnce(I) -> O) -> f64 {
    let before = MEMORY.current_usage();
    let input = prepare();
    MEMORY.reset_peak_usage();
    drop(work(input));
    (MEMORY.peak_usage() - before) as f64
}

fn report(what: &str, figure: f64, at_most: f64) {
    println!("{:<6} {figure:>9.2} ≤ {at_most:<5} {what}", if figure <= at_most { "met" } else { "MISSED" });
}

fn main() {
    let filter = std::env::args().skip(1).find(|argument| !argument.starts_with('-'));
    let groups: [(&str, fn()); 4] =
        [("limit", at_the_limit), ("size", by_size), ("tables", large_tables), ("maps", largest_maps)];
    for (name, measure) in groups {
        if filter.as_ref().is_none_or(|filter| filter == name) {
            measure();
        }
    }
}

/// Reads and solves an open room with as many cells as two, three and four walkers may have.
fn largest_maps() {
    for name in ["two-walkers-50x30", "three-walkers-12x10", "four-walkers-8x4"] {
        for (what, ranks, at_most) in [("rank 1", Some(1), 2500.0), ("all ranks", None, 3500.0)] {
            let (path, mut options) = (maps::path(name), Options::default());
            options.ranks = ranks;
            let solve = |text| {
                let solution =
                    regret::general::solve(&regret::general::parse(text, &path).expect("it is a map"), &options);
                assert!(solution.regrets().len() > 0, "rank 1 of {name} was not found");
            };
            let bytes = peak(|| std::fs::read(&path).expect("the map is there"), solve);
            report(&format!("{name}: megabytes to read it and solve {what}"), bytes / 1e6, at_most);
        }
    }
}

fn large_tables() {
    for (players, choices) in [(2, 3162), (7, 10)] {
        let text = format!(
            "{{players: {players}, matrix: {{choices: {{from: 1, to: {choices}}}, payoffs: min(everyone) - mine / 4}}}}"
        );
        let solve = |text| {
            regret::general::solve(
                &regret::general::parse(text, "game.yaml").expect("it is a game"),
                &Options::default(),
            )
        };
        let bytes = peak(|| text, solve) / f64::from(choices).powi(players) / f64::from(players);
        report(&format!("10M cells by formula, {players} players: bytes a cell and player"), bytes, 16.0);
    }
}

/// Solves each arena with both engines until it reaches a size limit. This is done for two limits.
fn at_the_limit() {
    for ((name, game), engine) in itertools::iproduct!(limits::arenas(), [Engine::Direct, Engine::Paper]) {
        let [(small, quick), (large, slow)] = [1_000_000, 4_000_000].map(|limit: u32| {
            let (mut options, began) = (Options::default(), std::time::Instant::now());
            (options.engine, options.max_size) = (engine, limit as usize);
            let is_stopped = || matches!(regret::solve(&game, &options).status(), Status::Stopped(_));
            let bytes = peak(|| (), |()| assert!(is_stopped(), "{name} ends inside the limit"));
            (bytes / f64::from(limit), began.elapsed().as_secs_f64())
        });
        let what = format!(
            "{name}, {engine:?}: bytes a unit of the limit ({slow:.1} s, {:.1} times a quarter's)",
            slow / quick
        );
        report(&what, small.max(large), 128.0);
    }
}

fn by_size() {
    let arena = |family, edges: usize| generate(family, edges * 2 / 7, 1000, 1).expect("the size is within range");
    for family in [Family::Corridor, Family::Grid, Family::Random] {
        let solving = |edges| peak(|| arena(family, edges), |arena| minimize_regret(&arena, Player::One));
        let [small, middle, large] = [100_000, 1_000_000, 10_000_000].map(solving);
        report(&format!("{family:?}: bytes an edge, the arena and its names included"), middle / 1e6, 100.0);
        report(&format!("{family:?}: memory, 1M / 100k edges"), middle / small, 11.0);
        report(&format!("{family:?}: memory, 10M / 1M edges"), large / middle, 11.0);
    }
    let corridor = Game::Arena(arena(Family::Corridor, 1_000_000));
    report("megabytes to read 1M edges of JSON and solve rank 1", reading_and_solving(&corridor, Some(1)) / 1e6, 400.0);
    for name in maps::COMPARED {
        let map = maps::read(name);
        let [first, all] = [Some(1), None].map(|ranks| reading_and_solving(&map, ranks));
        report(&format!("{name}: all ranks / rank 1 ({:.0} MB)", first / 1e6), all / first, 3.0);
    }
}

/// Returns the highest memory use while a game is read from JSON and solved.
fn reading_and_solving(game: &Game, ranks: Option<usize>) -> f64 {
    let file = || {
        let mut text = regret::write(game, Format::Json).expect("any arena fits");
        text.shrink_to_fit();
        text
    };
    let mut options = Options::default();
    options.ranks = ranks;
    peak(file, |text| regret::solve(&regret::parse(text, "game.json").expect("the file is a game"), &options))
}
