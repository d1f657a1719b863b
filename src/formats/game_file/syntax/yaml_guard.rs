//! Refuses the YAML that the parser could not get through. It takes in the whole file before we see any of it, in
//! memory that grows with the number of values and in time that grows with the square of their nesting.

use self::Within::{BetweenValues, Comment, DoubleQuoted, Escaped, Plain, Property, SingleQuoted, Verbatim};
use super::nesting::{DEEPEST, too_deep};
use crate::formats::common::{Problem, Span};

/// An arena of a million edges has about 13 million.
const MOST_VALUES: usize = 16_000_000;

pub(crate) fn check(source: &str) -> Result<(), Problem> {
    let values = source.bytes().map(|byte| match byte {
        b':' | b'?' => 2,
        b',' | b'[' | b'{' | b'-' => 1,
        _ => 0,
    });
    if values.sum::<usize>() > MOST_VALUES {
        return Err(Problem::anywhere(
            "the file is past YAML's limit of 16 million values",
            "use JSON for a game of this size",
        ));
    }
    too_deep_at(source).map_or(Ok(()), |offset| Err(too_deep(Span::new(offset, 1))))
}

/// Where a reading of the text stands, inside brackets.
#[derive(Clone, Copy)]
enum Within {
    BetweenValues,
    Plain,
    /// An anchor, an alias or a tag.
    Property,
    Verbatim,
    DoubleQuoted,
    Escaped,
    SingleQuoted,
    Comment,
}

static STATES: [Within; 8] = [BetweenValues, Plain, Property, Verbatim, DoubleQuoted, Escaped, SingleQuoted, Comment];

/// Only the whole parser can tell a bracket from the same sign in running text. So any might be real: this follows
/// every reading at once, keeping the greatest depth in each state. It overestimates where many quoted names end in an
/// opening bracket, and so gives up far later than the real limit.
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
        depths[BetweenValues as usize] > 8 * DEEPEST
    })
}

/// Two where one byte cannot decide. A byte outside ASCII may be part of one of Unicode's line breaks.
fn successors(state: Within, previous: u8, byte: u8) -> &'static [Within] {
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
