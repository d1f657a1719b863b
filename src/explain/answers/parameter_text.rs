//! Parses the values that a user types for a parameter: one value such as `penalty=5`, or a range such as
//! `penalty=2..9`.

use crate::formats::common::{Problem, Span, parse_number};
use crate::formats::formula::NumberRange;
use crate::game::Number;

/// A range may contain at most this many values.
const MAX_VALUES: usize = 1000;

/// Parses a parameter's name and value from a text such as `penalty=5`.
pub(crate) fn parse_setting(text: &str) -> Result<(String, Number), String> {
    let (name, value) = text.split_once('=').ok_or("write a name and a number, as in penalty=5")?;
    let value = parse_number(value, Span::default()).map_err(|problem| in_one_line(&problem))?;
    Ok((name.trim().to_owned(), Number::exact(value)))
}

/// Parses a parameter's name and a range of values, such as `penalty=2..49` or `share=0..1:0.25`.
///
/// The number after the colon is the step, which is 1 by default. A single value is also accepted.
pub(crate) fn parse_parameter_range(text: &str) -> Result<(String, Vec<Number>), String> {
    let (name, range) =
        text.split_once('=').ok_or("write a name and a range, as in penalty=2..49 or share=0..1:0.25")?;
    let (ends, step) = range.split_once(':').unwrap_or((range, "1"));
    let (from, to) = ends.split_once("..").unwrap_or((ends, ends));
    let [from, to, step] =
        [from, to, step].map(|part| parse_number(part, Span::default()).map_err(|problem| in_one_line(&problem)));
    let values =
        NumberRange::new([from?, to?, step?], MAX_VALUES, Span::default()).map_err(|problem| in_one_line(&problem))?;
    let values: Vec<Number> = values.map(Number::exact).collect();
    if values.is_empty() {
        Err("the range is empty: put the lower end first, or give a negative step".to_owned())
    } else {
        Ok((name.trim().to_owned(), values))
    }
}

fn in_one_line(problem: &Problem) -> String {
    format!("{}: {}", problem.cause, problem.help)
}
