//! The arena of a map: a node for each way in which the walkers can stand, and whose turn it is.

use std::sync::Arc;

use super::floor::{CellId, FloorPlan};
use super::tolls::Tolls;
use crate::formats::common::problem::{Problem, Span};
use crate::game::{About, Arena, Cost, GraphBuilder, Labels, Names, NodeId, NodeKind, NodeMap, PerPlayer, Player};

#[derive(Clone, Copy)]
struct Stance {
    /// `None` for a walker who has left by a goal.
    walkers: PerPlayer<Option<CellId>>,
    mover: Player,
}

impl Stance {
    /// The turn passes, unless the other has left. Once both have, it no longer matters whose it is.
    fn after(mut self, destination: Option<CellId>) -> Self {
        self.walkers[self.mover] = destination;
        let movers = [self.mover.opponent(), self.mover];
        Self { mover: movers.into_iter().find(|&player| self.walkers[player].is_some()).unwrap_or(Player::One), ..self }
    }

    /// `a0,5 b16,5`: each walker who is still there with her column and row, the mover first.
    fn name(self, places: &[String]) -> String {
        let mut name = String::new();
        for player in [self.mover, self.mover.opponent()] {
            if let Some(cell) = self.walkers[player] {
                name.extend([if name.is_empty() { "" } else { " " }, PerPlayer(["a", "b"])[player], &places[cell.0]]);
            }
        }
        if name.is_empty() { "done".to_owned() } else { name }
    }
}

/// The stances found so far, numbered in the order of finding.
struct Stances {
    found: NodeMap<Stance>,
    /// Every possible stance has a place here, which spares hashing millions of them.
    numbers: Vec<Option<NodeId>>,
    cells: usize,
}

impl Stances {
    fn number(&mut self, stance: Stance) -> NodeId {
        let [first, second] = stance.walkers.0.map(|cell| cell.map_or(self.cells, |cell| cell.0));
        let place = 2 * (first * (self.cells + 1) + second) + stance.mover.number() - 1;
        *self.numbers[place].get_or_insert_with(|| self.found.push(stance))
    }
}

/// The mover's turns: each one's label, its cost, and where it leaves her.
fn turns<'a>(
    plan: &'a FloorPlan,
    tolls: &'a Tolls,
    stance: Stance,
) -> impl Iterator<Item = (&'static str, Cost, Option<CellId>)> + 'a {
    let (mover, here) = (stance.mover, stance.walkers[stance.mover]);
    let step = move |&(heading, to): &(&'static str, CellId)| {
        let extra = if stance.walkers[mover.opponent()] == Some(to) { tolls.squeeze[mover]? } else { Cost::ZERO };
        let cell = &plan.cells[to.0];
        Some((heading, cell.toll[mover]? + extra, (!cell.is_goal[mover]).then_some(to)))
    };
    let steps = here.into_iter().flat_map(|here| &plan.cells[here.0].neighbours).filter_map(step);
    steps.chain(here.and(tolls.wait[mover]).map(|cost| ("wait", cost, here)))
}

pub(super) fn to_arena(about: About, plan: &FloorPlan, tolls: Tolls, at: Span) -> Result<Arena, Problem> {
    let cells = plan.cells.len();
    let mut stances = Stances { found: NodeMap::default(), numbers: vec![None; 2 * (cells + 1).pow(2)], cells };
    let start = stances.number(Stance { walkers: plan.starts.map(Some), mover: Player::One });
    let (mut builder, mut labels) = (GraphBuilder::default(), Labels::default());
    let mut next = 0;
    while let Some(&stance) = stances.found.get(next) {
        next += 1;
        builder.add_node(NodeKind { owner: stance.mover, target: stance.walkers.map(|cell| cell.is_none()) });
        for (label, cost, destination) in turns(plan, &tolls, stance) {
            let costs = PerPlayer::from_fn(|player| if player == stance.mover { cost } else { Cost::ZERO });
            labels.set(builder.add_move(stances.number(stance.after(destination)), costs), label);
        }
    }
    let cause = "the map's costs are too large: the sum along a play could overflow the limit of 10^18 units";
    let graph = builder
        .finish(start)
        .map_err(|_| Problem::new(at, cause, "use smaller numbers, or round to fewer decimal places"))?;
    let places: Vec<String> = plan.cells.iter().map(|cell| format!("{},{}", cell.place.0, cell.place.1)).collect();
    let nodes = stances.found.iter().map(|stance| stance.name(&places).into_boxed_str()).collect();
    Ok(Arena { about, graph: Arc::new(graph), names: Arc::new(Names { nodes, labels }), scale: tolls.scale })
}
