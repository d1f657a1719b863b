//! The settings that the user can give when a game file is read.

use super::table_options::TableOptions;
use crate::game::Number;

/// Settings that change how a game file is read. They come from outside the file, for example from flags.
#[derive(Clone, Debug, Default)]
pub(crate) struct ReadSettings {
    /// New values for the file's parameters (its named constants), as pairs of a name and a value.
    pub parameters: Vec<(String, Number)>,
    /// The options that apply if the file is a table, such as a CSV file.
    pub table: TableOptions,
}
