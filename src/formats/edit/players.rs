//! Renames or adds a player in a game file. The file has been parsed into a tree, in which each `Node` is one YAML or
//! JSON value.
//!
//! A file can use a player's name in many places, such as `nodes: {A: Ann}` or `cost: {Ann: 5}`. Renaming updates those
//! places too.

use super::amounts::of_player;
use super::tree::{Node, NodeContent};
use crate::formats::common::{Span, SpannedText, parse_number, player_named, quoted};
use crate::game::{Exact, GameInfo, Player};

/// Rejects a name that is a number, or that another player already has. A file can refer to a player by name or by
/// number, so such a name would be ambiguous.
fn check_name(info: &GameInfo, renamed: Option<Player>, name: &str) -> Result<(), String> {
    let mut others = info.players().iter().filter(|&player| Some(player) != renamed);
    if parse_number(name, Span::default()).is_ok() {
        Err("a player's name cannot be a number".to_owned())
    } else if others.any(|other| info.player_names[other].to_lowercase() == name.to_lowercase()) {
        Err(format!("another player is already called {}", quoted(name)))
    } else {
        Ok(())
    }
}

/// Returns the list of names under the key `players`. If that key is missing or holds only a number, the list is
/// created first.
fn names_mut<'n>(root: &'n mut Node, info: &GameInfo) -> Result<&'n mut Vec<Node>, String> {
    if root.field("players").is_some_and(|count| matches!(count.content, NodeContent::Text(_))) {
        return Err("the number of players is a formula, so the players cannot have names".to_owned());
    }
    let players =
        root.field_before("players", |key| !["$schema", "version", "name", "description", "source"].contains(&key));
    if players.items().is_empty() {
        players.set(Node::list(info.player_names.iter().map(|name| Node::text(name))));
    }
    Ok(players.items_mut())
}

/// Returns the `cost` or `payoff` value of every edge that has one.
fn amounts_of_edges(root: &mut Node) -> Vec<&mut Node> {
    fn amounts(edge: &mut Node) -> Option<&mut Node> {
        let key = if edge.field("cost").is_some() { "cost" } else { "payoff" };
        edge.existing_field_mut(key)
    }
    root.existing_field_mut("edges").into_iter().flat_map(Node::children_mut).filter_map(amounts).collect()
}

/// Renames a player throughout the file. Fails if the new name is not allowed, or if the file's `rules` use the old
/// name.
pub(super) fn rename_player(root: &mut Node, info: &GameInfo, player: Player, name: &str) -> Result<(), String> {
    check_name(info, Some(player), name)?;
    if root.field("rules").is_some_and(|rules| uses_name(rules, &info.player_names[player])) {
        return Err(format!(
            "the rules use the name {}; press e, and change it in the text",
            quoted(&info.player_names[player])
        ));
    }
    names_mut(root, info)?[player.index()].set(Node::text(name));
    let is_old_name = |text: &str| {
        parse_number(text, Span::default()).is_err()
            && player_named(info, &SpannedText::without_span(text)) == Ok(player)
    };
    let owners = root.existing_field_mut("nodes").into_iter().flat_map(Node::children_mut);
    owners.filter(|owner| owner.as_text().is_some_and(is_old_name)).for_each(|owner| owner.set(Node::text(name)));
    let rename_keys = |map: &mut Node| rename_keys_within(map, &is_old_name, name);
    root.existing_field_mut("targets").into_iter().for_each(rename_keys);
    amounts_of_edges(root).into_iter().for_each(rename_keys);
    for (section, keys) in [("matrix", &["choices", "costs", "payoffs"][..]), ("map", &["wait", "squeeze"])] {
        for key in keys {
            root.existing_field_mut(section)
                .and_then(|section| section.existing_field_mut(key))
                .into_iter()
                .for_each(rename_keys);
        }
    }
    let cells = root.existing_field_mut("map").and_then(|map| map.existing_field_mut("cells"));
    cells.into_iter().flat_map(Node::children_mut).for_each(rename_keys);
    Ok(())
}

/// Returns whether `name` occurs as a whole word in `node`. The values of `label` keys are not searched.
///
/// The recursion is safe, because the parser rejects deeply nested files.
fn uses_name(node: &Node, name: &str) -> bool {
    let is_in = |text: &str| text.split(|sign: char| !sign.is_alphanumeric() && sign != '_').any(|word| word == name);
    let is_in_entry = |(key, value): &(String, Node)| is_in(key) || (key != "label" && uses_name(value, name));
    node.as_text().is_some_and(is_in)
        || node.items().iter().any(|item| uses_name(item, name))
        || node.entries().iter().any(is_in_entry)
}

/// Renames each key for which `is_old_name` returns true. `node` is a mapping, or nested lists that contain mappings.
///
/// The recursion is safe, because the parser rejects deeply nested files.
fn rename_keys_within(node: &mut Node, is_old_name: &dyn Fn(&str) -> bool, name: &str) {
    if node.is_map() {
        node.rename_key(is_old_name, name);
    } else {
        node.children_mut().into_iter().for_each(|item| rename_keys_within(item, is_old_name, name));
    }
}

/// Adds a player to an arena (a game on a graph).
///
/// The new player's cost or payoff is 0 on each edge. But if an edge has one number for all players, the new player
/// gets that number too.
pub(super) fn add_player(root: &mut Node, info: &GameInfo, name: &str) -> Result<(), String> {
    check_name(info, None, name)?;
    let player = Player::numbered(info.players().count() + 1)
        .ok_or_else(|| format!("a game can have at most {} players", Player::MAX))?;
    names_mut(root, info)?.push(Node::text(name));
    for amounts in amounts_of_edges(root) {
        match amounts.content {
            NodeContent::List(_) => amounts.items_mut().push(Node::number(&Exact::ZERO)),
            NodeContent::Map(_) => of_player(amounts, info, player).set(Node::number(&Exact::ZERO)),
            _ => {}
        }
    }
    Ok(())
}
