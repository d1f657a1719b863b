//! Converts an arena (a game's graph) into a `Figure`, for exported pictures and for the panes of the terminal
//! interface.
//!
//! A figure has a `Shape` (a box with text) for each node, and an `Arrow` for each move. It has no positions.
//!
//! A node's owner is the player who chooses the move there. A target is a node where a player stops paying.

use itertools::Itertools;

use crate::draw::{Arrow, Figure, Shape};
use crate::game::display::{ArenaWords, bracketed};
use crate::game::text::{node_label, shorten};
use crate::game::{Arena, GameInfo, MoveId, NodeId, Player, PlayerSet};
use crate::solve::MoveStatuses;

/// The width to which the label of a move is shortened.
pub(crate) const LONGEST_LABEL: usize = 24;

/// Returns the shape that represents a node of the arena.
pub(crate) fn shape(arena: &Arena, node: NodeId) -> Shape {
    let words = ArenaWords(arena);
    Shape {
        name: node_label(&words.node(node)),
        owner: words.mover(node),
        target: Some(arena.graph.kind(node).target).filter(|target| !target.is_empty()),
        is_start: node == arena.start(),
        ..Shape::default()
    }
}

/// Returns the text on a move's arrow: its label, and then the costs or payoffs of the players in the set `shown`.
///
/// If `with_label` is false, the label is left out. But a move that has no costs or payoffs always keeps its label.
pub(super) fn label_with_numbers(arena: &Arena, mv: MoveId, with_label: bool, shown: PlayerSet) -> String {
    let label = ArenaWords(arena).label(mv).filter(|_| with_label || !arena.has_amounts(mv));
    let label = label.map(|label| shorten(&label, LONGEST_LABEL)).unwrap_or_default();
    format!("{label} {}", shorten(&ArenaWords(arena).amounts_of(mv, shown), 2 * LONGEST_LABEL)).trim().to_owned()
}

/// Returns the legend for a caption. It explains how the shapes show owners and targets.
pub(super) fn legend(arena: &Arena) -> String {
    let stars = match arena.players().count() {
        _ if !arena.has_unshared_targets() => "",
        2 => ", of one player if marked ★1 or ★2",
        _ => ", of some players if ★ numbers them",
    };
    format!("{} Double: target{stars}.", owners_legend(&arena.info))
}

/// Returns the legend that says which shape belongs to which player, such as "Round: Ann. Square: Bob. {…}: Cy."
pub(super) fn owners_legend(info: &GameInfo) -> String {
    let mark = |player: Player| {
        ["Round", "Square"].get(player.index()).map_or_else(|| bracketed("…", Some(player)), |&word| word.to_owned())
    };
    info.players().iter().map(|player| format!("{}: {}.", mark(player), info.player_name(player))).join(" ")
}

/// Returns the arena as a figure. The shapes and arrows have the same indices as the arena's nodes and moves.
///
/// The arrows show only the costs of the players in the set `shown`. `statuses`, if given, says which moves the solver
/// has deleted, and which nodes can still be reached.
pub(crate) fn arena_figure(arena: &Arena, statuses: Option<&MoveStatuses>, shown: PlayerSet) -> Figure {
    let arrow = |mv| {
        let (from, to) = arena.ends(mv);
        Arrow {
            highlight: None,
            from: from.index(),
            to: to.index(),
            label: label_with_numbers(arena, mv, true, shown),
            status: statuses.map(|statuses| statuses.of(mv)).unwrap_or_default(),
        }
    };
    let shape =
        |node| Shape { is_faded: statuses.is_some_and(|statuses| !statuses.reaches(node)), ..shape(arena, node) };
    let names = shown.iter().map(|player| arena.info.player_name(player));
    Figure {
        title: arena.info.title(),
        caption: format!("{} Edges: {} for {}.", legend(arena), arena.scale.sense.noun(), names.format("/")),
        shapes: arena.nodes().map(shape).collect(),
        arrows: arena.graph.all_moves().map(arrow).collect(),
        anchors: Vec::new(),
    }
}
