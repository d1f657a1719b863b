//! What every step of finding a layout needs: the user's options, and a place for remarks, warnings and questions.

use crate::formats::common::{Interpretation, LayoutSwitch, Problem, Problems, Span, TableOptions};
use crate::formats::table::cells::Content;
use crate::formats::table::grid::Separator;
use crate::game::Opponent;

pub(super) struct Context<'p> {
    pub options: TableOptions,
    pub separator: Separator,
    pub content: Content,
    /// Sentences for the note that says how the table was read.
    pub remarks: Vec<String>,
    pub problems: &'p mut Problems,
}

/// A question about the layout that the table does not settle.
pub(super) struct Doubt {
    pub switch: LayoutSwitch,
    pub at: Span,
    pub cause: String,
    /// What the answers yes and no mean, each as a clause that can follow "if".
    pub meanings: [String; 2],
}

impl Context<'_> {
    pub fn is_against_nature(&self) -> bool {
        self.options.opponent == Some(Opponent::Nature)
    }

    /// Returns the error that refuses a table and names both of its readings.
    pub fn refusal(&self, doubt: Doubt) -> Problem {
        let Doubt { switch, at, cause, meanings } = doubt;
        let [yes, no] = [true, false].map(|answer| self.options.spell_answer(switch, answer));
        let help = format!("add {yes} if {}, or {no} if {}", meanings[0], meanings[1]);
        let interpretation = |(answer, meaning): (bool, String)| Interpretation {
            // Every meaning begins with an English word.
            description: meaning[..1].to_uppercase() + &meaning[1..],
            options: self.options.with_answer(switch, answer),
        };
        let interpretations = [true, false].into_iter().zip(meanings).map(interpretation).collect();
        Problem::new(at, &cause, help).with_question(cause, interpretations)
    }

    /// Warns that the likelier of two readings was taken. `decision` is a clause that says which one.
    pub fn warn_of(&mut self, doubt: Doubt, decision: &str) {
        let warning = self.refusal(doubt).into_warning().within(decision);
        self.problems.add(warning);
    }
}
