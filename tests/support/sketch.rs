//! Small random arenas, as plain data and as the text of a game file.

use std::fmt::Write;

use fastrand::Rng;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Tree,
    Acyclic,
    Positive,
    FreeLoops,
}

pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub costs: Vec<i64>,
}

/// Node 0 is the start, and players count from 0.
pub struct Sketch {
    pub owners: Vec<usize>,
    pub targets: Vec<Vec<bool>>,
    pub edges: Vec<Edge>,
}

impl Sketch {
    /// With dead ends, parallel edges, and targets of one player only.
    pub fn random(seed: u64, shape: Shape, players: usize) -> Self {
        let mut rng = Rng::with_seed(seed);
        let nodes = rng.usize(match shape {
            Shape::Tree => 2..26,
            Shape::Acyclic => 4..8,
            _ => 3..7,
        });
        let mut ends = Vec::new();
        for node in 0..nodes - 1 {
            match shape {
                Shape::Tree => ends.push((rng.usize(node / 3..=node / 2), node + 1)),
                Shape::Acyclic => {
                    ends.extend((0..rng.usize(1..4)).map(|_| (node, rng.usize(node + 1..nodes.min(node + 4)))));
                }
                _ => ends.extend((0..rng.usize(1..4)).map(|_| (node, rng.usize(..nodes).max(rng.usize(..=node + 1))))),
            }
        }
        let mut cost = || if shape == Shape::Positive || rng.bool() { rng.i64(1..6) } else { 0 };
        let edges: Vec<Edge> = ends
            .into_iter()
            .map(|(from, to)| Edge { from, to, costs: (0..players).map(|_| cost()).collect() })
            .collect();
        let targets =
            (0..nodes).map(|node| {
                let is_end = edges.iter().all(|edge| edge.from != node);
                (0..players)
                    .map(|_| {
                        if is_end { rng.u8(..8 * u8::try_from(players.max(2)).unwrap()) > 0 } else { rng.u8(..12) == 0 }
                    })
                    .collect()
            });
        Self { targets: targets.collect(), owners: (0..nodes).map(|_| rng.usize(..players)).collect(), edges }
    }

    pub fn yaml(&self) -> String {
        let targets =
            |player: usize| (0..self.owners.len()).filter(|&node| self.targets[node][player]).collect::<Vec<_>>();
        let players = self.targets[0].len();
        let each: Vec<String> = (0..players).map(|player| format!("{}: {:?}", player + 1, targets(player))).collect();
        let mut text = format!("players: {players}\nstart: 0\ntargets: {{{}}}\nnodes:\n", each.join(", "));
        for (node, owner) in self.owners.iter().enumerate() {
            writeln!(text, "  {node}: {}", owner + 1).unwrap();
        }
        text += "edges:\n";
        for Edge { from, to, costs } in &self.edges {
            writeln!(text, "  - {{from: {from}, to: {to}, cost: {costs:?}}}").unwrap();
        }
        text
    }
}
