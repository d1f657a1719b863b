//! Moves the selection in response to arrow keys, clicks and searches by name.
//!
//! The effect of an arrow key depends on which *pane* (part of the screen) has the keyboard focus. The type `Focus` has
//! nothing to do with the keyboard focus. It holds the selected node, and possibly one of that node's moves.
//!
//! The solver works in rounds, called *ranks*, which the Timeline pane lists. Each rank deletes some strategies, and
//! the others *survive*.

use super::game::Explorer;
use super::rows::{ValuePaneRows, focus_of_row, selected_row, value_rows};
use super::selection::Selection;
use super::stepping::make_jump;
use crate::explain::questions::Quiz;
use crate::explain::steps::Focus;
use crate::explorer::frame::ClickTarget;
use crate::explorer::keys::{Direction, Jump};
use crate::game::{Cell, Game, Line, Matrix, MoveId, NodeId};
use crate::solve::Limit;
use crate::teach::Pane;

/// Returns the next or the previous index in a list of `count` items. It stops at the ends of the list.
fn step_index(index: usize, forward: bool, count: usize) -> usize {
    if forward { (index + 1).min(count.saturating_sub(1)) } else { index.saturating_sub(1) }
}

/// Returns the move after or before `current`. `None` means that no move is selected. Going forward, the order is
/// `None`, the first move, …, the last move, and then `None` again.
fn cycle_move(moves: &[MoveId], current: Option<MoveId>, forward: bool) -> Option<MoveId> {
    let place = moves.iter().position(|&mv| Some(mv) == current).map_or(0, |index| index + 1);
    let next = (place + if forward { 1 } else { moves.len() }) % (moves.len() + 1);
    next.checked_sub(1).map(|index| moves[index])
}

/// Selects a node or a move, or nothing. The rank chosen in the Timeline pane stays selected.
pub(crate) fn focus_on(explorer: &mut Explorer, focus: Option<Focus>) {
    explorer.playhead.select(Selection { focus, rank: explorer.selection().rank, ..Selection::default() });
}

/// Selects a cell of a matrix. If the user is answering a quiz question, the cell stays selected only until the
/// question is answered.
pub(crate) fn select_cell(explorer: &mut Explorer, cell: Cell) {
    match &mut explorer.playhead.open_question {
        Some(open_question) => open_question.selected_cell = Some(cell),
        None => explorer.playhead.select(Selection { cell: Some(cell), ..explorer.selection() }),
    }
}

/// Makes sure that a node or a cell is selected, so that the edit mode has something to act on. If nothing is selected,
/// this selects the start node of a graph, or the first cell of a matrix.
pub(crate) fn ensure_selection(explorer: &mut Explorer) {
    let mut selection = Selection { rank: None, ..explorer.selection() };
    selection.forget_copies();
    match &explorer.game {
        Game::Arena(arena) => selection.focus = selection.focus.or(Some(Focus::on(arena.start()))),
        Game::Matrix(_) => selection.cell = selection.cell.or(Some(Cell::default())),
    }
    explorer.playhead.select(selection);
}

/// Selects the thing that the user clicked.
pub(crate) fn click(explorer: &mut Explorer, target: ClickTarget) {
    match (target, &explorer.game) {
        (ClickTarget::Pane(pane), _) => explorer.pane = pane,
        (ClickTarget::Node(node), _) => focus_on(explorer, Some(Focus::on(node))),
        (ClickTarget::Move(mv), Game::Arena(arena)) => {
            focus_on(explorer, Some(Focus { mv: Some(mv), ..Focus::on(arena.ends(mv).0) }));
        }
        (ClickTarget::ProductNode(node), _) if explorer.browsed.is_some() => browse_to(explorer, node),
        (ClickTarget::ProductNode(node), _) => focus_on(explorer, focus_of_row(explorer, node.index())),
        (ClickTarget::Row(row), _) => focus_on(explorer, focus_of_row(explorer, row)),
        (ClickTarget::Cell(cell), _) => select_cell(explorer, cell),
        (ClickTarget::Tile(tile), _) => explorer.editing.iter_mut().for_each(|editing| editing.tile = tile),
        (ClickTarget::Rank(rank), _) => choose_rank(explorer, rank),
        _ => {}
    }
}

/// Moves the selection by one place in the focused pane.
pub(crate) fn walk(explorer: &mut Explorer, direction: Direction) -> Result<(), Limit> {
    let forward = matches!(direction, Direction::Down | Direction::Right);
    match (explorer.pane, explorer.game.clone()) {
        (Pane::Timeline, _) => return walk_timeline(explorer, forward),
        (_, Game::Matrix(matrix)) => walk_matrix(explorer, &matrix, direction, forward),
        (Pane::Values, _) if !explorer.view_settings.shows_paper_table => {
            let row = explorer.selection().focus.and_then(|focus| selected_row(explorer, focus));
            focus_on(
                explorer,
                focus_of_row(explorer, row.map_or(0, |row| step_index(row, forward, value_rows(explorer).len()))),
            );
        }
        (Pane::Product, _) if explorer.browsed.is_some() => walk_browsed(explorer, direction),
        (Pane::Product, _) if matches!(value_rows(explorer), ValuePaneRows::Product(..)) => {
            walk_product(explorer, direction);
        }
        (_, Game::Arena(arena)) => {
            let Some(focus) = explorer.selection().focus else {
                focus_on(explorer, Some(Focus::on(explorer.centre_node().unwrap_or(arena.start()))));
                return Ok(());
            };
            let Some(drawings) = explorer.arena_drawings(explorer.view_settings.only_survivors) else { return Ok(()) };
            let exits: Vec<_> = drawings.leaving(focus.node).map(|link| (link.mv, Focus::on(link.to))).collect();
            let mut tails =
                explorer.drawing_cache.entering(focus.node).filter_map(|mv| Some(drawings.drawn_move(mv)?.from));
            let behind = tails.find(|&tail| tail != focus.node).map(Focus::on);
            drop(tails);
            walk_graph(explorer, direction, focus, &exits, behind);
        }
    }
    Ok(())
}

/// Moves the selection in a graph. Up and down choose a move, right follows the move, and left goes back.
///
/// `exits` holds the moves of the selected node, each with its destination.
///
/// If a move is selected, the left key only deselects that move. Otherwise it returns to the node that the user came
/// from. If there is no such node, it goes to `behind`, which is a node that has a move to the selected node.
fn walk_graph(
    explorer: &mut Explorer,
    direction: Direction,
    focus: Focus,
    exits: &[(MoveId, Focus)],
    behind: Option<Focus>,
) {
    let mut selection = explorer.selection();
    let moves: Vec<MoveId> = exits.iter().map(|exit| exit.0).collect();
    let next = match (direction, exits.iter().find(|exit| Some(exit.0) == focus.mv)) {
        (Direction::Up | Direction::Down, _) => {
            Focus { mv: cycle_move(&moves, focus.mv, direction == Direction::Down), ..focus }
        }
        (Direction::Right, None) => Focus { mv: moves.first().copied(), ..focus },
        (Direction::Right, Some(&(_, head))) => {
            selection.trail.push(focus);
            head
        }
        (Direction::Left, Some(_)) => Focus { mv: None, ..focus },
        (Direction::Left, None) => selection.trail.pop().or(behind).unwrap_or(focus),
    };
    explorer.playhead.select(Selection { focus: Some(next), history: None, walked: None, ..selection });
}

/// Moves the selection in the Product pane, when the solver has built the whole product.
///
/// The *product* is a larger graph that is derived from the game's graph. If the solver works without a product, only
/// the part around the selection is built, and `walk_browsed` moves the selection instead.
fn walk_product(explorer: &mut Explorer, direction: Direction) {
    let (ValuePaneRows::Product(shown, count), Some(study)) = (value_rows(explorer), explorer.study()) else { return };
    let current = explorer.selection().focus.and_then(|focus| Some((explorer.product_node(focus)?, focus.mv)));
    let Some((node, mv)) = current else { return focus_on(explorer, focus_of_row(explorer, 0)) };
    let focus_of = |node: NodeId| focus_of_row(explorer, node.index());
    let exit = |&(mv, head): &(MoveId, NodeId)| Some((study.view.stage.move_origin(mv), focus_of(head)?));
    let exits: Vec<_> = shown.moves(node).iter().filter_map(exit).collect();
    let behind = shown
        .graph
        .nodes()
        .take(count)
        .find(|&tail| shown.moves(tail).iter().any(|to| to.1 == node))
        .and_then(focus_of);
    if let Some(focus) = focus_of(node) {
        walk_graph(explorer, direction, Focus { mv, ..focus }, &exits, behind);
    }
}

/// Moves the selection in the Product pane, when only the part of the product around the selection is built. That part
/// is `explorer.browsed`.
///
/// The part is built again when the selection moves, so the IDs of its nodes change. For that reason, the selection is
/// stored as `history`, which is the path of moves from the start.
fn walk_browsed(explorer: &mut Explorer, direction: Direction) {
    let (Some(browsed), Some(study)) = (&explorer.browsed, explorer.study()) else { return };
    let (stage, mut history) = (&study.view.stage, browsed.history.clone());
    let moves: Vec<MoveId> = browsed.product.moves(NodeId::FIRST).iter().map(|to| to.0).collect();
    let origin = explorer.selection().focus.and_then(|focus| focus.mv);
    let chosen = moves.iter().copied().find(|&mv| Some(stage.move_origin(mv)) == origin);
    let chosen = match (direction, chosen) {
        (Direction::Up | Direction::Down, _) => cycle_move(&moves, chosen, direction == Direction::Down),
        (Direction::Right, None) => moves.first().copied(),
        (Direction::Right, Some(mv)) => {
            history.push(mv);
            None
        }
        (Direction::Left, Some(_)) => None,
        (Direction::Left, None) => history.pop(),
    };
    select_after_history(explorer, history, chosen);
}

/// Selects a clicked node of the product, when only a part of the product is built.
fn browse_to(explorer: &mut Explorer, node: NodeId) {
    if let Some(browsed) = &explorer.browsed {
        select_after_history(explorer, [browsed.history.clone(), browsed.product.history(node)].concat(), None);
    }
}

/// Follows the path `history` from the start, and selects the node at its end. If `chosen` is a move, selects that move
/// too.
///
/// The moves in `history` and `chosen` belong to the *stage*, which is the graph that remains of the game at the
/// current rank. A node of the stage is a *copy* of a node of the game's own graph.
fn select_after_history(explorer: &mut Explorer, history: Vec<MoveId>, chosen: Option<MoveId>) {
    let Some(stage) = explorer.study().map(|study| &study.view.stage) else { return };
    let copy = history.last().map_or(stage.graph.start(), |&mv| stage.graph.head(mv));
    let focus = Focus { copy: Some(copy), mv: chosen.map(|mv| stage.move_origin(mv)), ..Focus::on(stage.origin(copy)) };
    explorer.playhead.select(Selection {
        focus: Some(focus),
        history: Some(history),
        walked: None,
        ..explorer.selection()
    });
}

fn walk_matrix(explorer: &mut Explorer, matrix: &Matrix, direction: Direction, forward: bool) {
    let Some(cell) = explorer.selection().cell else { return select_cell(explorer, default_cell(explorer)) };
    let player = super::drawing::drawing_cache::row_player(matrix, explorer.player());
    let (mut own, mut theirs) = (matrix.line_at(cell, player), matrix.profile_at(cell, player));
    if matches!(direction, Direction::Up | Direction::Down) {
        own = Line(step_index(own.0, forward, matrix.lines(player).len()));
    } else {
        let columns = explorer.columns();
        theirs = columns[step_index(columns.partition_point(|&column| column < theirs), forward, columns.len())];
    }
    select_cell(explorer, matrix.cell_against(player, own, theirs));
}

/// Returns the cell to centre a matrix on when nothing is selected.
///
/// A cell is given by one strategy of each player. For each player, the first of these rules that applies picks the
/// strategy:
///
/// 1. If a quiz question lists only a later part of her strategies, use the middle one of that part.
/// 2. If a quiz question names one of her strategies, use that one.
/// 3. If some of her strategies have been deleted, use the middle one of those that survive.
/// 4. Use her first strategy.
pub(crate) fn default_cell(explorer: &Explorer) -> Cell {
    let (Some(run), rank @ 1..) = (explorer.run.matrix(), explorer.phase_id().rank) else {
        return Cell::default();
    };
    let is_reduced = |player, lines: &[Line]| lines.len() < run.matrix.lines(player).len();
    let asked = explorer.asked_lines();
    let skipped = explorer.playhead.open_question.as_ref().map_or(0, |open_question| open_question.quiz.skipped);
    run.matrix.cell_of(|player| {
        if skipped > 0 && player == explorer.player() {
            return run.rank_results(rank).lines[player][skipped + Quiz::MAX_OPTIONS / 2];
        }
        let lines = run.surviving(rank, player, explorer.shown_step());
        asked[player].unwrap_or(lines[if is_reduced(player, &lines) { lines.len() / 2 } else { 0 }])
    })
}

/// Returns the last rank whose deletions are known at the current step.
fn last_finished_rank(explorer: &Explorer) -> usize {
    explorer.run.rank_summaries(explorer.playhead.step).iter().filter(|summary| summary.deletions.is_some()).count()
}

/// Selects a finished rank in the Timeline pane. The other panes then show the game as it was after that rank.
fn choose_rank(explorer: &mut Explorer, rank: usize) {
    let mut selection = explorer.selection();
    selection.forget_copies();
    // Only an earlier rank is stored. For the current rank, store `None`, because the panes show that rank by default.
    selection.rank = Some(rank).filter(|&rank| {
        rank < explorer.run.phase_id(explorer.playhead.step).rank && rank <= last_finished_rank(explorer)
    });
    explorer.playhead.select(selection);
}

fn walk_timeline(explorer: &mut Explorer, forward: bool) -> Result<(), Limit> {
    match explorer.selection().rank {
        None if forward => make_jump(explorer, Jump::NextRank)?,
        _ if forward => choose_rank(explorer, explorer.phase_id().rank + 1),
        _ => choose_rank(explorer, explorer.phase_id().rank.saturating_sub(1)),
    }
    Ok(())
}

/// Selects the node or strategy with this name. Returns whether one was found.
///
/// If no name matches exactly, the shortest name that contains the text is used, ignoring case.
pub(crate) fn find_name(explorer: &mut Explorer, wanted: &str) -> bool {
    let lower = wanted.to_lowercase();
    let name_distance = |name: &str| {
        if name == wanted { Some(0) } else { name.to_lowercase().contains(&lower).then_some(name.len()) }
    };
    match explorer.game.clone() {
        Game::Arena(arena) => {
            let closest = || {
                arena
                    .nodes()
                    .filter_map(|node| Some((name_distance(arena.node_name(node))?, node)))
                    .min()
                    .map(|found| found.1)
            };
            arena.node(wanted).or_else(closest).map(|node| focus_on(explorer, Some(Focus::on(node)))).is_some()
        }
        Game::Matrix(matrix) => {
            let closest = |player| {
                matrix
                    .lines(player)
                    .filter_map(|line| Some((name_distance(&matrix.strategies(player)[line.0])?, line)))
                    .min()
            };
            let (found, old) =
                (matrix.players().each(closest), explorer.selection().cell.unwrap_or_else(|| default_cell(explorer)));
            select_cell(
                explorer,
                matrix.cell_of(|player| found[player].map_or(matrix.line_at(old, player), |found| found.1)),
            );
            found.iter().any(Option::is_some)
        }
    }
}
