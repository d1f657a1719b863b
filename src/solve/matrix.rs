//! Iterated regret on a matrix, straight from the definitions, in O(cells) a rank and player.

use std::sync::OnceLock;

use crate::game::{Cell, Exact, Line, Matrix, PerPlayer, Player, Profile};

/// The strategies still in the game, in order.
pub(crate) type Survivors = PerPlayer<Vec<Line>>;

/// A strategy's highest regret, and the others' strategies that cause it.
#[derive(Clone, Debug)]
pub(crate) struct Worst {
    pub regret: Exact,
    pub against: Profile,
}

/// One rank, as far as it has been worked out.
#[derive(Clone, Debug)]
pub(crate) struct Round {
    pub before: Survivors,
    /// For each player, every profile of the others' survivors, in order.
    pub against: PerPlayer<Vec<Profile>>,
    /// Her best response to each of those.
    responses: PerPlayer<Vec<u32>>,
    /// For each of her survivors.
    worst: PerPlayer<Vec<Worst>>,
    /// Her worst strategy against each profile. Only pictures need these, so they are found on first use.
    #[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only shown"))]
    worst_responses: PerPlayer<OnceLock<Vec<Line>>>,
}

impl Round {
    /// With nothing worked out yet.
    pub fn after(previous: Option<&Self>, matrix: &Matrix) -> Self {
        let players = matrix.players();
        let before = previous.map_or_else(|| players.each(|player| matrix.lines(player).collect()), Self::survivors);
        let against = players.each(|player| {
            let cells = matrix.cells_among(|whose| if whose == player { &[Line(0)] } else { &before[whose] });
            cells.into_iter().map(Profile).collect()
        });
        Self {
            before,
            against,
            worst_responses: players.each(|_| OnceLock::new()),
            responses: players.each(|_| Vec::new()),
            worst: players.each(|_| Vec::new()),
        }
    }

    /// Finds her best response to one more profile of the others', and returns that profile.
    pub fn respond_next(&mut self, matrix: &Matrix, player: Player) -> Option<Profile> {
        let theirs = *self.against[player].get(self.responses[player].len())?;
        let candidates = self.before[player].iter().map(|&own| (own, matrix.meeting(player, own, theirs).0));
        let best = matrix.amounts(player).best(candidates, matrix.sense)?;
        self.responses[player].push(crate::game::compact(best.0));
        Some(theirs)
    }

    /// Finds the highest regret of one more of her strategies, and returns it. Needs all her best responses.
    pub fn maximise_next(&mut self, matrix: &Matrix, player: Player) -> Option<Line> {
        let own = *self.before[player].get(self.worst[player].len())?;
        let answered = self.against[player].iter().zip(&self.responses[player]);
        let cases = answered.map(|(&theirs, &best)| {
            (theirs, [own, Line(best as usize)].map(|line| matrix.meeting(player, line, theirs).0))
        });
        let (against, regret) = matrix.amounts(player).widest_gap(cases)?;
        self.worst[player].push(Worst { regret, against });
        Some(own)
    }

    /// At rank 1, takes all her steps at once, if her numbers allow it.
    pub fn skip_steps(&mut self, matrix: &Matrix, player: Player) {
        let found = matrix.amounts(player).all_at_once(self.before[player].len(), matrix.strides[player], matrix.sense);
        if let Some((responses, gaps)) = found {
            let worst = |(profile, regret): (usize, _)| Worst { regret, against: self.against[player][profile] };
            (self.responses[player], self.worst[player]) = (responses, gaps.into_iter().map(worst).collect());
        }
    }

    /// Where a strategy stands among the survivors.
    pub fn place(&self, player: Player, line: Line) -> Option<usize> {
        self.before[player].binary_search(&line).ok()
    }

    pub fn worst(&self, player: Player, own: Line) -> Option<&Worst> {
        self.worst[player].get(self.place(player, own)?)
    }

    /// Where a profile stands among those that she is weighed against.
    pub fn profile_place(&self, player: Player, theirs: Profile) -> Option<usize> {
        self.against[player].binary_search(&theirs).ok()
    }

    pub fn response(&self, player: Player, theirs: Profile) -> Option<Line> {
        self.responses[player].get(self.profile_place(player, theirs)?).map(|&line| Line(line as usize))
    }

    /// Her regret, once all her strategies are weighed.
    pub fn regret(&self, player: Player) -> Exact {
        self.worst[player].iter().map(|worst| &worst.regret).min().cloned().unwrap_or_default()
    }

    pub fn survivors(&self) -> Survivors {
        self.before.players().each(|player| {
            let least = self.regret(player);
            let weighed = self.before[player].iter().zip(&self.worst[player]);
            weighed.filter(|(_, worst)| worst.regret == least).map(|(&line, _)| line).collect()
        })
    }

    /// Returns the player's strategies that this round deletes.
    #[cfg(feature = "explorer")]
    pub fn deleted(&self, player: Player) -> Vec<Line> {
        let kept = self.survivors();
        self.before[player].iter().copied().filter(|line| kept[player].binary_search(line).is_err()).collect()
    }

    pub fn surviving_cells(&self, matrix: &Matrix) -> impl Iterator<Item = Cell> {
        let (survivors, first) = (self.survivors(), Player::ONE);
        let rest = matrix.cells_among(|whose| if whose == first { &[Line(0)] } else { &survivors[whose] });
        itertools::iproduct!(survivors[first].clone(), rest)
            .map(move |(own, rest)| matrix.meeting(first, own, Profile(rest)))
    }
}

#[cfg(feature = "explorer")]
impl Round {
    pub fn regret_in(&self, matrix: &Matrix, player: Player, own: Line, theirs: Profile) -> Option<Exact> {
        Some(
            (&matrix.amount(player, own, theirs) - &matrix.amount(player, self.response(player, theirs)?, theirs))
                .abs(),
        )
    }

    /// Returns the cell of her highest regret against the first `profiles` profiles, whose best responses must be
    /// known.
    pub fn highest_regret(&self, matrix: &Matrix, player: Player, profiles: usize) -> Option<(Line, Profile)> {
        use crate::game::Sense;
        let worst_response = |&theirs: &Profile| {
            let candidates = self.before[player].iter().map(|&own| (own, matrix.meeting(player, own, theirs).0));
            matrix.amounts(player).best(candidates, matrix.sense.choose(Sense::Payoffs, Sense::Costs))
        };
        let worst = self.worst_responses[player]
            .get_or_init(|| self.against[player].iter().filter_map(worst_response).collect());
        let cells = itertools::izip!(&self.against[player], &self.responses[player], worst).take(profiles);
        let cases = cells.map(|(&theirs, &best, &own)| {
            ((own, theirs), [own, Line(best as usize)].map(|line| matrix.meeting(player, line, theirs).0))
        });
        Some(matrix.amounts(player).widest_gap(cases)?.0)
    }
}

#[cfg(test)]
mod tests {
    use super::Round;
    use crate::formats::MatrixBuilder;

    #[test]
    fn skipping_the_steps_finds_what_they_find() {
        let mut rng = fastrand::Rng::with_seed(1);
        for case in 0..300 {
            // Long lines are gone through in runs, and only their ends one cell at a time.
            let longest = if case % 8 < 2 { 100 } else { 5 };
            let builder = MatrixBuilder::new((0..=case % 4).map(|_| 0..rng.usize(1..longest)).collect::<Vec<_>>());
            // The largest numbers that 16 and 32 bits may hold, the least that they may not, and far larger ones.
            let ends = [2, (1 << 14) - 1, 1 << 14, (1 << 30) - 1, 1 << 30, 1 << 61]
                .map(|end: i64| [-end, -1, 0, 1, end])[case / 50];
            // Where most cells are 0, the extremes can lie anywhere in a long line.
            let mut number = || if longest > 5 && rng.u8(..30) > 0 { 0 } else { ends[rng.usize(..5)] };
            let cell = |picks: &[usize]| picks.iter().map(|_| number()).collect::<Vec<_>>();
            let matrix = if case % 3 == 0 { builder.costs(cell) } else { builder.payoffs(cell) }.unwrap();
            let (mut stepped, mut skipped) = (Round::after(None, &matrix), Round::after(None, &matrix));
            for player in matrix.players() {
                while stepped.respond_next(&matrix, player).is_some()
                    || stepped.maximise_next(&matrix, player).is_some()
                {}
                skipped.skip_steps(&matrix, player);
            }
            assert_eq!(format!("{skipped:?}"), format!("{stepped:?}"));
        }
    }
}
