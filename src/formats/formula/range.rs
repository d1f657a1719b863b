//! An iterator over a range of exact numbers, such as the range of a player's choices in a game file.

use num_traits::ToPrimitive;

use crate::formats::common::{Kind, Problem, Span};
use crate::game::text::grouped;
use crate::game::{Exact, Operator};

/// The numbers `from`, `from + step`, `from + 2 * step` and so on, up to and including `to`.
#[derive(Clone)]
pub(crate) struct Progression {
    next: Exact,
    step: Exact,
    /// The number of values that have not been returned yet.
    left: usize,
}

impl Progression {
    /// Creates the range. It is empty if `step` leads away from `to`.
    ///
    /// Returns an error if `step` is 0, or if the range has more than `most` values.
    pub fn new([from, to, step]: [Exact; 3], most: usize, at: Span) -> Result<Self, Problem> {
        let steps = (&to - &from).combined(Operator::Floor, &step);
        let left = match steps.ok_or_else(|| {
            Problem::new(at, "a range's step is 0", "write another step, or leave `step` out to count by 1")
        })? {
            steps if steps < Exact::Whole(0) => Some(0),
            Exact::Whole(steps) => steps.to_usize().filter(|&steps| steps < most).map(|steps| steps + 1),
            _ => None,
        };
        let too_many = || {
            Problem::new(
                at,
                format!("this range is past the limit of {} values", grouped(most)),
                "shorten it, or take a larger step",
            )
            .of_kind(Kind::Limit)
        };
        Ok(Self { left: left.ok_or_else(too_many)?, next: from, step })
    }
}

impl Iterator for Progression {
    type Item = Exact;

    fn next(&mut self) -> Option<Exact> {
        self.left = self.left.checked_sub(1)?;
        let after = &self.next + &self.step;
        Some(std::mem::replace(&mut self.next, after))
    }
}
