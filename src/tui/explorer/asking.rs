//! Holding a step back until the person has answered its question.

use super::{Explorer, Selection};
use crate::explain::arena::focus::Focus;
use crate::explain::quiz::{Expects, Quiz, Reply};
use crate::explain::step::StepId;
use crate::formats::common::number::parse_number;
use crate::formats::common::problem::Span;
use crate::game::Number;

pub(crate) struct Asking {
    pub quiz: Quiz,
    pub typed: String,
    pub ticked: Vec<bool>,
    pub cursor: usize,
}

impl Asking {
    const LONGEST: usize = 40;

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

    fn reply(&self) -> Option<Reply> {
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

impl Explorer {
    /// Stands just before a step that the run has taken, and asks about it. Shows it if it has no question.
    pub fn ask_about(&mut self, step: StepId) {
        let Some(quiz) = self.run.quiz(step) else { return self.go_to(step) };
        self.go_to(step.previous());
        let options = if let Expects::Options(candidates) = &quiz.expects { candidates.len() } else { 0 };
        self.asking = Some(Asking { quiz, typed: String::new(), ticked: vec![false; options], cursor: 0 });
    }

    /// Points at the node in question, without giving the answer away.
    pub(super) fn selection_while_asking(&self, asking: &Asking) -> Selection {
        let focus = self.selection_of(self.step.next()).focus.filter(|_| asking.wants_number());
        Selection { focus: focus.map(|focus| Focus { mv: None, ..focus }), ..Selection::default() }
    }

    /// Marks the answer and shows the step. Returns `false` if what is typed is no number.
    pub fn answer(&mut self) -> bool {
        let Some(marking) = self.asking.as_ref().and_then(|asking| Some(asking.quiz.mark(&asking.reply()?))) else {
            return false;
        };
        self.go_to(self.step.next());
        self.marking = Some(marking);
        true
    }
}
