//! An arena as a figure.

use crate::draw::{Arrow, Figure, Shape};
use crate::game::text::{node_label, shorten};
use crate::game::words::{Words, bracketed};
use crate::game::{About, Arena, MoveId, NodeId, Player};
use crate::solve::Fates;
use itertools::Itertools;

pub(super) const LONGEST_NAME: usize = 24;

pub(crate) fn shape(arena: &Arena, node: NodeId) -> Shape {
    let words = Words(arena);
    Shape {
        name: node_label(&words.node(node)),
        owner: words.mover(node),
        target: Some(arena.graph.kind(node).target).filter(|target| !target.is_empty()),
        is_start: node == arena.start(),
        ..Shape::default()
    }
}

/// A move's numbers, after its label if that is wanted.
pub(crate) fn edge_label(arena: &Arena, mv: MoveId, with_label: bool) -> String {
    let words = Words(arena);
    let label =
        words.label(mv).filter(|_| with_label || !arena.has_amounts(mv)).map(|label| shorten(&label, LONGEST_NAME));
    format!("{} {}", label.unwrap_or_default(), shorten(&words.amounts(mv), 2 * LONGEST_NAME)).trim().to_owned()
}

pub(super) fn key(arena: &Arena) -> String {
    let stars = match arena.players().count() {
        _ if !arena.has_own_targets() => "",
        2 => ", of one player if marked ★1 or ★2",
        _ => ", of some players if ★ numbers them",
    };
    format!("{} Double: target{stars}.", owners_key(&arena.about))
}

/// "Round: Ann. Square: Bob. {…}: Cy."
pub(super) fn owners_key(about: &About) -> String {
    let mark = |player: Player| {
        ["Round", "Square"].get(player.index()).map_or_else(|| bracketed("…", Some(player)), |&word| word.to_owned())
    };
    about.players().iter().map(|player| format!("{}: {}.", mark(player), about.player(player))).join(" ")
}

/// Its shapes and arrows have the numbers of the arena's nodes and moves.
pub(crate) fn whole_arena(arena: &Arena, fates: Option<&Fates>) -> Figure {
    let arrow = |mv| {
        let (from, to) = arena.ends(mv);
        Arrow {
            from: from.index(),
            to: to.index(),
            label: edge_label(arena, mv, true),
            fate: fates.map(|fates| fates.of(mv)).unwrap_or_default(),
        }
    };
    let shape = |node| Shape { is_faded: fates.is_some_and(|fates| !fates.reaches(node)), ..shape(arena, node) };
    Figure {
        title: arena.about.title(),
        caption: format!("{} Edges: {} for {}.", key(arena), arena.scale.sense.noun(), arena.about.names().join("/")),
        shapes: arena.nodes().map(shape).collect(),
        arrows: arena.graph.all_moves().map(arrow).collect(),
        anchors: Vec::new(),
    }
}
