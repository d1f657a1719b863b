//! The arena in detail: all of a small one, and otherwise as much around the selection as fits.

use ratatui::layout::Rect;

use super::scene::ArenaScene;
use crate::draw::Shape;
use crate::game::NodeId;
use crate::game::text::{counted, grouped};
use crate::tui::explorer::portrait::Portrait;
use crate::tui::frame::{Frame, Target, split_columns};
use crate::tui::graph::Scene;
use crate::tui::graph::{DrawnMove, LOCATOR, NodeLook, Picture, Surroundings, paint};
use crate::tui::theme::Ink;

/// A narrower pane needs all its room for the detail.
const NARROWEST_WITH_LOCATOR: u16 = 64;

pub(super) fn render(frame: &mut Frame, inside: Rect, scene: &ArenaScene, portrait: &Portrait) {
    let (explorer, arena) = (scene.context.explorer, scene.run.arena);
    let wanted = scene.traces.centre.or(explorer.centre().map(|node| (node, scene.focus.and_then(|focus| focus.mv))));
    let (centre, chosen) = wanted.filter(|&(node, _)| portrait.holds(node)).unwrap_or((arena.start(), None));
    let mut notes = scene.traces.legend.clone();
    if let Some(picture) = portrait.fitting(inside.as_size(), explorer.is_zoomed) {
        paint_picture(frame, inside, scene, picture, centre);
        notes.extend(
            (scene.context.page.is_none() && portrait.hides_labels(picture))
                .then(|| "z shows the moves' labels".to_owned()),
        );
        return frame.footnotes(inside, &notes);
    }
    let may_have_locator = inside.width >= NARROWEST_WITH_LOCATOR
        && inside.height >= LOCATOR.height
        && (arena.geometry.floor().is_none() || scene.context.only_survivors());
    let entering = |node| explorer.drawings.entering(node).filter_map(|mv| portrait.link(mv));
    let matters = |link: DrawnMove| {
        if scene.traces.centre.is_some() {
            scene.traces.stroke(link.mv).is_some()
        } else {
            scene.fate(link.mv).is_in_play()
        }
    };
    let surroundings = Surroundings::of(centre, chosen, entering, |node| portrait.leaving(node), matters);
    let filling =
        |room: Rect| Picture::filling(&surroundings, room.as_size(), |excerpt| portrait.picture(excerpt, true));
    let (beside, margin) = split_columns(inside, inside.width.saturating_sub(LOCATOR.width + 1));
    // The locator gives way to long names.
    let with_locator = may_have_locator.then(|| filling(beside)).filter(|picture| picture.fits(beside.as_size()));
    let (has_locator, room) = (with_locator.is_some(), if with_locator.is_some() { beside } else { inside });
    let picture = with_locator.unwrap_or_else(|| filling(inside)).roomiest(room.as_size());
    paint_picture(frame, room, scene, &picture, centre);
    if has_locator {
        let corner = Rect::new(margin.x + 1, margin.bottom() - LOCATOR.height, LOCATOR.width, LOCATOR.height);
        portrait.overview().locate(frame, corner, picture.excerpt.nodes.iter().copied());
    }
    let hidden = entering(centre).count() - picture.excerpt.links.iter().filter(|link| link.to == centre).count();
    notes.push(format!("{} of {}", picture.excerpt.nodes.len(), counted(arena.graph.node_count(), "node")));
    notes.extend((hidden > 0).then(|| format!("{} more in", grouped(hidden))));
    frame.footnotes(inside, &notes);
}

fn paint_picture(frame: &mut Frame, area: Rect, scene: &ArenaScene, picture: &Picture, centre: NodeId) {
    let node_look = |(&node, shape): (&NodeId, &Shape)| NodeLook {
        ink: if scene.fates.reaches(node) { shape.owner.map_or(Ink::Strong, Ink::Of) } else { Ink::Faint },
        is_selected: scene.selected() == Some(node),
        note: None,
        target: Target::Node(node),
    };
    let nodes: Vec<_> = picture.excerpt.nodes.iter().zip(&picture.figure.shapes).map(node_look).collect();
    let edges: Vec<_> = picture.excerpt.links.iter().map(|link| scene.look(link.from, link.to, link.mv)).collect();
    paint(frame, area, picture, &nodes, &edges, picture.excerpt.nodes.get_index_of(&centre));
}
