//! The states that rules can reach, and the moves between them.

use indexmap::IndexSet;
use itertools::Itertools;
use rustc_hash::FxBuildHasher;

use super::book::{Change, Loop, MoveRule, RuleBook};
use crate::formats::common::{Edge, Kind, Price, Problem, player_numbers, quoted};
use crate::formats::formula::{Datum, Effort};
use crate::game::text::{grouped, shorten};
use crate::game::{Exact, Labels, MoveId, NodeId, NodeKind, Players};
use itertools::Either;

const MOST_STATES: usize = 2_000_000;
const MOST_MOVES: usize = 5_000_000;
/// In bytes, for the states' values and the moves' labels.
const MOST_STORED: usize = 256 << 20;

pub(super) struct StateSpace<'a> {
    book: &'a RuleBook,
    pub states: IndexSet<Box<[Datum]>, FxBuildHasher>,
    pub kinds: Vec<NodeKind>,
    pub edges: Vec<Edge>,
    pub labels: Labels,
    /// The parameters, the state, and the values of a move's ranges.
    values: Vec<Datum>,
    effort: &'a Effort,
    stored: usize,
    /// Kept between moves, to spare allocating them.
    next: Vec<Datum>,
    label: String,
}

fn assignments<'a>(names: impl Iterator<Item = &'a String>, values: &[Datum]) -> String {
    names.zip(values).take(12).map(|(name, value)| format!("{name}={}", shorten(&value.to_string(), 40))).join(" ")
}

/// About the bytes that a value takes.
fn size(value: &Datum) -> usize {
    size_of::<Datum>()
        + match value {
            Datum::Number(number) if number.bits() > 0 => 96 + usize::try_from(number.bits() / 4).unwrap_or(0),
            Datum::List(list) => 80 + list.items.iter().map(size).sum::<usize>(),
            _ => 0,
        }
}

impl<'a> StateSpace<'a> {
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

    /// The values that a state's formulas see.
    pub fn enter(&mut self, state: usize) -> (&[Datum], &Effort) {
        self.values.truncate(self.book.scope.values.len());
        self.values.extend_from_slice(&self.states[state]);
        (&self.values, self.effort)
    }

    pub fn place(&self, state: usize) -> String {
        format!("in the state {}", assignments(self.book.variables().iter(), &self.states[state]))
    }

    /// A limit is blamed on the variable that takes the most values among a sample of the states.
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

    /// Recurs once for each of the move's few ranges.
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

/// All the changes are worked out from `values`, which hold the state before the move.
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
