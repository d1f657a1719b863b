//! Draws a game for a printed worksheet, and converts a terminal screen to plain text. The command line uses both.
//!
//! A game is an arena (a graph) or a matrix (a table). A map is an arena on a grid of tiles.

use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::documents::{Block, Markup, moves_table};
use crate::explorer::frame::{ClickTarget, Frame, to_cells};
use crate::explorer::graph::{EdgeLook, NodeLook, paint};
use crate::explorer::open::{ArenaDrawings, Explorer};
use crate::explorer::panes::arena;
use crate::explorer::panes::picture::illustrate;
use crate::explorer::state::Settings;
use crate::explorer::theme::Ink;
use crate::export::{PictureSpace, Table, TableCell};
use crate::game::display::format_numbers;
use crate::game::text::{listed, printable, width};
use crate::game::{Arena, Game, Matrix, Player, Profile, TileMap};
use crate::solve::{Control, Method, MoveStatus};

/// The largest number of moves that a worksheet prints for an arena.
const MAX_MOVES: usize = 300;
/// The largest number of cells that a worksheet prints for a matrix.
const MAX_CELLS: usize = 900;

/// Returns the characters of a screen as lines of text, without colours.
pub(crate) fn screen_text(buffer: &Buffer) -> String {
    let line = |cells: &[ratatui::buffer::Cell]| {
        let (mut text, mut column) = (String::new(), 0);
        while let Some(cell) = cells.get(column) {
            text += cell.symbol();
            column += width(cell.symbol()).max(1);
        }
        text.trim_end().to_owned()
    };
    buffer.content.chunks(usize::from(buffer.area.width).max(1)).map(line).join("\n")
}

/// Draws an arena with text characters. Returns an empty string if the arena is too large to draw in detail.
fn arena_as_text(arena: &Arena) -> String {
    let theme = Settings::default().theme();
    let drawings = ArenaDrawings::new(arena, None, std::sync::Arc::default(), theme);
    let Some(picture) = drawings.compact() else { return String::new() };
    let look = |&node| NodeLook {
        ink: Ink::Plain,
        is_mentioned: false,
        is_selected: false,
        note: None,
        fill: None,
        click_target: ClickTarget::Node(node),
    };
    let nodes = picture.excerpt.nodes.iter().map(look).collect_vec();
    let edges = picture.excerpt.links.iter().map(|_| EdgeLook::for_status(MoveStatus::Survives, false)).collect_vec();
    // The function `paint` expects space for a border around the area, so the area starts at (1, 1).
    let area = Rect::new(1, 1, to_cells(picture.layout.width), to_cells(picture.layout.height));
    let mut buffer = Buffer::empty(area);
    paint(&mut Frame::new(&mut buffer, theme), area, picture, &nodes, &edges, None);
    screen_text(&buffer)
}

/// Returns a map as lines of text. Each tile has the same character as in the game's file. The columns and the rows are
/// numbered.
fn map_rows(map: &TileMap) -> Vec<String> {
    let (columns, rows) = map.size();
    let mut signs = vec![vec!["#".to_owned(); columns]; rows];
    map.tiles.iter().for_each(|tile| signs[tile.place.1][tile.place.0] = printable(&tile.sign.to_string()));
    let line = |label: String, cells: Vec<String>| {
        format!("{label:>2}{}", cells.iter().map(|cell| format!("{cell:>3}")).join(""))
    };
    let head = line(String::new(), (0..columns).map(|column| column.to_string()).collect());
    [head].into_iter().chain(signs.into_iter().enumerate().map(|(row, cells)| line(row.to_string(), cells))).collect()
}

/// Returns whether a worksheet can show all of a game's numbers.
pub(crate) fn fits_on_paper(game: &Game) -> bool {
    match game {
        Game::Arena(arena) => arena.geometry.tile_map().is_some() || arena.graph.move_count() <= MAX_MOVES,
        Game::Matrix(matrix) => matrix.cells().count() <= MAX_CELLS,
    }
}

/// Returns the tables that show a whole matrix. A wide matrix is split into several tables.
fn matrix_tables(matrix: &Matrix) -> Vec<Block> {
    const MAX_CHARACTERS: usize = 75;
    let numbers = |at| format_numbers(matrix.separator, &matrix.numbers(at));
    let heading = |column| TableCell::from(matrix.profile_name(Player::ONE, column, ", ")).wrapped();
    let columns = matrix.profiles(Player::ONE).collect_vec();
    let texts = matrix.cells().map(numbers).chain(columns.iter().map(|&column| heading(column).text));
    let widest = texts.filter_map(|text| text.lines().map(width).max()).max();
    let others = matrix.info.player_names().skip(1);
    let caption = if others.len() > 1 {
        format!(
            "{} chooses a row, and a column has the choices of {}.",
            matrix.info.player_name(Player::ONE),
            listed(others, Player::MAX)
        )
    } else {
        String::new()
    };
    let table = |columns: &[Profile]| {
        let head = [String::new().into()].into_iter().chain(columns.iter().copied().map(heading));
        let row = |line| {
            let cells = columns.iter().map(|&column| numbers(matrix.cell_against(Player::ONE, line, column)));
            [TableCell::from(matrix.line_name(Player::ONE, line)).wrapped()]
                .into_iter()
                .chain(cells.map_into())
                .collect()
        };
        let rows = [head.collect()].into_iter().chain(matrix.lines(Player::ONE).map(row)).collect();
        Block::Table(Table { rows, caption: caption.clone(), ..Table::default() })
    };
    columns.chunks((MAX_CHARACTERS / (widest.unwrap_or(0) + 3)).max(1)).map(table).collect()
}

/// Returns a picture or a table of the game. It is taken from the first pane of the terminal interface, which shows the
/// game itself.
fn first_pane(explorer: &mut Explorer) -> Option<Block> {
    let pane = explorer.panes()[0];
    illustrate(explorer, pane, PictureSpace::PAGE).ok()?.map(Block::from)
}

/// Returns the blocks that show a game on a worksheet. In Markdown an arena is drawn with text characters, so that the
/// worksheet needs no image files.
///
/// If the picture of an arena cannot show every move, a table of the moves is included.
pub(crate) fn game_on_paper(game: &Game, markup: Markup) -> Vec<Block> {
    let off_screen = || Explorer::off_screen(game, Method::Growing, &Control::default());
    let arena = match game {
        Game::Arena(arena) => arena,
        Game::Matrix(matrix) if fits_on_paper(game) => return matrix_tables(matrix),
        Game::Matrix(_) => return first_pane(&mut off_screen()).into_iter().collect(),
    };
    let moves = || Block::Table(moves_table(arena, MAX_MOVES));
    match (markup, arena.geometry.tile_map()) {
        (Markup::Markdown, Some(map)) => vec![Block::Preformatted(map_rows(map))],
        (Markup::Markdown, None) => {
            let lines = arena_as_text(arena).lines().map(String::from).collect_vec();
            vec![if lines.is_empty() { moves() } else { Block::Preformatted(lines) }]
        }
        (_, map) => {
            let mut explorer = off_screen();
            let needs_table = map.is_none() && !arena::fits_in_detail(&explorer, PictureSpace::PAGE);
            first_pane(&mut explorer).into_iter().chain(needs_table.then(moves)).collect()
        }
    }
}
