//! Parameters, rules, matrices by formula, and the builders.

use regret::{ArenaBuilder, Format, Game, MatrixBuilder, Number, Player, with_parameters};

use crate::{answer, arena, read};

const HEAP: &str = "parameters: {size: 3}
rules:
  state: {heap: size, who: 1}
  turn: who
  target: heap == 0
  moves:
    - label: take {n}
      for: {n: {from: 1, to: 2}}
      if: n <= heap
      set: {heap: heap - n, who: 3 - who}
      cost: [n * n, 1 / n]
";

fn mistake(text: &str) -> String {
    regret::parse(text, "game.yaml").unwrap_err().to_string()
}

#[test]
fn rules_give_the_arena_that_one_would_list_by_hand() {
    let mut by_hand = ArenaBuilder::new();
    let name = |heap: i64, who: i64| format!("heap={heap} who={who}");
    let states = [(3, 1), (2, 2), (1, 2), (1, 1)];
    for (heap, who) in states {
        by_hand.node(&name(heap, who), if who == 1 { Player::One } else { Player::Two });
        for taken in 1..=heap.min(2) {
            let costs = [Number::from(taken * taken), Number::ratio(1, taken).unwrap()];
            by_hand.cost(&name(heap, who), &name(heap - taken, 3 - who), costs).label(&format!("take {taken}"));
        }
    }
    by_hand.target(&name(0, 1), &Player::BOTH).target(&name(0, 2), &Player::BOTH);
    let [found, expected] = [read(HEAP), Game::Arena(by_hand.build(&name(3, 1)).unwrap())]
        .map(|game| regret::write(&game, Format::Yaml).unwrap());
    assert_eq!(found, expected);
}

#[test]
fn the_travelers_end_at_101_less_twice_the_penalty() {
    let travelers = regret::built_in("travelers-dilemma").unwrap();
    for penalty in [2, 3, 17, 49] {
        let game = with_parameters(&travelers, &[("penalty", penalty.into())]).unwrap();
        assert!(answer(&game).ends_with(&format!("=> {0} {0}", 101 - 2 * penalty)), "{penalty}");
        assert_eq!(game.parameters().next(), Some(("penalty", &penalty.into())));
    }
    assert!(
        with_parameters(&travelers, &[("penality", 1.into())])
            .unwrap_err()
            .to_string()
            .contains("did you mean `penalty`")
    );
    assert!(with_parameters(&travelers, &[("top", Number::INFINITY)]).unwrap_err().to_string().contains("infinite"));
}

#[test]
fn formulas_work_wherever_a_number_does() {
    let listed = read(
        "{parameters: {a: 1/3, b: a * 6}, start: A, targets: [T], nodes: {A: 1}, edges: [{from: A, to: T, cost: {1: a + 0.1, 2: b}}]}",
    );
    let mv = arena(&listed).moves(arena(&listed).start()).next().unwrap();
    assert_eq!(Player::BOTH.map(|player| arena(&listed).amount(mv, player).to_string()), ["13/30", "2"]);
    let by_formula =
        read("matrix: {rows: {from: 1, to: 0, step: -0.5}, columns: [2, 4], costs: [row * column, column]}");
    let built = MatrixBuilder::new(["1", "0.5", "0"], [2, 4])
        .costs(|row, column| [[[2, 2], [4, 4]], [[1, 2], [2, 4]], [[0, 2], [0, 4]]][row][column])
        .unwrap();
    assert!(
        matches!(&by_formula, Game::Matrix(matrix) if *matrix == built && matrix.entry(3, 0).is_none() && !matrix.has_payoffs())
    );
    assert_eq!(
        answer(&read("{parameters: {toll: 2}, map: {cells: {'~': toll * 3}, floor: \"a~A\\nb.B\"}}")),
        answer(&read("map: {floor: \"a6A\\nb.B\"}"))
    );
}

#[test]
fn each_mistake_has_its_place_its_state_and_its_help() {
    let cases = [
        ("n <= heap", "n <= haep", "game.yaml:9:16", "did you mean `heap`"),
        ("1 / n]", "1 / (2 - n)]", "game.yaml:11:23", "divides by zero, for n=2, in the state heap=3 who=1"),
        ("n * n,", "n - 2,", "game.yaml:11:", "the cost -1 is negative, for n=1, in the state heap=3 who=1"),
        ("3 - who", "1 - who", "game.yaml:4:9", "the turn is 0, not 1 or 2, in the state heap=2 who=0"),
        ("heap == 0", "heap = 0", "game.yaml:5:16", "write `==`"),
        ("n * n,", "min(n, 2),", "game.yaml:11:17", "YAML does not split it there"),
        ("heap - n,", "max(heap - n, 0),", "game.yaml:10:22", "YAML does not split it there"),
        ("{heap: heap - n", "{hep: heap - n", "game.yaml:10:13", "did you mean `heap`"),
        ("[n * n, 1 / n]", "5/7", "game.yaml:11:13", "could be a pair"),
        ("  turn: who", "  turn: who\n  name: h{heap}", "game.yaml:5:9", "another state already has it"),
        ("to: 2}", "to: 1e30}", "game.yaml:8:", "limit of 1,000,000 values"),
        ("heap - n,", "heap * heap,", "game.yaml:10:", "`heap` keeps growing"),
    ];
    for (right, wrong, place, words) in cases {
        let message = mistake(&HEAP.replace(right, wrong));
        assert!(message.starts_with(place) && message.contains(words) && message.contains("help: "), "{message}");
    }
    assert!(
        mistake("matrix: {rows: {from: 0, to: 1}, columns: [1], costs: [1 / row, 0]}")
            .contains("in row `0` and column `1`")
    );
    assert!(
        mistake("matrix: {rows: {from: 0, to: 9999}, columns: {from: 0, to: 9999}, costs: 0}")
            .contains("past the limit")
    );
}

#[test]
fn builders_make_a_files_checks() {
    let mut builder = ArenaBuilder::new();
    builder
        .node("A", Player::One)
        .node("A", Player::Two)
        .target("T", &Player::BOTH)
        .cost("A", "T", [-1, 0])
        .step("A", "Z");
    let message = builder.build("A").unwrap_err().to_string();
    assert!(
        ["repeated", "negative, on the move from `A` to `T`", "unknown node `Z`"]
            .iter()
            .all(|words| message.contains(words)),
        "{message}"
    );
    assert!(MatrixBuilder::new(["x", "x"], ["y"]).costs(|_, _| [0, 0]).is_err());
    assert!(MatrixBuilder::new(["x"], ["y"]).payoffs(|_, _| [Number::INFINITY, 0.into()]).is_err());
    assert!(MatrixBuilder::new([0; 0], ["y"]).costs(|_, _| [0, 0]).is_err());
}

#[test]
fn listed_costs_share_one_allowance_and_a_mistake_is_told_once() {
    // Each cost takes about a twenty-fifth of the allowance, in few long operations.
    let cost = format!("\"0 * ({}0)\"", "(p - p) + ".repeat(45));
    let edges = format!("- {{from: A, to: T, cost: {cost}}}\n").repeat(40);
    let message = mistake(&format!(
        "parameters: {{p: {}}}\nstart: A\ntargets: [T]\nnodes: {{A: 1}}\nedges:\n{edges}",
        "9".repeat(990)
    ));
    assert_eq!(message.matches("error: the formulas take more than the limit").count(), 1, "{message}");
    let message = mistake(&HEAP.replace("[n * n, 1 / n]", "heap * 2e18"));
    assert_eq!(message.matches("error: ").count(), 1, "{message}");
}

#[test]
fn each_typographic_mistake_has_its_own_help() {
    let cases = [
        ("n × 2", "write `*`"),
        ("n – 1", "write `-`"),
        ("n ≤ 2", "write `<=`"),
        ("2n", "write `2 * n`"),
        ("1 + 2.5 heap", "write `2.5 * heap`"),
        ("2(n + 1)", "write `2 * (…)`"),
        ("n * 50%", "write `50 / 100`"),
        ("50% * n", "write `50 / 100`"),
        ("n\u{a0}+ 1", "non-breaking"),
    ];
    for (formula, help) in cases {
        let message = mistake(&HEAP.replace("[n * n, 1 / n]", formula));
        assert!(message.split("help: ").nth(1).unwrap().contains(help), "{message}");
    }
    let message = mistake(&format!("{HEAP}budget: 5"));
    assert!(message.contains("the keys of a game are") && message.matches("error").count() == 1, "{message}");
    assert_eq!(mistake(&format!("{HEAP}edgs: 5")).matches("error").count(), 1);
    assert!(crate::refusal(b"PK\x03\x04\x14\0\0\0".to_vec(), "book.xlsx").contains("as CSV"));
}

const BOXES: &str = "players: [Robot, Person]
words: [floor, shelf]
parameters: {reach: [2, 3]}
rules:
  state: {place: [floor, floor], who: Robot}
  let:
    done: left == 0
    left: count(place, floor)
    never: place[9]
  turn: who
  target: done
  moves:
    - label: lift {box} from {place[box]}
      for: {box: [0, 1]}
      let:
        far: reach[box]
      if: place[box] != shelf
      set:
        place[box]: shelf
        who: Person
      cost: [far ** 2, 0]
";

#[test]
fn lists_words_and_lets_give_the_arena_that_one_would_list_by_hand() {
    let [start, left, right, end] =
        ["floor,floor] who=1", "shelf,floor] who=2", "floor,shelf] who=2", "shelf,shelf] who=2"]
            .map(|rest| format!("place=[{rest}"));
    let mut by_hand = ArenaBuilder::new();
    by_hand.names("", ["Robot", "Person"]).node(&start, Player::One).node(&left, Player::Two).node(&right, Player::Two);
    for (from, to, lifted) in [(&start, &left, 0), (&start, &right, 1), (&left, &end, 1), (&right, &end, 0)] {
        by_hand.cost(from, to, [[4, 9][lifted], 0]).label(&format!("lift {lifted} from floor"));
    }
    let [found, expected] = [read(BOXES), Game::Arena(by_hand.target(&end, &Player::BOTH).build(&start).unwrap())]
        .map(|game| regret::write(&game, Format::Yaml).unwrap());
    assert_eq!(found, expected);
}

#[test]
fn a_mistake_with_a_list_a_word_or_a_let_has_its_caret_its_state_and_its_help() {
    let in_start = "in the state place=[floor,floor] who=1";
    let cases = [
        ("[0, 1]", "[0, 2]", "a list of length 2 has no entry `2`", in_start),
        ("far ** 2", "far * floor", "`floor` is a word", in_start),
        ("far ** 2", "far ** 9999", "this power is past the limit", in_start),
        ("place[box]: shelf", "place: place + place", "this list grows past the limit", "in the state place=[floor,"),
        ("place[box]: shelf", "place: [place, floor]\n        # ", "8 levels", "in the state place=[[[["),
        ("who: Person", "place[box - 2]: floor", "set twice", in_start),
        ("count(place, floor)", "1 - done", "`done` needs itself", "done → left → done"),
        ("left: count", "who: count", "in use already", "who"),
    ];
    for (old, new, cause, state) in cases {
        let message = mistake(&BOXES.replace(old, new));
        assert!([cause, state, "^", "help: "].iter().all(|part| message.contains(part)), "{new}: {message}");
    }
}

#[test]
fn a_description_shows_the_values_of_the_parameters_and_keeps_other_braces() {
    let game = read(&format!("description: Take from {{size}}, not {{other}} or {{size.\n{HEAP}"));
    let description = |game: &Game| {
        let written: serde_json::Value = serde_json::from_str(&regret::write(game, Format::Json).unwrap()).unwrap();
        written["description"].as_str().unwrap().to_owned()
    };
    assert_eq!(description(&game), "Take from 3, not {other} or {size.");
    let changed = with_parameters(&game, &[("size", Number::from(5))]).unwrap();
    assert_eq!(description(&changed), "Take from 5, not {other} or {size.");
}

#[test]
fn a_repeated_list_is_not_taken_for_a_multiplied_one() {
    let game = |formula: &str| format!("matrix: {{choices: [1, 2], let: {{twice: 2 * others}}, payoffs: '{formula}'}}");
    for formula in ["2 * others", "others * 2", "twice", "twice if mine == 2 else 0", "max(2 * others)", "twice[0]"] {
        let message = crate::refusal(game(formula), "g.yaml");
        assert!(message.contains("`*` repeats a list") && message.contains("`2 * sum(others)`"), "{message}");
    }
    // Against 2, doubling gives 4.
    for formula in ["2 * sum(others)", "2 * others[0]", "sum(twice)", "[4] * 2", "[2 * max(others)] * len(everyone)"] {
        let regret::Game::Matrix(matrix) = crate::read(&game(formula)) else { panic!() };
        assert_eq!(matrix.entry(1, 1), Some([4.into(), 4.into()]), "{formula}");
    }
    let rules = "{parameters: {toll: [3]}, rules: {state: {x: 0}, turn: 1, target: x == 1, moves: [{set: {x: 1}, cost: 2 * toll}]}}";
    assert!(crate::refusal(rules, "g.yaml").contains("`*` repeats a list"), "{}", crate::refusal(rules, "g.yaml"));
}
