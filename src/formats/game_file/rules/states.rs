//! Finds all the states that a game's rules can reach, and the moves between them.
//!
//! A state gives a value to each variable under the file's `state` key. The caller turns each state into a node of the
//! game's graph.

use indexmap::IndexSet;
use itertools::Itertools;
use rustc_hash::FxBuildHasher;

use super::parse::{Change, Loop, MoveRule, RuleBook};
use crate::formats::common::{Edge, Kind, Price, Problem, player_numbers, quoted};
use crate::formats::formula::{Datum, Effort};
use crate::game::text::{grouped, shorten};
use crate::game::{Exact, Labels, MoveId, NodeId, NodeKind, Players};
use itertools::Either;

const MOST_STATES: usize = 2_000_000;
const MOST_MOVES: usize = 5_000_000;
/// The limit on the estimated memory for the states' values and the moves' costs and labels, in bytes.
const MOST_STORED: usize = 256 << 20;

/// The states and moves found so far. In `edges`, a `NodeId` is an index into `states`.
pub(super) struct StateSpace<'a> {
    book: &'a RuleBook,
    /// The states in the order in which they were found. The initial state is first.
    pub states: IndexSet<Box<[Datum]>, FxBuildHasher>,
    /// For each expanded state, the player who moves there and the players whose target it is.
    pub kinds: Vec<NodeKind>,
    pub edges: Vec<Edge>,
    pub labels: Labels,
    /// The values that formulas currently see: the parameters, then the state variables, then the current move's loop
    /// variables.
    values: Vec<Datum>,
    /// Counts the formulas' operations, so that reading a file cannot take too long.
    effort: &'a Effort,
    /// The estimated number of bytes stored so far.
    stored: usize,
    /// A buffer for the state after a move. Like `label`, it is reused to avoid an allocation per move.
    next: Vec<Datum>,
    label: String,
}

/// Formats variables with their values for a message, as in `heap=4 who=2`.
fn assignments<'a>(names: impl Iterator<Item = &'a String>, values: &[Datum]) -> String {
    names.zip(values).take(12).map(|(name, value)| format!("{name}={}", shorten(&value.to_string(), 40))).join(" ")
}

/// Returns an estimate of the memory that a value takes, in bytes.
fn size(value: &Datum) -> usize {
    size_of::<Datum>()
        + match value {
            Datum::Number(number) if number.bits() > 0 => 96 + usize::try_from(number.bits() / 4).unwrap_or(0),
            Datum::List(list) => 80 + list.items.iter().map(size).sum::<usize>(),
            _ => 0,
        }
}

impl<'a> StateSpace<'a> {
    /// Finds every reachable state by a breadth-first search. Fails if a formula fails or a limit is exceeded.
    ///
    /// The first `kinds.len()` states have been expanded, and the remaining states are the queue. Each state is
    /// expanded once, by trying every move rule with every combination of its loop values.
    pub fn explore(book: &'a RuleBook) -> Result<Self, Problem> {
        let mut space = Self {
            book,
            states: [book.start.clone().into()].into_iter().collect(),
            kinds: Vec::new(),
            edges: Vec::new(),
            labels: Labels::default(),
            values: book.scope.values.clone(),
            effort: &book.scope.effort,
            stored: 0,
            next: Vec::new(),
            label: String::new(),
        };
        while space.kinds.len() < space.states.len() {
            let state = space.kinds.len();
            space.expand(state).map_err(|problem| space.explain(problem, state))?;
        }
        Ok(space)
    }

    /// Loads a state's variables, and returns the values and the operation counter for evaluating formulas in that
    /// state.
    pub fn enter(&mut self, state: usize) -> (&[Datum], &Effort) {
        self.values.truncate(self.book.scope.values.len());
        self.values.extend_from_slice(&self.states[state]);
        (&self.values, self.effort)
    }

    /// Returns a phrase for messages, such as "in the state heap=4 who=2".
    pub fn place(&self, state: usize) -> String {
        format!("in the state {}", assignments(self.book.variables().iter(), &self.states[state]))
    }

    /// Adds context to a problem that occurred while `state` was expanded.
    ///
    /// If a size limit was exceeded, the message names the variable that probably grows without limit. As a heuristic,
    /// that is the variable with the most different values in a sample of the states.
    fn explain(&self, problem: Problem, state: usize) -> Problem {
        const SAMPLED: usize = 2000;
        let sample = || self.states.iter().step_by(self.states.len().div_ceil(SAMPLED));
        let variable =
            (0..self.book.start.len()).rev().max_by_key(|&place| sample().map(|state| &state[place]).unique().count());
        let Some(place) = variable.filter(|_| problem.kind == Kind::Limit && self.states.len() > 8) else {
            return problem.within(&self.place(state));
        };
        let (name, last) = (
            quoted(&self.book.variables()[place]),
            shorten(&self.states[self.states.len() - 1][place].to_string(), 24),
        );
        Problem::new(
            problem.at,
            format!("{}: {name} keeps growing, and has reached {last}", problem.cause),
            format!("limit {name} with an `if` on the moves that change it, or make `target` true sooner"),
        )
    }

    /// Records who moves in a state and whose target it is, and adds its moves. A state that is every player's target
    /// has no moves.
    fn expand(&mut self, state: usize) -> Result<(), Problem> {
        let book = self.book;
        let (values, effort) = self.enter(state);
        let players = book.target.players();
        let arrived = players.try_each(|player| book.target[player].holds(values, effort))?;
        let target = players.those(|player| arrived[player]);
        let turn = if target.is_everyone() { Exact::ONE } else { book.turn.0.number(values, effort, book.turn.1)? };
        let owner = players.iter().find(|player| Exact::count(player.number() as u64) == turn).ok_or_else(|| {
            let passing =
                if players == Players::TWO { "3 - who".to_owned() } else { format!("who % {} + 1", players.count()) };
            let cause = format!("the turn is {}, not {}", shorten(&turn.readable(), 24), player_numbers(players));
            Problem::new(
                book.turn.1,
                cause,
                format!("number the players from 1; `{passing}` passes the turn to the next player"),
            )
        })?;
        self.kinds.push(NodeKind { owner, target });
        book.moves.iter().filter(|_| !target.is_everyone()).try_for_each(|rule| self.each_move(state, rule, 0))
    }

    /// Adds the moves of `rule` for every combination of its loop values. The first `depth` loop variables already have
    /// values.
    ///
    /// Recurses once per loop, and a rule can have only a few loops.
    fn each_move(&mut self, state: usize, rule: &MoveRule, depth: usize) -> Result<(), Problem> {
        self.effort.check(rule.at)?;
        let Some((name, each)) = rule.loops.get(depth) else { return self.add_move(state, rule) };
        let effort = self.effort;
        let values = match each {
            Loop::Range(range) => Either::Left(
                range.values(&self.values, effort)?.inspect(|value| effort.spend_on_step(value)).map(Datum::Number),
            ),
            Loop::List(list, at) => {
                let list = list.evaluate(&self.values, effort)?;
                effort.spend_on_all(&list);
                Either::Right(list.as_list(*at)?.items.clone().into_iter())
            }
        };
        for value in values {
            self.values.push(value);
            let added = self.each_move(state, rule, depth + 1);
            let value = self.values.pop();
            added.map_err(|problem| {
                problem.within(&format!("for {}", assignments(std::iter::once(name), value.as_slice())))
            })?;
        }
        Ok(())
    }

    /// Adds the move that `rule` gives for the current loop values, if its condition holds. Also adds the resulting
    /// state if it is new.
    fn add_move(&mut self, state: usize, rule: &MoveRule) -> Result<(), Problem> {
        let (values, effort) = (&self.values, self.effort);
        if let Some(condition) = &rule.condition
            && !condition.holds(values, effort)?
        {
            return Ok(());
        }
        self.next.clear();
        self.next.extend_from_slice(&self.states[state]);
        apply(&rule.changes, &mut self.next, values, effort)?;
        self.next.iter().for_each(|value| effort.spend_on_all(value));
        let price = rule.price.as_ref().map(|(sense, formulas, at)| {
            let amounts = formulas.players().try_each(|player| {
                formulas[player].amounts(values, effort).inspect(|value| self.stored += size(value))?.into_share(
                    player,
                    formulas.players(),
                    *at,
                )
            })?;
            Price { sense: *sense, amounts, at: *at }.checked()
        });
        let price = price.transpose()?;
        rule.label.fill(&mut self.label, values, effort)?;
        let head = self.states.get_index_of(&self.next[..]).unwrap_or_else(|| {
            self.stored += self.next.iter().map(size).sum::<usize>();
            self.states.insert_full(self.next[..].into()).0
        });
        self.stored += self.label.len();
        self.labels.set(MoveId::new(self.edges.len()), &self.label);
        self.edges.push(Edge { from: NodeId::new(state), to: NodeId::new(head), price });
        if self.states.len() <= MOST_STATES && self.edges.len() <= MOST_MOVES && self.stored <= MOST_STORED {
            return Ok(());
        }
        let cause = format!(
            "the rules go past the limit of {} states, {} moves or {} MiB of values",
            grouped(MOST_STATES),
            grouped(MOST_MOVES),
            MOST_STORED >> 20
        );
        Err(Problem::new(self.book.at, cause, "use shorter ranges, or fewer states").of_kind(Kind::Limit))
    }
}

/// Applies a move's assignments to `state`.
///
/// The assignments are simultaneous: every formula is evaluated in `values`, which holds the state before the move.
fn apply(changes: &[Change], state: &mut [Datum], values: &[Datum], effort: &Effort) -> Result<(), Problem> {
    let mut entries: Vec<(usize, Vec<usize>, Datum)> = Vec::new();
    for &Change { variable, ref indices, ref value, at } in changes {
        let value = value.evaluate(values, effort)?;
        if indices.is_empty() {
            state[variable] = value;
            continue;
        }
        let (mut entry, mut places) = (&state[variable], Vec::new());
        effort.spend_on_all(entry);
        for index in indices {
            let list = entry.as_list(at)?;
            let place = list.place(&index.evaluate(values, effort)?, at)?;
            places.push(place);
            entry = &list.items[place];
        }
        if entries.iter().any(|other| other.0 == variable && other.1 == places && other.2 != value) {
            return Err(Problem::new(
                at,
                "this entry is set twice, to different values",
                "add an `if` so that the two indices are always different",
            ));
        }
        state[variable] = state[variable].with_entry(&places, value.clone(), at)?;
        entries.push((variable, places, value));
    }
    Ok(())
}
