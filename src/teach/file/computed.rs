//! Computes the answer to a lecturer's question with the solver.
//!
//! A question in a lesson's file can say what it asks for, as in `about: {find: regret, rank: 2}`. `question.rs` uses
//! the computed value as the answer, or checks the lecturer's answer against it. A *rank* is one pass of finding
//! regrets and deleting strategies.

use itertools::Itertools;

use super::page::{next_move, one_of, ordinal, player, task};
use super::solver_checks::{no_single_outcome, past_the_end, too_large, unanswerable};
use crate::explain::answers::WorstPlay;
use crate::explain::questions::{Expects, Find, Task};
use crate::explain::steps::Run;
use crate::formats::common::{Problem, Problems, Span, Word, nearest, parse_number, quoted};
use crate::formats::game_file::embedded::{Value, fields, name, required};
use crate::game::text::listed;
use crate::game::{Arena, Game, Line, Matrix, MoveId, Number, Player};
use crate::solve::{Control, Limit, Method, Outcomes, Ranks};

/// The answer that the solver finds for a question.
pub(super) enum Computed {
    Number(Number),
    Deletions(Deletions),
}

/// The moves or strategies of one player that a rank deletes.
pub(super) enum Deletions {
    /// The deleted moves of an arena, at the node that `history` leads to.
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

/// The result of asking the solver. The inner error is a mistake in the lesson.
type Solved = Result<Result<Computed, Problem>, Limit>;

/// Parses a number, which may be infinite: `inf`, `∞` or YAML's `.inf`.
pub(super) fn read_number(text: &str, at: Span) -> Result<Number, Problem> {
    match text.trim().trim_start_matches('.') {
        "inf" | "∞" => Ok(Number::INFINITY),
        "-inf" | "-.inf" | "-∞" => Ok(Number::MINUS_INFINITY),
        _ => parse_number(text, at).map(Number::exact),
    }
}

impl Computed {
    /// Parses the value of `about`, and solves the game far enough to find the answer.
    pub fn read(value: Value, game: &Game, control: &Control, problems: &mut Problems) -> Option<Self> {
        let (mut run, at) = (Run::new(game, Method::Growing, control), value.span());
        let solved = match game {
            Game::Arena(_) => on_arena(&task(value, "about", game, problems)?, &mut run, at),
            Game::Matrix(matrix) => MatrixValue::read(value, game, matrix, problems)?.solve(&mut run, at),
        };
        problems.keep(solved.map_err(|limit| too_large(&limit, at)).and_then(|found| found))
    }

    /// Returns for each choice whether it is right, or `None` if the solver cannot tell.
    pub fn judge(&self, choices: &[Word], at: Span) -> Result<Vec<Option<bool>>, Problem> {
        match self {
            Self::Number(solved) => {
                // A choice may have a unit after its number, as in `3 minutes`.
                let value = |choice: &Word| read_number(choice.text.split_whitespace().next()?, choice.at).ok();
                let verdicts = choices.iter().map(|choice| Some(value(choice)? == *solved)).collect_vec();
                let mend = "begin the choices with their numbers, or remove `about`";
                let has_number = verdicts.iter().any(Option::is_some);
                has_number
                    .then_some(verdicts)
                    .ok_or_else(|| Problem::new(at, "`about` gives a number, but no choice is one", mend))
            }
            Self::Deletions(deletions) => choices.iter().map(|choice| deletions.includes(choice).map(Some)).collect(),
        }
    }
}

impl Deletions {
    /// Returns whether a choice names a deleted move or strategy. A choice such as "none" is correct if nothing is
    /// deleted.
    fn includes(&self, choice: &Word) -> Result<bool, Problem> {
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
    if let Some(problem) = past_the_end(task.rank, run, at)? {
        return Ok(Err(problem));
    }
    let game = run.ranks.game();
    let Ranks::Arena(ranks) = &mut run.ranks else { unreachable!("a task is read only for an arena") };
    let Some(posed) = task.pose(ranks)? else { return Ok(Err(unanswerable(task, &game, at))) };
    if let Expects::Number { answer, .. } = posed.quiz.expects {
        return Ok(Ok(Computed::Number(answer)));
    }
    // The task's own question lists only a few moves if there are many, so every move is checked here.
    let (solver, mut deleted) = (&ranks.solver, Vec::new());
    for mv in solver.arena.moves(solver.arena.node_after(&task.after)) {
        let worst = WorstPlay::after(solver, task.rank, task.player, &[&task.after[..], &[mv]].concat())?;
        deleted.extend(worst.filter(|worst| worst.regret > solver.regret(task.rank, task.player)).map(|_| mv));
    }
    Ok(Ok(Computed::Deletions(Deletions::Moves {
        arena: solver.arena.clone().into(),
        history: task.after.clone(),
        deleted,
    })))
}

fn strategy_named(matrix: &Matrix, player: Player, word: &Word) -> Result<Line, Problem> {
    let names = matrix.lines(player).map(|line| matrix.line_name(player, line)).collect_vec();
    names.iter().position(|name| *name == word.text).map(Line).ok_or_else(|| {
        let mend = nearest(&word.text, names.iter().map(String::as_str)).map_or_else(
            || format!("the strategies are {}", listed(names.iter().map(|name| quoted(name)), 8)),
            |meant| format!("did you mean {}?", quoted(meant)),
        );
        Problem::new(word.at, format!("{} has no strategy {}", matrix.about.player(player), quoted(&word.text)), mend)
    })
}

/// What `about` asks for in a matrix.
struct MatrixValue {
    find: Find,
    rank: usize,
    player: Player,
    /// The strategy whose worst regret is wanted.
    strategy: Option<Line>,
}

impl MatrixValue {
    fn read(value: Value, game: &Game, matrix: &Matrix, problems: &mut Problems) -> Option<Self> {
        const FINDS: [(&str, Find); 4] = [
            ("regret", Find::Regret),
            ("risk", Find::WorstRegret),
            ("deleted", Find::Deleted),
            ("outcome", Find::Outcome),
        ];
        let [find, rank, whose, strategy] =
            fields(value, &["find", "rank", "player", "strategy"], "`about`", "about: {find: regret}", problems)?;
        let find = one_of(required(find, value, "find", "regret", problems)?, &FINDS, problems)?;
        let (rank, player) = (ordinal(rank, "rank", problems)? as usize, player(whose, game, problems)?);
        let strategy = match (find, strategy) {
            _ if !matrix.deciders().contains(player) => {
                problems.error(value.span(), "nature does not choose, so it has no regret", "remove `player`");
                return None;
            }
            (Find::WorstRegret, _) => {
                let example = matrix.line_name(player, Line(0));
                let word = name(required(strategy, value, "strategy", &example, problems)?, problems)?;
                Some(problems.keep(strategy_named(matrix, player, &word))?)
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
        if let Some(problem) = past_the_end(rank, run, at)? {
            return Ok(Err(problem));
        }
        if find == Find::Outcome {
            run.ranks.reach(usize::MAX)?;
            return Ok(match run.ranks.outcomes()? {
                Outcomes::Listed(all) if all.iter().map(|outcome| &outcome[player]).all_equal() && !all.is_empty() => {
                    Ok(Computed::Number(all[0][player].clone()))
                }
                _ => Err(no_single_outcome(at)),
            });
        }
        let Ranks::Matrix(ranks) = &run.ranks else { unreachable!("this is read only for a matrix") };
        let round = ranks.solver.round(rank);
        Ok(match strategy {
            Some(line) => round
                .worst(player, line)
                .map(|worst| Computed::Number(Number::exact(worst.regret.clone())))
                .ok_or_else(|| {
                    Problem::new(
                        at,
                        format!("this strategy does not survive to rank {rank}"),
                        "name another strategy, or a lower rank",
                    )
                }),
            None if find == Find::Deleted => {
                let matrix = Box::new(ranks.solver.matrix.clone());
                Ok(Computed::Deletions(Deletions::Strategies { matrix, player, deleted: round.deleted(player) }))
            }
            None => Ok(Computed::Number(Number::exact(round.regret(player)))),
        })
    }
}
