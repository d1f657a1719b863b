//! Finds the node and the move that a step of the solver is about, so that the panes can highlight them.
//!
//! One node can appear in three graphs:
//!
//! - The *arena* is the game's own graph.
//! - The *stage* is the graph that remains after the solver has deleted bad moves. It can have several copies of an
//!   arena node.
//! - The *product* has several copies of each stage node. Each copy records totals, such as the amount paid so far.

use super::run::ArenaRun;
use super::study::StudyAtStep;
use crate::explain::steps::step::StepId;
use crate::game::{MoveId, NodeId, Player};
use crate::solve::{Event, Position, Step};

/// The place to highlight, for a step or for the user's selection. It is an arena node, with optional details.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Focus {
    pub node: NodeId,
    /// The move to highlight, if any. It leaves `node`.
    pub mv: Option<MoveId>,
    /// The copy of `node` in the stage. It is `None` if no particular copy is meant.
    pub copy: Option<NodeId>,
    /// The copy of `node` in the product. It is `None` if no particular copy is meant.
    pub in_product: Option<NodeId>,
}

impl Focus {
    pub fn on(node: NodeId) -> Self {
        Self { node, mv: None, copy: None, in_product: None }
    }
}

/// Returns the focus on a node of the product. Returns `None` if no product exists at the current step.
pub(crate) fn focus_in_product(study: StudyAtStep, node: NodeId) -> Option<Focus> {
    let position = study.product()?.graph.position(node);
    let origin = study.view.stage.origin(position.node);
    Some(Focus { copy: Some(position.node), in_product: Some(node), ..Focus::on(origin) })
}

/// Returns the node that a step is about. Returns `None` if the step is about no particular node.
pub(crate) fn focus_of(run: ArenaRun, step: StepId) -> Option<Focus> {
    let (Step::Work(event), Some(study)) = (run.step(step), run.study_at(step, Player::ONE)) else { return None };
    let (view, stage) = (study.view, &study.view.stage);
    let on_copy = |node, mv: Option<MoveId>| Focus {
        copy: Some(node),
        mv: mv.map(|mv| stage.move_origin(mv)),
        ..Focus::on(stage.origin(node))
    };
    match event {
        Event::Best(node) => Some(on_copy(node, view.best.first_move(node))),
        Event::Alternatives(node) => Some(on_copy(node, None)),
        Event::Settled(node) => Some(on_copy(node, study.sweep()?.pass.values().via(node))),
        Event::Level(index) => Some(on_copy(study.sweep()?.pass.levels[index as usize].nodes[0], None)),
        Event::ProductBegun(_) => focus_in_product(study, NodeId::FIRST),
        Event::Expanded(_, node) | Event::Joined(node) => focus_in_product(study, node),
        Event::FinalRegrets => focus_in_product(study, study.product()?.worst_target()?.1),
        Event::Layer(depth) => focus_in_product(study, *study.product()?.nodes_in_layer(depth).first()?),
        Event::BoundTested => focus_in_product(study, study.product()?.deciding_node()),
        Event::MoveDeleted(index) => {
            let (&mv, before) = run.deleted_move(index).history.split_last()?;
            let in_product = study.product().and_then(|product| product.graph.find(Position::after_all(view, before)));
            Some(Focus { in_product, ..on_copy(stage.graph.tail(mv), Some(mv)) })
        }
        _ => None,
    }
}
