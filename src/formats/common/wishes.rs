//! What a person asks of a file beyond what it says.

use crate::game::{Number, Opponent};

#[derive(Clone, Debug, Default)]
pub(crate) struct Wishes {
    /// Other values for the file's parameters.
    pub set: Vec<(String, Number)>,
    /// A table does not say whether its numbers are costs, nor whose a single number is.
    pub as_costs: bool,
    pub opponent: Option<Opponent>,
}
