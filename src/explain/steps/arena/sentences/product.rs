//! Writes the sentences for the steps in which the solver builds two larger graphs from the game's graph.
//!
//! - The *graph of utility* (`ProductKind::Paid`) has nodes of the form (game node, amount paid).
//! - The *product* (`ProductKind::PaidAndAlternative`) has nodes of the form (game node, amount paid, best
//!   alternative).
//!
//! The best alternative is the lowest total that the player could have paid by changing one earlier move. A target is a
//! node where the player has finished.
//!
//! Every function receives a `study`. It holds the solver's calculation for one player, up to the step that the
//! sentence describes.

use super::phrases::MAX_MOVES;
use crate::explain::prose::{Sentence, say};
use crate::explain::steps::arena::study::StudyAtStep;
use crate::game::reachability::can_loop;
use crate::game::{Cost, MoveId, NodeId};
use crate::solve::ProductKind;

/// Introduces the graph that the solver builds next. `product_kind` says which of the two graphs it is.
pub(super) fn begun(study: StudyAtStep, product_kind: ProductKind) -> Option<Sentence> {
    let (me, paid, none) = (study.player_name(), study.words.paid(), study.total(Cost::INFINITE));
    if product_kind == ProductKind::Paid {
        let bound = study.product()?.pipeline.bound.filter(|_| can_loop(study.words.0));
        let cut = bound.map(|bound| {
            let most = study.total(bound.max_paid);
            say!("We stop following a loop (✂) once {me} has paid more than {most}, because a good strategy never pays that much.")
        });
        return Some(
            say!("We copy each node once for every amount that {me} may have paid on the way there.")
                .then(study.name_unless_map(
                    say!("Each copy is written (node, paid)."),
                    "Each copy is a position together with the amount paid.",
                ))
                .then(cut),
        );
    }
    if study.explained_before().product {
        return Some(reminder(study));
    }
    let (best_total, zero) = study.words.sense().choose(("lowest total", "0"), ("most", "nothing"));
    let start = study.product_node_name(study.product()?.graph, NodeId::FIRST);
    let example = if study.words.is_map() {
        say!("At the start {me} has {paid} {zero} and has not chosen yet, so the best alternative is {none}.")
            .with_mentions_of(&start)
    } else {
        say!("The start is written {start}, because {me} has {paid} {zero} and has not made a choice yet.", start)
    };
    Some(
        say!("Regret also depends on earlier choices, so we build a new graph that remembers them: the product.")
            .then(say!(
                "Each node notes what {me} has {paid}, and the best alternative: the {best_total} that {me} could have {paid} by changing an earlier move."
            ))
            .then(example),
    )
}

/// Says briefly that the solver builds a product. This is used when an earlier step has already explained the term.
fn reminder(study: StudyAtStep) -> Sentence {
    let (me, paid) = (study.player_name(), study.words.paid());
    if study.words.is_map() {
        say!(
            "Next we build {me}'s product, in which each node is a position with the amount {paid} and the best alternative."
        )
    } else {
        say!("Next we build {me}'s product, whose nodes are written (node, {paid}, best alternative).")
    }
}

/// Shows how a node's first move changes the best alternative. The player must have a choice at the node.
fn worked_move(study: StudyAtStep, node: NodeId) -> Option<Sentence> {
    let (product, me, sense) = (study.product()?.graph, study.player_name(), study.words.sense());
    let (&(mv, head), from) = (product.moves(node).first()?, product.position(node));
    let (choice, name, old) =
        (study.move_name(mv), study.product_node_name(product, node), study.total(from.alternative));
    // In a game with payoffs, the player receives nothing before the last move. So only a game with costs needs the
    // words "has paid".
    let so_far = sense.choose(format!("{me} has paid {}, and ", study.total(from.paid)), String::new());
    let before = say!("At {name}, {so_far}the best alternative so far is {old}.", name);
    let alternative = study.view.alternative(mv);
    let (own, total) = (study.total(alternative), study.total(from.paid + alternative));
    let comparison = match study.view.alternative_move(mv).map(|other_move| study.move_name(other_move)) {
        None => say!("The move {choice} has no alternative, because no other move leads to a target.", choice),
        Some(other_move) if from.paid == Cost::ZERO => {
            say!(
                "If {me} chooses {choice}, then the other move {other_move} could have given {own}.",
                choice,
                other_move
            )
        }
        Some(other_move) => say!(
            "If {me} chooses {choice}, then the other move {other_move} could have given {paid} (already paid) + {own} (best case) = {total}.",
            choice,
            other_move,
            paid = study.total(from.paid)
        ),
    };
    let verdict = if from.paid + alternative < from.alternative {
        format!("That is {} than {old}, so it becomes the best alternative", sense.choose("lower", "higher"))
    } else {
        format!("That is no better than {old}, so the best alternative stays {old}")
    };
    let next = study.product_node_name(product, head);
    let next = study.name_unless_map(say!(", and {choice} leads to {next}", choice, next), "");
    Some(before.then(comparison).then(say!("{verdict}{next}.", next)))
}

/// Describes the moves that have just been added to a node.
pub(super) fn expanded(study: StudyAtStep, product_kind: ProductKind, node: NodeId) -> Option<Sentence> {
    let product = study.product()?.graph;
    let (me, from, position) = (study.player_name(), study.product_node_name(product, node), product.position(node));
    let lead = |&(mv, head): &(MoveId, NodeId)| {
        let (choice, to) =
            (study.move_name(mv), study.name_unless_map(study.product_node_name(product, head), "a new node"));
        match product_kind {
            ProductKind::Paid => {
                say!("{choice} costs {cost} and leads to {to}", choice, cost = study.total(study.view.cost(mv)), to)
            }
            ProductKind::PaidAndAlternative => say!("{choice} leads to {to}", choice, to),
        }
    };
    let leads = Sentence::listed(product.moves(node).iter().map(lead), MAX_MOVES);
    Some(if product_kind == ProductKind::Paid {
        say!("Each move adds its cost to what {me} has paid. From {from}, {leads}.", from, leads)
    } else if study.view.graph().has_choice(position.node, study.view.player) {
        worked_move(study, node)?
    } else {
        let best = study.total(position.alternative);
        say!("At {from}, {me} has no choice to make, so the best alternative stays {best}. Here {leads}.", from, leads)
    })
}

/// Summarizes the finished product.
pub(crate) fn summary(study: StudyAtStep) -> Option<Sentence> {
    if !study.explained_before().product {
        return final_regrets(study);
    }
    // In this case, the user has seen an earlier product, with an example of how to calculate the regret. So it is more
    // useful to describe a node where the solver stopped building (see the function `cut`). The example is shown only
    // if there is no such node.
    let (rule, example) = regret_at_targets(study)?;
    Some(reminder(study).then(rule).then(cut(study).or(example)))
}

/// Says that the product is complete, and how the regret at a target is calculated.
pub(super) fn final_regrets(study: StudyAtStep) -> Option<Sentence> {
    let ((rule, example), cut) = (regret_at_targets(study)?, cut(study));
    let opening = if cut.is_none() { say!("The product is now complete.") } else { Sentence::default() };
    Some(opening.then(rule).then(example).then(cut))
}

/// Returns a sentence that says how to calculate the regret at a target, together with an example. If the product has
/// no target, the sentence says so instead, and there is no example.
fn regret_at_targets(study: StudyAtStep) -> Option<(Sentence, Option<Sentence>)> {
    let (me, shown) = (study.player_name(), study.product()?);
    let Some((regret, node)) = shown.worst_target() else {
        return Some((say!("It contains no target, so {me} can never reach one."), None));
    };
    let rule = study
        .words
        .sense()
        .choose("the amount paid minus the best alternative", "the best alternative minus the amount received");
    let at = shown.graph.position(node);
    // This text is used only for a map (a game on tiles). A map never has payoffs, so "paid" is always the right word.
    let on_map =
        format!("a target with {} paid and best alternative {},", study.total(at.paid), study.total(at.alternative));
    let target = study.name_unless_map(study.product_node_name(shown.graph, node), &on_map);
    let sum = if regret == Cost::ZERO {
        "0".to_owned()
    } else {
        study.words.subtraction(study.view.player, at.paid, at.alternative)
    };
    Some((
        say!("At a target ★, the regret is {rule}, but never less than 0."),
        Some(say!("For example, at {target} it is {sum}.", target)),
    ))
}

/// Describes a cut node, or returns `None` if there is none. A cut node is a node where the solver stops building the
/// product, to keep the graph small.
fn cut(study: StudyAtStep) -> Option<Sentence> {
    let shown = study.product()?;
    let node = shown.nodes().find(|&node| shown.graph.is_cut(study.view, node))?;
    Some(say!(
        "To keep the product small, we cut it at {place}, and the program finds the regret there separately.",
        place = study.name_unless_map(
            say!("expensive nodes such as {name}", name = study.product_node_name(shown.graph, node)),
            "the nodes marked ✂"
        )
    ))
}
