//! The large maps of `tests/maps`.

use regret::Game;

/// The maps on which the time for all ranks is compared with the time for rank 1.
pub const COMPARED: [&str; 5] = ["clutter-1", "clutter-2", "clutter-3", "clutter-4", "rooms-20"];

pub fn path(name: &str) -> String {
    format!("{}/tests/maps/{name}.yaml", env!("CARGO_MANIFEST_DIR"))
}

pub fn read(name: &str) -> Game {
    let path = path(name);
    regret::parse(std::fs::read_to_string(&path).expect("the map is there"), &path).expect("the map is a game")
}
