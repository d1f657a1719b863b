//! A product that is built: drawn in detail if that fits, and otherwise as an indented tree or whole.

use ratatui::layout::{Rect, Size};

use super::outline;
use super::scene::{ProductScene, move_label};
use crate::explain::diagram::{Connection, Diagram};
use crate::explain::lesson::Pane;
use crate::explain::step::Phase;
use crate::game::NodeId;
use crate::game::text::counted;
use crate::tui::frame::{Frame, WholeView};
use crate::tui::graph::Scene;
use crate::tui::graph::{DrawnMove, Excerpt, NodeLook, Overview, Picture, is_drawable, paint};
use crate::tui::theme::Theme;

/// Room for `+W2`.
const NOTE_WIDTH: usize = 3;

pub(super) fn render(frame: &mut Frame, inside: Rect, scene: &ProductScene, arena_is_whole: bool) {
    let size = [scene.shown.nodes().len(), scene.links().count()];
    let is_small = is_drawable(size[0], size[1]);
    if scene.explorer.sight.product_is_whole.unwrap_or(arena_is_whole && !is_small) {
        return render_whole(frame, inside, scene, size);
    }
    let Some((picture, note_width)) = is_small.then(|| fitting(scene, frame.theme, inside.as_size())).flatten() else {
        return outline::render(frame, inside, scene);
    };
    let node_look = |&node: &NodeId| {
        let note = scene.note(node);
        let ink = outline::ink(scene, node);
        let short =
            [note.as_str(), note.trim_start_matches('+'), "W"].into_iter().find(|note| note.len() <= note_width);
        NodeLook {
            ink,
            is_selected: scene.selected() == Some(node),
            note: short.map(|note| (note.to_owned(), ink)),
            target: scene.target(node),
        }
    };
    let nodes: Vec<_> = picture.excerpt.nodes.iter().map(node_look).collect();
    let edges: Vec<_> = picture.excerpt.links.iter().map(|link| scene.look(link.from, link.to, link.mv)).collect();
    paint(frame, inside, &picture, &nodes, &edges, None);
}

/// The moves' names, and then the mark of a new layer, give way if that lets the product fit.
fn fitting(scene: &ProductScene, theme: Theme, room: Size) -> Option<(Picture, usize)> {
    let excerpt = Excerpt::whole(scene.shown.nodes(), |node| scene.leaving(node));
    let note_widths: &[usize] =
        if scene.explorer.mark().phase > Phase::Product { &[NOTE_WIDTH, NOTE_WIDTH - 1] } else { &[1] };
    note_widths.iter().find_map(|&note_width| {
        let picture = |is_named: bool| {
            let label = |link: DrawnMove| if is_named { move_label(scene.study, link.mv) } else { String::new() };
            Some(Picture::new(excerpt.clone(), theme, note_width, |node| scene.shape(node), label))
                .filter(|picture| picture.fits(room))
        };
        let bare = picture(false)?;
        Some((picture(true).unwrap_or(bare).roomiest(room), note_width))
    })
}

fn render_whole(frame: &mut Frame, inside: Rect, scene: &ProductScene, size: [usize; 2]) {
    let key = (scene.study.rank, scene.study.view.player, scene.shown.is_utility(), size);
    let overview = scene.explorer.drawings.products.get(key, || {
        let connections = scene.links().map(|link| Connection::new([link.from.index(), link.to.index()], link.mv));
        Overview::new(Diagram::of_product(scene.shown.nodes().collect(), connections.collect()), |node| {
            frame.theme.text(&scene.name(node)).into_owned()
        })
    });
    frame.wholes.push((Pane::Product, WholeView::Graph));
    let signs = overview.paint(frame, inside, scene);
    let selected = scene.selected().map(|node| format!("at {}", scene.name(node)));
    frame.footnotes(inside, &selected.into_iter().chain(signs).chain([counted(size[0], "node")]).collect::<Vec<_>>());
}
