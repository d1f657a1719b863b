//! The states that rules can reach, and the moves between them.

use indexmap::IndexSet;
use itertools::Itertools;
use rustc_hash::FxBuildHasher;

use super::book::{MoveRule, RuleBook};
use crate::formats::common::draft::{Edge, Price};
use crate::formats::common::problem::{Problem, quoted};
use crate::formats::formula::{Effort, Exact};
use crate::game::text::{grouped, shorten};
use crate::game::{Labels, MoveId, NodeId, NodeKind, PerPlayer, Player};

const MOST_STATES: usize = 2_000_000;
const MOST_MOVES: usize = 5_000_000;
/// In bytes, for the states' values and the moves' labels.
const MOST_STORED: usize = 256 << 20;

pub(super) struct StateSpace<'a> {
    book: &'a RuleBook,
    pub states: IndexSet<Box<[Exact]>, FxBuildHasher>,
    pub kinds: Vec<NodeKind>,
    pub edges: Vec<Edge>,
    pub labels: Labels,
    /// The parameters, the state, and the values of a move's ranges.
    values: Vec<Exact>,
    pub effort: Effort,
    stored: usize,
    /// Kept between moves, to spare allocating them.
    next: Vec<Exact>,
    label: String,
}

fn assignments<'a>(names: impl Iterator<Item = &'a String>, values: &[Exact]) -> String {
    names.zip(values).take(12).map(|(name, value)| format!("{name}={}", shorten(&value.to_string(), 24))).join(" ")
}

fn size(value: &Exact) -> usize {
    size_of::<Exact>() + if value.bits() == 0 { 0 } else { 96 + usize::try_from(value.bits() / 4).unwrap_or(0) }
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
            effort: Effort::default(),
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
    pub fn enter(&mut self, state: usize) -> (&[Exact], &mut Effort) {
        self.values.truncate(self.book.scope.values.len());
        self.values.extend_from_slice(&self.states[state]);
        (&self.values, &mut self.effort)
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
        let Some(place) = variable.filter(|_| problem.cause.contains("limit") && self.states.len() > 8) else {
            return problem.within(&self.place(state));
        };
        let (name, last) = (
            quoted(&self.book.variables()[place]),
            shorten(&self.states[self.states.len() - 1][place].to_string(), 24),
        );
        Problem::new(
            problem.at,
            format!("{}: {name} keeps growing, and has come to {last}", problem.cause),
            format!("bound {name} with an `if` on the moves that change it, or make `target` hold sooner"),
        )
    }

    fn expand(&mut self, state: usize) -> Result<(), Problem> {
        let book = self.book;
        let (values, effort) = self.enter(state);
        let target =
            PerPlayer::from_fn(|player| book.target[player].evaluate(values, effort).map(|value| value.is_true()))
                .transpose()?;
        let owner = match (!target.both()).then(|| book.turn.0.evaluate(values, effort)).transpose()? {
            None | Some(Exact::Whole(1)) => Player::One,
            Some(Exact::Whole(2)) => Player::Two,
            Some(turn) => {
                return Err(Problem::new(
                    book.turn.1,
                    format!("the turn is {turn}, not 1 or 2"),
                    "count the players from 1; `3 - who` passes the turn",
                ));
            }
        };
        self.kinds.push(NodeKind { owner, target });
        book.moves.iter().filter(|_| !target.both()).try_for_each(|rule| self.each_move(state, rule, 0))
    }

    /// Recurs once for each of the move's few ranges.
    fn each_move(&mut self, state: usize, rule: &MoveRule, depth: usize) -> Result<(), Problem> {
        self.effort.check(rule.at)?;
        let Some((name, range)) = rule.ranges.get(depth) else { return self.add_move(state, rule) };
        for value in range.values(&self.values, &mut self.effort)? {
            self.effort.spend(&value);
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
        let (values, effort) = (&self.values, &mut self.effort);
        if let Some(condition) = &rule.condition
            && !condition.evaluate(values, effort)?.is_true()
        {
            return Ok(());
        }
        self.next.clear();
        self.next.extend_from_slice(&self.states[state]);
        for (place, formula) in &rule.changes {
            self.next[*place] = formula.evaluate(values, effort)?;
        }
        self.next.iter().for_each(|value| effort.spend(value));
        let price = rule.price.as_ref().map(|(sense, formulas, at)| {
            let amounts = PerPlayer::from_fn(|player| {
                formulas[player]
                    .evaluate(values, effort)
                    .inspect(|value| self.stored += size(value))
                    .map(|value| value.amount())
            })
            .transpose()?;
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
        Err(Problem::new(self.book.at, cause, "use shorter ranges, or fewer states"))
    }
}
