//! Reads an arena (a game on a graph) from a file that lists its `start`, `targets`, `nodes` and `edges`.
//!
//! A target is a node where a player stops paying. A node's owner is the player who chooses the move there.
//!
//! This module fills in an `ArenaDraft`, which is an unfinished arena. `ArenaDraft::finish` then makes the checks that
//! need the whole graph, and returns the `Arena`.

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::fields::{entries, fields, list, name, optional_text, required};
use super::scope::Scope;
use super::syntax::document::Value;
use crate::formats::common::{ArenaDraft, DraftEdge, Price, Problems, Strictness, parse_coordinates, quoted};
use crate::game::{Arena, GameInfo, Player, PlayerSet, Sense};

const EDGE_EXAMPLE: &str = "{from: A, to: B, cost: [5, 7]}";
const NODES_HELP: &str = "write it as in `nodes: {A: 1, B: 2}`";

/// The values of the top-level keys that describe an arena. A key that is missing is `None`.
#[derive(Clone, Copy)]
pub(super) struct ArenaKeys<'d> {
    pub start: Option<Value<'d>>,
    pub targets: Option<Value<'d>>,
    pub nodes: Option<Value<'d>>,
    pub edges: Option<Value<'d>>,
    pub layout: Option<Value<'d>>,
}

/// Reads the arena and adds any mistakes to `problems`. `root` is the game's top-level value. Errors about missing keys
/// point to its position in the file.
pub(super) fn read(
    info: GameInfo,
    root: Value,
    parts: ArenaKeys,
    scope: &Scope,
    strictness: Strictness,
    problems: &mut Problems,
) -> Option<Arena> {
    let start = required(parts.start, root, "start", "A", problems);
    let targets = required(parts.targets, root, "targets", "[S]", problems);
    let edges = required(parts.edges, root, "edges", &format!("[{EDGE_EXAMPLE}]"), problems);
    let nodes = required(parts.nodes, root, "nodes", "{A: 1, B: 2}", problems)?;
    let mut draft = ArenaDraft::new(info);
    read_nodes(&mut draft, nodes, problems)?;
    read_targets(&mut draft, targets?, problems);
    let start = start.and_then(|start| name(start, problems)).and_then(|start| draft.find(&start, problems));
    for edge in list(edges?, "edges", &format!("[{EDGE_EXAMPLE}]"), problems) {
        read_edge(&mut draft, edge, scope, problems);
    }
    if let Some(layout) = parts.layout.filter(|layout| !layout.is_null()) {
        read_layout(&mut draft, layout, problems);
    }
    draft.has_formulas = scope.has_formulas.get();
    draft.finish(start, strictness, problems)
}

/// Reads the section `nodes`, and adds each node with its owner to the draft. Returns `None` if the section is not a
/// mapping from nodes to owners.
fn read_nodes(draft: &mut ArenaDraft, nodes: Value, problems: &mut Problems) -> Option<()> {
    let Some(entries) = entries(nodes, problems) else {
        if !nodes.is_null() {
            problems.error(nodes.span(), "`nodes` must give each node its owner", NODES_HELP);
        }
        return nodes.is_null().then_some(());
    };
    draft.reserve(nodes.entries().map_or(0, Iterator::count));
    for (key, owner) in entries {
        let Some(word) = name(key, problems) else { continue };
        if owner.items().is_some() {
            // The file seems to list the nodes by owner, as in `1: [A, B]`. Stop reading. Otherwise every node would be
            // reported as unknown, and those errors would hide the real mistake.
            problems.error(
                word.at,
                "`nodes` lists the nodes by owner, but it must give each node its owner",
                NODES_HELP,
            );
            return None;
        }
        let owner = match owner.as_small_integer() {
            Some(number) if (1..=draft.players().count()).contains(&(number as usize)) => {
                Player::numbered(number as usize)
            }
            _ if owner.is_null() => None,
            // If the owner is not a valid player, report that and continue with Player 1. Leaving the owner empty would
            // cause a second error.
            _ => Some(
                name(owner, problems)
                    .and_then(|owner| problems.ok_or_record(draft.player(&owner)))
                    .unwrap_or(Player::ONE),
            ),
        };
        match draft.declare(&word) {
            (node, true) => draft.set_owner(node, owner),
            _ => problems.error(
                word.at,
                format!("the node {} is repeated", quoted(&word.text)),
                "rename or remove one of the two",
            ),
        }
    }
    Some(())
}

/// Reads the section `targets`. It is one list for all players, as in `[S, T]`, or a mapping with a list for each
/// player, as in `{1: [S], 2: [T]}`.
fn read_targets(draft: &mut ArenaDraft, targets: Value, problems: &mut Problems) {
    let Some(entries) = entries(targets, problems) else {
        return mark_targets(draft, targets, draft.players().everyone(), problems);
    };
    let mut given = draft.players().each(|_| false);
    for (key, own) in entries {
        let Some(player) = name(key, problems).and_then(|word| problems.ok_or_record(draft.player(&word))) else {
            continue;
        };
        if std::mem::replace(&mut given[player], true) {
            problems.error(
                key.span(),
                format!("the targets of player {} are repeated", player.number()),
                "join the two lists",
            );
        }
        mark_targets(draft, own, draft.players().nobody().with(player), problems);
    }
}

/// Marks nodes as targets of the given players. The value `targets` is one node name or a list of names. Any new node
/// is added to the draft.
fn mark_targets(draft: &mut ArenaDraft, targets: Value, players: PlayerSet, problems: &mut Problems) {
    let single = Some(targets).filter(|target| target.items().is_none() && !target.is_null());
    for target in targets.items().into_iter().flatten().chain(single) {
        if target.items().is_some() {
            let help = "write `targets: [S, T]` if the players share their targets, or `targets: {1: [S], 2: [T]}` if each has her own";
            problems.error(target.span(), "a target must be a node's name, not a list", help);
        } else if let Some(word) = name(target, problems) {
            let (node, _) = draft.declare(&word);
            draft.set_target(node, players);
        }
    }
}

/// Reads `layout`, which gives nodes fixed positions in drawings.
fn read_layout(draft: &mut ArenaDraft, layout: Value, problems: &mut Problems) {
    const HELP: &str = "write it as in `layout: {A: [0, 0], B: [1, 0]}`";
    let Some(entries) = entries(layout, problems) else {
        return problems.error(layout.span(), "`layout` must give nodes their positions", HELP);
    };
    let mut placed = FxHashSet::default();
    for (key, position) in entries {
        let node = name(key, problems).and_then(|word| draft.find(&word, problems));
        let numbers = position.items().and_then(Itertools::collect_tuple);
        match (node, numbers.and_then(|(x, y)| parse_coordinates(&x.text()?, &y.text()?))) {
            (_, None) => {
                problems.error(
                    position.span(),
                    "a position must be two numbers, each with at most 15 digits before the decimal point",
                    HELP,
                );
            }
            (Some(node), Some(at)) if placed.insert(node) => draft.set_position(node, at),
            (Some(_), _) => problems.error(key.span(), "this node has two positions", "keep one of the two"),
            (None, _) => {}
        }
    }
}

fn read_edge(draft: &mut ArenaDraft, edge: Value, scope: &Scope, problems: &mut Problems) -> Option<()> {
    let [from, to, cost, label, payoff] =
        fields(edge, &["from", "to", "cost", "label", "payoff"], "an edge", EDGE_EXAMPLE, problems)?;
    let mut end = |value, key| {
        let word = name(required(value, edge, key, "A", problems)?, problems)?;
        draft.find(&word, problems)
    };
    let (from, to) = (end(from, "from"), end(to, "to"));
    if let (Some(_), Some(payoff)) = (cost, payoff) {
        problems.error(payoff.span(), "this edge has both a cost and a payoff", "keep one of the two");
    }
    let priced = cost.map(|value| (Sense::Costs, value)).or(payoff.map(|value| (Sense::Payoffs, value)));
    let price = priced.and_then(|(sense, value)| {
        Some(Price { sense, amounts: problems.ok_or_record(scope.amounts(value))?, at: value.span() })
    });
    let price = price.and_then(|price| problems.ok_or_record(price.checked()));
    let label = optional_text(label, problems);
    draft.add_edge(DraftEdge { from: from?, to: to?, price }, &label);
    Some(())
}
