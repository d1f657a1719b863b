//! Tests that writing a game in any format, and reading it back, gives the same game.

use fastrand::Rng;
use regret::{Format, Game, Player};
use serde_json::json;

use crate::sketch::{Shape, Sketch};
use crate::{answer, arena, read};

const AWKWARD: [&str; 26] = [
    "a", "no", "null", "007", "1e3", "節点", "e\u{301}", "\"", "\\", "\\n", "'", ": ", " #", "<<", "&amp;", "<b>", "{",
    "]", ",", "-> ", "\x1b[2J", "\n", "\u{9b}", "\u{2028}", "node", "😀",
];

/// Returns a name that is unique because of its index, and that has no space at either end.
pub fn awkward_name(rng: &mut Rng, index: usize) -> String {
    let parts: String = (0..rng.usize(1..4)).map(|_| AWKWARD[rng.usize(..AWKWARD.len())]).collect();
    format!("{}{}", parts.trim(), ".".repeat(index) + if parts.trim().is_empty() { "x" } else { "" })
}

fn number(rng: &mut Rng, least: i64) -> String {
    format!("{}/{}", rng.i64(least..50), [1, 1, 3, 8, 10][rng.usize(..5)])
}

pub fn awkward_arena(seed: u64) -> Game {
    let (sketch, mut rng) = (Sketch::random(seed, Shape::FreeLoops, 2), Rng::with_seed(seed));
    let names: Vec<String> = (0..sketch.owners.len()).map(|index| awkward_name(&mut rng, index)).collect();
    let targets = |player: usize| {
        names.iter().zip(&sketch.targets).filter(|(_, target)| target[player]).map(|(name, _)| name).collect::<Vec<_>>()
    };
    let edge = |edge: &crate::sketch::Edge| json!({"from": names[edge.from], "to": names[edge.to], "cost": [number(&mut rng, 0), number(&mut rng, 0)], "label": awkward_name(&mut rng, 0)});
    let edges: Vec<_> = sketch.edges.iter().map(edge).collect();
    let nodes: serde_json::Map<_, _> =
        names.iter().zip(&sketch.owners).map(|(name, owner)| (name.clone(), json!(owner + 1))).collect();
    let [name, description, first, second] = [0, 0, 1, 2].map(|index| awkward_name(&mut rng, index));
    let file = json!({
        "name": name, "description": description, "players": [first, second],
        "start": names[0], "targets": {"1": targets(0), "2": targets(1)}, "nodes": nodes, "edges": edges,
    });
    read(&file.to_string())
}

/// Returns everything that the public interface says about an arena.
fn described(game: &Game) -> String {
    let arena = arena(game);
    let mv = |mv| (arena.ends(mv), arena.label(mv), Player::BOTH.map(|player| arena.amount(mv, player)));
    let node = |node| {
        (
            arena.node_name(node),
            arena.owner(node),
            Player::BOTH.map(|player| arena.is_target(node, player)),
            arena.moves(node).map(mv).collect::<Vec<_>>(),
        )
    };
    format!(
        "{:?}",
        (
            game.name(),
            Player::BOTH.map(|player| game.player_name(player)),
            arena.start(),
            arena.nodes().map(node).collect::<Vec<_>>()
        )
    )
}

fn again(game: &Game, format: Format) -> Game {
    read(&regret::write(game, format).unwrap())
}

#[test]
fn arenas_come_back_whole_from_yaml_json_and_dot() {
    let payoffs = ["market-entry", "ultimatum"].map(|name| regret::built_in(name).unwrap());
    for game in (0..300).map(awkward_arena).chain(payoffs) {
        for format in [Format::Yaml, Format::Json, Format::Dot] {
            let again = again(&game, format);
            assert_eq!(described(&again), described(&game), "{format:?}");
            assert_eq!(regret::write(&again, Format::Json).unwrap(), regret::write(&game, Format::Json).unwrap());
        }
    }
}

#[test]
fn matrices_come_back_whole_from_yaml_json_and_nfg() {
    for seed in 0..200 {
        let mut rng = Rng::with_seed(seed);
        let [rows, columns] =
            [(); 2].map(|()| (0..rng.usize(1..5)).map(|index| awkward_name(&mut rng, index)).collect::<Vec<_>>());
        let cells: Vec<Vec<_>> = rows
            .iter()
            .map(|_| columns.iter().map(|_| [number(&mut rng, -50), number(&mut rng, -50)]).collect())
            .collect();
        let text = json!({"matrix": {"rows": rows, "columns": columns, "payoffs": cells}}).to_string();
        let Game::Matrix(matrix) = read(&text) else { unreachable!() };
        for format in [Format::Yaml, Format::Json, Format::Nfg] {
            let again = again(&Game::Matrix(matrix.clone()), format);
            assert_eq!(answer(&again), answer(&read(&text)));
            assert!(matches!(again, Game::Matrix(again) if again == matrix), "seed {seed}, {format:?}");
        }
    }
}

#[test]
fn an_acyclic_arena_keeps_its_regrets_as_an_efg_tree() {
    let mut exported = 0;
    for seed in 0..300 {
        let game = read(&Sketch::random(seed, Shape::Acyclic, 2).yaml());
        let Ok(text) = regret::write(&game, Format::Efg) else { continue };
        let sorted = |answer: String| {
            let (ranks, outcomes) = answer.split_once(" => ").unwrap();
            (
                ranks.to_owned(),
                outcomes.replace('-', "").split(", ").map(String::from).collect::<std::collections::BTreeSet<_>>(),
            )
        };
        assert_eq!(sorted(answer(&read(&text))), sorted(answer(&game)), "seed {seed}");
        exported += 1;
    }
    assert!(exported > 200);
    assert!(
        regret::write(&regret::built_in("standoff").unwrap(), Format::Efg).unwrap_err().to_string().contains("loop")
    );
}

#[test]
fn positions_survive_every_format_that_has_them() {
    let file =
        "{start: A, targets: [T], nodes: {A: 1, B: 2}, edges: [{from: A, to: B}, {from: B, to: T}], layout: LAYOUT}";
    let game = read(&file.replace("LAYOUT", "{A: [0, 0], T: [-2.5, 1/4]}"));
    assert!(regret::write(&game, Format::Dot).unwrap().contains(r#"pos="-2.5,-0.25!""#));
    for format in [Format::Yaml, Format::Json, Format::Dot] {
        let again = regret::write(&read(&regret::write(&game, format).unwrap()), Format::Yaml).unwrap();
        assert!(again.ends_with("layout:\n  A: [0, 0]\n  T: [-2.5, 0.25]\n"), "{format:?}: {again}");
    }
    let mistakes = [
        ("{Z: [0, 0]}", "unknown node"),
        ("{A: [0]}", "two numbers"),
        ("{A: [inf, 0]}", "two numbers"),
        ("[1]", "their positions"),
    ];
    for (layout, cause) in mistakes {
        let error = regret::parse(file.replace("LAYOUT", layout), "game.yaml").unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_table_and_a_placed_arena_keep_a_users_text_as_text() {
    let table = "matrix: {rows: ['<b>&', x], columns: [y], costs: [[[1, 2]], [[3, 4]]]}";
    let placed = "{start: '<b>&', targets: [T], nodes: {'<b>&': 1}, edges: [{from: '<b>&', to: T, cost: [3, 4]}], layout: {T: [0, 0]}}";
    for game in [table, placed].map(read) {
        let svg = regret::write(&game, Format::Svg).unwrap();
        let document = roxmltree::Document::parse(&svg).unwrap();
        let words: String =
            document.descendants().filter(roxmltree::Node::is_text).filter_map(|node| node.text()).collect();
        assert!(words.contains("<b>&") && words.contains("3/4"), "{words}");
        assert!(regret::write(&game, Format::Tikz).unwrap().contains(r"$<$b$>$\&"));
    }
}
