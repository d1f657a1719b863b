//! The Python module's classes for strategies: reading and writing them, evaluating them, and playing them.
//!
//! Nodes, moves and players are passed to and from Python as indices, counted from 0. The comments use these terms:
//!
//! - An *arena* is a game on a graph, and a *play* is one path through it.
//! - A *rollout* is one simulated play of a strategy against the other players.
//! - A *rank* is one pass of the solver. It finds the players' regrets and deletes their worse strategies.

use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use pyo3::prelude::*;

use super::conversions::{game_error, save, status};
use super::interruptible::run_interruptibly;
use crate::explain::prose::StrategyDrawing;
use crate::explorer::host::Origin;
use crate::formats::Format;
use crate::formats::strategy_file::{self, StrategyOptions};
use crate::game::{Arena, Game, MoveId, NodeId, Number, Player};
use crate::solve::{
    AnyStrategy, Control, EvaluatedStrategy, Evaluation, Evaluator, Memory, Opposition, Options, Rollout,
    RolloutEnding, Simulator, Strategy,
};

/// One evaluated strategy, as the tuple (name, best result, worst result, regret, rank that deletes the strategy,
/// strategy).
type EvaluationRow = (&'static str, Number, Number, Number, Option<usize>, StrategyHandle);
/// One rollout, as the tuple (move indices, each player's total cost or payoff, regret, reason why the play ended).
type RolloutRow = (Vec<usize>, Vec<Number>, Number, &'static str);

/// A strategy, together with the game that it belongs to.
#[pyclass(frozen)]
pub(super) struct StrategyHandle {
    game: Game,
    strategy: AnyStrategy,
    /// The simulator that plays the strategy. `None` if the game is a matrix.
    simulator: Option<Arc<Simulator>>,
}

/// The Python argument that says how the other players behave in a rollout.
#[derive(FromPyObject)]
pub(super) enum Others<'py> {
    /// The name of a standard behaviour, such as `"random"`.
    Named(String),
    /// The other players' strategies.
    Strategies(Vec<Bound<'py, StrategyHandle>>),
    /// A Python function that chooses the other players' moves. It returns the index of a move.
    ///
    /// The function is called with `(node, count, new_moves)`. `node` is the current node. `count` says how many moves
    /// of this play were passed to earlier calls, so it is 0 in the first call of a play. `new_moves` lists the moves
    /// that were made after those.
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

    /// Parses the contents of a strategy file. If `player` is given, the strategy must belong to that player.
    ///
    /// `name` is the file's name. It is `None` if the user passed a Python dict, which was then converted to JSON. In
    /// that case, error messages do not quote the JSON text, because the user never saw it.
    pub fn read(
        python: Python<'_>,
        game: &Game,
        contents: Vec<u8>,
        name: Option<String>,
        player: Option<usize>,
    ) -> PyResult<Self> {
        let (game, player) = (game.clone(), player.map(|player| Player::ALL[player]));
        run_interruptibly(python, &Control::default(), move || {
            let options = StrategyOptions { player, may_be_partial: false };
            let written = strategy_file::read(&game, contents, name.as_deref().unwrap_or("dict.json"), options)
                .map_err(|error| match error.0.first_error().filter(|_| name.is_none()) {
                    Some(problem) => PyErr::from(problem.clone()),
                    None => error.into(),
                })?;
            Ok(Self::new(&game, AnyStrategy::from_written(&game, written)))
        })?
    }

    /// Returns the arena, the strategy and its simulator. Fails if the game is a matrix.
    fn arena_parts(&self) -> PyResult<(&Arena, &Strategy, &Arc<Simulator>)> {
        match (&self.game, &self.strategy, &self.simulator) {
            (Game::Arena(arena), AnyStrategy::Arena(strategy), Some(simulator)) => Ok((arena, strategy, simulator)),
            _ => Err(game_error("a strategy of a table has no moves to play")),
        }
    }

    /// Returns the strategy as the text of a YAML or JSON file.
    fn text_in(&self, python: Python<'_>, format: Format) -> PyResult<String> {
        let (game, strategy, control) = (self.game.clone(), self.strategy.clone(), Control::default());
        let shared = control.clone();
        run_interruptibly(python, &control, move || {
            Ok(strategy_file::write(&game, &strategy.to_written(&game, &shared)?, format)?)
        })?
    }
}

#[pymethods]
impl StrategyHandle {
    fn player(&self) -> usize {
        self.strategy.player().index()
    }

    /// For a matrix game, returns the index of the row or column that this strategy chooses. Returns `None` for an
    /// arena.
    fn choice(&self) -> Option<usize> {
        if let AnyStrategy::Matrix { index, .. } = self.strategy { Some(index) } else { None }
    }

    /// Returns a `Stepper` for this strategy, at the start of a play.
    fn stepper(&self) -> PyResult<Stepper> {
        let (_, strategy, _) = self.arena_parts()?;
        Ok(Stepper { memory: strategy.start(), strategy: strategy.clone() })
    }

    fn json(&self, python: Python<'_>) -> PyResult<String> {
        self.text_in(python, Format::Json)
    }

    #[expect(clippy::needless_pass_by_value, reason = "PyO3 hands over owned values")]
    fn save(&self, python: Python<'_>, path: PathBuf, may_replace: bool) -> PyResult<()> {
        let format =
            Format::from_path(&path).ok_or_else(|| game_error("the name gives no format; end it in .yaml or .json"))?;
        save(&path, &self.text_in(python, format)?, may_replace)
    }

    /// Plays the strategy `count` times against `others`. Each play stops after at most `most_moves` moves.
    fn rollouts(
        &self,
        python: Python<'_>,
        others: Others<'_>,
        count: usize,
        seed: u64,
        most_moves: Option<usize>,
    ) -> PyResult<Vec<RolloutRow>> {
        let simulator = Arc::clone(self.arena_parts()?.2);
        let (most_moves, control) = (most_moves.unwrap_or(simulator.most_moves), Control::default());
        let (name, strategies) = match others {
            Others::Function(function) => {
                return (0..count).map(|_| against_function(&simulator, &function, most_moves)).collect();
            }
            Others::Named(name) => (Some(name), Vec::new()),
            Others::Strategies(handles) => {
                (None, handles.iter().map(|handle| Ok(handle.get().arena_parts()?.1.clone())).collect::<PyResult<_>>()?)
            }
        };
        let shared = control.clone();
        let plays = run_interruptibly(python, &control, move || {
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
        _ => Err(game_error(format_args!(
            "there is no opponent {name:?}; choose \"cooperative\", \"adversarial\", \"regret\" or \"random\", or give a strategy or a function"
        ))),
    }
}

/// Plays one rollout in which a Python function chooses the other players' moves.
///
/// The rollout runs on the calling thread, because the Python function must be called on that thread. Python itself
/// handles Ctrl-C while the function runs.
fn against_function(simulator: &Simulator, function: &Bound<'_, PyAny>, max_moves: usize) -> PyResult<RolloutRow> {
    let (mut reported_count, mut failure) = (0, None);
    let mut choose = |node: NodeId, history: &[MoveId]| {
        let new_moves: Vec<usize> = history[reported_count..].iter().map(|mv| mv.index()).collect();
        let chosen = function.call1((node.index(), std::mem::replace(&mut reported_count, history.len()), new_moves));
        chosen.and_then(|place| place.extract()).map(MoveId::new).map_err(|error| failure = Some(error)).ok()
    };
    let mut plays = simulator.rollouts_with(Opposition::Custom(&mut choose), 1, max_moves, &Control::default())?;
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

/// Returns the contents of a strategy file.
#[pyfunction]
pub(super) fn strategy_contents(path: PathBuf) -> PyResult<Vec<u8>> {
    Ok(crate::disk::strategy_bytes(&Origin::File(path))?)
}

/// An evaluator of strategies for one game. It caches the ranks that it has computed, so later calls are faster.
#[pyclass(frozen)]
pub(super) struct EvaluatorHandle {
    game: Game,
    control: Control,
    evaluator: Arc<Mutex<Evaluator>>,
}

/// The nodes and moves that a picture highlights in order to show a strategy.
#[pyclass(frozen)]
pub(super) struct Drawing(pub Arc<StrategyDrawing>);

impl EvaluatorHandle {
    pub fn new(game: &Game, options: &Options) -> Self {
        let control = Control::new(options.max_size);
        let evaluator = Arc::new(Mutex::new(Evaluator::with_control(game, options, &control)));
        Self { game: game.clone(), control, evaluator }
    }

    /// Evaluates three standard strategies of a player. One has the least regret, one has the best worst case
    /// ("safest"), and one aims for the best possible result ("hopeful").
    ///
    /// Also evaluates `given`, the user's own strategy, if there is one. Ctrl-C interrupts the work.
    fn evaluation(&self, python: Python<'_>, player: usize, given: Option<&StrategyHandle>) -> PyResult<Evaluation> {
        let (evaluator, control) = (Arc::clone(&self.evaluator), self.control.clone());
        let given = given.map(|handle| handle.strategy.clone());
        Ok(run_interruptibly(python, &self.control, move || {
            let mut evaluator = evaluator.lock().unwrap_or_else(PoisonError::into_inner);
            // An earlier Ctrl-C may have left `control` cancelled. This thread holds the lock, so the cancelled work
            // has ended. It is therefore safe to reset `control`.
            control.set_cancelled(false);
            evaluator.evaluation(Player::ALL[player], given.as_ref())
        })??)
    }
}

#[pymethods]
impl EvaluatorHandle {
    /// Evaluates a player's strategies, and returns four values:
    ///
    /// 1. One row for each strategy.
    /// 2. The number of ranks that were checked.
    /// 3. The solver's status as a word, such as `stable`.
    /// 4. A message about the limit that stopped the solver, or `None` if no limit stopped it.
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

    /// Returns the data for marking a strategy in a picture. `name` selects the strategy, and is a name that the method
    /// `evaluate` returns, such as `safest`.
    fn drawing(
        &self,
        python: Python<'_>,
        player: usize,
        given: Option<&StrategyHandle>,
        name: &str,
    ) -> PyResult<Drawing> {
        let evaluation = self.evaluation(python, player, given)?;
        let row = evaluation.strategies.iter().find(|row| row.kind.name() == name);
        let row = row.ok_or_else(|| game_error(format_args!("there is no strategy {name:?}")))?;
        Ok(Drawing(Arc::new(StrategyDrawing::of(&self.game, &evaluation, row))))
    }
}

/// A strategy at one point of a play. Python code uses it to follow the strategy one move at a time.
#[pyclass(frozen)]
pub(super) struct Stepper {
    strategy: Strategy,
    memory: Memory,
}

#[pymethods]
impl Stepper {
    /// Returns the play's current node.
    fn node(&self) -> usize {
        self.memory.node().index()
    }

    /// Returns the strategy's move at the current node. Returns `None` if another player chooses there, or if the node
    /// has no moves.
    fn choice(&self, python: Python<'_>) -> Option<usize> {
        python.detach(|| self.strategy.choose(&self.memory)).map(MoveId::index)
    }

    /// Returns the stepper after the move `mv`. The caller must have checked that the move leaves the current node.
    fn after(&self, python: Python<'_>, mv: usize) -> Self {
        let memory = python.detach(|| self.strategy.advance(&self.memory, MoveId::new(mv)));
        Self { strategy: self.strategy.clone(), memory }
    }
}
