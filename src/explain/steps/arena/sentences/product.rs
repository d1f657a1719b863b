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
                say!("The best alternative is the lowest total that {me} could have paid with a different earlier move; before any choice it is {none}."),
                say!("The best alternative is the most that {me} could have received with a different earlier move; before any choice it is {none}."),
            )),
    )
}

fn reminder(study: StudyAtStep) -> Sentence {
    let (me, paid) = (study.me(), study.words.paid());
    say!("Next we build {me}'s product, whose nodes are written (node, {paid}, best alternative).")
}

/// Works through the first move of a node where the player has a choice.
fn worked_move(study: StudyAtStep, node: NodeId) -> Option<Sentence> {
    let (product, me, sense) = (study.product()?.graph, study.me(), study.words.sense());
    let (&(mv, head), from) = (product.moves(node).first()?, product.position(node));
    let (choice, name, old) = (study.choice(mv), study.place(product, node), study.total(from.alternative));
    let after_paid = |cost: Cost| {
        let total = study.total(from.paid + cost);
        if from.paid == Cost::ZERO || cost == Cost::ZERO {
            total
        } else {
            format!("{} + {} = {total}", study.total(from.paid), study.total(cost))
        }
    };
    // Payoffs come only with the last move, so nothing has been received yet.
    let so_far = sense.choose(format!("{me} has paid {}, and ", study.total(from.paid)), String::new());
    let before = say!("At {name}, {so_far}the best alternative so far is {old}.", name);
    let (alternative, new) = (study.view.alternative(mv), study.total(product.position(head).alternative));
    let is_better = from.paid + alternative < from.alternative;
    let outcome = if is_better { format!("becomes {new}") } else { format!("stays {new}") };
    let comparison = match study.view.rival(mv) {
        None => say!("Only {choice} can lead to a target, so the best alternative {outcome} after it.", choice),
        Some(rival) => say!(
            "If {me} chooses {choice}, then {rival} could have given a total of {total}, so the best alternative {outcome}.",
            choice,
            rival = study.choice(rival),
            total = after_paid(alternative)
        ),
    };
    let paid = sense.choose(format!(", where {me} has paid {}", after_paid(study.view.cost(mv))), String::new());
    let next = study.briefly(study.place(product, head), "a new node of the product");
    Some(before.then(comparison).then(say!("So {choice} leads to {next}{paid}.", choice, next)))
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
    } else if study.view.graph().has_choice(position.node, study.view.player) {
        worked_move(study, node)?
    } else {
        let best = study.total(position.alternative);
        say!("At {from}, {me} has no choice to make, so the best alternative stays {best}. Here {leads}.", from, leads)
    })
}

/// Sums up the finished product.
pub(crate) fn whole(study: StudyAtStep) -> Option<Sentence> {
    if study.explained_before().product { Some(reminder(study).then(ends(study)?)) } else { final_regrets(study) }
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
