//! `regret export --step`.

use crate::run;

/// Returns the number of the first step whose text holds these words.
fn step_saying(game: &str, words: &str) -> String {
    let list = run(&format!("export {game} --list-steps"), "").out;
    let line = list.lines().find(|line| line.contains(words)).unwrap_or_else(|| panic!("no `{words}` in\n{list}"));
    line.split_whitespace().next().unwrap().to_owned()
}

/// Returns the texts of a picture in order, with `!` before each one that stands in a thick violet box.
fn texts(arguments: &str) -> Vec<String> {
    let ran = run(&format!("export {arguments} --format svg"), "");
    let document = roxmltree::Document::parse(&ran.out).unwrap_or_else(|_| panic!("{}", ran.err));
    let text = |node: roxmltree::Node| {
        let is_lit = node
            .prev_sibling_element()
            .is_some_and(|frame| frame.has_tag_name("rect") && frame.attribute("stroke") == Some("rgb(95,0,215)"));
        format!("{}{}", if is_lit { "!" } else { "" }, node.text().unwrap_or_default())
    };
    document.descendants().filter(|node| node.has_tag_name("text")).map(text).collect()
}

#[track_caller]
fn assert_has(texts: &[String], run: &[&str]) {
    assert!(texts.windows(run.len()).any(|window| window == run), "no {run:?} in {texts:?}");
}

/// Ann's regrets at the Centipede's ends are 4, 1, 2, 1 and 0, so D has value 1 and joins when K is 1.
#[test]
fn a_product_is_drawn_as_far_as_it_is_known() {
    let step = step_saying("centipede", "[D,0,3] gets value 1");
    let picture = texts(&format!("centipede --step {step}"));
    for known in [["![D,0,3]", "✓ 1"], ["(S,6,5)★", "✓ 1"], ["(S,5,1)★", "4"], ["(S,3,1)★", "2"]] {
        assert_has(&picture, &known);
    }
    assert_eq!(picture.iter().filter(|text| text.starts_with('✓')).count(), 5);
    assert!(picture.join(" ").contains("so [D,0,3] gets value 1"));
    assert!(!texts(&format!("centipede --step {step} --no-text")).join(" ").contains("gets value"));

    let early = texts(&format!("centipede --no-text --step {}", step_saying("centipede", "we build a new graph")));
    assert_has(&early, &["!»(A,0,∞)"]);
    assert!(!early.iter().any(|text| text.contains("[B,") || text == "go"), "{early:?}");
}

#[test]
fn each_pane_can_be_drawn() {
    let step = step_saying("centipede", "Ann's best case at A");
    assert_has(&texts(&format!("centipede --step {step} --pane arena")), &["!»A", "1"]);
    // At A, her best case is 1, and stopping at once guarantees 5.
    assert_has(&texts(&format!("centipede --step {step}")), &["!(A)", "1", "5"]);
    let end = texts("centipede --step last --pane arena,timeline");
    assert_has(&end, &["× stop 5/7"]);
    assert_has(&end, &["D¹ · regrets: Ann 1, Bob 1", "3 moves deleted"]);
    // Ann's costs are 2, 3 in row A1 and 1, 4 in row B1.
    let regrets = texts(&format!("matrix --step {}", step_saying("matrix", "Ann's regret at rank 1 is")));
    assert_has(&regrets, &["A1", "!1", "0", "*1", "B1", "0", "1", "*1"]);
    let map = texts("junction --step last");
    assert!(map.join(" ").contains("Cy pays 6"), "{map:?}");
}

#[test]
fn every_step_of_every_kind_of_game_has_a_picture() {
    for game in ["waiting --engine paper", "toll-road --engine direct", "weakest-link", "robot-corridor"] {
        for line in run(&format!("export {game} --list-steps"), "").out.lines() {
            let step = line.split_whitespace().next().unwrap();
            assert!(texts(&format!("{game} --step {step}")).len() > 3, "{game} {step}");
        }
    }
}

#[test]
fn a_step_that_cannot_be_drawn_says_why() {
    for (arguments, status, words) in [
        ("centipede --step 9999 -f svg", 2, "the last step of this game is"),
        ("centipede --step first -f svg", 2, "--list-steps"),
        ("centipede --step 1 -o x.dot", 2, "svg or tikz"),
        ("centipede --step 1 --rank 1 -f svg", 2, "cannot be used with"),
        ("matrix --step 1 --pane product -f svg", 2, "choose matrix, regrets or timeline"),
        ("centipede --step 0 --pane product -f tikz", 1, "the Product pane is empty at this step"),
        ("centipede --step last --max-size 5 -f svg", 3, "--max-size"),
    ] {
        let ran = run(&format!("export {arguments}"), "");
        assert!(ran.status == status && ran.err.contains(words) && ran.out.is_empty(), "{arguments}: {}", ran.err);
    }
}

fn picture_of(game: &str, arguments: &str) -> String {
    let ran = run(&format!("export - {arguments} --format svg"), game);
    assert_eq!(ran.status, 0, "{}", ran.err);
    ran.out
}

#[test]
fn a_sign_in_a_strategys_name_is_not_explained_as_a_mark() {
    let game = "matrix: {rows: ['a*b', '✗c'], columns: [x], costs: [[[1, 0]], [[2, 0]]]}";
    assert!(!picture_of(game, "--step 0 --pane matrix --no-text").contains("marked"));
    assert!(picture_of(game, "--step last --pane matrix --no-text").contains("marked ✗"));
}

#[test]
fn a_colon_separates_a_label_that_ends_in_a_digit_from_its_costs() {
    let game = "{start: A, targets: [T], nodes: {A: 1}, edges: [{from: A, to: T, label: take 1, cost: [1, 2]},
        {from: A, to: T, label: pass, cost: [3, 4]}]}";
    let picture = picture_of(game, "--step 0 --pane arena");
    assert!(picture.contains(">take 1: 1/2<") && picture.contains(">pass 3/4<"), "{picture}");
}

/// The two costs differ only in digits that a sentence leaves out.
#[test]
fn long_numbers_that_look_alike_are_not_called_equal() {
    let long = "1".repeat(90);
    let game = format!("matrix: {{rows: [a, b], columns: [x], costs: [[[{long}0{long}, 0]], [[{long}7{long}, 0]]]}}");
    let steps = run("export - --list-steps --every-step", &game).out;
    assert!(steps.contains("with “b” but could have paid"), "{steps}");
}
