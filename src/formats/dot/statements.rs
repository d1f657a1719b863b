//! DOT's statements read as Graphviz reads them.

use std::collections::BTreeSet;
use std::rc::Rc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::flat::{Attributes, DotEdge, DotNode, Flat, Mention};
use super::text::Id;
use super::tokens::{DotTokens, Lexeme};
use crate::formats::common::{Allowance, Problem, Span, nearest, quoted};

/// The reader recurs on subgraphs.
const DEEPEST: usize = 64;

/// The attributes that mean something in a game, or seem to. All others are for drawing.
/// Only the first five are checked for misspellings, so their place in the list matters.
const MEANINGFUL: [&str; 29] = [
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

/// The graph itself is the first. One that is opened again keeps its defaults and its nodes.
#[derive(Default)]
struct Subgraph {
    /// Its own, for nodes and for edges. Those of the subgraphs around it show through.
    defaults: [Attributes; 2],
    members: BTreeSet<usize>,
    named: FxHashMap<String, usize>,
}

enum Endpoint {
    Nodes(Vec<Mention>),
    Subgraph(usize, Span),
}

struct DotReader<'s> {
    tokens: DotTokens<'s>,
    allowance: Allowance,
    is_strict: bool,
    flat: Flat,
    subgraphs: Vec<Subgraph>,
    /// From the graph itself to the innermost.
    open: Vec<usize>,
    /// The edges that a later statement can mean again: by their key, or all in a strict graph.
    known: FxHashMap<(usize, usize, Option<String>), usize>,
}

pub(super) fn flatten(source: &str) -> Result<Flat, Problem> {
    let (tokens, allowance) = (DotTokens::new(source)?, Allowance::of(source));
    let mut reader = DotReader {
        tokens,
        allowance,
        is_strict: false,
        flat: Flat::default(),
        subgraphs: vec![Subgraph::default()],
        open: vec![0],
        known: FxHashMap::default(),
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
    if reader.tokens.next != Lexeme::End {
        return Err(Problem::new(
            reader.tokens.at,
            "this text comes after the end of the graph",
            "put only one graph in each file",
        ));
    }
    for node in reader.flat.nodes.values() {
        reader.allowance.spend(node.attributes.size(), node.name.at)?;
    }
    Ok(reader.flat)
}

impl DotReader<'_> {
    fn unexpected(&self) -> Problem {
        let cause = match &self.tokens.next {
            Lexeme::End => "the DOT graph ends too soon".to_owned(),
            Lexeme::Sign(text) => format!("this is not valid DOT: `{text}` is not allowed here"),
            Lexeme::Text(text) | Lexeme::Html(text) => {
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

    fn optional_id(&mut self) -> Result<Option<Id>, Problem> {
        let at = self.tokens.at;
        matches!(self.tokens.next, Lexeme::Text(_) | Lexeme::Html(_))
            .then(|| Ok(Id::new(self.tokens.take()?, at)))
            .transpose()
    }

    fn id(&mut self) -> Result<Id, Problem> {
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
                let mut list = self.lists()?;
                list.remove("key");
                self.innermost().defaults[kind].update(&list);
                return Ok(());
            }
        }
        let mut of_graph = Attributes::default();
        if self.tokens.skip("graph")? {
            of_graph = self.lists()?;
        } else {
            match self.optional_id()? {
                Some(key) if self.tokens.next == Lexeme::Sign("=") => self.assignment(key, &mut of_graph)?,
                first => return self.chain(first),
            }
        }
        if self.open.len() == 1 { &mut self.flat.attributes } else { &mut self.flat.of_subgraphs }.update(&of_graph);
        Ok(())
    }

    fn lists(&mut self) -> Result<Attributes, Problem> {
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

    fn assignment(&mut self, Id { word: key, .. }: Id, attributes: &mut Attributes) -> Result<(), Problem> {
        self.expect("=")?;
        let value = Rc::new(self.id()?);
        if let Some(known) = MEANINGFUL.into_iter().find(|known| known.eq_ignore_ascii_case(&key.text)) {
            attributes.set(known, value);
        } else if let Some(meant) = nearest(&key.text, MEANINGFUL[..5].iter().copied())
            && strsim::osa_distance(&key.text.to_lowercase(), meant) == 1
        {
            self.flat.misspelt.push((key, meant));
        } else if !value.word.text.is_empty() {
            self.flat.ignored.entry(key.text.into_owned()).or_insert((key.at, value));
        }
        Ok(())
    }

    /// The defaults in force, for nodes (0) or for edges (1).
    fn defaults(&self, kind: usize) -> Attributes {
        let mut defaults = Attributes::default();
        for &open in &self.open {
            defaults.update(&self.subgraphs[open].defaults[kind]);
        }
        defaults
    }

    /// A statement of nodes, of a subgraph, or of edges.
    fn chain(&mut self, first: Option<Id>) -> Result<(), Problem> {
        let mut ends = vec![self.endpoint(first)?];
        while let Lexeme::Sign(sign @ ("->" | "--")) = self.tokens.next {
            self.flat.undirected_edge = self.flat.undirected_edge.or((sign == "--").then_some(self.tokens.at));
            self.tokens.take()?;
            let first = self.optional_id()?;
            ends.push(self.endpoint(first)?);
        }
        let attributes = self.lists()?;
        if let [Endpoint::Nodes(nodes)] = &ends[..] {
            for &(node, at) in nodes {
                let node = &mut self.flat.nodes[node];
                (node.name.at, node.is_declared) = (at, true);
                node.attributes.update(&attributes);
            }
        }
        for (tails, heads) in ends.iter().tuple_windows() {
            let [tails, heads] = [self.mentions(tails)?, self.mentions(heads)?];
            tails.into_iter().cartesian_product(heads).try_for_each(|ends| self.connect(ends.into(), &attributes))?;
        }
        Ok(())
    }

    fn mentions(&mut self, end: &Endpoint) -> Result<Vec<Mention>, Problem> {
        Ok(match *end {
            Endpoint::Nodes(ref nodes) => nodes.clone(),
            Endpoint::Subgraph(subgraph, at) => {
                self.allowance.spend(self.subgraphs[subgraph].members.len(), at)?;
                self.subgraphs[subgraph].members.iter().map(|&node| (node, self.flat.nodes[node].name.at)).collect()
            }
        })
    }

    fn endpoint(&mut self, first: Option<Id>) -> Result<Endpoint, Problem> {
        let Some(mut name) = first else { return self.subgraph() };
        let mut nodes = Vec::new();
        loop {
            nodes.push(self.mention(name)?);
            // A port only says where on a node an edge is drawn.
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
        let (at, fresh) = (self.tokens.at, self.subgraphs.len());
        if self.open.len() == DEEPEST {
            return Err(Problem::new(
                at,
                format!("subgraphs are nested past the limit of {DEEPEST} levels"),
                "use fewer levels of subgraphs",
            ));
        }
        let name = if self.tokens.skip("subgraph")? { self.optional_id()? } else { None };
        let subgraph =
            name.map_or(fresh, |name| *self.innermost().named.entry(name.word.text.into_owned()).or_insert(fresh));
        self.subgraphs.resize_with(fresh.max(subgraph + 1), Subgraph::default);
        self.open.push(subgraph);
        self.body()?;
        self.open.pop();
        Ok(Endpoint::Subgraph(subgraph, at))
    }

    fn mention(&mut self, Id { word: name, is_trimmed, .. }: Id) -> Result<Mention, Problem> {
        let at = name.at;
        let node = self.flat.nodes.get_index_of(name.text.as_ref()).unwrap_or_else(|| {
            let attributes = self.defaults(0);
            self.flat
                .nodes
                .insert_full(name.text.to_string(), DotNode { name, is_trimmed, is_declared: false, attributes })
                .0
        });
        if self.flat.nodes[node].is_trimmed != is_trimmed {
            self.flat.respelt_node.get_or_insert(at);
        }
        self.allowance.spend(self.open.len(), at)?;
        for &open in &self.open[1..] {
            self.subgraphs[open].members.insert(node);
        }
        Ok((node, at))
    }

    fn connect(&mut self, ends: [Mention; 2], own: &Attributes) -> Result<(), Problem> {
        /// About what the shortest edge takes when it is written out.
        const EDGE_SIZE: usize = 6;
        let (key, fresh) =
            (own.get("key").filter(|_| !self.is_strict).map(|key| key.text.to_string()), self.flat.edges.len());
        let edge = if self.is_strict || key.is_some() {
            *self.known.entry((ends[0].0, ends[1].0, key)).or_insert(fresh)
        } else {
            fresh
        };
        if edge == fresh {
            self.flat.edges.push(DotEdge { ends, attributes: self.defaults(1) });
        }
        self.flat.edges[edge].attributes.update(own);
        let names: usize = ends.iter().map(|end| self.flat.nodes[end.0].name.text.len()).sum();
        self.allowance.spend(EDGE_SIZE + names + self.flat.edges[edge].attributes.size(), ends[0].1)
    }
}
