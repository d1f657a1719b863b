//! The names that a file's formulas can use, and reading a value that may be a formula.

use super::fields::{Parse, entries, fields, for_each_player, name, required};
use super::syntax::document::Value;
use crate::formats::common::draft::Amount;
use crate::formats::common::number::parse_number;
use crate::formats::common::problem::{Problem, Problems, Span, quoted};
use crate::formats::formula::{Effort, Exact, Formula, Progression, is_name, parse_formula};
use crate::game::{Number, PerPlayer};

const RANGE: &str = "{from: 1, to: 9}";
const MOST_NAMES: usize = 1000;
/// The most values of a range.
const LONGEST_RANGE: usize = 1_000_000;

#[derive(Clone, Default)]
pub(super) struct Scope {
    pub names: Vec<String>,
    /// Of the first names. The others get theirs in each state or cell.
    pub values: Vec<Exact>,
}

pub(super) struct RangeFormula {
    /// From, to and step.
    parts: [Formula; 3],
    at: Span,
}

impl RangeFormula {
    pub fn values(&self, values: &[Exact], effort: &mut Effort) -> Result<Progression, Problem> {
        let [from, to, step] = self.parts.each_ref().map(|part| part.evaluate(values, effort));
        Progression::new([from?, to?, step?], LONGEST_RANGE, self.at)
    }
}

impl Scope {
    /// Each parameter may use those before it. One that is `set` does not need its own formula to work.
    pub fn of_parameters(parameters: Option<Value>, set: &[(String, Number)], problems: &mut Problems) -> Self {
        let mut scope = Self::default();
        for (key, value) in named(parameters, "parameters", "{penalty: 2}", problems) {
            let given = set
                .iter()
                .rfind(|(name, _)| key.text().is_some_and(|key| key == *name))
                .and_then(|(_, number)| number.fraction());
            let value = given
                .map(|given| Exact::new(given.clone()))
                .or_else(|| problems.keep(scope.constant(value, parse_number)));
            if scope.declare(key, problems).is_some() {
                scope.values.push(value.unwrap_or(Exact::Whole(1)));
            }
        }
        scope
    }

    pub fn declare(&mut self, key: Value, problems: &mut Problems) -> Option<()> {
        let word = name(key, problems)?;
        let (cause, mend) = if !is_name(&word.text) {
            (
                format!("{} cannot be a name in a formula", quoted(&word.text)),
                "use letters, digits and _, and begin with a letter",
            )
        } else if self.names.iter().any(|known| *known == word.text) {
            (format!("the name {} is in use already", quoted(&word.text)), "rename one of the two")
        } else if self.names.len() == MOST_NAMES {
            (format!("this is past the limit of {MOST_NAMES} names"), "use fewer")
        } else {
            self.names.push(word.text.into_owned());
            return Some(());
        };
        problems.error(word.at, cause, mend);
        None
    }

    /// A plain number is read by `parse`, so that it gets a number's messages.
    pub fn formula(&self, value: Value, parse: Parse) -> Result<Formula, Problem> {
        let no_number = || Problem::new(value.span(), "a number is needed here", "write 4 for both players, or [5, 7]");
        let (text, at) = (value.text().ok_or_else(no_number)?, value.span());
        let is_plain = |character: char| character.is_ascii_digit() || ".,/ ".contains(character);
        match parse(&text, at) {
            Ok(number) => Ok(match Exact::new(number) {
                Exact::Whole(whole) => Formula::Whole(whole),
                Exact::Big(number) => Formula::Fraction(*number),
            }),
            Err(problem)
                if (text.chars().all(is_plain) && text.matches('/').count() < 2) || parse_number(&text, at).is_ok() =>
            {
                Err(problem)
            }
            Err(problem) if [".inf", ".nan"].contains(&text.trim_start_matches('-').to_lowercase().as_str()) => {
                Err(problem)
            }
            Err(_) => parse_formula(&text, at, &self.names),
        }
    }

    pub fn each_formula(&self, value: Value) -> Result<PerPlayer<Formula>, Problem> {
        for_each_player(value, |value, parse| self.formula(value, parse))
    }

    pub fn constant(&self, value: Value, parse: Parse) -> Result<Exact, Problem> {
        self.formula(value, parse)?.evaluate(&self.values, &mut Effort::default())
    }

    pub fn amount(&self, value: Value, parse: Parse) -> Result<Amount, Problem> {
        if let Some(whole) = value.whole() {
            return Ok(Amount::Whole(whole.into()));
        }
        // A formula would take these for 1 and 0.
        match value.text().filter(|text| ["true", "false"].iter().any(|truth| text.eq_ignore_ascii_case(truth))) {
            Some(truth) => parse(&truth, value.span()).map(Amount::exact),
            None => Ok(self.constant(value, parse)?.amount()),
        }
    }

    /// One number for both players, or one for each.
    pub fn amounts(&self, value: Value) -> Result<PerPlayer<Amount>, Problem> {
        for_each_player(value, |value, parse| self.amount(value, parse))
    }

    pub fn range(&self, range: Value, problems: &mut Problems) -> Option<RangeFormula> {
        let [from, to, step] = fields(range, &["from", "to", "step"], "a range", RANGE, problems)?;
        let ends = [(from, "from"), (to, "to")].map(|(end, key)| required(end, range, key, "1", problems));
        let [from, to, step] =
            [ends[0], ends[1], step].map(|part| part.map(|part| problems.keep(self.formula(part, parse_number))));
        Some(RangeFormula { parts: [from??, to??, step.unwrap_or(Some(Formula::Whole(1)))?], at: range.span() })
    }
}

/// The entries of a map from names to values, which may be left out.
pub(super) fn named<'d>(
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
    // What follows a comma that YAML took would only add mistakes that are none.
    let Some(problem) = entries.iter().find_map(|(_, value)| super::fields::cut_value(*value)) else { return entries };
    problems.add(problem);
    Vec::new()
}
