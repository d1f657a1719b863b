//! Draws a small picture of a game's graph for the Timeline pane.
//!
//! The solver works in passes, called *ranks*. Each rank finds every player's regret, and then deletes the worse
//! strategies. The picture shows the moves that *survive* one rank, which means that they are not deleted.
//!
//! The picture is a tree with the names of the nodes, if that fits. If not, it is a tree with one character for each
//! node. If that does not fit either, each node is drawn as a dot.

use ratatui::layout::Rect;

use crate::draw::{LineCorners, Point, TreeSpacing};
use crate::explorer::frame::Frame;
use crate::explorer::graph::{
    DrawnMove, EdgeLook, Excerpt, Occurrence, TreePicture, is_small_enough_for_detail, unfold,
};
use crate::explorer::open::ArenaDrawings;
use crate::explorer::theme::{Ink, player_mark};
use crate::game::display::ArenaWords;
use crate::game::text::shorten;
use crate::game::{Arena, NodeId};
use crate::solve::{MoveStatus, MoveStatuses};

/// Draws the picture for one rank. `before` and `after` say which moves survive before and after that rank.
pub(super) fn paint(
    frame: &mut Frame,
    area: Rect,
    arena: &Arena,
    drawings: &ArenaDrawings,
    [before, after]: [&MoveStatuses; 2],
) {
    let (words, theme) = (ArenaWords(arena), frame.theme);
    let by_name = |node: NodeId| theme.text(&shorten(&words.node(node), 8)).into_owned();
    let by_owner = |node: NodeId| words.mover(node).map_or("★", player_mark).to_owned();
    let as_tree = |name: &dyn Fn(NodeId) -> String, may_repeat: bool| {
        is_small_enough_for_detail(arena.graph.node_count(), arena.graph.move_count()).then_some(())?;
        let nodes = std::iter::once(arena.start()).chain(arena.nodes());
        let occurrences = unfold(&Excerpt::whole(nodes, |node| drawings.leaving(node)));
        // If several moves lead to a node, the tree shows that node several times. Only one of these copies has the
        // node's moves. The user needs the node's name to find that copy. So a tree without names may repeat only the
        // nodes at which the game ends.
        let is_clear = |shown: &Occurrence| may_repeat || !shown.is_repeat || words.mover(shown.node).is_none();
        let size = |shown: &Occurrence| Point { x: theme.width(&name(shown.node)).max(1), y: 1 };
        occurrences.iter().all(is_clear).then_some(())?;
        let corners = [LineCorners::Avoided, LineCorners::Allowed];
        TreePicture::fit(occurrences, TreeSpacing::Bare, &corners, area.as_size(), size, |_| String::new())
    };
    let named = as_tree(&by_name, true).map(|tree| (tree, &by_name as &dyn Fn(NodeId) -> String));
    let Some((tree, name)) = named.or_else(|| Some((as_tree(&by_owner, false)?, &by_owner))) else {
        return drawings.overview().paint_sketch(frame, area, after);
    };
    let look = |link: DrawnMove| {
        let look = EdgeLook::for_status(after.of(link.mv), false);
        // Mark a deleted move only if this rank deleted it.
        EdgeLook { mark: look.mark.filter(|_| before.of(link.mv) != after.of(link.mv)), ..look }
    };
    let area = Rect { width: tree.width(), ..area };
    for (shown, place) in tree.occurrences.iter().zip(tree.paint_moves(frame, area, look)) {
        let status = shown
            .entry
            .filter(|_| shown.is_repeat || words.mover(shown.node).is_none())
            .map_or(MoveStatus::Survives, |entry| after.of(entry.1.mv));
        if after.reaches(shown.node) && status.is_in_play() {
            frame.write_ink(place, &name(shown.node), words.mover(shown.node).map_or(Ink::Strong, Ink::Player));
        } else {
            frame.write_ink(place, &"·".repeat(place.width.into()), Ink::Faint);
        }
    }
}
