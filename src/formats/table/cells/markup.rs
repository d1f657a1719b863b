//! Removes Markdown, HTML and LaTeX markup from the text of a table cell, so that `**3**` can be read as the number 3.

use std::borrow::Cow;

use itertools::Itertools;

use crate::formats::table::grid::latex::{COMMA_IN_NUMBER, to_plain_text};

const HTML_TAGS: [&str; 8] = ["<u>", "</u>", "<ins>", "</ins>", "<b>", "</b>", "<strong>", "</strong>"];
const EMPHASIS: [char; 3] = ['*', '_', '`'];
/// The superscript stars with which textbooks mark a player's best response in a table.
const STARS: [&str; 3] = ["^*", "^ast", "^star"];

/// Returns whether the text of a cell is LaTeX.
///
/// The characters `~` and `\` must be treated as markup only if the text is LaTeX. For example, `~` is a space in
/// LaTeX, but in plain text `5~100` is a range. If that range became `5 100`, it would be read as the number 5100.
fn has_latex(text: &str) -> bool {
    let inside = text.trim_matches(EMPHASIS);
    let begins_command =
        |rest: &str| rest.starts_with(|next: char| next.is_ascii_alphabetic() || "$%,;(".contains(next));
    (inside.starts_with('$') && inside.ends_with('$'))
        || text.contains("^{")
        || text.split('\\').skip(1).any(begins_command)
}

/// Returns the text of a cell without bold, underlining, stars or LaTeX commands.
///
/// Dashes become `-`, and each run of white space becomes one space.
pub(in crate::formats::table) fn strip_markup(text: &str) -> Cow<'_, str> {
    if text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b" ,.;-/()".contains(&byte)) && !text.contains("  ") {
        return text.into();
    }
    let text = HTML_TAGS.iter().fold(text.to_owned(), |text, tag| text.replace(tag, ""));
    let text = if has_latex(&text) { to_plain_text(&text) } else { text };
    let text = STARS.iter().fold(text, |text, star| text.replace(star, "")).replace(['–', '—', '‐', '‑', '−'], "-");
    let (mut visible, mut characters) = (String::new(), text.chars().peekable());
    while let Some(character) = characters.next() {
        // Keep an emphasis character that stands between two digits, so that `2*3` does not become `23`.
        let is_between_digits = visible.ends_with(|last: char| last.is_ascii_digit())
            && characters.peek().is_some_and(char::is_ascii_digit);
        if !EMPHASIS.contains(&character) || is_between_digits {
            visible.push(character);
        }
    }
    visible.split_whitespace().join(" ").into()
}

/// Removes `**`, `__` or `$` from both ends of the name of a row or column. For example, `**Up**` becomes `Up`.
pub(in crate::formats::table) fn strip_name_markup(text: &str) -> String {
    let inside = |name, mark| str::strip_prefix(name, mark)?.strip_suffix(mark).filter(|inside| !inside.is_empty());
    let name = ["**", "__"].into_iter().fold(text, |name, mark| inside(name, mark).unwrap_or(name));
    inside(name, "$").map_or_else(|| name.to_owned(), to_plain_text).replace(COMMA_IN_NUMBER, ",")
}
