//! An arena as a figure.

use crate::draw::{Arrow, Figure, Shape};
use crate::game::text::{node_label, shorten};
use crate::game::words::{Words, bracketed};
use crate::game::{About, Arena, MoveId, NodeId, Player, PlayerSet};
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

/// Returns a move's numbers, after its label if that is wanted.
#[cfg(feature = "explorer")]
pub(crate) fn edge_label(arena: &Arena, mv: MoveId, with_label: bool) -> String {
    label_with_numbers(arena, mv, with_label, arena.players().everyone())
}

fn label_with_numbers(arena: &Arena, mv: MoveId, with_label: bool, shown: PlayerSet) -> String {
    let label = Words(arena).label(mv).filter(|_| with_label || !arena.has_amounts(mv));
    let label = label.map(|label| shorten(&label, LONGEST_NAME)).unwrap_or_default();
    format!("{label} {}", shorten(&Words(arena).amounts_of(mv, shown), 2 * LONGEST_NAME)).trim().to_owned()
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

/// Returns the arena as a figure whose shapes and arrows have the indices of its nodes and moves.
///
/// The moves show the costs of the players in `shown`.
pub(crate) fn whole_arena(arena: &Arena, fates: Option<&Fates>, shown: PlayerSet) -> Figure {
    let arrow = |mv| {
        let (from, to) = arena.ends(mv);
        Arrow {
            highlight: None,
            from: from.index(),
            to: to.index(),
            label: label_with_numbers(arena, mv, true, shown),
            fate: fates.map(|fates| fates.of(mv)).unwrap_or_default(),
        }
    };
    let shape = |node| Shape { is_faded: fates.is_some_and(|fates| !fates.reaches(node)), ..shape(arena, node) };
    let names = shown.iter().map(|player| arena.about.player(player));
    Figure {
        title: arena.about.title(),
        caption: format!("{} Edges: {} for {}.", key(arena), arena.scale.sense.noun(), names.format("/")),
        shapes: arena.nodes().map(shape).collect(),
        arrows: arena.graph.all_moves().map(arrow).collect(),
        anchors: Vec::new(),
    }
}
