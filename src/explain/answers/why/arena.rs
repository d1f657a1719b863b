//! Why a regret, a node's values or a sum is what it is.

use itertools::Itertools;

use super::moves;
use crate::explain::prose::{MOST_OFFERS, Page, Sentence, Subject, describe, rank_symbol, surviving};
use crate::game::words::Words;
use crate::game::{Cost, MoveId, NodeId, Pins, Player};
use crate::solve::{ArenaRanks, ArenaSolver, Ending, Limit, RankSide};

pub(super) fn answer(ranks: &mut ArenaRanks, rank: usize, about: &Subject) -> Result<Page, Limit> {
    ranks.reach_survivors(rank - 1)?;
    match *about {
        Subject::Regret(player) => Answers::new(&ranks.solver, rank, player)?.value(&[]),
        Subject::Value(player, ref history) => Answers::new(&ranks.solver, rank, player)?.value(history),
        Subject::Best(player, ref history) => Answers::new(&ranks.solver, rank, player)?.best(history),
        Subject::Node(player, node) => {
            let history = ranks.solver.way_to(rank - 1, player, node)?;
            Answers::new(&ranks.solver, rank, player)?.node(node, history)
        }
        Subject::Sum(player, ref play) => Ok(sum(Words(&ranks.solver.arena), rank, player, play)),
        Subject::Move(mv) => moves::fate(ranks, rank, mv),
        Subject::Anything | Subject::Rank | Subject::Line(..) | Subject::Cell(..) => Ok(Page::default()),
    }
}

/// The pages about one player at one rank.
struct Answers<'a> {
    side: RankSide<'a>,
    words: Words<'a>,
    rank: usize,
    player: Player,
}

impl<'a> Answers<'a> {
    fn new(solver: &'a ArenaSolver, rank: usize, player: Player) -> Result<Self, Limit> {
        Ok(Self { side: RankSide::new(solver, rank, player)?, words: Words(&solver.arena), rank, player })
    }

    fn me(&self) -> String {
        self.words.player(self.player)
    }

    fn no_longer_played(&self, title: Sentence) -> Page {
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
        let (words, me, player, rank) = (self.words, self.me(), self.player, self.rank);
        let Some(witness) = self.side.worst_after(history, &Pins::default())? else {
            return Ok(self.no_longer_played(words.play(history)));
        };
        let regret = words.regret(witness.regret);
        let mut page = if history.is_empty() {
            Page::titled(format!("Why is {me}'s regret {regret} at rank {rank}?"))
        } else {
            let mut page = Page::titled(format!("Why is the minmax value {regret} after {}?", words.play(history)));
            page.say(format!(
                "From there on, {me} can be sure of a regret of {regret} at rank {rank}, and by {}moves of nothing less.", if rank > 1 { "surviving " } else { "any " }
            ));
            page
        };
        describe(&mut page, words, rank, player, &witness);
        if witness.ending != Ending::Target {
            let is_hers = |&(_, &mv): &(usize, &MoveId)| words.0.owner(words.0.ends(mv).0) == player;
            for (index, &mv) in witness.play.iter().enumerate().skip(history.len()).filter(is_hers).take(2) {
                self.offer_moves(&mut page, &witness.play[..index], Some(mv))?;
            }
        }
        if !history.is_empty() {
            self.offer_moves(&mut page, history, None)?;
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
    fn offer_moves(&self, page: &mut Page, history: &[MoveId], except: Option<MoveId>) -> Result<(), Limit> {
        let moves = self.side.moves_after(history)?.into_iter().flatten();
        for mv in moves.filter(|&mv| Some(mv) != except).take(MOST_OFFERS) {
            page.offer(
                format!("And after {}?", self.words.mv(mv)),
                Subject::Value(self.player, [history, &[mv]].concat()).at(self.rank),
            );
        }
        Ok(())
    }

    fn best(&self, history: &[MoveId]) -> Result<Page, Limit> {
        let (words, player) = (self.words, self.player);
        let Some(rest) = self.side.cheapest_after(history)? else {
            return Ok(self.no_longer_played(words.play(history)));
        };
        let play = [history, &rest].concat();
        let mut page = sum(words, self.rank, player, &play);
        page.title = format!(
            "Why could {} have had {} after {}?",
            self.me(),
            words.total(player, words.cost_of(player, &play)),
            words.play(history)
        );
        let among = if self.rank == 1 { String::new() } else { format!(" within {}", rank_symbol(self.rank - 1)) };
        page.say(format!("No way on{among} is better. {}'s strategy is free to help on a path that is not taken, and the worst opponent does just that.", words.0.about.others_first(player)));
        std::mem::swap(&mut page.worst, &mut page.better);
        Ok(page)
    }

    fn node(&self, node: NodeId, history: Option<Vec<MoveId>>) -> Result<Page, Limit> {
        let (words, player) = (self.words, self.player);
        let title = format!("{} for {} at rank {}", words.node(node), self.me(), self.rank);
        let Some(history) = history else {
            let mut page = Page::titled(title);
            page.say(format!(
                "No play of {} comes here before {} has arrived, so it has no part in this regret.",
                rank_symbol(self.rank - 1),
                self.me()
            ));
            page.offer(format!("Why is {}'s regret what it is?", self.me()), Subject::Regret(player).at(self.rank));
            return Ok(page);
        };
        let mut page = Page::titled(title);
        let (name, is_target) = (words.node(node), words.0.is_target(node, player));
        let play = [history.clone(), self.side.cheapest_after(&history)?.unwrap_or_default()].concat();
        let best = match &play[history.len()..] {
            _ if is_target => "0".to_owned(),
            [] => words.total(player, Cost::INFINITE),
            way => words.total(player, way.iter().fold(Cost::ZERO, |sum, &mv| sum + words.0.graph.cost(mv, player))),
        };
        page.item(match &play[history.len()..] {
            _ if is_target => format!("best({name}) = 0, since it is a target."),
            [] => format!("best({name}) = {best}, since no {}path leads from it to a target.", surviving(self.rank)),
            way => {
                format!(
                    "best({name}) = {best}, by the {}way {} if {} helps.",
                    surviving(self.rank),
                    words.play(way),
                    words.others(player)
                )
            }
        });
        if let Some(witness) = self.side.worst_after(&history, &Pins::default())? {
            let regret = witness.regret;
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
        .map(|&mv| format!("{} for {}", crate::game::words::number(&words.0.amount(mv, player)), words.play(&[mv])));
    let listed = terms.by_ref().take(MOST_OFFERS).collect_vec();
    let shown = listed.join(" + ");
    let rest = if terms.next().is_some() { " + …" } else { "" };
    page.say(match listed.len() {
        0 => format!("No move is made that counts for {me}."),
        1 => format!("Only {me}'s number on the move counts: {shown}."),
        _ => format!("Only {me}'s numbers count, whoever makes the move: {shown}{rest}, which is {total} in all."),
    });
    for &mv in play.iter().unique().take(MOST_OFFERS) {
        page.offer(format!("Does {} survive?", words.mv(mv)), Subject::Move(mv).at(rank));
    }
    page.worst = play.to_vec();
    page
}
