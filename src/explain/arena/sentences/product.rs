//! The graph of utility, the product and its attractors.

use super::{Teller, clauses};
use crate::explain::arena::ArenaRun;
use crate::explain::arena::attractors::{Attractors, Probe};
use crate::explain::step::StepId;
use crate::game::text::listed;
use crate::game::{Cost, MoveId, NodeId};
use crate::solve::arena::paper::product::{Product, Remembers};

impl<'a> Teller<'a> {
    fn attractors(self) -> Option<&'a Attractors> {
        self.study.attractors(self.step)
    }

    pub fn product(self) -> Option<&'a Product> {
        Some(&self.attractors()?.grown(self.step)?.product)
    }

    pub fn probe(self) -> Option<&'a Probe> {
        self.attractors()?.probe(self.step)
    }

    pub fn place(self, product: &Product, node: NodeId) -> String {
        self.words.position(self.view, product.position(node), product.remembers)
    }

    pub(super) fn begun(self, remembers: Remembers) -> Option<String> {
        let (me, start) = (self.me(), self.place(self.product()?, NodeId::FIRST));
        let so_far = self.words.sense().choose("paid", "got");
        let product = format!(
            "The product's nodes are (node, {so_far}, alternative): each also remembers the best alternative that {me} has passed up so far. At the start, {start}, there is none, which counts as {}.",
            self.total(Cost::INFINITE)
        );
        Some(match (remembers, self.attractors()?.bound) {
            (Remembers::Paid, Some(bound)) => {
                let [sure, hoped, most] =
                    [bound.guaranteed, self.view.best.value(self.view.graph().start()), bound.most_paid]
                        .map(|cost| self.total(cost));
                let risk = self.words.regret(bound.most_paid.excess_over(bound.guaranteed));
                format!(
                    "The graph of utility pairs each node with what {me} has paid so far; best now includes that. {me} can be sure of paying {sure} and hope for {hoped}, so need regret no more than {risk}. Paying over {sure} + {risk} = {most} is then never optimal: such a move leads to the losing sink, “lost”."
                )
            }
            (_, Some(_)) => product,
            (_, None) => format!("Only the last move counts here, so no graph of utility is needed. {product}"),
        })
    }

    pub(super) fn expanded(self, remembers: Remembers, node: NodeId) -> Option<String> {
        let product = self.product()?;
        let (me, from, position) = (self.me(), self.place(product, node), product.position(node)?);
        let leads =
            |detail: &dyn Fn(MoveId) -> String| {
                clauses(product.moves(node).iter().map(|&(mv, head)| {
                    format!("{} {}leads to {}", self.choice(mv), detail(mv), self.place(product, head))
                }))
            };
        let passes_up = |mv| match position.paid + self.view.alternative(mv) {
            Cost::INFINITE => "passes up nothing and ".to_owned(),
            alternative => format!("passes up {} and ", self.total(alternative)),
        };
        Some(if remembers == Remembers::Paid {
            format!(
                "Each move from {from} adds its cost to what {me} has paid: {}.",
                leads(&|mv| format!("costs {} and ", self.total(self.view.cost(mv))))
            )
        } else if self.view.is_hers(position.node) {
            format!("At {from} {me} chooses, and remembers the best alternative so far: {}.", leads(&passes_up))
        } else {
            format!(
                "At {from} {} chooses, so {me}'s alternative stays {}: {}.",
                self.other(),
                self.total(position.alternative),
                leads(&|_| String::new())
            )
        })
    }

    pub(super) fn final_regrets(self) -> Option<String> {
        let (me, product) = (self.me(), self.product()?);
        let targets = product.nodes().filter_map(|node| Some((product.final_regret(self.view, node)?, node)));
        let Some((regret, node)) = targets.max() else {
            return Some(format!("The product is whole, and it holds no target: no play lets {me} arrive."));
        };
        let position = product.position(node)?;
        let example = match regret {
            Cost::ZERO => "here it never does".to_owned(),
            _ => format!(
                "at {} it is {}",
                self.place(product, node),
                self.words.subtraction(self.view.player, position.paid, position.alternative)
            ),
        };
        let candidates = self.attractors()?.survey.as_ref()?.value.dichotomy.candidates();
        let candidates = listed(candidates.iter().map(|&candidate| self.words.regret(candidate)), 6);
        Some(format!(
            "The product is whole. At a target, {me}'s regret is how far the result falls behind the alternative: {example}. So the regret of the game is among {candidates}, and a search by halves, the dichotomy, finds which."
        ))
    }

    /// Why a node is inside the attractor at the step after `before`, or why not.
    pub fn membership(self, node: NodeId, before: StepId) -> Option<String> {
        let (product, probe) = (self.product()?, self.probe()?);
        let name = self.place(product, node);
        let moves = product.moves(node);
        let layer = |head| probe.layer(head, before);
        let lead = |&(mv, head): &(MoveId, NodeId)| {
            let standing = match (product.final_regret(self.view, head), layer(head)) {
                (Some(regret), _) => format!("with regret {}", self.words.regret(regret)),
                (None, Some(layer)) => format!("in W{layer}"),
                (None, None) => "outside".to_owned(),
            };
            format!("{} leads to {}, {standing}", self.choice(mv), self.place(product, head))
        };
        let (me, other) = (self.me(), self.other());
        Some(if let Some(regret) = product.final_regret(self.view, node) {
            let side = if regret <= probe.attractor.bound { "within" } else { "above" };
            format!(
                "{name} is a target with regret {}, {side} K = {}.",
                self.words.regret(regret),
                self.words.regret(probe.attractor.bound)
            )
        } else if moves.is_empty() {
            format!("At {name} the play ends before {me} arrives.")
        } else if product.is_hers(self.view, node) {
            match moves.iter().find(|to| layer(to.1).is_some()) {
                Some(inside) => format!("{name} is {me}'s, so one move inside is enough: {}.", lead(inside)),
                None => format!("{name} is {me}'s, and no move leads inside: {}.", clauses(moves.iter().map(lead))),
            }
        } else {
            match moves.iter().find(|to| layer(to.1).is_none()) {
                Some(escape) => format!("{name} is {other}'s, who can escape: {}.", lead(escape)),
                None => {
                    format!("{name} is {other}'s, and every move leads inside: {}.", clauses(moves.iter().map(lead)))
                }
            }
        })
    }

    pub(super) fn layer(self, depth: u32) -> Option<String> {
        let (product, joining) = (self.product()?, ArenaRun::joining(self.study, depth, self.step)?);
        let names = listed(joining.iter().map(|&node| self.place(product, node)), 4);
        if depth == 0 {
            let bound = self.words.regret(self.probe()?.attractor.bound);
            return Some(format!(
                "Can {} force a regret of at most K = {bound}? The attractor collects the nodes where the answer is yes. Its first layer, W0, is the targets with regret at most {bound}: {names}.",
                self.me()
            ));
        }
        let reason = self.membership(joining[0], self.step.previous())?;
        Some(match reason.strip_prefix(&names) {
            Some(predicate) => format!("{names} joins W{depth}. It{predicate}"),
            None => format!("{names} join W{depth}. {reason}"),
        })
    }

    pub(super) fn probed(self) -> Option<String> {
        let probe = self.probe()?;
        let verdict = probe.attempt.verdict(self.step)?;
        let reason = if verdict.won {
            format!("inside: {} can force a regret of at most {}.", self.me(), self.words.regret(probe.attractor.bound))
        } else {
            format!("outside. {}", self.membership(ArenaRun::deciding_node(self.study, self.step)?, self.step)?)
        };
        Some(format!("Nothing more joins, and the start is {reason} {}", self.narrowed(verdict.after)))
    }

    pub(super) fn minmax(self) -> Option<String> {
        let value = self.words.regret(self.attractors()?.survey.as_ref()?.value.dichotomy.interval().high);
        let start = self.place(self.product()?, NodeId::FIRST);
        Some(format!(
            "A node's minmax value is the least K whose attractor holds it: the least regret that {} can still be sure of from there. All are now known, and the start {start} has {value}.",
            self.me()
        ))
    }
}
