//! Files as people type and save them give the same result as a clean one.

use regret::Player;

use crate::{answer, arena, read};

const CLEAN: &str = "name: Café
players: [Ann, Bob]
start: A
targets: [T]
nodes: {A: 1, B: 2}
edges:
  - {from: A, to: T, cost: [3, 3]}
  - {from: A, to: B}
  - {from: B, to: T, cost: [1, 1]}
  - {from: B, to: T, cost: [6, 2]}
";
/// In this game, the safe move has the worst regret 3 − 1, and trusting has 6 − 3.
const ANSWER: &str = "2 0, 0 0 => 3 3";

#[test]
fn encodings_and_line_ends() {
    let utf16 = |bytes: fn(u16) -> [u8; 2], mark: &str| {
        format!("{mark}{CLEAN}").encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    let files = [
        format!("\u{feff}{CLEAN}").into_bytes(),
        CLEAN.replace('\n', "\r\n").into_bytes(),
        CLEAN.replace('\n', "\r").into_bytes(),
        utf16(u16::to_le_bytes, "\u{feff}"),
        utf16(u16::to_be_bytes, "\u{feff}"),
        utf16(u16::to_le_bytes, ""),
        CLEAN.chars().map(|character| u8::try_from(character).unwrap()).collect(),
    ];
    for (file, name) in files.into_iter().zip(["game.yaml", "GAME.YML", "game", "game.txt"].into_iter().cycle()) {
        let game = regret::parse(file, name).unwrap();
        assert_eq!((game.name(), answer(&game).as_str()), ("Café", ANSWER));
    }
}

#[test]
fn keys_numbers_and_yaml_features() {
    let changes = [
        ("name:", "---\nversion: 1\nNAME :"),
        ("from:", "From:"),
        ("to: T", "to: ' T '"),
        ("[3, 3]", "'3'"),
        ("[3, 3]", "3.0"),
        ("[6, 2]", "[\"6\", 0.2e1]"),
        ("[6, 2]", "[12/2, +2]"),
        ("A: 1, B: 2", "A: ann, B: Bob, T: "),
        ("A: 1, B: 2", "A: '1', <<: {A: 2, B: 2.0}"),
        ("targets: [T]", "targets: T"),
        ("targets: [T]", "targets: {Bob: T, 1: [T]}"),
        (
            "{from: B, to: T, cost: [1, 1]}\n  - {from: B, to: T,",
            "&help {from: B, to: T, cost: [1, 1]}\n  - {<<: *help,",
        ),
    ];
    for (old, new) in changes {
        assert!(CLEAN.contains(old));
        assert_eq!(answer(&read(&CLEAN.replace(old, new))), ANSWER, "{new}");
    }
}

#[test]
fn any_scalar_is_a_name_as_written() {
    for name in ["no", "null", "~", "true", "1", "007", "1.50", "1e3", "0x10", "+1", "-0", "4294967296", "節点", ".inf"]
    {
        let game = read(&CLEAN.replace("to: T", &format!("to: {name}")).replace("[T]", &format!("[{name}]")));
        assert!(arena(&game).node(name).is_some(), "{name}");
        assert_eq!(answer(&game), ANSWER);
    }
    let both = read(&CLEAN.replace("B:", "07:").replace(" B,", " 07,").replace(" B}", " 07}").replace('T', "7"));
    assert_eq!(answer(&both), ANSWER);
}

#[test]
fn decimals_never_pass_through_a_float() {
    let yaml = "{start: A, targets: [T], nodes: {A: 1, B: 1}, edges: [{from: A, to: B, cost: 0.1}, {from: B, to: T, cost: [0.2, 0.200000000000000001]}]}";
    let json = r#"{"start": "A", "targets": ["T"], "nodes": {"A": 1, "B": 1}, "edges": [{"from": "A", "to": "B", "cost": 0.1}, {"from": "B", "to": "T", "cost": [0.2, 0.200000000000000001]}]}"#;
    for text in [yaml, json] {
        assert_eq!(answer(&read(text)), "0 0 => 3/10 300000000000000001/1000000000000000000");
    }
    let huge = "9".repeat(60);
    assert_eq!(
        answer(&read(&format!("matrix: {{rows: [a], columns: [b], payoffs: [[[-{huge}, 1/3]]]}}"))),
        format!("0 0 => -{huge} 1/3")
    );
}

#[test]
fn dot_as_people_write_it() {
    let game = read(
        "// a comment\nDiGraph \"Ca\" + \"fé\" {
           player1=Ann; rankdir=LR
           edge [cost=0] /* a default */
           A [owner=Ann start=true shape=circle]; 節点 [Owner=2][color=red]
           subgraph cluster { node [target=both]; 007 }
           A:e -> 007 [cost=3, label=<<b>safe</b>>]
           A -> {節点}
           節点 -> 007 [cost=\"1 1\"]; 節点 -> 007 [cost=\"[6, 2]\" label=harm]
         }",
    );
    assert_eq!((game.name(), game.player_name(Player::One), answer(&game).as_str()), ("Café", "Ann", ANSWER));
    assert!(arena(&game).node("007").is_some());
}
