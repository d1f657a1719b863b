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
    assert!(text.contains("Their payoffs are 1, 9 and 14."), "{text}");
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

#[test]
fn the_flags_choose_between_two_readings() {
    let choices = |flags: &str, table: &str| {
        let ran = run(&format!("export - -f json --opponent nature {flags}"), table);
        serde_json::from_str::<Value>(&ran.out).map_or(json!(ran.err), |game| game["matrix"]["rows"].clone())
    };
    for (table, flags, expected) in [
        ("rye,4,9\noats,7,6", "--header no", json!(["rye", "oats"])),
        ("rye,4,9\noats,7,6", "--header yes", json!(["oats"])),
        ("State,hut,van\nrain,4,9\nsun,7,6", "--transpose", json!(["hut", "van"])),
        ("State,hut,van\nrain,4,9\nsun,7,6", "--transpose=no", json!(["rain", "sun"])),
        ("Red,Tan,Blue\n10,4,9\n20,7,6", "--row-names yes", json!(["10", "20"])),
        (",a,b\nu,1,2\nd,3,4\nTotal,4,6", "--summaries no", json!(["u", "d", "Total"])),
    ] {
        assert_eq!(choices(flags, table), expected, "{flags}");
    }
    assert_eq!(run("solve --transpose centipede", "").status, 1);
}

#[test]
fn a_table_says_how_it_was_read_and_keeps_its_probabilities() {
    let table = "Stall,Fair,Cloud,Rain\nSmall,8,7,6\nMedium,14,9,1\nLarge,20,10,(9)\nProbability,70%,20%,10%";
    let text = run("solve - --opponent nature", table).out;
    for part in [
        "3 choices in rows, 3 states in columns",
        "read as payoffs",
        "`Probability` is used as weights",
        "(9) means -9",
    ] {
        assert!(text.contains(part), "{text}");
    }
    assert_eq!(criteria(" --opponent nature", table), criteria("", STALL));
    assert_eq!(criteria("", &run("export - -f yaml --opponent nature", table).out), criteria("", STALL));
}

#[test]
fn a_cell_that_cannot_be_used_is_reported_with_its_row_and_column() {
    for (cell, cause) in [
        ("", "the cell in row `van` and column `May` is empty"),
        ("n/a", "the cell in row `van` and column `May` is marked as empty, with `n/a`"),
        ("7 kg", "`7 kg` is not a number; it is the cell in row `van` and column `May`"),
        ("7%", "are not in the same unit"),
    ] {
        // The mistake is the same whether or not the opponent is named, and whichever way the table is turned.
        for flags in ["", " --opponent nature", " --opponent zero-sum --transpose"] {
            let ran = run(&format!("solve -{flags}"), &format!("Trip,May,June\nhut,4,9\nvan,{cell},6"));
            assert!(ran.status == 1 && ran.err.contains(cause) && ran.err.contains(":3:"), "{flags}: {}", ran.err);
        }
    }
    assert!(run("solve - --opponent nature", ",l,r\nu,(1,2),(3,4)\nd,(5,6),(7,8)").err.contains("is a pair"));
    assert!(run("solve -", ",l,r\nu,1 1/2,2 1/4\nd,3 1/2,1 3/4").err.contains("a pair, or a mixed fraction"));
}
