//! The library, through its public interface.

mod architecture;
#[expect(dead_code, reason = "the solver's own tests use the rest")]
#[path = "../support/brute_force.rs"]
mod brute_force;
mod catalogue;
#[path = "../support/expected.rs"]
mod expected;
mod formulas;
mod gambit;
mod help;
mod hostile;
#[path = "../support/knapsack.rs"]
mod knapsack;
mod limits;
mod maps;
mod mistakes;
mod other_tools;
mod players;
mod released;
mod reports;
mod rollouts;
mod round_trips;
#[path = "../support/sketch.rs"]
mod sketch;
mod solving;
mod spellings;
mod tables;
mod values;

use regret::{Arena, Game, Options, Player};

use self::sketch::{Edge, Sketch};

fn read(text: &str) -> Game {
    regret::parse(text, "game").unwrap_or_else(|error| panic!("{error}\nin\n{text}"))
}

fn arena(game: &Game) -> &Arena {
    let Game::Arena(arena) = game else { panic!("{} is no arena", game.name()) };
    arena
}

/// Converts an arena of whole numbers to plain data. `sign` is 1 for costs and -1 for payoffs.
fn sketch_of(arena: &Arena, sign: i64) -> Sketch {
    let edge = |mv| {
        let costs =
            Player::BOTH.map(|player| sign * arena.amount(mv, player).to_string().parse::<i64>().unwrap()).to_vec();
        Edge { from: arena.ends(mv).0.index(), to: arena.ends(mv).1.index(), costs }
    };
    Sketch {
        owners: arena.nodes().map(|node| usize::from(arena.owner(node) == Player::Two)).collect(),
        targets: arena.nodes().map(|node| Player::BOTH.map(|player| arena.is_target(node, player)).to_vec()).collect(),
        edges: arena.nodes().flat_map(|node| arena.moves(node)).map(edge).collect(),
    }
}

/// Returns a solution as a short text, such as `1 1, 0 0 => 4 2`: the regrets at each rank, and then the outcomes.
fn answer_with(game: &Game, options: &Options) -> String {
    let solution = regret::solve(game, options);
    let pairs =
        |pairs: Vec<[regret::Number; 2]>| pairs.iter().map(|[a, b]| format!("{a} {b}")).collect::<Vec<_>>().join(", ");
    format!(
        "{} => {}",
        pairs(solution.regrets().cloned().collect()),
        solution.outcomes().map_or("unlisted".to_owned(), pairs)
    )
}

fn answer(game: &Game) -> String {
    answer_with(game, &Options::default())
}

/// The message for a file that must be refused.
fn refusal(contents: impl Into<Vec<u8>>, name: &str) -> String {
    regret::parse(contents, name).expect_err("the file has a mistake").to_string()
}
