//! Writes the text for each step of the solver on a graph game. The text says what the solver does and why, with the
//! game's own names and numbers.
//!
//! `Run` calls the function `sentence`, which passes each kind of step to the right submodule.
//!
//! The text of a step has at most three sentences, and each sentence says one thing. The first step that uses a term
//! also explains it.

pub(super) mod deletions;
pub(super) mod growing;
pub(crate) mod layers;
pub(super) mod on_demand;
mod phrases;
pub(super) mod preparation;
pub(super) mod product;
pub(super) mod sweeps;

use itertools::Itertools;

use super::run::ArenaRun;
use super::study::StudyAtStep;
use crate::explain::prose::{Sentence, say};
use crate::explain::steps::step::StepId;
use crate::game::display::{ArenaWords, bracketed};
use crate::game::text::listed;
use crate::game::{Player, Players};
use crate::solve::{Event, Step};

/// Returns the text of a step. This function does not run the solver, so `run` must have reached `step` before the
/// call.
pub(crate) fn sentence(run: ArenaRun, step: StepId) -> Sentence {
    let study = || run.study_at(step, Player::ONE);
    let sentence = match run.step(step) {
        Step::Start => Some(ArenaWords(run.arena).map_rules().unwrap_or_else(|| introduction(ArenaWords(run.arena)))),
        Step::Work(Event::Searched(index)) => on_demand::attempt(run, run.phase_id(step), index),
        Step::Regret if run.is_on_demand(step) => on_demand::regret(run, run.phase_id(step)),
        Step::Work(event) => study().and_then(|study| event_sentence(run, study, event)),
        Step::Regret => study().and_then(deletions::regret),
        Step::Survivors => Some(deletions::survivors(run, run.phase_id(step).rank, None)),
        Step::End => deletions::end(run),
    };
    sentence.expect("a step is recorded together with what it tells of")
}

/// Returns the text for one event of the solver.
fn event_sentence(run: ArenaRun, study: StudyAtStep, event: Event) -> Option<Sentence> {
    match event {
        Event::Targets => Some(preparation::targets(study)),
        Event::Best(node) => {
            preparation::best(study, node, matches!(run.step(study.step.previous()), Step::Work(Event::Targets)))
        }
        Event::TargetUnreachable => Some(preparation::stranded(study)),
        Event::Alternatives(node) => Some(preparation::alternatives(study, node)),
        Event::ProductBegun(product_kind) => product::begun(study, product_kind),
        Event::Expanded(product_kind, node) => product::expanded(study, product_kind, node),
        Event::FinalRegrets => product::final_regrets(study),
        Event::AttractorBegun => Some(growing::begun(study)),
        Event::Joined(node) => growing::joined(study, node),
        Event::Minmax if study.product()?.is_growing() => growing::finished(study),
        Event::Layer(depth) => layers::layer(study, depth),
        Event::BoundTested => layers::attractor_finished(study),
        Event::Minmax => layers::minmax(study),
        Event::SweepBegun => sweeps::sweep_begun(study),
        Event::Settled(node) => sweeps::settled(study, node),
        Event::Level(index) => sweeps::level(study, index),
        Event::SweepEnded => sweeps::swept(study),
        Event::Searched(_) => None,
        Event::MoveDeleted(index) => deletions::deleted_move(study, run.deleted_move(index)),
    }
}

/// Says how to read the picture of the game's graph.
fn introduction(words: ArenaWords) -> Sentence {
    let names = words.0.info.player_names().collect_vec();
    let marks = words.0.players().iter().zip(&names).map(|(player, name)| match player {
        Player::ONE => format!("{name} chooses the move at (round) nodes"),
        Player::TWO => format!("{name} at [square] nodes"),
        _ => format!("{name} at nodes like {}", bracketed("this", Some(player))),
    });
    let (noun, aim) = (words.sense().noun(), words.sense().choose("lower", "higher"));
    let mv = words.sense().choose("a move", "the last move");
    let numbers = match words.0.players() {
        Players::ONE => say!("The number on {mv} is its {noun}, and {aim} is better."),
        _ if names.len() > 3 => {
            say!("The numbers on {mv} are its {noun}s for the players in order, and {aim} is better.")
        }
        _ => say!(
            "The numbers on {mv} are its {noun}s, written {order}, and {aim} is better.",
            order = words.0.scale.separator().join(names.clone())
        ),
    };
    say!("{marks}.", marks = listed(marks.collect_vec(), Player::MAX))
        .then(say!("A play is a path from the start » to a target ★."))
        .then(numbers)
}
