//! The data that is shared while the program finds the layout of a table file: its header, its names and its numbers.
//!
//! The layout is found in several steps. `LayoutContext` gives each step the user's options, and collects its notes and
//! warnings. It also builds the messages for a table that can be read in two ways.

use crate::formats::common::{Interpretation, LayoutSwitch, Problem, Problems, Span, TableOptions};
use crate::formats::table::cells::ValueKind;
use crate::formats::table::grid::Separator;
use crate::game::Opponent;

/// The options and facts that each layout step reads, and the messages that the steps produce.
pub(super) struct LayoutContext<'p> {
    pub options: TableOptions,
    pub separator: Separator,
    /// Whether each cell holds a pair of numbers or a single number.
    pub content: ValueKind,
    /// Sentences that tell the user how the table was read. They are shown with the results.
    pub remarks: Vec<String>,
    pub problems: &'p mut Problems,
}

/// A yes-or-no question about the layout that cannot be answered from the table alone.
pub(super) struct LayoutAmbiguity {
    /// The option with which the user can answer the question.
    pub switch: LayoutSwitch,
    pub at: Span,
    pub cause: String,
    /// What the answer yes means, and then what the answer no means. Each is a phrase for the user, such as "the first
    /// line gives the size".
    pub meanings: [String; 2],
}

impl LayoutContext<'_> {
    /// Returns whether Player 1 plays against nature. Each column is then something that may happen, such as rain,
    /// instead of a choice of Player 2.
    pub fn is_against_nature(&self) -> bool {
        self.options.opponent == Some(Opponent::Nature)
    }

    /// Returns the error for an ambiguous table. It describes both interpretations, and the option that selects each.
    pub fn ambiguity_error(&self, ambiguity: LayoutAmbiguity) -> Problem {
        let LayoutAmbiguity { switch, at, cause, meanings } = ambiguity;
        let [yes, no] = [true, false].map(|answer| self.options.format_answer(switch, answer));
        let help = format!("add {yes} if {}, or {no} if {}", meanings[0], meanings[1]);
        let interpretation = |(answer, meaning): (bool, String)| Interpretation {
            // Slicing at byte 1 is safe, because every meaning begins with an ASCII letter.
            description: meaning[..1].to_uppercase() + &meaning[1..],
            options: self.options.with_answer(switch, answer),
        };
        let interpretations = [true, false].into_iter().zip(meanings).map(interpretation).collect();
        Problem::new(at, &cause, help).with_question(cause, interpretations)
    }

    /// Warns that the table can be read in two ways. Use this instead of an error if one way is much more likely.
    ///
    /// `decision` is a phrase that tells the user which way was chosen, such as "but it is read as a choice". It is
    /// appended to the warning.
    pub fn warn_of_ambiguity(&mut self, ambiguity: LayoutAmbiguity, decision: &str) {
        let warning = self.ambiguity_error(ambiguity).into_warning().with_context(decision);
        self.problems.add(warning);
    }
}
