//! What a step is about.

use super::{ArenaRun, Event};
use crate::explain::step::StepId;
use crate::game::{MoveId, NodeId, Player};
use crate::solve::arena::view::position::Position;

/// A node of the arena, with the copy of it and the node of the product that are meant, where that is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Focus {
    pub node: NodeId,
    /// One of the node's moves.
    pub mv: Option<MoveId>,
    pub copy: Option<NodeId>,
    pub in_product: Option<NodeId>,
}

impl Focus {
    pub fn on(node: NodeId) -> Self {
        Self { node, mv: None, copy: None, in_product: None }
    }
}

impl ArenaRun {
    /// A node of the product on show at a step.
    pub fn focus_in_product(&self, step: StepId, watched: Player, node: NodeId) -> Option<Focus> {
        let study = self.study_at(step, watched)?;
        let position = study.attractors(step)?.grown(step)?.product.position(node);
        let origin = position.map_or(self.arena.start(), |position| study.view.stage.origin(position.node));
        Some(Focus { copy: position.map(|position| position.node), in_product: Some(node), ..Focus::on(origin) })
    }

    /// `None` for a step that is about no node in particular.
    pub fn focus(&self, step: StepId) -> Option<Focus> {
        let study = self.study_at(step, Player::One)?;
        let (view, stage) = (&*study.view, &study.view.stage);
        let on_copy = |node, mv: Option<MoveId>| Focus {
            copy: Some(node),
            mv: mv.map(|mv| stage.move_origin(mv)),
            ..Focus::on(stage.origin(node))
        };
        let in_product = |node| self.focus_in_product(step, view.player, node);
        let pass = || study.sweeps(step)?.pass(step);
        match self.event(step) {
            Event::Best(node) => Some(on_copy(node, view.best.first_move(node))),
            Event::Alternatives(node) => Some(on_copy(node, None)),
            Event::Settled(node) => Some(on_copy(node, pass()?.values().via(node))),
            Event::Level(index) => Some(on_copy(pass()?.levels[index as usize].nodes[0], None)),
            Event::Begun(_) => in_product(NodeId::FIRST),
            Event::Expanded(_, node) => in_product(node),
            Event::Layer(depth) => in_product(*Self::joining(study, depth, step)?.first()?),
            Event::Probed => in_product(Self::deciding_node(study, step)?),
            Event::Cut(index) => {
                let (&mv, before) = self.deleted[index as usize].value.history.split_last()?;
                let product = study.attractors(step).and_then(|attractors| attractors.grown(step));
                let in_product = product.and_then(|grown| grown.product.find(Some(Position::after_all(view, before))));
                Some(Focus { in_product, ..on_copy(stage.graph.tail(mv), Some(mv)) })
            }
            _ => None,
        }
    }

    /// The nodes of one layer of the attractor on show.
    pub(super) fn joining(study: &super::Study, depth: u32, step: StepId) -> Option<Vec<NodeId>> {
        let attractors = study.attractors(step)?;
        let probe = attractors.probe(step)?;
        Some(
            attractors
                .grown(step)?
                .product
                .nodes()
                .filter(|&node| probe.attractor.layer(node) == Some(depth))
                .collect(),
        )
    }

    /// The start if the finished attractor holds it. Otherwise the node where its growth towards the start stopped.
    pub(super) fn deciding_node(study: &super::Study, step: StepId) -> Option<NodeId> {
        let attractors = study.attractors(step)?;
        let (product, probe) = (&attractors.grown(step)?.product, attractors.probe(step)?);
        let is_inside = |node| probe.layer(node, step).is_some();
        let mut frontier =
            product.nodes().filter(|&node| !is_inside(node) && product.moves(node).iter().any(|to| is_inside(to.1)));
        Some(frontier.next().filter(|_| !is_inside(NodeId::FIRST)).unwrap_or(NodeId::FIRST))
    }
}
