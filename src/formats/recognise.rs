//! Heuristics that guess the format of a text before it is parsed. The module `read` uses them to choose a parser.

use super::common::Format;

/// Returns whether the first line with content has a colon, or starts with one of YAML's special characters.
pub(super) fn begins_like_yaml(source: &str) -> bool {
    let line = first_line(source);
    line.contains(':') || line.starts_with(['[', '{', '-', '?', '%', '!', '&'])
}

/// Returns whether the text contains a typical key of a game file, such as `edges:`.
///
/// `name` and `start` do not count, because files of other kinds use those keys too.
pub(super) fn has_game_key(source: &str) -> bool {
    const KEYS: [&str; 6] = ["targets", "nodes", "edges", "matrix", "map", "rules"];
    let last_word = |text: &str| {
        let text = text.trim_end_matches(['"', '\'', ' ', '\t']);
        text.rsplit(|sign: char| !sign.is_alphanumeric()).next().unwrap_or_default().to_ascii_lowercase()
    };
    source.rsplit(':').skip(1).any(|before| KEYS.contains(&last_word(before).as_str()))
}

/// Returns the first line that is neither blank nor a `#` comment, without its indentation.
fn first_line(source: &str) -> &str {
    source.lines().map(str::trim_start).find(|line| !line.is_empty() && !line.starts_with('#')).unwrap_or_default()
}

/// Returns the most likely format of `source`. `by_name` is the format that the file's extension suggests.
///
/// The clues are tried in this order: an opening keyword such as `EFG` or `digraph`, the extension, and the first
/// characters. If none of them helps, the result is YAML.
pub(super) fn recognise(source: &str, by_name: Option<Format>) -> Format {
    let first_line = first_line(source);
    let word =
        first_line.split(|character: char| character.is_whitespace() || character == '{').next().unwrap_or_default();
    let is = |keyword: &str| word.eq_ignore_ascii_case(keyword);
    if is("EFG") {
        Format::Efg
    } else if is("NFG") {
        Format::Nfg
    } else if is("digraph") || ((is("strict") || is("graph")) && source.contains('{')) {
        Format::Dot
    } else if let Some(format) = by_name {
        format
    } else if first_line.starts_with("//") || first_line.starts_with("/*") {
        Format::Dot
    } else if first_line.starts_with('{') {
        Format::Json
    } else {
        Format::Yaml
    }
}
