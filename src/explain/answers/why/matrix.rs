//! Answers "why?" questions about a matrix: where a regret comes from, why a strategy survives or is deleted, and what
//! the regrets in a cell are.
//!
//! Terms:
//!
//! - A *rank* is one round of the solver. It finds each player's regret, and then deletes the strategies with a higher
//!   regret. What is not deleted *survives*.
//! - A `Line` is one strategy of one player, such as a row of the table.

use std::cmp::Ordering;

use crate::explain::prose::{MAX_FOLLOW_UPS, Page, Subject};
use crate::explain::steps::MatrixSide;
use crate::game::{Cell, Line, Player};
use crate::solve::MatrixRanks;

fn side(ranks: &MatrixRanks, rank: usize, player: Player) -> MatrixSide<'_> {
    MatrixSide { matrix: &ranks.solver.matrix, rank_results: ranks.solver.matrix_rank(rank), player }
}

/// Adds follow-up questions about the first few strategies that a rank deletes for each player.
pub(super) fn offer_deletions(page: &mut Page, ranks: &MatrixRanks, rank: usize) {
    for cells in ranks.solver.matrix.deciding_players().iter().map(|player| side(ranks, rank, player)) {
        for line in cells.deleted().into_iter().take(MAX_FOLLOW_UPS / 2) {
            page.add_follow_up(
                format!("Why is {}'s {} deleted?", cells.player_name(), cells.quoted_name(line)),
                Subject::Line(cells.player, line).at(rank),
            );
        }
    }
}

/// Returns the page that answers the question about `subject` at `rank`. The page is empty if this module does not
/// handle that kind of question.
pub(super) fn answer(ranks: &MatrixRanks, rank: usize, subject: &Subject) -> Page {
    // The question may be about a strategy that was deleted before `rank`. Such a strategy has no regret at `rank`, so
    // the answer uses the rank that deleted it. This closure returns that rank, or `rank` itself if the strategy was
    // not deleted earlier.
    let last_rank_with = |player, line| {
        (1..=rank).rfind(|&rank| ranks.solver.matrix_rank(rank).line_index(player, line).is_some()).unwrap_or(1)
    };
    let page = match *subject {
        Subject::Regret(player) => regret(side(ranks, rank, player), rank),
        Subject::Line(player, line) => {
            strategy(side(ranks, last_rank_with(player, line), player), last_rank_with(player, line), line)
        }
        Subject::Cell(player, at) => {
            let matrix = &ranks.solver.matrix;
            let rank = matrix
                .players()
                .iter()
                .map(|whose| last_rank_with(whose, matrix.line_at(at, whose)))
                .fold(rank, usize::min);
            cell(side(ranks, rank, player), rank, at)
        }
        _ => None,
    };
    page.unwrap_or_default()
}

/// Returns the page that explains a player's regret. It uses the player's first surviving strategy as the example.
fn regret(side: MatrixSide, rank: usize) -> Option<Page> {
    let best = side.rank_results.survivors()[side.player][0];
    let mut page = strategy(side, rank, best)?;
    page.title = format!("Why is {}'s regret {} at rank {rank}?", side.player_name(), side.regret());
    page.follow_ups.retain(|(_, question)| question.subject != Subject::Regret(side.player));
    for &line in side.rank_results.lines[side.player].iter().filter(|&&line| line != best).take(MAX_FOLLOW_UPS) {
        page.add_follow_up(
            format!("Why is {} no better?", side.quoted_name(line)),
            Subject::Line(side.player, line).at(rank),
        );
    }
    Some(page)
}

/// Returns the page that explains why a strategy survives or is deleted.
fn strategy(side: MatrixSide, rank: usize, line: Line) -> Option<Page> {
    let worst = side.rank_results.worst(side.player, line)?;
    let (me, name, is_deleted) =
        (side.player_name(), side.quoted_name(line), worst.regret > side.rank_results.regret(side.player));
    let mut page =
        Page::titled(if is_deleted { format!("Why is {name} deleted?") } else { format!("Why does {name} survive?") });
    let verdict = if is_deleted {
        format!("{me} can guarantee {}, so rank {rank} deletes it.", side.regret())
    } else {
        format!("No {}strategy has a lower one, so rank {rank} keeps it.", side.surviving())
    };
    page.say(format!("The worst regret of {} is {}. {verdict}", side.strategy_phrase(line), side.worst_regret(line)?));
    page.item(side.comparison(line, worst.against)?);
    let theirs = &side.rank_results.profiles[side.player];
    let comparisons = |other: Line| {
        theirs.iter().map(move |&against| {
            side.matrix.sense.compare_best_first(
                &side.matrix.amount(side.player, other, against),
                &side.matrix.amount(side.player, line, against),
            )
        })
    };
    let dominates =
        |&&other: &&Line| comparisons(other).all(Ordering::is_le) && comparisons(other).any(Ordering::is_lt);
    if let Some(&better) = side.rank_results.lines[side.player].iter().filter(|_| !is_deleted).find(dominates) {
        page.item(format!("At this rank, {} is never worse and sometimes better. But only the worst regret counts, and that is the same for both.", side.strategy_phrase(better)));
    }
    page.cell = Some(side.matrix.cell_against(side.player, line, worst.against));
    page.add_follow_up(format!("Why is {me}'s regret {}?", side.regret()), Subject::Regret(side.player).at(rank));
    for player in side.matrix.deciding_players().others(side.player) {
        let (other, line) = (MatrixSide { player, ..side }, side.matrix.line_at(worst.against.0, player));
        page.add_follow_up(
            format!("Would {} choose {}?", other.player_name(), other.quoted_name(line)),
            Subject::Line(player, line).at(rank),
        );
    }
    page.offer_previous_rank(rank);
    Some(page)
}

/// Returns the page that explains each player's regret in a cell.
fn cell(asking_side: MatrixSide, rank: usize, at: Cell) -> Option<Page> {
    let parts = |player| (asking_side.matrix.line_at(at, player), asking_side.matrix.profile_at(at, player));
    let (own, theirs) = parts(asking_side.player);
    let mut page = Page::titled(format!(
        "{} against {} at rank {rank}",
        asking_side.quoted_name(own),
        asking_side.profile_name(theirs)
    ));
    for player in asking_side.matrix.deciding_players().in_turn_from(asking_side.player) {
        let (side, (own, theirs)) = (MatrixSide { player, ..asking_side }, parts(player));
        page.item(side.comparison(own, theirs)?);
        page.add_follow_up(
            format!("Does {}'s {} survive?", side.player_name(), side.quoted_name(own)),
            Subject::Line(side.player, own).at(rank),
        );
    }
    page.cell = Some(at);
    Some(page)
}
