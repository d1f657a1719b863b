//! Gambit's formats, on games written here and worked by hand.

use regret::{Game, Player};

use crate::{answer, arena, read, refusal};

const PROLOGUE: &str = r#"EFG 2 R "A \"quoted\" title" { "Ann" "" } "A comment""#;

#[test]
fn a_tree_becomes_an_arena_in_its_own_payoffs() {
    // The inner outcome adds 1 for Ann. Out pays (0, 0); in pays (3/2, 1/3) or (-2, -1).
    let game = read(&format!(
        r#"{PROLOGUE} p "x" 1 1 "" {{ "out" "in" }} 0  t "x" 0
           p "" 2 1 "" {{ "a" "a" }} 7 "toll" {{ 1 0 }}  t "" 1 "" {{ .5, 1/3 }}  t "" 2 "" {{ -3e0 -1 }}"#
    ));
    assert_eq!(
        (game.name(), game.player_name(Player::Two), arena(&game).nodes().len()),
        ("A \"quoted\" title", "Player 2", 5)
    );
    assert_eq!(answer(&game), "3/2 0, 0 0 => 0 0");
}

#[test]
fn chance_and_hidden_moves_become_the_reduced_strategic_form() {
    // Bob does not see the coin. Left is worth (1·4 + 3·0)/4 = 1 to him, and right (1·0 + 3·2)/4 = 3/2.
    let game = read(&format!(
        r#"{PROLOGUE} c "" 1 "" {{ "h" 0.25 "t" 3/4 }} 0
           p "" 2 1 "" {{ "left" "right" }} 0  t "" 1 "" {{ 0, 4 }}  t "" 2 "" {{ 8, 0 }}
           p "" 2 1 0  t "" 2  t "" 3 "" {{ 0, 2 }}"#
    ));
    let Game::Matrix(matrix) = &game else { panic!("chance makes a matrix") };
    assert_eq!(matrix.strategies(Player::Two), ["left", "right"]);
    assert_eq!(answer(&game), "0 0 => 2 3/2");
}

#[test]
fn a_player_may_forget_her_own_move() {
    // The absent-minded driver cannot tell the exits apart, so the second, worth 4, is out of reach.
    let game = read(&format!(
        r#"{PROLOGUE} p "" 1 1 "" {{ "exit" "on" }} 0  t "" 1 "" {{ 0 0 }}  p "" 1 1 0  t "" 2 "" {{ 4 0 }}  t "" 3 "" {{ 1 0 }}"#
    ));
    assert_eq!(answer(&game), "0 0 => 1 0");
}

#[test]
fn payoffs_too_large_for_an_arena_are_still_solved() {
    let game = read(&format!(r#"{PROLOGUE} p "" 1 1 "" {{ "a" "b" }} 0  t "" 1 "" {{ 1e30 1 }}  t "" 0"#));
    assert_eq!(answer(&game), format!("0 0 => 1{} 1", "0".repeat(30)));
}

#[test]
fn both_forms_of_a_strategic_game_list_the_first_player_fastest() {
    let payoffs = r#"NFG 1 D "" { "a" "b" } { 2 3 }  0 0  1 0  0 0  1 5  0 0  1 0"#;
    let outcomes = r#"NFG 1 R "" { "a" "b" } { { "" "" } { "x" "x" "y" } } "" { { "" 1, 0 } { "" 1 5 } }  0 1 0 2 0 1"#;
    for text in [payoffs, outcomes] {
        assert_eq!(answer(&read(text)), "0 0 => 1 5");
    }
}

#[test]
fn a_vast_strategic_form_is_refused_with_its_size() {
    let deals =
        (1..=40).map(|set| format!(r#"p "" 1 {set} "" {{ "a" "b" }} 0 t "" 0 t "" 0 "#)).collect::<Vec<_>>().concat();
    let message = refusal(format!(r#"{PROLOGUE} c "" 1 "" {{ {} }} 0 {deals}"#, r#""" 1/40 "#.repeat(40)), "poker.efg");
    assert!(message.contains("1,099,511,627,776 × 1 cells"), "{message}");
    assert!(refusal(r#"NFG 1 R "" { "a" "b" } { 99999999 99999999 }"#, "vast.nfg").contains("99,999,999 × 99,999,999"));
}

/// Gambit 16.7 refuses each of these as it stands.
#[test]
fn exported_labels_are_ones_that_gambit_takes() {
    let game = read(r#"matrix: {rows: [2, 3], columns: ["é  \\"], payoffs: [[0], [0]]}"#);
    let text = regret::write(&game, regret::Format::Nfg).unwrap();
    assert!(text.contains(r#"{ "2." "3." }"#) && text.contains(r#"{ "<U+00E9> <U+0020><U+005C>" }"#), "{text}");
}
