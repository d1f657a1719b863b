//! Converts the names and attribute values of a Graphviz DOT file to plain text, by resolving escapes and HTML.

use itertools::Itertools;

use super::tokens::DotToken;
use crate::formats::common::{Span, SpannedText};

/// A name or an attribute value. The DOT grammar calls both an "ID".
pub(super) struct DotId {
    /// The text without surrounding spaces, and with its backslash escapes resolved.
    pub word: SpannedText<'static>,
    /// Whether spaces were removed from the ends of the text.
    pub is_trimmed: bool,
    /// The token as it was written in the file, which [`Self::as_label`] needs. It is `None` for plain text, which has
    /// no escapes, HTML entities or HTML tags.
    written: Option<DotToken>,
}

impl DotId {
    pub fn new(token: DotToken, at: Span) -> Self {
        let (text, is_plain) = match &token {
            DotToken::Text(text) => (unescaped(text, |_| None), !text.contains(['\\', '&'])),
            DotToken::Html(markup) => (markup.clone(), false),
            DotToken::Symbol(_) | DotToken::End => (String::new(), true),
        };
        Self {
            word: SpannedText { text: text.trim().to_owned().into(), at },
            is_trimmed: text.trim().len() < text.len(),
            written: (!is_plain).then_some(token),
        }
    }

    /// Treats this value as the label of an edge, and returns the text that Graphviz would draw, as one line.
    ///
    /// `tail` and `head` are the names of the edge's source and destination. In a label, `\G` stands for the name of
    /// the graph, `\T` for the tail, `\H` for the head and `\E` for the edge.
    pub fn as_label(&self, graph: &str, [tail, head]: [&str; 2]) -> String {
        let text = match &self.written {
            Some(DotToken::Html(markup)) => without_tags(markup),
            Some(DotToken::Text(text)) => {
                // HTML entities are decoded after the names are inserted, so an `&` in a name must be escaped.
                let [graph, tail, head] =
                    [graph, tail, head].map(|name| crate::game::text::shorten(name, 100).replace('&', "&amp;"));
                unescaped(text, |letter| match letter {
                    'n' | 'l' | 'r' => Some(" ".to_owned()),
                    'G' => Some(graph.clone()),
                    'T' => Some(tail.clone()),
                    'H' => Some(head.clone()),
                    'E' => Some(format!("{tail}->{head}")),
                    _ => None,
                })
            }
            _ => return self.word.text.to_string(),
        };
        html_escape::decode_html_entities(&text).split_whitespace().join(" ")
    }
}

/// Replaces the backslash escapes in a text. An unknown escape is left as it is.
///
/// The callback `special` can define more escapes. It receives the character after each backslash. If it returns a
/// text, that text replaces the escape.
fn unescaped(mut rest: &str, special: impl Fn(char) -> Option<String>) -> String {
    let mut text = String::new();
    while let Some((plain, after)) = rest.split_once('\\') {
        let code = || {
            let digits = after.strip_prefix("u{")?;
            let digits = &digits[..digits.bytes().take(7).position(|byte| byte == b'}')?];
            Some((digits.len() + 3, char::from_u32(u32::from_str_radix(digits, 16).ok()?)?.to_string()))
        };
        let (len, meaning) = match (after.chars().next().and_then(&special), after.chars().next()) {
            (Some(meaning), _) => (1, meaning),
            (None, Some(same @ ('"' | '\\'))) => (1, same.to_string()),
            (None, Some('n')) => (1, "\n".to_owned()),
            _ => code().unwrap_or((0, "\\".to_owned())),
        };
        text.extend([plain, &meaning]);
        rest = &after[len..];
    }
    text + rest
}

/// Removes the HTML tags from a label. `<br>` and `<td>` become a space, because they separate words.
fn without_tags(markup: &str) -> String {
    let mut parts = markup.split('<');
    let first = parts.next().unwrap_or_default().to_owned();
    parts.fold(first, |text, part| {
        let (tag, after) = part.split_once('>').unwrap_or((part, ""));
        let separates_words = ["br", "td"].iter().any(|name| tag.to_ascii_lowercase().starts_with(name));
        text + if separates_words { " " } else { "" } + after
    })
}

/// Replaces Python's notation for numbers by plain numbers, so that `Fraction(1, 3)` becomes `1/3`.
///
/// It also handles `Decimal('1.5')` and `np.int64(2)`. The networkx library writes such text for a tuple of numbers.
pub(super) fn without_python_notation(value: &str) -> String {
    let plain = |piece: &str| {
        let (before, arguments) = piece.strip_suffix(')')?.rsplit_once('(')?;
        let lead = before.trim_end_matches(|last: char| last.is_ascii_alphanumeric() || last == '.');
        match &before[lead.len()..] {
            "Fraction" => Some(lead.to_owned() + &arguments.replace(' ', "").replace(',', "/")),
            call if call == "Decimal" || call.starts_with("np.") => Some(lead.to_owned() + arguments),
            _ => None,
        }
    };
    value.split_inclusive(')').map(|piece| plain(piece).unwrap_or_else(|| piece.to_owned()).replace('\'', "")).collect()
}
