//! Changes to an arena whose file lists its nodes and moves.

use super::amounts::{list_of, set_amounts};
use super::tree::Node;
use crate::game::{Arena, Exact, MoveId, PerPlayer};

#[derive(Clone, Debug)]
pub(crate) enum ArenaEdit {
    SetAmounts(MoveId, PerPlayer<Exact>),
}

pub(super) fn apply(root: &mut Node, arena: &Arena, edit: &ArenaEdit) {
    match edit {
        &ArenaEdit::SetAmounts(mv, ref amounts) => {
            let (key, edge) = (arena.scale.sense.noun(), edge_mut(root, arena, mv));
            if edge.field(key).is_some() {
                set_amounts(edge.field_mut(key), &arena.about, &arena.amounts(mv), amounts);
            } else {
                edge.field_mut(key).set(list_of(amounts));
            }
        }
    }
}

fn has_end(edge: &Node, key: &str, name: &str) -> bool {
    edge.field(key).and_then(Node::as_text) == Some(name)
}

/// Returns the position of a move in the file's `edges`. The arena keeps the moves of each node in the file's order.
fn edge_index(root: &Node, arena: &Arena, mv: MoveId) -> usize {
    let tail = arena.ends(mv).0;
    let edges = root.field("edges").map_or(&[][..], Node::items).iter().enumerate();
    let mut own = edges.filter(|(_, edge)| has_end(edge, "from", arena.node_name(tail)));
    own.nth(mv.index() - arena.graph.move_range(tail).start).expect("the arena was read from this tree").0
}

fn edge_mut<'n>(root: &'n mut Node, arena: &Arena, mv: MoveId) -> &'n mut Node {
    let index = edge_index(root, arena, mv);
    &mut root.field_mut("edges").items_mut()[index]
}
