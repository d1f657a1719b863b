//! Formats a tree of values as YAML or JSON, in the layout of a game file written by hand.
//!
//! The editing code uses this module to format the values that an edit adds. If the old text of a file cannot be
//! updated in place, the editing code uses this module to format the whole file.

use itertools::Itertools;

use super::tree::{Node, NodeContent};
use crate::formats::game_file::syntax::document::Syntax;
use crate::formats::game_file::write::{quote, scalar};
use crate::game::text::is_unprintable;

/// Returns the text of a whole file.
pub(super) fn file(root: &Node, syntax: Syntax) -> String {
    match syntax {
        Syntax::Yaml => block(root, 0, "").trim_start().to_owned() + "\n",
        Syntax::Json => json(root, 0) + "\n",
    }
}

/// Formats the key of a mapping, in quotes if it needs them.
pub(super) fn key(key: &str, syntax: Syntax) -> String {
    /// A longer key is written with a `?` before it. YAML requires this above 1,024 characters, and this limit stays a
    /// little below that.
    const LONGEST_PLAIN_KEY: usize = 1000;
    let is_number = key.parse::<u8>().is_ok_and(|number| number.to_string() == key);
    match syntax {
        Syntax::Json => quote(key),
        Syntax::Yaml if is_number => key.to_owned(),
        Syntax::Yaml if key.len() > LONGEST_PLAIN_KEY => format!("? {}", quote(key)),
        Syntax::Yaml => scalar(key),
    }
}

/// Formats a value on one line.
pub(super) fn inline(node: &Node, syntax: Syntax) -> String {
    match &node.content {
        NodeContent::Null(text) if syntax == Syntax::Yaml && !text.is_empty() => text.clone(),
        NodeContent::Null(_) => "null".to_owned(),
        NodeContent::Number(digits) => digits.clone(),
        NodeContent::Text(text) if syntax == Syntax::Yaml => scalar(text),
        NodeContent::Text(text) => quote(text),
        NodeContent::List(items) => format!("[{}]", items.iter().map(|item| inline(item, syntax)).format(", ")),
        NodeContent::Map(entries) => {
            let entry = |(name, value): &(String, Node)| format!("{}: {}", key(name, syntax), inline(value, syntax));
            format!("{{{}}}", entries.iter().map(entry).format(", "))
        }
    }
}

/// Returns whether a list or a mapping is written with each child on its own line. `depth` is 0 for the root of the
/// file.
pub(super) fn is_multiline(node: &Node, depth: usize) -> bool {
    match &node.content {
        NodeContent::List(items) => depth <= 2 && items.iter().any(|item| item.as_text().is_none()),
        NodeContent::Map(entries) => depth <= 1 && !entries.is_empty(),
        _ => false,
    }
}

/// Formats a value in YAML's indented style. The result is the text that follows the colon of the value's key. Each new
/// line starts with `indent`.
pub(super) fn block(node: &Node, depth: usize, indent: &str) -> String {
    let is_literal = |text: &str| {
        text.contains('\n') && text.trim() == text && !text.contains(|sign| sign != '\n' && is_unprintable(sign))
    };
    match &node.content {
        NodeContent::Text(text) if is_literal(text) => {
            format!(" |\n{indent}{}", text.replace('\n', &format!("\n{indent}")))
        }
        NodeContent::List(items) if is_multiline(node, depth) => {
            items.iter().map(|item| format!("\n{indent}- {}", inline(item, Syntax::Yaml))).join("")
        }
        NodeContent::Map(entries) if is_multiline(node, depth) => {
            let entry = |(name, value): &(String, Node)| {
                let name = key(name, Syntax::Yaml);
                let gap = if name.starts_with('?') { format!("\n{indent}") } else { String::new() };
                format!("\n{indent}{name}{gap}:{}", block(value, depth + 1, &format!("{indent}  ")))
            };
            entries.iter().map(entry).join("")
        }
        _ => format!(" {}", inline(node, Syntax::Yaml)),
    }
}

fn json(node: &Node, depth: usize) -> String {
    if !is_multiline(node, depth) {
        return inline(node, Syntax::Json);
    }
    let items = node.items().iter().map(|item| inline(item, Syntax::Json));
    let entries = node.entries().iter().map(|(name, value)| format!("{}: {}", quote(name), json(value, depth + 1)));
    let [open, close] = if node.items().is_empty() { ["{", "}"] } else { ["[", "]"] };
    let indent = "  ".repeat(depth);
    format!("{open}\n{indent}  {}\n{indent}{close}", items.chain(entries).format(&format!(",\n{indent}  ")))
}
