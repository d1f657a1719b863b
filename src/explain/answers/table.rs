//! Builds the table that a student would write by hand for one player at one rank. The panes, handouts and exercises
//! show it.
//!
//! Each row is one of the player's moves after one history. It gives the play in which the move has its worst regret,
//! and says whether the move survives. A move's alternative is the least that the player could pay by choosing another
//! move at the same node.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use crate::game::display::ArenaWords;
use crate::game::{Cost, MoveId, Player};
use crate::solve::{ArenaSolver, Limit, Position, RankQueries, SMALL_SIZE, Viewpoint};

const MAX_ROWS: usize = 60;

/// The play with the highest regret after a history, if the player makes the best choices from there on.
pub(crate) struct WorstPlay {
    /// The history, in the arena's moves.
    pub history: Vec<MoveId>,
    /// The whole play from the start, in the arena's moves.
    pub moves: Vec<MoveId>,
    /// The alternative to the history's last move.
    pub alternative: Cost,
    /// The player's total cost in the play.
    pub paid: Cost,
    /// The lowest total that the player could have paid by changing one of her moves in the play.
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

/// Returns the node, the amount paid and the best alternative after a history of arena moves. Returns `None` if an
/// earlier rank deleted a move of the history.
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

/// The worst regrets of one player's moves at one rank.
pub(crate) struct MoveTable {
    /// The player's regret at this rank. A move with a higher worst regret is deleted.
    pub regret: Cost,
    /// One row for each move at each choice that the player's surviving strategies can reach. The rows nearest to the
    /// start come first.
    pub rows: Vec<WorstPlay>,
    /// Whether the table is complete. A long table is cut short.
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
    /// Returns `None` if the graph of the rank's plays was not built, or is too large to work through by hand.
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
            // An infinite regret deletes no move, so the amount paid could grow forever in a loop. Visit each node
            // once.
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
