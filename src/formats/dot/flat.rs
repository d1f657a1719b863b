//! The result of parsing a Graphviz DOT file: a flat list of nodes and a flat list of edges.
//!
//! Subgraphs and default attributes are already resolved, so each node and edge has all the attributes that Graphviz
//! would give it. The module `statements` builds this graph, and the module `arena` turns it into a game.

use std::rc::Rc;

use indexmap::IndexMap;

use super::text::DotId;
use crate::formats::common::{Span, SpannedText};

/// The attributes of a node, an edge or a graph. Only the keys that this program knows are stored.
#[derive(Clone, Default)]
pub(super) struct Attributes(Vec<(&'static str, Rc<DotId>)>);

impl Attributes {
    pub fn set(&mut self, key: &'static str, value: Rc<DotId>) {
        self.remove(key);
        self.0.push((key, value));
    }

    pub fn remove(&mut self, key: &str) {
        self.0.retain(|entry| entry.0 != key);
    }

    /// Returns the total length of the values, in bytes.
    pub fn size(&self) -> usize {
        self.0.iter().map(|entry| entry.1.word.text.len()).sum()
    }

    /// Returns the value of an attribute, even if that value is empty. [`Self::get`] returns `None` for an empty value.
    pub fn id(&self, key: &str) -> Option<&DotId> {
        self.0.iter().find(|entry| entry.0 == key).map(|entry| &*entry.1)
    }

    /// Returns the value of an attribute. An empty value counts as absent, as it does in Graphviz.
    pub fn get(&self, key: &str) -> Option<&SpannedText<'static>> {
        self.id(key).map(|id| &id.word).filter(|word| !word.text.is_empty())
    }

    /// Returns the value of `cost`, or else the value of `payoff`.
    pub fn price(&self) -> Option<&SpannedText<'static>> {
        self.get("cost").or(self.get("payoff"))
    }

    /// Adds the attributes of `later`, which replace any attributes with the same keys.
    pub fn update(&mut self, later: &Self) {
        self.0.retain(|entry| later.id(entry.0).is_none());
        self.0.extend(later.0.iter().cloned());
    }
}

pub(super) struct DotNode {
    pub name: SpannedText<'static>,
    /// Whether the name had spaces around it where it first appeared.
    pub is_trimmed: bool,
    /// Whether the node has its own statement, such as `A [owner=1];`. Otherwise it appears only in edges.
    pub is_declared: bool,
    pub attributes: Attributes,
}

/// One appearance of a node's name: the node's index in [`FlatGraph::nodes`], and the position in the file.
pub(super) type Mention = (usize, Span);

pub(super) struct DotEdge {
    /// The source and the destination.
    pub ends: [Mention; 2],
    pub attributes: Attributes,
}

/// A DOT graph without subgraphs. It also records suspicious parts of the file, so that warnings can be given later.
#[derive(Default)]
pub(super) struct FlatGraph {
    pub name: String,
    pub attributes: Attributes,
    pub nodes: IndexMap<String, DotNode>,
    pub edges: Vec<DotEdge>,
    /// The keys that look misspelt, each with the key that was probably meant. An example is `ownr` with `owner`.
    pub misspelt: Vec<(SpannedText<'static>, &'static str)>,
    /// The attribute keys that this program does not know and that are not in `misspelt`. Each entry holds the position
    /// and the value from the first time that the key had a non-empty value.
    pub ignored: IndexMap<String, (Span, Rc<DotId>)>,
    /// The graph attributes of all the subgraphs, merged together. They are used only for warnings.
    pub subgraph_attributes: Attributes,
    /// The position of the first `--`, which is DOT's undirected edge.
    pub undirected_edge: Option<Span>,
    /// The position of the first node name that differs from an earlier name only by the spaces around it.
    pub name_differing_by_spaces: Option<Span>,
}

impl FlatGraph {
    /// Returns whether the graph has `labels=drawn`, which this program writes when it exports DOT.
    ///
    /// In such a file the labels are only for the picture, and repeat what the other attributes say.
    pub fn are_labels_only_for_drawing(&self) -> bool {
        self.attributes.get("labels").is_some_and(|labels| labels.text == "drawn")
    }
}
