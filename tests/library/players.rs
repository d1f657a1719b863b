//! Games of one to eight players, through `regret::general`.

use itertools::Itertools;
use regret::general::{self, ArenaBuilder, Game, MatrixBuilder, Player};
use regret::{Engine, Family, Format, Number, Options};

use crate::brute_force;
use crate::sketch::{Shape, Sketch};

pub fn read(text: &str) -> Game {
    general::parse(text, "game").unwrap_or_else(|error| panic!("{error}\nin\n{text}"))
}

fn solved(game: &Game, engine: Engine) -> general::Solution {
    let mut options = Options::default();
    options.engine = engine;
    general::solve(game, &options)
}

/// In the words of [`crate::answer`].
pub fn answer(game: &Game, engine: Engine) -> String {
    let solution = solved(game, engine);
    let outcomes =
        solution.outcomes().map_or("unlisted".to_owned(), |all| all.iter().map(|one| one.iter().join(" ")).join(", "));
    format!("{} => {outcomes}", solution.regrets().map(|rank| rank.iter().join(" ")).join(", "))
}

#[test]
fn both_engines_agree_with_listing_every_strategy() {
    let (mut compared, mut iterated) = (0, 0);
    for (seed, shape, players) in itertools::iproduct!(0..250, [Shape::Tree, Shape::Acyclic], [1, 3, 4]) {
        let sketch = Sketch::random(seed, shape, players);
        let Some(expected) = brute_force::of_arena(&sketch, usize::MAX) else { continue };
        for engine in [Engine::Direct, Engine::Paper] {
            assert_eq!(
                answer(&read(&sketch.yaml()), engine),
                expected,
                "seed {seed}, {shape:?}, {players}, {engine:?}"
            );
        }
        compared += 1;
        iterated += usize::from(expected.split(" => ").next().unwrap().contains(','));
    }
    assert!(compared > 1300 && iterated > 200, "only {compared} compared, {iterated} with a second rank");
}

#[test]
fn an_idle_player_changes_nothing_for_the_others() {
    for (seed, shape, players) in itertools::iproduct!(0..300, [Shape::Positive, Shape::FreeLoops], [2, 3, 4]) {
        let mut sketch = Sketch::random(seed, shape, players);
        let before = solved(&read(&sketch.yaml()), Engine::Direct);
        // She comes first, has arrived from the start, and never moves.
        sketch.owners.iter_mut().for_each(|owner| *owner += 1);
        sketch.targets.iter_mut().for_each(|targets| targets.insert(0, true));
        sketch.edges.iter_mut().for_each(|edge| edge.costs.insert(0, 1));
        let after = solved(&read(&sketch.yaml()), Engine::Direct);
        let without_her = |numbers: &[Number]| numbers[1..].to_vec();
        assert_eq!(
            after.regrets().map(without_her).collect_vec(),
            before.regrets().collect_vec(),
            "seed {seed}, {players}"
        );
        let outcomes = after.outcomes().map(|all| all.iter().map(|one| without_her(one)).collect_vec());
        assert_eq!(outcomes, before.outcomes(), "seed {seed}, {players}");
    }
}

#[test]
fn on_cyclic_arenas_the_engines_agree_and_the_verifier_confirms_each_strategy() {
    let mut trust_passed_on = 0;
    for (seed, shape, players) in itertools::iproduct!(0..400, [Shape::Positive, Shape::FreeLoops], [3, 4]) {
        let game = read(&Sketch::random(seed, shape, players).yaml());
        assert_eq!(answer(&game, Engine::Direct), answer(&game, Engine::Paper), "seed {seed}, {players}");
        let solution = solved(&game, Engine::Direct);
        for ((regrets, rank), player) in solution.regrets().zip(1..).cartesian_product(game.players()) {
            let verdict = solution.verify(rank, &solution.strategy(player).unwrap()).unwrap();
            assert!(
                verdict.is_independent() && *verdict.regret() == regrets[player.index()],
                "seed {seed}, {players}, rank {rank}"
            );
        }
        let finite = solution.regrets().map(|rank| rank.iter().filter(|regret| regret.is_finite()).count());
        trust_passed_on += usize::from(finite.dedup().count() > 2);
    }
    assert!(trust_passed_on > 0);
}

/// Player 2 can only stall herself. Player 3 waits for her, and can then stall Player 1.
#[test]
fn trust_passes_down_a_line() {
    let line = read(
        "{players: 3, start: A, targets: {1: [T], 2: [B, T], 3: [T]}, nodes: {A: 2, B: 3},
          edges: [{from: A, to: A}, {from: A, to: B}, {from: B, to: B}, {from: B, to: T}]}",
    );
    assert_eq!(answer(&line, Engine::Direct), "inf 0 inf, inf 0 0, 0 0 0 => unlisted");
}

#[test]
fn tables_agree_with_the_definition_and_read_back_from_every_format() {
    for seed in 0..200 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let counts = (0..rng.usize(1..6)).map(|_| rng.usize(1..4)).collect_vec();
        let cell = |picks: &[usize]| {
            let mut rng = fastrand::Rng::with_seed(picks.iter().fold(seed, |key, &pick| 5 * key + pick as u64));
            picks.iter().map(|_| rng.i64(-5..6)).collect_vec()
        };
        let names = counts.iter().map(|&count| (0..count).map(|line| format!("s{line}")));
        let matrix = MatrixBuilder::new(names).payoffs(cell).unwrap();
        let game = Game::Matrix(matrix.clone());
        assert_eq!(answer(&game, Engine::Direct), brute_force::of_table(&counts, cell, -1), "seed {seed}");
        for format in [Format::Yaml, Format::Json, Format::Nfg] {
            let text = general::write(&game, format).unwrap();
            assert!(matches!(read(&text), Game::Matrix(again) if again == matrix), "{text}");
        }
    }
}

#[test]
fn arenas_read_back_from_every_format() {
    for (seed, players) in (0..30).cartesian_product([1, 3, 8]) {
        let game = read(&Sketch::random(seed, Shape::FreeLoops, players).yaml());
        let json = |game: &Game| general::write(game, Format::Json).unwrap();
        for format in [Format::Yaml, Format::Json, Format::Dot] {
            assert_eq!(json(&read(&general::write(&game, format).unwrap())), json(&game), "{format:?}");
        }
        roxmltree::Document::parse(&general::write(&game, Format::Svg).unwrap()).unwrap();
        let tree = Game::Arena(general::generate(Family::Tree, players, 31, 9, seed).unwrap());
        let again = read(&general::write(&tree, Format::Efg).unwrap());
        assert!(solved(&again, Engine::Direct).regrets().eq(solved(&tree, Engine::Direct).regrets()));
    }
}

#[test]
fn a_formula_sees_mine_the_others_and_everyone_in_order() {
    let Game::Matrix(table) = read(
        "players: [Ann, Bob, Cy]
parameters: {prices: [7, 8]}
matrix:
  choices: {Cy: [in, out], Ann: {from: 1, to: 2}, 2: prices}
  let:
    stays: out not in everyone
  payoffs:
    Ann: 10 * others[0] + mine
    bob: everyone[0] - mine
    3: stays + (mine == in)",
    ) else {
        panic!("it is a matrix")
    };
    assert_eq!(table.entry(&[1, 0, 0]), Some([72, -5, 2].map(Number::from).into()));
    assert_eq!(table.entry(&[0, 1, 1]), Some([81, -7, 0].map(Number::from).into()));
    assert_eq!([table.entry(&[0, 1]), table.entry(&[0, 2, 0])], [None, None]);
}

#[test]
fn three_walkers_take_turns_and_one_who_has_left_is_skipped() {
    let Game::Arena(map) = read("map: {wait: never, squeeze: 5, floor: \"ac.A\\nbB.C\"}") else {
        panic!("it is an arena")
    };
    let (mut node, mut trace) = (map.start(), Vec::new());
    for _ in 0..6 {
        let mv = map.moves(node).find(|&mv| map.label(mv) == Some("east")).unwrap();
        trace.push(format!("{}: {}", map.node_name(node), map.amount(mv, map.owner(node))));
        node = map.ends(mv).1;
    }
    let expected =
        ["a0,0 b0,1 c1,0: 6", "b0,1 c1,0 a1,0: 1", "c1,0 a1,0: 1", "a1,0 c2,0: 6", "c2,0 a2,0: 1", "a2,0 c3,0: 6"];
    assert_eq!(trace, expected);
}

#[test]
fn mistakes_about_the_players_name_their_cause() {
    let arena = "{players: 3, start: A, targets: [T], nodes: {A: 3}, edges: [{from: A, to: T, cost: [1, 2, 3]}]}";
    let cases = [
        (arena.replace("players: 3", "players: 9"), "1 to 8 players, not 9"),
        (arena.replace("players: 3", "players: 5/2"), "1 to 8 players, not 2.5"),
        (arena.replace("players: 3, ", ""), "add a name to `players`"),
        (arena.replace("[1, 2, 3]", "[1, 2]"), "2 numbers, but the game has 3 players"),
        (arena.replace("[1, 2, 3]", "{1: 1, 2: 2}"), "Player 3 has no value"),
        ("{players: 3, matrix: {rows: [a], columns: [b], costs: 1}}".to_owned(), "under `choices`"),
        ("{players: 3, matrix: {choices: [a], costs: [[1]]}}".to_owned(), "player 3 has 1 choice"),
        ("{players: 8, matrix: {choices: {from: 1, to: 8}, costs: mine}}".to_owned(), "limit of 10,000,000"),
        ("{players: 3, map: {floor: aAbB}}".to_owned(), "that many walkers"),
        ("map: {floor: aAbBdD}".to_owned(), "no start for player 3"),
        (format!("map: {{floor: ABCDabcd{}}}", ".".repeat(30)), "32 cells for 4 walkers"),
    ];
    for (text, cause) in cases {
        let message = general::parse(text.as_str(), "game.yaml").unwrap_err().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
    assert!(regret::parse(arena, "game.yaml").unwrap_err().to_string().contains("`regret::general`"));
    let stranger = ArenaBuilder::new(2).node("A", Player::numbered(3).unwrap()).build("A");
    assert!(stranger.unwrap_err().to_string().contains("no player 3"));
    assert!(
        MatrixBuilder::new([["a"]; 3])
            .costs(|_| [1, 2])
            .unwrap_err()
            .to_string()
            .contains("one number for each player")
    );
}

#[test]
fn the_limit_on_players_has_both_of_its_public_names() {
    assert_eq!([general::Player::MAX, general::Player::MOST], [8, 8]);
}
