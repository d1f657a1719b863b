//! A player's rank as one would work it on paper: for each of her moves, its worst play against what it passes up.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use super::words::Words;
use crate::game::{Cost, MoveId, Pins, Player};
use crate::solve::arena::view::position::Position;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::Limit;
use crate::solve::method::SMALL;
use crate::solve::ranks::arena::ArenaSolver;
use crate::solve::ranks::questions::RankSide;

const MOST_ROWS: usize = 60;

/// The play that she would regret most after a history, if she plays as well as she can from there.
pub(crate) struct Risk {
    /// The arena's moves.
    pub history: Vec<MoveId>,
    /// What that play costs her in all, and the best alternative that it passes up.
    pub at_worst: Cost,
    pub passes_up: Cost,
    pub regret: Cost,
}

impl Risk {
    /// `None` if the history does not survive to this rank.
    pub fn after(solver: &ArenaSolver, rank: usize, player: Player, history: &[MoveId]) -> Result<Option<Self>, Limit> {
        let (view, words) = (solver.viewpoint(rank, player)?, Words(&solver.arena));
        let Some(witness) = RankSide::new(solver, rank, player)?.worst_after(history, &Pins::default())? else {
            return Ok(None);
        };
        let passes_up = position_after(&view, &witness.play).map_or(Cost::INFINITE, |end| end.alternative);
        let at_worst = if witness.regret.is_finite() { words.cost_of(player, &witness.play) } else { Cost::INFINITE };
        Ok(Some(Self { history: history.to_vec(), at_worst, passes_up, regret: witness.regret }))
    }
}

pub(crate) fn position_after(view: &Viewpoint, history: &[MoveId]) -> Option<Position> {
    view.stage.trace(history).map(|copies| Position::after_all(view, &copies))
}

pub(crate) struct PaperTable {
    pub regret: Cost,
    /// Each of her choices that her surviving strategies can come to, the nearest first.
    pub rows: Vec<Risk>,
    pub is_whole: bool,
}

impl PaperTable {
    pub const HEADINGS: [&str; 5] = ["move", "at worst", "passes up", "regret", ""];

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
                    Risk::after(solver, rank, player, &longer)?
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

    pub fn is_kept(&self, row: &Risk) -> bool {
        row.regret <= self.regret
    }

    /// A row under [`Self::HEADINGS`]. A move that has rows for several histories is named with its own.
    pub fn cells(&self, words: Words, player: Player, row: &Risk) -> [String; 5] {
        let name = row.history.split_last().map(|(&mv, before)| {
            let has_twin = self.rows.iter().filter(|other| other.history.last() == Some(&mv)).nth(1).is_some();
            let place = if has_twin { words.play(before) } else { words.node(words.0.ends(mv).0) };
            words.own_label(mv).map_or_else(|| place.clone() + &words.hop(mv), |label| format!("{place} {label}"))
        });
        let verdict = if self.is_kept(row) { "✓" } else { "✗" };
        [
            name.unwrap_or_default(),
            words.total(player, row.at_worst),
            words.total(player, row.passes_up),
            words.regret(row.regret),
            verdict.to_owned(),
        ]
    }
}
