//! The first step in laying out a graph: puts the nodes into columns, and orders each column so that few edges cross.
//!
//! **Input:** a `Figure`, which is a graph without positions.
//!
//! **Output:** columns of *items*. An item is a node, or a placeholder for an edge. An edge gets a placeholder in every
//! column that it passes through. Nodes use only the even columns, so that the odd columns have room for labels. The
//! columns of nodes are called *layers*: layer 0 is column 0, layer 1 is column 2, and so on.
//!
//! **Invariant:** every *link* (one piece of an edge) joins two items in neighbouring columns.
//!
//! **Method:** Sugiyama's layered drawing. A node's layer is the length of the longest path to it. Each column is then
//! sorted by the average position of each item's neighbours. This is a heuristic, so the code makes several tries and
//! keeps the best.
//!
//! **Cost:** at most 40 tries. Each try counts the crossings, in time quadratic in the number of links between two
//! columns.

use itertools::Itertools;

use super::figure::Figure;

/// The total work for all tries, measured in links. A graph with more links gets fewer tries.
///
/// For example, a graph with 100 links gets 1200 / 100 = 12 tries. The result is clamped to the range `TRIES`.
const LINKS_IN_ALL_TRIES: usize = 1200;
const TRIES: std::ops::RangeInclusive<usize> = 7..=40;
/// How often a try starts from a random order. The value 3 means every third try. The first `TRIES.start()` tries never
/// start from a random order.
const TRIES_PER_SHUFFLE: usize = 3;
/// The penalty for swapping two *anchored* nodes, measured in crossings. The two nodes change places only if that
/// removes more crossings than this.
///
/// A node is anchored if the figure remembers its position from an earlier layout. Anchored nodes keep their order
/// where possible.
const CROSSINGS_PER_SWAP: usize = 3;

/// The two kinds of item. The number is the index of a node in `Figure::shapes`, or of an edge in `Figure::arrows`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ItemKind {
    Node(usize),
    /// A placeholder for an edge that passes through the column. The edge's leftmost placeholder holds its label.
    Placeholder(usize),
}

/// A node or an edge's placeholder, in one column.
pub(super) struct Item {
    pub content: ItemKind,
    pub column: usize,
    /// The item's index in its column, counted from the top.
    pub place: usize,
    /// The links on the item's left side, from top to bottom.
    pub left: Vec<usize>,
    /// The links on the item's right side, from top to bottom.
    pub right: Vec<usize>,
}

/// The piece of an edge between two neighbouring columns. `left` and `right` are indices of items.
#[derive(Clone, Copy)]
pub(super) struct ColumnLink {
    pub edge: usize,
    pub left: usize,
    pub right: usize,
}

/// The direction in which an edge is drawn.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum EdgeDirection {
    Rightward,
    Leftward,
    /// An edge from a node to itself. It is drawn as two links that leave the node and are joined at their right ends.
    Loop,
}

/// A figure's nodes and edges, arranged in ordered columns.
pub(super) struct Columns {
    /// All items. The nodes come first, so a node's index is also its item's index.
    pub items: Vec<Item>,
    pub links: Vec<ColumnLink>,
    /// Each column's items, from the top.
    pub stacks: Vec<Vec<usize>>,
    /// For each edge, its direction and the range of its links in the field `links`. The links go from left to right.
    pub edges: Vec<(EdgeDirection, std::ops::Range<usize>)>,
}

/// Shuffles a slice in the same way on every platform.
///
/// The shuffle in the crate `fastrand` depends on the size of `usize`. With it, the 32-bit WebAssembly build would draw
/// a different picture.
fn shuffle<T>(items: &mut [T], rng: &mut fastrand::Rng) {
    for last in 1..items.len() {
        items.swap(last, usize::try_from(rng.u64(..=last as u64)).unwrap_or(last));
    }
}

impl Columns {
    pub fn new(figure: &Figure) -> Self {
        let (order, layers) = layers(figure);
        let mut all = Self { items: Vec::new(), links: Vec::new(), stacks: Vec::new(), edges: Vec::new() };
        for (node, layer) in layers.iter().enumerate() {
            all.add_item(ItemKind::Node(node), 2 * layer);
        }
        for (edge, arrow) in figure.arrows.iter().enumerate() {
            let first = all.links.len();
            let direction = match order[arrow.from].cmp(&order[arrow.to]) {
                std::cmp::Ordering::Less => all.add_edge(edge, arrow.from, arrow.to, EdgeDirection::Rightward),
                std::cmp::Ordering::Greater => all.add_edge(edge, arrow.to, arrow.from, EdgeDirection::Leftward),
                std::cmp::Ordering::Equal => {
                    for _ in 0..2 {
                        let placeholder = all.add_item(ItemKind::Placeholder(edge), 2 * layers[arrow.from] + 1);
                        all.add_link(edge, arrow.from, placeholder);
                    }
                    EdgeDirection::Loop
                }
            };
            all.edges.push((direction, first..all.links.len()));
        }
        all.reduce_crossings(figure);
        all
    }

    pub fn direction(&self, link: usize) -> EdgeDirection {
        self.edges[self.links[link].edge].0
    }

    fn add_item(&mut self, content: ItemKind, column: usize) -> usize {
        if self.stacks.len() <= column {
            self.stacks.resize(column + 1, Vec::new());
        }
        self.items.push(Item {
            content,
            column,
            place: self.stacks[column].len(),
            left: Vec::new(),
            right: Vec::new(),
        });
        self.stacks[column].push(self.items.len() - 1);
        self.items.len() - 1
    }

    fn add_link(&mut self, edge: usize, left: usize, right: usize) {
        self.items[left].right.push(self.links.len());
        self.items[right].left.push(self.links.len());
        self.links.push(ColumnLink { edge, left, right });
    }

    /// Adds the placeholders and links of an edge between the items `left` and `right`. Returns `direction` unchanged.
    fn add_edge(&mut self, edge: usize, mut left: usize, right: usize, direction: EdgeDirection) -> EdgeDirection {
        for column in self.items[left].column + 1..self.items[right].column {
            let placeholder = self.add_item(ItemKind::Placeholder(edge), column);
            self.add_link(edge, left, placeholder);
            left = placeholder;
        }
        self.add_link(edge, left, right);
        direction
    }

    /// Orders the columns by repeated sorting, and keeps the order with the fewest crossings.
    ///
    /// Each try ends with a pass from left to right, which sorts each column by its neighbours on the left. An edge's
    /// label is in the column just right of the edge's left node. So after this pass, the edges do not cross between
    /// those nodes and their labels.
    ///
    /// Sorting can get stuck in a poor order. So some tries first shuffle the columns, and some reverse the order of
    /// the items that the sort finds equal.
    fn reduce_crossings(&mut self, figure: &Figure) {
        let mut best = (usize::MAX, Vec::new());
        if !figure.anchors.is_empty() {
            // Start with a candidate that keeps the anchored nodes in their earlier order. Only the other items are
            // sorted.
            (1..self.stacks.len()).for_each(|column| {
                self.sort(column, true, false);
                self.restore_order(column, figure);
            });
            best = (self.crossings(), self.stacks.clone());
        }
        let mut rng = fastrand::Rng::with_seed(1);
        for attempt in 0..(LINKS_IN_ALL_TRIES / self.links.len().max(1)).clamp(*TRIES.start(), *TRIES.end()) {
            if attempt >= *TRIES.start() && attempt % TRIES_PER_SHUFFLE == 1 {
                self.stacks.iter_mut().for_each(|stack| shuffle(stack, &mut rng));
                self.number_places();
            }
            if attempt > 0 {
                (0..self.stacks.len()).rev().for_each(|column| self.sort(column, false, attempt % 3 == 2));
            }
            (1..self.stacks.len()).for_each(|column| self.sort(column, true, attempt % 3 == 0 && attempt > 0));
            let crossings = self.crossings() + CROSSINGS_PER_SWAP * self.swaps(figure);
            if crossings < best.0 {
                best = (crossings, self.stacks.clone());
            }
            if best.0 == 0 {
                break;
            }
        }
        self.stacks = best.1;
        self.number_places();
        for item in 0..self.items.len() {
            let (mut left, mut right) =
                (std::mem::take(&mut self.items[item].left), std::mem::take(&mut self.items[item].right));
            left.sort_by_key(|&link| self.items[self.links[link].left].place);
            right.sort_by_key(|&link| self.items[self.links[link].right].place);
            (self.items[item].left, self.items[item].right) = (left, right);
        }
    }

    /// Returns the nodes of a column that have a position from an earlier layout, from top to bottom. Each is a pair:
    /// the node's row in that layout, and its item index.
    fn anchored(&self, column: usize, figure: &Figure) -> Vec<(usize, usize)> {
        self.stacks[column].iter().filter_map(|&item| Some((figure.anchor(item)?.row, item))).collect()
    }

    /// Puts the anchored nodes of a column back into their earlier order. All other items keep their places.
    fn restore_order(&mut self, column: usize, figure: &Figure) {
        let anchored = self.anchored(column, figure);
        let places = anchored.iter().map(|&(_, item)| self.items[item].place).collect_vec();
        for (place, (_, item)) in places.into_iter().zip(anchored.into_iter().sorted()) {
            (self.stacks[column][place], self.items[item].place) = (item, place);
        }
    }

    /// Returns how many pairs of anchored nodes are no longer in their earlier order.
    fn swaps(&self, figure: &Figure) -> usize {
        let in_column = |column| {
            self.anchored(column, figure)
                .into_iter()
                .tuple_combinations()
                .filter(|(upper, lower)| upper.0 > lower.0)
                .count()
        };
        (0..self.stacks.len()).map(in_column).sum()
    }

    /// Updates the field `place` of every item, so that it matches the order in the field `stacks`.
    fn number_places(&mut self) {
        for (place, &item) in self.stacks.iter().flat_map(|column| column.iter().enumerate()) {
            self.items[item].place = place;
        }
    }

    fn crossings(&self) -> usize {
        let mut crossings = 0;
        let mut above: Vec<usize> = Vec::new();
        for column in &self.stacks {
            above.clear();
            for item in column.iter().map(|&item| &self.items[item]) {
                let ends = || item.right.iter().map(|&link| self.items[self.links[link].right].place);
                crossings += ends().map(|end| above.iter().filter(|&&other| other > end).count()).sum::<usize>();
                above.extend(ends());
            }
        }
        crossings
    }

    /// Sorts a column by the average position of each item's neighbours. If `by_left` is true, the neighbours on the
    /// left are used. Otherwise the neighbours on the right are used.
    ///
    /// An item without such neighbours stays where it is. A loop (an edge from a node to itself) goes below the node's
    /// other edges, and its two placeholders stay together.
    ///
    /// If `reverse_ties` is true, items with equal averages swap their order.
    fn sort(&mut self, column: usize, by_left: bool, reverse_ties: bool) {
        const PRECISION: usize = 1024;
        let key = |item: &Item| {
            let links = if by_left { &item.left } else { &item.right };
            let far =
                |&link: &usize| self.items[if by_left { self.links[link].left } else { self.links[link].right }].place;
            let looping = match item.content {
                ItemKind::Placeholder(edge) if self.edges[edge].0 == EdgeDirection::Loop => links.first().copied(),
                _ => None,
            };
            Some(((links.iter().map(far).sum::<usize>() * PRECISION).checked_div(links.len())?, looping))
        };
        let keyed = self.stacks[column]
            .iter()
            .enumerate()
            .filter_map(|(place, &item)| Some((key(&self.items[item])?, place, item)));
        let mut movable: Vec<_> = keyed.collect();
        let places: Vec<usize> = movable.iter().map(|&(_, place, _)| place).collect();
        movable.sort_unstable_by_key(|&(key, place, _)| (key, if reverse_ties { usize::MAX - place } else { place }));
        for (place, (_, _, item)) in places.into_iter().zip(movable) {
            self.stacks[column][place] = item;
            self.items[item].place = place;
        }
    }
}

/// Returns two lists: each node's index in a depth-first order, and each node's layer.
///
/// An edge that goes backward in that order is drawn pointing left. A node's layer is the length of the longest path of
/// forward edges to it.
fn layers(figure: &Figure) -> (Vec<usize>, Vec<usize>) {
    let count = figure.shapes.len();
    let mut successors = vec![Vec::new(); count];
    for arrow in &figure.arrows {
        successors[arrow.from].push(arrow.to);
    }
    let mut seen = vec![false; count];
    let mut sorted = Vec::with_capacity(count);
    for root in figure.shapes.iter().position(|shape| shape.is_start).into_iter().chain(0..count) {
        let mut stack =
            if std::mem::replace(&mut seen[root], true) { Vec::new() } else { vec![(root, successors[root].iter())] };
        while let Some((node, unexplored)) = stack.last_mut() {
            if let Some(&next) = unexplored.find(|&&next| !std::mem::replace(&mut seen[next], true)) {
                stack.push((next, successors[next].iter()));
            } else {
                sorted.push(*node);
                stack.pop();
            }
        }
    }
    let mut order = vec![0; count];
    for (place, &node) in sorted.iter().rev().enumerate() {
        order[node] = place;
    }
    // A node that has a position from an earlier layout (an anchor) starts in the layer that it had there. The loop
    // below can only raise a node's layer. So a new edge can push the node to the right, but removing an edge does not
    // pull it to the left.
    let mut layers = (0..count).map(|node| figure.anchor(node).map_or(0, |anchor| anchor.layer)).collect_vec();
    // Put the end of each forward edge in a later layer than its start. Backward edges can be ignored. Such an edge
    // closes a cycle, so a path of forward edges also connects its two ends, and puts them in different layers.
    for &node in sorted.iter().rev() {
        for &next in successors[node].iter().filter(|&&next| order[next] > order[node]) {
            layers[next] = layers[next].max(layers[node] + 1);
        }
    }
    // While editing a game, the user may add a target (a goal node) that has no edges yet. Put such a node in the last
    // layer, where targets usually are.
    let last = layers.iter().copied().max().unwrap_or(0).max(1);
    for (node, _) in figure.shapes.iter().enumerate().filter(|(_, shape)| shape.target.is_some() && !shape.is_start) {
        if figure.arrows.iter().all(|arrow| arrow.from != node && arrow.to != node) {
            layers[node] = last;
        }
    }
    // Renumber the layers so that none is empty.
    let used = layers.iter().copied().sorted().dedup().collect_vec();
    (order, layers.iter().map(|layer| used.partition_point(|used| used < layer)).collect())
}
