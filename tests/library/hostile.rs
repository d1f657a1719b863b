//! Files built to do harm get a quick refusal, and a user's text stays text.

use regret::Format;

use crate::round_trips::awkward_arena;
use crate::{read, refusal};

#[test]
fn each_limit_is_named_when_it_is_passed() {
    let laughs = (1..30)
        .map(|level| format!("a{level}: &a{level} [{}]\n", format!("*a{}, ", level - 1).repeat(9)))
        .collect::<Vec<_>>()
        .concat();
    let cases = [
        ("g.yaml", "[".repeat(200_000), "64 levels"),
        ("g.yaml", "- ".repeat(100) + "x", "64 levels"),
        ("g.yaml", "a: &a [*a]".to_owned(), "64 levels"),
        ("g.yaml", "[ \"x\n]\", ".repeat(100_000), "64 levels"),
        ("g.yaml", format!("[{}]", ",".repeat(16_000_000)), "16 million values"),
        (
            "g.dot",
            format!(
                "digraph {{ a -> {{ {0} }} -> {{ {0} }} }}",
                (0..2000).map(|name| name.to_string()).collect::<Vec<_>>().join(" ")
            ),
            "expand past",
        ),
        (
            "g.nfg",
            format!(
                "NFG 1 R \"\" {{ \"\" \"\" }} {{ 99 99 }} {{ {{ \"\" 1 {} }} }} {}",
                "9".repeat(4000),
                "1 ".repeat(99 * 99)
            ),
            "expand past",
        ),
        ("g.json", "[".repeat(200_000), "64 levels"),
        ("g.dot", format!("digraph {}", "{".repeat(200_000)), "64 levels"),
        ("g.yaml", format!("a0: &a0 x\n{laughs}"), "expand past"),
        ("g.yaml", format!("a: &a {}\nb: [{}]", "x".repeat(10_000), "*a, ".repeat(10_000)), "expand past"),
        ("g.yaml", "matrix: {rows: [a], columns: [b], costs: [[1e999999999]]}".to_owned(), "limit of ±400"),
        ("g.nfg", format!("NFG 1 R \"\" {{ \"\" \"\" }} {{ 1 1 }} 1 {}", "9".repeat(6000)), "5000 characters"),
        ("g.yaml", "\u{1}\0\0\0binary".to_owned(), "not"),
        ("g.yaml", "# nothing\n\n".to_owned(), "empty"),
    ];
    for (name, text, words) in cases {
        let message = refusal(text, name);
        assert!(message.contains(words) && message.len() < 1000, "{words}:\n{message}");
    }
}

#[test]
fn messages_carry_no_escapes() {
    let message = refusal(
        "{\"start\": \"\\u001b[2J\u{9b}\", \"targets\": [], \"nodes\": {}, \"edges\": []}",
        "\x1b]0;x\x07.json",
    );
    assert!(
        message.contains("\\u{1b}[2J")
            && !message.contains(|character: char| character.is_control() && character != '\n'),
        "{message}"
    );
}

#[test]
fn names_stay_text_in_pictures() {
    for game in (0..60).map(awkward_arena) {
        let svg = regret::write(&game, Format::Svg).unwrap();
        let document = roxmltree::Document::parse(&svg).unwrap();
        let allowed = ["svg", "title", "defs", "marker", "path", "rect", "polyline", "text", "tspan"];
        assert!(
            document
                .descendants()
                .filter(roxmltree::Node::is_element)
                .all(|node| allowed.contains(&node.tag_name().name()))
        );
    }
    let game = read(r#"{"start": "\\input{x} 5% $_^", "targets": ["\\input{x} 5% $_^"], "nodes": {}, "edges": []}"#);
    assert!(
        regret::write(&game, Format::Tikz).unwrap().contains(r"\textbackslash{}input\{x\} 5\% \$\_\textasciicircum{}")
    );
}

/// A quick stand-in for the fuzzers in `tests/fuzz`.
#[test]
fn damaged_files_are_read_or_refused_but_never_panic() {
    let (arena, matrix) = (regret::built_in("centipede").unwrap(), regret::built_in("matrix").unwrap());
    let files = [
        (&arena, Format::Yaml),
        (&arena, Format::Json),
        (&arena, Format::Dot),
        (&arena, Format::Efg),
        (&matrix, Format::Nfg),
        (&matrix, Format::Yaml),
    ];
    let mut rng = fastrand::Rng::with_seed(1);
    for (game, format) in files.into_iter().cycle().take(3000) {
        let mut bytes = regret::write(game, format).unwrap().into_bytes();
        for _ in 0..rng.usize(1..4) {
            let (at, from) = (rng.usize(..bytes.len()), rng.usize(..bytes.len()));
            match rng.u8(..3) {
                0 => bytes[at] = bytes[from],
                1 => bytes.insert(at, rng.u8(..)),
                _ => drop(bytes.drain(at..bytes.len().min(at + 6))),
            }
        }
        match regret::parse(bytes, "damaged") {
            Ok(game) => assert!(regret::solve(&game, &regret::Options::default()).regrets().len() > 0),
            Err(error) => assert!(error.to_string().contains("help: ")),
        }
    }
}

#[test]
fn closing_brackets_in_text_hide_no_nesting_and_opening_ones_raise_no_alarm() {
    for level in
        ["[ ']', ", "[ \"\\\"]\", ", "[ a, #]\n ", "[ &a \"]\", ", "[ !<]> a, ", "[ a\", \"]\", ", "{ a: ']}', b: "]
    {
        // The parser itself would report the mistake on the first line, though only after a long time.
        let message = refusal(format!("x: !tag a [ \"\ny: {}", level.repeat(2000)), "g.yaml");
        assert!(message.contains("64 levels"), "{level}: {message}");
    }
    let edges = ["\"[0, 1)\"", "'it''s [a'", "Bob's", "no#1", "\"\\\"{x}\"", "節点"]
        .map(|label| format!("  - {{from: A, to: T, label: {label}}} # [\n").repeat(700));
    let game = read(&format!("start: A\ntargets: [T]\nnodes: {{A: 1}}\nedges:\n{}", edges.concat()));
    assert_eq!(crate::answer(&game), "0 0 => 0 0");
}

/// Found by fuzzing.
#[test]
fn unfinished_tags_and_escapes_are_refused() {
    for text in [&b"[[!,[!,[="[..], b"[!,", b"{\n\"ve\\\\\\\\\\", b"{ \"\xe0.\xfb\xff\xff\\", b"{!s!s,\xffed,ges:"] {
        assert!(refusal(text, "fuzz.yaml").contains("help: "));
    }
}
