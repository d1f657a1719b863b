//! A solution as a report for people.

use itertools::Itertools;

use crate::explain::inspector::{inspect, one_strategy_each};
use crate::explain::page::{Block, Page};
use crate::explain::words;
use crate::game::text::{padded, width};
use crate::game::{Game, Player};
use crate::solve::ranks::either::Ranks;
use crate::solve::{Solution, Status};

pub(super) fn report(game: &Game, solution: &mut Solution, most_rules: usize) -> String {
    let (about, rank) = (game.about(), solution.regrets().len());
    let mut parts = vec![about.title()];
    parts.extend(about.conversion.clone());
    parts.push(regret_table(game, solution));
    parts.push(match (solution.status(), &solution.outcomes) {
        (Status::Stable, Some(outcomes)) => format!("Rank {rank} is stable. {}", words::outcomes(game, outcomes)),
        (Status::Stopped(_), _) if rank == 0 => "A limit stopped the run before rank 1 was known.".to_owned(),
        (Status::Stopped(_), _) => format!("A limit stopped the run after rank {rank}. These regrets are exact."),
        _ => format!("Stopped after rank {rank}, as asked. Later ranks may lower the regrets."),
    });
    let strategies = match &solution.ranks {
        _ if rank == 0 || most_rules == 0 => None,
        Ranks::Arena(ranks) if ranks.solver.stages.get(rank).is_none() => {
            Some(one_strategy_each(ranks, rank, most_rules))
        }
        _ => inspect(&mut solution.ranks, rank, most_rules).ok(),
    };
    parts.extend(strategies.as_ref().map(plain));
    parts.join("\n\n") + "\n"
}

fn regret_table(game: &Game, solution: &Solution) -> String {
    let [first, second] = Player::BOTH.map(|player| format!("{}'s regret", game.about().player(player)));
    let ranks = solution
        .regrets()
        .zip(1..)
        .map(|([first, second], rank)| [format!("{rank}"), words::number(first), words::number(second)]);
    let rows: Vec<[String; 3]> = std::iter::once(["rank".to_owned(), first, second]).chain(ranks).collect();
    let widest = |column: usize| rows.iter().map(|row| width(&row[column])).max().unwrap_or(0);
    let (rank_width, first_width) = (widest(0), widest(1));
    rows.iter()
        .map(|[rank, first, second]| format!("{}  {}  {second}", padded(rank, rank_width), padded(first, first_width)))
        .join("\n")
}

fn plain(page: &Page) -> String {
    let lines = page.blocks.iter().map(|block| match block {
        Block::Heading(text) | Block::Paragraph(text) => format!("\n{text}"),
        Block::Item(text) | Block::Row(text) => format!("  {text}"),
    });
    std::iter::once(page.title.clone()).chain(lines).join("\n")
}
