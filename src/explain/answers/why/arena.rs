//! Answers "why?" questions about a game on a graph: where a regret comes from, what is known about a node, and how
//! costs add up. The module `moves` answers the questions about a move.
//!
//! The solver works in rounds, called *ranks*. Each rank finds every player's regret, and then deletes the strategies
//! with a higher regret. What is not deleted *survives*.
//!
//! A *play* is a whole path through the game. A *history* is the beginning of a play: the moves made since the start.

use itertools::Itertools;

use super::moves;
use crate::explain::prose::{MAX_FOLLOW_UPS, Page, Sentence, Subject, describe, surviving};
use crate::game::display::{ArenaWords, format_number};
use crate::game::{Cost, MoveId, NodeId, Player};
use crate::solve::{ArenaRanks, ArenaSolver, Ending, Limit, RankQueries};

/// Returns the page that answers the question about `subject` at `rank`. The page is empty if this module does not
/// handle that kind of question.
pub(super) fn answer(ranks: &mut ArenaRanks, rank: usize, subject: &Subject) -> Result<Page, Limit> {
    ranks.delete_through(rank - 1)?;
    match *subject {
        Subject::Regret(player) => PageBuilder::new(&ranks.solver, rank, player)?.value(&[]),
        Subject::Value(player, ref history) => PageBuilder::new(&ranks.solver, rank, player)?.value(history),
        Subject::Best(player, ref play, fixed_moves) => {
            Ok(best(ArenaWords(&ranks.solver.arena), rank, player, play, fixed_moves))
        }
        Subject::Node(player, node) => {
            let history = ranks.solver.history_to(rank - 1, player, node)?;
            PageBuilder::new(&ranks.solver, rank, player)?.node(node, history)
        }
        Subject::Sum(player, ref play) => Ok(sum(ArenaWords(&ranks.solver.arena), rank, player, play)),
        Subject::Move(mv) => moves::move_page(ranks, rank, mv),
        Subject::Menu | Subject::Rank | Subject::Line(..) | Subject::Cell(..) => Ok(Page::default()),
    }
}

/// Builds the pages about one player at one rank.
struct PageBuilder<'a> {
    queries: RankQueries<'a>,
    words: ArenaWords<'a>,
    rank: usize,
    player: Player,
}

impl<'a> PageBuilder<'a> {
    fn new(solver: &'a ArenaSolver, rank: usize, player: Player) -> Result<Self, Limit> {
        Ok(Self { queries: RankQueries::new(solver, rank, player)?, words: ArenaWords(&solver.arena), rank, player })
    }

    fn me(&self) -> String {
        self.words.player(self.player)
    }

    /// Returns the page for a history that an earlier rank has deleted. The page says that this rank has no value (no
    /// regret) for that history.
    fn no_longer_played(&self, title: Sentence) -> Page {
        let mut page = Page::titled(title);
        page.say(format!(
            "No play that survives rank {} comes this way, so rank {} has no value for it.",
            self.rank - 1,
            self.rank
        ));
        page.offer_previous_rank(self.rank);
        page
    }

    /// Returns the page that explains the *value* after `history`. The value is the lowest regret that the player can
    /// still guarantee after those moves. For the empty history, it is simply the player's regret.
    fn value(&self, history: &[MoveId]) -> Result<Page, Limit> {
        let (words, me, player, rank) = (self.words, self.me(), self.player, self.rank);
        let Some(witness) = self.queries.worst_after(history)? else {
            return Ok(self.no_longer_played(words.play(history)));
        };
        let regret = words.regret(witness.regret);
        let mut page = if history.is_empty() {
            Page::titled(format!("Why is {me}'s regret {regret} at rank {rank}?"))
        } else {
            let mut page = Page::titled(format!("Why is the value {regret} after {}?", words.play(history)));
            page.say(format!("From there, the lowest regret that {me} can guarantee at rank {rank} is {regret}."));
            page
        };
        describe(&mut page, words, rank, player, &witness);
        if witness.ending != Ending::Target {
            let is_hers = |&(_, &mv): &(usize, &MoveId)| words.0.owner_of_move(mv) == player;
            for (index, &mv) in witness.play.iter().enumerate().skip(history.len()).filter(is_hers).take(2) {
                self.offer_moves(&mut page, &witness.play[..index], Some(mv))?;
            }
        }
        if !history.is_empty() {
            self.offer_moves(&mut page, history, None)?;
        }
        page.offer_previous_rank(rank);
        Ok(page)
    }

    /// Adds follow-up questions of the form "What is the value after this move?". There is one for each move that can
    /// come after `history`. The move in the parameter `except` is left out.
    fn offer_moves(&self, page: &mut Page, history: &[MoveId], except: Option<MoveId>) -> Result<(), Limit> {
        let moves = self.queries.moves_after(history)?.into_iter().flatten();
        for mv in moves.filter(|&mv| Some(mv) != except).take(MAX_FOLLOW_UPS) {
            page.add_follow_up(
                format!("What is the value after {}?", self.words.mv(mv)),
                Subject::Value(self.player, [history, &[mv]].concat()).at(self.rank),
            );
        }
        Ok(())
    }

    /// Returns the page about a node's best case and value. The *best case* is the least that the player can pay from
    /// the node, if the other players help.
    ///
    /// `history` leads to the node. It is `None` if no surviving play reaches the node before the player has finished.
    fn node(&self, node: NodeId, history: Option<Vec<MoveId>>) -> Result<Page, Limit> {
        let (words, player) = (self.words, self.player);
        let title = format!("{} for {} at rank {}", words.node(node), self.me(), self.rank);
        let Some(history) = history else {
            let mut page = Page::titled(title);
            page.say(format!(
                "No {}play comes here before {} has reached a target, so this node does not affect the regret.",
                surviving(self.rank),
                self.me()
            ));
            page.add_follow_up(
                format!("Where does {}'s regret come from?", self.me()),
                Subject::Regret(player).at(self.rank),
            );
            return Ok(page);
        };
        let mut page = Page::titled(title);
        let (me, name) = (self.me(), words.named(node));
        let way = self.queries.cheapest_after(&history)?.unwrap_or_default();
        page.item(if words.0.is_target(node, player) {
            format!("{me}'s best case at {name} is 0, because it is a target.")
        } else if way.is_empty() {
            let (none, surviving) = (words.total(player, Cost::INFINITE), surviving(self.rank));
            format!("{me}'s best case at {name} is {none}, because no {surviving}path leads from there to a target.")
        } else {
            let (best, path) = (words.total_of(player, &way), words.play(&way));
            format!("{me}'s best case at {name} is {best}. It comes from the path {path}{}.", words.if_helped(player))
        });
        if let Some(witness) = self.queries.worst_after(&history)? {
            let (when, regret) = (words.when_capitalized(&history), words.regret(witness.regret));
            page.item(format!(
                "{when}, its value is {regret}. That is the lowest regret that {me} can still guarantee."
            ));
            page.add_follow_up(
                format!("Why is the value {regret}?"),
                Subject::Value(player, history.clone()).at(self.rank),
            );
            page.play = witness.play;
        }
        if !way.is_empty() {
            let play = [&history[..], &way].concat();
            let question = Subject::Best(player, play.clone(), history.len()).at(self.rank);
            page.add_follow_up("How does the best play through this node add up?", question);
            page.better_play = play;
        }
        for mv in words.0.moves(node).take(MAX_FOLLOW_UPS) {
            page.add_follow_up(format!("Does {} survive?", words.mv(mv)), Subject::Move(mv).at(self.rank));
        }
        Ok(page)
    }
}

/// Returns the page that explains why `play` is the best play for the player. It is the best only among the plays that
/// begin with the same `fixed_moves` moves.
///
/// The user has seen this play on an earlier page. We do not search for it again, because the search could find a
/// different play with the same cost.
fn best(words: ArenaWords, rank: usize, player: Player, play: &[MoveId], fixed_moves: usize) -> Page {
    let mut page = sum(words, rank, player, play);
    let (me, when) = (words.player(player), words.when_capitalized(&play[..fixed_moves]));
    if fixed_moves < play.len() {
        page.say(format!("{when}, this play takes the {}path that is best for {me}.", surviving(rank)));
    }
    if play[fixed_moves..].iter().any(|&mv| words.0.owner_of_move(mv) != player) {
        let other = words.others(player);
        page.say(format!(
            "We want the best total that {me} could have had, so we assume that {other} helps in this play."
        ));
    }
    std::mem::swap(&mut page.play, &mut page.better_play);
    page
}

/// Returns the page that adds up the player's costs in a play.
fn sum(words: ArenaWords, rank: usize, player: Player, play: &[MoveId]) -> Page {
    let (me, total) = (words.player(player), words.total(player, words.cost_of(player, play)));
    let mut page = Page::titled(format!("How does {} add up to {total}?", words.play(play)));
    let before_arrival = play.iter().take_while(|&&mv| !words.0.is_target(words.0.ends(mv).0, player));
    // On a map (a game on tiles), only the player who moves pays. So skip the other players' moves, which would add
    // only zeros.
    let counts = |&&mv: &&MoveId| words.0.has_amounts(mv) && (!words.is_map() || words.0.owner_of_move(mv) == player);
    let mut terms = before_arrival.filter(counts).map(|&mv| {
        format!(
            "{}{} for {}",
            format_number(&words.0.amount(mv, player)),
            words.collisions(player, &[mv]),
            words.mv(mv)
        )
    });
    let listed = terms.by_ref().take(MAX_FOLLOW_UPS).collect_vec();
    let (shown, rest) = (listed.join(" + "), if terms.next().is_some() { " + …" } else { "" });
    let verb = words.sense().verb();
    page.say(match listed.len() {
        0 => format!("No move in this play has a number for {me}."),
        1 => format!("{me} {verb} {shown}."),
        _ => format!("{me} {verb} {shown}{rest}. The total is {total}."),
    });
    for &mv in play.iter().unique().take(MAX_FOLLOW_UPS) {
        page.add_follow_up(format!("Does {} survive?", words.mv(mv)), Subject::Move(mv).at(rank));
    }
    page.play = play.to_vec();
    page
}
