//! The sentences of the direct engine's sweeps and levels.

use indexmap::IndexSet;

use super::phrases::{move_and_rest, narrowed};
use crate::explain::prose::{Sentence, say};
use crate::explain::steps::arena::study::StudyAtStep;
use crate::game::{Cost, MoveId, NodeId, Players};
use crate::solve::{Method, SMALL};

/// Says why sweeps are used although the user did not ask for them.
fn reason_for_sweeps(study: StudyAtStep) -> Option<Sentence> {
    let (me, trusted) = (study.me(), study.trusted());
    if study.view.counts_on_arrival() {
        Some(say!(
            "{me} now knows that {trusted} will not stay in a loop forever, so we use a method that allows for this."
        ))
    } else {
        (study.method() != Method::Direct)
            .then(|| say!("To follow all of {me}'s possible plays would take too long, so we use a faster method."))
    }
}

pub(crate) fn first_sweep(study: StudyAtStep) -> Sentence {
    let me = study.me();
    if study.explained_before().sweep {
        return say!("A sweep works backward from the targets, to find {me}'s worst case at each node.");
    }
    let against = if study.words.0.players() == Players::ONE {
        String::new()
    } else {
        format!(" and {} plays against {me}", study.other())
    };
    let worst = say!(
        "The worst case of a node is what {me} {verb} from there on, if {me} plays as well as possible{against}.",
        verb = study.words.sense().verb()
    );
    reason_for_sweeps(study)
        .unwrap_or_default()
        .then(worst)
        .then(say!("Finding the worst cases by working backward from the targets is called a sweep."))
}

pub(super) fn sweep_begun(study: StudyAtStep) -> Option<Sentence> {
    let bound = study.sweep()?.pass.values().bound;
    if bound == Cost::AMPLE {
        return Some(first_sweep(study));
    }
    let (me, limit) = (study.me(), study.words.regret(bound));
    let whatever = study.words.whatever_others(study.view.player, study.rank);
    Some(
        say!("To find the exact regret, we try a limit r: can {me} keep the regret at r = {limit} or less?")
            .then(say!("We repeat the sweep without the moves that can give {me} a regret above r."))
            .then(say!("If {me} can still reach a target{whatever}, then the regret is r or less.")),
    )
}

/// Names one of the player's moves that the limit r rules out.
fn refusal(study: StudyAtStep, node: NodeId) -> Option<Sentence> {
    let bound = study.sweep()?.pass.values().bound;
    let is_refused =
        |&(mv, total): &(MoveId, Cost)| total.is_finite() && total.excess_over(study.view.alternative(mv)) > bound;
    let (mv, total) =
        study.view.graph().moves(node).filter_map(|mv| Some((mv, study.sweep()?.after(mv)?))).find(is_refused)?;
    let regret = study.words.subtraction(study.view.player, total, study.view.alternative(mv));
    let (me, mv) = (study.me(), study.words.mv(study.view.stage.move_origin(mv)));
    Some(say!("{me} may not choose {mv}, because its regret of {regret} is above r.", mv))
}

pub(super) fn settled(study: StudyAtStep, node: NodeId) -> Option<Sentence> {
    let values = study.sweep()?.pass.values();
    let (mv, me, name) = (values.via(node)?, study.me(), study.node(node));
    let rest = values.value(study.view.graph().head(mv));
    let (choice, reason) = (study.choice(mv), move_and_rest(study, mv, "worst case", rest));
    let chooser = if study.view.is_hers(node) {
        say!("At {name}, it is {me}'s turn, and the safest move is {choice}.", name, choice)
    } else {
        say!(
            "At {name}, it is {owner}'s turn, and the move {choice} is the worst for {me}.",
            name,
            owner = study.owner(node),
            choice
        )
    };
    let value = say!("{me}'s worst case there is {sum}, because {reason}.", sum = study.sum(mv, rest), reason);
    Some(chooser.then(value).then(refusal(study, node).filter(|_| study.view.is_hers(node))))
}

pub(super) fn level(study: StudyAtStep, index: u32) -> Option<Sentence> {
    let level = &study.sweep()?.pass.levels[index as usize];
    let (me, other, trusted, value) = (study.me(), study.other(), study.trusted(), study.total(level.value));
    let names =
        study.briefly(Sentence::listed(level.nodes.iter().map(|&node| study.node(node)), 5), "the next positions");
    Some(if level.value == Cost::UNBOUNDED {
        say!("At {names}, the worst case has no limit, which is written ω.", names)
            .then(say!("{me} does reach a target, but first {other} can repeat a costly loop any number of times."))
    } else {
        say!("At {names}, the worst case is {value}.", names)
            .then(say!("A zero-cost loop there does {me} no harm, because {trusted} must leave it in the end."))
    })
}

/// Shows where the regret of a finished sweep's strategy comes from. Returns `None` if it is 0, or if the move that
/// causes it is not found within [`SMALL`] nodes of the start.
fn worked_regret(study: StudyAtStep, regret: Cost) -> Option<Sentence> {
    if regret == Cost::ZERO {
        return None;
    }
    let (sweep, view, graph) = (study.sweep()?, study.view, study.view.graph());
    let mut reached = IndexSet::from([graph.start()]);
    for index in 0..SMALL {
        let node = *reached.get_index(index)?;
        if view.is_target(node) {
            continue;
        }
        if !view.is_hers(node) {
            reached.extend(graph.moves(node).map(|mv| graph.head(mv)));
            continue;
        }
        let mv = sweep.pass.values().via(node)?;
        let (worst, alternative) = (sweep.after(mv)?, view.alternative(mv));
        if worst.excess_over(alternative) == regret {
            let best = study.words.sense().choose("lowest", "highest");
            return Some(say!(
                "If {me} always takes the move with the {best} worst case, the regret can reach {sum}, because {mv} has worst case {worst} and alternative {alternative}.",
                me = study.me(),
                sum = study.words.subtraction(view.player, worst, alternative),
                mv = study.words.mv(view.stage.move_origin(mv)),
                worst = study.total(worst),
                alternative = study.total(alternative)
            ));
        }
        reached.insert(graph.head(mv));
    }
    None
}

pub(super) fn swept(study: StudyAtStep) -> Option<Sentence> {
    let (pass, finding) = (study.sweep()?.pass, study.attempt()?.finding?);
    let (me, start, graph) = (study.me(), study.view.graph().start(), study.view.graph());
    let result = if finding.won {
        let value = study.words.rest(study.view, start, pass.values().value(start));
        let regret = study.words.regret(finding.after.high);
        say!("The sweep finds that {me}'s worst case at the start is {value}.").then(
            worked_regret(study, finding.after.high).unwrap_or_else(|| {
                say!("By choosing the safest moves that we found, {me} keeps the regret at {regret} or less.")
            }),
        )
    } else if pass.values().bound == Cost::AMPLE {
        let aim = if study.view.counts_on_arrival() { "at a limited cost" } else { "at all" };
        say!("The sweep never reaches the start, so {me} cannot guarantee reaching a target {aim}.")
    } else {
        let mut stuck =
            graph.nodes().take(2000).filter(|&node| study.view.is_hers(node) && !pass.values().is_settled(node));
        say!(
            "The sweep never reaches the start, so the limit r = {limit} is too low.",
            limit = study.words.regret(pass.values().bound)
        )
        .then(stuck.find_map(|node| refusal(study, node)))
    };
    Some(result.then(narrowed(study.words, study.view.player, finding.after)))
}
