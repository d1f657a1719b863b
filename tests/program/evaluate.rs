//! `regret evaluate`, and the messages about strategy files.

use serde_json::{Value, json};

use crate::{Ran, run, run_in};

pub const LIFT: &str = include_str!("../support/lift.yaml");

/// Runs a command in a folder that holds the game as `game.yaml` and the strategy as `mine.yaml`.
pub fn run_with(game: &str, strategy: &str, arguments: &str) -> Ran {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("game.yaml"), game).unwrap();
    std::fs::write(folder.path().join("mine.yaml"), strategy).unwrap();
    run_in(folder.path(), &arguments.split_whitespace().collect::<Vec<_>>(), "")
}

fn report(ran: &Ran) -> Value {
    serde_json::from_str(&ran.out).unwrap_or_else(|_| panic!("{}", ran.err))
}

/// Returns each row's name, best case, worst case, regret and deleting rank.
fn rows(report: &Value) -> Vec<String> {
    let row = |row: &Value| ["name", "best", "worst", "regret", "deleted_at"].map(|key| row[key].to_string()).join(" ");
    report["strategies"].as_array().unwrap().iter().map(|one| row(one).replace('"', "")).collect()
}

#[test]
fn the_lift_has_the_table_of_the_design_and_the_play_of_the_regret() {
    let ran = run_with(LIFT, "player: Robot\nmoves: {S: alone, B: lift}", "evaluate game.yaml --strategy mine.yaml");
    let table = "\
Robot's strategy   best case   worst case   regret   deleted at
given                      4            9        7   rank 1
least regret               2            7        3   never
safest                     6            6        4   rank 1
hopeful                    2           10        6   rank 1
";
    assert!(ran.out.starts_with(table), "{}{}", ran.out, ran.err);
    assert!(
        ran.out.contains("the play S→B→C→T (using “close”). There Robot pays 9, but could have paid 2"),
        "{}",
        ran.out
    );
}

#[test]
fn a_move_may_be_named_by_its_label_its_node_or_its_index() {
    for moves in ["{S: B, B: C}", "{S: {index: 1}, B: {label: lift}}", "{S: {to: B}, B: lift}"] {
        let ran =
            run_with(LIFT, &format!("moves: {moves}"), "evaluate game.yaml --strategy mine.yaml --player 1 --json");
        let report = report(&ran);
        assert_eq!(rows(&report)[0], "given 4 9 7 1");
        let labels = |key: &str| {
            report["strategies"][0][key].as_array().unwrap().iter().map(|step| step["label"].clone()).collect::<Value>()
        };
        assert_eq!(
            (labels("play"), labels("better_play")),
            (json!(["alone", "lift", "close"]), json!(["ask", "help"]))
        );
    }
}

#[test]
fn without_a_strategy_there_is_no_given_row() {
    // Bob's worst case is 7 whatever he does, because Ann can stop at once.
    let report = report(&run("evaluate centipede --player Bob --json", ""));
    assert_eq!(rows(&report), ["least-regret 2 7 1 null", "safest 2 7 1 null", "hopeful 2 7 1 null"]);
    assert_eq!((&report["status"], &report["player"]), (&json!("stable"), &json!("Bob")));
    assert!(run("evaluate centipede --strategy safest", "").err.contains("the table always has the safest strategy"));
}

#[test]
fn a_later_rank_that_deletes_is_named_unless_it_was_not_checked() {
    let continuing = "{player: Bob, moves: {B: go, D: go}}";
    let text = run("evaluate centipede --strategy -", continuing).out;
    assert!(text.contains("rank 2\n") && text.contains("Rank 2 deletes it."), "{text}");
    let text = run("evaluate centipede --strategy - --ranks 1", continuing).out;
    assert!(text.contains("unknown\n") && text.contains("were not checked") && !text.contains("never\n"), "{text}");
}

#[test]
fn a_matrix_takes_a_choice() {
    // Claiming 100 gets 100 against 100 and 0 against 2. Against 100, claiming 99 would get 101; against 99, 98 would
    // get 100 in place of 97.
    let report = report(&run("evaluate travelers-dilemma --strategy - --json", "{player: 2, choice: 100}"));
    assert_eq!(rows(&report), ["given 100 0 3 2", "least-regret 99 0 3 null", "safest 4 2 97 1", "hopeful 101 0 3 2"]);
    let choices: Value = report["strategies"].as_array().unwrap().iter().map(|row| row["choice"].clone()).collect();
    assert_eq!(choices, json!(["100", "97", "2", "99"]));
    assert!(
        run("evaluate travelers-dilemma --csv", "")
            .out
            .starts_with("name,best,worst,regret,deleted_at,choice\nleast-regret,99,0,3,,97\n")
    );
}

#[test]
fn maps_rules_and_three_players_have_the_regret_that_solve_finds() {
    for (game, player) in [("crossroads", 2), ("junction", 3), ("centipede-100", 1)] {
        let least = &report(&run(&format!("solve {game} --json"), ""))["ranks"][0]["regret"][player - 1];
        let report = report(&run(&format!("evaluate {game} --player {player} --json"), ""));
        assert_eq!(&report["strategies"][0]["regret"], least, "{game}");
    }
}

#[test]
fn a_limit_after_rank_1_still_prints_the_table() {
    let game = run("generate corridor --nodes 600 --max-cost 1000", "").out;
    let ran = run("evaluate - --max-size 5000", &game);
    assert!(
        ran.status == 3 && ran.out.contains("“unknown” survive rank 1") && ran.err.contains("--max-size"),
        "{}{}",
        ran.out,
        ran.err
    );
}

#[test]
fn each_mistake_gets_one_message_with_its_place() {
    for (strategy, place, words) in [
        ("player: Robot\nmoves: {S: alone, BB: lift}", ":2:19:", "no node `BB`|did you mean `B`"),
        ("player: Robot\nmoves: {S: alone, B: fly}", ":2:22:", "no move `fly` at `B`|`walk` or `lift`"),
        ("player: Robot\nmoves:\n  S: ask", ":2:1:", "no move at `B`, which the play S→A→B reaches|`walk` or `lift`"),
        ("player: Robot", ":1:1:", "no move at `S`, where the game starts"),
        ("player: Robot\nmoves:\n  S:\n  B: walk", ":3:3:", "the move at `S` is missing"),
        ("player: Robot\nmoves: {S: ask, B: walk, A: help}", ":2:26:", "Human moves at `A`"),
        ("player: Robot\nmoves: {S: ask, B: walk, S: alone}", ":2:26:", "listed twice"),
        ("player: Robot\nmoves: {S: ask, B: walk, T: x}", ":2:29:", "no move leaves `T`"),
        ("player: Human\nmoves: {A: help, C: T}", ":2:21:", "could mean 2 different moves|`hold` or `close`"),
        ("player: Human\nmoves: {A: help, C: {index: 2}}", ":2:29:", "from 0 to 1"),
        ("player: Cy\nmoves: {}", ":1:9:", "no player `Cy`"),
        ("moves: {S: ask, B: walk}", ":1:1:", "`player` is missing"),
        ("player: Robot\nchoice: ask", ":2:9:", "the game is an arena"),
        ("player: Robot\nmoves: [ask, walk]", ":2:9:", "must be a map"),
        ("player: Robot\nmove: {S: ask}", ":2:1:", "did you mean `moves`"),
        ("player: Robot\nstates: [{node: B, move: walk, next: [1]}, {node: T}]", ":2:11:", "must be at the start"),
        ("player: Robot\nstates: [{node: S, move: ask, next: [0]}]", ":2:38:", "no state `0` at that node"),
        ("player: Robot\nstates: [{node: S, move: ask, next: [1]}, {node: A, next: [0]}]", ":2:44:", "it needs 2"),
        ("", "", "the file is empty"),
        ("```yaml\nplayer: Robot\n```", ":1:1:", "Markdown fence"),
        ("[S, ask]", ":1:2:", "must be a map"),
        (LIFT, "", "this is a game, not a strategy"),
    ] {
        let ran = run_with(LIFT, strategy, "evaluate game.yaml --strategy mine.yaml");
        assert!(ran.status == 1 && ran.err.starts_with(&format!("mine.yaml{place}")), "{strategy}\n{}", ran.err);
        assert!(words.split('|').all(|words| ran.err.contains(words)), "{strategy}\n{}", ran.err);
        assert_eq!(ran.err.matches("error:").count(), 1, "{strategy}\n{}", ran.err);
    }
    for (arguments, input, words) in [
        ("centipede --strategy - --player Bob", "{player: Ann, moves: {A: stop}}", "one of Bob was asked for"),
        ("centipede --strategy absent.yaml", "", "no such file"),
        ("matrix --strategy -", "{player: 1, choice: C1}", "no strategy `C1`"),
        ("matrix --strategy -", "{player: 1, moves: {A: B}}", "the game is a matrix"),
    ] {
        let ran = run(&format!("evaluate {arguments}"), input);
        assert!(ran.status == 1 && ran.err.contains(words), "{arguments}: {}", ran.err);
    }
}

#[test]
fn a_word_that_is_one_move_s_label_and_another_s_node_is_refused() {
    let game = "start: A\ntargets: [B, C]\nnodes: {A: 1}\nedges: [{from: A, to: B, cost: 1, label: C}, {from: A, to: C, cost: 2}]";
    let ran = run_with(game, "{player: 1, moves: {A: C}}", "evaluate game.yaml --strategy mine.yaml");
    assert!(ran.err.contains("could mean 2 different moves") && ran.err.contains("{index: 1}"), "{}", ran.err);
}

/// Returns the labels of an SVG picture's moves that are drawn thick, and then all its texts.
fn thick_labels(svg: &str) -> (Vec<String>, String) {
    let document = roxmltree::Document::parse(svg).unwrap_or_else(|_| panic!("{svg}"));
    let thick = document.descendants().filter(|node| node.attribute("stroke-width") == Some("3"));
    let mut labels: Vec<String> =
        thick.filter_map(|line| Some(line.next_sibling_element()?.text()?.to_owned())).collect();
    labels.sort();
    (labels, document.descendants().filter(roxmltree::Node::is_text).filter_map(|node| node.text()).collect())
}

#[test]
fn a_picture_marks_a_strategy_and_where_it_differs() {
    let picture = |flags: &str| {
        thick_labels(
            &run_with(LIFT, "{player: 1, moves: {S: alone, B: lift}}", &format!("export game.yaml -f svg {flags}")).out,
        )
    };
    assert_eq!(picture("--strategy least-regret").0, ["ask 1/0", "walk 4/0"]);
    assert_eq!(picture("--strategy safest").0, ["walk 4/0", "≠ alone 2/0"]);
    assert_eq!(picture("--strategy mine.yaml").0, ["≠ alone 2/0", "≠ lift 1/0"]);
    let (labels, texts) = picture("--strategy hopeful --hide-zero-costs --rank 1");
    assert_eq!(labels, ["ask 1", "× ≠ lift 1"]);
    assert!(
        texts.contains("cost for Robot.") && texts.contains("Robot's hopeful strategy") && !texts.contains("/0"),
        "{texts}"
    );
    assert!(picture("--hide-zero-costs").1.contains("close 6") && picture("").1.contains("close 6/0"));
}

#[test]
fn every_kind_of_picture_can_mark_a_strategy() {
    for (arguments, mark) in [
        ("centipede -f dot", "penwidth=3"),
        ("centipede -f tikz", "$\\neq$ stop"),
        ("centipede-100 --whole -f svg", "-thick)"),
        ("junction --player Cy -f svg", "every step that Cy's safest strategy can take"),
        // The lowest claim guarantees 2, and every other claim can get 0. Rank 1 leaves only the claims from 96 to 100.
        ("travelers-dilemma --rank 1 -f svg", ">[2]<"),
        ("travelers-dilemma --rank 2 -f svg", "safest strategy, 2, was deleted before this rank"),
        ("matrix --rank 1 -f svg", "In brackets: Ann's safest strategy"),
        ("matrix -f svg", "In brackets: the cells of Ann's safest strategy"),
    ] {
        let ran = run(&format!("export {arguments} --strategy safest"), "");
        assert!(ran.out.contains(mark), "{arguments}: {}{}", ran.out, ran.err);
    }
    for (arguments, words) in [
        ("centipede --product 1 -f svg --strategy safest", "cannot be used with"),
        ("centipede -f svg --strategy safe", "did you mean `safest`"),
        ("centipede -f efg --strategy safest", "only as YAML or JSON"),
        ("centipede -f yaml --hide-zero-costs", "only DOT, SVG and TikZ"),
    ] {
        let ran = run(&format!("export {arguments}"), "");
        assert!(ran.status != 0 && ran.err.contains(words), "{arguments}: {}", ran.err);
    }
}

#[test]
fn a_strategy_is_exported_as_its_file() {
    assert_eq!(
        run_with(LIFT, "", "export game.yaml --strategy safest -f yaml").out,
        "player: Robot\nmoves:\n  S: alone\n  B: walk\n"
    );
}
