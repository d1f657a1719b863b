//! Exports the Arena pane as a vector picture, for notes, slides and image files.
//!
//! The *arena* is the graph on which the game is played. A *play* is one path through the game. The user watches the
//! solver's work one *step* at a time. Each step has a text that explains it.
//!
//! A small arena is drawn completely. For a large arena, the picture shows only the part that matters at the current
//! step. Such a part is called an *excerpt*.

use itertools::Itertools;

use super::scene::ArenaScene;
use super::tile_map;
use crate::draw::{Arrow, Element, Figure, Plot, Shape, ShapeAtStep, text_cells};
use crate::explain::prose::rank_symbol;
use crate::explain::steps::{Phase, ValueOverlay};
use crate::explorer::graph::{DrawnMove, Excerpt, GraphScene, Neighbourhood, is_small_enough_for_detail};
use crate::explorer::panes::context::PaneContext;
use crate::explorer::panes::illustration::{MAX_MOVES_IN_EXCERPT, arrow, caption, explain_moves, figure, largest_part};
use crate::export::{LONGEST_LABEL, PictureSpace, arena_figure, arena_plot_within, edge_label, shape};
use crate::game::display::ArenaWords;
use crate::game::text::{counted, shorten, with_commas};
use crate::game::{Arena, MoveId, NodeId, PlayerSet};

/// Returns the picture of the arena at the current step. Returns `None` if the game is a matrix, which has no arena.
pub(in crate::explorer::panes) fn picture(context: PaneContext, room: PictureSpace) -> Option<Plot> {
    let (explorer, scene) = (context.explorer, ArenaScene::new(context)?);
    let (arena, phase_id) = (scene.run.arena, explorer.phase_id());
    let title = match phase_id.phase {
        Phase::Start => "The game".to_owned(),
        Phase::Survivors if arena.geometry.tile_map().is_some() => format!("The map after rank {}", phase_id.rank),
        Phase::Survivors | Phase::End => {
            format!("The remaining game, {}", rank_symbol(scene.run.rank_of_survivors(scene.step)))
        }
        _ => format!("The game at rank {}", phase_id.rank),
    };
    let plot = if let Some(map) = arena.geometry.tile_map() {
        tile_map::picture(&scene, map, room)
    } else {
        let scene = scene.with_overlay(
            explorer.study().and_then(|study| ValueOverlay::for_phase(study, phase_id.phase, explorer.new_since())),
        );
        // Try the pictures in order, and use the first one that works. The first and last steps are about the whole
        // game, so they prefer `whole_view` to `neighbourhood`. But `whole_view` may have no room for the names of the
        // nodes. In that case, a part of the arena with names is more useful to the reader.
        let is_about_all = matches!(phase_id.phase, Phase::Start | Phase::End);
        all_in_detail(&scene, room)
            .or_else(|| mentioned_play(&scene, room))
            .or_else(|| is_about_all.then(|| whole_view(&scene, room)).filter(has_names))
            .or_else(|| neighbourhood(&scene, room))
            .unwrap_or_else(|| whole_view(&scene, room))
    };
    Some(Plot { title, ..plot })
}

/// Returns whether a picture in `room` can show every move of the arena with its label and its costs.
pub(crate) fn fits_in_detail(explorer: &crate::explorer::open::Explorer, room: PictureSpace) -> bool {
    ArenaScene::new(PaneContext::without_sheet(explorer, &[]))
        .is_some_and(|scene| all_in_detail(&scene, room).is_some())
}

fn leaving<'a>(scene: &'a ArenaScene, from: NodeId) -> impl Iterator<Item = DrawnMove> + 'a {
    let arena = scene.run.arena;
    arena.moves(from).map(move |mv| DrawnMove { from, mv, to: arena.graph.head(mv) })
}

/// Returns whether a node is selected, or is mentioned in the step's text.
fn is_highlighted(scene: &ArenaScene, node: NodeId) -> bool {
    scene.selected() == Some(node) || scene.context.mentioned_nodes().any(|mentioned| mentioned.0 == node)
}

/// Returns a move's label followed by the players' costs. If the label ends in a digit, a colon separates it from the
/// costs. For example, the label `take 1` and the costs `3/0` give `take 1: 3/0`.
fn move_label(arena: &Arena, mv: MoveId) -> String {
    match ArenaWords(arena).label(mv).filter(|name| name.ends_with(|last: char| last.is_ascii_digit())) {
        Some(name) if arena.has_amounts(mv) => {
            format!("{}: {}", shorten(&name, LONGEST_LABEL), edge_label(arena, mv, false))
        }
        _ => edge_label(arena, mv, true),
    }
}

/// Builds the figure of an excerpt, with names, costs, values and a caption.
fn detailed_figure(scene: &ArenaScene, excerpt: &Excerpt) -> Figure {
    let arena = scene.run.arena;
    // Reserve room for the number that the solver will write in each node. That number is a sum of one player's costs,
    // so it is rarely much longer than one cost. `longest_cost` measures a text with the costs of all players, so it is
    // divided by the number of players.
    let longest_cost = excerpt.links.iter().map(|link| text_cells(&scene.costs_text(link.mv))).max().unwrap_or(0);
    let note_cells = longest_cost.div_ceil(arena.players().count()) + 1;
    let node = |node| {
        let (plain, state) = (shape(arena, node), scene.node_state(node));
        let star = if plain.target.is_some_and(PlayerSet::is_everyone) { "★" } else { "" };
        Shape {
            name: format!("{}{}{star}", if plain.is_start { "»" } else { "" }, plain.marked_name()),
            has_brackets: true,
            is_start: false,
            is_faded: !state.is_in_play,
            note: state.value.map(|value| scene.format_value(Some(node), value)).unwrap_or_default(),
            at_step: ShapeAtStep { is_highlighted: is_highlighted(scene, node), note_cells, ..ShapeAtStep::default() },
            ..plain
        }
    };
    let link = |link: DrawnMove| arrow(scene.move_look(link.from, link.mv), move_label(arena, link.mv));
    let figure = figure(excerpt, node, link);
    let numbers = scene.value_name().map(|measure| format!("The number in a node is {measure}."));
    Figure { caption: caption(numbers.into_iter().chain([explain_moves(&figure)])), ..figure }
}

/// Draws the whole arena in detail. Returns `None` if the arena does not fit.
fn all_in_detail(scene: &ArenaScene, room: PictureSpace) -> Option<Plot> {
    let arena = scene.run.arena;
    is_small_enough_for_detail(arena.graph.node_count(), arena.graph.move_count()).then_some(())?;
    let excerpt = Excerpt::whole([arena.start()].into_iter().chain(arena.nodes()), |node| leaving(scene, node));
    room.graph_plot(&detailed_figure(scene, &excerpt), None)
}

/// Draws the moves near the most important node of the current step. Returns `None` if there is no such node, or if
/// nothing fits.
fn neighbourhood(scene: &ArenaScene, room: PictureSpace) -> Option<Plot> {
    let (explorer, arena) = (scene.context.explorer, scene.run.arena);
    let named = scene.context.mentioned_moves().next();
    let chosen = scene.focus.map_or(named, |focus| focus.mv);
    let centre = scene.selected().or(named.map(|mv| arena.ends(mv).0)).or(explorer.centre_node())?;
    let entering =
        |to| explorer.drawing_cache.entering(to).map(move |mv| DrawnMove { from: arena.graph.tail(mv), mv, to });
    let around = Neighbourhood::around(
        centre,
        chosen,
        entering,
        |node| leaving(scene, node),
        |link| scene.status(link.mv).is_in_play(),
    );
    let (plot, excerpt) = largest_part(&around, MAX_MOVES_IN_EXCERPT, |part| {
        room.for_excerpt().graph_plot(&detailed_figure(scene, part), None)
    })?;
    Some(with_partial_note(plot, &excerpt, scene))
}

/// Draws only the play and the moves that are mentioned in the step's text. Returns `None` if the text mentions no
/// play, or if the play does not fit.
fn mentioned_play(scene: &ArenaScene, room: PictureSpace) -> Option<Plot> {
    let (arena, play) = (scene.run.arena, scene.context.mentioned_plays().find(|play| !play.is_empty())?);
    let link = |mv| DrawnMove { from: arena.ends(mv).0, mv, to: arena.ends(mv).1 };
    let links = play.iter().copied().chain(scene.context.mentioned_moves()).unique().map(link).collect_vec();
    (links.len() <= 2 * MAX_MOVES_IN_EXCERPT).then_some(())?;
    let mut excerpt = Excerpt {
        nodes: links.iter().flat_map(|link| [link.from, link.to]).collect(),
        links,
        hidden_move_counts: Vec::new(),
    };
    let left_out =
        |&node: &NodeId| arena.moves(node).len() - excerpt.links.iter().filter(|link| link.from == node).count();
    excerpt.hidden_move_counts = excerpt.nodes.iter().map(left_out).collect();
    Some(with_partial_note(room.graph_plot(&detailed_figure(scene, &excerpt), None)?, &excerpt, scene))
}

/// Extends a plot's caption to say that the plot shows only a part of the arena.
fn with_partial_note(plot: Plot, excerpt: &Excerpt, scene: &ArenaScene) -> Plot {
    let (shown, all) = (excerpt.nodes.len(), scene.run.arena.graph.node_count());
    let nodes =
        (shown < all).then(|| format!("Only {} of the {} are drawn.", with_commas(shown), counted(all, "node")));
    let moves =
        excerpt.hidden_move_counts.iter().any(|&moves| moves > 0).then(|| "A node marked … has more moves.".to_owned());
    Plot { caption: caption([Some(plot.caption.clone()), nodes, moves].into_iter().flatten()), ..plot }
}

/// Draws every node and move, with as much detail as `room` allows.
fn whole_view(scene: &ArenaScene, room: PictureSpace) -> Plot {
    let arena = scene.run.arena;
    let mut figure = arena_figure(arena, Some(scene.statuses), arena.players().everyone());
    for (mv, drawn) in arena.graph.all_moves().zip(&mut figure.arrows) {
        let (from, _to) = arena.ends(mv);
        *drawn = Arrow {
            from: drawn.from,
            to: drawn.to,
            ..arrow(scene.move_look(from, mv), std::mem::take(&mut drawn.label))
        };
    }
    for node in scene.selected().into_iter().chain(scene.context.mentioned_nodes().map(|mentioned| mentioned.0)) {
        figure.shapes[node.index()].at_step.is_highlighted = true;
    }
    let size =
        format!("The game has {} and {}.", counted(figure.shapes.len(), "node"), counted(figure.arrows.len(), "move"));
    let has_lost_moves = figure.arrows.iter().any(|arrow| !arrow.status.is_in_play());
    let survivors = if has_lost_moves { "The solid moves survive, and the dotted ones do not." } else { "" };
    figure.caption = caption([size, survivors.to_owned()]);
    arena_plot_within(arena, &figure, room.size)
}

fn has_names(plot: &Plot) -> bool {
    plot.elements.iter().any(|element| matches!(element, Element::Text(..)))
}
