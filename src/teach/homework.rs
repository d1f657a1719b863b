//! Homework, which is a set of exercises on a lecturer's own game.
//!
//! The lecturer can give a range for each parameter of the game. A *draw* is a random choice of one value from each
//! range. Each student has a different random seed, and so can get different numbers. Exercises on screen and printed
//! worksheets both use this file.

use std::sync::Arc;

use fastrand::Rng;
use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::exercise_pages::pages;
use super::lesson::LessonPage;
use super::score::Skill;
use crate::explain::answers::parameter_text::parse_parameter_range;
use crate::explain::steps::{Phase, PhaseId, Run};
use crate::formats::parameters::rebuild;
use crate::formats::read::unknown_parameter;
use crate::game::display::format_number;
use crate::game::text::{display_name, listed, paragraph, shorten, with_commas};
use crate::game::{Game, Number, to_u32};
use crate::solve::{Control, Limit, Method};

/// The search for an exercise stops after this many draws in a row give an invalid or trivial game.
const MAX_REJECTED: usize = 300;

/// The values that one parameter may take.
#[derive(Clone, Debug)]
pub(crate) struct ParameterRange {
    /// The range as the lecturer wrote it, such as `penalty=2..9`.
    pub text: String,
    pub name: String,
    values: Vec<Number>,
}

impl ParameterRange {
    /// Parses a range such as `penalty=2..9`. The error is a message that says how to write a range.
    pub fn parse(text: &str) -> Result<Self, String> {
        parse_parameter_range(text).map(|(name, values)| Self { text: text.to_owned(), name, values })
    }
}

/// A lecturer's game with ranges for its parameters. `Homework::new` has checked that the ranges give at least one
/// usable exercise.
pub(crate) struct Homework {
    pub game: Arc<Game>,
    /// The text of the game file. A link that shares the homework contains this text.
    pub source: crate::formats::edit::Source,
    pub ranges: Vec<ParameterRange>,
    /// A game that is known to be usable. A student gets this game if the draws from the student's seed all fail.
    example: Arc<Game>,
}

impl std::fmt::Debug for Homework {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.debug_struct("Homework").field("ranges", &self.ranges).finish_non_exhaustive()
    }
}

impl Homework {
    /// Checks the ranges and creates the homework.
    ///
    /// Returns `Ok(Err(message))` if the game and its ranges give no exercise. The message tells the user why, and what
    /// to do.
    pub fn new(game: Game, ranges: Vec<ParameterRange>, control: &Control) -> Result<Result<Self, String>, Limit> {
        if let Some(problem) = ranges.iter().find_map(|range| unknown_parameter(&game, &range.name)) {
            return Ok(Err(format!("{}; {}", problem.cause, problem.help)));
        }
        let names = || ranges.iter().map(|range| &range.name);
        if let Some(name) = names().duplicates().next() {
            return Ok(Err(format!("the parameter {} has two ranges; keep only one", display_name(name))));
        }
        let game = Arc::new(game);
        let mut homework =
            Self { source: crate::formats::edit::Source::of_game(&game), example: Arc::clone(&game), game, ranges };
        if !homework.ranges.is_empty() {
            let mut draws = Draws::new(&homework, 0);
            let Some(example) = draws.next_usable(control)? else { return Ok(Err(draws.failure())) };
            homework.example = example;
        }
        if homework.pages(&homework.example, &|_| true, control)?.iter().all(|page| !page.has_question()) {
            return Ok(Err(
                "there is nothing to ask, because no player has a choice that matters; use another game".to_owned()
            ));
        }
        Ok(Ok(homework))
    }

    /// Returns up to `count` games for a seed, and always at least one. Each game has different parameter values. The
    /// result is shorter than `count` if the ranges do not allow enough different games.
    ///
    /// The same seed gives the same games on every machine.
    pub fn draw(&self, seed: u64, count: usize, control: &Control) -> Result<Vec<Arc<Game>>, Limit> {
        let (mut draws, mut games) = (Draws::new(self, seed), Vec::new());
        while games.len() < count
            && !self.ranges.is_empty()
            && let Some(game) = draws.next_usable(control)?
        {
            games.push(game);
        }
        games.extend(games.is_empty().then(|| Arc::clone(&self.example)));
        Ok(games)
    }

    /// Returns a sentence such as "In this exercise, penalty = 5." Returns an empty string if there are no ranges.
    pub(crate) fn values_in_words(&self, game: &Game) -> String {
        let drawn = game.parameters().filter(|parameter| self.ranges.iter().any(|range| range.name == parameter.0));
        let values =
            drawn.map(|(name, value)| format!("{} = {}", display_name(name), format_number(value))).collect_vec();
        if values.is_empty() {
            String::new()
        } else {
            format!("In this exercise, {}.", listed(values, self.ranges.len()))
        }
    }

    /// Returns the pages of an exercise: an introduction, the questions, and a last page with the result. The function
    /// `wanted` says which kinds of question to include.
    pub(super) fn pages(
        &self,
        game: &Arc<Game>,
        wanted: &dyn Fn(Skill) -> bool,
        control: &Control,
    ) -> Result<Vec<LessonPage>, Limit> {
        const LONGEST_DESCRIPTION: usize = 330;
        /// A graph with more nodes than this may be drawn as small dots, without names or numbers.
        const FEW_NODES: usize = 20;
        let description = shorten(&paragraph(&game.info().description), LONGEST_DESCRIPTION);
        let is_large = matches!(&**game, Game::Arena(arena) if arena.geometry.tile_map().is_none() && arena.graph.node_count() > FEW_NODES);
        let keys =
            if is_large { "If you see only dots, press M for the detail, and walk with the arrow keys." } else { "" };
        let say = paragraph(&format!("Solve this game on paper. {description} {} {keys}", self.values_in_words(game)));
        let first = LessonPage { say, ..LessonPage::blank(game) };
        Ok([first].into_iter().chain(pages(game, wanted, control)?).collect())
    }
}

/// A random sequence of draws that never repeats a combination of values.
struct Draws<'a> {
    homework: &'a Homework,
    rng: Rng,
    /// The draws so far. Each draw is stored as one index into each range.
    seen: FxHashSet<Vec<u32>>,
    /// The first error from a draw that made the game invalid. It is shown if no draw succeeds.
    mistake: Option<String>,
}

impl<'a> Draws<'a> {
    fn new(homework: &'a Homework, seed: u64) -> Self {
        Self { homework, rng: Rng::with_seed(Rng::with_seed(seed).u64(..)), seen: FxHashSet::default(), mistake: None }
    }

    /// Draws until the values give a valid game that is not trivial. Returns `None` if every combination has been
    /// tried, or after `MAX_REJECTED` unusable draws.
    fn next_usable(&mut self, control: &Control) -> Result<Option<Arc<Game>>, Limit> {
        let ranges = &self.homework.ranges;
        let combinations = ranges.iter().map(|range| range.values.len()).fold(1, usize::saturating_mul);
        let max_seen = combinations.min(self.seen.len() + MAX_REJECTED);
        while self.seen.len() < max_seen {
            control.check_cancelled()?;
            // Generate a `u32` and not a `usize`. With `usize`, the same seed would give different numbers on 32-bit
            // and 64-bit machines.
            let places = ranges.iter().map(|range| self.rng.u32(..to_u32(range.values.len()))).collect_vec();
            let values = ranges
                .iter()
                .zip(&places)
                .map(|(range, &place)| (&*range.name, range.values[place as usize].clone()))
                .collect_vec();
            if self.seen.insert(places) {
                match rebuild(&self.homework.game, &values, None) {
                    Ok(game) if !is_trivial(&game, control)? => return Ok(Some(Arc::new(game))),
                    Ok(_) => {}
                    Err(error) => {
                        self.mistake =
                            self.mistake.take().or(error.0.first_error().map(|problem| problem.cause.clone()));
                    }
                }
            }
        }
        Ok(None)
    }

    /// Returns the message for ranges that gave no usable draw.
    fn failure(&self) -> String {
        let mistake = self.mistake.as_ref().map(|cause| format!(" Some values are not allowed at all: {cause}."));
        format!(
            "the ranges give no useful exercise (draws tried: {}). In a useful one, some player has a regret above 0, and rank 1 deletes something.{} Choose other ranges",
            with_commas(self.seen.len()),
            mistake.unwrap_or_default()
        )
    }
}

/// Returns whether a game is too simple for an exercise. A useful game meets two conditions. Some player has a finite
/// regret above 0, and the solver's first round (rank 1) deletes something.
fn is_trivial(game: &Game, control: &Control) -> Result<bool, Limit> {
    let mut run = Run::new(game, Method::Direct, control);
    run.ranks.solve_through(1)?;
    let step = run.seek_phase(PhaseId::for_all_players(1, Phase::Survivors))?;
    let Some(first) = run.rank_summaries(step).into_iter().next() else { return Ok(true) };
    let has_regret = first.regrets.iter().flatten().any(|regret| regret.is_finite() && *regret != Number::from(0));
    let deletes =
        first.deletions.is_some_and(|deletions| deletions.deleted != Some(0) || deletions.deleted_in_part > 0);
    Ok(!(has_regret && deletes))
}
