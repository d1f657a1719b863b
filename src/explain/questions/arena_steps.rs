//! Builds a quiz question for a step of the solver on a graph game. The user answers first, and the step then shows the
//! answer. The module `step_question` calls this module.
//!
//! The solver works in rounds, called *ranks*. A rank finds each player's regret, and then deletes the strategies with
//! a higher regret. What is not deleted *survives*. Two graphs are used in this work:
//!
//! - The *stage* contains only the surviving paths of the game. One node of the game can have several copies in it.
//! - The *product* is a larger graph that the solver builds from the stage. Each of its nodes also records what the
//!   player has paid so far, and what she could have paid with another choice.
//!
//! Most functions here take a `study`. It holds what the solver knows, at one step, about one player at one rank.

use super::quiz::Quiz;
use super::task::{Task, TaskKind};
use crate::explain::prose::{Sentence, say};
use crate::explain::steps::{ArenaRun, Idea, KnownValue, StepId, StudyAtStep, explain_membership};
use crate::game::{Cost, MoveId, NodeId, Number, Player};
use crate::solve::{Event, ProductKind, SMALL_SIZE, Step};

/// The two kinds of question that a step can have.
pub(super) enum QuestionKind {
    /// A general question about the game. Lessons and exercises use the same questions.
    Task(Task),
    /// A question about a detail of the solver's method.
    Detail(Quiz),
}

/// Returns a question about the player's regret, if the solver completed the product in the step just before `shown`.
/// Otherwise returns `None`.
///
/// `shown` is the group of steps that the user will see next. At this point the solver starts to search for the regret.
/// The question must come first, because the steps of that search would reveal the answer.
pub(super) fn regret_before_search(run: ArenaRun, shown: Idea) -> Option<QuestionKind> {
    let study = run.study_at(shown.end, Player::ONE)?;
    matches!(run.step(shown.since), Step::Work(Event::FinalRegrets)).then(|| ask_regret(study))
}

/// Returns a question whose answer is shown by `step`. Returns `None` if the step has no question, or if the stage is
/// larger than `SMALL_SIZE`.
pub(super) fn ask(run: ArenaRun, step: StepId) -> Option<QuestionKind> {
    let study = run.study_at(step, Player::ONE).filter(|study| study.view.graph().size() <= SMALL_SIZE)?;
    let detail = match run.step(step) {
        Step::Work(Event::Best(node)) => Some(ask_best_case(study, node)),
        Step::Work(Event::Alternatives(node)) => ask_alternative(study, node),
        Step::Work(Event::Expanded(ProductKind::Paid, node)) => ask_paid(study, node),
        Step::Work(Event::Expanded(ProductKind::PaidAndAlternative, node)) => return ask_best_alternative(study, node),
        Step::Work(Event::Joined(node)) => ask_value(study, node),
        Step::Work(Event::Layer(depth)) if depth > 0 => ask_layer(study, depth),
        Step::Work(Event::Settled(node)) => ask_worst_case(study, node),
        Step::Work(Event::Level(index)) => ask_level(study, index),
        // If the solver built a product or tested a limit on the regret, the screen already shows the regret. So ask
        // for the regret only if the solver did neither.
        Step::Regret if study.product().is_none() && study.attempt().is_none() => return Some(ask_regret(study)),
        Step::Work(Event::MoveDeleted(index)) => {
            return Some(task(study, TaskKind::Deleted, run.deleted_move(index).history.split_last()?.1));
        }
        _ => None,
    };
    detail.map(QuestionKind::Detail)
}

/// Builds a question about the node at the end of `history`.
///
/// `history` is a path from the start of the stage. A `Task` needs the game's own moves, so `origins` converts the
/// stage's moves to those.
fn task(study: StudyAtStep, kind: TaskKind, history: &[MoveId]) -> QuestionKind {
    QuestionKind::Task(Task {
        kind,
        rank: study.rank,
        player: study.view.player,
        history: study.view.stage.origins(history),
    })
}

pub(super) fn ask_regret(study: StudyAtStep) -> QuestionKind {
    task(study, TaskKind::Regret, &[])
}

/// Asks for the *best alternative* after one of the moves from `node`, which is a node of the product. The best
/// alternative is the lowest total that the player could have paid by changing one of her moves so far.
fn ask_best_alternative(study: StudyAtStep, node: NodeId) -> Option<QuestionKind> {
    let product = study.product()?.graph;
    let &(mv, _) = product.moves(node).iter().find(|to| study.view.alternative(to.0).is_finite())?;
    Some(task(study, TaskKind::BestAlternative, &[product.history(node), vec![mv]].concat()))
}

/// Converts a total cost into the number that the user sees. For example, a game with payoffs shows a payoff.
fn amount(study: StudyAtStep, cost: Cost) -> Number {
    study.words.0.scale.total(study.view.player, cost)
}

fn ask_best_case(study: StudyAtStep, node: NodeId) -> Quiz {
    let (me, name, surviving) = (study.player_name(), study.node_name(node), study.surviving());
    let (best, helped) = (study.words.best_possible(study.view.player), study.words.if_helped(study.view.player));
    let trap = |mv| {
        let reason =
            format!("That is the best case of choosing {}, but another move does better.", study.move_name(mv));
        (amount(study, study.view.move_best_case(mv)), reason)
    };
    Quiz::number(
        say!("What is {me}'s best case at {name}? That is {best} from there on{helped}.", name),
        amount(study, study.view.best.value(node)),
        format!(
            "Try every {surviving}path from {name} to a target, no matter who chooses. Add up only {me}'s numbers."
        ),
        study.view.graph().moves(node).map(trap).collect(),
    )
}

fn ask_alternative(study: StudyAtStep, node: NodeId) -> Option<Quiz> {
    let mv = study.view.graph().moves(node).find(|&mv| study.view.alternative_move(mv).is_some())?;
    let (choice, surviving) = (study.move_name(mv), study.surviving());
    let trap = format!("That is the best case of {choice} itself. Look at the other moves instead.");
    Some(Quiz::number(
        say!(
            "What is the alternative to {choice} at {name}? That is the best case of choosing another {surviving}move there.",
            choice,
            name = study.node_name(node)
        ),
        amount(study, study.view.alternative(mv)),
        "For each of the other moves, add its own number to the best case of the node that it leads to. Keep the best total."
            .to_owned(),
        vec![(amount(study, study.view.move_best_case(mv)), trap)],
    ))
}

fn ask_paid(study: StudyAtStep, node: NodeId) -> Option<Quiz> {
    let product = study.product()?.graph;
    let (from, me) = (product.position(node), study.player_name());
    let &(mv, head) = product.moves(node).iter().find(|to| product.position(to.1).paid > from.paid)?;
    Some(Quiz::number(
        say!(
            "Suppose that {choice} is chosen at {name}. How much has {me} then paid in total?",
            choice = study.move_name(mv),
            name = study.product_node_name(product, node)
        ),
        amount(study, product.position(head).paid),
        format!("Add {me}'s cost on the move to the {} that is already paid.", study.total(from.paid)),
        Vec::new(),
    ))
}

/// Asks for the value of `node`, which is the next node to join the attractor. Returns `None` if the node has fewer
/// than two moves.
///
/// The *attractor* is the set of product nodes from which the player can keep her regret at or below a limit K. The set
/// grows as K rises. The *value* of a node is the lowest K for which the node is in the set.
fn ask_value(study: StudyAtStep, node: NodeId) -> Option<Quiz> {
    let shown = study.product().filter(|shown| shown.graph.moves(node).len() > 1)?;
    let (me, owner) = (study.player_name(), study.owner_name(shown.graph.position(node).node));
    let rule = if shown.graph.is_hers(study.view, node) {
        format!("{me} chooses here, so take the lowest value. A node outside the attractor cannot have a lower one.")
    } else {
        format!("{owner} chooses here, so take the highest value.")
    };
    let regret = |cost| study.words.0.scale.difference(cost);
    let trap = |&(mv, head): &(MoveId, NodeId)| match shown.known_value(head) {
        KnownValue::Exactly(value) => {
            Some((regret(value), format!("That is the value after {}. {rule}", study.move_name(mv))))
        }
        _ => None,
    };
    let mut prompt = say!(
        "The next node to join the attractor is {name}. What is its value?",
        name = study.product_node_name(shown.graph, node)
    );
    for &(_, head) in shown.graph.moves(node).iter().take(Quiz::MAX_OPTIONS) {
        prompt = prompt.with_mentions_of(&study.product_node_name(shown.graph, head));
    }
    Some(Quiz::regret(
        prompt,
        regret(shown.join(node)?.value),
        format!("Look at the values of the nodes that its moves lead to. {rule}"),
        shown.graph.moves(node).iter().filter_map(trap).collect(),
    ))
}

/// Asks which nodes are in layer number `depth` of the attractor. (`ask_value` explains the attractor.) A *layer* is a
/// set of nodes that join the attractor in the same step.
fn ask_layer(study: StudyAtStep, depth: u32) -> Option<Quiz> {
    let (shown, product, me) = (study.product()?, study.product()?.graph, study.player_name());
    let was_inside = |node| shown.layer_before(node).is_some();
    let mut outside: Vec<NodeId> =
        product.nodes().filter(|&node| shown.layer(node).is_none() && !product.moves(node).is_empty()).collect();
    outside.sort_by_key(|&node| !product.moves(node).iter().any(|to| was_inside(to.1)));
    let prompt = say!(
        "Which nodes join in layer W{depth}? Where {me} chooses, one move must lead into the attractor; elsewhere all must."
    );
    let method = "For each node, follow each of its moves, and see whether the node there is marked W.".to_owned();
    Quiz::options(prompt, method, [&shown.nodes_in_layer(depth), &outside], |node| {
        (study.product_node_name(product, node), explain_membership(study, node, was_inside).unwrap_or_default().into())
    })
}

/// Asks for the player's *worst case* at `node`. This is the most that the other players can force her to pay from
/// there.
///
/// The solver finds the worst cases in a *sweep*, which visits the nodes backward from the end of the game.
fn ask_worst_case(study: StudyAtStep, node: NodeId) -> Option<Quiz> {
    let me = study.player_name();
    let method = if study.view.is_hers(node) {
        format!("{me} chooses here, and takes the best of the allowed moves.")
    } else {
        format!("{} chooses here, and may take the move that is worst for {me}.", study.owner_name(node))
    };
    let trap = |mv| {
        let reason = format!("That is the worst case of choosing {}. {method}", study.move_name(mv));
        Some((amount(study, study.sweep()?.worst_case_of_move(mv)?), reason))
    };
    let traps = study.view.graph().moves(node).filter_map(trap).collect();
    Some(Quiz::number(
        say!("The sweep comes to {name} next. What is {me}'s worst case there?", name = study.node_name(node)),
        amount(study, study.sweep()?.pass.values().value(node)),
        method,
        traps,
    ))
}

/// Asks which nodes are in level number `index` of a sweep. (`ask_worst_case` explains sweeps.) A *level* is a set of
/// nodes that all get the same worst case in one step.
fn ask_level(study: StudyAtStep, index: u32) -> Option<Quiz> {
    let (sweep, pass) = (study.sweep()?, study.sweep()?.pass);
    let level = &pass.levels[index as usize];
    let (me, trusted, value) = (study.player_name(), study.trusted_names(), study.total(level.value));
    let later: Vec<NodeId> = study.view.graph().nodes().filter(|&node| sweep.value(node).is_none()).collect();
    let prompt = say!("{trusted} must leave every loop in the end. At which nodes is {me}'s worst case then {value}?");
    let method = "Ignore the zero-cost loops, and look at the worst case of each way to leave them.".to_owned();
    Quiz::options(prompt, method, [&level.nodes, &later], |node| {
        let name = study.node_name(node);
        let reason = format!("The worst case at {name} is {}.", study.total(pass.values().value(node)));
        (name, reason)
    })
}
