//! Iterated regret on a matrix, straight from the definitions, in O(cells) a rank.

use num_rational::BigRational;
use num_traits::Signed;

use crate::game::{Line, Matrix, PerPlayer, Player};

/// The strategies still in the game, in order.
pub(crate) type Survivors = PerPlayer<Vec<Line>>;

/// A strategy's highest regret, and the opponent's strategy that causes it.
#[derive(Clone, Debug)]
pub(crate) struct Worst {
    pub regret: BigRational,
    pub against: Line,
}

/// One rank, as far as it has been worked out.
#[derive(Clone, Debug)]
pub(crate) struct Round {
    pub before: Survivors,
    /// Her best response to each of the opponent's survivors.
    responses: PerPlayer<Vec<Line>>,
    /// For each of her survivors.
    worst: PerPlayer<Vec<Worst>>,
}

impl Round {
    /// With nothing worked out yet.
    pub fn after(previous: Option<&Self>, matrix: &Matrix) -> Self {
        let before =
            previous.map_or_else(|| PerPlayer::from_fn(|player| matrix.lines(player).collect()), Self::survivors);
        Self { before, responses: PerPlayer::default(), worst: PerPlayer::default() }
    }

    /// Finds her best response to one more of the opponent's strategies, and returns that strategy.
    pub fn respond_next(&mut self, matrix: &Matrix, player: Player) -> Option<Line> {
        let theirs = *self.before[player.opponent()].get(self.responses[player].len())?;
        let amount = |own: &Line| matrix.amount(player, *own, theirs);
        let best = self.before[player].iter().copied().min_by(|a, b| matrix.preference(amount(a), amount(b)))?;
        self.responses[player].push(best);
        Some(theirs)
    }

    /// Finds the highest regret of one more of her strategies, and returns it. Needs all her best responses.
    pub fn maximise_next(&mut self, matrix: &Matrix, player: Player) -> Option<Line> {
        let own = *self.before[player].get(self.worst[player].len())?;
        let answered = self.before[player.opponent()].iter().zip(&self.responses[player]);
        let cases =
            answered.map(|(&against, &best)| Worst { regret: gap(matrix, player, own, best, against), against });
        self.worst[player].push(cases.rev().max_by(|a, b| a.regret.cmp(&b.regret))?);
        Some(own)
    }

    /// Where a strategy stands among the survivors.
    pub fn place(&self, player: Player, line: Line) -> Option<usize> {
        self.before[player].binary_search(&line).ok()
    }

    pub fn response(&self, player: Player, theirs: Line) -> Option<Line> {
        self.responses[player].get(self.place(player.opponent(), theirs)?).copied()
    }

    pub fn regret_in(&self, matrix: &Matrix, player: Player, own: Line, theirs: Line) -> Option<BigRational> {
        Some(gap(matrix, player, own, self.response(player, theirs)?, theirs))
    }

    pub fn worst(&self, player: Player, own: Line) -> Option<&Worst> {
        self.worst[player].get(self.place(player, own)?)
    }

    /// Her regret, once all her strategies are weighed.
    pub fn regret(&self, player: Player) -> BigRational {
        self.worst[player].iter().map(|worst| &worst.regret).min().cloned().unwrap_or_default()
    }

    pub fn survivors(&self) -> Survivors {
        PerPlayer::from_fn(|player| {
            let least = self.regret(player);
            let weighed = self.before[player].iter().zip(&self.worst[player]);
            weighed.filter(|(_, worst)| worst.regret == least).map(|(&line, _)| line).collect()
        })
    }
}

fn gap(matrix: &Matrix, player: Player, own: Line, best: Line, theirs: Line) -> BigRational {
    let (got, could) = (matrix.amount(player, own, theirs), matrix.amount(player, best, theirs));
    if got.is_integer() && could.is_integer() {
        // Spares the search for a common factor.
        BigRational::from_integer((got.numer() - could.numer()).abs())
    } else {
        (got - could).abs()
    }
}

pub(crate) fn cells(survivors: &Survivors) -> impl Iterator<Item = PerPlayer<Line>> + '_ {
    let row = |&row| survivors[Player::Two].iter().map(move |&column| PerPlayer([row, column]));
    survivors[Player::One].iter().flat_map(row)
}
