//! Routes the links between two columns on vertical tracks, so that no two run along the same cells.

use rustc_hash::FxHashSet;

/// The links that leave one port: a single link, or a fan.
struct Net {
    from: usize,
    /// Each link's index and the row where it ends.
    to: Vec<(usize, usize)>,
}

pub(super) struct Channel {
    pub tracks: usize,
    /// For each link, the tracks on which it changes row, each with the row it changes to.
    pub turns: Vec<Vec<(usize, usize)>>,
    /// The rows that each routed net spans, and its track.
    used: Vec<(usize, usize, usize)>,
}

/// `links` are pairs of rows, left and right, in order of the left.
pub(super) fn route(links: &[(usize, usize)]) -> Channel {
    let mut nets: Vec<Net> = Vec::new();
    for (index, &(from, to)) in links.iter().enumerate().filter(|(_, link)| link.0 != link.1) {
        match nets.last_mut().filter(|net| net.from == from) {
            Some(net) => net.to.push((index, to)),
            None => nets.push(Net { from, to: vec![(index, to)] }),
        }
    }
    // Fewest crossings: of those going up the highest turns first, and of those going down the lowest.
    nets.sort_by_key(|net| if net.to[0].1 < net.from { (false, net.from) } else { (true, usize::MAX - net.from) });
    let mut channel = Channel { tracks: 0, turns: vec![Vec::new(); links.len()], used: Vec::new() };
    let mut taken: FxHashSet<usize> = links.iter().flat_map(|&(from, to)| [from, to]).collect();
    let mut occupied: FxHashSet<usize> = nets.iter().map(|net| net.from).collect();
    while !nets.is_empty() {
        // A net may run along a row only after the net that begins on that row has left it.
        if let Some(free) = nets.iter().position(|net| net.to.iter().all(|(_, row)| !occupied.contains(row))) {
            let net = nets.remove(free);
            occupied.remove(&net.from);
            channel.lay(&net);
            continue;
        }
        // The nets wait for one another in a circle, so one steps aside to the nearest empty row.
        let net = &mut nets[0];
        let mut nearby =
            (1..).flat_map(|distance| [net.from.checked_sub(distance), Some(net.from + distance)]).flatten();
        let spare = nearby.find(|&row| taken.insert(row)).unwrap_or(net.from);
        channel.lay(&Net { from: net.from, to: net.to.iter().map(|&(index, _)| (index, spare)).collect() });
        occupied.remove(&net.from);
        net.from = spare;
        nets.rotate_left(1);
    }
    channel
}

impl Channel {
    fn lay(&mut self, net: &Net) {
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
