//! Builds a table of one player's moves and their regrets, as a student would write it by hand. The panes, handouts and
//! exercises show it.
//!
//! Each row is about one move after one *history*, which is the list of moves made since the start. The row gives the
//! highest regret that the move can lead to, and says whether the solver keeps the move.
//!
//! A *rank* is one round of the solver. The round finds each player's regret, and then deletes the strategies with a
//! higher regret. A table describes one rank.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use crate::game::display::ArenaWords;
use crate::game::{Cost, MoveId, Player};
use crate::solve::{ArenaSolver, Limit, Position, RankQueries, SMALL_SIZE, Viewpoint};

const MAX_ROWS: usize = 60;

/// The *play* (a whole path through the game) that gives the player her highest regret after a given history.
///
/// After the history, the player chooses her moves to keep her regret low. The other players choose their moves to make
/// her regret as high as possible.
pub(crate) struct WorstPlay {
    /// The moves from the start that the play must begin with. These moves, and those in the field `moves`, are moves
    /// of the original game.
    pub history: Vec<MoveId>,
    /// The whole play, which begins at the start.
    pub moves: Vec<MoveId>,
    /// The *alternative* to the history's last move. This is the least that the player could pay by choosing another
    /// move at the same node.
    pub alternative: Cost,
    /// The player's total cost in the play. It is ∞ if `regret` is not finite.
    pub paid: Cost,
    /// The lowest total that the player could have paid by changing one move of the play.
    pub best_alternative: Cost,
    pub regret: Cost,
}

impl WorstPlay {
    /// Returns the worst play after `history`. Returns `None` if an earlier rank deleted a move of the history.
    pub fn after(solver: &ArenaSolver, rank: usize, player: Player, history: &[MoveId]) -> Result<Option<Self>, Limit> {
        let (view, words) = (solver.viewpoint(rank, player)?, ArenaWords(&solver.arena));
        let Some(witness) = RankQueries::new(solver, rank, player)?.worst_after(history)? else {
            return Ok(None);
        };
        Ok(Some(Self {
            history: history.to_vec(),
            alternative: last_alternative(&view, history),
            paid: if witness.regret.is_finite() { words.cost_of(player, &witness.play) } else { Cost::INFINITE },
            best_alternative: position_after(&view, &witness.play).map_or(Cost::INFINITE, |end| end.alternative),
            regret: witness.regret,
            moves: witness.play,
        }))
    }
}

/// Follows `history` from the start. Returns the node at its end, the amount paid, and the lowest total that the player
/// could have paid by changing a move.
///
/// Returns `None` if an earlier rank deleted a move of the history.
pub(crate) fn position_after(view: &Viewpoint, history: &[MoveId]) -> Option<Position> {
    view.stage.trace(history).map(|copies| Position::after_all(view, &copies))
}

/// Returns the alternative to a history's last move. Costs paid before that move are not included.
pub(crate) fn last_alternative(view: &Viewpoint, history: &[MoveId]) -> Cost {
    view.stage
        .trace(history)
        .and_then(|copies| copies.last().copied())
        .map_or(Cost::INFINITE, |mv| view.alternative(mv))
}

/// The table for one player at one rank.
///
/// Each row shows a move's *worst regret*, which is the highest regret that the move can lead to. That number is stored
/// in `WorstPlay::regret`.
pub(crate) struct MoveTable {
    /// The player's regret at this rank. A move with a higher worst regret is deleted.
    pub regret: Cost,
    /// One row for each move that the player can choose. Choices that come after a deleted move are left out. The rows
    /// nearest to the start come first.
    pub rows: Vec<WorstPlay>,
    /// Whether the table has all its rows. A long table stops early.
    pub is_complete: bool,
}

impl MoveTable {
    /// Returns the column headings. The fourth and fifth columns describe the play in which the move has its worst
    /// regret.
    pub fn headings(words: ArenaWords) -> [String; 7] {
        ["after", "move", "alternative", words.paid(), "best alternative", "worst regret", ""].map(String::from)
    }

    /// Builds the table by a breadth-first search that does not follow deleted moves.
    ///
    /// Returns `None` if the game at this rank is too large to solve by hand. Also returns `None` if the solver holds
    /// no `Study` (its record of the calculation) for this player and rank.
    pub fn of(solver: &ArenaSolver, rank: usize, player: Player) -> Result<Option<Self>, Limit> {
        if solver.study(rank, player).is_none_or(|study| study.view.graph().size() > SMALL_SIZE) {
            return Ok(None);
        }
        let (view, regret) = (solver.viewpoint(rank, player)?, solver.regret(rank, player));
        let (mut rows, mut seen) = (Vec::new(), FxHashSet::default());
        let mut waiting = VecDeque::from([(Position::start(&view), Vec::new())]);
        while rows.len() < MAX_ROWS
            && seen.len() < SMALL_SIZE
            && let Some((at, history)) = waiting.pop_front()
        {
            // A position includes the amount paid, so the search can visit one node several times. That is a problem if
            // the regret is infinite, because no move is deleted in that case. Each trip around a loop could give a new
            // position, and the search would not end. So for an infinite regret, `key` identifies only the node.
            let key = if regret.is_finite() { at } else { Position::at(at.node) };
            if view.is_target(at.node) || !seen.insert(key) {
                continue;
            }
            for mv in view.graph().moves(at.node) {
                let longer = [&history[..], &[view.stage.move_origin(mv)]].concat();
                let row = if view.graph().has_choice(at.node, player) {
                    WorstPlay::after(solver, rank, player, &longer)?
                } else {
                    None
                };
                if row.as_ref().is_none_or(|row| row.regret <= regret) {
                    waiting.push_back((at.after(&view, mv), longer));
                }
                rows.extend(row);
            }
        }
        Ok(Some(Self { regret, rows, is_complete: waiting.is_empty() }))
    }

    pub fn is_kept(&self, row: &WorstPlay) -> bool {
        row.regret <= self.regret
    }

    /// Returns the first two cells of a row: the history without its last move, and that move.
    pub fn names(words: ArenaWords, history: &[MoveId]) -> [String; 2] {
        let Some((&mv, before)) = history.split_last() else { return Default::default() };
        let after = if before.is_empty() { "the start".to_owned() } else { words.play(before).into() };
        [after, words.unique_label(mv).unwrap_or_else(|| words.choice(mv).into())]
    }

    /// Returns the cells of a row, in the order of [`Self::headings`].
    pub fn cells(&self, words: ArenaWords, player: Player, row: &WorstPlay) -> [String; 7] {
        let [after, name] = Self::names(words, &row.history);
        let [alternative, paid, best_alternative] =
            [row.alternative, row.paid, row.best_alternative].map(|cost| words.total(player, cost));
        let verdict = if self.is_kept(row) { "✓" } else { "✗" };
        [after, name, alternative, paid, best_alternative, words.regret(row.regret), verdict.to_owned()]
    }
}
