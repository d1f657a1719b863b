//! Carries the differences between two trees over to a file's text, and leaves the rest of the text as it is.

use std::str::FromStr;

use itertools::Itertools;
use yaml_edit::{Document, Mapping, Sequence, YamlFile, YamlNode};

use super::print;
use super::tree::{Content, Node};
use crate::formats::game_file::syntax::document::Syntax;

/// Returns a text that reads as `new`, given a text that reads as `old`. Returns `None` if it cannot be patched.
///
/// The result is always read back, because a change to a value with an anchor also changes its aliases. A second pass then
/// gives those their values back.
pub(super) fn patched(text: &str, syntax: Syntax, old: &Node, new: &Node) -> Option<String> {
    let first = patch_once(text, syntax, old, new)?;
    let found = Node::parse(&first, syntax)?;
    if found == *new {
        return Some(first);
    }
    let mut wanted = new.clone();
    wanted.renumber();
    patch_once(&first, syntax, &found, &wanted).filter(|second| Node::parse(second, syntax).as_ref() == Some(new))
}

fn patch_once(text: &str, syntax: Syntax, old: &Node, new: &Node) -> Option<String> {
    let file = YamlFile::from_str(text).ok()?;
    Patcher { syntax }.map(&file.document()?.as_mapping()?, old.entries(), new.entries(), 0)?;
    Some(file.to_string())
}

/// Returns the syntax tree of what follows a key's colon.
fn syntax_node(value: &str) -> Option<YamlNode> {
    Document::from_str(&format!("key:{value}\n")).ok()?.as_mapping()?.get("key")
}

#[derive(Clone, Copy)]
struct Patcher {
    syntax: Syntax,
}

impl Patcher {
    /// Changes a list or a map in place. Returns `None` if the caller must replace the whole value.
    fn value(self, written: &YamlNode, old: &Node, new: &Node, depth: usize) -> Option<()> {
        let mut children = new.items().iter().chain(new.entries().iter().map(|entry| &entry.1)).peekable();
        // Without any old child, a value is laid out anew. Otherwise all edges would share the line of an `edges: []`.
        if children.peek().is_some() && children.all(|child| child.origin.is_none()) {
            return None;
        }
        match (&old.content, &new.content) {
            (Content::List(old), Content::List(new)) => self.list(written.as_sequence()?, old, new, depth),
            (Content::Map(old), Content::Map(new)) => self.map(written.as_mapping()?, old, new, depth),
            _ => None,
        }
    }

    fn inline(self, node: &Node) -> Option<YamlNode> {
        syntax_node(&format!(" {}", print::inline(node, self.syntax)))
    }

    fn list(self, written: &Sequence, old: &[Node], new: &[Node], depth: usize) -> Option<()> {
        let items = Some(written.values().collect_vec()).filter(|items| items.len() == old.len())?;
        let mut is_kept = vec![false; old.len()];
        for (origin, item) in new.iter().filter_map(|item| Some((item.origin?, item))) {
            *is_kept.get_mut(origin)? = true;
            if old[origin] != *item && self.value(&items[origin], &old[origin], item, depth + 1).is_none() {
                written.set(origin, self.inline(item)?);
            }
        }
        for origin in (0..old.len()).rev().filter(|&origin| !is_kept[origin]) {
            written.remove(origin);
        }
        for (index, item) in new.iter().enumerate().filter(|(_, item)| item.origin.is_none()) {
            written.insert(index, self.inline(item)?);
        }
        Some(())
    }

    fn map(self, written: &Mapping, old: &[(String, Node)], new: &[(String, Node)], depth: usize) -> Option<()> {
        // With a merge key, the entries in the text are not those of the tree.
        let entries = written.entries().collect_vec();
        if entries.len() != old.len() || written.contains_key("<<") {
            return None;
        }
        let is_inline = written.is_flow_style();
        let key_node = |key: &str| syntax_node(&format!(" {}", print::key(key, self.syntax)));
        let value_node =
            |value| if is_inline { self.inline(value) } else { syntax_node(&print::block(value, depth + 1, "  ")) };
        let mut is_kept = vec![false; old.len()];
        for (index, (key, value)) in new.iter().enumerate() {
            let Some(origin) = value.origin else {
                let (key, value) = (key_node(key)?, value_node(value)?);
                if let Some(next) = new[index..].iter().find_map(|later| later.1.origin) {
                    written.insert_before(entries.get(next)?.key_node()?, key, value);
                } else {
                    written.set(key, value);
                }
                continue;
            };
            *is_kept.get_mut(origin)? = true;
            let (entry, (old_key, old_value)) = (&entries[origin], &old[origin]);
            let in_place = || self.value(&entry.value_node()?, old_value, value, depth + 1);
            if old_value != value && in_place().is_none() {
                entry.set_value(value_node(value)?, is_inline);
            }
            if old_key != key {
                written.rename_key(entry.key_node()?, key_node(key)?);
            }
        }
        for (entry, _) in entries.into_iter().zip(is_kept).filter(|(_, is_kept)| !is_kept) {
            written.remove(entry.key_node()?);
        }
        Some(())
    }
}
