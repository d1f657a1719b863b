//! Reduces one player's large table of regrets to a small heat map, which fits the screen or an exported picture.
//!
//! Each row of the table is one strategy of the player (a `Line`). Each column is one choice of strategies by all the
//! other players (a `Profile`).
//!
//! Neighbouring rows are grouped into *bands*, and so are neighbouring columns. The heat map shows only one member of
//! each band.
//!
//! If there is room, three things are always shown: the cell that the text on screen discusses, the cell with the
//! highest regret, and the player's best strategy.

use std::ops::Range;

use itertools::Itertools;

use super::run::RankProgress;
use crate::game::display::format_number;
use crate::game::text::{counted, shorten};
use crate::game::{Cell, Exact, Line, Matrix, Number, Player, Profile};
use crate::solve::MatrixRank;

/// Neighbouring strategies or profiles that share one row or column of the heat map.
pub(crate) struct Band<T> {
    /// The indices of the band's members. They refer to a list that leaves out the strategies that the solver deleted
    /// in earlier rounds.
    places: Range<usize>,
    /// The index of the member whose numbers are shown.
    place: usize,
    /// The member whose numbers are shown.
    pub line: T,
    /// Whether `line` was chosen because it must be shown. That applies to the row and column of the discussed cell, to
    /// those of the highest regret, and to the player's best strategy.
    pub is_kept: bool,
}

/// One player's regrets at one rank, reduced to bands. A *rank* is one round in which the solver deletes strategies.
/// The strategies that it does not delete *survive*.
///
/// The regrets are approximate (`f64`), because they are used only to choose a colour or a position.
pub(crate) struct HeatMap<'a> {
    matrix: &'a Matrix,
    rank_results: &'a MatrixRank,
    pub player: Player,
    /// How much of the table the user has seen so far.
    progress: RankProgress,
    /// The bands of the player's own strategies.
    pub own: Vec<Band<Line>>,
    /// The bands of the other players' profiles.
    pub theirs: Vec<Band<Profile>>,
    /// The regrets. `regrets[i][j]` belongs to the bands `own[i]` and `theirs[j]`. It is `None` if the regret is not
    /// known yet.
    pub regrets: Vec<Vec<Option<f64>>>,
    /// The highest regret that is known so far.
    highest: Exact,
}

/// Divides the list `all` into at most `max_bands` bands, and chooses the member that each band shows. `kept` lists the
/// indices that must be shown, with the most important first.
///
/// 1. Choose evenly spaced members.
/// 2. For each index in `kept`, replace the nearest chosen member with that index.
/// 3. Put the borders of the bands halfway between the chosen members.
fn bands<T: Copy>(all: &[T], max_bands: usize, kept: &[usize]) -> Vec<Band<T>> {
    let count = all.len().min(max_bands.max(1));
    let mut evenly = (0..count).map(|index| index * (all.len() - 1) / (count - 1).max(1)).collect_vec();
    let kept = kept.iter().copied().unique().take(count).collect_vec();
    let (already, missing): (Vec<usize>, Vec<usize>) = kept.iter().partition(|place| evenly.contains(place));
    evenly.retain(|place| !already.contains(place));
    for place in missing {
        if let Some(nearest) = evenly.iter().position_min_by_key(|other| other.abs_diff(place)) {
            evenly.remove(nearest);
        }
    }
    let shown = evenly.into_iter().chain(kept.iter().copied()).sorted().collect_vec();
    let borders = shown.iter().tuple_windows().map(|(before, after)| (before + after) / 2 + 1);
    let ranges = std::iter::once(0).chain(borders).chain([all.len()]).tuple_windows();
    let band =
        |((start, end), &place)| Band { places: start..end, place, line: all[place], is_kept: kept.contains(&place) };
    ranges.zip(&shown).map(band).collect()
}

impl<'a> HeatMap<'a> {
    /// Builds the heat map. It has at most `max_bands[0]` bands of the player's strategies, and at most `max_bands[1]`
    /// bands of profiles. `discussed` is the cell that the text on screen is about.
    pub fn new(
        matrix: &'a Matrix,
        rank_results: &'a MatrixRank,
        player: Player,
        progress: RankProgress,
        max_bands: [usize; 2],
        discussed: Option<Cell>,
    ) -> Self {
        let lines = &rank_results.lines[player];
        let lowest_among = |places: Range<usize>| {
            let known = places.filter(|&place| place < progress.worst_regrets);
            known.min_by_key(|&place| rank_results.worst(player, lines[place]).map(|worst| &worst.regret))
        };
        let highest = rank_results.highest_regret(matrix, player, progress.regrets);
        let cells =
            discussed.map(|at| (matrix.line_at(at, player), matrix.profile_at(at, player))).into_iter().chain(highest);
        let kept_lines = cells
            .clone()
            .filter_map(|cell| rank_results.line_index(player, cell.0))
            .chain(lowest_among(0..lines.len()));
        let kept_profiles = cells.filter_map(|cell| rank_results.profile_index(player, cell.1));
        let mut own = bands(lines, max_bands[0], &kept_lines.collect_vec());
        // Let every band whose member is not fixed by `is_kept` show its best strategy. That is the strategy whose
        // worst (highest) regret is lowest. So if such a band contains a surviving strategy, the user sees one.
        for band in own.iter_mut().filter(|band| !band.is_kept) {
            band.place = lowest_among(band.places.clone()).unwrap_or(band.place);
            band.line = lines[band.place];
        }
        let theirs = bands(&rank_results.profiles[player], max_bands[1], &kept_profiles.collect_vec());
        let regret = |own: &Band<Line>, theirs: &Band<Profile>| {
            rank_results
                .regret_in(matrix, player, own.line, theirs.line)
                .filter(|_| theirs.place < progress.regrets)?
                .to_f64()
        };
        let regrets = own.iter().map(|own| theirs.iter().map(|theirs| regret(own, theirs)).collect()).collect();
        let highest =
            highest.and_then(|(own, theirs)| rank_results.regret_in(matrix, player, own, theirs)).unwrap_or_default();
        Self { matrix, rank_results, player, progress, own, theirs, regrets, highest }
    }

    fn exact_maximum(&self, band: &Band<Line>) -> Option<&Exact> {
        self.rank_results
            .worst(self.player, band.line)
            .filter(|_| band.place < self.progress.worst_regrets)
            .map(|worst| &worst.regret)
    }

    /// Returns the highest regret known so far, which is the top of the heat map's scale.
    pub fn highest(&self) -> f64 {
        self.highest.to_f64().unwrap_or(f64::MAX)
    }

    pub fn highest_in_words(&self) -> String {
        format_number(&Number::exact(self.highest.clone()))
    }

    /// Returns the highest regret in the row that a band shows, or `None` if that regret is not known yet.
    pub fn maximum(&self, band: &Band<Line>) -> Option<f64> {
        self.exact_maximum(band)?.to_f64()
    }

    pub fn maximum_in_words(&self, band: &Band<Line>) -> Option<String> {
        self.exact_maximum(band).map(|maximum| format_number(&Number::exact(maximum.clone())))
    }

    /// Returns one flag for each of the player's bands, which says whether the strategy that the band shows survives.
    /// All flags are `false` until the player's regret is known.
    pub fn surviving(&self) -> Vec<bool> {
        let least = self.progress.has_regret.then(|| self.rank_results.regret(self.player));
        self.own.iter().map(|band| least.is_some() && self.exact_maximum(band) == least.as_ref()).collect()
    }

    pub fn name(&self, line: Line) -> String {
        shorten(&self.matrix.line_name(self.player, line), 10)
    }

    pub fn their_name(&self, theirs: Profile) -> String {
        shorten(&self.matrix.profile_name(self.player, theirs, ","), 10.max(2 * self.matrix.players().count()))
    }

    /// Describes the player's regret and the surviving strategies. For example, `regret 3 at 96 to 100` means that the
    /// strategies named 96 to 100 survive. Returns `None` until the regret is known.
    pub fn survivors_in_words(&self) -> Option<String> {
        let survivors = self.progress.has_regret.then(|| self.rank_results.survivors())?;
        let (lines, name) = (&survivors[self.player], |line: &Line| self.name(*line));
        let which = match &lines[..] {
            [only] => name(only),
            [first, .., last] if last.0 - first.0 + 1 == lines.len() => format!("{} to {}", name(first), name(last)),
            _ => counted(lines.len(), "strategy"),
        };
        Some(format!("regret {} at {which}", format_number(&Number::exact(self.rank_results.regret(self.player)))))
    }
}
