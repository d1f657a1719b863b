//! What DOT's attributes mean in an arena.

use rustc_hash::FxHashSet;

use super::statements::{Attributes, Flat, Text};
use crate::formats::common::draft::{Amount, Draft, Edge, Price};
use crate::formats::common::number::{coordinates, parse_pair};
use crate::formats::common::problem::{Problem, Problems, quoted};
use crate::formats::common::rigour::Rigour;
use crate::game::{About, Arena, NodeId, PerPlayer, Player, Sense};

pub(super) fn to_arena(flat: &Flat, rigour: Rigour, problems: &mut Problems) -> Option<Arena> {
    for (key, meant) in &flat.misspelt {
        problems.error(key.at, format!("unknown attribute {}", quoted(&key.text)), format!("did you mean `{meant}`?"));
    }
    let mut draft = Draft::new(about(flat));
    let tails: FxHashSet<&str> = flat.edges.iter().map(|edge| edge.ends[0].text.as_ref()).collect();
    let mut starts: Vec<Text> = flat.attributes.get("start").into_iter().collect();
    for node in flat.nodes.values() {
        // DOT makes a node of any name. One that is only ever the head of an edge is more likely a slip.
        if !node.is_declared && !tails.contains(node.name.text.as_ref()) && node.attributes.get("target").is_none() {
            continue;
        }
        if node.name.text.is_empty() {
            problems.error(node.name.at, "a node has an empty name", "give it one");
        }
        let (id, _) = draft.declare(node.name);
        read_node(&mut draft, id, &node.attributes, problems);
        if node.attributes.get("start").is_some_and(|start| problems.keep(truth(start)) == Some(true)) {
            starts.push(node.name);
        }
    }
    let mut seen = FxHashSet::default();
    for edge in &flat.edges {
        let [from, to] = edge.ends.map(|end| draft.find(end, problems));
        if flat.is_strict && !seen.insert(edge.ends.map(|end| &end.text)) {
            problems.error(edge.ends[0].at, "a strict graph cannot have parallel edges", "remove the word `strict`");
        }
        let price = price(&edge.attributes, problems);
        let label = edge.attributes.get("move").or(edge.attributes.get("label")).map_or("", |label| &label.text);
        if let (Some(from), Some(to)) = (from, to) {
            draft.add_edge(Edge { from, to, price }, label);
        }
    }
    warn_of_weights(flat, problems);
    if let Some(second) = starts.iter().find(|start| start.text != starts[0].text) {
        problems.error(second.at, "the graph has more than one start", "keep `start=true` on one node");
    }
    if starts.is_empty() {
        problems.add(Problem::anywhere("the graph has no start", "give one node the attribute `start=true`"));
    }
    let start = starts.first().and_then(|start| draft.find(start, problems));
    draft.finish(start, rigour, problems)
}

/// Beside costs a weight is Graphviz's own hint for the layout. Without any, it was surely meant as one.
fn warn_of_weights(flat: &Flat, problems: &mut Problems) {
    let first = |key| flat.edges.iter().find_map(|edge| edge.attributes.get(key));
    if let (Some(weight), None, None) = (first("weight"), first("cost"), first("payoff")) {
        let cause = "`weight` only guides Graphviz's layout, and no edge has a cost, so every move is free";
        problems.add(Problem::new(weight.at, cause, "write `cost` in place of `weight`").into_warning());
    }
}

fn about(flat: &Flat) -> About {
    let text = |word: Option<Text>| word.map(|word| word.text.to_string()).unwrap_or_default();
    let player = |key, player| {
        flat.attributes
            .get(key)
            .filter(|name| !name.text.is_empty())
            .map_or_else(|| About::default().players[player].clone(), |name| name.text.to_string())
    };
    About {
        name: text(flat.name),
        description: text(flat.attributes.get("description")),
        source: text(flat.attributes.get("source")),
        players: PerPlayer([player("player1", Player::One), player("player2", Player::Two)]),
        ..About::default()
    }
}

fn truth(word: Text) -> Result<bool, Problem> {
    match word.text.to_ascii_lowercase().as_str() {
        "true" | "yes" | "1" => Ok(true),
        "false" | "no" | "0" | "" => Ok(false),
        _ => Err(Problem::new(
            word.at,
            format!("{} is neither true nor false", quoted(&word.text)),
            "write `start=true`",
        )),
    }
}

fn read_node(draft: &mut Draft, node: NodeId, attributes: &Attributes, problems: &mut Problems) {
    if let Some(owner) = attributes.get("owner").filter(|owner| !owner.text.is_empty()) {
        draft.set_owner(node, Some(problems.keep(draft.player(owner)).unwrap_or(Player::One)));
    }
    if let Some(position) = attributes.get("pos").filter(|position| !position.text.is_empty()) {
        let mut numbers = position.text.trim_end_matches([' ', '!']).split(',');
        match numbers.next().zip(numbers.next()).and_then(|(x, y)| coordinates(x, y)) {
            // Graphviz's y grows upward.
            Some([x, y]) => draft.place(node, [x, 0.0 - y]),
            None => problems.add(
                Problem::new(
                    position.at,
                    "this `pos` is not two numbers, so it is left out",
                    "write it as in `pos=\"1,2\"`",
                )
                .into_warning(),
            ),
        }
    }
    let Some(target) = attributes.get("target") else { return };
    let players = match target.text.to_ascii_lowercase().as_str() {
        "both" | "true" | "yes" => Player::BOTH.to_vec(),
        "none" | "false" | "no" | "" => Vec::new(),
        _ => {
            let player =
                draft.player(target).map_err(|problem| Problem { mend: problem.mend + ", or `both`", ..problem });
            problems.keep(player).into_iter().collect()
        }
    };
    draft.set_target(node, &players);
}

fn price(attributes: &Attributes, problems: &mut Problems) -> Option<Price> {
    let (sense, word) = match (attributes.get("cost"), attributes.get("payoff")) {
        (Some(cost), None) => (Sense::Costs, cost),
        (None, Some(payoff)) => (Sense::Payoffs, payoff),
        (Some(_), Some(payoff)) => {
            problems.error(payoff.at, "this edge has both a cost and a payoff", "keep one of the two");
            return None;
        }
        (None, None) => {
            let is_numeric = |label: &Text| label.text.starts_with(|first: char| first.is_ascii_digit());
            let label = attributes.get("label").filter(is_numeric).filter(|_| attributes.get("move").is_none())?;
            let mend = "if it is meant as the cost, add `cost=4` or `cost=\"[5, 7]\"`";
            problems.add(
                Problem::new(label.at, "this label looks like a cost, but the edge has none, so it is free", mend)
                    .into_warning(),
            );
            return None;
        }
    };
    let price = parse_pair(&word.text, word.at).map(|pair| Price {
        sense,
        amounts: PerPlayer(pair.map(Amount::exact)),
        at: word.at,
    });
    problems.keep(price.and_then(Price::checked))
}
