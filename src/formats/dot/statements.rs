//! Parses the statements of a Graphviz DOT file into a `FlatGraph`, which is a list of nodes and a list of edges.
//!
//! This is a recursive-descent parser with one token of lookahead, and it follows the rules of Graphviz. A node or an
//! edge gets the default attributes that apply where it first appears. An edge to a subgraph stands for one edge to
//! each of its nodes. A short file can therefore describe a huge graph, so an `ExpansionBudget` limits the size.

use std::collections::BTreeSet;
use std::rc::Rc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::flat::{Attributes, DotEdge, DotNode, FlatGraph, Mention};
use super::text::DotId;
use super::tokens::{DotToken, DotTokens};
use crate::formats::common::{ExpansionBudget, Problem, Span, closest_match, quoted};

/// The limit on the nesting of subgraphs. The parser recurses on subgraphs, so this prevents a stack overflow.
const MAX_SUBGRAPH_DEPTH: usize = 64;

/// The attributes that the parser stores. Some of them affect the game. The others are stored for warnings, because a
/// user may wrongly expect them to affect it.
///
/// The order matters: only the first five are checked for misspellings.
const KNOWN_ATTRIBUTES: [&str; 29] = [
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
    "player3",
    "player4",
    "player5",
    "player6",
    "player7",
    "player8",
    "players",
    "weight",
    "pos",
    "player",
    "key",
    "labels",
    "url",
    "href",
    "xlabel",
    "headlabel",
    "taillabel",
    "dir",
];

/// The state of one subgraph, or of the whole graph. A named subgraph keeps this state if it is opened again.
#[derive(Default)]
struct Subgraph {
    /// The default attributes that this subgraph sets. Index 0 is for nodes, and index 1 is for edges. They override
    /// the defaults of outer subgraphs.
    defaults: [Attributes; 2],
    /// The indices of the nodes in this subgraph, including those in nested subgraphs.
    members: BTreeSet<usize>,
    /// The index of each named subgraph that is directly inside this one.
    named: FxHashMap<String, usize>,
}

/// One side of `->`: either a list of nodes, or a subgraph with its index and position.
enum Endpoint {
    Nodes(Vec<Mention>),
    Subgraph(usize, Span),
}

struct DotReader<'s> {
    tokens: DotTokens<'s>,
    budget: ExpansionBudget,
    /// Whether the graph is `strict`, which allows at most one edge from one node to another.
    is_strict: bool,
    flat: FlatGraph,
    /// All the subgraphs so far. Index 0 is the whole graph.
    subgraphs: Vec<Subgraph>,
    /// The indices of the subgraphs that are being parsed, from the whole graph to the innermost.
    open: Vec<usize>,
    /// Maps a source, a destination and a `key` attribute to the index of an edge.
    ///
    /// A later statement can change an existing edge, but only if the edge has a `key` or the graph is strict. Only
    /// such edges are in this map.
    edge_indices: FxHashMap<(usize, usize, Option<String>), usize>,
}

/// Parses a DOT file. Stops at the first syntax error.
pub(super) fn flatten(source: &str) -> Result<FlatGraph, Problem> {
    let (tokens, budget) = (DotTokens::new(source)?, ExpansionBudget::for_source(source));
    let mut reader = DotReader {
        tokens,
        budget,
        is_strict: false,
        flat: FlatGraph::default(),
        subgraphs: vec![Subgraph::default()],
        open: vec![0],
        edge_indices: FxHashMap::default(),
    };
    let first = reader.tokens.at;
    reader.is_strict = reader.tokens.skip("strict")?;
    if reader.tokens.skip("graph")? {
        return Err(Problem::new(
            first,
            "the graph is undirected, but moves have a direction",
            "write `digraph`, and `->` in its edges",
        ));
    }
    reader.expect("digraph")?;
    reader.flat.name = reader.optional_id()?.map(|id| id.word.text.into_owned()).unwrap_or_default();
    reader.body()?;
    if reader.tokens.next != DotToken::End {
        return Err(Problem::new(
            reader.tokens.at,
            "this text comes after the end of the graph",
            "put only one graph in each file",
        ));
    }
    for node in reader.flat.nodes.values() {
        reader.budget.spend(node.attributes.size(), node.name.at)?;
    }
    Ok(reader.flat)
}

impl DotReader<'_> {
    fn unexpected(&self) -> Problem {
        let cause = match &self.tokens.next {
            DotToken::End => "the DOT graph ends too soon".to_owned(),
            DotToken::Symbol(text) => format!("this is not valid DOT: `{text}` is not allowed here"),
            DotToken::Text(text) | DotToken::Html(text) => {
                format!("this is not valid DOT: {} is not allowed here", quoted(text))
            }
        };
        Problem::new(
            self.tokens.at,
            cause,
            "statements look like `A [owner=1];` and `A -> B [cost=\"[5, 7]\"];`, inside `digraph { }`",
        )
    }

    fn expect(&mut self, sign: &'static str) -> Result<(), Problem> {
        if self.tokens.skip(sign)? { Ok(()) } else { Err(self.unexpected()) }
    }

    fn optional_id(&mut self) -> Result<Option<DotId>, Problem> {
        let at = self.tokens.at;
        matches!(self.tokens.next, DotToken::Text(_) | DotToken::Html(_))
            .then(|| Ok(DotId::new(self.tokens.take()?, at)))
            .transpose()
    }

    fn id(&mut self) -> Result<DotId, Problem> {
        self.optional_id()?.ok_or_else(|| self.unexpected())
    }

    fn body(&mut self) -> Result<(), Problem> {
        self.expect("{")?;
        while !self.tokens.skip("}")? {
            if !self.tokens.skip(";")? {
                self.statement()?;
            }
        }
        Ok(())
    }

    fn innermost(&mut self) -> &mut Subgraph {
        &mut self.subgraphs[self.open[self.open.len() - 1]]
    }

    fn statement(&mut self) -> Result<(), Problem> {
        for (kind, keyword) in ["node", "edge"].into_iter().enumerate() {
            if self.tokens.skip(keyword)? {
                let mut list = self.attribute_lists()?;
                list.remove("key");
                self.innermost().defaults[kind].update(&list);
                return Ok(());
            }
        }
        let mut graph_attributes = Attributes::default();
        if self.tokens.skip("graph")? {
            graph_attributes = self.attribute_lists()?;
        } else {
            match self.optional_id()? {
                Some(key) if self.tokens.next == DotToken::Symbol("=") => {
                    self.assignment(key, &mut graph_attributes)?;
                }
                first => return self.node_or_edge_statement(first),
            }
        }
        if self.open.len() == 1 { &mut self.flat.attributes } else { &mut self.flat.subgraph_attributes }
            .update(&graph_attributes);
        Ok(())
    }

    /// Parses any number of attribute lists, such as `[a=1, b=2] [c=3]`, and merges them.
    fn attribute_lists(&mut self) -> Result<Attributes, Problem> {
        let mut attributes = Attributes::default();
        while self.tokens.skip("[")? {
            while !self.tokens.skip("]")? {
                let key = self.id()?;
                self.assignment(key, &mut attributes)?;
                let _ = self.tokens.skip(",")? || self.tokens.skip(";")?;
            }
        }
        Ok(attributes)
    }

    /// Parses the `= value` after a key. A known key is stored in `attributes`. An unknown key is stored in
    /// `self.flat`, for a later warning or error.
    fn assignment(&mut self, DotId { word: key, .. }: DotId, attributes: &mut Attributes) -> Result<(), Problem> {
        self.expect("=")?;
        let value = Rc::new(self.id()?);
        if let Some(known) = KNOWN_ATTRIBUTES.into_iter().find(|known| known.eq_ignore_ascii_case(&key.text)) {
            attributes.set(known, value);
        } else if let Some(meant) = closest_match(&key.text, KNOWN_ATTRIBUTES[..5].iter().copied())
            && strsim::osa_distance(&key.text.to_lowercase(), meant) == 1
        {
            self.flat.misspelt.push((key, meant));
        } else if !value.word.text.is_empty() {
            self.flat.ignored.entry(key.text.into_owned()).or_insert((key.at, value));
        }
        Ok(())
    }

    /// Returns the default attributes that apply at this point, for nodes (`kind` 0) or for edges (`kind` 1).
    fn defaults(&self, kind: usize) -> Attributes {
        let mut defaults = Attributes::default();
        for &open in &self.open {
            defaults.update(&self.subgraphs[open].defaults[kind]);
        }
        defaults
    }

    /// Parses a statement that declares nodes (`A, B`), a subgraph, or a chain of edges (`A -> B -> C`).
    ///
    /// `first` is the statement's first name, if the caller has already taken it.
    fn node_or_edge_statement(&mut self, first: Option<DotId>) -> Result<(), Problem> {
        let mut ends = vec![self.endpoint(first)?];
        while let DotToken::Symbol(sign @ ("->" | "--")) = self.tokens.next {
            self.flat.undirected_edge = self.flat.undirected_edge.or((sign == "--").then_some(self.tokens.at));
            self.tokens.take()?;
            let first = self.optional_id()?;
            ends.push(self.endpoint(first)?);
        }
        let attributes = self.attribute_lists()?;
        if let [Endpoint::Nodes(nodes)] = &ends[..] {
            for &(node, at) in nodes {
                let node = &mut self.flat.nodes[node];
                (node.name.at, node.is_declared) = (at, true);
                node.attributes.update(&attributes);
            }
        }
        for (tails, heads) in ends.iter().tuple_windows() {
            let [tails, heads] = [self.mentions(tails)?, self.mentions(heads)?];
            tails.into_iter().cartesian_product(heads).try_for_each(|ends| self.add_edge(ends.into(), &attributes))?;
        }
        Ok(())
    }

    /// Returns the nodes on one side of `->`. For a subgraph, these are all its nodes.
    fn mentions(&mut self, end: &Endpoint) -> Result<Vec<Mention>, Problem> {
        Ok(match *end {
            Endpoint::Nodes(ref nodes) => nodes.clone(),
            Endpoint::Subgraph(subgraph, at) => {
                self.budget.spend(self.subgraphs[subgraph].members.len(), at)?;
                self.subgraphs[subgraph].members.iter().map(|&node| (node, self.flat.nodes[node].name.at)).collect()
            }
        })
    }

    fn endpoint(&mut self, first: Option<DotId>) -> Result<Endpoint, Problem> {
        let Some(mut name) = first else { return self.subgraph() };
        let mut nodes = Vec::new();
        loop {
            nodes.push(self.mention(name)?);
            // Skip a port such as `A:n`, which only says where the edge touches the node in a drawing.
            while self.tokens.skip(":")? {
                self.id()?;
            }
            if !self.tokens.skip(",")? {
                return Ok(Endpoint::Nodes(nodes));
            }
            name = self.id()?;
        }
    }

    fn subgraph(&mut self) -> Result<Endpoint, Problem> {
        let (at, new_index) = (self.tokens.at, self.subgraphs.len());
        if self.open.len() == MAX_SUBGRAPH_DEPTH {
            return Err(Problem::new(
                at,
                format!("subgraphs are nested past the limit of {MAX_SUBGRAPH_DEPTH} levels"),
                "use fewer levels of subgraphs",
            ));
        }
        let name = if self.tokens.skip("subgraph")? { self.optional_id()? } else { None };
        let subgraph = name
            .map_or(new_index, |name| *self.innermost().named.entry(name.word.text.into_owned()).or_insert(new_index));
        self.subgraphs.resize_with(new_index.max(subgraph + 1), Subgraph::default);
        self.open.push(subgraph);
        self.body()?;
        self.open.pop();
        Ok(Endpoint::Subgraph(subgraph, at))
    }

    /// Finds or creates the node with this name, and adds the node to every subgraph in `self.open`.
    fn mention(&mut self, DotId { word: name, is_trimmed, .. }: DotId) -> Result<Mention, Problem> {
        let at = name.at;
        let node = self.flat.nodes.get_index_of(name.text.as_ref()).unwrap_or_else(|| {
            let attributes = self.defaults(0);
            self.flat
                .nodes
                .insert_full(name.text.to_string(), DotNode { name, is_trimmed, is_declared: false, attributes })
                .0
        });
        if self.flat.nodes[node].is_trimmed != is_trimmed {
            self.flat.name_differing_by_spaces.get_or_insert(at);
        }
        self.budget.spend(self.open.len(), at)?;
        for &open in &self.open[1..] {
            self.subgraphs[open].members.insert(node);
        }
        Ok((node, at))
    }

    /// Adds an edge with the attributes that its statement lists. If the statement refers to an existing edge, updates
    /// that edge instead.
    fn add_edge(&mut self, ends: [Mention; 2], own: &Attributes) -> Result<(), Problem> {
        /// The approximate length in bytes of the shortest edge statement. Each edge uses at least this much of the
        /// expansion budget.
        const EDGE_SIZE: usize = 6;
        let (key, new_index) =
            (own.get("key").filter(|_| !self.is_strict).map(|key| key.text.to_string()), self.flat.edges.len());
        let edge = if self.is_strict || key.is_some() {
            *self.edge_indices.entry((ends[0].0, ends[1].0, key)).or_insert(new_index)
        } else {
            new_index
        };
        if edge == new_index {
            self.flat.edges.push(DotEdge { ends, attributes: self.defaults(1) });
        }
        self.flat.edges[edge].attributes.update(own);
        let names: usize = ends.iter().map(|end| self.flat.nodes[end.0].name.text.len()).sum();
        self.budget.spend(EDGE_SIZE + names + self.flat.edges[edge].attributes.size(), ends[0].1)
    }
}
