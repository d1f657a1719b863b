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
    MatrixSide { matrix: &ranks.solver.matrix, round: ranks.solver.matrix_rank(rank), player }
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
pub(super) fn answer(ranks: &MatrixRanks, rank: usize, about: &Subject) -> Page {
    // A strategy has no regret at the ranks after its deletion. This closure finds the last rank that still has the
    // strategy, but never a rank after `rank`.
    let weighed = |player, line| {
        (1..=rank).rfind(|&rank| ranks.solver.matrix_rank(rank).line_index(player, line).is_some()).unwrap_or(1)
    };
    let page = match *about {
        Subject::Regret(player) => regret(side(ranks, rank, player), rank),
        Subject::Line(player, line) => {
            strategy(side(ranks, weighed(player, line), player), weighed(player, line), line)
        }
        Subject::Cell(player, at) => {
            let matrix = &ranks.solver.matrix;
            let rank =
                matrix.players().iter().map(|whose| weighed(whose, matrix.line_at(at, whose))).fold(rank, usize::min);
            cell(side(ranks, rank, player), rank, at)
        }
        _ => None,
    };
    page.unwrap_or_default()
}

/// Returns the page that explains a player's regret. It uses the player's first surviving strategy as the example.
fn regret(cells: MatrixSide, rank: usize) -> Option<Page> {
    let best = cells.round.survivors()[cells.player][0];
    let mut page = strategy(cells, rank, best)?;
    page.title = format!("Why is {}'s regret {} at rank {rank}?", cells.player_name(), cells.regret());
    page.follow_ups.retain(|(_, question)| question.about != Subject::Regret(cells.player));
    for &line in cells.round.lines[cells.player].iter().filter(|&&line| line != best).take(MAX_FOLLOW_UPS) {
        page.add_follow_up(
            format!("Why is {} no better?", cells.quoted_name(line)),
            Subject::Line(cells.player, line).at(rank),
        );
    }
    Some(page)
}

/// Returns the page that explains why a strategy survives or is deleted.
fn strategy(cells: MatrixSide, rank: usize, line: Line) -> Option<Page> {
    let worst = cells.round.worst(cells.player, line)?;
    let (me, name, is_deleted) =
        (cells.player_name(), cells.quoted_name(line), worst.regret > cells.round.regret(cells.player));
    let mut page =
        Page::titled(if is_deleted { format!("Why is {name} deleted?") } else { format!("Why does {name} survive?") });
    let verdict = if is_deleted {
        format!("{me} can guarantee {}, so rank {rank} deletes it.", cells.regret())
    } else {
        format!("No {}strategy has a lower one, so rank {rank} keeps it.", cells.surviving())
    };
    page.say(format!(
        "The worst regret of {} is {}. {verdict}",
        cells.strategy_phrase(line),
        cells.worst_regret(line)?
    ));
    page.item(cells.comparison(line, worst.against)?);
    let theirs = &cells.round.profiles[cells.player];
    let order = |other: Line| {
        theirs.iter().map(move |&against| {
            cells.matrix.sense.compare_best_first(
                &cells.matrix.amount(cells.player, other, against),
                &cells.matrix.amount(cells.player, line, against),
            )
        })
    };
    let dominates = |&&other: &&Line| order(other).all(Ordering::is_le) && order(other).any(Ordering::is_lt);
    if let Some(&better) = cells.round.lines[cells.player].iter().filter(|_| !is_deleted).find(dominates) {
        page.item(format!("At this rank, {} is never worse and sometimes better. But only the worst regret counts, and that is the same for both.", cells.strategy_phrase(better)));
    }
    page.cell = Some(cells.matrix.cell_against(cells.player, line, worst.against));
    page.add_follow_up(format!("Why is {me}'s regret {}?", cells.regret()), Subject::Regret(cells.player).at(rank));
    for player in cells.matrix.deciding_players().others(cells.player) {
        let (other, line) = (MatrixSide { player, ..cells }, cells.matrix.line_at(worst.against.0, player));
        page.add_follow_up(
            format!("Would {} choose {}?", other.player_name(), other.quoted_name(line)),
            Subject::Line(player, line).at(rank),
        );
    }
    page.offer_previous_rank(rank);
    Some(page)
}

/// Returns the page that explains each player's regret in a cell.
fn cell(cells: MatrixSide, rank: usize, at: Cell) -> Option<Page> {
    let parts = |player| (cells.matrix.line_at(at, player), cells.matrix.profile_at(at, player));
    let (own, theirs) = parts(cells.player);
    let mut page =
        Page::titled(format!("{} against {} at rank {rank}", cells.quoted_name(own), cells.profile_name(theirs)));
    for player in cells.matrix.deciding_players().in_turn_from(cells.player) {
        let (side, (own, theirs)) = (MatrixSide { player, ..cells }, parts(player));
        page.item(side.comparison(own, theirs)?);
        page.add_follow_up(
            format!("Does {}'s {} survive?", side.player_name(), side.quoted_name(own)),
            Subject::Line(side.player, own).at(rank),
        );
    }
    page.cell = Some(at);
    Some(page)
}
