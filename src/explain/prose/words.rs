//! Formats numbers and results for use in sentences. Most of the methods belong to `ArenaWords`, the type that formats
//! the names and numbers of a graph game.
//!
//! The solver always works with costs, where lower is better. A game may be written with payoffs instead, where higher
//! is better. So these methods convert a `Cost` back to the game's own numbers.
//!
//! Three terms are used throughout this file:
//!
//! - A *rank* is one round of the solver. It finds each player's regret, and then deletes the strategies with a higher
//!   regret. What is not deleted *survives*.
//! - A *play* is a whole path through the game.
//! - A *target* is a node where a player stops paying.

use itertools::Itertools;

use crate::game::display::{ArenaWords, bracketed, format_number, format_numbers};
use crate::game::text::{counted, listed, node_label};
use crate::game::{Cost, Game, MoveId, NodeId, Number, PerPlayer, Player, Players, Sense, Separator};
use crate::solve::{MAX_OUTCOMES, Outcomes, Position, ProductKind, Viewpoint};

/// Returns the symbol for the game that remains after a rank, such as D¹ or D².
pub(crate) fn rank_symbol(rank: usize) -> String {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    std::iter::once('D').chain(rank.to_string().bytes().map(|digit| DIGITS[usize::from(digit - b'0')])).collect()
}

/// Returns "surviving " from rank 2 on, and an empty string at rank 1. A sentence puts it before a noun such as "move".
pub(crate) fn surviving(rank: usize) -> &'static str {
    if rank > 1 { "surviving " } else { "" }
}

/// Returns whether a name looks like a number, so that a reader could mistake it for a cost or a payoff.
pub(crate) fn is_number(name: &str) -> bool {
    name.parse::<f64>().is_ok_and(f64::is_finite)
}

/// Formats one number for each player. If commas separate the numbers, the result has parentheses, as in "(1, 2)".
/// Otherwise the commas would look like part of the sentence.
pub(crate) fn enclosed_pair(separator: Separator, numbers: &[Number]) -> String {
    let text = format_numbers(separator, numbers);
    if separator == Separator::Comma && numbers.len() > 1 { format!("({text})") } else { text }
}

/// Describes each player's result, as in "Ann pays 4 and Bob pays 2".
pub(crate) fn outcome(game: &Game, numbers: &PerPlayer<Number>) -> String {
    if numbers.len() > 2 && numbers.iter().all_equal() {
        return format!("each {} {}", game.sense().verb(), format_number(&numbers[Player::ONE]));
    }
    let own = |player| {
        format!("{} {} {}", game.info().player_name(player), game.sense().verb(), format_number(&numbers[player]))
    };
    listed(game.deciding_players().iter().map(own), Player::MAX)
}

/// Returns a sentence about the results of the surviving plays.
pub(crate) fn outcomes(game: &Game, outcomes: &Outcomes<Number>) -> String {
    match outcomes {
        Outcomes::CanLoop => "Some surviving plays contain a loop.".to_owned(),
        Outcomes::TooMany => format!("The surviving plays end in more than {}.", counted(MAX_OUTCOMES, "way")),
        Outcomes::Listed(pairs) => match &pairs[..] {
            [only] if matches!(game, Game::Matrix(_)) => {
                format!("With the surviving strategies, {}.", outcome(game, only))
            }
            [only] => format!("In every surviving play, {}.", outcome(game, only)),
            _ if game.deciding_players().count() == 1 => format!(
                "Several results survive. Their {}s are {}.",
                game.sense().noun(),
                listed(pairs.iter().map(|pair| enclosed_pair(game.separator(), pair)), 6)
            ),
            _ => format!(
                "Several results survive. Their {}s, written {}, are {}.",
                game.sense().noun(),
                game.separator().join(game.deciding_players().iter().map(|player| game.info().player_name(player))),
                listed(pairs.iter().map(|pair| enclosed_pair(game.separator(), pair)), 6)
            ),
        },
    }
}

/// Returns a sentence that says why the solver stops.
///
/// `rank` is the last rank that found new regrets. `repeated` is `true` if the solver also did the next rank, and found
/// the same regrets again.
pub(crate) fn reason_for_stopping(
    separator: Separator,
    regrets: &PerPlayer<Number>,
    rank: usize,
    repeated: bool,
) -> String {
    let is_alone = separator == Separator::FirstOnly || regrets.len() == 1;
    let subject = match regrets.len() {
        _ if is_alone => "The regret is",
        2 => "Both regrets are",
        _ => "All regrets are",
    };
    if repeated {
        let noun = if is_alone { "regret" } else { "regrets" };
        format!("Rank {} finds the same {noun} as rank {rank}, so it deletes nothing and we stop.", rank + 1)
    } else if regrets[Player::ONE].is_finite() {
        format!("{subject} {}, so another rank would delete nothing and we stop.", format_number(&regrets[Player::ONE]))
    } else {
        format!("{subject} ∞, so no strategy is better than another and we stop.")
    }
}

impl ArenaWords<'_> {
    /// Returns whether the game's numbers are costs or payoffs.
    pub fn sense(self) -> Sense {
        self.0.scale.sense
    }

    pub fn player(self, player: Player) -> String {
        self.0.info.player_name(player)
    }

    pub fn others(self, player: Player) -> String {
        self.0.info.opponents_name(player)
    }

    /// Returns a clause such as ", whatever Bob does", or an empty string in a game of one player.
    ///
    /// From rank 2 on, the clause is ", whichever surviving moves Bob chooses".
    pub fn whatever_others(self, player: Player, rank: usize) -> String {
        match rank {
            _ if self.0.players() == Players::ONE => String::new(),
            1 => format!(", whatever {} does", self.others(player)),
            _ => format!(", whichever surviving moves {} chooses", self.others(player)),
        }
    }

    /// Returns a clause such as ", if Bob helps", or an empty string in a game of one player.
    pub fn if_helped(self, player: Player) -> String {
        if self.0.players() == Players::ONE { String::new() } else { format!(", if {} helps", self.others(player)) }
    }

    /// Returns "the least that Ann can pay", or with payoffs "the most that Ann can get".
    pub fn best_possible(self, player: Player) -> String {
        let me = self.player(player);
        self.sense().choose(format!("the least that {me} can pay"), format!("the most that {me} can get"))
    }

    /// Returns "paid", or with payoffs "received".
    pub fn paid(self) -> &'static str {
        self.sense().past_verb()
    }

    /// Formats a regret, or another difference of two costs.
    pub fn regret(self, cost: Cost) -> String {
        format_number(&self.0.scale.difference(cost))
    }

    /// Formats a player's total for a play.
    ///
    /// `Cost::UNBOUNDED` is written ω. It means that the player reaches a target, but the cost has no upper limit,
    /// because a loop can be repeated any number of times.
    pub fn total(self, player: Player, cost: Cost) -> String {
        if cost == Cost::UNBOUNDED { "ω".to_owned() } else { format_number(&self.0.scale.total(player, cost)) }
    }

    pub fn totals(self, costs: &PerPlayer<Cost>) -> PerPlayer<Number> {
        costs.players().each(|player| self.0.scale.total(player, costs[player]))
    }

    /// Formats `cost`, which is what the player still has to pay from `node` onward.
    ///
    /// At a target the result is always "0", because nothing is left to pay or to receive. This needs a special case,
    /// because in a game with payoffs `total` would convert the cost 0 to the highest payoff.
    pub fn rest(self, view: &Viewpoint, node: NodeId, cost: Cost) -> String {
        if view.is_target(node) { "0".to_owned() } else { self.total(view.player, cost) }
    }

    /// Formats what a player has paid or received so far. Payoffs are given only at a target, so the result is 0 until
    /// the player has arrived there.
    pub fn so_far(self, player: Player, has_arrived: bool, paid: Cost) -> String {
        if self.sense() == Sense::Payoffs && !has_arrived { "0".to_owned() } else { self.total(player, paid) }
    }

    /// Formats the numbers that a node of the *product* remembers. The product is a larger graph that the solver
    /// builds. Each of its nodes is a `Position`, which is a game node with two numbers.
    ///
    /// The first number is the amount that the player has paid. The second is the *best alternative*: the lowest total
    /// that the player could have paid by changing one earlier move. For `ProductKind::Paid`, only the first number is
    /// returned.
    pub fn remembered(self, view: &Viewpoint, position: Position, product_kind: ProductKind) -> Vec<String> {
        let paid = self.so_far(view.player, view.is_target(position.node), position.paid);
        let alternative = (product_kind != ProductKind::Paid).then(|| self.total(view.player, position.alternative));
        std::iter::once(paid).chain(alternative).collect()
    }

    /// Formats a product's node without brackets, as in `A,0,∞`. The parts are the node, the amount paid and the best
    /// alternative.
    pub fn coordinates(self, view: &Viewpoint, position: Position, product_kind: ProductKind) -> String {
        // A node's name can contain commas or spaces, as in `a0,2 b2,0`. With such names, more commas would be hard to
        // read, so the parts are separated by ` · `.
        let is_plain = |node| !self.0.node_name(node).contains([',', ' ']);
        let between = if is_plain(self.0.start()) && is_plain(view.stage.origin(position.node)) { "," } else { " · " };
        let name = node_label(&self.copy_name(&view.stage, position.node));
        std::iter::once(name).chain(self.remembered(view, position, product_kind)).join(between)
    }

    /// Formats a product node, as in `(A,0,∞)`. The kind of bracket shows who moves at the node. For example, Player 2
    /// has square brackets.
    pub fn position(self, view: &Viewpoint, position: Position, product_kind: ProductKind) -> String {
        let owner = self.product_mover(view, position).unwrap_or(Player::ONE);
        bracketed(&self.coordinates(view, position, product_kind), Some(owner))
    }

    /// Returns the player who moves at a product's node. Returns `None` at a target, because the product ends there.
    pub fn product_mover(self, view: &Viewpoint, position: Position) -> Option<Player> {
        self.mover(view.stage.origin(Some(position).filter(|at| !view.is_target(at.node))?.node))
    }

    /// Returns what a player pays for the moves in `play`. The sum stops at the first target of that player. Returns ∞
    /// if the moves reach no such target.
    pub fn cost_of(self, player: Player, play: &[MoveId]) -> Cost {
        let graph = &self.0.graph;
        let Some(arrival) = std::iter::once(play.first().map_or(graph.start(), |&mv| graph.tail(mv)))
            .chain(play.iter().map(|&mv| graph.head(mv)))
            .position(|node| graph.is_target(node, player))
        else {
            return Cost::INFINITE;
        };
        let capped = |sum: Cost| if sum > Cost::MAX_BOUND { Cost::UNBOUNDED } else { sum };
        play[..arrival].iter().fold(Cost::ZERO, |sum, &mv| capped(sum + graph.cost(mv, player)))
    }

    /// Formats what a player pays for consecutive moves as a sum, such as `1 + 2 + 6 = 9`.
    pub fn sum(self, player: Player, moves: &[MoveId]) -> String {
        /// If a sum has more terms than this, only its total is shown.
        const MAX_TERMS: usize = 8;
        let paid_for = moves.iter().take_while(|&&mv| !self.0.is_target(self.0.ends(mv).0, player));
        let terms = paid_for.filter(|&&mv| self.0.graph.cost(mv, player) > Cost::ZERO);
        let terms = terms.map(|&mv| format_number(&self.0.amount(mv, player))).collect_vec();
        if self.sense() == Sense::Costs
            && self.cost_of(player, moves).is_finite()
            && (2..=MAX_TERMS).contains(&terms.len())
        {
            format!("{} = {}", terms.join(" + "), self.total_of(player, moves))
        } else {
            self.total_of(player, moves)
        }
    }

    /// Returns the calculation of a regret, such as `6 − 5 = 1`. The order of the terms differs for costs and for
    /// payoffs.
    pub fn subtraction(self, player: Player, got: Cost, could: Cost) -> String {
        let [got_text, could_text] = [got, could].map(|cost| self.total(player, cost));
        let (larger, smaller) = self.sense().choose((&got_text, &could_text), (&could_text, &got_text));
        subtraction(larger, smaller, &self.regret(got.excess_over(could)))
    }
}

/// Writes a subtraction, with parentheses around a negative second term, as in `2 − (-1) = 3`.
pub(crate) fn subtraction(larger: &str, smaller: &str, difference: &str) -> String {
    if smaller.starts_with('-') {
        format!("{larger} − ({smaller}) = {difference}")
    } else {
        format!("{larger} − {smaller} = {difference}")
    }
}
