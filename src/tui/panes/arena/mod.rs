//! The Arena pane: the game as a drawn graph, with what has become of each move.

use ratatui::layout::Rect;

use super::context::PaneContext;
use crate::explain::lesson::Pane;
use crate::explain::page::Page;
use crate::explain::step::StepId;
use crate::game::text::{counted, grouped};
use crate::game::{MoveId, NodeId};
use crate::solve::report::fate::Fate;
use crate::tui::frame::{Frame, Target};
use crate::tui::graph::{DrawnMove, EdgeLook, NodeLook, Stroke, paint};
use crate::tui::theme::Ink;

/// A long play is looked at near one place only.
const NEARBY_MOVES: usize = 200;

/// The moves of a page's plays that matter to the drawing, and the move to centre on.
struct Traces<'a> {
    worst: &'a [MoveId],
    better: &'a [MoveId],
    fork: Option<MoveId>,
}

impl<'a> Traces<'a> {
    fn of(page: &'a Page) -> Self {
        let parting = page.worst.iter().zip(&page.better).position(|(worst, better)| worst != better);
        let place = parting.unwrap_or(page.worst.len().max(page.better.len()).saturating_sub(1));
        let near = |play: &'a [MoveId]| {
            &play[place.saturating_sub(NEARBY_MOVES).min(play.len())..play.len().min(place + NEARBY_MOVES)]
        };
        Self {
            worst: near(&page.worst),
            better: near(&page.better),
            fork: page.worst.get(place).or(page.better.get(place)).copied(),
        }
    }

    fn restyle(&self, look: EdgeLook, mv: MoveId) -> EdgeLook {
        match (self.worst.contains(&mv), self.better.contains(&mv)) {
            (true, _) => EdgeLook { stroke: Stroke::Heavy, ink: Ink::Bad, ..look },
            (false, true) => EdgeLook { stroke: Stroke::Double, ink: Ink::Good, ..look },
            (false, false) => look,
        }
    }
}

pub(super) fn render(frame: &mut Frame, context: PaneContext, area: Rect) {
    let (explorer, inside) = (context.explorer, frame.border(area, "Arena", context.has_focus(Pane::Arena)));
    let Some(run) = explorer.run.arena() else { return };
    let (arena, step) = (run.arena, explorer.shown_step());
    let traces = context.page.map(Traces::of).filter(|traces| traces.fork.is_some());
    let focus = explorer.selection().focus.filter(|_| traces.is_none());
    let fork = traces.as_ref().and_then(|traces| traces.fork);
    // Without a fork to look at, a play is looked at where it ends.
    let place = |mv| {
        if traces.as_ref().is_some_and(|traces| traces.better.is_empty()) { arena.ends(mv).1 } else { arena.ends(mv).0 }
    };
    let centre = fork.map(place).or(focus.map(|focus| focus.node)).unwrap_or(arena.start());
    let neighbourhood;
    let picture = if let Some(whole) = explorer.drawings.fitting(inside.as_size(), explorer.is_zoomed) {
        whole
    } else {
        let chosen = focus.and_then(|focus| focus.mv).or(fork.filter(|&mv| arena.ends(mv).0 == centre));
        neighbourhood = explorer.drawings.neighbourhood(arena, centre, chosen, inside.as_size(), frame.theme);
        &neighbourhood
    };

    let step = if context.page.is_some_and(|page| page.ignores_deletions) { StepId::FIRST } else { step };
    let fates = &run.survivors_at(step).fates;
    let cut: Vec<(MoveId, Fate)> = run.cut_so_far(step).collect();
    let node_look = |(&node, shape): (&NodeId, &crate::draw::Shape)| NodeLook {
        ink: if fates.reaches(node) { shape.owner.map_or(Ink::Strong, Ink::Of) } else { Ink::Faint },
        is_selected: focus.is_some_and(|focus| focus.node == node),
        note: None,
        target: Target::Node(node),
    };
    let edge_look = |&DrawnMove { from, mv, .. }: &DrawnMove| {
        let fate = cut.iter().find(|cut| cut.0 == mv).map_or(fates.of(mv), |cut| cut.1);
        let mut look = EdgeLook {
            target: Some(Target::Move(mv)),
            ..EdgeLook::of(fate, focus.is_some_and(|focus| focus.mv == Some(mv)))
        };
        if explorer.edits.pins.get(&from) == Some(&mv) {
            look.mark = Some("●");
        }
        traces.as_ref().map_or(look, |traces| traces.restyle(look, mv))
    };
    let nodes: Vec<NodeLook> = picture.excerpt.nodes.iter().zip(&picture.figure.shapes).map(node_look).collect();
    let edges: Vec<EdgeLook> = picture.excerpt.links.iter().map(edge_look).collect();
    paint(frame, inside, picture, &nodes, &edges, picture.excerpt.nodes.get_index_of(&centre));

    let mut notes = Vec::new();
    if context.page.is_none() && explorer.drawings.hides_labels(picture) {
        notes.push("z shows the moves' labels".to_owned());
    }
    if let Some(traces) = &traces {
        notes.extend((!traces.worst.is_empty()).then(|| "━━ the play".to_owned()));
        notes.extend((!traces.better.is_empty()).then(|| "══ the better one".to_owned()));
    }
    if nodes.len() < arena.graph.node_count() || edges.len() < arena.graph.move_count() {
        let hidden = explorer.drawings.entering(centre).count()
            - picture.excerpt.links.iter().filter(|link| link.to == centre).count();
        notes.extend((hidden > 0).then(|| format!("{} more in", grouped(hidden))));
        notes.push(format!("{} folded away", counted(arena.graph.node_count() - nodes.len(), "node")));
    }
    frame.footer(inside, &notes.join(" · "), Ink::Plain);
}
