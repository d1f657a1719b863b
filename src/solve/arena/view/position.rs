//! A node together with all that its history means for a player's regret.

use super::viewpoint::Viewpoint;
use crate::game::{Cost, MoveId, NodeId};

/// How much of a position the nodes of a product remember.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Remembers {
    /// The graph of utility.
    Paid,
    /// The product.
    PaidAndAlternative,
}

/// The paper's (s, u, b).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Position {
    pub node: NodeId,
    pub paid: Cost,
    /// The least total that any move she passed up could have led to.
    pub alternative: Cost,
}

impl Position {
    pub fn at(node: NodeId) -> Self {
        Self { node, paid: Cost::ZERO, alternative: Cost::INFINITE }
    }

    pub fn start(view: &Viewpoint) -> Self {
        Self::at(view.graph().start())
    }

    /// Where a history of the stage's moves leaves her. It stops counting at her first target.
    pub fn after_all(view: &Viewpoint, moves: &[MoveId]) -> Self {
        moves.iter().fold(Self::start(view), |at, &mv| if view.is_target(at.node) { at } else { at.after(view, mv) })
    }

    /// A play that loops past twice [`Cost::MOST`] counts as unbounded. No optimal strategy pays that much.
    pub fn after(self, view: &Viewpoint, mv: MoveId) -> Self {
        let paid = self.paid + view.cost(mv);
        Self {
            node: view.graph().head(mv),
            paid: if paid > Cost::MOST + Cost::MOST { Cost::UNBOUNDED } else { paid },
            alternative: self.alternative.min(self.paid + view.alternative(mv)),
        }
    }

    /// Her regret about the past if the rest of the play costs `rest`. At a target, with 0, this is the paper's ν.
    pub fn regret(self, rest: Cost) -> Cost {
        (self.paid + rest).excess_over(self.alternative)
    }
}
