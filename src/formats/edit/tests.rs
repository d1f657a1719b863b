//! Tests for editing the text of a game.
//!
//! The random tests apply each edit both to the text and to a simple model of the game, and compare the results. The
//! other tests check the exact text after an edit.

use fastrand::Rng;
use itertools::Itertools;

use super::{ArenaEdit, Edit, EditResult, MapEdit, MatrixEdit, SideEffect, Source, WalkerAction, apply};
use crate::cli::starters::ARENA_STARTER;
use crate::formats::catalogue::source;
use crate::formats::common::ReadSettings;
use crate::formats::game_file::write::json;
use crate::formats::parse;
use crate::game::{Arena, Cell, Exact, Game, Line, Matrix, MoveId, NodeId, Number, Player};

/// Names to use in edits. Most of them need quotes in YAML, or are easily misread.
const NAMES: [&str; 14] =
    ["X", "a b", "no", "007", "1.50", "null", "a: b", "#x", "[", "é\"'", "{x}", "*x", "- y", "a,b\\"];

/// Applies an edit to a text, and returns the result with the game that is read from the new text.
fn edited(text: &[u8], edit: &Edit) -> Result<(EditResult, Game), String> {
    let name = if text.starts_with(b"{\n\"") { "game.json" } else { "game.yaml" };
    let edited =
        apply(&Source::new(text.into(), name.into(), ReadSettings::default()), &parse(text, name).unwrap(), edit)?;
    let game = parse(edited.source.bytes(), name).map_err(|error| error.to_string())?;
    Ok((edited, game))
}

fn text_after(text: &str, edits: &[Edit]) -> String {
    let apply =
        |text: String, edit| String::from_utf8(edited(text.as_bytes(), edit).unwrap().0.source.bytes().into()).unwrap();
    edits.iter().fold(text.to_owned(), apply)
}

/// A simple description of an arena (a game on a graph), which a test can edit directly and compare.
#[derive(Clone, Debug, PartialEq)]
struct Model {
    players: Vec<String>,
    start: String,
    /// One tuple per node, sorted by name. It has the node's name, the index of the player who moves there, and one
    /// flag per player. A flag is true if the node is a target (a goal) of that player.
    nodes: Vec<(String, usize, Vec<bool>)>,
    /// Each move's start node, end node, label and costs. Sorted by start node, and then in the file's order.
    moves: Vec<(String, String, String, Vec<String>)>,
}

impl Model {
    fn of(arena: &Arena) -> Self {
        let name = |node| arena.node_name(node).to_owned();
        let node = |node| {
            (
                name(node),
                arena.owner(node).index(),
                arena.players().iter().map(|player| arena.is_target(node, player)).collect(),
            )
        };
        let mv = |mv| {
            let costs = arena.amounts(mv).iter().map(Number::readable).collect();
            (name(arena.ends(mv).0), name(arena.ends(mv).1), arena.label(mv).unwrap_or_default().to_owned(), costs)
        };
        let (nodes, moves) = (arena.nodes().map(node).collect(), arena.graph.all_moves().map(mv).collect());
        Self { players: arena.info.player_names.to_vec(), start: name(arena.start()), nodes, moves }.sorted()
    }

    fn sorted(mut self) -> Self {
        self.nodes.sort();
        self.moves.sort_by_key(|mv| mv.0.clone());
        self
    }

    fn node(&mut self, name: &str) -> &mut (String, usize, Vec<bool>) {
        self.nodes.iter_mut().find(|node| node.0 == name).unwrap()
    }

    fn add_head(&mut self, tail: &str, head: &str) {
        let (count, owner) = (self.players.len(), self.node(tail).1);
        if self.nodes.iter().all(|node| node.0 != head) {
            self.nodes.push((head.into(), (owner + 1) % count, vec![false; count]));
        }
    }
}

/// Chooses a random edit, applies it to `model`, and returns it. Returns `None` if the chosen edit is not possible.
fn random_edit(rng: &mut Rng, arena: &Arena, model: &mut Model) -> Option<Edit> {
    let node = NodeId::new(rng.usize(..arena.graph.node_count()));
    let (own, player) = (arena.node_name(node).to_owned(), Player::ALL[rng.usize(..model.players.len())]);
    let (name, count) = (NAMES[rng.usize(..NAMES.len())].to_owned(), model.players.len());
    let head = if rng.bool() { name.clone() } else { model.nodes[rng.usize(..model.nodes.len())].0.clone() };
    let amounts = arena.players().each(|_| Exact::Whole(rng.i64(0..4)));
    let costs = amounts.iter().map(Exact::readable).collect_vec();
    let sibling = rng.usize(..3);
    let mv = arena.moves(node).nth(sibling).zip(model.moves.iter().positions(|mv| mv.0 == own).nth(sibling));
    let suits_a_player = !model.players.contains(&name) && name.parse::<f64>().is_err();
    let is_new = arena.node(&name).is_none();
    Some(Edit::Arena(match rng.u8(..14) {
        0 if is_new => {
            model.nodes.push((name.clone(), player.index(), vec![false; count]));
            ArenaEdit::AddNode(name, player)
        }
        1 if is_new => {
            let ends = model.moves.iter_mut().flat_map(|mv| [&mut mv.0, &mut mv.1]);
            let all = ends.chain(model.nodes.iter_mut().map(|node| &mut node.0)).chain([&mut model.start]);
            all.filter(|old| **old == own).for_each(|old| old.clone_from(&name));
            ArenaEdit::RenameNode(node, name)
        }
        2 if model.start != own => {
            model.nodes.retain(|node| node.0 != own);
            model.moves.retain(|mv| mv.0 != own && mv.1 != own);
            ArenaEdit::DeleteNode(node)
        }
        3 => {
            model.node(&own).1 = player.index();
            ArenaEdit::SetOwner(node, player)
        }
        4 => {
            model.start = own;
            ArenaEdit::SetStart(node)
        }
        5 => {
            let players = arena.players().subset(|_| rng.bool());
            model.node(&own).2 = arena.players().iter().map(|player| players[player]).collect();
            ArenaEdit::SetTarget(node, players)
        }
        6 | 7 => {
            model.add_head(&own, &head);
            model.moves.push((own, head.clone(), name.clone(), costs));
            ArenaEdit::AddMove { tail: node, head, label: name, amounts: Some(amounts) }
        }
        8 => {
            let label = if rng.bool() { name } else { String::new() };
            model.moves[mv?.1].2.clone_from(&label);
            ArenaEdit::Relabel(mv?.0, label)
        }
        9 => {
            model.moves[mv?.1].1.clone_from(&head);
            model.add_head(&own, &head);
            ArenaEdit::Redirect(mv?.0, head)
        }
        10 => {
            model.moves.remove(mv?.1);
            ArenaEdit::DeleteMove(mv?.0)
        }
        11 => {
            model.moves[mv?.1].3 = costs;
            ArenaEdit::SetAmounts(mv?.0, amounts)
        }
        12 if suits_a_player => {
            model.players[player.index()].clone_from(&name);
            return Some(Edit::RenamePlayer(player, name));
        }
        13 if count < 4 && suits_a_player => {
            model.players.push(name.clone());
            model.moves.iter_mut().for_each(|mv| mv.3.push("0".into()));
            return Some(Edit::AddPlayer(name));
        }
        _ => return None,
    }))
}

const IN_BLOCKS: &str = "# first\r\nplayers:\r\n- Ann\r\n- Bob\r\nStart: A # second\r\ntargets:\r\n  Ann: [T]\r\n  2: T\r\n\r\n# third\r\nnodes:\r\n  A: Ann\r\n  B: bob\r\n  T:\r\nedges:\r\n- from: A\r\n  to: B\r\n  cost:\r\n  - 1\r\n  - 2\r\n- to: T\r\n  from: B\r\n  cost: {Ann: 1, Bob: 2}\r\n# fourth\r\nlayout: {A: [0, 0], B: [1, 0]}";
const IN_BRACKETS: &str = "start: A\ntargets: [\n  T\n]\nnodes: {\n  A: 1,\n  B: 2\n  }\nedges: [ # first\n  {from: A, to: B},\n  {from: B, to: T}\n  ]\n";
const ON_ONE_LINE: &str = "{start: A, targets: T, nodes: {A: 1}, edges: []} # first";
const WITH_ANCHORS: &str = "start: &s A\ntargets: [T]\nnodes: {A: 1, B: 2}\nedges:\n  - &e {from: *s, to: B, cost: &c [1, 2]}\n  - {<<: *e, to: T}\n  - {from: B, to: T, cost: *c}\n";

#[test]
fn an_edited_arena_is_the_edited_model_and_keeps_its_comments() {
    let as_json = json(&parse(ARENA_STARTER, "game.yaml").unwrap());
    let texts = [ARENA_STARTER, IN_BLOCKS, IN_BRACKETS, ON_ONE_LINE, WITH_ANCHORS, &as_json];
    let rounds = std::env::var("MONKEY_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap());
    for (seed, first) in (0..42 * rounds).zip(texts.into_iter().cycle()) {
        let (mut rng, mut text) = (Rng::with_seed(seed), first.to_owned());
        let Ok(Game::Arena(mut arena)) = parse(first, "game.yaml") else { panic!("{first}") };
        for _ in 0..30 {
            let mut model = Model::of(&arena);
            let Some(edit) = random_edit(&mut rng, &arena, &mut model) else { continue };
            let (result, game) =
                edited(text.as_bytes(), &edit).unwrap_or_else(|error| panic!("{edit:?}\n{text}\n{error}"));
            let Game::Arena(changed) = game else { panic!() };
            if let Edit::AddPlayer(_) = edit {
                // A single list of targets is shared by all players, so the new player gets those targets too.
                let is_shared = changed.nodes().any(|node| changed.graph.kind(node).target.is_everyone());
                model.nodes.iter_mut().for_each(|node| node.2.push(is_shared && node.2[0]));
            }
            assert_eq!(Model::of(&changed), model.sorted(), "seed {seed}: {edit:?}\n{text}");
            assert!(first == WITH_ANCHORS || result.side_effects.is_empty(), "seed {seed}: {edit:?}\n{text}");
            (arena, text) = (changed, String::from_utf8(result.source.bytes().into()).unwrap());
        }
        let comments = first.lines().filter_map(|line| Some(&line[line.find("# ")?..]));
        assert!(comments.clone().all(|comment| text.contains(comment)), "seed {seed}:\n{text}");
        assert!(!first.contains('\r') || text.matches('\n').count() == text.matches("\r\n").count());
    }
}

#[test]
fn a_new_move_gets_a_line_after_its_siblings_and_nothing_else_changes() {
    let amounts = Some(crate::game::Players::TWO.each(|_| Exact::ONE));
    let add = Edit::Arena(ArenaEdit::AddMove { tail: NodeId::FIRST, head: "C".into(), label: "on".into(), amounts });
    let expected = ARENA_STARTER
        .replace("  B: Bob\n", "  B: Bob\n  C: Bob\n")
        .replace("trust}\n", "trust}\n  - {from: A, to: C, cost: [1, 1], label: \"on\"}\n");
    assert_eq!(text_after(ARENA_STARTER, &[add]), expected);
}

#[test]
fn a_new_move_gets_a_line_of_its_own_in_a_list_in_brackets() {
    let add = |tail| {
        Edit::Arena(ArenaEdit::AddMove {
            tail: NodeId::new(tail),
            head: "T".into(),
            label: String::new(),
            amounts: None,
        })
    };
    let text = IN_BRACKETS.replace("B},\n", "B}, # one\n").replace("T}\n", "T} # two\n");
    let expected =
        text.replace("one\n", "one\n  {from: A, to: T},\n").replace("T} # two\n", "T}, # two\n  {from: B, to: T}\n");
    assert_eq!(text_after(&text, &[add(0), add(1)]), expected);
    let edited =
        text_after(&json(&parse(text, "game.yaml").unwrap()), &[add(0), add(1), Edit::NameGame("Mine".into())]);
    assert!(
        edited.lines().all(|line| line.matches("from").count() <= 1) && edited.contains("1,\n\"name\": \"Mine\",\n"),
        "{edited}"
    );
}

#[test]
fn the_comments_in_a_list_that_is_replaced_move_above_it() {
    let text = "start: A\ntargets:\n  - T # good\n  # bad\n  - U # worse\nnodes: {A: 1, T: 1}\nedges: []\n";
    let only_first =
        Edit::Arena(ArenaEdit::SetTarget(NodeId::new(1), crate::game::Players::TWO.nobody().with(Player::ONE)));
    let expected =
        "start: A\n# good\n# bad\n# worse\ntargets:\n  1: [T, U]\n  2: [U]\nnodes: {A: 1, T: 1}\nedges: []\n";
    assert_eq!(text_after(text, &[only_first]), expected);
}

#[test]
fn a_player_is_not_renamed_if_that_would_break_a_formula() {
    let rename = |text: &str| edited(text.as_bytes(), &Edit::RenamePlayer(Player::ONE, "Zoe".into())).err().unwrap();
    assert!(rename("parameters: {k: 1}\nplayers: k\nmatrix: {choices: [a], costs: [1]}").contains("is a formula"));
    let rules = crate::cli::starters::StarterKind::Rules.text().replace("who: 1", "who: Ann");
    assert!(rename(&rules).contains("the rules use the name `Ann`"));
}

#[test]
fn only_the_moves_that_end_a_game_keep_their_payoffs() {
    let text = "start: A\ntargets: [T, U]\nnodes: {A: 1}\nedges:\n- {from: A, to: T, payoff: [1, 2]}\n- {from: A, to: U, payoff: [3, 4]}\n";
    let redirect = Edit::Arena(ArenaEdit::Redirect(MoveId::new(0), "A".into()));
    assert_eq!(text_after(text, &[redirect]), text.replace("T, payoff: [1, 2]", "A"));
    let unmark = Edit::Arena(ArenaEdit::SetTarget(NodeId::new(2), crate::game::Players::TWO.nobody()));
    assert_eq!(
        text_after(text, &[unmark]),
        text.replace(", U]", "]").replace("A: 1", "A: 1, U: 1").replace(", payoff: [3, 4]", "")
    );
}

/// Returns the strategy names and the numbers of each cell.
fn cells(matrix: &Matrix) -> Vec<(Vec<String>, Vec<String>)> {
    let names = |cell| {
        matrix
            .players()
            .iter()
            .map(|player| matrix.strategies(player)[matrix.line_at(cell, player).0].clone())
            .collect()
    };
    matrix.cells().map(|cell| (names(cell), matrix.cell(cell).iter().map(Exact::readable).collect())).collect()
}

#[test]
fn an_edited_matrix_keeps_every_other_cell() {
    let texts = [
        source("matrix").unwrap(),
        "matrix: {opponent: zero-sum, rows: [a, b], columns: [c, d], payoffs: [[1, 2], [3, 4]]} # kept",
        "players: 3\nmatrix:\n  choices: [a, b] # kept\n  costs: [[[1, 2], [3, 4]], [[5, 6], [7, 8]]]\n",
        "players: 1\nmatrix: {choices: [a, b], costs: [1, 2]}",
        "# kept\nmatrix: {rows: {from: 1, to: 2}, columns: [1, 2], costs: row + column}",
    ];
    for (seed, first) in (0..20).zip(texts.into_iter().cycle()) {
        let (mut rng, mut text) = (Rng::with_seed(seed), first.as_bytes().to_vec());
        for &name in &NAMES[..10] {
            let Ok(Game::Matrix(old)) = parse(&text[..], "game.yaml") else { panic!() };
            let (player, name) = (Player::ALL[rng.usize(..old.players().count())], name.to_owned());
            let (line, cell) = (Line(rng.usize(..old.lines(player).len())), Cell(rng.usize(..old.cells().len())));
            let (own, mut expected) = (old.strategies(player)[line.0].clone(), cells(&old));
            let is_own = |cell: &(Vec<String>, Vec<String>)| cell.0[player.index()] == own;
            let mut renamed = expected.iter().filter(|cell| is_own(cell)).cloned().collect_vec();
            for cell in &mut renamed {
                cell.0[player.index()].clone_from(&name);
            }
            let edit = match rng.u8(..4) {
                0 if old.lines(player).len() > 1 => {
                    expected.retain(|cell| !is_own(cell));
                    MatrixEdit::DeleteStrategy(player, line)
                }
                1 => {
                    expected.retain(|cell| !is_own(cell));
                    expected.extend(renamed);
                    MatrixEdit::RenameStrategy(player, line, name)
                }
                2 => {
                    expected.extend(renamed.into_iter().map(|cell| (cell.0, vec!["0".to_owned(); cell.1.len()])));
                    MatrixEdit::AddStrategy(player, Line(line.0 + rng.usize(..2)), name)
                }
                _ => {
                    let amounts = old.players().each(|_| Exact::Whole(rng.i64(-1..2)));
                    expected[cell.0].1 = amounts.iter().map(Exact::readable).collect();
                    MatrixEdit::SetCell(cell, amounts)
                }
            };
            let (result, Game::Matrix(new)) = edited(&text, &Edit::Matrix(edit.clone())).unwrap() else { panic!() };
            assert!(cells(&new).into_iter().sorted().eq(expected.into_iter().sorted()), "seed {seed}: {edit:?}");
            assert!(!result.side_effects.contains(&SideEffect::Rewritten), "seed {seed}: {edit:?}");
            text = result.source.bytes().into();
        }
        assert_eq!(String::from_utf8(text).unwrap().contains("# kept"), first.contains("# kept"), "seed {seed}");
    }
}

const MAP: &str = "map:\n  wait: 1 # kept\n  floor: |\n    a..A\n    B. b\n# last\n";

#[test]
fn a_map_is_painted_resized_and_priced_in_place() {
    let after = |edit| text_after(MAP, &[Edit::Map(edit)]);
    let with_map = |upper: &str, lower: &str| MAP.replace("a..A", upper).replace("B. b", lower);
    assert_eq!(after(MapEdit::Paint((1, 0), '7')), with_map("a7.A", "B.#b"));
    assert_eq!(after(MapEdit::Paint((2, 0), 'a')), with_map("..aA", "B.#b"));
    assert_eq!(after(MapEdit::Paint((3, 1), 'a')), with_map("b..A", "B.#a"));
    assert_eq!(after(MapEdit::Resize(5, 3)), with_map("a..A.", "B.#b.\n    ....."));
    assert_eq!(after(MapEdit::SetCost(WalkerAction::Wait, vec![None])), MAP.replace("wait: 1", "wait: never"));
    let costs = vec![Some(Exact::ONE), None];
    assert_eq!(
        after(MapEdit::SetCost(WalkerAction::Collision, costs)),
        MAP.replace("  floor", "  squeeze: [1, never]\n  floor")
    );
    for edit in [MapEdit::Paint((0, 0), '#'), MapEdit::Resize(3, 2)] {
        assert!(edited(MAP.as_bytes(), &Edit::Map(edit)).is_err_and(|reason| reason.contains("is the only")));
    }
}

#[test]
fn every_built_in_game_with_named_players_can_be_listed_and_have_a_player_renamed() {
    for &(name, text) in crate::formats::catalogue::GAMES.iter().filter(|game| game.1.contains("players: [")) {
        let game = parse(text, name).unwrap();
        let (_, renamed) = edited(text.as_bytes(), &Edit::RenamePlayer(Player::ONE, "Zoe".into()))
            .unwrap_or_else(|error| panic!("{name}: {error}"));
        let numbers = |game: &Game| json(game).lines().filter(|line| !line.starts_with("\"players")).join("\n");
        assert_eq!((renamed.player_name(Player::ONE), numbers(&renamed)), ("Zoe", numbers(&game)), "{name}");
        if json(&game).len() < 50_000 {
            assert_eq!(json(&edited(text.as_bytes(), &Edit::ListInFull).unwrap().1), json(&game), "{name}");
        }
    }
}

#[test]
fn a_name_that_the_files_encoding_lacks_makes_it_utf_8() {
    let latin = [b"# caf\xe9\n", ARENA_STARTER.as_bytes()].concat();
    let rename = |name: &str| edited(&latin, &Edit::NameGame(name.into())).unwrap().0;
    assert!(rename("Thé").side_effects.is_empty() && rename("Thé").source.bytes().starts_with(b"# caf\xe9\n"));
    assert!(
        rename("茶").side_effects == [SideEffect::Reencoded]
            && rename("茶").source.bytes().starts_with("# café\n".as_bytes())
    );
}

#[test]
fn probabilities_still_add_up_to_one_after_a_state_is_added_or_deleted() {
    let text =
        "matrix: {opponent: nature, rows: [a], columns: [x, y, z], probabilities: [0.2, 0.2, 0.6], costs: [[1, 2, 3]]}";
    let delete = |state| Edit::Matrix(MatrixEdit::DeleteStrategy(Player::TWO, Line(state)));
    let add = || Edit::Matrix(MatrixEdit::AddStrategy(Player::TWO, Line(1), "w".to_owned()));
    assert!(text_after(text, &[delete(0)]).contains("probabilities: [0.25, 0.75]"));
    assert!(text_after(text, &[add()]).contains("probabilities: [0.2, 0, 0.2, 0.6]"));
    assert!(!text_after(text, &[add(), delete(3), delete(2), delete(0)]).contains("probabilities"));
}
