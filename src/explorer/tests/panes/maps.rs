//! Tests the screen of a game that is played on a map of tiles. The tests check the turns, the costs and the numbers on
//! the tiles.
//!
//! The solver works in passes, called *ranks*. Each rank finds every player's regret, and then deletes the worse
//! strategies.

use crate::explorer::actions::input::Input;
use crate::explorer::state::Settings;
use crate::explorer::tests::{LARGE, open, open_with};

#[test]
fn the_order_of_the_moves_shows_the_waits() {
    open("junction")
        .press("G")
        .shows("Ann moves now, then Bob, then Cy.")
        .shows("Bob • • ▼ ◀ ◀ pays 5")
        .shows("• a wait");
    let mut explorer = open_with("junction", Settings::default(), LARGE);
    explorer.press("G").shows("turn 1 2 3 4 5").shows("Bob wait wait south west west pays 5").shows("waits ×2");
    explorer.shows("Cy west! south pays 6").shows("! a collision, which costs 4 more");
}

#[test]
fn the_walk_adds_up_each_walker_s_costs_and_marks_the_collision() {
    // Each step and each wait costs 1. Cy's first step is onto Ann's tile, which costs 4 more.
    let mut explorer = open_with("junction", Settings::default(), LARGE);
    explorer.press("G a");
    for (paid, has_collided) in
        [([1, 0, 0], false), ([1, 1, 0], false), ([1, 1, 5], true), ([2, 1, 5], false), ([2, 2, 5], false)]
    {
        let moves = ["Ann east east east", "Bob wait wait south west west", "Cy west! south"];
        for (moves, paid) in moves.into_iter().zip(paid) {
            explorer.shows(&format!("{moves} has paid {paid}"));
        }
        assert_eq!(explorer.has("collision!"), has_collided, "{}", explorer.screen());
        explorer.send(Input::Tick);
    }
}

#[test]
fn a_walker_who_has_left_the_map_is_said_to_have_arrived() {
    // The three players move in turn, and Cy needs two moves. So Cy arrives with the sixth move of the game.
    let mut explorer = open_with("junction", Settings::default(), LARGE);
    explorer.press("G a");
    for _ in 1..6 {
        explorer.lacks("Cy has arrived.");
        explorer.send(Input::Tick);
    }
    explorer.shows("Cy has arrived.");
}

#[test]
fn a_match_keeps_the_same_table() {
    open_with("crossroads", Settings::default(), LARGE).press("v Enter → →").shows("Ann east east has paid 2");
}

#[test]
fn the_numbers_on_the_tiles_say_what_they_are() {
    open("crossroads").press("N").shows("Each number is Ann's best case from").shows("price");
    // Ann is four steps from her target.
    open_with("crossroads", Settings::default(), LARGE).press("N").shows("best 4").shows("best 1");
}

#[test]
fn no_footer_speaks_of_a_rank_after_the_stable_one() {
    // Rank 3 finds the same regrets as rank 2, so the game is "stable after rank 2". The explanation under the panes
    // may mention rank 3. The footers must not mention it. A footer is the text on a pane's bottom border, which ends
    // in `╯` or `┛`.
    let screen = open_with("after-you", Settings::default(), LARGE).press("G").shows("stable after rank 2").screen();
    assert!(screen.lines().filter(|line| line.contains(['╯', '┛'])).all(|line| !line.contains("rank 3")), "{screen}");
}

#[test]
fn a_loop_that_a_sentence_names_is_not_given_as_a_whole_play() {
    // The last explanation mentions a loop in which the players only wait. The loop costs 0, but the screen must not
    // show 0 as a player's total.
    open("after-you").press("G").shows("repeat a loop").lacks("pays 0");
}
