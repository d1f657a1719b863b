//! Lists everything that one rank deletes from a small game, with the reason for each deletion.
//!
//! A *rank* is one pass of finding each player's regret and deleting the worse strategies. The exercise generator
//! counts these deletions, and a worksheet's answer key prints them.

use crate::explain::answers::MoveTable;
use crate::explain::questions::regret_calculation;
use crate::explain::steps::MatrixSide;
use crate::game::MoveId;
use crate::game::display::ArenaWords;
use crate::solve::{Limit, Ranks};

/// One deleted move or matrix strategy.
pub(crate) struct Deletion {
    /// What is deleted, in words, such as "Ann's “b” after A→B".
    pub name: String,
    /// A sentence that says why it is deleted.
    pub reason: String,
    /// The deleted move, if the game is an arena (a graph). It is `None` for a matrix.
    pub mv: Option<MoveId>,
}

/// Returns everything that a rank deletes, for all the players.
///
/// Some moves are lost only because the same player's earlier move is deleted. These are not listed. For example, if
/// Ann can reach the node B only by her deleted move A→B, then her moves at B are not listed.
pub(crate) fn deletions(ranks: &mut Ranks, rank: usize) -> Result<Vec<Deletion>, Limit> {
    let mut all = Vec::new();
    if ranks.solve_through(rank)? < rank {
        return Ok(all);
    }
    for player in ranks.game().deciding_players() {
        let mut add = |player_name: &str, what: String, worst: String, regret: String, mv| {
            let name = format!("{player_name}'s {what}");
            all.push(Deletion {
                reason: format!(
                    "{name} has the worst regret {worst}, which is above {player_name}'s regret of {regret}."
                ),
                name,
                mv,
            });
        };
        match &*ranks {
            Ranks::Matrix(ranks) => {
                let player_view =
                    MatrixSide { matrix: &ranks.solver.matrix, rank_results: ranks.solver.matrix_rank(rank), player };
                for own in player_view.deleted() {
                    add(
                        &player_view.player_name(),
                        player_view.strategy_name(own),
                        player_view.worst_regret(own).unwrap_or_default(),
                        player_view.regret(),
                        None,
                    );
                }
            }
            Ranks::Arena(ranks) => {
                let (words, Some(table)) =
                    (ArenaWords(&ranks.solver.arena), MoveTable::of(&ranks.solver, rank, player)?)
                else {
                    continue;
                };
                for row in table.rows.iter().filter(|row| !table.is_kept(row)) {
                    let Some((&mv, before)) = row.history.split_last() else { continue };
                    let when = words.when(before);
                    let worst = regret_calculation(words, player, row);
                    add(
                        &words.player(player),
                        format!("{} {when}", words.choice(mv)),
                        worst,
                        words.regret(table.regret),
                        Some(mv),
                    );
                }
            }
        }
    }
    Ok(all)
}
