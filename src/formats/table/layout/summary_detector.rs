//! Decides which rows of a table are summaries, such as totals or expected values, and so are not part of the game.
//!
//! The input is a `Block`: a rectangle of cells in which each row and each column has a name. Either all its rows are
//! the player's choices, or all its rows are *states*. A state is something that may happen, such as "high demand".
//!
//! The decision is a heuristic. It begins with the name of each row:
//!
//! - Some names always mean a summary, such as `EMV` (expected monetary value).
//! - A name such as `Total` or `Best` could also be a real choice or state. Such a row is a summary only if it comes
//!   after the rows of the game. Normally its numbers must also match a statistic of those rows, such as their sum.

use itertools::Itertools;

use super::block::Block;
use super::statistics::{Statistic, Statistics, approximate};
use super::vocabulary::{SummaryName, TableSide, describes_other_side, names_probabilities, summary_name};
use crate::formats::table::cells::ParsedCell;

/// The search for the end of the game looks only at this many rows at the end of a block. A row with a name such as
/// `EMV` can be a summary in any position.
const MAX_TRAILING: usize = 16;

/// The decision about whether one row is a summary.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum SummaryVerdict {
    /// The row is part of the game.
    PartOfGame,
    /// The row might be a summary. It is kept with a warning, unless the user has asked for summaries to be left out.
    PossibleSummary,
    /// The row is probably a summary, but its numbers do not prove it. It is left out with a warning.
    ProbableSummary,
    /// The row is certainly a summary. It is left out without a warning.
    CertainSummary,
}

impl SummaryVerdict {
    pub fn is_summary(self) -> bool {
        matches!(self, Self::ProbableSummary | Self::CertainSummary)
    }
}

/// Finds the summaries among the rows of a block. To examine the columns, transpose the block first.
pub(super) struct SummaryDetector<'b, 'g> {
    pub block: &'b Block<'g>,
    /// Whether the rows of `block` are choices or states.
    pub side: TableSide,
    /// The columns in which the numbers are checked.
    pub columns: &'b [usize],
    /// The probability of each row, if the rows are states and the table gives probabilities. Otherwise it is empty.
    pub weights: &'b [f64],
}

impl SummaryDetector<'_, '_> {
    /// Returns whether a row is a comment, which holds text and no numbers.
    ///
    /// A row can be a comment only if the rows are states. The first two rows are never comments. Files usually write
    /// the states as columns, so a comment is usually a column of notes in the file.
    fn is_comment(&self, row: usize) -> bool {
        let cells = self.block.row(row);
        let has_only_text = cells.iter().all(|entry| matches!(entry.cell(), ParsedCell::Name | ParsedCell::Blank));
        self.side == TableSide::States && row > 1 && has_only_text && cells.iter().any(|entry| entry.is_name())
    }

    /// Returns how strongly the name of a row suggests a summary, or `None` if nothing suggests one.
    ///
    /// A row with an ordinary name can still be a possible summary. This happens if it repeats an earlier name, holds
    /// only text, or has no probability. A row without a name is a possible summary too.
    fn summary_hint(&self, row: usize) -> Option<SummaryName> {
        let name = &self.block.rows[row].name;
        if self.side == TableSide::States && names_probabilities(name) {
            return Some(SummaryName::Criterion);
        }
        let is_repeated = || self.block.rows[..row.min(MAX_TRAILING)].iter().any(|earlier| earlier.name == *name);
        let lacks_probability = self.weights.get(row).is_some_and(|weight| weight.is_nan());
        let may_be_summary = self.is_comment(row) || name.is_empty() || lacks_probability || is_repeated();
        summary_name(name, self.side).or(may_be_summary.then_some(SummaryName::Possible))
    }

    /// Decides whether a row is a summary.
    ///
    /// `name` is the row's `summary_hint`, and not the text of its name. `game` holds the statistics of the rows that
    /// belong to the game.
    fn verdict(&self, row: usize, name: SummaryName, game: &Statistics) -> SummaryVerdict {
        let has_gaps = self.columns.iter().any(|&column| !self.block.row(row)[column].is_value());
        // A row that matches the sum or the mean in most columns is probably a summary with a few wrong cells. The
        // maximum gets no such tolerance, because a real state called `Max` often has the highest number in most
        // columns.
        let is_nearly_right = name == SummaryName::Statistic
            && (game.matches_most_columns(row, Statistic::Sum) || game.matches_most_columns(row, Statistic::Mean));
        let is_calculated = game.matches_any(row) || (self.side == TableSide::States && game.has_regrets_in(row));
        // If the game has only two other rows, a row that equals their mean proves little. For example, a real state
        // called `Average` may lie exactly halfway between the states `Good` and `Bad`.
        let may_be_halfway =
            name == SummaryName::Possible && game.row_count() == 2 && game.matches_all_columns(row, Statistic::Mean);
        if may_be_halfway {
            SummaryVerdict::ProbableSummary
        } else if is_calculated || self.is_comment(row) || (has_gaps && name == SummaryName::Criterion) {
            SummaryVerdict::CertainSummary
        } else if name >= SummaryName::Estimate || is_nearly_right || (has_gaps && self.is_mostly_empty(row)) {
            SummaryVerdict::ProbableSummary
        } else if name == SummaryName::Statistic {
            SummaryVerdict::PossibleSummary
        } else {
            SummaryVerdict::PartOfGame
        }
    }

    /// Returns whether a row has a name, but at most one cell with a number.
    fn is_mostly_empty(&self, row: usize) -> bool {
        let cells = self.columns.iter().map(|&column| self.block.row(row)[column]);
        !self.block.rows[row].name.is_empty() && cells.filter(|entry| entry.is_value()).count() <= 1
    }

    /// Tests the assumption that the game is `rows[..end]`, and that all the later rows are summaries.
    ///
    /// Returns a verdict for each of `rows`. Returns `None` if a later row is not a summary, or if the game would have
    /// fewer than two rows.
    fn try_end_of_game(
        &self,
        rows: &[usize],
        names: &[Option<SummaryName>],
        end: usize,
    ) -> Option<Vec<SummaryVerdict>> {
        let is_criterion = |position: usize| names[position] == Some(SummaryName::Criterion);
        let game = (0..end).filter(|&position| !is_criterion(position)).map(|position| rows[position]).collect_vec();
        let statistics = (game.len() > 1).then(|| Statistics::new(self.block, &game, self.columns, self.weights))?;
        // Users put totals at the end of a table. So if one row is certainly a total or a similar statistic, all the
        // later rows are summaries too.
        let (mut verdicts, mut follows_summary) = (Vec::new(), false);
        for (position, (&row, &name)) in rows.iter().zip(names).enumerate() {
            let is_judged = position >= end || is_criterion(position);
            let mut verdict = if is_judged {
                self.verdict(row, name.unwrap_or(SummaryName::Possible), &statistics)
            } else {
                SummaryVerdict::PartOfGame
            };
            if position >= end && !verdict.is_summary() {
                verdict = follows_summary.then_some(SummaryVerdict::ProbableSummary)?;
            }
            let is_clear = verdict == SummaryVerdict::CertainSummary && name == Some(SummaryName::Statistic);
            follows_summary |= position >= end && is_clear && self.columns.len() > 1 && !self.is_copy(row, &game);
            verdicts.push(verdict);
        }
        Some(verdicts)
    }

    /// Returns whether `row` has the same numbers as any row in `others`.
    fn is_copy(&self, row: usize, others: &[usize]) -> bool {
        let numbers = |row: usize| self.columns.iter().map(move |&column| self.block.row(row)[column].number());
        others.iter().any(|&other| numbers(other).eq(numbers(row)))
    }

    /// Returns a verdict for each of `rows`.
    ///
    /// This function searches for the row where the game ends and the summaries begin. The candidates are those of the
    /// last `MAX_TRAILING` rows that have a `summary_hint`. They are tried from top to bottom. A candidate is accepted
    /// if it and all the later rows are summaries.
    pub fn classify_rows(&self, rows: &[usize]) -> Vec<SummaryVerdict> {
        let names = rows.iter().map(|&row| self.summary_hint(row)).collect_vec();
        let first_trailing = rows.len().saturating_sub(MAX_TRAILING);
        let ends = (first_trailing..rows.len()).filter(|&end| names[end].is_some()).chain([rows.len()]);
        let found = names
            .iter()
            .any(Option::is_some)
            .then(|| ends.into_iter().find_map(|end| self.try_end_of_game(rows, &names, end)));
        let mut verdicts = found.flatten().unwrap_or_else(|| vec![SummaryVerdict::PartOfGame; rows.len()]);
        let kept = (0..rows.len()).filter(|&position| verdicts[position] == SummaryVerdict::PartOfGame).collect_vec();
        let (Some(&first), Some(&last)) = (kept.first(), kept.last()) else { return verdicts };
        // `kept` lists the rows that count as part of the game so far. If the first or the last of them has a
        // suspicious name, such as `Total` or `Demand`, mark that row as a possible summary. Do this only if some row
        // in `kept` has an ordinary name.
        let has_other_names = kept.iter().any(|&position| names[position].is_none());
        let is_descriptive = |position: usize| describes_other_side(&self.block.rows[rows[position]].name, self.side);
        for position in [first, last].into_iter().filter(|_| has_other_names) {
            let may_hold_no_payoffs =
                is_descriptive(position) && kept.len() > 2 && !kept.iter().all(|&other| is_descriptive(other));
            if names[position] >= Some(SummaryName::Statistic) || may_hold_no_payoffs {
                verdicts[position] = SummaryVerdict::PossibleSummary;
            }
        }
        if verdicts[last] == SummaryVerdict::PartOfGame {
            verdicts[last] = self.classify_by_numbers(&kept.iter().map(|&position| rows[position]).collect_vec());
        }
        verdicts
    }

    /// Decides whether the last of `rows` is a summary of the earlier rows. This looks mainly at the numbers, and not
    /// at the name.
    ///
    /// This finds a summary whose name is unusual or is in another language.
    fn classify_by_numbers(&self, rows: &[usize]) -> SummaryVerdict {
        let [others @ .., last] = rows else { return SummaryVerdict::PartOfGame };
        // In a very small table, or in a table of zeros and ones, a row often matches a statistic by chance.
        let has_enough_evidence = others.len() > 1
            && self.columns.len() > 1
            && self.columns.iter().any(|&column| approximate(self.block.row(*last)[column]).abs() > 1.0)
            && !self.is_copy(*last, others);
        if !has_enough_evidence {
            return SummaryVerdict::PartOfGame;
        }
        let statistics = Statistics::new(self.block, others, self.columns, self.weights);
        let is_nearly_the_mean =
            self.summary_hint(*last).is_some() && statistics.matches_most_columns(*last, Statistic::Mean);
        let statistics = statistics.without_rounding();
        let heading = &self.block.rows[*last];
        let has_name_of_last_column =
            heading.at.is_name() && self.block.columns.last().is_some_and(|column| column.name == heading.name);
        let ends_regret_table = || {
            let first_half = Statistics::new(self.block, &rows[..rows.len() / 2], self.columns, &[]);
            self.side == TableSide::States && rows[rows.len() / 2..].iter().all(|&row| first_half.has_regrets_in(row))
        };
        if has_name_of_last_column
            && others.len() * self.columns.len() > 4
            && statistics.matches_all_columns(*last, Statistic::Sum)
        {
            SummaryVerdict::CertainSummary
        } else if statistics.matches_any(*last)
            || is_nearly_the_mean
            || ((4..=2 * MAX_TRAILING).contains(&rows.len()) && ends_regret_table())
        {
            SummaryVerdict::PossibleSummary
        } else {
            SummaryVerdict::PartOfGame
        }
    }
}
