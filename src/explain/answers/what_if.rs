//! The least regret still possible for a player who insists on some of her moves.

use crate::explain::prose::{Page, Sentence, describe};
use crate::explain::steps::MatrixSide;
use crate::game::words::{Words, number};
use crate::game::{Cost, Line, Number, Pins, Player};
use crate::solve::{ArenaRanks, Limit, MatrixRanks, RankSide};

/// "At rank 1 …": how a pinned player fares at the first rank that deletes her pins, or else at the last.
fn verdict(me: &str, rank: usize, [pinned, optimum, gap]: [String; 3], survives: bool) -> String {
    if survives {
        format!("{me} loses nothing by that, because the regret at rank {rank} is still {optimum}.")
    } else {
        format!(
            "{me}'s regret at rank {rank} is then {pinned}. With a free choice it is {optimum}, so it rises by {gap}."
        )
    }
}

/// Looks no further than `last_rank`.
pub(crate) fn pinned_moves(
    ranks: &mut ArenaRanks,
    last_rank: usize,
    player: Player,
    pins: &Pins,
) -> Result<Page, Limit> {
    let last_rank = ranks.reach(last_rank.max(1))?;
    let words = Words(&ranks.solver.arena);
    let mut own: Vec<_> = pins.iter().filter(|(node, _)| words.0.owner(**node) == player).map(|(_, &mv)| mv).collect();
    own.sort_unstable();
    let me = words.player(player);
    let mut page = Page::titled(format!(
        "What if {me} always chooses {}?",
        Sentence::listed(own.iter().map(|&mv| words.mv(mv)), 3)
    ));
    for rank in 1..=last_rank {
        let optimum = ranks.solver.regret(rank, player);
        let found = RankSide::new(&ranks.solver, rank, player)?.worst_after(&[], pins)?;
        let regret = found.as_ref().map_or(Cost::INFINITE, |found| found.regret);
        if regret > optimum || rank == last_rank {
            page.say(verdict(
                &me,
                rank,
                [regret, optimum, regret.excess_over(optimum)].map(|cost| words.regret(cost)),
                regret == optimum,
            ));
            if let Some(witness) = &found {
                describe(&mut page, words, rank, player, witness);
            }
            break;
        }
    }
    Ok(page)
}

pub(crate) fn pinned_line(
    ranks: &mut MatrixRanks,
    last_rank: usize,
    player: Player,
    line: Line,
) -> Result<Page, Limit> {
    let last_rank = ranks.reach(last_rank.max(1))?;
    let mut weighed = (1..=last_rank)
        .map(|rank| (rank, ranks.solver.round(rank)))
        .filter_map(|(rank, round)| Some((rank, round, round.worst(player, line)?)));
    let mut page = Page::titled(format!(
        "What if {} chooses {}?",
        ranks.solver.matrix.about.player(player),
        ranks.solver.matrix.line_name(player, line)
    ));
    if let Some((rank, round, worst)) = weighed.next_back() {
        let (cells, optimum) = (MatrixSide { matrix: &ranks.solver.matrix, round, player }, round.regret(player));
        let numbers = [worst.regret.clone(), optimum.clone(), &worst.regret - &optimum]
            .map(|value| number(&Number::exact(value)));
        page.say(verdict(&cells.me(), rank, numbers, worst.regret == optimum));
        page.item(cells.comparison(line, worst.against).unwrap_or_default());
        page.cell = Some(ranks.solver.matrix.meeting(player, line, worst.against));
    }
    Ok(page)
}
