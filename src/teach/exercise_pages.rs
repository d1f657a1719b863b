//! Generates the pages of an exercise for a given game.
//!
//! A game is a matrix or an *arena* (a graph). It is solved in rounds, called *ranks*. Each rank finds every player's
//! regret, and then deletes the worse moves or strategies.
//!
//! The questions follow the order in which a student works on paper: some intermediate results first, then each
//! player's regret, then the deletions. Practice, homework and worksheets all use these pages.

use std::sync::Arc;

use super::exercises::DELETING_RANKS;
use super::lesson::{ExtraView, LessonPage, PageStep, Pane};
use super::score::Skill;
use crate::explain::answers::MoveTable;
use crate::explain::questions::{Task, TaskKind};
use crate::explain::steps::{Pace, Phase, PhaseId, Run};
use crate::export::players_with_costs;
use crate::game::{Game, MoveId, Player, PlayerSet, to_u32};
use crate::solve::{ArenaRanks, Control, Limit, MatrixRanks, Method, Ranks};

/// Returns one page for each question, followed by a last page that shows the result. The function `wanted` says which
/// kinds of question to include.
pub(crate) fn pages(
    game: &Arc<Game>,
    wanted: &dyn Fn(Skill) -> bool,
    control: &Control,
) -> Result<Vec<LessonPage>, Limit> {
    let mut run = Run::new(game, Method::Growing, control);
    let blank = LessonPage { panes: vec![Pane::Arena], ..LessonPage::blank(game) };
    // Skip a player whose numbers are all 0, because every answer for that player would be 0.
    let (players, mut pages) = (players_with_costs(game), Vec::new());
    for rank in 1..=run.ranks.solve_through(DELETING_RANKS)? {
        match &run.ranks {
            Ranks::Arena(ranks) => pages.extend(arena_pages(&blank, ranks, rank, players)?),
            Ranks::Matrix(ranks) => pages.extend(matrix_pages(&blank, ranks, rank, players)),
        }
    }
    if matches!(run.ranks, Ranks::Arena(_)) && !pages.is_empty() {
        let task = Task {
            kind: TaskKind::Outcome,
            rank: 1,
            player: players.iter().next().unwrap_or(Player::ONE),
            history: Vec::new(),
        };
        pages.push(LessonPage { task: Some(task), ..blank.clone() });
    }
    // Keep only the pages of the wanted kinds. Some pages have no question, and only show a table with which the
    // student can check the answers about worst regrets. Such a page counts as `Skill::WorstRegret`.
    pages.retain(|page| wanted(Skill::from_page(page).unwrap_or(Skill::WorstRegret)));
    let mut pages: Vec<_> =
        pages.into_iter().filter_map(|page| if_answerable(page, &mut run).transpose()).collect::<Result<_, _>>()?;
    if let Some(page) = pages.iter_mut().find(|page| page.task.as_ref().is_some_and(|task| task.rank == 2)) {
        "Deleted moves are marked ✗. A dotted move without a ✗ can no longer be reached.".clone_into(&mut page.say);
    }
    pages.push(LessonPage { at: Some(PageStep::END), panes: vec![Pane::Arena, Pane::Timeline], ..blank });
    Ok(pages)
}

/// Returns the page, or `None` if its question has no answer.
///
/// For example, a question about the outcome has no answer if the game has several outcomes. There is also no answer if
/// the game is too large to solve.
fn if_answerable(page: LessonPage, run: &mut Run) -> Result<Option<LessonPage>, Limit> {
    let is_answerable = if page.task.is_some() {
        page.posed(run).or_else(Limit::ignore_unless_cancelled)?.is_some()
    } else {
        let step = page.step(run)?;
        !page.ask || run.question_in_lesson(step, page.pace()).is_some()
    };
    Ok(is_answerable.then_some(page))
}

/// Returns the sentences that explain how to read the picture of a generated exercise.
pub(crate) fn picture_legend(game: &Game) -> String {
    let places = match game {
        Game::Matrix(_) => "Ann chooses a row, and Bob chooses a column",
        Game::Arena(_) if game.players().len() > 2 => {
            "Ann chooses at (round) nodes, Bob at [square] nodes and Cy at {curly} nodes"
        }
        Game::Arena(_) => "Ann chooses at (round) nodes, and Bob at [square] nodes",
    };
    let numbers = game.sense().choose("costs", "payoffs (higher is better)");
    format!("{places}. The numbers are {numbers}, written {}.", game.separator().join(game.info().player_names()))
}

/// Returns the pages for one rank of an arena. Each page starts as a copy of `blank`.
fn arena_pages(
    blank: &LessonPage,
    ranks: &ArenaRanks,
    rank: usize,
    players: PlayerSet,
) -> Result<Vec<LessonPage>, Limit> {
    let mut pages = Vec::new();
    for player in players.iter() {
        let page = |(find, after)| LessonPage {
            task: Some(Task { kind: find, rank, player, history: after }),
            ..blank.clone()
        };
        let Some(table) = MoveTable::of(&ranks.solver, rank, player)? else {
            // The game is too large for a table of its moves, so ask only for the regret.
            pages.push(page((TaskKind::Regret, Vec::new())));
            continue;
        };
        // In a game on a grid, a long sequence of moves is hard to follow. So ask only about each player's first two
        // turns.
        let longest = if ranks.solver.arena.geometry.tile_map().is_some() {
            2 * ranks.solver.arena.players().count()
        } else {
            usize::MAX
        };
        let Some(first) = table.rows.first() else { continue };
        let last = table.rows.iter().rfind(|row| row.history.len() <= longest).unwrap_or(first);
        let deleted = table.rows.iter().find(|row| !table.is_kept(row));
        let before = |history: &[MoveId]| history[..history.len() - 1].to_vec();
        let whole = (TaskKind::Regret, Vec::new());
        // The "best alternative" is the lowest total that the player could have paid by choosing differently earlier.
        // So ask about it only if the player had an earlier choice.
        let has_earlier_choice = last.history.len() > 1 && table.rows.len() > 2;
        let mut questions = match deleted {
            _ if !table.regret.is_finite() => vec![whole],
            // The *worst regret* of a move is the lowest regret that the player can guarantee once she has made it.
            // This number depends on the worst regrets of her later moves, so a student works backward. The questions
            // follow that order: `last` (a move far from the start) comes before `first` (the move nearest to the
            // start).
            _ if rank == 1 => vec![
                (TaskKind::BestAlternative, last.history.clone()),
                (TaskKind::WorstRegret, last.history.clone()),
                (TaskKind::WorstRegret, first.history.clone()),
                whole,
                (TaskKind::Deleted, before(&deleted.unwrap_or(first).history)),
            ],
            Some(deleted) => {
                // In this case, a rank after the first deletes a move. Ask two questions about that move's node: the
                // worst regret of one move, and then which move is deleted. The first question must not reveal the
                // second answer. So it always uses the node's first move, whether or not that move is deleted.
                let place = before(&deleted.history);
                let first_there = table.rows.iter().find(|row| before(&row.history) == place).unwrap_or(deleted);
                vec![(TaskKind::WorstRegret, first_there.history.clone()), (TaskKind::Deleted, place)]
            }
            None => Vec::new(),
        };
        questions.retain(|question| has_earlier_choice || question.0 != TaskKind::BestAlternative);
        pages.extend(questions.into_iter().map(page));
        pages.extend((rank == 1 && has_earlier_choice && table.regret.is_finite()).then(|| LessonPage {
            at: Some(PageStep::first(PhaseId { rank, player: Some(player), phase: Phase::Regret })),
            say: "This table shows all the work so far. Compare it with yours.".to_owned(),
            show: Some(ExtraView::Table),
            quiet: true,
            panes: vec![Pane::Values, Pane::Arena],
            ..blank.clone()
        }));
    }
    Ok(pages)
}

/// Returns the pages for one rank of a matrix. Each page asks the student to predict one of the solver's steps.
fn matrix_pages(blank: &LessonPage, ranks: &MatrixRanks, rank: usize, players: PlayerSet) -> Vec<LessonPage> {
    let before = &ranks.solver.matrix_rank(rank).lines;
    let choosers =
        || ranks.solver.matrix.deciding_players().iter().filter(|&player| players[player] && before[player].len() > 1);
    let work = choosers().flat_map(|player| {
        let steps = [(Phase::Regrets, 0), (Phase::Maxima, before[player].len() - 1), (Phase::Regret, 0)];
        let is_asked = move |step: &(Phase, usize)| rank == 1 || step.0 == Phase::Maxima;
        steps.into_iter().filter(is_asked).map(move |(phase, offset)| (Some(player), phase, offset))
    });
    let page = |(player, phase, offset)| LessonPage {
        at: Some(PageStep { phase_id: PhaseId { rank, player, phase }, pace: Pace::Steps, offset: to_u32(offset) }),
        ask: true,
        ..blank.clone()
    };
    work.chain(choosers().map(|player| (None, Phase::Delete, player.index()))).map(page).collect()
}
