//! Why a regret, a node's values or a sum is what it is.

use std::sync::Arc;

use itertools::Itertools;

use super::moves;
use crate::explain::page::Page;
use crate::explain::question::{MOST_OFFERS, Subject};
use crate::explain::witness::{describe, worst_after};
use crate::explain::words::{Words, rank_symbol};
use crate::game::{MoveId, NodeId, Player};
use crate::solve::arena::stage::order::Routes;
use crate::solve::arena::view::position::Position;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::Limit;
use crate::solve::ranks::arena::ArenaRanks;
use crate::solve::verify::witness::Ending;

pub(super) fn answer(ranks: &mut ArenaRanks, rank: usize, about: &Subject) -> Result<Page, Limit> {
    ranks.stage(rank - 1)?;
    let side = |player| {
        ranks.solver.viewpoint(rank, player).map(|view| RankSide {
            ranks,
            words: Words(&ranks.solver.arena),
            view,
            rank,
        })
    };
    match about {
        Subject::Regret(player) => side(*player)?.value(&[]),
        Subject::Value(player, history) => side(*player)?.value(history),
        Subject::Best(player, history) => Ok(side(*player)?.best(history)),
        Subject::Node(player, node) => side(*player)?.node(*node),
        Subject::Sum(player, play) => Ok(sum(Words(&ranks.solver.arena), rank, *player, play)),
        Subject::Move(mv) => moves::fate(ranks, rank, *mv),
        Subject::Anything | Subject::Rank | Subject::Line(..) | Subject::Cell(..) => Ok(Page::default()),
    }
}

/// One player's side of one rank.
struct RankSide<'a> {
    ranks: &'a ArenaRanks,
    words: Words<'a>,
    view: Arc<Viewpoint>,
    rank: usize,
}

impl RankSide<'_> {
    fn me(&self) -> String {
        self.words.player(self.view.player)
    }

    fn no_longer_played(&self, title: String) -> Page {
        let mut page = Page::titled(title);
        page.say(format!(
            "No play of {} comes this way, so rank {} has no value for it.",
            rank_symbol(self.rank - 1),
            self.rank
        ));
        page.offer(format!("What did rank {} delete, and why?", self.rank - 1), Subject::Rank.at(self.rank - 1));
        page
    }

    fn value(&self, history: &[MoveId]) -> Result<Page, Limit> {
        let (words, me, player, rank) = (self.words, self.me(), self.view.player, self.rank);
        let Some((regret, witness)) = worst_after(self.ranks, &self.view, history)? else {
            return Ok(self.no_longer_played(words.play(history)));
        };
        let regret = words.regret(regret);
        let mut page = if history.is_empty() {
            Page::titled(format!("Why is {me}'s regret {regret} at rank {rank}?"))
        } else {
            let mut page = Page::titled(format!("Why is the minmax value {regret} after {}?", words.play(history)));
            page.say(format!(
                "From there on, {me} can be sure of a regret of {regret} at rank {rank}, and of nothing less."
            ));
            page
        };
        describe(&mut page, words, rank, player, &witness);
        if witness.ending != Ending::Target {
            let is_hers = |&(_, &mv): &(usize, &MoveId)| words.0.owner(words.0.ends(mv).0) == player;
            for (index, &mv) in witness.play.iter().enumerate().skip(history.len()).filter(is_hers).take(2) {
                self.offer_moves(&mut page, &witness.play[..index], Some(mv));
            }
        }
        if !history.is_empty() {
            self.offer_moves(&mut page, history, None);
        }
        if rank > 1 {
            page.offer(
                format!("Why are only the plays of {} considered?", rank_symbol(rank - 1)),
                Subject::Rank.at(rank - 1),
            );
        }
        Ok(page)
    }

    /// Offers the value after each move that can follow a history.
    fn offer_moves(&self, page: &mut Page, history: &[MoveId], except: Option<MoveId>) {
        let Some(copies) = self.view.stage.trace(history) else { return };
        let node = Position::after_all(&self.view, &copies).node;
        let moves = self
            .view
            .graph()
            .moves(node)
            .filter(|_| !self.view.is_target(node))
            .map(|mv| self.view.stage.move_origin(mv));
        for mv in moves.filter(|&mv| Some(mv) != except).take(MOST_OFFERS) {
            page.offer(
                format!("And after {}?", self.words.mv(mv)),
                Subject::Value(self.view.player, [history, &[mv]].concat()).at(self.rank),
            );
        }
    }

    /// The history, carried on along her cheapest way to a target.
    fn cheapest_play(&self, history: &[MoveId], from: NodeId) -> Vec<MoveId> {
        [history, &self.view.stage.origins(&self.view.best.path(self.view.graph(), from))].concat()
    }

    fn best(&self, history: &[MoveId]) -> Page {
        let (words, player) = (self.words, self.view.player);
        let Some(copies) = self.view.stage.trace(history) else { return self.no_longer_played(words.play(history)) };
        let play = self.cheapest_play(history, Position::after_all(&self.view, &copies).node);
        let mut page = sum(words, self.rank, player, &play);
        page.title = format!(
            "Why could {} have had {} after {}?",
            self.me(),
            words.total(player, words.cost_of(player, &play)),
            words.play(history)
        );
        let among = if self.rank == 1 { String::new() } else { format!(" within {}", rank_symbol(self.rank - 1)) };
        page.say(format!("No way on{among} is better. {}'s strategy is free to help on a path that is not taken, and the worst opponent does just that.", words.player(player.opponent())));
        std::mem::swap(&mut page.worst, &mut page.better);
        page
    }

    fn node(&self, node: NodeId) -> Result<Page, Limit> {
        let (words, stage, player) = (self.words, &self.view.stage, self.view.player);
        let title = format!("{} for {} at rank {}", words.node(node), self.me(), self.rank);
        let routes = Routes::within(&stage.graph, |node| !self.view.is_target(node));
        let Some(&copy) = routes.nodes.iter().find(|&&copy| stage.origin(copy) == node) else {
            let mut page = Page::titled(title);
            page.say(format!(
                "No play of {} comes here before {} has arrived, so it has no part in this regret.",
                rank_symbol(self.rank - 1),
                self.me()
            ));
            page.offer(format!("Why is {}'s regret what it is?", self.me()), Subject::Regret(player).at(self.rank));
            return Ok(page);
        };
        let history = stage.origins(&routes.to(&stage.graph, copy));
        let mut page = Page::titled(title);
        let (name, best) = (words.node(node), words.rest(&self.view, copy, self.view.best.value(copy)));
        let play = self.cheapest_play(&history, copy);
        page.item(match &play[history.len()..] {
            _ if self.view.is_target(copy) => format!("best({name}) = 0, since it is a target."),
            [] => format!("best({name}) = {best}, since no path leads from it to a target."),
            way => {
                format!("best({name}) = {best}, by {} if {} helps.", words.play(way), words.player(player.opponent()))
            }
        });
        if let Some((regret, witness)) = worst_after(self.ranks, &self.view, &history)? {
            let when =
                if history.is_empty() { "At the start".to_owned() } else { format!("After {}", words.play(&history)) };
            page.item(format!(
                "{when} its minmax value is {}: the least regret that {} can still be sure of.",
                words.regret(regret),
                self.me()
            ));
            page.offer(
                format!("Why is the minmax value {}?", words.regret(regret)),
                Subject::Value(player, history.clone()).at(self.rank),
            );
            page.worst = witness.play;
        }
        if play.len() > history.len() {
            page.offer(format!("Why is best({name}) {best}?"), Subject::Best(player, history).at(self.rank));
            page.better = play;
        }
        for mv in words.0.moves(node).take(MOST_OFFERS) {
            page.offer(format!("Does {} survive?", words.mv(mv)), Subject::Move(mv).at(self.rank));
        }
        Ok(page)
    }
}

fn sum(words: Words, rank: usize, player: Player, play: &[MoveId]) -> Page {
    let (me, total) = (words.player(player), words.total(player, words.cost_of(player, play)));
    let mut page = Page::titled(format!("How does {} come to {total}?", words.play(play)));
    let mut terms = play
        .iter()
        .filter(|&&mv| words.0.has_amounts(mv))
        .map(|&mv| format!("{} for {}", crate::explain::words::number(&words.0.amount(mv, player)), words.play(&[mv])));
    let shown = terms.by_ref().take(MOST_OFFERS).join(" + ");
    let rest = if terms.next().is_some() { " + …" } else { "" };
    page.say(match shown.as_str() {
        "" => format!("No move is made that counts for {me}."),
        _ if !shown.contains(" + ") => format!("Only {me}'s number on the move counts: {shown}."),
        _ => format!("Only {me}'s numbers count, whoever makes the move: {shown}{rest}, which is {total} in all."),
    });
    for &mv in play.iter().unique().take(MOST_OFFERS) {
        page.offer(format!("Does {} survive?", words.mv(mv)), Subject::Move(mv).at(rank));
    }
    page.worst = play.to_vec();
    page
}
