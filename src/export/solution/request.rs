//! Defines what a user can export, and produces it. The command line, the terminal interface and the library all call
//! the function `export`.
//!
//! An *arena* is a game on a graph. The solver works in passes, called *ranks*. Each rank finds the regrets and deletes
//! the worse moves or strategies. The others *survive* that rank.

use super::results;
use super::style::PictureStyle;
use crate::export::plots;
use crate::export::write::{ExportedFile, map_to_draw, write, write_figure, write_plot};
use crate::formats::common::{Format, WriteError};
use crate::game::Player;
use crate::solve::{Limit, Ranks};

/// The thing to export. Each `usize` is the number of a rank.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ExportSubject {
    /// The game itself, without any results.
    Game,
    /// The game with the moves or strategies that survive a rank. If the solver finishes at an earlier rank, that
    /// earlier rank is shown.
    Rank(usize),
    /// A player's *product* at a rank. The product is a larger graph that the solver builds from the arena, to compute
    /// that player's regret.
    Product(usize, Player),
    /// A compact picture that fits a graph of any size on one page.
    ///
    /// If a player is given, the picture shows that player's product at the rank. If not, it shows the arena after the
    /// rank. Rank 0 means the arena before any deletion.
    WholeView(usize, Option<Player>),
    /// The arena, drawn as nodes and edges. This is so even for a *map*, which is an arena in which the players move
    /// pieces (walkers) on a grid of tiles. If a rank is given, the picture shows which moves survive it.
    Graph(Option<usize>),
}

impl ExportSubject {
    /// Converts the options `--rank`, `--product`, `--whole` and `--graph` into the thing to export. If a product is
    /// requested without a rank, rank 1 is used.
    pub fn from_options(rank: Option<usize>, product: Option<Player>, is_whole: bool, is_graph: bool) -> Self {
        match (rank, product) {
            _ if is_graph => Self::Graph(rank),
            _ if is_whole => Self::WholeView(rank.unwrap_or(product.is_some().into()), product),
            (_, Some(player)) => Self::Product(rank.unwrap_or(1), player),
            (Some(rank), None) => Self::Rank(rank),
            (None, None) => Self::Game,
        }
    }
}

/// The reason why a picture cannot be made.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ExportError {
    /// The request is not possible for this format or this kind of game.
    #[error(transparent)]
    Unfit(#[from] WriteError),
    /// The picture needs the solver's results, but the solver was stopped by a limit, such as the size limit.
    #[error(transparent)]
    Limit(#[from] Limit),
}

impl ExportSubject {
    fn is_product(self) -> bool {
        matches!(self, Self::Product(..) | Self::WholeView(_, Some(_)))
    }
}

/// Returns the text of a file that shows `subject` in the given format.
///
/// `ranks` holds the solver and its results so far. This function runs the solver further if the picture needs that.
pub(crate) fn export(
    ranks: &mut Ranks,
    subject: ExportSubject,
    style: &PictureStyle,
    format: Format,
) -> Result<ExportedFile, ExportError> {
    if !style.is_plain() && !format.is_picture() {
        return Err(WriteError("only DOT, SVG and TikZ can mark a strategy or hide costs".to_owned()).into());
    } else if style.strategy.is_some() && subject.is_product() {
        let cause = "a strategy can be marked on the game itself, but not on a product";
        return Err(WriteError(cause.to_owned()).into());
    }
    Ok(match (subject, &mut *ranks) {
        (ExportSubject::Game, _) if !format.is_picture() => write(&ranks.game(), format)?.into(),
        (ExportSubject::Game, Ranks::Arena(ranks)) if map_to_draw(&ranks.solver.arena, format).is_some() => {
            write_plot(&results::whole_view(ranks, 0, style)?, format)?.into()
        }
        (ExportSubject::Rank(rank), Ranks::Arena(ranks)) if map_to_draw(&ranks.solver.arena, format).is_some() => {
            write_plot(&results::whole_view(ranks, rank, style)?, format)?.into()
        }
        (ExportSubject::Game | ExportSubject::Graph(None), Ranks::Arena(ranks)) => {
            let arena = &ranks.solver.arena;
            let mut figure = style.arena_figure(arena, None);
            style.add_legend(&mut figure, &arena.info, false);
            write_figure(&figure, Some(arena), format)?
        }
        (ExportSubject::Rank(rank) | ExportSubject::Graph(Some(rank)), Ranks::Arena(ranks)) => {
            write_figure(&results::rank_figure(ranks, rank, style)?, Some(&ranks.solver.arena), format)?
        }
        (ExportSubject::Product(rank, player), Ranks::Arena(ranks)) => {
            let (product, arena) = (results::product_figure(ranks, rank, player)?, &ranks.solver.arena);
            match map_to_draw(arena, format).and_then(|_| product.plot_with_mini_maps(arena)) {
                Some(plot) => write_plot(&plot, format)?.into(),
                None => write_figure(&product.figure, None, format)?,
            }
        }
        (ExportSubject::Game, Ranks::Matrix(ranks)) if format != Format::Dot => {
            write_plot(&style.matrix_plot(&ranks.solver.matrix)?, format)?.into()
        }
        (ExportSubject::Game, _) => write(&ranks.game(), format)?.into(),
        (ExportSubject::WholeView(rank, Some(player)), Ranks::Arena(ranks)) => {
            write_plot(&plots::whole_view::figure_plot(&results::product_figure(ranks, rank, player)?.figure), format)?
                .into()
        }
        (ExportSubject::WholeView(rank, None), Ranks::Arena(ranks)) => {
            write_plot(&results::whole_view(ranks, rank, style)?, format)?.into()
        }
        (ExportSubject::Rank(rank) | ExportSubject::WholeView(rank, None), Ranks::Matrix(ranks)) => {
            let rank = ranks.solve_through(rank.max(1))?;
            write_plot(&style.regret_plot(&ranks.solver.matrix, ranks.solver.matrix_rank(rank), rank), format)?.into()
        }
        (_, Ranks::Matrix(_)) => {
            return Err(WriteError(
                "a matrix has no product and no graph; to draw its regrets, export a rank instead (--rank)".to_owned(),
            )
            .into());
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::{built_in, parse};
    use crate::game::Game;
    use crate::solve::{Control, Detail, Method};

    /// Returns the texts of an exported picture, in order.
    fn texts(game: &Game, subject: ExportSubject) -> Vec<String> {
        let mut ranks = Ranks::new(game, Method::default(), Detail::Steps, &Control::default());
        let svg = export(&mut ranks, subject, &PictureStyle::default(), Format::Svg).unwrap().text;
        let document = roxmltree::Document::parse(&svg).unwrap();
        document
            .descendants()
            .filter(|node| node.has_tag_name("text"))
            .filter_map(|node| Some(node.text()?.to_owned()))
            .collect()
    }

    #[test]
    fn a_map_s_product_has_the_walkers_on_pictures_and_no_coordinates() {
        // In this game, Ann has only one move: a step east onto her goal, which costs 1. Waiting is not allowed.
        let game = parse("{players: [Ann], map: {floor: aA, wait: never}}", "map.yaml").unwrap();
        let texts = texts(&game, ExportSubject::Product(1, Player::ONE));
        assert_eq!(texts[..6], ["(paid 0, alt ∞)", "0", "a", "east", "(paid 1, alt ∞)", "0"]);
    }

    #[test]
    fn a_map_s_play_has_its_waits_and_its_costs() {
        let texts = texts(&built_in("junction").unwrap(), ExportSubject::Rank(9));
        assert!(texts.contains(&"Bob pays 5: wait ×2, south, west ×2.".to_owned()), "{texts:?}");
        assert!(texts.contains(&"Cy pays 6 (including 4 for a collision): west, south.".to_owned()), "{texts:?}");
    }
}
