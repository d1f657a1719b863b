//! Tests the small pictures in the Timeline pane, for games on graphs, matrices and maps of tiles.
//!
//! The solver works in passes, called *ranks*. Each rank finds every player's regret, and then deletes the worse
//! strategies. The pane has one box for each rank, called a *frame*.

use itertools::Itertools;

use crate::explorer::state::Settings;
use crate::explorer::tests::{LARGE, SMALL, open, open_with};
use crate::formats::{Family, generate};
use crate::game::Game;
use crate::headless::Headless;

/// Finds the frame with a heading that starts with `heading`, and returns its non-blank lines.
fn frame(explorer: &Headless, heading: &str) -> Vec<String> {
    let screen = explorer.screen();
    let mut lines = screen
        .lines()
        .skip_while(|line| !line.contains(" Timeline "))
        .skip_while(|line| !line.contains(heading))
        .peekable();
    let first = lines.peek().unwrap_or_else(|| panic!("no `{heading}` on\n{screen}"));
    let left = first[..first.find(heading).unwrap()].chars().count();
    let own = |line: &str| line.chars().skip(left).take(23).collect::<String>().trim_end().to_owned();
    let mut frame = lines.map(own).filter(|line| !line.is_empty());
    frame
        .by_ref()
        .take_while_inclusive(|line| !["deleted", "moves", "strategies"].iter().any(|end| line.ends_with(end)))
        .collect()
}

#[test]
fn an_arena_shrinks_from_rank_to_rank() {
    // Rank 1 deletes “stop” at A, B and C. Rank 2 deletes “go” at D.
    let mut explorer = open("centipede");
    explorer.press("G");
    assert_eq!(frame(&explorer, "D⁰"), ["D⁰ the whole game", "A─B─C─D─E", "│ │ │ │ │", "S S S S S", "9 moves"]);
    assert_eq!(
        frame(&explorer, "D¹"),
        ["D¹ regrets 1 and 1", "A─B─C─D─E", "✗ ✗ ✗ │ │", "· · · S S", "3 moves deleted"]
    );
    assert_eq!(
        frame(&explorer, "[D²]"),
        ["[D²] regrets 0 and 0", "A─B─C─D✗·", "┊ ┊ ┊ │ ┊", "· · · S ·", "1 move deleted"]
    );
}

#[test]
fn a_matrix_shows_its_surviving_rows_and_columns() {
    // Rank 1 deletes Bob's strategy B2, and rank 2 deletes Ann's strategy A1.
    let mut explorer = open("matrix");
    explorer.press("G");
    assert_eq!(frame(&explorer, "D¹")[1..], ["   A2 B2", "A1 ■  ·", "B1 ■  ·", "1 strategy deleted"]);
    assert_eq!(frame(&explorer, "[D²]")[1..4], ["   A2 B2", "A1 ·  ·", "B1 ■  ·"]);
    let mut large = open_with("travelers-dilemma", Settings::default(), LARGE);
    large.press("G").shows("Ann 2 to 100").shows("Ann 96 to 100").shows("Bob only 97");
}

#[test]
fn a_map_shows_each_walker_s_surviving_trail() {
    // The shortest path is along the top row, so Ann's steps around the wall are deleted.
    let game = crate::formats::parse("{players: [Ann], map: {floor: \"a.A\\n.#.\\n...\"}}", "map.yaml").unwrap();
    let mut explorer = Headless::new(game, SMALL.0, SMALL.1);
    explorer.press("G");
    assert_eq!(frame(&explorer, "D⁰")[1..4], ["a───★", "│   │", "╰───╯"]);
    assert_eq!(frame(&explorer, "[D¹]")[1..4], ["a───★", "·   ·", "· · ·"]);
}

#[test]
fn a_large_arena_is_drawn_as_dots_of_which_few_survive() {
    let mut explorer = Headless::new(Game::Arena(generate(Family::Grid, 2, 400, 9, 0).unwrap()), SMALL.0, SMALL.1);
    explorer.press("]");
    let dots = |heading| frame(&explorer, heading).concat().matches(|sign| ('⠁'..='⣿').contains(&sign)).count();
    assert!(dots("[D¹]") > 10 && 2 * dots("[D¹]") < dots("D⁰"), "{}", explorer.screen());
}

#[test]
fn a_click_on_a_frame_shows_that_rank_in_the_other_panes() {
    let mut explorer = open_with("centipede", Settings::default(), LARGE);
    let screen = explorer.press("G").shows("✗go").screen();
    let (row, line) = screen.lines().find_position(|line| line.contains("3 moves deleted")).unwrap();
    let at = [line[..line.find("3 moves").unwrap()].chars().count(), row].map(|at| u16::try_from(at).unwrap());
    explorer.send(crate::explorer::actions::input::Input::Click((at[0], at[1]).into()));
    explorer.shows("[D¹] regrets: Ann 1, Bob 1").lacks("✗go").shows("✗stop 5/7").shows("(S,5,1)");
}

#[test]
fn with_little_room_it_is_one_line_until_it_has_the_focus() {
    let mut explorer = open("centipede");
    explorer.press("] n").shows("Timeline: D⁰ ▶ D¹ regrets 1 and 1 ▶ [D² regrets 0 and ?]");
    explorer.press("Shift-Tab").lacks("Timeline:").shows("✗ ✗ ✗ │");
}
