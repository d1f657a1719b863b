//! Removes the Markdown, HTML and LaTeX from a cell, so that only what a reader would see is left.

use std::borrow::Cow;

use itertools::Itertools;

use crate::formats::table::grid::latex::{TIGHT_COMMA, plain};

const HTML_TAGS: [&str; 8] = ["<u>", "</u>", "<ins>", "</ins>", "<b>", "</b>", "<strong>", "</strong>"];
const EMPHASIS: [char; 3] = ['*', '_', '`'];
/// The raised stars that mark best responses.
const STARS: [&str; 3] = ["^*", "^ast", "^star"];

/// Returns whether a cell of a plain text file is written in LaTeX. In any other cell, `~` and `\` are mistakes.
fn has_latex(text: &str) -> bool {
    let inside = text.trim_matches(EMPHASIS);
    let begins_command =
        |rest: &str| rest.starts_with(|next: char| next.is_ascii_alphabetic() || "$%,;(".contains(next));
    (inside.starts_with('$') && inside.ends_with('$'))
        || text.contains("^{")
        || text.split('\\').skip(1).any(begins_command)
}

/// Returns a cell's text without bold, underlining, stars and mathematics, and with plain minus signs and spaces.
pub(in crate::formats::table) fn bare(text: &str) -> Cow<'_, str> {
    if text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b" ,.;-/()".contains(&byte)) && !text.contains("  ") {
        return text.into();
    }
    let text = HTML_TAGS.iter().fold(text.to_owned(), |text, tag| text.replace(tag, ""));
    let text = if has_latex(&text) { plain(&text) } else { text };
    let text = STARS.iter().fold(text, |text, star| text.replace(star, "")).replace(['–', '—', '‐', '‑', '−'], "-");
    let (mut visible, mut characters) = (String::new(), text.chars().peekable());
    while let Some(character) = characters.next() {
        // `2*3` must not become 23.
        let is_between_digits = visible.ends_with(|last: char| last.is_ascii_digit())
            && characters.peek().is_some_and(char::is_ascii_digit);
        if !EMPHASIS.contains(&character) || is_between_digits {
            visible.push(character);
        }
    }
    visible.split_whitespace().join(" ").into()
}

/// Returns a name without the bold or the mathematics that encloses all of it.
pub(in crate::formats::table) fn bare_name(text: &str) -> String {
    let inside = |name, mark| str::strip_prefix(name, mark)?.strip_suffix(mark).filter(|inside| !inside.is_empty());
    let name = ["**", "__"].into_iter().fold(text, |name, mark| inside(name, mark).unwrap_or(name));
    inside(name, "$").map_or_else(|| name.to_owned(), plain).replace(TIGHT_COMMA, ",")
}
