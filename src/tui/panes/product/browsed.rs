//! A product that is too large to build: the selection and its successors, with exact values.

use ratatui::layout::Rect;

use super::scene::move_label;
use crate::draw::Shape;
use crate::explain::arena::browse::Browsed;
use crate::explain::arena::study::StudyAtStep;
use crate::explain::figures::product_shape;
use crate::game::NodeId;
use crate::solve::report::fate::Fate;
use crate::tui::explorer::open_game::Explorer;
use crate::tui::frame::{Frame, Target};
use crate::tui::graph::{DrawnMove, EdgeLook, Excerpt, NodeLook, Picture, Surroundings, paint};
use crate::tui::theme::Ink;

pub(super) fn render(frame: &mut Frame, inside: Rect, explorer: &Explorer, study: StudyAtStep, browsed: &Browsed) {
    let (view, product, theme, chosen) = (study.view, &browsed.product, frame.theme, explorer.selected_move());
    let leaving =
        |from| product.moves(from).iter().map(move |&(mv, to)| DrawnMove { from, mv: view.stage.move_origin(mv), to });
    let note = |node| browsed.values[node].map(|value| format!(" ={}", theme.text(&study.words.regret(value))));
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
            note_width.unwrap_or(0),
            |node| product_shape(study.words.0, view, product, node),
            |link| move_label(study, link.mv),
        )
    };
    let surroundings = Surroundings::of(NodeId::FIRST, chosen, |_| std::iter::empty(), leaving, |_| true);
    let picture = Picture::filling(&surroundings, inside.as_size(), draw).roomiest(inside.as_size());
    let node_look = |(&node, shape): (&NodeId, &Shape)| NodeLook {
        ink: shape.owner.map_or(Ink::Plain, Ink::Of),
        is_selected: node == NodeId::FIRST && note_width.is_some(),
        note: note(node).map(|note| (note, Ink::Strong)),
        target: Target::ProductNode(node),
    };
    let nodes: Vec<_> = picture.excerpt.nodes.iter().zip(&picture.figure.shapes).map(node_look).collect();
    let edges: Vec<_> =
        picture.excerpt.links.iter().map(|link| EdgeLook::of(Fate::Survives, Some(link.mv) == chosen)).collect();
    paint(frame, inside, &picture, &nodes, &edges, picture.excerpt.nodes.get_index_of(&NodeId::FIRST));
    let notes = if note_width.is_some() {
        ["browsed, not built", "= exact minmax"]
    } else {
        ["not built", "Tab here to browse it"]
    };
    frame.footnotes(inside, &notes.map(String::from));
}
