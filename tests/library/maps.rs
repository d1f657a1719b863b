//! Games given as maps.

use regret::{Format, Player};

use crate::{answer, answer_with, arena, read, refusal};

/// Each move out of a node as `label cost head`.
fn turns(text: &str, node: &str) -> Vec<String> {
    let game = read(text);
    let arena = arena(&game);
    let node = arena.node(node).unwrap();
    let turn = |mv| {
        assert_eq!(arena.amount(mv, arena.owner(node).opponent()).to_string(), "0", "only the mover pays");
        let (cost, head) = (arena.amount(mv, arena.owner(node)), arena.node_name(arena.ends(mv).1));
        format!("{} {cost} {head}", arena.label(mv).unwrap())
    };
    arena.moves(node).map(turn).collect()
}

#[test]
fn walkers_step_wait_squeeze_and_leave() {
    let map = "map:\n  wait: [0.5, never]\n  cells: {'~': [4, never]}\n  floor: |2\n     ~\n    Bab7\n     A\n";
    assert_eq!(
        turns(map, "a1,1 b2,1"),
        ["north 4 b2,1 a1,0", "east 4 b2,1 a2,1", "south 1 b2,1", "west 1 b2,1 a0,1", "wait 1/2 b2,1 a1,1"]
    );
    assert_eq!(turns(map, "b2,1 a1,1"), ["east 7 a1,1 b3,1", "west 4 a1,1 b1,1"]);
    assert_eq!(turns(map, "b1,1"), ["east 1 b2,1", "south 1 b1,2", "west 1 done"]);
    assert_eq!(turns("map: {squeeze: never, floor: BabA}", "a1,0 b2,0"), ["west 1 b2,0 a0,0", "wait 1 b2,0 a1,0"]);
}

#[test]
fn a_node_of_a_map_is_found_by_its_name_and_by_no_other_spelling() {
    let game = read("map: {floor: \"a.#.......b\\nB.........A\"}");
    let arena = arena(&game);
    assert!(arena.nodes().len() > 600);
    for node in arena.nodes() {
        assert_eq!(arena.node(arena.node_name(node)), Some(node));
    }
    assert_eq!(arena.node("a0,0 b10,0"), Some(arena.start()));
    let misspelt =
        ["", "a", "a0,0 ", "a00,0 b10,0", "a+0,0 b10,0", "a0,0  b10,0", "a1,0 a0,0 b10,0", "é0,0", "done a0,0"];
    let absent = ["a2,0 b10,0", "a0,2 b10,0", "a10,1 b10,0", "a0,0 b10,0 c1,1"];
    for name in misspelt.into_iter().chain(absent) {
        assert_eq!(arena.node(name), None, "{name}");
    }
}

/// The answers are from a separate reader and solver, written in Python.
#[test]
fn maps_give_their_answers_also_when_written_out() {
    let cases = [
        (include_str!("../maps/service-lane.yaml"), "4 inf, 0 0 => 15 6"),
        (include_str!("../maps/free-waiting.yaml"), "15 20, 5 5 => unlisted"),
    ];
    for (text, expected) in cases {
        assert_eq!(answer(&read(text)), expected);
        assert_eq!(answer(&read(&regret::write(&read(text), Format::Json).unwrap())), expected);
    }
    let game = read(cases[0].0);
    assert!(arena(&game).is_target(arena(&game).node("b5,3").unwrap(), Player::One));
}

/// The answer is from building each stage whole, with the limit raised.
#[test]
fn a_room_is_solved_inside_a_fiftieth_of_the_default_limit() {
    let mut options = regret::Options::default();
    options.max_size /= 50;
    assert_eq!(answer_with(&read(include_str!("../maps/clutter-1.yaml")), &options), "39 29, 0 5, 0 0 => 19 26");
}

#[test]
fn a_mistake_on_a_map_is_placed() {
    const GOOD: &str = "map:\n  wait: 1\n  cells: {'~': 2}\n  floor: |\n    a..b\n    B~.A\n";
    let cases = [
        ("B~.A", "B~?A", "6:7", "unknown map character `?`"),
        ("B~.A", "B~aA", "6:7", "a second start `a`"),
        ("a..b", "a...", "4:3", "no start for player 2"),
        ("B~.A", "B~..", "4:3", "no goal for player 1"),
        ("wait: 1", "wait: -1", "2:9", "negative"),
        ("wait: 1", "wait: no", "2:9", "or `never`"),
        ("wait: 1", "wait: 1e17", "4:3", "overflow"),
        ("'~': 2", "'~': 2, '#': 1", "3:20", "cannot be a cell"),
        ("'~': 2", "'~': 2, '~': 1", "3:20", "is repeated"),
        ("a..b", &format!("a{}b", ".".repeat(1500)), "5:1505", "limit of 1,500 cells"),
        ("map:", "start: A\nmap:", "1:8", "mixes two ways"),
    ];
    for (old, new, place, words) in cases {
        let message = refusal(GOOD.replace(old, new), "m.yaml");
        assert!(message.starts_with(&format!("m.yaml:{place}: error")) && message.contains(words), "{message}");
    }
}

#[test]
fn rows_that_yaml_would_join_or_drop_are_refused_by_that_cause() {
    let cases = [
        ("\n    Ba9A.b\n    #.....", "4:5", "as a comment"),
        ("\n    ######\n    Ba9A.b", "3:5", "as a comment"),
        (" Ba9A.b #..", "2:17", "as a comment"),
        (" #aB.Ab#", "2:10", "as a comment"),
        ("\n    a..b\n    B..A", "4:5", "joins this row"),
        (" a..b\n    B..A", "3:5", "joins this row"),
        (" >-\n    a...b\n    #B.A#", "4:5", "joins this row"),
        (" |\n     a..b\n    B...A", "4:5", "indented further"),
    ];
    for (floor, place, cause) in cases {
        let message = refusal(format!("map:\n  floor:{floor}\n"), "m.yaml");
        assert!(message.starts_with(&format!("m.yaml:{place}: error")) && message.contains(cause), "{message}");
    }
    let expected = regret::write(&read("map:\n  floor: |\n    a..b\n    B..A\n"), Format::Json).unwrap();
    for floor in
        [">\n    a..b\n\n    B..A", "'a..b\n\n    B..A'", "\"a..b\\n\\\n    B..A\" # b", "|\n    a..b\n    B..A\n  # a"]
    {
        assert_eq!(regret::write(&read(&format!("map:\n  floor: {floor}\n")), Format::Json).unwrap(), expected);
    }
}

#[test]
fn cells_that_nobody_can_enter_do_not_count() {
    let far = format!("{}\\n{}", "@".repeat(2000), ".".repeat(2000));
    let walled = read(&format!("map: {{cells: {{'@': never}}, floor: \"a.b\\nB.A\\n{far}\"}}"));
    let [found, expected] =
        [walled, read("map: {floor: \"a.b\\nB.A\"}")].map(|game| regret::write(&game, Format::Json));
    assert_eq!(found.unwrap(), expected.unwrap());
}
