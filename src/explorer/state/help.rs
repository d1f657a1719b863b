//! Builds the help screen that `?` opens. It lists the keys in columns, and then explains the symbols in the drawings.
//!
//! The help is a `Sheet`, which is a window that opens above the game.

use itertools::Itertools;

use super::sheet::{ListedKey, Sheet, SheetKind, Topic};
use crate::explain::prose::Page;
use crate::explain::prose::text_table::padded;
use crate::explorer::keys::{Binding, EDIT_KEY_GROUPS, KEY_GROUPS, Key};
use crate::explorer::theme::Theme;
use crate::game::Game;
use crate::game::display::brackets;

const KEY_WIDTH: usize = 10;
const COLUMN_WIDTH: usize = 38;

const LEGEND: [&str; 13] = [
    "(A) Player 1 moves   [B] Player 2 moves   »A start   A…3 three moves not drawn",
    "★ target of both     ★1 ★2 target of one player",
    "─5/7▶ a move, with its numbers for Player 1/Player 2",
    "┄✗5/7▶ deleted   ╌?5/7▶ deleted after some histories   ┄5/7▶ no longer reached",
    "━━▶ selected, or the worst play   ══▶ the better play",
    "─●5/7▶ pinned   + new in this step   * best response   underlined: named in the text",
    "In the whole view: ● ■ nodes   ↘ a move to the common end   · not reached",
    "In a product: ✓1 in the attractor, with value 1   ══▶ the move that gives the value",
    "In a product: ↺ the same node again   … more moves out of view   ✂ not continued",
    "On a map: • a wait   ! a collision   best 4: the best case from that tile",
    "In the paper's binary search: W2 layer 2   ≤2 value at most 2   >0 value above 0",
    "A node's colour or shading shows its number, on the scale in the pane's top border.",
    "Use the mouse to select and to scroll. Click a key in the bottom bar or in this help to press it.",
];

const EDITING_NOTES: [&str; 5] = [
    "In an arena, ← and → select a node, ↑ and ↓ select one of its moves, and Enter follows that move. Press m to change the move's numbers, / to find a node, and M to see the whole game.",
    "In a matrix, the arrows select a cell. Type its numbers, such as 3 5, and finish with Enter, Tab or an arrow.",
    "On a map, the arrows select a tile. Type # for a wall, a dot for floor, or a digit for a tile with that cost. Type “a” to put the first walker's start there, or “A” to put her goal there. The second walker has “b” and “B”.",
    "The game is solved again after each change. Moves and strategies that are deleted in the end are marked ✗.",
    "Press u to undo, U to redo, S to save, and Esc to leave the edit mode.",
];

/// Returns a sheet with the keys of these groups, in as many columns as fit.
fn key_sheet(groups: &[(&str, &[Binding])], screen_width: u16, theme: Theme) -> Sheet {
    let line =
        |binding: &Binding| (padded(&theme.text(&binding.names()), KEY_WIDTH) + binding.help, Some(binding.keys[0]));
    let columns = (usize::from(screen_width.saturating_sub(4)) / COLUMN_WIDTH).clamp(1, 3);
    // Each group goes into the column that is shortest so far, which keeps the columns about equally long.
    let mut stacks: Vec<Vec<(String, Option<Key>)>> = vec![Vec::new(); columns];
    for (title, bindings) in groups {
        if let Some(shortest) = stacks.iter_mut().min_by_key(|stack| stack.len()) {
            shortest.extend((!shortest.is_empty()).then(Default::default));
            shortest.extend(std::iter::once((title.to_uppercase(), None)).chain(bindings.iter().map(line)));
        }
    }
    let mut sheet = Sheet::new(Page::titled("Help"), Vec::new(), SheetKind::Reading(Topic::Help));
    for row in 0..stacks.iter().map(Vec::len).max().unwrap_or(0) {
        let mut text = String::new();
        for (column, stack) in stacks.iter().enumerate() {
            let (words, key) = stack.get(row).cloned().unwrap_or_default();
            let columns = column * COLUMN_WIDTH..(column + 1) * COLUMN_WIDTH;
            sheet.listed_keys.extend(key.map(|key| ListedKey { key, row, columns }));
            text += &padded(&words, COLUMN_WIDTH);
        }
        sheet.page.row(text.trim_end());
    }
    sheet
}

/// Returns the help for the edit mode.
pub(crate) fn edit_help_sheet(screen_width: u16, theme: Theme) -> Sheet {
    let mut sheet = key_sheet(EDIT_KEY_GROUPS, screen_width, theme);
    sheet.page.heading("Selecting and typing");
    for note in EDITING_NOTES {
        sheet.page.item(note);
    }
    sheet
}

/// Returns the main help. Its legend explains how the nodes of players 1 and 2 are drawn. If `game` has more players,
/// their nodes are explained too.
pub(crate) fn help_sheet(screen_width: u16, theme: Theme, game: Option<&Game>) -> Sheet {
    let mut sheet = key_sheet(KEY_GROUPS, screen_width, theme);
    sheet.page.heading("Reading the screen");
    let further = game.into_iter().flat_map(Game::players).skip(2).map(|player| {
        let [open, close] = brackets(player);
        format!("{open}C{close} Player {} moves", player.number())
    });
    let further = Some(further.collect_vec().join("   ")).filter(|line| !line.is_empty());
    for line in further.as_deref().into_iter().chain(LEGEND) {
        sheet.page.say(line);
    }
    sheet
}
