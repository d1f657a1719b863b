//! What a person asks of a file beyond what it says.

use super::table_options::TableOptions;
use crate::game::Number;

#[derive(Clone, Debug, Default)]
pub(crate) struct Wishes {
    /// Other values for the file's parameters.
    pub set: Vec<(String, Number)>,
    pub table: TableOptions,
}
