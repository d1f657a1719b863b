//! Lays out an arena, or the part of it that survives, for the Arena pane.
//!
//! There are two kinds of drawing. A `Picture` shows nodes in *detail*, with names and labelled moves. An `Overview` is
//! the *whole view*, which fits an arena of any size into the pane by leaving out details.

use std::sync::{Arc, OnceLock};

use ratatui::layout::Size;
use rustc_hash::FxHashMap;

use crate::draw::{Anchor, Diagram, NodeBox, Placement, Spacing};
use crate::explain::answers::Counterparts;
use crate::explorer::graph::{DrawnMove, Excerpt, Overview, Picture, is_drawable, node_text};
use crate::explorer::theme::Theme;
use crate::export::{edge_label, shape};
use crate::game::reachability::can_loop;
use crate::game::{Arena, MoveId, NodeId};
use crate::solve::Fates;

/// An arena with at most this many nodes is easy to read in any layout.
pub(super) const FEW_NODES: usize = 12;

/// The width that is reserved beside a node for a note such as `+W2`.
pub(crate) const NOTE_WIDTH: usize = 3;

/// Where the nodes of an arena were drawn before it was edited.
#[derive(Clone, Default)]
pub(crate) struct EarlierPlaces {
    in_detail: FxHashMap<NodeId, Anchor>,
    in_whole_view: Option<Placement>,
}

/// The drawings of one arena. The larger ones are made only when they are first needed.
pub(crate) struct Portrait {
    arena: Arena,
    theme: Theme,
    /// Which moves survive. If this is given, deleted and unreachable parts are not drawn.
    survivors: Option<Arc<Fates>>,
    /// Three detailed pictures of the entire arena: widely spaced, compact, and compact without the moves' labels. It
    /// is `None` if the arena is too large.
    details: Option<[Picture; 3]>,
    earlier: Arc<EarlierPlaces>,
    /// Detailed pictures with room for a value beside each node, with and without the moves' labels.
    annotated: OnceLock<Vec<Picture>>,
    overview: OnceLock<Overview>,
}

impl Portrait {
    pub fn new(arena: &Arena, survivors: Option<Arc<Fates>>, earlier: Arc<EarlierPlaces>, theme: Theme) -> Self {
        const MORE_THAN_DRAWABLE: usize = 100;
        let mut portrait = Self {
            arena: arena.clone(),
            theme,
            survivors,
            details: None,
            earlier,
            annotated: OnceLock::new(),
            overview: OnceLock::new(),
        };
        let nodes: Vec<NodeId> = arena.nodes().filter(|&node| portrait.holds(node)).take(MORE_THAN_DRAWABLE).collect();
        if is_drawable(nodes.len(), nodes.iter().map(|&node| portrait.leaving(node).count()).sum()) {
            let excerpt = Excerpt::whole(nodes.into_iter(), |node| portrait.leaving(node));
            let [compact, terse] = [true, false].map(|with_labels| {
                portrait.picture(excerpt.clone(), with_labels).anchored(&portrait.earlier.in_detail)
            });
            portrait.details = Some([compact.clone().spaced(Spacing::Roomy), compact, terse]);
        }
        portrait
    }

    /// Returns the position in these drawings of each node that is still in the `changed` arena. These drawings must
    /// show the complete arena, and not only the survivors.
    pub fn places_for(&self, changed: &Arena) -> EarlierPlaces {
        let counterparts = Counterparts::new(&self.arena, changed);
        let placed =
            self.compact().into_iter().flat_map(|picture| picture.excerpt.nodes.iter().zip(&picture.layout.blocks));
        let anchor = |(&node, block): (_, &NodeBox)| {
            Some((counterparts.node(node)?, Anchor { layer: block.layer, row: block.corner.y }))
        };
        let continued = |overview: &Overview| {
            let backward = Counterparts::new(changed, &self.arena);
            let origins: Vec<_> = changed.nodes().map(|node| backward.node(node).map(NodeId::index)).collect();
            let edges = changed.graph.all_moves().map(|mv| <[_; 2]>::from(changed.ends(mv)).map(NodeId::index));
            overview.diagram.placement.continued(&origins, &edges)
        };
        let in_whole_view = self.overview.get().filter(|_| !changed.geometry.is_placed()).and_then(continued);
        EarlierPlaces { in_detail: placed.filter_map(anchor).collect(), in_whole_view }
    }

    /// Returns whether a node is drawn.
    pub fn holds(&self, node: NodeId) -> bool {
        self.survivors.as_ref().is_none_or(|fates| fates.reaches(node))
    }

    /// Returns a move with its two ends, or `None` if the move is not drawn.
    pub fn link(&self, mv: MoveId) -> Option<DrawnMove> {
        let is_shown = self.survivors.as_ref().is_none_or(|fates| fates.of(mv).is_in_play());
        is_shown.then(|| DrawnMove { from: self.arena.graph.tail(mv), mv, to: self.arena.graph.head(mv) })
    }

    /// Returns the drawn moves that leave a node.
    pub fn leaving(&self, node: NodeId) -> impl Iterator<Item = DrawnMove> + '_ {
        self.arena.moves(node).filter_map(|mv| self.link(mv))
    }

    /// Lays out a part of the arena in detail.
    pub fn picture(&self, excerpt: Excerpt, with_labels: bool) -> Picture {
        self.with_notes(excerpt, with_labels, 0)
    }

    /// Returns a detailed picture of the entire arena, with room for each node's value. It is used in place of the
    /// whole view if it fits in `room`.
    ///
    /// Returns `None` for a grid, whose shape would be lost. Also returns `None` for a large arena with loops, whose
    /// lines are easier to follow in the whole view.
    pub fn annotated(&self, room: Size) -> Option<&Picture> {
        const MOST_MOVES: usize = 200;
        let pictures = self.annotated.get_or_init(|| {
            let diagram = &self.overview().diagram;
            let is_orderly = || self.details.is_some() || !can_loop(&self.arena);
            if diagram.connections.len() > MOST_MOVES || self.loses_shape_in_detail() || !is_orderly() {
                return Vec::new();
            }
            let excerpt = Excerpt::whole(diagram.nodes.iter().copied(), |node| self.leaving(node));
            [true, false].map(|with_labels| self.with_notes(excerpt.clone(), with_labels, NOTE_WIDTH)).into()
        });
        pictures.iter().find(|picture| picture.fits(room))
    }

    fn with_notes(&self, excerpt: Excerpt, with_labels: bool, note_width: usize) -> Picture {
        Picture::new(
            excerpt,
            self.theme,
            |_| note_width,
            |node| shape(&self.arena, node),
            |link| edge_label(&self.arena, link.mv, with_labels),
        )
    }

    /// Returns the detailed picture of the entire arena at the usual spacing, or `None` if the arena is too large.
    pub fn compact(&self) -> Option<&Picture> {
        self.details.as_ref().map(|pictures| &pictures[1])
    }

    /// Returns the most widely spaced detailed picture of the entire arena that fits in `room`.
    pub fn fitting(&self, room: Size, needs_labels: bool) -> Option<&Picture> {
        self.details
            .iter()
            .flatten()
            .find(|picture| picture.fits(room) && !(needs_labels && self.hides_labels(picture)))
    }

    /// Returns whether a picture leaves out labels that the compact picture has.
    pub fn hides_labels(&self, picture: &Picture) -> bool {
        self.compact().is_some_and(|usual| usual.figure.arrows != picture.figure.arrows)
    }

    /// Returns whether the detailed layout would hide the arena's shape. This is so for a large arena that is a grid,
    /// or whose file gives the nodes' positions.
    pub fn loses_shape_in_detail(&self) -> bool {
        let diagram = &self.overview().diagram;
        diagram.nodes.len() > FEW_NODES && diagram.placement.is_a_plan()
    }

    /// Returns the whole view.
    pub fn overview(&self) -> &Overview {
        self.overview.get_or_init(|| {
            let diagram = match (&self.survivors, &self.earlier.in_whole_view) {
                (Some(fates), _) => Diagram::of_survivors(&self.arena, fates),
                (None, Some(placement)) => Diagram::with_placement(&self.arena, placement.clone()),
                (None, None) => Diagram::of_arena(&self.arena),
            };
            Overview::new(diagram, |node| self.theme.text(&node_text(&shape(&self.arena, node))).into_owned())
        })
    }
}
