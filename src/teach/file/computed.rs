//! Computes the answer to a lecturer's question with the solver.
//!
//! A question in a lesson's file can have the key `about`, which tells the solver what to compute. An example is
//! `about: {find: regret, rank: 2}`. `question.rs` uses the computed value as the answer, or checks the lecturer's
//! answer against it.
//!
//! A game is a matrix or an *arena* (a graph). It is solved in rounds, called *ranks*, and each rank deletes some moves
//! or strategies.

use itertools::Itertools;

use super::page::{next_move, one_of, ordinal, player, task};
use super::solver_checks::{check_rank_exists, no_single_outcome, too_large, unanswerable};
use crate::explain::answers::WorstPlay;
use crate::explain::questions::{ExpectedAnswer, Task, TaskKind};
use crate::explain::steps::Run;
use crate::formats::common::{Problem, Problems, Span, SpannedText, closest_match, parse_number, quoted};
use crate::formats::game_file::embedded::{Value, fields, name, required};
use crate::game::text::listed;
use crate::game::{Arena, Game, Line, Matrix, MoveId, Number, Player};
use crate::solve::{Control, Limit, Method, Outcomes, Ranks};

/// The answer that the solver finds for a question.
pub(super) enum SolverAnswer {
    Number(Number),
    Deletions(DeletedOptions),
}

/// The moves or strategies of one player that the solver deletes at one rank.
pub(super) enum DeletedOptions {
    /// The deleted moves at one node of an arena. The field `history` is the path of moves from the start to that node.
    Moves {
        arena: Box<Arena>,
        history: Vec<MoveId>,
        deleted: Vec<MoveId>,
    },
    Strategies {
        matrix: Box<Matrix>,
        player: Player,
        deleted: Vec<Line>,
    },
}

/// The result of asking the solver. The outer error, `Limit`, means that the solver had to stop early. The inner error,
/// `Problem`, is a mistake in the lesson's file.
type Solved = Result<Result<SolverAnswer, Problem>, Limit>;

/// Parses a number, which may be infinite: `inf`, `∞` or YAML's `.inf`.
pub(super) fn read_number(text: &str, at: Span) -> Result<Number, Problem> {
    match text.trim().trim_start_matches('.') {
        "inf" | "∞" => Ok(Number::INFINITY),
        "-inf" | "-.inf" | "-∞" => Ok(Number::MINUS_INFINITY),
        _ => parse_number(text, at).map(Number::exact),
    }
}

impl SolverAnswer {
    /// Parses the value of the key `about`, and solves the game far enough to find the answer.
    pub fn read(value: Value, game: &Game, control: &Control, problems: &mut Problems) -> Option<Self> {
        let (mut run, at) = (Run::new(game, Method::Growing, control), value.span());
        let solved = match game {
            Game::Arena(_) => on_arena(&task(value, "about", game, problems)?, &mut run, at),
            Game::Matrix(matrix) => MatrixTask::read(value, game, matrix, problems)?.solve(&mut run, at),
        };
        problems.ok_or_record(solved.map_err(|limit| too_large(&limit, at)).and_then(|found| found))
    }

    /// Checks the choices of a multiple-choice question. Returns whether each choice is correct. An item is `None` if
    /// the solver cannot judge that choice.
    pub fn judge(&self, choices: &[SpannedText], at: Span) -> Result<Vec<Option<bool>>, Problem> {
        match self {
            Self::Number(solved) => {
                // A choice may have a unit after its number, as in `3 minutes`.
                let value = |choice: &SpannedText| read_number(choice.text.split_whitespace().next()?, choice.at).ok();
                let verdicts = choices.iter().map(|choice| Some(value(choice)? == *solved)).collect_vec();
                let help = "begin the choices with their numbers, or remove `about`";
                let has_number = verdicts.iter().any(Option::is_some);
                has_number
                    .then_some(verdicts)
                    .ok_or_else(|| Problem::new(at, "`about` gives a number, but no choice is one", help))
            }
            Self::Deletions(deletions) => choices.iter().map(|choice| deletions.includes(choice).map(Some)).collect(),
        }
    }
}

impl DeletedOptions {
    /// Returns whether a choice names a deleted move or strategy. A choice such as "none" is correct if nothing is
    /// deleted.
    fn includes(&self, choice: &SpannedText) -> Result<bool, Problem> {
        let (found, is_empty) = match self {
            Self::Moves { arena, history, deleted } => {
                (next_move(arena, history, choice).map(|mv| deleted.contains(&mv)), deleted.is_empty())
            }
            Self::Strategies { matrix, player, deleted } => {
                (strategy_named(matrix, *player, choice).map(|line| deleted.contains(&line)), deleted.is_empty())
            }
        };
        let says_none = ["none", "nothing", "neither"].contains(&&*choice.text.to_lowercase());
        found.or_else(|problem| if says_none { Ok(is_empty) } else { Err(problem) })
    }
}

/// Computes the answer to a task about an arena.
fn on_arena(task: &Task, run: &mut Run, at: Span) -> Solved {
    if let Some(problem) = check_rank_exists(task.rank, run, at)? {
        return Ok(Err(problem));
    }
    let game = run.ranks.game();
    let Ranks::Arena(ranks) = &mut run.ranks else { unreachable!("a task is read only for an arena") };
    let Some(posed) = task.pose(ranks)? else { return Ok(Err(unanswerable(task, &game, at))) };
    if let ExpectedAnswer::Number { answer, .. } = posed.quiz.expected {
        return Ok(Ok(SolverAnswer::Number(answer)));
    }
    // Only a question about deleted moves is left. `posed.quiz` may list only some of the node's moves, but the
    // lecturer's choices can name any of them. So test every move. A move is deleted if its worst regret is higher than
    // the player's regret at this rank.
    let (solver, mut deleted) = (&ranks.solver, Vec::new());
    for mv in solver.arena.moves(solver.arena.node_after(&task.history)) {
        let worst = WorstPlay::after(solver, task.rank, task.player, &[&task.history[..], &[mv]].concat())?;
        deleted.extend(worst.filter(|worst| worst.regret > solver.regret(task.rank, task.player)).map(|_| mv));
    }
    Ok(Ok(SolverAnswer::Deletions(DeletedOptions::Moves {
        arena: solver.arena.clone().into(),
        history: task.history.clone(),
        deleted,
    })))
}

fn strategy_named(matrix: &Matrix, player: Player, word: &SpannedText) -> Result<Line, Problem> {
    let names = matrix.lines(player).map(|line| matrix.line_name(player, line)).collect_vec();
    names.iter().position(|name| *name == word.text).map(Line).ok_or_else(|| {
        let help = closest_match(&word.text, names.iter().map(String::as_str)).map_or_else(
            || format!("the strategies are {}", listed(names.iter().map(|name| quoted(name)), 8)),
            |meant| format!("did you mean {}?", quoted(meant)),
        );
        Problem::new(
            word.at,
            format!("{} has no strategy {}", matrix.info.player_name(player), quoted(&word.text)),
            help,
        )
    })
}

/// The contents of the key `about`, when the game is a matrix.
struct MatrixTask {
    find: TaskKind,
    rank: usize,
    player: Player,
    /// The strategy that the question is about. It is `Some` only for a question about a strategy's worst regret.
    strategy: Option<Line>,
}

impl MatrixTask {
    fn read(value: Value, game: &Game, matrix: &Matrix, problems: &mut Problems) -> Option<Self> {
        const FINDS: [(&str, TaskKind); 4] = [
            ("regret", TaskKind::Regret),
            ("risk", TaskKind::WorstRegret),
            ("deleted", TaskKind::Deleted),
            ("outcome", TaskKind::Outcome),
        ];
        let [find, rank, player_value, strategy] =
            fields(value, &["find", "rank", "player", "strategy"], "`about`", "about: {find: regret}", problems)?;
        let find = one_of(required(find, value, "find", "regret", problems)?, &FINDS, problems)?;
        let (rank, player) = (ordinal(rank, "rank", problems)? as usize, player(player_value, game, problems)?);
        let strategy = match (find, strategy) {
            _ if !matrix.deciding_players().contains(player) => {
                problems.error(value.span(), "nature does not choose, so it has no regret", "remove `player`");
                return None;
            }
            (TaskKind::WorstRegret, _) => {
                let example = matrix.line_name(player, Line(0));
                let word = name(required(strategy, value, "strategy", &example, problems)?, problems)?;
                Some(problems.ok_or_record(strategy_named(matrix, player, &word))?)
            }
            (_, Some(strategy)) => {
                problems.error(strategy.span(), "only `find: risk` is about one strategy", "remove `strategy`");
                return None;
            }
            (_, None) => None,
        };
        Some(Self { find, rank, player, strategy })
    }

    fn solve(&self, run: &mut Run, at: Span) -> Solved {
        let Self { find, rank, player, strategy } = *self;
        if let Some(problem) = check_rank_exists(rank, run, at)? {
            return Ok(Err(problem));
        }
        if find == TaskKind::Outcome {
            run.ranks.solve_through(usize::MAX)?;
            return Ok(match run.ranks.outcomes()? {
                Outcomes::Listed(all) if all.iter().map(|outcome| &outcome[player]).all_equal() && !all.is_empty() => {
                    Ok(SolverAnswer::Number(all[0][player].clone()))
                }
                _ => Err(no_single_outcome(at)),
            });
        }
        let Ranks::Matrix(ranks) = &run.ranks else { unreachable!("this is read only for a matrix") };
        let rank_results = ranks.solver.matrix_rank(rank);
        Ok(match strategy {
            Some(line) => rank_results
                .worst(player, line)
                .map(|worst| SolverAnswer::Number(Number::exact(worst.regret.clone())))
                .ok_or_else(|| {
                    Problem::new(
                        at,
                        format!("this strategy does not survive to rank {rank}"),
                        "name another strategy, or a lower rank",
                    )
                }),
            None if find == TaskKind::Deleted => {
                let matrix = Box::new(ranks.solver.matrix.clone());
                Ok(SolverAnswer::Deletions(DeletedOptions::Strategies {
                    matrix,
                    player,
                    deleted: rank_results.deleted(player),
                }))
            }
            None => Ok(SolverAnswer::Number(Number::exact(rank_results.regret(player)))),
        })
    }
}
