//! A matrix as a table, and its regrets as tables or as heat maps.

use itertools::Itertools;

use crate::draw::plot::{CHARACTER_WIDTH, Colour, Element, Plot};
use crate::draw::real::real;
use crate::explain::matrix::heat::Heat;
use crate::explain::matrix::run::RoundProgress;
use crate::explain::words::{number, pair};
use crate::game::text::{shorten, width};
use crate::game::{Matrix, Number, PerPlayer, Player};
use crate::solve::matrix::Round;
use crate::solve::report::fate::Fate;

/// The most strategies of a player that a table lists, and the most bands of a heat map.
const MOST_LISTED: usize = 12;
const MOST_BANDS: usize = 50;
const ROW_HEIGHT: f64 = 20.0;
const HEAT_SIDE: f64 = 300.0;
const CURVE_WIDTH: f64 = 120.0;
const NAMES_WIDTH: f64 = 12.0 * CHARACTER_WIDTH;

/// Adds a table below what the plot holds. Its first row and column are headings.
fn add_table(plot: &mut Plot, rows: Vec<Vec<(String, Colour)>>) {
    let pitch = real(rows.iter().flatten().map(|cell| width(&cell.0)).max().unwrap_or(0) + 2) * CHARACTER_WIDTH;
    let (top, size) = (plot.size[1] + ROW_HEIGHT / 2.0, [pitch * real(rows[0].len()), ROW_HEIGHT * real(rows.len())]);
    for ends in [[[0.0, top + ROW_HEIGHT], [size[0], top + ROW_HEIGHT]], [[pitch, top], [pitch, top + size[1]]]] {
        plot.elements.push(Element::Line { ends, colour: Colour::Faded, fate: Fate::Survives, has_head: false });
    }
    for (down, row) in rows.into_iter().enumerate() {
        let cell = |(across, (text, colour))| {
            Element::Text([(real(across) + 0.5) * pitch, top + (real(down) + 0.5) * ROW_HEIGHT], text, colour)
        };
        plot.elements.extend(row.into_iter().enumerate().map(cell));
    }
    plot.size = [plot.size[0].max(size[0]), top + size[1] + ROW_HEIGHT / 2.0];
}

/// `None` if the matrix is too large for a table.
pub(crate) fn payoff_plot(matrix: &Matrix) -> Option<Plot> {
    Player::BOTH.into_iter().all(|player| matrix.lines(player).len() <= MOST_LISTED).then_some(())?;
    let name = |player, line| (shorten(&matrix.line_name(player, line), 16), Colour::Of(player));
    let head = std::iter::once((String::new(), Colour::Ink))
        .chain(matrix.lines(Player::Two).map(|line| name(Player::Two, line)));
    let row = |row| {
        let cells = matrix
            .lines(Player::Two)
            .map(move |column| (pair(matrix.separator, &matrix.numbers(PerPlayer([row, column]))), Colour::Ink));
        std::iter::once(name(Player::One, row)).chain(cells).collect_vec()
    };
    let [first, second] = Player::BOTH.map(|player| matrix.about.player(player));
    let caption = format!("Rows: {first}. Columns: {second}. Each cell has their {}s.", matrix.sense.noun());
    let mut plot = Plot { title: matrix.about.title(), caption, ..Plot::default() };
    add_table(&mut plot, std::iter::once(head.collect()).chain(matrix.lines(Player::One).map(row)).collect());
    Some(plot)
}

/// Both players' regrets at a finished rank, each with her own strategies as the rows.
pub(crate) fn regret_plot(matrix: &Matrix, round: &Round, rank: usize) -> Plot {
    let progress = RoundProgress {
        responses: usize::MAX,
        regrets: usize::MAX,
        maxima: usize::MAX,
        has_regret: true,
        has_deleted: true,
    };
    let is_small = round.before.0.iter().all(|lines| lines.len() <= MOST_LISTED);
    let shades = if is_small { "" } else { " Darker is more regret." };
    let mut plot = Plot {
        title: matrix.about.title(),
        caption: format!("Regrets at rank {rank}, with a player's own strategies as rows.{shades}"),
        ..Plot::default()
    };
    for player in Player::BOTH {
        let heat = Heat::new(matrix, round, player, progress, [MOST_BANDS; 2]);
        plot.caption.extend([
            "\n",
            &matrix.about.player(player),
            ": ★ ",
            &heat.survivors_in_words().unwrap_or_default(),
            ".",
        ]);
        let whose = (shorten(&matrix.about.player(player), 10), Colour::Of(player));
        if !is_small {
            add_heat(&mut plot, &heat, whose);
            continue;
        }
        let head =
            heat.theirs.iter().map(|band| (heat.name(player.opponent(), band.line), Colour::Of(player.opponent())));
        let mut rows = vec![std::iter::once(whose).chain(head).chain([("max".to_owned(), Colour::Ink)]).collect_vec()];
        for (own, survives) in heat.own.iter().zip(heat.surviving()) {
            let regrets =
                heat.theirs.iter().filter_map(|theirs| round.regret_in(matrix, player, own.line, theirs.line));
            let maximum = heat.maximum_in_words(own).unwrap_or_default() + if survives { " ★" } else { "" };
            let cells = regrets
                .map(|regret| number(&Number::exact(regret)))
                .chain([maximum])
                .map(|text| (text, if survives { Colour::Ink } else { Colour::Faded }));
            rows.push(std::iter::once((heat.name(player, own.line), Colour::Of(player))).chain(cells).collect());
        }
        add_table(&mut plot, rows);
    }
    plot
}

fn add_heat(plot: &mut Plot, heat: &Heat, whose: (String, Colour)) {
    let (top, player) = (plot.size[1] + 1.5 * ROW_HEIGHT, heat.player);
    let cell = [heat.theirs.len(), heat.own.len()].map(|bands| HEAT_SIDE / real(bands));
    let (base, scale) = (NAMES_WIDTH + HEAT_SIDE + ROW_HEIGHT, heat.highest.max(f64::MIN_POSITIVE));
    let [first, last] = [0, heat.theirs.len() - 1]
        .map(|index| (heat.name(player.opponent(), heat.theirs[index].line), Colour::Of(player.opponent())));
    let headings = [
        (NAMES_WIDTH / 2.0, whose),
        (NAMES_WIDTH + ROW_HEIGHT, first),
        (base - 2.0 * ROW_HEIGHT, last),
        (base + CURVE_WIDTH / 2.0, ("max".to_owned(), Colour::Ink)),
    ];
    plot.elements.extend(headings.map(|(x, (text, colour))| Element::Text([x, top - ROW_HEIGHT / 2.0], text, colour)));
    let (mut previous, labelled_every) = (None, heat.own.len().div_ceil(MOST_LISTED));
    for ((down, own), survives) in heat.own.iter().enumerate().zip(heat.surviving()) {
        let y = top + real(down) * cell[1];
        let block = |(across, regret): (usize, &Option<f64>)| {
            Element::Block(
                [NAMES_WIDTH + real(across) * cell[0], y],
                cell.map(|side| side + 0.3),
                Colour::Shade(regret.unwrap_or(0.0) / scale),
            )
        };
        plot.elements.extend(heat.regrets[down].iter().enumerate().map(block));
        let point = [base + heat.maximum(own).unwrap_or(0.0) / scale * CURVE_WIDTH, y + cell[1] / 2.0];
        plot.elements.extend(previous.replace(point).map(|before| Element::Line {
            ends: [before, point],
            colour: Colour::Of(player),
            fate: Fate::Survives,
            has_head: false,
        }));
        plot.elements.extend(survives.then(|| Element::Text(point, "★".to_owned(), Colour::Ink)));
        if down % labelled_every == 0 {
            plot.elements.push(Element::Text(
                [NAMES_WIDTH / 2.0, point[1]],
                heat.name(player, own.line),
                Colour::Of(player),
            ));
            plot.elements.push(Element::Text(
                [base + CURVE_WIDTH + 2.0 * ROW_HEIGHT, point[1]],
                heat.maximum_in_words(own).unwrap_or_default(),
                Colour::Faded,
            ));
        }
    }
    plot.size = [base + CURVE_WIDTH + NAMES_WIDTH, top + HEAT_SIDE + ROW_HEIGHT / 2.0];
}
