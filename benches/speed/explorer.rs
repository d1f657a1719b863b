//! Times the explorer: its first picture of a million edges, a key press, and an edit.

use std::cell::{LazyCell, RefCell};

use regret::{Family, Format, Game, Headless};

use crate::scoreboard::Scoreboard;
use crate::{arena, maps};

/// Each round presses ten keys: three new steps, some back and forth, and a walk.
const ROUND: &str = "> > > < > j l h h k";
const KEYS: f64 = 10.0;
const FRAME: f64 = 1.0 / 60.0;

fn key_press(scoreboard: &mut Scoreboard, name: &str, game: impl FnOnce() -> Game, scenes: &[(&str, &str)]) {
    let explorer = LazyCell::new(|| RefCell::new(Headless::new(game(), 160, 48)));
    for (scene, keys) in scenes {
        let name = format!("explorer/key press, {name}, {scene}");
        if scoreboard.wants(&name) {
            explorer.borrow_mut().press(keys);
        }
        let round = scoreboard.time(
            &name,
            || explorer.borrow_mut(),
            |explorer| {
                explorer.press(ROUND);
            },
        );
        scoreboard.ratio(&format!("{name} / a frame"), round.map(|time| time / KEYS), Some(FRAME), 1.0);
    }
}

/// Times the key that makes a change, until the screen says what the new regrets are.
fn edit(scoreboard: &mut Scoreboard, family: Family) {
    const TARGET: f64 = 0.1;
    let game = || Game::Arena(regret::generate(family, 200, 9, 1).expect("the size is within the generator's range"));
    for (change, keys) in [("a new cost", "E j m 17"), ("a new move", "E a n150 Enter Enter 3")] {
        let name = format!("explorer/edit, {family:?} of 200 nodes, {change}");
        let prepare = || {
            let mut explorer = Headless::new(game(), 160, 48);
            explorer.press(keys);
            explorer
        };
        let time = scoreboard.time(&name, prepare, |explorer| {
            assert!(explorer.press("Enter").screen().contains("regrets of"), "{}", explorer.screen());
        });
        scoreboard.ratio(&format!("{name} / 100 ms"), time, Some(TARGET), 1.0);
    }
}

pub fn measure(scoreboard: &mut Scoreboard) {
    for family in [Family::Tree, Family::Centipede, Family::Grid, Family::Corridor, Family::Random] {
        edit(scoreboard, family);
    }
    for family in [Family::Corridor, Family::Grid, Family::Random] {
        let game = LazyCell::new(|| Game::Arena(arena(family, 1_000_000, 1000)));
        let text = LazyCell::new(|| regret::write(&game, Format::Json).expect("any arena fits"));
        let reading = scoreboard.time(
            &format!("explorer/{family:?}, reading"),
            || text.as_str(),
            |text| regret::parse(*text, "game.json"),
        );
        let picture = scoreboard.time(
            &format!("explorer/{family:?}, first picture"),
            || game.clone(),
            |game| Headless::new(game.clone(), 160, 48),
        );
        scoreboard.ratio(&format!("{family:?}: first picture / reading"), picture, reading, 1.0);
        let scenes = [("whole, best cases", "N"), ("whole, sweeps", "N N n n"), ("detail", "M")];
        key_press(scoreboard, &format!("{family:?}"), || game.clone(), &scenes);
    }
    key_press(scoreboard, "rooms-20", || maps::read("rooms-20"), &[("best cases", "N")]);
    // These products are near the largest that are built, and far too large for the pane.
    let tree =
        || Game::Arena(regret::generate(Family::Tree, 1400, 9, 1).expect("the size is within the generator's range"));
    key_press(scoreboard, "a tree of 1,400 nodes", tree, &[("attractor", "N N N n n")]);
    let map = || regret::built_in("after-you").expect("the game is built in");
    key_press(scoreboard, "after-you", map, &[("attractor", "N N N n n")]);
}
