//! Following the help of an error message exactly gives the game that the user meant.

use crate::{answer, refusal};

const YAML: &str = "start: A\ntargets: [T]\nnodes:\n  A: 1\nedges:\n  - {from: A, to: T, cost: 4}\n";
const JSON: &str =
    r#"{"start": "A", "targets": ["T"], "nodes": {"A": 1}, "edges": [{"from": "A", "to": "T", "cost": 4}]}"#;
const DOT: &str = "digraph { A [owner=1, start=true]; T [target=both]; A -> T [cost=4] }";
const TABLE: &str = ",l,r\nu,(4; 4),(0; 0)\nd,(0; 0),(0; 0)";

/// Each case has four parts: the correct text, a mistake in its place, the correction that the help must suggest, and
/// the outcome after that correction.
fn follow(name: &str, good: &str, cases: &[[&str; 4]]) {
    for &[right, wrong, words, outcome] in cases {
        assert!(good.contains(right), "{right}");
        let message = refusal(good.replace(right, wrong), name);
        let mut helps = message.lines().filter(|line| line.trim_start().starts_with("help: "));
        assert!(helps.any(|help| help.contains(words)), "{wrong}:\n{message}");
        let corrected =
            regret::parse(good.replace(right, words), name).unwrap_or_else(|error| panic!("{wrong}:\n{error}"));
        assert_eq!(answer(&corrected).split(" => ").last(), Some(outcome), "{wrong}");
    }
}

#[test]
fn in_yaml() {
    follow(
        "g.yaml",
        YAML,
        &[
            ["4", "5/7", "[5, 7]", "5 7"],
            ["4", "5/7", r#"["5/7", "5/7"]"#, "5/7 5/7"],
            ["4", "2,5", "2.5", "5/2 5/2"],
            ["4", "2,5", "[2, 5]", "2 5"],
            ["4", "(6, 4)", "[6, 4]", "6 4"],
            ["4", "'(6, 4)'", "[6, 4]", "6 4"],
            ["4", "6 4", "[6, 4]", "6 4"],
            ["4", "6 +4", "[6, 4]", "6 4"],
            ["4", "[1,000]", "1000", "1000 1000"],
            ["4", "'6, 4'", "[6, 4]", "6 4"],
            ["4", "[1, 2, 3]", "[5, 7]", "5 7"],
            ["4", "{ann: 1}", "{1: 5, 2: 7}", "5 7"],
            ["4", ".inf", "2.5", "5/2 5/2"],
            ["cost", "cots", "cost", "4 4"],
            ["start", "strat", "start", "4 4"],
        ],
    );
}

#[test]
fn a_formula_that_yaml_cut_is_told_once_to_stand_in_quotes() {
    let message = refusal(YAML.replace('4', "min(2, 3)"), "g.yaml");
    assert_eq!(message.matches("put the whole formula in quotes").count(), 1, "{message}");
    assert_eq!(answer(&crate::read(&YAML.replace('4', "\"min(2, 3)\""))), "0 0 => 2 2");
}

#[test]
fn in_json() {
    follow(
        "g.json",
        JSON,
        &[
            ["4", r#""5/7""#, r#"["5/7", "5/7"]"#, "5/7 5/7"],
            ["4", r#""2,5""#, "2.5", "5/2 5/2"],
            ["4", r#""(6, 4)""#, "[6, 4]", "6 4"],
            ["4", r#""[6, 4]""#, "[6, 4]", "6 4"],
            ["4", r#"{"ann": 1}"#, "[5, 7]", "5 7"],
        ],
    );
}

#[test]
fn in_dot() {
    follow(
        "g.dot",
        DOT,
        &[
            ["4", r#""5/7""#, r#""[5, 7]""#, "5 7"],
            ["4", r#""5/7""#, r#""[5/7, 5/7]""#, "5/7 5/7"],
            ["4", r#""2,5""#, "2.5", "5/2 5/2"],
            ["4", r#""1 000""#, "1000", "1000 1000"],
            ["4", r#""1 2 3""#, r#""[5, 7]""#, "5 7"],
            ["cost=4", "cost=[5, 7]", r#"cost="[5, 7]""#, "5 7"],
            ["cost=4", "cost1=5, cost2=7", r#"cost="[5, 7]""#, "5 7"],
            ["owner=1", "player=0", "owner=2", "4 4"],
            ["owner", "onwer", "owner", "4 4"],
            ["start=true", "start=maybe", "start=true", "4 4"],
            ["start=true", "", "start=true", "4 4"],
            ["both", "all", "both", "4 4"],
            ["digraph", "graph", "digraph", "4 4"],
        ],
    );
}

#[test]
fn in_a_table_whatever_parts_its_cells() {
    for separator in [",", ";", "\t", " "] {
        follow("t.csv", &TABLE.replace(',', separator), &[["(4; 4)", "4", "(3; 1)", "3 1"]]);
    }
}
