//! Prepares DOT for the parser crate, which keeps no places and knows only ASCII names.
//!
//! Each token goes on a line of its own and each name is replaced by its number. A line in the crate's error, or a
//! number in its tree, then leads back to the place in the file.

use std::fmt::Write;

use graphviz_rust::dot_structures::{Graph, Id};

use crate::formats::common::draft::Word;
use crate::formats::common::problem::{Problem, Span, quoted};

/// The parser recurs on subgraphs, and may read each twice over.
const DEEPEST: usize = 10;
/// The parser takes a few hundred bytes for each.
const MOST_TOKENS: usize = 10_000_000;
const KEYWORDS: [&str; 6] = ["strict", "digraph", "graph", "subgraph", "node", "edge"];

#[derive(Default)]
pub(super) struct DotTokens {
    words: Vec<Word<'static>>,
    lines: String,
}

impl DotTokens {
    pub fn new(source: &str) -> Result<Self, Problem> {
        let mut tokens = Self::default();
        let mut rest = skip_blanks(source);
        // Whether the latest tokens began a graph or a subgraph, whose brace is still to come.
        let (mut depth, mut expects_body) = (0_usize, true);
        while let Some(first) = rest.chars().next() {
            let start = source.len() - rest.len();
            let place = |len| Span::new(start, len);
            let (len, name) = match first {
                '"' => quoted_text(rest).map(|(len, text)| (len, Some(text))),
                '<' => html(rest).map(|len| (len, Some(rest[1..len - 1].to_owned()))),
                '{' | '}' | '[' | ']' | ';' | ',' | '=' | ':' => Some((1, None)),
                '-' if rest.starts_with("->") || rest.starts_with("--") => Some((2, None)),
                _ => bare(rest).map(|word| {
                    (
                        word.len(),
                        (!KEYWORDS.iter().any(|keyword| keyword.eq_ignore_ascii_case(word))).then(|| word.to_owned()),
                    )
                }),
            }
            .ok_or_else(|| match first {
                '"' | '<' => Problem::new(place(1), format!("this `{first}` is never closed"), "close it"),
                _ => Problem::new(
                    place(1),
                    format!("`{first}` cannot stand here in DOT"),
                    "put the name or value in double quotes",
                ),
            })?;
            let mark = name.is_none().then(|| rest[..len].to_ascii_lowercase());
            match mark.as_deref() {
                Some("subgraph") => expects_body = true,
                Some("{") => {
                    if !std::mem::take(&mut expects_body) {
                        tokens.push(Some("subgraph"), String::new(), place(len));
                    }
                    depth += 1;
                }
                Some("}") => depth = depth.saturating_sub(1),
                _ => {}
            }
            if tokens.words.len() > MOST_TOKENS {
                return Err(Problem::new(
                    place(len),
                    "the file is past DOT's limit of 10 million words and signs",
                    "give so large an arena as JSON",
                ));
            }
            if depth > DEEPEST {
                return Err(Problem::new(
                    place(1),
                    format!("subgraphs are nested past the limit of {DEEPEST} levels"),
                    "flatten them",
                ));
            }
            tokens.push(mark.as_deref(), name.unwrap_or_else(|| rest[..len].to_owned()), place(len));
            rest = skip_blanks(&rest[len..]);
        }
        Ok(tokens)
    }

    fn push(&mut self, mark: Option<&str>, text: String, at: Span) {
        let _ = match mark {
            Some(mark) => writeln!(self.lines, "{mark}"),
            None => writeln!(self.lines, "{}", self.words.len()),
        };
        self.words.push(Word { text: if text.trim() == text { text } else { text.trim().to_owned() }.into(), at });
    }

    pub fn parse(&self) -> Result<Graph, Problem> {
        graphviz_rust::parse(&self.lines).map_err(|message| {
            let line = message.split("--> ").nth(1).and_then(|rest| rest.split(':').next()?.parse::<usize>().ok());
            let mend = "statements look like `A [owner=1];` and `A -> B [cost=\"[5, 7]\"];`, inside `digraph { }`";
            match line.and_then(|line| self.words.get(line.checked_sub(1)?)) {
                Some(word) => Problem::new(
                    word.at,
                    format!("this is not valid DOT: {} cannot stand here", quoted(&word.text)),
                    mend,
                ),
                None => Problem::new(
                    self.words.last().map(|word| word.at).unwrap_or_default(),
                    "the DOT graph ends too soon",
                    mend,
                ),
            }
        })
    }

    pub fn word(&self, id: &Id) -> Option<&Word<'static>> {
        let Id::Plain(number) = id else { return None };
        self.words.get(number.parse::<usize>().ok()?)
    }

    pub fn first_place(&self) -> Span {
        self.words.first().map(|word| word.at).unwrap_or_default()
    }
}

fn skip_blanks(mut rest: &str) -> &str {
    loop {
        rest = rest.trim_start();
        let end = match rest.as_bytes() {
            [b'#', ..] | [b'/', b'/', ..] => "\n",
            [b'/', b'*', ..] => "*/",
            _ => return rest,
        };
        rest = rest[1..].split_once(end).map_or("", |(_, after)| after);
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
    let mut text = String::new();
    let mut rest = &source[1..];
    loop {
        let (plain, special) = rest.split_at(rest.find(['"', '\\'])?);
        text.push_str(plain);
        rest = &special[1..];
        if special.starts_with('\\') {
            let (len, character) = escape(rest);
            text.extend(character);
            rest = &rest[len..];
        } else if let Some(more) =
            rest.trim_start().strip_prefix('+').and_then(|more| more.trim_start().strip_prefix('"'))
        {
            rest = more;
        } else {
            return Some((source.len() - rest.len(), text));
        }
    }
}

/// How much follows a backslash, and what it all stands for.
fn escape(rest: &str) -> (usize, Option<char>) {
    let code = || {
        let digits = rest.strip_prefix("u{")?;
        let digits = &digits[..digits.bytes().take(7).position(|byte| byte == b'}')?];
        Some((digits.len() + 3, Some(char::from_u32(u32::from_str_radix(digits, 16).ok()?)?)))
    };
    match rest.chars().next() {
        Some(same @ ('"' | '\\')) => (1, Some(same)),
        Some('\n') => (1, None),
        Some('n') => (1, Some('\n')),
        _ => code().unwrap_or((0, Some('\\'))),
    }
}
