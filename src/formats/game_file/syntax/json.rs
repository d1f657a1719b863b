//! JSON's syntax: its mistakes in plain words, and its way of writing a game.

use std::fmt::Write;

use itertools::Itertools;
use serde::de::DeserializeSeed;

use crate::formats::common::problem::{Problem, Span};
use crate::formats::game_file::outline::{Outline, Section};
use crate::game::Game;
use crate::game::text::is_unprintable;

pub(crate) fn read<'s>(source: &'s str, reader: impl DeserializeSeed<'s, Value = ()>) -> Result<(), Problem> {
    let mut deserializer = serde_json::Deserializer::from_str(source);
    reader.deserialize(&mut deserializer).and_then(|()| deserializer.end()).map_err(|error| {
        let line_start: usize = source.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
        let message = error.to_string();
        let cause = message.split(" at line ").next().unwrap_or_default();
        let mend = if cause.contains("out of range") {
            "put so large a number in quotes"
        } else {
            "JSON needs double quotes and closed brackets, and allows no comment, no NaN and no comma after the last item"
        };
        Problem::new(
            Span::new(line_start + error.column().saturating_sub(1), 1),
            format!("this is not valid JSON: {cause}"),
            mend,
        )
    })
}

/// JSON leaves some characters bare that can steer a terminal, and that YAML refuses.
fn escape_unprintable(json: String) -> String {
    let is_unsafe = |character| character != '\n' && is_unprintable(character);
    if !json.contains(is_unsafe) {
        return json;
    }
    json.chars().fold(String::new(), |mut safe, character| {
        let _ = if is_unsafe(character) {
            write!(safe, "\\u{:04x}", u32::from(character))
        } else {
            safe.write_char(character)
        };
        safe
    })
}

/// A string that means the same in JSON and in YAML.
pub(crate) fn quote(text: &str) -> String {
    escape_unprintable(serde_json::Value::from(text).to_string())
}

/// An object with a line for each field.
pub(crate) fn pretty(fields: &[(&str, String)]) -> String {
    let lines = fields.iter().map(|(key, value)| format!("  {}: {value}", quote(key))).join(",\n");
    escape_unprintable(format!("{{\n{lines}\n}}\n"))
}

pub(crate) fn write(game: &Game) -> String {
    let mut out = String::new();
    write_object(&mut out, Outline::new(game, quote, quote).sections());
    out + "\n"
}

fn write_object(out: &mut String, sections: Vec<(&str, Section)>) {
    out.push('{');
    for (index, (key, section)) in sections.into_iter().enumerate() {
        out.extend([if index == 0 { "\n" } else { ",\n" }, &quote(key), ": "]);
        match section {
            Section::Inline(value) => out.push_str(&value),
            Section::List(items) => write_lines(out, ["[", "]"], items),
            Section::Map(entries) => {
                write_lines(out, ["{", "}"], entries.map(|(key, value)| format!("{key}: {value}")));
            }
            Section::Nested(inner) => write_object(out, inner),
        }
    }
    out.push_str("\n}");
}

fn write_lines(out: &mut String, [open, close]: [&str; 2], lines: impl Iterator<Item = String>) {
    out.push_str(open);
    for (index, line) in lines.enumerate() {
        out.extend([if index == 0 { "\n " } else { ",\n " }, &line]);
    }
    out.extend(["\n", close]);
}
