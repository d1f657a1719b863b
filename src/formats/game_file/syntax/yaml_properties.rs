//! Tags and anchors, which `serde_yaml` gets wrong: it drops a `!!` tag, and once an anchor is defined twice it gives
//! aliases other anchors' values. A second scanner finds them first, in the few files that may have them.

use std::borrow::Cow;

use itertools::Itertools;
use rustc_hash::FxHashMap;
use yaml_rust2::scanner::{Marker, Scanner, Token as Scanned, TokenType};

use super::yaml_guard;
use crate::formats::common::problem::{Problem, Span, quoted};

/// The tags that say no more than their value does without them.
const HARMLESS: [&str; 17] = [
    "str",
    "int",
    "float",
    "bool",
    "null",
    "seq",
    "map",
    "merge",
    "python/tuple",
    "python/list",
    "python/dict",
    "python/str",
    "python/unicode",
    "python/int",
    "python/long",
    "python/float",
    "python/bool",
];
const ANCHOR_SIGNS: &[u8] = b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Meaning {
    /// A map that stands for the list of its keys.
    Set,
    /// A list that holds a numerator and a denominator.
    Fraction,
}

pub(crate) struct Prepared<'s> {
    /// As long as the source, so places stay the same. No two anchors in it have one name.
    pub text: Cow<'s, str>,
    /// By where the tagged container's first scalar begins.
    pub meanings: FxHashMap<usize, Meaning>,
}

/// Turns the scanner's lines and columns into offsets, going forward only.
struct Cursor<'s> {
    source: &'s str,
    offset: usize,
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

fn meaning(handle: &str, suffix: &str, at: Span) -> Result<Option<Meaning>, Problem> {
    let name = if handle == "!!" { Some(suffix) } else { suffix.strip_prefix("tag:yaml.org,2002:") };
    match name {
        Some(name) if HARMLESS.contains(&name) => Ok(None),
        Some("set") => Ok(Some(Meaning::Set)),
        Some("python/object/apply:fractions.Fraction") => Ok(Some(Meaning::Fraction)),
        _ => {
            let cause =
                format!("a value has the tag {}, which means nothing in a game", quoted(&format!("{handle}{suffix}")));
            Err(Problem::new(at, cause, "write a plain number, name, list or map, or put the text in quotes"))
        }
    }
}

/// The `number`-th name of this length.
fn anchor_name(length: usize, mut number: usize) -> Option<String> {
    let sign = |_| {
        let digit = number % ANCHOR_SIGNS.len();
        number /= ANCHOR_SIGNS.len();
        char::from(ANCHOR_SIGNS[digit])
    };
    let name = (0..length).map(sign).collect();
    (number == 0).then_some(name)
}

pub(crate) fn prepare(source: &str) -> Result<Prepared<'_>, Problem> {
    let mut prepared = Prepared { text: source.into(), meanings: FxHashMap::default() };
    let mut anchors = source
        .split('&')
        .skip(1)
        .map(|rest| rest.split(|sign: char| !sign.is_ascii_alphanumeric() && !"_-".contains(sign)).next());
    let has_twins = !anchors.all_unique();
    if !has_twins && !source.contains('!') {
        return Ok(prepared);
    }
    yaml_guard::check(source)?;
    let (mut scanner, mut cursor) = (Scanner::new(source.chars()), Cursor { source, offset: 0, place: (1, 0) });
    let (mut names, mut counts) = (FxHashMap::<String, String>::default(), FxHashMap::<usize, usize>::default());
    let mut pending = None;
    for Scanned(marker, token) in scanner.by_ref() {
        match token {
            TokenType::Tag(handle, suffix) => {
                let at = Span::new(cursor.offset(marker), handle.len() + suffix.len());
                pending = meaning(&handle, &suffix, at)?.map(|meaning| (meaning, at)).or(pending);
            }
            TokenType::Scalar(..) => {
                prepared.meanings.extend(pending.take().map(|(meaning, _)| (cursor.offset(marker), meaning)));
            }
            TokenType::FlowMappingEnd => pending = None,
            TokenType::Alias(_) | TokenType::FlowSequenceEnd if pending.is_some() => {
                let at = pending.map(|pending| pending.1).unwrap_or_default();
                return Err(Problem::new(
                    at,
                    "this tagged value must begin with a name or a number",
                    "write it as a plain list",
                ));
            }
            TokenType::Anchor(ref name) | TokenType::Alias(ref name) if has_twins => {
                let start = cursor.offset(marker) + 1;
                let taken = || {
                    Problem::new(
                        Span::new(start - 1, 1),
                        "too many anchors have names of this length",
                        "give each anchor a longer name of its own",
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
                prepared.text.to_mut().replace_range(start..start + name.len(), new);
            }
            _ => {}
        }
    }
    // Where the scanner gave up, serde_yaml explains the mistake better, unless it sees none.
    match scanner.get_error() {
        Some(error)
            if serde_yaml::from_str::<serde::de::IgnoredAny>(source).is_ok()
                && (has_twins || source.contains("!!")) =>
        {
            Err(Problem::new(
                Span::new(cursor.offset(*error.marker()), 1),
                format!("the tags and anchors past this place cannot be checked: {}", error.info()),
                "indent with spaces, and each continued line further than its key",
            ))
        }
        _ => Ok(prepared),
    }
}
