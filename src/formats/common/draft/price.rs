//! From a file's exact numbers to the solvers' whole, non-negative costs.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};

use crate::formats::common::number::{LONGEST_DENOMINATOR, include_denominator};
use crate::formats::common::problem::{Problem, Problems, Span};
use crate::game::{Cost, NodeId, Number, PerPlayer, Player, Scale, Sense};

/// Nearly every number is small and whole, and those need no big arithmetic.
#[derive(Clone, Debug)]
pub(crate) enum Amount {
    Whole(u64),
    Exact(Box<BigRational>),
}

impl Amount {
    pub fn exact(value: BigRational) -> Self {
        let whole = value.is_integer().then(|| value.numer().to_u64()).flatten();
        whole.map_or_else(|| Self::Exact(Box::new(value)), Self::Whole)
    }

    pub fn into_fraction(self) -> BigRational {
        match self {
            Self::Whole(whole) => BigRational::from_integer(whole.into()),
            Self::Exact(value) => *value,
        }
    }

    fn unusual(&self) -> Option<&BigRational> {
        if let Self::Exact(value) = self { Some(value) } else { None }
    }
}

/// The numbers on an edge.
#[derive(Clone, Debug)]
pub(crate) struct Price {
    pub sense: Sense,
    pub amounts: PerPlayer<Amount>,
    pub at: Span,
}

impl Price {
    pub fn checked(self) -> Result<Self, Problem> {
        let negative = self.amounts.0.iter().filter_map(Amount::unusual).find(|value| value.is_negative());
        match negative.filter(|_| self.sense == Sense::Costs) {
            None => Ok(self),
            Some(value) => Err(Problem::new(
                self.at,
                format!("the cost {} is negative", Number::exact(value.clone()).readable()),
                "costs are 0 or more; for rewards of any sign, put `payoff` on the moves that end the game",
            )),
        }
    }
}

pub(crate) struct Edge {
    pub from: NodeId,
    pub to: NodeId,
    pub price: Option<Price>,
}

/// The scale of these edges, and each one's costs on it.
pub(super) fn scale(
    edges: &[Edge],
    ends_game: impl Fn(&Edge) -> bool,
    common_targets: bool,
    problems: &mut Problems,
) -> Option<(Scale, Vec<PerPlayer<Cost>>)> {
    let prices = || edges.iter().filter_map(|edge| Some((edge, edge.price.as_ref()?)));
    let mut scale = Scale { sense: prices().next().map_or(Sense::Costs, |(_, price)| price.sense), ..Scale::default() };
    for (edge, price) in prices() {
        if price.sense != scale.sense {
            problems.error(price.at, "this arena has both costs and payoffs", "use one of the two throughout");
            return None;
        }
        if price.sense == Sense::Payoffs && !(ends_game(edge) && common_targets) {
            let cause = "a payoff belongs on a move into a target, in a game where both players have the same targets";
            problems.error(price.at, cause, "add it to the payoffs at the end, or use costs");
        }
        for value in price.amounts.0.iter().filter_map(Amount::unusual) {
            include_denominator(&mut scale.denominator, value);
        }
        if scale.denominator.bits() > LONGEST_DENOMINATOR {
            problems.add(overflow(edge, &Scale::default()));
            return None;
        }
    }
    let amount = |edge: &Edge, player: Player| {
        edge.price.as_ref().map_or(Amount::Whole(0), |price| price.amounts[player].clone())
    };
    if scale.sense == Sense::Payoffs {
        let payoffs =
            |player| edges.iter().filter(|edge| ends_game(edge)).map(move |edge| amount(edge, player).into_fraction());
        scale.top = PerPlayer::from_fn(|player| payoffs(player).max().unwrap_or_default());
    }
    let whole_unit = scale.denominator.to_u64();
    let in_units = |value: BigRational| (value.numer() * &scale.denominator / value.denom()).to_u64();
    let cost = |edge: &Edge, player: Player| {
        let units = match (scale.sense, amount(edge, player), whole_unit) {
            (Sense::Costs, Amount::Whole(whole), Some(unit)) => whole.checked_mul(unit),
            (Sense::Costs, amount, _) => in_units(amount.into_fraction()),
            (Sense::Payoffs, amount, _) if ends_game(edge) => in_units(&scale.top[player] - amount.into_fraction()),
            (Sense::Payoffs, ..) => Some(0),
        };
        units.and_then(Cost::new).filter(|&cost| cost <= Cost::MOST).ok_or(())
    };
    let mut costs = Vec::with_capacity(edges.len());
    for edge in edges {
        let both = PerPlayer::from_fn(|player| cost(edge, player)).transpose();
        costs.extend(problems.keep(both.map_err(|()| overflow(edge, &scale))));
    }
    Some((scale, costs))
}

pub(super) fn overflow(edge: &Edge, scale: &Scale) -> Problem {
    let unit = BigRational::new(BigInt::one(), scale.denominator.clone());
    let units = if unit.is_one() {
        String::new()
    } else {
        format!(" units of {}", crate::game::text::shown(&unit.to_string()))
    };
    Problem::new(
        edge.price.as_ref().map(|price| price.at).unwrap_or_default(),
        format!(
            "this {} is too large: the sum along a play could overflow the limit of 10^18{units}",
            scale.sense.noun()
        ),
        "use smaller numbers, or round to fewer decimal places",
    )
}

/// The scale of an arena that has these costs only, and each of them on it.
pub(crate) fn cost_scale(prices: Vec<Price>, problems: &mut Problems) -> Option<(Scale, Vec<PerPlayer<Cost>>)> {
    let edge = |price| Edge { from: NodeId::FIRST, to: NodeId::FIRST, price: Some(price) };
    let edges: Vec<Edge> = prices.into_iter().map(edge).collect();
    scale(&edges, |_| false, false, problems).filter(|(_, costs)| costs.len() == edges.len())
}
