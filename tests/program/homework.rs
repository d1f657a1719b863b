//! `regret practice --game`, on paper.

use std::fs;

use itertools::Itertools;

use crate::{run, run_in};

/// Ann stays for 6, or goes and then pays 2 or `risk`. So going has the worst regret `risk` − 6, and staying has 4.
/// With a `risk` of 6 or less she has no regret, and with 10 the moves tie.
const TRIP: &str = "{name: Trip, description: 'A bad trip costs {risk}.', players: [Ann, Bob], parameters: {risk: 8, other: 1},
    start: A, targets: [T], nodes: {A: 1, B: 2}, edges: [{from: A, to: T, label: stay, cost: [6, 0]}, {from: A, to: B, label: go},
    {from: B, to: T, label: good, cost: [2, 0]}, {from: B, to: T, label: bad, cost: [risk, 0]}]}";

/// Returns each key's value of `risk`, with the rest of that key.
fn keys(text: &str) -> Vec<(u32, &str)> {
    let keys = text.split("# Key to").skip(1).map(|key| key.split_once("In this exercise, risk = ").unwrap().1);
    keys.map(|key| (key.split('.').next().unwrap().parse().unwrap(), key)).collect()
}

#[test]
fn each_student_gets_her_own_numbers_and_no_trivial_ones() {
    let ran = run("practice --game - --draw risk=1..12 --worksheet --exam --students 7 --seed 3", TRIP);
    let keys = keys(&ran.out);
    assert_eq!(keys[..5].iter().map(|key| key.0).sorted().collect_vec(), [7, 8, 9, 11, 12]);
    assert!(keys.len() == 7 && ran.err.contains("only 5 useful exercises"), "{}", ran.err);
    let sheets = ran.out.split("# Iterated regret").skip(1);
    for ((risk, key), sheet) in keys.into_iter().zip(sheets) {
        assert!(sheet.contains(&format!("A bad trip costs {risk}.")) && sheet.contains(&format!("bad {risk}/0")));
        assert!(key.contains(&format!("1. **Answer: {}.**", (risk - 6).min(4))), "{key}");
        assert!(key.contains(&format!("2. **Answer: Ann's “{}”", if risk < 10 { "stay" } else { "go" })), "{key}");
    }
}

#[test]
fn the_key_names_a_command_that_makes_the_same_sheets_again() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("trip.yaml"), TRIP).unwrap();
    let write = |words: &str| run_in(folder.path(), &words.split_whitespace().collect_vec(), "");
    let read = |name: &str| fs::read_to_string(folder.path().join(name)).unwrap();
    write("practice --game trip.yaml --set other=1/2 --draw risk=7..99 --worksheet --students 3 -o a.html --key a.txt");
    let key = read("a.txt");
    let command = key.lines().find_map(|line| line.strip_prefix("Made by: regret ")).unwrap().replace(['\'', '\\'], "");
    assert_eq!(write(&format!("{command} -o b.html --key b.txt")).err, "");
    assert_eq!((read("b.html"), read("b.txt")), (read("a.html"), key));
    assert!(read("a.html").matches("<svg").count() == 3 && !read("a.html").contains("Answer"));
}

#[test]
fn every_kind_of_game_gets_its_picture_and_a_key_for_each_question() {
    for (game, picture, question) in [
        ("centipede", "stop 5/7", "What is Bob's regret at rank 1?"),
        ("matrix", "| B1 | 1/2 | 4/3 |", "Which of Bob's strategies are deleted"),
        ("crossroads", " 2  a  .  .  .  A", "What is Ann's regret at rank 1?"),
        ("junction", " 1  B  a  .  c  A", "What is Cy's regret at rank 1?"),
        ("weakest-link", "|---|", "What is Player 3's regret at rank 1?"),
        ("bertrand", "| 20 |", "strategies survive rank 1?"),
        ("centipede-100", "| R100 |", "What is Ann's regret at rank 1?"),
    ] {
        for form in ["", "--exam"] {
            let ran = run(&format!("practice --game {game} --worksheet {form}"), "");
            let (sheet, key) = ran.out.split_once("# Key").unwrap_or_else(|| panic!("{game}: {}", ran.err));
            let numbered = |part: &str| {
                part.lines()
                    .filter(|line| line.split_once(". ").is_some_and(|(number, _)| number.parse::<u8>().is_ok()))
                    .count()
            };
            assert!(numbered(sheet) >= 2 && numbered(sheet) == numbered(key), "{game} {form}");
            assert!(sheet.contains(picture) && (sheet.contains(question) || form == "--exam"), "{sheet}");
            assert!(!sheet.contains("Only some are listed") && ran.err.is_empty(), "{game}: {}", ran.err);
        }
    }
}

/// Each of the claims from 96 to 100 has the worst regret 3, as Halpern and Pass show.
#[test]
fn a_game_too_large_for_paper_is_asked_about_its_survivors() {
    let ran = run("practice --game travelers-dilemma --worksheet --exam", "");
    assert!(
        ran.out.contains("**Answer: 96, 97, 98, 99 and 100.**") && ran.err.contains("too large for paper"),
        "{}",
        ran.out
    );
}

#[test]
fn a_sheet_gives_the_rules_that_its_key_needs() {
    let game = "{players: [Ann, Bob], start: A, targets: {1: [X], 2: [Y]}, nodes: {A: 1, X: 2, Y: 1, Pit: 1}, edges: [
        {from: A, to: X, cost: [4, 1]}, {from: A, to: Pit}, {from: X, to: Y, cost: [9, 2]}, {from: Y, to: X, cost: [2, 9]}]}";
    let text = run("practice --game - --worksheet --exam", game).out;
    for words in ["later moves no longer count", "never reaches a target pays ∞", "The play A→X→Y survives"] {
        assert!(text.contains(words), "no `{words}` in\n{text}");
    }
    assert!(
        run("practice --game weakest-link --worksheet", "").out.contains("a column has the choices of Player 2 and")
    );
    assert!(run("practice --game crossroads --worksheet", "").out.contains("leaves the map"));
}

#[test]
fn a_key_shows_the_calculation_that_was_asked_for() {
    let key = run("practice --game matrix --worksheet --exam", "").out;
    assert!(key.contains("The worst regret is 0 for “A2” and 3 for “B2”."), "{key}");
    // Against a claim of 2, every higher claim gets 0 in place of 2. The question is about the last of them.
    let key = run("practice --game travelers-dilemma --worksheet", "").out;
    let first_answer = key.lines().find(|line| line.starts_with("1. **Answer")).unwrap();
    assert!(first_answer.contains("100") && !first_answer.contains("more"), "{first_answer}");
}

/// Ann never goes, so Bob's worse move is deleted at a node that no surviving play reaches.
#[test]
fn notes_and_keys_agree_about_a_deletion_that_is_never_reached() {
    let game = TRIP.replace("[risk, 0]", "[20, 3]");
    assert!(run("practice --game - --worksheet --exam", &game).out.contains("a student may leave it out"));
    assert!(run("explain -", &game).out.contains("also mark Bob's “bad” with ✗. That move is not counted here"));
    assert!(!run("explain centipede", "").out.contains("not counted here"));
}

#[test]
fn a_request_that_gives_no_exercise_says_why() {
    for (arguments, status, words) in [
        ("--game - --draw rsk=1..5", 1, "did you mean `risk`?"),
        ("--game - --draw risk=1..5", 1, "no useful exercise"),
        ("--game - --draw risk=-5..-1", 1, "not allowed at all"),
        ("--game - --draw risk=7..9 --draw risk=1..2", 1, "two ranges"),
        ("--game centipede --draw risk=7..9 --set risk=8", 2, "both set and drawn"),
        ("--game centipede --draw risk", 2, "write a name and a range"),
        ("--draw risk=1..5", 2, "--game"),
        ("--game centipede --level tree", 2, "cannot be used with"),
        ("--game centipede -o sheet.pdf", 2, "pdflatex"),
    ] {
        let ran = run(&format!("practice --worksheet {arguments}"), if arguments.contains(" - ") { TRIP } else { "" });
        assert!(ran.status == status && ran.err.contains(words), "{arguments}: {}", ran.err);
    }
    let no_choice = run("practice --worksheet --game -", "matrix: {rows: [a], columns: [b], costs: [[[1, 2]]]}");
    assert!(no_choice.status == 1 && no_choice.err.contains("nothing to ask"), "{}", no_choice.err);
}
