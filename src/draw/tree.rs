//! Packs a tree into a small area of character cells. The terminal interface and the exporters use this to draw games
//! as trees. Each edge of the tree is a move of the game.
//!
//! A long sequence of moves runs from left to right. A node's other children *hang* below it. They are attached to a
//! vertical line, called the node's *stem*:
//!
//! ```text
//! A ──> B ──> C
//! ├──> D
//! └──> E
//! ```
//!
//! **Input:** a forest, the size of each node, and the available room. **Output:** a position for each node, and a line
//! for each move.
//!
//! **Method:** dynamic programming from the leaves to the roots. A *packing* is one arrangement of a subtree. Each
//! subtree keeps several packings, such as a wide one and a tall one. A packing is dropped if another one fits in the
//! same width and height. Only a few ways of combining subtrees are tried, so this is a heuristic.
//!
//! **Invariant:** each packing has a rectangle to itself, so nothing can overlap.
//!
//! **Cost:** a subtree keeps at most one packing for each height. Children are added to their parent one at a time.
//! Each packing of the part that is already built is tried with each packing of the new child. The positions of the
//! nodes are copied only for the combinations that are kept.

use itertools::Itertools;

use super::layout::Point;

/// How much room the lines between the nodes get.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum TreeSpacing {
    /// Each line has room for a mark, the move's name and an arrowhead. A mark is one character that shows, for
    /// example, that the move is deleted.
    Labelled,
    /// Each move has only a mark.
    Bare,
}

/// Whether the line to a node's last hanging child may turn a corner.
///
/// With `Avoided`, the stem goes straight down into that child. With `Allowed`, the line may also turn right to reach
/// the child, as in `└──> E`. A corner saves rows, but is harder to read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum LineCorners {
    Avoided,
    Allowed,
}

impl TreeSpacing {
    /// Returns the length of a horizontal line whose label is this wide.
    fn line_length(self, label_width: usize) -> usize {
        match self {
            Self::Labelled => label_width + 3,
            Self::Bare => 1,
        }
    }

    /// Returns the column of the stem, counted from the node's left edge.
    fn stem_column(self) -> usize {
        usize::from(self == Self::Labelled)
    }

    /// Returns the number of rows between a node and a child that is directly below it.
    fn stem_length(self) -> usize {
        1 + usize::from(self == Self::Labelled)
    }
}

/// A node to lay out. In the list of nodes, a parent must come before its children.
#[derive(Clone, Copy)]
pub(crate) struct TreeNode {
    pub size: Point,
    pub parent: Option<usize>,
    /// The width of the label on the line from the parent to this node.
    pub label_width: usize,
}

/// The line from a node's parent to the node.
pub(crate) struct Branch {
    /// The corners of the line. It begins in a cell of the parent, and ends in the cell before the child.
    pub points: Vec<Point>,
    /// The cell for the move's mark. The move's name follows it.
    pub mark: Point,
    pub enters_from_above: bool,
}

/// The positions of a forest's nodes and lines.
pub(crate) struct TreeLayout {
    pub size: Point,
    /// The top left corner of each node.
    pub corners: Vec<Point>,
    /// The line into each node, or `None` for a root.
    pub branches: Vec<Option<Branch>>,
}

/// An arrangement of some nodes inside a rectangle.
#[derive(Clone, Default)]
struct Packing {
    size: Point,
    /// Each node's index and the position of its top left corner.
    corners: Vec<(usize, Point)>,
}

/// A possible packing that has not been built yet. It combines two packings: the field `second` is placed at `offset`
/// relative to the field `first`.
///
/// Its size can be computed without copying any nodes.
struct Combination<'a> {
    first: &'a Packing,
    second: &'a Packing,
    offset: Point,
    /// The minimum width of the result. A move's name may need more width than the two packings do.
    min_width: usize,
}

impl<'a> Combination<'a> {
    fn new(first: &'a Packing, second: &'a Packing, x: usize, y: usize) -> Self {
        Self { first, second, offset: Point { x, y }, min_width: 0 }
    }

    fn size(&self) -> Point {
        let (first, second) = (self.first.size, self.second.size);
        Point { x: first.x.max(self.offset.x + second.x).max(self.min_width), y: first.y.max(self.offset.y + second.y) }
    }

    fn pack(&self) -> Packing {
        let moved = |&(node, at): &(usize, Point)| (node, Point { x: at.x + self.offset.x, y: at.y + self.offset.y });
        Packing {
            size: self.size(),
            corners: self.first.corners.iter().copied().chain(self.second.corners.iter().map(moved)).collect(),
        }
    }
}

/// Builds the useful combinations, and returns them in order of increasing height.
///
/// A combination is skipped if it does not fit in `room`. It is also skipped if another one fits in the same width and
/// height.
fn pareto_optimal<'a>(combinations: impl Iterator<Item = Combination<'a>>, room: Point) -> Vec<Packing> {
    let fitting = combinations.filter(|combination| combination.size().y <= room.y);
    let mut narrowest = room.x + 1;
    let is_narrower = |combination: &Combination| {
        let is_narrower = combination.size().x < narrowest;
        narrowest = narrowest.min(combination.size().x);
        is_narrower
    };
    fitting
        .sorted_by_key(|combination| (combination.size().y, combination.size().x))
        .filter(is_narrower)
        .map(|found| found.pack())
        .collect()
}

struct Packer<'a> {
    nodes: &'a [TreeNode],
    spacing: TreeSpacing,
    corners: LineCorners,
    room: Point,
    /// The packings of each node's subtree.
    subtrees: Vec<Vec<Packing>>,
}

impl Packer<'_> {
    /// Hangs `children` below each of the packings in the list `above`, and returns the resulting packings. The
    /// children go one under another, on one stem.
    ///
    /// `main` is the parent's child with the deepest subtree. The line to `main` never turns a corner. With a corner at
    /// every move, a long sequence of moves would look like a staircase.
    fn hang(&self, mut above: Vec<Packing>, children: &[usize], main: usize) -> Vec<Packing> {
        let stem = self.spacing.stem_column();
        for (place, &child) in children.iter().enumerate() {
            let label_width = self.nodes[child].label_width;
            let combinations = above.iter().cartesian_product(&self.subtrees[child]).flat_map(|(first, second)| {
                let with_corner =
                    Combination::new(first, second, stem + 1 + self.spacing.line_length(label_width), first.size.y);
                // Only the last child can be directly under the stem, because the stem cannot continue through a child.
                let straight_down = (place + 1 == children.len()).then(|| Combination {
                    min_width: if self.spacing == TreeSpacing::Labelled { stem + 2 + label_width } else { 0 },
                    ..Combination::new(first, second, 0, first.size.y + self.spacing.stem_length())
                });
                let may_turn = child != main && (straight_down.is_none() || self.corners == LineCorners::Allowed);
                straight_down.into_iter().chain(may_turn.then_some(with_corner))
            });
            above = pareto_optimal(combinations, self.room);
        }
        above
    }

    /// Returns the packings of a node's subtree. `children` must be sorted by the depth of their subtrees, with the
    /// deepest last.
    fn subtree(&self, node: usize, children: &[usize]) -> Vec<Packing> {
        let (size, nothing) = (self.nodes[node].size, Packing::default());
        let alone = Packing { size, corners: vec![(node, Point::default())] };
        let Some(&main) = children.last() else {
            return pareto_optimal([Combination::new(&alone, &nothing, 0, 0)].into_iter(), self.room);
        };
        let mut packings = Vec::new();
        // One child, called `onward`, may be placed in the same row as the node. Try the deepest child and the
        // shallowest child.
        for onward in [main, children[0]].into_iter().dedup() {
            let others = children.iter().copied().filter(|&child| child != onward).collect_vec();
            let line_end = size.x + self.spacing.line_length(self.nodes[onward].label_width);
            // Try two arrangements. In the first, the other children hang directly below the node, and `onward` goes to
            // their right. In the second, they hang below the whole subtree of `onward`.
            let with_others = self.hang(vec![alone.clone()], &others, main);
            let past_others = with_others
                .iter()
                .cartesian_product(&self.subtrees[onward])
                .map(|(first, second)| Combination::new(first, second, line_end.max(first.size.x + 1), 0));
            packings.extend(pareto_optimal(past_others, self.room));
            let lines = self.subtrees[onward].iter().map(|second| Combination::new(&alone, second, line_end, 0));
            packings.extend(self.hang(pareto_optimal(lines, self.room), &others, main));
        }
        packings.extend(self.hang(vec![alone], children, main));
        pareto_optimal(packings.iter().map(|packing| Combination::new(packing, &nothing, 0, 0)), self.room)
    }
}

impl TreeLayout {
    /// Returns the layout with the fewest rows that fits in `room`, or `None` if no layout fits.
    pub fn fit(nodes: &[TreeNode], spacing: TreeSpacing, corners: LineCorners, room: Point) -> Option<Self> {
        let mut children = vec![Vec::new(); nodes.len()];
        for (node, parent) in nodes.iter().enumerate().filter_map(|(node, tree_node)| Some((node, tree_node.parent?))) {
            children[parent].push(node);
        }
        let mut packer = Packer { nodes, spacing, corners, room, subtrees: vec![Vec::new(); nodes.len()] };
        let mut depths = vec![0; nodes.len()];
        for node in (0..nodes.len()).rev() {
            // Sort the children by depth, so that short branches stay near their parent. If several children are
            // equally deep, the first of them counts as the deepest.
            let deepest = children[node].iter().copied().rev().max_by_key(|&child| depths[child]);
            children[node].sort_by_key(|&child| (depths[child], Some(child) == deepest));
            depths[node] = deepest.map_or(0, |child| depths[child] + 1);
            packer.subtrees[node] = Some(packer.subtree(node, &children[node])).filter(|found| !found.is_empty())?;
        }
        let mut forests = vec![Packing::default()];
        for root in (0..nodes.len()).filter(|&node| nodes[node].parent.is_none()) {
            let combinations = forests.iter().cartesian_product(&packer.subtrees[root]).flat_map(|(first, second)| {
                let gap = if first.corners.is_empty() { 0 } else { 3 };
                [
                    Combination::new(first, second, 0, first.size.y),
                    Combination::new(first, second, first.size.x + gap, 0),
                ]
            });
            forests = pareto_optimal(combinations, room);
        }
        let Packing { size, corners } = forests.into_iter().next()?;
        let corners = corners.into_iter().sorted_by_key(|placed| placed.0).map(|placed| placed.1).collect_vec();
        let branch = |(node, &to): (&TreeNode, &Point)| {
            let parent = node.parent?;
            Some(branch(corners[parent], nodes[parent].size, to, spacing))
        };
        Some(Self { size, branches: nodes.iter().zip(&corners).map(branch).collect(), corners })
    }
}

/// Returns the line from a parent to a child. `from` and `to` are their top left corners, and `size` is the parent's
/// size.
fn branch(from: Point, size: Point, to: Point, spacing: TreeSpacing) -> Branch {
    let stem = Point { x: from.x + spacing.stem_column(), ..from };
    if to.x == from.x {
        let mark = Point { x: stem.x + spacing.stem_column(), y: to.y - spacing.stem_length() };
        return Branch { points: vec![stem, Point { x: stem.x, y: to.y - 1 }], mark, enters_from_above: true };
    }
    let end = Point { x: to.x - 1, y: to.y };
    if to.y == from.y {
        Branch { points: vec![from, end], mark: Point { x: from.x + size.x, y: to.y }, enters_from_above: false }
    } else {
        let corner = Point { x: stem.x, y: to.y };
        Branch { points: vec![stem, corner, end], mark: Point { x: stem.x + 1, ..corner }, enters_from_above: false }
    }
}

#[cfg(test)]
mod tests {
    use rustc_hash::FxHashMap;

    use super::*;

    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Owner {
        Node(usize),
        /// A stem, which the moves of one parent share.
        MovesOf(usize),
        MoveTo(usize),
    }

    fn random_forest(rng: &mut fastrand::Rng, spacing: TreeSpacing) -> Vec<TreeNode> {
        let node = |index: usize| TreeNode {
            size: Point { x: rng.usize(2..12), y: if rng.u8(..4) == 0 { rng.usize(1..4) } else { 1 } },
            parent: (index > 0 && rng.u8(..12) > 0).then(|| rng.usize(index.saturating_sub(4)..index)),
            label_width: if spacing == TreeSpacing::Labelled { rng.usize(..9) } else { 0 },
        };
        (0..14).map(node).collect()
    }

    #[test]
    fn nothing_overlaps_and_each_line_joins_its_two_nodes() {
        let mut fitted = 0;
        for (seed, spacing) in (0..400).zip([TreeSpacing::Labelled, TreeSpacing::Bare].into_iter().cycle()) {
            let mut rng = fastrand::Rng::with_seed(seed);
            let (nodes, room) =
                (random_forest(&mut rng, spacing), Point { x: rng.usize(20..140), y: rng.usize(6..40) });
            let corners = if rng.bool() { LineCorners::Allowed } else { LineCorners::Avoided };
            let Some(layout) = TreeLayout::fit(&nodes, spacing, corners, room) else { continue };
            fitted += 1;
            let mut owners = FxHashMap::default();
            let mut claim = |cell: Point, owner: Owner| {
                assert!(cell.x < layout.size.x && cell.y < layout.size.y, "seed {seed}: {owner:?} is outside");
                assert_eq!(*owners.entry(cell).or_insert(owner), owner, "seed {seed} at {cell:?}");
            };
            let cells_of = |node: usize| {
                let (corner, size) = (layout.corners[node], nodes[node].size);
                (0..size.x).cartesian_product(0..size.y).map(move |(x, y)| Point { x: corner.x + x, y: corner.y + y })
            };
            for (index, node) in nodes.iter().enumerate() {
                cells_of(index).for_each(|cell| claim(cell, Owner::Node(index)));
                let Some((parent, branch)) = node.parent.zip(layout.branches[index].as_ref()) else { continue };
                let (first, last) = (branch.points[0], branch.points[branch.points.len() - 1]);
                let next = if branch.enters_from_above {
                    Point { y: last.y + 1, ..last }
                } else {
                    Point { x: last.x + 1, ..last }
                };
                assert!(cells_of(parent).contains(&first) && cells_of(index).contains(&next), "seed {seed}");
                let label = (0..=node.label_width).map(|x| Point { x: branch.mark.x + x, ..branch.mark });
                for cell in Point::along(&branch.points).chain(label).filter(|cell| !cells_of(parent).contains(cell)) {
                    claim(cell, if cell.x == first.x { Owner::MovesOf(parent) } else { Owner::MoveTo(index) });
                }
            }
            assert!(layout.size.x <= room.x && layout.size.y <= room.y);
        }
        assert!(fitted > 250, "{fitted}");
    }
}
