//! The direct engine's sweeps and levels.

use super::phrases::narrowed;
use crate::explain::steps::arena::study::StudyAtStep;
use crate::game::text::listed;
use crate::game::{Cost, MoveId, NodeId};
use crate::solve::Method;

pub(super) fn sweep_begun(study: StudyAtStep) -> Option<String> {
    let (me, other, bound) = (study.me(), study.trusted(), study.sweep()?.pass.values().bound);
    if bound != Cost::AMPLE {
        let r = study.words.regret(bound);
        return Some(format!(
            "Can {me} keep the regret within r = {r}? This sweep lets {me} make a move only if the worst case after it is within {r} of that move's alternative."
        ));
    }
    let reason = if study.view.counts_on_arrival() {
        format!(
            "{other}'s survivors all arrive, so {me} can now outwait a loop. The paper has no construction for that, so sweeps take over. "
        )
    } else if study.method() == Method::Direct {
        String::new()
    } else {
        "The product is too large to follow, so sweeps take over. ".to_owned()
    };
    Some(format!(
        "{reason}A sweep works backward from the targets to find each node's worst case: what {me} can be sure of, {}. This first one sets no limit on regret.",
        study.words.whatever_others(study.view.player, study.rank)
    ))
}

/// "“stop” is refused: …", for a move of hers that the bound rules out.
fn refusal(study: StudyAtStep, node: NodeId) -> Option<String> {
    let bound = study.sweep()?.pass.values().bound;
    let is_refused =
        |&(mv, total): &(MoveId, Cost)| total.is_finite() && total.excess_over(study.view.alternative(mv)) > bound;
    let (mv, total) =
        study.view.graph().moves(node).filter_map(|mv| Some((mv, study.sweep()?.after(mv)?))).find(is_refused)?;
    let regret = study.words.subtraction(study.view.player, total, study.view.alternative(mv));
    Some(format!("{} is refused, since its regret {regret} is above r.", study.choice(mv)))
}

pub(super) fn settled(study: StudyAtStep, node: NodeId) -> Option<String> {
    let values = study.sweep()?.pass.values();
    let (mv, value) = (values.via(node)?, values.value(node));
    let (me, name, choice) = (study.me(), study.node(node), study.choice(mv));
    let head = study.view.graph().head(mv);
    let rest = study.words.rest(study.view, head, values.value(head));
    let sum = study
        .words
        .sense()
        .choose(format!(" ({} + {rest} from {})", study.total(study.view.cost(mv)), study.node(head)), String::new());
    let opening = format!("{name} settles at {}", study.total(value));
    if !study.view.is_hers(node) {
        return Some(format!(
            "{opening}. It is {}'s and all its moves are settled, so the worst for {me} counts: {choice}{sum}.",
            study.owner(node)
        ));
    }
    let regret = study.words.regret(value.excess_over(study.view.alternative(mv)));
    let refused = refusal(study, node).map(|refusal| format!(" {refusal}")).unwrap_or_default();
    let alternative = study.total(study.view.alternative(mv));
    Some(format!(
        "{opening}. {me}'s best allowed move is {choice}{sum}; against its alternative {alternative} that is a regret of {regret}.{refused}"
    ))
}

pub(super) fn level(study: StudyAtStep, index: u32) -> Option<String> {
    let level = &study.sweep()?.pass.levels[index as usize];
    let (me, other, value) = (study.me(), study.other(), study.total(level.value));
    let names = listed(level.nodes.iter().map(|&node| study.node(node)), 5);
    Some(if level.value == Cost::UNBOUNDED {
        format!(
            "Level ω settles {names}. {me} does arrive from there, but {other} can first go round a loop that costs {me} something, as often as {other} likes. So no number bounds the cost."
        )
    } else {
        format!(
            "Level {value} settles {names}. From there {me} can see to it that the play either stays in this level for free or leaves it for a worst case of {value}. Staying is no threat: {} may loop, but not for ever.",
            study.trusted()
        )
    })
}

pub(super) fn swept(study: StudyAtStep) -> Option<String> {
    let pass = study.sweep()?.pass;
    let finding = study.attempt()?.finding?;
    let (me, start, graph) = (study.me(), study.view.graph().start(), study.view.graph());
    let result = if finding.won {
        let (value, regret) =
            (study.words.rest(study.view, start, pass.values().value(start)), study.words.regret(finding.after.high));
        format!("The sweep settled the start at {value}, and the moves it chose have a regret of at most {regret}.")
    } else if pass.values().bound == Cost::AMPLE {
        format!(
            "The sweep ended without settling the start: even with no limit on regret, {me} cannot be sure of arriving{} by {}moves.",
            if study.view.counts_on_arrival() { " at a bounded cost" } else { "" },
            if study.rank > 1 { "surviving " } else { "any " }
        )
    } else {
        let mut stuck =
            graph.nodes().take(2000).filter(|&node| study.view.is_hers(node) && !pass.values().is_settled(node));
        let example = stuck.find_map(|node| Some(format!(" At {}, {}", study.node(node), refusal(study, node)?)));
        format!(
            "The sweep ended without settling the start, so r = {} is too little.{}",
            study.words.regret(pass.values().bound),
            example.unwrap_or_default()
        )
    };
    Some(format!("{result} {}", narrowed(study.words, study.view.player, finding.after)))
}
