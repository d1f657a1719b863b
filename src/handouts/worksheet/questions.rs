//! Writes the questions of one worksheet exercise, with their answers and worked solutions.
//!
//! The program also has practice lessons on the screen, with one question on each page. Most worksheet questions come
//! from those pages, and are reworded for paper. An exam asks only for the regrets, the deletions and the outcome.
//!
//! A game is either a matrix or a graph, which is called an *arena*. The solver works in passes, called *ranks*. Each
//! rank finds the regrets and deletes the worse strategies. The other strategies *survive*.

use std::sync::Arc;

use itertools::Itertools;

use crate::explain::answers::MoveTable;
use crate::explain::questions::{Quiz, StepQuestion, TaskKind};
use crate::explain::steps::{MatrixSide, Phase, Run, StepId};
use crate::game::Game;
use crate::game::display::ArenaWords;
use crate::game::text::{listed, paragraph};
use crate::solve::{Control, Limit, Method, MoveStatus, RunEnd};
use crate::teach::{DELETING_RANKS, Deletion, Exercise, Homework, LessonPage, Skill, deletions, pages, picture_legend};

/// The largest number of deletions or strategies that a student is asked to list.
const MAX_LISTED: usize = 16;

#[derive(Clone)]
pub(super) struct PaperQuestion {
    pub prompt: String,
    pub answer: String,
    /// The worked solution. It is printed only in the lecturer's answer key.
    pub working: String,
}

/// One exercise on a worksheet: a game and the questions about it.
#[derive(Clone)]
pub(super) struct PaperExercise {
    pub game: Arc<Game>,
    name: String,
    /// The paragraphs that describe the game.
    pub introduction: Vec<String>,
    /// A sentence that gives this student's values of the game's parameters. The values are drawn at random. Two
    /// students can get the same values if there are too few different games.
    pub drawn_values: Option<String>,
    pub questions: Vec<PaperQuestion>,
    /// A description of the game's final result, for the lecturer's answer key.
    pub conclusion: String,
}

impl PaperExercise {
    /// Writes the questions for a randomly generated game.
    pub fn generated(exercise: &Exercise, is_exam: bool) -> Result<Self, Limit> {
        let paper_exercise = Self::new(&exercise.game, is_exam, &Control::default())?;
        let ends = if matches!(*exercise.game, Game::Arena(_)) {
            " A play leads from the start » to a target ★."
        } else {
            ""
        };
        Ok(Self {
            name: exercise.level().name().to_owned(),
            introduction: vec![picture_legend(&exercise.game) + ends],
            ..paper_exercise
        })
    }

    /// Writes the questions for a lecturer's own game. `game` is the version of it for one student, with that student's
    /// parameter values.
    pub fn on_own_game(homework: &Homework, game: &Arc<Game>, is_exam: bool, control: &Control) -> Result<Self, Limit> {
        let mut paper_exercise = Self::new(game, is_exam, control)?;
        paper_exercise.drawn_values = Some(homework.values_in_words(game)).filter(|values| !values.is_empty());
        paper_exercise.introduction.extend(paper_exercise.drawn_values.clone());
        Ok(paper_exercise)
    }

    fn new(game: &Arc<Game>, is_exam: bool, control: &Control) -> Result<Self, Limit> {
        let mut run = Run::new(game, Method::Growing, control);
        let end = run.reach(StepId::NEVER)?;
        let asked = |run: &mut Run, wanted: &dyn Fn(Skill) -> bool| -> Result<Vec<PaperQuestion>, Limit> {
            pages(game, wanted, control)?.iter().filter_map(|page| question_from_page(page, run).transpose()).collect()
        };
        let questions = if is_exam {
            let regrets = asked(&mut run, &|skill| skill == Skill::Regret)?;
            let ranks: Vec<_> =
                (1..=DELETING_RANKS).map(|rank| all_deletions(&mut run, rank)).flatten_ok().try_collect()?;
            regrets.into_iter().chain(ranks).chain(asked(&mut run, &|skill| skill == Skill::Outcome)?).collect()
        } else {
            asked(&mut run, &|_| true)?
        };
        let opening = if matches!(run.finish(end), Some(RunEnd::Stable { .. })) { "After the last rank: " } else { "" };
        let arrival = run.arena().and_then(|run| ArenaWords(run.arena).rules_of_arrival());
        let description = paragraph(&game.info().description);
        Ok(Self {
            game: Arc::clone(game),
            name: game.info().long_title(),
            introduction: [description, run.sentence(StepId::FIRST).into(), arrival.unwrap_or_default()]
                .into_iter()
                .filter(|text| !text.is_empty())
                .collect(),
            drawn_values: None,
            questions,
            conclusion: format!("{opening}{}", run.sentence(end)),
        })
    }

    pub fn heading(&self, number: usize) -> String {
        format!("Exercise {number}: {}", self.name)
    }
}

/// Returns the worked solution for a player's regret in a matrix. `side` holds that player's results at one rank.
///
/// The *worst regret* of a strategy is the highest regret that the strategy can lead to. The player's regret is the
/// lowest of these numbers. The solution lists them, because the earlier questions may not have asked for them.
fn regret_working(side: MatrixSide) -> Option<String> {
    let best = side.rank_results.survivors()[side.player][0];
    let lines =
        [best].into_iter().chain(side.rank_results.lines[side.player].iter().copied().filter(|&line| line != best));
    let each = lines
        .map(|line| Some(format!("{} for {}", side.worst_regret(line)?, side.strategy_phrase(line))))
        .collect::<Option<Vec<_>>>()?;
    let calculation = side.comparison(best, side.rank_results.worst(side.player, best)?.against)?;
    Some(format!(
        "The worst regret is {}. We take the lowest, which is {}. {calculation}",
        listed(each, Quiz::MAX_OPTIONS),
        side.regret()
    ))
}

/// Returns a question that asks which of a player's strategies survive a rank. We ask this when there may be too many
/// deleted strategies to list. Returns `None` if there are also too many surviving strategies.
fn survivors(side: MatrixSide, rank: usize) -> Option<PaperQuestion> {
    let (player_name, lines) = (side.player_name(), &side.rank_results.survivors()[side.player]);
    (lines.len() <= MAX_LISTED).then(|| PaperQuestion {
        prompt: format!("Which of {player_name}'s strategies survive rank {rank}?"),
        answer: side.names(lines, MAX_LISTED),
        working: format!("No other strategy has a worst regret as low as {player_name}'s regret of {}.", side.regret()),
    })
}

/// Converts the question on a lesson page to a question for paper. Returns `None` if the page has no suitable question.
fn question_from_page(page: &LessonPage, run: &mut Run) -> Result<Option<PaperQuestion>, Limit> {
    let step = page.step(run)?;
    // On the screen, "what is deleted?" is a multiple-choice question with at most `Quiz::MAX_OPTIONS` options. If
    // there are more strategies or moves than that, its answer covers only the offered ones. A question on paper has no
    // options, so that answer would be incomplete.
    //
    // The next two `if` statements handle this case. For a matrix, we ask which strategies survive instead. For an
    // arena, we omit the question.
    if let Some(side) =
        run.matrix().and_then(|run| run.side(step)).filter(|_| run.phase_id(step).phase == Phase::Delete)
        && side.rank_results.lines[side.player].len() > Quiz::MAX_OPTIONS
    {
        return Ok(survivors(side, run.phase_id(step).rank));
    }
    if let Some((task, run)) = page.task.as_ref().filter(|task| task.kind == TaskKind::Deleted).zip(run.arena())
        && run.arena.moves(run.arena.node_after(&task.history)).len() > Quiz::MAX_OPTIONS
    {
        return Ok(None);
    }
    let (quiz, working, opening) = if let Some(posed) = page.posed(run)? {
        (posed.quiz, posed.solution.into(), String::new())
    } else if page.ask
        && let Some(StepQuestion { quiz, solution: working, .. }) = run.question_in_lesson(step, page.pace())
    {
        let rank = run.phase_id(step).rank;
        let opening = if quiz.names_rank { String::new() } else { format!("This is rank {rank}. ") };
        let side = run.matrix().and_then(|run| run.side(step)).filter(|_| run.phase_id(step).phase == Phase::Regret);
        let default_working = || working.unwrap_or_else(|| run.sentence_at(step, page.pace())).into();
        (quiz, side.and_then(regret_working).unwrap_or_else(default_working), opening)
    } else {
        return Ok(None);
    };
    Ok(Some(PaperQuestion {
        prompt: opening + quiz.printed_prompt.as_deref().unwrap_or(&quiz.prompt),
        answer: quiz.answer_in_words(),
        working,
    }))
}

/// Returns an exam question that asks the student to list everything that a rank deletes. The question mentions no
/// node, because that would be a hint.
///
/// A large game may have too many deletions to list. For such a matrix, each player gets a question about her surviving
/// strategies instead, unless those are too many as well. For such an arena, the result is empty. It is also empty if a
/// player's `MoveTable` is missing or incomplete.
fn all_deletions(run: &mut Run, rank: usize) -> Result<Vec<PaperQuestion>, Limit> {
    let (all, has_rank) = (deletions(&mut run.ranks, rank)?, run.ranks.solve_through(rank)? == rank);
    if let Some(run) = run.matrix().filter(|_| all.len() > MAX_LISTED) {
        let side = |player| MatrixSide { matrix: run.matrix, rank_results: run.rank_results(rank), player };
        return Ok(run.matrix.deciding_players().iter().filter_map(|player| survivors(side(player), rank)).collect());
    }
    if let Some(run) = run.arena().filter(|_| has_rank) {
        for player in run.arena.players() {
            if all.len() > MAX_LISTED
                || MoveTable::of(&run.ranks.solver, rank, player)?.is_none_or(|table| !table.is_complete)
            {
                return Ok(Vec::new());
            }
        }
    }
    let prompt = if run.matrix().is_some() {
        format!("Which strategies does rank {rank} delete, if any?")
    } else {
        format!(
            "Which moves does rank {rank} delete, if any, and after which histories? In each play, list only a player's first deleted move. Leave out histories that only repeat a zero-cost loop."
        )
    };
    let is_unreached = |mv| {
        run.arena().and_then(|run| Some(run.survivors_at(run.survivors_step(rank)?).statuses.of(mv)))
            == Some(MoveStatus::Unreached)
    };
    let reason = |one: &Deletion| {
        let remark = " After the other deletions no play reaches that move, so a student may leave it out.";
        format!("{}{}", one.reason, if one.mv.is_some_and(is_unreached) { remark } else { "" })
    };
    let (answer, working) = if all.is_empty() {
        ("none".to_owned(), "No worst regret is above its player's regret.".to_owned())
    } else {
        (all.iter().map(|one| &one.name).join("; "), all.iter().map(reason).join(" "))
    };
    Ok(vec![PaperQuestion { prompt, answer, working }])
}
