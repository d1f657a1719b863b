//! Solves one rank of a matrix game, directly from the definition of regret.
//!
//! A *rank* is one pass of finding regrets and deleting the worse strategies. The strategies that are not deleted
//! *survive*.
//!
//! A *line* is one strategy of a player, such as a row. A *profile* is one strategy for each of the other players, such
//! as a column.
//!
//! The input is the strategies that survived the previous rank. For each player, the solver does three things, in
//! O(cells) time:
//!
//! 1. For each profile, it finds the *best response*. This is the line that gives the player her best result against
//!    that profile.
//! 2. For each line, it finds the *worst regret*. A line's regret against a profile is how much worse the line does
//!    than the best response. The worst regret is the highest of these regrets.
//! 3. It keeps the lines with the lowest worst regret, and deletes the others.
//!
//! `MatrixSolver` calls this code for one profile or one line at a time, so that the user can watch each step.

use std::sync::OnceLock;

use crate::game::{Cell, Exact, Line, Matrix, PerPlayer, Player, Profile};

/// Each player's strategies that have not been deleted, in rising order.
pub(crate) type Survivors = PerPlayer<Vec<Line>>;

/// The worst regret of one strategy, and the profile of the other players that causes it.
#[derive(Clone, Debug)]
pub(crate) struct LineRegret {
    pub regret: Exact,
    pub against: Profile,
}

/// The work on one rank of a matrix. The results are added step by step, so they may be incomplete.
#[derive(Clone, Debug)]
pub(crate) struct MatrixRank {
    /// Each player's strategies at the start of this rank.
    pub lines: Survivors,
    /// For each player, every combination of the other players' `lines`, in order.
    pub profiles: PerPlayer<Vec<Profile>>,
    /// For each player, her best response to each entry of the field `profiles`. The list grows as the responses are
    /// found.
    responses: PerPlayer<Vec<u32>>,
    /// For each player, the worst regret of each entry of the field `lines`. The list grows as the regrets are found.
    worst: PerPlayer<Vec<LineRegret>>,
    /// For each player, her worst strategy against each profile. This list is needed only for drawing, so it is
    /// calculated on first use.
    worst_responses: PerPlayer<OnceLock<Vec<Line>>>,
}

impl MatrixRank {
    /// Starts the rank that follows `previous`, which must be finished. Starts rank 1 if `previous` is `None`.
    pub fn after(previous: Option<&Self>, matrix: &Matrix) -> Self {
        let players = matrix.players();
        let before = previous.map_or_else(|| players.each(|player| matrix.lines(player).collect()), Self::survivors);
        let against = players.each(|player| {
            let cells = matrix.cells_among(|whose| if whose == player { &[Line(0)] } else { &before[whose] });
            cells.into_iter().map(Profile).collect()
        });
        Self {
            lines: before,
            profiles: against,
            worst_responses: players.each(|_| OnceLock::new()),
            responses: players.each(|_| Vec::new()),
            worst: players.each(|_| Vec::new()),
        }
    }

    /// Finds the player's best response to the next profile, and returns that profile. Returns `None` when no profile
    /// is left.
    pub fn find_next_response(&mut self, matrix: &Matrix, player: Player) -> Option<Profile> {
        let theirs = *self.profiles[player].get(self.responses[player].len())?;
        let candidates = self.lines[player].iter().map(|&own| (own, matrix.cell_against(player, own, theirs).0));
        let best = matrix.amounts(player).best(candidates, matrix.sense)?;
        self.responses[player].push(crate::game::to_u32(best.0));
        Some(theirs)
    }

    /// Finds the worst regret of the player's next strategy, and returns that strategy. Returns `None` when no strategy
    /// is left.
    ///
    /// All the player's best responses must have been found first.
    pub fn find_next_worst_regret(&mut self, matrix: &Matrix, player: Player) -> Option<Line> {
        let own = *self.lines[player].get(self.worst[player].len())?;
        let with_responses = self.profiles[player].iter().zip(&self.responses[player]);
        let cases = with_responses.map(|(&theirs, &best)| {
            (theirs, [own, Line(best as usize)].map(|line| matrix.cell_against(player, line, theirs).0))
        });
        let (against, regret) = matrix.amounts(player).largest_difference(cases)?;
        self.worst[player].push(LineRegret { regret, against });
        Some(own)
    }

    /// Finds all the player's best responses and worst regrets in one fast pass. The pass reads the whole matrix, so
    /// call this only at rank 1, when no strategy has been deleted.
    ///
    /// The pass needs the player's numbers to be stored as integers with a common denominator. If they are stored as
    /// separate fractions, this function does nothing. The caller must then use `find_next_response` and
    /// `find_next_worst_regret`.
    pub fn solve_at_once(&mut self, matrix: &Matrix, player: Player) {
        let found = matrix.amounts(player).responses_and_regrets(
            self.lines[player].len(),
            matrix.strides[player],
            matrix.sense,
        );
        if let Some((responses, gaps)) = found {
            let worst = |(profile, regret): (usize, _)| LineRegret { regret, against: self.profiles[player][profile] };
            (self.responses[player], self.worst[player]) = (responses, gaps.into_iter().map(worst).collect());
        }
    }

    /// Returns a strategy's index in the player's `lines`, or `None` if an earlier rank deleted the strategy.
    pub fn line_index(&self, player: Player, line: Line) -> Option<usize> {
        self.lines[player].binary_search(&line).ok()
    }

    /// Returns a strategy's worst regret. Returns `None` if an earlier rank deleted the strategy, or if its worst
    /// regret has not been found yet.
    pub fn worst(&self, player: Player, own: Line) -> Option<&LineRegret> {
        self.worst[player].get(self.line_index(player, own)?)
    }

    /// Returns a profile's index in the player's `profiles`, or `None` if the profile contains a deleted strategy.
    pub fn profile_index(&self, player: Player, theirs: Profile) -> Option<usize> {
        self.profiles[player].binary_search(&theirs).ok()
    }

    /// Returns the player's best response to a profile, if that response has been found.
    pub fn response(&self, player: Player, theirs: Profile) -> Option<Line> {
        self.responses[player].get(self.profile_index(player, theirs)?).map(|&line| Line(line as usize))
    }

    /// Returns the player's regret at this rank, which is the lowest worst regret among her strategies. Call this only
    /// after all those worst regrets have been found.
    pub fn regret(&self, player: Player) -> Exact {
        self.worst[player].iter().map(|worst| &worst.regret).min().cloned().unwrap_or_default()
    }

    /// Returns each player's strategies that survive this rank. The rank must be finished.
    pub fn survivors(&self) -> Survivors {
        self.lines.players().each(|player| {
            let least = self.regret(player);
            let with_regrets = self.lines[player].iter().zip(&self.worst[player]);
            with_regrets.filter(|(_, worst)| worst.regret == least).map(|(&line, _)| line).collect()
        })
    }

    /// Returns the player's strategies that this rank deletes.
    pub fn deleted(&self, player: Player) -> Vec<Line> {
        let kept = self.survivors();
        self.lines[player].iter().copied().filter(|line| kept[player].binary_search(line).is_err()).collect()
    }

    /// Returns the cells in which every player uses a strategy that survives this rank.
    pub fn surviving_cells(&self, matrix: &Matrix) -> impl Iterator<Item = Cell> {
        let (survivors, first) = (self.survivors(), Player::ONE);
        let rest = matrix.cells_among(|whose| if whose == first { &[Line(0)] } else { &survivors[whose] });
        itertools::iproduct!(survivors[first].clone(), rest)
            .map(move |(own, rest)| matrix.cell_against(first, own, Profile(rest)))
    }

    /// Returns the player's regret when her strategy `own` meets the profile `theirs`. Returns `None` if her best
    /// response to that profile has not been found.
    pub fn regret_in(&self, matrix: &Matrix, player: Player, own: Line, theirs: Profile) -> Option<Exact> {
        Some(
            (&matrix.amount(player, own, theirs) - &matrix.amount(player, self.response(player, theirs)?, theirs))
                .abs(),
        )
    }

    /// Returns the strategy and the profile at which the player's regret is highest.
    ///
    /// The search covers only the first `profile_count` profiles. The best responses to those profiles must have been
    /// found.
    pub fn highest_regret(&self, matrix: &Matrix, player: Player, profile_count: usize) -> Option<(Line, Profile)> {
        use crate::game::Sense;
        let worst_response = |&theirs: &Profile| {
            let candidates = self.lines[player].iter().map(|&own| (own, matrix.cell_against(player, own, theirs).0));
            matrix.amounts(player).best(candidates, matrix.sense.choose(Sense::Payoffs, Sense::Costs))
        };
        let worst = self.worst_responses[player]
            .get_or_init(|| self.profiles[player].iter().filter_map(worst_response).collect());
        let cells = itertools::izip!(&self.profiles[player], &self.responses[player], worst).take(profile_count);
        let cases = cells.map(|(&theirs, &best, &own)| {
            ((own, theirs), [own, Line(best as usize)].map(|line| matrix.cell_against(player, line, theirs).0))
        });
        Some(matrix.amounts(player).largest_difference(cases)?.0)
    }
}

#[cfg(test)]
mod tests {
    use super::MatrixRank;
    use crate::formats::MatrixBuilder;

    #[test]
    fn skipping_the_steps_finds_what_they_find() {
        let mut rng = fastrand::Rng::with_seed(1);
        for case in 0..300 {
            // `solve_at_once` handles cells in groups of 32, and any remaining cells one by one. So test both long and
            // short rows.
            let longest = if case % 8 < 2 { 100 } else { 5 };
            let builder = MatrixBuilder::new((0..=case % 4).map(|_| 0..rng.usize(1..longest)).collect::<Vec<_>>());
            // A matrix stores its numbers in the narrowest integer type that is safe for them. `(1 << 14) - 1` is the
            // limit for 16 bits, and `(1 << 30) - 1` is the limit for 32 bits. Test each limit and the number just
            // above it.
            let ends = [2, (1 << 14) - 1, 1 << 14, (1 << 30) - 1, 1 << 30, 1 << 61]
                .map(|end: i64| [-end, -1, 0, 1, end])[case / 50];
            // Make most cells of a large matrix 0. Otherwise the highest and the lowest number would almost always
            // appear near the start of a long row, and the rest of the row would not affect the result.
            let mut number = || if longest > 5 && rng.u8(..30) > 0 { 0 } else { ends[rng.usize(..5)] };
            let cell = |picks: &[usize]| picks.iter().map(|_| number()).collect::<Vec<_>>();
            let matrix = if case % 3 == 0 { builder.costs(cell) } else { builder.payoffs(cell) }.unwrap();
            let (mut stepped, mut skipped) = (MatrixRank::after(None, &matrix), MatrixRank::after(None, &matrix));
            for player in matrix.players() {
                while stepped.find_next_response(&matrix, player).is_some()
                    || stepped.find_next_worst_regret(&matrix, player).is_some()
                {}
                skipped.solve_at_once(&matrix, player);
            }
            assert_eq!(format!("{skipped:?}"), format!("{stepped:?}"));
        }
    }
}
