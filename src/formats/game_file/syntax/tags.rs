//! What the tags that Python and other tools write mean in a game.

use crate::formats::common::{Problem, Span, quoted};

/// The tags that say no more than their value does without them.
const HARMLESS: [&str; 20] = [
    "str",
    "int",
    "float",
    "bool",
    "null",
    "seq",
    "map",
    "merge",
    "value",
    "timestamp",
    "python/none",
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

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Meaning {
    /// A map that stands for the list of its keys.
    Set,
    /// A list that holds a numerator and a denominator.
    Fraction,
    /// A call that stands for its one argument.
    Argument,
    /// A map, as a list of maps of one entry.
    OrderedMap,
    /// A map, as a call whose one argument lists keys with their values.
    OrderedDict,
}

/// Each tag's name, and the letter of the local tag that takes its place: `serde_yaml` passes only those on.
const MEANINGS: [(&str, &str, Meaning); 7] = [
    ("set", "s", Meaning::Set),
    ("omap", "m", Meaning::OrderedMap),
    ("python/object/apply:fractions.Fraction", "f", Meaning::Fraction),
    ("python/object/apply:decimal.Decimal", "a", Meaning::Argument),
    ("python/object/apply:builtins.frozenset", "a", Meaning::Argument),
    ("python/object/apply:builtins.set", "a", Meaning::Argument),
    ("python/object/apply:collections.OrderedDict", "d", Meaning::OrderedDict),
];

impl Meaning {
    pub fn of_letter(letter: &str) -> Option<Self> {
        MEANINGS.into_iter().find(|entry| entry.1 == letter).map(|entry| entry.2)
    }
}

/// What to write in the tag's place, or `None` if it can stay.
pub(super) fn replacement(handle: &str, suffix: &str, at: Span) -> Result<Option<String>, Problem> {
    let tag = format!("{handle}{suffix}");
    let name = tag.strip_prefix("!!").or(tag.strip_prefix("tag:yaml.org,2002:")).unwrap_or_default();
    // An object of a class is the map of its fields, and those are checked as any keys are.
    if tag == "!" || HARMLESS.contains(&name) || name.starts_with("python/object:") {
        return Ok(None);
    }
    if let Some((_, letter, _)) = MEANINGS.into_iter().find(|entry| entry.0 == name) {
        return Ok(Some(format!("!{letter}")));
    }
    let mend = if name.starts_with("python/") {
        "make it a plain number, list or dict before dumping it, as with float(x), x.tolist() or dict(x)"
    } else {
        "write a plain number, name, list or map, or put the text in quotes"
    };
    Err(Problem::new(at, format!("a value has the tag {}, which means nothing in a game", quoted(&tag)), mend))
}
