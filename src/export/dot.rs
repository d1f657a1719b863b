//! Writes a `Figure` (a graph of shapes and arrows, without positions) in Graphviz's DOT language.
//!
//! A figure may show an arena, which is a game's graph. The output then also has attributes that define the game, such
//! as `cost` and `owner` (the player who chooses the move at a node). This program can read such a file back as the
//! same game.

use itertools::Itertools;

use crate::draw::{Arrow, Colour, Figure, Shape};
use crate::game::text::is_unprintable;
use crate::game::{Arena, MoveId, NodeId, Number, Player, PlayerSet, Players};
use crate::solve::MoveStatus;

/// Above this number of nodes, we ask Graphviz for a faster layout. Its best layout could take hours.
const MAX_FOR_BEST_LAYOUT: usize = 30;
/// Above this number of nodes or moves, we ask Graphviz to use its layout engine `sfdp`. The default engine could take
/// minutes.
const MAX_FOR_LAYERED_LAYOUT: usize = 1000;

type Attribute = (&'static str, String);

/// Returns `text` as a quoted DOT string. This program's DOT reader reads the string back as the same text.
fn quote(text: &str) -> String {
    // Graphviz rejects a string of more than 16 kB, but it joins shorter strings that have `+` between them.
    const LONGEST: usize = 1000;
    let escape = |character: char| match character {
        '"' | '\\' => format!("\\{character}"),
        '\n' => "\\n".to_owned(),
        _ if is_unprintable(character) => character.escape_unicode().to_string(),
        _ => character.to_string(),
    };
    format!(
        "\"{}\"",
        text.chars().chunks(LONGEST).into_iter().map(|chunk| chunk.map(escape).collect::<String>()).join("\" + \"")
    )
}

/// Returns a `label` attribute that displays `text`. `&` is escaped, because Graphviz interprets HTML entities in
/// labels.
fn label_attribute(text: &str) -> Attribute {
    ("label", quote(&text.replace('&', "&amp;")))
}

fn list(attributes: Vec<Attribute>) -> String {
    attributes.into_iter().map(|(key, value)| format!("{key}={value}")).join(", ")
}

/// Returns the DOT text of a figure.
///
/// If `arena` is given, the figure must match it: shape `i` shows node `i`, and arrow `i` shows move `i`.
pub(super) fn write(figure: &Figure, arena: Option<&Arena>) -> String {
    let id = |index: usize| arena.map_or_else(|| index.to_string(), |arena| quote(arena.node_name(NodeId::new(index))));
    let mut attributes =
        vec![("rankdir", "LR".to_owned()), ("fontsize", "10".to_owned()), label_attribute(&figure.caption)];
    // Each edge has two texts: the attribute `label` is for display, and the attribute `move` is the move's name. A
    // move without a name has an empty `move`, and Graphviz drops an empty attribute when it rewrites a file. This
    // program's DOT reader would then use `label` as the name. The setting `labels=drawn` tells the reader not to do
    // that.
    attributes.push(("labels", "drawn".to_owned()));
    let is_large = figure.shapes.len() > MAX_FOR_BEST_LAYOUT;
    attributes.extend(is_large.then(|| ("nslimit", "1".to_owned())));
    attributes.extend(
        (figure.shapes.len().max(figure.arrows.len()) > MAX_FOR_LAYERED_LAYOUT).then(|| ("layout", "sfdp".to_owned())),
    );
    if let Some(info) = arena.map(|arena| &arena.info) {
        const NAMES: [&str; Player::MAX] =
            ["player1", "player2", "player3", "player4", "player5", "player6", "player7", "player8"];
        let texts = [("description", &info.description), ("source", &info.source)]
            .into_iter()
            .chain(NAMES.into_iter().zip(info.player_names.iter()));
        attributes.extend(texts.filter(|(_, text)| !text.is_empty()).map(|(key, text)| (key, quote(text))));
        attributes.extend((info.player_names.len() != 2).then(|| ("players", info.player_names.len().to_string())));
    }
    let name = quote(arena.map_or(&figure.title, |arena| &arena.info.name));
    let mut lines = vec![format!("digraph {name} {{"), format!("  graph [{}];", list(attributes))];
    for (index, shape) in figure.shapes.iter().enumerate() {
        let meaning = arena.map(|arena| node_game_attributes(arena, NodeId::new(index), shape)).unwrap_or_default();
        lines.push(format!("  {} [{}];", id(index), list([meaning, node_style_attributes(shape)].concat())));
    }
    for (index, arrow) in figure.arrows.iter().enumerate() {
        let meaning = arena.map(|arena| edge_game_attributes(arena, MoveId::new(index))).unwrap_or_default();
        lines.push(format!(
            "  {} -> {} [{}];",
            id(arrow.from),
            id(arrow.to),
            list([meaning, edge_style_attributes(arrow, is_large)].concat())
        ));
    }
    lines.join("\n") + "\n}\n"
}

/// Returns the attributes that define a node in the game. They give its owner and its position, and mark it as the
/// start or as a target (a node where a player stops paying).
fn node_game_attributes(arena: &Arena, node: NodeId, shape: &Shape) -> Vec<Attribute> {
    let mut attributes = vec![("owner", arena.owner(node).number().to_string())];
    let whose = |target: PlayerSet| match target.iter().map(Player::number).collect_vec()[..] {
        _ if target.is_everyone() && arena.players() == Players::TWO => "both".to_owned(),
        _ if target.is_everyone() => "true".to_owned(),
        [number] => number.to_string(),
        ref numbers => quote(&numbers.iter().join(",")),
    };
    attributes.extend(shape.target.map(|target| ("target", whose(target))));
    attributes.extend(shape.is_start.then(|| ("start", "true".to_owned())));
    attributes.extend(arena.geometry.coordinates(node).map(|[x, y]| ("pos", format!("\"{x},{}!\"", 0.0 - y))));
    attributes
}

/// Returns the attributes that define a move in the game: its costs or payoffs, and its name.
fn edge_game_attributes(arena: &Arena, mv: MoveId) -> Vec<Attribute> {
    let amounts = arena.amounts(mv).iter().map(Number::readable).join(", ");
    let price = arena.has_amounts(mv).then(|| (arena.scale.sense.file_key(), format!("\"[{amounts}]\"")));
    price.into_iter().chain([("move", quote(arena.label(mv).unwrap_or_default()))]).collect()
}

/// Returns the attributes that tell Graphviz how to draw a node.
fn node_style_attributes(shape: &Shape) -> Vec<Attribute> {
    let whose = shape.star_with_numbers().map(|star| format!(" {star}")).unwrap_or_default();
    let text = format!("{}{}{whose}\n{}", if shape.is_start { "» " } else { "" }, shape.marked_name(), shape.note);
    let outline = match shape.owner {
        Some(Player::ONE) => "ellipse",
        Some(_) => "box",
        None => "octagon",
    };
    let mut attributes = vec![label_attribute(text.trim_end()), ("shape", outline.to_owned())];
    attributes.extend(shape.target.map(|_| ("peripheries", "2".to_owned())));
    attributes.extend(greyed().into_iter().filter(|_| shape.is_faded));
    attributes
}

/// Returns the attributes that tell Graphviz how to draw a move.
fn edge_style_attributes(arrow: &Arrow, is_large: bool) -> Vec<Attribute> {
    // For a large graph, `xlabel` is faster than `label`. Graphviz treats each `label` as one more node to lay out, but
    // it adds an `xlabel` after the layout is finished.
    let label = (if is_large { "xlabel" } else { "label" }, label_attribute(&arrow.text()).1);
    if let Some([red, green, blue]) = arrow.highlight.map(Colour::rgb) {
        let colour = format!("\"#{red:02x}{green:02x}{blue:02x}\"");
        return vec![label, ("penwidth", "3".to_owned()), ("color", colour.clone()), ("fontcolor", colour)];
    }
    match arrow.status {
        MoveStatus::Survives => vec![label],
        MoveStatus::Sometimes => vec![label, ("style", "dashed".to_owned())],
        MoveStatus::Deleted | MoveStatus::Unreached => {
            [label, ("style", "dotted".to_owned())].into_iter().chain(greyed()).collect()
        }
    }
}

fn greyed() -> [Attribute; 2] {
    ["color", "fontcolor"].map(|key| (key, "gray40".to_owned()))
}
