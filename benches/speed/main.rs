//! Measures each speed target of `docs/performance.md`, as a ratio to a baseline that is measured in the same run.
//!
//! `cargo bench --bench speed` runs all of them and ends with a table; add `-- regret` to run one group.

mod building;
mod explorer;
#[path = "../../tests/support/knapsack.rs"]
mod knapsack;
mod loading;
#[path = "../support/maps.rs"]
mod maps;
mod on_demand;
mod players;
mod ranks;
mod regret;
mod scoreboard;
mod strategies;

use ::regret::{Arena, Family, generate};

use self::scoreboard::Scoreboard;

/// A grid, a random arena or a corridor has 3.5 edges to a node.
fn arena(family: Family, edges: usize, highest_cost: u64) -> Arena {
    generate(family, edges * 2 / 7, highest_cost, 1).expect("the size is within the generator's range")
}

fn main() {
    if loading::run_as_peer() {
        return;
    }
    let filter = std::env::args().skip(1).find(|argument| !argument.starts_with('-'));
    let mut scoreboard = Scoreboard::new(filter.unwrap_or_default());
    regret::measure(&mut scoreboard);
    loading::measure(&mut scoreboard);
    building::measure(&mut scoreboard);
    ranks::measure(&mut scoreboard);
    on_demand::measure(&mut scoreboard);
    players::measure(&mut scoreboard);
    strategies::measure(&mut scoreboard);
    explorer::measure(&mut scoreboard);
    scoreboard.print();
}
