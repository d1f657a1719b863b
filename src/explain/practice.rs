//! The questions that take a student through a game, in the order in which one solves it on paper.

use super::lesson::{Exhibit, LessonPage, PageStep, Pane};
use super::problem::{Find, Task};
use super::run::Run;
use super::step::Phase;
use super::table::PaperTable;
use crate::game::{MoveId, Player};
use crate::solve::control::Limit;
use crate::solve::ranks::arena::ArenaRanks;
use crate::solve::ranks::either::Ranks;
use crate::solve::ranks::matrix::MatrixRanks;

/// The most moves whose risks a player is asked for at one rank.
const MOST_ROWS: usize = 4;

fn at(rank: usize, player: Option<Player>, phase: Phase, step: Option<usize>) -> PageStep {
    PageStep { rank, player: player.map(Player::number), phase, idea: 0, step: step.map(crate::game::compact) }
}

/// An arena's moves must have labels that tell them apart.
pub(crate) fn pages(run: &mut Run) -> Result<Vec<LessonPage>, Limit> {
    let last = run.ranks.reach(usize::MAX)?;
    let mut pages = vec![LessonPage {
        say: "Copy this game onto paper, and solve it one question at a time. R shows the recipe.".to_owned(),
        panes: vec![Pane::Arena],
        ..LessonPage::default()
    }];
    for rank in 1..=last {
        match &run.ranks {
            Ranks::Arena(ranks) => on_arena(&mut pages, ranks, rank)?,
            Ranks::Matrix(ranks) => on_matrix(&mut pages, ranks, rank),
        }
    }
    if matches!(run.ranks, Ranks::Arena(_)) {
        let task = Task { find: Find::Outcome, rank: last, player: 1, after: Vec::new() };
        pages.push(LessonPage {
            at: Some(at(last, None, Phase::Survivors, None)),
            task: Some(task),
            panes: vec![Pane::Arena],
            ..LessonPage::default()
        });
    }
    pages.push(LessonPage {
        at: Some(at(last + 1, None, Phase::End, None)),
        say: "Solved. Enter sets the next exercise.".to_owned(),
        panes: vec![Pane::Arena, Pane::Timeline],
        ..LessonPage::default()
    });
    Ok(pages)
}

fn on_arena(pages: &mut Vec<LessonPage>, ranks: &ArenaRanks, rank: usize) -> Result<(), Limit> {
    let arena = &ranks.solver.arena;
    for player in Player::BOTH {
        let Some(table) = PaperTable::of(&ranks.solver, rank, player)?.filter(|table| !table.rows.is_empty()) else {
            continue;
        };
        let mut ask = |find, history: &[MoveId]| {
            let after = history.iter().map(|&mv| arena.label(mv).unwrap_or_default().to_owned()).collect();
            let task = Some(Task { find, rank, player: player.number(), after });
            pages.push(LessonPage {
                at: (rank > 1).then(|| at(rank - 1, None, Phase::Survivors, None)),
                task,
                panes: vec![Pane::Arena],
                ..LessonPage::default()
            });
        };
        let rows = &table.rows[..table.rows.len().min(MOST_ROWS)];
        // The later choices come first, since the earlier ones' risks rest on them.
        for (index, row) in rows.iter().rev().enumerate() {
            if rank == 1 || index == 0 {
                ask(Find::Alternative, &row.history);
            }
            ask(Find::Risk, &row.history);
        }
        ask(Find::Regret, &[]);
        let deleted = table.rows.iter().find(|row| !table.is_kept(row)).unwrap_or(&rows[0]);
        ask(Find::Deleted, &deleted.history[..deleted.history.len() - 1]);
        pages.push(LessonPage {
            at: Some(at(rank, Some(player), Phase::Regret, None)),
            say: "Compare your table with this one.".to_owned(),
            show: Some(Exhibit::Table),
            quiet: true,
            panes: vec![Pane::Values, Pane::Arena],
            ..LessonPage::default()
        });
    }
    Ok(())
}

fn on_matrix(pages: &mut Vec<LessonPage>, ranks: &MatrixRanks, rank: usize) {
    let before = &ranks.solver.round(rank).before;
    let mut ask = |player, phase, step| {
        pages.push(LessonPage { at: Some(at(rank, player, phase, Some(step))), ask: true, ..LessonPage::default() });
    };
    let choosers = || Player::BOTH.into_iter().filter(|&player| before[player].len() > 1);
    for player in choosers() {
        (0..before[player.opponent()].len()).for_each(|step| ask(Some(player), Phase::Regrets, step));
        (0..before[player].len()).for_each(|step| ask(Some(player), Phase::Maxima, step));
    }
    choosers().for_each(|player| ask(None, Phase::Delete, player.number() - 1));
}
