//! Finds one player's values for many positions at once. Below, "she" is that player.
//!
//! A *position* is a node together with two numbers. The first is the amount that she has paid so far. The second is
//! the least total that she could have paid by changing one of her earlier moves. The *value* of a position is the
//! least regret that she can guarantee from there.
//!
//! The engine in the folder `paper` builds a graph of positions, and has to cut that graph off somewhere. It calls this
//! module to get the values of the positions where it stopped.
//!
//! A *sweep* is one backward pass over the game graph, for a given bound r. Afterwards we can look up, for any
//! position, whether she can keep her regret at r or less.
//!
//! **Input:** a player's view of the graph, and a list of positions. **Output:** the value of each position.
//!
//! **Method:** each value is found by a binary search on r. One sweep tests all positions at once, so the searches
//! share their sweeps. Each sweep splits a group of positions in two: the values up to r, and the values above r.
//!
//! **Invariant:** each position has an interval that contains its value. Each sweep halves at least one interval.
//!
//! **Cost:** about one sweep for each different value. Positions with equal values need no extra sweeps.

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
    // The sweep `unrestricted` finds the lowest cost that she can guarantee from each node. Even at that cost, her
    // earlier moves give her some regret, which is `past`. So `past` is the lower end of the interval. The upper end is
    // the regret that she would have by following the strategy of this sweep.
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
        let (within_bound, above_bound) = group.into_iter().partition(|&index| {
            let (at, interval) = (positions[index], &mut intervals[index]);
            let past = at.regret(values.value(at.node));
            if past <= bound {
                interval.high = interval.high.min(past.max(values.regret(at.node)));
            } else {
                interval.low = interval.low.max(past.min(values.least_refused));
            }
            past <= bound
        });
        groups.extend([within_bound, above_bound]);
    }
    Ok(intervals.into_iter().map(|interval| interval.high).collect())
}
