//! The words, strings and braces of Gambit's files, and the prologue that they share.

use num_rational::BigRational;

use crate::formats::common::number::parse_number;
use crate::formats::common::problem::{Problem, Span, quoted};
use crate::game::text::{counted, listed};
use crate::game::{About, PerPlayer, Player};

pub(super) struct Tokens<'s> {
    source: &'s str,
    rest: &'s str,
}

fn is_separator(character: char) -> bool {
    character.is_whitespace() || character == ','
}

impl<'s> Tokens<'s> {
    pub fn new(source: &'s str) -> Self {
        Self { source, rest: source.trim_start() }
    }

    fn advance(&mut self, len: usize) {
        self.rest = self.rest[len..].trim_start_matches(is_separator);
    }

    fn word(&self) -> &'s str {
        let end = self.rest.find(|character| is_separator(character) || matches!(character, '{' | '}' | '"'));
        &self.rest[..end.unwrap_or(self.rest.len())]
    }

    /// Where the next token is, or the last character if there is none.
    pub fn here(&self) -> Span {
        let offset = if self.is_done() { self.source.trim_end().len() } else { self.source.len() - self.rest.len() };
        Span::new(offset, self.word().len().max(1))
    }

    pub fn is_done(&self) -> bool {
        self.rest.is_empty()
    }

    pub fn sees(&self, mark: char) -> bool {
        self.rest.starts_with(mark)
    }

    pub fn take(&mut self, mark: char) -> bool {
        let seen = self.sees(mark);
        self.advance(if seen { mark.len_utf8() } else { 0 });
        seen
    }

    pub fn expected(&self, what: &str) -> Problem {
        let found = match self.rest.chars().next() {
            None => "the file ends".to_owned(),
            Some(mark) if self.word().is_empty() => format!("found `{mark}`"),
            Some(_) => format!("found {}", quoted(self.word())),
        };
        Problem::new(
            self.here(),
            format!("expected {what}, but {found}"),
            format!("write {what} here, or save the game from Gambit again"),
        )
    }

    pub fn expect(&mut self, mark: char, purpose: &str) -> Result<(), Problem> {
        if self.take(mark) { Ok(()) } else { Err(self.expected(&format!("`{mark}` {purpose}"))) }
    }

    pub fn keyword(&mut self, choices: &[&'static str], what: &str) -> Result<&'static str, Problem> {
        let found = choices
            .iter()
            .find(|choice| choice.eq_ignore_ascii_case(self.word()))
            .ok_or_else(|| self.expected(what))?;
        self.advance(found.len());
        Ok(found)
    }

    pub fn text(&mut self, what: &str) -> Result<String, Problem> {
        if !self.sees('"') {
            return Err(self.expected(&format!("{what} in double quotes")));
        }
        let mut text = String::new();
        let mut characters = self.rest.char_indices().skip(1).peekable();
        while let Some((offset, character)) = characters.next() {
            match character {
                '"' => {
                    self.advance(offset + 1);
                    return Ok(super::labels::decode(&text).trim().to_owned());
                }
                '\\' => text
                    .push(characters.next_if(|&(_, next)| matches!(next, '"' | '\\')).map_or('\\', |(_, next)| next)),
                _ => text.push(character),
            }
        }
        Err(Problem::new(self.here(), "this quote is never closed", "close it, and write a quote inside text as \\\""))
    }

    pub fn optional_text(&mut self) -> Result<Option<String>, Problem> {
        self.sees('"').then(|| self.text("text")).transpose()
    }

    pub fn index(&mut self, what: &str) -> Result<usize, Problem> {
        let index = self.word().parse().map_err(|_| self.expected(what))?;
        self.advance(self.word().len());
        Ok(index)
    }

    pub fn number(&mut self, what: &str) -> Result<BigRational, Problem> {
        if self.word().is_empty() {
            return Err(self.expected(what));
        }
        let number = parse_number(self.word(), self.here())?;
        self.advance(self.word().len());
        Ok(number)
    }

    pub fn payoffs(&mut self) -> Result<PerPlayer<BigRational>, Problem> {
        Ok(PerPlayer([self.number("player 1's payoff")?, self.number("player 2's payoff")?]))
    }

    /// Two payoffs and the brace that closes them.
    pub fn closed_payoffs(&mut self) -> Result<PerPlayer<BigRational>, Problem> {
        let payoffs = self.payoffs()?;
        if self.take('}') {
            return Ok(payoffs);
        }
        let mend = "give one payoff to each player; a decimal takes a point, not a decimal comma";
        Err(Problem { mend: mend.to_owned(), ..self.expected("`}` after two payoffs") })
    }

    /// Items up to a closing brace, after an opening one.
    pub fn list<T>(
        &mut self,
        what: &str,
        mut item: impl FnMut(&mut Self) -> Result<T, Problem>,
    ) -> Result<Vec<T>, Problem> {
        self.expect('{', &format!("to open {what}"))?;
        let mut items = Vec::new();
        while !self.take('}') {
            items.push(item(self)?);
        }
        Ok(items)
    }

    pub fn prologue(&mut self, kind: &'static str, version: &'static str) -> Result<About, Problem> {
        self.keyword(&[kind], &format!("`{kind}`"))?;
        self.keyword(&[version], &format!("the version {version}"))?;
        self.keyword(&["R", "D"], "the letter R")?;
        let mut about = About { name: self.text("the title")?, ..About::default() };
        let at = self.here();
        let names = self.list("the players' names", |tokens| tokens.text("a player's name"))?;
        if names.len() != 2 {
            let who = listed(names.iter().map(|name| quoted(name)), 6);
            let cause = format!(
                "this game has {} ({who}), and regret solves games of two players",
                counted(names.len(), "player")
            );
            return Err(Problem::new(at, cause, "open a game with exactly two players"));
        }
        for (player, name) in Player::BOTH.into_iter().zip(names).filter(|(_, name)| !name.is_empty()) {
            // A sentence cannot tell a player called "1" from a payoff.
            about.players[player] =
                if name.bytes().all(|byte| byte.is_ascii_digit()) { format!("Player {name}") } else { name };
        }
        Ok(about)
    }
}
