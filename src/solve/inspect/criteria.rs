//! Applies the textbook rules (*criteria*) for deciding under uncertainty. The user can then compare those rules with
//! minimizing regret.
//!
//! The decision is a table. Its rows are the player's choices. Its columns are the things that may happen, which are
//! called *states of nature*. Each criterion gives every row a score, and chooses the rows with the best score.
//!
//! A row's *best case* is its best number, and its *worst case* is its worst number. The *regret* in a cell is how much
//! worse that cell is than the best cell of its column.

use crate::game::{Exact, Line, Matrix, Player, Sense};
use crate::solve::matrix::MatrixRank;

/// The setting of the Hurwicz criterion, which scores a row by a weighted average of its best case and its worst case.
/// This is the weight of the best case. The worst case gets 1 minus this weight.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Optimism(Exact);

impl Default for Optimism {
    fn default() -> Self {
        Self(Exact::ratio(1, 2))
    }
}

impl Optimism {
    /// Returns the optimism with this weight, or `None` unless the weight is from 0 to 1.
    pub fn new(weight: Exact) -> Option<Self> {
        (Exact::ZERO..=Exact::ONE).contains(&weight).then_some(Self(weight))
    }

    /// Returns this weight plus `tenths` / 10, clamped to the range from 0 to 1.
    pub fn changed_by_tenths(&self, tenths: i64) -> Self {
        Self((&self.0 + &Exact::ratio(tenths, 10)).clamp(Exact::ZERO, Exact::ONE))
    }

    pub fn best_case_weight(&self) -> &Exact {
        &self.0
    }

    pub fn worst_case_weight(&self) -> Exact {
        &Exact::ONE - &self.0
    }
}

/// A rule for choosing a row of a table whose columns are states of nature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Criterion {
    /// The score is the row's highest regret. This is known as Savage's minimax regret.
    LeastRegret,
    /// The score is the row's worst case. This is known as Wald's maximin, or as minimax if the numbers are costs.
    Maximin,
    /// The score is the row's best case. This is also called minimin if the numbers are costs.
    Maximax,
    /// The score is the average of the row's numbers.
    Laplace,
    /// The score is a weighted average of the best case and the worst case. `Optimism` gives the weights.
    Hurwicz,
    /// The score is the average of the row's numbers, weighted by the probabilities of the columns.
    ExpectedValue,
}

/// The scores that one criterion gives, and the rows that it chooses.
pub(crate) struct CriterionResult {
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

    /// Returns the score that this criterion gives to a row.
    ///
    /// Returns `None` for `ExpectedValue` if the table has no probabilities. Also returns `None` if the score is an
    /// average, and adding the row's fractions exactly would need too many digits.
    fn score(self, matrix: &Matrix, first_rank: &MatrixRank, optimism: &Optimism, row: Line) -> Option<Exact> {
        let numbers = || matrix.profiles(Player::ONE).map(|state| matrix.amount(Player::ONE, row, state));
        let worst = || numbers().max_by(|first, second| matrix.sense.compare_best_first(first, second));
        let best = || numbers().min_by(|first, second| matrix.sense.compare_best_first(first, second));
        match self {
            Self::LeastRegret => Some(first_rank.worst(Player::ONE, row)?.regret.clone()),
            Self::Maximin => worst(),
            Self::Maximax => best(),
            Self::Laplace => Some(&Exact::bounded_sum(numbers())? / &Exact::from_u64(numbers().len() as u64)),
            Self::Hurwicz => {
                Some(&(optimism.best_case_weight() * &best()?) + &(&optimism.worst_case_weight() * &worst()?))
            }
            Self::ExpectedValue => {
                Exact::bounded_sum(numbers().zip(matrix.probabilities()?).map(|(number, chance)| &number * chance))
            }
        }
    }
}

/// Returns the result of each criterion for a table. The argument `first_rank` must hold the regrets of all the rows,
/// from the solver's first pass.
///
/// `ExpectedValue` is left out if the table has no probabilities. A criterion that uses an average is left out if the
/// exact average would have thousands of digits.
pub(crate) fn apply_criteria(matrix: &Matrix, first_rank: &MatrixRank, optimism: &Optimism) -> Vec<CriterionResult> {
    let result = |criterion: Criterion| {
        let scores = matrix.lines(Player::ONE).map(|row| criterion.score(matrix, first_rank, optimism, row));
        let scores: Vec<Exact> = scores.collect::<Option<_>>()?;
        // Less regret is better, whether the table holds costs or payoffs.
        let sense = if criterion == Criterion::LeastRegret { Sense::Costs } else { matrix.sense };
        let best_score = scores.iter().min_by(|first, second| sense.compare_best_first(first, second))?.clone();
        let chosen = matrix.lines(Player::ONE).filter(|row| scores[row.0] == best_score).collect();
        Some(CriterionResult { criterion, scores, best_score, chosen })
    };
    Criterion::ALL.into_iter().filter_map(result).collect()
}
