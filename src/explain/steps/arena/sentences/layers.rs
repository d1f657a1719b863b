//! Writes the sentences that explain the steps of the binary search. The binary search is one way to find a player's
//! regret. It tries several limits K for the regret.
//!
//! For each K, the solver builds an attractor. That is the set of nodes from which the player can keep the regret at K
//! or less. The attractor grows in steps, and the nodes that join in the same step form a layer.

use super::phrases::regret_range;
use crate::explain::prose::{Sentence, say};
use crate::explain::steps::arena::study::StudyAtStep;
use crate::game::NodeId;

/// Says why a node can or cannot join the attractor. The function `is_inside` tells which nodes have already joined.
pub(crate) fn explain_membership(
    study: StudyAtStep,
    node: NodeId,
    is_inside: impl Fn(NodeId) -> bool,
) -> Option<Sentence> {
    let product = study.product()?.graph;
    let (name, moves, me) = (study.product_node_name(product, node), product.moves(node), study.player_name());
    let owner = study.owner_name(product.position(node).node);
    let leading = |inside: bool| moves.iter().find(|to| is_inside(to.1) == inside).map(|to| study.move_name(to.0));
    Some(if let Some(regret) = product.final_regret(study.view, node) {
        let [regret, bound] = [regret, study.attempt()?.bound].map(|cost| study.words.regret(cost));
        say!("The target {name} has regret {regret}, and K is {bound}.", name)
    } else if product.is_cut(study.view, node) {
        say!("The product stops at {name}, so that node joins no attractor.", name)
    } else if moves.is_empty() {
        say!("At {name}, the play ends before {me} reaches a target.", name)
    } else if product.is_hers(study.view, node) {
        match leading(true) {
            Some(mv) => {
                say!("At {name}, {me} chooses, so one good move is enough: {mv} leads into the attractor.", name, mv)
            }
            None => say!("At {name}, {me} chooses, but no move leads into the attractor.", name),
        }
    } else {
        match leading(false) {
            Some(mv) => say!("At {name}, {owner} chooses, and {mv} leads out of the attractor.", name, mv),
            None => say!("At {name}, {owner} chooses, but every move leads into the attractor.", name),
        }
    })
}

/// Describes the nodes that join in one layer. For layer 0, it also announces the new limit K.
pub(super) fn layer(study: StudyAtStep, depth: u32) -> Option<Sentence> {
    let (shown, joining) = (study.product()?, study.product()?.nodes_in_layer(depth));
    let names = Sentence::listed(joining.iter().map(|&node| study.product_node_name(shown.graph, node)), 4);
    if depth == 0 {
        let (me, bound) = (study.player_name(), study.words.regret(study.attempt()?.bound));
        return Some(
            say!("Can {me} keep the regret at K = {bound} or less?")
                .then(say!(
                    "The nodes where the answer is yes form a set called the attractor, which we build in layers."
                ))
                .then(
                    say!("Its first layer, W0, holds the targets with a regret of {bound} or less.")
                        .with_mentions_of(&names),
                ),
        );
    }
    let reason = explain_membership(study, joining[0], |node| shown.layer_before(node).is_some())?;
    Some(
        say!("Layer W{depth} adds {names} to the attractor.", names = study.name_unless_map(names, "more nodes"))
            .then(reason),
    )
}

/// Says whether the limit K is high enough, after the attractor for K has stopped growing. K is high enough if the
/// attractor contains the start node.
pub(super) fn attractor_finished(study: StudyAtStep) -> Option<Sentence> {
    let (shown, attempt) = (study.product()?, study.attempt()?);
    let (finding, bound) = (attempt.result?, study.words.regret(attempt.bound));
    let verdict =
        if finding.succeeded {
            say!("No more nodes can join, and the start is inside, so K = {bound} is high enough.")
        } else {
            say!("No more nodes can join, and the start is outside, so K = {bound} is too low.")
                .then(explain_membership(study, shown.deciding_node(), |node| shown.layer(node).is_some()))
        };
    Some(verdict.then(regret_range(study.words, study.view.player, finding.after)))
}

/// Explains that a node's value is the lowest K whose attractor contains the node. Then states the value of the start
/// node.
pub(super) fn minmax(study: StudyAtStep) -> Option<Sentence> {
    let (me, value) = (
        study.player_name(),
        study.words.regret(study.product()?.pipeline.analysis.as_ref()?.binary_search.interval().high),
    );
    Some(
        say!("The value of a node is the lowest regret that {me} can guarantee from there.")
            .then(say!("It equals the lowest K whose attractor contains the node."))
            .then(say!("All values are now known, and the start has value {value}.")),
    )
}
