//! Writes a game as the text of a YAML or JSON game file.
//!
//! The text lists every move or matrix cell, even if the original file described the game with rules or formulas.
//!
//! The code that edits a file also uses this module, to put strings in quotes.

use std::fmt::Write;

use itertools::Itertools;

use super::sections::{Section, SectionBuilder};
use crate::game::Game;
use crate::game::text::is_unprintable;

/// Formats a text as a YAML value. The text is put in quotes if some YAML parser could misread it. For example, `no`
/// could be read as a boolean.
pub(in crate::formats) fn scalar(text: &str) -> String {
    const SPECIAL: [&str; 9] = ["null", "true", "false", "yes", "no", "on", "off", "y", "n"];
    let is_bare = text.starts_with(char::is_alphabetic)
        && !text.ends_with(' ')
        && text.chars().all(|character| character.is_alphanumeric() || matches!(character, ' ' | '_' | '-' | '.'))
        && !SPECIAL.iter().any(|word| text.eq_ignore_ascii_case(word));
    if is_bare { text.to_owned() } else { quote(text) }
}

pub(crate) fn yaml(game: &Game) -> String {
    let mut out = String::new();
    write_sections(&mut out, SectionBuilder::new(game, scalar, str::to_owned).sections(), "");
    out
}

fn write_sections(out: &mut String, sections: Vec<(&str, Section)>, indent: &str) {
    for (key, section) in sections {
        out.extend([indent, key, ":"]);
        match section {
            Section::Inline(value) => out.extend([" ", &value, "\n"]),
            Section::List(items) => {
                let mut items = items.peekable();
                out.push_str(if items.peek().is_some() { "\n" } else { " []\n" });
                items.for_each(|item| out.extend([indent, "  - ", &item, "\n"]));
            }
            Section::Map(entries) => {
                out.push('\n');
                for (key, value) in entries {
                    // YAML requires `?` before a key of more than 1,024 characters.
                    let (before, between) = if key.len() > 1000 { ("? ", "\n  : ") } else { ("", ": ") };
                    out.extend([indent, "  ", before, &key, between, &value, "\n"]);
                }
            }
            Section::Nested(inner) => {
                out.push('\n');
                write_sections(out, inner, "  ");
            }
        }
    }
}

/// Replaces the unprintable characters in a JSON text with `\u` escapes. JSON allows some of them in strings, but they
/// could send commands to a terminal, and YAML rejects them.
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

/// Returns `text` as a quoted string that means the same in JSON and in YAML.
pub(in crate::formats) fn quote(text: &str) -> String {
    escape_unprintable(serde_json::Value::from(text).to_string())
}

/// Formats a JSON object with one field per line. The values in `fields` must already be JSON.
pub(crate) fn pretty_json(fields: &[(&str, String)]) -> String {
    let lines = fields.iter().map(|(key, value)| format!("  {}: {value}", quote(key))).join(",\n");
    escape_unprintable(format!("{{\n{lines}\n}}\n"))
}

pub(crate) fn json(game: &Game) -> String {
    let mut out = String::new();
    write_object(&mut out, SectionBuilder::new(game, quote, quote).sections());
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
