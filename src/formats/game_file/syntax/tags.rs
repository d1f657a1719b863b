//! Decides how to read YAML tags, such as `!!set` or `!!python/tuple`, which Python and other tools write.
//!
//! Each tag is ignored, converted to a plain value, or rejected. The module `document` does the conversion.

use crate::formats::common::{Problem, Span, quoted};

/// The tags that can be ignored, because the value means the same without them.
const IGNORED_TAGS: [&str; 20] = [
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

/// How to convert a tagged value to a plain value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum TagMeaning {
    /// A set. YAML writes a set as a mapping whose keys are the members. We convert it to a list of those keys.
    Set,
    /// A list that holds a numerator and a denominator.
    Fraction,
    /// A Python call with one argument, such as `Decimal("0.5")`. We use the argument as the value.
    Argument,
    /// A mapping that is written as a list of mappings with one entry each.
    OrderedMap,
    /// A Python call such as `OrderedDict([[key, value], …])`. We convert it to a mapping.
    OrderedDict,
}

/// The tags that we convert, each as (name of the tag, letter of its short tag, meaning).
///
/// Our parser, `serde_yaml`, silently drops standard tags such as `!!set`. But it keeps custom tags, which have only
/// one `!`. So before parsing, we replace each of these tags with a short custom tag. For example, `!!set` becomes
/// `!s`.
const SUPPORTED_TAGS: [(&str, &str, TagMeaning); 7] = [
    ("set", "s", TagMeaning::Set),
    ("omap", "m", TagMeaning::OrderedMap),
    ("python/object/apply:fractions.Fraction", "f", TagMeaning::Fraction),
    ("python/object/apply:decimal.Decimal", "a", TagMeaning::Argument),
    ("python/object/apply:builtins.frozenset", "a", TagMeaning::Argument),
    ("python/object/apply:builtins.set", "a", TagMeaning::Argument),
    ("python/object/apply:collections.OrderedDict", "d", TagMeaning::OrderedDict),
];

impl TagMeaning {
    pub fn of_letter(letter: &str) -> Option<Self> {
        SUPPORTED_TAGS.into_iter().find(|entry| entry.1 == letter).map(|entry| entry.2)
    }
}

/// Returns the short tag that replaces a tag, such as `!s` for `!!set`. Returns `None` if the tag can be ignored. Fails
/// if the tag is not supported.
///
/// `handle` and `suffix` are the two parts of the tag, such as `!!` and `set`.
pub(super) fn replacement(handle: &str, suffix: &str, at: Span) -> Result<Option<String>, Problem> {
    let tag = format!("{handle}{suffix}");
    let name = tag.strip_prefix("!!").or(tag.strip_prefix("tag:yaml.org,2002:")).unwrap_or_default();
    // A tag that starts with `python/object:` marks a Python object. Such an object is written as an ordinary mapping
    // of its fields, so this tag can be ignored too.
    if tag == "!" || IGNORED_TAGS.contains(&name) || name.starts_with("python/object:") {
        return Ok(None);
    }
    if let Some((_, letter, _)) = SUPPORTED_TAGS.into_iter().find(|entry| entry.0 == name) {
        return Ok(Some(format!("!{letter}")));
    }
    let help = if name.starts_with("python/") {
        "make it a plain number, list or dict before dumping it, as with float(x), x.tolist() or dict(x)"
    } else {
        "write a plain number, name, list or map, or put the text in quotes"
    };
    Err(Problem::new(at, format!("a value has the tag {}, which means nothing in a game", quoted(&tag)), help))
}
