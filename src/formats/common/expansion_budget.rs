//! Limits how much data a file may expand to while it is read.
//!
//! Many formats can define something once and use it many times, such as a YAML alias or a DOT default attribute. A
//! small file could then fill the memory. The readers therefore count each use against a budget that grows with the
//! size of the file.

use crate::game::Exact;

use super::problem::{Problem, Span};

pub(crate) const EXPANSION_LIMIT_CAUSE: &str =
    "the repeated parts of this file expand past the limit of 4 MB plus 8 times the file's size";

/// The number of bytes that the repeated parts of a file may still expand to.
pub(crate) struct ExpansionBudget {
    bytes: usize,
}

impl ExpansionBudget {
    pub fn for_source(source: &str) -> Self {
        Self { bytes: 4_000_000 + 8 * source.len() }
    }

    /// Subtracts `bytes` from the budget. Returns `None`, and changes nothing, if fewer bytes are left.
    pub fn try_spend(&mut self, bytes: usize) -> Option<()> {
        self.bytes = self.bytes.checked_sub(bytes)?;
        Some(())
    }

    /// Subtracts `bytes` from the budget. Returns an error that points to `at` if fewer bytes are left.
    pub fn spend(&mut self, bytes: usize, at: Span) -> Result<(), Problem> {
        self.try_spend(bytes).ok_or_else(|| expansion_limit_error(at))
    }

    /// Subtracts the size of `numbers`, in bytes, from the budget. Only an `Exact::Big` uses up any budget, because the
    /// other numbers allocate no memory.
    pub fn spend_on_numbers<'n>(
        &mut self,
        numbers: impl IntoIterator<Item = &'n Exact>,
        at: Span,
    ) -> Result<(), Problem> {
        let bits: u64 = numbers
            .into_iter()
            .map(|number| if let Exact::Big(big) = number { big.numer().bits() + big.denom().bits() } else { 0 })
            .sum();
        self.spend(usize::try_from(bits / 8).unwrap_or(usize::MAX), at)
    }
}

/// Returns the error for a file that has used up its budget.
pub(crate) fn expansion_limit_error(at: Span) -> Problem {
    Problem::new(at, EXPANSION_LIMIT_CAUSE, "write the repeated parts out, or make them shorter")
}
