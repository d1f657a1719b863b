//! Builds an arena (a game graph) from a parsed Graphviz DOT graph. This is the last step of reading a DOT file.
//!
//! The game is described by DOT attributes:
//!
//! - A node can have `owner` (the player who chooses the move there), `target` (the players who want to reach it) and
//!   `start` (the game begins there).
//! - An edge can have `cost` or `payoff`. The code calls both a "price". The name of the edge is in `move` or `label`.

use rustc_hash::{FxHashMap, FxHashSet};

use super::flat::{Attributes, FlatGraph};
use super::text::without_python_notation;
use super::unused::warn_of_unused;
use crate::formats::common::{
    ArenaDraft, DraftEdge, Price, Problem, Problems, SpannedText, Strictness, parse_coordinates, parse_per_player,
    quoted,
};
use crate::game::{Arena, Exact, GameInfo, NodeId, Player, PlayerSet, Players, Sense};

/// Builds the arena that the graph describes. Returns `None` if the graph has errors, which are added to `problems`.
pub(super) fn to_arena(flat: &FlatGraph, strictness: Strictness, problems: &mut Problems) -> Option<Arena> {
    for (key, meant) in &flat.misspelt {
        let help = if key.text.ends_with(['1', '2']) && ["cost", "payoff"].contains(meant) {
            format!("give both players' numbers in one attribute, as in `{meant}=\"[5, 7]\"`")
        } else {
            format!("did you mean `{meant}`?")
        };
        problems.error(key.at, format!("unknown attribute {}", quoted(&key.text)), help);
    }
    let mut draft = ArenaDraft::new(read_game_info(flat));
    let all_players = draft.players();
    let tails: FxHashSet<usize> = flat.edges.iter().map(|edge| edge.ends[0].0).collect();
    let (mut starts, mut arrival_prices): (Vec<AttributeText>, _) = (Vec::new(), FxHashMap::default());
    for (index, node) in flat.nodes.values().enumerate() {
        // In DOT, a name in an edge creates a node even if the node is never declared. But an undeclared name is
        // probably misspelt if no edge leaves it and it is not a target. Skip such a node, so that each edge into it
        // later causes an "unknown node" error.
        if !node.is_declared && !tails.contains(&index) && node.attributes.get("target").is_none() {
            continue;
        }
        if node.name.text.is_empty() {
            problems.error(node.name.at, "a node has an empty name", "give it one");
        }
        let (id, _) = draft.declare(&node.name);
        let players = read_node(&mut draft, id, &node.attributes, problems);
        arrival_prices.extend(arrival_price(&node.attributes, players, problems).map(|price| (index, price)));
        if node.attributes.get("start").is_some_and(|start| problems.ok_or_record(parse_bool(start)) == Some(true)) {
            starts.push(&node.name);
        }
    }
    let has_own_start = !starts.is_empty();
    starts.extend(flat.attributes.get("start").filter(|start| {
        !is_layout_seed(&start.text) || (!has_own_start && flat.nodes.contains_key(start.text.as_ref()))
    }));
    for edge in &flat.edges {
        let ends = edge.ends.map(|(node, at)| SpannedText { text: flat.nodes[node].name.text.as_ref().into(), at });
        let price = add_prices(
            read_price(&edge.attributes, all_players, problems),
            arrival_prices.get(&edge.ends[1].0),
            problems,
        );
        let drawn = || {
            edge.attributes
                .id("label")
                .filter(|_| !flat.are_labels_only_for_drawing())
                .map(|label| label.as_label(&flat.name, [&ends[0].text, &ends[1].text]))
        };
        let label =
            edge.attributes.id("move").map(|label| label.word.text.to_string()).or_else(drawn).unwrap_or_default();
        if let [Some(from), Some(to)] = ends.each_ref().map(|end| draft.find(end, problems)) {
            draft.add_edge(DraftEdge { from, to, price }, &label);
        }
    }
    warn_of_unused(flat, problems);
    if let Some(second) = starts.iter().find(|start| start.text != starts[0].text) {
        problems.error(second.at, "the graph has more than one start", "keep `start=true` on one node");
    }
    if starts.is_empty() {
        problems.add(Problem::without_span("the graph has no start", "give one node the attribute `start=true`"));
    }
    let start = starts.first().and_then(|start| draft.find(start, problems));
    draft.finish(start, strictness, problems)
}

type AttributeText<'t> = &'t SpannedText<'static>;

/// Returns whether a value such as `random` in the graph's `start` attribute is meant for Graphviz. Graphviz uses the
/// same attribute for the random seed of its layout.
fn is_layout_seed(start: &str) -> bool {
    ["", "random", "regular", "self"].contains(&start.trim_end_matches(|last: char| last.is_ascii_digit()))
}

/// Returns the cost or payoff that is written on a target node. It is added to every edge that enters the node.
///
/// `players` are the players who have the node as a target. The other players get 0.
fn arrival_price(attributes: &Attributes, players: PlayerSet, problems: &mut Problems) -> Option<Price> {
    if let Some(word) = attributes.price().filter(|_| players.is_empty()) {
        problems.warn(
            word.at,
            "a node can have a cost or a payoff only if it is a target, so this is ignored",
            "put it on the edges into the node",
        );
        return None;
    }
    let price = read_price(attributes, players.players(), problems)?;
    Some(Price {
        amounts: players.players().each(
            |player| {
                if players[player] { price.amounts[player].clone() } else { Exact::ZERO }
            },
        ),
        ..price
    })
}

/// Adds the price of an edge to the price of entering its destination. Either price may be absent.
fn add_prices(own: Option<Price>, arrival: Option<&Price>, problems: &mut Problems) -> Option<Price> {
    let (Some(own), Some(arrival)) = (&own, arrival) else { return own.or(arrival.cloned()) };
    if own.sense != arrival.sense {
        problems.add(own.mixed_costs_and_payoffs_error());
    }
    let total = |player| &own.amounts[player] + &arrival.amounts[player];
    Some(Price { amounts: own.amounts.players().each(total), ..*own })
}

/// Returns the game's name, description, source and players, from the attributes of the graph.
fn read_game_info(flat: &FlatGraph) -> GameInfo {
    let text = |word: Option<AttributeText>| word.map(|word| word.text.to_string()).unwrap_or_default();
    let name = |player: Player| flat.attributes.get(&format!("player{}", player.number()));
    let number = |word: Option<AttributeText>| word?.text.parse::<usize>().ok();
    // The `players` attribute states the number of players. Ignore it if the rest of the graph contradicts it. For
    // example, `players=2` is ignored if a node has `owner=3`, or if a cost lists three numbers.
    let owners = flat.nodes.values().filter_map(|node| number(node.attributes.get("owner")));
    let prices = flat.edges.iter().filter_map(|edge| edge.attributes.price());
    let lengths = prices.map(|price| {
        without_python_notation(&price.text)
            .split([',', ' '])
            .filter(|part| part.contains(|sign: char| sign.is_ascii_digit()))
            .count()
    });
    let (highest_owner, longest) = (owners.max().unwrap_or(1), lengths.max().unwrap_or(1));
    let stated = number(flat.attributes.get("players"))
        .filter(|&count| count >= highest_owner && (longest < 2 || longest == count));
    let last_named =
        Player::ALL.into_iter().rfind(|&player| name(player).is_some()).map(Player::number).filter(|_| longest != 2);
    let players = stated.or(last_named.max(Some(2))).and_then(Players::new).unwrap_or(Players::TWO);
    let unnamed = GameInfo::unnamed(players);
    GameInfo {
        name: flat.name.clone(),
        description: text(flat.attributes.get("description")),
        source: text(flat.attributes.get("source")),
        player_names: players.each(|player| {
            name(player).map_or_else(|| unnamed.player_names[player].clone(), |name| name.text.to_string())
        }),
        ..GameInfo::default()
    }
}

fn parse_bool(word: AttributeText) -> Result<bool, Problem> {
    match word.text.to_ascii_lowercase().as_str() {
        "true" | "yes" | "1" => Ok(true),
        "false" | "no" | "0" => Ok(false),
        _ => Err(Problem::new(
            word.at,
            format!("{} is neither true nor false", quoted(&word.text)),
            "write `start=true`",
        )),
    }
}

/// Copies a node's `owner`, `pos` and `target` attributes into the draft. Returns the players for whom the node is a
/// target.
fn read_node(draft: &mut ArenaDraft, node: NodeId, attributes: &Attributes, problems: &mut Problems) -> PlayerSet {
    let nobody = draft.players().nobody();
    if let Some(owner) = attributes.get("owner") {
        draft.set_owner(node, Some(problems.ok_or_record(draft.player(owner)).unwrap_or(Player::ONE)));
    }
    if let Some(position) = attributes.get("pos") {
        let mut numbers = position.text.trim_end_matches([' ', '!']).split(',');
        match numbers.next().zip(numbers.next()).and_then(|(x, y)| parse_coordinates(x, y)) {
            // In Graphviz, y increases upward. In this program it increases downward.
            Some([x, y]) => draft.set_position(node, [x, 0.0 - y]),
            None => problems.warn(
                position.at,
                "this `pos` is not a pair of numbers, so it is ignored",
                "write it as in `pos=\"1,2\"`",
            ),
        }
    }
    let Some(target) = attributes.get("target") else { return nobody };
    // Graphviz also uses `target`, for the browser window in which a link opens.
    let is_window = target.text.starts_with('_') || attributes.get("url").or(attributes.get("href")).is_some();
    let players = match target.text.to_ascii_lowercase().as_str() {
        "both" | "true" | "yes" => draft.players().everyone(),
        "none" | "false" | "no" => nobody,
        _ if is_window && draft.player(target).is_err() => nobody,
        "all" if draft.players() != Players::TWO && draft.player(target).is_err() => draft.players().everyone(),
        _ => {
            let listed = || {
                target
                    .text
                    .split(',')
                    .map(|name| draft.player(&SpannedText { text: name.trim().into(), at: target.at }))
                    .try_fold(nobody, |set, player| player.map(|player| set.with(player)))
            };
            let players = draft.player(target).map(|player| nobody.with(player)).or_else(|_| listed());
            let all =
                if draft.players() == Players::TWO { ", or `both`" } else { ", a list such as \"1,3\", or `all`" };
            problems
                .ok_or_record(players.map_err(|problem| Problem { help: problem.help + all, ..problem }))
                .unwrap_or(nobody)
        }
    };
    draft.set_target(node, players);
    players
}

/// Parses the `cost` or `payoff` attribute. Returns `None` if both are missing. If the attribute is invalid, adds an
/// error and returns `None`.
fn read_price(attributes: &Attributes, players: Players, problems: &mut Problems) -> Option<Price> {
    let (sense, word) = match (attributes.get("cost"), attributes.get("payoff")) {
        (Some(cost), None) => (Sense::Costs, cost),
        (None, Some(payoff)) => (Sense::Payoffs, payoff),
        (Some(_), Some(payoff)) => {
            problems.error(payoff.at, "this edge has both a cost and a payoff", "keep one of the two");
            return None;
        }
        (None, None) => return None,
    };
    let price = parse_per_player(&without_python_notation(&word.text), word.at, players)
        .map_err(with_dot_quoting)
        .map(|amounts| Price { sense, amounts, at: word.at });
    problems.ok_or_record(price.and_then(Price::checked))
}

/// Puts quotes around the example lists in an error's help text, as DOT requires. So `[5, 7]` becomes `"[5, 7]"`.
fn with_dot_quoting(problem: Problem) -> Problem {
    Problem { help: problem.help.replace('"', "").replace('[', "\"[").replace(']', "]\""), ..problem }
}
