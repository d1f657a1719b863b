//! Lays out an *arena*, which is a game on a graph, for drawing on screen. The graph's edges are called *moves*.
//!
//! The solver deletes some moves, and the other moves *survive*. A drawing shows the complete arena, or only the part
//! that survives.
//!
//! There are two kinds of drawing. A `GraphPicture` is *detailed*, with names and labelled moves. An `Overview` is the
//! *whole view*, which fits an arena of any size on screen by leaving out details.

use std::sync::{Arc, OnceLock};

use ratatui::layout::Size;
use rustc_hash::FxHashMap;

use crate::draw::{Anchor, Diagram, NodeBox, Placement, Spacing};
use crate::explain::answers::Counterparts;
use crate::explorer::graph::{DrawnMove, Excerpt, GraphPicture, Overview, is_small_enough_for_detail, node_text};
use crate::explorer::theme::Theme;
use crate::export::{edge_label, shape};
use crate::game::reachability::can_loop;
use crate::game::{Arena, MoveId, NodeId};
use crate::solve::MoveStatuses;

/// An arena with at most this many nodes is easy to read in any layout.
pub(in crate::explorer::open) const FEW_NODES: usize = 12;

/// The number of columns that are reserved beside a node for a short note, such as the node's value.
pub(crate) const NOTE_WIDTH: usize = 3;

/// Where the nodes of an arena were drawn before it was edited.
#[derive(Clone, Default)]
pub(crate) struct PreviousLayout {
    in_detail: FxHashMap<NodeId, Anchor>,
    in_whole_view: Option<Placement>,
}

/// The drawings of one arena. The drawings in `annotated` and `overview` are made only when they are first needed.
pub(crate) struct ArenaDrawings {
    arena: Arena,
    theme: Theme,
    /// Which moves survive. If this is given, deleted and unreachable parts are not drawn.
    survivors: Option<Arc<MoveStatuses>>,
    /// Three detailed pictures of the entire arena: widely spaced, compact, and compact without the moves' labels. It
    /// is `None` if the arena is too large.
    details: Option<[GraphPicture; 3]>,
    /// Where the nodes were before the last edit. The new layouts keep them near those places.
    earlier: Arc<PreviousLayout>,
    /// Detailed pictures with room for a value beside each node, with and without the moves' labels.
    annotated: OnceLock<Vec<GraphPicture>>,
    overview: OnceLock<Overview>,
}

impl ArenaDrawings {
    pub fn new(
        arena: &Arena,
        survivors: Option<Arc<MoveStatuses>>,
        earlier: Arc<PreviousLayout>,
        theme: Theme,
    ) -> Self {
        const MORE_THAN_DRAWABLE: usize = 100;
        let mut drawings = Self {
            arena: arena.clone(),
            theme,
            survivors,
            details: None,
            earlier,
            annotated: OnceLock::new(),
            overview: OnceLock::new(),
        };
        let nodes: Vec<NodeId> =
            arena.nodes().filter(|&node| drawings.draws_node(node)).take(MORE_THAN_DRAWABLE).collect();
        if is_small_enough_for_detail(nodes.len(), nodes.iter().map(|&node| drawings.leaving(node).count()).sum()) {
            let excerpt = Excerpt::whole(nodes.into_iter(), |node| drawings.leaving(node));
            let [compact, unlabelled] = [true, false].map(|with_labels| {
                drawings.picture(excerpt.clone(), with_labels).with_anchors(&drawings.earlier.in_detail)
            });
            drawings.details = Some([compact.clone().with_spacing(Spacing::Roomy), compact, unlabelled]);
        }
        drawings
    }

    /// Returns the current positions of the nodes, so that the drawing of the edited arena `changed` can keep the nodes
    /// in the same places. Nodes that `changed` does not have are left out.
    ///
    /// Call this only if `self` draws the complete arena, and not only the part that survives.
    pub fn layout_for(&self, changed: &Arena) -> PreviousLayout {
        let counterparts = Counterparts::new(&self.arena, changed);
        let placed =
            self.compact().into_iter().flat_map(|picture| picture.excerpt.nodes.iter().zip(&picture.layout.boxes));
        let anchor = |(&node, block): (_, &NodeBox)| {
            Some((counterparts.node(node)?, Anchor { layer: block.layer, row: block.corner.y }))
        };
        let continued = |overview: &Overview| {
            let backward = Counterparts::new(changed, &self.arena);
            let origins: Vec<_> = changed.nodes().map(|node| backward.node(node).map(NodeId::index)).collect();
            let edges = changed.graph.all_moves().map(|mv| <[_; 2]>::from(changed.ends(mv)).map(NodeId::index));
            overview.diagram.placement.after_edit(&origins, &edges)
        };
        let in_whole_view = self.overview.get().filter(|_| !changed.geometry.is_placed()).and_then(continued);
        PreviousLayout { in_detail: placed.filter_map(anchor).collect(), in_whole_view }
    }

    /// Returns whether a node is drawn.
    pub fn draws_node(&self, node: NodeId) -> bool {
        self.survivors.as_ref().is_none_or(|statuses| statuses.reaches(node))
    }

    /// Returns a move with its two ends, or `None` if the move is not drawn.
    pub fn drawn_move(&self, mv: MoveId) -> Option<DrawnMove> {
        let is_shown = self.survivors.as_ref().is_none_or(|statuses| statuses.of(mv).is_in_play());
        is_shown.then(|| DrawnMove { from: self.arena.graph.tail(mv), mv, to: self.arena.graph.head(mv) })
    }

    /// Returns the drawn moves that leave a node.
    pub fn leaving(&self, node: NodeId) -> impl Iterator<Item = DrawnMove> + '_ {
        self.arena.moves(node).filter_map(|mv| self.drawn_move(mv))
    }

    /// Lays out a part of the arena in detail.
    pub fn picture(&self, excerpt: Excerpt, with_labels: bool) -> GraphPicture {
        self.with_notes(excerpt, with_labels, 0)
    }

    /// Returns a detailed picture of the entire arena, with space beside each node for its value. The caller shows this
    /// picture in place of the whole view. The `bool` in the result is true if the picture has the moves' labels.
    ///
    /// Returns `None` if the picture does not fit in `room`. Also returns `None` if the whole view would be easier to
    /// read. That is the case if the arena has too many moves, if `loses_shape_in_detail` is true, or if the arena is
    /// large and has loops.
    pub fn annotated(&self, room: Size) -> Option<(&GraphPicture, bool)> {
        const MAX_MOVES: usize = 200;
        let pictures = self.annotated.get_or_init(|| {
            let diagram = &self.overview().diagram;
            let is_orderly = || self.details.is_some() || !can_loop(&self.arena);
            if diagram.connections.len() > MAX_MOVES || self.loses_shape_in_detail() || !is_orderly() {
                return Vec::new();
            }
            let excerpt = Excerpt::whole(diagram.nodes.iter().copied(), |node| self.leaving(node));
            [true, false].map(|with_labels| self.with_notes(excerpt.clone(), with_labels, NOTE_WIDTH)).into()
        });
        pictures.iter().zip([true, false]).find(|(picture, _)| picture.fits(room))
    }

    fn with_notes(&self, excerpt: Excerpt, with_labels: bool, note_width: usize) -> GraphPicture {
        GraphPicture::new(
            excerpt,
            self.theme,
            |_| note_width,
            |node| shape(&self.arena, node),
            |link| edge_label(&self.arena, link.mv, with_labels),
        )
    }

    /// Returns the detailed picture of the entire arena at the usual spacing, or `None` if the arena is too large.
    pub fn compact(&self) -> Option<&GraphPicture> {
        self.details.as_ref().map(|pictures| &pictures[1])
    }

    /// Returns the most widely spaced detailed picture of the entire arena that fits in `room`.
    pub fn fitting(&self, room: Size, needs_labels: bool) -> Option<&GraphPicture> {
        self.details
            .iter()
            .flatten()
            .find(|picture| picture.fits(room) && !(needs_labels && self.hides_labels(picture)))
    }

    /// Returns whether `picture` leaves out the moves' labels. It is compared with the result of `compact`, which has
    /// all the labels.
    pub fn hides_labels(&self, picture: &GraphPicture) -> bool {
        self.compact().is_some_and(|compact_picture| compact_picture.figure.arrows != picture.figure.arrows)
    }

    /// Returns whether the nodes have meaningful positions that the detailed layout would ignore. This is true for a
    /// large arena if it is a grid, or if its file gives the positions.
    pub fn loses_shape_in_detail(&self) -> bool {
        let diagram = &self.overview().diagram;
        diagram.nodes.len() > FEW_NODES && diagram.placement.has_meaningful_positions()
    }

    /// Returns the whole view.
    pub fn overview(&self) -> &Overview {
        self.overview.get_or_init(|| {
            let diagram = match (&self.survivors, &self.earlier.in_whole_view) {
                (Some(statuses), _) => Diagram::from_survivors(&self.arena, statuses),
                (None, Some(placement)) => Diagram::with_placement(&self.arena, placement.clone()),
                (None, None) => Diagram::from_arena(&self.arena),
            };
            Overview::new(diagram, |node| self.theme.text(&node_text(&shape(&self.arena, node))).into_owned())
        })
    }
}
