//! The tokenizer for the `.efg` and `.nfg` files of the Gambit game-theory tool.
//!
//! Both kinds of file begin with the same header, and this module also reads that header.

use crate::game::{Exact, Players};

use crate::formats::common::{Problem, Span, parse_number, quoted};
use crate::game::text::counted;
use crate::game::{GameInfo, PerPlayer, Player};

/// A cursor in a Gambit file. The tokens are words, quoted strings and braces, separated by white space or commas.
///
/// Many methods have a parameter `what`. It describes the expected token for the error message, as in "the title".
pub(super) struct GambitTokens<'s> {
    source: &'s str,
    rest: &'s str,
}

fn is_separator(character: char) -> bool {
    character.is_whitespace() || character == ','
}

impl<'s> GambitTokens<'s> {
    pub fn new(source: &'s str) -> Self {
        Self { source, rest: source.trim_start() }
    }

    fn advance(&mut self, len: usize) {
        self.rest = self.rest[len..].trim_start_matches(is_separator);
    }

    /// Returns the unquoted word at the cursor, without advancing. It is empty at a brace or a quote.
    fn word(&self) -> &'s str {
        let end = self.rest.find(|character| is_separator(character) || matches!(character, '{' | '}' | '"'));
        &self.rest[..end.unwrap_or(self.rest.len())]
    }

    /// Returns the position of the next token, or the end of the text if no token is left.
    pub fn next_span(&self) -> Span {
        let offset = if self.is_done() { self.source.trim_end().len() } else { self.source.len() - self.rest.len() };
        Span::new(offset, self.word().len().max(1))
    }

    pub fn is_done(&self) -> bool {
        self.rest.is_empty()
    }

    /// Returns whether the text at the cursor begins with `symbol`, without advancing.
    pub fn next_is(&self, symbol: char) -> bool {
        self.rest.starts_with(symbol)
    }

    /// Advances past the next character if it equals `symbol`. Returns whether it advanced.
    pub fn take(&mut self, symbol: char) -> bool {
        let seen = self.next_is(symbol);
        self.advance(if seen { symbol.len_utf8() } else { 0 });
        seen
    }

    /// Returns an error such as "expected the title, but found …", which points to the next token.
    pub fn expected(&self, what: &str) -> Problem {
        let found = match self.rest.chars().next() {
            None => "the file ends".to_owned(),
            Some(mark) if self.word().is_empty() => format!("found `{mark}`"),
            Some(_) => format!("found {}", quoted(self.word())),
        };
        Problem::new(
            self.next_span(),
            format!("expected {what}, but {found}"),
            format!("write {what} here, or save the game from Gambit again"),
        )
    }

    pub fn expect(&mut self, symbol: char, purpose: &str) -> Result<(), Problem> {
        if self.take(symbol) { Ok(()) } else { Err(self.expected(&format!("`{symbol}` {purpose}"))) }
    }

    /// Reads a word that must be one of `choices`, ignoring case.
    pub fn keyword(&mut self, choices: &[&'static str], what: &str) -> Result<&'static str, Problem> {
        let found = choices
            .iter()
            .find(|choice| choice.eq_ignore_ascii_case(self.word()))
            .ok_or_else(|| self.expected(what))?;
        self.advance(found.len());
        Ok(found)
    }

    /// Reads a quoted string, and returns its trimmed text with the escapes resolved.
    pub fn text(&mut self, what: &str) -> Result<String, Problem> {
        if !self.next_is('"') {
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
        Err(Problem::new(
            self.next_span(),
            "this quote is never closed",
            "close it, and write a quote inside text as \\\"",
        ))
    }

    pub fn optional_text(&mut self) -> Result<Option<String>, Problem> {
        self.next_is('"').then(|| self.text("text")).transpose()
    }

    /// Reads a whole number that is not negative.
    pub fn index(&mut self, what: &str) -> Result<usize, Problem> {
        let index = self.word().parse().map_err(|_| self.expected(what))?;
        self.advance(self.word().len());
        Ok(index)
    }

    pub fn number(&mut self, what: &str) -> Result<Exact, Problem> {
        if self.word().is_empty() {
            return Err(self.expected(what));
        }
        let number = parse_number(self.word(), self.next_span())?;
        self.advance(self.word().len());
        Ok(number)
    }

    /// Reads one payoff for each player, and then the closing `}`.
    pub fn payoffs_and_closing_brace(&mut self, players: Players) -> Result<PerPlayer<Exact>, Problem> {
        let payoffs = players.try_each(|player| self.payoff(player))?;
        if self.take('}') {
            return Ok(payoffs);
        }
        let help = "give one payoff to each player; for a decimal write 2.5, not a decimal comma";
        Err(Problem {
            help: help.to_owned(),
            ..self.expected(&format!("`}}` after {}", counted(players.count(), "payoff")))
        })
    }

    #[inline]
    pub fn payoff(&mut self, player: Player) -> Result<Exact, Problem> {
        self.small_integer().map_or_else(
            || self.number(&format!("player {}'s payoff", player.number())),
            |whole| Ok(Exact::Whole(whole)),
        )
    }

    /// Reads a whole number of at most 18 digits that is followed by a space, a line break or a comma.
    ///
    /// This is a fast path, because large files consist mostly of such numbers. For other input it returns `None` and
    /// does not advance.
    #[inline]
    pub fn small_integer(&mut self) -> Option<i64> {
        let bytes = self.rest.as_bytes();
        let is_gap = |place: usize| matches!(bytes.get(place), Some(b' ' | b'\n' | b'\r' | b','));
        let start = usize::from(*bytes.first()? == b'-');
        let (mut end, mut whole) = (start, 0);
        while let Some(&digit @ b'0'..=b'9') = bytes.get(end).filter(|_| end < start + 18) {
            (end, whole) = (end + 1, 10 * whole + i64::from(digit - b'0'));
        }
        if end == start || !is_gap(end) {
            return None;
        }
        while is_gap(end) {
            end += 1;
        }
        if bytes.get(end).is_some_and(u8::is_ascii_graphic) {
            self.rest = &self.rest[end..];
        } else {
            self.advance(end);
        }
        Some(if start == 1 { -whole } else { whole })
    }

    /// Reads a list in braces. The callback `item` is called once for each element, and must read that element.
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

    /// Reads a header such as `EFG 2 R "title" { "Ann" "Bob" }`, and returns the title and the players.
    pub fn header(&mut self, kind: &'static str, version: &'static str) -> Result<GameInfo, Problem> {
        self.keyword(&[kind], &format!("`{kind}`"))?;
        self.keyword(&[version], &format!("the version {version}"))?;
        self.keyword(&["R", "D"], "the letter R")?;
        let name = self.text("the title")?;
        let at = self.next_span();
        let names = self.list("the players' names", |tokens| tokens.text("a player's name"))?;
        let players = Players::new(names.len()).ok_or_else(|| {
            let cause = format!(
                "this game has {}, and regret solves games of 1 to {}",
                counted(names.len(), "player"),
                Player::MAX
            );
            Problem::new(at, cause, "open a game with a number of players in that range")
        })?;
        let mut info = GameInfo { name, ..GameInfo::unnamed(players) };
        for (player, name) in players.iter().zip(names).filter(|(_, name)| !name.is_empty()) {
            // A player called "1" becomes "Player 1", so that the name does not look like a payoff in a sentence.
            info.player_names[player] =
                if name.bytes().all(|byte| byte.is_ascii_digit()) { format!("Player {name}") } else { name };
        }
        Ok(info)
    }
}
