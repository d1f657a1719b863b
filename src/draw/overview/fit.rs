//! Scales an *overview*, which is a small picture of a whole graph, to fit a window or a page. It keeps as much detail
//! as possible. `Diagram::fit` calls this module.
//!
//! **Input:** a `Placement` (node positions in abstract units), and the available room in cells. A *cell* is the space
//! of one character. **Output:** a cell for each node, and the level of detail.
//!
//! **Method:** a heuristic that tries three levels of detail in order. The first shows each node's name. The second
//! shows each node as one character, called a *mark*. The third only shades the cells that contain nodes. If two names
//! or marks overlap, one moves to a free cell nearby. If there is no free cell, the next level is tried.
//!
//! **Cost:** about linear in the number of nodes and the area.

use itertools::Itertools;

use super::placement::{GraphShape, Placement};
use super::untangle::untangle;
use crate::draw::layout::Point;
use crate::draw::real::{rounded, to_f64};
use crate::game::Coordinates;

/// The least number of cells between two names in a row: one for a piece of line, and one for an arrowhead.
const GAP: usize = 2;
/// The greatest number of columns for one unit of a placement, unless a long name needs more. This keeps the nodes of a
/// small graph close together.
///
/// The limit applies only to grids, trees, chains, and positions from a game file that are all whole numbers.
const MAX_COLUMNS_PER_UNIT: f64 = 22.0;
/// The same limit for rows. A chain uses `MAX_ROWS_PER_LANE` instead.
const MAX_ROWS_PER_UNIT: f64 = 5.0;
/// The greatest number of rows from one lane of a chain to the next lane.
///
/// A *chain* is a long, narrow graph, which is drawn horizontally. Its nodes are grouped into *layers* by their
/// distance from the start. The nodes of one layer are drawn one below another. Each of these vertical positions is a
/// *lane*.
const MAX_ROWS_PER_LANE: f64 = 3.0;
/// A cell is about this many times as tall as it is wide.
const CELL_ASPECT: f64 = 2.0;
/// A game file can give the positions of its nodes. To fill the room, that picture may be stretched along one axis by
/// at most this factor.
const MAX_STRETCH: f64 = 2.0;

/// How much detail an overview shows for each node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DetailLevel {
    /// Each node shows its name.
    Names,
    /// Each node has a cell of its own.
    Marks,
    /// Several nodes may share a cell, which is then shaded.
    Shades,
}

/// An overview that has been scaled to the available room.
pub(crate) struct FittedOverview {
    pub detail: DetailLevel,
    /// The cell at the middle of each node.
    pub cells: Vec<Point>,
    /// The direction from the root to the leaves, or `None` if the graph is not a tree. The caller can draw a tree's
    /// edges with right angles, and they will not cross.
    pub tree_direction: Option<TreeDirection>,
}

/// The direction from a tree's root to its leaves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TreeDirection {
    Rightward,
    Downward,
}

/// Scales a placement to `room`, which is the available width and height in cells.
///
/// `widths` holds the width of each node's name. It is `None` if the graph has too many nodes to show their names.
pub(crate) fn fit(
    placement: &Placement,
    widths: Option<&[usize]>,
    edges: impl Iterator<Item = [usize; 2]>,
    room: Point,
) -> FittedOverview {
    let (count, area) = (placement.points.len(), room.x * room.y);
    if let Some(widths) =
        widths.filter(|widths| widths.iter().map(|width| 2 * (width + GAP)).sum::<usize>() * 3 <= area * 2)
        && let Some((mut cells, tree_direction)) = fit_names(placement, widths, room)
    {
        if placement.shape == GraphShape::Free {
            untangle(&mut cells, widths, edges, room);
        }
        return FittedOverview { detail: DetailLevel::Names, cells, tree_direction };
    }
    let points = match placement.shape {
        GraphShape::Chain => folded(&placement.points, room, GAP),
        GraphShape::Tree => transposed(&placement.points),
        _ => placement.points.clone(),
    };
    let cells = scale_to_cells(&points, placement.shape, 1, room);
    // The names are not shown, so try to give each node a one-character mark. This needs at least two cells of room for
    // each node. With at least six cells for each node, a mark may move up to three rows to avoid another mark. With
    // fewer cells, the marks stay in place.
    let reach = if count * 6 <= area { 3 } else { 0 };
    let marks =
        (count * 2 <= area).then(|| move_apart(&cells, &vec![1; count], Point { x: 0, y: 0 }, reach, room)).flatten();
    let tree_direction = (placement.shape == GraphShape::Tree).then_some(TreeDirection::Downward);
    marks.map_or(FittedOverview { detail: DetailLevel::Shades, cells, tree_direction }, |cells| FittedOverview {
        detail: DetailLevel::Marks,
        cells,
        tree_direction,
    })
}

/// Returns a cell for each node such that all names fit without overlap, or `None` if the names do not fit.
fn fit_names(placement: &Placement, widths: &[usize], room: Point) -> Option<(Vec<Point>, Option<TreeDirection>)> {
    let widest = widths.iter().copied().max().filter(|&widest| widest <= room.x)?;
    let attempt = |points: &[Coordinates], gap, reach| {
        move_apart(&scale_to_cells(points, placement.shape, widest, room), widths, gap, reach, room)
    };
    let (row, all_round) = (Point { x: GAP, y: 0 }, Point { x: GAP, y: 1 });
    let cells = match placement.shape {
        GraphShape::Lattice => attempt(&placement.points, all_round, 0),
        GraphShape::Chain => attempt(&folded(&placement.points, room, widest + GAP + 1), row, 0),
        GraphShape::Tree => {
            let has_room_for_lines = |pitch: usize| (rounded(extent(&placement.points)[0]) + 1) * pitch <= room.x;
            let sideways = has_room_for_lines(widest + GAP).then(|| attempt(&placement.points, row, 0)).flatten();
            let downward = || {
                Some((attempt(&transposed(&placement.points), Point { x: 1, y: 1 }, 0)?, Some(TreeDirection::Downward)))
            };
            return sideways.map(|cells| (cells, Some(TreeDirection::Rightward))).or_else(downward);
        }
        GraphShape::Given => attempt(&placement.points, all_round, 2),
        GraphShape::Free => attempt(&placement.points, all_round, 6),
    };
    Some((cells?, None))
}

/// Returns the points with x and y swapped.
fn transposed(points: &[Coordinates]) -> Vec<Coordinates> {
    points.iter().map(|&[x, y]| [y, x]).collect()
}

/// Returns the largest x and the largest y.
fn extent(points: &[Coordinates]) -> Coordinates {
    points.iter().fold([0.0; 2], |largest, point| [point[0].max(largest[0]), point[1].max(largest[1])])
}

/// Folds a chain (a long, narrow graph) into several rows, and returns the new positions of its nodes. The first row
/// runs to the right, the second to the left, and so on. There is a gap between the rows.
///
/// Each input point is `[layer, lane]`. The layer is the position along the chain, and the lane is the position across
/// it. `pitch` is the preferred width of one layer, in cells.
fn folded(points: &[Coordinates], room: Point, pitch: usize) -> Vec<Coordinates> {
    const THINNEST_BAND: usize = 3;
    let [layers, lanes] = extent(points).map(|last| rounded(last) + 1);
    let needed = layers.div_ceil((room.x / pitch).max(1));
    let max_rows = ((room.y + 1) / (lanes + 1).min(THINNEST_BAND)).max(1);
    // `roominess` measures how well the chain fits if it is folded into `rows` rows. It is the available space divided
    // by the needed space, times 16. It uses the width or the height, whichever fits worse. So 16 is an exact fit, and
    // 4 means that only a quarter of the needed space is available.
    let roominess =
        |rows: usize| (room.x * 16 / (layers.div_ceil(rows) * pitch)).min((room.y + 1) * 16 / (rows * (lanes + 1)));
    let rows = if needed == 1 {
        1
    } else {
        (1..=max_rows)
            .rev()
            .max_by_key(|&rows| roominess(rows))
            .filter(|&rows| roominess(rows) >= 4)
            .unwrap_or(max_rows)
    };
    let (columns, band) = (layers.div_ceil(rows), ((room.y + 1) / rows).clamp(2, lanes + 1));
    let fold = |&[layer, lane]: &Coordinates| {
        let (row, column) = (rounded(layer) / columns, rounded(layer) % columns);
        [
            to_f64(if row % 2 == 0 { column } else { columns - 1 - column }),
            to_f64(row * band + rounded(lane) * (band - 1) / lanes),
        ]
    };
    points.iter().map(fold).collect()
}

/// Scales the points to cells, and centres them in `room`. The left and right margins are half as wide as the widest
/// name.
fn scale_to_cells(points: &[Coordinates], shape: GraphShape, widest: usize, room: Point) -> Vec<Point> {
    // In a chain, many nodes may lead to one shared end node. Keep one row free at the bottom for the lines to that
    // node.
    let free =
        [room.x.saturating_sub(widest), room.y.saturating_sub(1 + usize::from(shape == GraphShape::Chain))].map(to_f64);
    let extent = extent(points);
    let mut scale = [0, 1].map(|axis| if extent[axis] > 0.0 { free[axis] / extent[axis] } else { f64::MAX });
    let is_whole = || points.iter().flatten().all(|part| part.fract() == 0.0);
    if shape == GraphShape::Given {
        scale =
            [scale[0].min(scale[1] * CELL_ASPECT * MAX_STRETCH), scale[1].min(scale[0] / CELL_ASPECT * MAX_STRETCH)];
    }
    if matches!(shape, GraphShape::Lattice | GraphShape::Tree | GraphShape::Chain)
        || (shape == GraphShape::Given && is_whole())
    {
        let max_scale = [
            MAX_COLUMNS_PER_UNIT.max(to_f64(widest + 2 * GAP)),
            if shape == GraphShape::Chain { MAX_ROWS_PER_LANE } else { MAX_ROWS_PER_UNIT },
        ];
        // A whole number of cells for each unit keeps the rows and columns evenly spaced.
        scale =
            [0, 1].map(|axis| if scale[axis] >= 1.0 { scale[axis].min(max_scale[axis]).floor() } else { scale[axis] });
    }
    let margin = [0, 1].map(|axis| ((free[axis] - extent[axis] * scale[axis]) / 2.0).floor().max(0.0));
    let cell = |point: &Coordinates, axis: usize| rounded(margin[axis] + (point[axis] * scale[axis]).min(free[axis]));
    points.iter().map(|point| Point { x: widest / 2 + cell(point, 0), y: cell(point, 1) }).collect()
}

/// Moves the nodes so that each is at least `gap` away from the others. Returns `None` if some node finds no free
/// place.
///
/// The argument `reach` is the maximum number of rows that a node may move. It may move three times as many columns.
fn move_apart(cells: &[Point], widths: &[usize], gap: Point, reach: isize, room: Point) -> Option<Vec<Point>> {
    let shifts = (-3 * reach..=3 * reach)
        .cartesian_product(-reach..=reach)
        .sorted_by_key(|(x, y)| x * x + 6 * y * y)
        .collect_vec();
    let mut is_taken = vec![false; room.x * room.y];
    let place = |(cell, &width): (&Point, &usize)| {
        let shifted = shifts.iter().filter_map(|&(x, y)| {
            cell.x.checked_add_signed(x)?.checked_sub(width / 2).zip(cell.y.checked_add_signed(y))
        });
        let (left, y) = shifted.into_iter().find(|&(left, y)| {
            left + width <= room.x && y < room.y && !is_taken[y * room.x + left..][..width].contains(&true)
        })?;
        for row in y.saturating_sub(gap.y)..room.y.min(y + gap.y + 1) {
            is_taken[row * room.x..][left.saturating_sub(gap.x)..room.x.min(left + width + gap.x)].fill(true);
        }
        Some(Point { x: left + width / 2, y })
    };
    cells.iter().zip(widths).map(place).collect()
}
