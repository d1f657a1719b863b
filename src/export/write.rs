//! Chooses the writer for a file format, and returns the text of a game, a figure or a plot in that format.
//!
//! An arena is a game on a graph. A `Figure` is a graph of boxes and arrows without positions. A `Plot` is a finished
//! drawing with coordinates.

use super::picture::{svg, tikz};
use super::{dot, figures, plots};
use crate::draw::{Figure, Plot};
use crate::formats::common::{Format, WriteError};
use crate::formats::{gambit, game_file};
use crate::game::text::with_commas;
use crate::game::{Arena, Game, TileMap};

/// The size limit for a graph that the program lays out itself, with a box for each node. The size is the number of
/// nodes plus the number of edges.
pub(super) const MAX_DRAWN: usize = 1000;
/// The greatest width of a plot that is still readable on a page. If a wider plot is scaled to fit a page, its text
/// becomes smaller than 6 points.
const WIDEST_READABLE: f64 = 810.0;

/// Returns the text of a file that holds `game` in `format`.
///
/// # Errors
///
/// Fails if the format cannot represent this game.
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
        (Game::Arena(arena), _) => match map_to_draw(arena, format) {
            Some(map) => write_plot(&plots::map::map_plot(arena, map, &[]), format),
            None => write_figure(&figures::arena_figure(arena, None, arena.players().everyone()), Some(arena), format)
                .map(|exported| exported.text),
        },
    }
}

/// Returns the arena's grid of tiles, if the game has one and `format` can draw it. Only SVG and `TikZ` can draw tiles.
/// If this returns `None`, the arena is drawn as a graph.
pub(super) fn map_to_draw(arena: &Arena, format: Format) -> Option<&TileMap> {
    arena.geometry.tile_map().filter(|_| matches!(format, Format::Svg | Format::Tikz))
}

/// The text of an exported file.
pub(crate) struct ExportedFile {
    pub text: String,
    /// Whether the picture is too wide to read on a page. This is checked only if `write_figure` chooses the positions
    /// of the nodes itself, by calling `layered_plot`. For other pictures it is always false.
    pub is_too_wide: bool,
}

impl From<String> for ExportedFile {
    fn from(text: String) -> Self {
        Self { text, is_too_wide: false }
    }
}

/// Writes a figure as DOT, SVG or `TikZ`. Fails for other formats, and for a figure that is too large to lay out.
///
/// Pass `arena` if the figure shows an arena. This has two effects. The picture uses the node positions from the game's
/// file, if there are any. And a DOT file gets enough data to be read back as a game.
pub(crate) fn write_figure(figure: &Figure, arena: Option<&Arena>, format: Format) -> Result<ExportedFile, WriteError> {
    if !format.is_picture() {
        return Err(WriteError("only DOT, SVG and TikZ can show a product or a rank".to_owned()));
    }
    if format == Format::Dot {
        return Ok(dot::write(figure, arena).into());
    }
    if let Some(arena) = arena.filter(|arena| arena.geometry.is_placed()) {
        return write_plot(&plots::whole_view::arena_plot(arena, figure), format).map(ExportedFile::from);
    }
    let size = figure.shapes.len() + figure.arrows.len();
    if size > MAX_DRAWN {
        let (size, max_size) = (with_commas(size), with_commas(MAX_DRAWN));
        return Err(WriteError(format!(
            "this graph has {size} nodes and edges, past a picture's limit of {max_size}; export its whole view (--whole), or DOT"
        )));
    }
    let plot = plots::layers::layered_plot(figure);
    Ok(ExportedFile { text: write_plot(&plot, format)?, is_too_wide: plot.size[0] > WIDEST_READABLE })
}

/// Writes a plot as SVG or `TikZ`. Fails for any other format.
pub(crate) fn write_plot(plot: &Plot, format: Format) -> Result<String, WriteError> {
    match format {
        Format::Svg => Ok(svg::write_plot(plot)),
        Format::Tikz => Ok(tikz::write_plot(plot)),
        _ => Err(WriteError("only SVG and TikZ can show a whole view or a matrix's regrets".to_owned())),
    }
}
