//! A map, with a play as the walkers' trails.

use crate::draw::{Colour, Element, Plot, real};
use crate::game::text::printable;
use crate::game::{Arena, Compass, Floor, MoveId, Player};
use crate::solve::Fate;
use itertools::Itertools;

/// The longer side of a floor, as far as its tiles can keep between these sizes.
const SIDE: f64 = 400.0;
const TILES: [f64; 2] = [14.0, 56.0];
const MARGIN: f64 = 6.0;
/// Keeps the trails apart where they share a way, in tiles.
const ASIDE: [f64; Floor::MOST_WALKERS] = [-0.22, 0.22, -0.36, 0.36];

/// Draws a map with one play on it, which may be empty.
pub(crate) fn floor_plot(arena: &Arena, floor: &Floor, play: &[MoveId]) -> Plot {
    let mut plot = floor_with_moves(arena, floor, play.iter().map(|&mv| (mv, None)));
    if !play.is_empty() {
        plot.caption += "\nArrows: one surviving play. A dot is a wait.";
    }
    plot
}

/// Draws a map with an arrow for each move. A move that comes with a colour is drawn thick, in that colour.
pub(crate) fn floor_with_moves(
    arena: &Arena,
    floor: &Floor,
    moves: impl Iterator<Item = (MoveId, Option<Colour>)>,
) -> Plot {
    let side = (SIDE / real(floor.size().0.max(floor.size().1))).clamp(TILES[0], TILES[1]);
    let point = |(column, row): (usize, usize), by: f64| [column, row].map(|index| MARGIN + real(index) * side + by);
    let size = point(floor.size(), MARGIN);
    let mut elements = vec![Element::Block([0.0; 2], size, Colour::Wall)];
    elements.extend(
        floor.tiles.iter().map(|tile| Element::Block(point(tile.place, 0.5), [side - 1.0; 2], Colour::Shade(0.0))),
    );
    for (mv, highlight) in moves {
        let (from, walker) = (arena.ends(mv).0, arena.owner(arena.ends(mv).0));
        let Some(here) = floor.place(from, walker) else { continue };
        let [start, end] = [Some(here), Compass::named(arena.label(mv)).and_then(|step| step.beyond(here))]
            .map(|place| place.map(|place| point(place, side * (0.5 + ASIDE[walker.index()]))));
        let (colour, is_thick) = (highlight.unwrap_or(Colour::Of(walker)), highlight.is_some());
        elements.extend(start.map(|start| match end {
            Some(end) => Element::Line { ends: [start, end], colour, fate: Fate::Survives, has_head: true, is_thick },
            None => Element::Disc(start, 3.5, colour),
        }));
    }
    let signs = floor.tiles.iter().filter(|tile| tile.sign != '.');
    elements.extend(
        signs.map(|tile| Element::Text(point(tile.place, side / 2.0), printable(&tile.sign.to_string()), Colour::Ink)),
    );
    let way = |walker: Player| {
        let verb = if walker == Player::ONE { " walks" } else { "" };
        let and = if walker != Player::ONE && walker.number() == floor.walkers.count() { "and " } else { "" };
        format!(
            "{and}{}{verb} from {} to {}",
            arena.about.player(walker),
            Floor::start_sign(walker),
            Floor::goal_sign(walker)
        )
    };
    Plot {
        title: arena.about.title(),
        caption: format!("{}.", floor.walkers.iter().map(way).join(", ")),
        size,
        elements,
    }
}
