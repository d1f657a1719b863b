//! The texts that the Timeline pane shows for each rank.
//!
//! The solver works in passes, called *ranks*. Each rank finds every player's regret, and then deletes the worse
//! strategies.
//!
//! Some functions here return a list of *wordings*. These are different ways to say the same thing, with the longest
//! first. The caller uses the first wording that fits.

use itertools::Itertools;

use crate::explain::prose::{outcome, rank_symbol};
use crate::explain::steps::{DeletionCounts, RankSummary};
use crate::explorer::open::Explorer;
use crate::game::display::format_number;
use crate::game::text::{counted, listed, with_commas};
use crate::game::{Game, Player};
use crate::solve::{Outcomes, RunEnd};

/// Returns the noun for the things that a rank deletes from this game: "move" or "strategy".
fn item_noun(game: &Game) -> &'static str {
    if matches!(game, Game::Arena(_)) { "move" } else { "strategy" }
}

/// Returns the size of the whole game, such as `9 moves`.
pub(super) fn size(game: &Game) -> String {
    counted(game.size(), item_noun(game))
}

/// Returns the wordings of the players' regrets at a rank. A `?` stands for a regret that is not known yet.
pub(super) fn regrets(game: &Game, summary: &RankSummary) -> Vec<String> {
    let (deciding_players, noun) =
        (game.deciding_players(), if game.deciding_players().count() == 1 { "regret" } else { "regrets" });
    if deciding_players.iter().all(|player| summary.regrets[player].is_none()) {
        return vec![format!("{noun} not known yet"), "not known yet".to_owned()];
    }
    let regret = |player: Player| summary.regrets[player].as_ref().map_or("?".to_owned(), format_number);
    let named = |player: Player| {
        // Add "has" after a name such as "Player 1", so that its digit is not read as part of the regret.
        let name = game.info().player_name(player);
        format!(
            "{name}{} {}",
            if name.ends_with(|last: char| last.is_ascii_digit()) { " has" } else { "" },
            regret(player)
        )
    };
    vec![
        format!("{noun}: {}", deciding_players.iter().map(named).join(", ")),
        format!("{noun} {}", listed(deciding_players.iter().map(regret), Player::MAX)),
        format!("{noun} {}", game.separator().join(deciding_players.iter().map(regret))),
    ]
}

/// Returns the wordings of how much a rank deleted, such as `3 moves deleted`.
pub(crate) fn deletions(game: &Game, deletions: DeletionCounts) -> Vec<String> {
    let noun = item_noun(game);
    match deletions {
        DeletionCounts { deleted: Some(0), deleted_in_part: partly @ 1.., .. } => {
            [counted(partly, noun), with_commas(partly)].map(|moves| format!("{moves} deleted in some plays")).into()
        }
        DeletionCounts { deleted: Some(deleted), deleted_in_part: partly @ 1.., .. } => {
            let [whole, brief] = [counted(deleted, noun), with_commas(deleted)];
            let partly = with_commas(partly);
            vec![
                format!("{whole} deleted, {partly} more in some plays"),
                format!("{brief} deleted, {partly} in some plays"),
                format!("{brief} deleted, {partly} in part"),
            ]
        }
        DeletionCounts { deleted: Some(0), .. } => vec![format!("no {noun} deleted")],
        DeletionCounts { deleted: Some(deleted), .. } => {
            vec![format!("{} deleted", counted(deleted, noun)), format!("{} deleted", with_commas(deleted))]
        }
        DeletionCounts { remaining: Some(remaining), .. } => vec![format!("{} left", counted(remaining, noun))],
        DeletionCounts { .. } => vec!["deletions not counted".to_owned()],
    }
}

/// Returns a sentence that explains why a rank has no deletions to show.
pub(super) fn without_deletions(explorer: &Explorer, rank: usize) -> String {
    match explorer.run.finish(explorer.playhead.step) {
        // In this case the solver has finished. This rank found the same regrets as the previous rank, so the solver
        // stopped before this rank deleted anything.
        Some(RunEnd::Stable { .. }) => format!("The same as {}, so nothing more is deleted.", rank_symbol(rank - 1)),
        Some(_) => "This rank was not finished.".to_owned(),
        None => format!("Rank {rank} is being worked out."),
    }
}

/// Returns the wordings of how the solver finished. The list is empty unless the screen shows the solver's last step.
pub(super) fn ending(explorer: &Explorer) -> Vec<String> {
    match explorer.run.finish(explorer.playhead.step) {
        None => Vec::new(),
        Some(RunEnd::Stopped(_)) => vec!["stopped at a limit".to_owned()],
        Some(RunEnd::Stable { outcomes, .. }) => {
            let result = match outcomes {
                Outcomes::Listed(all) if all.len() == 1 => Some(outcome(&explorer.game, &all[0])),
                Outcomes::Listed(all) => Some(counted(all.len(), "outcome")),
                _ => None,
            };
            result.map(|result| format!("stable: {result}")).into_iter().chain(["stable".to_owned()]).collect()
        }
    }
}
