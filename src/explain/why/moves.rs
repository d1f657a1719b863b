//! Why a move is deleted, or survives.

use itertools::Itertools;

use crate::explain::page::Page;
use crate::explain::question::{MOST_OFFERS, Subject};
use crate::explain::witness::{describe, worst_after};
use crate::explain::words::{Words, rank_symbol};
use crate::game::{MoveId, Player};
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::stage::order::Routes;
use crate::solve::control::Limit;
use crate::solve::ranks::arena::ArenaRanks;

/// For each move that `later` allows less often than `earlier`, a shortest history after which it does so.
struct Cuts {
    /// For each pair of nodes that some history reaches in the two stages, the pair and the move before it.
    entries: Vec<Option<(usize, MoveId)>>,
    /// The move, and the pair at which it is missing.
    found: Vec<(MoveId, usize)>,
}

impl Cuts {
    fn new(earlier: &Stage, later: &Stage) -> Self {
        let mut pairs = indexmap::IndexMap::from([((earlier.graph.start(), later.graph.start()), None)]);
        let mut found = Vec::new();
        let mut next = 0;
        while let Some((&(old, new), _)) = pairs.get_index(next) {
            for mv in earlier.graph.moves(old).filter(|_| !later.graph.kind(new).target.both()) {
                let origin = earlier.move_origin(mv);
                match later.follow(new, origin) {
                    Some(kept) => {
                        pairs.entry((earlier.graph.head(mv), later.graph.head(kept))).or_insert(Some((next, origin)));
                    }
                    None => found.push((origin, next)),
                }
            }
            next += 1;
        }
        Self { entries: pairs.into_values().collect(), found }
    }

    fn history(&self, mv: MoveId) -> Option<Vec<MoveId>> {
        let &(_, pair) = self.found.iter().find(|cut| cut.0 == mv)?;
        let backward: Vec<_> = std::iter::successors(self.entries[pair], |&(before, _)| self.entries[before]).collect();
        Some(backward.into_iter().rev().map(|(_, mv)| mv).collect())
    }
}

fn cuts(ranks: &mut ArenaRanks, rank: usize) -> Result<Cuts, Limit> {
    Ok(Cuts::new(&*ranks.stage(rank - 1)?, &*ranks.stage(rank)?))
}

pub(super) fn offer_deletions(page: &mut Page, ranks: &mut ArenaRanks, rank: usize) -> Result<(), Limit> {
    let cuts = match cuts(ranks, rank) {
        Err(Limit::Cancelled) => return Err(Limit::Cancelled),
        Err(limit) => {
            page.say(format!("The deletions are not known: {limit}."));
            return Ok(());
        }
        Ok(cuts) => cuts,
    };
    for mv in cuts.found.iter().map(|cut| cut.0).unique().take(MOST_OFFERS) {
        page.offer(format!("Why is {} deleted?", Words(&ranks.solver.arena).mv(mv)), Subject::Move(mv).at(rank));
    }
    Ok(())
}

/// The latest deletion of a move up to a rank, or else why there is none.
pub(super) fn fate(ranks: &mut ArenaRanks, rank: usize, mv: MoveId) -> Result<Page, Limit> {
    let rank = ranks.reach(rank)?;
    let mut deletions = Vec::new();
    for earlier in 1..=rank {
        deletions.extend(cuts(ranks, earlier)?.history(mv).map(|history| (earlier, history)));
    }
    let Some((deleted_at, history)) = deletions.pop() else { return survival(ranks, rank, mv) };
    let kept_after = shortest_use(&*ranks.stage(deleted_at)?, mv);
    let words = Words(&ranks.solver.arena);
    let mut page = Page::titled(format!("Why is {} deleted?", words.mv(mv)));
    judge(&mut page, ranks, deleted_at, &history, mv)?;
    if let Some(history) = kept_after {
        let player = words.0.owner(words.0.ends(mv).0);
        let question = Subject::Value(player, [&history[..], &[mv]].concat()).at(deleted_at);
        page.offer(format!("Why does it survive after {}?", words.play(&history)), question);
    }
    if let Some((earlier, _)) = deletions.last() {
        page.offer(format!("Why did rank {earlier} delete it after other histories?"), Subject::Move(mv).at(*earlier));
    }
    Ok(page)
}

/// A shortest history of the stage after which the move is made.
fn shortest_use(stage: &Stage, mv: MoveId) -> Option<Vec<MoveId>> {
    let routes = Routes::of(&stage.graph);
    let node = routes.nodes.iter().find(|&&node| stage.follow(node, mv).is_some())?;
    Some(stage.origins(&routes.to(&stage.graph, *node)))
}

/// Sets the regret after a move against the regret of the rank.
fn judge(page: &mut Page, ranks: &ArenaRanks, rank: usize, history: &[MoveId], mv: MoveId) -> Result<(), Limit> {
    let words = Words(&ranks.solver.arena);
    let player = words.0.owner(words.0.ends(mv).0);
    let (me, regret) = (words.player(player), ranks.solver.regret(rank, player));
    if words.cost_of(player, history).is_finite() {
        page.say(format!(
            "After {}, {me} has already arrived, so nothing that {me} does can be regretted.",
            words.play(history)
        ));
        return Ok(());
    }
    let view = ranks.solver.viewpoint(rank, player)?;
    let Some((value, witness)) = worst_after(ranks, &view, &[history, &[mv]].concat())? else { return Ok(()) };
    let when = if history.is_empty() { "at the start".to_owned() } else { format!("after {}", words.play(history)) };
    let (verdict, comparison) = if value > regret { ("deletes", "above") } else { ("keeps", "no more than") };
    let [value, regret] = [value, regret].map(|cost| words.regret(cost));
    page.say(format!("Rank {rank} {verdict} it {when}: played well from there, it risks a regret of {value}, {comparison} {me}'s {regret}."));
    describe(page, words, rank, player, &witness);
    page.offer(format!("Why is {me}'s regret {regret}?"), Subject::Regret(player).at(rank));
    Ok(())
}

fn survival(ranks: &mut ArenaRanks, rank: usize, mv: MoveId) -> Result<Page, Limit> {
    let stage = ranks.stage(rank)?;
    let words = Words(&ranks.solver.arena);
    if let Some(history) = shortest_use(&stage, mv) {
        let mut page = Page::titled(format!("Why does {} survive?", words.mv(mv)));
        judge(&mut page, ranks, rank, &history, mv)?;
        return Ok(page);
    }
    let (graph, tail) = (&words.0.graph, words.0.ends(mv).0);
    let mut page = Page::titled(format!("Why is {} never played?", words.mv(mv)));
    let routes = Routes::within(graph, |node| !graph.kind(node).target.both());
    let way = routes.to(graph, tail);
    let blocked = (0..way.len()).find(|&length| stage.trace(&way[..=length]).is_none());
    match blocked
        .filter(|&length| Player::BOTH.into_iter().any(|player| !words.cost_of(player, &way[..length]).is_finite()))
    {
        Some(length) => {
            page.say(format!(
                "No play of {} reaches {}: on the way there, {} is deleted.",
                rank_symbol(rank),
                words.node(tail),
                words.mv(way[length])
            ));
            page.offer(format!("Why is {} deleted?", words.mv(way[length])), Subject::Move(way[length]).at(rank));
            page.worst = way;
        }
        None if routes.reaches(tail) => page.say("Both players have arrived by then, so the game is over."),
        None => page.say(format!("No play leads from the start to {}.", words.node(tail))),
    }
    Ok(page)
}
