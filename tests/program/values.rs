//! `regret values` as text, JSON and CSV.

use serde_json::{Value, json};

use crate::run;

fn values(arguments: &str, input: &str) -> Value {
    serde_json::from_str(&run(&format!("values --json {arguments}"), input).out).unwrap()
}

#[test]
fn json_has_the_promised_lists_and_fields() {
    assert_eq!(values("centipede --player Bob", "")["nodes"][0], json!({"node": "A", "best": 2, "worst": 7}));
    assert_eq!(
        values("centipede --product", "")["nodes"][0],
        json!({"node": "A", "paid": 0, "alternative": "inf", "minmax": 1})
    );
    assert_eq!(values("centipede --product --rank 2", "")["nodes"][0]["minmax"], 0);
    let table = values("- --opponent nature", "choice,dry,wet\nhat,4,0\ncoat,1,2.5\n");
    assert_eq!(table["strategies"][0], json!({"strategy": "hat", "best": 4, "worst": 0, "regret": "5/2"}));
}

#[test]
fn payoffs_are_given_as_payoffs_and_nothing_is_received_before_the_end() {
    let game = "start: A\ntargets: [T]\nnodes: {A: 1, B: 2}\nedges: [{from: A, to: T, payoff: 3}, {from: A, to: B}, \
                {from: B, to: T, payoff: 9}, {from: B, to: T, payoff: -1}]";
    assert_eq!(run("values - --csv", game).out, "node,best,worst\nA,9,3\nB,9,-1\nT,0,0\n");
    assert_eq!(
        run("values - --csv --product", game).out,
        "node,paid,alternative,minmax\nA,0,-inf,4\nT,3,9,6\nB,0,3,4\nT,9,3,0\nT,-1,3,4\n"
    );
}

#[test]
fn csv_keeps_names_as_text_and_repeats_fractions_as_decimals() {
    let game = "start: '=1'\ntargets: ['a,b']\nnodes: {'=1': 1}\nedges: [{from: '=1', to: 'a,b', cost: [1/3, 1]}]";
    let third = 1.0 / 3.0;
    assert_eq!(
        run("values - --csv", game).out,
        format!("node,best,worst,best as a decimal,worst as a decimal\n'=1,1/3,1/3,{third},{third}\n\"a,b\",0,0,0,0\n")
    );
}

#[test]
fn a_product_that_is_cut_says_so() {
    let game = "start: A\ntargets: [T]\nnodes: {A: 1}\nedges: [{from: A, to: A, cost: 1}, {from: A, to: T, cost: 1}]";
    assert_eq!(values("- --product", game)["complete"], false);
    assert!(run("values - --product", game).err.contains("continues beyond"));
    assert_eq!(values("centipede --product", "")["complete"], true);
}

#[test]
fn a_wrong_request_is_explained() {
    for (arguments, status, words) in [
        ("matrix --product", 2, "has no product"),
        ("centipede --player Cy", 2, "there is no player `Cy`"),
        ("centipede-100 --product --max-size 10 --rank 2", 3, "--max-size"),
    ] {
        let ran = run(&format!("values {arguments}"), "");
        assert!(ran.status == status && ran.err.contains(words), "{arguments}: {}", ran.err);
    }
}

#[test]
fn only_a_csv_file_with_other_than_ascii_has_a_byte_order_mark() {
    let folder = tempfile::tempdir().unwrap();
    let game = "players: [Zoë, Bob]\nparameters: {k: 1}\nmatrix: {rows: [été, b], columns: [c], costs: {1: k, 2: k}}\n";
    for (command, mark) in [("values -", "\u{feff}"), ("vary - k=1..2", "\u{feff}"), ("values centipede", "")] {
        let input = if mark.is_empty() { "" } else { game };
        let printed = run(&format!("{command} --csv"), input).out;
        assert!(printed.contains(',') && !printed.starts_with('\u{feff}'), "{command}: {printed}");
        let arguments = format!("{command} --force -o out.csv");
        crate::run_in(folder.path(), &arguments.split(' ').collect::<Vec<_>>(), input);
        assert_eq!(std::fs::read_to_string(folder.path().join("out.csv")).unwrap(), format!("{mark}{printed}"));
    }
}
