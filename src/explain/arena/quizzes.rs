//! The question that each kind of step answers.

use super::sentences::Teller;
use super::study::SMALL;
use super::{ArenaRun, Event};
use crate::explain::quiz::Quiz;
use crate::explain::step::StepId;
use crate::game::{Cost, MoveId, NodeId, Number};
use crate::solve::arena::direct::search::least_regret;
use crate::solve::arena::paper::product::Remembers;
use crate::solve::arena::view::position::Position;
use crate::solve::control::Control;

impl ArenaRun {
    pub fn quiz(&self, step: StepId) -> Option<Quiz> {
        let teller = self.teller(step).filter(|teller| teller.view.graph().size() <= SMALL)?;
        match self.event(step) {
            Event::Best(node) => Some(teller.ask_best(node)),
            Event::Alternatives(node) => teller.ask_alternative(node),
            Event::Expanded(remembers, node) => teller.ask_next_position(remembers, node),
            Event::Layer(depth) if depth > 0 => teller.ask_layer(depth),
            Event::Settled(node) => teller.ask_worst_case(node),
            Event::Level(index) => teller.ask_level(index),
            Event::Regret => teller.ask_regret(),
            Event::Cut(index) => teller.ask_deletions(&self.deleted[index as usize].value.history),
            _ => None,
        }
    }
}

impl Teller<'_> {
    fn amount(self, cost: Cost) -> Number {
        self.words.0.scale.total(self.view.player, cost)
    }

    fn ask_best(self, node: NodeId) -> Quiz {
        let (me, name) = (self.me(), self.node(node));
        let (aim, noun) = (self.words.sense().choose("least", "highest"), self.words.sense().noun());
        let trap = |mv| {
            (
                self.amount(self.view.prospect(mv)),
                format!("That is the best after {}, but another move does better.", self.choice(mv)),
            )
        };
        Quiz::number(
            format!(
                "What is best({name}): the {aim} {noun} that {me} could have from {name} on, if {} helped?",
                self.other()
            ),
            self.amount(self.view.best.value(node)),
            format!("Try every path from {name} to a target, whoever owns its nodes, and count only {me}'s numbers."),
            self.view.graph().moves(node).map(trap).collect(),
        )
    }

    fn ask_alternative(self, node: NodeId) -> Option<Quiz> {
        let mv = self.view.graph().moves(node).find(|&mv| self.view.rival(mv).is_some())?;
        let (me, choice) = (self.me(), self.choice(mv));
        Some(Quiz::number(
            format!(
                "At {}, {me} plays {choice}. What is its alternative: the best that {me} could have had by another move?",
                self.node(node)
            ),
            self.amount(self.view.alternative(mv)),
            "Take each of the other moves, and the best value of the node that it leads to.".to_owned(),
            vec![(
                self.amount(self.view.prospect(mv)),
                format!("That is the best after {choice} itself; an alternative is about the moves not made."),
            )],
        ))
    }

    fn ask_next_position(self, remembers: Remembers, node: NodeId) -> Option<Quiz> {
        let product = self.product()?;
        let (from, me) = (product.position(node)?, self.me());
        let mut moves = product.moves(node).iter().filter_map(|&(mv, head)| Some((mv, product.position(head)?)));
        let lead = |mv| format!("From {}, the move {} is made.", self.place(product, node), self.choice(mv));
        if remembers == Remembers::Paid {
            let (mv, to) = moves.find(|(_, to)| to.paid > from.paid)?;
            let method = format!("Add {me}'s cost of the move to the {} already paid.", self.total(from.paid));
            return Some(Quiz::number(
                format!("{} How much has {me} then paid in all?", lead(mv)),
                self.amount(to.paid),
                method,
                Vec::new(),
            ));
        }
        let (mv, to) = moves.find(|&(mv, _)| self.view.alternative(mv).is_finite())?;
        let method = format!(
            "Keep the better of the alternative so far, {}, and this move's, {}.",
            self.total(from.alternative),
            self.total(from.paid + self.view.alternative(mv))
        );
        let forgot = (self.amount(self.view.alternative(mv)), format!("That leaves out the past. {method}"));
        Some(Quiz::number(
            format!("{} What is {me}'s best alternative then?", lead(mv)),
            self.amount(to.alternative),
            method,
            vec![forgot],
        ))
    }

    fn ask_layer(self, depth: u32) -> Option<Quiz> {
        let (product, probe, before) = (self.product()?, self.probe()?, self.step.previous());
        let joining = ArenaRun::joining(self.study, depth, self.step)?;
        let mut outside: Vec<NodeId> = product
            .nodes()
            .filter(|&node| probe.layer(node, self.step).is_none() && !product.moves(node).is_empty())
            .collect();
        outside.sort_by_key(|&node| !product.moves(node).iter().any(|to| probe.layer(to.1, before).is_some()));
        let prompt = format!(
            "Which nodes join W{depth}? {}'s need one move into the attractor, {}'s need all.",
            self.me(),
            self.other()
        );
        Quiz::options(prompt, &joining, &outside, |node| {
            (self.place(product, node), self.membership(node, before).unwrap_or_default())
        })
    }

    fn ask_worst_case(self, node: NodeId) -> Option<Quiz> {
        let (me, name) = (self.me(), self.node(node));
        let method = if self.view.is_hers(node) {
            format!("{me} takes the best of the allowed moves.")
        } else {
            format!("{} may take the move that is worst for {me}.", self.other())
        };
        let trap = |mv| {
            Some((self.amount(self.after(mv)?), format!("That is the worst case after {}. {method}", self.choice(mv))))
        };
        let traps = self.view.graph().moves(node).filter_map(trap).collect();
        Some(Quiz::number(
            format!("{name} settles next. What is {me}'s worst case from there?"),
            self.amount(self.pass()?.values().value(node)),
            method,
            traps,
        ))
    }

    fn ask_level(self, index: u32) -> Option<Quiz> {
        let pass = self.pass()?;
        let level = &pass.levels[index as usize];
        let (me, value) = (self.me(), self.total(level.value));
        let later: Vec<NodeId> =
            self.view.graph().nodes().filter(|&node| pass.value(node, self.step).is_none()).collect();
        let prompt = format!(
            "{} cannot loop for ever. From which nodes can {me} then be sure of a worst case of {value}?",
            self.other()
        );
        Quiz::options(prompt, &level.nodes, &later, |node| {
            let name = self.node(node);
            let reason = if level.nodes.contains(&node) {
                format!("From {name} the play either loops, which must end, or leaves for a worst case of {value}.")
            } else {
                format!("From {name} the worst case is {}.", self.total(pass.values().value(node)))
            };
            (name, reason)
        })
    }

    fn ask_regret(self) -> Option<Quiz> {
        let method = format!(
            "It is the least that {} can be sure of, against the worst that {} can do.",
            self.me(),
            self.other()
        );
        let answer = self.words.0.scale.difference(self.study.regret(self.step)?);
        Some(Quiz::number(format!("What is {}'s regret at rank {}?", self.me(), self.rank), answer, method, Vec::new()))
    }

    fn ask_deletions(self, history: &[MoveId]) -> Option<Quiz> {
        let (&deleted, before) = history.split_last()?;
        let (from, regret) = (Position::after_all(self.view, before), self.study.regret(self.step)?);
        let value = |mv| {
            least_regret(self.view, from.after(self.view, mv), &Control::default())
                .map_or(Cost::INFINITE, |optimum| optimum.regret)
        };
        let moves = self.view.graph().moves(self.view.graph().tail(deleted));
        let (right, wrong): (Vec<MoveId>, Vec<MoveId>) =
            moves.take(2 * Quiz::MOST_OPTIONS).partition(|&mv| value(mv) > regret);
        let history = self.view.stage.origins(before);
        let place =
            if history.is_empty() { "at the start".to_owned() } else { format!("after {}", self.words.play(&history)) };
        let (me, regret) = (self.me(), self.words.regret(regret));
        Quiz::options(
            format!("{me}'s regret is {regret}. Which of {me}'s moves are deleted {place}?"),
            &right,
            &wrong,
            |mv| {
                (
                    self.choice(mv),
                    format!(
                        "After {} the least regret that {me} can be sure of is {}, and only more than {regret} deletes a move.",
                        self.choice(mv),
                        self.words.regret(value(mv))
                    ),
                )
            },
        )
    }
}
