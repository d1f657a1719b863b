//! Converts a game into the keys and values of a game file. This is the first step of writing the file.
//!
//! The module `write` then prints the result as YAML or as JSON. For this step, the two syntaxes differ only in how
//! they quote texts.

use itertools::Itertools;

use crate::game::{Arena, Game, GameInfo, Matrix, MoveId, Number, Player, Players};

/// The value of one key. Its strings are already quoted. Lists and mappings are iterators, because a game can be huge.
pub(in crate::formats) enum Section<'a> {
    /// A value that goes on the same line as its key.
    Inline(String),
    /// A list with one item per line.
    List(Box<dyn Iterator<Item = String> + 'a>),
    /// A mapping with one entry per line.
    Map(Box<dyn Iterator<Item = (String, String)> + 'a>),
    /// A mapping whose values are sections themselves.
    Nested(Vec<(&'static str, Section<'a>)>),
}

/// Converts a game into the sections of its file.
#[derive(Clone, Copy)]
pub(in crate::formats) struct SectionBuilder<'a> {
    game: &'a Game,
    quote_text: fn(&str) -> String,
    quote_key: fn(&str) -> String,
}

type Sections<'a> = Vec<(&'static str, Section<'a>)>;

impl<'a> SectionBuilder<'a> {
    /// Creates a builder for one syntax, YAML or JSON, from two quoting functions. `quote_text` quotes a text from the
    /// user, such as a name. `quote_key` quotes a key of the file format, such as `from`.
    pub fn new(game: &'a Game, quote_text: fn(&str) -> String, quote_key: fn(&str) -> String) -> Self {
        Self { game, quote_text, quote_key }
    }

    /// Returns the top-level keys and their values, in the order in which they are written.
    pub fn sections(self) -> Sections<'a> {
        let GameInfo { name, description, source, player_names: players, .. } = self.game.info();
        let texts = [("name", name), ("description", description), ("source", source)];
        let texts = texts.into_iter().filter(|(_, text)| !text.is_empty());
        let mut sections = vec![("version", Section::Inline("1".to_owned()))];
        sections.extend(texts.map(|(key, text)| (key, Section::Inline((self.quote_text)(text)))));
        if *players == GameInfo::unnamed(players.players()).player_names {
            sections.extend((players.len() != 2).then(|| ("players", Section::Inline(players.len().to_string()))));
        } else {
            sections.push(("players", Section::Inline(self.list(players.iter().map(String::as_str)))));
        }
        sections.extend(match self.game {
            Game::Arena(arena) => self.arena(arena),
            Game::Matrix(matrix) => vec![("matrix", Section::Nested(self.matrix(matrix)))],
        });
        sections
    }

    fn list<'t>(self, texts: impl Iterator<Item = &'t str>) -> String {
        format!("[{}]", texts.map(self.quote_text).join(", "))
    }

    /// Formats one value per player as a mapping, such as `{1: [S], 2: [T]}`.
    fn by_player(self, values: &[String]) -> String {
        format!(
            "{{{}}}",
            values
                .iter()
                .zip(1..)
                .map(|(value, number)| format!("{}: {value}", (self.quote_key)(&number.to_string())))
                .join(", ")
        )
    }

    fn arena(self, arena: &'a Arena) -> Sections<'a> {
        let targets = arena.players().each(|player| {
            self.list(arena.nodes().filter(|&node| arena.is_target(node, player)).map(|node| arena.node_name(node)))
        });
        let targets = if targets.iter().all_equal() { targets[Player::ONE].clone() } else { self.by_player(&targets) };
        let owner = move |node| ((self.quote_text)(arena.node_name(node)), arena.owner(node).number().to_string());
        let position = move |node| {
            arena
                .geometry
                .coordinates(node)
                .map(|[x, y]| ((self.quote_text)(arena.node_name(node)), format!("[{x}, {y}]")))
        };
        let mut sections = vec![
            ("start", Section::Inline((self.quote_text)(arena.node_name(arena.start())))),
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
        let amounts = arena.has_amounts(mv).then(|| format_numbers(&arena.amounts(mv)));
        let fields = [
            ("from", Some((self.quote_text)(arena.node_name(from)))),
            ("to", Some((self.quote_text)(arena.node_name(to)))),
            (arena.scale.sense.file_key(), amounts),
            ("label", arena.label(mv).map(self.quote_text)),
        ];
        let fields =
            fields.into_iter().filter_map(|(key, value)| Some(format!("{}: {}", (self.quote_key)(key), value?)));
        format!("{{{}}}", fields.format(", "))
    }

    fn matrix(self, matrix: &'a Matrix) -> Sections<'a> {
        let names = matrix.players().each(|player| self.list(matrix.strategies(player).iter().map(String::as_str)));
        let mut sections = Vec::from_iter(
            matrix.is_against_nature().then(|| ("opponent", Section::Inline((self.quote_text)("nature")))),
        );
        match &*names {
            [rows, columns] => sections
                .extend([("rows", Section::Inline(rows.clone())), ("columns", Section::Inline(columns.clone()))]),
            all => sections.push(("choices", Section::Inline(self.by_player(all)))),
        }
        if let Some(probabilities) = matrix.probabilities() {
            let numbers = probabilities.iter().cloned().map(Number::exact).collect_vec();
            sections.push(("probabilities", Section::Inline(format_numbers(&numbers))));
        }
        let row = |own| {
            let cells = matrix
                .profiles(Player::ONE)
                .map(|theirs| matrix.numbers(matrix.cell_against(Player::ONE, own, theirs)));
            let is_single = matrix.is_against_nature() || matrix.players() == Players::ONE;
            let cells = cells
                .map(|cell| if is_single { format_number(&cell[Player::ONE]) } else { format_numbers(&cell) })
                .collect_vec();
            let nest = |parts: Vec<String>, player| {
                parts.chunks(matrix.strategies(player).len()).map(|part| format!("[{}]", part.join(", "))).collect()
            };
            matrix.players().iter().skip(1).rev().fold(cells, nest).concat()
        };
        sections.push((
            matrix.sense.choose("costs", "payoffs"),
            Section::List(Box::new(matrix.lines(Player::ONE).map(row))),
        ));
        sections
    }
}

/// Formats a number. A fraction is put in quotes. A long number is also put in quotes, because other programs would
/// round it.
fn format_number(number: &Number) -> String {
    const SAFE_DIGITS: usize = 15;
    let text = number.readable();
    if text.contains('/') || text.len() > SAFE_DIGITS { format!("\"{text}\"") } else { text }
}

/// Formats numbers as a list on one line, such as `[5, 7]`.
pub(super) fn format_numbers(numbers: &[Number]) -> String {
    format!("[{}]", numbers.iter().map(format_number).format(", "))
}
