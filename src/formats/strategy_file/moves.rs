//! Reads and writes the names of nodes and moves in a strategy file, which stores one player's strategy.
//!
//! The game is a graph, called an arena, and a move is an edge of that graph. A move is usually named by its label or
//! by its destination node. If that is ambiguous, the file uses a mapping with one of the keys `label`, `to` and
//! `index`, such as `{index: 0}`.

use itertools::Itertools;

use crate::formats::common::{Problem, Problems, SpannedText, closest_match, quoted};
use crate::formats::game_file::embedded::{Value, fields, name};
use crate::game::text::{counted, listed_with};
use crate::game::{Arena, MoveId, NodeId};

/// A name that distinguishes a move from the other moves that leave the same node.
pub(super) enum MoveName<'a> {
    /// The label of the move, or the name of the node that it enters.
    Word(&'a str),
    /// The index of the move among the moves of its node, counted from 0.
    Index(usize),
}

fn has_label(arena: &Arena, mv: MoveId, label: &str) -> bool {
    arena.label(mv).is_some_and(|own| own.trim() == label)
}

fn enters(arena: &Arena, mv: MoveId, node_name: &str) -> bool {
    arena.node_name(arena.ends(mv).1) == node_name
}

/// Returns an unambiguous name for a move. It tries the move's label first, and then its destination. If both fail, it
/// returns the move's index.
pub(super) fn move_name(arena: &Arena, mv: MoveId) -> MoveName<'_> {
    let (tail, head) = arena.ends(mv);
    let is_only_match = |word: &&str| {
        let matches = arena.moves(tail).filter(|&other| has_label(arena, other, word) || enters(arena, other, word));
        !word.is_empty() && matches.exactly_one().is_ok_and(|only| only == mv)
    };
    let word = arena.label(mv).map(str::trim).into_iter().chain([arena.node_name(head)]).find(is_only_match);
    word.map_or(MoveName::Index(arena.graph.index_at_tail(mv)), MoveName::Word)
}

/// Returns the names of a node's moves as a phrase for a message, such as "`walk` or `lift`".
pub(super) fn possible_moves(arena: &Arena, node: NodeId) -> String {
    const MAX_LISTED: usize = 6;
    let written = |mv| match move_name(arena, mv) {
        MoveName::Word(word) => quoted(word),
        MoveName::Index(index) => format!("`{{index: {index}}}` (to {})", quoted(arena.node_name(arena.ends(mv).1))),
    };
    listed_with(arena.moves(node).map(written), MAX_LISTED, "or")
}

/// Looks up the node whose name is in `value`. If there is no such node, adds an error that suggests a similar name.
pub(super) fn read_node(arena: &Arena, value: Value, problems: &mut Problems) -> Option<NodeId> {
    /// The search for a similar name looks at no more than this many nodes, so that it stays fast.
    const MAX_SEARCHED: usize = 10_000;
    let word = name(value, problems)?;
    let node = arena.node(&word.text);
    if node.is_none() {
        let names = arena.nodes().take(if problems.is_full() { 0 } else { MAX_SEARCHED });
        let help = match closest_match(&word.text, names.map(|node| arena.node_name(node))) {
            Some(meant) => format!("did you mean {}?", quoted(meant)),
            None => "`regret values GAME` lists the names of the nodes".to_owned(),
        };
        problems.error(word.at, format!("the game has no node {}", quoted(&word.text)), help);
    }
    node
}

/// Looks up the move whose name is in `value`, among the moves that leave `node`. Adds an error unless exactly one move
/// matches.
pub(super) fn read_move(arena: &Arena, node: NodeId, value: Value, problems: &mut Problems) -> Option<MoveId> {
    let here = quoted(arena.node_name(node));
    if arena.moves(node).len() == 0 {
        problems.error(value.span(), format!("no move leaves {here}"), "leave this node out");
        return None;
    }
    let advice = || format!("write {}", possible_moves(arena, node));
    if value.is_null() && value.text().is_none_or(|text| text.is_empty()) {
        problems.error(value.span(), format!("the move at {here} is missing"), advice());
        return None;
    }
    let (word, by_label, by_node) = if value.entries().is_none() {
        (name(value, problems)?, true, true)
    } else {
        match fields(value, &["label", "to", "index"], "a move", "{index: 0}", problems)? {
            [Some(label), None, None] => (name(label, problems)?, true, false),
            [None, Some(to), None] => (name(to, problems)?, false, true),
            [None, None, Some(index)] => {
                let found = indexed_move(arena, node, &name(index, problems)?);
                return problems.ok_or_record(found);
            }
            _ => {
                problems.error(
                    value.span(),
                    "a move needs exactly one of the keys `label`, `to` and `index`",
                    advice(),
                );
                return None;
            }
        }
    };
    let is_named =
        |&mv: &MoveId| by_label && has_label(arena, mv, &word.text) || by_node && enters(arena, mv, &word.text);
    let cause = match arena.moves(node).filter(is_named).at_most_one() {
        Ok(Some(mv)) => return Some(mv),
        Ok(None) => format!("there is no move {} at {here}", quoted(&word.text)),
        Err(several) => {
            format!("{} at {here} could mean {}", quoted(&word.text), counted(several.count(), "different move"))
        }
    };
    problems.error(word.at, cause, advice());
    None
}

fn indexed_move(arena: &Arena, node: NodeId, index: &SpannedText) -> Result<MoveId, Problem> {
    index.text.parse().ok().and_then(|index| arena.moves(node).nth(index)).ok_or_else(|| {
        let cause = format!("no move at {} has the index {}", quoted(arena.node_name(node)), quoted(&index.text));
        Problem::new(index.at, cause, format!("write a whole number from 0 to {}", arena.moves(node).len() - 1))
    })
}
