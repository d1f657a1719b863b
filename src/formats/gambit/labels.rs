//! Converts names to and from the labels in the files of the Gambit game-theory tool.
//!
//! Conversion is needed in both directions. When a file is written, some characters must be encoded, because Gambit
//! does not allow them. When a file is read, some labels must be changed, because this program needs unique, non-empty
//! names.

use itertools::Itertools;
use rustc_hash::FxHashSet;

const CODE_POINT_PREFIX: &str = "<U+";

/// Returns `text` as a quoted string that Gambit can read.
///
/// Gambit 16 accepts only printable ASCII characters, and no two spaces in a row. It also misreads backslashes. Each
/// character that would cause such a problem is written as its Unicode code point. For example, `é` becomes `<U+00E9>`.
pub(super) fn quote(text: &str) -> String {
    let written = |(offset, character): (usize, char)| match character {
        '"' => "\\\"".to_owned(),
        ' ' if !text[..offset].ends_with(' ') => character.to_string(),
        '!'..='~' if character != '\\' && !text[offset..].starts_with(CODE_POINT_PREFIX) => character.to_string(),
        _ => format!("{CODE_POINT_PREFIX}{:04X}>", u32::from(character)),
    };
    format!("\"{}\"", text.char_indices().map(written).join(""))
}

/// Decodes the code points that [`quote`] writes. For example, `<U+00E9>` becomes `é`.
pub(super) fn decode(text: &str) -> String {
    let mut parts = text.split(CODE_POINT_PREFIX);
    let first = parts.next().unwrap_or_default().to_owned();
    parts.fold(first, |mut decoded, part| {
        let coded = part
            .split_once('>')
            .and_then(|(digits, rest)| Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, rest)));
        match coded {
            Some((character, rest)) => decoded.extend([character.encode_utf8(&mut [0; 4]), rest]),
            None => decoded.extend([CODE_POINT_PREFIX, part]),
        }
        decoded
    })
}

/// Returns the names of players or strategies as distinct quoted strings, separated by spaces.
///
/// Names that are numbers need care. When Gambit reads a list, it first labels the items 1, 2, 3 and so on. Then it
/// renames them one by one. So it rejects the name "2" for the first item, because the second item still has that
/// label.
///
/// If `names` has such a conflict, this function adds a dot to every name that is a number. For example, `2` becomes
/// `2.`.
pub(super) fn quote_all(names: &[String]) -> String {
    let number = |name: &String| name.parse::<usize>().ok().filter(|number| number.to_string() == *name);
    let collides = names
        .iter()
        .enumerate()
        .any(|(index, name)| number(name).is_some_and(|number| (index + 2..=names.len()).contains(&number)));
    let with_dots =
        names.iter().map(|name| if collides && number(name).is_some() { format!("{name}.") } else { name.clone() });
    make_distinct(with_dots, |_| String::new()).iter().map(|name| quote(name)).join(" ")
}

/// Returns the labels with any duplicates renamed. A duplicate gets its position as a suffix, as in `L#2`.
///
/// An empty label is replaced by a default name, which the callback `unnamed` makes from the label's index.
pub(super) fn make_distinct(labels: impl Iterator<Item = String>, unnamed: impl Fn(usize) -> String) -> Vec<String> {
    let labels: Vec<String> = labels.collect();
    let given: FxHashSet<&str> = labels.iter().map(String::as_str).collect();
    let mut taken = FxHashSet::default();
    let rename = |(index, label): (usize, &String)| {
        let mut name = if label.is_empty() { unnamed(index) } else { label.clone() };
        while taken.contains(&name) || (name != *label && given.contains(name.as_str())) {
            name = format!("{name}#{}", index + 1);
        }
        taken.insert(name.clone());
        name
    };
    labels.iter().enumerate().map(rename).collect()
}
