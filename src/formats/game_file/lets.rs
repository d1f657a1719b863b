//! Reads a `let` section, which gives names to formulas, as in `let: {left: 9 - heap}`.
//!
//! A game file can have such a section under `matrix` or under `rules`. One definition may use another, in any order,
//! but the definitions must not form a cycle.

use std::rc::Rc;

use indexmap::IndexSet;
use itertools::Itertools;

use super::scope::{Scope, named_entries};
use super::syntax::document::Value;
use crate::formats::common::{Problem, Problems, Span, quoted};
use crate::formats::formula::Formula;

/// The maximum nesting depth of a formula, including all the definitions that it uses. Formulas are evaluated
/// recursively, so this limit prevents a stack overflow.
const DEEPEST_FORMULA: usize = 100;

/// One entry of a `let` section.
struct Definition<'d> {
    name: String,
    value: Value<'d>,
    /// The other definitions that this one uses. Each pair has a definition's index, and the file position where this
    /// formula first mentions it.
    uses: Vec<(usize, Span)>,
}

/// Returns the words in all the formulas inside a value, each with its position in the file. Numbers may be included,
/// but function names are not. For example, `max(a, 2)` gives `a` and `2`.
///
/// The recursion is safe, because the parser rejects deeply nested files.
pub(super) fn names_in(value: Value) -> Vec<(String, Span)> {
    let Some(text) = value.text() else {
        let parts =
            value.items().into_iter().flatten().chain(value.entries().into_iter().flatten().map(|entry| entry.1));
        return parts.flat_map(names_in).collect();
    };
    let words = text
        .split(|sign: char| (sign.is_ascii() && !sign.is_alphanumeric() && sign != '_') || sign == '−')
        .filter(|word| !word.is_empty());
    let placed = words.map(|word| (word, word.as_ptr().addr() - text.as_ptr().addr()));
    let names = placed.filter(|(word, offset)| !text[offset + word.len()..].trim_start().starts_with('('));
    names.map(|(word, offset)| (word.to_owned(), value.span().part(&text, offset, word.len()))).collect()
}

impl Scope {
    /// Parses the definitions under `let`, and makes their names available to later formulas. If there is a mistake,
    /// reports it and returns `None`.
    pub fn add_lets(&mut self, lets: Option<Value>, problems: &mut Problems) -> Option<()> {
        let (entries, mut taken) = (named_entries(lets, "let", "{left: 9 - heap}", problems), self.clone());
        for (key, _) in &entries {
            taken.declare(*key, problems)?;
        }
        let names: IndexSet<&String> = taken.names.variables[self.names.variables.len()..].iter().collect();
        let define = |(&name, &(_, value)): (&&String, &(_, _))| {
            let uses = names_in(value).into_iter().filter_map(|(used, at)| Some((names.get_index_of(&used)?, at)));
            Definition { name: name.clone(), value, uses: uses.unique_by(|used| used.0).collect() }
        };
        let definitions = names.iter().zip(&entries).map(define).collect_vec();
        for place in problems.ok_or_record(dependency_order(&definitions))? {
            let Definition { name, value, .. } = &definitions[place];
            let formula = problems.ok_or_record(self.formula_or_list(*value))?;
            let depth = formula.depth();
            if depth > DEEPEST_FORMULA {
                let cause = format!(
                    "this formula and the definitions that it uses are nested past the limit of {DEEPEST_FORMULA} levels"
                );
                problems.error(
                    value.span(),
                    cause,
                    "use a shorter chain of definitions, or move the constant ones to `parameters`",
                );
                return None;
            }
            self.names.fixed.push((name.clone(), Formula::Named(Rc::new(formula), depth, value.span())));
        }
        Some(())
    }
}

/// Sorts the definitions topologically, and returns their indices. If A uses B, then B comes before A. Fails if the
/// definitions form a cycle.
///
/// This is a depth-first search. The variable `path` is its stack, in which each definition uses the next one. If the
/// search reaches a definition that is already on the stack, there is a cycle.
///
/// Each time the search returns to a definition, it scans that definition's `uses` from the start again. So a
/// definition that uses k others takes O(k²) time.
fn dependency_order(definitions: &[Definition]) -> Result<IndexSet<usize>, Problem> {
    let mut done = IndexSet::new();
    for first in 0..definitions.len() {
        let mut path = IndexSet::from([first]);
        while let Some(&last) = path.last() {
            let Some(&(next, at)) = definitions[last].uses.iter().find(|used| !done.contains(&used.0)) else {
                done.extend(path.pop());
                continue;
            };
            if let (start, false) = path.insert_full(next) {
                let mut ring = path[start..].iter().chain([&next]).take(8).map(|&place| &definitions[place].name);
                let cause =
                    format!("the definition of {} needs itself: {}", quoted(&definitions[next].name), ring.join(" → "));
                return Err(Problem::new(
                    at,
                    cause,
                    "a `let` cannot use its own earlier value; put a changing value in `state`, and change it with `set`",
                ));
            }
        }
    }
    Ok(done)
}
