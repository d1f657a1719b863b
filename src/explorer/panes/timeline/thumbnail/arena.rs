//! Draws the timeline's small picture of an arena (a game on a graph), which shows the moves that survive a rank.
//!
//! The picture is a tree with node names if that fits, or else a tree with one mark per node. If neither fits, it is
//! drawn in dots.

use ratatui::layout::Rect;

use crate::draw::{Corners, Point, TreeSpacing};
use crate::explorer::frame::Frame;
use crate::explorer::graph::{DrawnMove, EdgeLook, Excerpt, Occurrence, TreePicture, is_drawable, unfold};
use crate::explorer::open::Portrait;
use crate::explorer::theme::{Ink, dot};
use crate::game::display::Words;
use crate::game::text::shorten;
use crate::game::{Arena, NodeId};
use crate::solve::{Fate, Fates};

/// Draws the picture for one rank. `before` and `after` say which moves survive before and after that rank.
pub(super) fn paint(frame: &mut Frame, area: Rect, arena: &Arena, portrait: &Portrait, [before, after]: [&Fates; 2]) {
    let (words, theme) = (Words(arena), frame.theme);
    let by_name = |node: NodeId| theme.text(&shorten(&words.node(node), 8)).into_owned();
    let by_owner = |node: NodeId| words.mover(node).map_or("★", dot).to_owned();
    let as_tree = |name: &dyn Fn(NodeId) -> String, may_repeat: bool| {
        is_drawable(arena.graph.node_count(), arena.graph.move_count()).then_some(())?;
        let nodes = std::iter::once(arena.start()).chain(arena.nodes());
        let occurrences = unfold(&Excerpt::whole(nodes, |node| portrait.leaving(node)));
        // A tree without names must not repeat a node that has moves, because the user could not find where that node
        // continues.
        let is_clear = |shown: &Occurrence| may_repeat || !shown.is_repeat || words.mover(shown.node).is_none();
        let size = |shown: &Occurrence| Point { x: theme.width(&name(shown.node)).max(1), y: 1 };
        occurrences.iter().all(is_clear).then_some(())?;
        let corners = [Corners::Avoided, Corners::Allowed];
        TreePicture::fit(occurrences, TreeSpacing::Bare, &corners, area.as_size(), size, |_| String::new())
    };
    let named = as_tree(&by_name, true).map(|tree| (tree, &by_name as &dyn Fn(NodeId) -> String));
    let Some((tree, name)) = named.or_else(|| Some((as_tree(&by_owner, false)?, &by_owner))) else {
        return portrait.overview().sketch(frame, area, after);
    };
    let look = |link: DrawnMove| {
        let look = EdgeLook::of(after.of(link.mv), false);
        // Mark only the moves that this rank deleted, and not those of earlier ranks.
        EdgeLook { mark: look.mark.filter(|_| before.of(link.mv) != after.of(link.mv)), ..look }
    };
    let area = Rect { width: tree.width(), ..area };
    for (shown, place) in tree.occurrences.iter().zip(tree.paint_moves(frame, area, look)) {
        let fate = shown
            .entry
            .filter(|_| shown.is_repeat || words.mover(shown.node).is_none())
            .map_or(Fate::Survives, |entry| after.of(entry.1.mv));
        if after.reaches(shown.node) && fate.is_in_play() {
            frame.ink(place, &name(shown.node), words.mover(shown.node).map_or(Ink::Strong, Ink::Of));
        } else {
            frame.ink(place, &"·".repeat(place.width.into()), Ink::Faint);
        }
    }
}
