//! From a game or a figure to a file's text.

use super::picture::{svg, tikz};
use super::{dot, figures, plots};
use crate::draw::{Figure, Plot};
use crate::formats::common::{Format, WriteError};
use crate::formats::{gambit, game_file};
use crate::game::text::grouped;
use crate::game::{Arena, Floor, Game};

/// The most nodes and edges of a detailed picture.
pub(super) const MOST_DRAWN: usize = 1000;
/// A wider plot has text of under 6 points when it is shrunk to the width of a page.
const WIDEST_READABLE: f64 = 810.0;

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
            let plot = plots::matrix::payoff_plot(matrix, matrix.players().everyone(), |_| None)?;
            write_plot(&plot, format)
        }
        (Game::Matrix(_), _) => Err(WriteError(
            "this game is a matrix, with no graph to draw; export YAML, JSON, .nfg, SVG or TikZ".to_owned(),
        )),
        (Game::Arena(_), Format::Nfg) => Err(WriteError(
            "an .nfg file holds a matrix, but this game is an arena; export it as .efg instead".to_owned(),
        )),
        (Game::Arena(arena), Format::Efg) => gambit::write_efg(arena),
        (Game::Arena(arena), _) => match draws_floor(arena, format) {
            Some(floor) => write_plot(&plots::floor::floor_plot(arena, floor, &[]), format),
            None => write_figure(&figures::whole_arena(arena, None, arena.players().everyone()), Some(arena), format)
                .map(|exported| exported.text),
        },
    }
}

/// A map is drawn as its floor, wherever the format can show one.
pub(super) fn draws_floor(arena: &Arena, format: Format) -> Option<&Floor> {
    arena.geometry.floor().filter(|_| matches!(format, Format::Svg | Format::Tikz))
}

#[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only shown"))]
pub(crate) struct Exported {
    pub text: String,
    /// Whether its words would be under 6 points at a page's width. Those of a whole view never are.
    pub is_too_wide: bool,
}

impl From<String> for Exported {
    fn from(text: String) -> Self {
        Self { text, is_too_wide: false }
    }
}

/// With the arena that the figure shows, DOT also gets the attributes that let it be read back.
pub(crate) fn write_figure(figure: &Figure, arena: Option<&Arena>, format: Format) -> Result<Exported, WriteError> {
    if !format.is_picture() {
        return Err(WriteError("only DOT, SVG and TikZ can show a product or a rank".to_owned()));
    }
    if format == Format::Dot {
        return Ok(dot::write(figure, arena).into());
    }
    if let Some(arena) = arena.filter(|arena| arena.geometry.is_placed()) {
        return write_plot(&plots::graph::arena_plot(arena, figure), format).map(Exported::from);
    }
    let size = figure.shapes.len() + figure.arrows.len();
    if size > MOST_DRAWN {
        let (size, most) = (grouped(size), grouped(MOST_DRAWN));
        return Err(WriteError(format!(
            "this graph has {size} nodes and edges, past a picture's limit of {most}; export its whole view (--whole), or DOT"
        )));
    }
    let plot = plots::layers::layered_plot(figure);
    Ok(Exported { text: write_plot(&plot, format)?, is_too_wide: plot.size[0] > WIDEST_READABLE })
}

pub(crate) fn write_plot(plot: &Plot, format: Format) -> Result<String, WriteError> {
    match format {
        Format::Svg => Ok(svg::write_plot(plot)),
        Format::Tikz => Ok(tikz::write_plot(plot)),
        _ => Err(WriteError("only SVG and TikZ can show a whole view or a matrix's regrets".to_owned())),
    }
}
