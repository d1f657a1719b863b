//! Draws a product as a graph: all of it if that fits, and otherwise the part around the current step.

use itertools::Itertools;
use ratatui::layout::{Rect, Size};

use super::graph::{ProductGraph, Wording};
use super::window::{self, Part};
use crate::draw::{Corners, Point, Spacing, TreeSpacing};
use crate::explorer::frame::{Frame, indented, row, split_rows};
use crate::explorer::graph::{Excerpt, Occurrence, Picture, TreePicture, is_drawable, node_text, paint, unfold};
use crate::explorer::panes::minimap::Minimap;
use crate::explorer::theme::{Ink, Theme};
use crate::game::NodeId;

/// Stands before a node whose way from the start is out of view, and after one with moves that are out of view.
const CONTINUES: &str = "…";
/// Stands after a node that is drawn earlier too. Its moves are drawn only there.
const REPEATED: &str = "↺";
/// The most cells that the picture of a map's position takes.
const LARGEST_MAP: Point = Point { x: 14, y: 6 };
/// A map stands this far to the right under its node, to leave room for the moves that go down.
const MAP_INDENT: usize = 3;
/// Each try is a layout, and a key press has one frame.
const MOST_EXTRA_TRIES: usize = 12;

/// What a drawing turned out to show.
pub(super) struct Shown {
    pub nodes: Vec<NodeId>,
    /// What the drawing's own signs mean.
    pub legend: Vec<String>,
}

/// An excerpt as a tree.
struct Tree {
    excerpt: Excerpt,
    picture: TreePicture,
}

pub(super) struct Drawing<'a, G> {
    graph: &'a G,
    theme: Theme,
    room: Size,
    minimap: Option<Minimap<'a>>,
}

impl<'a, G: ProductGraph> Drawing<'a, G> {
    pub fn new(graph: &'a G, theme: Theme, room: Size) -> Self {
        // A node and the successors that hang under it should fit together.
        let largest =
            Point { y: LARGEST_MAP.y.min((usize::from(room.height) / 2).saturating_sub(1).max(2)), ..LARGEST_MAP };
        let minimap = graph.study().words.0.geometry.floor().map(|floor| Minimap::new(floor, largest));
        Self { graph, theme, room, minimap }
    }

    /// Returns the whole product, unless it is too large for any pane.
    fn whole(&self) -> Option<Excerpt> {
        let graph = self.graph;
        is_drawable(graph.node_count() / 2, graph.links().count() / 2).then(|| Excerpt {
            folded: graph.nodes().map(|node| graph.unbuilt_moves(node)).collect(),
            ..Excerpt::whole(graph.nodes(), |node| graph.leaving(node))
        })
    }

    /// Returns whether all of the product can be drawn.
    pub fn fits(&self) -> bool {
        self.whole().is_some_and(|excerpt| self.tree(excerpt, &[Corners::Allowed]).is_some())
    }

    /// Lays the product out in layers, as the arena is, so that each node is drawn once. The nodes get boxes if there
    /// is room. Without boxes, layers are only used where a tree would have to repeat a node that has moves.
    fn layered(&self, excerpt: &Excerpt) -> Option<(Picture, Wording)> {
        if self.minimap.is_some() || !is_drawable(excerpt.nodes.len(), excerpt.links.len()) {
            return None;
        }
        let graph = self.graph;
        let has_joins = unfold(excerpt).iter().any(|shown| shown.is_repeat && !graph.moves(shown.node).is_empty());
        let picture = |wording| {
            let note_width = |node| graph.note_width(node, wording);
            Picture::new(excerpt.clone(), self.theme, note_width, |node| graph.shape(node), |link| graph.label(link))
        };
        let boxed = Some((picture(Wording::Full).spaced(Spacing::Roomy), Wording::Full));
        let compact = || has_joins.then(|| (picture(Wording::Brief), Wording::Brief));
        let fits = |found: &(Picture, Wording)| found.0.fits(self.room);
        boxed.filter(fits).or_else(|| compact().filter(fits))
    }

    /// Returns the signs that stand before and after an occurrence of a node.
    fn signs(&self, excerpt: &Excerpt, shown: &Occurrence) -> [&'static str; 2] {
        let folded = excerpt.nodes.get_index_of(&shown.node).map_or(0, |place| excerpt.folded[place]);
        let before = if shown.entry.is_none() && !self.graph.shape(shown.node).is_start { CONTINUES } else { "" };
        let after = match shown.is_repeat {
            true => REPEATED,
            false if folded > 0 => CONTINUES,
            false => "",
        };
        [before, after]
    }

    fn tree(&self, excerpt: Excerpt, corners: &[Corners]) -> Option<Tree> {
        let (graph, map) = (self.graph, self.minimap.as_ref().map(|map| map.size).unwrap_or_default());
        let size = |shown: &Occurrence| {
            let [before, after] = self.signs(&excerpt, shown).map(|sign| self.theme.width(sign));
            let text =
                self.theme.width(&node_text(&graph.shape(shown.node))) + graph.note_width(shown.node, Wording::Brief);
            Point { x: (MAP_INDENT + map.x).max(before + text + after + usize::from(after > 0)), y: 1 + map.y }
        };
        let label = |link| self.theme.text(&graph.label(link)).into_owned();
        let picture = TreePicture::fit(unfold(&excerpt), TreeSpacing::Labelled, corners, self.room, size, label)?;
        Some(Tree { excerpt, picture })
    }

    /// Returns as much around the current step as fits, or `None` if not even one node does.
    fn window(&self) -> Option<Tree> {
        let parts = window::parts(self.graph);
        let tree = |parts: &[Part]| self.tree(window::excerpt(self.graph, parts), &[Corners::Allowed]);
        let (mut best, mut fitting, mut too_many) = (tree(&parts[..1])?, 1, parts.len() + 1);
        while fitting + 1 < too_many {
            let count = fitting.midpoint(too_many);
            match tree(&parts[..count]) {
                Some(larger) => (best, fitting) = (larger, count),
                None => too_many = count,
            }
        }
        // The next move may have made it too wide, where later ones only make it taller.
        let (mut chosen, mut tries) = (parts[..fitting].to_vec(), 0);
        for &part in parts.iter().skip(too_many) {
            if tries < MOST_EXTRA_TRIES && part.nodes().iter().any(|end| best.excerpt.nodes.contains(end)) {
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

    pub fn paint(&self, frame: &mut Frame, inside: Rect) -> Shown {
        let (graph, whole) = (self.graph, self.whole());
        if let Some((picture, wording)) = whole.as_ref().and_then(|excerpt| self.layered(excerpt)) {
            let nodes = picture.excerpt.nodes.iter().map(|&node| graph.node_look(node, wording)).collect_vec();
            let edges = picture.excerpt.links.iter().map(|&link| graph.move_look(link)).collect_vec();
            paint(frame, inside, &picture, &nodes, &edges, None);
            return Shown { nodes: graph.nodes().collect(), legend: Vec::new() };
        }
        let Some(tree) = whole
            .and_then(|excerpt| self.tree(excerpt, &[Corners::Avoided, Corners::Allowed]))
            .or_else(|| self.window())
        else {
            frame.paragraphs(inside, &["Press Tab to give this pane more room.".to_owned()], Ink::Faint);
            return Shown { nodes: Vec::new(), legend: Vec::new() };
        };
        let areas = tree.picture.paint_moves(frame, inside, |link| graph.move_look(link));
        for (shown, area) in tree.picture.occurrences.iter().zip(areas) {
            self.paint_node(frame, area, &tree, shown);
        }
        let has_repeat = tree.picture.occurrences.iter().any(|shown| shown.is_repeat);
        let legend = has_repeat.then(|| format!("{REPEATED} the same node again"));
        Shown { nodes: tree.excerpt.nodes.iter().copied().collect(), legend: legend.into_iter().collect() }
    }

    fn paint_node(&self, frame: &mut Frame, area: Rect, tree: &Tree, shown: &Occurrence) {
        let (look, [before, after]) =
            (self.graph.node_look(shown.node, Wording::Brief), self.signs(&tree.excerpt, shown));
        let mut rest = frame.ink(row(area, 0), before, Ink::Faint);
        rest = frame.write(rest, &node_text(&self.graph.shape(shown.node)), look.name_style(self.theme));
        if let Some((note, ink)) = &look.note {
            rest = frame.ink(rest, note, *ink);
        }
        if !after.is_empty() {
            frame.ink(rest, &format!(" {after}"), Ink::Faint);
        }
        if let Some(minimap) = &self.minimap {
            minimap.paint_position(frame, indented(split_rows(area, 1).1, MAP_INDENT), self.graph.origin(shown.node));
        }
        frame.clickable(area, look.target);
    }
}
