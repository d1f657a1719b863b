//! Warns about parts of a Graphviz DOT file that look like part of the game but have no effect on it.
//!
//! For example, `weight=3` on an edge looks like a cost, but only `cost` and `payoff` are read. These checks are
//! heuristics. Each warning is given only once, at the first place that the check finds.

use super::flat::{Attributes, FlatGraph};
use super::text::DotId;
use crate::formats::common::{Problems, Span, quoted};

const COST_WORDS: [&str; 13] = [
    "cost", "payoff", "reward", "utility", "util", "price", "penalty", "gain", "weight", "w", "length", "distance",
    "value",
];
const OWNER_WORDS: [&str; 6] = ["owner", "player", "turn", "mover", "controller", "agent"];
const COST_HELP: &str = "if it is meant as the cost, write `cost=4` or `cost=\"[5, 7]\"` on the edge";
const OWNER_HELP: &str = "write `owner=1` or `owner=2` on the node; the players are numbered from 1";

/// A possible warning: its position (`None` if it does not apply to this file), its cause and its help.
type Warning = (Option<Span>, &'static str, &'static str);

pub(super) fn warn_of_unused(flat: &FlatGraph, problems: &mut Problems) {
    let is_all_free = has_no_costs(flat);
    for (at, cause, help) in
        misplaced_attribute_warnings(flat).into_iter().chain(drawing_only_warnings(flat, is_all_free))
    {
        if let Some(at) = at {
            problems.warn(at, cause, help);
        }
    }
    for (key, (at, value)) in flat.ignored.iter().filter(|(key, _)| !is_for_drawing(key)) {
        let is_owner = has_word(key, &OWNER_WORDS);
        // If the graph has no costs at all, any unknown attribute with a number may be meant as a cost.
        let (noun, help) = if has_word(key, &COST_WORDS) || (!is_owner && is_all_free && looks_like_cost(value)) {
            ("a cost", COST_HELP)
        } else if is_owner {
            ("an owner", OWNER_HELP)
        } else {
            continue;
        };
        problems.warn(*at, format!("{} looks like {noun}, but is not used", quoted(key)), help);
    }
}

/// Returns whether `key` is an attribute that Graphviz uses for drawing. The list is incomplete: it has only attributes
/// with numeric values, which could be mistaken for costs.
fn is_for_drawing(key: &str) -> bool {
    const NAMES: [&str; 28] = [
        "bb",
        "lp",
        "xlp",
        "head_lp",
        "tail_lp",
        "rects",
        "vertices",
        "len",
        "minlen",
        "labeldistance",
        "labelangle",
        "sides",
        "skew",
        "distortion",
        "orientation",
        "peripheries",
        "margin",
        "pad",
        "ratio",
        "rotate",
        "dpi",
        "id",
        "group",
        "splines",
        "k",
        "z",
        "gradientangle",
        "ordering",
    ];
    const ENDINGS: [&str; 10] =
        ["width", "height", "size", "sep", "limit", "limit1", "color", "scale", "port", "tooltip"];
    let key = key.to_ascii_lowercase();
    NAMES.contains(&key.as_str()) || ENDINGS.iter().any(|ending| key.ends_with(ending))
}

/// Returns whether the user may have forgotten to give this node or edge a cost.
///
/// This is true if the attributes `cost`, `payoff` and `move` are all missing. This program writes `move` on the edges
/// when it exports a game. So an edge with `move` and no cost is taken to be free on purpose.
fn lacks_cost(attributes: &Attributes) -> bool {
    attributes.price().is_none() && attributes.id("move").is_none()
}

/// Returns whether the whole graph is without costs. Always returns false for a file that this program exported.
fn has_no_costs(flat: &FlatGraph) -> bool {
    let nodes = flat.nodes.values().map(|node| &node.attributes);
    !flat.are_labels_only_for_drawing() && flat.edges.iter().map(|edge| &edge.attributes).chain(nodes).all(lacks_cost)
}

/// Returns whether an attribute name contains one of `words`. For example, `costs`, `edge_cost` and `edgeCost` contain
/// "cost".
fn has_word(name: &str, words: &[&str]) -> bool {
    /// A word of at least this length may also match as a suffix, so "reward" matches `edgereward`. The word "cost" may
    /// do so too. Other short words would often match by chance.
    const MIN_SUFFIX_LENGTH: usize = 6;
    let name = name.to_ascii_lowercase();
    let mut parts = name.split(|sign: char| !sign.is_ascii_alphabetic()).map(|part| part.trim_end_matches('s'));
    parts.any(|part| {
        words
            .iter()
            .any(|&word| part == word || ((word == "cost" || word.len() >= MIN_SUFFIX_LENGTH) && part.ends_with(word)))
    })
}

/// Searches the attribute lists for one of `keys`, and returns the position of the first value that it finds.
fn first_span<'f>(mut all: impl Iterator<Item = &'f Attributes>, keys: &[&str]) -> Option<Span> {
    all.find_map(|attributes| keys.iter().find_map(|key| attributes.get(key))).map(|word| word.at)
}

/// Returns the warnings about attributes that are in the wrong place, or that only Graphviz uses.
fn misplaced_attribute_warnings(flat: &FlatGraph) -> [Warning; 10] {
    let edges = || flat.edges.iter().map(|edge| &edge.attributes);
    let nodes = || flat.nodes.values().map(|node| &node.attributes);
    let graphs = || [&flat.attributes, &flat.subgraph_attributes].into_iter();
    let on_free_edge = first_span(edges().filter(|edge| edge.price().is_none()), &["weight"]);
    let named_target = flat.attributes.get("target").filter(|target| flat.nodes.contains_key(target.text.as_ref()));
    let kind_of_target =
        flat.subgraph_attributes.get("target").filter(|target| ["both", "1", "2"].contains(&&*target.text));
    [
        (
            on_free_edge,
            "`weight` affects only Graphviz's layout, so this edge costs nothing",
            "write `cost` in place of `weight`",
        ),
        (
            first_span(edges(), &["weight"]).filter(|_| on_free_edge.is_none()),
            "`weight` affects only Graphviz's layout, so the game uses this edge's `cost`",
            "remove `weight`, unless you need it for the layout",
        ),
        (
            first_span(nodes(), &["weight"]),
            "a node's `weight` is not used",
            "on a target write `cost` in place of `weight`; elsewhere put the cost on the edges",
        ),
        (
            first_span(nodes(), &["player"]),
            "`player` is not used, because the attribute for the player who chooses is `owner`",
            OWNER_HELP,
        ),
        (
            first_span(edges(), &["owner", "player"]),
            "an edge has no owner, so this is not used",
            "give `owner` to the node that the edge leaves",
        ),
        (
            first_span(edges().chain(nodes()), &["player1", "player2"]),
            "`player1` and `player2` are attributes of the graph that name the players, so this is not used",
            COST_HELP,
        ),
        (
            first_span(graphs(), &["cost", "payoff", "weight"]),
            "a graph or a subgraph has no cost, so this is not used",
            "for the edges that follow, write it as in `edge [cost=4]`",
        ),
        (
            first_span(graphs(), &["owner", "player"]),
            "a graph or a subgraph has no owner, so this is not used",
            "for the nodes that follow, write it as in `node [owner=2]`",
        ),
        (
            named_target.or(kind_of_target).map(|word| word.at),
            "a graph's own `target` is not used",
            "write `target=both` on the node",
        ),
        (
            flat.name_differing_by_spaces,
            "this name differs from an earlier one only by spaces, and was read as the same node",
            "rename one, if they are two nodes",
        ),
    ]
}

/// Returns whether a label looks like a cost.
///
/// This is true for `3`, `(3, 4)`, `-1`, `cost: 3` and `safe (3, 3)`. It is false for `a1` and `go 2`.
fn looks_like_cost(label: &DotId) -> bool {
    let is_number = |text: &str| {
        text.trim_start_matches([' ', '-', '−', '+', '$', '.']).starts_with(|first: char| first.is_ascii_digit())
    };
    label.as_label("", ["", ""]).split(['(', '[', '=', ':', '/', ',']).any(is_number)
}

/// Returns the warnings about things that appear in Graphviz's picture but not in the game, such as a cost in a label.
fn drawing_only_warnings(flat: &FlatGraph, is_all_free: bool) -> [Warning; 4] {
    let edges = || flat.edges.iter().map(|edge| &edge.attributes);
    let nodes = || flat.nodes.values().map(|node| &node.attributes);
    let cost_like_label = |attributes: &Attributes| {
        let mut labels = ["label", "xlabel", "headlabel", "taillabel"].into_iter().filter_map(|key| attributes.id(key));
        labels
            .find(|label| looks_like_cost(label))
            .map(|label| label.word.at)
            .filter(|_| !flat.are_labels_only_for_drawing())
    };
    let mut directions = edges().filter_map(|edge| edge.get("dir"));
    [
        (
            edges().filter(|edge| lacks_cost(edge)).find_map(cost_like_label),
            "this label looks like a cost, but the edge has no `cost`, so it costs nothing",
            COST_HELP,
        ),
        (
            nodes().filter(|node| is_all_free && node.get("target").is_some()).find_map(cost_like_label),
            "this label looks like a cost or a payoff, but the graph has no `cost` or `payoff`, so every move costs nothing",
            "write it on the target, as in `cost=\"[5, 7]\"` or `payoff=\"[5, 7]\"`",
        ),
        (
            directions.find(|dir| ["back", "both"].contains(&&*dir.text)).map(|dir| dir.at),
            "`dir` only changes the arrowheads: the move still goes as `->` points",
            "write one edge for each direction in which a player can move",
        ),
        (
            flat.undirected_edge,
            "`--` is an edge without a direction, and was read as `->`",
            "write `->`, and add a second edge if a player can also move back",
        ),
    ]
}
