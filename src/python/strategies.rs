//! Strategies: reading and writing them, evaluating them, and playing them.

use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use pyo3::prelude::*;

use super::values::{refusal, save, status};
use super::waiting::waiting;
use crate::explain::prose::StrategyDrawing;
use crate::explorer::host::Origin;
use crate::formats::Format;
use crate::formats::strategy_file::{self, StrategyOptions};
use crate::game::{Arena, Game, MoveId, NodeId, Number, Player};
use crate::solve::{
    AnyStrategy, Control, EvaluatedStrategy, Evaluation, Evaluator, Memory, Opposition, Options, Rollout,
    RolloutEnding, Simulator, Strategy,
};

/// A row's name, best case, worst case, regret and deleting rank, and its strategy.
type EvaluationRow = (&'static str, Number, Number, Number, Option<usize>, StrategyHandle);
/// The places of a play's moves, each player's total, the regret, and why the play ends.
type RolloutRow = (Vec<usize>, Vec<Number>, Number, &'static str);

/// A strategy with the game that it is for.
#[pyclass(frozen)]
pub(super) struct StrategyHandle {
    game: Game,
    strategy: AnyStrategy,
    /// A matrix has none.
    simulator: Option<Arc<Simulator>>,
}

/// How Python names the opposition in a rollout.
#[derive(FromPyObject)]
pub(super) enum Others<'py> {
    Named(String),
    Strategies(Vec<Bound<'py, StrategyHandle>>),
    /// The function gets the current node, the number of moves that it has already been told of, and the moves
    /// made since then. It returns a move.
    Function(Bound<'py, PyAny>),
}

impl StrategyHandle {
    pub fn new(game: &Game, strategy: AnyStrategy) -> Self {
        let simulator = match (game, &strategy) {
            (Game::Arena(arena), AnyStrategy::Arena(strategy)) => Some(Arc::new(Simulator::new(arena, strategy))),
            _ => None,
        };
        Self { game: game.clone(), strategy, simulator }
    }

    /// Reads a strategy file's contents. If `player` is given, the strategy must be hers.
    /// Without a `name`, the contents are the JSON of a dict. An error message then does not quote that JSON.
    pub fn read(
        python: Python<'_>,
        game: &Game,
        contents: Vec<u8>,
        name: Option<String>,
        player: Option<usize>,
    ) -> PyResult<Self> {
        let (game, player) = (game.clone(), player.map(|player| Player::ALL[player]));
        waiting(python, &Control::default(), move || {
            let options = StrategyOptions { player, may_be_partial: false };
            let written = strategy_file::read(&game, contents, name.as_deref().unwrap_or("dict.json"), options)
                .map_err(|error| match error.0.first_error().filter(|_| name.is_none()) {
                    Some(problem) => PyErr::from(problem.clone()),
                    None => error.into(),
                })?;
            Ok(Self::new(&game, AnyStrategy::from_written(&game, written)))
        })?
    }

    fn in_arena(&self) -> PyResult<(&Arena, &Strategy, &Arc<Simulator>)> {
        match (&self.game, &self.strategy, &self.simulator) {
            (Game::Arena(arena), AnyStrategy::Arena(strategy), Some(simulator)) => Ok((arena, strategy, simulator)),
            _ => Err(refusal("a strategy of a table has no moves to play")),
        }
    }

    fn text_in(&self, python: Python<'_>, format: Format) -> PyResult<String> {
        let (game, strategy, control) = (self.game.clone(), self.strategy.clone(), Control::default());
        let shared = control.clone();
        waiting(python, &control, move || {
            Ok(strategy_file::write(&game, &strategy.to_written(&game, &shared)?, format)?)
        })?
    }
}

#[pymethods]
impl StrategyHandle {
    fn player(&self) -> usize {
        self.strategy.player().index()
    }

    /// In a table, the strategy's place among its player's.
    fn choice(&self) -> Option<usize> {
        if let AnyStrategy::Matrix { index, .. } = self.strategy { Some(index) } else { None }
    }

    fn stepper(&self) -> PyResult<Stepper> {
        let (_, strategy, _) = self.in_arena()?;
        Ok(Stepper { memory: strategy.start(), strategy: strategy.clone() })
    }

    fn json(&self, python: Python<'_>) -> PyResult<String> {
        self.text_in(python, Format::Json)
    }

    #[expect(clippy::needless_pass_by_value, reason = "PyO3 hands over owned values")]
    fn save(&self, python: Python<'_>, path: PathBuf, may_replace: bool) -> PyResult<()> {
        let format =
            Format::of_path(&path).ok_or_else(|| refusal("the name gives no format; end it in .yaml or .json"))?;
        save(&path, &self.text_in(python, format)?, may_replace)
    }

    fn rollouts(
        &self,
        python: Python<'_>,
        others: Others<'_>,
        count: usize,
        seed: u64,
        most_moves: Option<usize>,
    ) -> PyResult<Vec<RolloutRow>> {
        let simulator = Arc::clone(self.in_arena()?.2);
        let (most_moves, control) = (most_moves.unwrap_or(simulator.most_moves), Control::default());
        let (name, strategies) = match others {
            Others::Function(function) => {
                return (0..count).map(|_| against_function(&simulator, &function, most_moves)).collect();
            }
            Others::Named(name) => (Some(name), Vec::new()),
            Others::Strategies(handles) => {
                (None, handles.iter().map(|handle| Ok(handle.get().in_arena()?.1.clone())).collect::<PyResult<_>>()?)
            }
        };
        let shared = control.clone();
        let plays = waiting(python, &control, move || {
            let opposition =
                name.map_or(Ok(Opposition::Strategies(&strategies)), |name| named_opposition(&name, seed))?;
            PyResult::Ok(simulator.rollouts_with(opposition, count, most_moves, &shared)?)
        })??;
        Ok(plays.into_iter().map(rollout_row).collect())
    }
}

fn named_opposition<'a>(name: &str, seed: u64) -> PyResult<Opposition<'a>> {
    match name {
        "cooperative" => Ok(Opposition::Cooperative),
        "adversarial" => Ok(Opposition::Adversarial),
        "regret" => Ok(Opposition::MaximizingRegret),
        "random" => Ok(Opposition::Random { seed }),
        _ => Err(refusal(format_args!(
            "there is no opponent {name:?}; choose \"cooperative\", \"adversarial\", \"regret\" or \"random\", or give a strategy or a function"
        ))),
    }
}

/// Plays once against a Python function. That must run on the caller's thread, where it also hears Ctrl-C.
fn against_function(simulator: &Simulator, function: &Bound<'_, PyAny>, most_moves: usize) -> PyResult<RolloutRow> {
    let (mut known, mut failure) = (0, None);
    let mut choose = |node: NodeId, history: &[MoveId]| {
        let news: Vec<usize> = history[known..].iter().map(|mv| mv.index()).collect();
        let chosen = function.call1((node.index(), std::mem::replace(&mut known, history.len()), news));
        chosen.and_then(|place| place.extract()).map(MoveId::new).map_err(|error| failure = Some(error)).ok()
    };
    let mut plays = simulator.rollouts_with(Opposition::Custom(&mut choose), 1, most_moves, &Control::default())?;
    failure.map_or_else(|| Ok(rollout_row(plays.remove(0))), Err)
}

fn rollout_row(play: Rollout) -> RolloutRow {
    let ending = match play.ending {
        RolloutEnding::Finished => "finished",
        RolloutEnding::Loop => "loop",
        RolloutEnding::CutShort => "cut-short",
    };
    (play.moves.iter().map(|mv| mv.index()).collect(), play.totals, play.regret, ending)
}

/// Returns the contents of a strategy's file.
#[pyfunction]
pub(super) fn strategy_contents(path: PathBuf) -> PyResult<Vec<u8>> {
    Ok(crate::disk::strategy_bytes(&Origin::File(path))?)
}

/// An evaluator, which keeps the ranks that it has solved.
#[pyclass(frozen)]
pub(super) struct EvaluatorHandle {
    game: Game,
    control: Control,
    evaluator: Arc<Mutex<Evaluator>>,
}

/// A strategy as a picture marks it.
#[pyclass(frozen)]
pub(super) struct Drawing(pub Arc<StrategyDrawing>);

impl EvaluatorHandle {
    pub fn new(game: &Game, options: &Options) -> Self {
        let control = Control::new(options.max_size);
        let evaluator = Arc::new(Mutex::new(Evaluator::with_control(game, options, &control)));
        Self { game: game.clone(), control, evaluator }
    }

    fn evaluation(&self, python: Python<'_>, player: usize, given: Option<&StrategyHandle>) -> PyResult<Evaluation> {
        let (evaluator, control) = (Arc::clone(&self.evaluator), self.control.clone());
        let given = given.map(|handle| handle.strategy.clone());
        Ok(waiting(python, &self.control, move || {
            let mut evaluator = evaluator.lock().unwrap_or_else(PoisonError::into_inner);
            // Whatever an earlier Ctrl-C cancelled has let go of the lock, so it has ended.
            control.set_cancelled(false);
            evaluator.evaluation(Player::ALL[player], given.as_ref())
        })??)
    }
}

#[pymethods]
impl EvaluatorHandle {
    /// Returns the rows, how many ranks were checked, the status, and the limit's message.
    fn evaluate(
        &self,
        python: Python<'_>,
        player: usize,
        given: Option<&StrategyHandle>,
    ) -> PyResult<(Vec<EvaluationRow>, usize, &'static str, Option<String>)> {
        let evaluation = self.evaluation(python, player, given)?;
        let (word, limit) = status(&evaluation.status);
        let row = |row: EvaluatedStrategy| {
            (
                row.kind.name(),
                row.best,
                row.worst,
                row.regret,
                row.deleted_at,
                StrategyHandle::new(&self.game, row.strategy),
            )
        };
        Ok((evaluation.strategies.into_iter().map(row).collect(), evaluation.ranks, word, limit))
    }

    /// `name` is that of a row.
    fn drawing(
        &self,
        python: Python<'_>,
        player: usize,
        given: Option<&StrategyHandle>,
        name: &str,
    ) -> PyResult<Drawing> {
        let evaluation = self.evaluation(python, player, given)?;
        let row = evaluation.strategies.iter().find(|row| row.kind.name() == name);
        let row = row.ok_or_else(|| refusal(format_args!("there is no strategy {name:?}")))?;
        Ok(Drawing(Arc::new(StrategyDrawing::of(&self.game, &evaluation, row))))
    }
}

/// A strategy with its memory of one history.
#[pyclass(frozen)]
pub(super) struct Stepper {
    strategy: Strategy,
    memory: Memory,
}

#[pymethods]
impl Stepper {
    fn node(&self) -> usize {
        self.memory.node().index()
    }

    fn choice(&self, python: Python<'_>) -> Option<usize> {
        python.detach(|| self.strategy.choose(&self.memory)).map(MoveId::index)
    }

    /// The caller has checked that the move leaves the node.
    fn after(&self, python: Python<'_>, mv: usize) -> Self {
        let memory = python.detach(|| self.strategy.advance(&self.memory, MoveId::new(mv)));
        Self { strategy: self.strategy.clone(), memory }
    }
}
