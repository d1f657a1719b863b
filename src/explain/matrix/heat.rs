//! One player's regrets at a rank, reduced to as many cells as a picture has.

use std::ops::Range;

use num_traits::ToPrimitive;

use super::run::RoundProgress;
use crate::explain::words::number;
use crate::game::text::{counted, shorten};
use crate::game::{Line, Matrix, Number, Player};
use crate::solve::matrix::Round;

/// Neighbouring strategies of one player that share a row or a column of the picture.
pub(crate) struct Band {
    /// Their places among the strategies that the rank weighs.
    pub places: Range<usize>,
    /// The one whose numbers are shown: of her own, the one of least maximum.
    pub line: Line,
}

/// Numbers are inexact here, since they only choose a shade or a place.
pub(crate) struct Heat<'a> {
    matrix: &'a Matrix,
    round: &'a Round,
    pub player: Player,
    progress: RoundProgress,
    pub own: Vec<Band>,
    pub theirs: Vec<Band>,
    /// By her band, and then by her opponent's.
    pub regrets: Vec<Vec<Option<f64>>>,
    pub highest: f64,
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
        let bands = |whose: Player, most: usize| -> Vec<Band> {
            let lines = &round.before[whose];
            let count = lines.len().min(most.max(1));
            let band = |index: usize| {
                let places = index * lines.len() / count..(index + 1) * lines.len() / count;
                let weighed = places.clone().filter(|&place| whose == player && place < progress.maxima);
                let least = weighed.min_by_key(|&place| round.worst(player, lines[place]).map(|worst| &worst.regret));
                // The last band shows the last strategy, since the worst regrets are often against an extreme.
                let usual = if index + 1 == count { places.end - 1 } else { places.start };
                Band { line: lines[least.unwrap_or(usual)], places }
            };
            (0..count).map(band).collect()
        };
        let (own, theirs) = (bands(player, most[0]), bands(player.opponent(), most[1]));
        let regret = |own: &Band, theirs: &Band| {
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

    fn exact_maximum(&self, band: &Band) -> Option<&num_rational::BigRational> {
        self.round
            .worst(self.player, band.line)
            .filter(|_| band.places.start < self.progress.maxima)
            .map(|worst| &worst.regret)
    }

    pub fn maximum(&self, band: &Band) -> Option<f64> {
        self.exact_maximum(band)?.to_f64()
    }

    pub fn maximum_in_words(&self, band: &Band) -> Option<String> {
        self.exact_maximum(band).map(|maximum| number(&Number::exact(maximum.clone())))
    }

    /// For each of her bands, whether it holds a strategy of least regret, once that is known.
    pub fn surviving(&self) -> Vec<bool> {
        let least = self.progress.has_regret.then(|| self.round.regret(self.player));
        self.own.iter().map(|band| least.is_some() && self.exact_maximum(band) == least.as_ref()).collect()
    }

    pub fn name(&self, whose: Player, line: Line) -> String {
        shorten(&self.matrix.line_name(whose, line), 10)
    }

    /// `regret 3 at 96 to 100`.
    pub fn survivors_in_words(&self) -> Option<String> {
        let survivors = self.progress.has_regret.then(|| self.round.survivors())?;
        let (lines, name) = (&survivors[self.player], |line: &Line| self.name(self.player, *line));
        let which = match &lines[..] {
            [only] => name(only),
            [first, .., last] if last.0 - first.0 + 1 == lines.len() => format!("{} to {}", name(first), name(last)),
            _ => counted(lines.len(), "strategy"),
        };
        Some(format!("regret {} at {which}", number(&Number::exact(self.round.regret(self.player)))))
    }
}
