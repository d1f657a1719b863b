//! From a game or a figure to a file's text.

use super::common::format::{Format, WriteError};
use super::picture::{svg, tikz};
use super::{dot, gambit, game_file};
use crate::draw::plot::Plot;
use crate::draw::{Figure, Layout, Spacing};
use crate::explain::{figures, plots};
use crate::game::text::{grouped, width};
use crate::game::{Arena, Game};

/// A game as the text of a file.
///
/// # Errors
///
/// If the format cannot hold this game.
pub fn write(game: &Game, format: Format) -> Result<String, WriteError> {
    match (game, format) {
        (_, Format::Yaml) => Ok(game_file::write::yaml(game)),
        (_, Format::Json) => Ok(game_file::write::json(game)),
        (Game::Matrix(matrix), Format::Nfg) => Ok(gambit::write_nfg(matrix)),
        (Game::Matrix(matrix), Format::Svg | Format::Tikz) => {
            let plot = plots::payoff_plot(matrix).ok_or_else(|| {
                WriteError(
                    "this matrix is too large for a table; export a rank, for a heat map of its regrets".to_owned(),
                )
            })?;
            write_plot(&plot, format)
        }
        (Game::Matrix(_), _) => Err(WriteError(
            "this game is a matrix, with no graph to draw; export YAML, JSON, .nfg, SVG or TikZ".to_owned(),
        )),
        (Game::Arena(_), Format::Nfg) => {
            Err(WriteError("an .nfg file holds a matrix, and this game is an arena; export .efg".to_owned()))
        }
        (Game::Arena(arena), Format::Efg) => gambit::write_efg(arena),
        (Game::Arena(arena), _) => write_figure(&figures::whole_arena(arena, None), Some(arena), format),
    }
}

/// With the arena that the figure shows, DOT also gets the attributes that let it be read back.
pub(crate) fn write_figure(figure: &Figure, arena: Option<&Arena>, format: Format) -> Result<String, WriteError> {
    const MOST_DRAWN: usize = 1000;
    if !format.is_picture() {
        return Err(WriteError("only DOT, SVG and TikZ can show a product or a rank".to_owned()));
    }
    if format == Format::Dot {
        return Ok(dot::write(figure, arena));
    }
    if let Some(arena) = arena.filter(|arena| arena.geometry.is_placed()) {
        return write_plot(&plots::arena_plot(arena, figure), format);
    }
    let size = figure.shapes.len() + figure.arrows.len();
    if size > MOST_DRAWN {
        let (size, most) = (grouped(size), grouped(MOST_DRAWN));
        return Err(WriteError(format!(
            "this graph has {size} nodes and edges, past a picture's limit of {most}; export its whole view, or DOT"
        )));
    }
    let widths: Vec<usize> =
        figure.shapes.iter().map(|shape| (width(&shape.name) + 1).max(width(&shape.note) * 3 / 4)).collect();
    let layout = Layout::new(figure, &widths, Spacing::Roomy);
    if format == Format::Svg { Ok(svg::write(figure, &layout)) } else { Ok(tikz::write(figure, &layout)) }
}

pub(crate) fn write_plot(plot: &Plot, format: Format) -> Result<String, WriteError> {
    match format {
        Format::Svg => Ok(svg::write_plot(plot)),
        Format::Tikz => Ok(tikz::write_plot(plot)),
        _ => Err(WriteError("only SVG and TikZ can show a whole view or a matrix's regrets".to_owned())),
    }
}
