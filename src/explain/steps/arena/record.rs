//! The record of the driver's steps on an arena.

use std::sync::Arc;

use super::pace::{Breaks, Pacer};
use super::stamps::Stamps;
use crate::explain::prose::{Sentence, loop_remark, only_play, surviving_play};
use crate::explain::steps::step::{Journal, Mark, Phase, Stamped, StepId};
use crate::game::words::Words;
use crate::game::{Arena, MoveId};
use crate::solve::{
    ArenaRanks, ArenaSolver, Event, Fates, Limit, Remembers, SMALL, Step, Strategy, Study, Taken, Witness, worst_play,
};

/// The plays that survive a rank.
pub(crate) struct RankRecord {
    pub fates: Arc<Fates>,
    /// In words, the loops that survive but must be left in the end.
    pub(super) loops: Option<Sentence>,
    pub(super) only_play: Option<Vec<MoveId>>,
    /// On a map, one surviving play.
    pub trail: Vec<MoveId>,
}

pub(super) struct StudyRecord {
    pub stamps: Stamps,
    pub pacer: Pacer,
    /// Left out on large stages, where `why` finds it on request.
    pub witness: Option<Witness>,
}

pub(crate) struct ArenaRecord {
    pub journal: Journal<Step<Event>>,
    /// From rank 0.
    pub(super) survivors: Vec<Stamped<RankRecord>>,
    /// One for each rank and player.
    pub(super) studies: Vec<StudyRecord>,
    /// The step of each of the solver's cuts.
    pub(super) cuts: Vec<StepId>,
}

/// The largest stage on which a regret comes with its worst play unasked.
const MOST_WITNESSED: usize = 10 * SMALL;

fn phase(step: Step<Event>) -> Phase {
    match step {
        Step::Start => Phase::Start,
        Step::Work(Event::Targets | Event::Best(_) | Event::Stranded) => Phase::Best,
        Step::Work(Event::Alternatives(_)) => Phase::Alternatives,
        Step::Work(Event::Begun(Remembers::Paid) | Event::Expanded(Remembers::Paid, _)) => Phase::Utility,
        Step::Work(Event::Begun(_) | Event::Expanded(..) | Event::FinalRegrets) => Phase::Product,
        Step::Work(Event::AttractorBegun | Event::Joined(_) | Event::Layer(_) | Event::Probed | Event::Minmax) => {
            Phase::Attractor
        }
        Step::Work(Event::SweepBegun | Event::Settled(_) | Event::Level(_) | Event::Swept) => Phase::Sweeps,
        Step::Work(Event::Searched(_)) => Phase::Search,
        Step::Regret => Phase::Regret,
        Step::Work(Event::Cut(_)) => Phase::Delete,
        Step::Survivors => Phase::Survivors,
        Step::End => Phase::End,
    }
}

impl ArenaRecord {
    pub fn new(arena: &Arena) -> Self {
        let everything = RankRecord {
            fates: Arc::new(Fates::untouched(&arena.graph)),
            loops: None,
            only_play: None,
            trail: Vec::new(),
        };
        Self {
            journal: Journal::new(Step::Start),
            survivors: vec![Stamped { at: StepId::FIRST, value: everything }],
            studies: Vec::new(),
            cuts: Vec::new(),
        }
    }

    /// Records one more step. Fails only if cancelled.
    pub fn advance(&mut self, ranks: &mut ArenaRanks) -> Result<(), Limit> {
        let at = self.journal.upcoming();
        ranks.solver.control.tick(at.index())?;
        let Some(Taken { rank, player, step }) = ranks.next_step()? else { return Ok(()) };
        let solver = &mut ranks.solver;
        let mut breaks =
            Breaks { after: matches!(step, Step::Regret | Step::Survivors | Step::End), ..Breaks::default() };
        match (step, player.and_then(|player| solver.study(rank, player)), self.studies.last_mut()) {
            (Step::Work(Event::Targets), Some(study), previous) => {
                let explained = previous.map(|previous| previous.pacer.explained).unwrap_or_default();
                if !explained.regret {
                    breaks = Breaks::INTRODUCTION;
                }
                self.studies.push(StudyRecord {
                    stamps: Stamps::new(&study.view, at),
                    pacer: Pacer::new(study, explained),
                    witness: None,
                });
            }
            (Step::Work(event), Some(study), Some(record)) => {
                record.stamps.add(study, event, at);
                breaks = record.pacer.breaks(study, event);
            }
            (Step::Regret, Some(study), Some(record)) => {
                record.stamps.conclude(at);
                breaks.before = record.pacer.breaks_before_regret();
                breaks.after = record.pacer.breaks_after_regret(study);
                record.witness = witness(&solver.arena, study);
            }
            (Step::Work(Event::Cut(_)), ..) => self.cuts.push(at),
            (Step::Survivors, ..) => self.survivors.push(Stamped { at, value: survivors(solver, rank)? }),
            _ => {}
        }
        if breaks.before {
            self.journal.end_idea();
        }
        self.journal.record(Mark { rank, player, phase: phase(step) }, step);
        if breaks.after {
            self.journal.end_idea();
        }
        self.journal.outline.introductions.extend(breaks.is_introduction.then_some(at));
        Ok(())
    }
}

fn witness(arena: &Arena, Study { view, answer, .. }: &Study) -> Option<Witness> {
    let plan = &answer.as_ref().filter(|_| view.graph().size() <= MOST_WITNESSED)?.plan;
    worst_play(&view.stage, view.trusted, &Strategy::following(arena, Arc::clone(plan)), &[])
}

/// The solver has found the fates already, as part of the step.
fn survivors(solver: &mut ArenaSolver, rank: usize) -> Result<RankRecord, Limit> {
    let (fates, stage) = (Arc::clone(solver.stages.fates(rank)?), solver.stages.get(rank));
    let stage = stage.as_deref();
    let loops = stage.and_then(|stage| loop_remark(Words(&solver.arena), stage, &solver.regrets(1)));
    let trail = if solver.arena.geometry.floor().is_some() { surviving_play(solver, rank) } else { Vec::new() };
    Ok(RankRecord { fates, loops, only_play: stage.and_then(only_play), trail })
}
