//! A key press and its drawing, on a million edges against the Centipede.

use std::cell::{LazyCell, RefCell};

use regret::{Family, Game, Headless, built_in};

use crate::arena;
use crate::scoreboard::Scoreboard;

/// Each round presses ten keys: three new steps, some back and forth, and a walk along an edge and back.
const ROUND: &str = "n n n p n j l h h k";
const KEYS: f64 = 10.0;

pub fn measure(scoreboard: &mut Scoreboard) {
    let corridor = LazyCell::new(|| Game::Arena(arena(Family::Corridor, 1_000_000, 1000)));
    let centipede = built_in("centipede").expect("it is built in");
    for (columns, rows) in [(80, 24), (160, 48)] {
        for (phase, small_keys, large_keys) in
            [("best values", "n", "n"), ("product or sweeps", "N N N N n", "N N N n")]
        {
            let open = |game: &Game, keys| {
                let mut explorer = Headless::new(game.clone(), columns, rows);
                explorer.press(keys);
                explorer
            };
            let name = format!("explorer/{columns}x{rows}, {phase}");
            let small = scoreboard.time(
                &format!("{name}, Centipede"),
                || open(&centipede, small_keys),
                |explorer| {
                    explorer.press(ROUND);
                },
            );
            let explorer = LazyCell::new(|| RefCell::new(open(&corridor, large_keys)));
            let large = scoreboard.time(
                &format!("{name}, 1M edges"),
                || explorer.borrow_mut(),
                |explorer| {
                    explorer.press(ROUND);
                },
            );
            scoreboard.ratio(
                &format!("key press at {columns}x{rows}, {phase}: 1M edges / Centipede"),
                large.map(|time| time / KEYS),
                small.map(|time| time / KEYS),
                3.0,
            );
        }
    }
}
