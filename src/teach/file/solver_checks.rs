//! Checks a lesson's page by running the solver on its game.
//!
//! A page shows one step of a game's solution, and may ask a question about it. The lecturer may name a step or a
//! question that does not exist in this game. These checks report such mistakes when the file is read.
//!
//! A `Run` is the recorded sequence of the solver's steps. It is divided into rounds called *ranks*, and each rank is
//! divided into *phases*.

use itertools::Itertools;

use super::page::{PHASES, PageKeys, span_of};
use crate::explain::questions::{Task, TaskKind};
use crate::explain::steps::{Pace, Phase, PhaseId, Run, StepId};
use crate::formats::common::{Problem, Span};
use crate::game::display::ArenaWords;
use crate::game::text::listed_with;
use crate::game::{Game, Player};
use crate::solve::{Control, Limit, RunEnd};
use crate::teach::lesson::{LessonPage, PageStep};

/// Checks one page, and returns its first mistake. Each page gets a new run, just as when a student opens the page.
pub(super) fn check_page(page: &LessonPage, keys: &PageKeys, control: &Control) -> Result<(), Problem> {
    first_mistake(page, keys, &mut Run::new(&page.game, page.method, control))
        .map_err(|limit| too_large(&limit, span_of(keys.task.or(keys.at))))?
        .map_or(Ok(()), Err)
}

/// Returns the page's first mistake, if it has one. An `Err` means that the game was too large, or that the user
/// cancelled.
fn first_mistake(page: &LessonPage, keys: &PageKeys, run: &mut Run) -> Result<Option<Problem>, Limit> {
    let step = page.step(run)?;
    if let Some(RunEnd::Stopped(limit)) = run.finish(step) {
        return Err(limit.clone());
    }
    if let Some(at) = page.at.filter(|at| at.phase_id.phase != Phase::End)
        && let Some(problem) = check_step_exists(at, step, run, span_of(keys.at))?
    {
        return Ok(Some(problem));
    }
    if page.goal.zip(run.arena()).is_some_and(|(goal, run)| run.survivors_at(step).statuses.of(goal).is_in_play()) {
        let help = "name a move that is deleted in the end, or that no surviving play reaches";
        return Ok(Some(Problem::new(span_of(keys.change), "this move survives already", help)));
    }
    // With the key `ask`, a page asks the question that belongs to its step. With the key `task`, it describes a
    // question of its own, which the solver answers. Having both keys is a mistake that `page.rs` has already reported.
    // So check `ask` only on a page without a `task`.
    if page.ask && page.task.is_none() && run.question_in_lesson(step, page.pace()).is_none() {
        return Ok(Some(Problem::new(span_of(keys.ask), "this step has no question", where_to_ask(page, run)?)));
    }
    let Some(task) = &page.task else { return Ok(None) };
    if let Some(problem) = check_rank_exists(task.rank, run, span_of(keys.task))? {
        return Ok(Some(problem));
    }
    Ok(page.posed(run)?.is_none().then(|| unanswerable(task, &page.game, span_of(keys.task))))
}

/// Returns the word that a lesson's file uses for a phase.
fn phase_word(phase: Phase) -> &'static str {
    PHASES.iter().find(|known| known.1 == phase).map_or("", |known| known.0)
}

/// Returns advice for a page that wants to ask about a step, when that step has no question. The advice lists the other
/// phases of the same rank that have a question.
fn where_to_ask(page: &LessonPage, run: &mut Run) -> Result<String, Limit> {
    let wanted = page.at.map(|at| at.phase_id).filter(|mark| mark.phase != Phase::End);
    let (rank, player) =
        wanted.map_or((1, Player::ONE), |phase_id| (phase_id.rank, phase_id.player.unwrap_or(Player::ONE)));
    run.seek_phase(PhaseId::for_all_players(rank, Phase::Survivors))?;
    let marks = run.phases().iter().map(|phase| phase.value);
    let marks =
        marks.filter(|phase_id| phase_id.rank == rank && phase_id.player.is_none_or(|own| own == player)).collect_vec();
    let mut phases = Vec::new();
    for phase_id in marks.into_iter().filter(|&mark| Some(mark) != wanted) {
        let step = LessonPage { at: Some(PageStep::first(phase_id)), ..page.clone() }.step(run)?;
        phases.extend(run.question_in_lesson(step, Pace::Ideas).map(|_| format!("`{}`", phase_word(phase_id.phase))));
    }
    let phases = listed_with(phases, PHASES.len(), "or");
    Ok(format!("write a `task`, or set `at` to a phase that has a question: {phases}"))
}

pub(super) fn too_large(limit: &Limit, at: Span) -> Problem {
    Problem::new(at, format!("this cannot be worked out: {limit}"), "choose a smaller game, or an earlier rank")
}

pub(super) fn no_single_outcome(at: Span) -> Problem {
    Problem::new(at, "this game has no single outcome", "write `find: regret` instead")
}

/// Returns a mistake if the game's solution ends before this rank.
pub(super) fn check_rank_exists(rank: usize, run: &mut Run, at: Span) -> Result<Option<Problem>, Limit> {
    let last = run.ranks.solve_through(rank)?;
    Ok((last < rank).then(|| {
        Problem::new(at, format!("there is no rank {rank}, because this game ends at rank {last}"), "name a lower rank")
    }))
}

/// Returns a mistake if a page asks for a step that the run does not have.
///
/// `wanted` is the page's request: a phase, and an `offset` that counts from the start of that phase. `step` is where
/// that count ends. If the offset is too large, `step` is already in a later phase.
fn check_step_exists(wanted: PageStep, step: StepId, run: &mut Run, at: Span) -> Result<Option<Problem>, Limit> {
    let PhaseId { rank, player, phase } = wanted.phase_id;
    if let Some(problem) = check_rank_exists(rank, run, at)? {
        return Ok(Some(problem));
    }
    let first = run.seek_phase(wanted.phase_id)?;
    if run.phase_id(first) == wanted.phase_id {
        let has_left = wanted.offset > 0 && run.phase_id(step) != wanted.phase_id;
        return Ok(has_left.then(|| {
            Problem::new(at, "this idea or step is past the end of the phase", "lower its `idea` or `step`")
        }));
    }
    run.seek_phase(PhaseId::for_all_players(rank, Phase::Survivors))?;
    let marks = run.phases().iter().map(|phase| phase.value);
    let mut there = marks
        .filter(|phase_id| phase_id.rank == rank && (phase_id.player == player || phase_id.player.is_none()))
        .map(|phase_id| phase_word(phase_id.phase));
    Ok(Some(Problem::new(
        at,
        format!("rank {rank} of this game has no phase `{}` here", phase_word(phase)),
        format!("it has {}", there.join(", ")),
    )))
}

/// Returns the mistake that explains why a task has no answer in this game.
pub(super) fn unanswerable(task: &Task, game: &Game, at: Span) -> Problem {
    match (task.kind, game) {
        (TaskKind::Outcome, _) => no_single_outcome(at),
        (TaskKind::Deleted, Game::Arena(arena)) => {
            let (words, node) = (ArenaWords(arena), arena.node_after(&task.history));
            let (player_name, place) = (words.player(task.player), words.node(node));
            match words.mover(node).filter(|&mover| mover != task.player) {
                Some(mover) => Problem::new(
                    at,
                    format!("{} moves at {place}, not {player_name}", words.player(mover)),
                    "check `player`, and end `after` just before the choice",
                ),
                None => Problem::new(
                    at,
                    format!("at rank {} {player_name} has no choice left at {place}", task.rank),
                    "see what earlier ranks have deleted, and end `after` just before the choice",
                ),
            }
        }
        _ => Problem::new(
            at,
            format!("this play does not survive to rank {}, or continues past the player's target", task.rank),
            "name other moves, or a lower rank",
        ),
    }
}
