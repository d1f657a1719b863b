//! Builds the plain-text report of `regret solve`.
//!
//! The solver works in passes, called *ranks*. Each rank finds the players' regrets and deletes their worse strategies.
//! The remaining strategies *survive*.
//!
//! The report has two parts. The first gives the regrets of each rank, and the second gives the surviving strategies.
//! The first part can be printed before the second is computed.

use itertools::Itertools;

use crate::explain::answers::{decision, one_strategy_each, survivors_page};
use crate::explain::prose::text_table::columns;
use crate::explain::prose::{self, Block, Page};
use crate::game::display::format_number;
use crate::game::{Game, Number, PerPlayer};
use crate::solve::{FoundRegrets, Optimism, Ranks, Solution, Status};

/// A note that is printed above the table of regrets, if the game is a *decision against nature*. That is a matrix in
/// which only one player chooses, and the columns are events that may happen.
///
/// In such a game, the regret falls to 0 at rank 2. The note explains why.
const RANKS_NOTE: &str =
    "Rank 1 below is minimax regret. Each later rank compares only the choices that the rank before it chose.";

/// Returns the first part of the report, which ends with the table of regrets.
pub(super) fn regrets(game: &Game, solution: &mut FoundRegrets, optimism: &Optimism) -> String {
    let info = game.info();
    let mut parts = vec![info.title()];
    parts.extend(info.reading_note());
    if let Ok(Some(criteria)) = decision(&mut solution.ranks, optimism) {
        parts.extend([plain_text(&criteria), RANKS_NOTE.to_owned()]);
    }
    parts.push(regret_table(game, &solution.ranks));
    parts.join("\n\n") + "\n"
}

/// Returns the second part of the report: why the solver stopped, and the strategies that survive.
///
/// In a game graph, the surviving moves are listed node by node. `max_rules` is the maximum number of nodes in that
/// list. If it is 0, no strategies are listed.
pub(super) fn survivors(game: &Game, solution: &mut Solution, max_rules: usize) -> String {
    let rank = solution.regrets().len();
    let ending = match (solution.status(), &solution.outcomes) {
        (Status::Stable, Some(outcomes)) => {
            format!("Rank {rank} is stable, so another rank would delete nothing. {}", prose::outcomes(game, outcomes))
        }
        (Status::Stopped(_), _) if rank == 0 => "A limit stopped the run before rank 1 was known.".to_owned(),
        (Status::Stopped(_), _) => format!("A limit stopped the run after rank {rank}. These regrets are exact."),
        _ => format!("Stopped after rank {rank}, as asked. Later ranks may lower the regrets."),
    };
    let strategies = match &solution.ranks {
        _ if rank == 0 || max_rules == 0 => None,
        // In this case, the solver has not built the *stage* of this rank, which is the graph of the paths that the
        // surviving strategies allow. A list of all surviving strategies needs that graph. So the report shows only one
        // strategy for each player.
        Ranks::Arena(ranks) if ranks.solver.stages.get(rank).is_none() => {
            Some(one_strategy_each(ranks, rank, max_rules))
        }
        _ => survivors_page(&mut solution.ranks, rank, max_rules).ok(),
    };
    format!("\n{}\n", std::iter::once(ending).chain(strategies.as_ref().map(plain_text)).format("\n\n"))
}

/// Returns a table with a row for each rank and a column for each player who makes choices.
fn regret_table(game: &Game, ranks: &Ranks) -> String {
    let head = game.deciding_players().iter().map(|player| format!("{}'s regret", game.info().player_name(player)));
    let row = |(regrets, rank): (&PerPlayer<Number>, usize)| {
        std::iter::once(rank.to_string())
            .chain(regrets.iter().take(game.deciding_players().count()).map(format_number))
            .collect()
    };
    let rows = std::iter::once(std::iter::once("rank".to_owned()).chain(head).collect());
    columns(&rows.chain(ranks.regrets().iter().zip(1..).map(row)).collect_vec()).join("\n")
}

/// Returns a page of explanation as plain text, with its list items and table rows indented.
fn plain_text(page: &Page) -> String {
    let lines = page.blocks.iter().map(|block| match block {
        Block::Heading(text) | Block::Paragraph(text) => format!("\n{text}"),
        Block::Item(text) | Block::Row(text) => format!("  {text}"),
    });
    std::iter::once(page.title.clone()).chain(lines).join("\n")
}
