//! The usual criteria for a decision against nature, and the choices that each of them makes.
//!
//! Each criterion gives every choice a score, and takes the choices whose score is best.

use crate::game::{Exact, Line, Matrix, Player, Sense};
use crate::solve::matrix::Round;

/// The weight that the Hurwicz criterion gives to a choice's best case. The worst case gets the rest.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Optimism(Exact);

impl Default for Optimism {
    fn default() -> Self {
        Self(Exact::ratio(1, 2))
    }
}

impl Optimism {
    /// Returns `None` unless the weight is from 0 to 1.
    #[cfg(feature = "tui")]
    pub fn new(weight: Exact) -> Option<Self> {
        (Exact::ZERO..=Exact::count(1)).contains(&weight).then_some(Self(weight))
    }

    /// Returns this weight changed by some tenths, but no further than to 0 or 1.
    pub fn changed_by_tenths(&self, tenths: i64) -> Self {
        Self((&self.0 + &Exact::ratio(tenths, 10)).clamp(Exact::ZERO, Exact::count(1)))
    }

    pub fn of_best_case(&self) -> &Exact {
        &self.0
    }

    pub fn of_worst_case(&self) -> Exact {
        &Exact::count(1) - &self.0
    }
}

/// A rule for choosing a row of a table whose columns are states of nature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Criterion {
    /// Savage's minimax regret. The score is the choice's worst regret.
    LeastRegret,
    /// Wald's maximin, which is minimax for costs. The score is the choice's worst case.
    Maximin,
    /// Maximax, which is minimin for costs. The score is the choice's best case.
    Maximax,
    /// The score is the average over the states.
    Laplace,
    /// The score is a mix of the best case and the worst case.
    Hurwicz,
    /// The score is the average over the states, weighted by their probabilities.
    ExpectedValue,
}

/// What one criterion makes of a table.
pub(crate) struct Ranking {
    pub criterion: Criterion,
    /// One score for each row.
    pub scores: Vec<Exact>,
    pub best_score: Exact,
    /// The rows that have the best score. There is at least one.
    pub chosen: Vec<Line>,
}

impl Criterion {
    const ALL: [Self; 6] =
        [Self::LeastRegret, Self::Maximin, Self::Maximax, Self::Laplace, Self::Hurwicz, Self::ExpectedValue];

    /// Returns a row's score, or `None` if it needs probabilities that are not given or a sum that is too long.
    fn score(self, matrix: &Matrix, first_rank: &Round, optimism: &Optimism, row: Line) -> Option<Exact> {
        let numbers = || matrix.profiles(Player::ONE).map(|state| matrix.amount(Player::ONE, row, state));
        let worst = || numbers().max_by(|first, second| matrix.sense.preference(first, second));
        let best = || numbers().min_by(|first, second| matrix.sense.preference(first, second));
        match self {
            Self::LeastRegret => Some(first_rank.worst(Player::ONE, row)?.regret.clone()),
            Self::Maximin => worst(),
            Self::Maximax => best(),
            Self::Laplace => Some(&Exact::short_sum(numbers())? / &Exact::count(numbers().len() as u64)),
            Self::Hurwicz => Some(&(optimism.of_best_case() * &best()?) + &(&optimism.of_worst_case() * &worst()?)),
            Self::ExpectedValue => {
                Exact::short_sum(numbers().zip(matrix.probabilities()?).map(|(number, chance)| &number * chance))
            }
        }
    }
}

/// Applies every criterion that can be applied to a decision against nature. `first_rank` must be finished.
///
/// The expected value is left out unless the matrix has probabilities. An average is also left out if its exact
/// fraction would have thousands of digits.
pub(crate) fn rankings(matrix: &Matrix, first_rank: &Round, optimism: &Optimism) -> Vec<Ranking> {
    let ranking = |criterion: Criterion| {
        let scores = matrix.lines(Player::ONE).map(|row| criterion.score(matrix, first_rank, optimism, row));
        let scores: Vec<Exact> = scores.collect::<Option<_>>()?;
        // Less regret is better, whether the table holds costs or payoffs.
        let sense = if criterion == Criterion::LeastRegret { Sense::Costs } else { matrix.sense };
        let best_score = scores.iter().min_by(|first, second| sense.preference(first, second))?.clone();
        let chosen = matrix.lines(Player::ONE).filter(|row| scores[row.0] == best_score).collect();
        Some(Ranking { criterion, scores, best_score, chosen })
    };
    Criterion::ALL.into_iter().filter_map(ranking).collect()
}
