//! Sets apart the rows and columns that are not part of the game: probabilities, totals, and the results of criteria.
//!
//! A name such as `EMV` is enough to leave a column out. A name such as `Total` or `Best` could also be a choice or a
//! state, so it must come after the game, and the numbers must confirm it.

use itertools::Itertools;

use super::block::Block;
use super::context::{Context, Doubt};
use super::probabilities::{self, ProbabilityRow};
use super::statistics::{Statistic, Statistics, approximate};
use super::vocabulary::{Side, SummaryName, names_probabilities, summary_name};
use crate::formats::common::{LayoutSwitch, Problem, quoted};
use crate::formats::table::cells::Cell;
use crate::game::Exact;
use crate::game::text::listed;

/// The most summaries that are looked for at the end of the rows or of the columns.
const MOST_TRAILING: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Verdict {
    Game,
    /// It is kept in the game, but it looks enough like a summary for a warning.
    Suspect,
    /// It is left out for its name, though its numbers could not be checked.
    Presumed,
    Confirmed,
}

impl Verdict {
    fn is_summary(self) -> bool {
        matches!(self, Self::Presumed | Self::Confirmed)
    }
}

/// Judges the rows of a block. To judge its columns, the block is transposed first.
struct Judge<'b, 'g> {
    block: &'b Block<'g>,
    side: Side,
    /// The columns in which the numbers are checked.
    columns: &'b [usize],
    /// The probability of each row, if the rows are states and the table gives them.
    weights: &'b [f64],
}

impl Judge<'_, '_> {
    /// Returns what a row's name suggests. A row without a name, or with text in place of numbers, may be a summary too.
    fn suggestion(&self, row: usize) -> Option<SummaryName> {
        let (name, cells) = (&self.block.rows[row].name, self.block.row(row));
        let is_comment = cells.iter().any(|entry| entry.is_name())
            && cells.iter().all(|entry| matches!(entry.cell(), Cell::Name | Cell::Blank));
        if self.side == Side::States && names_probabilities(name) {
            return Some(SummaryName::Criterion);
        }
        summary_name(name, self.side)
            .or((is_comment && self.side == Side::States && row > 1).then_some(SummaryName::Estimate))
            .or(name.is_empty().then_some(SummaryName::Possible))
    }

    /// Judges a row whose name suggests a summary, given the statistics of the rows that would then make up the game.
    fn verdict(&self, row: usize, name: SummaryName, game: &Statistics) -> Verdict {
        let has_gaps = self.columns.iter().any(|&column| !self.block.row(row)[column].is_value());
        let is_mostly = |statistic| 2 * game.agreements(row, statistic) > self.columns.len();
        // A total that is wrong in one place is still a total. A state called `Max` often equals the maximum in most places.
        let has_slip = name == SummaryName::Statistic
            && self.columns.len() > 2
            && (is_mostly(Statistic::Sum) || is_mostly(Statistic::Mean));
        if Statistic::ALL.into_iter().any(|statistic| game.is_held_by(row, statistic))
            || (has_gaps && name == SummaryName::Criterion)
        {
            Verdict::Confirmed
        } else if name >= SummaryName::Estimate || has_slip || (has_gaps && self.is_mostly_empty(row)) {
            Verdict::Presumed
        } else if name == SummaryName::Statistic {
            Verdict::Suspect
        } else {
            Verdict::Game
        }
    }

    fn is_mostly_empty(&self, row: usize) -> bool {
        let cells = self.columns.iter().map(|&column| self.block.row(row)[column]);
        !self.block.rows[row].name.is_empty() && cells.filter(|entry| entry.is_value()).count() <= 1
    }

    /// Returns a verdict for each of `rows`.
    fn judge(&self, rows: &[usize]) -> Vec<Verdict> {
        let names = rows.iter().map(|&row| self.suggestion(row)).collect_vec();
        let is_criterion = |position: usize| names[position] == Some(SummaryName::Criterion);
        // Supposes that the game ends before a position, and judges the rows from there on and the criteria before it.
        let suppose = |end: usize| {
            let game =
                (0..end).filter(|&position| !is_criterion(position)).map(|position| rows[position]).collect_vec();
            let statistics = Statistics::new(self.block, &game, self.columns, self.weights);
            let verdict = |position: usize| match names[position] {
                Some(name) if position >= end || is_criterion(position) => {
                    self.verdict(rows[position], name, &statistics)
                }
                _ => Verdict::Game,
            };
            (game.len() > 1).then(|| (0..rows.len()).map(verdict).collect_vec())
        };
        if names.iter().all(Option::is_none) {
            return self.judge_unnamed(rows);
        }
        let trailing = names.iter().rev().take(MOST_TRAILING).take_while(|name| name.is_some()).count();
        let ends = rows.len() - trailing..=rows.len();
        let found = ends
            .filter_map(|end| Some((end, suppose(end)?)))
            .find(|(end, verdicts)| verdicts[*end..].iter().all(|verdict| verdict.is_summary()));
        let mut verdicts = found.map_or_else(|| vec![Verdict::Game; rows.len()], |(_, verdicts)| verdicts);
        // Rows that were kept although their names say otherwise deserve a warning, if they are at either end.
        for (position, verdict) in verdicts.iter_mut().enumerate() {
            let is_last = position + 1 == rows.len();
            let is_statistic = names[position] == Some(SummaryName::Statistic);
            let is_at_end = is_last || position == 0 || (is_statistic && position >= rows.len() - trailing);
            if *verdict == Verdict::Game && is_at_end && names[position] >= Some(SummaryName::Statistic) {
                *verdict = Verdict::Suspect;
            }
        }
        verdicts
    }

    /// Judges rows whose names suggest nothing, perhaps because they are in another language. The last may still be a total.
    fn judge_unnamed(&self, rows: &[usize]) -> Vec<Verdict> {
        let mut verdicts = vec![Verdict::Game; rows.len()];
        if let [others @ .., last] = rows
            && others.len() > 1
            && others.len() * self.columns.len() > 4
            && self.columns.iter().all(|&column| approximate(self.block.row(*last)[column]).abs() > 1.0)
            && Statistics::new(self.block, others, self.columns, &[]).is_held_by(*last, Statistic::Sum)
        {
            let is_margin = self.block.columns.last().is_some_and(|column| column.name == self.block.rows[*last].name);
            verdicts[others.len()] =
                if is_margin && self.block.rows[*last].at.is_name() { Verdict::Confirmed } else { Verdict::Suspect };
        }
        verdicts
    }

    /// Returns those of `rows` that are part of the game, and reports the others.
    fn keep(&self, rows: &[usize], noun: &str, context: &mut Context) -> Vec<usize> {
        let is_answered = context.options.answer(LayoutSwitch::Summaries).is_some();
        let role = if self.side == Side::Choices { "a choice" } else { "a state" };
        let (mut kept, mut left_out) = (Vec::new(), Vec::new());
        for (&row, verdict) in rows.iter().zip(self.judge(rows)) {
            let heading = &self.block.rows[row];
            let name = if heading.name.is_empty() { "without a name".to_owned() } else { quoted(&heading.name) };
            let is_left_out = verdict.is_summary() || (verdict == Verdict::Suspect && is_answered);
            if matches!(verdict, Verdict::Suspect | Verdict::Presumed) && !is_answered {
                let consequence =
                    if is_left_out { "so it is left out".to_owned() } else { format!("but it is read as {role}") };
                context.warn_of(Doubt {
                    switch: LayoutSwitch::Summaries,
                    at: heading.at.place(),
                    cause: format!("the {noun} {name} looks like a summary of the table, {consequence}"),
                    meanings: [format!("the {noun} {name} is a summary"), format!("the {noun} {name} is {role}")],
                });
            }
            if is_left_out { left_out.push(name) } else { kept.push(row) }
        }
        match left_out.len() {
            0 => {}
            1 => context.remarks.push(format!("The {noun} {} is a summary, so it is left out.", left_out[0])),
            _ => context
                .remarks
                .push(format!("The {noun}s {} are summaries, so they are left out.", listed(left_out, 6))),
        }
        kept
    }
}

/// Returns the block without its summaries, and the probabilities of its columns if it gives them.
///
/// The block's rows must already be the choices.
pub(super) fn set_apart<'g>(
    block: &Block<'g>,
    context: &mut Context,
) -> Result<(Block<'g>, Option<Vec<Exact>>), Problem> {
    let probability_rows = probabilities::find_rows(block, context)?;
    let rows = (0..block.rows.len()).filter(|row| probability_rows.binary_search(row).is_err()).collect_vec();
    let probability_row = probability_rows
        .first()
        .map(|&row| ProbabilityRow { heading: block.rows[row].clone(), cells: block.row(row).to_vec() });
    let weights = probability_row.iter().flat_map(|row| &row.cells).copied().map(approximate).collect_vec();

    // The columns are checked only in rows that are surely choices, because two summaries need not agree where they cross.
    let is_plain = |row: &usize| {
        !block.rows[*row].name.is_empty() && summary_name(&block.rows[*row].name, Side::Choices).is_none()
    };
    let plain_rows = Some(rows.iter().copied().filter(is_plain).collect_vec())
        .filter(|plain| plain.len() > 1)
        .unwrap_or_else(|| rows.clone());
    let transposed = block.transposed();
    let of_columns = Judge { block: &transposed, side: Side::States, columns: &plain_rows, weights: &weights };
    let columns = of_columns.keep(&(0..block.columns.len()).collect_vec(), transposed.row_noun(), context);
    let of_rows = Judge { block, side: Side::Choices, columns: &columns, weights: &[] };
    let rows = of_rows.keep(&rows, block.row_noun(), context);
    if rows.is_empty() || columns.is_empty() {
        let help =
            format!("if they are the game, add {}", context.options.spell_answer(LayoutSwitch::Summaries, false));
        return Err(Problem::new(
            block.rows[0].at.place(),
            "this table has nothing but probabilities and summaries",
            help,
        ));
    }

    let game = block.select(&rows, &columns);
    let probabilities = match &probability_row {
        Some(row) if context.is_against_nature() => probabilities::from_row(row, &columns, block.row_noun(), context),
        None if context.is_against_nature() => probabilities::from_names(&game.columns, context),
        _ => None,
    };
    for &row in probability_rows.iter().skip(usize::from(context.is_against_nature())).take(3) {
        context.remarks.push(format!("The {} {} is left out.", block.row_noun(), quoted(&block.rows[row].name)));
    }
    Ok((game, probabilities))
}
