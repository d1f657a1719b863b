//! The "what if?" experiments on the selected move or cell: pinning it, and typing new numbers for it.
//!
//! A *pin* forces a player to choose a certain move or strategy. *Amounts* are the costs or payoffs of a move or a
//! cell, one for each player.

use super::game::Explorer;
use crate::explain::answers::{pinned_line, pinned_moves};
use crate::explain::prose::Page;
use crate::formats::common::{Problem, Span, parse_number, parse_per_player};
use crate::game::display::ArenaWords;
use crate::game::{Exact, Game, Number, Opponent, PerPlayer, Player, Separator};
use crate::solve::{AnyStrategy, Evaluation, Limit, Ranks};

/// Pins the selected move or strategy, or unpins it if it is already pinned. Returns a page that explains the effect of
/// the player's pins. Returns `None` if the player now has no pins.
///
/// The user can cancel the calculation of that page. The pin is kept in that case too.
pub(crate) fn pin_selection(explorer: &mut Explorer) -> Result<Option<Page>, Limit> {
    let (selection, rank, shown_player) = (explorer.selection(), explorer.phase_id().rank, explorer.player());
    match (&mut explorer.run.ranks, selection.focus.and_then(|focus| focus.mv), selection.cell) {
        (Ranks::Matrix(ranks), _, Some(cell)) => {
            let line = ranks.solver.matrix.line_at(cell, shown_player);
            let is_pinned = explorer.pins.change().toggle_line(shown_player, line);
            is_pinned.then(|| pinned_line(ranks, rank, shown_player, line)).transpose()
        }
        (Ranks::Arena(ranks), Some(mv), _) => {
            let (arena, pins) = (&ranks.solver.arena, explorer.pins.change());
            let player = arena.owner_of_move(mv);
            pins.toggle_move(arena, mv);
            let own = pins.moves_of(arena, player);
            let completion =
                (!own.is_empty()).then(|| explorer.evaluator.complete_pins(player, &pins.moves)).transpose()?;
            Ok(completion.map(|completion| pinned_moves(arena, &own, &completion, rank)))
        }
        _ => Ok(None),
    }
}

impl Explorer {
    /// Returns whether a player has a pinned move or strategy.
    pub fn has_pins(&self, player: Player) -> bool {
        match &self.game {
            Game::Arena(arena) => self.pins.current.moves.keys().any(|&node| arena.owner(node) == player),
            Game::Matrix(_) => self.pins.current.lines.contains_key(&player),
        }
    }

    /// Compares several strategies of one player, such as the one with the least regret and the safest one. If the
    /// player has pins, the comparison also includes the best strategy that obeys the pins.
    pub fn evaluate(&mut self, player: Player) -> Result<Evaluation, Limit> {
        let given = match self.pins.current.lines.get(&player) {
            Some(line) => Some(AnyStrategy::Matrix { player, index: line.0 }),
            None if self.has_pins(player) => {
                Some(self.evaluator.complete_pins(player, &self.pins.current.moves)?.strategy.into())
            }
            None => None,
        };
        self.evaluator.evaluation(player, given.as_ref())
    }
}

/// Returns the name and the numbers of the selected move or cell. Returns `None` if the selection has no numbers that
/// can be changed.
pub(crate) fn selected_amounts(explorer: &Explorer) -> Option<(String, PerPlayer<Number>)> {
    match &explorer.game {
        Game::Arena(arena) => {
            let mv = explorer.selected_move().filter(|&mv| arena.has_amounts(mv))?;
            Some((ArenaWords(arena).mv(mv).into(), arena.amounts(mv)))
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

/// Parses the numbers that the user typed for a move or a cell.
pub(crate) fn parse_amounts(game: &Game, typed: &str) -> Result<TypedAmounts, Problem> {
    if game.separator() == Separator::FirstOnly {
        let amounts = Opponent::Nature.complete(parse_number(typed, Span::default())?);
        return Ok(TypedAmounts { amounts, is_single: true });
    }
    // Some games show the players' numbers with slashes between them, as in `3/5`. In those games, read a typed `3/5`
    // as two numbers and not as a fraction.
    let players = game.info().players();
    let is_as_drawn = game.separator() == Separator::Slash
        && typed.matches('/').count() + 1 == players.count()
        && !typed.contains([' ', ',']);
    let typed = if is_as_drawn { typed.replace('/', " ") } else { typed.to_owned() };
    let amounts = parse_per_player(&typed, Span::default(), players)?;
    Ok(TypedAmounts { amounts, is_single: !typed.contains([' ', '[', '(']) })
}
