//! Tests the window that compares strategies, such as the least-regret strategy and the safest strategy.
//!
//! The user can *pin* a move, which forces its player to choose it. The pinned moves appear in the comparison as "my
//! strategy". The solver works in passes, called *ranks*. Each rank finds every player's regret, and then deletes the
//! worse strategies.

use std::fs;

use super::{LARGE, open, open_with};
use crate::explorer::actions::input::Input;
use crate::explorer::host::Origin;
use crate::explorer::state::{OpenRequest, Settings};
use crate::formats::common::ReadSettings;
use crate::headless::Headless;

fn lift() -> Headless {
    let game = crate::formats::parse(include_str!("../../../tests/support/lift.yaml"), "lift.yaml").unwrap();
    Headless::new(game, 80, 24)
}

#[test]
fn each_row_draws_its_whole_strategy_and_marks_where_it_differs() {
    let mut explorer = lift();
    explorer.press("c").shows("▸ least regret 2 7 3 never safest 6 6 4 rank 1 hopeful 2 10 6 rank 1");
    explorer.shows("═ask").shows("═walk").shows("┄lift").lacks("differs");
    // The keys `j j` select the third row, called "hopeful". That strategy differs from the least-regret strategy only
    // at node B. The robot reaches B only if the player Human refuses to help, but the move at B must still be drawn.
    explorer.press("j j").shows("═ask").shows("━lift").shows("┄walk").shows("━━ differs from least regret");
    explorer.shows("The least-regret strategy chooses “walk” at B instead.");
    explorer
        .press("Enter")
        .shows("Robot pays 10")
        .shows("10 − 4 = 6")
        .press("Esc s")
        .shows("Human's strategies compared");
}

#[test]
fn the_other_ways_to_play_are_below_each_row() {
    open("centipede")
        .press("c PgDn")
        .shows("▸ least regret")
        .shows("Backward induction")
        .press("j")
        .shows("▸ safest")
        .shows("No other");
}

#[test]
fn the_pins_are_my_strategy_in_the_comparison_and_the_inspector() {
    let mut explorer = lift();
    // The keys `. . f` pin the robot's move "alone", which leads to node B. The program completes the strategy with the
    // best choice at B, which is "walk".
    explorer.press(". . f").shows("Rank 1 deletes this choice. It raises Robot's regret from 3 to 4.");
    explorer.press("c").shows("▸ my strategy 6 6 4 rank 1").shows("It chooses “alone” at S and “walk” at B.");
    explorer.press("i").shows("my strategy (●)").shows("●2/0");
    explorer.press("Esc u c").lacks("my strategy 6");
}

#[test]
fn a_pin_names_the_later_rank_that_deletes_it() {
    let mut explorer = open("centipede");
    explorer.press("/ D Enter . f").shows("What if Bob always chooses “go” at D?");
    explorer.shows("This choice survives rank 1, but rank 2 deletes it. At rank 2 it raises Bob's regret from 0 to 1.");
    explorer.press("c").shows("Bob's strategies compared").shows("my strategy 3 7 1 rank 2");
    open("centipede").press("/ A Enter . f").shows("No rank deletes this choice.");
    // In this game, each player's strategy is an amount to claim. Rank 1 keeps the amounts 96 to 100, and rank 2 keeps
    // only 97.
    open("travelers-dilemma")
        .press("/ 100 Enter f")
        .shows("rank 2 deletes it")
        .press("c")
        .shows("my strategy (“100”)")
        .shows("●100");
}

#[test]
fn a_pin_that_the_best_strategy_avoids_is_said_to_be_unused() {
    let game = "start: A\ntargets: [T]\nnodes: {A: 1, B: 1}\nedges: [{from: A, to: T, cost: 1}, {from: A, to: B, cost: 5}, \
                {from: B, to: T, cost: 9}, {from: B, to: T}]";
    let mut explorer = Headless::new(crate::formats::parse(game, "game.yaml").unwrap(), 80, 24);
    explorer.press("/ B Enter . f").shows("never has to make a pinned move");
}

#[test]
fn my_strategy_is_saved_and_loaded() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.yaml");
    lift().press(&format!(". . f c S {} Enter", path.display())).shows("Wrote");
    assert_eq!(fs::read_to_string(&path).unwrap(), "player: Robot\nmoves:\n  S: alone\n  B: walk\n");
    lift().press(&format!("c S {} Enter", path.display())).shows("already exists");

    fs::write(&path, "player: Robot\nmoves: {S: alone, B: lift}").unwrap();
    let mut explorer = lift();
    explorer.press(&format!("c o {} Enter", path.display())).shows("my strategy 4 9 7 rank 1").shows("pinned 2 moves");
    explorer.press("Esc u").lacks("●");

    fs::write(&path, "player: Robot\nmoves: {S: fly}").unwrap();
    explorer.press(&format!("c o {} Enter", path.display())).shows("mine.yaml:2:12").shows("no move `fly`").lacks("●");
}

#[test]
fn a_strategy_file_that_is_opened_as_a_game_is_pinned_in_the_open_one() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.yaml");
    fs::write(&path, "player: Bob\nchoice: B2").unwrap();
    let mut explorer = open("matrix");
    explorer.send(Input::Open(OpenRequest::Game(Origin::File(path), ReadSettings::default())));
    explorer.shows("Bob's strategies compared").shows("my strategy (“B2”)");
}

#[test]
fn the_comparison_follows_a_change_of_the_game() {
    // The keys change the cost of the move "ask" to 9, so the robot chooses "alone". At node B, "walk" then gives a
    // total cost of 6, and "lift" gives 4 or 9. The worst regret of "lift" is 9 - 6 = 3. The worst regret of "walk" is
    // 6 - 4 = 2, which is the least regret.
    lift().press("c Esc . m 9/0 Enter c").shows("least regret 6 6 2 never");
}

#[test]
fn the_selected_strategy_is_exported_without_the_zero_costs() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("safest.svg");
    lift().press(&format!("c j x j j Enter k k Enter {} Enter", path.display())).shows("Wrote");
    let svg = fs::read_to_string(path).unwrap();
    assert!(svg.contains(">≠ alone 2<") && svg.contains("safest strategy"), "{svg}");
}

#[test]
fn the_table_is_whole_and_aligned_beside_a_map() {
    for (size, ascii) in [((80, 24), false), ((84, 24), true), (LARGE, false)] {
        let mut explorer = open_with("toll-lane", Settings { ascii, ..Settings::default() }, size);
        let screen = explorer.press("c j j").shows("differs from least regret").screen();
        let column = |word: &str| screen.lines().find_map(|line| Some(line[..line.find(word)?].chars().count()));
        assert!(column("never").is_some() && column("never") == column("rank 1"), "{screen}");
    }
}
