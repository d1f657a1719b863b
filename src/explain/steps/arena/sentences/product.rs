//! The sentences on the graph of utility and the product.

use super::phrases::MOST_MOVES;
use crate::explain::prose::{Sentence, say};
use crate::explain::steps::arena::study::StudyAtStep;
use crate::game::structure::can_loop;
use crate::game::{Cost, MoveId, NodeId};
use crate::solve::{Position, Remembers};

pub(super) fn begun(study: StudyAtStep, remembers: Remembers) -> Option<Sentence> {
    let (me, paid, none) = (study.me(), study.words.paid(), study.total(Cost::INFINITE));
    if remembers == Remembers::Paid {
        let bound = study.product()?.pipeline.bound.filter(|_| can_loop(study.words.0));
        let cut = bound.map(|bound| {
            let most = study.total(bound.most_paid);
            say!("We stop following a loop (✂) once {me} has paid more than {most}, because that is never best.")
        });
        return Some(
            say!("We copy each node once for every amount that {me} may have paid on the way there.")
                .then(say!("Each copy is written (node, paid)."))
                .then(cut),
        );
    }
    if study.explained().product {
        return Some(reminder(study));
    }
    Some(
        say!("Regret also depends on earlier choices, so we build a new graph that remembers them: the product.")
            .then(say!("Its nodes are written (node, what {me} has {paid} so far, best alternative)."))
            .then(study.words.sense().choose(
                say!("The best alternative is the lowest total that {me} could have paid by changing an earlier move ({none} if there is none)."),
                say!("The best alternative is the most that {me} could have received by changing an earlier move ({none} if there is none)."),
            )),
    )
}

fn reminder(study: StudyAtStep) -> Sentence {
    let (me, paid) = (study.me(), study.words.paid());
    say!("Next we build {me}'s product, whose nodes are written (node, {paid}, best alternative).")
}

/// Says what one of the player's moves does to the best alternative, and why.
fn best_alternative_after(study: StudyAtStep, from: Position, mv: MoveId) -> Sentence {
    let (old, own) = (from.alternative, study.view.alternative(mv));
    let [old_text, own_text, paid, total] = [old, own, from.paid, from.paid + own].map(|cost| study.total(cost));
    let offer = if from.paid == Cost::ZERO {
        format!("its alternative is {own_text}")
    } else {
        format!("{paid} already paid plus its alternative {own_text} makes {total}")
    };
    match (own.is_finite(), old.is_finite()) {
        (false, _) => say!("it has no alternative"),
        (true, false) => offer.into(),
        (true, true) if from.paid + own < old => say!("{offer}, which is better than {old_text}"),
        (true, true) => say!("{offer}, which is no better than {old_text}"),
    }
}

/// Works through the first move of one of the player's own nodes.
fn worked_move(study: StudyAtStep, node: NodeId) -> Option<Sentence> {
    let product = study.product()?.graph;
    let (&(mv, head), from) = (product.moves(node).first()?, product.position(node));
    let reason = best_alternative_after(study, from, mv);
    if study.words.is_map() {
        let best = study.total(product.position(head).alternative);
        let mv = study.words.mv(study.view.stage.move_origin(mv)).with_mentions_of(&study.place(product, node));
        return Some(say!("after {mv} the best alternative is {best}, because {reason}", mv));
    }
    Some(say!(
        "{choice} leads from {from} to {to}, because {reason}",
        choice = study.choice(mv),
        from = study.place(product, node),
        to = study.place(product, head)
    ))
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
        say!("At {from} {me} chooses, so each move may change the best alternative.", from)
            .then(say!("Here {leads}.", leads))
            .then(say!("For example, {worked}.", worked = worked_move(study, node)?))
    } else {
        let (owner, best) = (study.owner(position.node), study.total(position.alternative));
        say!("At {from} {owner} chooses, so {me}'s best alternative stays {best}. Here {leads}.", from, leads)
    })
}

/// Sums up the finished product. `example` is a node where the player chooses.
pub(crate) fn whole(study: StudyAtStep, example: Option<NodeId>) -> Option<Sentence> {
    let worked = example.filter(|_| !study.explained().product).and_then(|node| worked_move(study, node));
    let opening = worked.map_or_else(|| reminder(study), |worked| say!("In the finished product, {worked}.", worked));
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
    let rule = study.words.sense().choose("paid minus best alternative", "best alternative minus received");
    let (at, target) = (shown.graph.position(node), study.briefly(study.place(shown.graph, node), "one target"));
    let example = match regret {
        Cost::ZERO => say!("it is 0 at every target"),
        _ => say!(
            "at {target} it is {sum}",
            target,
            sum = study.words.subtraction(study.view.player, at.paid, at.alternative)
        ),
    };
    let first_cut = shown.nodes().find(|&node| shown.graph.is_cut(study.view, node));
    Some(match shown.pipeline.bound.zip(first_cut) {
        None => say!("The regret at a target ★ is {rule}, but never below 0. Here, {example}.", example),
        Some((bound, node)) => say!(
            "The regret at a target ★ is {rule}: {example}. We stop building at {place}, because paying more than {most} is never best.",
            example,
            place = study.briefly(study.place(shown.graph, node), "the nodes marked ✂"),
            most = study.total(bound.most_paid)
        ),
    })
}
