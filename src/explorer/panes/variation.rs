//! Draws two charts that show how a game's outcome and regrets depend on one of its parameters.
//!
//! The game has been solved once for each value of the parameter. Each of those solutions is called a *run*, and has
//! one position on the horizontal axis.
//!
//! For comparison, a chart can also show the *classical solution*, which is the answer of standard game theory.

use itertools::Itertools;
use ratatui::layout::{Constraint, Layout, Position, Rect};
use ratatui::symbols::Marker;
use ratatui::widgets::{Axis, Chart, Dataset, GraphType, Widget};

use crate::draw::{rounded, to_f64};
use crate::explain::answers::{ChartPoint, Variation};
use crate::explorer::frame::{ClickTarget, Frame, Spans, indented, row, to_cells};
use crate::explorer::theme::{Ink, player_mark};
use crate::game::display::format_number;
use crate::game::text::shorten;

const WIDEST_NUMBER: usize = 8;
/// The number of rows below the plot: one for the axis and one for its labels.
const BELOW_PLOT: u16 = 2;

/// One entry of a chart's legend, with its data.
///
/// One run can give a player several numbers, because a solution can allow several outcomes. So the chart draws two
/// lines for a series. One goes through the lowest number of each run, and the other goes through the highest.
struct Series {
    name: String,
    /// How many players share this series. It is 0 for the classical solution.
    player_count: usize,
    mark: &'static str,
    ink: Ink,
    /// One entry for each run that has a number: the run's index, and its `[lowest, highest]` numbers.
    spans: Vec<(usize, [f64; 2])>,
}

/// Groups a chart's points into series. Each player gets one series, and so does the classical solution.
///
/// The classical series comes first, so that the others are drawn over it. Players with the same numbers share a
/// series.
fn series(variation: &Variation, points: &[ChartPoint]) -> Vec<Series> {
    let (players, mut all) = (variation.players(), Vec::<Series>::new());
    let groups = points.iter().into_group_map_by(|point| (!point.is_classical).then_some(point.player));
    for (player, points) in groups.into_iter().sorted_by_key(|group| group.0) {
        let runs = points
            .iter()
            .map(|point| (point.run, point.height))
            .into_grouping_map()
            .minmax_by(|_, a, b| a.total_cmp(b));
        let spans = runs.into_iter().filter_map(|(run, ends)| Some((run, ends.into_option()?.into())));
        let spans = spans.sorted_by_key(|span| span.0).collect_vec();
        let name = player.map_or(variation.classical_name().to_owned(), |player| shorten(&players[player], 8));
        match all.iter_mut().find(|other| other.player_count > 0 && spans.iter().all(|span| other.spans.contains(span)))
        {
            Some(other) => {
                other.player_count += 1;
                other.name =
                    if other.player_count > 2 { "several".to_owned() } else { format!("{}, {name}", other.name) };
                other.mark = "◆";
            }
            None => {
                all.push(Series {
                    name,
                    player_count: usize::from(player.is_some()),
                    mark: player.map_or("○", player_mark),
                    ink: player.map_or(Ink::Faint, Ink::Player),
                    spans,
                });
            }
        }
    }
    all
}

/// Returns the ticks of an axis, each with its label. The ticks are evenly spaced round numbers that cover the range
/// from `low` to `high`. `max_ticks` limits how many there are.
fn ticks([low, high]: [f64; 2], max_ticks: usize) -> Vec<(f64, String)> {
    let [low, high] = if high > low { [low, high] } else { [low, low + low.abs().max(1.0)] };
    let span = high - low;
    let unit = 10_f64.powf((span / to_f64(max_ticks)).log10().floor());
    let count = |step: f64| rounded((high / step).ceil() - (low / step).floor()).max(1);
    let mut steps = [1.0, 2.0, 5.0, 10.0, 20.0, 50.0].into_iter().map(|factor| factor * unit);
    let step = steps.find(|&step| count(step) < max_ticks).unwrap_or(span);
    let places = rounded(-step.log10().floor());
    let tick = |index| ((low / step).floor() + to_f64(index)) * step;
    let text = |at: f64| {
        Some(format!("{at:.places$}")).filter(|text| text.len() <= WIDEST_NUMBER).unwrap_or_else(|| format!("{at:.2e}"))
    };
    (0..=count(step).min(max_ticks)).map(|index| (tick(index), text(tick(index) + 0.0))).collect()
}

/// Draws both charts side by side. `chosen` is the index of the selected run.
pub(super) fn render(frame: &mut Frame, variation: &Variation, chosen: usize, area: Rect) {
    let areas = Layout::horizontal([Constraint::Fill(3), Constraint::Fill(2)]).areas::<2>(area);
    for ((title, points), area) in
        variation.charts().into_iter().zip(areas).filter(|(_, area)| area.height > 6 && area.width > 20)
    {
        let inside = frame.border(area, &title, false);
        let Some(ends) = points.iter().map(|point| point.height).minmax().into_option() else {
            frame.paragraphs(inside, &["Nothing finite to draw.".to_owned()], Ink::Faint);
            continue;
        };
        let all = series(variation, &points);
        let entry = |series: &Series| (format!(" {} {} ", series.mark, series.name), frame.theme.style(series.ink));
        let legend: Spans = all.iter().map(entry).collect();
        frame.write_spans(row(inside, 0), &legend);
        chart(
            frame,
            Rect { y: inside.y + 1, height: inside.height - 1, ..inside },
            variation,
            &all,
            (ends.into(), chosen),
        );
        frame.footer(inside, &format!("{} →", shorten(&variation.parameter, 16)), Ink::Plain);
    }
}

/// Draws one chart with its axes. `ends` holds the lowest and the highest number in the chart.
fn chart(frame: &mut Frame, area: Rect, variation: &Variation, all: &[Series], (ends, chosen): ([f64; 2], usize)) {
    let (theme, rows) = (frame.theme, usize::from(area.height - BELOW_PLOT));
    let ticks = ticks(ends, (rows / 2 + 1).clamp(3, 8));
    let (bounds, last) = ([ticks[0].0, ticks[ticks.len() - 1].0], (variation.runs.len() - 1).max(1));
    let (faint, left) = (theme.style(Ink::Faint), ticks.iter().map(|tick| tick.1.len()).max().unwrap_or(0));
    // A line has a gap wherever a run has no number.
    let stretches = all.iter().flat_map(|series| {
        let stretches = series.spans.chunk_by(|a, b| a.0 + 1 == b.0).cartesian_product([0, 1]);
        stretches.map(|(spans, end)| (series.ink, spans.iter().map(|span| (to_f64(span.0), span.1[end])).collect_vec()))
    });
    let stretches = stretches.collect_vec();
    let marker = if theme.uses_braille { Marker::Braille } else { Marker::Dot };
    let lines = stretches.iter().map(|(ink, points)| {
        Dataset::default().marker(marker).graph_type(GraphType::Line).style(theme.style(*ink)).data(points)
    });
    // The chart widget would space its labels evenly, which puts them at the wrong positions. So give it blank labels.
    // The real labels are drawn later in this function.
    let axis = |bounds| Axis::default().bounds(bounds).labels(["", ""]).style(faint);
    let with_axes = indented(Rect { width: area.width - 1, ..area }, left);
    Chart::new(lines.collect()).x_axis(axis([0.0, to_f64(last)])).y_axis(axis(bounds)).render(with_axes, frame.buffer);
    let plot = Rect { height: to_cells(rows), ..indented(with_axes, 1) };
    let x =
        |run: usize| plot.x + to_cells(rounded(to_f64(run) / to_f64(last) * (2.0 * f64::from(plot.width) - 1.0)) / 2);
    let y = |height: f64| {
        plot.y + to_cells(rounded((bounds[1] - height) / (bounds[1] - bounds[0]) * to_f64(4 * rows - 1)) / 4)
    };
    for (height, text) in &ticks {
        frame.write_ink_right(Rect::new(area.x, y(*height), to_cells(left), 1), text, Ink::Plain);
        frame.put(Position::new(plot.x - 1, y(*height)), "┤", faint);
    }
    let names = variation.runs.iter().map(|run| shorten(&format_number(&run.0), WIDEST_NUMBER)).collect_vec();
    let pitch = names.iter().map(String::len).max().unwrap_or(1) + 4;
    let labelled = (0..names.len()).step_by((last * pitch).div_ceil(usize::from(plot.width).max(1)).max(1));
    for run in labelled.clone() {
        frame.put(Position::new(x(run), plot.bottom()), "┬", faint);
        let (width, line) = (to_cells(names[run].len()), row(area, rows + 1));
        let start = x(run).saturating_sub(width / 2).min(area.right().saturating_sub(width));
        frame.write_ink(Rect { x: start, width, ..line }.intersection(line), &names[run], Ink::Plain);
    }
    (0..names.len()).for_each(|run| frame.clickable(Rect { x: x(run), width: 1, ..plot }, ClickTarget::Option(run)));
    Rect { x: x(chosen), width: 1, ..plot }.positions().for_each(|at| frame.put(at, "┊", theme.style(Ink::New)));
    for series in all {
        let is_marked =
            |run: usize| run == chosen || labelled.clone().contains(&run) || series.spans.len() < names.len() / 2;
        for (&(run, _), &height) in
            series.spans.iter().filter(|span| is_marked(span.0)).flat_map(|span| [span; 2].into_iter().zip(&span.1))
        {
            frame.put(Position::new(x(run), y(height)), series.mark, theme.selected(series.ink, run == chosen));
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn ticks_are_round_and_enclose_the_numbers() {
        let texts = |ends, max_ticks| super::ticks(ends, max_ticks).into_iter().map(|tick| tick.1).collect::<Vec<_>>();
        assert_eq!(texts([2.0, 97.0], 6), ["0", "20", "40", "60", "80", "100"]);
        assert_eq!(texts([-0.25, 0.3], 3), ["-0.5", "0.0", "0.5"]);
        assert_eq!(texts([3.0, 3.0], 5), ["3", "4", "5", "6"]);
    }
}
