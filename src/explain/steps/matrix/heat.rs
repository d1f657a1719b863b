//! One player's regrets at a rank, reduced to as many cells as a picture has.

use std::ops::Range;

use super::run::RoundProgress;
use crate::game::text::{counted, shorten};
use crate::game::words::number;
use crate::game::{Line, Matrix, Number, Player, Profile};
use crate::solve::Round;

/// Neighbouring strategies of hers, or profiles of the others', that share a row or a column of the picture.
pub(crate) struct Band<T> {
    /// Their places among the strategies that the rank weighs.
    pub places: Range<usize>,
    /// The one whose numbers are shown: of her own, the one of least maximum.
    pub line: T,
}

/// Numbers are inexact here, since they only choose a shade or a place.
pub(crate) struct Heat<'a> {
    matrix: &'a Matrix,
    round: &'a Round,
    pub player: Player,
    progress: RoundProgress,
    pub own: Vec<Band<Line>>,
    pub theirs: Vec<Band<Profile>>,
    /// By her band, and then by her opponent's.
    pub regrets: Vec<Vec<Option<f64>>>,
    pub highest: f64,
}

fn bands<T: Copy>(all: &[T], most: usize) -> Vec<Band<T>> {
    let count = all.len().min(most.max(1));
    let band = |index: usize| {
        let places = index * all.len() / count..(index + 1) * all.len() / count;
        // The last band shows the last strategy, since the worst regrets are often against an extreme.
        Band { line: all[if index + 1 == count { places.end - 1 } else { places.start }], places }
    };
    (0..count).map(band).collect()
}

impl<'a> Heat<'a> {
    /// With at most so many bands of her strategies, and of her opponent's.
    pub fn new(
        matrix: &'a Matrix,
        round: &'a Round,
        player: Player,
        progress: RoundProgress,
        most: [usize; 2],
    ) -> Self {
        let lines = &round.before[player];
        let mut own = bands(lines, most[0]);
        for band in &mut own {
            let weighed = band.places.clone().filter(|&place| place < progress.maxima).map(|place| lines[place]);
            band.line =
                weighed.min_by_key(|&line| round.worst(player, line).map(|worst| &worst.regret)).unwrap_or(band.line);
        }
        let theirs = bands(&round.against[player], most[1]);
        let regret = |own: &Band<Line>, theirs: &Band<Profile>| {
            round
                .regret_in(matrix, player, own.line, theirs.line)
                .filter(|_| theirs.places.end <= progress.regrets)?
                .to_f64()
        };
        let regrets = own.iter().map(|own| theirs.iter().map(|theirs| regret(own, theirs)).collect()).collect();
        let mut heat = Self { matrix, round, player, progress, own, theirs, regrets, highest: 0.0 };
        let maxima = heat.own.iter().filter_map(|band| heat.maximum(band));
        heat.highest = heat.regrets.iter().flatten().flatten().copied().chain(maxima).fold(0.0, f64::max);
        heat
    }

    fn exact_maximum(&self, band: &Band<Line>) -> Option<&crate::game::Exact> {
        self.round
            .worst(self.player, band.line)
            .filter(|_| band.places.start < self.progress.maxima)
            .map(|worst| &worst.regret)
    }

    /// The top of the picture's scale.
    pub fn highest_in_words(&self) -> String {
        let cells = itertools::iproduct!(&self.own, &self.theirs)
            .filter(|(_, theirs)| theirs.places.end <= self.progress.regrets);
        let regrets =
            cells.filter_map(|(own, theirs)| self.round.regret_in(self.matrix, self.player, own.line, theirs.line));
        let maxima = self.own.iter().filter_map(|band| self.exact_maximum(band).cloned());
        number(&Number::exact(regrets.chain(maxima).max().unwrap_or_default()))
    }

    pub fn maximum(&self, band: &Band<Line>) -> Option<f64> {
        self.exact_maximum(band)?.to_f64()
    }

    pub fn maximum_in_words(&self, band: &Band<Line>) -> Option<String> {
        self.exact_maximum(band).map(|maximum| number(&Number::exact(maximum.clone())))
    }

    /// For each of her bands, whether it holds a strategy of least regret, once that is known.
    pub fn surviving(&self) -> Vec<bool> {
        let least = self.progress.has_regret.then(|| self.round.regret(self.player));
        self.own.iter().map(|band| least.is_some() && self.exact_maximum(band) == least.as_ref()).collect()
    }

    pub fn name(&self, line: Line) -> String {
        shorten(&self.matrix.line_name(self.player, line), 10)
    }

    pub fn their_name(&self, theirs: Profile) -> String {
        shorten(&self.matrix.profile_name(self.player, theirs, ","), 10.max(2 * self.matrix.players().count()))
    }

    /// `regret 3 at 96 to 100`.
    pub fn survivors_in_words(&self) -> Option<String> {
        let survivors = self.progress.has_regret.then(|| self.round.survivors())?;
        let (lines, name) = (&survivors[self.player], |line: &Line| self.name(*line));
        let which = match &lines[..] {
            [only] => name(only),
            [first, .., last] if last.0 - first.0 + 1 == lines.len() => format!("{} to {}", name(first), name(last)),
            _ => counted(lines.len(), "strategy"),
        };
        Some(format!("regret {} at {which}", number(&Number::exact(self.round.regret(self.player)))))
    }
}
