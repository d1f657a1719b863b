//! Splits a Graphviz DOT file into tokens, for the parser in the module `statements`.

use crate::formats::common::{Problem, Span};

const MAX_TOKENS: usize = 10_000_000;
const KEYWORDS: [&str; 6] = ["strict", "digraph", "graph", "subgraph", "node", "edge"];
const PUNCTUATION: [&str; 10] = ["->", "--", "{", "}", "[", "]", ";", ",", "=", ":"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum DotToken {
    /// A keyword in lower case, or punctuation.
    Symbol(&'static str),
    /// A name, a number or a quoted string. The quotes are removed, but the escapes are not yet resolved.
    Text(String),
    /// An HTML string, without its outer `<` and `>`.
    Html(String),
    End,
}

/// A tokenizer that always holds the next token, so that the parser can look at it before taking it.
pub(super) struct DotTokens<'s> {
    source: &'s str,
    rest: &'s str,
    /// The number of tokens read so far.
    count: usize,
    /// The token that `take` will return next.
    pub next: DotToken,
    /// The position of `next` in the file.
    pub at: Span,
}

impl<'s> DotTokens<'s> {
    pub fn new(source: &'s str) -> Result<Self, Problem> {
        let mut tokens = Self { source, rest: source, count: 0, next: DotToken::End, at: Span::default() };
        tokens.take()?;
        Ok(tokens)
    }

    /// Returns the next token and advances past it.
    pub fn take(&mut self) -> Result<DotToken, Problem> {
        let rest = skip_blanks(self.rest);
        let Some(first) = rest.chars().next() else { return Ok(std::mem::replace(&mut self.next, DotToken::End)) };
        let start = self.source.len() - rest.len();
        let found = match (first, PUNCTUATION.into_iter().find(|sign| rest.starts_with(sign))) {
            (_, Some(sign)) => Some((sign.len(), DotToken::Symbol(sign))),
            ('"', _) => quoted_text(rest).map(|(len, text)| (len, DotToken::Text(text))),
            ('<', _) => html_length(rest).map(|len| (len, DotToken::Html(rest[1..len - 1].to_owned()))),
            _ => unquoted_word(rest).map(|word| {
                let keyword = KEYWORDS.into_iter().find(|keyword| keyword.eq_ignore_ascii_case(word));
                (word.len(), keyword.map_or_else(|| DotToken::Text(word.to_owned()), DotToken::Symbol))
            }),
        };
        let (len, token) = found.ok_or_else(|| match first {
            '"' | '<' => Problem::new(Span::new(start, 1), format!("this `{first}` is never closed"), "close it"),
            _ => Problem::new(
                Span::new(start, 1),
                format!("DOT does not allow `{first}` here"),
                "put the name or value in double quotes",
            ),
        })?;
        (self.rest, self.at, self.count) = (&rest[len..], Span::new(start, len), self.count + 1);
        if self.count > MAX_TOKENS {
            return Err(Problem::new(
                self.at,
                "the file is past the limit for DOT of 10 million words and symbols",
                "use JSON for an arena of this size",
            ));
        }
        Ok(std::mem::replace(&mut self.next, token))
    }

    /// Advances past the next token if it is this keyword or punctuation. Returns whether it did so.
    pub fn skip(&mut self, sign: &'static str) -> Result<bool, Problem> {
        if self.next == DotToken::Symbol(sign) { self.take().map(|_| true) } else { Ok(false) }
    }
}

/// Returns the text after any white space and comments at its start.
fn skip_blanks(mut rest: &str) -> &str {
    loop {
        rest = rest.trim_start();
        let (opening, end) = match rest.as_bytes() {
            [b'#', ..] | [b'/', b'/', ..] => (1, "\n"),
            [b'/', b'*', ..] => (2, "*/"),
            _ => return rest,
        };
        rest = rest[opening..].split_once(end).map_or("", |(_, after)| after);
    }
}

/// Returns the unquoted name or number at the start of `rest`, if there is one.
fn unquoted_word(rest: &str) -> Option<&str> {
    let is_part = |character: char| {
        character.is_ascii_alphanumeric()
            || matches!(character, '_' | '.')
            || !(character.is_ascii() || character.is_whitespace())
    };
    let sign = usize::from(rest.starts_with('-'));
    let len = rest[sign..].find(|character| !is_part(character)).unwrap_or(rest.len() - sign);
    (len > 0).then(|| &rest[..sign + len])
}

/// Returns the length of the HTML string at the start of `rest`, or `None` if its `<` is never closed.
fn html_length(rest: &str) -> Option<usize> {
    let mut depth = 0;
    let closes = |byte| {
        depth += i64::from(byte == b'<') - i64::from(byte == b'>');
        depth == 0
    };
    rest.bytes().position(closes).map(|last| last + 1)
}

/// Reads the quoted string at the start of `source`, and any further strings that are joined to it by `+`.
///
/// Returns the number of bytes read and the joined text, or `None` if a quote is never closed.
fn quoted_text(source: &str) -> Option<(usize, String)> {
    let (mut text, mut rest) = (String::new(), &source[1..]);
    loop {
        let (plain, special) = rest.split_at(rest.find(['"', '\\'])?);
        text.push_str(plain);
        rest = &special[1..];
        if special.starts_with('\\') {
            let escaped = rest.chars().next()?;
            text.extend(['\\', escaped].into_iter().filter(|_| escaped != '\n'));
            rest = &rest[escaped.len_utf8()..];
        } else if let Some(more) =
            skip_blanks(rest).strip_prefix('+').and_then(|more| skip_blanks(more).strip_prefix('"'))
        {
            rest = more;
        } else {
            return Some((source.len() - rest.len(), text));
        }
    }
}
