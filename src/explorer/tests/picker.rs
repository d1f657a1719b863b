//! Tests the list from which the user picks a built-in game.

use itertools::Itertools;

use super::{LARGE, SMALL};
use crate::explorer::state::{Effect, OpenRequest, Settings};
use crate::formats::{built_in, catalogue};
use crate::headless::Headless;

fn picker((columns, rows): (u16, u16)) -> Headless {
    Headless::opening(OpenRequest::Picker, Settings::default(), columns, rows)
}

#[test]
fn the_games_are_grouped_by_kind() {
    let screen = picker(LARGE).screen();
    let list = screen
        .lines()
        .filter_map(|line| line.split('┃').nth(1))
        .map(|line| line.trim_matches([' ', '▸']))
        .collect_vec();
    let order = [
        "Graphs without loops",
        "Staircase",
        "Graphs with loops",
        "Toll road",
        "Matrices",
        "The weakest link",
        "Maps",
        "After you",
    ];
    assert!(order.map(|text| list.iter().position(|&line| line == text).unwrap()).is_sorted(), "{screen}");
}

#[test]
fn the_selected_game_is_previewed() {
    picker(LARGE).shows("stop 5/7").press("two-by Bksp Bksp Bksp").shows("Matrix · costs").lacks("stop 5/7");
    picker(SMALL).press("junction").shows("Arena").shows("It is Ann's turn");
}

#[test]
fn typing_filters_the_list_and_finds_every_game() {
    for (name, _) in catalogue::GAMES {
        let (mut explorer, title) = (picker(SMALL), built_in(name).unwrap().info().name.clone());
        explorer.press(name).shows(&format!("Filter: {name}_"));
        let place = explorer.app.sheets[0].options.iter().position(|option| *option == title).unwrap();
        explorer.press(&"↓ ".repeat(place - explorer.app.sheets[0].cursor)).press("Enter");
        assert_eq!(explorer.app.explorer.unwrap().game.info().name, title);
    }
    let mut explorer = picker(SMALL);
    explorer.press("TOLL").shows("Toll road").shows("The toll lane").lacks("Centipede");
    explorer.press("q Enter").shows("No game matches").lacks("q quit").press("Bksp").shows("Toll road");
    assert!(explorer.app.effect.is_none());
    assert!(matches!(explorer.press("Esc").shows("Centipede").press("q").app.effect, Some(Effect::Quit)));
}

#[test]
fn on_a_phone_the_lists_and_a_matrix_take_the_whole_width() {
    let phone = |opening| Headless::opening(opening, Settings::default(), 43, 28);
    phone(OpenRequest::Picker).shows("Learn regret: the lessons").shows("Ann and Bob take turns.");
    phone(OpenRequest::Lessons).shows("2. Regret on a graph");
    assert_eq!(phone(OpenRequest::Lesson(0)).press("Enter").screen().matches("dry").count(), 2);
}
