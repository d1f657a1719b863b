//! A file's `rules`, with their formulas parsed.

use super::template::Template;
use crate::formats::common::number::parse_number;
use crate::formats::common::problem::{Problems, Span, nearest, quoted};
use crate::formats::formula::{Exact, Formula};
use crate::formats::game_file::fields::{fields, list, optional_text, required};
use crate::formats::game_file::scope::{RangeFormula, Scope, named};
use crate::formats::game_file::syntax::document::Value;
use crate::game::{PerPlayer, Sense};

const MOVE: &str = "{set: {heap: heap - 1}, cost: 1}";
const MOST_RANGES: usize = 8;

pub(super) struct MoveRule {
    /// Each adds a name to the scope.
    pub ranges: Vec<(String, RangeFormula)>,
    pub condition: Option<Formula>,
    /// By the variable's place in the state.
    pub changes: Vec<(usize, Formula)>,
    pub price: Option<(Sense, PerPlayer<Formula>, Span)>,
    pub label: Template,
    pub at: Span,
}

pub(super) struct RuleBook {
    /// The parameters, and then the state's variables.
    pub scope: Scope,
    pub start: Vec<Exact>,
    pub turn: (Formula, Span),
    pub target: PerPlayer<Formula>,
    /// The first whose condition holds names a state.
    pub names: Vec<(Option<Formula>, Template, Span)>,
    pub moves: Vec<MoveRule>,
    pub at: Span,
}

impl RuleBook {
    pub fn read(rules: Value, parameters: &Scope, problems: &mut Problems) -> Option<Self> {
        let [state, turn, target, moves, names] =
            fields(rules, &["state", "turn", "target", "moves", "name"], "the rules", "state: {heap: 9}", problems)?;
        let needed = [
            (state, "state", "{heap: 9}"),
            (turn, "turn", "1"),
            (target, "target", "heap == 0"),
            (moves, "moves", "[{set: {heap: 0}}]"),
        ];
        let [state, turn, target, moves] =
            needed.map(|(value, key, example)| required(value, rules, key, example, problems));
        let (mut scope, mut start) = (parameters.clone(), Vec::new());
        for (key, value) in named(state, "state", "{heap: 9}", problems) {
            scope.declare(key, problems)?;
            start.push(problems.keep(parameters.constant(value, parse_number)).unwrap_or(Exact::Whole(0)));
        }
        if start.is_empty() {
            problems.error(state?.span(), "the state has no variable", "write it as in `state: {heap: 9}`");
            return None;
        }
        let turn = turn.and_then(|turn| Some((problems.keep(scope.formula(turn, parse_number))?, turn.span())));
        let target = target.and_then(|target| problems.keep(scope.each_formula(target)));
        let mut names = names.map(|names| read_names(names, &scope, problems)).unwrap_or_default();
        names.push((None, Template::listing(&scope.names, parameters.names.len()), rules.span()));
        let moves: Vec<Value> = list(moves?, "moves", &format!("[{MOVE}]"), problems).collect();
        let moves = moves.into_iter().filter_map(|rule| read_move(rule, &scope, problems)).collect();
        Some(Self { scope, start, turn: turn?, target: target?, names, moves, at: state?.span() })
            .filter(|_| !problems.has_errors())
    }

    pub fn variables(&self) -> &[String] {
        &self.scope.names[self.scope.values.len()..]
    }
}

fn read_template(value: Value, scope: &Scope, problems: &mut Problems) -> Option<Template> {
    let text = optional_text(Some(value), problems);
    problems.keep(Template::parse(&text, value.span(), &scope.names))
}

fn read_names(names: Value, scope: &Scope, problems: &mut Problems) -> Vec<(Option<Formula>, Template, Span)> {
    let mut read = |case: Value| {
        let [condition, name] = if names.items().is_some() {
            fields(case, &["if", "name"], "a name", "{if: heap == 0, name: End}", problems)?
        } else {
            [None, Some(case)]
        };
        let condition = problems.keep(condition.map(|condition| scope.formula(condition, parse_number)).transpose())?;
        let name = required(name, case, "name", "End", problems)?;
        Some((condition, read_template(name, scope, problems)?, name.span()))
    };
    names.items().map_or_else(|| vec![names], Iterator::collect).into_iter().filter_map(&mut read).collect()
}

fn read_move(rule: Value, state: &Scope, problems: &mut Problems) -> Option<MoveRule> {
    let [label, each, condition, set, cost, payoff] =
        fields(rule, &["label", "for", "if", "set", "cost", "payoff"], "a move", MOVE, problems)?;
    let (mut scope, mut ranges) = (state.clone(), Vec::new());
    for (key, range) in named(each, "for", "{n: {from: 1, to: 3}}", problems) {
        if ranges.len() == MOST_RANGES {
            problems.error(
                key.span(),
                format!("this is past the limit of {MOST_RANGES} ranges in a move"),
                "make it several moves",
            );
            return None;
        }
        let range = scope.range(range, problems)?;
        scope.declare(key, problems)?;
        ranges.push((scope.names.last()?.clone(), range));
    }
    let (variables, mut changes) = (&state.names[state.values.len()..], Vec::new());
    for (key, value) in named(set, "set", "{heap: heap - 1}", problems) {
        let name = key.text().unwrap_or_default();
        match variables.iter().position(|variable| *variable == name) {
            Some(place) if changes.iter().any(|change: &(usize, _)| change.0 == place) => {
                problems.error(key.span(), format!("{} is set twice", quoted(&name)), "keep one of the two");
            }
            Some(place) => {
                changes.extend(problems.keep(scope.formula(value, parse_number)).map(|formula| (place, formula)));
            }
            None => {
                let mend = nearest(&name, variables.iter().map(String::as_str))
                    .map_or("add it to `state`".to_owned(), |meant| format!("did you mean `{meant}`?"));
                problems.error(
                    key.span(),
                    format!("unknown name: {} is no variable of the state", quoted(&name)),
                    mend,
                );
            }
        }
    }
    if let (Some(_), Some(payoff)) = (cost, payoff) {
        problems.error(payoff.span(), "this move has both a cost and a payoff", "keep one of the two");
    }
    let priced = cost.map(|value| (Sense::Costs, value)).or(payoff.map(|value| (Sense::Payoffs, value)));
    Some(MoveRule {
        ranges,
        condition: condition.and_then(|condition| problems.keep(scope.formula(condition, parse_number))),
        changes,
        price: priced.and_then(|(sense, value)| Some((sense, problems.keep(scope.each_formula(value))?, value.span()))),
        label: label.and_then(|label| read_template(label, &scope, problems)).unwrap_or_default(),
        at: rule.span(),
    })
}
