//! The options that say how to read a table of payoffs or costs, such as a CSV file.
//!
//! The user can set them with command-line flags, with keys in a lesson file, or with keyword arguments in Python. If a
//! table can be read in several ways, the result is a `TableQuestion`. It lists those ways, with the options that
//! select each one.

use crate::game::Opponent;

/// A yes-or-no question about a table's layout, which the user can answer with an option.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LayoutSwitch {
    /// Does the first row hold the names of the columns?
    Header,
    /// Does the first column hold the names of the rows?
    RowNames,
    /// Does each column, instead of each row, stand for one choice of Player 1?
    Transpose,
    /// Should rows and columns that look like totals or probabilities be set apart, instead of being read as choices?
    Summaries,
}

impl LayoutSwitch {
    pub const ALL: [Self; 4] = [Self::Header, Self::RowNames, Self::Transpose, Self::Summaries];

    /// Returns the name of the option. The same name is used in command-line flags, in web links and in lesson files.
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
    /// The kind of opponent that Player 1 has, or `None` if the user did not say. For example, the opponent can be
    /// another player. It can also be *nature*, which means that the columns are events that nobody chooses.
    pub opponent: Option<Opponent>,
    /// The user's answers, in the order of [`LayoutSwitch::ALL`]. If an answer is `None`, the program guesses it from
    /// the table.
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

    /// Formats an answer as the option that the user would type, such as `--header yes`. The result includes backticks.
    pub fn format_answer(self, switch: LayoutSwitch, answer: bool) -> String {
        let (name, word) = (switch.name(), if answer { "yes" } else { "no" });
        match self.syntax {
            // The flag `--transpose` may be used without a value, and then means yes. Because of that, the command line
            // accepts a value only after `=`, as in `--transpose=no`.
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

    /// Formats an opponent as the option that the user would type, such as `--opponent nature`. The result includes
    /// backticks.
    pub fn format_opponent(self, opponent: Opponent) -> String {
        match self.syntax {
            OptionSyntax::Flag => format!("`--opponent {}`", opponent.word()),
            OptionSyntax::LessonKey => format!("`opponent: {}`", opponent.word()),
            OptionSyntax::PythonKeyword => format!("`opponent=\"{}\"`", opponent.word()),
        }
    }
}

/// A question that the interactive interface asks the user when a table can be read in several ways.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct TableQuestion {
    /// A clause that says what is unclear. It is written so that it can follow the words "In this file,".
    pub doubt: String,
    pub interpretations: Vec<Interpretation>,
}

/// One possible way to read an ambiguous table. The user picks one of these from a menu.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Interpretation {
    pub description: String,
    /// The options that select this interpretation.
    pub options: TableOptions,
}
