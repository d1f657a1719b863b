//! A YAML or JSON text as a flat tree whose scalars point back into it.
//!
//! serde hands over strings as slices of the source, which gives their place, but numbers only as values. So a first
//! pass keeps whole numbers as they come, and a second, guided by the first one's shapes, asks for every scalar as
//! text. The second is needed only for a decimal, an unusual scalar, or the place of a mistake.

use std::borrow::Cow;
use std::fmt;

use itertools::Itertools;
use rustc_hash::FxHashMap;
use serde::Deserialize;
use serde::de::{DeserializeSeed, Deserializer, EnumAccess, Error, MapAccess, SeqAccess, VariantAccess, Visitor};

use super::nesting::{DEEPEST, TOO_DEEP};
use super::tags::Meaning;
use super::{json, yaml};
use crate::formats::common::{Allowance, EXCEEDED, Problem, Span};
use crate::game::compact;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Syntax {
    Yaml,
    Json,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Token {
    Source {
        start: u32,
        len: u32,
    },
    /// Text that differs from its source, through escapes or folding.
    Copied(u32),
    Whole(u32),
    /// A scalar whose text the first pass could not keep.
    Lost,
    /// Holds where its text starts and how long it is, once known.
    Null {
        start: u32,
        len: u32,
    },
    /// Each holds the index past its last descendant. A map's children are keys and values in turn.
    List(u32),
    Map(u32),
}

pub(crate) struct Document<'s> {
    source: &'s str,
    syntax: Syntax,
    tokens: Vec<Token>,
    copies: Vec<String>,
    allowance: Allowance,
    has_lost_text: bool,
    has_merge_keys: bool,
    /// By the index of the tagged value, until they are applied.
    meanings: FxHashMap<usize, Meaning>,
}

impl<'s> Document<'s> {
    pub fn quick(source: &'s str, syntax: Syntax) -> Result<Self, Problem> {
        let document = Self::read(source, syntax, None)?;
        // YAML reads these as whole numbers too, and a name written so must keep its spelling.
        let may_be_respelt =
            || syntax == Syntax::Yaml && ["0x", "0o", "0b", "+"].iter().any(|mark| source.contains(mark));
        if !document.meanings.is_empty() {
            return Ok(document.exact()?.with_meanings());
        }
        if document.has_lost_text || may_be_respelt() { document.exact() } else { Ok(document) }
    }

    /// With the text and the place of every scalar.
    pub fn exact(self) -> Result<Self, Problem> {
        let is_vague = |token: &Token| matches!(token, Token::Whole(_));
        if self.has_lost_text || self.tokens.iter().any(is_vague) {
            Self::read(self.source, self.syntax, Some(&self.tokens))
        } else {
            Ok(self)
        }
    }

    fn read(source: &'s str, syntax: Syntax, shapes: Option<&[Token]>) -> Result<Self, Problem> {
        let allowance = Allowance::of(source);
        let mut document = Self {
            source,
            syntax,
            tokens: Vec::new(),
            copies: Vec::new(),
            allowance,
            has_lost_text: false,
            has_merge_keys: false,
            meanings: FxHashMap::default(),
        };
        let reader = Reader { document: &mut document, shapes, depth: 0 };
        match syntax {
            Syntax::Yaml => yaml::read(source, reader),
            Syntax::Json => json::read(source, reader),
        }?;
        document.tokens.shrink_to_fit();
        Ok(document)
    }

    /// Writes each tagged value as the plain one that it means. It needs every scalar's text.
    fn with_meanings(self) -> Self {
        let mut plain = Plain { tokens: Vec::new(), copies: self.copies.clone() };
        plain.copy(self.root());
        Self {
            tokens: plain.tokens,
            copies: plain.copies,
            has_lost_text: false,
            meanings: FxHashMap::default(),
            ..self
        }
    }

    pub fn root(&self) -> Value<'_> {
        Value { document: self, index: 0 }
    }

    fn push<E: Error>(&mut self, token: Token, size: usize) -> Result<(), E> {
        self.allowance.take(size + 1).ok_or_else(|| E::custom(EXCEEDED))?;
        self.tokens.push(token);
        Ok(())
    }

    fn push_text<E: Error>(&mut self, whole: &str) -> Result<(), E> {
        let is_trim = |end: Option<&u8>| end.is_some_and(u8::is_ascii_graphic);
        let text =
            if is_trim(whole.as_bytes().first()) && is_trim(whole.as_bytes().last()) { whole } else { whole.trim() };
        self.has_merge_keys |= text == "<<";
        let offset = text.as_ptr().addr().wrapping_sub(self.source.as_ptr().addr());
        let token = if offset < self.source.len() {
            Token::Source { start: compact(offset), len: compact(text.len()) }
        } else {
            self.copies.push(whole.to_owned());
            Token::Copied(compact(self.copies.len() - 1))
        };
        self.push(token, text.len())
    }

    fn push_lost<E: Error>(&mut self, token: Token) -> Result<(), E> {
        self.has_lost_text = true;
        self.push(token, 0)
    }
}

struct Reader<'r, 's> {
    document: &'r mut Document<'s>,
    shapes: Option<&'r [Token]>,
    depth: usize,
}

impl<'s> Reader<'_, 's> {
    fn child(&mut self) -> Reader<'_, 's> {
        Reader { document: self.document, shapes: self.shapes, depth: self.depth + 1 }
    }

    fn container<E: Error>(
        mut self,
        close: fn(u32) -> Token,
        fill: impl FnOnce(&mut Self) -> Result<(), E>,
    ) -> Result<(), E> {
        if self.depth >= DEEPEST {
            return Err(E::custom(TOO_DEEP));
        }
        let index = self.document.tokens.len();
        self.document.push(close(0), 0)?;
        fill(&mut self)?;
        self.document.tokens[index] = close(compact(self.document.tokens.len()));
        Ok(())
    }
}

impl<'s> DeserializeSeed<'s> for Reader<'_, 's> {
    type Value = ();

    fn deserialize<D: Deserializer<'s>>(mut self, deserializer: D) -> Result<(), D::Error> {
        let index = self.document.tokens.len();
        let Some(shape @ (Token::Whole(_) | Token::Lost | Token::Null { .. })) =
            self.shapes.map(|shapes| shapes[index])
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

/// Keys are always read as text.
struct Key<'r, 's>(Reader<'r, 's>);

impl<'s> DeserializeSeed<'s> for Key<'_, 's> {
    type Value = ();

    fn deserialize<D: Deserializer<'s>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_str(self.0)
    }
}

macro_rules! lost_scalars {
    ($($visit:ident: $kind:ty),*) => {$(
        fn $visit<E: Error>(self, _: $kind) -> Result<(), E> {
            self.document.push_lost(Token::Lost)
        }
    )*};
}

impl<'s> Visitor<'s> for Reader<'_, 's> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a name or a number")
    }

    lost_scalars!(visit_bool: bool, visit_i64: i64, visit_i128: i128, visit_u128: u128, visit_f64: f64);

    fn visit_u64<E: Error>(self, value: u64) -> Result<(), E> {
        match u32::try_from(value) {
            Ok(value) => self.document.push(Token::Whole(value), 0),
            Err(_) => self.document.push_lost(Token::Lost),
        }
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<(), E> {
        self.document.push_text(text)
    }

    fn visit_unit<E: Error>(self) -> Result<(), E> {
        self.document.push_lost(Token::Null { start: 0, len: 0 })
    }

    fn visit_none<E: Error>(self) -> Result<(), E> {
        self.document.push(Token::Null { start: 0, len: 0 }, 0)
    }

    fn visit_enum<A: EnumAccess<'s>>(self, tagged: A) -> Result<(), A::Error> {
        let (tag, value) = tagged.variant::<String>()?;
        if tag != "!" {
            let meaning = Meaning::of_letter(&tag).ok_or_else(|| A::Error::custom(yaml::TAGGED))?;
            self.document.meanings.insert(self.document.tokens.len(), meaning);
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
            while entries.next_key_seed(Key(map.child()))?.is_some() {
                entries.next_value_seed(map.child())?;
            }
            Ok(())
        })
    }
}

/// A document being copied without its tags.
struct Plain {
    tokens: Vec<Token>,
    copies: Vec<String>,
}

impl Plain {
    /// Recurs no deeper than the limit on nesting. A value of another shape than its tag expects stays as it is.
    fn copy(&mut self, value: Value) {
        let (children, argument) = (value.children(), value.items().and_then(|items| items.exactly_one().ok()));
        let are_pairs = |list: Value| list.children().all(|entry| entry.children().count() == 2);
        match (value.document.meanings.get(&value.index), value.token(), argument) {
            (Some(Meaning::Fraction), Token::List(_), _) if value.children().all(|part| part.text().is_some()) => {
                // In brackets it is a formula, and so cannot be taken for a pair.
                self.copies.push(format!("({})", children.filter_map(Value::text).join("/")));
                self.tokens.push(Token::Copied(compact(self.copies.len() - 1)));
            }
            (Some(Meaning::Argument), _, Some(argument)) => self.copy(argument),
            (Some(Meaning::Set), Token::Map(_), _) => self.container(Token::List, children.step_by(2)),
            (Some(Meaning::OrderedMap), Token::List(_), _) if are_pairs(value) => {
                self.container(Token::Map, children.flat_map(Value::children));
            }
            (Some(Meaning::OrderedDict), _, Some(entries)) if are_pairs(entries) => {
                self.container(Token::Map, entries.children().flat_map(Value::children));
            }
            (_, Token::List(_), _) => self.container(Token::List, children),
            (_, Token::Map(_), _) => self.container(Token::Map, children),
            (_, scalar, _) => self.tokens.push(scalar),
        }
    }

    fn container<'d>(&mut self, close: fn(u32) -> Token, children: impl Iterator<Item = Value<'d>>) {
        let index = self.tokens.len();
        self.tokens.push(close(0));
        children.for_each(|child| self.copy(child));
        self.tokens[index] = close(compact(self.tokens.len()));
    }
}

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

    /// A scalar's text, without the spaces around it.
    #[inline]
    pub fn text(self) -> Option<Cow<'d, str>> {
        match self.token() {
            Token::Source { start, len } | Token::Null { start, len } => {
                Some(self.document.source[start as usize..][..len as usize].into())
            }
            Token::Copied(index) => Some(self.document.copies[index as usize].trim().into()),
            Token::Whole(value) => Some(value.to_string().into()),
            Token::Lost | Token::List(_) | Token::Map(_) => None,
        }
    }

    /// The lines of a scalar's text with their indentation, each with its offset in the file if it stands there as it is.
    pub fn lines(self) -> Option<Vec<(String, Option<usize>)>> {
        let text = match self.token() {
            Token::Copied(index) => self.document.copies[index as usize].as_str().into(),
            _ => self.text()?,
        };
        // A copied text has no place of its own, and stands after the scalar that lends it one.
        let is_copied = matches!(self.token(), Token::Copied(_));
        let mut searched_to = self.span().range().map(|range| if is_copied { range.end } else { range.start });
        let placed = |line: &str| {
            let offset = searched_to.and_then(|from| Some(from + self.document.source[from..].find(line)?));
            searched_to = offset.map(|offset| offset + line.len());
            (line.to_owned(), offset)
        };
        Some(text.lines().map(placed).collect())
    }

    /// The quick way to a small whole number.
    pub fn whole(self) -> Option<u32> {
        if let Token::Whole(value) = self.token() { Some(value) } else { None }
    }

    pub fn is_merge_key(self) -> bool {
        self.document.has_merge_keys && self.text().is_some_and(|text| text == "<<")
    }

    pub fn is_null(self) -> bool {
        matches!(self.token(), Token::Null { .. })
    }

    pub fn items(self) -> Option<Children<'d>> {
        matches!(self.token(), Token::List(_)).then(|| self.children())
    }

    pub fn entries(self) -> Option<impl Iterator<Item = (Self, Self)> + Clone> {
        matches!(self.token(), Token::Map(_)).then(|| self.children().tuples())
    }

    /// A container is placed at its first scalar, and a scalar without a place of its own at the one before it.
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
