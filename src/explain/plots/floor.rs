//! A map, with a play as both walkers' trails.

use crate::draw::plot::{Colour, Element, Plot};
use crate::draw::real::real;
use crate::game::text::printable;
use crate::game::{Arena, Compass, Floor, MoveId, PerPlayer, Player};
use crate::solve::report::fate::Fate;

const TILE: f64 = 24.0;
const MARGIN: f64 = 6.0;
/// Keeps the two trails apart where they share a way.
const ASIDE: PerPlayer<f64> = PerPlayer([-4.0, 4.0]);

pub(crate) fn floor_plot(arena: &Arena, floor: &Floor, play: &[MoveId]) -> Plot {
    let point = |(column, row): (usize, usize), by: f64| [column, row].map(|index| MARGIN + real(index) * TILE + by);
    let size = point(floor.size(), MARGIN);
    let mut elements = vec![Element::Block([0.0; 2], size, Colour::Faded)];
    elements.extend(
        floor.tiles.iter().map(|tile| Element::Block(point(tile.place, 0.5), [TILE - 1.0; 2], Colour::Shade(0.0))),
    );
    for &mv in play {
        let (from, walker) = (arena.ends(mv).0, arena.owner(arena.ends(mv).0));
        let Some(here) = floor.place(from, walker) else { continue };
        let [start, end] = [Some(here), Compass::named(arena.label(mv)).and_then(|step| step.beyond(here))]
            .map(|place| place.map(|place| point(place, TILE / 2.0 + ASIDE[walker])));
        elements.extend(start.map(|start| match end {
            Some(end) => {
                Element::Line { ends: [start, end], colour: Colour::Of(walker), fate: Fate::Survives, has_head: true }
            }
            None => Element::Disc(start, 3.5, Colour::Of(walker)),
        }));
    }
    let signs = floor.tiles.iter().filter(|tile| tile.sign != '.');
    elements.extend(
        signs.map(|tile| Element::Text(point(tile.place, TILE / 2.0), printable(&tile.sign.to_string()), Colour::Ink)),
    );
    let [first, second] = Player::BOTH.map(|player| arena.about.player(player));
    let trail = if play.is_empty() { "" } else { "\nArrows: one surviving play. A dot is a wait." };
    Plot {
        title: arena.about.title(),
        caption: format!("{first} walks from a to A, and {second} from b to B.{trail}"),
        size,
        elements,
    }
}
