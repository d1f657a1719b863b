//! From a file's exact numbers to the solvers' whole, non-negative costs.

use crate::formats::common::number::{LONGEST_DENOMINATOR, include_denominator};
use crate::formats::common::problem::{Problem, Problems, Span};
use crate::game::{Cost, Exact, NodeId, PerPlayer, Player, Players, Scale, Sense};

/// The numbers on an edge.
#[derive(Clone, Debug)]
pub(crate) struct Price {
    pub sense: Sense,
    pub amounts: PerPlayer<Exact>,
    pub at: Span,
}

impl Price {
    pub fn checked(self) -> Result<Self, Problem> {
        let negative = self.amounts.iter().find(|value| value.is_negative());
        match negative.filter(|_| self.sense == Sense::Costs) {
            None => Ok(self),
            Some(value) => Err(Problem::new(
                self.at,
                format!("the cost {} is negative", value.readable()),
                "use costs of 0 or more; if you need negative numbers, write `payoff` on the moves that end the game instead",
            )),
        }
    }

    /// Returns the error for a cost in a game of payoffs, or for a payoff in a game of costs.
    pub fn mixed_with_other_sense(&self) -> Problem {
        Problem::new(
            self.at,
            "this arena has both costs and payoffs",
            "use only costs or only payoffs in the whole game",
        )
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
    players: Players,
    ends_game: impl Fn(&Edge) -> bool,
    common_targets: bool,
    problems: &mut Problems,
) -> Option<(Scale, PerPlayer<Vec<Cost>>)> {
    let prices = || edges.iter().filter_map(|edge| Some((edge, edge.price.as_ref()?)));
    let mut scale = Scale {
        sense: prices().next().map_or(Sense::Costs, |(_, price)| price.sense),
        ..Scale::of_whole_costs(players)
    };
    for (edge, price) in prices() {
        if price.sense != scale.sense {
            problems.add(price.mixed_with_other_sense());
            return None;
        }
        if price.sense == Sense::Payoffs && !(ends_game(edge) && common_targets) {
            let cause =
                "a payoff is allowed only on a move into a target, and only if all the players have the same targets";
            problems.error(price.at, cause, "add this number to the payoffs of the final moves, or use costs instead");
        }
        for value in price.amounts.iter().filter(|value| !value.is_integer()) {
            include_denominator(&mut scale.denominator, value);
        }
        if scale.denominator.bits() > LONGEST_DENOMINATOR {
            problems.add(overflow(edge, &Scale::of_whole_costs(players)));
            return None;
        }
    }
    let amount =
        |edge: &Edge, player: Player| edge.price.as_ref().map_or(Exact::ZERO, |price| price.amounts[player].clone());
    if scale.sense == Sense::Payoffs {
        let payoffs = |player| edges.iter().filter(|edge| ends_game(edge)).map(move |edge| amount(edge, player));
        scale.top = players.each(|player| payoffs(player).max().unwrap_or_default());
    }
    let cost = |edge: &Edge, player: Player| {
        let distance = match scale.sense {
            Sense::Costs => amount(edge, player),
            Sense::Payoffs if ends_game(edge) => &scale.top[player] - &amount(edge, player),
            Sense::Payoffs => Exact::ZERO,
        };
        let Exact::Whole(units) = &distance * &scale.denominator else { return Err(()) };
        u64::try_from(units).ok().and_then(Cost::new).filter(|&cost| cost <= Cost::MOST).ok_or(())
    };
    let mut costs = players.each(|_| Vec::with_capacity(edges.len()));
    for edge in edges {
        let added = players.iter().try_for_each(|player| cost(edge, player).map(|cost| costs[player].push(cost)));
        problems.keep(added.map_err(|()| overflow(edge, &scale)));
    }
    Some((scale, costs))
}

pub(super) fn overflow(edge: &Edge, scale: &Scale) -> Problem {
    let unit = scale.fraction(1);
    let units = if unit == Exact::ONE {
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
        if unit == Exact::ONE {
            "use smaller numbers"
        } else {
            "use smaller numbers, or numbers with fewer decimal places and smaller denominators"
        },
    )
}

/// The scale of an arena that has these costs only, and each of them on it.
pub(crate) fn cost_scale(
    prices: Vec<Price>,
    players: Players,
    problems: &mut Problems,
) -> Option<(Scale, PerPlayer<Vec<Cost>>)> {
    let edge = |price| Edge { from: NodeId::FIRST, to: NodeId::FIRST, price: Some(price) };
    let edges: Vec<Edge> = prices.into_iter().map(edge).collect();
    scale(&edges, players, |_| false, false, problems)
        .filter(|(_, costs)| costs.iter().all(|own| own.len() == edges.len()))
}
