//! The strategies and plays that survive a rank, as readable rules.

use super::matrix::side::MatrixSide;
use super::page::Page;
use super::rules::{Rule, loop_remark, rules, some_plays};
use super::words::{self, Words, rank_symbol};
use crate::game::text::{counted, grouped};
use crate::game::{Game, PerPlayer, Player};
use crate::solve::arena::stage::graph::Stage;
use crate::solve::control::Limit;
use crate::solve::matrix;
use crate::solve::ranks::arena::ArenaRanks;
use crate::solve::ranks::either::Ranks;
use crate::solve::ranks::matrix::MatrixRanks;
use crate::solve::report::count::{Count, count_strategies};

const MOST_PLAYS: usize = 12;

/// The survivors of a rank counted from 1, or of the stable rank if that comes first, with rules for `most` nodes each.
pub(crate) fn inspect(ranks: &mut Ranks, rank: usize, most: usize) -> Result<Page, Limit> {
    let rank = ranks.reach(rank.max(1))?;
    let mut page = Page::titled(format!("Strategies that survive rank {rank} ({})", rank_symbol(rank)));
    match ranks {
        Ranks::Arena(ranks) => {
            ranks.reach_survivors(rank)?;
            let Some(stage) = ranks.solver.stages.get_if_small(rank)? else {
                return Ok(one_strategy_each(ranks, rank, most));
            };
            on_arena(&mut page, ranks, &stage, rank, most);
        }
        Ranks::Matrix(ranks) => on_matrix(&mut page, ranks, rank, most),
    }
    Ok(page)
}

fn on_arena(page: &mut Page, ranks: &ArenaRanks, stage: &Stage, rank: usize, most: usize) {
    let (words, game) = (Words(&ranks.solver.arena), Game::Arena(ranks.solver.arena.clone()));
    for player in Player::BOTH {
        let count = match count_strategies(stage, player) {
            Count::Exactly(1) => "1 strategy".to_owned(),
            Count::Exactly(count) => format!("{} strategies", grouped(count)),
            Count::Vast => "over 10^38 strategies".to_owned(),
            Count::Unlimited => "infinitely many strategies".to_owned(),
        };
        page.heading(format!(
            "{}: regret {}, {count}",
            words.player(player),
            words.regret(ranks.solver.regret(rank, player))
        ));
        list_rules(page, words, rules(stage, player, most));
        let graph = &stage.graph;
        if graph.nodes().any(|node| graph.is_target(node, player) && graph.has_choice(node, player)) {
            page.item("after arriving: any move, and each choice counts as another strategy");
        }
    }
    page.heading("Surviving plays");
    let (plays, is_whole) = some_plays(stage, MOST_PLAYS);
    for play in &plays {
        let totals = words.totals(PerPlayer::from_fn(|player| words.cost_of(player, play)));
        page.item(format!("{}: {}", words.play(play), words::outcome(&game, &totals)));
    }
    if !is_whole {
        page.item(if plays.is_empty() { "none that ends" } else { "… and more" });
    }
    if let Some(remark) = loop_remark(words, stage, ranks.solver.regrets(1)) {
        page.say(remark);
    }
    page.say("Strategies that differ only where no surviving opponent leads are counted as one.");
}

fn list_rules(page: &mut Page, words: Words, (rules, is_whole): (Vec<Rule>, bool)) {
    for rule in &rules {
        page.item(rule.in_words(words));
    }
    if !is_whole {
        page.item("… and more at later nodes");
    } else if rules.is_empty() {
        page.item("no move to make");
    }
}

/// For a rank whose survivors were not built: the one optimal strategy that the solver found for each player.
pub(crate) fn one_strategy_each(ranks: &ArenaRanks, rank: usize, most: usize) -> Page {
    let words = Words(&ranks.solver.arena);
    let mut page = Page::titled(format!("One optimal strategy of rank {rank} for each player"));
    page.say("The plays that survive this rank were not listed, so its other strategies are not counted.");
    for player in Player::BOTH {
        page.heading(format!("{}: regret {}", words.player(player), words.regret(ranks.solver.regret(rank, player))));
        let (stage, is_unfolded) =
            ranks.solver.strategy(rank, player).unfold(&ranks.solver.arena, most.saturating_mul(4));
        let (rules, is_whole) = rules(&stage, player, most);
        list_rules(&mut page, words, (rules, is_whole && is_unfolded));
    }
    page
}

fn on_matrix(page: &mut Page, ranks: &MatrixRanks, rank: usize, most: usize) {
    let (matrix, round) = (&ranks.solver.matrix, ranks.solver.round(rank));
    let survivors = round.survivors();
    for player in Player::BOTH {
        let cells = MatrixSide { matrix, round, player };
        page.heading(format!(
            "{}: regret {}, {}",
            cells.me(),
            cells.regret(),
            counted(survivors[player].len(), "strategy")
        ));
        page.item(cells.names(&survivors[player], most));
    }
    page.heading("Surviving plays");
    let mut plays = matrix::cells(&survivors);
    for at in plays.by_ref().take(MOST_PLAYS) {
        page.item(super::compare::cell_in_words(matrix, at));
    }
    if plays.next().is_some() {
        page.item("… and more");
    }
}
