//! Switches a pane (one part of the screen) between its two views, and handles the arrow keys in each view.
//!
//! - The *detailed view* has names and numbers. There, the arrow keys follow the game's moves.
//! - The *whole view* fits the entire game into the pane. There, the arrow keys follow the directions in the picture.
//!
//! Some functions here call `draw` first, only to learn which view is shown and where the nodes are.

use ratatui::layout::Rect;

use crate::explain::steps::Focus;
use crate::explorer::frame::{ClickTarget, WholeView};
use crate::explorer::keys::Direction;
use crate::explorer::open::{Explorer, click, focus_on, walk};
use crate::explorer::panes::screen::{DrawnScreen, draw};
use crate::explorer::state::App;
use crate::game::{Game, MapDirection};
use crate::solve::Limit;
use crate::teach::Pane;

/// Switches between the whole view and the detailed view.
pub(crate) fn toggle_whole_view(app: &mut App) {
    let drawn = draw(app);
    let Some(explorer) = &mut app.explorer else { return };
    let pane = explorer.switched_pane(app.sheets.is_empty());
    let view_settings = &mut explorer.view_settings;
    let choice =
        if pane == Pane::Product { &mut view_settings.product_is_whole } else { &mut view_settings.game_is_whole };
    *choice = Some(drawn.whole_view(pane).is_none());
}

pub(crate) fn map_direction(direction: Direction) -> MapDirection {
    match direction {
        Direction::Up => MapDirection::North,
        Direction::Down => MapDirection::South,
        Direction::Left => MapDirection::West,
        Direction::Right => MapDirection::East,
    }
}

/// Moves the selection for an arrow key. The effect depends on the view of the pane that has the focus.
pub(crate) fn press_arrow(app: &mut App, direction: Direction) -> Result<(), Limit> {
    let drawn = draw(app);
    let Some(explorer) = &mut app.explorer else { return Ok(()) };
    match drawn.whole_view(explorer.pane) {
        Some(WholeView::Map) => step_walker(explorer, map_direction(direction)),
        Some(WholeView::Graph) => select_nearest_node(explorer, &drawn, direction),
        Some(WholeView::HeatMap | WholeView::Layers) | None => walk(explorer, direction)?,
    }
    Ok(())
}

/// Handles an arrow key on a map, which is a game on a grid of tiles. The player whose turn it is takes one step in
/// this direction, and the resulting node is selected. If the player cannot step there, the same node stays selected.
fn step_walker(explorer: &mut Explorer, step: MapDirection) {
    let Game::Arena(arena) = &explorer.game else { return };
    let node = explorer.selection().focus.map_or(arena.start(), |focus| focus.node);
    let taken = arena.moves(node).find(|&mv| arena.direction(mv) == Some(step));
    focus_on(explorer, Some(Focus::on(taken.map_or(node, |mv| arena.ends(mv).1))));
}

/// Returns a score for how far `to` is from `from` in a direction, or `None` if `to` is not in that direction.
///
/// Sideways distance counts three times, so that a node straight ahead is preferred.
fn distance(from: Rect, to: Rect, direction: Direction) -> Option<i32> {
    // A terminal cell is about twice as tall as it is wide, so rows count double.
    let middle = |area: Rect| (i32::from(area.x + area.width / 2), 2 * i32::from(area.y));
    let (across, down) = (middle(to).0 - middle(from).0, middle(to).1 - middle(from).1);
    let (ahead, aside) = match direction {
        Direction::Up => (-down, across),
        Direction::Down => (down, across),
        Direction::Left => (-across, down),
        Direction::Right => (across, down),
    };
    (ahead > 0).then_some(ahead + 3 * aside.abs())
}

/// Selects the node on screen that is nearest to the selected node in a direction.
///
/// If no node of the pane is selected, the Arena pane selects the node where the game starts. Any other pane selects
/// the first node that it drew.
fn select_nearest_node(explorer: &mut Explorer, drawn: &DrawnScreen, direction: Direction) {
    let nodes = drawn.nodes_in(explorer.pane);
    let is_selected = |target: ClickTarget| match (target, explorer.selection().focus) {
        (ClickTarget::Node(node), Some(focus)) => node == focus.node,
        _ => false,
    };
    let next = match nodes.iter().find(|(_, target)| is_selected(*target)) {
        Some(&(from, _)) => {
            let ahead = nodes.iter().filter_map(|&(to, target)| Some((distance(from, to, direction)?, target)));
            ahead.min_by_key(|found| found.0).map(|found| found.1)
        }
        None if explorer.pane == Pane::Arena => explorer.run.arena().map(|run| ClickTarget::Node(run.arena.start())),
        None => nodes.first().map(|first| first.1),
    };
    if let Some(target) = next {
        click(explorer, target);
    }
}

/// Selects the next or the previous move of the selected node, in any view.
pub(crate) fn choose_move(explorer: &mut Explorer, forward: bool) -> Result<(), Limit> {
    if explorer.selection().focus.is_none() {
        focus_on(explorer, explorer.run.arena().map(|run| Focus::on(run.arena.start())));
    }
    along_moves(explorer, if forward { Direction::Down } else { Direction::Up })
}

/// Moves the selection along the game's moves, like an arrow key in the detailed view. This works even if a pane
/// without a graph has the focus.
pub(crate) fn along_moves(explorer: &mut Explorer, direction: Direction) -> Result<(), Limit> {
    let pane = explorer.pane;
    explorer.pane = if pane == Pane::Product { pane } else { Pane::Arena };
    let outcome = walk(explorer, direction);
    explorer.pane = pane;
    outcome
}
