//! A whole worked solution as Markdown, in the explorer's own sentences.

use itertools::Itertools;

use super::compare::compare;
use super::inspector::inspect;
use super::page::{Block, Page};
use super::run::Run;
use super::step::{Mark, Phase, StepId};
use super::words::{self, Words};
use crate::game::text::{counted, paragraph};
use crate::game::{Game, PerPlayer, Player};
use crate::solve::control::{Control, Limit};
use crate::solve::method::Method;
use crate::solve::ranks::driver::Finish;

/// The most steps of a phase, rows of a table and rules of a strategy that are written out.
const MOST: usize = 200;

/// Keeps a user's text from becoming markup, a link or a formula.
fn escape(text: &str) -> String {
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

fn table(head: &[String], rows: impl ExactSizeIterator<Item = Vec<String>>) -> String {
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

fn game_table(game: &Game) -> String {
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
            let ends = format!("Start: {}. {}", words.node(arena.start()), Player::BOTH.map(targets).join(" "));
            format!("{}\n\n{}", table(&head, arena.graph.all_moves().map(row)), escape(&ends))
        }
        Game::Matrix(matrix) => {
            let columns = || matrix.lines(Player::Two).take(MOST);
            let head: Vec<String> = std::iter::once(String::new())
                .chain(columns().map(|column| matrix.line_name(Player::Two, column)))
                .collect();
            let row = |row| {
                let cells = columns()
                    .map(move |column| words::pair(matrix.separator, &matrix.numbers(PerPlayer([row, column]))));
                std::iter::once(matrix.line_name(Player::One, row)).chain(cells).collect()
            };
            table(&head, matrix.lines(Player::One).map(row))
        }
    }
}

fn page(page: &Page) -> Vec<String> {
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

fn heading(game: &Game, mark: Mark) -> String {
    match (mark.player, mark.phase) {
        (_, Phase::End) => "## Result".to_owned(),
        (Some(player), phase) => format!("### {}: {}", escape(&game.about().player(player)), phase.name()),
        (None, phase) => format!("### Both: {}", phase.name()),
    }
}

/// The handout, and the limit that cut it short if one did.
pub(crate) fn handout(game: &Game, method: Method, control: &Control) -> (String, Option<Limit>) {
    let mut run = Run::new(game, method, control);
    let last = run.reach(StepId::NEVER).unwrap_or_else(|_| run.frontier());
    let mut parts = vec![
        format!("# {}", escape(&game.about().title())),
        escape(format!("{} {}", game.about().preface(), run.sentence(StepId::FIRST)).trim_start()),
        game_table(game),
    ];
    if !game.about().source.is_empty() {
        parts.push(format!("Source: {}", escape(&paragraph(&game.about().source))));
    }
    let ends = run.phases().iter().skip(2).map(|phase| phase.at).chain([last.next()]);
    for ((before, phase), end) in run.phases().iter().tuple_windows().zip(ends) {
        if phase.value.rank > before.value.rank {
            parts.push(format!("## Rank {}", phase.value.rank));
        }
        parts.push(heading(game, phase.value));
        let steps = (phase.at.index()..end.index()).map(StepId::new);
        let skipped = steps.len().checked_sub(MOST + 1).filter(|&skipped| skipped > 0);
        let mut items: Vec<String> =
            steps.take(if skipped.is_some() { MOST } else { MOST + 1 }).map(|step| run.sentence(step)).collect();
        if let Some(skipped) = skipped {
            items.extend([format!("… {} more, and then:", counted(skipped, "step")), run.sentence(end.previous())]);
        }
        parts.push(items.iter().map(|item| format!("- {}", escape(item))).join("\n"));
    }
    let closing = match run.ranks.finish() {
        Some(Finish::Stopped(limit)) => Err(limit.clone()),
        _ => {
            inspect(&mut run.ranks, usize::MAX, MOST).and_then(|strategies| Ok([strategies, compare(&mut run.ranks)?]))
        }
    };
    parts.extend(closing.iter().flatten().flat_map(page));
    (parts.join("\n\n") + "\n", closing.err())
}
