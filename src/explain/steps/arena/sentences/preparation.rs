//! Best values and alternatives.

use super::phrases::clauses;
use crate::explain::prose::rank_symbol;
use crate::explain::steps::arena::study::StudyAtStep;
use crate::game::text::listed;
use crate::game::{Cost, NodeId, Sense};

/// A key press must not scan a million nodes for a list that shows four.
const SCANNED: usize = 2000;

fn some_nodes(study: StudyAtStep, wanted: impl Fn(NodeId) -> bool) -> Option<String> {
    const MOST: usize = 4;
    let nodes = study.view.graph().nodes();
    if nodes.len() > SCANNED {
        return None;
    }
    let found: Vec<NodeId> = nodes.filter(|&node| wanted(node)).collect();
    Some(listed(found.into_iter().map(|node| study.node(node)), MOST))
}

pub(super) fn targets(study: StudyAtStep) -> String {
    let (me, other) = (study.me(), study.other());
    let opening = match study.rank {
        1 => format!(
            "Regret compares what {me} {} with the best that was possible, so first:",
            study.words.sense().verb()
        ),
        rank => format!(
            "Rank {rank} starts over, now knowing that only the plays of {} happen. Again:",
            rank_symbol(rank - 1)
        ),
    };
    // A later stage counts every node after her arrival as a target, which the person's file does not.
    let is_own = |node| study.words.0.is_target(study.view.stage.origin(node), study.view.player);
    let which = some_nodes(study, is_own).map(|names| format!(" ({names})")).unwrap_or_default();
    let is_beyond = |node| study.view.is_target(node) && !is_own(node);
    let beyond = if study.view.graph().nodes().take(SCANNED).any(is_beyond) { " and the nodes after them" } else { "" };
    let at_target = study.words.sense().choose("nothing more is paid, so best is 0", "the game is over");
    format!(
        "{opening} how well could {me} do from each node if {other} helped? The search runs backward from {me}'s targets{which}{beyond}, where {at_target}."
    )
}

pub(super) fn best(study: StudyAtStep, node: NodeId) -> Option<String> {
    let mv = study.view.best.first_move(node)?;
    let head = study.view.graph().head(mv);
    let (name, value, choice) = (study.node(node), study.total(study.view.best.value(node)), study.choice(mv));
    let rest = study.words.rest(study.view, head, study.view.best.value(head));
    let way = match study.words.sense() {
        Sense::Costs => format!(
            "the cheapest {}way on is {choice}, which costs {} {}, plus best({}) = {rest}",
            study.surviving(),
            study.me(),
            study.total(study.view.cost(mv)),
            study.node(head)
        ),
        Sense::Payoffs if study.view.is_target(head) => {
            format!(
                "{}'s highest {}payoff from here comes from {choice}, which ends the game",
                study.me(),
                study.surviving()
            )
        }
        Sense::Payoffs => format!(
            "{}'s highest {}payoff from here comes after {choice}, since best({}) = {rest}",
            study.me(),
            study.surviving(),
            study.node(head)
        ),
    };
    let helped = if study.view.is_hers(node) {
        String::new()
    } else {
        format!(" {name} is {0}'s, but best supposes that {0} helps.", study.owner(node))
    };
    Some(format!("best({name}) = {value}: {way}.{helped}"))
}

pub(super) fn stranded(study: StudyAtStep) -> String {
    let which = some_nodes(study, |node| !study.view.best.value(node).is_finite())
        .unwrap_or_else(|| "the nodes that are left".to_owned());
    format!(
        "No {}path leads from {which} to a target of {}'s, so best is {} there.",
        study.surviving(),
        study.me(),
        study.total(Cost::INFINITE)
    )
}

pub(super) fn alternatives(study: StudyAtStep, node: NodeId) -> String {
    let (me, name, moves) = (study.me(), study.node(node), study.view.graph().moves(node));
    let surviving = study.surviving();
    if moves.len() == 1 {
        let none = study.total(Cost::INFINITE);
        return format!(
            "At {name}, {me} has one {surviving}move only. Making it passes up nothing, so its alternative is {none} and it cannot be regretted."
        );
    }
    let passes_up = moves.map(|mv| match study.view.rival(mv) {
        Some(rival) => format!(
            "{} passes up {}, at best {}",
            study.choice(mv),
            study.choice(rival),
            study.total(study.view.alternative(mv))
        ),
        None => format!("{} passes up nothing that reaches a target", study.choice(mv)),
    });
    format!(
        "A move's alternative is the best that {me} could have had by another {surviving}move. At {name}, {}.",
        clauses(passes_up)
    )
}
