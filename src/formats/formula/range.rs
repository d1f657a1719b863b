//! An iterator over a range of exact numbers, such as the range of a player's choices in a game file.

use num_traits::ToPrimitive;

use crate::formats::common::{Problem, ProblemKind, Span};
use crate::game::text::with_commas;
use crate::game::{Exact, Operator};

/// The numbers `from`, `from + step`, `from + 2 * step` and so on, up to and including `to`.
#[derive(Clone)]
pub(crate) struct NumberRange {
    next: Exact,
    step: Exact,
    /// The number of values that have not been returned yet.
    remaining: usize,
}

impl NumberRange {
    /// Creates the range. The range is empty if `step` has the wrong sign, for example from 1 to 5 with the step -1.
    ///
    /// Returns an error if `step` is 0, or if the range has more than `max_values` values.
    pub fn new([from, to, step]: [Exact; 3], max_values: usize, at: Span) -> Result<Self, Problem> {
        let steps = (&to - &from).combined(Operator::FloorDivide, &step);
        let count = match steps.ok_or_else(|| {
            Problem::new(at, "a range's step is 0", "write another step, or leave `step` out to count by 1")
        })? {
            steps if steps < Exact::Whole(0) => Some(0),
            Exact::Whole(steps) => steps.to_usize().filter(|&steps| steps < max_values).map(|steps| steps + 1),
            _ => None,
        };
        let too_many = || {
            Problem::new(
                at,
                format!("this range is past the limit of {} values", with_commas(max_values)),
                "shorten it, or take a larger step",
            )
            .with_kind(ProblemKind::Limit)
        };
        Ok(Self { remaining: count.ok_or_else(too_many)?, next: from, step })
    }
}

impl Iterator for NumberRange {
    type Item = Exact;

    fn next(&mut self) -> Option<Exact> {
        self.remaining = self.remaining.checked_sub(1)?;
        let after = &self.next + &self.step;
        Some(std::mem::replace(&mut self.next, after))
    }
}
