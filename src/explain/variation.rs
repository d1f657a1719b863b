//! How a game's answer moves with one parameter.

use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering};

use itertools::Itertools;
use num_traits::ToPrimitive;

use super::words::{Words, enclosed_pair, number};
use crate::game::text::listed;
use crate::game::{Game, Number, PerPlayer, Player, Separator};
use crate::solve::control::{Control, Limit};
use crate::solve::ranks::either::Ranks;
use crate::solve::report::matrix_baselines::equilibria;
use crate::solve::{Options, Solution, Status};

/// Each core holds a game of its own, so more of them would take too much memory.
const MOST_CORES: usize = 8;
const MOST_EQUILIBRIA: usize = 100;

pub(crate) struct Solved {
    pub status: Status,
    pub regrets: Vec<[Number; 2]>,
    /// For each rank of a matrix.
    pub survivors: Vec<[Vec<String>; 2]>,
    pub outcomes: Option<Vec<[Number; 2]>>,
    /// The outcomes of the pure Nash equilibria, or of backward induction.
    pub classical: Vec<[Number; 2]>,
}

pub(crate) struct Variation {
    /// As it was before varying.
    pub game: Game,
    pub parameter: String,
    /// Each value, with its answer or the mistakes that it makes of the file.
    pub runs: Vec<(Number, Result<Solved, String>)>,
}

/// One point of a chart. Its height is inexact, since it only chooses a place.
pub(crate) struct Plotted<'a> {
    pub run: usize,
    pub player: Player,
    pub is_classical: bool,
    pub number: &'a Number,
    pub height: f64,
}

fn solved(game: &Game, options: &Options, control: &Control) -> Solved {
    let mut solution = Solution::new(game, options, control);
    let classical = match &mut solution.ranks {
        Ranks::Matrix(ranks) => equilibria(&ranks.solver.matrix)
            .into_iter()
            .map(|at| ranks.solver.matrix.numbers(at).0)
            .unique()
            .take(MOST_EQUILIBRIA)
            .collect(),
        Ranks::Arena(ranks) if crate::solve::report::structure::can_loop(&ranks.solver.arena) => Vec::new(),
        Ranks::Arena(ranks) => {
            let costs = ranks
                .solver
                .baselines()
                .ok()
                .and_then(|found| found.backward_induction.as_ref().map(|play| play.costs));
            costs.map(|costs| Words(&ranks.solver.arena).totals(costs).0).into_iter().collect()
        }
    };
    let names = |rank, player| Some(solution.survivors(rank, player)?.into_iter().map(str::to_owned).collect());
    let survivors = (1..=solution.regrets().len())
        .filter_map(|rank| Some([names(rank, Player::One)?, names(rank, Player::Two)?]))
        .collect();
    Solved {
        status: solution.status().clone(),
        regrets: solution.regrets().cloned().collect(),
        survivors,
        outcomes: solution.outcomes(),
        classical,
    }
}

impl Variation {
    /// Solves the game that `make` gives for each value, on all cores. Fails only if cancelled.
    pub fn new(
        game: &Game,
        (parameter, values): (String, Vec<Number>),
        make: impl Fn(&str, &Number) -> Result<Game, String> + Sync,
        options: &Options,
        control: &Control,
    ) -> Result<Self, Limit> {
        let next = AtomicUsize::new(0);
        let run = || {
            let index = next.fetch_add(1, Ordering::Relaxed);
            let value = values.get(index).filter(|_| control.check().is_ok())?;
            control.begin(format!("varying {parameter}, value {} of {}", index + 1, values.len()));
            Some((index, make(&parameter, value).map(|game| solved(&game, options, &control.for_one_of_many_games()))))
        };
        let cores = std::thread::available_parallelism().map_or(1, NonZeroUsize::get).min(MOST_CORES);
        let results = std::thread::scope(|scope| {
            let workers = (0..cores).map(|_| scope.spawn(|| std::iter::from_fn(run).collect_vec())).collect_vec();
            workers
                .into_iter()
                .flat_map(|worker| worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
                .collect_vec()
        });
        control.check()?;
        let results = results.into_iter().sorted_by_key(|result| result.0).map(|result| result.1);
        Ok(Self { game: game.clone(), runs: values.into_iter().zip(results).collect(), parameter })
    }

    pub fn classical_name(&self) -> &'static str {
        if matches!(self.game, Game::Matrix(_)) { "pure Nash" } else { "backward induction" }
    }

    pub fn headings(&self) -> [String; 5] {
        [&self.parameter, "outcome", self.classical_name(), "regrets at rank 1", "ranks"].map(str::to_owned)
    }

    /// A run under [`Self::headings`], or its value and why it failed.
    pub fn cells(&self, run: usize) -> Vec<String> {
        let (value, result) = &self.runs[run];
        let pair = |pair: &[Number; 2]| {
            enclosed_pair(
                Separator::for_denominators(
                    pair.iter().filter_map(Number::fraction).map(num_rational::BigRational::denom),
                ),
                &PerPlayer(pair.clone()),
            )
        };
        let pairs =
            |pairs: &[[Number; 2]]| if pairs.is_empty() { "-".to_owned() } else { listed(pairs.iter().map(pair), 2) };
        match result {
            Ok(solved) => {
                let missing = if solved.status == Status::Stable { "not listed" } else { "a limit was reached" };
                let outcome = solved.outcomes.as_deref().map_or(missing.to_owned(), pairs);
                vec![
                    number(value),
                    outcome,
                    pairs(&solved.classical),
                    solved.regrets.first().map(pair).unwrap_or_default(),
                    solved.regrets.len().to_string(),
                ]
            }
            Err(mistakes) => vec![
                number(value),
                format!(
                    "fails: {}",
                    mistakes.lines().next().and_then(|line| line.split("error: ").nth(1)).unwrap_or_default()
                ),
            ],
        }
    }

    /// The headings and then each run, in columns.
    pub fn table(&self) -> Vec<String> {
        let rows = std::iter::once(self.headings().into())
            .chain((0..self.runs.len()).map(|run| self.cells(run)))
            .collect_vec();
        let widest = |column: usize| {
            rows.iter()
                .filter(|row| row.len() > column + 1)
                .map(|row| crate::game::text::width(&row[column]))
                .max()
                .unwrap_or(0)
        };
        let widths = (0..5).map(widest).collect_vec();
        let line = |row: &Vec<String>| {
            row.iter()
                .zip(&widths)
                .map(|(cell, &width)| {
                    format!("{cell}{}", " ".repeat(width.saturating_sub(crate::game::text::width(cell))))
                })
                .join("  ")
        };
        rows.iter().map(line).collect()
    }

    /// The chart of the outcomes and the chart of the regrets, each with its title. Later points cover earlier ones.
    pub fn charts(&self) -> [(String, Vec<Plotted<'_>>); 2] {
        let points = |pairs: fn(&Solved) -> &[[Number; 2]], is_classical| {
            let solved =
                self.runs.iter().enumerate().filter_map(|(run, (_, result))| Some((run, result.as_ref().ok()?)));
            let numbers = solved.flat_map(move |(run, solved)| {
                pairs(solved).iter().flat_map(move |pair| {
                    Player::BOTH.into_iter().zip(pair).map(move |(player, number)| (run, player, number))
                })
            });
            numbers.filter_map(move |(run, player, number)| {
                Some(Plotted {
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

/// The lowest and the highest of some points, and where from 0 to 1 a height lies between them.
pub(crate) fn scale<'a>(points: &[Plotted<'a>]) -> Option<([&'a Number; 2], impl Fn(f64) -> f64 + use<>)> {
    let (low, high) = points.iter().minmax_by(|a, b| a.height.total_cmp(&b.height)).into_option()?;
    let (bottom, span) = (low.height, high.height - low.height);
    Some(([low.number, high.number], move |height: f64| if span > 0.0 { (height - bottom) / span } else { 0.5 }))
}
