//! The options that say how a table is to be read, where the table itself cannot say it.

use crate::game::Opponent;

/// A question about a table's layout whose answer is yes or no.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LayoutSwitch {
    /// Does the first row hold the names of the columns?
    Header,
    /// Does the first column hold the names of the rows?
    RowNames,
    /// Are Player 1's choices the columns?
    Transpose,
    /// Are rows and columns that look like totals or probabilities set apart from the game?
    Summaries,
}

impl LayoutSwitch {
    pub const ALL: [Self; 4] = [Self::Header, Self::RowNames, Self::Transpose, Self::Summaries];

    /// Returns the name that the switch has as a flag, in a link and in a lesson.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Header => "header",
            Self::RowNames => "row-names",
            Self::Transpose => "transpose",
            Self::Summaries => "summaries",
        }
    }
}

/// How the user gives options. A message uses this to suggest an option in a form that she can type.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum OptionSyntax {
    /// `--header yes`
    #[default]
    Flag,
    /// `header: yes`
    #[cfg(feature = "explorer")]
    LessonKey,
    /// `header=True`
    #[cfg(feature = "python")]
    PythonKeyword,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct TableOptions {
    /// Whether the numbers are costs. Otherwise they are payoffs.
    pub as_costs: bool,
    pub opponent: Option<Opponent>,
    /// The answer to each of [`LayoutSwitch::ALL`]. Where there is none, the reader decides from the table.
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

    /// Returns how the user would give an answer, in backquotes.
    pub fn spell_answer(self, switch: LayoutSwitch, answer: bool) -> String {
        let (name, word) = (switch.name(), if answer { "yes" } else { "no" });
        match self.syntax {
            // `--transpose` needs no value, so a value must be joined to it.
            OptionSyntax::Flag if switch == LayoutSwitch::Transpose => {
                format!("`--{name}{}`", if answer { "" } else { "=no" })
            }
            OptionSyntax::Flag => format!("`--{name} {word}`"),
            #[cfg(feature = "explorer")]
            OptionSyntax::LessonKey => format!("`{name}: {word}`"),
            #[cfg(feature = "python")]
            OptionSyntax::PythonKeyword => {
                format!("`{}={}`", name.replace('-', "_"), if answer { "True" } else { "False" })
            }
        }
    }

    /// Returns how the user would name an opponent, in backquotes.
    pub fn spell_opponent(self, opponent: Opponent) -> String {
        match self.syntax {
            OptionSyntax::Flag => format!("`--opponent {}`", opponent.word()),
            #[cfg(feature = "explorer")]
            OptionSyntax::LessonKey => format!("`opponent: {}`", opponent.word()),
            #[cfg(feature = "python")]
            OptionSyntax::PythonKeyword => format!("`opponent=\"{}\"`", opponent.word()),
        }
    }
}

/// What to ask a user whose table can be read in several ways.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct TableQuestion {
    /// A clause that says what is unclear. It can follow "In this file,".
    pub doubt: String,
    pub interpretations: Vec<Interpretation>,
}

/// One of the ways to read a table that can be read in several. The explorer offers these in a menu.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Interpretation {
    pub description: String,
    /// The options that make the reader take this way.
    pub options: TableOptions,
}
