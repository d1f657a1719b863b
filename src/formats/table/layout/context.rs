//! The state that is shared by the steps that find a table's layout (its header, its names and its numbers).
//!
//! It holds the user's options, and collects notes and warnings. It also builds the messages for an ambiguous layout.

use crate::formats::common::{Interpretation, LayoutSwitch, Problem, Problems, Span, TableOptions};
use crate::formats::table::cells::ValueKind;
use crate::formats::table::grid::Separator;
use crate::game::Opponent;

/// The options and facts that each layout step reads, and the messages that the steps produce.
pub(super) struct LayoutContext<'p> {
    pub options: TableOptions,
    pub separator: Separator,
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
    /// What the answers yes and no would mean. Each is a clause that can follow the word "if" in a message.
    pub meanings: [String; 2],
}

impl LayoutContext<'_> {
    /// Returns whether the opponent is nature, so that the columns are things that may happen and not a player's
    /// choices.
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

    /// Adds a warning that the table is ambiguous and that the more likely interpretation was used.
    ///
    /// `decision` is a clause that names that interpretation, such as "so it is left out".
    pub fn warn_of_ambiguity(&mut self, ambiguity: LayoutAmbiguity, decision: &str) {
        let warning = self.ambiguity_error(ambiguity).into_warning().with_context(decision);
        self.problems.add(warning);
    }
}
