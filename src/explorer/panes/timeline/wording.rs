//! What the timeline says about a rank. Each function returns several wordings, the fullest first.

use itertools::Itertools;

use crate::explain::prose::{outcome, rank_symbol};
use crate::explain::steps::{Deletions, Milestone};
use crate::explorer::open::Explorer;
use crate::game::text::{counted, grouped, listed};
use crate::game::words::number;
use crate::game::{Game, Player};
use crate::solve::{Finish, Outcomes};

/// Returns what a rank deletes from this game.
fn unit(game: &Game) -> &'static str {
    if matches!(game, Game::Arena(_)) { "move" } else { "strategy" }
}

/// Returns the size of the whole game, as in `9 moves`.
pub(super) fn size(game: &Game) -> String {
    counted(game.size(), unit(game))
}

pub(super) fn regrets(game: &Game, milestone: &Milestone) -> Vec<String> {
    let (deciders, noun) = (game.deciders(), if game.deciders().count() == 1 { "regret" } else { "regrets" });
    if deciders.iter().all(|player| milestone.regrets[player].is_none()) {
        return vec![format!("{noun} not known yet"), "not known yet".to_owned()];
    }
    let regret = |player: Player| milestone.regrets[player].as_ref().map_or("?".to_owned(), number);
    let named = |player: Player| {
        // A name such as "Player 1" would run into its number.
        let name = game.about().player(player);
        format!(
            "{name}{} {}",
            if name.ends_with(|last: char| last.is_ascii_digit()) { " has" } else { "" },
            regret(player)
        )
    };
    vec![
        format!("{noun}: {}", deciders.iter().map(named).join(", ")),
        format!("{noun} {}", listed(deciders.iter().map(regret), Player::MOST)),
        format!("{noun} {}", game.separator().join(deciders.iter().map(regret))),
    ]
}

pub(crate) fn deletions(game: &Game, deletions: Deletions) -> Vec<String> {
    let unit = unit(game);
    match deletions {
        Deletions { deleted: Some(0), deleted_in_part: partly @ 1.., .. } => {
            [counted(partly, unit), grouped(partly)].map(|moves| format!("{moves} deleted in some plays")).into()
        }
        Deletions { deleted: Some(deleted), deleted_in_part: partly @ 1.., .. } => {
            let [whole, brief] = [counted(deleted, unit), grouped(deleted)];
            let partly = grouped(partly);
            vec![
                format!("{whole} deleted, {partly} more in some plays"),
                format!("{brief} deleted, {partly} in some plays"),
                format!("{brief} deleted, {partly} in part"),
            ]
        }
        Deletions { deleted: Some(0), .. } => vec![format!("no {unit} deleted")],
        Deletions { deleted: Some(deleted), .. } => {
            vec![format!("{} deleted", counted(deleted, unit)), format!("{} deleted", grouped(deleted))]
        }
        Deletions { remaining: Some(remaining), .. } => vec![format!("{} left", counted(remaining, unit))],
        Deletions { .. } => vec!["deletions not counted".to_owned()],
    }
}

/// Says why a rank has no deletions to show.
pub(super) fn without_deletions(explorer: &Explorer, rank: usize) -> String {
    match explorer.run.finish(explorer.playhead.step) {
        // Only a rank that repeats the regrets of the one before ends without deleting.
        Some(Finish::Stable { .. }) => format!("The same as {}, so nothing more is deleted.", rank_symbol(rank - 1)),
        Some(_) => "This rank was not finished.".to_owned(),
        None => format!("Rank {rank} is being worked out."),
    }
}

/// Says how the run has ended. Returns nothing while it goes on.
pub(super) fn ending(explorer: &Explorer) -> Vec<String> {
    match explorer.run.finish(explorer.playhead.step) {
        None => Vec::new(),
        Some(Finish::Stopped(_)) => vec!["stopped at a limit".to_owned()],
        Some(Finish::Stable { outcomes, .. }) => {
            let result = match outcomes {
                Outcomes::Listed(all) if all.len() == 1 => Some(outcome(&explorer.game, &all[0])),
                Outcomes::Listed(all) => Some(counted(all.len(), "outcome")),
                _ => None,
            };
            result.map(|result| format!("stable: {result}")).into_iter().chain(["stable".to_owned()]).collect()
        }
    }
}
