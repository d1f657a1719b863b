//! Routes lines through a *channel*, which is the gap between two columns of a drawn graph. `Layout` calls this for
//! each gap.
//!
//! The input is a list of *links*. A link is a line from a row on the left side to a row on the right side. The output
//! says where each link changes its row. To change its row, a link runs up or down along a *track*. A track is a
//! vertical strip of the channel, one character wide.
//!
//! **Method:** a greedy heuristic. Links that start on the same row form a *net*, and share a track. The nets are
//! routed one after another. Each net gets the leftmost track that is to the right of all the earlier nets in its range
//! of rows.
//!
//! **Invariant:** two nets may cross, but they never run along the same cells. So if net A ends on the row where net B
//! starts, B is routed first. B has then left that row before A enters it. Sometimes every remaining net must wait for
//! another one, as when two links swap their rows. In that case, one net first moves to an unused row.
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
    /// For each link, the list of its row changes. Each change is a pair: the track that the link uses, and its new
    /// row.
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
    // This order reduces crossings. The nets that go up come first, starting with the highest. The nets that go down
    // follow, starting with the lowest.
    nets.sort_by_key(|net| if net.to[0].1 < net.from { (false, net.from) } else { (true, usize::MAX - net.from) });
    let mut channel = Channel { tracks: 0, turns: vec![Vec::new(); links.len()], used: Vec::new() };
    let mut taken: FxHashSet<usize> = links.iter().flat_map(|&(from, to)| [from, to]).collect();
    let mut occupied: FxHashSet<usize> = nets.iter().map(|net| net.from).collect();
    while !nets.is_empty() {
        // Find a net whose destination rows are all free. A row is free if no unrouted net starts on it.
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
    /// Gives a net its track. This is the leftmost track that is to the right of all the earlier nets in the net's
    /// range of rows.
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
