//! The outcome and the regrets against a parameter, as two charts.

use ratatui::layout::{Constraint, Layout, Position, Rect};
use rustc_hash::FxHashMap;

use crate::draw::real::{real, rounded};
use crate::explain::variation::{Plotted, Variation, scale};
use crate::explain::words::number;
use crate::game::text::shorten;
use crate::game::{PerPlayer, Player};
use crate::tui::frame::{Frame, Target, cells, indented, row};
use crate::tui::theme::Ink;

const WIDEST_NUMBER: usize = 8;

pub(super) fn render(frame: &mut Frame, variation: &Variation, chosen: usize, area: Rect) {
    let areas = Layout::horizontal([Constraint::Fill(3), Constraint::Fill(2)]).areas::<2>(area);
    let [first, second] = Player::BOTH.map(|player| shorten(&variation.game.about().player(player), 8));
    for ((title, points), area) in
        variation.charts().into_iter().zip(areas).filter(|(_, area)| area.height > 4 && area.width > 14)
    {
        let inside = frame.border(area, &title, false);
        chart(frame, inside, variation, &points, chosen);
        let classical =
            points.iter().any(|point| point.is_classical).then(|| format!("○ {}", variation.classical_name()));
        frame.footnotes(inside, &[classical.unwrap_or_default(), format!("● {first} ■ {second} ◆ both")]);
    }
}

fn chart(frame: &mut Frame, inside: Rect, variation: &Variation, points: &[Plotted], chosen: usize) {
    let Some((ends, share)) = scale(points) else {
        return frame.paragraphs(inside, &["Nothing finite to draw.".to_owned()], Ink::Faint);
    };
    let labels = ends.map(|end| shorten(&number(end), WIDEST_NUMBER));
    let plot = Rect {
        height: inside.height - 1,
        ..indented(inside, labels.iter().map(|label| frame.width(label)).max().unwrap_or(0) + 1)
    };
    let last = variation.runs.len() - 1;
    let x = |run: usize| plot.x + cells(run * usize::from(plot.width.saturating_sub(1)) / last.max(1));
    let y = |share: f64| plot.bottom() - 1 - cells(rounded(share * real(usize::from(plot.height) - 1)));
    for (label, share) in labels.iter().zip(if ends[0] == ends[1] { [0.5; 2] } else { [0.0, 1.0] }) {
        frame.ink_right(Rect::new(inside.x, y(share), plot.x - inside.x - 1, 1), label, Ink::Faint);
    }
    for run in 0..=last {
        frame.clickable(Rect { x: x(run), width: 1, ..plot }, Target::Option(run));
    }
    Rect { x: x(chosen), width: 1, ..plot }.positions().for_each(|at| frame.put(at, "┊", frame.theme.style(Ink::New)));
    let mut marks: FxHashMap<Position, PerPlayer<bool>> = FxHashMap::default();
    for point in points {
        marks.entry(Position::new(x(point.run), y(share(point.height)))).or_default()[point.player] |=
            !point.is_classical;
    }
    for (at, players) in marks {
        let (glyph, ink) = match players.0 {
            [true, true] => ("◆", Ink::Strong),
            [true, false] => ("●", Ink::Of(Player::One)),
            [false, true] => ("■", Ink::Of(Player::Two)),
            [false, false] => ("○", Ink::Faint),
        };
        frame.put(at, glyph, frame.theme.selected(ink, at.x == x(chosen)));
    }
    let axis = indented(row(inside, plot.height.into()), (plot.x - inside.x).into());
    frame.ink(axis, &format!("{}={}", variation.parameter, number(&variation.runs[0].0)), Ink::Faint);
    frame.ink_right(axis, &format!(" {}", number(&variation.runs[last].0)), Ink::Faint);
}
