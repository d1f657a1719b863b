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
        ("A -> T [cost=1]; A -> T [weight=2]", "so this edge costs nothing"),
        ("T [weight=2]; A -> T", "a node's `weight`"),
        ("A [cost=2]; A -> T", "only if it is a target"),
        ("A [player=2]; A -> T", "`player` is not used"),
        ("A [turn=2]; A -> T", "`turn` looks like an owner"),
        ("A -> T [cost_p1=2]", "`cost_p1` looks like a cost"),
        ("A -> T [edgeRewards=2]", "`edgeRewards` looks like a cost"),
        ("A -> T [time=2]", "`time` looks like a cost"),
        ("A -> T [label=\"safe (3,3)\"]", "this label looks like a cost"),
        ("A -> T [player1=2]", "that name the players"),
        ("cost=2; A -> T", "edge [cost=4]"),
        ("subgraph { owner=2; A } A -> T", "node [owner=2]"),
        ("target=A; A -> T", "graph's own `target`"),
        ("A -> T [xlabel=\"(3, 4)\"]", "this label looks like a cost"),
        ("A -> T [label=<<b>cost = 3</b>>]", "this label looks like a cost"),
        ("T [label=\"3, 4\"]; A -> T", "every move costs nothing"),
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
    assert!(ran.err.contains("4:1: warning: this text comes below the table"), "{}", ran.err);
    assert!(run("solve - --json", table).out.contains("\"outcomes\": [[1, 1]]"));
    assert!(run("solve - --json --costs", table).out.contains("\"outcomes\": [[3, 3]]"));
    assert!(run("export - --format nfg", table).err.contains("read as payoffs"));
    assert!(run("solve -", "1,2 3,4\n5,6 7,8").out.contains("strategies are numbered"));
    assert_eq!(run("solve centipede --costs", "").status, 1);
}

#[test]
fn a_table_of_single_numbers_is_read_once_its_opponent_is_named() {
    let tables = [
        "Stall,10,20\n1,1200,-3\n2,\"2,500.5\",4",
        "Profit 2024\n;10;20\n1;1.200;–3\n2;2.500,5;4\nIn euros",
        "\t10\t20\n1\t$1,200\t-$3\n2\t$2 500.50\t$4",
        "      10  20\n1   1200  -3\n2  2500.5   4",
        "| | 10 | 20 |\n|-|-|-|\n| 1 | **1200** | -3 |\n| 2 | 2500.5 | 4 |",
    ];
    for table in tables {
        let ran = run("export - --format yaml --opponent nature", table);
        let expected =
            "rows: [\"1\", \"2\"]\n  columns: [\"10\", \"20\"]\n  payoffs:\n    - [1200, -3]\n    - [2500.5, 4]\n";
        assert!(ran.out.ends_with(expected), "{table}\n{}{}", ran.out, ran.err);
    }
    let table = "\tFair\tRain\nSmall\t8,900\t7,100\nLarge\t9,900\t6,800";
    let ran = run("solve - --opponent nature", table);
    assert!(
        ran.out.contains("Minimax regret chooses “Large”, because its worst regret is only 300")
            && !ran.out.contains("Nature's")
    );
    assert!(ran.err.contains("`8,900` was read as 8900, but could be 8.9"), "{}", ran.err);
    assert!(run("export - -f yaml --opponent zero-sum --costs", table).out.contains("costs:\n    - [[8900, -8900]"));
    assert!(run("export - -f yaml --opponent player", table).out.contains("[[8, 900], [7, 100]]"));
    let with_total = run("solve - --opponent nature", ",l,r\nu,1,2\nd,3,4\nTotal,4,6").out;
    assert!(with_total.contains("2 choices in rows") && with_total.contains("`Total` is a summary"), "{with_total}");
    assert!(run("solve - --opponent nature", "Red,Blue\n1,2\n3,4").err.contains("the names of the rows"));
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
fn a_formula_that_may_be_misread_gets_a_warning() {
    let warnings = |cost: &str| {
        let game =
            "{parameters: {a: 0.9}, start: A, targets: [T], nodes: {A: 1}, edges: [{from: A, to: T, cost: '?'}]}";
        run("solve -", &game.replace('?', cost)).err
    };
    assert!(warnings("min(a, 1,000)").contains("write `1000`"));
    assert!(warnings("9 + 50% - a").contains("write `50 / 100`"));
    assert_eq!(warnings("min(1,500) + 7 % 2") + &warnings("max(a, 1, 100)"), "");
    assert!(warnings(&format!("{}9000", "a * ".repeat(19))).contains("use shorter decimals in its formulas"));
}

#[test]
fn a_row_that_may_be_lost_from_a_map_gets_a_warning() {
    assert!(
        run("solve -", "map:\n  floor: |\n     Ba9A.b\n    ##.....\n")
            .err
            .contains("4:5: warning: YAML reads this row")
    );
    assert!(run("solve -", "map:\n  floor: \"aB\n    Ab\"\n").err.contains("3:5: warning: without `|`, YAML joins"));
}

#[test]
fn namesakes_are_told_apart_and_a_title_has_no_line_break() {
    let game = "{name: \"two\\nlines\", players: [P, P], start: A, targets: [T, U], nodes: {A: 1},
        edges: [{from: A, to: T, label: go, cost: 1}, {from: A, to: U, label: go, cost: 2}]}";
    let handout = run("explain -", game).out;
    assert!(["two lines", "P (1)", "P (2)", "A→T", "A→U"].iter().all(|words| handout.contains(words)), "{handout}");
    assert!(!handout.contains("A go"), "{handout}");
}

#[test]
fn a_variation_says_how_many_equilibria_it_lists_and_keeps_names_as_text() {
    // Nobody's number depends on her own choice, so every cell is an equilibrium.
    let game = "{players: ['a;=1+1;', ＝b], parameters: {n: 1}, matrix: {rows: {from: 1, to: n}, \
                columns: {from: 1, to: n}, payoffs: [column / 3, row]}}";
    let json: serde_json::Value = serde_json::from_str(&run("vary - n=12..32:20 --json", game).out).unwrap();
    let counts = |run: &serde_json::Value| (run["classical"].as_array().unwrap().len(), run["classical_count"].clone());
    assert_eq!([0, 1].map(|run| counts(&json["runs"][run])), [(144, 144.into()), (1000, 1024.into())]);
    assert!(run("vary - n=32 --csv", game).out.contains("only 1,000 of the 1,024 pure Nash outcomes"));
    let csv = run("vary - n=1 --csv", game).out;
    assert!(csv.starts_with("n,a;'=1+1; payoff,'＝b payoff,"), "{csv}");
    assert!(csv.ends_with("\n1,1/3,1,1/3,1,0,0,1,,1,0.3333333333333333,1,0.3333333333333333,1,0,0\n"), "{csv}");
}

#[test]
fn every_row_that_yaml_takes_for_a_comment_is_reported() {
    for (floor, lines) in [
        ("\n    ###\n    aB.Ab###\n    ###", &[3, 5][..]),
        (" aB.Ab\n    #####\n    #...#", &[3, 4]),
        (" \"aB.Ab\"\n    #####", &[3]),
        ("\n    #####\n    'aB.Ab'", &[3]),
        ("\n    aB.Ab\n    #.x.#", &[4]),
        (" |\n    aB.Ab\n  #...#\n#####", &[4, 5]),
        (" aB.Ab  # a corridor\n  # the walkers meet in the middle", &[]),
        (" |\n    #####\n    aB.Ab\n    #####", &[]),
    ] {
        let messages = run("solve -", &format!("map:\n  floor:{floor}\n")).err;
        let lost = messages.lines().filter(|line| line.contains("as a comment"));
        let found: Vec<usize> = lost.map(|line| line.split(':').nth(1).unwrap().parse().unwrap()).collect();
        assert_eq!(found, lines, "{floor}\n{messages}");
    }
    let folder = tempfile::tempdir().unwrap();
    let games = "  one:\n    map:\n      floor: |\n        aB.Ab\n  two:\n    map:\n      floor:\n        #####\n        aB.Ab\n";
    std::fs::write(folder.path().join("mine.yaml"), format!("title: Maps\npages: [{{game: two}}]\ngames:\n{games}"))
        .unwrap();
    let messages = crate::run_in(folder.path(), &["check", "mine.yaml"], "").err;
    assert!(messages.starts_with("mine.yaml:11:9: error: without `|`"), "{messages}");
}

#[test]
fn solve_says_when_a_player_cannot_reach_a_target() {
    for flags in ["", " --json", " --ranks 1"] {
        let ran = run(&format!("solve -{flags}"), "map:\n  floor: |\n    a . B\n    b . A\n");
        assert!(ran.status == 0 && ran.err.matches("cannot reach a goal").count() == 2, "{}", ran.err);
        assert!(ran.err.contains("a space character counts as a wall"), "{}", ran.err);
    }
    let arena = |edges: &str| {
        run(
            "solve -",
            &format!(
                "{{players: [Ann, Bob], start: A, targets: {{Ann: [T], Bob: [U]}}, nodes: {{A: 2, T: 1, U: 1}}, edges: [{edges}]}}"
            ),
        )
    };
    let cut_off = arena("{from: A, to: U}");
    assert!(cut_off.err.contains("Ann cannot reach a target") && !cut_off.err.contains("Bob"), "{}", cut_off.err);
    let blocked = arena("{from: A, to: U}, {from: A, to: T}");
    assert!(blocked.err.is_empty() && blocked.out.contains("another player can stop Ann"), "{}", blocked.out);
}
