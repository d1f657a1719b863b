//! Why a matrix's regrets and deletions are what they are.

use crate::explain::matrix::side::MatrixSide;
use crate::explain::page::Page;
use crate::explain::question::{MOST_OFFERS, Subject};
use crate::game::{Line, Matrix, Player};
use crate::solve::ranks::matrix::MatrixRanks;
use std::cmp::Ordering;

fn side(ranks: &MatrixRanks, rank: usize, player: Player) -> MatrixSide<'_> {
    MatrixSide { matrix: &ranks.solver.matrix, round: ranks.solver.round(rank), player }
}

pub(super) fn offer_deletions(page: &mut Page, ranks: &MatrixRanks, rank: usize) {
    for cells in Player::BOTH.map(|player| side(ranks, rank, player)) {
        for line in cells.deleted().into_iter().take(MOST_OFFERS / 2) {
            page.offer(
                format!("Why is {}'s {} deleted?", cells.me(), cells.own(line)),
                Subject::Line(cells.player, line).at(rank),
            );
        }
    }
}

pub(super) fn answer(ranks: &MatrixRanks, rank: usize, about: &Subject) -> Page {
    // The last rank up to this one at which a strategy was still weighed.
    let weighed =
        |player, line| (1..=rank).rfind(|&rank| ranks.solver.round(rank).place(player, line).is_some()).unwrap_or(1);
    let page = match *about {
        Subject::Regret(player) => regret(side(ranks, rank, player), rank),
        Subject::Line(player, line) => {
            strategy(side(ranks, weighed(player, line), player), weighed(player, line), line)
        }
        Subject::Cell(player, own, theirs) => {
            let rank = weighed(player, own).min(weighed(player.opponent(), theirs));
            cell(side(ranks, rank, player), rank, own, theirs)
        }
        _ => None,
    };
    page.unwrap_or_default()
}

fn regret(cells: MatrixSide, rank: usize) -> Option<Page> {
    let best = cells.round.survivors()[cells.player][0];
    let mut page = strategy(cells, rank, best)?;
    page.title = format!("Why is {}'s regret {} at rank {rank}?", cells.me(), cells.regret());
    page.deeper.retain(|(_, question)| question.about != Subject::Regret(cells.player));
    for &line in cells.round.before[cells.player].iter().filter(|&&line| line != best).take(MOST_OFFERS) {
        page.offer(format!("Why does {} do no better?", cells.own(line)), Subject::Line(cells.player, line).at(rank));
    }
    Some(page)
}

fn strategy(cells: MatrixSide, rank: usize, line: Line) -> Option<Page> {
    let worst = cells.round.worst(cells.player, line)?;
    let (me, name, is_deleted) = (cells.me(), cells.own(line), worst.regret > cells.round.regret(cells.player));
    let mut page =
        Page::titled(if is_deleted { format!("Why is {name} deleted?") } else { format!("Why does {name} survive?") });
    let (verdict, comparison) = if is_deleted {
        ("deletes", format!("above the {} that {me} can guarantee", cells.regret()))
    } else {
        ("keeps", format!("and no {}strategy has less", cells.surviving()))
    };
    page.say(format!("Rank {rank} {verdict} {name}: its highest regret is {}, {comparison}.", cells.highest(line)?));
    page.item(cells.comparison(line, worst.against)?);
    let theirs = &cells.round.before[cells.player.opponent()];
    let order = |other: Line| {
        theirs.iter().map(move |&against| {
            cells.matrix.preference(
                cells.matrix.amount(cells.player, other, against),
                cells.matrix.amount(cells.player, line, against),
            )
        })
    };
    let dominates = |&&other: &&Line| order(other).all(Ordering::is_le) && order(other).any(Ordering::is_lt);
    if let Some(&better) = cells.round.before[cells.player].iter().filter(|_| !is_deleted).find(dominates) {
        page.item(format!("{} is never worse against what this rank weighs, and sometimes better. But only the highest regret counts, and that is the same for both.", cells.own(better)));
    }
    page.cell = Some(Matrix::meeting(cells.player, line, worst.against));
    page.offer(format!("Why is {me}'s regret {}?", cells.regret()), Subject::Regret(cells.player).at(rank));
    page.offer(
        format!("Would {} play {}?", cells.other(), cells.theirs(worst.against)),
        Subject::Line(cells.player.opponent(), worst.against).at(rank),
    );
    if rank > 1 {
        page.offer(format!("What did rank {} delete, and why?", rank - 1), Subject::Rank.at(rank - 1));
    }
    Some(page)
}

fn cell(cells: MatrixSide, rank: usize, own: Line, theirs: Line) -> Option<Page> {
    let mut page = Page::titled(format!("{} against {} at rank {rank}", cells.own(own), cells.theirs(theirs)));
    let other = MatrixSide { player: cells.player.opponent(), ..cells };
    for (side, own, theirs) in [(cells, own, theirs), (other, theirs, own)] {
        page.item(side.comparison(own, theirs)?);
        page.offer(
            format!("Does {}'s {} survive?", side.me(), side.own(own)),
            Subject::Line(side.player, own).at(rank),
        );
    }
    page.cell = Some(Matrix::meeting(cells.player, own, theirs));
    Some(page)
}
