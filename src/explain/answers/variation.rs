//! Solves a game for many values of one parameter, and presents the results as a table and as charts. The `vary`
//! command, the explorer and the library use it.
//!
//! Terms:
//!
//! - A *rank* is one round of the solver. It finds each player's regret, and then deletes the strategies with a higher
//!   regret. What is not deleted *survives*.
//! - A *run* is one value of the parameter, together with the solution for that value.

use itertools::Itertools;

use crate::explain::prose::enclosed_pair;
use crate::explain::prose::text_table::columns;
use crate::formats::ReadError;
use crate::formats::parameters::rebuild;
use crate::game::display::{ArenaWords, format_number};
use crate::game::text::{listed, printable};
use crate::game::{Game, Number, PerPlayer, Player, Separator};
use crate::solve::{Control, Limit, Options, Ranks, Solution, Status, in_parallel};

/// The maximum number of threads. Each thread holds its own game, so more threads would use too much memory.
const MAX_CORES: usize = 8;
const MAX_EQUILIBRIA: usize = 1000;

/// The solution of the game for one value of the parameter.
pub(crate) struct VariationResult {
    /// The players' names. The number of players can depend on the parameter.
    pub players: PerPlayer<String>,
    pub status: Status,
    /// The regrets, indexed by rank and then by player.
    pub regrets: Vec<Vec<Number>>,
    /// The names of the surviving strategies, indexed by rank and then by player. Only a matrix has such names.
    pub survivors: Vec<Vec<Vec<String>>>,
    /// The results that are possible after the last rank. Each result has one number for each player. The field is
    /// `None` if the solver could not list the results.
    pub outcomes: Option<Vec<Vec<Number>>>,
    /// The results that classical game theory predicts, for comparison:
    ///
    /// - For a matrix, the results of its pure Nash equilibria.
    /// - For a matrix in which only one player chooses (a game against nature), the worst result of the safest
    ///   strategy. That is the strategy whose worst result is best.
    /// - For a graph game, the result of backward induction.
    pub classical: Vec<Vec<Number>>,
    /// The total number of classical results. The field `classical` holds at most `MAX_EQUILIBRIA` of them.
    pub classical_count: usize,
}

/// The solutions of one game for a list of values of one parameter.
pub(crate) struct Variation {
    /// The game with the parameter's original value.
    pub game: Game,
    pub parameter: String,
    /// Each value of the parameter with its solution. If a value makes the game's file invalid, it has an error
    /// instead.
    pub runs: Vec<(Number, Result<VariationResult, ReadError>)>,
}

/// One point of a chart.
pub(crate) struct ChartPoint<'a> {
    /// The index in `Variation::runs`, which gives the point's horizontal position.
    pub run: usize,
    pub player: Player,
    /// Whether the point shows a classical result, and not a result of iterated regret.
    pub is_classical: bool,
    pub number: &'a Number,
    /// An approximation of `number`, used only to position the point.
    pub height: f64,
}

fn solved(game: &Game, options: &Options, control: &Control) -> VariationResult {
    let mut solution = Solution::new(game, options, control);
    let mut classical: Vec<_> = match &mut solution.ranks {
        Ranks::Matrix(ranks) if ranks.solver.matrix.is_against_nature() => {
            vec![vec![Number::exact(ranks.solver.matrix.safest(Player::ONE).1), Number::from(0)]]
        }
        Ranks::Matrix(ranks) => ranks
            .solver
            .matrix
            .equilibria()
            .into_iter()
            .map(|at| ranks.solver.matrix.numbers(at).to_vec())
            .unique()
            .collect(),
        Ranks::Arena(ranks) if crate::game::reachability::can_loop(&ranks.solver.arena) => Vec::new(),
        Ranks::Arena(ranks) => {
            let costs = ranks
                .solver
                .baselines()
                .ok()
                .and_then(|found| found.backward_induction.as_ref().map(|play| play.costs.clone()));
            costs.map(|costs| ArenaWords(&ranks.solver.arena).totals(&costs).to_vec()).into_iter().collect()
        }
    };
    let classical_count = classical.len();
    classical.truncate(MAX_EQUILIBRIA);
    let names = |rank, player| Some(solution.survivors(rank, player)?.into_iter().map(str::to_owned).collect());
    let survivors = (1..=solution.regrets().len())
        .filter_map(|rank| game.players().map(|player| names(rank, player)).collect())
        .collect();
    VariationResult {
        players: game.info().player_names().collect(),
        status: solution.status().clone(),
        regrets: solution.regrets().map(<[Number]>::to_vec).collect(),
        survivors,
        outcomes: solution.outcomes(),
        classical,
        classical_count,
    }
}

impl Variation {
    /// Solves the game for each value, in parallel. `file` is the game's file name for error messages.
    ///
    /// Fails only if the work is cancelled.
    pub fn new(
        game: &Game,
        (parameter, values): (String, Vec<Number>),
        file: &str,
        options: &Options,
        control: &Control,
    ) -> Result<Self, Limit> {
        let results = in_parallel(values.len(), MAX_CORES, |index| {
            control.check_cancelled()?;
            control.begin_task(format!("varying {parameter}, value {} of {}", index + 1, values.len()));
            Ok(rebuild(game, &[(&parameter, values[index].clone())], Some(file))
                .map(|game| solved(&game, options, &control.for_one_of_many_games())))
        });
        control.check_cancelled()?;
        let results = results.into_iter().collect::<Result<Vec<_>, Limit>>()?;
        Ok(Self { game: game.clone(), runs: values.into_iter().zip(results).collect(), parameter })
    }

    /// Returns the players' names, from the run that has the most players.
    pub fn players(&self) -> PerPlayer<String> {
        let each = self.runs.iter().filter_map(|(_, result)| Some(&result.as_ref().ok()?.players));
        each.max_by_key(|players| players.len()).cloned().unwrap_or_else(|| self.game.info().player_names().collect())
    }

    /// Returns the name of the classical method for this kind of game, such as "pure Nash".
    pub fn classical_name(&self) -> &'static str {
        match &self.game {
            Game::Matrix(matrix) if matrix.is_against_nature() => matrix.sense.choose("minimax", "maximin"),
            Game::Matrix(_) => "pure Nash",
            Game::Arena(_) => "backward induction",
        }
    }

    pub fn headings(&self) -> [String; 5] {
        [&self.parameter, "outcome", self.classical_name(), "regrets at rank 1", "ranks"].map(str::to_owned)
    }

    /// Returns one run's cells, in the order of [`Self::headings`]. A failed run has only its value and the error.
    pub fn cells(&self, run: usize) -> Vec<String> {
        let (value, result) = &self.runs[run];
        let pair = |pair: &Vec<Number>| {
            let own = Separator::for_numbers(pair.iter().filter_map(Number::fraction).cloned());
            enclosed_pair(if self.game.separator() == Separator::FirstOnly { Separator::FirstOnly } else { own }, pair)
        };
        let pairs = |pairs: &[Vec<Number>], count: usize| {
            if pairs.is_empty() { "-".to_owned() } else { listed((0..count).map(|index| pair(&pairs[index])), 2) }
        };
        match result {
            Ok(solved) => {
                let missing = if solved.status == Status::Stable { "not listed" } else { "a limit was reached" };
                let outcome = solved.outcomes.as_deref().map_or(missing.to_owned(), |found| pairs(found, found.len()));
                vec![
                    format_number(value),
                    outcome,
                    pairs(&solved.classical, solved.classical_count),
                    solved.regrets.first().map(pair).unwrap_or_default(),
                    solved.regrets.len().to_string(),
                ]
            }
            Err(mistakes) => vec![
                format_number(value),
                format!(
                    "fails: {}",
                    mistakes.0.first_error().map(|problem| printable(&problem.cause)).unwrap_or_default()
                ),
            ],
        }
    }

    /// Returns the lines of the table, with aligned columns: the headings, and then one line for each run.
    pub fn table(&self) -> Vec<String> {
        let rows = std::iter::once(self.headings().into())
            .chain((0..self.runs.len()).map(|run| self.cells(run)))
            .collect_vec();
        columns(&rows)
    }

    /// Returns two charts, each as a title and a list of points. The first chart shows the final results, and the
    /// second shows the regrets at rank 1. Later points are drawn over earlier points.
    pub fn charts(&self) -> [(String, Vec<ChartPoint<'_>>); 2] {
        let points = |pairs: fn(&VariationResult) -> &[Vec<Number>], is_classical| {
            let solved =
                self.runs.iter().enumerate().filter_map(|(run, (_, result))| Some((run, result.as_ref().ok()?)));
            let numbers = solved.flat_map(move |(run, solved)| {
                pairs(solved).iter().flat_map(move |pair| {
                    Player::ALL
                        .into_iter()
                        .zip(pair)
                        .take(if self.game.separator() == Separator::FirstOnly { 1 } else { Player::MAX })
                        .map(move |(player, number)| (run, player, number))
                })
            });
            numbers.filter_map(move |(run, player, number)| {
                Some(ChartPoint {
                    run,
                    player,
                    is_classical,
                    number,
                    height: number.fraction()?.to_f64().filter(|height| height.is_finite())?,
                })
            })
        };
        let outcomes = points(|solved| &solved.classical, true)
            .chain(points(|solved| solved.outcomes.as_deref().unwrap_or_default(), false));
        let regrets = points(|solved| solved.regrets.get(..1).unwrap_or_default(), false);
        [
            (format!("{}s in the end", self.game.sense().noun()), outcomes.collect()),
            ("regrets at rank 1".to_owned(), regrets.collect()),
        ]
    }
}
