//! Builds an `Arena` (a game graph) from the nodes and edges in a file, and checks it for mistakes.
//!
//! Each file format has its own reader. Every reader fills in an `ArenaDraft`, so all formats share the same checks and
//! error messages. This file also has helpers that find a player by name and check the size of a matrix game.

mod advice;
mod price;
mod rounding;

use std::borrow::Cow;
use std::sync::Arc;

use crate::game::text::listed_with;
use crate::game::{Exact, PlayerSet, Players};
use indexmap::IndexSet;
use itertools::Itertools;
use rustc_hash::FxBuildHasher;

pub(crate) use self::advice::advise_on_targets;
pub(crate) use self::price::{DraftEdge, Price, cost_scale};
use super::number::parse_number;
use super::problem::{Problem, Problems, Span, closest_match, quoted};
use super::strictness::Strictness;
use crate::game::text::with_commas;
use crate::game::{
    Arena, ArenaNames, Coordinates, Cost, GameInfo, Geometry, Graph, GraphBuilder, Labels, MoveId, NodeId, NodeKind,
    NodeMap, NodeNames, Player, Scale, check_path_costs,
};

/// A name or another piece of text, with its position in the file.
#[derive(Clone, Debug)]
pub(crate) struct SpannedText<'a> {
    pub text: Cow<'a, str>,
    pub at: Span,
}

impl<'a> SpannedText<'a> {
    /// Wraps a text that does not come from a file, and so has no position.
    pub fn without_span(text: impl Into<Cow<'a, str>>) -> Self {
        Self { text: text.into(), at: Span::default() }
    }
}

struct DraftNode {
    /// The player who chooses the move at this node, or `None` if the file has not named one.
    owner: Option<Player>,
    /// The players who want to reach this node. For these players, the node is a "target".
    target: PlayerSet,
    at: Span,
}

/// An arena that is still being read. Call `finish` to check it and get the `Arena`.
pub(crate) struct ArenaDraft {
    info: GameInfo,
    /// The names of the nodes. The index of a name is the node's `NodeId`.
    names: IndexSet<Box<str>, FxBuildHasher>,
    nodes: NodeMap<DraftNode>,
    edges: Vec<DraftEdge>,
    /// The labels of the edges, in the same order as `edges`.
    labels: Labels,
    /// The coordinates at which nodes are drawn, if the file gives them.
    positions: Vec<(NodeId, Coordinates)>,
    /// Whether numbers with very many decimal places may be rounded. They are rounded only if exact costs would
    /// overflow.
    pub may_round: bool,
    /// Whether some numbers may have been computed by formulas. If so, the warning about rounding gives different
    /// advice.
    pub has_formulas: bool,
}

impl ArenaDraft {
    pub fn new(info: GameInfo) -> Self {
        Self {
            info,
            names: IndexSet::default(),
            nodes: NodeMap::default(),
            edges: Vec::new(),
            labels: Labels::default(),
            positions: Vec::new(),
            may_round: true,
            has_formulas: false,
        }
    }

    pub fn reserve(&mut self, nodes: usize) {
        self.names.reserve(nodes);
    }

    /// Adds a node with this name, unless one exists. Returns the node and whether it is new.
    pub fn declare(&mut self, name: &SpannedText) -> (NodeId, bool) {
        let (index, is_new) = self.names.insert_full(name.text.as_ref().into());
        if is_new {
            self.nodes.push(DraftNode { owner: None, target: self.info.players().nobody(), at: name.at });
        }
        (NodeId::new(index), is_new)
    }

    pub fn set_owner(&mut self, node: NodeId, owner: Option<Player>) {
        self.nodes[node].owner = owner;
    }

    /// Makes `node` a target for these players. It also stays a target for any players who had it as a target before.
    pub fn set_target(&mut self, node: NodeId, players: PlayerSet) {
        self.nodes[node].target = self.nodes[node].target.union(players);
    }

    pub fn players(&self) -> Players {
        self.info.players()
    }

    /// Replaces all the edges and their labels at once, as an alternative to calling `add_edge` for each.
    pub fn set_edges(&mut self, edges: Vec<DraftEdge>, labels: Labels) {
        (self.edges, self.labels) = (edges, labels);
    }

    /// Sets the position at which a node is drawn.
    pub fn set_position(&mut self, node: NodeId, at: Coordinates) {
        self.positions.push((node, at));
    }

    pub fn add_edge(&mut self, edge: DraftEdge, label: &str) {
        self.labels.set(MoveId::new(self.edges.len()), label);
        self.edges.push(edge);
    }

    /// Returns the node with this name. If there is none, adds an error that suggests a similar name.
    pub fn find(&self, name: &SpannedText, problems: &mut Problems) -> Option<NodeId> {
        // A file usually lists the edges that leave one node together. So we first check whether `name` is the node
        // that the previous edge leaves. This avoids a hash lookup, which would probably miss the CPU cache.
        let latest = self.edges.last().map(|edge| edge.from).filter(|from| *self.names[from.index()] == *name.text);
        let found = latest.or_else(|| self.names.get_index_of(name.text.as_ref()).map(NodeId::new));
        if found.is_none() {
            let meant = (!problems.is_full())
                .then(|| closest_match(&name.text, self.names.iter().map(AsRef::as_ref)))
                .flatten();
            let help = meant.map_or_else(
                || "declare it as a node, with the player who chooses there, or as a target".to_owned(),
                |meant| format!("did you mean {}? If it is a new node, declare it", quoted(meant)),
            );
            problems.error(name.at, format!("unknown node {}", quoted(&name.text)), help);
        }
        found
    }

    pub fn player(&self, word: &SpannedText) -> Result<Player, Problem> {
        player_named(&self.info, word)
    }

    /// Checks the draft and builds the arena. Returns `None` if `start` is `None`, or if `problems` contains an error.
    ///
    /// `start` is the node where the game begins. The checks run even without it, so that the user sees all the
    /// mistakes at once.
    pub fn finish(mut self, start: Option<NodeId>, strictness: Strictness, problems: &mut Problems) -> Option<Arena> {
        for edge in &self.edges {
            let node = &mut self.nodes[edge.from];
            if node.owner.is_none() {
                let name = quoted(&self.names[edge.from.index()]);
                problems.error(
                    node.at,
                    format!("the node {name} has moves but no owner"),
                    format!("say who chooses there, by giving it the owner {}", player_numbers(self.info.players())),
                );
                node.owner = Some(Player::ONE);
            }
        }
        let mut order: Vec<usize> = (0..self.edges.len()).collect();
        order.sort_by_key(|&index| self.edges[index].from);
        let start = start.filter(|_| !problems.has_errors());
        let mut exact_problems = Problems::default();
        let built = self
            .build(&self.edges, &order, start, &mut exact_problems)
            .or_else(|| self.build_rounded(&order, start?, problems));
        let Some((graph, scale)) = built else {
            problems.append(exact_problems);
            return None;
        };
        let names = ArenaNames { labels: self.labels.reordered(&order), nodes: NodeNames::Listed(self.names) };
        let geometry = Geometry::from_coordinates(graph.node_count(), self.positions);
        let arena = Arena { info: self.info, graph: Arc::new(graph), names: Arc::new(names), scale, geometry };
        if strictness == Strictness::Check {
            advice::advise(&arena, |node| self.nodes[node].at, problems);
        }
        Some(arena)
    }

    /// Builds the graph. Also returns its `Scale`, which says how the file's numbers were converted to whole numbers.
    ///
    /// `order` holds the indices of `edges`, sorted by source node. Returns `None` after any error.
    fn build(
        &self,
        edges: &[DraftEdge],
        order: &[usize],
        start: Option<NodeId>,
        problems: &mut Problems,
    ) -> Option<(Graph, Scale)> {
        let ends_game = |edge: &DraftEdge| self.nodes[edge.to].target.is_everyone();
        let common_targets = self.nodes.iter().all(|node| node.target.is_everyone() || node.target.is_empty());
        let (scale, costs) = price::to_whole_costs(edges, self.players(), ends_game, common_targets, problems)?;
        let start = start.filter(|_| !problems.has_errors())?;
        let mut builder = GraphBuilder::with_capacity(order.len(), self.players());
        let mut pending = order.iter().copied().peekable();
        for node in self.nodes.iter() {
            let id = builder.add_node(NodeKind { owner: node.owner.unwrap_or(Player::ONE), target: node.target });
            while let Some(index) = pending.next_if(|&index| edges[index].from == id) {
                builder.add_move(edges[index].to, |player| costs[player][index]);
            }
        }
        let overflowing = |mv: MoveId| price::overflow_error(&edges[order[mv.index()]], &scale);
        Some((problems.ok_or_record(builder.finish(start).map_err(|overflow| overflowing(overflow.at)))?, scale))
    }

    /// Builds the graph with rounded numbers, and adds a warning. Returns `None` if rounding is not allowed, if there
    /// is no number to round, or if the costs overflow even after rounding.
    ///
    /// Only numbers with very many digits are rounded, and they keep as many decimal places as possible. More places
    /// make the whole-number costs larger. So a binary search finds the most places with which every path costs at most
    /// `Cost::ROUNDING_LIMIT`. If even 0 places are too many, the search is repeated with the higher limit
    /// `Cost::MAX_PATH`.
    fn build_rounded(&mut self, order: &[usize], start: NodeId, problems: &mut Problems) -> Option<(Graph, Scale)> {
        let longest = self.may_round.then(|| rounding::LongestDecimal::find(&self.edges))??;
        let attempt =
            |places| self.build(&rounding::rounded(&self.edges, places), order, Some(start), &mut Problems::default());
        let all: Vec<usize> = (0..=rounding::MAX_DECIMAL_PLACES).collect();
        let max_places_within = |max_cost| {
            let fits =
                |&places: &usize| attempt(places).is_some_and(|(graph, _)| check_path_costs(&graph, max_cost).is_ok());
            all.partition_point(fits).checked_sub(1)
        };
        let places = max_places_within(Cost::ROUNDING_LIMIT).or_else(|| max_places_within(Cost::MAX_PATH))?;
        let built = attempt(places)?;
        self.info.conversion_note = Some(longest.note(places));
        problems.add(longest.warning(places, self.has_formulas));
        Some(built)
    }
}

/// Finds the player that `word` refers to. It tries the players' numbers first, then their exact names, and then their
/// names ignoring case.
pub(crate) fn player_named(info: &GameInfo, word: &SpannedText) -> Result<Player, Problem> {
    let number = parse_number(&word.text, word.at).ok();
    let by_number = |&player: &Player| number == Some(Exact::from_u64(player.number() as u64));
    let players = info.players();
    let named = |same: &dyn Fn(&str) -> bool| {
        players.iter().filter(|&player| same(&info.player_names[player])).exactly_one().ok()
    };
    let found = players.iter().find(by_number).or_else(|| named(&|name| name == word.text));
    let matches_ignoring_case = |name: &str| name.to_lowercase() == word.text.to_lowercase();
    found.or_else(|| named(&matches_ignoring_case)).ok_or_else(|| {
        if info.player_names.iter().any(|name| matches_ignoring_case(name)) {
            let cause = format!("more than one player is called {}", quoted(&word.text));
            return Problem::new(word.at, cause, "give the players different names, or write a player's number");
        }
        let numbers = players.iter().map(|player| player.number().to_string());
        let all = listed_with(numbers.chain(info.player_names.iter().map(|name| quoted(name))).collect_vec(), 16, "or");
        let more = if number.as_ref().is_some_and(Exact::is_integer) {
            "; to add a player, add a name to `players`"
        } else {
            ""
        };
        Problem::new(word.at, format!("there is no player {}", quoted(&word.text)), format!("write {all}{more}"))
    })
}

/// Returns the players' numbers as a phrase for a message, such as "1 or 2".
pub(crate) fn player_numbers(players: Players) -> String {
    listed_with(players.iter().map(|player| player.number().to_string()), Player::MAX, "or")
}

/// Returns the number of cells in a matrix, or an error if there are more than `max_cells`.
///
/// `counts` holds the number of strategies of each player.
pub(crate) fn check_cell_count(counts: &[usize], max_cells: usize, at: Span) -> Result<usize, Problem> {
    let cells = counts.iter().try_fold(1_usize, |cells, &count| cells.checked_mul(count));
    cells
        .filter(|&cells| cells <= max_cells)
        .ok_or_else(|| too_many_cells(counts.iter().copied().map(with_commas), &with_commas(max_cells), at))
}

pub(crate) fn too_many_cells(mut counts: impl Iterator<Item = String>, limit: &str, at: Span) -> Problem {
    let cause = format!("the strategic form has {} cells, past the limit of {limit}", counts.join(" × "));
    Problem::new(at, cause, "give the players fewer choices")
}
