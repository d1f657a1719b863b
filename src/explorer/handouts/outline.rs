//! Chooses the steps of a run that notes and slides explain.

use std::ops::RangeInclusive;

use itertools::Itertools;

use crate::explain::answers::{decision, inspect, other_ways_to_play};
use crate::explain::prose::Page;
use crate::explain::steps::{Mark, Pace, Phase, StepId};
use crate::explorer::open::Explorer;
use crate::explorer::panes::illustration::Illustration;
use crate::explorer::panes::picture::illustrate;
use crate::export::Room;
use crate::game::Game;
use crate::game::text::{counted, paragraph};
use crate::game::words::Words;
use crate::solve::{Control, Finish, Limit, Method, Optimism};
use crate::teach::Pane;

/// In a run of more ideas than this, only the first two and the last two ranks are explained.
const MOST_IDEAS: usize = 120;
/// The most single steps of a phase that are written out.
const MOST_STEPS: usize = 200;

pub(super) const HIGHLIGHTS: &str = "In the pictures and tables, thick violet lines mark what the text is about.";

/// A run that has been taken to its end, with the steps that are to be explained.
pub(crate) struct Outline {
    pub(super) explorer: Explorer,
    pub(super) parts: Vec<Part>,
    /// The ranks that are left out.
    pub(super) skipped_ranks: Option<RangeInclusive<usize>>,
    /// The surviving strategies, and the comparison with other ways to play.
    pub(super) closing: Vec<Page>,
    /// The limit that cut the run short, if one did.
    pub limit: Option<Limit>,
}

/// The steps of one phase.
#[derive(Clone)]
pub(super) struct Part {
    pub mark: Mark,
    pub heading: String,
    pub moments: Vec<Moment>,
}

#[derive(Clone)]
pub(super) struct Moment {
    pub step: StepId,
    pub text: String,
}

impl Outline {
    pub fn new(game: &Game, method: Method, pace: Pace, control: &Control) -> Self {
        let mut explorer = Explorer::off_screen(game, method, control);
        explorer.playhead.pace = pace;
        let cancelled = explorer.run.reach(StepId::NEVER).err();
        let last = explorer.run.mark(explorer.run.frontier()).rank;
        let is_long = pace == Pace::Ideas && explorer.run.stops(pace).count() > MOST_IDEAS;
        let skipped_ranks = Some(3..=last.saturating_sub(2)).filter(|ranks| is_long && !ranks.is_empty());
        let most_rules = if pace == Pace::Ideas { 10 } else { MOST_STEPS };
        let ranks = &mut explorer.run.ranks;
        let closing = match (cancelled, ranks.finish()) {
            (Some(limit), _) => Err(limit),
            (None, Some(Finish::Stopped(limit))) => Err(limit.clone()),
            (None, _) => decision(ranks, &Optimism::default()).and_then(|criteria| match criteria {
                // Against nature the criteria name the best choice, and the last rank's regret of 0 would only confuse.
                Some(criteria) => Ok(vec![criteria]),
                None => Ok(vec![inspect(ranks, usize::MAX, most_rules)?, other_ways_to_play(ranks)?]),
            }),
        };
        let parts = parts(&mut explorer, skipped_ranks.as_ref());
        Self { explorer, parts, skipped_ranks, limit: closing.clone().err(), closing: closing.unwrap_or_default() }
    }

    pub(super) fn game(&self) -> &Game {
        &self.explorer.game
    }

    /// Returns the text that a game's file gives about it, and then its source.
    pub(super) fn preface(&self) -> [Option<String>; 2] {
        let about = self.game().about();
        [
            Some(about.preface()).filter(|text| !text.is_empty()),
            (!about.source.is_empty()).then(|| format!("Source: {}", paragraph(&about.source))),
        ]
    }

    /// Returns a pane as it is at a step. A picture that would pass a limit is left out, since the text stands without it.
    pub(super) fn illustration(&mut self, step: StepId, pane: Pane, room: Room) -> Option<Illustration> {
        self.explorer.playhead.go_to(step);
        illustrate(&mut self.explorer, pane, room).ok().flatten()
    }

    /// Returns the sentence that stands in place of the skipped ranks, if they come just before this rank.
    pub(super) fn gap_before(&self, rank: usize) -> Option<String> {
        let skipped = self.skipped_ranks.as_ref().filter(|skipped| skipped.end() + 1 == rank)?;
        let which = match (skipped.start(), skipped.end()) {
            (first, last) if first == last => format!("Rank {first} is"),
            (first, last) => format!("Ranks {first} to {last} are"),
        };
        Some(format!("{which} worked out in the same way, so we continue with rank {rank}."))
    }
}

fn parts(explorer: &mut Explorer, skipped_ranks: Option<&RangeInclusive<usize>>) -> Vec<Part> {
    let pace = explorer.playhead.pace;
    // The first idea may only say what regret is, before any player's work begins.
    let first_work = explorer.run.reach_work_after(StepId::FIRST).unwrap_or(StepId::FIRST);
    let run = &explorer.run;
    let is_introduction = |step| pace == Pace::Ideas && StepId::FIRST < step && step < first_work;
    let phases = run.stops(pace).chunk_by(|&step| (run.mark(step), is_introduction(step)));
    let is_explained = |mark: Mark| skipped_ranks.is_none_or(|skipped| !skipped.contains(&mark.rank));
    let part = |((mark, is_introduction), steps): ((Mark, bool), Vec<StepId>)| {
        let moment = |&step: &StepId| Moment { step, text: run.sentence_at(step, pace).into() };
        let mut moments = steps.iter().take(MOST_STEPS).map(moment).collect_vec();
        if let Some(mut last) = steps.last().filter(|_| steps.len() > MOST_STEPS).map(moment) {
            if let omitted @ 1.. = steps.len() - MOST_STEPS - 1 {
                last.text = format!("We leave out {}. {}", counted(omitted, "step"), last.text);
            }
            moments.push(last);
        }
        let rules = run.arena().filter(|_| mark.rank == 0).and_then(|run| Words(run.arena).rules_of_arrival());
        moments.extend(rules.map(|text| Moment { step: StepId::FIRST, text }));
        // One idea can give the regrets of several players who have no choice.
        let first_player = run.mark(run.shown(steps[0], pace).since.next()).player;
        let heading = match mark.player {
            _ if is_introduction => "What we want to find".to_owned(),
            Some(_) if first_player.is_some() && first_player != mark.player => {
                "The players who have no choice".to_owned()
            }
            Some(player) => format!("{}'s {}", explorer.game.about().player(player), topic(mark.phase)),
            None => topic(mark.phase).to_owned(),
        };
        Part {
            mark: if is_introduction { Mark { player: None, phase: Phase::Start, ..mark } } else { mark },
            heading,
            moments,
        }
    };
    phases.into_iter().filter(|(key, _)| is_explained(key.0)).map(|(key, steps)| part((key, steps.collect()))).collect()
}

/// Returns a phase's heading, or the words after the player's name in it.
fn topic(phase: Phase) -> &'static str {
    match phase {
        Phase::Start => "The game",
        Phase::Utility => "amounts paid",
        Phase::Delete | Phase::Survivors => "What is deleted",
        Phase::End => "The outcome",
        _ => phase.name(),
    }
}
