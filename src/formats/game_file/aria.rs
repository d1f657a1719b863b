//! Reads game files from another program, the "regret synthesis toolbox" by ARIA Systems Group. Each file holds a game
//! on a graph.
//!
//! These are YAML files with their own keys. The player `eve` becomes Player 1, and pays the `weight` of each edge. The
//! player `adam` becomes Player 2, and pays nothing. The nodes marked `accepting` become the targets (goals) of both
//! players.

use itertools::Itertools;

use super::fields::list;
use super::scope::Scope;
use super::syntax::document::Value;
use crate::formats::common::{ArenaDraft, DraftEdge, Price, Problem, Problems, SpannedText, Strictness, parse_number};
use crate::game::{Arena, Exact, GameInfo, PerPlayer, Player, Players, Sense};

/// Returns the value of the key `wanted` in a mapping. A null value counts as missing.
fn get<'d>(map: Value<'d>, wanted: &str) -> Option<Value<'d>> {
    map.entries()?
        .find(|(key, _)| key.text().is_some_and(|key| key == wanted))
        .map(|entry| entry.1)
        .filter(|value| !value.is_null())
}

fn is_true(map: Value, key: &str) -> bool {
    get(map, key).and_then(Value::text).is_some_and(|text| ["true", "yes", "1"].contains(&text.to_lowercase().as_str()))
}

/// Returns whether a file's top-level value has a key that only the toolbox's files have.
pub(in crate::formats) fn is_aria(root: Value) -> bool {
    ["start_state", "alphabet_size"].iter().any(|key| get(root, key).is_some())
}

/// Converts a value to a name. The toolbox names some nodes with Python tuples, which are saved as lists. The list `[a,
/// b]` becomes the name `(a, b)`.
///
/// The recursion is safe, because the parser rejects deeply nested files.
fn name(value: Value) -> String {
    value.items().map_or_else(
        || value.text().unwrap_or_default().into_owned(),
        |parts| format!("({})", parts.map(name).join(", ")),
    )
}

fn word(value: Value) -> SpannedText<'static> {
    SpannedText { text: name(value).into(), at: value.span() }
}

/// Returns the valid entries of the list under `key`, and reports the invalid entries.
///
/// A valid entry is a list of `N` parts that ends with a mapping of attributes, such as `[v1, v2, {weight: 1}]`.
fn tuples<'d, const N: usize>(
    root: Value<'d>,
    key: &str,
    example: &str,
    problems: &mut Problems,
) -> Vec<[Value<'d>; N]> {
    let entries = get(root, key)
        .map(|entries| list(entries, key, &format!("[{example}]"), problems).collect_vec())
        .unwrap_or_default();
    let parts = |entry: Value<'d>| {
        let parts = entry
            .items()
            .and_then(|parts| <[Value; N]>::try_from(parts.collect_vec()).ok())
            .filter(|parts| parts[N - 1].entries().is_some());
        problems.ok_or_record(parts.ok_or_else(|| {
            Problem::new(
                entry.span(),
                format!("this is not a valid entry of ARIA's `{key}`"),
                format!("write it as in `{example}`"),
            )
        }))
    };
    entries.into_iter().filter_map(parts).collect()
}

pub(super) fn read(root: Value, strictness: Strictness, problems: &mut Problems) -> Option<Arena> {
    let mut draft = ArenaDraft::new(GameInfo {
        player_names: PerPlayer::two(["eve", "adam"].map(str::to_owned)),
        ..GameInfo::default()
    });
    let nodes = tuples::<2>(root, "nodes", "[v1, {player: eve}]", problems);
    let edges = tuples::<3>(root, "edges", "[v1, v2, {weight: 1}]", problems);
    let move_counts = edges.iter().map(|edge| name(edge[0])).counts();
    for &[node, attributes] in &nodes {
        let (id, is_new) = draft.declare(&word(node));
        if !is_new || name(node).is_empty() {
            problems.error(node.span(), "this node is repeated or has no name", "give each one a different name");
        }
        let owner = get(attributes, "player")
            .map(|owner| problems.ok_or_record(draft.player(&word(owner))).unwrap_or(Player::ONE));
        // The toolbox does not say who moves at a node with only one move. There is no choice to make, so we give such
        // a node to Player 1.
        draft.set_owner(id, owner.or((move_counts.get(&name(node)) == Some(&1)).then_some(Player::ONE)));
        if is_true(attributes, "accepting") {
            draft.set_target(id, Players::TWO.everyone());
        }
    }
    if !nodes.iter().any(|node| is_true(node[1], "accepting")) {
        problems.add(Problem::without_span(
            "no node is accepting, so nobody has a target",
            "give the goal's node `accepting: true`",
        ));
    }
    for &[from, to, attributes] in &edges {
        let price = get(attributes, "weight").map(|weight| {
            Price {
                sense: Sense::Costs,
                amounts: PerPlayer::two([Scope::default().amount(weight, parse_number)?, Exact::ZERO]),
                at: weight.span(),
            }
            .checked()
        });
        let (price, label) = (
            problems.ok_or_record(price.transpose()).flatten(),
            get(attributes, "actions").map(name).unwrap_or_default(),
        );
        if let [Some(from), Some(to)] = [from, to].map(|end| draft.find(&word(end), problems)) {
            draft.add_edge(DraftEdge { from, to, price }, &label);
        }
    }
    if let Some(weights) = edges.iter().find_map(|edge| get(edge[2], "weights")) {
        problems.warn(
            weights.span(),
            "an edge's `weights` are not used, because the player eve pays the edge's `weight`",
            "put the edge's cost in `weight`",
        );
    }
    if let Some(edge) = edges.iter().find(|edge| get(edge[2], "weight").is_none()) {
        problems.warn(edge[0].span(), "this edge has no `weight`, so it costs nothing", "give it one");
    }
    let start =
        get(root, "start_state").or_else(|| nodes.iter().find(|node| is_true(node[1], "init")).map(|node| node[0]));
    if start.is_none() {
        problems.add(Problem::without_span("`start_state` is missing", "add it, as in `start_state: v1`"));
    }
    let start = start.and_then(|start| draft.find(&word(start), problems));
    draft.finish(start, strictness, problems)
}
