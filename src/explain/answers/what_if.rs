//! Answers the question "what if the player always makes this choice?".
//!
//! The user asks this in the explorer by pinning moves of a graph game, or one strategy of a matrix. To pin a move
//! means that the player must make it. The answer says how the choice changes the player's regret, and which rank
//! deletes the choice.
//!
//! Terms:
//!
//! - A *rank* is one round of the solver. It finds each player's regret, and then deletes the strategies with a higher
//!   regret. What is not deleted *survives*.

use itertools::Itertools;

use crate::explain::prose::{Page, Sentence, describe};
use crate::explain::steps::MatrixSide;
use crate::game::display::{ArenaWords, format_number};
use crate::game::{Arena, Line, MoveId, Number, Player};
use crate::solve::{Limit, MatrixRanks, PinnedStrategy, Status};

/// Returns a text that says whether the pinned choice is deleted.
///
/// `regrets` holds two regrets of the player at `rank`: first with the pinned choice, and then with a free choice.
///
/// `last_checked` is `Some(n)` if the solver stopped early, after rank `n`. It is `None` if the solver checked all
/// ranks.
fn verdict(me: &str, rank: usize, regrets: [&Number; 2], last_checked: Option<usize>) -> String {
    let [pinned, least] = regrets.map(format_number);
    match (rank, last_checked) {
        (_, None) if regrets[0] == regrets[1] => {
            format!("No rank deletes this choice. {me}'s regret at rank {rank} is still {least}.")
        }
        (_, Some(last)) if regrets[0] == regrets[1] => format!(
            "This choice is not deleted up to rank {last}, and later ranks were not checked. {me}'s regret at rank {rank} is still {least}."
        ),
        (1, _) => format!("Rank 1 deletes this choice. It raises {me}'s regret from {least} to {pinned}."),
        _ => format!(
            "This choice survives rank {}, but rank {rank} deletes it. At rank {rank} it raises {me}'s regret from {least} to {pinned}.",
            rank - 1
        ),
    }
}

/// Returns the page about a player's pinned moves. `completion` holds the best strategy that makes all those moves.
///
/// If a rank deletes the moves, the page is about that rank. Otherwise it is about `shown_rank`.
pub(crate) fn pinned_moves(arena: &Arena, pinned: &[MoveId], completion: &PinnedStrategy, shown_rank: usize) -> Page {
    let (words, player, regrets) = (ArenaWords(arena), completion.strategy.player(), &completion.regrets);
    let (me, moves) = (words.player(player), Sentence::listed(pinned.iter().map(|&mv| words.mv(mv)), 3));
    let mut page = Page::titled(format!("What if {me} always chooses {moves}?"));
    let deletion = regrets.iter().find(|found| found.is_deleted());
    let found = deletion.unwrap_or(&regrets[shown_rank.clamp(1, regrets.len()) - 1]);
    let last_checked = (completion.status != Status::Stable).then_some(regrets.len());
    page.say(verdict(&me, found.rank, [&found.regret, &found.least], last_checked));
    if !completion.reaches_a_pin {
        page.say(format!("With the best choices elsewhere, {me} never has to make a pinned move."));
    }
    if let Some(witness) = found.witness() {
        describe(&mut page, words, found.rank, player, witness);
    }
    page
}

/// Returns the page about a pinned strategy of a matrix. `line` is that strategy's row or column.
///
/// If a rank deletes the strategy, the page is about that rank. Otherwise it is about `shown_rank`.
pub(crate) fn pinned_line(
    ranks: &mut MatrixRanks,
    shown_rank: usize,
    player: Player,
    line: Line,
) -> Result<Page, Limit> {
    let last_rank = ranks.solve_through(usize::MAX)?;
    let matrix = &ranks.solver.matrix;
    let all_ranks = (1..=last_rank).map(|rank| (rank, ranks.solver.matrix_rank(rank)));
    let ranks_with_line = all_ranks
        .filter_map(|(rank, rank_results)| Some((rank, rank_results, rank_results.worst(player, line)?)))
        .collect_vec();
    let deletion = ranks_with_line.iter().find(|(_, rank_results, worst)| worst.regret > rank_results.regret(player));
    let &(rank, rank_results, worst) =
        deletion.unwrap_or(&ranks_with_line[shown_rank.clamp(1, ranks_with_line.len()) - 1]);
    let side = MatrixSide { matrix, rank_results, player };
    let mut page = Page::titled(format!("What if {} chooses {}?", side.player_name(), matrix.line_name(player, line)));
    let regrets = [worst.regret.clone(), rank_results.regret(player)].map(Number::exact);
    page.say(verdict(&side.player_name(), rank, regrets.each_ref(), None));
    page.item(side.comparison(line, worst.against).unwrap_or_default());
    page.cell = Some(matrix.cell_against(player, line, worst.against));
    Ok(page)
}
