//! Builds the complete graph of a lazy stage, by a breadth-first search.
//!
//! A *stage* is the game graph that remains after the solver has deleted the worse strategies. A *lazy* stage normally
//! creates a node only when a search reaches it. But some reports need every node, for example to list the outcomes or
//! to count the strategies.

use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::base::{MoveSource, State};
use super::stage::LazyStage;
use crate::game::NodeId;
use crate::solve::arena::stage::graph::{SURVIVING_PLAYS, Stage, StageBuilder};
use crate::solve::control::Limit;

/// Builds the complete graph of a lazy stage. Two nodes are merged if the game can continue from both in exactly the
/// same ways.
///
/// Returns `None` if the work exceeds `max_work`. Each node and each move counts as one unit of work. Finding a node's
/// moves may need a search, and each node that this search visits counts too.
pub(crate) fn build_whole<const N: usize>(stage: &mut LazyStage<N>, max_work: usize) -> Result<Option<Stage>, Limit> {
    let base = Arc::clone(&stage.plays.base);
    let mut states: IndexSet<State<N>, FxBuildHasher> = [stage.start()].into_iter().collect();
    let (mut builder, mut links) = (StageBuilder::default(), Vec::new());
    let (mut next, visits_before) = (0, base.meter.visits());
    while let Some(&state) = states.get_index(next) {
        let size = builder.size() + states.len() - next;
        if size + base.meter.visits() - visits_before > max_work {
            return Ok(None);
        }
        base.control.tick(next)?;
        base.control.check_size(size, SURVIVING_PLAYS)?;
        next += 1;
        builder.add_node(&base.stage, state.node, state.site.arrived);
        stage.plays.links(state, &mut links)?;
        for link in links.drain(..) {
            builder.add_move(&base.stage, link.mv, NodeId::new(states.insert_full(link.head).0));
        }
    }
    drop(states);
    let unmerged = builder.finish()?;
    Ok(Some(unmerged.merged(&base.control)?.unwrap_or(unmerged)))
}
