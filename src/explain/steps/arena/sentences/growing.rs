//! Writes the sentences that explain the steps of the *growing attractor*. This is the solver's default method for
//! finding a player's regret.
//!
//! The method works on a graph called the *product*. Each node of the product is a node of the game together with some
//! totals, such as the amount paid so far. The *value* of a product node is the lowest regret that the player can
//! guarantee from there.
//!
//! The attractor is the set of nodes whose value is at most a number K. The solver raises K step by step. A node joins
//! the attractor when K reaches the node's value.

use super::phrases::MAX_MOVES;
use crate::explain::prose::{Sentence, say};
use crate::explain::steps::arena::product::{KnownValue, ProductAtStep};
use crate::explain::steps::arena::study::StudyAtStep;
use crate::explain::steps::step::StepId;
use crate::game::text::counted;
use crate::game::{Cost, MoveId, NodeId};

/// Says that the solver begins to build the attractor. Also explains the terms "value" and "attractor", unless an
/// earlier step has explained them.
pub(super) fn begun(study: StudyAtStep) -> Sentence {
    let (me, whatever) = (study.player_name(), study.words.whatever_others(study.view.player, study.rank));
    if study.explained_before().attractor {
        return say!("Now we work backward, and grow {me}'s attractor from the targets with the lowest regret.");
    }
    say!("The value of a product node is the lowest regret that {me} can guarantee from there{whatever}.")
        .then(say!("We first look for the nodes with value 0 and then for higher values, and K is the number that we have reached."))
        .then(say!("The nodes with value K or less get a ✓, and form a set called the attractor."))
}

/// Returns the value of `successor`, which is a node that comes directly after `node`. Returns `None` if the value is
/// not known yet, or if both are the same node.
fn known_value(shown: ProductAtStep, node: NodeId, successor: NodeId) -> Option<Cost> {
    match shown.known_value(successor) {
        KnownValue::Exactly(value) if successor != node => Some(value),
        _ => None,
    }
}

/// Says who chooses the move at a product node. The player takes the move with the lowest value, and an opponent takes
/// the highest.
fn chooser(study: StudyAtStep, shown: ProductAtStep, node: NodeId) -> Sentence {
    let (me, owner, name) = (
        study.player_name(),
        study.owner_name(shown.graph.position(node).node),
        study.product_node_name(shown.graph, node),
    );
    let name = if node == NodeId::FIRST && !study.words.is_map() { say!("the start {name}", name) } else { name };
    if shown.graph.moves(node).len() == 1 {
        say!("At {name}, {owner} has only one {surviving}move.", name, surviving = study.surviving())
    } else if shown.graph.moves(node).iter().any(|to| known_value(shown, node, to.1).is_none()) {
        say!("At {name}, {me} chooses, so one move to a ✓ node is enough.", name)
    } else if shown.graph.is_hers(study.view, node) {
        say!("At {name}, {me} chooses, and takes the move with the lowest value (the least regret).", name)
    } else {
        say!("At {name}, {owner} chooses, so we assume the worst for {me} and take the highest value.", name)
    }
}

/// Lists the value after each of a node's moves, and then states the value of the node itself.
fn values_of_moves(study: StudyAtStep, shown: ProductAtStep, node: NodeId) -> Option<Sentence> {
    let (join, moves) = (shown.join(node)?, shown.graph.moves(node));
    let value = study.words.regret(join.value);
    let lead = |&(mv, head): &(MoveId, NodeId)| {
        let choice = study.move_name(mv).with_mentions_of(&study.product_node_name(shown.graph, head));
        match known_value(shown, node, head) {
            // In this case, the move leads to a target that has not joined the attractor yet. A target is a node where
            // the player has finished, so its value is known before it joins.
            Some(known) if shown.join(head).is_none() && shown.graph.final_regret(study.view, head).is_some() => {
                say!("{choice} leads to a target with regret {known}", choice, known = study.words.regret(known))
            }
            Some(known) => say!("{choice} leads to value {known}", choice, known = study.words.regret(known)),
            None => say!("{choice} leads to a node without a ✓", choice),
        }
    };
    // The code below shortens a long list of moves. Put the move that decides the node's value (`join.via`) first, so
    // that the text always names it.
    let mut moves = moves.to_vec();
    moves.sort_by_key(|to| Some(to.0) != join.via);
    if moves.len() > MAX_MOVES {
        let (extreme, count) = (if shown.graph.is_hers(study.view, node) { "lowest" } else { "highest" }, moves.len());
        return Some(say!(
            "Of the {count} moves, {first}, which is the {extreme}, so this node gets value {value} and a ✓.",
            first = lead(&moves[0])
        ));
    }
    let (known, unknown): (Vec<_>, Vec<_>) = moves.iter().partition(|to| known_value(shown, node, to.1).is_some());
    let leads = if unknown.len() > 1 {
        let rest = say!("the others lead to nodes without a ✓");
        Sentence::listed(known.into_iter().map(lead).chain([rest]).collect::<Vec<_>>(), MAX_MOVES)
    } else {
        Sentence::listed(moves.iter().map(lead), MAX_MOVES)
    };
    let name = study.name_unless_map(study.product_node_name(shown.graph, node), "this position");
    Some(say!("The move {leads}, so {name} gets value {value} and a ✓.", leads, name))
}

/// Explains in two sentences how a node gets its value. The node must have at least one move.
fn worked_join(study: StudyAtStep, node: NodeId) -> Option<Sentence> {
    let shown = study.product()?;
    Some(chooser(study, shown, node).then(values_of_moves(study, shown, node)?))
}

/// Returns the number K at the given step. Returns `None` if the attractor was still empty then.
pub(crate) fn bound_at(study: StudyAtStep, step: StepId) -> Option<Cost> {
    study.at(step).product()?.current_bound()
}

/// Explains why a node joins the attractor.
pub(super) fn joined(study: StudyAtStep, node: NodeId) -> Option<Sentence> {
    let shown = study.product()?;
    if !shown.graph.moves(node).is_empty() {
        return worked_join(study, node);
    }
    let bound = shown.join(node)?.value;
    let (name, value) = (study.product_node_name(shown.graph, node), study.words.regret(bound));
    let rise = match bound_at(study, study.step.previous()) {
        None => say!("We begin with K = {value}."),
        Some(old) if old < bound => {
            say!("No more nodes can join at K = {old}, so we raise K to {value}.", old = study.words.regret(old))
        }
        Some(_) => Sentence::default(),
    };
    Some(rise.then(if shown.graph.is_cut(study.view, node) {
        say!("The product stops at {name}, so its value was found separately. It joins with that value, {value}.", name)
    } else {
        let name = if study.words.is_map() {
            study.name_unless_map(name, "A target")
        } else {
            say!("The target {name}", name)
        };
        say!("{name} has regret {value}, so it joins the attractor with value {value}.", name)
    }))
}

/// Summarizes which nodes joined the attractor after the step `since`. Then explains in detail how `node` joined.
///
/// The parameter `study` is the solver's state at the current step. The parameter `example` is its state at the step
/// where `node` joined.
pub(crate) fn joins(study: StudyAtStep, since: StepId, example: StudyAtStep, node: NodeId) -> Option<Sentence> {
    let (me, shown) = (study.player_name(), study.product()?);
    let others = shown.nodes().filter(|&other| other != node && shown.has_joined_since(other, since));
    let (count, only_targets) =
        (others.clone().count(), others.clone().all(|other| shown.graph.moves(other).is_empty()));
    let (old, new) = (bound_at(study, since), shown.current_bound()?);
    let bound = study.words.regret(new);
    let newcomers =
        if only_targets && others.clone().all(|other| shown.graph.final_regret(study.view, other) == Some(new)) {
            format!("each target with regret {bound} joins")
        } else {
            // `count` does not include `node`, so add 1.
            format!("{} {}", counted(count + 1, "more node"), if count == 0 { "joins" } else { "join" })
        };
    let opening = match old {
        _ if !shown.has_joined_since(NodeId::FIRST, since) && shown.join(NodeId::FIRST).is_some() => {
            say!("The start has its value, and we continue in the same way for the remaining nodes.")
        }
        None if only_targets && new == Cost::ZERO => {
            say!("We begin with K = 0, so each target with regret 0 joins {me}'s attractor.")
        }
        None if only_targets => {
            say!("We tried every K below {bound} and only targets got a ✓, so we now try K = {bound}.")
        }
        None => say!("{me}'s attractor grows from the targets, and K has reached {bound}."),
        Some(old) if old < new => say!("We raise K to {bound}, and {newcomers} the attractor."),
        Some(_) if count > 0 => say!("K is still {bound}, and {newcomers} the attractor."),
        Some(_) => say!("K is still {bound}."),
    };
    Some(opening.then(worked_join(example, node)?))
}

/// Says that the attractor is complete, and how many nodes stay outside it.
pub(super) fn finished(study: StudyAtStep) -> Option<Sentence> {
    let (me, shown) = (study.player_name(), study.product()?);
    let outside = shown.nodes().filter(|&node| shown.join(node).is_none()).count();
    Some(if outside == 0 {
        say!("Every node has joined the attractor, so every node has its value.")
    } else {
        say!(
            "No more nodes can join, which leaves {nodes} outside. From there {me} cannot guarantee reaching a target, so the value is ∞.",
            nodes = counted(outside, "node")
        )
    })
}
