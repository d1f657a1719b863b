//! Defines `Sentence`, a text that knows which nodes and moves it mentions, so that the panes can highlight them.

use std::fmt;
use std::ops::Deref;

use crate::game::text::listed_with;
use crate::game::{MoveId, NodeId};
use crate::solve::Position;

/// A part of the game that a sentence refers to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Mention {
    /// A node of the game.
    ///
    /// The solver sometimes makes several copies of a node, because the allowed moves depend on the path to that node.
    /// `copy` is set if the sentence means only one of the copies.
    Node { node: NodeId, copy: Option<NodeId> },
    /// A node of the product that is on screen. The *product* is a graph that the solver builds. Each of its nodes
    /// combines a node of the game with numbers about the path to it, such as the amount paid so far.
    Position(Position),
    /// A move of the game.
    Move(MoveId),
    /// Consecutive moves of the game.
    Play(Vec<MoveId>),
}

/// A phrase, a sentence or a few sentences, with the nodes and moves that they mention.
///
/// Build a `Sentence` with [`say!`]. That macro copies the mentions of its arguments into the result.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sentence {
    text: String,
    mentions: Vec<Mention>,
}

/// Builds a [`Sentence`] in the way that `format!` builds a string. `Sentence` must be in scope.
///
/// If the text uses another `Sentence`, also pass that sentence as an argument. Otherwise its mentions are lost. Write
/// each argument as `name` or `name = value`, in the order of the text.
///
/// For example, `say!("{me} chooses {choice}.", choice)` keeps the mentions of `choice`.
macro_rules! say {
    ($text:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        $($(let $name = $value;)?)*
        Sentence::from(format!($text)) $(.with_mentions_of(&$name))*
    }};
}
pub(crate) use say;

/// A value that can be an argument of [`say!`]. Plain strings mention nothing.
pub(crate) trait Phrase {
    /// Returns the nodes and moves that the phrase mentions, in order.
    fn mentions(&self) -> &[Mention] {
        &[]
    }
}

impl Phrase for String {}

impl Phrase for &str {}

impl Phrase for Sentence {
    fn mentions(&self) -> &[Mention] {
        &self.mentions
    }
}

impl Sentence {
    pub fn mentioning(mut self, mention: Mention) -> Self {
        self.mentions.push(mention);
        self
    }

    /// Adds the mentions of another phrase, and leaves the text as it is.
    pub fn with_mentions_of(mut self, phrase: &impl Phrase) -> Self {
        self.mentions.extend_from_slice(phrase.mentions());
        self
    }

    /// Joins items as in "a, b and c". A long list names only the first `max_named` items, and says how many more there
    /// are.
    pub fn listed(items: impl IntoIterator<Item = Self, IntoIter: ExactSizeIterator>, max_named: usize) -> Self {
        let mut mentions = Vec::new();
        let texts = items.into_iter().map(|item| {
            mentions.extend(item.mentions);
            item.text
        });
        Self { text: listed_with(texts, max_named, "and"), mentions }
    }

    /// Joins the parts that are not empty, with a separator between them.
    pub fn join(parts: impl IntoIterator<Item = Self>, separator: &str) -> Self {
        let mut whole = Self::default();
        for part in parts.into_iter().filter(|part| !part.is_empty()) {
            if !whole.is_empty() {
                whole.text.push_str(separator);
            }
            whole.text.push_str(&part.text);
            whole.mentions.extend(part.mentions);
        }
        whole
    }

    /// Appends `next` after a space. Does nothing if `next` is `None` or empty.
    pub fn then(self, next: impl Into<Option<Self>>) -> Self {
        Self::join([self].into_iter().chain(next.into()), " ")
    }
}

impl From<String> for Sentence {
    fn from(text: String) -> Self {
        Self { text, mentions: Vec::new() }
    }
}

impl From<Sentence> for String {
    fn from(sentence: Sentence) -> Self {
        sentence.text
    }
}

impl Deref for Sentence {
    type Target = str;

    fn deref(&self) -> &str {
        &self.text
    }
}

impl fmt::Display for Sentence {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}
