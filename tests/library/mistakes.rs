//! A mistake is shown on its line, with its cause and its help.

use crate::refusal;

const GOOD: &str = "start: Home
targets: [Town]
nodes:
  Home: 1
  Gate: 2
edges:
  - {from: Home, to: Gate, cost: [1, 2]}
  - {from: Gate, to: Town, cost: 4}
";

#[test]
fn a_message_has_the_file_the_line_a_caret_and_its_help() {
    let expected = "road.yaml:8:22: error: unknown node `Twon`
  8 |   - {from: Gate, to: Twon, cost: 4}
    |                      ^^^^
  help: did you mean `Town`? If it is a new node, declare it";
    assert_eq!(refusal(GOOD.replace("to: Town", "to: Twon"), "road.yaml"), expected);
}

#[test]
fn each_kind_of_mistake_names_its_place_and_cause() {
    let cases = [
        ("Gate: 2", "Gate: 2\n  Home: 2", "6:3", "the node `Home` is repeated"),
        ("cost: 4", "cots: 4", "8:28", "did you mean `cost`?"),
        ("cost: 4", "cost: 4, Cost: 5", "8:37", "the key `Cost` is repeated"),
        ("cost: 4", "cost: -4", "8:34", "the cost -4 is negative"),
        ("cost: 4", "cost: 99999999999999999999", "8:34", "overflow"),
        ("cost: 4", "cost: 1000000000000000000", "8:34", "overflow"),
        ("cost: 4", "cost: 5/7", "8:34", "write [5, 7] for the pair, or [\"5/7\", \"5/7\"] for the fraction"),
        ("cost: 4", "cost: 2,5", "8:36", "decimal comma"),
        ("cost: 4", "cost: '2,5'", "8:35", "decimal comma"),
        ("cost: 4", "cost: .inf", "8:34", "not a number"),
        ("cost: 4", "cost: [1, 2, 3]", "8:35", "two numbers, but this has 3"),
        ("cost: 4", "payoff: 4", "8:36", "both costs and payoffs"),
        ("cost: 4", "cost: !euro 4", "8:34", "tag"),
        ("  Gate: 2", "\tGate: 2", "5:1", "a tab"),
        ("Gate: 2", "Gate: 3", "5:9", "there is no player"),
        ("Gate: 2", "Gate:", "5:3", "has moves but no owner"),
        ("start: Home\n", "", "1:1", "`start` is missing"),
        ("start: Home", "version: 2\nstart: Home", "1:10", "version 1"),
        ("start: Home", "start: Home\nplayers: []", "2:1", "1 to 8 players, not 0"),
        ("cost: [1, 2]", "cost:[1, 2]", "7:32", "no space after it"),
        ("Home: 1", "1: [Home]", "4:3", "lists the nodes by owner"),
        ("[Town]", "[[Town], [Gate]]", "2:12", "{1: [S], 2: [T]}"),
        ("[Town]", "[Town", "3:6", "not valid YAML"),
        ("cost: 4}\n", "cost: 4}\n---\nstart: A\n", "9:1", "more than one"),
    ];
    for (old, new, place, words) in cases {
        let message = refusal(GOOD.replace(old, new), "road.yaml");
        assert!(
            message.starts_with(&format!("road.yaml:{place}: error")) && message.contains(words),
            "{new}:\n{message}"
        );
    }
}

#[test]
fn one_reading_lists_every_mistake() {
    let message = refusal(
        GOOD.replace("to: Town", "to: Twon").replace("[1, 2]", "[1, -2]").replace("start:", "strat:"),
        "road.yaml",
    );
    assert_eq!(
        message.lines().filter(|line| line.contains(": error: ")).map(|line| &line[..11]).collect::<Vec<_>>(),
        ["road.yaml:1", "road.yaml:7", "road.yaml:8"]
    );
}

#[test]
fn other_formats_place_their_mistakes_too() {
    let cases = [
        (
            "m.yaml",
            "matrix:\n  rows: [a, b]\n  columns: [c, d]\n  costs:\n    - [1, 2]\n    - [[1, 2]]\n",
            "6:9",
            "wrong shape",
        ),
        (
            "g.json",
            "{\"start\": \"A\", \"targets\": [\"A\"], \"nodes\": {},\n \"edges\": [{\"from\": \"A\", \"to\": 7}]}",
            "2:32",
            "unknown node `7`",
        ),
        ("m.yaml", "matrix: {rows: [a], columns: [c], payoffs: [[3 -1]]}", "1:46", "write [3, -1]"),
        ("m.yaml", "matrix: {rows: [a], columns: [c], payoffs: {1: [[3]], 2: [[1]]}}", "1:50", "one table"),
        ("g.json", "{\"start\": \"A\",\n}", "2:1", "not valid JSON"),
        (
            "g.dot",
            "digraph {\n A [owner=1, start=true]; Town [target=both]\n A -> Twon\n}",
            "3:7",
            "did you mean `Town`?",
        ),
        ("g.dot", "digraph {\n A [onwer=1]\n}", "2:5", "did you mean `owner`?"),
        ("g.dot", "digraph {\n A -> ;\n}", "2:7", "not valid DOT"),
        ("g.dot", "digraph {\n A [owner=1, start=true]\n A -> A [cost=\"5,7\"]\n}", "3:15", "decimal comma"),
        ("g.dot", "graph { A -- B }", "1:1", "undirected"),
        ("g.nfg", "NFG 1 R \"\" { } { } ", "1:12", "0 players"),
        ("g.nfg", "NFG 1 R \"\" { \"a\" \"b\" } { 1 1 }\n1,5 2,5", "2:5", "decimal comma"),
        ("g.efg", "EFG 2 R \"\" { \"a\" \"b\" }\np \"\" 1 1 \"\" { \"l\" \"r\" } 0\nt \"\" 0", "3:7", "the file ends"),
        ("g.efg", "EFG 2 R \"\" { \"a\" \"b\" }\nc \"\" 1 \"\" { \"l\" 1/2 \"r\" 1/3 } 0", "2:11", "add up to 5/6"),
        ("g.efg", "EFG 2 R \"\" { \"a\" \"b\" }\nt \"\" 4", "2:6", "no payoffs"),
    ];
    for (name, text, place, words) in cases {
        let message = refusal(text, name);
        assert!(message.contains(&format!("{name}:{place}: error")) && message.contains(words), "{text}:\n{message}");
    }
}

#[test]
fn an_unclosed_bracket_is_reported_without_the_terms_of_the_yaml_specification() {
    let message = refusal(GOOD.replace("cost: 4}", "cost: 4"), "road.yaml");
    assert!(message.contains("after the `{` at line 8") && !message.contains("flow mapping"), "{message}");
}

#[test]
fn the_help_never_suggests_what_would_be_wrong_too() {
    let message = refusal(GOOD.replace("edges:", "moves:"), "road.yaml");
    assert!(message.contains("did you mean `edges`?") && !message.contains("`nodes`?"), "{message}");
    let twins = "{players: [Ann, Ann], start: A, targets: [T], nodes: {A: Ann}, edges: [{from: A, to: T}]}";
    let message = refusal(twins, "road.yaml");
    assert!(message.contains("different names") && !message.contains("or `Ann`"), "{message}");
}
