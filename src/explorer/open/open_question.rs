//! A question that the explorer is asking the user, and the answer that the user has entered so far.
//!
//! The explorer shows how a game is solved, step by step. In lessons and in the "test me" mode, it asks the user to
//! predict a step. That step stays hidden until the user has answered.

use crate::explain::prose::{Page, Sentence};
use crate::explain::questions::{ExpectedAnswer, Quiz, Reply};
use crate::explain::steps::StepId;
use crate::formats::common::{Span, parse_number};
use crate::game::text::{is_unprintable, shorten};
use crate::game::{Cell, Number};

const INFINITY: &str = "infinity";

/// A question that is waiting for the user's answer.
pub(crate) struct OpenQuestion {
    pub quiz: Quiz,
    /// The text typed so far, if the answer is a number.
    pub typed: String,
    /// Whether each option is ticked, if the question has options.
    pub ticked: Vec<bool>,
    /// The index of the highlighted option.
    pub cursor: usize,
    /// The step to show once the question is answered.
    pub reveals: StepId,
    /// The solver's step from which the question was generated. It is `None` if the question comes from the field
    /// `task` or `question` of a page in a lesson or an exercise.
    pub about: Option<StepId>,
    /// The hint that is shown after the first wrong answer.
    pub hint: Option<String>,
    /// The worked solution. After the user answers, it is shown in place of the step's usual explanation.
    pub worked_solution: Option<Sentence>,
    /// Whether the user has opened the help page for this question.
    pub has_read_help: bool,
    /// The cell of a matrix that the user has moved to while working out the answer.
    pub selected_cell: Option<Cell>,
}

impl OpenQuestion {
    /// The maximum length of a typed answer.
    const LONGEST: usize = 40;

    pub fn new(quiz: Quiz, reveals: StepId, about: Option<StepId>) -> Self {
        let options = if let ExpectedAnswer::Options(candidates) = &quiz.expected { candidates.len() } else { 0 };
        Self {
            quiz,
            typed: String::new(),
            ticked: vec![false; options],
            cursor: 0,
            reveals,
            about,
            hint: None,
            worked_solution: None,
            has_read_help: false,
            selected_cell: None,
        }
    }

    /// Returns a help page that explains how to find the answer. The page describes only the method, and does not
    /// reveal the answer. If the question has such an explanation, also records that the user had help.
    pub fn ask_for_help(&mut self) -> Page {
        self.has_read_help = !self.quiz.method.is_empty();
        let mut page = Page::titled("How to work it out");
        page.say(self.quiz.prompt.clone());
        page.say(if self.quiz.method.is_empty() { "This question has no hint." } else { &self.quiz.method });
        page
    }

    pub fn has_had_help(&self) -> bool {
        self.has_read_help || self.hint.is_some()
    }

    pub fn wants_number(&self) -> bool {
        matches!(self.quiz.expected, ExpectedAnswer::Number { .. })
    }

    /// Tries to use a typed character as part of the answer. Returns whether the character was used. In a question with
    /// options, a digit ticks the option with that number.
    ///
    /// `is_command` is true if the character could also run a command at this moment.
    ///
    /// After the user has started to type a number, even an invalid character is added to the answer, unless it runs a
    /// command. Ignoring such a character could change the number. For example, `1 1/2` without its space would be
    /// `11/2`.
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

    /// Adds text to the typed answer. An answer that is too long is shortened and ends in `…`. The `…` makes it
    /// invalid, so it cannot be mistaken for a different number.
    pub fn append(&mut self, text: &str) {
        self.typed = shorten(&(self.typed.clone() + &text.replace(is_unprintable, " ")), Self::LONGEST);
    }

    /// Ticks or unticks an option, and moves the cursor to it.
    pub fn tick(&mut self, option: usize) {
        if let Some(ticked) = self.ticked.get_mut(option) {
            (*ticked, self.cursor) = (!*ticked, option);
        }
    }

    /// Returns the answer that the user has entered. Returns `None` if a number is expected and the text is not a
    /// number.
    pub fn reply(&self) -> Option<Reply> {
        if !self.wants_number() {
            return Some(Reply::Options(self.ticked.clone()));
        }
        read_number(&self.typed).map(Reply::Number)
    }
}

/// Parses an answer as a number. A comma is accepted as the decimal point, as in `2,5`.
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
