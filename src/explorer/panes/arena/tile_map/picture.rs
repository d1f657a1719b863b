//! Exports the Arena pane as a vector picture, when the game is played on a map (a grid of tiles).
//!
//! The user watches the solver's work one *step* at a time, and each step has a text that explains it. The picture
//! depends on the step. It shows one of two things:
//!
//! - A *play*, which is one path through the game. It is drawn as arrows.
//! - A value on each tile, and the positions of the *walkers*. These are the players who move over the tiles.

use itertools::Itertools;

use super::tile_numbers::{TileLegend, tile_values};
use crate::draw::{Colour, Plot, to_f64};
use crate::explain::steps::{Phase, ValueOverlay};
use crate::explorer::graph::GraphScene;
use crate::explorer::panes::arena::scene::ArenaScene;
use crate::explorer::panes::illustration::caption;
use crate::export::{MapPlot, PictureSpace, walks_in_words};
use crate::game::display::ArenaWords;
use crate::game::{MoveId, Tile, TileMap};

/// Returns the picture of the map at the step on screen, with a caption that explains it.
pub(in crate::explorer::panes::arena) fn picture(scene: &ArenaScene, tile_map: &TileMap, room: PictureSpace) -> Plot {
    let (context, arena, phase) = (scene.context, scene.run.arena, scene.context.explorer.phase_id().phase);
    let mut map = MapPlot::within(arena, tile_map, room.size.map(|side| side.min(520.0)));
    let (named_play, named_move) =
        (context.mentioned_plays().find(|play| !play.is_empty()), context.mentioned_moves().next());
    let survivor = Some(&scene.run.survivors_at(scene.step).example_play[..]).filter(|play| !play.is_empty());
    // The step's text may explain why the solver deletes a move. Such a text can also mention a play, but only to show
    // how the game gets to that move. So in this case, draw the move and not the play.
    let is_deletion = matches!(phase, Phase::Delete | Phase::Survivors) && named_move.is_some();
    if let Some(play) = named_play.or(survivor.filter(|_| phase >= Phase::Survivors)).filter(|_| !is_deletion) {
        return with_play(map, scene, play, named_play.is_some());
    }
    let named_node = named_move.map(|mv| arena.ends(mv).0).or(context.mentioned_nodes().next().map(|node| node.0));
    let overlay =
        context.explorer.study().and_then(|study| ValueOverlay::for_phase(study, phase, context.explorer.new_since()));
    let Some(node) = scene.selected().or(named_node).or(overlay.as_ref().map(|_| arena.start())) else {
        map.add_signs([0.5; 2], |_| true);
        return map.plot;
    };
    let mut sentences = Vec::new();
    if let Some(overlay) = &overlay {
        let values = tile_values(overlay, tile_map, node);
        let distinct = values.iter().flatten().map(|reached| reached.value).sorted().dedup().collect_vec();
        for (tile, reached) in tile_map.tiles.iter().zip(values).filter_map(|(tile, reached)| Some((tile, reached?))) {
            let depth = to_f64(distinct.partition_point(|&value| value < reached.value)) / to_f64(distinct.len());
            map.shade(tile.place, depth, overlay.in_words(None, reached.value));
        }
        sentences.push(match (distinct.is_empty(), map.has_large_tiles()) {
            (true, _) => String::new(),
            (false, true) => TileLegend::of(overlay, tile_map).explanation,
            (false, false) => format!("The darker a tile is, the worse {} is from that tile.", overlay.name()),
        });
    }
    let own_moves = context.mentioned_moves().filter(|&mv| arena.ends(mv).0 == node).unique();
    map.add_moves(own_moves.map(|mv| (mv, Some(if is_deletion { Colour::Deleted } else { Colour::Highlight }))));
    let deleted = if named_move.is_some_and(|mv| arena.direction(mv).is_some()) { "arrow" } else { "dot" };
    sentences
        .extend(is_deletion.then(|| format!("The magenta {deleted} is the deleted move that the text describes.")));
    // A tile's `sign` is the character that stands for it in the game file. Draw the signs, with two exceptions. The
    // letter that marks a walker's start tile is left out, because it would look like the walker. And if the tiles are
    // small, the sign under a walker is left out, because the walker would cover it.
    let has_large_tiles = map.has_large_tiles();
    let is_in_the_way = |tile: &Tile, walker| {
        TileMap::start_sign(walker) == tile.sign
            || (!has_large_tiles && tile_map.place(node, walker) == Some(tile.place))
    };
    let corner = if has_large_tiles { [0.72, 0.16] } else { [0.5; 2] };
    map.add_signs(corner, |tile| !tile_map.walkers.iter().any(|walker| is_in_the_way(tile, walker)));
    map.add_walkers(node);
    sentences.push(format!("On the discs, {}.", ArenaWords(arena).walker_letters(tile_map)));
    Plot { caption: caption(sentences), ..map.plot }
}

/// Draws a play as arrows on the map. `is_named` says whether the step's text mentions the play. The play must not be
/// empty.
fn with_play(mut map: MapPlot, scene: &ArenaScene, play: &[MoveId], is_named: bool) -> Plot {
    let arena = scene.run.arena;
    map.add_moves(play.iter().map(|&mv| (mv, None)));
    map.add_signs([0.5; 2], |_| true);
    let which = if is_named { "the play that the text describes" } else { "one surviving play" };
    let mut sentences = vec![format!("The arrows show {which}, and a dot is a wait.")];
    // Give the costs only if the play runs from the start to the end. Otherwise the sums would not be the players'
    // totals.
    if arena.ends(play[0]).0 == arena.start() && arena.graph.kind(arena.node_after(play)).target.is_everyone() {
        sentences.extend(walks_in_words(arena, play));
    }
    Plot { caption: caption(sentences), ..map.plot }
}
