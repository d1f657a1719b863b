//! Draws the two charts of `regret vary`, which solves a game once for each value of a parameter. The charts show how
//! the game's outcome and the regrets change with that value.

use itertools::Itertools;

use crate::draw::{Colour, Element, Plot, to_f64};
use crate::explain::answers::{ChartPoint, Variation};
use crate::game::display::format_number;
use crate::game::{Number, Player};

/// The width and height of one chart.
const CHART: [f64; 2] = [400.0, 170.0];
const MARGIN: f64 = 50.0;
/// The space between the edge of a chart and its outermost points.
const INSET: f64 = 8.0;

/// Draws the two charts, one above the other. Each value of the parameter has one position on the horizontal axis.
pub(crate) fn variation_plot(variation: &Variation) -> Plot {
    let (mut elements, last) = (Vec::new(), variation.runs.len() - 1);
    let x = |run: usize| MARGIN + INSET + (CHART[0] - 2.0 * INSET) * to_f64(run) / to_f64(last.max(1));
    for (index, (title, points)) in variation.charts().into_iter().enumerate() {
        let top = MARGIN / 2.0 + to_f64(index) * (CHART[1] + MARGIN);
        let (bottom, middle) = (top + CHART[1], MARGIN + CHART[0] / 2.0);
        let axes = [[MARGIN, top], [MARGIN + CHART[0], bottom]]
            .map(|end| Element::plain_line([[MARGIN, bottom], end], Colour::Faded));
        elements.extend(axes);
        elements.extend([
            Element::Text([middle, top - INSET], title, Colour::Ink),
            Element::Text([middle, bottom + 1.5 * INSET], variation.parameter.clone(), Colour::Ink),
        ]);
        elements.extend([0, last].map(|run| {
            Element::Text([x(run), bottom + 1.5 * INSET], format_number(&variation.runs[run].0), Colour::Ink)
        }));
        let Some((ends, share)) = chart_scale(&points) else { continue };
        let y = |share: f64| bottom - INSET - (CHART[1] - 2.0 * INSET) * share;
        let shares = if ends[0] == ends[1] { [0.5; 2] } else { [0.0, 1.0] };
        elements.extend(
            ends.into_iter()
                .zip(shares)
                .map(|(end, share)| Element::Text([MARGIN / 2.0, y(share)], format_number(end), Colour::Ink)),
        );
        // Player 1's points are small discs, and Player 2's points are larger squares. Any other player's points show
        // that player's number. The discs are drawn last, so that a square at the same position does not hide them.
        for player in Player::ALL.into_iter().rev() {
            for point in points.iter().filter(|point| point.player == player) {
                let ([x, y], colour) = (
                    [x(point.run), y(share(point.height))],
                    if point.is_classical { Colour::Faded } else { Colour::Player(player) },
                );
                elements.push(if player == Player::ONE {
                    Element::Disc([x, y], 2.2, colour)
                } else if player > Player::TWO {
                    Element::Text([x + 7.0, y], player.number().to_string(), colour)
                } else {
                    Element::Rectangle([x - 3.0, y - 3.0], [6.0; 2], colour)
                });
            }
        }
    }
    let marks = variation
        .players()
        .iter()
        .zip(1..)
        .map(|(name, number)| match number {
            1 => format!("Round: {name}."),
            2 => format!("Square: {name}."),
            _ => format!("{number}: {name}."),
        })
        .join(" ");
    let caption = format!("{marks} Colour: iterated regret. Grey: {}.", variation.classical_name());
    Plot {
        title: variation.game.info().title(),
        caption,
        size: [CHART[0] + 1.5 * MARGIN, 2.0 * (CHART[1] + MARGIN)],
        elements,
    }
}

/// Returns the vertical scale of a chart as a pair, or `None` if there are no points.
///
/// - The array holds the exact numbers of the lowest and the highest point. They are the labels of the vertical axis.
/// - The function converts a point's `height` to a position on that axis, from 0 (lowest) to 1 (highest). If all points
///   have the same height, the position is 0.5.
pub(crate) fn chart_scale<'a>(points: &[ChartPoint<'a>]) -> Option<([&'a Number; 2], impl Fn(f64) -> f64 + use<>)> {
    let (low, high) = points.iter().minmax_by(|a, b| a.height.total_cmp(&b.height)).into_option()?;
    let (bottom, span) = (low.height, high.height - low.height);
    Some(([low.number, high.number], move |height: f64| if span > 0.0 { (height - bottom) / span } else { 0.5 }))
}
