//! Text, tables, games and pages as Markdown.

use itertools::Itertools;

use crate::explain::prose::{Block, Page};
use crate::game::text::counted;
use crate::game::words::{Words, pair};
use crate::game::{Game, Player};

/// The most steps of a phase, rows of a table and rules of a strategy that are written out.
pub(super) const MOST: usize = 200;

/// Keeps a user's text from becoming markup, a link or a formula.
pub(crate) fn escape(text: &str) -> String {
    let mut safe = String::new();
    let (mut previous, mut is_numbering) = (' ', true);
    for character in text.chars() {
        let starts_block =
            safe.is_empty() && matches!(character, '-' | '+' | '=') || is_numbering && matches!(character, '.' | ')');
        let starts_link = character == '/' && previous == ':' || character == '.' && safe.ends_with("www");
        if starts_block || starts_link || "\\`*_[]<>#|&~$@^{}".contains(character) {
            safe.push('\\');
        }
        safe.push(character);
        (previous, is_numbering) = (character, is_numbering && character.is_ascii_digit());
    }
    safe
}

pub(crate) fn table(head: &[String], rows: impl ExactSizeIterator<Item = Vec<String>>) -> String {
    let line = |cells: &[String]| format!("| {} |", cells.iter().map(|cell| escape(cell)).join(" | "));
    let rest = rows
        .len()
        .checked_sub(MOST)
        .filter(|&rest| rest > 0)
        .map(|rest| format!("\n… and {} more.", counted(rest, "row")));
    [line(head), "|---".repeat(head.len()) + "|"]
        .into_iter()
        .chain(rows.take(MOST).map(|row| line(&row)))
        .chain(rest)
        .join("\n")
}

pub(crate) fn game_table(game: &Game) -> String {
    match game {
        Game::Arena(arena) => {
            let words = Words(arena);
            let head = ["From", "Mover", "Move", "To", words.sense().choose("Costs", "Payoffs")].map(String::from);
            let row = |mv| {
                let (from, to) = arena.ends(mv);
                vec![
                    words.node(from),
                    words.player(arena.owner(from)),
                    words.label(mv).unwrap_or_default(),
                    words.node(to),
                    words.amounts(mv),
                ]
            };
            let targets = |player| {
                let own: Vec<_> = arena.nodes().filter(|&node| arena.is_target(node, player)).collect();
                format!(
                    "{}'s targets: {}.",
                    words.player(player),
                    crate::game::text::listed(own.into_iter().map(|node| words.node(node)), 20)
                )
            };
            let ends =
                format!("Start: {}. {}", words.node(arena.start()), arena.players().iter().map(targets).join(" "));
            format!("{}\n\n{}", table(&head, arena.graph.all_moves().map(row)), escape(&ends))
        }
        Game::Matrix(matrix) => {
            let columns = || matrix.profiles(Player::ONE).take(MOST);
            let head: Vec<String> = std::iter::once(String::new())
                .chain(columns().map(|column| matrix.profile_name(Player::ONE, column, ", ")))
                .collect();
            let row = |row| {
                let cells = columns().map(move |column| {
                    pair(matrix.separator, &matrix.numbers(matrix.meeting(Player::ONE, row, column)))
                });
                std::iter::once(matrix.line_name(Player::ONE, row)).chain(cells).collect()
            };
            table(&head, matrix.lines(Player::ONE).map(row))
        }
    }
}

pub(crate) fn page(page: &Page) -> Vec<String> {
    let kind = |block: &&Block| std::mem::discriminant(*block);
    let mut parts = vec![format!("## {}", escape(&page.title))];
    for (_, blocks) in &page.blocks.iter().chunk_by(kind) {
        let mut lines = blocks.map(|block| match block {
            Block::Heading(text) => format!("### {}\n", escape(text)),
            Block::Paragraph(text) => format!("{}\n", escape(text)),
            Block::Item(text) => format!("- {}", escape(text)),
            Block::Row(text) => format!("    {text}"),
        });
        parts.push(lines.join("\n").trim_end().to_owned());
    }
    parts
}
