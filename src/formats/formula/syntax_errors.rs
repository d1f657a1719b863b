//! Recognises common typing mistakes in formulas, such as `2a` or `x ^ 2`, and says what to write instead.
//!
//! Formulas use Python's syntax. The parser calls this module to explain a syntax error. The function
//! `ambiguity_warnings` is different: it finds likely mistakes in formulas that are valid.

use crate::formats::common::{Problem, Span, quoted};

/// Returns an error if the formula has a bracket that is never closed.
///
/// The usual cause is YAML's syntax. Inside `[ ]` or `{ }`, YAML ends an unquoted value at a comma. So `min(a, b)`
/// arrives here as `min(a`.
pub(crate) fn unclosed_bracket_error(text: &str, at: Span) -> Option<Problem> {
    (text.matches(['(', '[']).count() > text.matches([')', ']']).count()).then(|| {
        let help = "close the bracket; if the formula contains a comma, put the whole formula in quotes so that YAML does not split it there";
        let place = at.part(text, text.rfind(['(', '[']).unwrap_or(0), 1);
        Problem::new(place, format!("a bracket in {} is not closed", quoted(text)), help)
    })
}

/// Returns the error for a formula with invalid syntax. `offset` is the byte in `text` at which the parser stopped.
pub(super) fn syntax_error(text: &str, at: Span, offset: usize) -> Problem {
    let (before, rest) = text.split_at_checked(offset).unwrap_or((text, ""));
    let next = rest.chars().next();
    let cause = match next {
        None => format!("{} is not a number, and as a formula it is incomplete", quoted(text)),
        Some(next) => {
            let sign = if next.is_whitespace() { "a special space".to_owned() } else { quoted(&next.to_string()) };
            format!("{} is not a number, and a formula cannot have {sign} in this place", quoted(text))
        }
    };
    let help = percentage_help(before.trim_end())
        .or_else(|| missing_times_help(before, rest))
        .unwrap_or_else(|| help_for_character(next, text).to_owned());
    Problem::new(at.part(text, offset, 1), cause, help)
}

fn is_in_number(sign: char) -> bool {
    sign.is_ascii_digit() || sign == '.'
}

/// Returns the digits and decimal points at the end of `text`.
fn last_number(text: &str) -> &str {
    &text[text.trim_end_matches(is_in_number).len()..]
}

/// Returns advice for the user if the text ends in a percentage such as `5%`. Returns `None` for any other text.
fn percentage_help(text: &str) -> Option<String> {
    let number = Some(last_number(text.strip_suffix('%')?.trim_end())).filter(|number| !number.is_empty())?;
    Some(format!("`%` is the remainder of a division: for a percentage write `{number} / 100`"))
}

/// Returns advice for the user if a multiplication is written without `*`, as in `2a`, `2 a`, `2(a + 1)` or `5 x 2`.
///
/// `before` and `rest` are the text before and after the point where parsing failed.
fn missing_times_help(before: &str, rest: &str) -> Option<String> {
    let after_number = rest.trim_start_matches(is_in_number);
    let number = match &rest[..rest.len() - after_number.len()] {
        "" => last_number(before.trim_end()),
        number => number,
    };
    let name = after_number.split(|sign: char| !sign.is_alphanumeric() && sign != '_').next().unwrap_or_default();
    let is_times = matches!(name, "x" | "X") && after_number[1..].trim_start().starts_with(char::is_alphanumeric);
    if is_times && !number.is_empty() {
        return Some(format!("to multiply, write `*` in place of `{name}`"));
    }
    let factor = if after_number.starts_with('(') { "(…)" } else { name };
    (!number.is_empty() && !factor.is_empty()).then(|| format!("to multiply, write `{number} * {factor}`"))
}

/// Returns advice for the user about an unexpected character. If `next` is `None`, the formula ended too early.
fn help_for_character(next: Option<char>, text: &str) -> &'static str {
    match next {
        None if text.contains("if ") && !text.contains("else") => "finish it as in `a if test else b`",
        None => "complete the formula",
        Some('=') => "write `==` to compare",
        Some('^' | '²' | '³') => "write a power as in `a ** 2`",
        Some('"' | '\'') => "write a word without quotes, and list it under `words`",
        Some('&' | '|' | '!' | '∧' | '∨' | '¬') => "write `and`, `or` or `not`",
        Some('?') => "write `a if test else b`",
        Some(',') => "write a decimal with a point, and a pair as [5, 7]",
        Some('×' | '·' | '⋅' | '∗') => "write `*` to multiply",
        Some('÷' | '∕' | ':') => "write `/` to divide",
        Some('–' | '—' | '‐' | '‑') => "that character is a dash; write `-` to subtract",
        Some('≤' | '⩽') => "write `<=`",
        Some('≥' | '⩾') => "write `>=`",
        Some('≠') => "write `!=`",
        Some(space) if space.is_whitespace() => {
            "replace this non-breaking or wide space, which may come from a word processor, with a plain space"
        }
        _ => {
            "a formula may contain numbers, names, lists, functions, comparisons, + - * / // % **, `in`, `and`, `or`, `not` and `if … else`"
        }
    }
}

/// Returns warnings about a valid formula that may not mean what the user intended.
///
/// For example, `min(1,000, x)` has three arguments, and the `%` in `5% + 1` computes a remainder.
pub(crate) fn ambiguity_warnings(text: &str, at: Span) -> impl Iterator<Item = Problem> {
    text.match_indices([',', '%']).filter_map(move |(offset, sign)| {
        let (number, rest) = (last_number(&text[..offset]), &text[offset + 1..]);
        let group = &rest[..rest.len() - rest.trim_start_matches(is_in_number).len()];
        let is_grouped = group.len() == 3 && !group.contains('.') && (group.starts_with('0') || text.contains(", "));
        let (cause, help) = match sign {
            _ if number.is_empty() => return None,
            "," if is_grouped => (
                format!("`{number},{group}` is read as the two numbers {number} and {group}"),
                format!("write `{number}{group}` for one number, or put a space after the comma"),
            ),
            "%" if rest.trim_start().starts_with(['+', '-', '−']) => {
                (format!("`{number}%` is read as the start of a remainder"), percentage_help(&text[..=offset])?)
            }
            _ => return None,
        };
        Some(Problem::new(at.part(text, offset, 1), cause, help).into_warning())
    })
}
