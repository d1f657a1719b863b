//! Finds the minmax values of many nodes of a product at once.
//!
//! **Input:** a player's viewpoint, and the positions whose values are wanted. **Output:** each one's value.
//!
//! A value is the least r whose sweep lets the player through from that position. A sweep does not depend on the
//! position, so the binary searches can share their sweeps. Each sweep splits a group of positions into those that get
//! through and those that do not.
//!
//! **Invariant:** every position's value lies in its interval, and each sweep halves at least one interval.
//!
//! **Cost:** about one sweep for each different value, however many positions have that value.

use super::sweep::Sweep;
use crate::game::Cost;
use crate::solve::arena::attempt::Interval;
use crate::solve::arena::view::position::Position;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

/// Returns the least regret that the player can guarantee from each of the positions, in their order.
pub(crate) fn least_regrets(view: &Viewpoint, positions: &[Position], control: &Control) -> Result<Vec<Cost>, Limit> {
    if positions.is_empty() {
        return Ok(Vec::new());
    }
    let unrestricted = Sweep::new(view, Cost::AMPLE).run(view, None, control)?;
    // A lower r never lowers a worst case, so the regret about the past is at its lowest in this first sweep.
    let first_interval = |at: &Position| {
        let past = at.regret(unrestricted.value(at.node));
        Interval { low: past, high: past.max(unrestricted.regret(at.node)) }
    };
    let mut intervals: Vec<Interval> = positions.iter().map(first_interval).collect();
    let middle = |interval: Interval| interval.low.midpoint(interval.high.just_below());
    let mut groups: Vec<Vec<usize>> = vec![(0..positions.len()).collect()];
    while let Some(mut group) = groups.pop() {
        group.retain(|&index| intervals[index].low < intervals[index].high);
        if group.is_empty() {
            continue;
        }
        control.check()?;
        let median = group.len() / 2;
        let bound = middle(intervals[*group.select_nth_unstable_by_key(median, |&index| middle(intervals[index])).1]);
        let values = Sweep::resumed(view, bound, &unrestricted).run(view, None, control)?;
        let (through, blocked) = group.into_iter().partition(|&index| {
            let (at, interval) = (positions[index], &mut intervals[index]);
            let past = at.regret(values.value(at.node));
            if past <= bound {
                interval.high = interval.high.min(past.max(values.regret(at.node)));
            } else {
                interval.low = interval.low.max(past.min(values.least_refused));
            }
            past <= bound
        });
        groups.extend([through, blocked]);
    }
    Ok(intervals.into_iter().map(|interval| interval.high).collect())
}
