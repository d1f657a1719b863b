//! A product that is too large to build: the selection and its successors, with exact values.

use ratatui::layout::Rect;

use super::scene::move_label;
use crate::draw::Shape;
use crate::explain::steps::{Browsed, StudyAtStep};
use crate::explorer::frame::{Frame, Target, row, window};
use crate::explorer::graph::{DrawnMove, EdgeLook, Excerpt, NodeLook, Picture, Surroundings, node_text, paint};
use crate::explorer::open::Explorer;
use crate::explorer::theme::Ink;
use crate::export::product_shape;
use crate::game::NodeId;
use crate::solve::Fate;

/// A picture with fewer of the selection's moves says less than a list.
const FEWEST_DRAWN: usize = 4;

struct ListedNode {
    /// The name of the move into it, or `None` for the selection itself.
    label: Option<String>,
    is_chosen: bool,
    name: String,
    look: NodeLook,
}

pub(super) fn render(frame: &mut Frame, inside: Rect, explorer: &Explorer, study: StudyAtStep, browsed: &Browsed) {
    let (view, product, theme, chosen) = (study.view, &browsed.product, frame.theme, explorer.selected_move());
    let leaving =
        |from| product.moves(from).iter().map(move |&(mv, to)| DrawnMove { from, mv: view.stage.move_origin(mv), to });
    let note = |node| browsed.values[node].map(|value| format!(" {}", theme.text(&study.words.regret(value))));
    let note_width = product.nodes().filter_map(note).map(|note| theme.width(&note)).max();
    let draw = |mut excerpt: Excerpt| {
        for (&node, folded) in excerpt.nodes.iter().zip(&mut excerpt.folded).filter(|(node, _)| **node != NodeId::FIRST)
        {
            *folded = Some(product.position(node))
                .filter(|at| !view.is_target(at.node))
                .map_or(0, |at| view.graph().moves(at.node).len());
        }
        Picture::new(
            excerpt,
            theme,
            |_| note_width.unwrap_or(0),
            |node| product_shape(study.words.0, view, product, node),
            |link| move_label(study, link.mv),
        )
    };
    let surroundings = Surroundings::of(NodeId::FIRST, chosen, |_| std::iter::empty(), leaving, |_| true);
    let picture = Picture::filling(&surroundings, inside.as_size(), draw).roomiest(inside.as_size());
    let node_look = |node: NodeId, shape: &Shape| NodeLook {
        ink: shape.owner.map_or(Ink::Plain, Ink::Of),
        is_selected: node == NodeId::FIRST && note_width.is_some(),
        is_mentioned: false,
        note: note(node).map(|note| (note, Ink::Strong)),
        share: None,
        target: Target::ProductNode(node),
    };
    if picture.fits(inside.as_size()) && picture.excerpt.links.len() >= leaving(NodeId::FIRST).count().min(FEWEST_DRAWN)
    {
        let shapes = picture.excerpt.nodes.iter().zip(&picture.figure.shapes);
        let nodes: Vec<_> = shapes.map(|(&node, shape)| node_look(node, shape)).collect();
        let edges: Vec<_> =
            picture.excerpt.links.iter().map(|link| EdgeLook::of(Fate::Survives, Some(link.mv) == chosen)).collect();
        paint(frame, inside, &picture, &nodes, &edges, picture.excerpt.nodes.get_index_of(&NodeId::FIRST));
    } else {
        let line = |link: Option<DrawnMove>| {
            let node = link.map_or(NodeId::FIRST, |link| link.to);
            let shape = product_shape(study.words.0, view, product, node);
            let label = link.map(|link| move_label(study, link.mv));
            ListedNode {
                label,
                is_chosen: link.is_some_and(|link| Some(link.mv) == chosen),
                name: node_text(&shape),
                look: node_look(node, &shape),
            }
        };
        list(
            frame,
            inside,
            &std::iter::once(None).chain(leaving(NodeId::FIRST).map(Some)).map(line).collect::<Vec<_>>(),
        );
    }
    let notes = if note_width.is_some() {
        ["partly built", "number: value"]
    } else {
        ["partly built", "Tab to this pane for values"]
    };
    frame.footnotes(inside, &notes.map(String::from));
}

/// The selection with its successors under it, for a pane too small to draw them. The moves' names give way first.
fn list(frame: &mut Frame, inside: Rect, nodes: &[ListedNode]) {
    let theme = frame.theme;
    let shown = window(nodes.iter().position(|node| node.is_chosen).unwrap_or(0), nodes.len(), inside.height.into());
    let spans = |index: usize, is_named: bool| {
        let ListedNode { label, is_chosen, name, look } = &nodes[index];
        let branch = label.as_ref().map(|label| {
            let label = if is_named && !label.is_empty() { format!("{label} ") } else { String::new() };
            (
                format!("{}─{label}", if index + 1 == nodes.len() { "╰" } else { "├" }),
                theme.selected(Ink::Plain, *is_chosen),
            )
        });
        let note = look.note.clone().map(|(note, ink)| (note, theme.style(ink)));
        [branch, Some((name.clone(), theme.selected(look.ink, look.is_selected))), note]
            .into_iter()
            .flatten()
            .collect::<Vec<_>>()
    };
    let length = |index| spans(index, true).iter().map(|span| theme.width(&span.0)).sum::<usize>();
    let is_named = shown.clone().all(|index| length(index) <= inside.width.into());
    for index in shown.clone() {
        let line = row(inside, index - shown.start);
        frame.write_spans(line, &spans(index, is_named));
        frame.clickable(line, nodes[index].look.target);
    }
    frame.more_beyond(inside, [false, false, shown.start > 0, shown.end < nodes.len()]);
}
