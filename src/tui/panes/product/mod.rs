//! The Product pane: the graph of utility and then the product as they grow, with the attractor's layers.

use ratatui::layout::Rect;

use super::context::PaneContext;
use crate::draw::Shape;
use crate::explain::arena::browse::Browsed;
use crate::explain::arena::product::{Estimate, ProductAtStep};
use crate::explain::arena::study::StudyAtStep;
use crate::explain::figures::{product_fate, product_shape};
use crate::explain::lesson::Pane;
use crate::explain::step::Phase;
use crate::explain::words::Words;
use crate::game::text::{counted, shorten};
use crate::game::{Arena, MoveId, NodeId, Player};
use crate::solve::report::fate::Fate;
use crate::tui::explorer::open_game::Explorer;
use crate::tui::explorer::rows::{Rows, value_rows};
use crate::tui::frame::{Frame, Target};
use crate::tui::graph::{DrawnMove, EdgeLook, Excerpt, NodeLook, Picture, is_drawable, paint};
use crate::tui::theme::Ink;

/// Room for `+W2`.
const NOTE_WIDTH: usize = 3;

pub(super) fn render(frame: &mut Frame, context: PaneContext, area: Rect) {
    let explorer = context.explorer;
    let Some(arena) = explorer.run.arena().map(|run| run.arena) else { return };
    let so_far = arena.scale.sense.choose("paid", "got");
    let whose = explorer.game.about().player(explorer.player());
    let title = match value_rows(explorer) {
        Rows::Product(shown, _) if shown.is_utility() => {
            format!("Product · first the graph of utility (node, {so_far})")
        }
        Rows::Stage(_) if explorer.browsed.is_none() => "Product".to_owned(),
        _ => format!("Product · {}'s (node, {so_far}, alternative)", shorten(&whose, 12)),
    };
    let inside = frame.border(area, &title, context.has_focus(Pane::Product));
    match (explorer.study(), value_rows(explorer), &explorer.browsed) {
        (Some(study), Rows::Product(shown, count), _) => {
            ProductPane { explorer, arena, study }.built(frame, inside, shown, count);
        }
        (Some(study), _, Some(browsed)) => ProductPane { explorer, arena, study }.browsed(frame, inside, browsed),
        (study, ..) => frame.paragraphs(inside, &waiting(explorer, study), Ink::Faint),
    }
}

fn waiting(explorer: &Explorer, study: Option<StudyAtStep<'_>>) -> Vec<String> {
    let whose = explorer.game.about().player(explorer.player());
    match study {
        Some(study) if study.regret().is_some() => {
            vec![format!("{whose} cannot be sure of arriving, so the regret is ∞ and no product is needed.")]
        }
        Some(_) => vec![format!("Drawn here once {whose}'s best values and alternatives are known.")],
        None if explorer.run.arena().is_some_and(|run| run.is_on_demand(explorer.shown_step())) => {
            vec![
                "This rank is searched on demand, so no product is built. Press w for the worst play and its values."
                    .to_owned(),
            ]
        }
        None => {
            let [first, second] = Player::BOTH.map(|player| explorer.game.about().player(player));
            vec![
                format!("(A) {first} moves   [B] {second} moves"),
                " »  start   ★ target (★1, ★2: of one player)".to_owned(),
                String::new(),
                "The product will be drawn here. Press n to begin.".to_owned(),
            ]
        }
    }
}

#[derive(Clone, Copy)]
struct ProductPane<'a> {
    explorer: &'a Explorer,
    arena: &'a Arena,
    study: StudyAtStep<'a>,
}

impl ProductPane<'_> {
    fn link(self, from: NodeId, (mv, to): (MoveId, NodeId)) -> DrawnMove {
        DrawnMove { from, mv: self.study.view.stage.move_origin(mv), to }
    }

    /// Moves are named only where there is room for that.
    fn picture(
        self,
        frame: &Frame,
        inside: Rect,
        shape: impl Fn(NodeId) -> Shape + Copy,
        excerpt: Excerpt,
        note_width: usize,
    ) -> Picture {
        let label =
            |link: DrawnMove| Words(self.arena).label(link.mv).map(|label| shorten(&label, 12)).unwrap_or_default();
        let bare = Picture::new(excerpt, frame.theme, note_width, shape, |_| String::new());
        let named = bare
            .fits(inside.as_size())
            .then(|| Picture::new(bare.excerpt.clone(), frame.theme, note_width, shape, label));
        named.filter(|named| named.fits(inside.as_size())).unwrap_or(bare).roomiest(inside.as_size())
    }

    fn built(self, frame: &mut Frame, inside: Rect, shown: ProductAtStep, count: usize) {
        let (view, product) = (self.study.view, shown.graph);
        let focus = self.explorer.selection().focus;
        let selected = focus.and_then(|focus| self.explorer.product_node(focus));
        let chosen =
            |link: &DrawnMove| Some(link.from) == selected && focus.is_some_and(|focus| focus.mv == Some(link.mv));
        let leaving = |from| shown.moves(from).iter().map(move |&to| self.link(from, to));
        let all_links = || product.nodes().take(count).flat_map(leaving);
        let excerpt = if is_drawable(count, all_links().count()) {
            Excerpt::whole(product.nodes().take(count), leaving)
        } else {
            let centre = selected.unwrap_or(NodeId::FIRST);
            let place = leaving(centre).position(|link| chosen(&link)).unwrap_or(0);
            Excerpt::around(centre, place, all_links().filter(|link| link.to == centre), leaving, inside.as_size())
        };
        // The mark of a new layer gives way if that lets the whole product fit.
        let widths: &[usize] =
            if self.explorer.mark().phase > Phase::Product { &[NOTE_WIDTH, NOTE_WIDTH - 1] } else { &[1] };
        let mut pictures = widths.iter().map(|&width| {
            (
                self.picture(
                    frame,
                    inside,
                    |node| product_shape(self.arena, view, product, node),
                    excerpt.clone(),
                    width,
                ),
                width,
            )
        });
        let usual = pictures.next().expect("there is a width to try");
        let (picture, note_width) = if usual.0.fits(inside.as_size()) {
            usual
        } else {
            pictures.find(|tight| tight.0.fits(inside.as_size())).unwrap_or(usual)
        };

        let node_look = |(&node, shape): (&NodeId, &Shape)| {
            let layer = shown.layer(node);
            let has_joined = layer.is_some() && shown.layer_before(node).is_none();
            let (ink, note) = match layer {
                Some(layer) if has_joined && layer < 10 && note_width == NOTE_WIDTH => (Ink::New, format!("+W{layer}")),
                Some(layer) => (
                    if has_joined { Ink::New } else { Ink::Good },
                    Some(format!("W{layer}")).filter(|note| note.len() <= note_width).unwrap_or_else(|| "W".to_owned()),
                ),
                None if shown.is_new(node) => (Ink::New, "+".to_owned()),
                None if shown.attempt().is_some() => (Ink::Plain, String::new()),
                None => (shape.owner.map_or(Ink::Plain, Ink::Of), String::new()),
            };
            NodeLook {
                ink,
                is_selected: Some(node) == selected,
                note: Some((note, ink)),
                target: Target::ProductNode(node),
            }
        };
        let exact = |node| match shown.estimate(node) {
            Estimate::Exactly(value) => Some(value),
            _ => None,
        };
        let edge_look = |link: &DrawnMove| {
            let fate = || {
                Some(product_fate(
                    product.is_hers(view, link.from),
                    [exact(link.from)?, exact(link.to)?],
                    self.study.regret()?,
                ))
            };
            EdgeLook::of(
                fate().filter(|_| self.explorer.playhead.asking.is_none()).unwrap_or(Fate::Survives),
                chosen(link),
            )
        };
        let nodes: Vec<NodeLook> = picture.excerpt.nodes.iter().zip(&picture.figure.shapes).map(node_look).collect();
        let edges: Vec<EdgeLook> = picture.excerpt.links.iter().map(edge_look).collect();
        // While a question hides the next layer, look where the attractor has got to.
        let newest = || picture.excerpt.nodes.iter().position(|&node| shown.layer(node).is_some());
        let anchor = selected
            .and_then(|node| picture.excerpt.nodes.get_index_of(&node))
            .or_else(|| self.explorer.playhead.asking.as_ref().and_then(|_| newest()));
        paint(frame, inside, &picture, &nodes, &edges, anchor);
        if nodes.len() < count {
            frame.footer(inside, &format!("{} folded away", counted(count - nodes.len(), "node")), Ink::Plain);
        }
    }

    fn browsed(self, frame: &mut Frame, inside: Rect, browsed: &Browsed) {
        let (view, product, words) = (self.study.view, &browsed.product, Words(self.arena));
        let chosen = self.explorer.selected_move();
        let leaving = |from| product.moves(from).iter().map(move |&to| self.link(from, to));
        let place = leaving(NodeId::FIRST).position(|link| Some(link.mv) == chosen).unwrap_or(0);
        let mut excerpt = Excerpt::around(NodeId::FIRST, place, std::iter::empty(), leaving, inside.as_size());
        for (&node, folded) in excerpt.nodes.iter().zip(&mut excerpt.folded).filter(|(node, _)| **node != NodeId::FIRST)
        {
            *folded = product
                .position(node)
                .filter(|at| !view.is_target(at.node))
                .map_or(0, |at| view.graph().moves(at.node).len());
        }
        let note = |node| browsed.values[node].map(|value| format!(" ={}", frame.theme.text(&words.regret(value))));
        let notes: Vec<Option<String>> = excerpt.nodes.iter().copied().map(note).collect();
        let picture = self.picture(
            frame,
            inside,
            |node| product_shape(self.arena, view, product, node),
            excerpt,
            notes.iter().flatten().map(|note| frame.width(note)).max().unwrap_or(0),
        );
        let has_values = notes.iter().any(Option::is_some);
        let node_look = |((&node, shape), note): ((&NodeId, &Shape), Option<String>)| NodeLook {
            ink: shape.owner.map_or(Ink::Plain, Ink::Of),
            is_selected: node == NodeId::FIRST && has_values,
            note: note.map(|note| (note, Ink::Strong)),
            target: Target::ProductNode(node),
        };
        let nodes: Vec<NodeLook> =
            picture.excerpt.nodes.iter().zip(&picture.figure.shapes).zip(notes).map(node_look).collect();
        let edges: Vec<EdgeLook> =
            picture.excerpt.links.iter().map(|link| EdgeLook::of(Fate::Survives, Some(link.mv) == chosen)).collect();
        paint(frame, inside, &picture, &nodes, &edges, picture.excerpt.nodes.get_index_of(&NodeId::FIRST));
        frame.footer(
            inside,
            if has_values { "browsed, not built · = exact minmax" } else { "not built · Tab here to browse it" },
            Ink::Plain,
        );
    }
}
