//! The sentence and the question of each idea on an arena, and the step that is its worked example.

use itertools::Itertools;

use super::pace::SINGLE_LAYERS;
use super::quizzes::{ask_regret, quiz};
use super::run::ArenaRun;
use super::sentences::{product, sentence, worst_case};
use super::study::StudyAtStep;
use crate::explain::prose::rank_symbol;
use crate::explain::steps::quiz::Quiz;
use crate::explain::steps::step::{Idea, StepId};
use crate::game::text::{grouped, listed};
use crate::game::{Cost, Player};
use crate::solve::{Event, Remembers, Step};

/// How many of an idea's steps are looked through for a telling example.
const SEARCHED: usize = 4000;

pub(crate) fn example(run: ArenaRun, idea: Idea) -> StepId {
    let study = run.study_at(idea.end, Player::ONE);
    let first = |is_telling: &dyn Fn(Event) -> bool| {
        idea.steps().take(SEARCHED).find(|&step| matches!(run.step(step), Step::Work(event) if is_telling(event)))
    };
    let last = |is_telling: &dyn Fn(Event) -> bool| {
        idea.steps().rev().take(SEARCHED).find(|&step| matches!(run.step(step), Step::Work(event) if is_telling(event)))
    };
    let found = match (run.step(idea.end), study) {
        (Step::Work(Event::Best(_) | Event::Stranded), Some(study)) => {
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
                |event| matches!(event, Event::Expanded(Remembers::PaidAndAlternative, node) if chooses(node));
            // Her second choice shows that the past counts.
            idea.steps()
                .take(SEARCHED)
                .filter(|&step| matches!(run.step(step), Step::Work(event) if is_choice(event)))
                .take(2)
                .last()
        }
        (Step::Survivors, _) => first(&|event| matches!(event, Event::Cut(_))),
        _ => None,
    };
    found.unwrap_or(idea.end)
}

pub(crate) fn idea_sentence(run: ArenaRun, idea: Idea) -> String {
    let example = example(run, idea);
    let worked = sentence(run, example);
    match (run.step(idea.end), run.study_at(idea.end, Player::ONE)) {
        (Step::Survivors, _) if example != idea.end => format!("{} For example, {worked}", sentence(run, idea.end)),
        (Step::Regret, Some(study)) => regret(run, study, idea),
        (Step::Regret, None) => format!("{} {worked}", sentence(run, idea.since.next())),
        (Step::Work(event), Some(study)) => of_work(run, study, idea, event, &worked).unwrap_or(worked),
        _ => worked,
    }
}

fn of_work(run: ArenaRun, study: StudyAtStep, idea: Idea, event: Event, worked: &str) -> Option<String> {
    let (me, other) = (study.me(), study.other());
    let opens_sweep = matches!(run.step(idea.since.next()), Step::Work(Event::SweepBegun));
    Some(match event {
        Event::Targets | Event::Best(_) | Event::Stranded => {
            let among = if study.rank > 1 {
                format!("Rank {} starts over on the plays of {}. ", study.rank, rank_symbol(study.rank - 1))
            } else {
                String::new()
            };
            format!(
                "{among}Working back from the targets gives every best value: how well {me} could do if {other} helped. For example, {worked}"
            )
        }
        Event::FinalRegrets => product::whole(study)?,
        Event::Probed if study.attempt()?.bound == study.deciding_bound()? => {
            format!("The layers from W{SINGLE_LAYERS} on join in the same way. {worked}")
        }
        Event::Probed => format!(
            "The regret is one of the targets', and a search by halves finds which. {} {worked}",
            tries(run, idea)?
        ),
        Event::Settled(_) | Event::Level(_) | Event::Swept if opens_sweep => {
            format!("{} {worked}", sentence(run, idea.since.next()))
        }
        Event::Settled(_) => format!(
            "The sweep settles {} more, the cheapest first. Last, {worked}",
            grouped(idea.end.index() - idea.since.index())
        ),
        _ => return None,
    })
}

/// "K = 3 is enough and K = 0 is too little.", for the tries that end within an idea.
fn tries(run: ArenaRun, idea: Idea) -> Option<String> {
    let study = run.study_at(idea.end, Player::ONE)?;
    let letter = if study.sweep().is_some() { 'r' } else { 'K' };
    let attempts = study.attempts_ended_after(idea.since).into_iter().filter(|attempt| attempt.bound != Cost::AMPLE);
    let verdicts = attempts
        .map(|attempt| {
            format!(
                "{letter} = {} is {}",
                study.words.regret(attempt.bound),
                if attempt.is_won() { "enough" } else { "too little" }
            )
        })
        .collect_vec();
    (!verdicts.is_empty()).then(|| listed(verdicts, 4) + ".")
}

/// It names no strategy, which would give the deletions away.
fn regret(run: ArenaRun, study: StudyAtStep, idea: Idea) -> String {
    let (me, regret) = (study.me(), study.regret().unwrap_or(Cost::INFINITE));
    if let Some(first) = run.mark(idea.since.next()).player.filter(|&first| first < study.view.player) {
        let players =
            run.arena.players().iter().filter(|player| (first..=study.view.player).contains(player)).collect_vec();
        let names = listed(players.iter().map(|&player| study.words.player(player)), Player::MOST);
        let regrets = listed(
            players.iter().map(|&player| study.words.regret(run.ranks.solver.regret(study.rank, player))),
            Player::MOST,
        );
        return format!(
            "{names} have no choice to make, and so nothing to pass up. Their regrets at rank {} are {regrets}.",
            study.rank
        );
    }
    if !regret.is_finite() {
        return sentence(run, idea.end);
    }
    let result = format!("{me}'s regret at rank {} is {}.", study.rank, study.words.regret(regret));
    if !study.has_choice() {
        return format!(
            "{me} has no choice{} to make, and so nothing to pass up. {result}",
            if study.rank > 1 { " left" } else { "" }
        );
    }
    [tries(run, idea), Some(result), worst_case(study)].into_iter().flatten().join(" ")
}

/// The regret is asked for before the first try, since the tries give it away.
pub(crate) fn idea_quiz(run: ArenaRun, idea: Idea) -> Option<Quiz> {
    let opens_tries = |step| matches!(run.step(step), Step::Work(Event::FinalRegrets));
    match (run.step(idea.since.next()), run.step(idea.end)) {
        _ if opens_tries(idea.since) => {
            run.study_at(idea.end, Player::ONE).and_then(|study| Some(ask_regret(study, study.deciding_bound()?)))
        }
        (Step::Work(Event::Targets) | Step::Regret, Step::Regret) => {
            run.study_at(idea.end, Player::ONE).and_then(|study| Some(ask_regret(study, study.regret()?)))
        }
        (_, Step::Regret) => None,
        _ => quiz(run, example(run, idea)),
    }
}
