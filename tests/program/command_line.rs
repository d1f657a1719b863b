//! Output, messages and exit statuses.

use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::{REGRET, run, run_in};

fn solved(arguments: &str, input: &str) -> Value {
    serde_json::from_str(&run(&format!("solve --json {arguments}"), input).out).unwrap()
}

#[test]
fn json_has_the_promised_fields() {
    for engine in ["direct", "paper"] {
        let report = solved(&format!("centipede --engine {engine}"), "");
        assert_eq!(
            (&report["ranks"], &report["outcomes"]),
            (&json!([{"regret": [1, 1]}, {"regret": [0, 0]}]), &json!([[4, 2]]))
        );
        let bob = &report["strategies"][1];
        assert_eq!(
            (&bob["count"], &bob["rules"][1]["node"], &bob["rules"][1]["moves"][0]["label"]),
            (&json!(1), &json!("D"), &json!("stop"))
        );
    }
    let first = solved("centipede --ranks 1", "");
    assert_eq!(
        (&first["ranks"], &first["outcomes"], &first["status"]),
        (&json!([{"regret": [1, 1]}]), &Value::Null, &json!("cut-short"))
    );
    assert_eq!(solved("waiting", "")["ranks"][0]["regret"], json!(["inf", 0]));
    assert_eq!(
        solved("-", "matrix: {rows: [a], columns: [b], payoffs: [[[1.6, -2]]]}")["outcomes"],
        json!([["8/5", -2]])
    );
}

#[test]
fn the_json_machine_plays_the_surviving_play() {
    let report = solved("centipede", "");
    let machines = [0, 1].map(|player| &report["strategies"][player]["machine"]);
    let (mut states, mut play) = ([0, 0], String::new());
    while let Some(mover) = (0..2).find(|&player| machines[player][states[player]]["own"] == true) {
        let chosen = &machines[mover][states[mover]]["moves"][0];
        play += chosen["to"].as_str().unwrap();
        let follow = |player: usize| {
            machines[player][states[player]]["moves"]
                .as_array()
                .unwrap()
                .iter()
                .find(|next| next["index"] == chosen["index"])
                .unwrap()
        };
        states = [0, 1].map(|player| usize::try_from(follow(player)["state"].as_u64().unwrap()).unwrap());
    }
    assert_eq!(play, "BCDS");
}

#[test]
fn each_exit_status_comes_with_its_message() {
    let cases = [
        ("solve nowhere.yaml", "", 1, "no such file"),
        ("solve centiped", "", 1, "`centipede`"),
        ("solve -", "start: [", 1, "<stdin>:"),
        ("nowhere.yaml", "", 1, "no such file"),
        ("export travelers-dilemma --format svg", "", 1, "too large for a table"),
        ("solve", "", 2, "Usage"),
        ("solve centipede --ranks 0", "", 2, "--ranks"),
        ("export centipede", "", 2, "--format"),
        ("centipede", "", 2, "use `regret solve"),
        ("learn", "", 2, "needs a terminal"),
        ("solve centipede --max-size 5", "", 3, "search through the surviving plays outgrew the size limit of 5"),
        ("solve centipede --max-size 5 --engine paper", "", 3, "the product outgrew"),
        ("explain centipede --max-size 5", "", 3, "--max-size"),
    ];
    for (arguments, input, status, words) in cases {
        let ran = run(arguments, input);
        assert!(
            ran.status == status && ran.err.contains(words) && (status == 3 || ran.out.is_empty()),
            "{arguments}: {} {}",
            ran.status,
            ran.err
        );
    }
    let limited = solved("centipede --max-size 5", "");
    assert_eq!((&limited["ranks"], &limited["status"]), (&json!([{"regret": [1, 1]}]), &json!("limit")));
}

#[test]
fn check_warns_and_names_the_class() {
    let ran = run("check -", "{start: A, targets: [T, U], nodes: {A: 1, B: 2}, edges: [{from: A, to: T}]}");
    assert!(
        ran.status == 0
            && ran.err.contains("node `B` is unreachable")
            && ran.err.contains("target `U` is unreachable")
            && ran.out.contains("2 warnings")
    );
    assert!(
        run(
            "check -",
            "{start: A, targets: {1: [T], 2: [U]}, nodes: {A: 2}, edges: [{from: A, to: T}, {from: A, to: U}]}"
        )
        .err
        .contains("`T` has no moves, so Player 2 may never reach a target")
    );
    let classes = [
        ("subgame", "target-weighted, a tree"),
        ("centipede", "edge-weighted, acyclic"),
        ("toll-road", "cyclic, with no zero-cost move"),
        ("standoff", "zero-cost loops"),
        ("bertrand", "21 × 21"),
    ];
    for (game, class) in classes {
        assert!(run(&format!("check {game}"), "").out.contains(class), "{game}");
    }
}

#[test]
fn files_are_replaced_only_when_asked() {
    let folder = tempfile::tempdir().unwrap();
    let status = |arguments: &str| run_in(folder.path(), &arguments.split(' ').collect::<Vec<_>>(), "").status;
    let contents = || std::fs::read_to_string(folder.path().join("a.yaml")).unwrap();
    assert_eq!(
        [status("new a.yaml"), status("check a.yaml"), status("new a.yaml"), status("export centipede -o a.yaml")],
        [0, 0, 1, 1]
    );
    assert!(contents().contains("My game"));
    assert_eq!(status("export centipede -o a.yaml --force"), 0);
    assert!(contents().contains("Centipede") && std::fs::read_dir(folder.path()).unwrap().count() == 1);
}

#[test]
fn a_seed_fixes_a_generated_arena_and_a_rank_export_reads_back() {
    let generated = |seed| run(&format!("generate corridor --nodes 30 --format json --seed {seed}"), "").out;
    assert!(generated(1) == generated(1) && generated(1) != generated(2));
    assert_eq!(solved("-", &run("export - --rank 2 --format dot", &generated(1)).out), solved("-", &generated(1)));
}

#[test]
fn a_closed_pipe_is_a_quiet_exit() {
    for arguments in ["generate grid --nodes 9000", "solve centipede", "completions bash", "man"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output =
            Command::new(REGRET).args(arguments.split(' ')).stdout(writer).stderr(Stdio::piped()).output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{arguments}");
    }
}

#[test]
fn no_report_lets_a_name_steer_the_terminal() {
    let game = r#"{"name": "\u001b[2J\u009b", "players": ["\u0007", "\u202e"], "start": "\u001b", "targets": ["T"], "nodes": {"\u001b": 1},
                   "edges": [{"from": "\u001b", "to": "T", "label": "\r\u007f"}]}"#;
    let exports = ["yaml", "json", "dot", "efg", "svg", "tikz"].map(|format| format!("export - --format {format}"));
    for arguments in
        ["solve -", "solve - --json", "explain -", "check -"].into_iter().chain(exports.iter().map(String::as_str))
    {
        let ran = run(arguments, game);
        assert!(
            ran.status == 0
                && !ran.out.contains(
                    |character: char| character == '\u{202e}' || (character.is_control() && character != '\n')
                ),
            "{arguments}"
        );
    }
}

#[test]
fn a_misspelt_command_is_named() {
    let ran = run("slove centipede", "");
    assert_eq!((ran.status, ran.err.trim()), (2, "regret: there is no command `slove`; did you mean `solve`?"));
}

#[test]
fn weights_in_place_of_costs_get_a_warning() {
    let warns = |edge: &str| {
        let ran = run("solve -", &format!("digraph {{ A [owner=1, start=true]; T [target=both]; A -> T [{edge}] }}"));
        assert_eq!(ran.status, 0);
        ran.err.contains("write `cost` in place of `weight`")
    };
    assert_eq!(["weight=3", "weight=3, cost=1", "height=3"].map(warns), [true, false, false]);
}

/// Ann's target is P and Bob's is Q. From Q, she has 2 still to pay; after P, she has arrived.
/// Rank 1 deletes her dear move at X, which lowers Bob's regret from 1 to 0 at rank 2.
#[test]
fn a_later_rank_tells_arrival_from_a_target() {
    let game = "{players: [Ann, Bob], start: S, targets: {1: [P], 2: [Q]}, nodes: {S: 2, X: 1, P: 1, Q: 1, M: 1}, edges: [
        {from: S, to: X}, {from: S, to: Q, cost: [1, 3]}, {from: X, to: P, cost: [1, 0]}, {from: X, to: P, cost: [5, 2]},
        {from: P, to: M, cost: 1}, {from: M, to: Q, cost: 1}, {from: M, to: Q, cost: [2, 1]},
        {from: Q, to: P, cost: 2}]}";
    let handout = run("explain - --every-step", game).out;
    assert!(handout.contains("Ann's targets (P and P′) and the nodes after them"), "{handout}");
    let figure = run("export - --rank 2 --format svg", game).out;
    assert!([">2/0<", ">-/1<", "already arrived"].iter().all(|words| figure.contains(words)), "{figure}");
    assert!(run("solve -", game).out.contains("after reaching a target: any move"));
}

#[test]
fn a_handout_is_short_unless_every_step_is_asked_for() {
    let lines = |command: &str| run(command, "").out.lines().filter(|line| !line.is_empty()).count();
    assert!(lines("explain toll-road") < 100 && lines("explain centipede --every-step") > 138);
}

#[test]
fn a_worksheet_has_a_key_for_each_question_and_follows_its_seed() {
    let sheet = |seed: u8| run(&format!("practice --worksheet --seed {seed}"), "").out;
    let text = sheet(1);
    let (questions, key) = text.split_once("# Key").unwrap();
    let numbered =
        |part: &str| part.lines().filter(|line| line.starts_with(|first: char| first.is_ascii_digit())).count();
    assert!(numbered(questions) > 8 * 5 && numbered(questions) == numbered(key));
    for kind in ["a matrix", "a tree", "costs on the way", "a cycle", "a zero-cost loop", "payoffs", "three players"] {
        assert!(questions.contains(&format!(": {kind}\n")), "{kind}");
    }
    assert_eq!(questions.matches("```text").count(), 7);
    assert!(questions.split("## ").filter(|exercise| exercise.contains("rank 2")).count() >= 7);
    assert!(text == sheet(1) && text != sheet(2));
}

#[test]
fn an_exam_for_each_student_has_its_key_apart() {
    let folder = tempfile::tempdir().unwrap();
    let [sheet, key] = ["exam.tex", "key.md"].map(|name| folder.path().join(name));
    let order = |key: &std::path::Path| {
        run(
            &format!(
                "practice --worksheet 2 --level tree --only --exam --students 3 --seed 987654321 -o {} --key {}",
                sheet.display(),
                key.display()
            ),
            "",
        )
    };
    assert!(order(&sheet).err.contains("cannot be the same file") && !sheet.exists());
    order(&key);
    let [questions, answers] = [&sheet, &key].map(|path| std::fs::read_to_string(path).unwrap());
    let pictures: std::collections::BTreeSet<_> =
        questions.split("\\begin{tikzpicture}").skip(1).map(|rest| rest.split("\\end{tikz").next()).collect();
    assert_eq!((pictures.len(), questions.matches("\\item{}").count()), (6, 6 * 5));
    assert!(["987654321", "best missed", "Key", "regretchar{"].iter().all(|word| !questions.contains(word)));
    assert!(answers.contains("987654321") && answers.contains("# Key to exam 3") && answers.contains("which is above"));

    std::fs::remove_file(&key).unwrap();
    assert!(order(&key).err.contains("already exists") && !key.exists());
}

#[test]
fn vary_reports_a_value_that_fails_and_goes_on() {
    let game =
        "{players: ['=cmd()', Bob], parameters: {p: 1}, matrix: {rows: [1, 2], columns: [1], payoffs: [row / p, 0]}}";
    let outcome = run("vary - p=-1..1 --json", game);
    let report: serde_json::Value = serde_json::from_str(&outcome.out).unwrap();
    let outcomes = report["runs"].as_array().unwrap().iter().map(|run| run["outcomes"].to_string()).collect::<Vec<_>>();
    assert_eq!(
        (outcomes, &report["parameter"]),
        (vec!["[[-1,0]]".to_owned(), "null".to_owned(), "[[2,0]]".to_owned()], &"p".into())
    );
    assert!(report["runs"][1]["error"].as_str().unwrap().contains("divides by zero"));
    assert!(run("vary - p=1..2:0.5 --csv", game).out.starts_with("p,'=cmd() payoff,"));
    assert!(run("solve - --set p=4 --json", game).out.contains(r#""outcomes": [["1/2", 0]]"#));
}

#[test]
fn paths_may_have_spaces_and_any_script_and_input_may_have_crlf() {
    let folder = tempfile::Builder::new().prefix("мои игры").tempdir().unwrap();
    let ran = |words: &[&str], input: &str| run_in(folder.path(), words, input);
    let file = folder.path().join("百足 game.yaml");
    assert_eq!(ran(&["export", "centipede", "-o", file.to_str().unwrap()], "").status, 0);
    let with_crlf = std::fs::read_to_string(&file).unwrap().replace('\n', "\r\n");
    for (name, input) in [("百足 game.yaml", ""), ("-", with_crlf.as_str())] {
        let report: Value = serde_json::from_str(&ran(&["solve", name, "--json"], input).out).unwrap();
        assert_eq!(report["outcomes"], json!([[4, 2]]), "{name}");
    }
}

#[test]
fn a_map_is_exported_as_its_tiles_and_a_wide_picture_names_the_flag_that_fits_it() {
    for flags in ["", "--rank 1"] {
        let ran = run(&format!("export crossroads --format svg {flags}"), "");
        assert!(ran.out.contains("walks from a to A") && ran.err.is_empty(), "{}", ran.err);
    }
    let graph = run("export crossroads --format svg --rank 1 --graph", "");
    assert!(graph.out.contains("a0,2 b2,0") && graph.err.contains("--whole"), "{}", graph.err);
    assert_eq!(run("export centipede --format svg --rank 1", "").err, "");
}

#[test]
fn a_whole_tree_is_exported_with_elbows() {
    for nodes in [31, 255] {
        let tree = run(&format!("generate tree --nodes {nodes}"), "").out;
        let picture = run("export - --whole --format svg", &tree).out;
        let picture = roxmltree::Document::parse(&picture).unwrap();
        let lines = picture.descendants().filter(|node| node.has_attribute("marker-end"));
        let mut heads = 0;
        for line in lines {
            let ends: Vec<&str> = line.attribute("d").unwrap()[1..].split(['L', ' ']).collect();
            assert!(ends[0] == ends[2] || ends[1] == ends[3], "{ends:?} slants");
            heads += usize::from(line.attribute("marker-end") != Some("none"));
        }
        assert_eq!(heads, nodes - 1);
    }
}

#[test]
fn a_count_of_strategies_past_64_bits_is_still_an_integer() {
    // All 70 choices between two equal moves survive, which makes 2^70 strategies.
    let nodes = (0..70).map(|node| format!("{node}: 1")).collect::<Vec<_>>().join(", ");
    let edges = (0..140).map(|edge| format!("{{from: {}, to: {}, cost: 1}}", edge / 2, edge / 2 + 1));
    let edges = edges.collect::<Vec<_>>().join(", ");
    let report = run("solve --json -", &format!("start: 0\ntargets: [70]\nnodes: {{{nodes}}}\nedges: [{edges}]")).out;
    assert!(report.contains(&format!(r#""count":{},"#, 1_u128 << 70)), "{report}");
    assert!(serde_json::from_str::<Value>(&report).is_ok());
}

#[test]
fn the_program_carries_its_licence_and_the_notices_of_its_parts() {
    let notices = run("licences", "").out;
    for part in ["regret-explorer\n", "\nratatui 0.", "\nserde_yaml 0.", "WHATWG", "The Rust standard library"] {
        assert!(notices.replace('\r', "").contains(part), "{part}");
    }
}
