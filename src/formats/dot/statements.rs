//! DOT's statements flattened into nodes and edges, each with the attributes that apply to it.

use graphviz_rust::dot_structures::{Attribute, EdgeTy, Graph, GraphAttributes, Id, Stmt, Vertex};
use indexmap::IndexMap;
use itertools::Itertools;

use super::tokens::DotTokens;
use crate::formats::common::allowance::Allowance;
use crate::formats::common::draft::Word;
use crate::formats::common::problem::{Problem, nearest};

/// The attributes that mean something in a game, and `weight`, which seems to. All others are for drawing.
const MEANINGFUL: [&str; 13] = [
    "owner",
    "target",
    "start",
    "cost",
    "payoff",
    "move",
    "label",
    "description",
    "source",
    "player1",
    "player2",
    "weight",
    "pos",
];

pub(super) type Text<'t> = &'t Word<'static>;

#[derive(Clone, Default)]
pub(super) struct Attributes<'t>(Vec<(&'static str, Text<'t>)>);

impl<'t> Attributes<'t> {
    fn size(&self) -> usize {
        self.0.iter().map(|entry| entry.1.text.len()).sum()
    }

    pub fn get(&self, key: &str) -> Option<Text<'t>> {
        self.0.iter().find(|entry| entry.0 == key).map(|entry| entry.1)
    }
}

pub(super) struct DotNode<'t> {
    pub name: Text<'t>,
    /// Whether it has a statement of its own, and is not only the end of an edge.
    pub is_declared: bool,
    pub attributes: Attributes<'t>,
}

pub(super) struct DotEdge<'t> {
    pub ends: [Text<'t>; 2],
    pub attributes: Attributes<'t>,
}

pub(super) struct Flat<'t> {
    tokens: &'t DotTokens,
    allowance: Allowance,
    pub name: Option<Text<'t>>,
    pub is_strict: bool,
    pub attributes: Attributes<'t>,
    pub nodes: IndexMap<&'t str, DotNode<'t>>,
    pub edges: Vec<DotEdge<'t>>,
    /// Attributes one slip away from a meaningful one, with what they probably meant.
    pub misspelt: Vec<(Text<'t>, &'static str)>,
}

#[derive(Clone, Default)]
struct Defaults<'t> {
    node: Attributes<'t>,
    edge: Attributes<'t>,
    is_subgraph: bool,
}

pub(super) fn flatten(tokens: &DotTokens, allowance: Allowance) -> Result<Flat<'_>, Problem> {
    let Graph::DiGraph { id, strict, stmts } = tokens.parse()? else {
        return Err(Problem::new(
            tokens.first_place(),
            "the graph is undirected, but moves have a direction",
            "write `digraph`, and `->` in its edges",
        ));
    };
    let (attributes, nodes) = Default::default();
    let mut flat = Flat {
        tokens,
        allowance,
        name: tokens.word(&id),
        is_strict: strict,
        attributes,
        nodes,
        edges: Vec::new(),
        misspelt: Vec::new(),
    };
    flat.read(&stmts, Defaults::default())?;
    for node in flat.nodes.values() {
        flat.allowance.spend(node.attributes.size(), node.name.at)?;
    }
    Ok(flat)
}

impl<'t> Flat<'t> {
    /// Returns the nodes that the statements name. Recurs no deeper than the tokens' limit on nesting.
    fn read(&mut self, statements: &[Stmt], mut defaults: Defaults<'t>) -> Result<Vec<Text<'t>>, Problem> {
        let mut named = Vec::new();
        for statement in statements {
            match statement {
                Stmt::Node(node) => {
                    let Some(name) = self.mention(&node.id.0, &defaults) else { continue };
                    let attributes = self.with(self.nodes[name.text.as_ref()].attributes.clone(), &node.attributes);
                    self.nodes[name.text.as_ref()] = DotNode { name, is_declared: true, attributes };
                    named.push(name);
                }
                Stmt::Edge(edge) => {
                    let vertices: Vec<&Vertex> = match &edge.ty {
                        EdgeTy::Pair(from, to) => vec![from, to],
                        EdgeTy::Chain(all) => all.iter().collect(),
                    };
                    let ends: Vec<Vec<Text>> =
                        vertices.into_iter().map(|vertex| self.vertex(vertex, &defaults)).try_collect()?;
                    let attributes = self.with(defaults.edge.clone(), &edge.attributes);
                    self.connect(&ends, &attributes)?;
                    named.extend(ends.into_iter().flatten());
                }
                Stmt::Subgraph(subgraph) => {
                    named.extend(self.read(&subgraph.stmts, Defaults { is_subgraph: true, ..defaults.clone() })?);
                }
                Stmt::GAttribute(GraphAttributes::Node(list)) => defaults.node = self.with(defaults.node, list),
                Stmt::GAttribute(GraphAttributes::Edge(list)) => defaults.edge = self.with(defaults.edge, list),
                _ if defaults.is_subgraph => {}
                Stmt::GAttribute(GraphAttributes::Graph(list)) => {
                    self.attributes = self.with(self.attributes.clone(), list);
                }
                Stmt::Attribute(one) => self.attributes = self.with(self.attributes.clone(), std::slice::from_ref(one)),
            }
        }
        Ok(named)
    }

    fn connect(&mut self, ends: &[Vec<Text<'t>>], attributes: &Attributes<'t>) -> Result<(), Problem> {
        /// About what the shortest edge takes when it is written out.
        const EDGE_SIZE: usize = 6;
        for (&from, &to) in ends.iter().tuple_windows().flat_map(|(tails, heads)| tails.iter().cartesian_product(heads))
        {
            self.allowance.spend(EDGE_SIZE + from.text.len() + to.text.len() + attributes.size(), from.at)?;
            self.edges.push(DotEdge { ends: [from, to], attributes: attributes.clone() });
        }
        Ok(())
    }

    fn vertex(&mut self, vertex: &Vertex, defaults: &Defaults<'t>) -> Result<Vec<Text<'t>>, Problem> {
        Ok(match vertex {
            Vertex::N(node) => self.mention(&node.0, defaults).into_iter().collect(),
            Vertex::S(subgraph) => {
                let named = self.read(&subgraph.stmts, Defaults { is_subgraph: true, ..defaults.clone() })?;
                named.into_iter().unique_by(|name| &name.text).collect()
            }
        })
    }

    fn mention(&mut self, id: &Id, defaults: &Defaults<'t>) -> Option<Text<'t>> {
        let name = self.tokens.word(id)?;
        self.nodes.entry(&name.text).or_insert_with(|| DotNode {
            name,
            is_declared: false,
            attributes: defaults.node.clone(),
        });
        Some(name)
    }

    fn with(&mut self, mut attributes: Attributes<'t>, list: &[Attribute]) -> Attributes<'t> {
        for (key, value) in
            list.iter().filter_map(|Attribute(key, value)| self.tokens.word(key).zip(self.tokens.word(value)))
        {
            if let Some(known) = MEANINGFUL.into_iter().find(|known| known.eq_ignore_ascii_case(&key.text)) {
                attributes.0.retain(|entry| entry.0 != known);
                attributes.0.push((known, value));
            } else if let Some(meant) = nearest(&key.text, MEANINGFUL[..5].iter().copied())
                && strsim::osa_distance(&key.text.to_lowercase(), meant) == 1
            {
                self.misspelt.push((key, meant));
            }
        }
        attributes
    }
}
