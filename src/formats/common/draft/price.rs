//! Converts the costs or payoffs in a file to the whole, non-negative costs that the solvers need.
//!
//! All numbers are multiplied by their common denominator. A payoff (a reward) is also turned into a cost, by
//! subtracting it from the player's highest payoff. For example, the payoffs 5 and 2 become the costs 0 and 3. This
//! does not change any regret. A `Scale` records the conversion, so that results can be converted back.

use crate::formats::common::number::{MAX_NUMBER_BITS, include_denominator};
use crate::formats::common::problem::{Problem, Problems, Span};
use crate::game::{Cost, Exact, NodeId, PerPlayer, Player, Players, Scale, Sense};

/// The costs or the payoffs on an edge, with one number for each player.
#[derive(Clone, Debug)]
pub(crate) struct Price {
    /// Whether the numbers are costs or payoffs.
    pub sense: Sense,
    pub amounts: PerPlayer<Exact>,
    pub at: Span,
}

impl Price {
    /// Returns the price unchanged, or an error if it has a negative cost. Payoffs may be negative.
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
    pub fn mixed_costs_and_payoffs_error(&self) -> Problem {
        Problem::new(
            self.at,
            "this arena has both costs and payoffs",
            "use only costs or only payoffs in the whole game",
        )
    }
}

/// An edge that was read from a file and is not checked yet. If it has no price, it costs 0 for every player.
pub(crate) struct DraftEdge {
    pub from: NodeId,
    pub to: NodeId,
    pub price: Option<Price>,
}

/// Converts the numbers on the edges to whole costs. Returns the `Scale` of the conversion, and one list of costs for
/// each player.
///
/// Payoffs are allowed only at the end of the game, which is at a target (a node that a player wants to reach). So an
/// edge with a payoff must meet two conditions:
///
/// - `ends_game` returns true for the edge. This means that the edge enters a target of all the players.
/// - `common_targets` is true. This means that all the players have the same targets.
///
/// If a cost is too large, it is left out of its list and an error is added. So the caller must check `problems`. The
/// result is `None` if the edges mix costs and payoffs, or if their common denominator is too large.
pub(super) fn to_whole_costs(
    edges: &[DraftEdge],
    players: Players,
    ends_game: impl Fn(&DraftEdge) -> bool,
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
            problems.add(price.mixed_costs_and_payoffs_error());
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
        if scale.denominator.bits() > MAX_NUMBER_BITS {
            problems.add(overflow_error(edge, &Scale::of_whole_costs(players)));
            return None;
        }
    }
    let amount = |edge: &DraftEdge, player: Player| {
        edge.price.as_ref().map_or(Exact::ZERO, |price| price.amounts[player].clone())
    };
    if scale.sense == Sense::Payoffs {
        let payoffs = |player| edges.iter().filter(|edge| ends_game(edge)).map(move |edge| amount(edge, player));
        scale.max_payoff = players.each(|player| payoffs(player).max().unwrap_or_default());
    }
    let cost = |edge: &DraftEdge, player: Player| {
        let distance = match scale.sense {
            Sense::Costs => amount(edge, player),
            Sense::Payoffs if ends_game(edge) => &scale.max_payoff[player] - &amount(edge, player),
            Sense::Payoffs => Exact::ZERO,
        };
        let Exact::Whole(units) = &distance * &scale.denominator else { return Err(()) };
        u64::try_from(units).ok().and_then(Cost::new).filter(|&cost| cost <= Cost::MAX_PATH).ok_or(())
    };
    let mut costs = players.each(|_| Vec::with_capacity(edges.len()));
    for edge in edges {
        let added = players.iter().try_for_each(|player| cost(edge, player).map(|cost| costs[player].push(cost)));
        problems.ok_or_record(added.map_err(|()| overflow_error(edge, &scale)));
    }
    Some((scale, costs))
}

/// Returns the error for an edge with a very large number, which could make the total cost of a path overflow.
pub(super) fn overflow_error(edge: &DraftEdge, scale: &Scale) -> Problem {
    let unit = scale.fraction(1);
    let units = if unit == Exact::ONE {
        String::new()
    } else {
        format!(" units of {}", crate::game::text::display_name(&unit.to_string()))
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

/// Converts costs that do not belong to edges. For example, a game on a grid gives a cost to each kind of tile.
///
/// Returns the scale, and each player's whole cost for each of `prices`. Returns `None` if a cost is too large.
pub(crate) fn cost_scale(
    prices: Vec<Price>,
    players: Players,
    problems: &mut Problems,
) -> Option<(Scale, PerPlayer<Vec<Cost>>)> {
    let edge = |price| DraftEdge { from: NodeId::FIRST, to: NodeId::FIRST, price: Some(price) };
    let edges: Vec<DraftEdge> = prices.into_iter().map(edge).collect();
    to_whole_costs(&edges, players, |_| false, false, problems)
        .filter(|(_, costs)| costs.iter().all(|own| own.len() == edges.len()))
}
