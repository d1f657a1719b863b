//! Parses an `.efg` file, the format in which the Gambit game-theory tool stores a game tree (an extensive game).
//!
//! The file lists the nodes in preorder, so one pass with a stack of unfinished nodes rebuilds the tree. Each node may
//! have an outcome, which is a numbered list of payoffs. The result is a `GameTree`, which `read_efg` converts to an
//! arena (a game graph) or to a matrix.

use crate::formats::common::player_numbers;
use crate::game::{Exact, Players};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::tokens::GambitTokens;
use crate::formats::common::{ExpansionBudget, MAX_NUMBER_BITS, Problem, Problems, Span};
use crate::game::text::display_name;
use crate::game::{GameInfo, PerPlayer, Player};

pub(super) type Payoffs = PerPlayer<Exact>;

/// An information set: a group of nodes that look the same to the player who moves there. All its nodes have the same
/// actions.
pub(super) struct InfoSet {
    /// The player who moves, or `None` if the action is chosen by chance.
    pub player: Option<Player>,
    pub actions: Vec<String>,
    /// The probability of each action of a chance move. It is empty if a player moves.
    pub probabilities: Vec<Exact>,
    /// The number of nodes in the set.
    pub node_count: usize,
}

pub(super) struct GameTreeNode {
    pub name: String,
    pub at: Span,
    pub kind: GameTreeNodeKind,
}

pub(super) enum GameTreeNodeKind {
    /// A node where the game ends.
    Leaf {
        /// The sum of all the outcomes on the path from the root to this leaf.
        payoffs: Box<Payoffs>,
        /// The product of the probabilities of the chance moves on that path.
        probability: Box<Exact>,
    },
    /// A node where a player or chance moves. It has one child for each action of its information set.
    Choice { info_set: usize, children: Vec<usize> },
}

/// A game tree. The nodes are in preorder, so the root is node 0 and each node comes before its children.
pub(super) struct GameTree {
    pub info: GameInfo,
    pub nodes: Vec<GameTreeNode>,
    pub info_sets: Vec<InfoSet>,
}

impl GameTree {
    /// Returns the reason why the tree cannot be converted to an arena, as a phrase such as "chance moves".
    ///
    /// Returns `None` if it can be converted. For that, the game must have no chance moves, and each information set of
    /// a player must have only one node.
    pub fn why_not_an_arena(&self) -> Option<&'static str> {
        let has_chance = self.info_sets.iter().any(|set| set.player.is_none());
        let has_hidden_moves = self.info_sets.iter().any(|set| set.player.is_some() && set.node_count > 1);
        match (has_chance, has_hidden_moves) {
            (true, true) => Some("chance and hidden moves"),
            (true, false) => Some("chance moves"),
            (false, true) => Some("hidden moves"),
            (false, false) => None,
        }
    }
}

/// A node that is still waiting for some of its children. It holds the payoffs and the probability of the path from the
/// root to the node.
struct UnfinishedNode {
    node: usize,
    payoffs: Payoffs,
    probability: Exact,
}

struct TreeReader<'s, 'p> {
    tokens: GambitTokens<'s>,
    players: Players,
    problems: &'p mut Problems,
    /// The information sets that have been read so far. The key is the player and the set's number in the file.
    info_sets: IndexMap<(Option<Player>, usize), InfoSet, FxBuildHasher>,
    /// The outcomes that have been read so far. The key is the outcome's number in the file.
    outcomes: FxHashMap<usize, Payoffs>,
}

pub(super) fn read(source: &str, problems: &mut Problems) -> Result<GameTree, Problem> {
    let mut tokens = GambitTokens::new(source);
    let mut info = tokens.header("EFG", "2")?;
    info.description = tokens.optional_text()?.unwrap_or_default();
    let players = info.players();
    let mut reader =
        TreeReader { tokens, players, problems, info_sets: IndexMap::default(), outcomes: FxHashMap::default() };
    let mut nodes: Vec<GameTreeNode> = Vec::new();
    let mut open: Vec<UnfinishedNode> = Vec::new();
    let mut budget = ExpansionBudget::for_source(source);
    while nodes.is_empty() || !open.is_empty() {
        let index = nodes.len();
        let (mut payoffs, mut probability) = (players.each(|_| Exact::ZERO), Exact::ONE);
        if let Some(parent) = open.last()
            && let GameTreeNodeKind::Choice { info_set, children } = &mut nodes[parent.node].kind
        {
            let set = &reader.info_sets[*info_set];
            payoffs.clone_from(&parent.payoffs);
            probability = set
                .probabilities
                .get(children.len())
                .map_or_else(|| parent.probability.clone(), |own| own * &parent.probability);
            children.push(index);
            if children.len() == set.actions.len() {
                open.pop();
            }
        }
        let at = reader.tokens.next_span();
        let (name, info_set) = reader.node()?;
        if let Some(outcome) = reader.outcome()? {
            payoffs = players.each(|player| &payoffs[player] + &outcome[player]);
        }
        payoffs.iter().chain([&probability]).try_for_each(|number| check_denominator_size(&number.denom(), at))?;
        budget.spend_on_numbers(payoffs.iter().chain([&probability]), at)?;
        let kind = if let Some(info_set) = info_set {
            open.push(UnfinishedNode { node: index, payoffs, probability });
            GameTreeNodeKind::Choice { info_set, children: Vec::new() }
        } else {
            GameTreeNodeKind::Leaf { payoffs: Box::new(payoffs), probability: Box::new(probability) }
        };
        nodes.push(GameTreeNode { name, at, kind });
    }
    if !reader.tokens.is_done() {
        let help = "remove it, or add the action that leads to it";
        return Err(Problem::new(reader.tokens.next_span(), "this node comes after the end of the tree", help));
    }
    Ok(GameTree { info, nodes, info_sets: reader.info_sets.into_values().collect() })
}

/// Returns an error if a denominator has more than about 1,000 digits.
pub(super) fn check_denominator_size(denominator: &num_bigint::BigInt, at: Span) -> Result<(), Problem> {
    if denominator.bits() <= MAX_NUMBER_BITS {
        return Ok(());
    }
    Err(Problem::new(
        at,
        "multiplying the fractions of this game gives a number past the limit of 1,000 digits",
        "round them to fewer digits",
    ))
}

impl TreeReader<'_, '_> {
    /// Reads the start of a node. Returns its name, and the index of its information set (`None` for a leaf).
    fn node(&mut self) -> Result<(String, Option<usize>), Problem> {
        let letter = self.tokens.keyword(&["c", "p", "t"], "a node, beginning with c, p or t")?;
        let name = self.tokens.text("the node's name")?;
        let player = match letter {
            "t" => return Ok((name, None)),
            "c" => None,
            _ => {
                let numbers = &["1", "2", "3", "4", "5", "6", "7", "8"][..self.players.count()];
                let number = self.tokens.keyword(numbers, &format!("the player {}", player_numbers(self.players)))?;
                number.parse().ok().and_then(Player::numbered)
            }
        };
        Ok((name, Some(self.info_set(player)?)))
    }

    /// Reads a node's information set, which is either new or a reference to an earlier one. Returns its index.
    fn info_set(&mut self, player: Option<Player>) -> Result<usize, Problem> {
        let at = self.tokens.next_span();
        let number = self.tokens.index("the number of an information set")?;
        self.tokens.optional_text()?;
        let described = self.tokens.next_is('{').then(|| self.actions(player)).transpose()?;
        match (self.info_sets.get_full_mut(&(player, number)), described) {
            (None, None) => Err(Problem::new(
                at,
                format!("information set {number} is new, but has no actions"),
                "list them, as in \"\" { \"L\" \"R\" }",
            )),
            (None, Some(new)) => Ok(self.info_sets.insert_full((player, number), new).0),
            (Some((_, _, known)), Some(again))
                if (&known.actions, &known.probabilities) != (&again.actions, &again.probabilities) =>
            {
                let cause = format!("information set {number} was given different actions earlier");
                Err(Problem::new(at, cause, "repeat them exactly, leave them out, or use a new number"))
            }
            (Some((index, _, known)), _) => {
                known.node_count += 1;
                Ok(index)
            }
        }
    }

    fn actions(&mut self, player: Option<Player>) -> Result<InfoSet, Problem> {
        let at = self.tokens.next_span();
        let mut probabilities = Vec::new();
        let actions = self.tokens.list("the actions", |tokens| {
            let action = tokens.text("an action's name")?;
            probabilities.extend(player.is_none().then(|| tokens.number("a probability")).transpose()?);
            Ok(action)
        })?;
        if actions.is_empty() {
            return Err(Problem::new(at, "this node has no actions", "give it one, or make it a terminal node"));
        }
        if player.is_none() {
            self.normalise(&mut probabilities, at)?;
        }
        Ok(InfoSet { player, actions, probabilities, node_count: 1 })
    }

    /// Checks that probabilities add up to 1. If the sum is wrong by at most 0.001, rescales them and adds a warning.
    ///
    /// The tolerance is needed because older versions of Gambit wrote 1/3 as 0.333333.
    fn normalise(&mut self, probabilities: &mut [Exact], at: Span) -> Result<(), Problem> {
        let mut sum = Exact::default();
        for probability in probabilities.iter() {
            if probability.is_negative() {
                return Err(Problem::new(at, "a probability is negative", "make each between 0 and 1"));
            }
            sum = &sum + probability;
            check_denominator_size(&sum.denom(), at)?;
        }
        if sum == Exact::ONE {
            return Ok(());
        }
        let cause = format!("the probabilities add up to {}, not 1", display_name(&sum.to_string()));
        if (&sum - &Exact::ONE).abs() > Exact::ratio(1, 1000) {
            return Err(Problem::new(at, cause, "correct them; fractions such as 1/3 are exact"));
        }
        self.problems.warn(at, cause + ", so they were scaled", "write fractions such as 1/3");
        for probability in probabilities {
            *probability = &*probability / &sum;
        }
        Ok(())
    }

    /// Reads a node's outcome and returns its payoffs. Returns `None` for outcome 0, which means "no outcome".
    fn outcome(&mut self) -> Result<Option<&Payoffs>, Problem> {
        let at = self.tokens.next_span();
        let number = self.tokens.index("an outcome's number")?;
        self.tokens.optional_text()?;
        let described =
            self.tokens.take('{').then(|| self.tokens.payoffs_and_closing_brace(self.players)).transpose()?;
        let (cause, help) = match (number, self.outcomes.get(&number), described) {
            (0, _, None) => return Ok(None),
            (0, _, Some(_)) => ("is the null outcome, and cannot have payoffs", "give the outcome a number from 1"),
            (_, None, None) => ("is new, but has no payoffs", "give them, as in \"\" { 1, 2 }"),
            (_, Some(known), Some(again)) if *known != again => {
                ("was given different payoffs earlier", "use a new number")
            }
            (_, _, described) => {
                return Ok(Some(
                    self.outcomes.entry(number).or_insert_with(|| described.expect("a new outcome has payoffs")),
                ));
            }
        };
        Err(Problem::new(at, format!("outcome {number} {cause}"), help))
    }
}
