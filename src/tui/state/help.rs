//! The help sheet: the key table in columns, and how to read the drawings.

use itertools::Itertools;

use super::sheet::{Purpose, Sheet};
use crate::explain::page::Page;
use crate::game::text::padded;
use crate::tui::keys::GROUPS;
use crate::tui::theme::Theme;

const KEY_WIDTH: usize = 10;
const COLUMN_WIDTH: usize = 38;

const LEGEND: [&str; 8] = [
    "(A) Player 1 moves   [B] Player 2 moves   »A start   A…3 three moves not drawn",
    "★ target of both     ★1 ★2 target of one player",
    "─5/7▶ a move, with its numbers for Player 1/Player 2",
    "┄✗5/7▶ deleted   ╌?5/7▶ deleted after some histories   ┄5/7▶ no longer reached",
    "━━▶ selected, or the worst play   ══▶ the play she would rather have made",
    "─●5/7▶ pinned   + new in this step   W2 layer of the attractor   * best response",
    "In the whole view: ● ■ nodes   ░▒▓█ values, from low to high   · not reached",
    "The mouse selects and scrolls. Ctrl-Z suspends.",
];

pub(crate) fn help_sheet(screen_width: u16, theme: Theme) -> Sheet {
    let line = |binding: &crate::tui::keys::Binding| padded(&theme.text(&binding.names()), KEY_WIDTH) + binding.help;
    let columns = (usize::from(screen_width.saturating_sub(4)) / COLUMN_WIDTH).clamp(1, 3);
    let mut stacks: Vec<Vec<String>> = vec![Vec::new(); columns];
    for (title, bindings) in GROUPS {
        if let Some(shortest) = stacks.iter_mut().min_by_key(|stack| stack.len()) {
            shortest.extend((!shortest.is_empty()).then(String::new));
            shortest.extend(std::iter::once(title.to_uppercase()).chain(bindings.iter().map(line)));
        }
    }
    let mut page = Page::titled("Help");
    for index in 0..stacks.iter().map(Vec::len).max().unwrap_or(0) {
        page.row(
            stacks
                .iter()
                .map(|stack| padded(stack.get(index).map_or("", String::as_str), COLUMN_WIDTH))
                .join("")
                .trim_end(),
        );
    }
    page.heading("Reading the screen");
    for line in LEGEND {
        page.say(line);
    }
    Sheet::new(page, Vec::new(), Purpose::Reading)
}
