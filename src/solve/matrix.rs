//! Iterated regret on a matrix, straight from the definitions, in O(cells) a rank.

use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::control::{Control, Limit};
use crate::game::{Line, Matrix, Number, PerPlayer, Player};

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

    pub fn complete(&mut self, matrix: &Matrix, control: &Control) -> Result<(), Limit> {
        for player in Player::BOTH {
            while self.respond_next(matrix, player).is_some() || self.maximise_next(matrix, player).is_some() {
                control.check()?;
            }
        }
        Ok(())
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

    pub fn regrets(&self) -> PerPlayer<Number> {
        PerPlayer::from_fn(|player| Number::exact(self.regret(player)))
    }

    pub fn survivors(&self) -> Survivors {
        PerPlayer::from_fn(|player| {
            let least = self.regret(player);
            let weighed = self.before[player].iter().zip(&self.worst[player]);
            weighed.filter(|(_, worst)| worst.regret == least).map(|(&line, _)| line).collect()
        })
    }

    /// No regret falls below 0.
    pub fn must_repeat(&self) -> bool {
        Player::BOTH.into_iter().all(|player| self.regret(player).is_zero())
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

/// Iterated regret on a matrix, a rank at a time.
pub(crate) struct Rounds {
    pub matrix: Matrix,
    pub ranks: Vec<Round>,
    pub is_stable: bool,
    control: Control,
}

impl Rounds {
    pub fn new(matrix: &Matrix, control: Control) -> Self {
        Self { matrix: matrix.clone(), ranks: Vec::new(), is_stable: false, control }
    }

    /// Works until `rank` is known or the regrets are stable, and returns the highest rank known up to it.
    pub fn reach(&mut self, rank: usize) -> Result<usize, Limit> {
        while self.ranks.len() < rank && !self.is_stable {
            self.control.begin(format!("rank {}, finding the regrets", self.ranks.len() + 1));
            let mut round = Round::after(self.ranks.last(), &self.matrix);
            round.complete(&self.matrix, &self.control)?;
            let repeats = self.ranks.last().is_some_and(|last| last.regrets() == round.regrets());
            self.is_stable = repeats || round.must_repeat();
            self.ranks.extend((!repeats).then_some(round));
        }
        Ok(rank.min(self.ranks.len()))
    }
}

pub(crate) fn cells(survivors: &Survivors) -> impl Iterator<Item = PerPlayer<Line>> + '_ {
    let row = |&row| survivors[Player::Two].iter().map(move |&column| PerPlayer([row, column]));
    survivors[Player::One].iter().flat_map(row)
}
