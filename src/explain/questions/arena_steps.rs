//! The question that each kind of step answers.

use super::quiz::Quiz;
use crate::explain::steps::{ArenaRun, Idea, StepId, StudyAtStep, membership};
use crate::game::{Cost, MoveId, NodeId, Number, Player};
use crate::solve::{Control, Event, Position, Remembers, SMALL, Step};

pub(crate) fn quiz(run: ArenaRun, step: StepId) -> Option<Quiz> {
    let study = run.study_at(step, Player::ONE).filter(|study| study.view.graph().size() <= SMALL)?;
    match run.step(step) {
        Step::Work(Event::Best(node)) => Some(ask_best(study, node)),
        Step::Work(Event::Alternatives(node)) => ask_alternative(study, node),
        Step::Work(Event::Expanded(remembers, node)) => ask_next_position(study, remembers, node),
        Step::Work(Event::Layer(depth)) if depth > 0 => ask_layer(study, depth),
        Step::Work(Event::Settled(node)) => ask_worst_case(study, node),
        Step::Work(Event::Level(index)) => ask_level(study, index),
        // After any try, the answer is on the screen.
        Step::Regret => Some(ask_regret(study, study.regret().filter(|_| study.attempt().is_none())?)),
        Step::Work(Event::Layer(0)) if matches!(run.step(step.previous()), Step::Work(Event::FinalRegrets)) => {
            Some(ask_regret(study, study.deciding_bound()?))
        }
        Step::Work(Event::Cut(index)) => ask_deletions(study, &run.cut(index).history),
        _ => None,
    }
}

fn amount(study: StudyAtStep, cost: Cost) -> Number {
    study.words.0.scale.total(study.view.player, cost)
}

fn ask_best(study: StudyAtStep, node: NodeId) -> Quiz {
    let (me, name) = (study.me(), study.node(node));
    let (aim, noun) = (study.words.sense().choose("least", "highest"), study.words.sense().noun());
    let trap = |mv| {
        (
            amount(study, study.view.prospect(mv)),
            format!("That is the best after {}, but another move does better.", study.choice(mv)),
        )
    };
    Quiz::number(
        format!(
            "What is best({name}): the {aim} {noun} that {me} could have from {name} on, by {}moves, if {} helped?",
            if study.rank > 1 { "surviving " } else { "any " },
            study.other()
        ),
        amount(study, study.view.best.value(node)),
        format!(
            "Try every {}path from {name} to a target, whoever owns its nodes, and count only {me}'s numbers.",
            study.surviving()
        ),
        study.view.graph().moves(node).map(trap).collect(),
    )
}

fn ask_alternative(study: StudyAtStep, node: NodeId) -> Option<Quiz> {
    let mv = study.view.graph().moves(node).find(|&mv| study.view.rival(mv).is_some())?;
    let (me, choice) = (study.me(), study.choice(mv));
    Some(Quiz::number(
        format!(
            "At {}, {me} plays {choice}. What is its alternative: the best that {me} could have had by another {}move?",
            study.node(node),
            study.surviving()
        ),
        amount(study, study.view.alternative(mv)),
        "Take each of the other moves, and the best value of the node that it leads to.".to_owned(),
        vec![(
            amount(study, study.view.prospect(mv)),
            format!("That is the best after {choice} itself; an alternative is about the moves not made."),
        )],
    ))
}

fn ask_next_position(study: StudyAtStep, remembers: Remembers, node: NodeId) -> Option<Quiz> {
    let product = study.product()?.graph;
    let (from, me) = (product.position(node), study.me());
    let mut moves = product.moves(node).iter().map(|&(mv, head)| (mv, product.position(head)));
    let lead = |mv| format!("From {}, the move {} is made.", study.place(product, node), study.choice(mv));
    if remembers == Remembers::Paid {
        let (mv, to) = moves.find(|(_, to)| to.paid > from.paid)?;
        let method = format!("Add {me}'s cost of the move to the {} already paid.", study.total(from.paid));
        return Some(Quiz::number(
            format!("{} How much has {me} then paid in all?", lead(mv)),
            amount(study, to.paid),
            method,
            Vec::new(),
        ));
    }
    let (mv, to) = moves.find(|&(mv, _)| study.view.alternative(mv).is_finite())?;
    let method = format!(
        "Keep the better of the best missed so far, {}, and this move's alternative, {}.",
        study.total(from.alternative),
        study.total(from.paid + study.view.alternative(mv))
    );
    let forgot = (amount(study, study.view.alternative(mv)), format!("That leaves out the past. {method}"));
    Some(Quiz::number(
        format!("{} What is {me}'s best missed then?", lead(mv)),
        amount(study, to.alternative),
        method,
        vec![forgot],
    ))
}

fn ask_layer(study: StudyAtStep, depth: u32) -> Option<Quiz> {
    let (shown, product) = (study.product()?, study.product()?.graph);
    let joining = study.product()?.joining(depth);
    let mut outside: Vec<NodeId> =
        product.nodes().filter(|&node| shown.layer(node).is_none() && !product.moves(node).is_empty()).collect();
    outside.sort_by_key(|&node| !product.moves(node).iter().any(|to| shown.layer_before(to.1).is_some()));
    let prompt = format!(
        "Which nodes join W{depth}? {}'s need one move into the attractor, {}'s need all.",
        study.me(),
        study.other()
    );
    let method = "For each node, follow each of its moves, and see whether the node there is marked W.".to_owned();
    Quiz::options([prompt, method], &joining, &outside, |node| {
        (
            study.place(product, node).into(),
            membership(study, node, |node| shown.layer_before(node).is_some()).unwrap_or_default().into(),
        )
    })
}

fn ask_worst_case(study: StudyAtStep, node: NodeId) -> Option<Quiz> {
    let (me, name) = (study.me(), study.node(node));
    let method = if study.view.is_hers(node) {
        format!("{me} takes the best of the allowed moves.")
    } else {
        format!("{} may take the move that is worst for {me}.", study.owner(node))
    };
    let trap = |mv| {
        Some((
            amount(study, study.sweep()?.after(mv)?),
            format!("That is the worst case after {}. {method}", study.choice(mv)),
        ))
    };
    let traps = study.view.graph().moves(node).filter_map(trap).collect();
    Some(Quiz::number(
        format!("{name} settles next. What is {me}'s worst case from there?"),
        amount(study, study.sweep()?.pass.values().value(node)),
        method,
        traps,
    ))
}

fn ask_level(study: StudyAtStep, index: u32) -> Option<Quiz> {
    let (sweep, pass) = (study.sweep()?, study.sweep()?.pass);
    let level = &pass.levels[index as usize];
    let (me, value) = (study.me(), study.total(level.value));
    let later: Vec<NodeId> = study.view.graph().nodes().filter(|&node| sweep.value(node).is_none()).collect();
    let prompt = format!(
        "{} cannot loop for ever. From which nodes can {me} then be sure of a worst case of {value}?",
        study.trusted()
    );
    let method =
        "A node belongs if each play from it either loops for free, or leaves for a worst case no higher.".to_owned();
    Quiz::options([prompt, method], &level.nodes, &later, |node| {
        let name = study.node(node);
        let reason = if level.nodes.contains(&node) {
            format!("From {name} the play either loops, which must end, or leaves for a worst case of {value}.")
        } else {
            format!("From {name} the worst case is {}.", study.total(pass.values().value(node)))
        };
        (name.into(), reason)
    })
}

pub(super) fn ask_regret(study: StudyAtStep, regret: Cost) -> Quiz {
    let (me, other) = (study.me(), study.other());
    let method = format!(
        "Start from the regrets at the targets and work back: take the least at {me}'s nodes, and the greatest at {other}'s. If {other} can keep {me} from arriving, it is inf."
    );
    Quiz::regret(
        format!("What is {me}'s regret at rank {}?", study.rank),
        study.words.0.scale.difference(regret),
        method,
        Vec::new(),
    )
}

pub(crate) fn ask_deletions(study: StudyAtStep, history: &[MoveId]) -> Option<Quiz> {
    let (&deleted, before) = history.split_last()?;
    let (from, regret) = (Position::after_all(study.view, before), study.regret()?);
    let value = |mv| study.view.minmax(from.after(study.view, mv), &Control::default()).unwrap_or(Cost::INFINITE);
    let moves = study.view.graph().moves(study.view.graph().tail(deleted));
    let (right, wrong): (Vec<MoveId>, Vec<MoveId>) =
        moves.take(2 * Quiz::MOST_OPTIONS).partition(|&mv| value(mv) > regret);
    let history = study.view.stage.origins(before);
    let place =
        if history.is_empty() { "at the start".to_owned() } else { format!("after {}", study.words.play(&history)) };
    let (me, regret) = (study.me(), study.words.regret(regret));
    Quiz::options(
        [
            format!("{me}'s regret is {regret}. Which of {me}'s moves are deleted {place}?"),
            Quiz::HOW_TO_DELETE.to_owned(),
        ],
        &right,
        &wrong,
        |mv| {
            (
                study.choice(mv).into(),
                format!(
                    "After {} the least regret that {me} can be sure of is {}, and only more than {regret} deletes a move.",
                    study.choice(mv),
                    study.words.regret(value(mv))
                ),
            )
        },
    )
}

/// The regret is asked for before the first try, since the tries give it away.
pub(crate) fn idea_quiz(run: ArenaRun, idea: Idea, example: StepId) -> Option<Quiz> {
    let opens_tries = |step| matches!(run.step(step), Step::Work(Event::FinalRegrets));
    match (run.step(idea.since.next()), run.step(idea.end)) {
        _ if opens_tries(idea.since) => {
            run.study_at(idea.end, Player::ONE).and_then(|study| Some(ask_regret(study, study.deciding_bound()?)))
        }
        (Step::Work(Event::Targets) | Step::Regret, Step::Regret) => {
            run.study_at(idea.end, Player::ONE).and_then(|study| Some(ask_regret(study, study.regret()?)))
        }
        (_, Step::Regret) => None,
        _ => quiz(run, example),
    }
}
