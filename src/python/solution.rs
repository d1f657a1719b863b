//! A game's ranks, their pictures, and a strategy in play.

use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use pyo3::exceptions::{PyFileExistsError, PyOSError};
use pyo3::prelude::*;

use super::values::{chosen, refusal, with_mend};
use super::waiting::waiting;
use crate::explorer::host::{Existing, SaveError};
use crate::export::{Export, ExportError, PictureStyle, export};
use crate::formats::Format;
use crate::game::{Game, MoveId, Number, Player};
use crate::solve::{Control, Memory, Options, Ranks, Solution, Status, Strategy};

/// Its status, the limit's message, the regrets and the outcomes.
type Summary = (&'static str, Option<String>, Vec<Vec<Number>>, Option<Vec<Vec<Number>>>);
/// A rank, the player whose product is meant, whether to draw the whole view, and whether a map's graph.
type View = (Option<usize>, Option<usize>, bool, bool);

pub(super) fn status(status: &Status) -> (&'static str, Option<String>) {
    (status.word(), if let Status::Stopped(limit) = status { Some(with_mend(limit)) } else { None })
}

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

    fn ask<T: Send + 'static>(
        &self,
        python: Python<'_>,
        question: impl FnOnce(&mut Solution) -> T + Send + 'static,
    ) -> PyResult<T> {
        let (solution, control) = (Arc::clone(&self.solution), self.control.clone());
        waiting(python, &self.control, move || {
            let mut solution = solution.lock().unwrap_or_else(PoisonError::into_inner);
            // Whatever an earlier Ctrl-C cancelled has let go of the lock, so it has ended.
            control.set_cancelled(false);
            question(&mut solution)
        })
    }

    fn exported(&self, python: Python<'_>, format: Format, view: View) -> PyResult<String> {
        let (rank, product, is_whole, is_graph) = view;
        let what = Export::asked(rank, product.map(|player| Player::ALL[player]), is_whole, is_graph);
        self.ask(python, move |solution| export(&mut solution.ranks, what, &PictureStyle::default(), format))?
            .map(|exported| exported.text)
            .map_err(|error| match error {
                ExportError::Unfit(error) => error.into(),
                ExportError::Limit(limit) => limit.into(),
            })
    }
}

#[pymethods]
impl Solved {
    fn solve(&self, python: Python<'_>, ranks: Option<usize>, engine: &str) -> PyResult<Summary> {
        let options = Options { engine: chosen("engine", engine)?, ranks, ..Options::default() };
        let (game, control) = (self.game.clone(), self.control.clone());
        self.ask(python, move |solution| {
            *solution = Solution::new(&game, &options, &control);
            let (word, limit) = status(solution.status());
            (word, limit, solution.regrets().map(<[Number]>::to_vec).collect(), solution.outcomes())
        })
    }

    /// The places of a table's surviving strategies, at a rank that was reached.
    fn survivors(&self, python: Python<'_>, player: usize, rank: usize) -> PyResult<Vec<usize>> {
        self.ask(python, move |solution| match &solution.ranks {
            Ranks::Matrix(ranks) => {
                ranks.solver.round(rank).survivors()[Player::ALL[player]].iter().map(|line| line.0).collect()
            }
            Ranks::Arena(_) => Vec::new(),
        })
    }

    fn strategy(&self, python: Python<'_>, player: usize) -> PyResult<Stepper> {
        let strategy = self.ask(python, move |solution| solution.strategy(Player::ALL[player]))?;
        let strategy = strategy.ok_or_else(|| refusal("a table has no controller; use `survivors`"))?;
        Ok(Stepper { memory: strategy.start(), strategy })
    }

    fn export(&self, python: Python<'_>, format: &str, view: View) -> PyResult<String> {
        self.exported(python, chosen("format", format)?, view)
    }

    #[expect(clippy::needless_pass_by_value, reason = "PyO3 hands over owned values")]
    fn save(&self, python: Python<'_>, path: PathBuf, view: View, may_replace: bool) -> PyResult<()> {
        let format = Format::of_path(&path)
            .ok_or_else(|| refusal(format_args!("the name gives no format; end it in {}", Format::EXTENSIONS)))?;
        let existing = if may_replace { Existing::Replace } else { Existing::Keep };
        crate::disk::save(&path, self.exported(python, format, view)?.as_bytes(), existing).map_err(|error| match error
        {
            SaveError::Exists(_) => PyFileExistsError::new_err(format!("{error}; pass replace=True to replace it")),
            SaveError::Failed(..) => PyOSError::new_err(error.to_string()),
        })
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
