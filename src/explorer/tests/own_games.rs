//! Tests features that appear in users' games but not in the built-in games. Examples are fractions, repeated labels,
//! and several paths to one node.

use tempfile::NamedTempFile;

use super::open;
use crate::explorer::actions::input::Input;
use crate::headless::Headless;

fn opened(text: &str) -> (Headless, NamedTempFile) {
    let file = NamedTempFile::new().unwrap();
    std::fs::write(&file, text).unwrap();
    (open(file.path().to_str().unwrap()), file)
}

#[test]
fn a_slash_is_never_both_a_pair_and_a_fraction() {
    let (mut explorer, _file) = opened("matrix: {rows: [U], columns: [L, R], payoffs: [[[1/3, 2], [1, 2]]]}");
    explorer.shows("1/3, 2").shows("1, 2").lacks("1/2");
    explorer.press("j m 1/2 Enter").shows("Nothing was changed");
    explorer.send(Input::Key(crate::explorer::keys::Key::Control('u')));
    explorer.press("7 Enter").shows("7/7").shows("1/2");
}

/// In this game, the move "risk" at node J is deleted after one path to J, but not after the other.
///
/// From J, "risk" costs 1 or 7, and "safe" costs 4. After the path S→J, both moves have a worst regret of 3, so both
/// are kept.
///
/// On the path S→N→J, the player pays 1 to reach J. At N she could have ended the game for 4 instead. With "risk" she
/// may pay 1 + 7 = 8 in total. So its worst regret is 8 − 4 = 4, and it is deleted.
#[test]
fn a_move_cut_after_one_of_its_histories_is_not_drawn_as_deleted() {
    let (mut explorer, _file) = opened(
        "{start: S, targets: [T], nodes: {S: 2, N: 1, J: 1, C: 2}, edges: [
        {from: S, to: N}, {from: S, to: J}, {from: N, to: T, cost: [4, 0]}, {from: N, to: J, cost: [1, 0]},
        {from: J, to: T, cost: [4, 0], label: safe}, {from: J, to: C, label: risk},
        {from: C, to: T, cost: [1, 0]}, {from: C, to: T, cost: [7, 0]}]}",
    );
    explorer.press("] <").shows("“risk” after S→N→J can give").shows("?risk").lacks("✗risk 0/0");
    open("centipede").press("] <").shows("✗").lacks("?stop").lacks("?5/7");
}

#[test]
fn moves_with_one_label_are_told_apart() {
    let (mut explorer, _file) = opened(
        "{start: S, targets: [T], nodes: {S: 1}, edges: [
        {from: S, to: T, cost: 1, label: bus}, {from: S, to: T, cost: 2, label: bus}]}",
    );
    explorer.press("] <").shows("move S→T[2/2] can give");
}

#[test]
fn a_reload_leaves_changed_numbers_within_reach() {
    let (mut explorer, file) = opened("{start: S, targets: [T], nodes: {S: 1}, edges: [{from: S, to: T, cost: 1}]}");
    explorer.press("j j m 9 Enter").shows("9/9");
    std::fs::write(&file, std::fs::read_to_string(&file).unwrap() + "\n").unwrap();
    // The operating system may report one change of the file twice.
    explorer.send(Input::FileChanged);
    explorer.send(Input::FileChanged);
    explorer.shows("Press u").lacks("9/9").press("u").shows("9/9").shows("changed ┏");
}

/// Ann plays against *nature*: the second player, Sky, is only the weather and has no payoffs.
///
/// Ann's choices are Small, Medium and Large. In that order, their worst regrets are 12, 6 and 15. Their lowest payoffs
/// are 6, 1 and -9, and their highest payoffs are 8, 14 and 20.
#[test]
fn against_nature_only_one_player_has_a_regret() {
    let text = "players: [Ann, Sky]\nmatrix: {opponent: nature, rows: [Small, Medium, Large], \
                columns: [Fair, Cloud, Rain], payoffs: [[8, 7, 6], [14, 9, 1], [20, 10, -9]]}";
    let mut explorer = crate::Headless::new(crate::formats::parse(text, "stall.yaml").unwrap(), 80, 24);
    for _ in 0..10 {
        explorer.press("n").lacks("Sky's").lacks("/0").lacks("Both").press("w").lacks("Sky's").press("Esc");
    }
    explorer.press("g n n n").shows("Medium 6 1 5 6").press("G");
    explorer
        .shows("Ann should choose “Medium”. Its worst regret in the full table is 6")
        .press("c")
        .shows("Medium 6 1 5 6")
        .shows("Medium *6 1 14 *8 *7.5");
    explorer.press("+ + + +").shows("(0.9)").shows("Large 15 -9 *20 7 *17.1").press("+ + -").shows("(0.9)");
    explorer
        .press("PgDn")
        .shows("Maximin looks only at the worst case. It chooses “Small”, whose worst payoff is 6")
        .shows("Maximax looks only at the best case. It chooses “Large”");
    let again = crate::export::write(&explorer.app.explorer.as_ref().unwrap().game, crate::Format::Json).unwrap();
    assert!(again.contains("\"opponent\": \"nature\"") && again.contains("[20, 10, -9]"), "{again}");
}

fn underlined(explorer: &Headless) -> String {
    let is_highlighted = |cell: &ratatui::buffer::Cell| cell.modifier.contains(ratatui::style::Modifier::UNDERLINED);
    explorer.buffer.content.iter().map(|cell| if is_highlighted(cell) { cell.symbol() } else { " " }).collect()
}

#[test]
fn a_cost_is_not_taken_for_the_node_of_that_name() {
    let (mut explorer, _file) = opened(
        "{start: 1, targets: [0], nodes: {1: 1, 2: 2, 3: 1}, edges: [
        {from: 1, to: 3, cost: 2}, {from: 3, to: 0, cost: 0}, {from: 1, to: 2, cost: 9}, {from: 2, to: 0, cost: 9}]}",
    );
    explorer.press("N").shows("best case at node 1 is 2, because 1→3 costs 2");
    let highlighted = underlined(&explorer);
    assert!(
        highlighted.contains("(1)") && highlighted.contains("(3)") && !highlighted.contains("[2]"),
        "{highlighted}"
    );
}

#[test]
fn a_question_on_deletions_looks_at_every_move() {
    let edge = |index| format!("{{from: A, to: T, cost: {}, label: m{index}}}", if index > 12 { 5 } else { 1 });
    let edges = (1..=14).map(edge).collect::<Vec<_>>().join(", ");
    let (mut explorer, _file) = opened(&format!("{{start: A, targets: [T], nodes: {{A: 1}}, edges: [{edges}]}}"));
    explorer.press("] p t n").shows("Only some are listed").shows("5 [ ] “m13” 6 [ ] “m14”");
    explorer.press("5 6 Enter").shows("✓ Right");
}

/// In the game "junction", the player Cy takes two steps. The first step is onto the tile where Ann stands, which is a
/// collision.
#[test]
fn a_map_states_its_rule_and_names_the_collision_in_a_sum() {
    let mut explorer = open("junction");
    explorer.shows("Only the mover pays: a step costs 1, waiting costs 1, and stepping onto another walker (a collision) costs 4 more");
    explorer.shows("0 1 2 3 4").press("G").shows("Cy pays 6 (including 4 for a collision)");
    let (mut explorer, _file) =
        opened("{players: [Ann, Bob], map: {wait: never, cells: {'~': [4, never]}, floor: \"a~A\\nb.B\"}}");
    explorer.shows("onto ~ it costs 4 for Ann and is not allowed for Bob), waiting is not allowed");
}

#[test]
fn a_strategy_is_not_read_as_a_word_of_the_sentence() {
    let (mut explorer, _file) = opened(
        "{players: [Ann, Sky], matrix: {opponent: nature, rows: [soup, salad, both], columns: [cold, hot],
        payoffs: [[9, 1], [2, 8], [6, 5]]}}",
    );
    explorer.press("G").shows("Ann should choose “both”. Its worst regret in the full table is 3");
}

#[test]
fn a_sweep_shows_which_move_causes_the_regret_that_it_found() {
    // In this game, Ann's move "walk" costs 5 whatever Bob does. Her alternative is to drive to Bob's gate. If Bob
    // opens the gate, that costs 1 + 1 = 2.
    let mut explorer = open("toll-road");
    explorer.press("d d n n n n n");
    explorer.shows("can reach 5 − 2 = 3, because “walk” at Home has worst case 5 and alternative 2");
}

#[test]
fn a_map_names_no_mark_that_it_does_not_draw_and_offers_no_question_twice() {
    let mut explorer = open("crossroads");
    explorer.press("]").shows("Rank 1 deletes").lacks("marked ✗").lacks("marked ?").press("w");
    let screen = explorer.screen();
    let questions: Vec<&str> = screen.lines().filter_map(|line| Some(line.split_once("Why is “")?.1)).collect();
    let distinct: std::collections::HashSet<_> = questions.iter().collect();
    assert!(questions.len() > 5 && distinct.len() == questions.len(), "{screen}");
}

#[test]
fn a_selected_question_can_be_read_to_its_end() {
    let name = "a player with a name so long that the question about her regret cannot fit in one row";
    let (mut explorer, _file) = opened(&format!(
        "{{players: [{name}, Bob], matrix: {{rows: [a, b], columns: [c, d], costs: [[1, 9], [8, 2]]}}}}"
    ));
    explorer.press("] w").shows("'s regret 7?");
}
