//! Parses the `rules` section of a game file into formulas.
//!
//! Rules describe a game by state variables, and by moves that change those variables. For example, this move takes 1
//! to 3 stones from a heap: `{for: {n: {from: 1, to: 3}}, if: n <= heap, set: {heap: heap - n}}`.
//!
//! This module only parses the rules. The module `states` then applies them to find every reachable state.

use super::template::Template;
use crate::formats::common::{Problem, Problems, Span, closest_match, parse_number, quoted};
use crate::formats::formula::{Formula, FormulaValue, parse_formula};
use crate::formats::game_file::fields::{fields, list, optional_text, required};
use crate::formats::game_file::scope::{RangeFormula, Scope, named_entries};
use crate::formats::game_file::syntax::document::Value;
use crate::game::{PerPlayer, Sense};

const MOVE_EXAMPLE: &str = "{set: {heap: heap - 1}, cost: 1}";
const MAX_LOOPS: usize = 8;

/// The values of one loop variable, which is defined under a move's `for` key. They are a range of numbers, or the
/// items of a list.
pub(super) enum LoopValues {
    Range(RangeFormula),
    List(Formula, Span),
}

/// One entry under a move's `set` key, such as `heap: heap - 1` or `place[box]: shelf`.
pub(super) struct VariableAssignment {
    /// The index of the variable in the state.
    pub variable: usize,
    /// The indices in square brackets, from left to right. The list is empty if the whole variable is set.
    pub indices: Vec<Formula>,
    pub value: Formula,
    pub at: Span,
}

/// One entry in the file's list `moves`. It produces one move for each combination of its loop variables' values, if
/// its `if` condition is true.
pub(super) struct MoveRule {
    /// The variables under `for`, each with its values. The move's formulas can use these variables.
    pub loops: Vec<(String, LoopValues)>,
    pub condition: Option<Formula>,
    pub assignments: Vec<VariableAssignment>,
    /// The formulas for each player's cost or payoff, with their position in the file.
    pub price: Option<(Sense, PerPlayer<Formula>, Span)>,
    pub label: Template,
    pub at: Span,
}

/// The parsed `rules` section. Each `Span` is a position in the file, for error messages.
pub(super) struct ParsedRules {
    /// The names that formulas can use. The list `scope.names.variables` has the game's parameters first, and then the
    /// state variables.
    pub scope: Scope,
    /// The initial value of each state variable.
    pub start: Vec<FormulaValue>,
    /// The formula for the number of the player who moves in a state.
    pub turn: (Formula, Span),
    /// One condition for each player. If it is true, the state is a target of that player, which means that she stops
    /// paying.
    pub target: PerPlayer<Formula>,
    /// The templates for a state's name. A template is a text with formulas in braces, such as `heap {heap}`.
    ///
    /// The `Option<Formula>` is the template's condition. A state uses the first template that has no condition, or
    /// whose condition is true.
    pub names: Vec<(Option<Formula>, Template, Span)>,
    pub moves: Vec<MoveRule>,
    pub at: Span,
}

impl ParsedRules {
    pub fn read(rules: Value, parameters: &Scope, problems: &mut Problems) -> Option<Self> {
        let [state, turn, target, moves, names, lets] = fields(
            rules,
            &["state", "turn", "target", "moves", "name", "let"],
            "the rules",
            "state: {heap: 9}",
            problems,
        )?;
        let needed = [
            (state, "state", "{heap: 9}"),
            (turn, "turn", "1"),
            (target, "target", "heap == 0"),
            (moves, "moves", "[{set: {heap: 0}}]"),
        ];
        let [state, turn, target, moves] =
            needed.map(|(value, key, example)| required(value, rules, key, example, problems));
        let (mut scope, mut start) = (parameters.clone(), Vec::new());
        for (key, value) in named_entries(state, "state", "{heap: 9}", problems) {
            scope.declare(key, problems)?;
            start.push(problems.ok_or_record(parameters.constant(value)).unwrap_or(FormulaValue::ZERO));
        }
        if start.is_empty() {
            problems.error(state?.span(), "the state has no variable", "write it as in `state: {heap: 9}`");
            return None;
        }
        scope.add_lets(lets, problems)?;
        let turn = turn.and_then(|turn| Some((problems.ok_or_record(scope.formula(turn, parse_number))?, turn.span())));
        let target = target.and_then(|target| problems.ok_or_record(scope.formula_per_player(target)));
        let mut names = names.map(|names| read_names(names, &scope, problems)).unwrap_or_default();
        names.push((None, Template::of_variables(&scope.names.variables, parameters.values.len()), rules.span()));
        let moves: Vec<Value> = list(moves?, "moves", &format!("[{MOVE_EXAMPLE}]"), problems).collect();
        let moves = moves.into_iter().filter_map(|rule| read_move(rule, &scope, problems)).collect();
        Some(Self { scope, start, turn: turn?, target: target?, names, moves, at: state?.span() })
            .filter(|_| !problems.has_errors())
    }

    /// Returns the names of the state variables.
    pub fn variables(&self) -> &[String] {
        &self.scope.names.variables[self.scope.values.len()..]
    }
}

fn read_template(value: Value, scope: &Scope, problems: &mut Problems) -> Option<Template> {
    let text = optional_text(Some(value), problems);
    problems.ok_or_record(Template::parse(&text, value.span(), &scope.names))
}

/// Reads the `name` key, which is either one template or a list of templates with conditions.
fn read_names(names: Value, scope: &Scope, problems: &mut Problems) -> Vec<(Option<Formula>, Template, Span)> {
    let mut read = |case: Value| {
        let [condition, name] = if names.items().is_some() {
            fields(case, &["if", "name"], "a name", "{if: heap == 0, name: End}", problems)?
        } else {
            [None, Some(case)]
        };
        let condition =
            problems.ok_or_record(condition.map(|condition| scope.formula(condition, parse_number)).transpose())?;
        let name = required(name, case, "name", "End", problems)?;
        Some((condition, read_template(name, scope, problems)?, name.span()))
    };
    names.items().map_or_else(|| vec![names], Iterator::collect).into_iter().filter_map(&mut read).collect()
}

fn read_move(rule: Value, state: &Scope, problems: &mut Problems) -> Option<MoveRule> {
    let [label, each, condition, set, cost, payoff, lets] =
        fields(rule, &["label", "for", "if", "set", "cost", "payoff", "let"], "a move", MOVE_EXAMPLE, problems)?;
    let (mut scope, mut loops) = (state.clone(), Vec::new());
    for (key, values) in named_entries(each, "for", "{n: {from: 1, to: 3}}", problems) {
        if loops.len() == MAX_LOOPS {
            problems.error(
                key.span(),
                format!("this is past the limit of {MAX_LOOPS} ranges in a move"),
                "split it into several moves",
            );
            return None;
        }
        let values = match values.entries() {
            Some(_) => LoopValues::Range(scope.range(values, problems)?),
            None => LoopValues::List(problems.ok_or_record(scope.formula_or_list(values))?, values.span()),
        };
        scope.declare(key, problems)?;
        loops.push((scope.names.variables.last()?.clone(), values));
    }
    scope.add_lets(lets, problems)?;
    let (variables, mut assignments) = (&state.names.variables[state.values.len()..], Vec::new());
    for entry in named_entries(set, "set", "{heap: heap - 1}", problems) {
        assignments.extend(problems.ok_or_record(read_assignment(entry, variables, &assignments, &scope)));
    }
    if let (Some(_), Some(payoff)) = (cost, payoff) {
        problems.error(payoff.span(), "this move has both a cost and a payoff", "keep one of the two");
    }
    let priced = cost.map(|value| (Sense::Costs, value)).or(payoff.map(|value| (Sense::Payoffs, value)));
    Some(MoveRule {
        loops,
        condition: condition.and_then(|condition| problems.ok_or_record(scope.formula(condition, parse_number))),
        assignments,
        price: priced.and_then(|(sense, value)| {
            Some((sense, problems.ok_or_record(scope.formula_per_player(value))?, value.span()))
        }),
        label: label.and_then(|label| read_template(label, &scope, problems)).unwrap_or_default(),
        at: rule.span(),
    })
}

/// Reads one entry under a move's `set` key. `earlier` holds the entries before it, so that we can detect a variable
/// that is set twice.
fn read_assignment(
    (key, value): (Value, Value),
    variables: &[String],
    earlier: &[VariableAssignment],
    scope: &Scope,
) -> Result<VariableAssignment, Problem> {
    let (text, at) = (key.text().unwrap_or_default(), key.span());
    let name = text.split('[').next().unwrap_or_default().trim();
    let variable = variables.iter().position(|variable| variable == name).ok_or_else(|| {
        let help = closest_match(name, variables.iter().map(String::as_str))
            .map_or("add it to `state`".to_owned(), |meant| format!("did you mean `{meant}`?"));
        Problem::new(at, format!("unknown name: {} is not a variable of the state", quoted(name)), help)
    })?;
    let (mut place, mut indices) = (parse_formula(&text, at, &scope.names)?, Vec::new());
    while let Formula::Index(sides, _) = place {
        let [list, index] = *sides;
        indices.insert(0, index);
        place = list;
    }
    if !matches!(place, Formula::Variable(_)) {
        return Err(Problem::new(
            at,
            "only a variable or one entry of it can be set",
            "write it as in `place[box]: shelf`",
        ));
    }
    if earlier
        .iter()
        .any(|other| other.variable == variable && (indices.is_empty() || other.indices.len() != indices.len()))
    {
        return Err(Problem::new(at, format!("{} is set twice", quoted(name)), "keep one of the two"));
    }
    Ok(VariableAssignment { variable, indices, value: scope.formula_or_list(value)?, at })
}
