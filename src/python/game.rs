//! A game, and what can be asked of it. Nodes, moves and players go by their places, from 0.

use std::path::PathBuf;

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;

use super::solution::Solved;
use super::strategies::{EvaluatorHandle, StrategyHandle};
use super::values::{chosen, exact, player, refusal, status};
use super::waiting::waiting;
use crate::explain::answers::{self, Variation};
use crate::explorer::handouts::markdown_notes;
use crate::explorer::host::Origin;
use crate::formats::common::{OptionSyntax, Rigour, TableOptions, Wishes};
use crate::formats::read::{read_bytes, unknown_parameter};
use crate::formats::{self, ReadError, catalogue, with_parameters};
use crate::game::{Arena, Game, Matrix, MoveId, NodeId, Number, Player};
use crate::solve::{Control, Entry, Options, ValueTable};

pub(super) type Settings<'py> = Vec<(String, Bound<'py, PyAny>)>;
/// A move's own place, those of its two nodes, its label, and each player's number.
type MoveRow = (usize, usize, usize, Option<String>, Vec<Number>);
type ValueRows = (Vec<&'static str>, Vec<Vec<Py<PyAny>>>, bool);
/// Its status, the limit's or the mistake's message, the regrets, the outcomes, and the classical outcomes.
type RunRow = (&'static str, Option<String>, Vec<Vec<Number>>, Option<Vec<Vec<Number>>>, Vec<Vec<Number>>);

fn move_row(arena: &Arena, mv: MoveId) -> MoveRow {
    let (from, to) = arena.ends(mv);
    (mv.index(), from.index(), to.index(), arena.label(mv).map(str::to_owned), arena.amounts(mv).to_vec())
}

fn numbers(settings: Settings<'_>) -> PyResult<Vec<(String, Number)>> {
    let number = |(name, value): (String, _)| {
        let value = exact(&value).map_err(|problem| problem.within(&format!("as the parameter `{name}`")))?;
        Ok((name, Number::exact(value)))
    };
    settings.into_iter().map(number).collect()
}

/// Whether a table's numbers are costs, its kind of opponent, and the answers to `LayoutSwitch::ALL`.
type TableArguments = (bool, Option<String>, [Option<bool>; 4]);

/// Reads `contents`, or else the file or the built-in game of that name. Returns the game and any warnings.
#[pyfunction]
pub(super) fn read(
    python: Python<'_>,
    name: PathBuf,
    contents: Option<&[u8]>,
    settings: Settings<'_>,
    table: Option<TableArguments>,
) -> PyResult<(Handle, String)> {
    let (as_costs, opponent, layout) = table.unwrap_or_default();
    let opponent = opponent.map(|word| chosen("opponent", &word)).transpose()?;
    let table = TableOptions { as_costs, opponent, layout, syntax: OptionSyntax::PythonKeyword };
    let (wishes, contents) = (Wishes { set: numbers(settings)?, table }, contents.map(<[u8]>::to_vec));
    let reading = waiting(python, &Control::default(), move || match (contents, crate::disk::origin_of(&name)) {
        (Some(bytes), _) => read_bytes(bytes, &name.to_string_lossy(), Rigour::Load, &wishes),
        (None, Origin::StandardInput) => crate::disk::read(&Origin::File(name), Rigour::Load, &wishes),
        (None, origin) => crate::disk::read(&origin, Rigour::Load, &wishes),
    })??;
    Ok((Handle(reading.game), reading.warnings.to_string()))
}

#[pyfunction]
pub(super) fn generate(
    python: Python<'_>,
    family: &str,
    players: usize,
    nodes: usize,
    highest_cost: u64,
    seed: u64,
) -> PyResult<Handle> {
    let family = chosen("family", family)?;
    let arena =
        waiting(python, &Control::default(), move || formats::generate(family, players, nodes, highest_cost, seed))??;
    Ok(Handle(Game::Arena(arena)))
}

#[pyclass(frozen)]
pub(super) struct Handle(pub Game);

impl Handle {
    pub fn arena(&self) -> PyResult<&Arena> {
        let Game::Arena(arena) = &self.0 else {
            return Err(refusal("this game is a table, with no nodes or moves; use `strategies` and `survivors`"));
        };
        Ok(arena)
    }

    pub fn matrix(&self) -> PyResult<&Matrix> {
        let Game::Matrix(matrix) = &self.0 else {
            return Err(refusal("this game is an arena, whose strategies are not listed; use `moves` and `strategy`"));
        };
        Ok(matrix)
    }
}

#[pymethods]
impl Handle {
    #[staticmethod]
    fn built_in_names() -> Vec<&'static str> {
        catalogue::GAMES.iter().map(|game| game.0).collect()
    }

    /// Its name, its players' names, whether it is a table, and whether its numbers are payoffs.
    fn about(&self) -> (&str, Vec<&str>, bool, bool) {
        let players = self.0.players().map(|player| self.0.player_name(player)).collect();
        (self.0.name(), players, matches!(self.0, Game::Matrix(_)), self.0.has_payoffs())
    }

    fn player(&self, named: &Bound<'_, PyAny>) -> PyResult<usize> {
        Ok(player(self.0.about(), named)?.index())
    }

    fn parameters(&self) -> Vec<(&str, Number)> {
        self.0.parameters().map(|(name, value)| (name, value.clone())).collect()
    }

    fn with_parameters(&self, python: Python<'_>, settings: Settings<'_>) -> PyResult<Self> {
        let (game, settings) = (self.0.clone(), numbers(settings)?);
        let remake = move || {
            let settings: Vec<_> = settings.iter().map(|(name, value)| (name.as_str(), value.clone())).collect();
            with_parameters(&game, &settings)
        };
        Ok(Self(waiting(python, &Control::default(), remake)??))
    }

    fn node_names(&self) -> PyResult<Vec<&str>> {
        self.arena().map(|arena| arena.nodes().map(|node| arena.node_name(node)).collect())
    }

    fn start(&self) -> PyResult<usize> {
        Ok(self.arena()?.start().index())
    }

    /// Its owner, and for each player whether it is her target.
    fn node(&self, place: usize) -> PyResult<(usize, Vec<bool>)> {
        let (arena, node) = (self.arena()?, NodeId::new(place));
        Ok((arena.owner(node).index(), self.0.players().map(|player| arena.is_target(node, player)).collect()))
    }

    fn moves(&self, place: usize) -> PyResult<Vec<MoveRow>> {
        self.arena().map(|arena| arena.moves(NodeId::new(place)).map(|mv| move_row(arena, mv)).collect())
    }

    #[expect(clippy::needless_pass_by_value, reason = "PyO3 hands over owned values")]
    fn moves_at(&self, places: Vec<usize>) -> PyResult<Vec<MoveRow>> {
        self.arena().map(|arena| places.iter().map(|&place| move_row(arena, MoveId::new(place))).collect())
    }

    /// Returns the columns' names, the rows, and whether a product is cut. A node or a strategy is given by its place.
    fn values(
        &self,
        python: Python<'_>,
        player: usize,
        rank: usize,
        of_product: bool,
        max_size: usize,
    ) -> PyResult<ValueRows> {
        let (game, control) = (self.0.clone(), Control::new(max_size));
        let shared = control.clone();
        let table =
            waiting(python, &control, move || ValueTable::new(&game, Player::ALL[player], rank, of_product, &shared))??;
        let object = |entry| match entry {
            Entry::Node(node) => node.index().into_py_any(python),
            Entry::Strategy(line) => line.0.into_py_any(python),
            Entry::Count(count) => count.into_py_any(python),
            Entry::Number(number) => number.into_py_any(python),
        };
        let rows = table.rows().map(|row| row.into_iter().map(object).collect()).collect::<PyResult<_>>()?;
        Ok((table.columns, rows, table.is_cut))
    }

    fn read_strategy(
        &self,
        python: Python<'_>,
        contents: Vec<u8>,
        name: Option<String>,
        player: Option<usize>,
    ) -> PyResult<StrategyHandle> {
        StrategyHandle::read(python, &self.0, contents, name, player)
    }

    fn players_with_a_choice(&self) -> PyResult<Vec<usize>> {
        let graph = &self.arena()?.graph;
        let has_choice = |&player: &Player| {
            graph.nodes().any(|node| graph.has_choice(node, player) && !graph.kind(node).target.is_everyone())
        };
        Ok(self.0.players().filter(has_choice).map(Player::index).collect())
    }

    fn evaluator(&self, ranks: Option<usize>, max_size: usize) -> EvaluatorHandle {
        EvaluatorHandle::new(&self.0, &Options { ranks, max_size, ..Options::default() })
    }

    fn strategies(&self, player: usize) -> PyResult<&[String]> {
        Ok(self.matrix()?.strategies(Player::ALL[player]))
    }

    #[expect(clippy::needless_pass_by_value, reason = "PyO3 hands over owned values")]
    fn entry(&self, picks: Vec<usize>) -> PyResult<Option<Vec<Number>>> {
        Ok(self.matrix()?.entry(&picks))
    }

    /// A solution on which no work has been done.
    fn unsolved(&self, max_size: usize) -> Solved {
        Solved::new(&self.0, max_size)
    }

    fn vary(
        &self,
        python: Python<'_>,
        name: String,
        values: Settings<'_>,
        max_size: usize,
    ) -> PyResult<Vec<(Number, RunRow)>> {
        unknown_parameter(&self.0, &name).map_or(Ok(()), Err)?;
        let range = (name, numbers(values)?.into_iter().map(|(_, value)| value).collect());
        let (game, control) = (self.0.clone(), Control::new(max_size));
        let (shared, options) = (control.clone(), Options { max_size, ..Options::default() });
        let variation =
            waiting(python, &control, move || Variation::new(&game, range, "game.yaml", &options, &shared))??;
        let row = |(value, run): (_, Result<answers::Solved, ReadError>)| match run {
            Ok(run) => {
                let (word, message) = status(&run.status);
                (value, (word, message, run.regrets, run.outcomes, run.classical))
            }
            Err(mistakes) => (value, ("error", Some(mistakes.to_string()), Vec::new(), None, Vec::new())),
        };
        Ok(variation.runs.into_iter().map(row).collect())
    }

    fn explain(&self, python: Python<'_>, max_size: usize) -> PyResult<String> {
        let (game, control) = (self.0.clone(), Control::new(max_size));
        let shared = control.clone();
        Ok(waiting(python, &control, move || markdown_notes(&game, &shared))??)
    }
}
