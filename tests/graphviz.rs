//! Compares our reading of DOT with Graphviz's own. Run these tests with `cargo test --test graphviz -- --ignored`.

use std::io::Write;
use std::process::{Command, Stdio};

use fastrand::Rng;
use regret::Format;
use regret::general::{self, Arena, Game, Player};
use serde_json::Value;

fn dot(format: &str, text: &str) -> String {
    let mut child = Command::new("timeout")
        .args(["30", "dot", format])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(text.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success(), "{text}");
    String::from_utf8(output.stdout).unwrap()
}

fn read(text: &str) -> Arena {
    match general::parse(text, "game.dot") {
        Ok(Game::Arena(arena)) => arena,
        other => panic!("{text}\n{}", other.err().map(|error| error.to_string()).unwrap_or_default()),
    }
}

/// Returns one line for each node and each move. The order of the lines does not depend on the order in the file.
fn facts(arena: &Arena) -> Vec<String> {
    let owners = arena.nodes().map(|node| format!("{} {}", arena.node_name(node), arena.owner(node).number()));
    let moves = arena.nodes().flat_map(|node| arena.moves(node)).map(|mv| {
        let (from, to) = arena.ends(mv);
        format!(
            "{}>{} {} {}",
            arena.node_name(from),
            arena.node_name(to),
            arena.amount(mv, Player::ONE),
            arena.label(mv).unwrap_or_default()
        )
    });
    let mut facts: Vec<String> = owners.chain(moves).collect();
    facts.sort();
    facts
}

fn endpoint(rng: &mut Rng, depth: usize) -> String {
    let node = |rng: &mut Rng| ["a", "\"b\"", "c:out:e", "\"d\" + \"\"", "e:n", "7"][rng.usize(..6)];
    match rng.u8(..if depth < 3 { 8 } else { 5 }) {
        0..4 => node(rng).to_owned(),
        4 => format!("{}, {}", node(rng), node(rng)),
        kind => {
            format!("{} {{ {} }}", ["", "subgraph s", "SubGraph t"][usize::from(kind - 5)], statements(rng, depth + 1))
        }
    }
}

fn statements(rng: &mut Rng, depth: usize) -> String {
    let statement = |rng: &mut Rng| {
        let cost = ["cost=1", "cost=2; cost=3", "cost=\"\"", "cost=\"4\"", ""][rng.usize(..5)];
        match rng.u8(..9) {
            0 => format!("node [owner={}]", rng.u8(1..3)),
            1 => format!("edge [{cost}]"),
            2 => format!("{} [owner={}]", endpoint(rng, depth), rng.u8(1..3)),
            3 => ["/*/ a -> b */", "// a -> b\n rankdir=LR", "/* x */ c"][rng.usize(..3)].to_owned() + " e",
            4 => format!("{} -> {} -> {}", endpoint(rng, depth), endpoint(rng, depth), endpoint(rng, depth)),
            _ => format!(
                "{} -> {} [{cost}][{}]",
                endpoint(rng, depth),
                endpoint(rng, depth),
                ["", "", "key=k"][rng.usize(..3)]
            ),
        }
    };
    (0..rng.usize(..6 - depth)).map(|_| statement(rng) + ";\n").collect()
}

#[test]
#[ignore = "needs Graphviz"]
fn random_files_are_read_as_graphviz_reads_them() {
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let (strict, body) = (seed % 4 == 0, statements(&mut rng, 0));
        // Graphviz's manual leaves a key in a strict graph open.
        let text = format!(
            "{} digraph {{ node [owner=1]; {} a [start=true]; b; c; d; e; 7 }}",
            if strict { "strict" } else { "" },
            if strict { body.replace("key=k", "") } else { body }
        );
        let graph: Value = serde_json::from_str(&dot("-Tdot_json", &text)).unwrap();
        let objects = graph["objects"].as_array().unwrap();
        let name = |id: &Value| objects[usize::try_from(id.as_u64().unwrap()).unwrap()]["name"].as_str().unwrap();
        let nodes = objects.iter().skip(usize::try_from(graph["_subgraph_cnt"].as_u64().unwrap()).unwrap());
        let owners =
            nodes.map(|node| format!("{} {}", node["name"].as_str().unwrap(), node["owner"].as_str().unwrap()));
        let cost = |edge: &Value| edge["cost"].as_str().filter(|cost| !cost.is_empty()).unwrap_or("0").to_owned();
        let moves = graph["edges"]
            .as_array()
            .into_iter()
            .flatten()
            .map(|edge| format!("{}>{} {} ", name(&edge["tail"]), name(&edge["head"]), cost(edge)));
        let mut expected: Vec<String> = owners.chain(moves).collect();
        expected.sort();
        assert_eq!(facts(&read(&text)), expected, "{text}");
    }
}

#[test]
#[ignore = "needs Graphviz"]
fn every_built_in_arena_draws_and_comes_back_from_graphviz() {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/games")).unwrap();
    for game in files.map(|file| general::load(file.unwrap().path()).unwrap()) {
        let Game::Arena(arena) = &game else { continue };
        let text = general::write(&game, Format::Dot).unwrap();
        assert!(dot("-Tsvg", &text).contains("<svg"), "{}", game.name());
        assert_eq!(facts(&read(&dot("-Tcanon", &text))), facts(arena), "{}", game.name());
    }
}
