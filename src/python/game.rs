//! The Python module's game class, and the functions that read or generate a game. `regret_explorer/_game.py` wraps
//! them.
//!
//! Nodes, moves and players are passed to and from Python as indices, counted from 0. The comments use these terms:
//!
//! - An *arena* is a game on a graph, and a *matrix* is a game in which the players choose at the same time.
//! - A *rank* is one pass of the solver. It finds the players' regrets and deletes their worse strategies.
//! - The *product* is a larger graph that the solver builds from an arena. Its nodes also record what a player has
//!   paid, and the best result that another choice could have given.

use std::path::PathBuf;

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;

use super::conversions::{exact, game_error, parse_choice, player, status};
use super::interruptible::run_interruptibly;
use super::solution::Solved;
use super::strategies::{EvaluatorHandle, StrategyHandle};
use crate::cli::value_table::{ValueEntry, ValueTable};
use crate::explain::answers::{self, Variation};
use crate::explorer::host::Origin;
use crate::formats::common::{OptionSyntax, ReadSettings, Strictness, TableOptions};
use crate::formats::read::{read_bytes, unknown_parameter};
use crate::formats::{self, ReadError, catalogue, with_parameters};
use crate::game::{Arena, Game, Matrix, MoveId, NodeId, Number, Player};
use crate::handouts::markdown_notes;
use crate::solve::{Control, Options};

/// A list of (name of a game's parameter, value). Each value is a Python number.
pub(super) type ParameterValues<'py> = Vec<(String, Bound<'py, PyAny>)>;
/// One move, as the tuple (move index, source node, destination node, label, each player's cost or payoff).
type MoveRow = (usize, usize, usize, Option<String>, Vec<Number>);
/// A table of values, as the tuple (column names, rows, `is_cut`). `is_cut` is true if the rows cover only a part of
/// the product. This can happen in a game with a loop, whose product can be infinite.
type ValueRows = (Vec<&'static str>, Vec<Vec<Py<PyAny>>>, bool);
/// The result of solving a game with one value of a parameter.
///
/// The entries of the tuple are:
///
/// 1. The solver's status.
/// 2. An error message, if there is one.
/// 3. The players' regrets at each rank.
/// 4. The outcomes that are possible after the last rank, or `None` if they could not be listed.
/// 5. The outcomes that classical game theory predicts.
type VariantRow = (&'static str, Option<String>, Vec<Vec<Number>>, Option<Vec<Vec<Number>>>, Vec<Vec<Number>>);

fn move_row(arena: &Arena, mv: MoveId) -> MoveRow {
    let (from, to) = arena.ends(mv);
    (mv.index(), from.index(), to.index(), arena.label(mv).map(str::to_owned), arena.amounts(mv).to_vec())
}

/// Converts the values of parameters to exact numbers.
fn exact_parameters(settings: ParameterValues<'_>) -> PyResult<Vec<(String, Number)>> {
    let number = |(name, value): (String, _)| {
        let value = exact(&value).map_err(|problem| problem.with_context(&format!("as the parameter `{name}`")))?;
        Ok((name, Number::exact(value)))
    };
    settings.into_iter().map(number).collect()
}

/// The options for reading a matrix from a table file, such as CSV.
///
/// The entries of the tuple are:
///
/// 1. Whether the numbers are costs.
/// 2. The name of the kind of opponent, if the caller gave one.
/// 3. The caller's answer to each yes-or-no question in `LayoutSwitch::ALL`, such as whether the table has a header
///    row. `None` means that the caller gave no answer.
type TableArguments = (bool, Option<String>, [Option<bool>; 4]);

/// Reads a game from `contents`. If that is `None`, reads the file or the built-in game called `name`.
///
/// Returns the game and the text of any warnings.
#[pyfunction]
pub(super) fn read(
    python: Python<'_>,
    name: PathBuf,
    contents: Option<&[u8]>,
    settings: ParameterValues<'_>,
    table: Option<TableArguments>,
) -> PyResult<(Handle, String)> {
    let (as_costs, opponent, layout) = table.unwrap_or_default();
    let opponent = opponent.map(|word| parse_choice("opponent", &word)).transpose()?;
    let table = TableOptions { as_costs, opponent, layout, syntax: OptionSyntax::PythonKeyword };
    let (read_settings, contents) =
        (ReadSettings { parameters: exact_parameters(settings)?, table }, contents.map(<[u8]>::to_vec));
    let reading =
        run_interruptibly(python, &Control::default(), move || match (contents, crate::disk::origin_of(&name)) {
            (Some(bytes), _) => read_bytes(bytes, &name.to_string_lossy(), Strictness::Load, &read_settings),
            (None, Origin::StandardInput) => crate::disk::read(&Origin::File(name), Strictness::Load, &read_settings),
            (None, origin) => crate::disk::read(&origin, Strictness::Load, &read_settings),
        })??;
    Ok((Handle(reading.game), reading.warnings.to_string()))
}

/// Generates a random arena, as `regret generate` does.
#[pyfunction]
pub(super) fn generate(
    python: Python<'_>,
    family: &str,
    players: usize,
    nodes: usize,
    highest_cost: u64,
    seed: u64,
) -> PyResult<Handle> {
    let family = parse_choice("family", family)?;
    let arena = run_interruptibly(python, &Control::default(), move || {
        formats::generate(family, players, nodes, highest_cost, seed)
    })??;
    Ok(Handle(Game::Arena(arena)))
}

/// The Python object that wraps a `Game`.
#[pyclass(frozen)]
pub(super) struct Handle(pub Game);

impl Handle {
    /// Returns the game's arena. Fails with a `GameError` if the game is a matrix.
    pub fn arena(&self) -> PyResult<&Arena> {
        let Game::Arena(arena) = &self.0 else {
            return Err(game_error("this game is a table, with no nodes or moves; use `strategies` and `survivors`"));
        };
        Ok(arena)
    }

    /// Returns the game's matrix. Fails with a `GameError` if the game is an arena.
    pub fn matrix(&self) -> PyResult<&Matrix> {
        let Game::Matrix(matrix) = &self.0 else {
            return Err(game_error(
                "this game is an arena, whose strategies are not listed; use `moves` and `strategy`",
            ));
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

    /// Returns the game's name, its players' names, whether it is a matrix, and whether its numbers are payoffs.
    fn about(&self) -> (&str, Vec<&str>, bool, bool) {
        let players = self.0.players().map(|player| self.0.player_name(player)).collect();
        (self.0.name(), players, matches!(self.0, Game::Matrix(_)), self.0.has_payoffs())
    }

    /// Returns the index of the player with this name, or with this number counted from 1.
    fn player(&self, named: &Bound<'_, PyAny>) -> PyResult<usize> {
        Ok(player(self.0.info(), named)?.index())
    }

    fn parameters(&self) -> Vec<(&str, Number)> {
        self.0.parameters().map(|(name, value)| (name, value.clone())).collect()
    }

    fn with_parameters(&self, python: Python<'_>, settings: ParameterValues<'_>) -> PyResult<Self> {
        let (game, settings) = (self.0.clone(), exact_parameters(settings)?);
        let remake = move || {
            let settings: Vec<_> = settings.iter().map(|(name, value)| (name.as_str(), value.clone())).collect();
            with_parameters(&game, &settings)
        };
        Ok(Self(run_interruptibly(python, &Control::default(), remake)??))
    }

    fn node_names(&self) -> PyResult<Vec<&str>> {
        self.arena().map(|arena| arena.nodes().map(|node| arena.node_name(node)).collect())
    }

    fn start(&self) -> PyResult<usize> {
        Ok(self.arena()?.start().index())
    }

    /// Describes the node whose index is `place`.
    ///
    /// Returns the index of the player who chooses the move there, and one `bool` for each player. The `bool` is true
    /// if the node is a *target* of that player, which means that she stops paying there.
    fn node(&self, place: usize) -> PyResult<(usize, Vec<bool>)> {
        let (arena, node) = (self.arena()?, NodeId::new(place));
        Ok((arena.owner(node).index(), self.0.players().map(|player| arena.is_target(node, player)).collect()))
    }

    /// Returns the moves that leave the node with this index.
    fn moves(&self, place: usize) -> PyResult<Vec<MoveRow>> {
        self.arena().map(|arena| arena.moves(NodeId::new(place)).map(|mv| move_row(arena, mv)).collect())
    }

    /// Returns the moves with these indices.
    #[expect(clippy::needless_pass_by_value, reason = "PyO3 hands over owned values")]
    fn moves_at(&self, places: Vec<usize>) -> PyResult<Vec<MoveRow>> {
        self.arena().map(|arena| places.iter().map(|&place| move_row(arena, MoveId::new(place))).collect())
    }

    /// Returns a player's values at a rank, as `regret values` prints them. Nodes and strategies are given as indices.
    ///
    /// If `of_product` is true, the table has a row for each node of the product.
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
        let table = run_interruptibly(python, &control, move || {
            ValueTable::new(&game, Player::ALL[player], rank, of_product, &shared)
        })??;
        let object = |entry| match entry {
            ValueEntry::Node(node) => node.index().into_py_any(python),
            ValueEntry::Strategy(line) => line.0.into_py_any(python),
            ValueEntry::Count(count) => count.into_py_any(python),
            ValueEntry::Number(number) => number.into_py_any(python),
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

    /// Returns the players who can choose between two or more moves somewhere in the game. Nodes at which the game has
    /// already ended do not count.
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

    /// Returns each player's number in one cell of the matrix. `picks` holds the index of each player's strategy.
    /// Returns `None` if the matrix has no such cell.
    #[expect(clippy::needless_pass_by_value, reason = "PyO3 hands over owned values")]
    fn entry(&self, picks: Vec<usize>) -> PyResult<Option<Vec<Number>>> {
        Ok(self.matrix()?.entry(&picks))
    }

    /// Returns a solution in which no rank has been computed yet.
    fn unsolved(&self, max_size: usize) -> Solved {
        Solved::new(&self.0, max_size)
    }

    /// Solves the game once for each value of the parameter `name`. Returns each value with its result.
    fn vary(
        &self,
        python: Python<'_>,
        name: String,
        values: ParameterValues<'_>,
        max_size: usize,
    ) -> PyResult<Vec<(Number, VariantRow)>> {
        unknown_parameter(&self.0, &name).map_or(Ok(()), Err)?;
        let range = (name, exact_parameters(values)?.into_iter().map(|(_, value)| value).collect());
        let (game, control) = (self.0.clone(), Control::new(max_size));
        let (shared, options) = (control.clone(), Options { max_size, ..Options::default() });
        let variation =
            run_interruptibly(python, &control, move || Variation::new(&game, range, "game.yaml", &options, &shared))??;
        let row = |(value, run): (_, Result<answers::VariationResult, ReadError>)| match run {
            Ok(run) => {
                let (word, message) = status(&run.status);
                (value, (word, message, run.regrets, run.outcomes, run.classical))
            }
            Err(mistakes) => (value, ("error", Some(mistakes.to_string()), Vec::new(), None, Vec::new())),
        };
        Ok(variation.runs.into_iter().map(row).collect())
    }

    /// Returns the step-by-step solution in Markdown.
    fn explain(&self, python: Python<'_>, max_size: usize) -> PyResult<String> {
        let (game, control) = (self.0.clone(), Control::new(max_size));
        let shared = control.clone();
        Ok(run_interruptibly(python, &control, move || markdown_notes(&game, &shared))??)
    }
}
