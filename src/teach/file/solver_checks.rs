//! Checks a lesson's page by running the solver on its game.
//!
//! A page can name a step or a question that the game does not have. These checks report that when the file is read, so
//! the lecturer finds out before the students do. A *run* is the recorded sequence of the solver's steps.

use itertools::Itertools;

use super::page::{Keys, PHASES, place};
use crate::explain::questions::{Find, Task};
use crate::explain::steps::{Mark, Pace, Phase, Run, StepId};
use crate::formats::common::{Problem, Span};
use crate::game::display::Words;
use crate::game::text::joined;
use crate::game::{Game, Player};
use crate::solve::{Control, Finish, Limit};
use crate::teach::lesson::{LessonPage, PageStep};

/// Checks one page, and returns its first mistake. Each page is solved in a new run, as it is in the explorer.
pub(super) fn try_out(page: &LessonPage, keys: &Keys, control: &Control) -> Result<(), Problem> {
    fault(page, keys, &mut Run::new(&page.game, page.method, control))
        .map_err(|limit| too_large(&limit, place(keys.task.or(keys.at))))?
        .map_or(Ok(()), Err)
}

/// Returns the page's first mistake, if it has one. The error means that the solver reached a limit or was cancelled.
fn fault(page: &LessonPage, keys: &Keys, run: &mut Run) -> Result<Option<Problem>, Limit> {
    let step = page.step(run)?;
    if let Some(Finish::Stopped(limit)) = run.finish(step) {
        return Err(limit.clone());
    }
    if let Some(at) = page.at.filter(|at| at.mark.phase != Phase::End)
        && let Some(problem) = misplaced(at, step, run, place(keys.at))?
    {
        return Ok(Some(problem));
    }
    if page.goal.zip(run.arena()).is_some_and(|(goal, run)| run.survivors_at(step).fates.of(goal).is_in_play()) {
        let mend = "name a move that is deleted in the end, or that no surviving play reaches";
        return Ok(Some(Problem::new(place(keys.change), "this move survives already", mend)));
    }
    // A page with both `ask` and `task` has been reported already.
    if page.ask && page.task.is_none() && run.question_in_lesson(step, page.pace()).is_none() {
        return Ok(Some(Problem::new(place(keys.ask), "this step has no question", where_to_ask(page, run)?)));
    }
    let Some(task) = &page.task else { return Ok(None) };
    if let Some(problem) = past_the_end(task.rank, run, place(keys.task))? {
        return Ok(Some(problem));
    }
    Ok(page.posed(run)?.is_none().then(|| unanswerable(task, &page.game, place(keys.task))))
}

/// Returns the word that a lesson's file uses for a phase.
fn phase_word(phase: Phase) -> &'static str {
    PHASES.iter().find(|known| known.1 == phase).map_or("", |known| known.0)
}

/// Returns the help for a page whose step has no question. It lists the phases of the same rank that do have a
/// question.
fn where_to_ask(page: &LessonPage, run: &mut Run) -> Result<String, Limit> {
    let wanted = page.at.map(|at| at.mark).filter(|mark| mark.phase != Phase::End);
    let (rank, player) = wanted.map_or((1, Player::ONE), |mark| (mark.rank, mark.player.unwrap_or(Player::ONE)));
    run.seek_mark(Mark::shared(rank, Phase::Survivors))?;
    let marks = run.phases().iter().map(|phase| phase.value);
    let marks = marks.filter(|mark| mark.rank == rank && mark.player.is_none_or(|own| own == player)).collect_vec();
    let mut phases = Vec::new();
    for mark in marks.into_iter().filter(|&mark| Some(mark) != wanted) {
        let step = LessonPage { at: Some(PageStep::first(mark)), ..page.clone() }.step(run)?;
        phases.extend(run.question_in_lesson(step, Pace::Ideas).map(|_| format!("`{}`", phase_word(mark.phase))));
    }
    let phases = joined(phases, PHASES.len(), "or");
    Ok(format!("write a `task`, or set `at` to a phase that has a question: {phases}"))
}

pub(super) fn too_large(limit: &Limit, at: Span) -> Problem {
    Problem::new(at, format!("this cannot be worked out: {limit}"), "choose a smaller game, or an earlier rank")
}

pub(super) fn no_single_outcome(at: Span) -> Problem {
    Problem::new(at, "this game has no single outcome", "write `find: regret` instead")
}

/// Returns a mistake if the game's solution ends before this rank.
pub(super) fn past_the_end(rank: usize, run: &mut Run, at: Span) -> Result<Option<Problem>, Limit> {
    let last = run.ranks.reach(rank)?;
    Ok((last < rank).then(|| {
        Problem::new(at, format!("there is no rank {rank}, because this game ends at rank {last}"), "name a lower rank")
    }))
}

/// Returns a mistake if the run does not have the step that a page wants. `step` is the step that the page reached
/// instead.
fn misplaced(wanted: PageStep, step: StepId, run: &mut Run, at: Span) -> Result<Option<Problem>, Limit> {
    let Mark { rank, player, phase } = wanted.mark;
    if let Some(problem) = past_the_end(rank, run, at)? {
        return Ok(Some(problem));
    }
    let first = run.seek_mark(wanted.mark)?;
    if run.mark(first) == wanted.mark {
        let has_left = wanted.past > 0 && run.mark(step) != wanted.mark;
        return Ok(has_left.then(|| {
            Problem::new(at, "this idea or step is past the end of the phase", "lower its `idea` or `step`")
        }));
    }
    run.seek_mark(Mark::shared(rank, Phase::Survivors))?;
    let marks = run.phases().iter().map(|phase| phase.value);
    let mut there = marks
        .filter(|mark| mark.rank == rank && (mark.player == player || mark.player.is_none()))
        .map(|mark| phase_word(mark.phase));
    Ok(Some(Problem::new(
        at,
        format!("rank {rank} of this game has no phase `{}` here", phase_word(phase)),
        format!("it has {}", there.join(", ")),
    )))
}

/// Returns the mistake that explains why a task has no answer in this game.
pub(super) fn unanswerable(task: &Task, game: &Game, at: Span) -> Problem {
    match (task.find, game) {
        (Find::Outcome, _) => no_single_outcome(at),
        (Find::Deleted, Game::Arena(arena)) => {
            let (words, node) = (Words(arena), arena.node_after(&task.after));
            let (me, place) = (words.player(task.player), words.node(node));
            match words.mover(node).filter(|&mover| mover != task.player) {
                Some(mover) => Problem::new(
                    at,
                    format!("{} moves at {place}, not {me}", words.player(mover)),
                    "check `player`, and end `after` just before the choice",
                ),
                None => Problem::new(
                    at,
                    format!("at rank {} {me} has no choice left at {place}", task.rank),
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
