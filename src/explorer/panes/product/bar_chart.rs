//! Draws the Product pane as a bar chart that counts nodes. The user can choose this view instead of the graph.
//!
//! The *product* is a graph that the solver builds to find one player's regret. A node's *value* is the lowest regret
//! that the player can guarantee from that node.
//!
//! The solver tests whether the player can keep the regret within some limit. It collects the nodes from which this is
//! possible, working backward through the graph. This growing set of nodes is the *attractor*.
//!
//! What the bars count depends on the solver's progress:
//!
//! - Before the solver has begun the attractor, there is one bar for each distance from the start. It shows how many
//!   nodes have that distance.
//! - After that, there is one bar for each value. It shows how many of the attractor's nodes have that value.
//! - If the solver finds the regret by binary search, the attractor has one bar for each *layer* instead. A layer is a
//!   group of nodes that joined the attractor together.

use itertools::Itertools;
use ratatui::layout::Rect;

use super::graph::ProductGraph;
use super::scene::ProductScene;
use crate::draw::{rounded, to_f64};
use crate::explorer::fill::ScaleFraction;
use crate::explorer::frame::{Frame, indented, row, to_cells};
use crate::explorer::theme::Ink;
use crate::game::text::{counted, with_commas};

/// Returns each node's distance from the start, in moves.
///
/// The nodes are numbered in breadth-first order, and `scene.links()` lists the moves in that order too. So the first
/// listed move into a node lies on a shortest path to that node.
fn depths(scene: &ProductScene) -> Vec<usize> {
    let mut depths = vec![0];
    for link in scene.links() {
        if link.to.index() == depths.len() {
            depths.push(depths[link.from.index()] + 1);
        }
    }
    depths
}

pub(super) fn render(frame: &mut Frame, inside: Rect, scene: &ProductScene) {
    let values =
        scene.shown.nodes().filter_map(|node| Some(scene.shown.join(node)?.value)).sorted().dedup().collect_vec();
    let level = |node| match scene.shown.join(node) {
        Some(join) => values.binary_search(&join.value).ok(),
        None => Some(scene.shown.layer(node)? as usize),
    };
    let (prefix, levels, meaning) = match scene.has_attractor {
        true if scene.explorer.has_layers() => {
            ("W", scene.shown.nodes().filter_map(level).collect(), "by the attractor's layer")
        }
        true => ("value ", scene.shown.nodes().filter_map(level).collect(), "in the attractor"),
        false => ("", depths(scene), "by moves from the start"),
    };
    let label = |level: usize| match values.get(level).filter(|_| scene.has_attractor) {
        Some(&value) => scene.study.words.regret(value),
        None => level.to_string(),
    };
    let count = levels.iter().max().map_or(1, |last| last + 1);
    let group = count.div_ceil(usize::from(inside.height).max(1));
    let mut sizes = vec![0; count.div_ceil(group)];
    for level in &levels {
        sizes[level / group] += 1;
    }
    let name = |index: usize| match (index * group, count.min((index + 1) * group) - 1) {
        (first, last) if first == last => format!("{prefix}{}", label(first)),
        (first, last) => format!("{prefix}{}-{}", label(first), label(last)),
    };
    let (max_size, left) = (
        sizes.iter().copied().max().unwrap_or(1),
        (0..sizes.len()).map(|index| name(index).len()).max().unwrap_or(0) + 2,
    );
    let room = usize::from(inside.width).saturating_sub(left + with_commas(max_size).len() + 2);
    for (index, &size) in sizes.iter().enumerate() {
        frame.write_ink(indented(row(inside, index), 1), &name(index), Ink::Plain);
        let (line, length) =
            (indented(row(inside, index), left), rounded(to_f64(size * room) / to_f64(max_size)).max(1));
        frame.fill(
            Rect { width: to_cells(length), ..line }.intersection(line),
            ScaleFraction::new(to_f64(index), to_f64(sizes.len() - 1)),
        );
        frame.write_ink(indented(line, length + 1), &with_commas(size), Ink::Plain);
    }
    let outside = Some(scene.shown.nodes().len().saturating_sub(levels.len())).filter(|&outside| outside > 0);
    let notes = [
        format!("{} {meaning}", counted(levels.len(), "node")),
        outside.map(|count| format!("{count} outside")).unwrap_or_default(),
    ];
    frame.footer_notes(inside, &notes);
}
