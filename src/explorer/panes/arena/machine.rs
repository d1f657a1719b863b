//! Draws a strategy with memory as a state machine, in place of the Arena pane.
//!
//! A strategy has *memory* if its choice at some node depends on the earlier moves. The machine has several states for
//! such a node, so that each state can have its own choice.

use ratatui::layout::Rect;

use crate::draw::Shape;
use crate::explain::prose::Automaton;
use crate::explorer::frame::{ClickTarget, Frame};
use crate::explorer::graph::{DrawnMove, EdgeLook, GraphPicture, Neighbourhood, NodeLook, Stroke, paint};
use crate::explorer::theme::Ink;
use crate::export::{edge_label, shape};
use crate::game::display::ArenaWords;
use crate::game::text::{node_label, shorten};
use crate::game::{Arena, NodeId, Player};
use crate::solve::MoveStatus;

/// Draws as much of the machine as fits. The view is centred on the first node where the choice depends on earlier
/// moves.
pub(super) fn render(frame: &mut Frame, area: Rect, arena: &Arena, player: Player, machine: &Automaton) {
    let (words, theme, stage) = (ArenaWords(arena), frame.theme, &machine.states);
    let inside = frame.border(area, &format!("{}'s machine", words.player(player)), false);
    let graph = &stage.graph;
    let link = |mv| DrawnMove { from: graph.tail(mv), mv: stage.move_origin(mv), to: graph.head(mv) };
    let uses_memory = |state: NodeId| stage.origin(state) == machine.remembers_at;
    let centre = graph.nodes().find(|&state| uses_memory(state)).unwrap_or(graph.start());
    let entering = |state| graph.all_moves().filter(move |&mv| graph.head(mv) == state).map(link);
    let surroundings = Neighbourhood::around(
        centre,
        None,
        entering,
        |state| graph.moves(state).map(link),
        |link| uses_memory(link.from) || uses_memory(link.to),
    );
    let shape = |state| Shape {
        name: node_label(&words.copy_name(stage, state)),
        is_start: state == graph.start(),
        ..shape(arena, stage.origin(state))
    };
    let label = |link: DrawnMove| {
        words.label(link.mv).map_or_else(|| edge_label(arena, link.mv, false), |label| shorten(&label, 12))
    };
    let picture = GraphPicture::largest_fitting(&surroundings, inside.as_size(), |excerpt| {
        GraphPicture::new(excerpt, theme, |_| 0, shape, label)
    })
    .roomy_if_fits(inside.as_size());
    let node_look = |(&state, shape): (&NodeId, &Shape)| NodeLook {
        ink: shape.owner.map_or(Ink::Strong, Ink::Player),
        is_mentioned: false,
        is_selected: uses_memory(state),
        note: None,
        fill: None,
        click_target: ClickTarget::Node(stage.origin(state)),
    };
    let edge_look = |link: &DrawnMove| {
        let own = graph.moves(link.from).find(|&mv| stage.move_origin(mv) == link.mv);
        let default_look =
            EdgeLook::for_status(own.map_or(MoveStatus::Survives, |mv| machine.statuses[mv.index()]), false);
        if graph.owner(link.from) == player {
            EdgeLook { stroke: Stroke::Double, ink: Ink::Good, ..default_look }
        } else {
            default_look
        }
    };
    let nodes: Vec<_> = picture.excerpt.nodes.iter().zip(&picture.figure.shapes).map(node_look).collect();
    let edges: Vec<_> = picture.excerpt.links.iter().map(edge_look).collect();
    paint(frame, inside, &picture, &nodes, &edges, picture.excerpt.nodes.get_index_of(&centre));
    frame.footer_notes(
        inside,
        &["′ same node after another history".to_owned(), format!("══ {}'s move", shorten(&words.player(player), 12))],
    );
}
