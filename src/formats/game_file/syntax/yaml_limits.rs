//! Rejects a YAML text if parsing it would take too much memory or time. This check runs before parsing.
//!
//! Our parser, `serde_yaml`, parses the whole file before it returns any value, so a later check would be too late. The
//! parser's memory use grows with the number of values. Its time grows with the square of their nesting depth.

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

/// The states of a simplified YAML scanner. Each state says what kind of text the scanner is reading, somewhere inside
/// brackets.
#[derive(Clone, Copy)]
enum ScanState {
    BetweenValues,
    /// Text without quotes.
    Plain,
    /// An anchor (`&name`), an alias (`*name`) or a tag (`!name`).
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

/// Returns the byte offset where the brackets may be nested far too deeply. Returns `None` if the text is safe to
/// parse.
///
/// A bracket may open a list, or it may be part of a text. Only a full parser can tell which. So this function follows
/// all possible interpretations at the same time, like a nondeterministic automaton.
///
/// Several interpretations can be in the same `ScanState`. For each state, the function stores only the greatest of
/// their bracket depths. The correct interpretation is always among those that the function follows, so the computed
/// depth is never too low. The time is linear in the length of the text.
///
/// The computed depth can be too high, for example if many quoted names end in `[`. So a text is rejected only if the
/// depth is more than eight times `DEEPEST_NESTING`.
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
/// Usually there is one next state. There are two if this byte alone is not enough to decide. For example, a byte
/// outside ASCII may or may not be part of a Unicode line break.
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
        // A `<` may begin a tag such as `!<a]b>`. A `]` inside such a tag does not close a list, so the tag needs its
        // own state.
        (Property, b'<') => &[Verbatim, Property],
        (Verbatim, b'>' | b' ' | b'\n') | (BetweenValues, b'&' | b'*' | b'!') => &[Property],

        (BetweenValues, b'-' | 0x80..) => &[BetweenValues, Plain],
        (Property, b':' | b'?' | 0x80..) => &[BetweenValues, Property],
        (Comment, 0x85 | 0xa8 | 0xa9) => &[BetweenValues, Comment],
        (BetweenValues, _) => &[Plain],
        _ => std::slice::from_ref(&STATES[state as usize]),
    }
}
