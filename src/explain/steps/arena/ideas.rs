//! Writes the summary of each idea, for a game on a graph. It also chooses one step of the idea as an example. `Run`
//! calls this module.
//!
//! The solver records its work as many small *steps*. An *idea* is a group of consecutive steps that the user sees
//! after one key press.

use super::run::ArenaRun;
use super::sentences::{deletions, growing, on_demand, preparation, product, sentence, sweeps};
use super::study::StudyAtStep;
use crate::explain::prose::{Sentence, say};
use crate::explain::steps::step::{Idea, StepId, phase_of};
use crate::game::text::{counted, listed};
use crate::game::{Cost, NodeId, Player};
use crate::solve::{Event, ProductKind, Step};

/// The search for a good example looks at no more than this many steps of an idea.
const MAX_STEPS_SEARCHED: usize = 4000;

/// Returns the step that best illustrates an idea. The choice is a heuristic, and the default is the idea's last step.
pub(crate) fn example(run: ArenaRun, idea: Idea) -> StepId {
    let study = run.study_at(idea.end, Player::ONE);
    let first = |is_telling: &dyn Fn(Event) -> bool| {
        idea.steps()
            .take(MAX_STEPS_SEARCHED)
            .find(|&step| matches!(run.step(step), Step::Work(event) if is_telling(event)))
    };
    let last = |is_telling: &dyn Fn(Event) -> bool| {
        idea.steps()
            .rev()
            .take(MAX_STEPS_SEARCHED)
            .find(|&step| matches!(run.step(step), Step::Work(event) if is_telling(event)))
    };
    let found = match (run.step(idea.end), study) {
        (Step::Work(Event::Best(_) | Event::TargetUnreachable), Some(study)) => {
            last(&|event| matches!(event, Event::Best(node) if node == study.view.graph().start()))
                .or_else(|| last(&|event| matches!(event, Event::Best(_))))
        }
        (Step::Work(Event::Alternatives(_)), Some(study)) => {
            first(&|event| matches!(event, Event::Alternatives(node) if study.view.graph().moves(node).len() > 1))
        }
        (Step::Work(Event::FinalRegrets), Some(study)) => {
            let chooses = |node| {
                study
                    .product()
                    .is_some_and(|shown| shown.graph.is_hers(study.view, node) && shown.graph.moves(node).len() > 1)
            };
            let is_choice =
                |event| matches!(event, Event::Expanded(ProductKind::PaidAndAlternative, node) if chooses(node));
            // In this case, the idea shows the *best alternative*: the lowest total that the player could have paid by
            // changing one earlier move. Prefer the second node where the player has a choice. That node can show that
            // the best alternative comes from an earlier choice.
            Idea { since: phase_of(run.record.journal.phases(), idea.end).at, ..idea }
                .steps()
                .take(MAX_STEPS_SEARCHED)
                .filter(|&step| matches!(run.step(step), Step::Work(event) if is_choice(event)))
                .take(2)
                .last()
        }
        (Step::Work(Event::Joined(_)), Some(study)) => {
            let moves = |event| match (event, study.product()) {
                (Event::Joined(node), Some(shown)) => shown.moves(node).len(),
                _ => 0,
            };
            // In this case, the idea adds nodes to the *attractor*: the set of nodes from which the player can keep the
            // regret at a limit K or less. The idea's last step is normally the example. But a node without moves is a
            // poor example. If the last step adds such a node, look for an earlier step whose node has moves.
            let is_example = matches!(run.step(idea.end), Step::Work(event) if moves(event) > 0);
            (!is_example).then(|| last(&|event| moves(event) > 1).or_else(|| last(&|event| moves(event) > 0))).flatten()
        }
        (Step::Survivors, _) => first(&|event| matches!(event, Event::MoveDeleted(_))),
        _ => None,
    };
    found.unwrap_or(idea.end)
}

/// Returns the text that summarizes an idea.
pub(crate) fn idea_sentence(run: ArenaRun, idea: Idea) -> Sentence {
    let example = example(run, idea);
    let summed_up = match (run.step(idea.end), run.study_at(idea.end, Player::ONE)) {
        (Step::Survivors, _) => {
            let reason = || {
                let Step::Work(Event::MoveDeleted(index)) = run.step(example) else { return None };
                deletions::reason_to_delete(run.study_at(example, Player::ONE)?, run.deleted_move(index))
            };
            Some(deletions::survivors(run, run.phase_id(idea.end).rank, reason()))
        }
        (Step::Regret, Some(study)) => regret(run, study, idea),
        (Step::Regret, None) => Some(on_demand::opening(run.phase_id(idea.end)).then(sentence(run, idea.end))),
        (Step::Work(event), Some(study)) => summarize_work(run, study, idea, event, example),
        _ => None,
    };
    summed_up.unwrap_or_else(|| sentence(run, example))
}

/// Summarizes an idea. `event` is what the idea's last step did, and `example` is its example step. Returns `None` if
/// the sentence of the example step is already a good summary.
fn summarize_work(run: ArenaRun, study: StudyAtStep, idea: Idea, event: Event, example: StepId) -> Option<Sentence> {
    let opens_sweep = matches!(run.step(idea.since.next()), Step::Work(Event::SweepBegun));
    let node = match run.step(example) {
        Step::Work(Event::Best(node) | Event::Joined(node)) => Some(node),
        _ => None,
    };
    let (me, worked) = (study.player_name(), || sentence(run, example));
    Some(match event {
        Event::Best(_) | Event::TargetUnreachable => preparation::all_best_cases(study, node),
        Event::FinalRegrets => product::summary(study)?,
        Event::Joined(_) => growing::joins(study, idea.since, study.at(example), node?)?,
        Event::BoundTested if study.attempt()?.bound == study.deciding_bound()? => {
            say!("The remaining layers join in the same way.").then(worked())
        }
        Event::BoundTested => say!("The paper's method tries several limits K on {me}'s regret, in a binary search.")
            .then(say!("The nodes from which {me} can keep the regret at K or less form a set called the attractor."))
            .then(summarize_attempts(study, idea).map(|findings| say!("We find that {findings}."))),
        Event::Settled(_) | Event::Level(_) if opens_sweep => sweeps::first_sweep(study).then(worked()),
        Event::Settled(_) => {
            let nodes = counted(idea.end.index() - idea.since.index(), "node");
            say!("Next the sweep finds the worst case of {nodes}, such as the following one.").then(worked())
        }
        _ => return None,
    })
}

/// Summarizes the attempts that end within an idea, as in "the limit K = 3 is high enough, but K = 0 is too low".
///
/// An *attempt* tests whether the player can keep the regret at a given limit or less.
fn summarize_attempts(study: StudyAtStep, idea: Idea) -> Option<String> {
    let letter = if study.sweep().is_some() { 'r' } else { 'K' };
    let attempts = study.attempts_ended_after(idea.since);
    let bounds = |won| {
        let tried =
            attempts.iter().filter(move |attempt| attempt.bound != Cost::MAX_BOUND && attempt.has_succeeded() == won);
        tried.map(|attempt| attempt.bound)
    };
    let [kept, missed] = [bounds(true).min(), bounds(false).max()]
        .map(|bound| bound.map(|bound| format!("{letter} = {}", study.words.regret(bound))));
    Some(match (kept, missed) {
        (None, Some(missed)) if study.sweep().is_some() => {
            format!("{} cannot keep the regret at {missed} or less", study.player_name())
        }
        (Some(kept), Some(missed)) => format!("the limit {kept} is high enough, but {missed} is too low"),
        (Some(kept), None) => format!("the limit {kept} is high enough"),
        (None, missed) => format!("the limit {} is too low", missed?),
    })
}

/// Returns the sentence that gives a player's regret. The sentence does not name the best strategy, because that would
/// tell the user too early which moves are deleted next.
fn regret(run: ArenaRun, study: StudyAtStep, idea: Idea) -> Option<Sentence> {
    let (me, rank, regret) = (study.player_name(), study.rank, study.regret()?);
    let first = run.phase_id(idea.since.next()).player?;
    let opening = if rank > 1 && first == Player::ONE && !study.has_choice() {
        preparation::opening(run.study(rank, first, idea.end)?)
    } else {
        Sentence::default()
    };
    let no_choice = if rank > 1 { "no choice left" } else { "no choice to make" };
    if first < study.view.player {
        let players = run.arena.players().iter().filter(|player| (first..=study.view.player).contains(player));
        let (names, regrets): (Vec<_>, Vec<_>) = players
            .map(|player| (study.words.player(player), study.words.regret(run.ranks.solver.regret(rank, player))))
            .unzip();
        let [names, regrets] = [names, regrets].map(|all| listed(all, Player::MAX));
        return Some(opening.then(say!("{names} have {no_choice}. Their regrets at rank {rank} are {regrets}.")));
    }
    let regret = study.words.regret(Some(regret).filter(|regret| regret.is_finite())?);
    if !study.has_choice() {
        return Some(opening.then(say!(
            "{me} has {no_choice}, so {me} could not have done better. {me}'s regret at rank {rank} is {regret}."
        )));
    }
    let result = say!("{me}'s regret at rank {rank} is {regret}.");
    let result = if let Some(shown) = study.product().filter(|shown| shown.is_growing()) {
        let has_risen = shown.current_bound() > growing::bound_at(study, idea.since);
        let start = if has_risen { "We raise K until all values are known; the start" } else { "The start" };
        say!("{start} has value {regret}, so {result}")
            .with_mentions_of(&study.product_node_name(shown.graph, NodeId::FIRST))
    } else if let Some(findings) = summarize_attempts(study, idea) {
        let means = if study.sweep().is_some() { "Repeating the sweep shows" } else { "We find" };
        say!("{means} that {findings}, so {result}")
    } else {
        result
    };
    Some(result.then(deletions::worst_play(study)))
}
