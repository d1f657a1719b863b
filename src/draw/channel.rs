//! Routes the lines through the *channel*, the gap between two columns of the detailed layout. `Layout` calls this for
//! each gap.
//!
//! **Input:** links, each from a row on the left to a row on the right. **Output:** where each link changes row. It
//! does so on a *track*, a vertical line of cells in the channel.
//!
//! **Method:** a greedy heuristic. Links that start on the same row form a *net* and share a track. Each net gets the
//! first track to the right of all earlier nets whose rows overlap with its own.
//!
//! **Invariant:** a net enters a row only after the net that starts on that row has left it. So two nets can cross, but
//! never run along the same cells. If all remaining nets block each other, one first moves to an unused row.
//!
//! **Cost:** about quadratic in the number of links.

use rustc_hash::FxHashSet;

/// The links that start on the same row: a single link, or several that branch out.
struct Net {
    from: usize,
    /// Each link's index and the row where it ends.
    to: Vec<(usize, usize)>,
}

/// The routes through one channel.
pub(super) struct Channel {
    /// The number of tracks, which is the width of the channel in cells.
    pub tracks: usize,
    /// For each link, its changes of row, as pairs of a track and the new row.
    pub turns: Vec<Vec<(usize, usize)>>,
    /// The top row, the bottom row and the track of each net routed so far.
    used: Vec<(usize, usize, usize)>,
}

/// Routes the links of one channel. Each link is a pair of its left row and its right row. The links must be sorted by
/// their left row.
pub(super) fn route(links: &[(usize, usize)]) -> Channel {
    let mut nets: Vec<Net> = Vec::new();
    for (index, &(from, to)) in links.iter().enumerate().filter(|(_, link)| link.0 != link.1) {
        match nets.last_mut().filter(|net| net.from == from) {
            Some(net) => net.to.push((index, to)),
            None => nets.push(Net { from, to: vec![(index, to)] }),
        }
    }
    // To reduce crossings, nets that go up are routed from the top, and nets that go down from the bottom.
    nets.sort_by_key(|net| if net.to[0].1 < net.from { (false, net.from) } else { (true, usize::MAX - net.from) });
    let mut channel = Channel { tracks: 0, turns: vec![Vec::new(); links.len()], used: Vec::new() };
    let mut taken: FxHashSet<usize> = links.iter().flat_map(|&(from, to)| [from, to]).collect();
    let mut occupied: FxHashSet<usize> = nets.iter().map(|net| net.from).collect();
    while !nets.is_empty() {
        // A net may run along a row only after the net that begins on that row has left it.
        if let Some(free) = nets.iter().position(|net| net.to.iter().all(|(_, row)| !occupied.contains(row))) {
            let net = nets.remove(free);
            occupied.remove(&net.from);
            channel.assign_track(&net);
            continue;
        }
        // The remaining nets block each other in a cycle. Break it by moving one net to the nearest unused row.
        let net = &mut nets[0];
        let mut nearby =
            (1..).flat_map(|distance| [net.from.checked_sub(distance), Some(net.from + distance)]).flatten();
        let spare = nearby.find(|&row| taken.insert(row)).unwrap_or(net.from);
        channel.assign_track(&Net { from: net.from, to: net.to.iter().map(|&(index, _)| (index, spare)).collect() });
        occupied.remove(&net.from);
        net.from = spare;
        nets.rotate_left(1);
    }
    channel
}

impl Channel {
    /// Gives a net the first track to the right of all routed nets whose rows overlap with its own.
    fn assign_track(&mut self, net: &Net) {
        let rows = net.to.iter().map(|&(_, row)| row);
        let (top, bottom) = (rows.clone().fold(net.from, usize::min), rows.fold(net.from, usize::max));
        let in_the_way =
            self.used.iter().filter(|&&(other_top, other_bottom, _)| other_top <= bottom && top <= other_bottom);
        let track = in_the_way.map(|&(.., track)| track + 1).max().unwrap_or(0);
        self.used.push((top, bottom, track));
        self.tracks = self.tracks.max(track + 1);
        for &(index, row) in &net.to {
            self.turns[index].push((track, row));
        }
    }
}
