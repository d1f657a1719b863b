//! The what-if questions about the selection: pinning it, and the numbers that it could be given.

use super::game::Explorer;
use crate::explain::answers::{pinned_line, pinned_moves};
use crate::explain::prose::Page;
use crate::formats::common::{Problem, Span, parse_number, parse_pair};
use crate::game::words::Words;
use crate::game::{Exact, Game, Number, Opponent, PerPlayer, Separator};
use crate::solve::{Limit, Ranks};

/// Pins the selected move, or frees it if it is pinned, and says what the mover's pins then cost her.
pub(crate) fn pin_move(explorer: &mut Explorer) -> Result<Option<Page>, Limit> {
    let (selection, rank, watched) = (explorer.selection(), explorer.mark().rank, explorer.player());
    match (&mut explorer.run.ranks, selection.focus.and_then(|focus| focus.mv), selection.cell) {
        (Ranks::Matrix(ranks), _, Some(cell)) => {
            pinned_line(ranks, rank, watched, ranks.solver.matrix.line_at(cell, watched)).map(Some)
        }
        (Ranks::Arena(ranks), Some(mv), _) => {
            let graph = std::sync::Arc::clone(&ranks.solver.arena.graph);
            let (pins, player) = (explorer.pins.toggled(&graph, mv), graph.owner(graph.tail(mv)));
            let has_pins = pins.keys().any(|&node| graph.owner(node) == player);
            let page = has_pins.then(|| pinned_moves(ranks, rank, player, &pins)).transpose()?;
            explorer.pins.set(pins);
            Ok(page)
        }
        _ => Ok(None),
    }
}

/// The selected move or cell in words, and its numbers. `None` if it has none that can be changed.
pub(crate) fn selected_amounts(explorer: &Explorer) -> Option<(String, PerPlayer<Number>)> {
    match &explorer.game {
        Game::Arena(arena) => {
            let mv = explorer.selected_move().filter(|&mv| arena.has_amounts(mv))?;
            Some((Words(arena).mv(mv).into(), arena.amounts(mv)))
        }
        Game::Matrix(matrix) => {
            let cell = explorer.selection().cell?;
            Some((matrix.cell_name(cell), matrix.numbers(cell)))
        }
    }
}

/// The numbers that were typed for a move or a cell.
pub(crate) struct TypedAmounts {
    pub amounts: PerPlayer<Exact>,
    /// Whether only one number was typed.
    pub is_single: bool,
}

pub(crate) fn parse_amounts(game: &Game, typed: &str) -> Result<TypedAmounts, Problem> {
    if game.separator() == Separator::Alone {
        let amounts = Opponent::Nature.complete(parse_number(typed, Span::default())?);
        return Ok(TypedAmounts { amounts, is_single: true });
    }
    // If the screen puts a slash between the players' numbers, the user may do so too.
    let players = game.about().players();
    let is_as_drawn = game.separator() == Separator::Slash
        && typed.matches('/').count() + 1 == players.count()
        && !typed.contains([' ', ',']);
    let typed = if is_as_drawn { typed.replace('/', " ") } else { typed.to_owned() };
    let amounts = parse_pair(&typed, Span::default(), players)?;
    Ok(TypedAmounts { amounts, is_single: !typed.contains([' ', '[', '(']) })
}
