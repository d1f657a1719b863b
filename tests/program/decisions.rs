//! What `solve` says of a decision against nature.

use serde_json::{Value, json};

use crate::run;

const STALL: &str = "matrix: {opponent: nature, rows: [Small, Medium, Large], columns: [Fair, Cloud, Rain],
    probabilities: [0.7, 0.2, 0.1], payoffs: [[8, 7, 6], [14, 9, 1], [20, 10, -9]]}";

/// Returns each criterion's name, choices and scores.
fn criteria(flags: &str, game: &str) -> Value {
    let report: Value = serde_json::from_str(&run(&format!("solve - --json{flags}"), game).out).unwrap();
    report["criteria"]
        .as_array()
        .unwrap()
        .iter()
        .map(|one| json!([one["name"], one["chosen"], one["scores"]]))
        .collect()
}

#[test]
fn each_criterion_chooses_by_its_definition() {
    let expected = json!([
        ["least-regret", ["Medium"], [12, 6, 15]],
        ["maximin", ["Small"], [6, 1, -9]],
        ["maximax", ["Large"], [8, 14, 20]],
        ["laplace", ["Medium"], [7, 8, 7]],
        ["hurwicz", ["Medium"], [7, "15/2", "11/2"]],
        ["expected-value", ["Large"], ["38/5", "117/10", "151/10"]],
    ]);
    assert_eq!(criteria("", STALL), expected);
    assert!(run("solve - --json", STALL).out.contains("[[12, 3, 0], [6, 1, 5], [0, 0, 15]]"));
    let text = run("solve -", STALL).out;
    assert!(text.contains("It chooses “Large”, whose expected payoff is 15.1"), "{text}");
    assert!(text.contains("It chooses “Medium”, whose average payoff is 8"), "{text}");
}

#[test]
fn with_costs_each_criterion_takes_the_lowest_score_and_ties_are_kept() {
    let expected = json!([
        ["least-regret", ["Medium"], [15, 10, 12]],
        ["maximin", ["Small"], [8, 14, 20]],
        ["maximax", ["Large"], [6, 1, -9]],
        ["laplace", ["Small", "Large"], [7, 8, 7]],
        ["hurwicz", ["Large"], [7, "15/2", "11/2"]],
    ]);
    assert_eq!(criteria("", &STALL.replace("probabilities: [0.7, 0.2, 0.1], payoffs", "costs")), expected);
}

#[test]
fn the_weight_of_hurwicz_runs_from_maximin_to_maximax() {
    assert_eq!(criteria(" --hurwicz 0", STALL)[4], json!(["hurwicz", ["Small"], [6, 1, -9]]));
    assert_eq!(criteria(" --hurwicz 1", STALL)[4], json!(["hurwicz", ["Large"], [8, 14, 20]]));
    assert!(run("solve - --hurwicz 0.9", STALL).out.contains("It chooses “Large”, whose score is 17.1"));
    let refused = run("solve - --hurwicz 1.5", STALL);
    assert!(refused.status == 2 && refused.err.contains("from 0 to 1"), "{}", refused.err);
    assert!(!run("solve matrix --json", "").out.contains("criteria"));
}
