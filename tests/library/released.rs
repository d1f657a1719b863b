//! Every public item of the first release, used as a program written against it would. Only add to this file.

use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::Path;

use regret::{
    Arena, Engine, Family, Format, Game, Limit, Matrix, Memory, MoveId, NodeId, Number, Options, Player, ReadError,
    Solution, Status, Strategy, Verdict, WriteError,
};

const fn shareable<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
const fn value<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
const fn comparable<T: Eq>() {}
const fn key<T: Hash + Ord>() {}
const fn choice<T: Copy + Eq>() {}
const fn error<T: Error>() {}

// The compiler checks these.
const _: () = {
    shareable::<Solution>();
    value::<(Arena, Engine, Family, Format, Game, Limit, Matrix, Memory, MoveId)>();
    value::<(NodeId, Number, Options, Player, ReadError, Status, Strategy, Verdict, WriteError)>();
    comparable::<(Limit, Matrix, Memory, Status)>();
    key::<(MoveId, NodeId, Number, Player)>();
    choice::<(Engine, Family, Format, MoveId, NodeId, Player)>();
    error::<Limit>();
    error::<ReadError>();
    error::<WriteError>();
};

fn centipede() -> (Game, Arena) {
    let built_in: Option<Game> = regret::built_in("centipede");
    let Some(Game::Arena(arena)) = built_in else { panic!("the Centipede is an arena") };
    (Game::Arena(arena.clone()), arena)
}

fn shown(items: impl IntoIterator<Item: Display>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" ")
}

#[test]
fn an_arena_tells_its_nodes_and_moves() {
    let (game, arena) = centipede();
    assert_eq!((game.name(), game.player_name(Player::Two)), ("Centipede", "Bob"));
    let (start, end): (NodeId, Option<NodeId>) = (arena.start(), arena.node("S"));
    assert_eq!((start.index(), arena.node_name(start), arena.owner(start)), (0, "A", Player::One));
    assert_eq!((arena.nodes().len(), arena.moves(start).len()), (6, 2));
    let stop: MoveId = arena.moves(start).nth(1).unwrap();
    assert_eq!((stop.index(), arena.label(stop), arena.ends(stop)), (1, Some("stop"), (start, end.unwrap())));
    assert_eq!(Player::BOTH.map(|player| arena.amount(stop, player)), [5_i64, 7].map(Number::from));
    assert!(arena.is_target(end.unwrap(), Player::One.opponent()));
    assert!(Number::from(7).is_finite() && !Number::INFINITY.is_finite() && Number::from(7) < Number::INFINITY);
    assert_eq!(Number::INFINITY.to_string(), "inf");
}

#[test]
fn an_arena_is_solved_played_and_verified() {
    let (game, arena) = centipede();
    let solution: Solution = regret::solve(&game, &Options::default());
    let regrets: Vec<&[Number; 2]> = solution.regrets().collect();
    assert_eq!((solution.regrets().len(), shown(regrets.into_iter().flatten())), (2, "1 1 0 0".to_owned()));
    assert_eq!((solution.status(), solution.outcomes()), (&Status::Stable, Some(vec![[4, 2].map(Number::from)])));
    assert_eq!(solution.survivors(1, Player::One), None);

    let strategy: Strategy = solution.strategy(Player::One).unwrap();
    let memory: Memory = strategy.start();
    let go: MoveId = strategy.choose(&memory).unwrap();
    assert_eq!((strategy.player(), arena.label(go)), (Player::One, Some("go")));
    assert_eq!(Some(strategy.advance(&memory, go).node()), arena.node("B"));
    assert!(std::collections::HashSet::from([memory.clone()]).contains(&memory));
    assert_eq!(solution.verify(2, &strategy).as_ref().map(Verdict::regret), Some(&Number::from(0)));

    let (regret, optimal): (Number, Strategy) = regret::minimize_regret(&arena, Player::Two);
    assert_eq!((&regret, regret::verify(&arena, &optimal).regret()), (&Number::from(1), &Number::from(1)));
    let stop = arena.moves(arena.start()).nth(1).unwrap();
    let verdict: Verdict = regret::verify(&arena, &Strategy::memoryless(&arena, Player::One, [stop]));
    assert_eq!((verdict.worst_play(), verdict.better_play().map(<[MoveId]>::len)), (&[stop][..], Some(5)));
}

#[test]
fn options_choose_the_engine_the_ranks_and_the_limit() {
    let mut options = Options::default();
    assert_eq!((options.engine, options.ranks, options.max_size), (Engine::default(), None::<usize>, 10_000_000_usize));
    assert_eq!(Engine::default(), Engine::Direct);
    (options.engine, options.ranks) = (Engine::Paper, Some(1));
    assert_eq!(regret::solve(&centipede().0, &options).status(), &Status::CutShort);
    (options.ranks, options.max_size) = (None, 5);
    let status = regret::solve(&centipede().0, &options).status().clone();
    assert_eq!(status, Status::Stopped(Limit::Size { what: "the product".to_owned(), limit: 5 }));
    assert_ne!(Limit::Costs.to_string(), Limit::Cancelled.to_string());
}

#[test]
fn a_matrix_names_its_survivors() {
    let loaded: Result<Game, ReadError> = regret::load(Path::new(env!("CARGO_MANIFEST_DIR")).join("games/matrix.yaml"));
    let Ok(game @ Game::Matrix(matrix)) = &loaded else { panic!("the file holds a matrix") };
    let rows: &[String] = matrix.strategies(Player::One);
    assert_eq!(rows, ["A1", "B1"]);
    let solution = regret::solve(game, &Options::default());
    assert_eq!(solution.survivors(2, Player::One), Some(vec!["B1"]));
    assert!(solution.strategy(Player::One).is_none());
    let written: Result<String, WriteError> = regret::write(game, Format::Nfg);
    assert!(matches!(regret::parse(written.unwrap().into_bytes(), "again.nfg"), Ok(Game::Matrix(_))));
}

#[test]
fn every_family_is_generated_and_every_format_written() {
    let families = [Family::Centipede, Family::Tree, Family::Grid, Family::Random, Family::Corridor];
    let formats = [Format::Yaml, Format::Json, Format::Dot, Format::Efg, Format::Nfg, Format::Svg, Format::Tikz];
    assert_eq!(families.map(|family| family as u8), [0, 1, 2, 3, 4]);
    assert_eq!(formats.map(|format| format as u8), [0, 1, 2, 3, 4, 5, 6]);
    for family in families {
        let generated: Result<Arena, ReadError> = regret::generate(family, 9_usize, 9_u64, 1_u64);
        assert_eq!(generated.unwrap().nodes().len(), 9);
    }
    let is_written = formats.map(|format| regret::write(&centipede().0, format).is_ok());
    assert_eq!(is_written, formats.map(|format| format != Format::Nfg));
    assert!(regret::parse("start: [", "broken.yaml").unwrap_err().to_string().starts_with("broken.yaml:"));
}

#[cfg(feature = "tui")]
#[test]
fn the_hidden_items_and_the_derived_arguments_remain() {
    const _: fn() -> std::process::ExitCode = regret::main;
    assert!(regret::Headless::new(centipede().0, 80, 24).press("G").screen().contains("4/2"));
    assert_eq!(clap::ValueEnum::from_str("paper", false), Ok(Engine::Paper));
    assert_eq!(clap::ValueEnum::from_str("grid", false), Ok(Family::Grid));
    assert_eq!(clap::ValueEnum::from_str("tikz", false), Ok(Format::Tikz));
}

// What follows was added by the second release.

const _: () = value::<(regret::ArenaBuilder, regret::MatrixBuilder)>();

#[test]
fn an_arena_is_built_in_code() {
    let mut builder = regret::ArenaBuilder::default();
    let chained: &mut regret::ArenaBuilder = builder.names("Trust", ["Ann", "Bob"]).node("A", Player::One);
    chained.node("B", Player::Two).target("T", &Player::BOTH).cost("A", "T", [3, 3]).label("safe").step("A", "B");
    builder.cost("B", "T", [1, 1]).cost("B", "T", [Number::from(6), Number::ratio(5_i64, 2_i64).unwrap()]);
    let built: Result<Arena, ReadError> = builder.build("A");
    let game = Game::Arena(built.unwrap());
    let solution = regret::solve(&game, &Options::default());
    assert_eq!((game.name(), shown(solution.regrets().flatten())), ("Trust", "2 0 0 0".to_owned()));
    assert!(solution.verify(2, &solution.strategy(Player::One).unwrap()).unwrap().is_independent());

    let mut paid = regret::ArenaBuilder::new();
    let arena = paid.node("A", Player::Two).target("T", &Player::BOTH).payoff("A", "T", [-1, 4]).build("A").unwrap();
    assert_eq!(arena.amount(arena.moves(arena.start()).next().unwrap(), Player::One), Number::from(-1));
}

#[test]
fn a_matrix_is_built_in_code() {
    let mut builder = regret::MatrixBuilder::new(["up", "down"], 1..=2);
    let cell = |row: usize, column: usize| [[[1, 2], [3, 4]], [[5, 6], [7, 8]]][row][column];
    let costs: Result<Matrix, ReadError> = builder.names("Grid", ["Ann", "Bob"]).costs(cell);
    let (costs, payoffs) = (costs.unwrap(), builder.payoffs(cell).unwrap());
    let entry: Option<[Number; 2]> = costs.entry(1_usize, 0_usize);
    assert_eq!((entry, costs.entry(2, 0)), (Some([5, 6].map(Number::from)), None));
    assert_eq!((costs.has_payoffs(), payoffs.has_payoffs()), (false, true));
    assert_eq!(payoffs.strategies(Player::Two), ["1", "2"]);
}

#[test]
fn a_game_is_made_again_with_other_parameters() {
    let travelers = regret::built_in("travelers-dilemma").unwrap();
    let harsher: Result<Game, ReadError> = regret::with_parameters(&travelers, &[("penalty", Number::from(49))]);
    let harsher = harsher.unwrap();
    let first: Option<(&str, &Number)> = harsher.parameters().next();
    assert_eq!(first, Some(("penalty", &Number::from(49))));
    assert_eq!(regret::solve(&harsher, &Options::default()).outcomes(), Some(vec![[3, 3].map(Number::from)]));
    assert!(Limit::Ranks { limit: 100_usize }.to_string().contains("100"));
    assert_eq!(Family::Knapsack as u8, 5);
}
