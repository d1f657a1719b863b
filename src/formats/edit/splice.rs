//! Inserts text directly into an edited YAML or JSON file. Each insertion is called a splice.
//!
//! The module `patch` makes most changes with the crate `yaml_edit`. That crate formats some insertions badly, and
//! cannot make some others at all. `patch` collects those insertions, and passes them to this module as its last step.

use std::cmp::Reverse;
use std::ops::Range;
use std::str::FromStr;

use itertools::Itertools;
use yaml_edit::{YamlFile, YamlNode};

/// The path from the root of the file to a list or a mapping. For example, `[2, 0]` is the first child of the root's
/// third child.
pub(super) type TreePath = Vec<usize>;

/// An insertion into the text of a file.
pub(super) enum Splice {
    /// New children for a list or a mapping. They are inserted before the child with the given index. This is used when
    /// the parent is written in brackets over several lines, as in JSON.
    Children { path: TreePath, index: usize, children: Vec<String> },
    /// YAML comments that were inside a value that an edit replaced. To keep them in the file, they are inserted above
    /// the top-level entry with the given index.
    Comments { index: usize, comments: Vec<String> },
}

/// Returns `text` with all splices inserted, or `None` if the position for some splice is not found.
pub(super) fn spliced(mut text: String, splices: &[Splice]) -> Option<String> {
    if splices.is_empty() {
        return Some(text);
    }
    let root = YamlNode::Mapping(YamlFile::from_str(&text).ok()?.document()?.as_mapping()?);
    let mut insertions = Vec::new();
    for splice in splices {
        match splice {
            Splice::Children { path, index, children } => {
                let parent = path.iter().try_fold(root.clone(), |parent, &index| {
                    Some(children_of(&parent, &text)?.into_iter().nth(index)?.1)
                })?;
                let ranges = children_of(&parent, &text)?.into_iter().map(|child| child.0).collect_vec();
                insertions.extend(child_insertions(&text, &ranges, *index, children)?);
            }
            Splice::Comments { index, comments } => {
                let start = line_start(&text, children_of(&root, &text)?.get(*index)?.0.start);
                let lost = comments.iter().filter(|comment| !text.contains(*comment));
                insertions.push((start, lost.map(|comment| format!("{comment}\n")).join("")));
            }
        }
    }
    // Insert from the end of the text, so that the remaining offsets stay valid.
    for (offset, insertion) in insertions
        .into_iter()
        .enumerate()
        .sorted_by_key(|(order, found)| Reverse((found.0, *order)))
        .map(|found| found.1)
    {
        text.insert_str(offset, &insertion);
    }
    Some(text)
}

/// Returns the items of a list or the values of a mapping, each with its byte range in `text`. The range includes the
/// key, if there is one.
fn children_of(parent: &YamlNode, text: &str) -> Option<Vec<(Range<usize>, YamlNode)>> {
    let child = |first: &YamlNode, value: YamlNode| {
        let (start, end) = (first.byte_range().start as usize, value.byte_range().end as usize);
        Some((start..start + text.get(start..end)?.trim_end().len(), value))
    };
    match parent.as_mapping() {
        Some(map) => map.iter().map(|(key, value)| child(&key, value)).collect(),
        None => parent.as_sequence()?.values().map(|item| child(&item.clone(), item)).collect(),
    }
}

fn line_start(text: &str, offset: usize) -> usize {
    text[..offset].rfind('\n').map_or(0, |end| end + 1)
}

/// Returns the insertions that add new children to a list or a mapping, before the child with the given index. Each
/// insertion is a byte offset and a text.
///
/// `old` holds the byte ranges of the existing children, and `new` holds the texts of the new ones. If the neighbouring
/// child is on a line of its own, each new child also gets its own line.
fn child_insertions(text: &str, old: &[Range<usize>], index: usize, new: &[String]) -> Option<Vec<(usize, String)>> {
    let neighbour = old.get(index.saturating_sub(1))?;
    let indent = &text[line_start(text, neighbour.start)..neighbour.start];
    let has_own_line = indent.trim().is_empty();
    let gap = if has_own_line { format!("\n{indent}") } else { " ".to_owned() };
    let added = new.join(&format!(",{gap}"));
    if index == 0 {
        return Some(vec![(neighbour.start, format!("{added},{gap}"))]);
    }
    // The previous child's line may end with a comment. Insert after that comment, so that it stays on its line.
    let rest = text[neighbour.end..].lines().next().unwrap_or_default();
    let (line_end, code) = (neighbour.end + rest.len(), rest.split('#').next().unwrap_or_default().trim());
    Some(match code {
        "," if has_own_line => vec![(line_end, format!("{gap}{added},"))],
        "" if has_own_line && index == old.len() => {
            vec![(neighbour.end, ",".to_owned()), (line_end, format!("{gap}{added}"))]
        }
        _ => vec![(neighbour.end, format!(",{gap}{added}"))],
    })
}
