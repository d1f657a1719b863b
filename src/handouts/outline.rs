//! Solves a game and chooses the steps that the notes and the slides explain.
//!
//! A *run* is the list of the steps that the solver took. The solver works in passes, called *ranks*. Each rank finds
//! the regrets and deletes the worse strategies. A *phase* is one part of a rank, such as finding one player's regret.

use std::ops::RangeInclusive;

use itertools::Itertools;

use super::documents::Block;
use crate::explain::answers::{decision, other_ways_to_play, survivors_page};
use crate::explain::prose::Page;
use crate::explain::steps::{Pace, Phase, PhaseId, StepId};
use crate::explorer::open::{Document, Explorer};
use crate::explorer::panes::illustration::Illustration;
use crate::explorer::panes::picture::illustrate;
use crate::explorer::theme::Theme;
use crate::export::PictureSpace;
use crate::game::display::ArenaWords;
use crate::game::text::{counted, paragraph};
use crate::game::{Game, Player, Players};
use crate::solve::{Control, Limit, Method, Optimism, RunEnd};
use crate::teach::Pane;

/// The largest number of *ideas* in a run that is explained in full. An idea is a group of steps that are explained
/// together.
///
/// In a longer run, only the first two ranks and the last two ranks are explained. This limit applies only with
/// `Pace::Ideas`.
const MAX_IDEAS: usize = 120;
/// The limit on the number of steps that are explained in one phase. For a longer phase, we explain this many steps and
/// then skip to the last one. With `Pace::Steps`, the same number also limits the lists on the page of surviving
/// strategies.
const MAX_STEPS: usize = 200;

/// The sentence that tells the reader what the highlighting means.
pub(super) const HIGHLIGHT_NOTE: &str = "In the pictures and tables, thick violet lines mark what the text is about.";

/// A finished run, with the steps that were chosen for explanation.
pub(crate) struct RunOutline {
    /// The program's terminal interface, which supplies the pictures. This copy is not shown on any screen.
    ///
    /// To get a picture of a step, we move the explorer to that step and export one *pane*, which is one area of its
    /// screen.
    pub(super) explorer: Explorer,
    pub(super) parts: Vec<OutlinePart>,
    /// The ranks that are not explained, because the run is long.
    pub(super) skipped_ranks: Option<RangeInclusive<usize>>,
    /// The texts that come after the explained steps. They usually list the strategies that were not deleted, and
    /// compare them with other ways to play.
    pub(super) closing_pages: Vec<Page>,
    /// The limit that stopped the solver early, such as the size limit. It is `None` if the solver finished.
    pub limit: Option<Limit>,
}

/// The explained steps of one phase, under one heading.
#[derive(Clone)]
pub(super) struct OutlinePart {
    /// The rank, player and phase that the steps belong to.
    pub phase_id: PhaseId,
    pub heading: String,
    pub steps: Vec<ExplainedStep>,
}

/// One step or idea, with the text that explains it.
#[derive(Clone)]
pub(super) struct ExplainedStep {
    pub step: StepId,
    pub text: String,
}

impl RunOutline {
    /// Solves the game and chooses the steps. `pace` says whether to explain single steps or groups of steps (ideas).
    ///
    /// If a limit stops the solver, the outline covers the steps up to that point.
    pub fn new(game: &Game, method: Method, pace: Pace, control: &Control) -> Self {
        let mut explorer = Explorer::off_screen(game, method, control);
        explorer.playhead.pace = pace;
        let cancelled = explorer.run.reach(StepId::NEVER).err();
        let last = explorer.run.phase_id(explorer.run.latest_step()).rank;
        let is_long = pace == Pace::Ideas && explorer.run.stops(pace).count() > MAX_IDEAS;
        let skipped_ranks = Some(3..=last.saturating_sub(2)).filter(|ranks| is_long && !ranks.is_empty());
        let max_rules = if pace == Pace::Ideas { 10 } else { MAX_STEPS };
        let ranks = &mut explorer.run.ranks;
        let closing = match (cancelled, ranks.run_end()) {
            (Some(limit), _) => Err(limit),
            (None, Some(RunEnd::Stopped(limit))) => Err(limit.clone()),
            (None, _) => decision(ranks, &Optimism::default()).and_then(|criteria| match criteria {
                // `criteria` is `Some` only for a decision "against nature", where just one player chooses. It is a
                // page that compares the ways to decide. The usual pages would only report a final regret of 0, because
                // no worse choice is left after the deletions. That number says nothing about the decision.
                Some(criteria) => Ok(vec![criteria]),
                None => Ok(vec![survivors_page(ranks, usize::MAX, max_rules)?, other_ways_to_play(ranks)?]),
            }),
        };
        let parts = parts(&mut explorer, skipped_ranks.as_ref());
        Self {
            explorer,
            parts,
            skipped_ranks,
            limit: closing.clone().err(),
            closing_pages: closing.unwrap_or_default(),
        }
    }

    pub(super) fn game(&self) -> &Game {
        &self.explorer.game
    }

    /// Returns two texts. The first is the game's description, after any note on how its file was read. The second is a
    /// line that says where the game comes from. A text is `None` if it would be empty.
    pub(super) fn preface(&self) -> [Option<String>; 2] {
        let info = self.game().info();
        [
            Some(info.preface()).filter(|text| !text.is_empty()),
            (!info.source.is_empty()).then(|| format!("Source: {}", paragraph(&info.source))),
        ]
    }

    /// Returns the picture or table that a pane shows at the given step.
    ///
    /// Returns `None` if the pane is empty, or if drawing it would exceed the solver's size limit. This is not an
    /// error, because the explanation is still useful without a picture.
    pub(super) fn illustration(&mut self, step: StepId, pane: Pane, space: PictureSpace) -> Option<Illustration> {
        self.explorer.playhead.go_to(step);
        illustrate(&mut self.explorer, pane, space).ok().flatten()
    }

    /// Returns a sentence that tells the reader which ranks are skipped. Returns `None` unless `rank` is the first rank
    /// after the skipped ones.
    pub(super) fn skipped_ranks_note(&self, rank: usize) -> Option<String> {
        let skipped = self.skipped_ranks.as_ref().filter(|skipped| skipped.end() + 1 == rank)?;
        let which = match (skipped.start(), skipped.end()) {
            (first, last) if first == last => format!("Rank {first} is"),
            (first, last) => format!("Ranks {first} to {last} are"),
        };
        Some(format!("{which} worked out in the same way, so we continue with rank {rank}."))
    }
}

/// Groups the steps of the run into one part per phase, and leaves out the skipped ranks.
fn parts(explorer: &mut Explorer, skipped_ranks: Option<&RangeInclusive<usize>>) -> Vec<OutlinePart> {
    let pace = explorer.playhead.pace;
    // The first idea may be an introduction that only explains what regret is. An introduction gets its own heading. To
    // know which steps belong to it, we need `first_work`, the step where the calculation starts.
    let first_work = explorer.run.reach_idea_skipping_introductions(StepId::FIRST).unwrap_or(StepId::FIRST);
    let run = &explorer.run;
    let is_introduction = |step| pace == Pace::Ideas && StepId::FIRST < step && step < first_work;
    let phases = run.stops(pace).chunk_by(|&step| (run.phase_id(step), is_introduction(step)));
    let is_explained = |phase_id: PhaseId| skipped_ranks.is_none_or(|skipped| !skipped.contains(&phase_id.rank));
    let part = |((phase_id, is_introduction), steps): ((PhaseId, bool), Vec<StepId>)| {
        let explain = |&step: &StepId| ExplainedStep { step, text: run.sentence_at(step, pace).into() };
        let mut explained_steps = steps.iter().take(MAX_STEPS).map(explain).collect_vec();
        if let Some(mut last) = steps.last().filter(|_| steps.len() > MAX_STEPS).map(explain) {
            if let omitted @ 1.. = steps.len() - MAX_STEPS - 1 {
                last.text = format!("We leave out {}. {}", counted(omitted, "step"), last.text);
            }
            explained_steps.push(last);
        }
        let rules = run.arena().filter(|_| phase_id.rank == 0).and_then(|run| ArenaWords(run.arena).rules_of_arrival());
        explained_steps.extend(rules.map(|text| ExplainedStep { step: StepId::FIRST, text }));
        // An idea can begin with one player and end with another. That happens only if these players have no choice to
        // make.
        let first_player = run.phase_id(run.revealed_steps(steps[0], pace).since.next()).player;
        let heading = match phase_id.player {
            _ if is_introduction => "What we want to find".to_owned(),
            Some(_) if first_player.is_some() && first_player != phase_id.player => {
                "The players who have no choice".to_owned()
            }
            Some(player) => format!("{}'s {}", explorer.game.info().player_name(player), topic(phase_id.phase)),
            None => topic(phase_id.phase).to_owned(),
        };
        OutlinePart {
            phase_id: if is_introduction {
                PhaseId { player: None, phase: Phase::Start, ..phase_id }
            } else {
                phase_id
            },
            heading,
            steps: explained_steps,
        }
    };
    phases.into_iter().filter(|(key, _)| is_explained(key.0)).map(|(key, steps)| part((key, steps.collect()))).collect()
}

/// Returns the heading of a phase. If the phase belongs to one player, the caller puts that player's name first, as in
/// "Ann's amounts paid".
fn topic(phase: Phase) -> &'static str {
    match phase {
        Phase::Start => "The game",
        Phase::Utility => "amounts paid",
        Phase::Delete | Phase::Survivors => "What is deleted",
        Phase::End => "The outcome",
        _ => phase.name(),
    }
}

impl From<Illustration> for Block {
    fn from(illustration: Illustration) -> Self {
        match illustration {
            Illustration::Plot(plot) => Self::Figure(plot),
            Illustration::Table(table) => Self::Table(table),
        }
    }
}

impl ArenaWords<'_> {
    /// Returns sentences that explain what happens when a player reaches a target (a goal node), or never reaches one.
    /// A picture cannot show these rules. Returns `None` if they do not matter in this game.
    pub fn rules_of_arrival(self) -> Option<String> {
        let arena = self.0;
        let is_dead_end = |node| arena.moves(node).len() == 0 && !arena.graph.kind(node).target.is_everyone();
        let own_targets = match arena.geometry.tile_map() {
            Some(map) if map.walkers == Players::ONE => None,
            Some(_) => Some("A walker who reaches her target leaves the map, and pays nothing more.".to_owned()),
            None => arena.has_unshared_targets().then(|| {
                format!(
                    "A number after ★ says whose target it is, where 1 is {}. The play continues after a player has reached a target, but later moves no longer count for that player.",
                    self.player(Player::ONE)
                )
            }),
        };
        let never = (crate::game::reachability::can_loop(arena) || arena.nodes().any(is_dead_end))
            .then(|| format!("A player who never reaches a target {}.", self.sense().choose("pays ∞", "gets −∞")));
        own_targets.into_iter().chain(never).reduce(|first, second| format!("{first} {second}"))
    }
}

impl Explorer {
    /// Returns an explorer that is not shown on any screen. It is used to draw the steps of a game into files.
    pub fn off_screen(game: &Game, method: Method, control: &Control) -> Self {
        use crate::explorer::theme::{Background, ColourDepth};
        let document = Document::of_game(crate::explorer::host::Origin::BuiltIn(game.info().title()), game);
        let theme =
            Theme { ascii: false, uses_braille: true, colours: ColourDepth::Full, background: Background::Light };
        Self::new(game.clone(), document, method, control, theme)
    }
}
