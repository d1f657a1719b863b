//! Places the nodes of any graph. Nodes that are few edges apart are placed close together.
//!
//! The module `placement` uses this heuristic when a graph has no special shape, such as a grid or a tree.
//!
//! **Input:** an undirected graph and its start node. **Output:** a position for each node. The random seed is fixed,
//! so a graph always gets the same positions.
//!
//! **Method:** two standard algorithms.
//!
//! 1. Pivot multidimensional scaling (Brandes and Pich) chooses a few nodes, called *pivots*. It describes each node by
//!    its distances from the pivots, and reduces these numbers to two coordinates.
//! 2. Stress majorization then moves the nodes to reduce the *stress*. The stress measures how much the distances in
//!    the picture differ from the distances in the graph. It is a weighted sum of the squared differences.
//!
//! **Cost:** step 1 takes linear time. Step 2 takes quadratic time, so it runs only for small graphs.

use itertools::Itertools;

use super::network::{UNREACHED, UndirectedGraph};
use crate::draw::real::to_f64;
use crate::game::Coordinates;

/// The number of node visits to spend on finding distances from the pivots. Each pivot needs one visit to every node.
///
/// So the number of pivots is `VISITS` divided by the number of nodes, clamped to the range `PIVOTS`. Larger graphs get
/// fewer pivots.
const VISITS: usize = 1_000_000;
const PIVOTS: std::ops::RangeInclusive<usize> = 5..=30;
/// Stress majorization is skipped for graphs with more nodes than this.
const MAX_MAJORIZED: usize = 150;
/// The functions `align_with_axes` and `spread` are skipped for graphs with more nodes than this.
const MAX_SPREAD: usize = 5000;
/// The number of iterations in `pivot_scaling`, and also in `majorize`.
const ROUNDS: usize = 40;

/// Returns each node's distance from `from`. A node that cannot be reached counts as one step beyond the furthest
/// reachable node.
fn distances(network: &UndirectedGraph, from: usize) -> Vec<f64> {
    let steps = network.distances(from);
    let beyond = steps.iter().filter(|&&steps| steps != UNREACHED).max().map_or(1, |furthest| furthest + 1);
    steps.into_iter().map(|steps| steps.min(beyond).into()).collect()
}

fn dot(first: &[f64], second: &[f64]) -> f64 {
    first.iter().zip(second).map(|(a, b)| a * b).sum()
}

/// Chooses pivots that lie far apart, and returns a matrix with one column for each pivot. A column holds the squared
/// distance from that pivot to every node.
///
/// The matrix is then centred: its means are subtracted, so that every row and every column sums to 0.
fn pivot_columns(network: &UndirectedGraph, start: usize) -> Vec<Vec<f64>> {
    let count = network.node_count();
    let (mut columns, mut nearest, mut pivot) = (Vec::new(), vec![f64::INFINITY; count], start);
    for _ in 0..(VISITS / count).clamp(*PIVOTS.start(), *PIVOTS.end()).min(count) {
        let column = distances(network, pivot);
        nearest.iter_mut().zip(&column).for_each(|(nearest, &distance)| *nearest = distance.min(*nearest));
        pivot = nearest.iter().position_max_by(|a, b| a.total_cmp(b)).unwrap_or(start);
        let mean = dot(&column, &column) / to_f64(count);
        columns.push(column.into_iter().map(|distance| distance * distance - mean).collect_vec());
    }
    for node in 0..count {
        let mean = columns.iter().map(|column| column[node]).sum::<f64>() / to_f64(columns.len());
        for column in &mut columns {
            column[node] -= mean;
        }
    }
    columns
}

/// Returns positions by pivot multidimensional scaling. The x and y axes are the two main directions (eigenvectors) of
/// the distance matrix. They are found by power iteration.
fn pivot_scaling(network: &UndirectedGraph, start: usize, rng: &mut fastrand::Rng) -> Vec<Coordinates> {
    let columns = pivot_columns(network, start);
    let products =
        columns.iter().map(|first| columns.iter().map(|second| dot(first, second)).collect_vec()).collect_vec();
    let mut axes = [vec![0.0; columns.len()], vec![0.0; columns.len()]];
    for index in 0..2 {
        let mut axis = columns.iter().map(|_| rng.f64()).collect_vec();
        for _ in 0..ROUNDS {
            axis = products.iter().map(|row| dot(row, &axis)).collect();
            let shared = dot(&axis, &axes[0]);
            axis.iter_mut().zip(&axes[0]).for_each(|(own, first)| *own -= shared * first);
            let length = dot(&axis, &axis).sqrt().max(f64::MIN_POSITIVE);
            for part in &mut axis {
                *part /= length;
            }
        }
        axes[index] = axis;
    }
    let along =
        |node: usize, axis: &Vec<f64>| columns.iter().zip(axis).map(|(column, weight)| column[node] * weight).sum();
    (0..network.node_count()).map(|node| axes.each_ref().map(|axis| along(node, axis))).collect()
}

/// Reduces the stress by moving one node at a time.
///
/// Every other node suggests a position for it, at the correct distance from that other node. The node moves to the
/// weighted average of these suggestions.
fn majorize(network: &UndirectedGraph, points: &mut [Coordinates]) {
    let wanted = (0..points.len()).map(|node| distances(network, node)).collect_vec();
    for node in (0..points.len()).cycle().take(ROUNDS * points.len()) {
        let ([x, y], mut sum, mut weights) = (points[node], [0.0; 2], f64::MIN_POSITIVE);
        for (other, &distance) in points.iter().zip(&wanted[node]).filter(|(_, distance)| **distance > 0.0) {
            let (away, weight) = ([x - other[0], y - other[1]], distance.powi(-2));
            let stretch = distance / dot(&away, &away).sqrt().max(f64::EPSILON);
            sum = [0, 1].map(|axis| sum[axis] + weight * (other[axis] + away[axis] * stretch));
            weights += weight;
        }
        points[node] = sum.map(|sum| sum / weights);
    }
}

/// Rotates the picture if it looks like a grid, so that most edges become horizontal or vertical. Returns whether it
/// rotated the picture.
///
/// A picture looks like a grid if most edges are parallel or at right angles to each other. The grid may have some
/// missing nodes.
fn align_with_axes(network: &UndirectedGraph, points: &mut [Coordinates]) -> bool {
    let angle = |[from, to]: [usize; 2]| 4.0 * (points[to][1] - points[from][1]).atan2(points[to][0] - points[from][0]);
    let angles = network.edges().map(angle).collect_vec();
    let [across, up] = [f64::cos, f64::sin].map(|part| angles.iter().copied().map(part).sum::<f64>());
    let is_square = across.hypot(up) > to_f64(angles.len()) / 2.0;
    let (sin, cos) = (up.atan2(across) / 4.0).sin_cos();
    for point in points.iter_mut().filter(|_| is_square) {
        *point = [point[0] * cos + point[1] * sin, point[1] * cos - point[0] * sin];
    }
    is_square
}

/// Spreads the nodes more evenly along `axis`. Each node moves halfway toward the position that it would have if all
/// gaps were equal.
///
/// Without this, a few distant nodes would force all the others into a small area.
fn spread(points: &mut [Coordinates], axis: usize) {
    let order = (0..points.len()).sorted_by(|&a, &b| points[a][axis].total_cmp(&points[b][axis])).collect_vec();
    let [low, high] = [0, order.len() - 1].map(|place| points[order[place]][axis]);
    for (place, node) in order.into_iter().enumerate() {
        points[node][axis] = points[node][axis].midpoint(low + (high - low) * to_f64(place) / to_f64(points.len()));
    }
}

/// Returns a position for each node. The picture is mirrored if necessary, so that `start` is toward the top left.
pub(super) fn by_distances(network: &UndirectedGraph, start: usize) -> Vec<Coordinates> {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut points = pivot_scaling(network, start, &mut rng);
    if points.len() <= MAX_MAJORIZED {
        // `pivot_scaling` can give the same position to nodes that have the same neighbours. `majorize` cannot separate
        // such nodes, so first move every node by a small random amount.
        points.iter_mut().flatten().for_each(|part| *part += rng.f64() / 8.0);
        majorize(network, &mut points);
    }
    let is_spread = points.len() <= MAX_SPREAD && !align_with_axes(network, &mut points);
    for axis in 0..2 {
        if is_spread {
            spread(&mut points, axis);
        }
        if points[start][axis] * to_f64(points.len()) > points.iter().map(|point| point[axis]).sum() {
            for point in &mut points {
                point[axis] = -point[axis];
            }
        }
    }
    points
}
