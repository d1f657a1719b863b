//! Writes the sentences that explain the first steps of a study. A *study* is the calculation of one player's regret in
//! one round of the solver. A round is called a *rank*.
//!
//! These first steps find two kinds of number:
//!
//! - The *best case* of a node is the least that the player can pay from there, if the other players help. She stops
//!   paying when she reaches one of her target nodes.
//! - The *alternative* to a move is the least that the player could pay by choosing another move at the same node.

use super::phrases::move_and_rest;
use crate::explain::prose::{Sentence, say};
use crate::explain::steps::arena::study::StudyAtStep;
use crate::game::{Cost, MoveId, NodeId, Player, Players};

/// To build one sentence, we look at no more than this many nodes. The user is waiting after a key press, so this must
/// be fast.
const MAX_NODES_SCANNED: usize = 2000;

/// Lists the first few nodes for which `wanted` returns `true`. Returns `None` if there are no such nodes.
///
/// Also returns `None` if the study's graph is large, or if the game is a map (a game on tiles). The names of a map's
/// nodes are too long for a list.
fn some_nodes(study: StudyAtStep, wanted: impl Fn(NodeId) -> bool) -> Option<Sentence> {
    const MAX_LISTED: usize = 4;
    let nodes =
        Some(study.view.graph().nodes()).filter(|nodes| nodes.len() <= MAX_NODES_SCANNED && !study.words.is_map())?;
    let found: Vec<NodeId> = nodes.filter(|&node| wanted(node)).collect();
    (!found.is_empty()).then(|| Sentence::listed(found.into_iter().map(|node| study.node_name(node)), MAX_LISTED))
}

/// Explains the terms "regret" and "rank".
fn introduce_regret(study: StudyAtStep) -> Sentence {
    let me = study.player_name();
    let regret = study.words.sense().choose(
        say!("{me}'s regret is what {me} pays, minus what {me} could have paid by choosing better moves."),
        say!("{me}'s regret is what {me} could have received by choosing better moves, minus what {me} gets."),
    );
    let who = if study.words.0.players() == Players::ONE { me } else { "each player".to_owned() };
    regret
        .then(say!("We will find the lowest regret that {who} can guarantee."))
        .then(say!("One pass of finding the regrets and deleting the bad moves is called a rank."))
}

/// Says whose regret is found next, and which moves are still in the game.
pub(crate) fn opening(study: StudyAtStep) -> Sentence {
    let (me, rank, before) = (study.player_name(), study.rank, study.rank - 1);
    match rank {
        1 => say!("Now we find {me}'s regret, again beginning with the best cases."),
        _ if study.view.player == Player::ONE => {
            say!("Rank {rank} repeats the work, using only the moves that survived rank {before}.")
        }
        _ => say!("Now we find {me}'s regret at rank {rank}, using only the moves that survived rank {before}."),
    }
}

fn define_best_case(study: StudyAtStep) -> Sentence {
    let (best, helped) = (study.words.best_possible(study.view.player), study.words.if_helped(study.view.player));
    say!("The best case of a node is {best} from there on{helped}.")
}

/// Returns the text of a study's first step, which names the player's targets. In the very first study of a game, the
/// text explains the term "regret" instead.
pub(super) fn targets(study: StudyAtStep) -> Sentence {
    if !study.explained_before().regret {
        return introduce_regret(study);
    }
    let (me, finished) =
        (study.player_name(), study.words.sense().choose("nothing is left to pay", "the game is over"));
    // From rank 2 on, the study's graph marks every node after a target as a target too. List only the nodes that are
    // targets in the original game.
    let is_own = |node| study.words.0.is_target(study.view.stage.origin(node), study.view.player);
    let names = some_nodes(study, is_own).map_or_else(|| say!("★"), |names| say!("({names})", names));
    let is_beyond = |node| study.view.is_target(node) && !is_own(node);
    let beyond = if study.view.graph().nodes().take(MAX_NODES_SCANNED).any(is_beyond) {
        " and the nodes after them"
    } else {
        ""
    };
    opening(study).then(say!("We work backward from {me}'s targets {names}{beyond}, where {finished}.", names))
}

/// Explains a name such as `C′`. Returns `None` if the game is a map, or if no node with several copies is found.
///
/// After each rank, the solver builds a *stage*, which is a graph of the plays that were not deleted. One node of the
/// game can have several *copies* in a stage. `C′` is the second copy of `C`.
fn copies(study: StudyAtStep) -> Option<Sentence> {
    let stage = Some(&study.view.stage).filter(|_| !study.words.is_map())?;
    let second = stage.graph.nodes().take(MAX_NODES_SCANNED).find(|&node| stage.copy_number(node) == 1)?;
    Some(say!(
        "We treat {copy} as a second copy of {node}, because the moves that survive depend on how the play got there.",
        copy = study.node_name(second),
        node = study.words.named(stage.origin(second))
    ))
}

/// Shows how a node's best case is calculated. Returns `None` if the node is a target, or if no path leads from it to a
/// target.
fn worked_best_case(study: StudyAtStep, node: NodeId) -> Option<Sentence> {
    let mv = study.view.best.first_move(node)?;
    let rest = study.view.best.value(study.view.graph().head(mv));
    Some(say!(
        "{me}'s best case at {name} is {sum}, because {reason}.",
        me = study.player_name(),
        name = study.node_name(node),
        sum = study.sum(mv, rest),
        reason = move_and_rest(study, mv, "best case", rest)
    ))
}

/// Summarizes all the best cases, with one node as the example.
pub(crate) fn all_best_cases(study: StudyAtStep, example: Option<NodeId>) -> Sentence {
    let worked = example.and_then(|node| worked_best_case(study, node)).unwrap_or_else(|| stranded(study));
    match (study.explained_before().best_case, study.rank) {
        (false, _) => {
            define_best_case(study).then(say!("We find the best cases by working backward from the targets ★."))
        }
        (true, _) => opening(study).then(copies(study)),
    }
    .then(worked)
}

/// Explains one node's best case. `is_first` says whether this is the first best case that the study finds.
pub(super) fn best(study: StudyAtStep, node: NodeId, is_first: bool) -> Option<Sentence> {
    let definition = (is_first && !study.explained_before().best_case).then(|| define_best_case(study));
    let helped = (!study.view.is_hers(node)).then(|| {
        say!("{owner} chooses there, but a best case assumes that {owner} helps.", owner = study.owner_name(node))
    });
    Some(definition.unwrap_or_default().then(worked_best_case(study, node)?).then(helped))
}

/// Names the nodes from which the player can reach no target.
pub(super) fn stranded(study: StudyAtStep) -> Sentence {
    let which = some_nodes(study, |node| !study.view.best.value(node).is_finite());
    let (me, surviving, none) = (study.player_name(), study.surviving(), study.total(Cost::INFINITE));
    say!(
        "No {surviving}path leads from {which} to a target of {me}, so the best case there is {none}.",
        which = which.unwrap_or_else(|| say!("the remaining nodes"))
    )
}

/// Explains a move's alternative, as in "the alternative to “go” is 5, because “stop” costs 5 and reaches a target".
fn alternative(study: StudyAtStep, mv: MoveId) -> Sentence {
    let choice = study.move_name(mv);
    let Some(other_move) = study.view.alternative_move(mv) else {
        return say!("{choice} has no alternative, because no other move leads to a target", choice);
    };
    let rest = study.view.best.value(study.view.graph().head(other_move));
    let (sum, reason) = (study.sum(other_move, rest), move_and_rest(study, other_move, "best case", rest));
    say!("the alternative to {choice} is {sum}, because {reason}", choice, reason)
}

/// Explains the term "alternative" with a move as the example. Returns `None` if the move has no alternative.
fn introduce_alternative(study: StudyAtStep, mv: MoveId) -> Option<Sentence> {
    let (me, choice, other_move) = (study.player_name(), study.move_name(mv), study.view.alternative_move(mv)?);
    let rest = study.view.best.value(study.view.graph().head(other_move));
    let node = study.view.graph().tail(mv);
    let which = if study.view.graph().moves(node).len() > 2 { ", which is the best of the other moves" } else { "" };
    let supposition = say!(
        "If {me} chooses {choice} at {name}, {me} cannot choose {other}{which}.",
        choice,
        name = study.node_name(node),
        other = study.move_name(other_move)
    );
    let best_case = say!(
        "The best case of {other} is {sum}, because {reason}.",
        other = study.move_name(other_move),
        sum = study.sum(other_move, rest),
        reason = move_and_rest(study, other_move, "best case", rest)
    );
    let term = say!(
        "This number, {total}, is called the alternative to {choice}, because it is the best that another move offers.",
        choice,
        total = study.total(study.view.alternative(mv))
    );
    Some(supposition.then(best_case).then(term))
}

/// Explains the alternatives to the first two moves of a node.
pub(super) fn alternatives(study: StudyAtStep, node: NodeId) -> Sentence {
    let (me, name, surviving) = (study.player_name(), study.node_name(node), study.surviving());
    let mut moves = study.view.graph().moves(node);
    let (Some(first), Some(second)) = (moves.next(), moves.next()) else {
        return say!("At {name}, {me} has only one {surviving}move, so {me} cannot regret choosing it.", name);
    };
    if !study.explained_before().best_case
        && let Some(introduction) = [first, second].into_iter().find_map(|mv| introduce_alternative(study, mv))
    {
        return introduction;
    }
    let (best, helped) = (study.words.best_possible(study.view.player), study.words.if_helped(study.view.player));
    say!("Next we find the alternative to each of {me}'s moves: {best} with another {surviving}move{helped}.")
        .then(say!("At {name}, {first}.", name, first = alternative(study, first)))
        .then(say!("Likewise, {second}.", second = alternative(study, second)))
}
