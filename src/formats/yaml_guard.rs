//! Refuses the YAML that the parser could not get through. It takes in the whole file before we see any of it, in
//! memory that grows with the number of values and in time that grows with the square of their nesting.

use libyaml_safer::{Scanner, TokenData};

use super::document::DEEPEST;
use super::problem::{Problem, Span};
use super::yaml::too_deep;

/// An arena of a million edges has about 13 million.
const MOST_VALUES: usize = 16_000_000;

pub(super) fn check(source: &str) -> Result<(), Problem> {
    let values = source.bytes().map(|byte| match byte {
        b':' | b'?' => 2,
        b',' | b'[' | b'{' | b'-' => 1,
        _ => 0,
    });
    if values.sum::<usize>() > MOST_VALUES {
        return Err(Problem::anywhere(
            "the file is past YAML's limit of 16 million values",
            "give so large a game as JSON",
        ));
    }
    if may_nest_deeply(source) { measure_nesting(source) } else { Ok(()) }
}

/// Errs towards yes. After a quote, a comment or a tag, a closing bracket might be text, so it closes nothing.
fn may_nest_deeply(source: &str) -> bool {
    let (mut open, mut doubtful) = (0_usize, 0);
    source.bytes().any(|byte| {
        match byte {
            b'[' | b'{' => open += 1,
            b']' | b'}' => open = open.saturating_sub(1),
            b'"' | b'\'' | b'#' | b'!' => doubtful += std::mem::take(&mut open),
            _ => {}
        }
        open + doubtful > 8 * DEEPEST
    })
}

/// With the parser's own scanner, in a port that can stop early. Other mistakes are left for the parser to report.
fn measure_nesting(source: &str) -> Result<(), Problem> {
    let mut scanner = Scanner::new();
    scanner.set_input(source.as_bytes());
    let mut depth = 0_usize;
    while let Ok(token) = Scanner::scan(&mut scanner) {
        match token.data {
            TokenData::FlowSequenceStart | TokenData::FlowMappingStart => depth += 1,
            TokenData::FlowSequenceEnd | TokenData::FlowMappingEnd => depth = depth.saturating_sub(1),
            TokenData::StreamEnd => break,
            _ => {}
        }
        if depth > DEEPEST {
            return Err(too_deep(
                usize::try_from(token.start_mark.index).map(|offset| Span::new(offset, 1)).unwrap_or_default(),
            ));
        }
    }
    Ok(())
}
