//! A product that is built: drawn in detail if that fits, and otherwise as an indented tree round the selection.

use itertools::Itertools;
use ratatui::layout::{Rect, Size};

use super::scene::{ProductScene, move_label};
use super::{layers, outline};
use crate::explorer::frame::{Frame, WholeView};
use crate::explorer::graph::{DrawnMove, Excerpt, NodeLook, Picture, is_drawable, paint};
use crate::explorer::open::NOTE_WIDTH;
use crate::explorer::theme::{Ink, Theme};
use crate::game::NodeId;
use crate::teach::Pane;

pub(super) fn render(frame: &mut Frame, inside: Rect, scene: &ProductScene) {
    if scene.explorer.sight.product_is_whole == Some(true) {
        frame.wholes.push((Pane::Product, WholeView::Layers));
        return layers::render(frame, inside, scene);
    }
    let is_small = is_drawable(scene.shown.nodes().len(), scene.links().count());
    let Some((picture, is_brief)) = is_small.then(|| fitting(scene, frame.theme, inside.as_size())).flatten() else {
        return outline::render(frame, inside, scene);
    };
    let node_look = |&node: &NodeId| {
        let note = format!("{} {}", scene.membership(node), scene.value(node, is_brief));
        NodeLook { note: Some((frame.theme.text(note.trim_end()).into_owned(), Ink::Strong)), ..scene.node_look(node) }
    };
    let nodes = picture.excerpt.nodes.iter().map(node_look).collect_vec();
    let edges = picture.excerpt.links.iter().map(|&link| scene.look(link)).collect_vec();
    paint(frame, inside, &picture, &nodes, &edges, None);
    frame.footnotes(inside, &scene.legend(&scene.shown.nodes().collect_vec()));
}

/// The word "regret", and then the moves' names, give way if that lets the product fit. Says whether the word did.
fn fitting(scene: &ProductScene, theme: Theme, room: Size) -> Option<(Picture, bool)> {
    let excerpt = Excerpt::whole(scene.shown.nodes(), |node| scene.leaving(node));
    // Every value is one of the ends', so this room serves at each later step, and nothing moves.
    let ends = scene.shown.nodes().filter(|&node| scene.leaving(node).next().is_none());
    let widest = ends.map(|node| theme.width(&scene.value(node, true))).max().unwrap_or(0);
    let (mark_width, sign_width) = if scene.explorer.has_layers() { (NOTE_WIDTH, theme.width("≤")) } else { (1, 0) };
    [(false, true), (true, true), (true, false)].into_iter().find_map(|(is_brief, is_named)| {
        let note_width = |node| match widest {
            0 => 1,
            _ if scene.is_target(node) => mark_width + 1 + theme.width(&scene.value(node, is_brief)),
            _ => mark_width + 1 + widest + sign_width,
        };
        let label = |link: DrawnMove| if is_named { move_label(scene.study, link.mv) } else { String::new() };
        let picture = Picture::new(excerpt.clone(), theme, note_width, |node| scene.shape(node), label).roomiest(room);
        picture.fits(room).then_some((picture, is_brief))
    })
}
