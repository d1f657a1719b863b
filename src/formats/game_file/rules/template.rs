//! A template is a text with formulas in braces, such as `take {n}`. The section `rules` of a game file uses templates
//! for the labels of moves and the names of states.

use std::fmt::Write;

use crate::formats::common::{Problem, Span};
use crate::formats::formula::{Formula, FormulaNames, FormulaValue, WorkBudget, parse_formula};

/// The maximum length of a template, in bytes.
const LONGEST_TEMPLATE: usize = 200;

/// A parsed template. Each part is a piece of literal text, followed by an optional formula.
#[derive(Default)]
pub(super) struct Template(Vec<(String, Option<Formula>)>);

impl Template {
    pub fn parse(text: &str, at: Span, names: &FormulaNames) -> Result<Self, Problem> {
        if text.len() > LONGEST_TEMPLATE {
            return Err(Problem::new(
                at,
                format!("this text is past the limit of {LONGEST_TEMPLATE} bytes"),
                "shorten it",
            ));
        }
        let (mut parts, mut offset) = (Vec::new(), 0);
        while let Some(open) = text[offset..].find('{').map(|found| offset + found) {
            let unclosed = || {
                Problem::new(
                    at.part(text, open, 1),
                    "this brace is not closed",
                    "write a formula between braces, as in `take {n}`",
                )
            };
            let close = open + text[open..].find('}').ok_or_else(unclosed)?;
            let formula = parse_formula(&text[open + 1..close], at.part(text, open + 1, close - open - 1), names)?;
            parts.push((text[offset..open].to_owned(), Some(formula)));
            offset = close + 1;
        }
        parts.push((text[offset..].to_owned(), None));
        Ok(Self(parts))
    }

    /// Returns a template that lists variables with their values, as in `heap=4 who=2`. It lists the variables in
    /// `names[first..]`.
    pub fn of_variables(names: &[String], first: usize) -> Self {
        let part = |place: usize| {
            (format!("{}{}=", if place == first { "" } else { " " }, names[place]), Some(Formula::Variable(place)))
        };
        Self((first..names.len()).map(part).collect())
    }

    /// Evaluates the formulas and writes the resulting text to `out`, replacing its contents.
    pub fn fill(&self, out: &mut String, values: &[FormulaValue], budget: &WorkBudget) -> Result<(), Problem> {
        out.clear();
        for (text, formula) in &self.0 {
            out.push_str(text);
            if let Some(formula) = formula {
                let value = formula.evaluate(values, budget)?;
                if matches!(value, FormulaValue::List(_)) {
                    budget.spend_on_all(&value);
                }
                let _ = write!(out, "{value}");
            }
        }
        Ok(())
    }
}
