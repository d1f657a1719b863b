//! A question that holds a step back, and the answer so far.

use crate::explain::prose::{Page, Sentence};
use crate::explain::questions::{Expects, Quiz, Reply};
use crate::explain::steps::StepId;
use crate::formats::common::{Span, parse_number};
use crate::game::text::{is_unprintable, shorten};
use crate::game::{Cell, Number};

const INFINITY: &str = "infinity";

pub(crate) struct Asking {
    pub quiz: Quiz,
    pub typed: String,
    pub ticked: Vec<bool>,
    pub cursor: usize,
    /// The step that the answer leads to, and the one whose player, phase and node the question is about.
    pub reveals: StepId,
    pub about: Option<StepId>,
    /// Given after a first wrong answer.
    pub hint: Option<String>,
    /// Takes the place of the revealed step's sentence.
    pub working: Option<Sentence>,
    pub has_asked_how: bool,
    /// Where the person has gone in a table while she works the answer out.
    pub looks_at: Option<Cell>,
}

impl Asking {
    const LONGEST: usize = 40;

    pub fn new(quiz: Quiz, reveals: StepId, about: Option<StepId>) -> Self {
        let options = if let Expects::Options(candidates) = &quiz.expects { candidates.len() } else { 0 };
        Self {
            quiz,
            typed: String::new(),
            ticked: vec![false; options],
            cursor: 0,
            reveals,
            about,
            hint: None,
            working: None,
            has_asked_how: false,
            looks_at: None,
        }
    }

    /// How to go about it. The page knows only the question, and so gives no answer away.
    pub fn ask_for_help(&mut self) -> Page {
        self.has_asked_how = !self.quiz.method.is_empty();
        let mut page = Page::titled("How to work it out");
        page.say(self.quiz.prompt.clone());
        page.say(if self.quiz.method.is_empty() { "This question has no hint." } else { &self.quiz.method });
        page
    }

    pub fn has_had_help(&self) -> bool {
        self.has_asked_how || self.hint.is_some()
    }

    pub fn wants_number(&self) -> bool {
        matches!(self.quiz.expects, Expects::Number { .. })
    }

    /// Takes a character as part of the answer, and returns whether it did. `is_command` says that the character has
    /// another meaning at the moment.
    ///
    /// Once a number has begun, no character is dropped silently, because `1 1/2` would then be read as `11/2`.
    pub fn accept(&mut self, character: char, is_command: bool) -> bool {
        if !self.wants_number() {
            let digit = character.to_digit(10).and_then(|digit| digit.checked_sub(1));
            return digit.inspect(|&option| self.tick(option as usize)).is_some();
        }
        let longer = format!("{}{character}", self.typed).to_lowercase();
        let is_taken = character.is_ascii_digit()
            || ".,/+-−∞".contains(character)
            || (character != ' ' && INFINITY.starts_with(longer.trim_start_matches(['+', '-', '−'])))
            || !(self.typed.is_empty() || is_command);
        if is_taken {
            self.append(&character.to_string());
        }
        is_taken
    }

    /// Adds text to a number answer. A text that is too long ends in `…`, so that no shortened number is accepted.
    pub fn append(&mut self, text: &str) {
        self.typed = shorten(&(self.typed.clone() + &text.replace(is_unprintable, " ")), Self::LONGEST);
    }

    pub fn tick(&mut self, option: usize) {
        if let Some(ticked) = self.ticked.get_mut(option) {
            (*ticked, self.cursor) = (!*ticked, option);
        }
    }

    pub fn reply(&self) -> Option<Reply> {
        if !self.wants_number() {
            return Some(Reply::Options(self.ticked.clone()));
        }
        read_number(&self.typed).map(Reply::Number)
    }
}

/// Reads a number answer, which may have a decimal comma.
fn read_number(typed: &str) -> Option<Number> {
    let typed = typed.trim().to_lowercase().replace('−', "-");
    let typed = typed.strip_prefix('+').unwrap_or(&typed);
    let is_infinity = |word: &str| ["inf", INFINITY, "∞"].contains(&word);
    // `1,500` is one and a half in some countries, and fifteen hundred in others.
    let is_ambiguous = typed.split(',').skip(1).any(|rest| rest.bytes().take_while(u8::is_ascii_digit).count() == 3);
    if is_infinity(typed) {
        Some(Number::INFINITY)
    } else if typed.strip_prefix('-').is_some_and(is_infinity) {
        Some(Number::MINUS_INFINITY)
    } else if is_ambiguous {
        None
    } else {
        parse_number(&typed.replace(',', "."), Span::default()).ok().map(Number::exact)
    }
}
