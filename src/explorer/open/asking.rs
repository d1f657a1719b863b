//! A question that holds a step back, and the answer so far.

use crate::explain::prose::{Page, Sentence};
use crate::explain::questions::{Expects, Quiz, Reply};
use crate::explain::steps::StepId;
use crate::formats::common::{Span, parse_number};
use crate::game::{Cell, Number};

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
        self.has_asked_how = true;
        let mut page = Page::titled("How to work it out");
        page.say(self.quiz.prompt.clone());
        page.say(&self.quiz.method);
        page
    }

    pub fn has_had_help(&self) -> bool {
        self.has_asked_how || self.hint.is_some()
    }

    pub fn wants_number(&self) -> bool {
        matches!(self.quiz.expects, Expects::Number { .. })
    }

    /// Takes a character as part of the answer, if it can be one.
    pub fn accept(&mut self, character: char) -> bool {
        match character {
            '0'..='9' | '.' | '/' | '-' | 'i' | 'n' | 'f' if self.wants_number() => {
                self.typed.extend(
                    Some(character).filter(|_| {
                        self.typed.len() < Self::LONGEST && (character != 'n' || self.typed.ends_with('i'))
                    }),
                );
            }
            '1'..='9' => self.tick(character as usize - '1' as usize),
            _ => return false,
        }
        true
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
        Some(Reply::Number(match self.typed.as_str() {
            "inf" => Number::INFINITY,
            "-inf" => Number::MINUS_INFINITY,
            typed => Number::exact(parse_number(typed, Span::default()).ok()?),
        }))
    }
}
