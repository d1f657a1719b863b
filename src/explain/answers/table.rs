//! A player's rank as one would work it on paper: for each of her moves, its worst play against the best alternative.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use crate::game::words::Words;
use crate::game::{Cost, MoveId, Player};
use crate::solve::{ArenaSolver, Limit, Position, RankSide, SMALL, Viewpoint};

const MOST_ROWS: usize = 60;

/// The play that she would regret most after a history, if she plays as well as she can from there.
pub(crate) struct WorstPlay {
    /// These two are the arena's moves.
    pub history: Vec<MoveId>,
    pub moves: Vec<MoveId>,
    /// The alternative to the history's last move.
    pub alternative: Cost,
    /// What the worst play costs her in all, and the best of the alternatives along it.
    pub paid: Cost,
    pub best_alternative: Cost,
    pub regret: Cost,
}

impl WorstPlay {
    /// `None` if the history does not survive to this rank.
    pub fn after(solver: &ArenaSolver, rank: usize, player: Player, history: &[MoveId]) -> Result<Option<Self>, Limit> {
        let (view, words) = (solver.viewpoint(rank, player)?, Words(&solver.arena));
        let Some(witness) = RankSide::new(solver, rank, player)?.worst_after(history)? else {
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

pub(crate) fn position_after(view: &Viewpoint, history: &[MoveId]) -> Option<Position> {
    view.stage.trace(history).map(|copies| Position::after_all(view, &copies))
}

/// Returns the alternative to a history's last move. Like every alternative, it is counted from that move's node.
pub(crate) fn last_alternative(view: &Viewpoint, history: &[MoveId]) -> Cost {
    view.stage
        .trace(history)
        .and_then(|copies| copies.last().copied())
        .map_or(Cost::INFINITE, |mv| view.alternative(mv))
}

pub(crate) struct PaperTable {
    pub regret: Cost,
    /// Each of her choices that her surviving strategies can come to, the nearest first.
    pub rows: Vec<WorstPlay>,
    pub is_whole: bool,
}

impl PaperTable {
    /// The fourth and the fifth column describe the play in which the move has its worst regret.
    pub fn headings(words: Words) -> [String; 7] {
        ["after", "move", "alternative", words.paid(), "best alternative", "worst regret", ""].map(String::from)
    }

    /// `None` if the rank's plays are too many for paper.
    pub fn of(solver: &ArenaSolver, rank: usize, player: Player) -> Result<Option<Self>, Limit> {
        if solver.study(rank, player).is_none_or(|study| study.view.graph().size() > SMALL) {
            return Ok(None);
        }
        let (view, regret) = (solver.viewpoint(rank, player)?, solver.regret(rank, player));
        let (mut rows, mut seen) = (Vec::new(), FxHashSet::default());
        let mut waiting = VecDeque::from([(Position::start(&view), Vec::new())]);
        while rows.len() < MOST_ROWS
            && seen.len() < SMALL
            && let Some((at, history)) = waiting.pop_front()
        {
            // With an infinite regret nothing is deleted, so nothing would end a loop.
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
        Ok(Some(Self { regret, rows, is_whole: waiting.is_empty() }))
    }

    pub fn is_kept(&self, row: &WorstPlay) -> bool {
        row.regret <= self.regret
    }

    /// The first two columns: a history before its last move, and that move.
    pub fn names(words: Words, history: &[MoveId]) -> [String; 2] {
        let Some((&mv, before)) = history.split_last() else { return Default::default() };
        let after = if before.is_empty() { "the start".to_owned() } else { words.play(before).into() };
        [after, words.own_label(mv).unwrap_or_else(|| words.choice(mv).into())]
    }

    /// A row under [`Self::headings`].
    pub fn cells(&self, words: Words, player: Player, row: &WorstPlay) -> [String; 7] {
        let [after, name] = Self::names(words, &row.history);
        let [alternative, paid, best_alternative] =
            [row.alternative, row.paid, row.best_alternative].map(|cost| words.total(player, cost));
        let verdict = if self.is_kept(row) { "✓" } else { "✗" };
        [after, name, alternative, paid, best_alternative, words.regret(row.regret), verdict.to_owned()]
    }
}
