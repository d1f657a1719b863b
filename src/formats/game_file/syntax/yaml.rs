//! Runs the YAML parser for the module `document`. Turns the parser's errors into plain messages with a position and
//! advice.

use serde::de::DeserializeSeed;

use super::nesting::{TOO_DEEP, too_deep};
use super::yaml_limits;
use crate::formats::common::{EXPANSION_LIMIT_CAUSE, Problem, Span, expansion_limit_error};

pub(crate) const TAG_ERROR: &str = "a value has a tag, which begins with `!`";

/// Parses `source` as YAML, and passes its values to `reader`.
pub(crate) fn read<'s>(source: &'s str, reader: impl DeserializeSeed<'s, Value = ()>) -> Result<(), Problem> {
    yaml_limits::check(source)?;
    reader.deserialize(serde_yaml::Deserializer::from_str(source)).map_err(|error| explain(&error, source))
}

/// Converts a parser error into a message for the user. `serde_yaml` does not expose the kind of an error, so this
/// looks for known phrases in the error's text.
fn explain(error: &serde_yaml::Error, source: &str) -> Problem {
    let message = error.to_string();
    let offset = error.location().map(|location| location.index().min(source.len()));
    let at = offset.map(|offset| Span::new(offset, 1)).unwrap_or_default();
    let line_start = offset.map_or(0, |offset| {
        source.as_bytes()[..offset].iter().rposition(|&byte| byte == b'\n').map_or(0, |end| end + 1)
    });
    let line = source[line_start..].lines().next().unwrap_or_default();
    let mut lines_near = source[..line_start + line.len()].rsplit('\n').take(2);
    let no_break_space =
        lines_near.find_map(|near| Some((near.as_ptr().addr() - source.as_ptr().addr(), near.find('\u{a0}')?)));
    let says = |words| message.contains(words);
    if let Some(tab) = line[..line.len() - line.trim_start_matches([' ', '\t', '-']).len()].find('\t') {
        return Problem::new(
            Span::new(line_start + tab, 1),
            "a tab indents this line, which YAML forbids",
            "indent with spaces",
        );
    }
    if says(TOO_DEEP) || says("recursion limit") {
        too_deep(at)
    } else if says(EXPANSION_LIMIT_CAUSE) || says("repetition limit") {
        expansion_limit_error(at)
    } else if says(TAG_ERROR) {
        Problem::new(at, TAG_ERROR, "remove the tag, or put the text in quotes")
    } else if says("invalid type: sequence") || says("invalid type: map") {
        Problem::new(
            at,
            "this key is a list or a map, but a key must be a name",
            "write a name, in quotes if it holds brackets or commas",
        )
    } else if says("invalid value") || says("invalid type") {
        Problem::new(at, "this value does not fit its tag", "remove the tag")
    } else if says("more than one document") {
        let second = source.match_indices("\n---").last().map(|(offset, _)| Span::new(offset + 1, 3));
        Problem::new(
            second.unwrap_or(at),
            "the file holds more than one YAML document",
            "put only one game in each file",
        )
    } else if says("control characters") {
        Problem::new(at, "YAML does not allow this control character", "remove it, or write it as \"\\x1b\" in quotes")
    } else if let Some((line_start, space)) = no_break_space {
        Problem::new(
            Span::new(line_start + space, 1),
            "this is a no-break space, which YAML does not treat as a space",
            "replace it with a plain space",
        )
    } else if says("unknown anchor") {
        Problem::new(at, "this alias has no anchor", "put &name on an earlier value, or put the text in quotes")
    } else if says("found unexpected ':'") {
        Problem::new(at, "this colon has no space after it", "add one, or put the text in quotes")
    } else if says("mapping values are not allowed") {
        Problem::new(
            at,
            "this colon would end a key, but no key is allowed here",
            "put text that holds \": \" in quotes, and check the indentation",
        )
    } else {
        let help = "check the indentation, and look for an unclosed bracket or quote on this line or just above it";
        Problem::new(at, format!("this is not valid YAML: {}", without_jargon(&message)), help)
    }
}

/// Replaces the technical terms in a parser message, such as "flow mapping", with plain words.
fn without_jargon(message: &str) -> String {
    const PLAIN: [(&str, &str); 7] = [
        ("did not find expected key", "expected a key with the same indentation as the others"),
        ("did not find expected", "expected"),
        ("could not find expected", "expected"),
        ("while parsing a flow mapping", "after the `{`"),
        ("while parsing a flow sequence", "after the `[`"),
        ("while scanning a simple key", "after the key"),
        ("while parsing a block collection", "in the list"),
    ];
    // The parser's message may end with the position where the surrounding mapping begins. Remove that part, because it
    // does not help the user find the mistake.
    let message = message.split_once(", while parsing a block mapping").map_or(message, |(cause, _)| cause);
    PLAIN.iter().fold(message.to_owned(), |text, (term, plain)| text.replace(term, plain))
}
