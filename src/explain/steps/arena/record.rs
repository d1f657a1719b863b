//! Runs the solver on an *arena* (a game on a graph) one step at a time, and records the steps in an `ArenaRecord`. A
//! `Run` owns this record, and an `ArenaRun` reads it.
//!
//! The solver works in rounds, called *ranks*. Each rank finds every player's regret, and then deletes the strategies
//! that have a higher regret. A *play* is a whole path through the game. A move or a play *survives* if it is still
//! possible after the deletions.

use std::sync::Arc;

use super::pace::{IdeaBreaks, IdeaSplitter};
use super::stamps::Stamps;
use crate::explain::prose::{Sentence, loop_remark, only_play, surviving_play};
use crate::explain::steps::step::{Journal, Phase, PhaseId, Stamped, StepId};
use crate::game::display::ArenaWords;
use crate::game::{Arena, MoveId};
use crate::solve::{
    ArenaRanks, ArenaSolver, Event, Limit, MoveStatuses, ProductKind, SMALL_SIZE, Step, Strategy, Study, TakenStep,
    Witness, worst_play,
};

/// What survives one rank.
pub(crate) struct RankRecord {
    /// For each move of the arena, whether it survives.
    pub statuses: Arc<MoveStatuses>,
    /// A sentence for the user about the loops that survive. It says that a player may repeat a loop, but not forever.
    /// It is `None` if no such loop survives, or if the solver did not build the whole graph of the surviving plays.
    pub(super) loops: Option<Sentence>,
    /// The surviving play, if there is exactly one. It is also `None` if the solver did not build the whole graph of
    /// the surviving plays.
    pub(super) only_play: Option<Vec<MoveId>>,
    /// One surviving play, which is drawn on the map if the game is played on a map of tiles. It is empty for other
    /// games.
    pub example_play: Vec<MoveId>,
}

/// What is recorded about one *study*, which is the calculation of one player's regret at one rank.
pub(super) struct StudyRecord {
    /// The step at which each fact was found.
    pub stamps: Stamps,
    /// Groups the study's steps into ideas. An idea is a group of steps that the user sees at once.
    pub splitter: IdeaSplitter,
    /// A play that shows how the player's regret can happen.
    ///
    /// It is `None` if the study's graph is larger than `LARGEST_STAGE_WITH_WITNESS`. In that case the play is found
    /// later, if the user asks for it.
    pub witness: Option<Witness>,
}

/// Everything that is recorded about solving one graph game.
pub(crate) struct ArenaRecord {
    pub journal: Journal<Step<Event>>,
    /// The survivors of each rank, with the step that shows them. Index 0 is the whole game before any deletion.
    pub(super) survivors: Vec<Stamped<RankRecord>>,
    /// The studies, ordered by rank and then by player.
    pub(super) studies: Vec<StudyRecord>,
    /// The step that shows each deleted move. This list has the same order as the solver's list `deleted_moves`.
    pub(super) deletion_steps: Vec<StepId>,
}

/// The size of the largest stage for which `StudyRecord::witness` is computed, in nodes plus moves.
///
/// A *stage* is the graph on which a study works. It contains only the plays that survive the earlier ranks.
const LARGEST_STAGE_WITH_WITNESS: usize = 10 * SMALL_SIZE;

fn phase(step: Step<Event>) -> Phase {
    match step {
        Step::Start => Phase::Start,
        Step::Work(Event::Targets | Event::Best(_) | Event::TargetUnreachable) => Phase::Best,
        Step::Work(Event::Alternatives(_)) => Phase::Alternatives,
        Step::Work(Event::ProductBegun(ProductKind::Paid) | Event::Expanded(ProductKind::Paid, _)) => Phase::Utility,
        Step::Work(Event::ProductBegun(_) | Event::Expanded(..) | Event::FinalRegrets) => Phase::Product,
        Step::Work(Event::AttractorBegun | Event::Joined(_) | Event::Layer(_) | Event::BoundTested | Event::Minmax) => {
            Phase::Attractor
        }
        Step::Work(Event::SweepBegun | Event::Settled(_) | Event::Level(_) | Event::SweepEnded) => Phase::Sweeps,
        Step::Work(Event::Searched(_)) => Phase::Search,
        Step::Regret => Phase::Regret,
        Step::Work(Event::MoveDeleted(_)) => Phase::Delete,
        Step::Survivors => Phase::Survivors,
        Step::End => Phase::End,
    }
}

impl ArenaRecord {
    pub fn new(arena: &Arena) -> Self {
        let everything = RankRecord {
            statuses: Arc::new(MoveStatuses::untouched(&arena.graph)),
            loops: None,
            only_play: None,
            example_play: Vec::new(),
        };
        Self {
            journal: Journal::new(Step::Start),
            survivors: vec![Stamped { at: StepId::FIRST, value: everything }],
            studies: Vec::new(),
            deletion_steps: Vec::new(),
        }
    }

    /// Takes one step of the solver and records it. Fails only if the work is cancelled.
    pub fn advance(&mut self, ranks: &mut ArenaRanks) -> Result<(), Limit> {
        let at = self.journal.next_step_id();
        ranks.solver.control.tick(at.index())?;
        let Some(TakenStep { rank, player, step }) = ranks.next_step()? else { return Ok(()) };
        let solver = &mut ranks.solver;
        let mut breaks =
            IdeaBreaks { after: matches!(step, Step::Regret | Step::Survivors | Step::End), ..IdeaBreaks::default() };
        match (step, player.and_then(|player| solver.study(rank, player)), self.studies.last_mut()) {
            (Step::Work(Event::Targets), Some(study), previous) => {
                let explained = previous.map(|previous| previous.splitter.explained).unwrap_or_default();
                if !explained.regret {
                    breaks = IdeaBreaks::INTRODUCTION;
                }
                self.studies.push(StudyRecord {
                    stamps: Stamps::new(&study.view, at),
                    splitter: IdeaSplitter::new(study, explained),
                    witness: None,
                });
            }
            (Step::Work(event), Some(study), Some(record)) => {
                record.stamps.add(study, event, at);
                breaks = record.splitter.breaks(study, event);
            }
            (Step::Regret, Some(study), Some(record)) => {
                record.stamps.add_regret(at);
                breaks.before = record.splitter.breaks_before_regret();
                breaks.after = record.splitter.breaks_after_regret(study);
                record.witness = witness(&solver.arena, study);
            }
            (Step::Work(Event::MoveDeleted(_)), ..) => self.deletion_steps.push(at),
            (Step::Survivors, ..) => self.survivors.push(Stamped { at, value: survivors(solver, rank)? }),
            _ => {}
        }
        if breaks.before {
            self.journal.end_idea();
        }
        self.journal.record(PhaseId { rank, player, phase: phase(step) }, step);
        if breaks.after {
            self.journal.end_idea();
        }
        self.journal.index.introductions.extend(breaks.is_introduction.then_some(at));
        Ok(())
    }
}

/// Returns a play in which the study's optimal strategy has its highest regret. Returns `None` if the stage is too
/// large.
fn witness(arena: &Arena, Study { view, answer, .. }: &Study) -> Option<Witness> {
    let plan = &answer.as_ref().filter(|_| view.graph().size() <= LARGEST_STAGE_WITH_WITNESS)?.plan;
    worst_play(&view.stage, view.trusted, &Strategy::from_plan(arena, Arc::clone(plan)), &[])
}

/// Builds the record of what survives a rank. The solver must already have computed which moves survive.
fn survivors(solver: &mut ArenaSolver, rank: usize) -> Result<RankRecord, Limit> {
    let (statuses, stage) = (Arc::clone(solver.stages.move_statuses(rank)?), solver.stages.get(rank));
    let stage = stage.as_deref();
    let loops = stage.and_then(|stage| loop_remark(ArenaWords(&solver.arena), stage, &solver.regrets(1)));
    let example_play =
        if solver.arena.geometry.tile_map().is_some() { surviving_play(solver, rank) } else { Vec::new() };
    Ok(RankRecord { statuses, loops, only_play: stage.and_then(only_play), example_play })
}
