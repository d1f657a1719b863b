//! Finds the minmax values of many positions at once. The paper's engine uses this where its product graph is cut off.
//!
//! A position is a node, the amount paid and the best alternative so far. Its value is the least regret that the player
//! can guarantee from there. A sweep is one backward pass over the graph, which tests a bound r on the regret.
//!
//! **Input:** a player's viewpoint and a list of positions. **Output:** the value of each position.
//!
//! **Method:** each value is found by a binary search on r. A sweep does not depend on the position, so the searches
//! share their sweeps. Each sweep splits a group of positions into those with a value of at most r and the rest.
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

/// Returns the least regret that the player can guarantee from each position, in the order of `positions`.
pub(crate) fn least_regrets(view: &Viewpoint, positions: &[Position], control: &Control) -> Result<Vec<Cost>, Limit> {
    if positions.is_empty() {
        return Ok(Vec::new());
    }
    let unrestricted = Sweep::new(view, Cost::MAX_BOUND).run(view, None, control)?;
    // Lowering r never lowers a worst case. So the regret about earlier moves is lowest in this first sweep.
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
        control.check_cancelled()?;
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
