//! Explains why a move of a graph game survives or is deleted.
//!
//! The solver works in rounds, which are called ranks. Each rank first finds the lowest regret that a player can
//! guarantee. It then deletes each move whose worst regret is higher than that. The other moves survive.
//!
//! A move's worst regret is the highest regret that the move can lead to. It depends on the history, which is the list
//! of earlier moves. So a rank can delete a move after one history, and keep it after another.

use std::sync::Arc;

use crate::explain::prose::{MAX_FOLLOW_UPS, Page, Subject, describe};
use crate::game::display::ArenaWords;
use crate::game::traversal::ShortestPaths;
use crate::game::{Cost, MoveId};
use crate::solve::{ArenaRanks, Coverage, Limit, RankQueries, Witness};

/// Returns the `Coverage` of a rank, and solves the rank first if necessary.
///
/// For each move, a `Coverage` can give a history after which the rank keeps the move, and a history after which the
/// rank deletes it.
fn coverage(ranks: &mut ArenaRanks, rank: usize) -> Result<Arc<Coverage>, Limit> {
    let rank = ranks.delete_through(rank)?;
    ranks.solver.stages.coverage(rank)
}

/// Adds follow-up questions about the first few moves that a rank deletes.
pub(super) fn offer_deletions(page: &mut Page, ranks: &mut ArenaRanks, rank: usize) -> Result<(), Limit> {
    let coverage = match coverage(ranks, rank) {
        Err(Limit::Cancelled) => return Err(Limit::Cancelled),
        Err(limit) => {
            page.say(format!("The deletions are not known: {limit}."));
            return Ok(());
        }
        Ok(coverage) => coverage,
    };
    let words = ArenaWords(&ranks.solver.arena);
    for mv in coverage.deleted_moves().take(MAX_FOLLOW_UPS) {
        // On a map (a game on tiles), several moves can have the same tile and direction. Add the node's name, so that
        // the user can distinguish them.
        let name = if words.is_map() {
            format!("{} at {}", words.choice(mv), words.node(words.0.graph.tail(mv)))
        } else {
            words.mv(mv).into()
        };
        page.add_follow_up(format!("Why is {name} deleted?"), Subject::Move(mv).at(rank));
    }
    Ok(())
}

/// Returns the page that explains what happens to a move in the ranks from 1 to `rank`. If several ranks delete the
/// move, each after different histories, the page is about the last of them.
pub(super) fn move_page(ranks: &mut ArenaRanks, rank: usize, mv: MoveId) -> Result<Page, Limit> {
    let rank = ranks.solve_through(rank)?;
    let mut deletions = Vec::new();
    for earlier in 1..=rank {
        deletions.extend(coverage(ranks, earlier)?.history_deleting(mv).map(|history| (earlier, history)));
    }
    let Some((deleted_at, history)) = deletions.pop() else { return undeleted_move_page(ranks, rank, mv) };
    let kept_after = coverage(ranks, deleted_at)?.history_keeping(mv);
    let words = ArenaWords(&ranks.solver.arena);
    let mut page = Page::titled(format!("Why is {} deleted?", words.mv(mv)));
    add_verdict(&mut page, ranks, deleted_at, &history, mv)?;
    if let Some(history) = kept_after {
        let player = words.0.owner_of_move(mv);
        let question = Subject::Value(player, [&history[..], &[mv]].concat()).at(deleted_at);
        page.add_follow_up(format!("Why does it survive after {}?", words.play(&history)), question);
    }
    if let Some((earlier, _)) = deletions.last() {
        page.add_follow_up(
            format!("Why did rank {earlier} delete it after other histories?"),
            Subject::Move(mv).at(*earlier),
        );
    }
    Ok(page)
}

/// Adds paragraphs that say whether the rank keeps the move after `history`. They compare the move's worst regret with
/// the regret that the player can guarantee.
fn add_verdict(page: &mut Page, ranks: &ArenaRanks, rank: usize, history: &[MoveId], mv: MoveId) -> Result<(), Limit> {
    let words = ArenaWords(&ranks.solver.arena);
    let player = words.0.owner_of_move(mv);
    let (me, regret) = (words.player(player), ranks.solver.regret(rank, player));
    if words.cost_of(player, history).is_finite() {
        page.say(format!(
            "After {}, {me} has already reached a target, so {me} cannot regret any later move.",
            words.play(history)
        ));
        return Ok(());
    }
    let queries = RankQueries::new(&ranks.solver, rank, player)?;
    let Some(witness) = queries.worst_after(&[history, &[mv]].concat())? else { return Ok(()) };
    let (is_deleted, when) = (witness.regret > regret, words.when(history));
    let [worst, guaranteed] = [witness.regret, regret].map(|cost| words.regret(cost));
    page.say(format!(
        "If {me} chooses this move {when}, {me}'s regret can reach {worst}. This is the move's worst regret."
    ));
    if is_deleted {
        let better = match lowest_regret_move(&queries, history)? {
            Some((other, least)) if least <= regret => {
                format!(
                    " The move {} is kept, because its regret is at most {}.",
                    words.choice(other),
                    words.regret(least)
                )
            }
            _ => String::new(),
        };
        page.say(format!("{me} can guarantee a regret of {guaranteed}, so rank {rank} deletes this move.{better}"));
    } else {
        page.say(format!("That is not above {me}'s regret of {guaranteed}, so rank {rank} keeps this move."));
    }
    if let Some(reason) = kept_though_worse(&queries, words, history, mv, &witness, regret)? {
        page.say(reason);
    }
    describe(page, words, rank, player, &witness);
    page.add_follow_up(format!("Why is {me}'s regret {guaranteed}?"), Subject::Regret(player).at(rank));
    Ok(())
}

/// Returns the player's best move after a history, together with its worst regret.
///
/// `worst_after` returns a path that begins with `history`. In the rest of that path, the player always chooses the
/// best move. So the result is the move that follows `history` in the path.
fn lowest_regret_move(queries: &RankQueries, history: &[MoveId]) -> Result<Option<(MoveId, Cost)>, Limit> {
    let Some(here) = queries.worst_after(history)? else { return Ok(None) };
    let Some(&mv) = here.play.get(history.len()) else { return Ok(None) };
    Ok(Some((mv, here.regret)))
}

/// Explains why the move `mv` survives, although another move at the same node looks better. Returns `None` if `mv` is
/// deleted, or if no move looks better.
///
/// `own` holds the worst regret of `mv`, and a path through the game that leads to that regret. `regret` is the lowest
/// regret that the player can guarantee in the whole game.
fn kept_though_worse(
    queries: &RankQueries,
    words: ArenaWords,
    history: &[MoveId],
    mv: MoveId,
    own: &Witness,
    regret: Cost,
) -> Result<Option<String>, Limit> {
    let player = words.0.owner_of_move(mv);
    let (me, whole) = (words.player(player), words.regret(regret));
    let others =
        queries.moves_after(history)?.into_iter().flatten().filter(|&other| other != mv && own.regret <= regret);
    for other in others.take(MAX_FOLLOW_UPS) {
        let Some(other_witness) = queries.worst_after(&[history, &[other]].concat())? else { continue };
        let [paid, other_paid] = [own, &other_witness].map(|witness| words.cost_of(player, &witness.play));
        if other_witness.regret < own.regret {
            let (choice, less) = (words.choice(other), words.regret(other_witness.regret));
            return Ok(Some(format!(
                "The move {choice} has a lower worst regret, {less}. But a strategy is judged by its worst play only, and {me}'s regret reaches {whole} in another play anyway."
            )));
        } else if other_witness.regret == own.regret && other_paid < paid {
            let (choice, total) = (words.choice(other), words.total(player, other_paid));
            return Ok(Some(format!(
                "The move {choice} gives {me} a better total in its worst play, {total}. But only regret counts, and both moves have the same worst regret."
            )));
        }
    }
    Ok(None)
}

/// Returns the page about a move that is not deleted in the ranks from 1 to `rank`. Such a move survives, or the game
/// never reaches it.
fn undeleted_move_page(ranks: &mut ArenaRanks, rank: usize, mv: MoveId) -> Result<Page, Limit> {
    let coverage = coverage(ranks, rank)?;
    let words = ArenaWords(&ranks.solver.arena);
    if let Some(history) = coverage.found_or_limit(coverage.history_keeping(mv))? {
        let mut page = Page::titled(format!("Why does {} survive?", words.mv(mv)));
        add_verdict(&mut page, ranks, rank, &history, mv)?;
        return Ok(page);
    }
    let (graph, tail) = (&words.0.graph, words.0.ends(mv).0);
    let mut page = Page::titled(format!("Why is {} never played?", words.mv(mv)));
    let routes = ShortestPaths::within(graph, |node| !graph.kind(node).target.is_everyone());
    let way = routes.path_to(graph, tail);
    let blocked = Some(ranks.solver.surviving_length(rank, &way)?).filter(|&length| length < way.len());
    match blocked
        .filter(|&length| graph.players().iter().any(|player| !words.cost_of(player, &way[..length]).is_finite()))
    {
        Some(length) => {
            page.say(format!(
                "No play that survives rank {rank} reaches {}, because {} is deleted on the way there.",
                words.named(tail),
                words.mv(way[length])
            ));
            page.add_follow_up(
                format!("Why is {} deleted?", words.mv(way[length])),
                Subject::Move(way[length]).at(rank),
            );
            page.play = way;
        }
        None if routes.reaches(tail) => page.say(format!(
            "{} players have reached their targets by then, so the game is over.",
            if graph.players().count() == 2 { "Both" } else { "All" }
        )),
        None => page.say(format!("No play leads from the start to {}.", words.named(tail))),
    }
    Ok(page)
}
