//! Draws the Arena pane as a map, for a game that is played on tiles.
//!
//! A *walker* is a player who moves over the map. The *mover* is the walker who moves next. Each node of the game says
//! where all the walkers stand.
//!
//! The pane shows one node, with the mover's possible steps and a value on each tile. It also shows one *play*, which
//! is a sequence of moves in the game. The path of each walker in that play is drawn as a line, called a *trail*.

mod ground;
mod picture;
mod pieces;
mod play;
mod tile_numbers;
mod tiling;
mod turns;

use itertools::Itertools;
use ratatui::layout::{Margin, Position, Rect};
use ratatui::style::Style;

pub(super) use self::picture::picture;
use self::tiling::Tiling;
use self::turns::WalkedPlay;
use super::scene::ArenaScene;
use crate::draw::Point;
use crate::explain::steps::Phase;
use crate::explorer::frame::{Frame, row, split_rows, to_cells};
use crate::explorer::graph::{GraphScene, Stroke};
use crate::explorer::theme::Ink;
use crate::game::display::ArenaWords;
use crate::game::text::shorten;
use crate::game::{MoveId, NodeId, Player, TileMap};

/// The line style of each walker's trail, and a character that shows this style in the pane's footer.
const TRAIL_STROKES: [(Stroke, &str); TileMap::MAX_WALKERS] =
    [(Stroke::Heavy, "━"), (Stroke::Double, "═"), (Stroke::Solid, "─"), (Stroke::Dashed, "╌")];

/// Draws one map. Its methods are spread over the `ground`, `pieces` and `play` modules.
struct MapPainter<'a, 'b> {
    frame: &'a mut Frame<'b>,
    tiling: Tiling,
    scene: &'a ArenaScene<'a>,
    map: &'a TileMap,
    /// The node that is shown. It determines where the walkers stand.
    node: NodeId,
    /// The numbers to write on the tiles. They are written after the trails, because a trail could hide a digit.
    numbers: Vec<(Rect, String, Style)>,
}

/// Returns the number of rows for the text under the map.
///
/// The map has priority, so the text may get fewer rows than it needs. The text gets at least one row, unless the pane
/// is tiny.
fn height_below(inside: Rect, map: &TileMap) -> u16 {
    let (rows, height) = (map.size().1, usize::from(inside.height));
    let for_map = if rows + 1 < height { rows + 1 } else { rows.div_ceil(2) };
    to_cells(turns::wanted_height(map).min(height.saturating_sub(for_map)).max(usize::from(height > 2)))
}

/// Returns the play that is discussed in the text on screen, if there is one.
///
/// A play that is highlighted or animated is preferred. Otherwise the result can only be `trail`. `is_mentioned` is
/// true if the text under the panes mentions `trail`.
fn discussed_play<'a>(scene: &ArenaScene<'a>, trail: &'a [MoveId], is_mentioned: bool) -> Option<WalkedPlay<'a>> {
    let explorer = scene.context.explorer;
    if let Some((moves, _)) = scene.highlighted_plays.plays().last() {
        // `is_match` means that the user is playing against the program. In that case, all the moves in `moves` have
        // been made, and the game may not be over yet.
        let is_match = scene.context.page.is_some_and(|page| page.ignores_deletions && page.better_play.is_empty());
        return Some(WalkedPlay { moves, walked: is_match.then_some(moves.len()) });
    }
    if let Some(walked) = explorer.selection().walked {
        return Some(WalkedPlay { moves: explorer.play_to_animate(), walked: Some(walked) });
    }
    let is_discussed = is_mentioned || explorer.phase_id().phase >= Phase::Survivors || scene.context.page.is_some();
    // The text may mention only a loop, which begins in the middle of a game. Do not return such a `trail`. The table
    // under the map numbers the turns from the start of the game, and those numbers are unknown for a loop.
    let is_from_start = trail.first().is_some_and(|&mv| scene.run.arena.ends(mv).0 == scene.run.arena.start());
    (is_discussed && is_from_start).then_some(WalkedPlay { moves: trail, walked: None })
}

pub(super) fn render(frame: &mut Frame, inside: Rect, scene: &ArenaScene, tile_map: &TileMap) {
    let (arena, words) = (scene.run.arena, ArenaWords(scene.run.arena));
    // The pane may show a whole strategy instead of one play. In that case, the walkers stand on their start tiles.
    // There is also no table of turns under the map, because that table lists one play, and a strategy allows many.
    let is_strategy = scene.context.strategy().is_some();
    let node = scene
        .highlighted_plays
        .centre
        .map(|centre| centre.0)
        .or(scene.selected())
        .filter(|_| !is_strategy)
        .unwrap_or(arena.start());
    let (map, below) = split_rows(inside, inside.height - if is_strategy { 0 } else { height_below(inside, tile_map) });
    let mut painter = MapPainter {
        frame,
        tiling: Tiling::with_axes(map, tile_map.size()),
        scene,
        map: tile_map,
        node,
        numbers: Vec::new(),
    };
    painter.paint_axes(map);
    if let Some(drawing) = scene.context.strategy() {
        return painter.paint_strategy(inside, drawing);
    }
    let mentioned = scene.context.mentioned_plays().find(|play| !play.is_empty());
    let trail = mentioned.unwrap_or(&scene.run.survivors_at(scene.step).example_play);
    let walk = discussed_play(scene, trail, mentioned.is_some());
    let numbers = painter.paint_tiles(inside, walk);
    let has_trail = scene.highlighted_plays.plays().next().is_none() && !trail.is_empty();
    painter.paint_trails(if has_trail { walk.map_or(trail, WalkedPlay::moves_made) } else { &[] }, None);
    let mut better = None;
    for (play, (stroke, ink)) in scene.highlighted_plays.plays() {
        painter.paint_trails(play, (stroke == Stroke::Double).then_some(ink));
        better = better.or((stroke == Stroke::Double).then(|| format!("┄┄ {}", scene.highlighted_plays.double_name)));
    }
    for (area, text, style) in std::mem::take(&mut painter.numbers) {
        painter.frame.write(area, &text, style);
    }
    painter.paint_goals();
    // While a play is animated move by move, do not draw the mover's possible steps. They would distract from the play.
    let deletions =
        if scene.context.explorer.selection().walked.is_some() { Vec::new() } else { painter.paint_steps() };
    painter.paint_walkers();
    walk.inspect(|&walk| painter.paint_waits_and_collisions(walk));

    let (turn, rest) = split_rows(below.inner(Margin::new(1, 0)), 1);
    turns::render_turn(frame, turn, words, tile_map, node);
    let table = walk.filter(|_| usize::from(rest.height) >= tile_map.walkers.count());
    let signs = table.map(|walk| turns::render_table(frame, rest, words, tile_map, walk)).unwrap_or_default();
    let explanation = numbers
        .as_ref()
        .filter(|_| table.is_none())
        .map(|numbers| frame.theme.wrap("", &numbers.explanation, rest.width));
    let explanation = explanation.filter(|lines| lines.len() <= rest.height.into());
    for (index, line) in explanation.iter().flatten().enumerate() {
        frame.write_ink(row(rest, index), line, Ink::Plain);
    }
    let way =
        |walker: Player| format!("{} {}'s way", TRAIL_STROKES[walker.index()].1, shorten(&words.player(walker), 10));
    let trail = has_trail.then(|| tile_map.walkers.iter().map(way).join(", "));
    let chosen = scene.selection_notes().pop().filter(|_| scene.focus.is_some_and(|focus| focus.mv.is_some()));
    let numbers = numbers.filter(|_| explanation.is_none()).map(|numbers| numbers.note);
    // `signs` holds the footer notes that explain the table of turns. While a play is animated move by move, that table
    // matters most, so these notes come first.
    let (first, later) =
        if walk.is_some_and(|walk| walk.walked.is_some()) { (signs, Vec::new()) } else { (Vec::new(), signs) };
    let notes = [
        first,
        numbers.into_iter().chain(chosen).chain(better).collect(),
        later,
        deletions,
        trail.into_iter().collect(),
    ];
    frame.footer_notes(inside, &notes.concat());
}

fn position(point: Point) -> Position {
    Position::new(to_cells(point.x), to_cells(point.y))
}

impl MapPainter<'_, '_> {
    /// Returns the walker whose goal has the letter `sign`, if there is one. For example, `A` is the first walker's
    /// goal.
    fn goal_owner(&self, sign: char) -> Option<Player> {
        self.map.walkers.iter().find(|&walker| TileMap::goal_sign(walker) == sign)
    }

    /// Writes the numbers of the columns and rows, if there is room for them beside the tiles.
    fn paint_axes(&mut self, inside: Rect) {
        let (area, (columns, rows)) = (self.tiling.area, self.map.size());
        if area.y == inside.y || area.x < inside.x + Tiling::AXIS_WIDTH || usize::from(area.height) < rows {
            return;
        }
        let mut free_from = area.x;
        for column in 0..columns {
            let (tile, text) = (self.tiling.tile((column, 0)), column.to_string());
            let x = tile.x + (tile.width - 1) / 2;
            if x >= free_from && x + to_cells(text.len()) <= inside.right() {
                self.frame.write_ink(Rect::new(x, area.y - 1, to_cells(text.len()), 1), &text, Ink::Faint);
                free_from = x + to_cells(text.len()) + 1;
            }
        }
        for row in 0..rows {
            let tile = self.tiling.tile((0, row));
            let label =
                Rect::new(area.x - Tiling::AXIS_WIDTH, tile.y + (tile.height - 1) / 2, Tiling::AXIS_WIDTH - 1, 1);
            self.frame.write_ink_right(label, &row.to_string(), Ink::Faint);
        }
    }
}
