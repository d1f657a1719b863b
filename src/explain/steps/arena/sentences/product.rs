//! The graph of utility, the product and its attractors.

use super::phrases::{clauses, narrowed};
use crate::explain::steps::arena::study::StudyAtStep;
use crate::game::text::listed;
use crate::game::{Cost, MoveId, NodeId};
use crate::solve::Remembers;

pub(super) fn begun(study: StudyAtStep, remembers: Remembers) -> Option<String> {
    let (me, start) = (study.me(), study.place(study.product()?.graph, NodeId::FIRST));
    let so_far = study.words.sense().choose("paid", "got");
    let product = format!(
        "The product's nodes are (node, {so_far}, best missed): each also remembers the best of the alternatives that {me} has passed up so far. At the start, {start}, there is none, which counts as {}.",
        study.total(Cost::INFINITE)
    );
    Some(match (remembers, study.product()?.pipeline.bound) {
        (Remembers::Paid, Some(bound)) => {
            let [sure, hoped, most] =
                [bound.guaranteed, study.view.best.value(study.view.graph().start()), bound.most_paid]
                    .map(|cost| study.total(cost));
            let risk = study.words.regret(bound.most_paid.excess_over(bound.guaranteed));
            format!(
                "First each node is paired with what {me} has paid so far, which the paper calls utility; best now includes that. {me} can be sure of paying {sure} and hope for {hoped}, so need regret no more than {risk}. Paying over {sure} + {risk} = {most} is then never optimal: a loop is cut there (✂)."
            )
        }
        (_, Some(_)) => product,
        (_, None) => format!("Only the last move counts here. {product}"),
    })
}

pub(super) fn expanded(study: StudyAtStep, remembers: Remembers, node: NodeId) -> Option<String> {
    let product = study.product()?.graph;
    let (me, from, position) = (study.me(), study.place(product, node), product.position(node));
    let leads =
        |detail: &dyn Fn(MoveId) -> String| {
            clauses(product.moves(node).iter().map(|&(mv, head)| {
                format!("{} {}leads to {}", study.choice(mv), detail(mv), study.place(product, head))
            }))
        };
    let passes_up = |mv| match position.paid + study.view.alternative(mv) {
        Cost::INFINITE => "passes up nothing and ".to_owned(),
        alternative => format!("passes up {} and ", study.total(alternative)),
    };
    Some(if remembers == Remembers::Paid {
        format!(
            "Each move from {from} adds its cost to what {me} has paid: {}.",
            leads(&|mv| format!("costs {} and ", study.total(study.view.cost(mv))))
        )
    } else if study.view.is_hers(position.node) {
        format!("At {from} {me} chooses, and remembers the best missed so far: {}.", leads(&passes_up))
    } else {
        format!(
            "At {from} {} chooses, so {me}'s best missed stays {}: {}.",
            study.owner(position.node),
            study.total(position.alternative),
            leads(&|_| String::new())
        )
    })
}

/// The finished product, in one sentence.
pub(crate) fn whole(study: StudyAtStep) -> Option<String> {
    let (me, shown) = (study.me(), study.product()?);
    let so_far = study.words.sense().choose("paid", "got");
    let first_cut = shown.nodes().find(|&node| shown.graph.is_cut(study.view, node));
    let cut = shown.pipeline.bound.zip(first_cut).map(|(bound, node)| {
        let (most, place) = (study.total(bound.most_paid), study.place(shown.graph, node));
        format!(" No optimal strategy pays over {most}, so it is cut at {place}.")
    });
    Some(format!(
        "The product copies a node for each past that matters: (node, what {me} has {so_far}, best missed: the best alternative so far). {}{}",
        at_targets(study).unwrap_or_else(|| format!("It holds no target, so {me} never arrives.")),
        cut.unwrap_or_default()
    ))
}

fn at_targets(study: StudyAtStep) -> Option<String> {
    let product = study.product()?.graph;
    let (regret, node) = study.product()?.worst_target()?;
    let at = product.position(node);
    let example = match regret {
        Cost::ZERO => "here it never does".to_owned(),
        _ => format!(
            "at {} it is {}",
            study.place(product, node),
            study.words.subtraction(study.view.player, at.paid, at.alternative)
        ),
    };
    Some(format!("At a target, {}'s regret is how far the result falls behind the best missed: {example}.", study.me()))
}

pub(super) fn final_regrets(study: StudyAtStep) -> Option<String> {
    let Some(at_targets) = at_targets(study) else {
        return Some(format!(
            "The product is whole, and it holds no target: no {}play lets {} arrive.",
            study.surviving(),
            study.me()
        ));
    };
    let candidates = study.product()?.pipeline.survey.as_ref()?.dichotomy.candidates();
    let candidates = listed(candidates.iter().map(|&candidate| study.words.regret(candidate)), 6);
    Some(format!(
        "The product is whole. {at_targets} So the regret of the game is among {candidates}, and a search by halves, the dichotomy, finds which."
    ))
}

/// Why a node belongs in the attractor or does not, given the layer of each node that is already inside.
pub(crate) fn membership(study: StudyAtStep, node: NodeId, layer_of: impl Fn(NodeId) -> Option<u32>) -> Option<String> {
    let (product, bound) = (study.product()?.graph, study.attempt()?.bound);
    let name = study.place(product, node);
    let moves = product.moves(node);

    let lead = |&(mv, head): &(MoveId, NodeId)| {
        let standing = match (product.final_regret(study.view, head), layer_of(head)) {
            (Some(regret), _) => format!("with regret {}", study.words.regret(regret)),
            (None, Some(layer)) => format!("in W{layer}"),
            (None, None) if product.is_cut(study.view, head) => "which is cut, so outside".to_owned(),
            (None, None) => "outside".to_owned(),
        };
        format!("{} leads to {}, {standing}", study.choice(mv), study.place(product, head))
    };
    let (me, other) = (study.me(), study.owner(product.position(node).node));
    Some(if let Some(regret) = product.final_regret(study.view, node) {
        let side = if regret <= bound { "within" } else { "above" };
        format!(
            "{name} is a target with regret {}, {side} K = {}.",
            study.words.regret(regret),
            study.words.regret(bound)
        )
    } else if product.is_cut(study.view, node) {
        format!("{name} is cut: no optimal strategy pays that much, so it joins no attractor.")
    } else if moves.is_empty() {
        format!("At {name} the play ends before {me} arrives.")
    } else if product.is_hers(study.view, node) {
        match moves.iter().find(|to| layer_of(to.1).is_some()) {
            Some(inside) => format!("{name} is {me}'s, so one move inside is enough: {}.", lead(inside)),
            None => format!("{name} is {me}'s, and no move leads inside: {}.", clauses(moves.iter().map(lead))),
        }
    } else {
        match moves.iter().find(|to| layer_of(to.1).is_none()) {
            Some(escape) => format!("{name} is {other}'s, who can escape: {}.", lead(escape)),
            None => {
                format!("{name} is {other}'s, and every move leads inside: {}.", clauses(moves.iter().map(lead)))
            }
        }
    })
}

pub(super) fn layer(study: StudyAtStep, depth: u32) -> Option<String> {
    let (product, joining) = (study.product()?.graph, study.product()?.joining(depth));
    let names = listed(joining.iter().map(|&node| study.place(product, node)), 4);
    if depth == 0 {
        let bound = study.words.regret(study.attempt()?.bound);
        return Some(format!(
            "Can {} force a regret of at most K = {bound}? The attractor collects the nodes where the answer is yes. Its first layer, W0, is the targets with regret at most {bound}: {names}. A + marks what has just joined.",
            study.me()
        ));
    }
    let reason = membership(study, joining[0], |node| study.product()?.layer_before(node))?;
    Some(match reason.strip_prefix(&names) {
        Some(predicate) => format!("{names} joins W{depth}. It{predicate}"),
        None => format!("{names} join W{depth}. {reason}"),
    })
}

pub(super) fn probed(study: StudyAtStep) -> Option<String> {
    let finding = study.attempt()?.finding?;
    let reason = if finding.won {
        format!("inside: {} can force a regret of at most {}.", study.me(), study.words.regret(study.attempt()?.bound))
    } else {
        format!(
            "outside. {}",
            membership(study, study.product()?.deciding_node(), |node| study.product()?.layer(node))?
        )
    };
    Some(format!(
        "Nothing more joins, and the start is {reason} {}",
        narrowed(study.words, study.view.player, finding.after)
    ))
}

pub(super) fn minmax(study: StudyAtStep) -> Option<String> {
    let value = study.words.regret(study.product()?.pipeline.survey.as_ref()?.dichotomy.interval().high);
    let start = study.place(study.product()?.graph, NodeId::FIRST);
    Some(format!(
        "A node's minmax value is the least K whose attractor holds it: the least regret that {} can still be sure of from there. All are now known, and the start {start} has {value}.",
        study.me()
    ))
}
