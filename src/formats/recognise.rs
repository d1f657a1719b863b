//! What a text looks like, before any parser has seen it.

use super::common::Format;

pub(super) fn begins_like_yaml(source: &str) -> bool {
    let line = first_line(source);
    line.contains(':') || line.starts_with(['[', '{', '-', '?', '%', '!', '&'])
}

/// Other formats have a `name` and a `start` too, so those do not count.
pub(super) fn has_game_key(source: &str) -> bool {
    const KEYS: [&str; 6] = ["targets", "nodes", "edges", "matrix", "map", "rules"];
    let last_word = |text: &str| {
        let text = text.trim_end_matches(['"', '\'', ' ', '\t']);
        text.rsplit(|sign: char| !sign.is_alphanumeric()).next().unwrap_or_default().to_ascii_lowercase()
    };
    source.rsplit(':').skip(1).any(|before| KEYS.contains(&last_word(before).as_str()))
}

fn first_line(source: &str) -> &str {
    source.lines().map(str::trim_start).find(|line| !line.is_empty() && !line.starts_with('#')).unwrap_or_default()
}

/// The contents decide where they are unmistakable, and otherwise the extension.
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
