//! Finds a *worst play*, which is a path through the game on which the player has her highest regret. The user sees
//! this play as evidence for the regret.
//!
//! This file works on a `LazyStage`. A *stage* is the game graph that remains after the solver has deleted the worse
//! strategies. The remaining moves *survive*. A lazy stage creates its nodes only when a search reaches them. The code
//! calls those nodes *states*.
//!
//! Below, "the opponent" means all the other players together.
//!
//! **Input:** either a *history* (the moves made so far), or *pinned* moves (moves that the player must make).
//! **Output:** the least regret r that she can still guarantee, and a play in which she has that regret.
//!
//! **Method:** a search finds r, and a strategy that guarantees r. The player then follows that strategy. The opponent
//! always picks a move that prevents her from doing better than r.
//!
//! **Why it is right:** her strategy keeps the regret at r or below. The opponent's moves keep it at r or above.
//!
//! **Cost:** one search for r, plus at most one more search for each move that the opponent considers.

use std::cmp::Reverse;
use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::base::{Link, MoveSource, State, checked_sum};
use super::best::BestCaseSearch;
use super::prover::Prover;
use super::search::{LazyPosition, LazySearch};
use super::stage::{LazyMoves, LazyStage};
use crate::game::{Cost, MoveId, Pins, Player};
use crate::solve::arena::view::position::Position;
use crate::solve::arena::witness::{BetterPlay, Ending, Witness};
use crate::solve::control::Limit;

/// A play that is being built move by move, with the data for the player's regret so far.
struct PlayBuilder<'a, const N: usize> {
    plays: &'a mut LazyMoves<N>,
    best: &'a mut BestCaseSearch<N>,
    player: Player,
    at: LazyPosition<N>,
    /// The moves so far. Each move is paired with the state where it was made.
    moves: Vec<(State<N>, MoveId)>,
    /// The index in `moves` of the move that the player would have had to change to get her *best alternative*. The
    /// best alternative is the least total that she could have paid by changing one of her earlier moves.
    ///
    /// If several moves give that total, this is the index of the last of them.
    fork: Option<usize>,
}

impl<const N: usize> PlayBuilder<'_, N> {
    fn links(&mut self, state: State<N>) -> Result<Vec<Link<N>>, Limit> {
        let mut links = Vec::new();
        self.plays.links(state, &mut links)?;
        Ok(links)
    }

    /// Returns the position after a move, without making the move.
    fn after(&mut self, link: Link<N>) -> Result<LazyPosition<N>, Limit> {
        let LazyPosition { state, mut past } = self.at;
        if self.plays.base.owner(state) == self.player {
            let others = self.links(state)?.into_iter().filter(|other| other.mv != link.mv);
            past.alternative =
                past.alternative.min(past.paid + self.best.best_case(self.plays, state, others, Cost::INFINITE)?);
        }
        past.paid = checked_sum(past.paid, self.plays.base.cost(state, link.mv, self.player))?;
        Ok(LazyPosition { state: link.head, past: Position { node: link.head.node, ..past } })
    }

    /// Adds a move to the play.
    fn make(&mut self, link: Link<N>) -> Result<(), Limit> {
        // Set the best alternative to ∞ for a moment. The method `after` then returns the alternative of this move
        // alone, and we can compare it with the earlier best.
        let earlier = std::mem::replace(&mut self.at.past.alternative, Cost::INFINITE);
        let mut after = self.after(link)?;
        if after.past.alternative.is_finite() && after.past.alternative <= earlier {
            self.fork = Some(self.moves.len());
        }
        after.past.alternative = after.past.alternative.min(earlier);
        self.moves.push((self.at.state, link.mv));
        self.at = after;
        Ok(())
    }

    fn has_arrived(&self) -> bool {
        self.at.state.site.arrived[self.player]
    }

    /// Returns a move of the opponent that forces the player's regret above the bound `too_little`.
    ///
    /// `too_little` is `None` if her regret is 0. In that case there is no bound to exceed, and the result is the move
    /// that looks most expensive for her.
    fn most_harmful(
        &mut self,
        links: &[Link<N>],
        prover: &mut Prover<N>,
        too_little: Option<Cost>,
    ) -> Result<Option<Link<N>>, Limit> {
        let (base, state, player) = (Arc::clone(&self.plays.base), self.at.state, self.player);
        let most_expensive_first = links
            .iter()
            .sorted_by_key(|link| Reverse(base.cost(state, link.mv, player) + base.best_case(link.head, player)));
        for &link in most_expensive_first {
            let after = self.after(link)?;
            let Some(goal) = too_little.and_then(|bound| after.goal(bound)) else { return Ok(Some(link)) };
            if prover.prove(self.plays, self.best, goal)?.is_none() {
                return Ok(Some(link));
            }
        }
        Ok(None)
    }

    /// Returns the player's move that looks cheapest, among the moves that she may make. This is used when she cannot
    /// force the play to a target.
    fn most_promising(&self, links: &[Link<N>], prover: &Prover<N>) -> Option<Link<N>> {
        let (base, state) = (&self.plays.base, self.at.state);
        let permitted = links.iter().copied().filter(|link| prover.permits(link.mv));
        permitted.min_by_key(|link| base.cost(state, link.mv, self.player) + base.best_case(link.head, self.player))
    }

    /// Adds moves until the play ends. The player follows the strategy that `search` found. The opponent makes the most
    /// harmful moves.
    ///
    /// Returns how the play ends. Returns `None` if the player reaches a node where she may not make any move.
    fn play_out(&mut self, prover: &mut Prover<N>, search: &LazySearch) -> Result<Option<Ending>, Limit> {
        let regret = search.regret();
        let too_little =
            (regret > Cost::ZERO).then(|| if regret.is_finite() { regret.just_below() } else { Cost::MAX_BOUND });
        let (mut entry, mut visited) = (search.proof.and_then(|proof| proof.entry), FxHashMap::default());
        while !self.has_arrived() {
            let (state, links) = (self.at.state, self.links(self.at.state)?);
            if links.is_empty() {
                return Ok(Some(Ending::DeadEnd));
            }
            if let Some(from) = visited.insert(state, self.moves.len()).filter(|_| !regret.is_finite()) {
                return Ok(Some(Ending::Loop(from)));
            }
            let chosen = match self.plays.base.owner(state) == self.player {
                false => self.most_harmful(&links, prover, too_little)?,
                true if !regret.is_finite() => self.most_promising(&links, prover),
                true => links.iter().copied().find(|link| Some(link.mv) == prover.choice(state, entry)),
            };
            let Some(link) = chosen else { return Ok(None) };
            entry = entry.and_then(|entry| prover.proofs.moves(entry).iter().find(|step| step.0 == link.mv)?.1);
            self.make(link)?;
        }
        Ok(Some(Ending::Target))
    }

    /// Returns the play that gives the player's best alternative. It equals `play` up to the index `fork`, and then
    /// continues as cheaply as possible with a different move.
    fn better_play(&mut self, play: &[MoveId]) -> Result<Option<BetterPlay>, Limit> {
        let Some(fork) = self.fork else { return Ok(None) };
        let (state, made) = self.moves[fork];
        let others = self.links(state)?.into_iter().filter(|other| other.mv != made);
        let rest = self.best.cheapest_play(self.plays, state, others)?;
        Ok(rest.map(|(_, rest)| BetterPlay {
            fork,
            play: [&play[..fork], &self.plays.base.stage.origins(&rest)].concat(),
        }))
    }
}

/// Returns the least regret that the player can guarantee if she makes the pinned moves, with a worst play. Returns
/// `None` if those moves do not survive on this stage.
pub(crate) fn lazy_worst_with_pins<const N: usize>(
    stage: &mut LazyStage<N>,
    player: Player,
    pins: &Pins,
) -> Result<Option<Witness>, Limit> {
    let mut prover = Prover::pinned(&stage.plays.base, player, pins)?;
    let witness = lazy_worst_after(stage, player, &[], Some(&mut prover));
    stage.plays.base.control.release(prover.proofs.size());
    witness
}

/// Returns the least regret that the player can guarantee after `history`, with a worst play.
///
/// If `pinned` is `Some`, the search uses that `Prover` in place of the stage's own. Such a prover allows only the
/// strategies that make the pinned moves.
///
/// Returns `None` if a move of the history, or a pinned move, does not survive on this stage.
pub(crate) fn lazy_worst_after<const N: usize>(
    stage: &mut LazyStage<N>,
    player: Player,
    history: &[MoveId],
    pinned: Option<&mut Prover<N>>,
) -> Result<Option<Witness>, Limit> {
    let (Some(opening), start) = (stage.trace(history)?, stage.start()) else { return Ok(None) };
    let prover = pinned.unwrap_or(&mut stage.provers[player]);
    let (plays, best) = (&mut stage.plays, &mut stage.best[player]);
    let mut builder = PlayBuilder { plays, best, player, at: LazyPosition::at(start), moves: Vec::new(), fork: None };
    for link in opening {
        if !builder.has_arrived() {
            builder.make(link)?;
        }
    }
    let mut search = LazySearch::default();
    search.finish(builder.at, builder.plays, builder.best, prover)?;
    let Some(ending) = builder.play_out(prover, &search)? else { return Ok(None) };
    let play: Vec<MoveId> = builder.moves.iter().map(|&(_, mv)| builder.plays.base.stage.move_origin(mv)).collect();
    let is_regretted = ending == Ending::Target && search.regret() > Cost::ZERO;
    let better = if is_regretted { builder.better_play(&play)? } else { None };
    Ok(Some(Witness { regret: search.regret(), play, ending, better }))
}
