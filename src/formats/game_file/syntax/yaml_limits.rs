//! Rejects YAML that would take the parser too much memory or time. It runs before parsing.
//!
//! `serde_yaml` parses the whole file before it passes on any value, so a later check would be too late. Its memory
//! grows with the number of values, and its time grows with the square of their nesting depth.

use self::ScanState::{BetweenValues, Comment, DoubleQuoted, Escaped, Plain, Property, SingleQuoted, Verbatim};
use super::nesting::{DEEPEST_NESTING, too_deep};
use crate::formats::common::{Problem, Span};

/// The limit on the number of values. For comparison, a game with a million edges has about 13 million.
const MAX_VALUES: usize = 16_000_000;

/// Fails if `source` may have too many values or too deeply nested brackets. The number of values is estimated by
/// counting punctuation.
pub(crate) fn check(source: &str) -> Result<(), Problem> {
    let values = source.bytes().map(|byte| match byte {
        b':' | b'?' => 2,
        b',' | b'[' | b'{' | b'-' => 1,
        _ => 0,
    });
    if values.sum::<usize>() > MAX_VALUES {
        return Err(Problem::without_span(
            "the file is past YAML's limit of 16 million values",
            "use JSON for a game of this size",
        ));
    }
    too_deep_at(source).map_or(Ok(()), |offset| Err(too_deep(Span::new(offset, 1))))
}

/// What a YAML scanner can be reading at some byte inside brackets.
#[derive(Clone, Copy)]
enum ScanState {
    BetweenValues,
    /// Text without quotes.
    Plain,
    /// An anchor, an alias or a tag.
    Property,
    /// A tag in angle brackets, such as `!<tag:yaml.org,2002:str>`.
    Verbatim,
    DoubleQuoted,
    /// The character after a backslash in double quotes.
    Escaped,
    SingleQuoted,
    Comment,
}

static STATES: [ScanState; 8] =
    [BetweenValues, Plain, Property, Verbatim, DoubleQuoted, Escaped, SingleQuoted, Comment];

/// Returns the byte offset where brackets may be nested far too deeply, or `None` if the text is safe to parse.
///
/// Only a full parser knows whether a bracket opens a list or is part of some text. So this function assumes that any
/// bracket might open one, and follows all interpretations at once. For each scanner state, it keeps the greatest depth
/// that any interpretation has in that state. The real interpretation is among them, so the depth is never too low. The
/// time is linear in the length of the text.
///
/// The depth can be too high, for example if many quoted names end in an opening bracket. The threshold is therefore
/// eight times the real limit on nesting.
fn too_deep_at(source: &str) -> Option<usize> {
    let mut depths = STATES.map(|_| 0_usize);
    let mut previous = b' ';
    source.bytes().position(|byte| {
        let previous = std::mem::replace(&mut previous, byte);
        let mut next = STATES.map(|_| 0);
        next[BetweenValues as usize] = usize::from(matches!(byte, b'[' | b'{'));
        for (state, depth) in STATES.into_iter().zip(depths).filter(|&(_, depth)| depth > 0) {
            let depth = match (state, byte) {
                (BetweenValues | Plain | Property, b'[' | b'{') => depth + 1,
                (BetweenValues | Plain | Property, b']' | b'}') => depth - 1,
                _ => depth,
            };
            for &state in successors(state, previous, byte) {
                next[state as usize] = next[state as usize].max(depth);
            }
        }
        depths = next;
        depths[BetweenValues as usize] > 8 * DEEPEST_NESTING
    })
}

/// Returns the states that can follow `state` after reading `byte`. `previous` is the byte before it.
///
/// There are two states if one byte is not enough to decide. For example, a byte outside ASCII may be part of a Unicode
/// line break.
fn successors(state: ScanState, previous: u8, byte: u8) -> &'static [ScanState] {
    match (state, byte) {
        (BetweenValues | Plain | Property, b'[' | b'{' | b']' | b'}' | b',')
        | (BetweenValues | Property, b' ' | b'\t' | b'\n')
        | (BetweenValues, b':' | b'?')
        | (DoubleQuoted, b'"')
        | (SingleQuoted, b'\'')
        | (Comment, b'\n') => &[BetweenValues],
        (BetweenValues, b'"') | (Escaped, _) => &[DoubleQuoted],
        (DoubleQuoted, b'\\') => &[Escaped],
        (BetweenValues, b'\'') => &[SingleQuoted],
        (BetweenValues, b'#') => &[Comment],
        (Plain, b'#') if previous.is_ascii_whitespace() => &[Comment],
        (Plain, b'#') if matches!(previous, 0x85 | 0xa8 | 0xa9) => &[Comment, Plain],
        (Plain, b' ' | b'\t' | b'\n') if previous == b':' => &[BetweenValues],
        (Plain, 0x80..) if previous == b':' => &[BetweenValues, Plain],
        // A tag in angle brackets may hold closing brackets.
        (Property, b'<') => &[Verbatim, Property],
        (Verbatim, b'>' | b' ' | b'\n') | (BetweenValues, b'&' | b'*' | b'!') => &[Property],

        (BetweenValues, b'-' | 0x80..) => &[BetweenValues, Plain],
        (Property, b':' | b'?' | 0x80..) => &[BetweenValues, Property],
        (Comment, 0x85 | 0xa8 | 0xa9) => &[BetweenValues, Comment],
        (BetweenValues, _) => &[Plain],
        _ => std::slice::from_ref(&STATES[state as usize]),
    }
}
