//! All that a rank deletes from a small game, with the reasons.

use crate::explain::answers::PaperTable;
use crate::explain::questions::difference;
use crate::explain::steps::MatrixSide;
use crate::game::MoveId;
use crate::game::words::Words;
use crate::solve::{Limit, Ranks};

#[cfg_attr(not(feature = "tui"), expect(dead_code, reason = "only worksheets spell it out"))]
pub(super) struct Deletion {
    /// "Ann's “b” after A→B".
    pub name: String,
    /// A sentence.
    pub reason: String,
    /// The deleted move, in an arena.
    pub mv: Option<MoveId>,
}

/// Moves that come after a deleted one of the same player are left out.
pub(super) fn deletions(ranks: &mut Ranks, rank: usize) -> Result<Vec<Deletion>, Limit> {
    let mut all = Vec::new();
    if ranks.reach(rank)? < rank {
        return Ok(all);
    }
    for player in ranks.game().deciders() {
        let mut add = |me: &str, what: String, worst: String, regret: String, mv| {
            let name = format!("{me}'s {what}");
            all.push(Deletion {
                reason: format!("{name} has the worst regret {worst}, which is above {me}'s regret of {regret}."),
                name,
                mv,
            });
        };
        match &*ranks {
            Ranks::Matrix(ranks) => {
                let side = MatrixSide { matrix: &ranks.solver.matrix, round: ranks.solver.round(rank), player };
                for own in side.deleted() {
                    add(&side.me(), side.own(own), side.highest(own).unwrap_or_default(), side.regret(), None);
                }
            }
            Ranks::Arena(ranks) => {
                let (words, Some(table)) = (Words(&ranks.solver.arena), PaperTable::of(&ranks.solver, rank, player)?)
                else {
                    continue;
                };
                for row in table.rows.iter().filter(|row| !table.is_kept(row)) {
                    let Some((&mv, before)) = row.history.split_last() else { continue };
                    let when = words.when(before);
                    let worst = difference(words, player, row);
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
