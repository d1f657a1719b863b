//! A DOT graph without its subgraphs: nodes and edges, each with the attributes that Graphviz would give it.

use std::rc::Rc;

use indexmap::IndexMap;

use super::text::Id;
use crate::formats::common::{Span, Word};

#[derive(Clone, Default)]
pub(super) struct Attributes(Vec<(&'static str, Rc<Id>)>);

impl Attributes {
    pub fn set(&mut self, key: &'static str, value: Rc<Id>) {
        self.remove(key);
        self.0.push((key, value));
    }

    pub fn remove(&mut self, key: &str) {
        self.0.retain(|entry| entry.0 != key);
    }

    pub fn size(&self) -> usize {
        self.0.iter().map(|entry| entry.1.word.text.len()).sum()
    }

    /// The attribute's value, even if it is empty, which [`Self::get`] treats as absent.
    pub fn id(&self, key: &str) -> Option<&Id> {
        self.0.iter().find(|entry| entry.0 == key).map(|entry| &*entry.1)
    }

    /// To Graphviz an empty value is the same as none.
    pub fn get(&self, key: &str) -> Option<&Word<'static>> {
        self.id(key).map(|id| &id.word).filter(|word| !word.text.is_empty())
    }

    /// The cost or the payoff.
    pub fn price(&self) -> Option<&Word<'static>> {
        self.get("cost").or(self.get("payoff"))
    }

    pub fn update(&mut self, later: &Self) {
        self.0.retain(|entry| later.id(entry.0).is_none());
        self.0.extend(later.0.iter().cloned());
    }
}

pub(super) struct DotNode {
    pub name: Word<'static>,
    pub is_trimmed: bool,
    /// Whether it has a statement of its own, and is not only the end of an edge.
    pub is_declared: bool,
    pub attributes: Attributes,
}

/// A node by its place in [`Flat::nodes`], and where the file names it.
pub(super) type Mention = (usize, Span);

pub(super) struct DotEdge {
    pub ends: [Mention; 2],
    pub attributes: Attributes,
}

#[derive(Default)]
pub(super) struct Flat {
    pub name: String,
    pub attributes: Attributes,
    pub nodes: IndexMap<String, DotNode>,
    pub edges: Vec<DotEdge>,
    /// Attributes one slip away from a meaningful one, with what they probably meant.
    pub misspelt: Vec<(Word<'static>, &'static str)>,
    /// The other attributes that are not read, each where it first has a value, and with that value.
    pub ignored: IndexMap<String, (Span, Rc<Id>)>,
    /// What any subgraph says of itself.
    pub of_subgraphs: Attributes,
    pub undirected_edge: Option<Span>,
    /// A name that differs from an earlier one only by the spaces round it.
    pub respelt_node: Option<Span>,
}

impl Flat {
    /// Whether the file is an export, whose labels only repeat its other attributes.
    pub fn are_labels_drawn(&self) -> bool {
        self.attributes.get("labels").is_some_and(|labels| labels.text == "drawn")
    }
}
