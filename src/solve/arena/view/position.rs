//! Defines `Position`, which is a node together with two numbers that summarize the moves that led to it. To find one
//! player's regret, nothing else about those moves is needed.
//!
//! "The paper" is the research paper behind this program. The module `paper` follows its method, and builds a graph
//! whose nodes are positions. That graph is called the *product*. The module `direct` builds no product, but it uses a
//! position to find the regret after some given moves.

use super::viewpoint::Viewpoint;
use crate::game::{Cost, MoveId, NodeId};

/// The two kinds of graph that the module `paper` builds. Their nodes store different parts of a [`Position`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum ProductKind {
    /// The graph whose nodes are (node, amount paid). The paper calls it the "graph of utility".
    Paid,
    /// The product, whose nodes are (node, amount paid, best alternative).
    PaidAndAlternative,
}

/// A node, the amount that the player has paid, and her best alternative. The paper writes it as (s, u, b).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Position {
    pub node: NodeId,
    pub paid: Cost,
    /// The best alternative. This is the lowest total that the player could have paid if she had changed an earlier
    /// move and the other players had helped her. It is ∞ if she has not had a choice of moves yet.
    pub alternative: Cost,
}

impl Position {
    /// Returns the position of a play that begins at `node`, before any move.
    pub fn at(node: NodeId) -> Self {
        Self { node, paid: Cost::ZERO, alternative: Cost::INFINITE }
    }

    pub fn start(view: &Viewpoint) -> Self {
        Self::at(view.graph().start())
    }

    /// Returns the position after playing `moves` from the start. Once the player has reached a target, later moves are
    /// ignored.
    pub fn after_all(view: &Viewpoint, moves: &[MoveId]) -> Self {
        moves.iter().fold(Self::start(view), |at, &mv| if view.is_target(at.node) { at } else { at.after(view, mv) })
    }

    /// Returns the position after one more move.
    ///
    /// To prevent overflow, an amount paid above twice [`Cost::MAX_PATH`] becomes [`Cost::UNBOUNDED`]. Only a play with
    /// a loop can cost that much. No optimal strategy pays that much.
    pub fn after(self, view: &Viewpoint, mv: MoveId) -> Self {
        let paid = self.paid + view.cost(mv);
        Self {
            node: view.graph().head(mv),
            paid: if paid > Cost::MAX_PATH + Cost::MAX_PATH { Cost::UNBOUNDED } else { paid },
            alternative: self.alternative.min(self.paid + view.alternative(mv)),
        }
    }

    /// Returns how much the player's total cost exceeds her best alternative, or 0 if it does not. This is her regret
    /// about the moves that she has made so far. `rest` is the amount that she will still pay after this position.
    ///
    /// At a target, where `rest` is 0, this is the regret of the whole play. The paper calls it ν.
    pub fn regret(self, rest: Cost) -> Cost {
        (self.paid + rest).excess_over(self.alternative)
    }
}
