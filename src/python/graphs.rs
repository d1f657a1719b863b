//! Builds an arena (a game graph) from the nodes and edges of a Python graph. `regret_explorer/_graphs.py` calls it.
//!
//! Each node has an *owner*, the player who chooses the move there. A *target* is a node where a player stops paying.

use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString};

use super::conversions::{exact, player};
use super::game::Handle;
use crate::formats::common::{ArenaDraft, DraftEdge, Price, Problem, Problems, Span, SpannedText, Strictness};
use crate::formats::{GivenNames, ReadError};
use crate::game::{Exact, Game, GameInfo, NodeId, PerPlayer, Players, Sense};

type Object<'py> = Bound<'py, PyAny>;
/// The name that error messages use in place of a file name.
const SOURCE: &str = "the graph";

/// Reads each player's cost or payoff from `value`. The value is a sequence with one number for each player, or a
/// single number that applies to all players.
fn amounts(value: &Object<'_>, players: Players) -> Result<PerPlayer<Exact>, Problem> {
    if value.is_instance_of::<PyString>() || !value.hasattr(intern!(value.py(), "__len__")).unwrap_or(false) {
        return exact(value).map(|shared| players.each(|_| shared.clone()));
    }
    let miscounted = || {
        let help = format!("give one number for all, or a tuple of {}", players.count());
        Problem::without_span("there must be one number for each player", help)
    };
    if value.len().ok() != Some(players.count()) || value.is_instance_of::<PyDict>() {
        return Err(miscounted());
    }
    players.try_each(|player| exact(&value.get_item(player.index()).map_err(|_| miscounted())?))
}

/// Reads the costs or the payoffs of an edge. `attributes` holds the edge's cost attribute and its payoff attribute.
/// Fails if both are set.
fn price(attributes: [Option<Object<'_>>; 2], players: Players) -> Result<Option<Price>, Problem> {
    let (sense, value) = match attributes.map(|value| value.filter(|value| !value.is_none())) {
        [None, None] => return Ok(None),
        [Some(cost), None] => (Sense::Costs, cost),
        [None, Some(payoff)] => (Sense::Payoffs, payoff),
        _ => return Err(Problem::without_span("there is both a cost and a payoff", "keep one")),
    };
    Price { sense, amounts: amounts(&value, players)?, at: Span::default() }.checked().map(Some)
}

/// A graph as `_graphs.py` has collected it. Nodes are identified by their indices, counted from 0.
#[derive(FromPyObject)]
pub(super) struct Graph<'py> {
    name: String,
    player_count: usize,
    player_names: Option<Vec<String>>,
    /// A dict from each Python node to its index.
    places: Bound<'py, PyDict>,
    /// The owner of each node, as a player's name or number, if the graph gives one.
    owners: Vec<Option<Object<'py>>>,
    start: usize,
    /// The targets, as pairs of a node's index and a player. If the player is `None`, the node is a target for all
    /// players.
    targets: Vec<(usize, Option<Object<'py>>)>,
    /// An iterable of `(from, to, attributes)` tuples, in which `from` and `to` are Python nodes.
    edges: Object<'py>,
    /// The names of the edge attributes that hold the cost, the payoff and the label.
    keys: [Object<'py>; 3],
}

impl Graph<'_> {
    fn add_nodes(&self, draft: &mut ArenaDraft, info: &GameInfo, problems: &mut Problems) -> PyResult<()> {
        draft.reserve(self.owners.len());
        for ((object, _), owner) in self.places.iter().zip(&self.owners) {
            // Reading a game file removes the spaces around each name. They are removed here too, so that the game
            // stays the same when it is saved and loaded.
            let mut name = object.str()?.to_string_lossy().trim().to_owned();
            // Two nodes may have the same text, such as 1 and "1". A repeated or empty name gets the node's index as a
            // suffix.
            let node = loop {
                match (!name.is_empty()).then(|| draft.declare(&SpannedText::without_span(&name))) {
                    Some((node, true)) => break node,
                    _ => name = format!("{name}#{}", self.places.as_any().get_item(&object)?),
                }
            };
            let owner = owner.as_ref().map(|owner| player(info, owner)).transpose();
            let owner = owner.map_err(|problem| problem.with_context(&format!("as the owner of {object}")));
            draft.set_owner(node, problems.ok_or_record(owner).flatten());
        }
        for (place, whose) in &self.targets {
            let own = whose.as_ref().map(|whose| player(info, whose)).transpose()?;
            draft.set_target(NodeId::new(*place), info.players().subset(|player| own.is_none_or(|own| own == player)));
        }
        Ok(())
    }

    fn add_edges(&self, draft: &mut ArenaDraft, problems: &mut Problems) -> PyResult<()> {
        let [cost, payoff, label] = &self.keys;
        let node = |object: &Object<'_>| self.places.as_any().get_item(object)?.extract().map(NodeId::new);
        let (mut has_edges, mut has_numbers) = (false, false);
        for edge in self.edges.try_iter()? {
            let (from, to, data): (Object<'_>, Object<'_>, Bound<'_, PyDict>) = edge?.extract()?;
            let attributes = [data.get_item(cost)?, data.get_item(payoff)?];
            (has_edges, has_numbers) = (true, has_numbers || attributes.iter().any(Option::is_some));
            let price = price(attributes, draft.players())
                .map_err(|problem| problem.with_context(&format!("on the edge from {from} to {to}")));
            let label = data.get_item(label)?.filter(|label| !label.is_none()).map(|label| label.to_string());
            let edge = DraftEdge { from: node(&from)?, to: node(&to)?, price: problems.ok_or_record(price).flatten() };
            draft.add_edge(edge, &label.unwrap_or_default());
        }
        if has_edges && !has_numbers {
            let help = "name the attribute that holds the numbers, as in cost=\"weight\"";
            problems.add(Problem::without_span(format!("no edge has the attribute `{cost}` or `{payoff}`"), help));
        }
        Ok(())
    }
}

/// Builds an arena from a graph. Returns the game and the text of any warnings.
#[pyfunction]
#[expect(clippy::needless_pass_by_value, reason = "PyO3 hands over owned values")]
pub(super) fn arena(graph: Graph<'_>) -> PyResult<(Handle, String)> {
    let naming = GivenNames { game: graph.name.clone(), players: graph.player_names.clone() };
    let info = naming.info(graph.player_count)?;
    let (mut draft, mut problems) = (ArenaDraft::new(info.clone()), Problems::default());
    graph.add_nodes(&mut draft, &info, &mut problems)?;
    graph.add_edges(&mut draft, &mut problems)?;
    let arena = draft.finish(Some(NodeId::new(graph.start)), Strictness::Load, &mut problems);
    let report = problems.report(SOURCE, "");
    match arena {
        Some(arena) => Ok((Handle(Game::Arena(arena)), report.to_string())),
        None => Err(ReadError(report).into()),
    }
}
