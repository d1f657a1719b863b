//! The values that a formula in a game file can have: numbers, lists and "words" (symbols that the file declares).

use std::fmt;
use std::rc::Rc;

use itertools::Itertools;

use crate::formats::common::{Problem, Span, quoted};
use crate::game::text::{shorten, with_commas};
use crate::game::{Exact, Player, Players};

/// The value of a formula. There is no boolean type: true is the number 1, and false is 0.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum FormulaValue {
    Number(Exact),
    /// A symbol such as `shelf`, which the file lists under `words`. Words can be compared only for equality.
    Word(Rc<String>),
    List(Rc<List>),
}

/// A list of values. Its size and its nesting depth are limited.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct List {
    pub items: Vec<FormulaValue>,
    /// The number of entries, including the entries of nested lists.
    size: usize,
    /// The nesting depth, which is 1 for a list that contains no lists.
    depth: usize,
}

impl List {
    pub const MAX_ENTRIES: usize = 1000;
    const MAX_DEPTH: usize = 8;

    pub fn too_large(at: Span) -> Problem {
        let cause = format!(
            "this list grows past the limit of {} entries or {} levels",
            with_commas(Self::MAX_ENTRIES),
            Self::MAX_DEPTH
        );
        Problem::new(
            at,
            cause,
            "use a list of fixed length and change its entries, or add an `if` that limits its `len`",
        )
    }

    /// Converts an index to a position in `items`, or returns an error if there is no such entry.
    ///
    /// As in Python, 0 is the first entry and -1 is the last.
    pub fn resolve_index(&self, index: &FormulaValue, at: Span) -> Result<usize, Problem> {
        let count = self.items.len();
        let place = match index {
            &FormulaValue::Number(Exact::Whole(index)) => isize::try_from(index)
                .ok()
                .and_then(|index| if index < 0 { count } else { 0 }.checked_add_signed(index)),
            _ => None,
        };
        place.filter(|&place| place < count).ok_or_else(|| {
            let help = match count {
                0 => "test `len` first".to_owned(),
                _ => format!("use a whole number from 0 to {}, or check the index first with `if`", count - 1),
            };
            Problem::new(at, format!("a list of length {count} has no entry {}", index.quoted_short()), help)
        })
    }
}

impl FormulaValue {
    pub const ZERO: Self = Self::Number(Exact::ZERO);

    pub fn word(text: &str) -> Self {
        Self::Word(Rc::new(text.to_owned()))
    }

    /// Creates a list, or returns an error if it would be too large or too deeply nested.
    pub fn list(items: Vec<Self>, at: Span) -> Result<Self, Problem> {
        let depth = |item: &Self| if let Self::List(list) = item { list.depth } else { 0 };
        let (size, depth) = (items.iter().map(Self::size).sum(), 1 + items.iter().map(depth).max().unwrap_or(0));
        if size > List::MAX_ENTRIES || depth > List::MAX_DEPTH {
            return Err(List::too_large(at));
        }
        Ok(Self::List(Rc::new(List { items, size, depth })))
    }

    /// Replaces this value by a list of `items`, and reuses its memory if possible.
    ///
    /// This does not check the limits on size and depth. So `items` must be short, and must not contain lists.
    pub fn refill(&mut self, items: impl Iterator<Item = Self>) {
        let Self::List(list) = self else {
            *self = Self::List(Rc::new(List { items: Vec::new(), size: 0, depth: 1 }));
            return self.refill(items);
        };
        let list = Rc::make_mut(list);
        list.items.clear();
        list.items.extend(items);
        list.size = list.items.len();
    }

    /// Returns the number of values in this value: 1 for the value itself, plus all the entries nested in it.
    pub fn size(&self) -> usize {
        if let Self::List(list) = self { 1 + list.size } else { 1 }
    }

    /// Returns the value shortened and in backticks, for a message.
    pub fn quoted_short(&self) -> String {
        quoted(&shorten(&self.to_string(), 30))
    }

    #[inline]
    pub fn into_number(self, at: Span) -> Result<Exact, Problem> {
        match self {
            Self::Number(number) => Ok(number),
            other => Err(other.not_a_number_error(at)),
        }
    }

    /// Returns the number for `player`. If the value is a list with one number per player, this picks the player's
    /// entry. A single number applies to every player.
    pub fn into_number_for(self, player: Player, players: Players, at: Span) -> Result<Exact, Problem> {
        match self {
            Self::List(list) if list.items.len() == players.count() => {
                list.items[player.index()].clone().into_number(at)
            }
            other => other.into_number(at),
        }
    }

    /// Returns the error for a word or a list that is used where a number is needed.
    pub fn not_a_number_error(&self, at: Span) -> Problem {
        let (kind, help) = match self {
            Self::List(_) => ("list", "take one entry, as in `xs[0]`, or use `sum`, `min`, `max` or `len`"),
            _ => ("word", "a word can only be compared, as in `3 if place == shelf else 1`"),
        };
        Problem::new(at, format!("a number is needed here, but {} is a {kind}", self.quoted_short()), help)
    }

    pub fn as_list(&self, at: Span) -> Result<&List, Problem> {
        let Self::List(list) = self else {
            let cause = format!("a list is needed here, but {} is not one", self.quoted_short());
            return Err(Problem::new(at, cause, "write a list in square brackets, as in [1, 2]"));
        };
        Ok(list)
    }

    /// Returns whether the value counts as true in a condition. As in Python, only 0 and the empty list are false.
    pub fn is_true(&self) -> bool {
        match self {
            Self::Number(number) => !number.is_zero(),
            Self::Word(_) => true,
            Self::List(list) => !list.items.is_empty(),
        }
    }

    /// Returns a copy of this list with one entry replaced.
    ///
    /// `indices` is the path to that entry through nested lists. For example, `[1, 0]` replaces `xs[1][0]`.
    ///
    /// The depth of the recursion is at most the nesting depth of the list, which is limited.
    pub fn with_entry(&self, indices: &[usize], entry: Self, at: Span) -> Result<Self, Problem> {
        let Some((&place, inner)) = indices.split_first() else { return Ok(entry) };
        let mut items = self.as_list(at)?.items.clone();
        items[place] = items[place].with_entry(inner, entry, at)?;
        Self::list(items, at)
    }
}

impl From<bool> for FormulaValue {
    fn from(truth: bool) -> Self {
        Self::Number(truth.into())
    }
}

/// Lists are written without spaces, as in `[1,2]`. Values appear in the names of game states, where a space separates
/// one variable from the next.
impl fmt::Display for FormulaValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(Exact::Whole(whole)) => whole.fmt(f),
            Self::Number(number) => f.write_str(&number.readable()),
            Self::Word(word) => f.write_str(word),
            Self::List(list) => write!(f, "[{}]", list.items.iter().format(",")),
        }
    }
}
