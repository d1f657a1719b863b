//! The sentence of each step: what happened and why, in the game's own names and numbers.

mod deletions;
mod on_demand;
mod phrases;
mod preparation;
pub(super) mod product;
mod sweeps;

pub(super) use self::deletions::worst_case;
use super::run::ArenaRun;
use super::study::StudyAtStep;
use crate::explain::steps::step::StepId;
use crate::game::Player;
use crate::game::words::{Words, bracketed};
use crate::solve::{Event, Step};
use itertools::Itertools;

pub(crate) fn sentence(run: ArenaRun, step: StepId) -> String {
    let study = || run.study_at(step, Player::ONE);
    let sentence = match run.step(step) {
        Step::Start => Some(introduction(Words(run.arena))),
        Step::Work(Event::Searched(index)) => on_demand::attempt(run, run.mark(step), index),
        Step::Regret if run.is_on_demand(step) => on_demand::regret(run, run.mark(step)),
        Step::Work(event) => study().and_then(|study| of_work(run, study, event)),
        Step::Regret => study().and_then(deletions::regret),
        Step::Survivors => Some(deletions::survivors(run, run.mark(step).rank)),
        Step::End => deletions::end(run),
    };
    sentence.expect("a step is recorded together with what it tells of")
}

fn of_work(run: ArenaRun, study: StudyAtStep, event: Event) -> Option<String> {
    match event {
        Event::Targets => Some(preparation::targets(study)),
        Event::Best(node) => preparation::best(study, node),
        Event::Stranded => Some(preparation::stranded(study)),
        Event::Alternatives(node) => Some(preparation::alternatives(study, node)),
        Event::Begun(remembers) => product::begun(study, remembers),
        Event::Expanded(remembers, node) => product::expanded(study, remembers, node),
        Event::FinalRegrets => product::final_regrets(study),
        Event::Layer(depth) => product::layer(study, depth),
        Event::Probed => product::probed(study),
        Event::Minmax => product::minmax(study),
        Event::SweepBegun => sweeps::sweep_begun(study),
        Event::Settled(node) => sweeps::settled(study, node),
        Event::Level(index) => sweeps::level(study, index),
        Event::Swept => sweeps::swept(study),
        Event::Searched(_) => None,
        Event::Cut(index) => deletions::cut(study, run.cut(index)),
    }
}

fn introduction(words: Words) -> String {
    let names = words.0.about.names().collect_vec();
    let marks = words.0.players().iter().zip(&names).map(|(player, name)| match player {
        Player::ONE => format!("{name} moves at (round) nodes"),
        Player::TWO => format!("{name} at [square] ones"),
        _ => format!("{name} at {}", bracketed("these", Some(player))),
    });
    let aim = words.sense().choose("Each wants to reach a target ★ cheaply", "Each wants a high payoff at the end ★");
    let noun = words.sense().noun();
    format!(
        "{}. {aim}; a move's numbers are its {noun} for {}.",
        marks.format(", "),
        if names.len() > 3 { "each in turn".to_owned() } else { names.join("/") }
    )
}
