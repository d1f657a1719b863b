//! Best values and alternatives.

use super::{Teller, clauses};
use crate::explain::words::rank_symbol;
use crate::game::text::listed;
use crate::game::{Cost, NodeId, Sense};

/// A key press must not scan a million nodes for a list that shows four.
const SCANNED: usize = 2000;

impl Teller<'_> {
    fn some_nodes(self, wanted: impl Fn(NodeId) -> bool) -> Option<String> {
        const MOST: usize = 4;
        let nodes = self.view.graph().nodes();
        if nodes.len() > SCANNED {
            return None;
        }
        let found: Vec<NodeId> = nodes.filter(|&node| wanted(node)).collect();
        Some(listed(found.into_iter().map(|node| self.node(node)), MOST))
    }

    pub(super) fn targets(self) -> String {
        let (me, other) = (self.me(), self.other());
        let opening = match self.rank {
            1 => format!(
                "Regret compares what {me} {} with the best that was possible, so first:",
                self.words.sense().verb()
            ),
            rank => format!(
                "Rank {rank} starts over, now knowing that only the plays of {} happen. Again:",
                rank_symbol(rank - 1)
            ),
        };
        // A later stage counts every node after her arrival as a target, which the person's file does not.
        let is_own = |node| self.words.0.is_target(self.view.stage.origin(node), self.view.player);
        let which = self.some_nodes(is_own).map(|names| format!(" ({names})")).unwrap_or_default();
        let is_beyond = |node| self.view.is_target(node) && !is_own(node);
        let beyond =
            if self.view.graph().nodes().take(SCANNED).any(is_beyond) { " and the nodes after them" } else { "" };
        let at_target = self.words.sense().choose("nothing more is paid, so best is 0", "the game is over");
        format!(
            "{opening} how well could {me} do from each node if {other} helped? The search runs backward from {me}'s targets{which}{beyond}, where {at_target}."
        )
    }

    pub(super) fn best(self, node: NodeId) -> Option<String> {
        let mv = self.view.best.first_move(node)?;
        let head = self.view.graph().head(mv);
        let (name, value, choice) = (self.node(node), self.total(self.view.best.value(node)), self.choice(mv));
        let rest = self.words.rest(self.view, head, self.view.best.value(head));
        let way = match self.words.sense() {
            Sense::Costs => format!(
                "the cheapest way on is {choice}, which costs {} {}, plus best({}) = {rest}",
                self.me(),
                self.total(self.view.cost(mv)),
                self.node(head)
            ),
            Sense::Payoffs if self.view.is_target(head) => {
                format!("{}'s highest payoff from here comes from {choice}, which ends the game", self.me())
            }
            Sense::Payoffs => format!(
                "{}'s highest payoff from here comes after {choice}, since best({}) = {rest}",
                self.me(),
                self.node(head)
            ),
        };
        let helped = if self.view.is_hers(node) {
            String::new()
        } else {
            format!(" {name} is {0}'s, but best supposes that {0} helps.", self.other())
        };
        Some(format!("best({name}) = {value}: {way}.{helped}"))
    }

    pub(super) fn stranded(self) -> String {
        let which = self
            .some_nodes(|node| !self.view.best.value(node).is_finite())
            .unwrap_or_else(|| "the nodes that are left".to_owned());
        format!(
            "No path at all leads from {which} to a target of {}'s, so best is {} there.",
            self.me(),
            self.total(Cost::INFINITE)
        )
    }

    pub(super) fn alternatives(self, node: NodeId) -> String {
        let (me, name, moves) = (self.me(), self.node(node), self.view.graph().moves(node));
        if moves.len() == 1 {
            let none = self.total(Cost::INFINITE);
            return format!(
                "At {name}, {me} has one move only. Making it passes up nothing, so its alternative is {none} and it cannot be regretted."
            );
        }
        let passes_up = moves.map(|mv| match self.view.rival(mv) {
            Some(rival) => format!(
                "{} passes up {}, at best {}",
                self.choice(mv),
                self.choice(rival),
                self.total(self.view.alternative(mv))
            ),
            None => format!("{} passes up nothing that reaches a target", self.choice(mv)),
        });
        format!(
            "A move's alternative is the best that {me} could have had by another. At {name}, {}.",
            clauses(passes_up)
        )
    }
}
