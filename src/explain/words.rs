//! A game's names and numbers as they appear in sentences.

use itertools::Itertools;

use crate::game::text::{counted, listed, node_label, shown};
use crate::game::{Arena, Cost, Game, MoveId, NodeId, Number, PerPlayer, Player, Sense, Separator};
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::view::position::{Position, Remembers};
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::report::outcomes::{MOST_OUTCOMES, Outcomes};

/// D⁰, D¹, …
pub(crate) fn rank_symbol(rank: usize) -> String {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    std::iter::once('D').chain(rank.to_string().bytes().map(|digit| DIGITS[usize::from(digit - b'0')])).collect()
}

/// The word that limits a claim about moves, plays or strategies to those that a rank weighs.
pub(crate) fn surviving(rank: usize) -> &'static str {
    if rank > 1 { "surviving " } else { "" }
}

/// `5/7`, or `1/3, 7`.
pub(crate) fn pair(separator: Separator, numbers: &PerPlayer<Number>) -> String {
    separator.join(numbers.0.each_ref().map(number))
}

/// A pair in running text, where its comma must not be taken for the sentence's.
pub(crate) fn enclosed_pair(separator: Separator, numbers: &PerPlayer<Number>) -> String {
    let text = pair(separator, numbers);
    if separator == Separator::Comma { format!("({text})") } else { text }
}

pub(crate) fn number(number: &Number) -> String {
    shown(&number.readable())
}

/// Round for Player 1, square for Player 2.
pub(crate) fn bracketed(text: &str, owner: Option<Player>) -> String {
    match owner {
        Some(Player::One) => format!("({text})"),
        Some(Player::Two) => format!("[{text}]"),
        None => text.to_owned(),
    }
}

/// "Ann pays 4 and Bob pays 2".
pub(crate) fn outcome(game: &Game, numbers: &PerPlayer<Number>) -> String {
    let [first, second] = Player::BOTH.map(|player| game.about().player(player));
    let verb = game.sense().verb();
    format!("{first} {verb} {} and {second} {verb} {}", number(&numbers.0[0]), number(&numbers.0[1]))
}

pub(crate) fn outcomes(game: &Game, outcomes: &Outcomes<Number>) -> String {
    match outcomes {
        Outcomes::CanLoop => "The surviving plays can loop.".to_owned(),
        Outcomes::TooMany => format!("The surviving plays end in over {}.", counted(MOST_OUTCOMES, "way")),
        Outcomes::Listed(pairs) => match &pairs[..] {
            [only] => format!("In every surviving play {}.", outcome(game, only)),
            _ => format!(
                "The surviving plays end in the {}s {}.",
                game.sense().noun(),
                listed(pairs.iter().map(|pair| enclosed_pair(game.separator(), pair)), 6)
            ),
        },
    }
}

/// Why a run ends where it does.
pub(crate) fn stability(separator: Separator, regrets: &PerPlayer<Number>, rank: usize, repeated: bool) -> String {
    let stable = rank_symbol(rank);
    if repeated {
        format!(
            "Rank {} repeats the regrets {}, so it deletes nothing: {stable} is stable.",
            rank + 1,
            enclosed_pair(separator, regrets)
        )
    } else if regrets[Player::One].is_finite() {
        format!("Both regrets are 0 and can fall no further, so {stable} is stable.")
    } else {
        format!("Both regrets are ∞, so no strategy is better than another and {stable} is stable.")
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Words<'a>(pub &'a Arena);

impl Words<'_> {
    pub fn sense(self) -> Sense {
        self.0.scale.sense
    }

    pub fn player(self, player: Player) -> String {
        self.0.about.player(player)
    }

    /// "whatever Bob does", which from rank 2 on holds only for his survivors.
    pub fn whatever(self, player: Player, rank: usize) -> String {
        match rank {
            1 => format!("whatever {} does", self.player(player)),
            _ => format!("whichever surviving strategy {} plays", self.player(player)),
        }
    }

    pub fn node(self, node: NodeId) -> String {
        shown(self.0.node_name(node))
    }

    /// A later copy of a node takes primes.
    pub fn copy(self, stage: &Stage, node: NodeId) -> String {
        self.node(stage.origin(node))
            + &match stage.copy_number(node) {
                few @ 0..3 => "′".repeat(few),
                many => format!("′{many}"),
            }
    }

    /// The owner, where there is a move to make.
    pub fn mover(self, node: NodeId) -> Option<Player> {
        (self.0.moves(node).len() > 0).then(|| self.0.owner(node))
    }

    /// The numbers on a move; none on the early moves of a game of payoffs.
    pub fn amounts(self, mv: MoveId) -> String {
        if self.0.has_amounts(mv) {
            pair(self.0.scale.separator(), &PerPlayer::from_fn(|player| self.0.amount(mv, player)))
        } else {
            String::new()
        }
    }

    pub fn label(self, mv: MoveId) -> Option<String> {
        self.0.label(mv).map(shown)
    }

    fn has_sibling(self, mv: MoveId, is_alike: impl Fn(MoveId) -> bool) -> bool {
        const NEARBY: usize = 64;
        self.0.moves(self.0.graph.tail(mv)).take(NEARBY).any(|other| other != mv && is_alike(other))
    }

    /// A label that another move of the node shares does not say which move is meant.
    pub fn own_label(self, mv: MoveId) -> Option<String> {
        self.label(mv).filter(|_| !self.has_sibling(mv, |other| self.0.label(other) == self.0.label(mv)))
    }

    /// Its place among its node's moves, where not even its numbers tell it from a parallel one.
    fn amounts_or_number(self, mv: MoveId) -> String {
        let graph = &self.0.graph;
        let is_alike = |other| graph.head(other) == graph.head(mv) && self.amounts(other) == self.amounts(mv);
        if self.has_sibling(mv, is_alike) {
            format!("#{}", mv.index() + 1 - graph.move_range(graph.tail(mv)).start)
        } else {
            self.amounts(mv)
        }
    }

    /// `→S`, with the move's label or numbers if a parallel move enters the same node.
    pub fn hop(self, mv: MoveId) -> String {
        let head = self.0.graph.head(mv);
        let has_twin = self.has_sibling(mv, |other| self.0.graph.head(other) == head);
        let mark = has_twin.then(|| format!("[{}]", self.own_label(mv).unwrap_or_else(|| self.amounts_or_number(mv))));
        format!("→{}{}", self.node(head), mark.unwrap_or_default())
    }

    /// `“stop”` where the node is understood, or `A→S` without a label of its own.
    pub fn choice(self, mv: MoveId) -> String {
        self.own_label(mv).map_or_else(|| self.play(&[mv]), |label| format!("“{label}”"))
    }

    /// `“stop” at A`, or `A→S` without a label of its own.
    pub fn mv(self, mv: MoveId) -> String {
        let place = self.own_label(mv).map(|_| format!(" at {}", self.node(self.0.graph.tail(mv))));
        self.choice(mv) + &place.unwrap_or_default()
    }

    /// `A→B→S`, with the middle of a long play left out.
    pub fn play(self, moves: &[MoveId]) -> String {
        const SHOWN_AT_EACH_END: usize = 6;
        if self.0.geometry.floor().is_some() && !moves.is_empty() {
            return self.walk(moves);
        }
        let first = self.node(moves.first().map_or(self.0.start(), |&mv| self.0.graph.tail(mv)));
        let hops = |moves: &[MoveId]| moves.iter().map(|&mv| self.hop(mv)).join("");
        match moves.len().checked_sub(2 * SHOWN_AT_EACH_END).filter(|&hidden| hidden > 2) {
            None => first + &hops(moves),
            Some(hidden) => {
                let (opening, closing) = (&moves[..SHOWN_AT_EACH_END], &moves[SHOWN_AT_EACH_END + hidden..]);
                format!("{first}{}→…{}…{}", hops(opening), counted(hidden, "move"), hops(closing))
            }
        }
    }

    /// A play on a map, whose nodes' names would say little: `(a: east ×3, wait; b: west ×4)`.
    fn walk(self, moves: &[MoveId]) -> String {
        const MOST_STRETCHES: usize = 6;
        let own = |(player, letter): (Player, char)| {
            let steps = moves
                .iter()
                .filter(|&&mv| self.0.owner(self.0.ends(mv).0) == player)
                .filter_map(|&mv| self.0.label(mv));
            let mut stretches = steps
                .dedup_with_count()
                .map(|(count, step)| if count > 1 { format!("{step} ×{count}") } else { step.to_owned() });
            let shown = stretches.by_ref().take(MOST_STRETCHES).join(", ");
            (!shown.is_empty())
                .then(|| format!("{letter}: {shown}{}", if stretches.next().is_some() { ", …" } else { "" }))
        };
        format!("({})", Player::BOTH.into_iter().zip(['a', 'b']).filter_map(own).join("; "))
    }

    pub fn regret(self, cost: Cost) -> String {
        number(&self.0.scale.difference(cost))
    }

    pub fn total(self, player: Player, cost: Cost) -> String {
        if cost == Cost::UNBOUNDED { "ω".to_owned() } else { number(&self.0.scale.total(player, cost)) }
    }

    pub fn totals(self, costs: PerPlayer<Cost>) -> PerPlayer<Number> {
        PerPlayer::from_fn(|player| self.0.scale.total(player, costs[player]))
    }

    /// What the rest of a play is worth from a stage's node. Nothing is left to pay or to get at a target.
    pub fn rest(self, view: &Viewpoint, node: NodeId, cost: Cost) -> String {
        if view.is_target(node) { "0".to_owned() } else { self.total(view.player, cost) }
    }

    /// What a play has been worth so far. Payoffs come only at the end.
    pub fn so_far(self, player: Player, has_arrived: bool, paid: Cost) -> String {
        if self.sense() == Sense::Payoffs && !has_arrived { "0".to_owned() } else { self.total(player, paid) }
    }

    /// `A,0,∞`: the node, what she has paid, and her best alternative.
    pub fn coordinates(self, view: &Viewpoint, position: Position, remembers: Remembers) -> String {
        let Position { node, paid, alternative } = position;
        let paid = self.so_far(view.player, view.is_target(node), paid);
        let pair = format!("{},{paid}", node_label(&self.copy(&view.stage, node)));
        if remembers == Remembers::Paid { pair } else { format!("{pair},{}", self.total(view.player, alternative)) }
    }

    /// `(A,0,∞)`, square at Player 2's nodes.
    pub fn position(self, view: &Viewpoint, position: Position, remembers: Remembers) -> String {
        let owner = self.product_mover(view, position).unwrap_or(Player::One);
        bracketed(&self.coordinates(view, position, remembers), Some(owner))
    }

    /// Her product ends at her targets, so nobody moves there.
    pub fn product_mover(self, view: &Viewpoint, position: Position) -> Option<Player> {
        self.mover(view.stage.origin(Some(position).filter(|at| !view.is_target(at.node))?.node))
    }

    /// What a player pays along a play of the arena: ∞ if it does not reach her target.
    pub fn cost_of(self, player: Player, play: &[MoveId]) -> Cost {
        let graph = &self.0.graph;
        let Some(arrival) = std::iter::once(graph.start())
            .chain(play.iter().map(|&mv| graph.head(mv)))
            .position(|node| graph.is_target(node, player))
        else {
            return Cost::INFINITE;
        };
        let capped = |sum: Cost| if sum > Cost::AMPLE { Cost::UNBOUNDED } else { sum };
        play[..arrival].iter().fold(Cost::ZERO, |sum, &mv| capped(sum + graph.cost(mv, player)))
    }

    /// `6 − 5 = 1`, the right way round for costs and for payoffs.
    pub fn subtraction(self, player: Player, got: Cost, could: Cost) -> String {
        let [got_text, could_text] = [got, could].map(|cost| self.total(player, cost));
        let (larger, smaller) = self.sense().choose((&got_text, &could_text), (&could_text, &got_text));
        subtraction(larger, smaller, &self.regret(got.excess_over(could)))
    }
}

pub(crate) fn subtraction(larger: &str, smaller: &str, difference: &str) -> String {
    if smaller.starts_with('-') {
        format!("{larger} − ({smaller}) = {difference}")
    } else {
        format!("{larger} − {smaller} = {difference}")
    }
}
