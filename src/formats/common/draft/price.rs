//! Converts the costs or payoffs in a file to the whole, non-negative costs that the solvers need.
//!
//! All numbers are multiplied by their common denominator. A payoff (a reward) becomes its distance below the player's
//! highest payoff, which changes no regret. The resulting `Scale` records how to convert results back.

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

/// An edge as a reader found it. An edge without a price counts as 0 for every player.
pub(crate) struct DraftEdge {
    pub from: NodeId,
    pub to: NodeId,
    pub price: Option<Price>,
}

/// Returns the scale for these edges, and each player's whole cost for each edge.
///
/// `ends_game` says whether an edge enters a target of all the players. `common_targets` says whether all the players
/// have the same targets. An edge may have a payoff only if both are true.
///
/// The caller must check `problems`, because the lists of costs are incomplete if a cost is too large.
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

/// Returns the error for an edge whose number is so large that the sum along a play could overflow.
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

/// Converts costs that are not attached to edges, such as the costs of a map's tiles.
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
