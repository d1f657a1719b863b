//! Updates the text of a YAML or JSON file after an edit. It changes only the affected parts, so comments and layout
//! are kept.
//!
//! The input is two trees of values (`Node`s): the old tree from before the edit, and the new tree. The work has three
//! steps:
//!
//! 1. The crate `yaml_edit` parses the text into a *syntax tree*, which includes the comments and the layout.
//! 2. We compare the old and the new tree from the root down, and make the same changes in the syntax tree. The field
//!    `Node::origin` gives the index that each child had in the old tree.
//! 3. The syntax tree is converted back to text. `yaml_edit` formats some insertions badly, so we make those directly
//!    in the text. Each of them is a `Splice`.

use std::str::FromStr;

use itertools::Itertools;
use yaml_edit::{Document, Mapping, Sequence, SyntaxKind, YamlFile, YamlNode, lex};

use super::print;
use super::splice::{Splice, TreePath, spliced};
use super::tree::{Node, NodeContent};
use crate::formats::game_file::syntax::document::Syntax;

/// Returns the updated text, or `None` if patching fails. `old` is the tree of the given text, and `new` is the wanted
/// tree.
///
/// The patched text is always parsed again and compared with `new`. If they differ, the text is patched a second time.
///
/// This is needed for YAML anchors. Suppose that the edit changes a value that has the anchor `&x`. Every alias `*x`
/// then changes too, although the edit did not ask for that. The second pass gives those places their old values back.
pub(super) fn patched(text: &str, syntax: Syntax, old: &Node, new: &Node) -> Option<String> {
    let first = patch_once(text, syntax, old, new)?;
    let found = Node::parse(&first, syntax)?;
    if found == *new {
        return Some(first);
    }
    let mut wanted = new.clone();
    wanted.reset_origins();
    patch_once(&first, syntax, &found, &wanted).filter(|second| Node::parse(second, syntax).as_ref() == Some(new))
}

fn patch_once(text: &str, syntax: Syntax, old: &Node, new: &Node) -> Option<String> {
    let file = YamlFile::from_str(text).ok()?;
    let mut patcher = Patcher { syntax, path: Vec::new(), splices: Vec::new() };
    patcher.patch_map(&file.document()?.as_mapping()?, old.entries(), new.entries())?;
    spliced(file.to_string(), &patcher.splices)
}

/// Parses one YAML value into a node of a syntax tree. `value` is the text that would follow the colon of a key.
fn syntax_node(value: &str) -> Option<YamlNode> {
    Document::from_str(&format!("key:{value}\n")).ok()?.as_mapping()?.get("key")
}

/// Returns the index that each of `children` has in the patched syntax tree.
///
/// A child without an `origin` is new. If `is_spliced` is true, new children are inserted later, directly into the
/// text. So they are missing from the syntax tree, and are not counted. For example, the children old, new, old get the
/// indices 0, 1, 1.
fn positions<'n>(children: impl Iterator<Item = &'n Node>, is_spliced: bool) -> impl Iterator<Item = usize> {
    children.scan(0, move |next, child| {
        let position = *next;
        *next += usize::from(child.origin.is_some() || !is_spliced);
        Some(position)
    })
}

/// Walks the old and the new tree together, and changes the syntax tree to match the new tree.
struct Patcher {
    syntax: Syntax,
    /// The path from the root to the list or mapping that is being patched.
    path: TreePath,
    /// The insertions to make after the syntax tree has been converted back to text.
    splices: Vec<Splice>,
}

impl Patcher {
    /// Patches a child in place, if it is a list or a mapping. `yaml_node` is the child in the syntax tree. Returns
    /// `None` if the caller must replace the whole child.
    fn patch_child(&mut self, position: usize, yaml_node: &YamlNode, old: &Node, new: &Node) -> Option<()> {
        let mut children = new.children().peekable();
        // If all children are new, replace the whole value so that it gets a new layout. For example, items that are
        // added to the empty list `[]` would otherwise all be on one line.
        let is_all_new = children.peek().is_some() && children.all(|child| child.origin.is_none());
        let earlier_splices = self.splices.len();
        self.path.push(position);
        let outcome = match (&old.content, &new.content) {
            _ if is_all_new => None,
            (NodeContent::List(old), NodeContent::List(new)) => {
                yaml_node.as_sequence().and_then(|list| self.patch_list(list, old, new))
            }
            (NodeContent::Map(old), NodeContent::Map(new)) => {
                yaml_node.as_mapping().and_then(|map| self.patch_map(map, old, new))
            }
            _ => None,
        };
        if outcome.is_none() {
            self.splices.truncate(earlier_splices);
            self.save_comments(yaml_node, old);
        }
        self.path.pop();
        outcome
    }

    /// Saves the comments inside a list or a mapping that will be replaced, so that they are not lost. Later they are
    /// inserted above the top-level entry that contains this list or mapping.
    fn save_comments(&mut self, yaml_node: &YamlNode, old: &Node) {
        let text = if old.as_text().is_none() { yaml_node.to_string() } else { String::new() };
        let comments = lex(&text).into_iter().filter(|token| token.0 == SyntaxKind::COMMENT);
        let comments = comments.map(|token| token.1.trim_end().to_owned()).collect_vec();
        if !comments.is_empty() {
            self.splices.push(Splice::Comments { index: self.path[0], comments });
        }
    }

    /// Records the text of a new child to insert at `position`. Children at the same position share one splice.
    fn splice_child(&mut self, position: usize, child: String) {
        match self.splices.last_mut() {
            Some(Splice::Children { path, index, children }) if (&*path, *index) == (&self.path, position) => {
                children.push(child);
            }
            _ => {
                self.splices.push(Splice::Children { path: self.path.clone(), index: position, children: vec![child] });
            }
        }
    }

    fn inline(&self, node: &Node) -> Option<YamlNode> {
        syntax_node(&format!(" {}", print::inline(node, self.syntax)))
    }

    /// Patches a list in the syntax tree. `old` and `new` are its items before and after the edit. Returns `None` if
    /// patching fails.
    fn patch_list(&mut self, yaml_node: &Sequence, old: &[Node], new: &[Node]) -> Option<()> {
        let items = Some(yaml_node.values().collect_vec()).filter(|items| items.len() == old.len())?;
        let is_spliced = yaml_node.is_flow_style() && yaml_node.to_string().trim().contains('\n');
        let (mut is_kept, mut added) = (vec![false; old.len()], Vec::new());
        for (item, position) in new.iter().zip(positions(new.iter(), is_spliced)) {
            match item.origin {
                None if is_spliced => self.splice_child(position, print::inline(item, self.syntax)),
                None => added.push((position, self.inline(item)?)),
                Some(origin) => {
                    *is_kept.get_mut(origin)? = true;
                    if old[origin] != *item && self.patch_child(position, &items[origin], &old[origin], item).is_none()
                    {
                        yaml_node.set(origin, self.inline(item)?);
                    }
                }
            }
        }
        for origin in (0..old.len()).rev().filter(|&origin| !is_kept[origin]) {
            yaml_node.remove(origin);
        }
        for (position, item) in added {
            yaml_node.insert(position, item);
        }
        Some(())
    }

    /// Patches a mapping in the syntax tree. `old` and `new` are its entries before and after the edit. Returns `None`
    /// if patching fails.
    fn patch_map(&mut self, yaml_node: &Mapping, old: &[(String, Node)], new: &[(String, Node)]) -> Option<()> {
        // Give up if the mapping has the YAML key `<<`, which copies entries from another mapping. `old` and `new`
        // contain the copied entries, but the syntax tree does not. So their indices would not match.
        let entries = yaml_node.entries().collect_vec();
        if entries.len() != old.len() || yaml_node.contains_key("<<") {
            return None;
        }
        let (syntax, depth, is_inline) = (self.syntax, self.path.len() + 1, yaml_node.is_flow_style());
        let is_spliced = is_inline && yaml_node.to_string().trim().contains('\n');
        let key_node = |key: &str| syntax_node(&format!(" {}", print::key(key, syntax)));
        let value_node = |value| {
            syntax_node(&if is_inline {
                format!(" {}", print::inline(value, syntax))
            } else {
                print::block(value, depth, "  ")
            })
        };
        let mut is_kept = vec![false; old.len()];
        let positions = positions(new.iter().map(|entry| &entry.1), is_spliced);
        for ((index, (key, value)), position) in new.iter().enumerate().zip(positions) {
            let Some(origin) = value.origin else {
                if is_spliced {
                    self.splice_child(
                        position,
                        format!("{}: {}", print::key(key, syntax), print::inline(value, syntax)),
                    );
                } else if let Some(next) = new[index..].iter().find_map(|later| later.1.origin) {
                    yaml_node.insert_before(entries.get(next)?.key_node()?, key_node(key)?, value_node(value)?);
                } else {
                    yaml_node.set(key_node(key)?, value_node(value)?);
                }
                continue;
            };
            *is_kept.get_mut(origin)? = true;
            let (entry, (old_key, old_value)) = (&entries[origin], &old[origin]);
            let in_place = |yaml_node: YamlNode| self.patch_child(position, &yaml_node, old_value, value);
            if old_value != value && entry.value_node().and_then(in_place).is_none() {
                entry.set_value(value_node(value)?, is_inline);
            }
            if old_key != key {
                yaml_node.rename_key(entry.key_node()?, key_node(key)?);
            }
        }
        for (entry, _) in entries.into_iter().zip(is_kept).filter(|(_, is_kept)| !is_kept) {
            yaml_node.remove(entry.key_node()?);
        }
        Some(())
    }
}
