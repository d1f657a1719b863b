//! alt(e): the best a player could have done by any other move from the same node.

use super::best::Best;
use crate::game::{Cost, Graph, MoveId, NodeId, Player};

/// The alternative to a node's most promising move is the runner-up; to every other move, the most promising.
#[derive(Clone, Copy)]
pub(crate) struct Alternatives {
    leader: Option<MoveId>,
    leading: Cost,
    runner_up: Cost,
}

impl Alternatives {
    pub const NONE: Self = Self { leader: None, leading: Cost::INFINITE, runner_up: Cost::INFINITE };

    pub fn at(graph: &Graph, player: Player, best: &Best, node: NodeId) -> Self {
        let mut found = Self::NONE;
        for mv in graph.moves(node) {
            let prospect = graph.cost(mv, player) + best.value(graph.head(mv));
            if prospect < found.leading {
                found = Self { leader: Some(mv), leading: prospect, runner_up: found.leading };
            } else {
                found.runner_up = found.runner_up.min(prospect);
            }
        }
        found
    }

    pub fn to(&self, mv: MoveId) -> Cost {
        if self.leader == Some(mv) { self.runner_up } else { self.leading }
    }
}
