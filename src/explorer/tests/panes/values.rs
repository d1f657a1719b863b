//! Tests the numbers in the Values pane, and the selection that it shares with the other panes.

use itertools::Itertools;

use crate::explorer::state::Settings;
use crate::explorer::tests::{LARGE, open, open_with};
use crate::headless::Headless;

/// Returns the cells of the row that begins with this node.
fn row(explorer: &Headless, node: &str) -> Vec<String> {
    let screen = explorer.screen();
    let parts = screen.lines().flat_map(|line| line.split(['│', '┃', '▴', '▾', '┊']));
    let mut rows = parts.map(|part| part.trim_start_matches([' ', '▸']).split_whitespace().collect_vec());
    let found = rows.rfind(|cells| cells.first() == Some(&node) && cells.len() > 3);
    found.unwrap_or_else(|| panic!("no row {node} on\n{screen}")).into_iter().skip(1).map(String::from).collect()
}

#[test]
fn each_node_has_its_best_case_its_worst_case_and_its_minmax_value() {
    let mut explorer = open_with("centipede", Settings::default(), LARGE);
    explorer.press("Tab Tab z").shows("best case worst case minmax value");
    // These are Ann's worst cases, worked out backward from the end of the game. At node E, Ann pays 1. At D, Bob can
    // make her pay 4. At C, she stops and pays 3. At B, Bob can make her pay 6. At A, she stops and pays 5.
    explorer.press("N");
    for (node, worst) in [("(A)", "5"), ("[B]", "6"), ("(C)", "3"), ("[D]", "4"), ("(E)", "1")] {
        assert_eq!(row(&explorer, node), ["1", worst, "·"]);
    }
    explorer.press("N").shows("alternative to each move");
    assert_eq!(row(&explorer, "(A)")[3..], ["go:", "5,", "stop:", "1"]);
    assert_eq!(row(explorer.press("N N"), "[D,0,3]"), ["1", "4", "✓1"]);
    // The pane shows Bob's values after this key. His best case at B is 2, which he pays if he stops at D. But if he
    // goes on at B, Ann can stop at C and make him pay 5. Stopping at B costs him only 4, so his worst case is 4.
    assert_eq!(row(explorer.press("N"), "[B]"), ["2", "4", "·"]);
}

#[test]
fn a_small_window_has_all_three_columns_too() {
    let mut explorer = open("centipede");
    explorer.shows("best worst minmax").shows("node case case value");
    explorer.press("Tab Tab ]").shows("best case worst case minmax value");
}

#[test]
fn a_worst_case_is_infinite_where_the_other_player_can_loop_for_ever() {
    let text = "{start: A, targets: [T], nodes: {A: 2}, edges: [{from: A, to: A, cost: 1}, {from: A, to: T, cost: 2}]}";
    let mut explorer = Headless::new(crate::formats::parse(text, "loop.yaml").unwrap(), LARGE.0, LARGE.1);
    assert_eq!(row(explorer.press("N"), "[A]")[..2], ["2", "∞"]);
}

#[test]
fn a_node_of_the_arena_selects_the_rows_of_all_its_copies() {
    let mut explorer = open_with("best-alternative", Settings::default(), LARGE);
    explorer.press("N N N / C Enter").shows("▸(C,0,∞)").shows("▸(C,0,0)");
    assert_eq!(explorer.screen().matches("▸(").count(), 2);
    // Several rows can belong to the same node of the game. Selecting one of those rows must not select the others.
    assert_eq!(explorer.press("Tab Tab j k").screen().matches("▸(").count(), 1);
}
