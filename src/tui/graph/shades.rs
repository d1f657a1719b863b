//! A graph with more nodes than the pane has cells, and the small locator of a detail.

use ratatui::layout::{Rect, Size};

use super::lines::position;
use super::looks::{Scene, Stroke};
use crate::draw::Point;
use crate::draw::overview::Fitted;
use crate::draw::real::{level, real};
use crate::explain::diagram::Diagram;
use crate::game::{Cost, NodeId};
use crate::tui::frame::Frame;
use crate::tui::theme::Ink;

/// From the least to the most.
pub(crate) const SHADES: [&str; 4] = ["░", "▒", "▓", "█"];
pub(crate) const LOCATOR: Size = Size::new(12, 4);

pub(crate) fn shade(value: Cost, highest: Cost) -> &'static str {
    let units = |cost: Cost| cost.units().and_then(|units| usize::try_from(units).ok()).map_or(f64::MAX, real);
    SHADES[level(units(value).min(units(highest)), units(highest), SHADES.len())]
}

/// The nodes that share a cell.
#[derive(Clone, Copy, Default)]
struct Crowd {
    count: usize,
    /// The one that a click or an arrow key selects: one in play, if there is any.
    foremost: Option<NodeId>,
    is_in_play: bool,
    has_lost_move: bool,
    least: Option<Cost>,
    is_new: bool,
    landmark: Option<&'static str>,
}

pub(super) fn paint_shades(
    frame: &mut Frame,
    inside: Rect,
    diagram: &Diagram,
    fitted: &Fitted,
    scene: &impl Scene,
) -> Vec<String> {
    let columns = usize::from(inside.width);
    let (mut crowds, mut is_all_in_play) = (vec![Crowd::default(); inside.area() as usize], true);
    for (&node, cell) in diagram.nodes.iter().zip(&fitted.cells) {
        let (crowd, spot) = (&mut crowds[cell.y * columns + cell.x], scene.spot(node));
        if crowd.count == 0 || (spot.is_in_play && !crowd.is_in_play) {
            (crowd.foremost, crowd.is_in_play) = (Some(node), spot.is_in_play);
        }
        crowd.count += 1;
        crowd.has_lost_move = crowd.has_lost_move || (spot.is_in_play && scene.has_lost_move(node));
        crowd.least = crowd.least.into_iter().chain(spot.value).min();
        crowd.is_new |= spot.is_new;
        crowd.landmark = crowd.landmark.or_else(|| scene.landmark(node));
        is_all_in_play &= spot.is_in_play;
    }
    let highest =
        crowds.iter().filter_map(|crowd| crowd.least).filter(|value| value.is_finite()).max().unwrap_or(Cost::ZERO);
    let densest = crowds.iter().map(|crowd| crowd.count).max().unwrap_or(1);
    let has_deletions = crowds.iter().any(|crowd| crowd.has_lost_move);
    let (measure, shows_density) = (scene.measure(), is_all_in_play && !has_deletions);
    let selected = scene.selected().and_then(|node| Some((node, fitted.cells[diagram.place_of(node)?])));
    for (index, crowd) in crowds.iter().enumerate() {
        let (cell, Some(foremost)) = (Point { x: index % columns, y: index / columns }, crowd.foremost) else {
            continue;
        };
        let (glyph, ink) = match crowd.least {
            _ if crowd.is_new => ("+", Ink::New),
            Some(value) => (shade(value, highest), Ink::Good),
            None if measure.is_some() || !crowd.is_in_play => ("·", Ink::Faint),
            None if shows_density => {
                (SHADES[level(real(crowd.count - 1), real(densest), SHADES.len() - 1)], Ink::Faint)
            }
            None if crowd.has_lost_move => ("▒", Ink::Bad),
            None => ("█", Ink::Plain),
        };
        let here = selected.filter(|selected| selected.1 == cell).map(|selected| selected.0);
        let (glyph, ink) = match (here, crowd.landmark) {
            (Some(_), _) => ("◆", Ink::New),
            (None, Some(landmark)) => (landmark, Ink::Strong),
            (None, None) => (glyph, ink),
        };
        let at = position(inside, cell);
        frame.put(at, glyph, frame.theme.selected(ink, here.is_some()));
        frame.clickable(Rect::new(at.x, at.y, 1, 1), scene.target(here.unwrap_or(foremost)));
    }
    for (node, stroke, ink) in scene.traced() {
        if let Some(place) = diagram.place_of(node) {
            frame.put(
                position(inside, fitted.cells[place]),
                if stroke == Stroke::Heavy { "━" } else { "═" },
                frame.theme.style(ink),
            );
        }
    }
    match measure {
        Some(measure) => vec![format!("{} {measure}", SHADES.concat()), "+ new".to_owned()],
        None if shows_density => vec![format!("░▒▓ up to {} a cell", crate::game::text::counted(densest, "node"))],
        None => ["█ in play", "▒ in play, with deletions", "· not reached"].map(String::from).into(),
    }
}

/// The whole graph as dots, with the nodes that the detail shows.
pub(crate) fn paint_locator(frame: &mut Frame, area: Rect, occupied: &[Point], shown: impl Iterator<Item = Point>) {
    for (cell, glyph, ink) in
        occupied.iter().map(|&cell| (cell, "·", Ink::Faint)).chain(shown.map(|cell| (cell, "■", Ink::New)))
    {
        frame.put(position(area, cell), glyph, frame.theme.style(ink));
    }
}
