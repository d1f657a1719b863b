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
    assert_eq!(warnings("rankdir=LR; A -> T [penwidth=2, minlen=2, dir=none, label=go]"), "");
}
