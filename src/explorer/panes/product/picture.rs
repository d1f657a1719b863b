//! Exports the Product pane as a vector picture.
//!
//! The *product* is a graph that the solver builds to find one player's regret. A node's *value* is the lowest regret
//! that the player can guarantee from that node. A *play* is one path through the game.
//!
//! The user watches the product grow one *step* at a time, and each step has a text and a picture. The layout is always
//! computed for the finished product. The nodes that later steps add are hidden. So a node has the same position in all
//! the pictures.
//!
//! A large product does not fit. The pictures then show the same part near the start, called the *fixed part*. A step
//! normally gets a different part only if a selected or mentioned node lies outside the fixed part.

use itertools::Itertools;

use super::browsed::BrowsedScene;
use super::graph::{ProductGraph, RegretWording};
use super::scene::ProductScene;
use crate::draw::{Colour, Figure, Fill, Plot, Shape, ShapeAtStep, Visibility, text_cells};
use crate::explain::steps::{KnownValue, Phase, StepId};
use crate::explorer::graph::{DrawnMove, EdgeLook, Excerpt, Neighbourhood, is_small_enough_for_detail, node_text};
use crate::explorer::open::Explorer;
use crate::explorer::panes::context::PaneContext;
use crate::explorer::panes::illustration::{MAX_MOVES_IN_EXCERPT, arrow, caption, explain_moves, figure, largest_part};
use crate::explorer::theme::Ink;
use crate::export::{MiniMaps, PictureSpace};
use crate::game::NodeId;
use crate::game::text::{counted, with_commas};
use crate::solve::{MoveStatus, ProductKind};

/// Returns the picture of the product at the step on screen. Returns `None` if there is no product, or if no part of it
/// fits.
pub(in crate::explorer::panes) fn picture(context: PaneContext, room: PictureSpace) -> Option<Plot> {
    let (explorer, study) = (context.explorer, context.explorer.study()?);
    let plot = match (study.product(), &explorer.browsed) {
        (Some(shown), _) => {
            let scene = ProductScene::new(context, study, shown);
            let end = study.at(StepId::NEVER).product().filter(|end| std::ptr::eq(end.graph, shown.graph));
            // A picture of a large product should show the play that causes the player's regret. That regret is the
            // value of the start node, and every node on that play has the same value. So `is_decisive` accepts the
            // nodes that have this value in `end`, the finished product.
            let is_decisive = |node| {
                end.is_some_and(|end| matches!(end.known_value(node), value @ KnownValue::Exactly(_) if value == end.known_value(NodeId::FIRST)))
            };
            ProductPlotter::new(&scene, context).best_plot(room, is_decisive)?
        }
        (None, Some(browsed)) => {
            ProductPlotter::new(&BrowsedScene { explorer, study, browsed }, context).best_plot(room, |_| false)?
        }
        (None, None) => return None,
    };
    Some(Plot { title: format!("{}'s product at rank {}", study.player_name(), study.rank), ..plot })
}

/// Builds the exported picture of a product.
struct ProductPlotter<'a, G> {
    graph: &'a G,
    explorer: &'a Explorer,
    /// The width, in characters, that is reserved for the note after each node's name. The note shows the node's value.
    /// The width is enough for any node at any step.
    note_cells: usize,
    /// The play that is described in the step's text. It is empty if the text describes no play.
    play: Vec<DrawnMove>,
}

impl<'a, G: ProductGraph> ProductPlotter<'a, G> {
    fn new(graph: &'a G, context: PaneContext<'a>) -> Self {
        let (product, study) = (graph.product(), graph.study());
        // Find the width of the longest value. Every finite value equals the regret at some *target*, which is a node
        // where the player stops paying. So it is enough to measure those regrets.
        let regrets = product.nodes().filter_map(|node| product.final_regret(study.view, node)).unique();
        let widest = regrets.map(|regret| text_cells(&study.words.regret(regret))).fold(1, usize::max);
        let (explorer, mut play) = (context.explorer, Vec::new());
        let mut node = NodeId::FIRST;
        for &mv in context.mentioned_plays().next().unwrap_or_default() {
            let Some(link) = graph.leaving(node).find(|link| link.mv == mv) else { break };
            play.push(link);
            node = link.to;
        }
        Self { graph, explorer, note_cells: widest + if explorer.has_layers() { 6 } else { 3 }, play }
    }

    /// Returns all the moves of a node, including moves that are built after this step.
    fn leaving(&self, from: NodeId) -> impl Iterator<Item = DrawnMove> {
        let stage = &self.graph.study().view.stage;
        self.graph.product().moves(from).iter().map(move |&(mv, to)| DrawnMove { from, mv: stage.move_origin(mv), to })
    }

    /// Draws the first of these that works:
    ///
    /// 1. The whole product, if it fits.
    /// 2. The fixed part near the start, if it contains all the nodes that must be visible at this step.
    /// 3. A part around the nodes that must be visible, such as those that the step's text mentions.
    ///
    /// The fixed part prefers the nodes for which `is_decisive` returns true.
    fn best_plot(&self, room: PictureSpace, is_decisive: impl Fn(NodeId) -> bool) -> Option<Plot> {
        let nodes = || self.graph.product().nodes();
        let links = nodes().flat_map(|node| self.leaving(node)).collect_vec();
        let whole = is_small_enough_for_detail(nodes().len() / 2, links.len() / 2).then(|| Excerpt {
            hidden_move_counts: nodes().map(|node| self.graph.unbuilt_moves(node)).collect(),
            ..Excerpt::whole(nodes(), |node| self.leaving(node))
        });
        if let Some(plot) = whole.and_then(|whole| self.plot(&whole, room)) {
            return Some(plot);
        }
        // `Neighbourhood::around` also follows moves backward. Give it only one move into each node, so that going
        // backward leads straight to the start. `entries` holds the move from the node with the lowest number. The
        // nodes are numbered in breadth-first order, so that move lies on a shortest path from the start.
        let entries = links.iter().filter(|link| link.from < link.to).into_grouping_map_by(|link| link.to).min();
        let part = |centre, max_moves, matters: &dyn Fn(DrawnMove) -> bool| {
            let entering = |node| entries.get(&node).map(|&&link| link).into_iter();
            let around = Neighbourhood::around(centre, None, entering, |node| self.leaving(node), matters);
            largest_part(&around, max_moves, |part| self.plot(part, room.for_excerpt()))
        };
        let wanted = self.graph.wanted_nodes();
        let (plot, excerpt) = part(NodeId::FIRST, 2 * MAX_MOVES_IN_EXCERPT, &|link| is_decisive(link.to))
            .filter(|(_, fixed)| wanted.iter().all(|node| fixed.nodes.contains(node)))
            .or_else(|| {
                part(*wanted.first()?, MAX_MOVES_IN_EXCERPT, &|link| {
                    wanted.contains(&link.from) && wanted.contains(&link.to)
                })
            })?;
        let (shown, all) = (with_commas(excerpt.nodes.len()), counted(nodes().len(), "node"));
        let note = if self.graph.node_count() < nodes().len() {
            "Only a part of the product is drawn.".to_owned()
        } else {
            format!("Only {shown} of the {all} are drawn.")
        };
        Some(Plot { caption: caption([plot.caption.clone(), note]), ..plot })
    }

    /// Returns the name and style of a node.
    ///
    /// If the node is not built yet at this step, it is invisible. It still takes up space, so that the other nodes do
    /// not move when it appears.
    ///
    /// If `has_attractor` is true, the node's colour shows whether the node is in the *attractor*. The solver tests a
    /// limit on the regret, and the attractor is the set of nodes from which the player can stay within that limit.
    fn shape(&self, node: NodeId, has_attractor: bool) -> Shape {
        let plain = self.graph.shape(node);
        let mut shape = Shape { name: node_text(&plain), has_brackets: true, is_start: false, ..plain };
        shape.at_step = ShapeAtStep { note_cells: self.note_cells, visibility: Visibility::Hidden, ..shape.at_step };
        if node.index() >= self.graph.node_count() {
            return shape;
        }
        let look = self.graph.node_look(node, RegretWording::Brief);
        shape.note = self.graph.exported_note(node);
        shape.at_step.is_highlighted = look.is_mentioned || look.is_selected;
        shape.at_step.fill = match (look.fill, look.ink) {
            (Some(_), Ink::New) => Fill::JustJoined,
            (Some(_), _) => Fill::InAttractor,
            (None, _) if has_attractor => Fill::OutsideAttractor,
            (None, _) => Fill::OfOwner,
        };
        shape.at_step.visibility =
            if self.graph.moves(node).is_empty() { Visibility::WithoutMoves } else { Visibility::WithMoves };
        shape
    }

    /// Draws the given part of the product. Returns `None` if it does not fit.
    fn plot(&self, excerpt: &Excerpt, room: PictureSpace) -> Option<Plot> {
        let graph = self.graph;
        let has_attractor = graph.has_attractor();
        let link = |link: DrawnMove| {
            let is_built = link.from.index() < graph.node_count() && !graph.moves(link.from).is_empty();
            let look = if is_built { graph.move_look(link) } else { EdgeLook::for_status(MoveStatus::Survives, false) };
            // If a play is highlighted, highlight nothing else. Another highlighted move would look like a part of the
            // play.
            let is_highlighted = if self.play.is_empty() { look.is_mentioned } else { self.play.contains(&link) };
            arrow(look.highlighted_if(is_highlighted), graph.label(link))
        };
        let mut figure = figure(excerpt, |node| self.shape(node, has_attractor), link);
        figure.caption = self.caption(&figure, excerpt);
        let origins = excerpt.nodes.iter().map(|&node| graph.origin(node)).collect_vec();
        room.graph_plot(
            &figure,
            graph.study().words.0.geometry.tile_map().map(|map| MiniMaps { tile_map: map, origins: &origins }),
        )
    }

    /// Returns the caption, which explains only the signs and colours that the figure uses.
    fn caption(&self, figure: &Figure, excerpt: &Excerpt) -> String {
        let (study, phase) = (self.graph.study(), self.explorer.phase_id().phase);
        let has = |is_wanted: fn(&Shape) -> bool| {
            figure.shapes.iter().any(|shape| shape.at_step.visibility != Visibility::Hidden && is_wanted(shape))
        };
        let names = match (study.words.0.geometry.tile_map(), self.graph.product().kind) {
            (Some(map), _) => {
                format!("On the maps, {}. “alt” is the best alternative.", study.words.walker_letters(map))
            }
            (None, ProductKind::Paid) => {
                format!("Each box shows a node of the game and the amount {}.", study.words.paid())
            }
            (None, _) => format!(
                "Each box shows a node of the game, the amount {} and the best alternative.",
                study.words.paid()
            ),
        };
        let numbers = match phase {
            _ if self.graph.has_attractor() && self.explorer.has_layers() => {
                "The green nodes are in the attractor, and W gives their layer."
            }
            _ if self.graph.has_attractor() => "Green nodes are in the attractor, and show their value.",
            Phase::Utility | Phase::Product | Phase::Attractor => "The number at a target ★ is its regret.",
            _ => "The last number in a node is its value.",
        };
        let sentences = [
            (has(|shape| !shape.note.is_empty()), numbers),
            (
                has(|shape| shape.at_step.fill == Fill::JustJoined)
                    && has(|shape| shape.at_step.fill == Fill::InAttractor),
                "Dark green nodes have just joined.",
            ),
            (
                figure.arrows.iter().any(|arrow| arrow.highlight == Some(Colour::Attractor)),
                "Green arrows show where the values come from.",
            ),
            (has(|shape| shape.is_cut), "A node marked ✂ is not continued, and its value is found separately."),
            (excerpt.hidden_move_counts.iter().any(|&moves| moves > 0), "A node marked … has more moves."),
        ];
        let sentences = sentences.into_iter().filter(|sentence| sentence.0).map(|sentence| sentence.1.to_owned());
        caption([names].into_iter().chain(sentences).chain([explain_moves(figure)]))
    }
}
