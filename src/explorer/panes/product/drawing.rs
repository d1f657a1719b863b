//! Draws the graph in the Product pane. This graph is the *product*, which the solver builds to find one player's
//! regret.
//!
//! Three layouts are tried, in this order:
//!
//! 1. The whole graph, with its nodes in columns, called *layers*.
//! 2. The whole graph as a tree. If several moves lead to a node, the tree shows that node several times. Each
//!    appearance is an *occurrence*.
//! 3. A tree of only the most important nodes, such as the selected node and its neighbours.
//!
//! An *excerpt* is the set of nodes and moves that one drawing shows.

use itertools::Itertools;
use ratatui::layout::{Rect, Size};

use super::graph::{ProductGraph, RegretWording};
use super::visible_part::{self, GraphPart};
use crate::draw::{LineCorners, Point, Spacing, TreeSpacing};
use crate::explorer::frame::{Frame, indented, row, split_rows};
use crate::explorer::graph::{
    Excerpt, GraphPicture, Occurrence, TreePicture, is_small_enough_for_detail, node_text, paint, unfold,
};
use crate::explorer::panes::minimap::Minimap;
use crate::explorer::theme::{Ink, Theme};
use crate::game::NodeId;

/// The sign for hidden moves. Before a node, it means that the path from the start is hidden. After a node, it means
/// that some of the node's own moves are hidden.
const HIDDEN_MOVES_SIGN: &str = "…";
/// The sign after a node that is drawn a second time. The node's moves are drawn only at its first occurrence.
const REPEAT_SIGN: &str = "↺";
/// The largest size of a `Minimap`, in terminal cells.
///
/// Some games are played on a map of tiles. Each node of such a game is drawn with a small copy of the map under it,
/// which shows where the players stand.
const LARGEST_MAP: Point = Point { x: 14, y: 6 };
/// How far a small map is indented under its node, to leave room for the moves that go downward.
const MAP_INDENT: usize = 3;
/// The largest number of nodes and moves that `partial_tree` tries to add after its binary search. The number is small
/// because each try computes a layout, and this work is repeated on every key press.
const MAX_EXTRA_TRIES: usize = 12;

/// A summary of what was drawn. The caller uses it to write the pane's footer.
pub(super) struct DrawnProduct {
    pub nodes: Vec<NodeId>,
    /// Notes that explain the signs that the layout added.
    pub legend: Vec<String>,
}

/// An excerpt together with its layout as a tree.
struct ExcerptTree {
    excerpt: Excerpt,
    picture: TreePicture,
}

/// Lays out and draws a product in a pane of a given size.
pub(super) struct ProductDrawer<'a, G> {
    graph: &'a G,
    theme: Theme,
    room: Size,
    /// The small map to draw under each node, if the game is played on a map.
    minimap: Option<Minimap<'a>>,
}

impl<'a, G: ProductGraph> ProductDrawer<'a, G> {
    pub fn new(graph: &'a G, theme: Theme, room: Size) -> Self {
        // Limit a small map to half the height, so that a node and the successors below it fit together.
        let largest =
            Point { y: LARGEST_MAP.y.min((usize::from(room.height) / 2).saturating_sub(1).max(2)), ..LARGEST_MAP };
        let minimap = graph.study().words.0.geometry.tile_map().map(|map| Minimap::new(map, largest));
        Self { graph, theme, room, minimap }
    }

    /// Returns the whole product as an excerpt, or `None` if the product is too large for any pane.
    fn whole(&self) -> Option<Excerpt> {
        let graph = self.graph;
        is_small_enough_for_detail(graph.node_count() / 2, graph.links().count() / 2).then(|| Excerpt {
            hidden_move_counts: graph.nodes().map(|node| graph.unbuilt_moves(node)).collect(),
            ..Excerpt::whole(graph.nodes(), |node| graph.leaving(node))
        })
    }

    /// Returns whether the whole product fits in the pane as a tree.
    pub fn fits(&self) -> bool {
        self.whole().is_some_and(|excerpt| self.tree(excerpt, &[LineCorners::Allowed]).is_some())
    }

    /// Lays the product out in layers, so that each node is drawn once. Returns `None` if a tree should be used
    /// instead.
    ///
    /// The first choice is layers with a box around each node. If the boxes do not fit, a tree is usually better.
    ///
    /// But a tree is worse if it would repeat a node that has outgoing moves (`has_joins`). In that case, layers
    /// without boxes are used if they fit.
    fn layered(&self, excerpt: &Excerpt) -> Option<(GraphPicture, RegretWording)> {
        if self.minimap.is_some() || !is_small_enough_for_detail(excerpt.nodes.len(), excerpt.links.len()) {
            return None;
        }
        let graph = self.graph;
        let has_joins = unfold(excerpt).iter().any(|shown| shown.is_repeat && !graph.moves(shown.node).is_empty());
        let picture = |wording| {
            let note_width = |node| graph.note_width(node, wording);
            GraphPicture::new(
                excerpt.clone(),
                self.theme,
                note_width,
                |node| graph.shape(node),
                |link| graph.label(link),
            )
        };
        let boxed = Some((picture(RegretWording::Full).with_spacing(Spacing::Roomy), RegretWording::Full));
        let compact = || has_joins.then(|| (picture(RegretWording::Brief), RegretWording::Brief));
        let fits = |found: &(GraphPicture, RegretWording)| found.0.fits(self.room);
        boxed.filter(fits).or_else(|| compact().filter(fits))
    }

    /// Returns the signs to write before and after an occurrence of a node. Each may be empty.
    fn signs(&self, excerpt: &Excerpt, shown: &Occurrence) -> [&'static str; 2] {
        let hidden_moves = excerpt.nodes.get_index_of(&shown.node).map_or(0, |place| excerpt.hidden_move_counts[place]);
        let before =
            if shown.entry.is_none() && !self.graph.shape(shown.node).is_start { HIDDEN_MOVES_SIGN } else { "" };
        let after = match shown.is_repeat {
            true => REPEAT_SIGN,
            false if hidden_moves > 0 => HIDDEN_MOVES_SIGN,
            false => "",
        };
        [before, after]
    }

    /// Lays an excerpt out as a tree. Returns `None` if the tree does not fit.
    fn tree(&self, excerpt: Excerpt, corners: &[LineCorners]) -> Option<ExcerptTree> {
        let (graph, map) = (self.graph, self.minimap.as_ref().map(|map| map.size).unwrap_or_default());
        let size = |shown: &Occurrence| {
            let [before, after] = self.signs(&excerpt, shown).map(|sign| self.theme.width(sign));
            let text = self.theme.width(&node_text(&graph.shape(shown.node)))
                + graph.note_width(shown.node, RegretWording::Brief);
            Point { x: (MAP_INDENT + map.x).max(before + text + after + usize::from(after > 0)), y: 1 + map.y }
        };
        let label = |link| self.theme.text(&graph.label(link)).into_owned();
        let picture = TreePicture::fit(unfold(&excerpt), TreeSpacing::Labelled, corners, self.room, size, label)?;
        Some(ExcerptTree { excerpt, picture })
    }

    /// Returns a tree with as many of the important nodes and moves as fit. Returns `None` if not even one node fits.
    ///
    /// This is a heuristic. Each node or move is a *part*, and the parts are sorted by importance. A binary search
    /// finds how many of the first parts fit. Then a few later parts are tried one at a time.
    fn partial_tree(&self) -> Option<ExcerptTree> {
        let parts = visible_part::parts(self.graph);
        let tree = |parts: &[GraphPart]| self.tree(visible_part::excerpt(self.graph, parts), &[LineCorners::Allowed]);
        let (mut best, mut fitting, mut too_many) = (tree(&parts[..1])?, 1, parts.len() + 1);
        while fitting + 1 < too_many {
            let count = fitting.midpoint(too_many);
            match tree(&parts[..count]) {
                Some(larger) => (best, fitting) = (larger, count),
                None => too_many = count,
            }
        }
        // The binary search stopped at a part that did not fit, or at the end of the list. A later part may still fit.
        // For example, one part may make the tree too wide, while the next part only makes it taller.
        let (mut chosen, mut tries) = (parts[..fitting].to_vec(), 0);
        for &part in parts.iter().skip(too_many) {
            if tries < MAX_EXTRA_TRIES && part.nodes().iter().any(|end| best.excerpt.nodes.contains(end)) {
                tries += 1;
                chosen.push(part);
                match tree(&chosen) {
                    Some(larger) => best = larger,
                    None => drop(chosen.pop()),
                }
            }
        }
        Some(best)
    }

    pub fn paint(&self, frame: &mut Frame, inside: Rect) -> DrawnProduct {
        let (graph, whole) = (self.graph, self.whole());
        if let Some((picture, wording)) = whole.as_ref().and_then(|excerpt| self.layered(excerpt)) {
            let nodes = picture.excerpt.nodes.iter().map(|&node| graph.node_look(node, wording)).collect_vec();
            let edges = picture.excerpt.links.iter().map(|&link| graph.move_look(link)).collect_vec();
            paint(frame, inside, &picture, &nodes, &edges, None);
            return DrawnProduct { nodes: graph.nodes().collect(), legend: Vec::new() };
        }
        let Some(tree) = whole
            .and_then(|excerpt| self.tree(excerpt, &[LineCorners::Avoided, LineCorners::Allowed]))
            .or_else(|| self.partial_tree())
        else {
            frame.paragraphs(inside, &["Press Tab to give this pane more room.".to_owned()], Ink::Faint);
            return DrawnProduct { nodes: Vec::new(), legend: Vec::new() };
        };
        let areas = tree.picture.paint_moves(frame, inside, |link| graph.move_look(link));
        for (shown, area) in tree.picture.occurrences.iter().zip(areas) {
            self.paint_node(frame, area, &tree, shown);
        }
        let has_repeat = tree.picture.occurrences.iter().any(|shown| shown.is_repeat);
        let legend = has_repeat.then(|| format!("{REPEAT_SIGN} the same node again"));
        DrawnProduct { nodes: tree.excerpt.nodes.iter().copied().collect(), legend: legend.into_iter().collect() }
    }

    fn paint_node(&self, frame: &mut Frame, area: Rect, tree: &ExcerptTree, shown: &Occurrence) {
        let (look, [before, after]) =
            (self.graph.node_look(shown.node, RegretWording::Brief), self.signs(&tree.excerpt, shown));
        let mut rest = frame.write_ink(row(area, 0), before, Ink::Faint);
        rest = frame.write(rest, &node_text(&self.graph.shape(shown.node)), look.name_style(self.theme));
        if let Some((note, ink)) = &look.note {
            rest = frame.write_ink(rest, note, *ink);
        }
        if !after.is_empty() {
            frame.write_ink(rest, &format!(" {after}"), Ink::Faint);
        }
        if let Some(minimap) = &self.minimap {
            minimap.paint_position(frame, indented(split_rows(area, 1).1, MAP_INDENT), self.graph.origin(shown.node));
        }
        frame.clickable(area, look.click_target);
    }
}
