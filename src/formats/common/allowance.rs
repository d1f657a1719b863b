//! Every format can say a thing once and use it many times. This keeps what a file expands to in step with its size.

use crate::game::Exact;

use super::problem::{Problem, Span};

pub(crate) const EXCEEDED: &str =
    "the repeated parts of this file expand past the limit of 4 MB plus 8 times the file's size";

pub(crate) struct Allowance {
    bytes: usize,
}

impl Allowance {
    pub fn of(source: &str) -> Self {
        Self { bytes: 4_000_000 + 8 * source.len() }
    }

    pub fn take(&mut self, bytes: usize) -> Option<()> {
        self.bytes = self.bytes.checked_sub(bytes)?;
        Some(())
    }

    pub fn spend(&mut self, bytes: usize, at: Span) -> Result<(), Problem> {
        self.take(bytes).ok_or_else(|| exceeded(at))
    }

    pub fn spend_on<'n>(&mut self, numbers: impl IntoIterator<Item = &'n Exact>, at: Span) -> Result<(), Problem> {
        let bits: u64 = numbers
            .into_iter()
            .map(|number| if let Exact::Big(big) = number { big.numer().bits() + big.denom().bits() } else { 0 })
            .sum();
        self.spend(usize::try_from(bits / 8).unwrap_or(usize::MAX), at)
    }
}

pub(crate) fn exceeded(at: Span) -> Problem {
    Problem::new(at, EXCEEDED, "write the repeated parts out, or make them shorter")
}
