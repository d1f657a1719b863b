//! Finds all the states that a game's rules can reach, and the moves between them.
//!
//! The rules in a game file define some state variables, such as `heap`. A *state* gives a value to each of them. The
//! caller turns each state into a node of the game's graph.
//!
//! A *move rule* says how a move changes the state. A rule can have *loop variables*, and it produces one move for each
//! of their values. For example, `for: {n: {from: 1, to: 3}}` gives three moves, with `n` = 1, 2 and 3.
//!
//! To *expand* a state means to find all its moves.

use indexmap::IndexSet;
use itertools::Itertools;
use rustc_hash::FxBuildHasher;

use super::parse::{LoopValues, MoveRule, ParsedRules, VariableAssignment};
use crate::formats::common::{DraftEdge, Price, Problem, ProblemKind, player_numbers, quoted};
use crate::formats::formula::{FormulaValue, WorkBudget};
use crate::game::text::{shorten, with_commas};
use crate::game::{Exact, Labels, MoveId, NodeId, NodeKind, Players};
use itertools::Either;

const MAX_STATES: usize = 2_000_000;
const MAX_MOVES: usize = 5_000_000;
/// The limit on the estimated memory for the states' values and the moves' costs and labels, in bytes.
const MAX_STORED_BYTES: usize = 256 << 20;

/// The states and moves found so far. In `edges`, a `NodeId` is an index into `states`.
pub(super) struct StateSpace<'a> {
    rules: &'a ParsedRules,
    /// The states in the order in which they were found. The initial state is first.
    pub states: IndexSet<Box<[FormulaValue]>, FxBuildHasher>,
    /// One entry for each expanded state. The entry says which player moves there, and for which players the state is a
    /// target. A player stops paying when she reaches a target.
    pub kinds: Vec<NodeKind>,
    pub edges: Vec<DraftEdge>,
    pub labels: Labels,
    /// The current values of the variables that formulas can use. The game's parameters come first, then the state
    /// variables, and then the loop variables.
    values: Vec<FormulaValue>,
    /// Counts the formulas' operations, so that reading a file cannot take too long.
    budget: &'a WorkBudget,
    /// The estimated number of bytes stored so far.
    stored_bytes: usize,
    /// A buffer for the state after a move. It is reused, to avoid an allocation for each move.
    next: Vec<FormulaValue>,
    /// A buffer for the label of a move, which is reused in the same way.
    label: String,
}

/// Formats variables with their values for a message, as in `heap=4 who=2`.
fn format_variables<'a>(names: impl Iterator<Item = &'a String>, values: &[FormulaValue]) -> String {
    names.zip(values).take(12).map(|(name, value)| format!("{name}={}", shorten(&value.to_string(), 40))).join(" ")
}

/// Returns an estimate of the memory that a value takes, in bytes.
fn estimated_bytes(value: &FormulaValue) -> usize {
    size_of::<FormulaValue>()
        + match value {
            FormulaValue::Number(number) if number.bits() > 0 => 96 + usize::try_from(number.bits() / 4).unwrap_or(0),
            FormulaValue::List(list) => 80 + list.items.iter().map(estimated_bytes).sum::<usize>(),
            _ => 0,
        }
}

impl<'a> StateSpace<'a> {
    /// Finds every reachable state by a breadth-first search. Fails if a formula fails or a limit is exceeded.
    ///
    /// The first `kinds.len()` states have been expanded, and the remaining states are the queue. Each state is
    /// expanded once, by trying every move rule with every combination of its loop values.
    pub fn explore(rules: &'a ParsedRules) -> Result<Self, Problem> {
        let mut space = Self {
            rules,
            states: [rules.start.clone().into()].into_iter().collect(),
            kinds: Vec::new(),
            edges: Vec::new(),
            labels: Labels::default(),
            values: rules.scope.values.clone(),
            budget: &rules.scope.budget,
            stored_bytes: 0,
            next: Vec::new(),
            label: String::new(),
        };
        while space.kinds.len() < space.states.len() {
            let state = space.kinds.len();
            space.expand(state).map_err(|problem| space.add_context(problem, state))?;
        }
        Ok(space)
    }

    /// Prepares to evaluate formulas in the given state. Returns the values of the variables, and the counter that
    /// limits the formulas' work.
    pub fn load_state(&mut self, state: usize) -> (&[FormulaValue], &WorkBudget) {
        self.values.truncate(self.rules.scope.values.len());
        self.values.extend_from_slice(&self.states[state]);
        (&self.values, self.budget)
    }

    /// Returns a phrase for messages, such as "in the state heap=4 who=2".
    pub fn describe_state(&self, state: usize) -> String {
        format!("in the state {}", format_variables(self.rules.variables().iter(), &self.states[state]))
    }

    /// Adds details to an error that occurred while a state was expanded. Usually the details describe that state.
    ///
    /// If the error is that the game is too large, the message names a variable that probably grows without limit. To
    /// guess that variable, we take a sample of the states, and choose the variable with the most different values.
    fn add_context(&self, problem: Problem, state: usize) -> Problem {
        const SAMPLED: usize = 2000;
        let sample = || self.states.iter().step_by(self.states.len().div_ceil(SAMPLED));
        let variable =
            (0..self.rules.start.len()).rev().max_by_key(|&place| sample().map(|state| &state[place]).unique().count());
        let Some(place) = variable.filter(|_| problem.kind == ProblemKind::Limit && self.states.len() > 8) else {
            return problem.with_context(&self.describe_state(state));
        };
        let (name, last) = (
            quoted(&self.rules.variables()[place]),
            shorten(&self.states[self.states.len() - 1][place].to_string(), 24),
        );
        Problem::new(
            problem.at,
            format!("{}: {name} keeps growing, and has reached {last}", problem.cause),
            format!("limit {name} with an `if` on the moves that change it, or make `target` true sooner"),
        )
    }

    /// Expands a state. Records which player moves there and which players have reached a target, and then adds the
    /// state's moves. If all players have reached a target, the game is over and there are no moves.
    fn expand(&mut self, state: usize) -> Result<(), Problem> {
        let rules = self.rules;
        let (values, budget) = self.load_state(state);
        let players = rules.target.players();
        let arrived = players.try_each(|player| rules.target[player].evaluate_condition(values, budget))?;
        let target = players.subset(|player| arrived[player]);
        let turn = if target.is_everyone() {
            Exact::ONE
        } else {
            rules.turn.0.evaluate_number(values, budget, rules.turn.1)?
        };
        let owner = players.iter().find(|player| Exact::from_u64(player.number() as u64) == turn).ok_or_else(|| {
            let passing =
                if players == Players::TWO { "3 - who".to_owned() } else { format!("who % {} + 1", players.count()) };
            let cause = format!("the turn is {}, not {}", shorten(&turn.readable(), 24), player_numbers(players));
            Problem::new(
                rules.turn.1,
                cause,
                format!("number the players from 1; `{passing}` passes the turn to the next player"),
            )
        })?;
        self.kinds.push(NodeKind { owner, target });
        rules.moves.iter().filter(|_| !target.is_everyone()).try_for_each(|rule| self.add_moves_of_rule(state, rule, 0))
    }

    /// Adds the moves of `rule` for every combination of its loop values. The first `depth` loop variables already have
    /// values.
    ///
    /// The recursion goes one level deeper for each loop variable. It cannot overflow the stack, because a rule can
    /// have only a few loop variables.
    fn add_moves_of_rule(&mut self, state: usize, rule: &MoveRule, depth: usize) -> Result<(), Problem> {
        self.budget.check(rule.at)?;
        let Some((name, each)) = rule.loops.get(depth) else { return self.add_move(state, rule) };
        let budget = self.budget;
        let values = match each {
            LoopValues::Range(range) => Either::Left(
                range
                    .values(&self.values, budget)?
                    .inspect(|value| budget.spend_on_step(value))
                    .map(FormulaValue::Number),
            ),
            LoopValues::List(list, at) => {
                let list = list.evaluate(&self.values, budget)?;
                budget.spend_on_all(&list);
                Either::Right(list.as_list(*at)?.items.clone().into_iter())
            }
        };
        for value in values {
            self.values.push(value);
            let added = self.add_moves_of_rule(state, rule, depth + 1);
            let value = self.values.pop();
            added.map_err(|problem| {
                problem.with_context(&format!("for {}", format_variables(std::iter::once(name), value.as_slice())))
            })?;
        }
        Ok(())
    }

    /// Adds one move from `rule`, using the current values of the loop variables. Does nothing if the rule's condition
    /// is false. If the move leads to a new state, that state is added too.
    fn add_move(&mut self, state: usize, rule: &MoveRule) -> Result<(), Problem> {
        let (values, budget) = (&self.values, self.budget);
        if let Some(condition) = &rule.condition
            && !condition.evaluate_condition(values, budget)?
        {
            return Ok(());
        }
        self.next.clear();
        self.next.extend_from_slice(&self.states[state]);
        apply(&rule.assignments, &mut self.next, values, budget)?;
        self.next.iter().for_each(|value| budget.spend_on_all(value));
        let price = rule.price.as_ref().map(|(sense, formulas, at)| {
            let amounts = formulas.players().try_each(|player| {
                formulas[player]
                    .evaluate_amounts(values, budget)
                    .inspect(|value| self.stored_bytes += estimated_bytes(value))?
                    .into_number_for(player, formulas.players(), *at)
            })?;
            Price { sense: *sense, amounts, at: *at }.checked()
        });
        let price = price.transpose()?;
        rule.label.fill(&mut self.label, values, budget)?;
        let head = self.states.get_index_of(&self.next[..]).unwrap_or_else(|| {
            self.stored_bytes += self.next.iter().map(estimated_bytes).sum::<usize>();
            self.states.insert_full(self.next[..].into()).0
        });
        self.stored_bytes += self.label.len();
        self.labels.set(MoveId::new(self.edges.len()), &self.label);
        self.edges.push(DraftEdge { from: NodeId::new(state), to: NodeId::new(head), price });
        if self.states.len() <= MAX_STATES && self.edges.len() <= MAX_MOVES && self.stored_bytes <= MAX_STORED_BYTES {
            return Ok(());
        }
        let cause = format!(
            "the rules go past the limit of {} states, {} moves or {} MiB of values",
            with_commas(MAX_STATES),
            with_commas(MAX_MOVES),
            MAX_STORED_BYTES >> 20
        );
        Err(Problem::new(self.rules.at, cause, "use shorter ranges, or fewer states").with_kind(ProblemKind::Limit))
    }
}

/// Applies a move's assignments, such as `heap: heap - 1`, to a state.
///
/// All assignments happen at the same time. Every formula uses `values`, which holds the variables as they were before
/// the move.
fn apply(
    assignments: &[VariableAssignment],
    state: &mut [FormulaValue],
    values: &[FormulaValue],
    budget: &WorkBudget,
) -> Result<(), Problem> {
    let mut entries: Vec<(usize, Vec<usize>, FormulaValue)> = Vec::new();
    for &VariableAssignment { variable, ref indices, ref value, at } in assignments {
        let value = value.evaluate(values, budget)?;
        if indices.is_empty() {
            state[variable] = value;
            continue;
        }
        let (mut entry, mut places) = (&state[variable], Vec::new());
        budget.spend_on_all(entry);
        for index in indices {
            let list = entry.as_list(at)?;
            let place = list.resolve_index(&index.evaluate(values, budget)?, at)?;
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
