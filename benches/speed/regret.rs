//! Times one player's regret, with one Dijkstra search as the baseline. Also measures how the time grows with the costs
//! and the size.

use std::cell::LazyCell;

use petgraph::algo::dijkstra;
use petgraph::graph::{DiGraph, NodeIndex};
use regret::{Arena, Family, Player, minimize_regret};

use crate::arena;
use crate::scoreboard::Scoreboard;

const MILLION: usize = 1_000_000;

fn as_petgraph(arena: &Arena) -> DiGraph<(), u64> {
    let mut graph = DiGraph::new();
    let nodes: Vec<NodeIndex> = arena.nodes().map(|_| graph.add_node(())).collect();
    for mv in arena.nodes().flat_map(|node| arena.moves(node)) {
        let (from, to) = arena.ends(mv);
        let cost = arena.amount(mv, Player::One).to_string().parse().expect("generated costs are whole");
        // Reversed: from the target every node is reached, as in our own sweeps.
        graph.add_edge(nodes[to.index()], nodes[from.index()], cost);
    }
    graph
}

fn time(scoreboard: &mut Scoreboard, family: Family, edges: usize, highest_cost: u64) -> Option<f64> {
    let arena = LazyCell::new(|| arena(family, edges, highest_cost));
    scoreboard.time(
        &format!("regret/{family:?}, {edges} edges, M={highest_cost}"),
        || &*arena,
        |arena| minimize_regret(arena, Player::One),
    )
}

fn time_dijkstra(scoreboard: &mut Scoreboard, family: Family, edges: usize) -> Option<f64> {
    let graph = LazyCell::new(|| as_petgraph(&arena(family, edges, 1000)));
    let search = |graph: &mut &DiGraph<(), u64>| {
        dijkstra(*graph, NodeIndex::new(graph.node_count() - 1), None, |edge| *edge.weight())
    };
    scoreboard.time(&format!("regret/{family:?}, {edges} edges, petgraph's Dijkstra"), || &*graph, search)
}

pub fn measure(scoreboard: &mut Scoreboard) {
    for family in [Family::Corridor, Family::Grid, Family::Random] {
        let [small_peer, peer, large_peer] =
            [MILLION / 10, MILLION, 10 * MILLION].map(|edges| time_dijkstra(scoreboard, family, edges));
        let ours = time(scoreboard, family, MILLION, 1000);
        scoreboard.ratio(&format!("{family:?}: regret / Dijkstra"), ours, peer, 5.0);
        let dear = time(scoreboard, family, MILLION, 1_000_000_000);
        scoreboard.ratio(&format!("{family:?}: M = 10^9 / M = 1,000"), dear, ours, 2.0);
        let (small, large) =
            (time(scoreboard, family, MILLION / 10, 1000), time(scoreboard, family, 10 * MILLION, 1000));
        let growth = |from: Option<f64>, to: Option<f64>| Some(to? / from?);
        for (step, ours, peer) in [
            ("100k to 1M", growth(small, ours), growth(small_peer, peer)),
            ("1M to 10M", growth(ours, large), growth(peer, large_peer)),
        ] {
            if let (Some(ours), Some(peer)) = (ours, peer) {
                let what = format!("{family:?}: growth from {step} edges / Dijkstra's ({ours:.1} / {peer:.1})");
                scoreboard.figure(&what, ours / peer, 1.25);
            }
        }
    }
}
