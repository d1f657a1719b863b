//! Parses a YAML or JSON text into a tree of values that know their positions in the text.
//!
//! The code that reads a file walks this tree through the type `Value`, and uses the positions in error messages. A
//! *scalar* is a value that is not a list or a mapping.
//!
//! We parse with serde. It gives us a string as a slice of the source, so we can compute the string's position. But it
//! gives us a number only as a value, without its position or its exact digits. So we may parse twice, each time in
//! linear time:
//!
//! 1. The first pass stores the strings, and the values of the whole numbers that fit in a `u32`. For any other scalar,
//!    such as `0.5`, it stores a placeholder.
//! 2. The second pass asks serde for the text of those numbers and other scalars, which also gives their positions.
//!    serde can be asked for text only where a scalar comes next, and the first pass has found these places.
//!
//! The second pass is skipped if possible. It is needed, for example, if there are placeholders, or if an error message
//! needs the position of a number.

use std::borrow::Cow;
use std::fmt;

use itertools::Itertools;
use rustc_hash::FxHashMap;
use serde::Deserialize;
use serde::de::{DeserializeSeed, Deserializer, EnumAccess, Error, MapAccess, SeqAccess, VariantAccess, Visitor};

use super::nesting::{DEEPEST_NESTING, TOO_DEEP};
use super::tags::TagMeaning;
use super::{json, yaml};
use crate::formats::common::{EXPANSION_LIMIT_CAUSE, ExpansionBudget, Problem, Span};
use crate::game::to_u32;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Syntax {
    Yaml,
    Json,
}

/// One value of a document. A list or a mapping is followed directly by the tokens of its contents.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Token {
    /// A scalar whose text is this range of bytes in the source.
    Source { start: u32, len: u32 },
    /// A scalar whose text differs from the source, because of escapes or joined lines. Holds an index into
    /// `Document::copies`.
    Copied(u32),
    /// A small whole number from the first pass. Its position is unknown.
    Whole(u32),
    /// A placeholder for a scalar such as `0.5` or `true`. The first pass cannot get its text.
    Unread,
    /// A null value, with the range of its text in the source. The range is empty until the second pass finds it.
    Null { start: u32, len: u32 },
    /// A list. Holds the index in `Document::tokens` of the first token after the list and all its contents.
    List(u32),
    /// A mapping. Holds the index of the first token after the mapping and all its contents. Its children alternate
    /// between keys and values.
    Map(u32),
}

/// A parsed text. The tree is stored as a flat list of tokens in the order of the text.
pub(crate) struct Document<'s> {
    source: &'s str,
    syntax: Syntax,
    tokens: Vec<Token>,
    /// The texts of the scalars that are not slices of the source.
    copies: Vec<String>,
    /// How much more the document may grow. A YAML alias (`*name`) repeats a value, so without this limit a small file
    /// could expand into a huge tree.
    budget: ExpansionBudget,
    /// Whether the text of some scalar is unknown, so that the second pass is needed.
    has_unread_text: bool,
    /// Whether `<<`, YAML's key for merging mappings, occurs anywhere.
    has_merge_keys: bool,
    /// The YAML tags that `with_tags_applied` has not handled yet. A *tag* is a type annotation, such as `!!set`. Each
    /// key is the token index of the value that has the tag.
    pending_tags: FxHashMap<usize, TagMeaning>,
}

impl<'s> Document<'s> {
    /// Parses `source`, and skips the second pass if possible. In that case, the positions of whole numbers are
    /// unknown.
    pub fn parse(source: &'s str, syntax: Syntax) -> Result<Self, Problem> {
        let document = Self::read(source, syntax, None)?;
        // In YAML, the first pass reads `0x1F` as 31 and `+1` as 1, and the original spelling is lost. But the file may
        // use such a text as a name. So if the source may contain one, run the second pass to get the exact spelling.
        let may_be_respelt =
            || syntax == Syntax::Yaml && ["0x", "0o", "0b", "+"].iter().any(|mark| source.contains(mark));
        if !document.pending_tags.is_empty() {
            return Ok(document.with_all_positions()?.with_tags_applied());
        }
        if document.has_unread_text || may_be_respelt() { document.with_all_positions() } else { Ok(document) }
    }

    /// Returns the document with the text and the position of every scalar. Runs the second pass if that is needed.
    pub fn with_all_positions(self) -> Result<Self, Problem> {
        let is_vague = |token: &Token| matches!(token, Token::Whole(_));
        if self.has_unread_text || self.tokens.iter().any(is_vague) {
            Self::read(self.source, self.syntax, Some(&self.tokens))
        } else {
            Ok(self)
        }
    }

    /// Runs one pass. `first_pass` is `None` for the first pass. For the second pass, it holds the tokens of the first
    /// pass.
    fn read(source: &'s str, syntax: Syntax, first_pass: Option<&[Token]>) -> Result<Self, Problem> {
        let budget = ExpansionBudget::for_source(source);
        let mut document = Self {
            source,
            syntax,
            tokens: Vec::new(),
            copies: Vec::new(),
            budget,
            has_unread_text: false,
            has_merge_keys: false,
            pending_tags: FxHashMap::default(),
        };
        let reader = TokenVisitor { document: &mut document, first_pass, depth: 0 };
        match syntax {
            Syntax::Yaml => yaml::read(source, reader),
            Syntax::Json => json::read(source, reader),
        }?;
        document.tokens.shrink_to_fit();
        Ok(document)
    }

    /// Converts each value with a tag into a plain value. For example, a `!!set` becomes a list. The text of every
    /// scalar must already be known.
    fn with_tags_applied(self) -> Self {
        let mut plain = TagRemover { tokens: Vec::new(), copies: self.copies.clone() };
        plain.copy(self.root());
        Self {
            tokens: plain.tokens,
            copies: plain.copies,
            has_unread_text: false,
            pending_tags: FxHashMap::default(),
            ..self
        }
    }

    pub fn root(&self) -> Value<'_> {
        Value { document: self, index: 0 }
    }

    /// Appends a token whose text has `size` bytes. Fails if the document becomes too large.
    fn push<E: Error>(&mut self, token: Token, size: usize) -> Result<(), E> {
        self.budget.try_spend(size + 1).ok_or_else(|| E::custom(EXPANSION_LIMIT_CAUSE))?;
        self.tokens.push(token);
        Ok(())
    }

    /// Appends a scalar. If its text is a slice of the source, only the position is stored. Otherwise the text is
    /// copied.
    fn push_text<E: Error>(&mut self, whole: &str) -> Result<(), E> {
        let is_trim = |end: Option<&u8>| end.is_some_and(u8::is_ascii_graphic);
        let text =
            if is_trim(whole.as_bytes().first()) && is_trim(whole.as_bytes().last()) { whole } else { whole.trim() };
        self.has_merge_keys |= text == "<<";
        let offset = text.as_ptr().addr().wrapping_sub(self.source.as_ptr().addr());
        let token = if offset < self.source.len() {
            Token::Source { start: to_u32(offset), len: to_u32(text.len()) }
        } else {
            self.copies.push(whole.to_owned());
            Token::Copied(to_u32(self.copies.len() - 1))
        };
        self.push(token, text.len())
    }

    /// Appends a scalar whose text is unknown, and notes that the second pass is needed.
    fn push_unread<E: Error>(&mut self, token: Token) -> Result<(), E> {
        self.has_unread_text = true;
        self.push(token, 0)
    }
}

/// The serde visitor that appends one value, with all its contents, to a document.
struct TokenVisitor<'r, 's> {
    document: &'r mut Document<'s>,
    /// The tokens of the first pass, or `None` during the first pass.
    first_pass: Option<&'r [Token]>,
    depth: usize,
}

impl<'s> TokenVisitor<'_, 's> {
    fn child(&mut self) -> TokenVisitor<'_, 's> {
        TokenVisitor { document: self.document, first_pass: self.first_pass, depth: self.depth + 1 }
    }

    /// Appends a list or a mapping.
    ///
    /// The function `fill` appends the contents. `make_token` is `Token::List` or `Token::Map`, and receives the index
    /// where the contents end.
    fn container<E: Error>(
        mut self,
        make_token: fn(u32) -> Token,
        fill: impl FnOnce(&mut Self) -> Result<(), E>,
    ) -> Result<(), E> {
        if self.depth >= DEEPEST_NESTING {
            return Err(E::custom(TOO_DEEP));
        }
        let index = self.document.tokens.len();
        self.document.push(make_token(0), 0)?;
        fill(&mut self)?;
        self.document.tokens[index] = make_token(to_u32(self.document.tokens.len()));
        Ok(())
    }
}

impl<'s> DeserializeSeed<'s> for TokenVisitor<'_, 's> {
    type Value = ();

    fn deserialize<D: Deserializer<'s>>(mut self, deserializer: D) -> Result<(), D::Error> {
        let index = self.document.tokens.len();
        let Some(shape @ (Token::Whole(_) | Token::Unread | Token::Null { .. })) =
            self.first_pass.map(|shapes| shapes[index])
        else {
            return deserializer.deserialize_any(self);
        };
        match self.document.syntax {
            Syntax::Yaml => deserializer.deserialize_str(self.child())?,
            Syntax::Json => {
                self.document.push_text(<&serde_json::value::RawValue>::deserialize(deserializer)?.get())?;
            }
        }
        if matches!(shape, Token::Null { .. }) {
            let token = &mut self.document.tokens[index];
            *token = if let Token::Source { start, len } = *token { Token::Null { start, len } } else { shape };
        }
        Ok(())
    }
}

/// Reads the key of a mapping. A key is always read as text, even if it looks like a number.
struct KeyVisitor<'r, 's>(TokenVisitor<'r, 's>);

impl<'s> DeserializeSeed<'s> for KeyVisitor<'_, 's> {
    type Value = ();

    fn deserialize<D: Deserializer<'s>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_str(self.0)
    }
}

/// Defines the visitor methods for types such as `bool` and `f64`. serde does not give us their text, so each method
/// stores a placeholder.
macro_rules! lost_scalars {
    ($($visit:ident: $kind:ty),*) => {$(
        fn $visit<E: Error>(self, _: $kind) -> Result<(), E> {
            self.document.push_unread(Token::Unread)
        }
    )*};
}

impl<'s> Visitor<'s> for TokenVisitor<'_, 's> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a name or a number")
    }

    lost_scalars!(visit_bool: bool, visit_i64: i64, visit_i128: i128, visit_u128: u128, visit_f64: f64);

    fn visit_u64<E: Error>(self, value: u64) -> Result<(), E> {
        match u32::try_from(value) {
            Ok(value) => self.document.push(Token::Whole(value), 0),
            Err(_) => self.document.push_unread(Token::Unread),
        }
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<(), E> {
        self.document.push_text(text)
    }

    fn visit_unit<E: Error>(self) -> Result<(), E> {
        self.document.push_unread(Token::Null { start: 0, len: 0 })
    }

    fn visit_none<E: Error>(self) -> Result<(), E> {
        self.document.push(Token::Null { start: 0, len: 0 }, 0)
    }

    fn visit_enum<A: EnumAccess<'s>>(self, tagged: A) -> Result<(), A::Error> {
        let (tag, value) = tagged.variant::<String>()?;
        if tag != "!" {
            let meaning = TagMeaning::of_letter(&tag).ok_or_else(|| A::Error::custom(yaml::TAG_ERROR))?;
            self.document.pending_tags.insert(self.document.tokens.len(), meaning);
        }
        value.newtype_variant_seed(self)
    }

    fn visit_seq<A: SeqAccess<'s>>(self, mut items: A) -> Result<(), A::Error> {
        self.container(Token::List, |list| {
            while items.next_element_seed(list.child())?.is_some() {}
            Ok(())
        })
    }

    fn visit_map<A: MapAccess<'s>>(self, mut entries: A) -> Result<(), A::Error> {
        self.container(Token::Map, |map| {
            while entries.next_key_seed(KeyVisitor(map.child()))?.is_some() {
                entries.next_value_seed(map.child())?;
            }
            Ok(())
        })
    }
}

/// Copies a document, and converts each value with a tag into a plain value.
struct TagRemover {
    tokens: Vec<Token>,
    copies: Vec<String>,
}

impl TagRemover {
    /// Appends a copy of `value` with its tags applied. If a tag does not suit its value, such as `!!set` on a number,
    /// the value is copied unchanged.
    ///
    /// The recursion is safe, because the parser rejects deeply nested files.
    fn copy(&mut self, value: Value) {
        let (children, argument) = (value.children(), value.items().and_then(|items| items.exactly_one().ok()));
        let are_pairs = |list: Value| list.children().all(|entry| entry.children().count() == 2);
        match (value.document.pending_tags.get(&value.index), value.token(), argument) {
            (Some(TagMeaning::Fraction), Token::List(_), _) if value.children().all(|part| part.text().is_some()) => {
                // Write the fraction in parentheses, as `(1/3)`, so that it is read as a formula. A plain `1/3` could
                // be mistaken for the two costs 1 and 3.
                self.copies.push(format!("({})", children.filter_map(Value::text).join("/")));
                self.tokens.push(Token::Copied(to_u32(self.copies.len() - 1)));
            }
            (Some(TagMeaning::Argument), _, Some(argument)) => self.copy(argument),
            (Some(TagMeaning::Set), Token::Map(_), _) => self.container(Token::List, children.step_by(2)),
            (Some(TagMeaning::OrderedMap), Token::List(_), _) if are_pairs(value) => {
                self.container(Token::Map, children.flat_map(Value::children));
            }
            (Some(TagMeaning::OrderedDict), _, Some(entries)) if are_pairs(entries) => {
                self.container(Token::Map, entries.children().flat_map(Value::children));
            }
            (_, Token::List(_), _) => self.container(Token::List, children),
            (_, Token::Map(_), _) => self.container(Token::Map, children),
            (_, scalar, _) => self.tokens.push(scalar),
        }
    }

    fn container<'d>(&mut self, make_token: fn(u32) -> Token, children: impl Iterator<Item = Value<'d>>) {
        let index = self.tokens.len();
        self.tokens.push(make_token(0));
        children.for_each(|child| self.copy(child));
        self.tokens[index] = make_token(to_u32(self.tokens.len()));
    }
}

/// A reference to one value in a `Document`: a scalar, a list or a mapping.
#[derive(Clone, Copy)]
pub(crate) struct Value<'d> {
    document: &'d Document<'d>,
    index: usize,
}

impl<'d> Value<'d> {
    fn token(self) -> Token {
        self.document.tokens[self.index]
    }

    fn children(self) -> Children<'d> {
        let end = if let Token::List(end) | Token::Map(end) = self.token() { end as usize } else { 0 };
        Children { next: Self { index: self.index + 1, ..self }, end }
    }

    /// Returns a scalar's text without the spaces around it. Returns `None` for a list or a mapping.
    #[inline]
    pub fn text(self) -> Option<Cow<'d, str>> {
        match self.token() {
            Token::Source { start, len } | Token::Null { start, len } => {
                Some(self.document.source[start as usize..][..len as usize].into())
            }
            Token::Copied(index) => Some(self.document.copies[index as usize].trim().into()),
            Token::Whole(value) => Some(value.to_string().into()),
            Token::Unread | Token::List(_) | Token::Map(_) => None,
        }
    }

    /// Returns the lines of a scalar's text with their indentation. Each line comes with its byte offset in the file,
    /// if the line can be found there unchanged.
    pub fn lines(self) -> Option<Vec<(String, Option<usize>)>> {
        let text = match self.token() {
            Token::Copied(index) => self.document.copies[index as usize].as_str().into(),
            _ => self.text()?,
        };
        // A `Token::Copied` has no position of its own, so `span` returns the position of an earlier scalar. In that
        // case, start to search for the lines after that scalar.
        let is_copied = matches!(self.token(), Token::Copied(_));
        let mut searched_to = self.span().range().map(|range| if is_copied { range.end } else { range.start });
        let placed = |line: &str| {
            let offset = searched_to.and_then(|from| Some(from + self.document.source[from..].find(line)?));
            searched_to = offset.map(|offset| offset + line.len());
            (line.to_owned(), offset)
        };
        Some(text.lines().map(placed).collect())
    }

    /// Returns the number if this value is stored as a `Token::Whole`. This is faster than parsing its text.
    ///
    /// `None` does not mean that the value is not a whole number, because the second pass stores all numbers as text.
    /// So after a `None`, the caller must also try the method `text`.
    pub fn as_small_integer(self) -> Option<u32> {
        if let Token::Whole(value) = self.token() { Some(value) } else { None }
    }

    /// Returns whether this is `<<`, YAML's key for merging mappings.
    pub fn is_merge_key(self) -> bool {
        self.document.has_merge_keys && self.text().is_some_and(|text| text == "<<")
    }

    pub fn is_null(self) -> bool {
        matches!(self.token(), Token::Null { .. })
    }

    /// Returns the items of a list, or `None` for any other value.
    pub fn items(self) -> Option<Children<'d>> {
        matches!(self.token(), Token::List(_)).then(|| self.children())
    }

    /// Returns the keys of a mapping as text. For any other value, the iterator is empty.
    pub fn keys(self) -> impl Iterator<Item = Cow<'d, str>> {
        self.entries().into_iter().flatten().filter_map(|(key, _)| key.text())
    }

    /// Returns the keys and values of a mapping, or `None` for any other value. `<<` merges are not expanded.
    pub fn entries(self) -> Option<impl Iterator<Item = (Self, Self)> + Clone> {
        matches!(self.token(), Token::Map(_)).then(|| self.children().tuples())
    }

    /// Returns the value's position in the file, for messages.
    ///
    /// For a list or a mapping, this is the position of its first scalar. If a scalar's position is unknown, the
    /// position of a scalar shortly before it is used.
    pub fn span(self) -> Span {
        const NEARBY: usize = 8;
        let tokens = &self.document.tokens;
        let end = if let Token::List(end) | Token::Map(end) = self.token() { end as usize } else { self.index + 1 };
        let mut nearby =
            tokens[self.index..end].iter().take(NEARBY).chain(tokens[..self.index].iter().rev().take(NEARBY));
        let place = nearby.find_map(|token| match *token {
            Token::Source { start, len } | Token::Null { start, len: len @ 1.. } => {
                Some(Span::new(start as usize, len as usize))
            }
            _ => None,
        });
        place.unwrap_or_default()
    }
}

/// An iterator over the direct children of a list or a mapping.
#[derive(Clone)]
pub(crate) struct Children<'d> {
    next: Value<'d>,
    end: usize,
}

impl<'d> Iterator for Children<'d> {
    type Item = Value<'d>;

    fn next(&mut self) -> Option<Value<'d>> {
        let child = Some(self.next).filter(|child| child.index < self.end)?;
        self.next.index =
            if let Token::List(end) | Token::Map(end) = child.token() { end as usize } else { child.index + 1 };
        Some(child)
    }
}
