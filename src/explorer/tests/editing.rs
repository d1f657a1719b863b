//! Tests the edit mode, in which the user changes the game with keys.

use std::collections::BTreeMap;

use itertools::Itertools;
use ratatui::layout::{Position, Size};

use super::document::file_with;
use super::open;
use crate::cli::starters::{ARENA_STARTER, StarterKind};
use crate::explorer::actions::input::Input;
use crate::explorer::frame::ClickTarget;
use crate::explorer::panes::screen::draw;
use crate::explorer::state::OpenRequest;
use crate::formats::game_file::write::json;
use crate::headless::Headless;

#[test]
fn nodes_are_added_renamed_given_owners_and_removed() {
    let (mut explorer, ..) = file_with(ARENA_STARTER);
    explorer.press("E").shows("Edit mode").shows("selected: A, where Ann chooses").shows("a add move");
    explorer.press("n Enter").shows("The node C is added").shows("No path leads from the start to C");
    explorer.press("r Inn Enter p").shows("Bob now chooses at Inn");
    assert!(explorer.text().contains("  B: Bob\n  Inn: Bob\n"));
    explorer.press("s").shows("»Inn").shows("No target can be reached from Inn");
    explorer
        .press("d")
        .shows("every game needs a start")
        .press("t")
        .shows("Inn is now a target")
        .shows("ends before any move");
    explorer.press("T 2 Enter").shows("a target of Bob only").shows("No target of Ann can be reached from Inn");
    assert_eq!(explorer.press("u u u d").text(), ARENA_STARTER);
    explorer.press("/ B Enter d").shows("with the 3 moves to or from it").lacks("help 1/1");
    explorer.press("n A Enter").shows("already a node called `A`");
}

/// At node A, Ann chooses "safe", which costs 3, or "trust", which costs 1 or 6. Her regret can be as high as 3 - 1 = 2
/// with "safe", and 6 - 3 = 3 with "trust". The test removes Bob's move "harm", which costs her 6. After that, "trust"
/// always costs 1, and her regret is 0.
#[test]
fn moves_are_added_relabelled_redirected_and_removed() {
    let (mut explorer, ..) = file_with(ARENA_STARTER);
    explorer
        .press("E → ↓ ↓")
        .shows("selected: “harm” at B")
        .press("d")
        .shows("were 2/0 at rank 1, then 0/0. After the change they are 0/0");
    explorer.shows("“trust” at A and “help” at B now survive").shows("“safe” at A is now deleted");
    explorer.press("→").shows("now survive").press("← a Enter wait Enter 2 Space 5 Enter").shows("wait 2/5");
    explorer.shows("No target can be reached from C").press("t T Enter").shows("No path leads from the start to C");
    explorer.press("r stay Enter m -1 Enter").shows("negative").press("Esc m 4 Enter");
    assert!(explorer.text().contains("label: help}\n  - {from: B, to: T, cost: [4, 4], label: stay}\n\n"));
    explorer.press("Esc").lacks("Edit mode").shows("Finished").press("u").shows("stay 2/5");
}

#[test]
fn the_game_and_its_players_are_named_in_the_settings() {
    let (mut explorer, ..) = file_with(ARENA_STARTER);
    explorer.press("E g Enter Ferry Enter ↓ Enter Bob Enter").shows("already called");
    explorer.press("Esc Enter Zoe Enter ↓ ↓ Enter Cy Enter").shows("Player 3: Cy").press("Esc").shows("safe 3/3/0");
    assert!(["name: Ferry", "players: [Zoe, Bob, Cy]", "  A: Zoe"].iter().all(|line| explorer.text().contains(line)));
}

#[test]
fn a_matrix_is_typed_into_as_a_spreadsheet_is() {
    let mut explorer = open("matrix");
    // Tab moves right and wraps to the next row. Enter moves down, and an arrow key moves in its own direction.
    explorer.press("E 1 Space 2 Tab 3/4 Tab 5 ↑ 6 Enter Enter Enter");
    assert!(explorer.text().ends_with("    - [[6, 6], [3, 4]]\n    - [[5, 5], [4, 3]]\n"), "{}", explorer.text());
    explorer
        .press("r Low Enter")
        .shows("Ann's “Low” now survives")
        .press("c Enter C Mid Enter R B1 Enter")
        .shows("repeated");
    explorer.press("Esc ↑ d ← D");
    let expected =
        "  rows: [A1, Low]\n  columns: [Mid, B2]\n  costs:\n    - [[0, 0], [3, 4]]\n    - [[0, 0], [0, 0]]\n";
    assert!(explorer.text().ends_with(expected), "{}", explorer.text());
    explorer.press("d d").shows("needs at least one strategy");
}

#[test]
fn one_number_in_a_zero_sum_game_is_the_first_players() {
    let (mut explorer, ..) = file_with("matrix: {opponent: zero-sum, rows: [a], columns: [c, d], payoffs: [[1, 2]]}");
    explorer.press("E 7 Tab").shows("7/-7").press("3 Space 3 Enter").shows("7/-7").shows("3/3");
}

#[test]
fn a_map_is_painted_and_says_when_a_goal_is_walled_off() {
    let (mut explorer, ..) = file_with(StarterKind::Map.text());
    explorer.press("E ↓ → Space").shows("The tile (1,1) is now a wall").lacks("cannot reach");
    explorer.press("↑ #").shows("Ann cannot reach a goal. Bob cannot reach a goal.").press("~").lacks("cannot reach");
    explorer.press("→ A → 4 r 6 Space 3 Enter ← ← ↓ ← #").shows("is the only");
    assert!(explorer.text().ends_with("    .~A4..\n    a#..b.\n    B###..\n"), "{}", explorer.text());
    explorer
        .press("g ↓ ↓ ↓ Enter 9 Enter ↓ Enter never Space 2 Enter")
        .shows("Cost of waiting: never for Ann, 2 for Bob");
    assert!(explorer.text().contains("{crush: 9}   # numbers") && explorer.text().contains("wait: [never, 2]   "));
    open("crossroads").press(". m").shows("Cost of a collision");
}

#[test]
fn a_sign_whose_key_is_a_command_is_painted_through_a_prompt() {
    let (mut explorer, ..) = file_with("map: {cells: {r: 3, u: 4}, floor: aB..Ab}");
    explorer.press("E → → u").shows("nothing to undo").press("Enter x Enter").shows("no such sign");
    assert!(explorer.press("Bksp r Enter → Enter u Enter").text().contains("aBruAb"));
}

#[test]
fn a_click_selects_a_tile() {
    let mut explorer = open("crossroads");
    let drawn = draw(&explorer.press("E").app);
    let at =
        explorer.buffer.area.positions().find(|&at| drawn.targets_at(at).contains(&ClickTarget::Tile((2, 1)))).unwrap();
    explorer.send(Input::Click(at));
    explorer.press("8").shows("The tile (2,1) is now floor that costs 8");
}

#[test]
fn a_game_by_rules_has_its_parameters_changed_or_is_written_out() {
    let (mut explorer, ..) = file_with(StarterKind::Matrix.text());
    explorer.press("E").shows("made by rules or formulas").press("d").shows("does nothing here");
    explorer.press("g ↓ ↓ ↓ Enter 6 Enter Esc").shows("(units = 6)").shows("3/3");
    assert_eq!(explorer.text(), StarterKind::Matrix.text().replace("{units: 4}", "{units: 6}"));
    explorer.press("w").shows("3/3").shows("r add row").press("d").shows("The row “1” is removed");
    file_with(StarterKind::Rules.text()).0.press("E w").shows("a add move").press("u").shows("made by rules");
}

/// The keys that build the game "The lift", starting from the list of games. In that game, a robot can ask a human for
/// help or continue alone.
const LIFT: &str = include_str!("../../../tests/support/lift-keys.txt");

fn picker() -> Headless {
    Headless::started(OpenRequest::Picker)
}

#[test]
fn an_arena_of_eight_moves_is_built_and_saved_in_at_most_180_key_presses() {
    let folder = tempfile::tempdir().unwrap();
    let mut explorer = picker();
    explorer.press(LIFT).lacks("not complete").press("S");
    // Paste the path of the temporary folder, so that it does not count as key presses. A real user would not have to
    // type it.
    explorer.send(Input::Paste(folder.path().join("").display().to_string()));
    explorer.press("lift.yaml Enter").shows("Wrote");
    let presses = |word: &str| if ["Enter", "Space", "Esc"].contains(&word) { 1 } else { word.chars().count() };
    let count: usize = format!("{LIFT} S lift.yaml Enter").split_whitespace().map(presses).sum();
    assert!(count <= 180, "{count}");
    let built = crate::formats::load(folder.path().join("lift.yaml")).unwrap();
    let moves = "S A 1 ask, S B 2 alone, A T 1 help, A B 2 refuse, B T 4 walk, B C 1 lift, C T 1 hold, C T 6 close";
    let edge = |words: &str| {
        let (from, to, cost, label) = words.split(' ').collect_tuple().unwrap();
        format!("{{from: {from}, to: {to}, cost: [{cost}, 0], label: {label}}}")
    };
    let edges = moves.split(", ").map(edge).join(", ");
    let wanted = format!(
        "{{name: The lift, players: [Robot, Human], start: S, targets: [T], nodes: {{S: 1, A: 2, B: 1, C: 2}}, edges: [{edges}]}}"
    );
    let wanted = crate::formats::parse(wanted, "lift.yaml").unwrap();
    assert_eq!(json(&built), json(&wanted));
}

#[test]
fn each_new_game_opens_in_the_edit_mode_and_needs_no_saving_until_it_changes() {
    for (filter, words) in [
        ("an", "No target can be reached from S"),
        ("cost", "costs of"),
        ("payoff", "payoffs of"),
        ("map", "Ann from a to A"),
    ] {
        let mut explorer = picker();
        explorer.press("new Space").press(filter).press("Enter").shows("Edit mode").shows(words);
        assert!(!explorer.app.has_unsaved_changes());
        explorer.press("S").shows("save the game as my-");
    }
}

/// Returns the screen column and row of each node in the Arena pane, which shows the game's graph.
fn places(explorer: &Headless) -> BTreeMap<String, (u16, u16)> {
    let arena = explorer.explorer().run.arena().unwrap().arena;
    let place = |(area, target): (Position, ClickTarget)| match target {
        ClickTarget::Node(node) => Some((arena.node_name(node).to_owned(), (area.x, area.y))),
        _ => None,
    };
    let drawn = draw(&explorer.app);
    let targets = explorer
        .buffer
        .area
        .positions()
        .flat_map(|at| drawn.targets_at(at).into_iter().map(move |target| (at, target)));
    targets.filter_map(place).unique_by(|found| found.0.clone()).collect()
}

#[test]
fn nodes_keep_their_order_when_a_small_arena_is_edited() {
    // The nodes must stay where they are during the edits. A new layout would move them in both edits below. The first
    // edit removes the move C→D, so D would go further left. The second edit removes A→B and adds it again as the last
    // move, so B would go below C.
    let text = "{start: A, targets: [T, U], nodes: {A: 1, B: 2, C: 2, D: 1}, edges: [{from: A, to: B}, {from: A, to: C}, \
        {from: B, to: T}, {from: C, to: D}, {from: D, to: U}]}";
    let (mut explorer, ..) = file_with(text);
    explorer.send(Input::Resize(Size::new(120, 36)));
    let before = places(explorer.press("E"));
    let after = places(explorer.press("/ C Enter ↓ d"));
    assert_eq!(
        ["A", "B", "C", "T", "D"].map(|name| after[name].0),
        ["A", "B", "C", "T", "D"].map(|name| before[name].0)
    );
    let after = places(explorer.press("u / A Enter ↓ d a B Enter Enter Enter"));
    assert_eq!(after, before);
}

#[test]
fn nodes_stay_in_place_when_a_large_arena_is_edited() {
    let grid = crate::formats::generate(crate::formats::Family::Grid, 2, 36, 9, 1).unwrap();
    let mut explorer = Headless::new(crate::game::Game::Arena(grid), 160, 48);
    let before = places(explorer.press("E M"));
    // Add a move that does not follow the grid, so that the graph is no longer a grid.
    let after =
        places(explorer.press("a").press(before.keys().nth(20).unwrap()).press("Enter Enter Enter").shows("is added"));
    assert!(before.len() >= 36 && after == before, "{}", explorer.screen());
}

#[test]
fn a_new_cost_moves_no_node_of_an_arena_that_does_not_fit() {
    for nodes in [14, 60] {
        let arena = crate::formats::generate(crate::formats::Family::Random, 2, nodes, 9, 1).unwrap();
        let mut explorer = Headless::new(crate::game::Game::Arena(arena), 80, 24);
        let before = places(explorer.press("E ↓"));
        for cost in ["0", "9"] {
            assert_eq!(places(explorer.press("m").press(cost).press("Enter")), before, "{}", explorer.screen());
        }
    }
}
