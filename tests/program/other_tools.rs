//! What the program says of other tools' files.

use crate::run;

#[test]
fn whatever_looks_like_a_cost_or_an_owner_in_dot_gets_a_warning() {
    let warnings = |body: &str| {
        let ran = run("solve -", &format!("digraph {{ A [owner=1, start=true]; T [target=both]; {body} }}"));
        assert_eq!(ran.status, 0, "{}", ran.err);
        ran.err
    };
    for (body, cause) in [
        ("A -> T [cost=1]; A -> T [weight=2]", "so it is free"),
        ("T [weight=2]; A -> T", "a node's `weight`"),
        ("A [cost=2]; A -> T", "only a target"),
        ("A [player=2]; A -> T", "`player` is not used"),
        ("A [turn=2]; A -> T", "`turn` looks like an owner"),
        ("A -> T [cost_p1=2]", "`cost_p1` looks like a cost"),
        ("A -> T [edgeRewards=2]", "`edgeRewards` looks like a cost"),
        ("A -> T [time=2]", "`time` looks like a cost"),
        ("A -> T [label=\"safe (3,3)\"]", "this label looks like a cost"),
        ("A -> T [player1=2]", "only name the players"),
        ("cost=2; A -> T", "edge [cost=4]"),
        ("subgraph { owner=2; A } A -> T", "node [owner=2]"),
        ("target=A; A -> T", "graph's own `target`"),
        ("A -> T [xlabel=\"(3, 4)\"]", "this label looks like a cost"),
        ("A -> T [label=<<b>cost = 3</b>>]", "this label looks like a cost"),
        ("T [label=\"3, 4\"]; A -> T", "every move is free"),
        ("A -> T [dir=both]", "`dir`"),
        ("\"A \" -> T", "only by spaces"),
    ] {
        assert!(warnings(body).contains(cause), "{body}: {}", warnings(body));
    }
    assert_eq!(warnings("rankdir=LR; A -> T [penwidth=2, labeldistance=2, minlen=2, dir=none, label=a1]"), "");
}

#[cfg(unix)]
#[test]
fn output_goes_to_a_pipe_or_a_device() {
    let ran = run("export centipede --format yaml -o /dev/stdout", "");
    assert_eq!((ran.status, ran.out), (0, run("export centipede --format yaml", "").out));
    assert_eq!(run("explain centipede -o /dev/null", "").status, 0);
}

#[test]
fn a_table_says_how_it_was_read_and_can_be_read_as_costs() {
    let table = "\tC\tD\nC\t3,3\t0,5\nD\t5,0\t1,1\nSource: mine";
    let ran = run("solve -", table);
    assert!(ran.out.contains("read as payoffs") && ran.out.contains("3,3 was read as a pair"), "{}", ran.out);
    assert!(ran.err.contains("4:1: warning: this stands below the table"), "{}", ran.err);
    assert!(run("solve - --json", table).out.contains("\"outcomes\": [[1, 1]]"));
    assert!(run("solve - --json --costs", table).out.contains("\"outcomes\": [[3, 3]]"));
    assert!(run("export - --format nfg", table).err.contains("read as payoffs"));
    assert!(run("solve -", "1,2 3,4\n5,6 7,8").out.contains("strategies are numbered"));
    assert_eq!(run("solve centipede --costs", "").status, 1);
}

#[test]
fn rounding_is_told_in_a_warning_and_in_the_json() {
    let game = "{start: A, targets: [T], nodes: {A: 1}, edges: [{from: A, to: T, cost: [0.30000000000000004, 3000]}]}";
    let ran = run("solve - --json", game);
    for text in [ran.out, ran.err] {
        assert!(text.contains("0.30000000000000004") && text.contains("rounded to 16 decimal places"), "{text}");
    }
}

#[test]
fn namesakes_are_told_apart_and_a_title_has_no_line_break() {
    let game = "{name: \"two\\nlines\", players: [P, P], start: A, targets: [T, U], nodes: {A: 1},
        edges: [{from: A, to: T, label: go, cost: 1}, {from: A, to: U, label: go, cost: 2}]}";
    let handout = run("explain -", game).out;
    assert!(["two lines", "P (1)", "P (2)", "A→T", "A→U"].iter().all(|words| handout.contains(words)), "{handout}");
    assert!(!handout.contains("A go"), "{handout}");
}
