//! Plays, positions and results as they appear in sentences.

use itertools::Itertools;

use crate::game::text::{counted, listed, node_label};
use crate::game::words::{Words, bracketed, number, pair};
use crate::game::{Cost, Floor, Game, MoveId, NodeId, Number, PerPlayer, Player, Sense, Separator};
use crate::solve::{MOST_OUTCOMES, Outcomes, Position, Remembers, Stage, Viewpoint};

/// D⁰, D¹, …
pub(crate) fn rank_symbol(rank: usize) -> String {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    std::iter::once('D').chain(rank.to_string().bytes().map(|digit| DIGITS[usize::from(digit - b'0')])).collect()
}

/// The word that limits a claim about moves, plays or strategies to those that a rank weighs.
pub(crate) fn surviving(rank: usize) -> &'static str {
    if rank > 1 { "surviving " } else { "" }
}

fn whatever(who: &str, rank: usize) -> String {
    if rank == 1 { format!("whatever {who} does") } else { format!("whichever surviving strategy {who} plays") }
}

/// A pair in running text, where its comma must not be taken for the sentence's.
pub(crate) fn enclosed_pair(separator: Separator, numbers: &[Number]) -> String {
    let text = pair(separator, numbers);
    if separator == Separator::Comma && numbers.len() > 1 { format!("({text})") } else { text }
}

/// "Ann pays 4 and Bob pays 2".
pub(crate) fn outcome(game: &Game, numbers: &PerPlayer<Number>) -> String {
    if numbers.len() > 2 && numbers.iter().all_equal() {
        return format!("each {} {}", game.sense().verb(), number(&numbers[Player::ONE]));
    }
    let own = |player| format!("{} {} {}", game.about().player(player), game.sense().verb(), number(&numbers[player]));
    listed(game.deciders().iter().map(own), Player::MOST)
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
    let (is_alone, all) =
        (separator == Separator::Alone || regrets.len() == 1, if regrets.len() == 2 { "Both" } else { "All" });
    if repeated {
        format!(
            "Rank {} repeats the regret{} {}, so it deletes nothing: {stable} is stable.",
            rank + 1,
            if is_alone { "" } else { "s" },
            enclosed_pair(separator, regrets)
        )
    } else if is_alone {
        format!("The regret is {} and can fall no further, so {stable} is stable.", number(&regrets[Player::ONE]))
    } else if regrets[Player::ONE].is_finite() {
        format!("{all} regrets are 0 and can fall no further, so {stable} is stable.")
    } else {
        format!("{all} regrets are ∞, so no strategy is better than another and {stable} is stable.")
    }
}

impl Words<'_> {
    pub fn sense(self) -> Sense {
        self.0.scale.sense
    }

    pub fn player(self, player: Player) -> String {
        self.0.about.player(player)
    }

    pub fn others(self, player: Player) -> String {
        self.0.about.others(player)
    }

    /// "whatever Bob does", which from rank 2 on holds only for his survivors.
    pub fn whatever(self, player: Player, rank: usize) -> String {
        whatever(&self.player(player), rank)
    }

    pub fn whatever_others(self, player: Player, rank: usize) -> String {
        whatever(&self.others(player), rank)
    }

    /// A later copy of a node takes primes.
    pub fn copy(self, stage: &Stage, node: NodeId) -> String {
        self.node(stage.origin(node))
            + &match stage.copy_number(node) {
                few @ 0..3 => "′".repeat(few),
                many => format!("′{many}"),
            }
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
        let own = |player| {
            let letter = Floor::start_sign(player);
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
        format!("({})", self.0.players().iter().filter_map(own).join("; "))
    }

    pub fn regret(self, cost: Cost) -> String {
        number(&self.0.scale.difference(cost))
    }

    pub fn total(self, player: Player, cost: Cost) -> String {
        if cost == Cost::UNBOUNDED { "ω".to_owned() } else { number(&self.0.scale.total(player, cost)) }
    }

    pub fn totals(self, costs: &PerPlayer<Cost>) -> PerPlayer<Number> {
        costs.players().each(|player| self.0.scale.total(player, costs[player]))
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
        // A name such as `a0,2 b2,0` would run into the numbers.
        let is_plain = |node| !self.0.node_name(node).contains([',', ' ']);
        let between = if is_plain(self.0.start()) && is_plain(view.stage.origin(node)) { "," } else { " · " };
        let pair = format!("{}{between}{paid}", node_label(&self.copy(&view.stage, node)));
        if remembers == Remembers::Paid {
            pair
        } else {
            format!("{pair}{between}{}", self.total(view.player, alternative))
        }
    }

    /// `(A,0,∞)`, square at Player 2's nodes.
    pub fn position(self, view: &Viewpoint, position: Position, remembers: Remembers) -> String {
        let owner = self.product_mover(view, position).unwrap_or(Player::ONE);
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
