//! The options that tell the table reader how to read a table of payoffs or costs, such as a CSV file.
//!
//! The user sets them with flags, with keys in a lesson, or with Python keywords. If a table is ambiguous, the reader
//! returns a `TableQuestion`, which lists the options for each possible interpretation.

use crate::game::Opponent;

/// A yes-or-no question about a table's layout, which the user can answer with an option.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LayoutSwitch {
    /// Does the first row hold the names of the columns?
    Header,
    /// Does the first column hold the names of the rows?
    RowNames,
    /// Are Player 1's choices the columns?
    Transpose,
    /// Should rows and columns that look like totals or probabilities be left out of the game?
    Summaries,
}

impl LayoutSwitch {
    pub const ALL: [Self; 4] = [Self::Header, Self::RowNames, Self::Transpose, Self::Summaries];

    /// Returns the name of the option, as it is written in a flag, in a link and in a lesson.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Header => "header",
            Self::RowNames => "row-names",
            Self::Transpose => "transpose",
            Self::Summaries => "summaries",
        }
    }
}

/// The syntax in which the user gives options. Messages suggest options in the same syntax.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum OptionSyntax {
    /// `--header yes`
    #[default]
    Flag,
    /// `header: yes`
    LessonKey,
    /// `header=True`
    PythonKeyword,
}

/// The user's options for reading a table.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct TableOptions {
    /// Whether the numbers are costs. Otherwise they are payoffs.
    pub as_costs: bool,
    /// Who plays against Player 1, or `None` if the user did not say.
    pub opponent: Option<Opponent>,
    /// The user's answer to each of [`LayoutSwitch::ALL`]. For `None`, the reader decides from the table itself.
    pub layout: [Option<bool>; 4],
    pub syntax: OptionSyntax,
}

impl TableOptions {
    pub fn answer(self, switch: LayoutSwitch) -> Option<bool> {
        self.layout[switch as usize]
    }

    pub fn with_answer(mut self, switch: LayoutSwitch, answer: bool) -> Self {
        self.layout[switch as usize] = Some(answer);
        self
    }

    /// Returns whether any option was given.
    pub fn is_used(self) -> bool {
        self != Self { syntax: self.syntax, ..Self::default() }
    }

    /// Returns the option that gives this answer, in backticks and in the user's syntax, such as `--header yes`.
    pub fn format_answer(self, switch: LayoutSwitch, answer: bool) -> String {
        let (name, word) = (switch.name(), if answer { "yes" } else { "no" });
        match self.syntax {
            // The value of `--transpose` is optional, so a value must be attached with `=`.
            OptionSyntax::Flag if switch == LayoutSwitch::Transpose => {
                format!("`--{name}{}`", if answer { "" } else { "=no" })
            }
            OptionSyntax::Flag => format!("`--{name} {word}`"),
            OptionSyntax::LessonKey => format!("`{name}: {word}`"),
            OptionSyntax::PythonKeyword => {
                format!("`{}={}`", name.replace('-', "_"), if answer { "True" } else { "False" })
            }
        }
    }

    /// Returns the option that selects this opponent, in backticks and in the user's syntax, such as `--opponent
    /// nature`.
    pub fn format_opponent(self, opponent: Opponent) -> String {
        match self.syntax {
            OptionSyntax::Flag => format!("`--opponent {}`", opponent.word()),
            OptionSyntax::LessonKey => format!("`opponent: {}`", opponent.word()),
            OptionSyntax::PythonKeyword => format!("`opponent=\"{}\"`", opponent.word()),
        }
    }
}

/// The question that the explorer asks the user when a table can be read in several ways.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct TableQuestion {
    /// A clause that says what is unclear. It is written so that it can follow the words "In this file,".
    pub doubt: String,
    pub interpretations: Vec<Interpretation>,
}

/// One possible way to read an ambiguous table. The explorer lists the interpretations in a menu.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Interpretation {
    pub description: String,
    /// The options with which the table is read in this way.
    pub options: TableOptions,
}
