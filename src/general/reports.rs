//! Pictures, worked solutions and variations. They need the default feature, because they use the explorer's sentences.

use std::sync::Arc;

use crate::explain::answers::Variation;
use crate::explain::prose::StrategyDrawing;
use crate::explorer::handouts::markdown_notes;
use crate::export::{Export, ExportError, PictureStyle, export};
use crate::formats::read::unknown_parameter;
use crate::formats::{Format, ReadError, WriteError};
use crate::game::{Game, Number, Player};
use crate::solve::{Control, Evaluation, Limit, Options, Ranks, Status, StrategyKind};

/// What a [`picture`] shows. By default it is the bare game.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct PictureOptions<'a> {
    /// Marks what survives this rank. For a matrix, it draws the regrets of this rank.
    pub rank: Option<usize>,
    /// Draws this player's product, and not the arena.
    pub product: Option<Player>,
    /// Draws the whole view, which fits a game of any size on one page.
    pub whole: bool,
    /// Draws a map's graph in detail, and not its floor. `product` and `whole` then have no effect.
    pub graph: bool,
    /// Marks one row of an evaluation of the same game.
    pub strategy: Option<(&'a Evaluation, StrategyKind)>,
    /// Leaves out the costs of each player whose costs are all 0.
    pub hide_zero_costs: bool,
}

/// Returns a picture of a game as SVG, LaTeX or DOT. Of the options, only the size limit is used.
///
/// # Errors
///
/// If the format cannot show what is asked for, or if the ranks outgrow the size limit.
pub fn picture(game: &Game, format: Format, what: &PictureOptions, options: &Options) -> Result<String, ExportError> {
    let drawing = |(evaluation, kind): (&Evaluation, StrategyKind)| {
        let row =
            evaluation.strategy(kind).ok_or_else(|| WriteError("the evaluation has no given strategy".to_owned()));
        row.map(|row| Arc::new(StrategyDrawing::of(game, evaluation, row)))
    };
    let style =
        PictureStyle { strategy: what.strategy.map(drawing).transpose()?, hides_zero_costs: what.hide_zero_costs };
    let mut ranks = Ranks::plain(game, &Control::new(options.max_size));
    Ok(export(&mut ranks, Export::asked(what.rank, what.product, what.whole, what.graph), &style, format)?.text)
}

/// Returns a worked solution in Markdown, with tables but no pictures. Of the options, only the size limit is used.
///
/// # Errors
///
/// If the ranks outgrow the size limit.
pub fn explain(game: &Game, options: &Options) -> Result<String, Limit> {
    markdown_notes(game, &Control::new(options.max_size))
}

/// The answer for one value of a parameter.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Variant {
    /// As [`Solution::status`](super::Solution::status) gives it.
    pub status: Status,
    /// Each player's regret at ranks 1, 2, and so on.
    pub regrets: Vec<Vec<Number>>,
    /// As [`Solution::outcomes`](super::Solution::outcomes) gives them.
    pub outcomes: Option<Vec<Vec<Number>>>,
    /// The outcome of backward induction in an arena without loops, or those of a matrix's pure Nash equilibria.
    pub classical: Vec<Vec<Number>>,
}

/// Solves a game once for each value of a parameter, on all cores. The results are in the order of the values.
///
/// A result is an error if its value makes a mistake of the game's file.
///
/// # Errors
///
/// If the game has no such parameter.
#[expect(
    clippy::missing_panics_doc,
    reason = "a variation fails only if it is cancelled, and nobody can cancel this one"
)]
pub fn vary(
    game: &Game,
    parameter: &str,
    values: impl IntoIterator<Item = impl Into<Number>>,
    options: &Options,
) -> Result<Vec<Result<Variant, ReadError>>, ReadError> {
    const FILE: &str = "game.yaml";
    if let Some(problem) = unknown_parameter(game, parameter) {
        return Err(ReadError::new(FILE, problem));
    }
    let range = (parameter.to_owned(), values.into_iter().map(Into::into).collect());
    let variation =
        Variation::new(game, range, FILE, options, &Control::new(options.max_size)).expect("it is not cancelled");
    let runs = variation.runs.into_iter().map(|(_, run)| {
        run.map(|run| Variant {
            status: run.status,
            regrets: run.regrets,
            outcomes: run.outcomes,
            classical: run.classical,
        })
    });
    Ok(runs.collect())
}
