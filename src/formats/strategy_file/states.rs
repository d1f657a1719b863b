//! Reads the `states` list of a strategy file, which describes a strategy with memory as a finite automaton.
//!
//! Each state belongs to one node of the game graph, and a node may have several states. A state has these keys:
//!
//! - `node` is the name of that node.
//! - `move` is the player's move. It is present only if the player chooses at that node.
//! - `next` has one entry for each move that can be played. The entry is the index of the state after that move.

use super::moves::{read_move, read_node};
use crate::formats::common::{Problems, quoted};
use crate::formats::game_file::embedded::{Value, fields, list, required};
use crate::game::text::counted;
use crate::game::{Arena, MoveId, NodeId, Player, WrittenState};

const EXAMPLE: &str = "{node: A, move: go, next: [1]}";

/// A state whose `next` indices have not been checked yet. An index may refer to a later state, so the check must wait
/// until all the states are read.
struct UncheckedState<'d> {
    node: NodeId,
    next: Vec<(MoveId, Value<'d>)>,
}

/// Reads the list of states, and checks it.
///
/// The first state must belong to the start node. If a move goes to node B, the state after that move must belong to B.
pub(super) fn read_states(
    arena: &Arena,
    player: Player,
    value: Value,
    problems: &mut Problems,
) -> Option<Vec<WrittenState>> {
    let items = list(value, "states", &format!("[{EXAMPLE}]"), problems);
    let states: Vec<_> = items.map(|item| read_state(arena, player, item, problems)).collect();
    let states: Vec<UncheckedState> = states.into_iter().collect::<Option<_>>()?;
    if !problems.has_errors() && states.first().is_none_or(|first| first.node != arena.start()) {
        let help = format!("begin the list with a state at {}", quoted(arena.node_name(arena.start())));
        problems.error(value.span(), "the first state must be at the start of the game", help);
    }
    let mut follow = |&(mv, next): &(MoveId, Value)| {
        let (text, head) = (next.text().unwrap_or_default(), arena.ends(mv).1);
        let index =
            text.parse().ok().filter(|&index: &usize| states.get(index).is_some_and(|state| state.node == head));
        if index.is_none() {
            let head = quoted(arena.node_name(head));
            let cause = format!("this move enters {head}, but there is no state {} at that node", quoted(&text));
            problems.error(
                next.span(),
                cause,
                format!("write the place of a state at {head} in the list, counted from 0"),
            );
        }
        Some((mv, index?))
    };
    let checked = |state: &UncheckedState| WrittenState {
        node: state.node,
        next: state.next.iter().filter_map(&mut follow).collect(),
    };
    Some(states.iter().map(checked).collect())
}

fn read_state<'d>(
    arena: &Arena,
    player: Player,
    item: Value<'d>,
    problems: &mut Problems,
) -> Option<UncheckedState<'d>> {
    let [node, choice, next] = fields(item, &["node", "move", "next"], "a state", EXAMPLE, problems)?;
    let node = read_node(arena, required(node, item, "node", "A", problems)?, problems)?;
    let moves: Vec<MoveId> = if arena.is_target(node, player) {
        Vec::new()
    } else if arena.owner(node) == player && (arena.moves(node).len() > 1 || choice.is_some()) {
        vec![read_move(arena, node, required(choice, item, "move", "go", problems)?, problems)?]
    } else {
        arena.moves(node).collect()
    };
    if let Some(choice) = choice.filter(|_| arena.owner(node) != player || moves.is_empty()) {
        problems.error(choice.span(), "the player has no move to choose in this state", "remove `move`");
    }
    let next: Vec<Value> = next.into_iter().flat_map(|next| list(next, "next", "[1, 2]", problems)).collect();
    if next.len() != moves.len() {
        let cause = format!("`next` lists {}, but it needs {}", counted(next.len(), "state"), moves.len());
        let help =
            "list one state for the player's own move, one for each move of another player, and none at her targets";
        problems.error(item.span(), cause, help);
        return None;
    }
    Some(UncheckedState { node, next: moves.into_iter().zip(next).collect() })
}
