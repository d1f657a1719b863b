//! Reads a `let` section, which gives names to formulas, as in `let: {left: 9 - heap}`.
//!
//! Matrices and rules can have such a section. The definitions may use one another in any order, but not in a cycle.

use std::rc::Rc;

use indexmap::IndexSet;
use itertools::Itertools;

use super::scope::{Scope, named_entries};
use super::syntax::document::Value;
use crate::formats::common::{Problem, Problems, Span, quoted};
use crate::formats::formula::Formula;

/// The deepest nesting of a formula, including all the definitions that it uses. This bounds the recursion when the
/// formula is evaluated.
const DEEPEST_FORMULA: usize = 100;

/// One entry of a `let` section.
struct Definition<'d> {
    name: String,
    value: Value<'d>,
    /// The index of each definition that this definition uses, with the position of its first use in the file.
    uses: Vec<(usize, Span)>,
}

/// Returns the words in a value's formulas with their positions, except function names. The words may include numbers.
///
/// The document's limit on nesting bounds the recursion.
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
    /// Parses the definitions under `let` and adds their names to the scope. Returns `None` after reporting a mistake.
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

/// Returns the indices of the definitions in an order where each comes after all the definitions that it uses. Fails if
/// the definitions form a cycle.
///
/// This is a depth-first search in which each definition in `path` uses the next one. Reaching a definition that is
/// already in `path` therefore proves a cycle. Each step rescans one list of uses, so a definition with k uses costs
/// O(k²).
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
