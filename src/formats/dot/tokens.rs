//! DOT's words and signs, as Graphviz parts them.

use crate::formats::common::{Problem, Span};

const MOST_TOKENS: usize = 10_000_000;
const KEYWORDS: [&str; 6] = ["strict", "digraph", "graph", "subgraph", "node", "edge"];
const SIGNS: [&str; 10] = ["->", "--", "{", "}", "[", "]", ";", ",", "=", ":"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Lexeme {
    /// A keyword in lower case, or punctuation.
    Sign(&'static str),
    /// What stands between the quotes, with its escapes as they are.
    Text(String),
    Html(String),
    End,
}

pub(super) struct DotTokens<'s> {
    source: &'s str,
    rest: &'s str,
    count: usize,
    /// The token that comes next, and its place.
    pub next: Lexeme,
    pub at: Span,
}

impl<'s> DotTokens<'s> {
    pub fn new(source: &'s str) -> Result<Self, Problem> {
        let mut tokens = Self { source, rest: source, count: 0, next: Lexeme::End, at: Span::default() };
        tokens.take()?;
        Ok(tokens)
    }

    /// Returns the next token, and reads the one after it.
    pub fn take(&mut self) -> Result<Lexeme, Problem> {
        let rest = skip_blanks(self.rest);
        let Some(first) = rest.chars().next() else { return Ok(std::mem::replace(&mut self.next, Lexeme::End)) };
        let start = self.source.len() - rest.len();
        let found = match (first, SIGNS.into_iter().find(|sign| rest.starts_with(sign))) {
            (_, Some(sign)) => Some((sign.len(), Lexeme::Sign(sign))),
            ('"', _) => quoted_text(rest).map(|(len, text)| (len, Lexeme::Text(text))),
            ('<', _) => html(rest).map(|len| (len, Lexeme::Html(rest[1..len - 1].to_owned()))),
            _ => bare(rest).map(|word| {
                let keyword = KEYWORDS.into_iter().find(|keyword| keyword.eq_ignore_ascii_case(word));
                (word.len(), keyword.map_or_else(|| Lexeme::Text(word.to_owned()), Lexeme::Sign))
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
        if self.count > MOST_TOKENS {
            return Err(Problem::new(
                self.at,
                "the file is past the limit for DOT of 10 million words and symbols",
                "use JSON for an arena of this size",
            ));
        }
        Ok(std::mem::replace(&mut self.next, token))
    }

    /// Takes the next token if it is this sign.
    pub fn skip(&mut self, sign: &'static str) -> Result<bool, Problem> {
        if self.next == Lexeme::Sign(sign) { self.take().map(|_| true) } else { Ok(false) }
    }
}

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

fn bare(rest: &str) -> Option<&str> {
    let is_part = |character: char| {
        character.is_ascii_alphanumeric()
            || matches!(character, '_' | '.')
            || !(character.is_ascii() || character.is_whitespace())
    };
    let sign = usize::from(rest.starts_with('-'));
    let len = rest[sign..].find(|character| !is_part(character)).unwrap_or(rest.len() - sign);
    (len > 0).then(|| &rest[..sign + len])
}

fn html(rest: &str) -> Option<usize> {
    let mut depth = 0;
    let closes = |byte| {
        depth += i64::from(byte == b'<') - i64::from(byte == b'>');
        depth == 0
    };
    rest.bytes().position(closes).map(|last| last + 1)
}

/// The length in the source, and the text, of quoted strings joined by `+`.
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
