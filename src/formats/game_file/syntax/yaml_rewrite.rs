//! Rewrites the tags and anchors in a YAML text before parsing, to avoid two bugs in `serde_yaml`.
//!
//! 1. `serde_yaml` drops tags such as `!!set`.
//! 2. An anchor (`&name`) names a value, and an alias (`*name`) repeats that value. If two anchors have the same name,
//!    `serde_yaml` can give an alias the wrong value.
//!
//! This module finds tags and anchors with the scanner (tokenizer) of another crate, `yaml_rust2`. The scanner runs
//! only on the few files that may be affected.

use std::borrow::Cow;

use itertools::Itertools;
use rustc_hash::FxHashMap;
use yaml_rust2::scanner::{Marker, Scanner, Token as Scanned, TokenType};

use super::{tags, yaml_limits};
use crate::formats::common::{Problem, Span};

const ANCHOR_CHARACTERS: &[u8] = b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

/// Converts the scanner's lines and columns into byte offsets. It can only move forward.
struct Cursor<'s> {
    source: &'s str,
    offset: usize,
    /// The line and the column at `offset`.
    place: (usize, usize),
}

impl Cursor<'_> {
    fn offset(&mut self, marker: Marker) -> usize {
        while self.place < (marker.line(), marker.col())
            && let Some(character) = self.source[self.offset..].chars().next()
        {
            self.offset += character.len_utf8();
            self.place = if character == '\n' { (self.place.0 + 1, 0) } else { (self.place.0, self.place.1 + 1) };
        }
        self.offset
    }
}

/// Finds each place where the character `sign` could begin a tag (`!`), an anchor (`&`) or an alias (`*`). For each
/// place, returns all the text after that character.
fn after_sign(text: &str, sign: char) -> impl Iterator<Item = &str> {
    let may_begin =
        |at: usize| text[..at].chars().next_back().is_none_or(|last| last.is_whitespace() || "[{,:?".contains(last));
    text.match_indices(sign).filter(move |&(at, _)| may_begin(at)).map(|(at, _)| &text[at + 1..])
}

/// Returns the anchor name at the start of `text`.
fn anchor(text: &str) -> &str {
    text.split(|sign: char| !sign.is_ascii_alphanumeric() && !"_-".contains(sign)).next().unwrap_or_default()
}

/// Returns whether `text` may contain a tag that changes the meaning of its value. This is a rough check. It is used
/// for the rest of a file when the scanner has stopped at an error.
fn may_have_important_tag(text: &str) -> bool {
    const LONGEST_TAG: usize = 100;
    let matters = |rest: &str| {
        let tag: String = rest.chars().take(LONGEST_TAG).collect();
        !matches!(tags::replacement("!", &tag[..tag_length(&tag)], Span::default()), Ok(None))
    };
    after_sign(text, '!').filter(|rest| rest.starts_with(['!', '<'])).any(matters)
}

/// Returns the length in bytes of the tag at the start of `text`.
fn tag_length(text: &str) -> usize {
    let end = if text.starts_with("!<") {
        text.find('>').map(|last| last + 1)
    } else {
        text.find(|sign: char| sign.is_whitespace() || ",[]{}".contains(sign))
    };
    end.unwrap_or(text.len())
}

/// Generates an anchor name of `length` characters, which is different for each `number`. Returns `None` if there are
/// not enough names of that length.
fn anchor_name(length: usize, mut number: usize) -> Option<String> {
    let sign = |_| {
        let digit = number % ANCHOR_CHARACTERS.len();
        number /= ANCHOR_CHARACTERS.len();
        char::from(ANCHOR_CHARACTERS[digit])
    };
    let name = (0..length).map(sign).collect();
    (number == 0).then_some(name)
}

/// Returns a text that `serde_yaml` reads correctly. Each anchor gets a unique name, and each supported tag is replaced
/// with a short form that `serde_yaml` keeps.
///
/// Each replacement has the same length as the original, so positions in the result are also valid in `source`.
pub(crate) fn rewrite_tags_and_anchors(source: &str) -> Result<Cow<'_, str>, Problem> {
    let mut prepared = Cow::from(source);
    let has_repeated_anchors =
        !after_sign(source, '&').map(anchor).all_unique() && after_sign(source, '*').next().is_some();
    if !has_repeated_anchors && after_sign(source, '!').next().is_none() {
        return Ok(prepared);
    }
    yaml_limits::check(source)?;
    let (mut scanner, mut cursor) = (Scanner::new(source.chars()), Cursor { source, offset: 0, place: (1, 0) });
    let (mut names, mut counts) = (FxHashMap::<String, String>::default(), FxHashMap::<usize, usize>::default());
    for Scanned(marker, token) in scanner.by_ref() {
        match token {
            TokenType::Tag(handle, suffix) => {
                let start = cursor.offset(marker);
                let length = tag_length(&source[start..]);
                if let Some(new) = tags::replacement(&handle, &suffix, Span::new(start, length))? {
                    let padding = " ".repeat(length.saturating_sub(new.len()));
                    prepared.to_mut().replace_range(start..start + length, &(new + &padding));
                }
            }
            TokenType::Anchor(ref name) | TokenType::Alias(ref name) if has_repeated_anchors => {
                let start = cursor.offset(marker) + 1;
                let taken = || {
                    Problem::new(
                        Span::new(start - 1, 1),
                        "too many anchors have names of this length",
                        "give each anchor a different, longer name",
                    )
                };
                if matches!(token, TokenType::Anchor(_)) {
                    let count = counts.entry(name.len()).or_default();
                    names.insert(name.clone(), anchor_name(name.len(), *count).ok_or_else(taken)?);
                    *count += 1;
                }
                let unknown = || {
                    Problem::new(
                        Span::new(start - 1, 1),
                        "this alias has no anchor",
                        "put &name on an earlier value, or put the text in quotes",
                    )
                };
                let new = names
                    .get(name)
                    .filter(|_| source.get(start..start + name.len()) == Some(name))
                    .ok_or_else(unknown)?;
                prepared.to_mut().replace_range(start..start + name.len(), new);
            }
            _ => {}
        }
    }
    // The scanner may have stopped at an error. That error is usually ignored, for two reasons. The scanner rejects
    // some indentation that `serde_yaml` accepts. And if the mistake is real, `serde_yaml` will explain it better.
    //
    // But the text after the error has not been rewritten. If that text may need rewriting and `serde_yaml` accepts the
    // file, the file could be misread without any message. Only in that case is the scanner's error reported.
    match scanner.get_error() {
        Some(error)
            if (has_repeated_anchors || may_have_important_tag(&prepared[cursor.offset..]))
                && serde_yaml::from_str::<serde::de::IgnoredAny>(source).is_ok() =>
        {
            Err(Problem::new(
                Span::new(cursor.offset(*error.marker()), 1),
                format!("the tags and anchors past this place cannot be checked: {}", error.info()),
                "indent with spaces, and indent each continued line further than its key",
            ))
        }
        _ => Ok(prepared),
    }
}
