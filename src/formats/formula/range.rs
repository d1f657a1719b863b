//! The values from one number to another, with both ends included.

use num_traits::ToPrimitive;

use super::exact::Exact;
use super::tree::Operator;
use crate::formats::common::problem::{Problem, Span};
use crate::game::text::grouped;

#[derive(Clone)]
pub(crate) struct Progression {
    next: Exact,
    step: Exact,
    left: usize,
}

fn combined(left: &Exact, operator: Operator, right: &Exact) -> Option<Exact> {
    left.quickly(operator, right).or_else(|| left.slowly(operator, right))
}

impl Progression {
    /// It is empty if the step leads away from `to`.
    pub fn new([from, to, step]: [Exact; 3], most: usize, at: Span) -> Result<Self, Problem> {
        let steps = combined(&to, Operator::Subtract, &from).and_then(|span| combined(&span, Operator::Floor, &step));
        let left = match steps
            .ok_or_else(|| Problem::new(at, "a range's step is 0", "write another, or leave it out for 1"))?
        {
            steps if steps < Exact::Whole(0) => Some(0),
            Exact::Whole(steps) => steps.to_usize().filter(|&steps| steps < most).map(|steps| steps + 1),
            Exact::Big(_) => None,
        };
        let too_many = || {
            Problem::new(
                at,
                format!("this range is past the limit of {} values", grouped(most)),
                "shorten it, or take a larger step",
            )
        };
        Ok(Self { left: left.ok_or_else(too_many)?, next: from, step })
    }
}

impl Iterator for Progression {
    type Item = Exact;

    fn next(&mut self) -> Option<Exact> {
        self.left = self.left.checked_sub(1)?;
        let after = combined(&self.next, Operator::Add, &self.step)?;
        Some(std::mem::replace(&mut self.next, after))
    }
}
