//! Exports the Arena pane of a map game as a vector picture.
//!
//! The picture shows either one play as arrows, or the walkers with a value on each tile. A walker is a player who
//! moves over the map.

use itertools::Itertools;

use super::tile_numbers::{TileNumbers, tile_values};
use crate::draw::{Colour, Plot, real};
use crate::explain::steps::{Front, Phase};
use crate::explorer::graph::Scene;
use crate::explorer::panes::arena::scene::ArenaScene;
use crate::explorer::panes::illustration::caption;
use crate::export::{FloorPlot, Room, walks_in_words};
use crate::game::display::Words;
use crate::game::{Compass, Floor, MoveId, Tile};

/// Returns the picture of the map at the step on screen, with a caption that explains it.
pub(in crate::explorer::panes::arena) fn picture(scene: &ArenaScene, floor: &Floor, room: Room) -> Plot {
    let (context, arena, phase) = (scene.context, scene.run.arena, scene.context.explorer.mark().phase);
    let mut map = FloorPlot::within(arena, floor, room.size.map(|side| side.min(520.0)));
    let (named_play, named_move) =
        (context.mentioned_plays().find(|play| !play.is_empty()), context.mentioned_moves().next());
    let survivor = Some(&scene.run.survivors_at(scene.step).trail[..]).filter(|play| !play.is_empty());
    // When the step explains a deletion, draw the deleted move. The mentioned play is then only the history before that
    // move.
    let is_deletion = matches!(phase, Phase::Delete | Phase::Survivors) && named_move.is_some();
    if let Some(play) = named_play.or(survivor.filter(|_| phase >= Phase::Survivors)).filter(|_| !is_deletion) {
        return with_play(map, scene, play, named_play.is_some());
    }
    let named_node = named_move.map(|mv| arena.ends(mv).0).or(context.mentioned_nodes().next().map(|node| node.0));
    let front = context.explorer.study().and_then(|study| Front::of(study, phase, context.explorer.since()));
    let Some(node) = scene.selected().or(named_node).or(front.as_ref().map(|_| arena.start())) else {
        map.add_signs([0.5; 2], |_| true);
        return map.plot;
    };
    let mut sentences = Vec::new();
    if let Some(front) = &front {
        let values = tile_values(front, floor, node);
        let distinct = values.iter().flatten().map(|reached| reached.value).sorted().dedup().collect_vec();
        for (tile, reached) in floor.tiles.iter().zip(values).filter_map(|(tile, reached)| Some((tile, reached?))) {
            let depth = real(distinct.partition_point(|&value| value < reached.value)) / real(distinct.len());
            map.shade(tile.place, depth, front.in_words(None, reached.value));
        }
        sentences.push(match (distinct.is_empty(), map.has_large_tiles()) {
            (true, _) => String::new(),
            (false, true) => TileNumbers::of(front, floor).explanation,
            (false, false) => format!("The darker a tile is, the worse {} is from that tile.", front.name()),
        });
    }
    let own_moves = context.mentioned_moves().filter(|&mv| arena.ends(mv).0 == node).unique();
    map.add_moves(own_moves.map(|mv| (mv, Some(if is_deletion { Colour::Deleted } else { Colour::Lit }))));
    let deleted = if named_move.is_some_and(|mv| Compass::named(arena.label(mv)).is_some()) { "arrow" } else { "dot" };
    sentences
        .extend(is_deletion.then(|| format!("The magenta {deleted} is the deleted move that the text describes.")));
    // Leave out the letters of the start tiles, which would look like walkers. Also leave out a sign that a walker
    // covers.
    let has_large_tiles = map.has_large_tiles();
    let is_in_the_way = |tile: &Tile, walker| {
        Floor::start_sign(walker) == tile.sign || (!has_large_tiles && floor.place(node, walker) == Some(tile.place))
    };
    let corner = if has_large_tiles { [0.72, 0.16] } else { [0.5; 2] };
    map.add_signs(corner, |tile| !floor.walkers.iter().any(|walker| is_in_the_way(tile, walker)));
    map.add_walkers(node);
    sentences.push(format!("On the discs, {}.", Words(arena).walker_letters(floor)));
    Plot { caption: caption(sentences), ..map.plot }
}

/// Draws a play as arrows on the map. `is_named` says whether the step's text mentions the play. The play must not be
/// empty.
fn with_play(mut map: FloorPlot, scene: &ArenaScene, play: &[MoveId], is_named: bool) -> Plot {
    let arena = scene.run.arena;
    map.add_moves(play.iter().map(|&mv| (mv, None)));
    map.add_signs([0.5; 2], |_| true);
    let which = if is_named { "the play that the text describes" } else { "one surviving play" };
    let mut sentences = vec![format!("The arrows show {which}, and a dot is a wait.")];
    // Give the costs only for a complete play. The costs of a loop or of a partial play are not the players' totals.
    if arena.ends(play[0]).0 == arena.start() && arena.graph.kind(arena.node_after(play)).target.is_everyone() {
        sentences.extend(walks_in_words(arena, play));
    }
    Plot { caption: caption(sentences), ..map.plot }
}
