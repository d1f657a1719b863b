//! The sentences on the graph of utility and the product.

use super::phrases::MOST_MOVES;
use crate::explain::prose::{Sentence, say};
use crate::explain::steps::arena::study::StudyAtStep;
use crate::game::structure::can_loop;
use crate::game::{Cost, MoveId, NodeId};
use crate::solve::Remembers;

pub(super) fn begun(study: StudyAtStep, remembers: Remembers) -> Option<Sentence> {
    let (me, paid, none) = (study.me(), study.words.paid(), study.total(Cost::INFINITE));
    if remembers == Remembers::Paid {
        let bound = study.product()?.pipeline.bound.filter(|_| can_loop(study.words.0));
        let cut = bound.map(|bound| {
            let most = study.total(bound.most_paid);
            say!("We stop following a loop (✂) once {me} has paid more than {most}, because playing safely has less regret.")
        });
        return Some(
            say!("We copy each node once for every amount that {me} may have paid on the way there.")
                .then(say!("Each copy is written (node, paid)."))
                .then(cut),
        );
    }
    if study.explained_before().product {
        return Some(reminder(study));
    }
    Some(
        say!("Regret also depends on earlier choices, so we build a new graph that remembers them: the product.")
            .then(say!("Its nodes are written (node, what {me} has {paid} so far, best alternative)."))
            .then(study.words.sense().choose(
                say!("The best alternative is the lowest cost of a whole play, if {me} had changed one earlier move ({none} before {me} has chosen)."),
                say!("The best alternative is the highest payoff of a play, if {me} had changed one earlier move ({none} before {me} has chosen)."),
            )),
    )
}

fn reminder(study: StudyAtStep) -> Sentence {
    let (me, paid) = (study.me(), study.words.paid());
    say!("Next we build {me}'s product, whose nodes are written (node, {paid}, best alternative).")
}

/// Works through the first move of one of the player's own nodes, as in "“go” leads from X to Y: Ann has then paid 1, and …".
fn worked_move(study: StudyAtStep, node: NodeId) -> Option<Sentence> {
    let product = study.product()?.graph;
    let (&(mv, head), from) = (product.moves(node).first()?, product.position(node));
    let new = product.position(head).alternative;
    let (me, [paid, best]) = (study.me(), [product.position(head).paid, new].map(|cost| study.total(cost)));
    let change = match study.view.rival(mv).filter(|_| new < from.alternative) {
        Some(rival) => {
            say!("the new best alternative, {best}, comes from choosing {rival} instead", rival = study.choice(rival))
        }
        None => say!("the best alternative stays {best}, because no other move here does better"),
    };
    let effect = study.words.sense().choose(say!("{me} has then paid {paid}, and {change}", change), change);
    let (from, to) = (study.place(product, node), study.place(product, head));
    Some(if study.words.is_map() {
        say!("take {mv}: {effect}", mv = study.words.mv(study.view.stage.move_origin(mv)), effect)
            .with_mentions_of(&from)
    } else {
        say!("{choice} leads from {from} to {to}: {effect}", choice = study.choice(mv), from, to, effect)
    })
}

pub(super) fn expanded(study: StudyAtStep, remembers: Remembers, node: NodeId) -> Option<Sentence> {
    let product = study.product()?.graph;
    let (me, from, position) = (study.me(), study.place(product, node), product.position(node));
    let lead = |&(mv, head): &(MoveId, NodeId)| {
        let (choice, to) = (study.choice(mv), study.briefly(study.place(product, head), "a new node"));
        match remembers {
            Remembers::Paid => {
                say!("{choice} costs {cost} and leads to {to}", choice, cost = study.total(study.view.cost(mv)), to)
            }
            Remembers::PaidAndAlternative => say!("{choice} leads to {to}", choice, to),
        }
    };
    let leads = Sentence::listed(product.moves(node).iter().map(lead), MOST_MOVES);
    Some(if remembers == Remembers::Paid {
        say!("Each move adds its cost to what {me} has paid. From {from}, {leads}.", from, leads)
    } else if study.view.is_hers(position.node) {
        say!("At {from}, {me} chooses, so each move may change the best alternative.", from)
            .then(say!("Here {leads}.", leads))
            .then(say!("For example, {worked}.", worked = worked_move(study, node)?))
    } else {
        let (owner, best) = (study.owner(position.node), study.total(position.alternative));
        say!("At {from}, {owner} chooses, so {me}'s best alternative stays {best}. Here {leads}.", from, leads)
    })
}

/// Sums up the finished product. `example` is a node where the player chooses.
pub(crate) fn whole(study: StudyAtStep, example: Option<NodeId>) -> Option<Sentence> {
    let worked = example.filter(|_| !study.explained_before().product).and_then(|node| worked_move(study, node));
    let opening = worked.map_or_else(|| reminder(study), |worked| say!("In the product, {worked}.", worked));
    Some(opening.then(ends(study)?))
}

pub(super) fn final_regrets(study: StudyAtStep) -> Option<Sentence> {
    Some(say!("The product is now complete.").then(ends(study)?))
}

/// Describes the nodes where the product ends, its targets and its cut nodes, in at most two sentences.
fn ends(study: StudyAtStep) -> Option<Sentence> {
    let (me, shown) = (study.me(), study.product()?);
    let Some((regret, node)) = shown.worst_target() else {
        return Some(say!("It contains no target, so {me} can never reach one."));
    };
    let rule = study
        .words
        .sense()
        .choose("the amount paid minus the best alternative", "the best alternative minus the amount received");
    let (at, target) = (shown.graph.position(node), study.briefly(study.place(shown.graph, node), "one target"));
    let example = if regret == Cost::ZERO {
        say!("at {target} it is 0", target)
    } else {
        say!(
            "at {target} it is {sum}",
            target,
            sum = study.words.subtraction(study.view.player, at.paid, at.alternative)
        )
    };
    let first_cut = shown.nodes().find(|&node| shown.graph.is_cut(study.view, node));
    Some(match shown.pipeline.bound.zip(first_cut) {
        None => say!("At a target ★, the regret is {rule}, but never less than 0. For example, {example}.", example),
        Some((bound, node)) => say!(
            "At a target ★, the regret is {rule} (at least 0): {example}. We stop building at {place}, because playing safely has less regret than any play that costs over {most}.",
            example,
            place = study.briefly(study.place(shown.graph, node), "the nodes marked ✂"),
            most = study.total(bound.most_paid)
        ),
    })
}
