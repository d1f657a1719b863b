//! Draws the regrets in a matrix game, as tables for a small matrix and as heat maps for a large one.
//!
//! A regret is what a player pays, minus what her best response would have cost. The solver works in passes, called
//! ranks. Each rank finds the regrets and deletes the worse strategies.
//!
//! A `Line` is the index of one strategy of a player. Each strategy is one row of that player's table.

use itertools::Itertools;

use crate::draw::{CHARACTER_WIDTH, Colour, Element, Plot, rounded, to_f64};
use crate::explain::steps::{HeatMap, RankProgress};
use crate::export::plots::matrix::MAX_LISTED;
use crate::export::plots::table::{ROW_HEIGHT, add_table};
use crate::game::display::format_number;
use crate::game::text::shorten;
use crate::game::{Line, Matrix, Number, Player, Players};
use crate::solve::MatrixRank;

/// The largest number of rows or columns in a heat map. The code calls each of them a *band*. For a larger matrix, only
/// some rows and columns are shown.
const MAX_BANDS: usize = 50;
/// The width and height of a heat map.
const HEAT_MAP_SIDE: f64 = 300.0;
const TEXT_HEIGHT: f64 = 12.0;
/// The width of the chart beside a heat map. The chart shows the worst regret of each row.
const CURVE_WIDTH: f64 = 120.0;
const NAMES_WIDTH: f64 = 12.0 * CHARACTER_WIDTH;

/// Draws each player's regrets at a finished rank, with that player's own strategies as the rows.
///
/// `rank_results` holds the solver's results for that rank. If `marked` is `Some`, it gives a player and one of her
/// strategies. The plot shows that strategy's name in brackets.
pub(crate) fn regret_plot(
    matrix: &Matrix,
    rank_results: &MatrixRank,
    rank: usize,
    marked: Option<(Player, Line)>,
) -> Plot {
    let progress = RankProgress {
        responses: usize::MAX,
        regrets: usize::MAX,
        worst_regrets: usize::MAX,
        has_regret: true,
        has_deleted: true,
    };
    let is_small = matrix
        .players()
        .iter()
        .all(|player| rank_results.lines[player].len().max(rank_results.profiles[player].len()) <= MAX_LISTED);
    let shades = if is_small { "" } else { " Darker is more regret." };
    let mut plot = Plot {
        title: matrix.info.title(),
        caption: format!("Regrets at rank {rank}, with a player's own strategies as rows.{shades}"),
        ..Plot::default()
    };
    for player in matrix.deciding_players() {
        let marked = marked.filter(|marked| marked.0 == player).map(|marked| marked.1);
        let worst_cell =
            marked.and_then(|line| Some(matrix.cell_against(player, line, rank_results.worst(player, line)?.against)));
        let heat_map = HeatMap::new(matrix, rank_results, player, progress, [MAX_BANDS; 2], worst_cell);
        plot.caption.extend([
            "\n",
            &matrix.info.player_name(player),
            ": ★ ",
            &heat_map.survivors_in_words().unwrap_or_default(),
            ".",
        ]);
        let heading = (shorten(&matrix.info.player_name(player), 10), Colour::Player(player));
        let column_colour = if matrix.players() == Players::TWO {
            Colour::Player(Players::TWO.next_after(player))
        } else {
            Colour::Ink
        };
        if !is_small {
            add_heat_map(&mut plot, &heat_map, heading, column_colour, marked);
            continue;
        }
        let head = heat_map.theirs.iter().map(|band| (heat_map.their_name(band.line), column_colour));
        let mut rows =
            vec![std::iter::once(heading).chain(head).chain([("worst".to_owned(), Colour::Ink)]).collect_vec()];
        for (own, survives) in heat_map.own.iter().zip(heat_map.surviving()) {
            let regrets = heat_map
                .theirs
                .iter()
                .filter_map(|theirs| rank_results.regret_in(matrix, player, own.line, theirs.line));
            let maximum = heat_map.maximum_in_words(own).unwrap_or_default() + if survives { " ★" } else { "" };
            let cells = regrets
                .map(|regret| format_number(&Number::exact(regret)))
                .chain([maximum])
                .map(|text| (text, if survives { Colour::Ink } else { Colour::Faded }));
            rows.push(
                std::iter::once((row_name(&heat_map, own.line, marked), Colour::Player(player))).chain(cells).collect(),
            );
        }
        add_table(&mut plot, rows);
    }
    plot
}

fn row_name(heat_map: &HeatMap, line: Line, marked: Option<Line>) -> String {
    if marked == Some(line) { format!("[{}]", heat_map.name(line)) } else { heat_map.name(line) }
}

/// Adds one player's heat map below the plot's contents, with a curve of each row's worst regret beside it.
///
/// `heading` is the player's name and colour. `column_colour` is the colour of the column headings. A row's name is
/// omitted if there is no room for it.
fn add_heat_map(
    plot: &mut Plot,
    heat_map: &HeatMap,
    heading: (String, Colour),
    column_colour: Colour,
    marked: Option<Line>,
) {
    let (top, player) = (plot.size[1] + 1.5 * ROW_HEIGHT, heat_map.player);
    let cell = [heat_map.theirs.len(), heat_map.own.len()].map(|bands| HEAT_MAP_SIDE / to_f64(bands));
    let (base, scale) = (NAMES_WIDTH + HEAT_MAP_SIDE + ROW_HEIGHT, heat_map.highest().max(f64::MIN_POSITIVE));
    let [first, last] =
        [0, heat_map.theirs.len() - 1].map(|index| (heat_map.their_name(heat_map.theirs[index].line), column_colour));
    let headings = [
        (NAMES_WIDTH / 2.0, heading),
        (NAMES_WIDTH + ROW_HEIGHT, first),
        (base - 2.0 * ROW_HEIGHT, last),
        (base + CURVE_WIDTH / 2.0, ("worst".to_owned(), Colour::Ink)),
    ];
    plot.elements.extend(headings.map(|(x, (text, colour))| Element::Text([x, top - ROW_HEIGHT / 2.0], text, colour)));
    let (mut previous, labelled_every) = (None, heat_map.own.len().div_ceil(MAX_LISTED));
    let (mut labelled, rows_a_label) = (None, rounded((TEXT_HEIGHT / cell[1]).ceil()));
    let marked_row = heat_map.own.iter().position(|band| Some(band.line) == marked);
    for ((down, own), survives) in heat_map.own.iter().enumerate().zip(heat_map.surviving()) {
        let y = top + to_f64(down) * cell[1];
        let block = |(across, regret): (usize, &Option<f64>)| {
            Element::Rectangle(
                [NAMES_WIDTH + to_f64(across) * cell[0], y],
                cell.map(|side| side + 0.3),
                Colour::Shade(regret.unwrap_or(0.0) / scale),
            )
        };
        plot.elements.extend(heat_map.regrets[down].iter().enumerate().map(block));
        let point = [base + heat_map.maximum(own).unwrap_or(0.0) / scale * CURVE_WIDTH, y + cell[1] / 2.0];
        plot.elements
            .extend(previous.replace(point).map(|before| Element::plain_line([before, point], Colour::Player(player))));
        plot.elements.extend(survives.then(|| Element::Text(point, "★".to_owned(), Colour::Ink)));
        let is_near_kept =
            heat_map.own.iter().enumerate().any(|(other, band)| band.is_kept && other.abs_diff(down) < rows_a_label);
        let is_wanted = own.is_kept || (down % labelled_every == 0 && !is_near_kept);
        let has_room = labelled.is_none_or(|above: usize| down - above >= rows_a_label)
            && marked_row.is_none_or(|row| row.abs_diff(down) >= rows_a_label);
        if marked_row == Some(down) || (is_wanted && has_room) {
            labelled = Some(down);
            plot.elements.push(Element::Text(
                [NAMES_WIDTH / 2.0, point[1]],
                row_name(heat_map, own.line, marked),
                Colour::Player(player),
            ));
            plot.elements.push(Element::Text(
                [base + CURVE_WIDTH + 2.0 * ROW_HEIGHT, point[1]],
                heat_map.maximum_in_words(own).unwrap_or_default(),
                Colour::Faded,
            ));
        }
    }
    plot.size = [base + CURVE_WIDTH + NAMES_WIDTH, top + HEAT_MAP_SIDE + ROW_HEIGHT / 2.0];
}
