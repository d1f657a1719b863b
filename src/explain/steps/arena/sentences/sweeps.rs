//! Writes the sentences that explain a *sweep*, which is one way to find a player's regret. The solver uses sweeps if
//! the game is large, or if the user asks for them. It also uses them if it must assume that a player leaves every loop
//! in the end.
//!
//! A sweep works backward from the end of the game, and finds the *worst case* of each node of the game's graph. The
//! worst case is the most that the other players can force the player to pay from that node on.
//!
//! The first sweep allows all moves. Each later sweep tests whether the player can keep the regret at or below a limit.
//! That sweep forbids the moves that can give a higher regret. The sentences call the limit "r", and the code calls it
//! `bound`.

use indexmap::IndexSet;

use super::phrases::{move_and_rest, regret_range};
use crate::explain::prose::{Sentence, say};
use crate::explain::steps::arena::study::StudyAtStep;
use crate::game::{Cost, MoveId, NodeId, Players};
use crate::solve::{Method, SMALL_SIZE};

/// Returns a sentence that says why the solver uses sweeps for this player. Returns `None` if the only reason is that
/// the user chose this method.
fn reason_for_sweeps(study: StudyAtStep) -> Option<Sentence> {
    let (me, trusted) = (study.player_name(), study.trusted_names());
    if study.view.trusts_anyone() {
        Some(say!(
            "{me} now knows that {trusted} will not stay in a loop forever, so we use a method that allows for this."
        ))
    } else {
        (study.method() != Method::Direct)
            .then(|| say!("To follow all of {me}'s possible plays would take too long, so we use a faster method."))
    }
}

/// Introduces a player's first sweep, which has no limit r.
pub(crate) fn first_sweep(study: StudyAtStep) -> Sentence {
    let me = study.player_name();
    if study.explained_before().sweep {
        return say!("A sweep works backward from the targets, to find {me}'s worst case at each node.");
    }
    let against = if study.words.0.players() == Players::ONE {
        String::new()
    } else {
        format!(" and {} plays against {me}", study.others_name())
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

/// Announces a sweep, with its limit r if it has one.
pub(super) fn sweep_begun(study: StudyAtStep) -> Option<Sentence> {
    let bound = study.sweep()?.pass.values().bound;
    if bound == Cost::MAX_BOUND {
        return Some(first_sweep(study));
    }
    let (me, limit) = (study.player_name(), study.words.regret(bound));
    let whatever = study.words.whatever_others(study.view.player, study.rank);
    Some(
        say!("To find the exact regret, we try a limit r: can {me} keep the regret at r = {limit} or less?")
            .then(say!("We repeat the sweep without the moves that can give {me} a regret above r."))
            .then(say!("If {me} can still reach a target{whatever}, then the regret is r or less.")),
    )
}

/// Names a move at `node` that the limit r forbids. Returns `None` if there is no such move.
fn forbidden_move(study: StudyAtStep, node: NodeId) -> Option<Sentence> {
    let bound = study.sweep()?.pass.values().bound;
    let is_refused =
        |&(mv, total): &(MoveId, Cost)| total.is_finite() && total.excess_over(study.view.alternative(mv)) > bound;
    let (mv, total) = study
        .view
        .graph()
        .moves(node)
        .filter_map(|mv| Some((mv, study.sweep()?.worst_case_of_move(mv)?)))
        .find(is_refused)?;
    let regret = study.words.subtraction(study.view.player, total, study.view.alternative(mv));
    let (me, mv) = (study.player_name(), study.words.mv(study.view.stage.move_origin(mv)));
    Some(say!("{me} may not choose {mv}, because its regret of {regret} is above r.", mv))
}

/// Explains the worst case that the sweep has just found for a node.
pub(super) fn settled(study: StudyAtStep, node: NodeId) -> Option<Sentence> {
    let values = study.sweep()?.pass.values();
    let (mv, me, name) = (values.via(node)?, study.player_name(), study.node_name(node));
    let rest = values.value(study.view.graph().head(mv));
    let (choice, reason) = (study.move_name(mv), move_and_rest(study, mv, "worst case", rest));
    let chooser = if study.view.is_hers(node) {
        say!("At {name}, it is {me}'s turn, and the safest move is {choice}.", name, choice)
    } else {
        say!(
            "At {name}, it is {owner}'s turn, and the move {choice} is the worst for {me}.",
            name,
            owner = study.owner_name(node),
            choice
        )
    };
    let value = say!("{me}'s worst case there is {sum}, because {reason}.", sum = study.sum(mv, rest), reason);
    Some(chooser.then(value).then(forbidden_move(study, node).filter(|_| study.view.is_hers(node))))
}

/// States the worst case that all the nodes of one *level* share. `index` says which level of the sweep is meant.
///
/// A sweep usually solves one node at a time. This does not work for a loop that another player must leave in the end.
/// The sweep solves such nodes in groups that have the same worst case. Each group is a level.
pub(super) fn level(study: StudyAtStep, index: u32) -> Option<Sentence> {
    let level = &study.sweep()?.pass.levels[index as usize];
    let (me, other, trusted, value) =
        (study.player_name(), study.others_name(), study.trusted_names(), study.total(level.value));
    let names = study.name_unless_map(
        Sentence::listed(level.nodes.iter().map(|&node| study.node_name(node)), 5),
        "the next positions",
    );
    Some(if level.value == Cost::UNBOUNDED {
        say!("At {names}, the worst case has no limit, which is written ω.", names)
            .then(say!("{me} does reach a target, but first {other} can repeat a costly loop any number of times."))
    } else {
        say!("At {names}, the worst case is {value}.", names)
            .then(say!("A zero-cost loop there does {me} no harm, because {trusted} must leave it in the end."))
    })
}

/// Returns a sentence that names the move that causes `regret`, and shows the calculation. The sweep must be finished.
///
/// The sweep has chosen the safest move at each of the player's nodes. This function follows those moves from the
/// start, and tries every move of the other players. It visits at most [`SMALL_SIZE`] nodes.
///
/// Returns `None` if it finds no move that causes `regret`, or if `regret` is 0.
fn worked_regret(study: StudyAtStep, regret: Cost) -> Option<Sentence> {
    if regret == Cost::ZERO {
        return None;
    }
    let (sweep, view, graph) = (study.sweep()?, study.view, study.view.graph());
    let mut reached = IndexSet::from([graph.start()]);
    for index in 0..SMALL_SIZE {
        let node = *reached.get_index(index)?;
        if view.is_target(node) {
            continue;
        }
        if !view.is_hers(node) {
            reached.extend(graph.moves(node).map(|mv| graph.head(mv)));
            continue;
        }
        let mv = sweep.pass.values().via(node)?;
        let (worst, alternative) = (sweep.worst_case_of_move(mv)?, view.alternative(mv));
        if worst.excess_over(alternative) == regret {
            let best = study.words.sense().choose("lowest", "highest");
            return Some(say!(
                "If {me} always takes the move with the {best} worst case, the regret can reach {sum}, because {mv} has worst case {worst} and alternative {alternative}.",
                me = study.player_name(),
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

/// Gives the result of a finished sweep.
pub(super) fn swept(study: StudyAtStep) -> Option<Sentence> {
    let (pass, finding) = (study.sweep()?.pass, study.attempt()?.result?);
    let (me, start, graph) = (study.player_name(), study.view.graph().start(), study.view.graph());
    let result = if finding.succeeded {
        let value = study.words.rest(study.view, start, pass.values().value(start));
        let regret = study.words.regret(finding.after.high);
        say!("The sweep finds that {me}'s worst case at the start is {value}.").then(
            worked_regret(study, finding.after.high).unwrap_or_else(|| {
                say!("By choosing the safest moves that we found, {me} keeps the regret at {regret} or less.")
            }),
        )
    } else if pass.values().bound == Cost::MAX_BOUND {
        let aim = if study.view.trusts_anyone() { "at a limited cost" } else { "at all" };
        say!("The sweep never reaches the start, so {me} cannot guarantee reaching a target {aim}.")
    } else {
        let mut stuck =
            graph.nodes().take(2000).filter(|&node| study.view.is_hers(node) && !pass.values().is_settled(node));
        say!(
            "The sweep never reaches the start, so the limit r = {limit} is too low.",
            limit = study.words.regret(pass.values().bound)
        )
        .then(stuck.find_map(|node| forbidden_move(study, node)))
    };
    Some(result.then(regret_range(study.words, study.view.player, finding.after)))
}
