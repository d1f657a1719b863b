//! The direct engine's sweeps and levels.

use super::Teller;
use crate::explain::arena::study::Method;
use crate::explain::arena::sweeps::Pass;
use crate::game::text::listed;
use crate::game::{Cost, MoveId, NodeId};

impl<'a> Teller<'a> {
    pub fn pass(self) -> Option<&'a Pass> {
        self.study.sweeps(self.step)?.pass(self.step)
    }

    /// The worst case from a move on, if its head is settled by now.
    pub fn after(self, mv: MoveId) -> Option<Cost> {
        Some(self.view.cost(mv) + self.pass()?.value(self.view.graph().head(mv), self.step)?)
    }

    pub(super) fn sweep_begun(self) -> Option<String> {
        let (me, other, bound) = (self.me(), self.other(), self.pass()?.values().bound);
        if bound != Cost::AMPLE {
            let r = self.words.regret(bound);
            return Some(format!(
                "Can {me} keep the regret within r = {r}? This sweep lets {me} make a move only if the worst case after it is within {r} of that move's alternative."
            ));
        }
        let reason = if self.view.assumes_arrival {
            format!(
                "{other}'s survivors all arrive, so {me} can now outwait a loop. The paper has no construction for that, so sweeps take over. "
            )
        } else if self.study.method == Method::Direct {
            String::new()
        } else {
            "The product is too large to follow, so sweeps take over. ".to_owned()
        };
        Some(format!(
            "{reason}A sweep works backward from the targets to find each node's worst case: what {me} can be sure of, whatever {other} does. This first one sets no limit on regret."
        ))
    }

    /// "“stop” is refused: …", for a move of hers that the bound rules out.
    fn refusal(self, node: NodeId) -> Option<String> {
        let bound = self.pass()?.values().bound;
        let is_refused =
            |&(mv, total): &(MoveId, Cost)| total.is_finite() && total.excess_over(self.view.alternative(mv)) > bound;
        let (mv, total) =
            self.view.graph().moves(node).filter_map(|mv| Some((mv, self.after(mv)?))).find(is_refused)?;
        let regret = self.words.subtraction(self.view.player, total, self.view.alternative(mv));
        Some(format!("{} is refused, since its regret {regret} is above r.", self.choice(mv)))
    }

    pub(super) fn settled(self, node: NodeId) -> Option<String> {
        let values = self.pass()?.values();
        let (mv, value) = (values.via(node)?, values.value(node));
        let (me, name, choice) = (self.me(), self.node(node), self.choice(mv));
        let head = self.view.graph().head(mv);
        let rest = self.words.rest(self.view, head, values.value(head));
        let sum = self
            .words
            .sense()
            .choose(format!(" ({} + {rest} from {})", self.total(self.view.cost(mv)), self.node(head)), String::new());
        let opening = format!("{name} settles at {}", self.total(value));
        if !self.view.is_hers(node) {
            return Some(format!(
                "{opening}. It is {}'s and all its moves are settled, so the worst for {me} counts: {choice}{sum}.",
                self.other()
            ));
        }
        let regret = self.words.regret(value.excess_over(self.view.alternative(mv)));
        let refused = self.refusal(node).map(|refusal| format!(" {refusal}")).unwrap_or_default();
        let alternative = self.total(self.view.alternative(mv));
        Some(format!(
            "{opening}. {me}'s best allowed move is {choice}{sum}; against its alternative {alternative} that is a regret of {regret}.{refused}"
        ))
    }

    pub(super) fn level(self, index: u32) -> Option<String> {
        let level = &self.pass()?.levels[index as usize];
        let (me, other, value) = (self.me(), self.other(), self.total(level.value));
        let names = listed(level.nodes.iter().map(|&node| self.node(node)), 5);
        Some(if level.value == Cost::UNBOUNDED {
            format!(
                "Level ω settles {names}. {me} does arrive from there, but {other} can first go round a loop that costs {me} something, as often as {other} likes. So no number bounds the cost."
            )
        } else {
            format!(
                "Level {value} settles {names}. From there {me} can see to it that the play either stays in this level for free or leaves it for a worst case of {value}. Staying is no threat: {other} may loop, but not for ever."
            )
        })
    }

    pub(super) fn swept(self) -> Option<String> {
        let pass = self.pass()?;
        let verdict = pass.attempt.verdict(self.step)?;
        let (me, start, graph) = (self.me(), self.view.graph().start(), self.view.graph());
        let finding = if verdict.won {
            let (value, regret) =
                (self.words.rest(self.view, start, pass.values().value(start)), self.words.regret(verdict.after.high));
            format!("The sweep settled the start at {value}, and the moves it chose have a regret of at most {regret}.")
        } else if pass.values().bound == Cost::AMPLE {
            format!(
                "The sweep ended without settling the start: even with no limit on regret, {me} cannot be sure of arriving{}.",
                if self.view.assumes_arrival { " at a bounded cost" } else { "" }
            )
        } else {
            let mut stuck =
                graph.nodes().take(2000).filter(|&node| self.view.is_hers(node) && !pass.values().is_settled(node));
            let example = stuck.find_map(|node| Some(format!(" At {}, {}", self.node(node), self.refusal(node)?)));
            format!(
                "The sweep ended without settling the start, so r = {} is too little.{}",
                self.words.regret(pass.values().bound),
                example.unwrap_or_default()
            )
        };
        Some(format!("{finding} {}", self.narrowed(verdict.after)))
    }
}
