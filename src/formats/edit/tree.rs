//! A game file as a plain tree of values, which edits can change freely.
//!
//! YAML has shortcuts that repeat a value: aliases (`*name`) and merges (`<<`). The tree contains no such shortcuts. It
//! holds a copy of the value in each place where the value is repeated.
//!
//! Each value remembers the index that it had in its parent before any edit. The module `patch` uses that index to find
//! what was added, removed or changed.

use itertools::Itertools;

use crate::formats::common::Problems;
use crate::formats::game_file::embedded::entries;
use crate::formats::game_file::syntax::document::{Document, Syntax, Value};
use crate::formats::game_file::syntax::yaml_rewrite::rewrite_tags_and_anchors;
use crate::game::{Exact, Number};

#[derive(Clone, Debug)]
pub(super) enum NodeContent {
    /// A null value, with its spelling in the file, such as `~` or an empty text.
    Null(String),
    /// A text. When it is written, it gets quotes if a YAML parser could misread it, as with `no` or `007`.
    Text(String),
    /// A number. It is written without quotes.
    Number(String),
    List(Vec<Node>),
    Map(Vec<(String, Node)>),
}

/// One value in a game file. This is a node of the file's tree, and not a node of a game's graph.
#[derive(Clone, Debug)]
pub(super) struct Node {
    pub content: NodeContent,
    /// The node's index in its list or mapping in the original text. It is `None` for a node that an edit added.
    pub origin: Option<usize>,
}

/// Two nodes are equal if they mean the same in a game file. For example, the text `"5"` equals the number `5`.
impl PartialEq for Node {
    fn eq(&self, other: &Self) -> bool {
        match (&self.content, &other.content) {
            (NodeContent::Null(_), NodeContent::Null(_)) => true,
            (
                NodeContent::Text(own) | NodeContent::Number(own),
                NodeContent::Text(other) | NodeContent::Number(other),
            ) => own == other,
            (NodeContent::List(own), NodeContent::List(other)) => own == other,
            (NodeContent::Map(own), NodeContent::Map(other)) => own == other,
            _ => false,
        }
    }
}

impl From<NodeContent> for Node {
    fn from(content: NodeContent) -> Self {
        Self { content, origin: None }
    }
}

/// Returns whether JSON and YAML both read this text as a number, without rounding it.
fn is_plain_number(text: &str) -> bool {
    const SAFE_DIGITS: usize = 15;
    text.len() <= SAFE_DIGITS && text.parse::<serde_json::Number>().is_ok() && !text.contains(['e', 'E'])
}

impl Node {
    /// Parses a text into a tree. Returns `None` if the text has a syntax error.
    pub fn parse(text: &str, syntax: Syntax) -> Option<Self> {
        Self::parse_if(text, syntax, |_| true)
    }

    /// Like [`Self::parse`], but also returns `None` if the function `is_wanted` returns false for the top-level value.
    pub fn parse_if(text: &str, syntax: Syntax, is_wanted: impl Fn(Value) -> bool) -> Option<Self> {
        let text = if syntax == Syntax::Yaml { rewrite_tags_and_anchors(text).ok()? } else { text.into() };
        let document = Document::parse(&text, syntax).ok()?;
        is_wanted(document.root()).then(|| Self::from_value(document.root()))
    }

    /// Converts a parsed value and its contents into nodes. The recursion is safe, because the parser rejects deeply
    /// nested files.
    fn from_value(value: Value) -> Self {
        let child = |index, value| Self { origin: Some(index), ..Self::from_value(value) };
        if let Some(items) = value.items() {
            return Self::list(items.enumerate().map(|(index, item)| child(index, item)));
        }
        if let Some(entries) = entries(value, &mut Problems::default()) {
            let key_text = |key: Value| key.text().unwrap_or_default().into_owned();
            let entries = entries.enumerate().map(|(index, (key, value))| (key_text(key), child(index, value)));
            return NodeContent::Map(entries.collect()).into();
        }
        let text = value.text().unwrap_or_default();
        if value.is_null() {
            NodeContent::Null(text.into_owned()).into()
        } else if text.contains('\n') {
            // This text has several lines, so it may be the picture of a game on a grid. Spaces at the start of its
            // first line are then part of the picture. `value.text()` trims those spaces, so use `value.lines()`
            // instead.
            Self::text(&value.lines().unwrap_or_default().into_iter().map(|line| line.0).join("\n"))
        } else {
            Self::scalar(text.into_owned())
        }
    }

    fn scalar(text: String) -> Self {
        if is_plain_number(&text) { NodeContent::Number(text) } else { NodeContent::Text(text) }.into()
    }

    pub fn text(text: &str) -> Self {
        NodeContent::Text(text.to_owned()).into()
    }

    pub fn number(number: &Exact) -> Self {
        Self::scalar(Number::exact(number.clone()).readable())
    }

    pub fn list(items: impl IntoIterator<Item = Self>) -> Self {
        NodeContent::List(items.into_iter().collect()).into()
    }

    pub fn map<'k>(entries: impl IntoIterator<Item = (&'k str, Self)>) -> Self {
        NodeContent::Map(entries.into_iter().map(|(key, value)| (key.to_owned(), value)).collect()).into()
    }

    pub fn is_map(&self) -> bool {
        matches!(self.content, NodeContent::Map(_))
    }

    /// Returns the text of a scalar, which is a null, a text or a number. Returns `None` for a list or a mapping.
    pub fn as_text(&self) -> Option<&str> {
        match &self.content {
            NodeContent::Null(text) | NodeContent::Text(text) | NodeContent::Number(text) => Some(text),
            NodeContent::List(_) | NodeContent::Map(_) => None,
        }
    }

    /// Returns the items of a list. Returns an empty slice for any other node.
    pub fn items(&self) -> &[Self] {
        if let NodeContent::List(items) = &self.content { items } else { &[] }
    }

    /// Returns the entries of a mapping. Returns an empty slice for any other node.
    pub fn entries(&self) -> &[(String, Self)] {
        if let NodeContent::Map(entries) = &self.content { entries } else { &[] }
    }

    /// Returns the items of a list, after converting the node to a list if necessary. A null becomes an empty list, and
    /// any other value becomes a list of one item.
    pub fn items_mut(&mut self) -> &mut Vec<Self> {
        match self.content {
            NodeContent::List(_) => {}
            NodeContent::Null(_) => self.content = NodeContent::List(Vec::new()),
            _ => self.content = NodeContent::List(vec![self.content.clone().into()]),
        }
        let NodeContent::List(items) = &mut self.content else { unreachable!("it has just become a list") };
        items
    }

    /// Returns the entries of a mapping. Any other node is first replaced with an empty mapping.
    pub fn entries_mut(&mut self) -> &mut Vec<(String, Self)> {
        if !matches!(self.content, NodeContent::Map(_)) {
            self.content = NodeContent::Map(Vec::new());
        }
        let NodeContent::Map(entries) = &mut self.content else { unreachable!("it has just become a map") };
        entries
    }

    /// Returns the value of a key in this mapping. Letter case is ignored, so use this for the fixed keys of the file
    /// format, such as `edges`.
    pub fn field(&self, key: &str) -> Option<&Self> {
        self.entries().iter().find(|entry| entry.0.eq_ignore_ascii_case(key)).map(|entry| &entry.1)
    }

    /// Like [`Self::field`], but adds the key with a null value if it is missing.
    pub fn field_mut(&mut self, key: &str) -> &mut Self {
        self.entry_where(key, |known| known.eq_ignore_ascii_case(key))
    }

    /// Like [`Self::field_mut`], but letter case matters. Use this for keys that the user chose, such as node names.
    pub fn entry_mut(&mut self, key: &str) -> &mut Self {
        self.entry_where(key, |known| known == key)
    }

    /// Returns the value of the first key for which the function `is_match` returns true. If there is no such key, adds
    /// `key` with a null value.
    pub fn entry_where(&mut self, key: &str, is_match: impl Fn(&str) -> bool) -> &mut Self {
        let entries = self.entries_mut();
        let index = entries.iter().position(|entry| is_match(&entry.0)).unwrap_or_else(|| {
            entries.push((key.to_owned(), NodeContent::Null(String::new()).into()));
            entries.len() - 1
        });
        &mut entries[index].1
    }

    /// Like [`Self::field_mut`], but returns `None` if the key is missing.
    pub fn existing_field_mut(&mut self, key: &str) -> Option<&mut Self> {
        self.field(key).is_some().then(|| self.field_mut(key))
    }

    /// Like [`Self::field_mut`], but chooses where a missing key is added. It goes before the first key for which the
    /// function `belongs_later` returns true.
    pub fn field_before(&mut self, key: &str, belongs_later: impl Fn(&str) -> bool) -> &mut Self {
        let later = self.entries().iter().position(|entry| belongs_later(&entry.0.to_lowercase()));
        if let Some(index) = later.filter(|_| self.field(key).is_none()) {
            self.entries_mut().insert(index, (key.to_owned(), NodeContent::Null(String::new()).into()));
        }
        self.field_mut(key)
    }

    /// Returns the items of a list, or the values of a mapping.
    pub fn children(&self) -> impl Iterator<Item = &Self> {
        self.items().iter().chain(self.entries().iter().map(|entry| &entry.1))
    }

    /// Like [`Self::children`], but returns mutable references.
    pub fn children_mut(&mut self) -> Vec<&mut Self> {
        match &mut self.content {
            NodeContent::List(items) => items.iter_mut().collect(),
            NodeContent::Map(entries) => entries.iter_mut().map(|entry| &mut entry.1).collect(),
            _ => Vec::new(),
        }
    }

    /// Replaces each matching key with `name`. The function `is_match` says which keys match. Does nothing if the node
    /// is not a mapping.
    pub fn rename_key(&mut self, is_match: impl Fn(&str) -> bool, name: &str) {
        if let NodeContent::Map(entries) = &mut self.content {
            entries.iter_mut().filter(|entry| is_match(&entry.0)).for_each(|entry| name.clone_into(&mut entry.0));
        }
    }

    pub fn remove_field(&mut self, key: &str) {
        self.entries_mut().retain(|entry| !entry.0.eq_ignore_ascii_case(key));
    }

    /// Replaces the node's content. The node keeps its own `origin`. Its new children get no `origin`, so they count as
    /// added.
    pub fn set(&mut self, value: Self) {
        self.content = value.content;
        self.children_mut().into_iter().for_each(|child| child.origin = None);
    }

    /// Sets the `origin` of every descendant to its current index, as if the tree had just been read from a text.
    pub fn reset_origins(&mut self) {
        for (index, child) in self.children_mut().into_iter().enumerate() {
            child.origin = Some(index);
            child.reset_origins();
        }
    }
}
