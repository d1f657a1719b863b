//! The library's functions that draw a game, explain its solution, and solve it for many values of a parameter.
//!
//! They need the default feature `tui`, because they reuse code of the interactive screen.
//!
//! The solver works in passes, called *ranks*. Each rank finds the players' regrets and deletes their worse strategies.
//! The remaining strategies *survive* that rank. An *arena* is a game on a graph.

use std::sync::Arc;

use crate::explain::answers::Variation;
use crate::explain::prose::StrategyDrawing;
use crate::export::{ExportError, ExportSubject, PictureStyle, export};
use crate::formats::read::unknown_parameter;
use crate::formats::{Format, ReadError, WriteError};
use crate::game::{Game, Number, Player};
use crate::handouts::markdown_notes;
use crate::solve::{Control, Evaluation, Limit, Options, Ranks, Status, StrategyKind};

/// Options that say what a [`picture`] shows. By default, it shows only the game.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct PictureOptions<'a> {
    /// A rank, counted from 1. For an arena, the picture marks the moves that survive this rank. For a matrix, it shows
    /// the regrets of this rank.
    pub rank: Option<usize>,
    /// Draws this player's *product* instead of the arena. The product is a larger graph that the solver builds. Each
    /// of its nodes is a node of the arena plus two numbers. The first is what the player has paid so far. The second
    /// is the best result that she could have had by changing an earlier move.
    pub product: Option<Player>,
    /// Draws a compact overview, which fits a game of any size on one page.
    pub whole: bool,
    /// Draws a game on a tile map as a graph of nodes and moves. The options `product` and `whole` then have no effect.
    pub graph: bool,
    /// A strategy to mark in the picture. An `Evaluation` compares several strategies, and the `StrategyKind` says
    /// which of them to mark. The evaluation must be of the game that is drawn.
    pub strategy: Option<(&'a Evaluation, StrategyKind)>,
    /// Hides a player's costs if they are all 0.
    pub hide_zero_costs: bool,
}

/// Returns a picture of a game as SVG, LaTeX or DOT. Only the size limit in `options` is used.
///
/// # Errors
///
/// Fails if the format cannot show the requested picture, or if solving the game exceeds the size limit.
pub fn picture(game: &Game, format: Format, what: &PictureOptions, options: &Options) -> Result<String, ExportError> {
    let drawing = |(evaluation, kind): (&Evaluation, StrategyKind)| {
        let row =
            evaluation.strategy(kind).ok_or_else(|| WriteError("the evaluation has no given strategy".to_owned()));
        row.map(|row| Arc::new(StrategyDrawing::of(game, evaluation, row)))
    };
    let style =
        PictureStyle { strategy: what.strategy.map(drawing).transpose()?, hides_zero_costs: what.hide_zero_costs };
    let mut ranks = Ranks::direct(game, &Control::new(options.max_size));
    Ok(export(
        &mut ranks,
        ExportSubject::from_options(what.rank, what.product, what.whole, what.graph),
        &style,
        format,
    )?
    .text)
}

/// Returns a step-by-step solution in Markdown, with tables but no pictures. Only the size limit in `options` is used.
///
/// # Errors
///
/// Fails if solving the game exceeds the size limit.
pub fn explain(game: &Game, options: &Options) -> Result<String, Limit> {
    markdown_notes(game, &Control::new(options.max_size))
}

/// The result of solving a game with one value of a parameter. [`vary`] returns one for each value.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Variant {
    /// Why the solver stopped, as in [`Solution::status`](super::Solution::status).
    pub status: Status,
    /// Each player's regret at ranks 1, 2, and so on.
    pub regrets: Vec<Vec<Number>>,
    /// The results that the game can have if all players follow surviving strategies. See
    /// [`Solution::outcomes`](super::Solution::outcomes).
    pub outcomes: Option<Vec<Vec<Number>>>,
    /// The outcomes that classical game theory predicts. They come from backward induction for an arena without loops,
    /// and from the pure Nash equilibria for a matrix. For a matrix against nature, this is the worst result of the
    /// safest strategy. At most 1,000 outcomes are listed.
    pub classical: Vec<Vec<Number>>,
}

/// Solves a game once for each value of a parameter, on several cores. The results are in the same order as the values.
///
/// If one value makes the game invalid, only the result for that value is an error.
///
/// # Errors
///
/// Fails if the game has no such parameter.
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
