//! Files as Python, Graphviz, spreadsheets and ARIA write them.

use regret::Player;

use crate::{answer, arena, read};

fn mistake(text: &str) -> String {
    regret::parse(text, "game").unwrap_err().to_string()
}

const ONE_MOVE: &str = "start: A\ntargets: [T]\nnodes: {A: 1}\nedges:\n- from: A\n  to: T\n  cost: COST\n";

#[test]
fn tags_keep_their_meaning_or_are_refused_by_name() {
    let with = |cost: &str| ONE_MOVE.replace("COST", cost);
    for fraction in
        ["!!python/object/apply:fractions.Fraction [1, 3]", "!!python/object/apply:fractions.Fraction\n  - '1/3'"]
    {
        assert_eq!(answer(&read(&with(fraction))), "0 0 => 1/3 1/3");
    }
    assert_eq!(answer(&read(&with("!!python/tuple [1, 3] # é !!set").replace("[T]", "!!set {T: null}"))), "0 0 => 1 3");
    assert_eq!(answer(&read(&with("!!python/object/apply:decimal.Decimal ['1.5']"))), "0 0 => 3/2 3/2");
    for (cost, cause) in [
        ("!!python/complex 1+2j", "`!!python/complex`"),
        ("!!python/object/new:sympy.Rational [1, 3]", "sympy.Rational"),
        ("true", "`true` is not a number"),
    ] {
        assert!(mistake(&with(cost)).contains(cause), "{cost}");
    }
}

#[test]
fn tagged_containers_are_the_lists_and_maps_that_they_stand_for() {
    let plain = ONE_MOVE.replace("COST", "2");
    for (old, new, expected) in [
        ("[T]", "{1: !!set {T}, 2: !!set {}}", "0 inf => 2 inf"),
        ("[T]", "{1: &s !<tag:yaml.org,2002:set> {T}, 2: *s}", "0 0 => 2 2"),
        ("[T]", "!!python/object/apply:builtins.frozenset [[T]]", "0 0 => 2 2"),
        ("{A: 1}", "!!omap [{A: 1}]", "0 0 => 2 2"),
        ("{A: 1}", "!!python/object/apply:collections.OrderedDict\n- - [A, 1]", "0 0 => 2 2"),
        ("- from", "- !!python/object:__main__.Edge\n  from", "0 0 => 2 2"),
        ("start: A", "name: !!timestamp 2020-01-01\nstart: ! A", "0 0 => 2 2"),
    ] {
        assert_eq!(answer(&read(&plain.replace(old, new))), expected, "{new}");
    }
}

#[test]
fn an_alias_means_the_latest_anchor_of_its_name() {
    let game = read("{name: 'é &c', start: A, targets: [T], nodes: {A: 1}, edges: [{from: A, to: T, cost: &c 7}, {from: A, to: T, cost: *c},
        {from: A, to: T, cost: &c 2}, {from: A, to: T, cost: *c}, {from: A, to: T, cost: &d 9}]}");
    let arena = arena(&game);
    assert_eq!(
        arena.moves(arena.start()).map(|mv| arena.amount(mv, Player::One).to_string()).collect::<String>(),
        "77229"
    );
    assert_eq!(game.name(), "é &c");
}

#[test]
fn loose_indentation_is_refused_only_where_it_hides_a_tag_or_an_anchor_that_matters() {
    let with = |edge: &str| format!("start: A\ntargets: [T]\nnodes: {{A: 1}}\nedges: [\n{{from: A, to: T, {edge}}}\n]");
    assert_eq!(answer(&read(&with("label: R&D R&D wow!!, cost: !!int 2"))), "0 0 => 2 2");
    assert!(mistake(&with("cost: !!python/object/apply:fractions.Fraction [1, 3]")).contains("cannot be checked"));
    assert!(mistake(&with("label: &a x, cost: [&a 1, *a]")).contains("cannot be checked"));
}

#[test]
fn dot_is_read_as_graphviz_reads_it() {
    let cases = [
        ("subgraph s { edge [cost=5] } subgraph s { A -> T }", "5 5"),
        ("/*/ A -> T [cost=1] */ A -> T [cost=\"(1, 2)\"]", "1 2"),
        ("A -> T [key=k, cost=1]; A:e -> T:w [key=k, cost=5]", "5 5"),
        ("A -> T [cost=\"(Fraction(1, 3), np.float64(2.5))\"]", "1/3 5/2"),
        ("edge [cost=2]; {A} -> T [cost=\"\"]", "0 0"),
        ("start=random; A [target=_blank]; T [cost=3]; A -> T [cost=\"1 2\"]", "4 5"),
    ];
    let file = |body: &str| format!("digraph {{ A [owner=1, start=true]; T [target=both]; {body} }}");
    for (body, outcome) in cases {
        assert_eq!(answer(&read(&file(body))), format!("0 0 => {outcome}"), "{body}");
    }
    let game = read(&file(r#"A -> T [label=<<b>go</b><br/>&amp; stay>]; A -> T [label="\E\l\\l"]"#));
    let labels: Vec<_> = arena(&game).moves(arena(&game).start()).filter_map(|mv| arena(&game).label(mv)).collect();
    assert_eq!(labels, ["go & stay", r"A->T \l"]);
}

#[test]
fn aria_has_eve_pay_and_needs_an_accepting_node() {
    let file = "start_state: [a, 1]\nnodes:\n- !!python/tuple [!!python/tuple [a, 1], {player: eve}]\n- [z, {accepting: true}]\nedges: [[[a, 1], z, {weight: 4}]]";
    assert!(answer(&read(file)) == "0 0 => 4 0" && arena(&read(file)).node("(a, 1)").is_some());
    assert_eq!(answer(&read(&file.replace("player: eve", ""))), "0 0 => 4 0");
    assert!(mistake(&file.replace("true", "false")).contains("no node is accepting"));
}

#[test]
fn a_long_decimal_is_rounded_only_where_it_must_be() {
    let with = |cost: &str| answer(&read(&ONE_MOVE.replace("COST", cost)));
    assert_eq!(with("[0.30000000000000004, 1]"), "0 0 => 7500000000000001/25000000000000000 1");
    // In that unit 3,000 is 7.5 × 10^19, which is over 64 bits.
    assert_eq!(with("[0.30000000000000004, 3000]"), "0 0 => 3/10 3000");
}

#[test]
fn other_encodings_are_guessed_and_a_stray_byte_garbles_nothing_else() {
    let names = [
        (encoding_rs::WINDOWS_1251, "Дилемма заключённого"),
        (encoding_rs::SHIFT_JIS, "囚人のジレンマです"),
        (encoding_rs::GBK, "囚徒困境的博弈"),
        (encoding_rs::EUC_KR, "죄수의 딜레마"),
    ];
    let file = |name: &str| format!("name: {name}\n{}", ONE_MOVE.replace("COST", "1"));
    for (encoding, name) in names {
        assert_eq!(regret::parse(encoding.encode(&file(name)).0, "game").unwrap().name(), name);
        assert_eq!(regret::parse([file(name).as_bytes(), b"# \xe9"].concat(), "game").unwrap().name(), name);
    }
}

#[test]
fn other_formats_are_told_what_is_read() {
    for text in [
        "parity 2;\n0 1 0 1,2 \"a\";\n1 2 1 0 \"b\";",
        "<?xml version=\"1.0\"?>\n<graphml/>",
        "{\"directed\": true, \"multigraph\": false, \"nodes\": []}",
        "graph [\n  node [ id 0 ]\n]",
        "HOA: v1\nname: x\nStart: 0\n--BODY--\nState: 0",
        "PK\x03\x04\x14\0\0",
    ] {
        assert!(mistake(text).contains(".efg") && !mistake(text).contains("indent"), "{}", mistake(text));
    }
}

#[test]
fn a_graph_or_a_tree_of_another_tool_is_named_and_told_how_to_convert() {
    let tree =
        r#"{"SilverDecisions": "1.2.1", "title": "", "description": "", "data": {"trees": [{"childEdges": []}]}}"#;
    for (text, cause, help) in [
        (
            "c a road map: small\np sp 3 3\na 1 2 5\na 2 3 4\na 1 3 9",
            "graph in the DIMACS format",
            "{from: 1, to: 2, cost: 5}",
        ),
        ("p edge 3 2\ne 1 2\ne 2 3", "graph in the DIMACS format", "who moves"),
        ("p cnf 2 2\n1 -2 0\n2 1 0", "logical formula", "regret new"),
        ("home shop 3\nshop work 4\nhome work 9", "list of a graph's edges", "{from: a, to: b, cost: 3}"),
        ("a b\nb c", "list of a graph's edges", "who moves"),
        ("# roads\na -> b 3\nb -> c 4", "list of a graph's edges", "who moves"),
        ("a b {'weight': 3}\nb c {'weight': 4}", "list of a graph's edges", "who moves"),
        ("source,target,weight\n10,20,3\n20,30,4", "list of a graph's edges", "who moves"),
        ("1 2 5\n2 3 4\n1 3 9", "list of a graph's edges, though it could be a table", "--opponent nature"),
        ("4 3\n0 1 5\n1 2 4\n2 3 9", "list of a graph's edges", "who moves"),
        (tree, "decision tree from SilverDecisions", "one row for each plan"),
    ] {
        for name in ["game", "game.txt", if text == tree { "game.json" } else { "game.gr" }] {
            let message = crate::refusal(text, name);
            assert!(
                message.contains(cause) && message.contains(help) && message.matches("error").count() == 1,
                "{message}"
            );
        }
    }
    for table in ["5 2 7\n1 8 3\n9 4 4", "heads heads 1\nheads tails 0\ntails heads 0\ntails tails 1"] {
        assert!(!crate::refusal(table, "game.txt").contains("edges"), "{table}");
    }
}
