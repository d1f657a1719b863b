//! Reads and writes the `name=value` fields of the web page's links, such as `game=centipede&step=5`.
//!
//! A link can also contain a whole game file. This module compresses the file so that it fits in one field.

use std::borrow::Cow;
use std::fmt::Display;
use std::ops::RangeInclusive;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::decompress_to_vec_with_limit;

use crate::formats::common::{LayoutSwitch, TableOptions, quoted};
use crate::game::Opponent;

/// The largest file that a link may contain, in bytes. The limit is needed because a short link can decompress to a
/// thousand times its length.
pub(super) const MAX_LINKED_BYTES: usize = 4 << 20;

/// The value of the field `practice` that makes the page ask for a student number.
///
/// A link to exercises normally gives the seed for generating them, as in `practice=7`. A teacher's link has
/// `practice=ask` instead. The page then uses each student's number as the seed.
pub(super) const ASK_FOR_NUMBER: &str = "ask";

const ANSWERS: [(&str, bool); 2] = [("yes", true), ("no", false)];

/// Returns the fields that say how a table file (such as CSV) is to be read.
pub(super) fn table_fields(options: TableOptions) -> impl Iterator<Item = String> {
    let opponent = options.opponent.map(|opponent| field("opponent", opponent.word()));
    let answer =
        move |switch: LayoutSwitch| Some(field(switch.name(), if options.answer(switch)? { "yes" } else { "no" }));
    let costs = options.as_costs.then(|| field("numbers", "costs"));
    opponent.into_iter().chain(costs).chain(LayoutSwitch::ALL.into_iter().filter_map(answer))
}

/// Returns a file's bytes, compressed with DEFLATE and encoded in base64url.
pub(super) fn compress_file(bytes: &[u8]) -> String {
    // A large file gets the fastest compression level. Such a file is rarely shared in a link. It is usually compressed
    // only so that the page can restore it after a reload, and there speed matters more than size.
    URL_SAFE_NO_PAD.encode(compress_to_vec(bytes, if bytes.len() > MAX_LINKED_BYTES / 4 { 1 } else { 6 }))
}

/// Decodes and decompresses a file. Fails if the data is damaged, or if the file is larger than `max_bytes`.
pub(super) fn decompress_file(data: &str, max_bytes: usize) -> Result<Vec<u8>, String> {
    let packed = URL_SAFE_NO_PAD.decode(data).ok();
    packed.and_then(|packed| decompress_to_vec_with_limit(&packed, max_bytes).ok()).ok_or_else(|| {
        format!("The link is incomplete, or its file is over {} MiB. Ask for the file itself.", max_bytes >> 20)
    })
}

/// Returns `name=value`, with the value escaped.
pub(super) fn field(name: &str, value: impl Display) -> String {
    form_urlencoded::Serializer::new(String::new()).append_pair(name, &value.to_string()).finish()
}

/// The decoded fields of a link, in order.
///
/// The methods that parse a field return `Ok(None)` if the field is missing. Their errors are messages for the user.
pub(super) struct LinkFields<'a>(Vec<(Cow<'a, str>, Cow<'a, str>)>);

impl<'a> LinkFields<'a> {
    pub fn new(fragment: &'a str) -> Self {
        Self(form_urlencoded::parse(fragment.as_bytes()).collect())
    }

    /// Returns the values of all fields with this name.
    pub fn all(&self, name: &'static str) -> impl Iterator<Item = &str> {
        self.0.iter().filter(move |field| field.0 == name).map(|field| &*field.1)
    }

    /// Returns the value of the first field with this name.
    pub fn get(&self, name: &'static str) -> Option<&str> {
        self.all(name).next()
    }

    /// Reads a field whose value must be a whole number in `range`.
    pub fn number(&self, name: &'static str, range: RangeInclusive<usize>) -> Result<Option<usize>, String> {
        let read = |text: &str| {
            text.parse().ok().filter(|number| range.contains(number)).ok_or_else(|| {
                format!(
                    "The link's {name} is {}, but it must be from {} to {}.",
                    quoted(text),
                    range.start(),
                    range.end()
                )
            })
        };
        self.get(name).map(read).transpose()
    }

    /// Reads a field whose value must be from 1 to `count`, and returns it as an index counted from 0.
    pub fn index(&self, name: &'static str, count: usize) -> Result<Option<usize>, String> {
        Ok(self.number(name, 1..=count)?.map(|number| number - 1))
    }

    /// Reads the fields that [`table_fields`] writes.
    pub fn table_options(&self) -> Result<TableOptions, String> {
        let mut options = TableOptions {
            as_costs: self.get("numbers") == Some("costs"),
            opponent: self.choice("opponent", &Opponent::ALL.map(|opponent| (opponent.word(), opponent)))?,
            ..TableOptions::default()
        };
        for switch in LayoutSwitch::ALL {
            options =
                self.choice(switch.name(), &ANSWERS)?.map_or(options, |answer| options.with_answer(switch, answer));
        }
        Ok(options)
    }

    /// Reads a field whose value must be one of several words. `choices` pairs each allowed word with the value to
    /// return for it.
    pub fn choice<T: Copy>(&self, name: &'static str, choices: &[(&str, T)]) -> Result<Option<T>, String> {
        let read = |word: &str| {
            choices.iter().find(|choice| choice.0 == word).map(|choice| choice.1).ok_or_else(|| {
                let words: Vec<_> = choices.iter().map(|choice| choice.0).collect();
                format!("The link's {name} is {}, but it must be one of {}.", quoted(word), words.join(", "))
            })
        };
        self.get(name).map(read).transpose()
    }
}
