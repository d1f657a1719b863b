//! Tracks the names that the formulas in a game file can use, and reads values that may be formulas.
//!
//! A name can be one of five things:
//!
//! - A *parameter* is a named constant from the section `parameters`. The user can override its value.
//! - A *variable* has a different value in each state of the game, or in each cell of a matrix.
//! - A player's name stands for that player's number.
//! - A `let` definition is a name for a formula.
//! - A *word* is a constant like an enum variant, such as `shelf`.
//!
//! The code that reads a section of the file clones the `Scope`, and adds that section's names to the clone.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::fields::{NumberParser, entries, fields, list, name, read_per_player, required};
use super::syntax::document::Value;
use crate::formats::common::{NUMBER_OR_PAIR_HELP, Problem, Problems, Span, parse_number, quoted};
use crate::formats::formula::{
    Formula, FormulaNames, FormulaValue, NumberRange, WorkBudget, ambiguity_warnings, is_name, parse_formula,
};
use crate::game::{Exact, GameInfo, Number, PerPlayer};

const RANGE_EXAMPLE: &str = "{from: 1, to: 9}";
const MAX_NAMES: usize = 1000;
/// The largest number of values in a range.
const LONGEST_RANGE: usize = 1_000_000;

/// The names that are visible at some point in a game file, with the values that are known there.
#[derive(Clone, Default)]
pub(super) struct Scope {
    pub names: FormulaNames,
    /// The values of the first items of `names.variables`. These items are the parameters.
    ///
    /// A matrix that is given by a formula also stores the variables of the current cell here, after the parameters.
    /// The state variables of `rules` are not stored here.
    pub values: Vec<FormulaValue>,
    /// Information about the game. Only the players' names are filled in.
    pub info: Rc<GameInfo>,
    /// The number of players' names in `names.fixed`. They are the first items of that list.
    ///
    /// A player's name is not reserved. For example, a file with a player `Ann` may also define a parameter `Ann`. In a
    /// formula, `Ann` then means the parameter.
    player_name_count: usize,
    /// Counts the operations that formulas perform, so that reading a file cannot take too long.
    ///
    /// All scopes of one file share the same `budget`, `warnings` and `has_formulas`.
    pub budget: Rc<WorkBudget>,
    /// The warnings about formulas that may not mean what the user intended.
    pub warnings: Rc<RefCell<Problems>>,
    /// Whether a formula has been found in the file so far. A plain number does not count as a formula.
    pub has_formulas: Rc<Cell<bool>>,
}

/// A range such as `{from: 1, to: n}`, whose ends and step are formulas.
pub(super) struct RangeFormula {
    /// The formulas for `from`, `to` and `step`.
    parts: [Formula; 3],
    at: Span,
}

impl RangeFormula {
    /// Returns the numbers in the range, given the `values` of the variables.
    pub fn values(&self, values: &[FormulaValue], budget: &WorkBudget) -> Result<NumberRange, Problem> {
        let [from, to, step] = self.parts.each_ref().map(|part| part.evaluate_number(values, budget, self.at));
        NumberRange::new([from?, to?, step?], LONGEST_RANGE, self.at)
    }
}

impl Scope {
    /// Reads the `parameters` section and adds each parameter to the scope. A parameter's formula may use earlier
    /// parameters.
    ///
    /// `overrides` holds values from the user, which replace the file's values. The file's formula for such a parameter
    /// is not evaluated.
    pub fn add_parameters(
        &mut self,
        parameters: Option<Value>,
        overrides: &[(String, Number)],
        problems: &mut Problems,
    ) {
        for (key, value) in named_entries(parameters, "parameters", "{penalty: 2}", problems) {
            let given = overrides.iter().rfind(|(name, _)| key.text().is_some_and(|key| key == *name));
            let given = given.and_then(|(_, number)| number.fraction().cloned()).map(FormulaValue::Number);
            if given.is_some() && value.items().is_some() {
                problems.error(
                    key.span(),
                    "this parameter is a list, and only a number can be set",
                    "change it in the file, or make its entries parameters",
                );
            }
            let value = given.or_else(|| problems.ok_or_record(self.constant(value)));
            if self.declare(key, problems).is_some() {
                self.values.push(value.unwrap_or(FormulaValue::Number(Exact::ONE)));
            }
        }
    }

    /// Returns the parameters whose values are numbers. The user can override only those.
    pub fn parameters(&self) -> Vec<(String, Number)> {
        let number = |(name, value): (&String, &FormulaValue)| {
            Some((name.clone(), Number::exact(value.clone().into_number(Span::default()).ok()?)))
        };
        self.names.variables.iter().zip(&self.values).filter_map(number).collect()
    }

    /// Reads the section `words`, and adds each word to the scope.
    pub fn add_words(&mut self, words: Option<Value>, problems: &mut Problems) {
        for word in words.map(|words| list(words, "words", "[bench, shelf]", problems)).into_iter().flatten() {
            if let Some(word) = self.new_name(word, problems) {
                self.add_word(&word);
            }
        }
    }

    pub fn add_word(&mut self, word: &str) {
        self.names.fixed.push((word.to_owned(), Formula::Constant(FormulaValue::word(word))));
    }

    /// Stores the players' names, and lets formulas use them. For example, if Ann is Player 1, then `Ann` means 1.
    ///
    /// A name is skipped if two players share it, or if it is not a valid name in a formula.
    pub fn add_players(&mut self, players: &PerPlayer<String>) {
        self.info = Rc::new(GameInfo { player_names: players.clone(), ..GameInfo::default() });
        let is_usable = |name: &String| {
            let is_truth = ["true", "false"].iter().any(|truth| name.eq_ignore_ascii_case(truth));
            is_name(name) && !is_truth && players.iter().filter(|other| *other == name).count() == 1
        };
        for (name, number) in players.iter().zip(1..).filter(|(name, _)| is_usable(name)) {
            self.names.fixed.insert(0, (name.clone(), Formula::Constant(FormulaValue::Number(Exact::Whole(number)))));
            self.player_name_count += 1;
        }
    }

    /// Adds a variable, whose name is the text of `key`. If that name cannot be used, reports the mistake and returns
    /// `None`.
    pub fn declare(&mut self, key: Value, problems: &mut Problems) -> Option<()> {
        let name = self.new_name(key, problems)?;
        self.names.variables.push(name);
        Some(())
    }

    /// Returns whether `name` is already defined. The players' names do not count.
    pub fn is_taken(&self, name: &str) -> bool {
        let fixed = self.names.fixed[self.player_name_count..].iter().map(|known| &known.0);
        self.names.variables.iter().chain(fixed).any(|known| known == name)
    }

    /// Reads the name for a new definition. Reports a mistake if the name is invalid or already defined, or if there
    /// are too many names.
    pub fn new_name(&self, key: Value, problems: &mut Problems) -> Option<String> {
        let word = name(key, problems)?;

        let (cause, help) = if !is_name(&word.text) {
            (
                format!("{} cannot be a name in a formula", quoted(&word.text)),
                "use letters, digits and _, and begin with a letter",
            )
        } else if self.names.variables.len() + self.names.fixed.len() - self.player_name_count >= MAX_NAMES {
            (format!("this is past the limit of {MAX_NAMES} names"), "use fewer")
        } else if self.is_taken(&word.text) {
            (format!("the name {} is in use already", quoted(&word.text)), "rename one of the two")
        } else {
            return Some(word.text.into_owned());
        };
        problems.error(word.at, cause, help);
        None
    }

    /// Parses a formula, or a YAML or JSON list of formulas.
    ///
    /// This function calls itself for nested lists. That cannot overflow the stack, because a deeply nested file is
    /// rejected earlier, when its YAML or JSON is parsed.
    pub fn formula_or_list(&self, value: Value) -> Result<Formula, Problem> {
        let Some(items) = value.items() else { return self.formula(value, parse_number) };
        Ok(Formula::List(items.map(|item| self.formula_or_list(item)).collect::<Result<_, _>>()?, value.span()))
    }

    /// Parses a number or a formula.
    ///
    /// The function `parse` first tries to read the text as a number. If that fails, the text is usually read as a
    /// formula. But if the text looks like a badly written number, such as `2,5`, the error about the number is
    /// returned, because it is more helpful.
    pub fn formula(&self, value: Value, parse: NumberParser) -> Result<Formula, Problem> {
        let no_number = || Problem::new(value.span(), "a number is needed here", NUMBER_OR_PAIR_HELP);
        let (text, at) = (value.text().ok_or_else(no_number)?, value.span());
        let is_plain = |character: char| character.is_ascii_digit() || ".,/ ".contains(character);
        match parse(&text, at) {
            Ok(number) => Ok(Formula::Constant(FormulaValue::Number(number))),
            Err(problem)
                if (text.chars().all(is_plain) && text.matches('/').count() < 2) || parse_number(&text, at).is_ok() =>
            {
                Err(problem)
            }
            Err(problem) if [".inf", ".nan"].contains(&text.trim_start_matches('-').to_lowercase().as_str()) => {
                Err(problem)
            }
            Err(_) => parse_formula(&text, at, &self.names).inspect(|_| {
                self.has_formulas.set(true);
                ambiguity_warnings(&text, at).for_each(|warning| self.warnings.borrow_mut().add(warning));
            }),
        }
    }

    /// Parses one formula for each player. The file may give a single formula for all players.
    pub fn formula_per_player(&self, value: Value) -> Result<PerPlayer<Formula>, Problem> {
        read_per_player(value, &self.info, |value, parse| self.formula(value, parse))
    }

    /// Parses and evaluates a formula, or a list of formulas, that does not depend on a state or a cell.
    pub fn constant(&self, value: Value) -> Result<FormulaValue, Problem> {
        self.budget.check(value.span())?;
        self.formula_or_list(value)?.evaluate(&self.values, &self.budget)
    }

    /// Reads one number. The file may write it as a formula that uses the parameters.
    pub fn amount(&self, value: Value, parse: NumberParser) -> Result<Exact, Problem> {
        if let Some(whole) = value.as_small_integer() {
            return Ok(Exact::Whole(whole.into()));
        }
        // `true` and `false` are not valid here, but a formula would read them as 1 and 0. So pass them to the number
        // parser, which rejects them.
        if let Some(truth) =
            value.text().filter(|text| ["true", "false"].iter().any(|truth| text.eq_ignore_ascii_case(truth)))
        {
            parse(&truth, value.span())
        } else {
            self.budget.check(value.span())?;
            self.formula(value, parse)?.evaluate_number(&self.values, &self.budget, value.span())
        }
    }

    /// Reads one number for each player. The file may give a single number for all players.
    pub fn amounts(&self, value: Value) -> Result<PerPlayer<Exact>, Problem> {
        read_per_player(value, &self.info, |value, parse| self.amount(value, parse))
    }

    /// Parses a range such as `{from: 1, to: 9, step: 2}`. The default step is 1.
    pub fn range(&self, range: Value, problems: &mut Problems) -> Option<RangeFormula> {
        let [from, to, step] = fields(range, &["from", "to", "step"], "a range", RANGE_EXAMPLE, problems)?;
        let ends = [(from, "from"), (to, "to")].map(|(end, key)| required(end, range, key, "1", problems));
        let [from, to, step] = [ends[0], ends[1], step]
            .map(|part| part.map(|part| problems.ok_or_record(self.formula(part, parse_number))));
        Some(RangeFormula {
            parts: [from??, to??, step.unwrap_or(Some(Formula::Constant(FormulaValue::Number(Exact::ONE))))?],
            at: range.span(),
        })
    }
}

/// Returns the entries of an optional section that maps names to values, such as `parameters`.
///
/// Returns no entries if the section is missing or is not a mapping. `key` and `example` are for the error message.
pub(super) fn named_entries<'d>(
    map: Option<Value<'d>>,
    key: &str,
    example: &str,
    problems: &mut Problems,
) -> Vec<(Value<'d>, Value<'d>)> {
    let Some(map) = map.filter(|map| !map.is_null()) else { return Vec::new() };
    let Some(entries) = entries(map, problems) else {
        problems.error(
            map.span(),
            format!("`{key}` must give names their values"),
            format!("write it as in `{key}: {example}`"),
        );
        return Vec::new();
    };
    let entries: Vec<_> = entries.collect();
    // YAML may have split a formula such as `max(a, b)` at its comma. In that case, report only this mistake and return
    // no entries. Otherwise `b)` would be read as another entry, and would cause misleading errors.
    let Some(problem) = entries.iter().find_map(|(_, value)| super::fields::split_formula_error(*value)) else {
        return entries;
    };
    problems.add(problem);
    Vec::new()
}
