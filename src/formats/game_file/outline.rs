//! A game laid out under the schema's keys, for YAML and JSON to write in their own syntax.

use itertools::Itertools;

use crate::game::{About, Arena, Game, Matrix, MoveId, Number, PerPlayer, Player};

pub(in crate::formats) enum Section<'a> {
    Inline(String),
    List(Box<dyn Iterator<Item = String> + 'a>),
    Map(Box<dyn Iterator<Item = (String, String)> + 'a>),
    Nested(Vec<(&'static str, Section<'a>)>),
}

#[derive(Clone, Copy)]
pub(in crate::formats) struct Outline<'a> {
    game: &'a Game,
    text: fn(&str) -> String,
    key: fn(&str) -> String,
}

type Sections<'a> = Vec<(&'static str, Section<'a>)>;

impl<'a> Outline<'a> {
    /// `text` quotes a user's text, and `key` one of the schema's keys.
    pub fn new(game: &'a Game, text: fn(&str) -> String, key: fn(&str) -> String) -> Self {
        Self { game, text, key }
    }

    pub fn sections(self) -> Sections<'a> {
        let About { name, description, source, players, .. } = self.game.about();
        let texts = [("name", name), ("description", description), ("source", source)];
        let texts = texts.into_iter().filter(|(_, text)| !text.is_empty());
        let mut sections = vec![("version", Section::Inline("1".to_owned()))];
        sections.extend(texts.map(|(key, text)| (key, Section::Inline((self.text)(text)))));
        if *players != About::default().players {
            sections.push(("players", Section::Inline(self.list(players.0.iter().map(String::as_str)))));
        }
        sections.extend(match self.game {
            Game::Arena(arena) => self.arena(arena),
            Game::Matrix(matrix) => vec![("matrix", Section::Nested(self.matrix(matrix)))],
        });
        sections
    }

    fn list<'t>(self, texts: impl Iterator<Item = &'t str>) -> String {
        format!("[{}]", texts.map(self.text).join(", "))
    }

    fn arena(self, arena: &'a Arena) -> Sections<'a> {
        let targets = PerPlayer::from_fn(|player| {
            self.list(arena.nodes().filter(|&node| arena.is_target(node, player)).map(|node| arena.node_name(node)))
        });
        let targets = match targets.0 {
            [first, second] if first == second => first,
            [first, second] => format!("{{{}: {first}, {}: {second}}}", (self.key)("1"), (self.key)("2")),
        };
        let owner = move |node| ((self.text)(arena.node_name(node)), arena.owner(node).number().to_string());
        let position = move |node| {
            arena.geometry.of(node).map(|[x, y]| ((self.text)(arena.node_name(node)), format!("[{x}, {y}]")))
        };
        let mut sections = vec![
            ("start", Section::Inline((self.text)(arena.node_name(arena.start())))),
            ("targets", Section::Inline(targets)),
            ("nodes", Section::Map(Box::new(arena.nodes().map(owner)))),
            ("edges", Section::List(Box::new(arena.graph.all_moves().map(move |mv| self.edge(arena, mv))))),
        ];
        if arena.geometry.is_placed() {
            sections.push(("layout", Section::Map(Box::new(arena.nodes().filter_map(position)))));
        }
        sections
    }

    fn edge(self, arena: &Arena, mv: MoveId) -> String {
        let (from, to) = arena.ends(mv);
        let amounts = arena.has_amounts(mv).then(|| pair(&PerPlayer::from_fn(|player| arena.amount(mv, player))));
        let fields = [
            ("from", Some((self.text)(arena.node_name(from)))),
            ("to", Some((self.text)(arena.node_name(to)))),
            (arena.scale.sense.noun(), amounts),
            ("label", arena.label(mv).map(self.text)),
        ];
        let fields = fields.into_iter().filter_map(|(key, value)| Some(format!("{}: {}", (self.key)(key), value?)));
        format!("{{{}}}", fields.format(", "))
    }

    fn matrix(self, matrix: &'a Matrix) -> Sections<'a> {
        let names = |player| Section::Inline(self.list(matrix.strategies(player).iter().map(String::as_str)));
        let row = |row| {
            let cells = matrix.lines(Player::Two).map(|column| pair(&matrix.numbers(PerPlayer([row, column]))));
            format!("[{}]", cells.format(", "))
        };
        vec![
            ("rows", names(Player::One)),
            ("columns", names(Player::Two)),
            (matrix.sense.choose("costs", "payoffs"), Section::List(Box::new(matrix.lines(Player::One).map(row)))),
        ]
    }
}

/// Fractions, and numbers that other readers would round, go in quotes.
pub(super) fn written(number: &Number) -> String {
    const SAFE_DIGITS: usize = 15;
    let text = number.readable();
    if text.contains('/') || text.len() > SAFE_DIGITS { format!("\"{text}\"") } else { text }
}

pub(super) fn pair(numbers: &PerPlayer<Number>) -> String {
    format!("[{}]", numbers.0.iter().map(written).format(", "))
}
