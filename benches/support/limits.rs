//! Arenas whose later ranks are so large that the solver reaches any size limit.

use regret::{ArenaBuilder, Family, Game, Player, generate};

/// Player 2's survivors may go round the loop at L up to 10^9 times, and each round makes another copy of it.
fn looping(owner: Player, exits: &[[i64; 2]]) -> Game {
    const ROUNDS: i64 = 1_000_000_000;
    let mut builder = ArenaBuilder::new();
    builder.node("S", Player::Two).node("X", Player::One).node("L", Player::Two).node("M", owner);
    builder.target("T", &Player::BOTH).cost("S", "T", [0, ROUNDS]).step("S", "X");
    builder.step("X", "L").cost("X", "L", [0, 2 * ROUNDS]).cost("L", "M", [0, 1]).step("L", "T").step("M", "L");
    for &costs in exits {
        builder.cost(if owner == Player::One { "M" } else { "L" }, "T", costs);
    }
    Game::Arena(builder.build("S").expect("the arena is valid"))
}

pub fn arenas() -> Vec<(&'static str, Game)> {
    let generated = |family, nodes, cost| Game::Arena(generate(family, nodes, cost, 1).expect("the size is in range"));
    vec![
        ("wide", looping(Player::Two, &[[0, 0]; 200])),
        ("wide, nearly all deleted", looping(Player::Two, &[[0, 9_000_000_000]; 200])),
        ("wide for both", looping(Player::One, &[[1, 0]; 200])),
        ("deep", looping(Player::Two, &[])),
        ("deep, without loops", generated(Family::Knapsack, 2000, 1_000_000_000)),
        ("cyclic", generated(Family::Corridor, 2000, 1000)),
    ]
}
