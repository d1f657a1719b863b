//! Runs the JSON parser for the module `document`. Turns the parser's errors into messages with a position and advice.

use serde::de::DeserializeSeed;

use crate::formats::common::{Problem, Span};

/// Parses `source` as JSON, and passes its values to `reader`.
pub(crate) fn read<'s>(source: &'s str, reader: impl DeserializeSeed<'s, Value = ()>) -> Result<(), Problem> {
    let mut deserializer = serde_json::Deserializer::from_str(source);
    reader.deserialize(&mut deserializer).and_then(|()| deserializer.end()).map_err(|error| {
        let line_start: usize = source.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
        let message = error.to_string();
        let cause = message.split(" at line ").next().unwrap_or_default();
        let help = if cause.contains("out of range") {
            "put a number of this size in quotes"
        } else {
            "JSON needs double quotes and closed brackets, and allows no comment, no NaN and no comma after the last item"
        };
        Problem::new(
            Span::new(line_start + error.column().saturating_sub(1), 1),
            format!("this is not valid JSON: {cause}"),
            help,
        )
    })
}
