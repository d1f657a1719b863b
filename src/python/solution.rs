//! The Python module's class for solving a game and drawing its pictures. `regret_explorer/_solution.py` wraps it.
//!
//! The solver works in passes, called *ranks*. Each rank finds the players' regrets and deletes their worse strategies.
//! The remaining strategies *survive* that rank. Ranks count from 1, and players count from 0.

use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use pyo3::prelude::*;

use super::conversions::{game_error, parse_choice, save, status};
use super::interruptible::run_interruptibly;
use super::strategies::{Drawing, StrategyHandle};
use crate::export::{ExportError, ExportSubject, PictureStyle, export};
use crate::formats::Format;
use crate::game::{Game, Number, Player};
use crate::solve::{Control, Options, Ranks, Solution};

/// The result of solving, as the tuple (status, message, regrets at each rank, outcomes). There is a message only if
/// the solver reached a limit.
type SolutionSummary = (&'static str, Option<String>, Vec<Vec<Number>>, Option<Vec<Vec<Number>>>);

/// The options of a picture. They are read from an object of the Python class `View`, which `regret_explorer/_terms.py`
/// defines.
#[derive(FromPyObject)]
pub(super) struct View<'py> {
    /// The rank whose results are marked in the picture.
    rank: Option<usize>,
    /// If this is a player's index, the picture shows that player's *product* instead of the game. The product is a
    /// larger graph that the solver builds from the game.
    product: Option<usize>,
    /// Whether to draw a compact overview, which fits a game of any size on one page.
    whole: bool,
    /// Whether to draw a game on a tile map as a graph of nodes and moves.
    graph: bool,
    /// A strategy to mark in the picture.
    strategy: Option<Bound<'py, Drawing>>,
    hide_zero_costs: bool,
}

/// A game together with the ranks that have been computed so far.
#[pyclass(frozen)]
pub(super) struct Solved {
    game: Game,
    control: Control,
    solution: Arc<Mutex<Solution>>,
}

impl Solved {
    pub fn new(game: &Game, max_size: usize) -> Self {
        let control = Control::new(max_size);
        let solution = Solution::unstarted(game, &control);
        Self { game: game.clone(), control, solution: Arc::new(Mutex::new(solution)) }
    }

    /// Calls `work` with the solution. The call runs on another thread, so that Ctrl-C can interrupt it.
    fn with_solution<T: Send + 'static>(
        &self,
        python: Python<'_>,
        work: impl FnOnce(&mut Solution) -> T + Send + 'static,
    ) -> PyResult<T> {
        let (solution, control) = (Arc::clone(&self.solution), self.control.clone());
        run_interruptibly(python, &self.control, move || {
            let mut solution = solution.lock().unwrap_or_else(PoisonError::into_inner);
            // An earlier Ctrl-C may have left `control` cancelled. This thread holds the lock, so the cancelled work
            // has ended. It is therefore safe to reset `control`.
            control.set_cancelled(false);
            work(&mut solution)
        })
    }

    /// Returns the game, or a picture of it, as text in the given format.
    fn exported(&self, python: Python<'_>, format: Format, view: View<'_>) -> PyResult<String> {
        let subject = ExportSubject::from_options(
            view.rank,
            view.product.map(|player| Player::ALL[player]),
            view.whole,
            view.graph,
        );
        let strategy = view.strategy.map(|drawing| Arc::clone(&drawing.get().0));
        let style = PictureStyle { strategy, hides_zero_costs: view.hide_zero_costs };
        self.with_solution(python, move |solution| export(&mut solution.ranks, subject, &style, format))?
            .map(|exported| exported.text)
            .map_err(|error| match error {
                ExportError::Unfit(error) => error.into(),
                ExportError::Limit(limit) => limit.into(),
            })
    }
}

#[pymethods]
impl Solved {
    /// Solves the game from the beginning. If `ranks` is `Some(n)`, the solver stops after rank n.
    fn solve(&self, python: Python<'_>, ranks: Option<usize>, engine: &str) -> PyResult<SolutionSummary> {
        let options = Options { engine: parse_choice("engine", engine)?, ranks, ..Options::default() };
        let (game, control) = (self.game.clone(), self.control.clone());
        self.with_solution(python, move |solution| {
            *solution = Solution::new(&game, &options, &control);
            let (word, limit) = status(solution.status());
            (word, limit, solution.regrets().map(<[Number]>::to_vec).collect(), solution.outcomes())
        })
    }

    /// Returns the indices of a player's strategies that survive `rank` in a matrix game. The solver must already have
    /// computed that rank. Returns an empty list for a game on a graph.
    fn survivors(&self, python: Python<'_>, player: usize, rank: usize) -> PyResult<Vec<usize>> {
        self.with_solution(python, move |solution| match &solution.ranks {
            Ranks::Matrix(ranks) => {
                ranks.solver.matrix_rank(rank).survivors()[Player::ALL[player]].iter().map(|line| line.0).collect()
            }
            Ranks::Arena(_) => Vec::new(),
        })
    }

    fn outcomes_after(&self, python: Python<'_>, rank: usize) -> PyResult<Option<Vec<Vec<Number>>>> {
        Ok(self.with_solution(python, move |solution| solution.outcomes_after(rank))??)
    }

    fn strategy(&self, python: Python<'_>, player: usize) -> PyResult<StrategyHandle> {
        let strategy = self.with_solution(python, move |solution| solution.strategy(Player::ALL[player]))?;
        let strategy = strategy.ok_or_else(|| game_error("a table has no controller; use `survivors`"))?;
        Ok(StrategyHandle::new(&self.game, strategy.into()))
    }

    fn export(&self, python: Python<'_>, format: &str, view: View<'_>) -> PyResult<String> {
        self.exported(python, parse_choice("format", format)?, view)
    }

    #[expect(clippy::needless_pass_by_value, reason = "PyO3 hands over owned values")]
    fn save(&self, python: Python<'_>, path: PathBuf, view: View<'_>, may_replace: bool) -> PyResult<()> {
        let format = Format::from_path(&path)
            .ok_or_else(|| game_error(format_args!("the name gives no format; end it in {}", Format::EXTENSIONS)))?;
        save(&path, &self.exported(python, format, view)?, may_replace)
    }
}
