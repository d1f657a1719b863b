//! What the answers to "why?" need of a known rank, whether its stage is whole or on demand. Histories, nodes and
//! moves are the arena's.

use std::sync::Arc;

use super::arena::ArenaSolver;
use crate::game::order::Routes;
use crate::game::{MoveId, NodeId, Player};
use crate::solve::arena::demand::ground::{Link, State};
use crate::solve::arena::demand::stage::LazyStage;
use crate::solve::arena::demand::width::{AnyWidth, at_any_width};
use crate::solve::arena::demand::worst::lazy_worst_after;
use crate::solve::arena::direct::search::least_regret;
use crate::solve::arena::strategy::Strategy;
use crate::solve::arena::view::position::Position;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::arena::witness::Witness;
use crate::solve::control::Limit;
use crate::solve::verify::worst_play;

/// One player's side of the stage on which a rank is solved.
pub(crate) struct RankSide<'a> {
    solver: &'a ArenaSolver,
    rank: usize,
    player: Player,
    /// `None` on a stage on demand.
    view: Option<Arc<Viewpoint>>,
}

impl<'a> RankSide<'a> {
    pub fn new(solver: &'a ArenaSolver, rank: usize, player: Player) -> Result<Self, Limit> {
        let view = solver.stages.lazy(rank - 1).is_none().then(|| solver.viewpoint(rank, player)).transpose()?;
        Ok(Self { solver, rank, player, view })
    }

    fn either<T>(&self, whole: impl FnOnce(&Viewpoint) -> T, lazy: impl FnOnce(&mut AnyWidth, usize) -> T) -> T {
        let found = self.view.as_deref().map(whole).or_else(|| self.solver.stages.on_lazy(self.rank - 1, lazy));
        found.expect("a stage is whole or on demand")
    }

    /// Returns the least regret that she can guarantee after a history, with the worst play if she then plays for it.
    /// Returns `None` if the history leaves the stage.
    pub fn worst_after(&self, history: &[MoveId]) -> Result<Option<Witness>, Limit> {
        let whole = |view: &Viewpoint| {
            let Some(copies) = view.stage.trace(history) else { return Ok(None) };
            let optimum = least_regret(view, Position::after_all(view, &copies), &self.solver.control)?;
            let strategy = Strategy::following(&self.solver.arena, Arc::new(optimum.values.plan(view)));
            Ok(worst_play(&view.stage, view.trusted, &strategy, history))
        };
        self.either(whole, at_any_width!(|stage| lazy_worst_after(stage, self.player, history, None)))
    }

    /// The moves that can follow a history: none once she has arrived. `None` if the history leaves the stage.
    pub fn moves_after(&self, history: &[MoveId]) -> Result<Option<Vec<MoveId>>, Limit> {
        let whole = |view: &Viewpoint| {
            Ok(view.stage.trace(history).map(|copies| {
                let node = Position::after_all(view, &copies).node;
                view.graph()
                    .moves(node)
                    .filter(|_| !view.is_target(node))
                    .map(|mv| view.stage.move_origin(mv))
                    .collect()
            }))
        };
        self.either(
            whole,
            at_any_width!(|stage| {
                let found = self.links_after(stage, history)?;
                Ok(found
                    .map(|(_, links)| links.iter().map(|link| stage.plays.ground.stage.move_origin(link.mv)).collect()))
            }),
        )
    }

    /// Her cheapest way on from a history, if the opponent helps: no move if she has arrived or never can.
    pub fn cheapest_after(&self, history: &[MoveId]) -> Result<Option<Vec<MoveId>>, Limit> {
        let whole = |view: &Viewpoint| {
            let from = view.stage.trace(history).map(|copies| Position::after_all(view, &copies).node);
            Ok(from.map(|from| view.stage.origins(&view.best.path(view.graph(), from))))
        };
        self.either(
            whole,
            at_any_width!(|stage| {
                let Some((state, links)) = self.links_after(stage, history)? else { return Ok(None) };
                let found = stage.best[self.player].cheapest(&mut stage.plays, state, links.into_iter())?;
                Ok(Some(found.map(|(_, moves)| stage.plays.ground.stage.origins(&moves)).unwrap_or_default()))
            }),
        )
    }

    fn links_after<const N: usize>(
        &self,
        stage: &mut LazyStage<N>,
        history: &[MoveId],
    ) -> Result<Option<(State<N>, Vec<Link<N>>)>, Limit> {
        let Some(traced) = stage.trace(history)? else { return Ok(None) };
        let state = traced.last().map_or(stage.start(), |link| link.head);
        Ok(Some((state, if state.site.arrived[self.player] { Vec::new() } else { stage.links(state)? })))
    }
}

impl ArenaSolver {
    /// A history that survives a known rank, and reaches a node no later than a player's arrival.
    pub fn way_to(&mut self, rank: usize, player: Player, node: NodeId) -> Result<Option<Vec<MoveId>>, Limit> {
        if rank > 0 {
            let coverage = self.stages.coverage(rank)?;
            return coverage.surely(coverage.way_to(player, node));
        }
        let graph = &self.arena.graph;
        let routes = Routes::within(graph, |node| !graph.is_target(node, player));
        Ok(routes.reaches(node).then(|| routes.to(graph, node)))
    }

    /// How many of a history's moves survive a known rank.
    pub fn surviving_length(&self, rank: usize, history: &[MoveId]) -> Result<usize, Limit> {
        if let Some(length) = self.stages.on_lazy(rank, at_any_width!(|stage| Ok(stage.follow(history)?.len()))) {
            return length;
        }
        let stage = self.stages.build(rank)?;
        let follow = |node: &mut NodeId, &mv| stage.follow(*node, mv).map(|copy| *node = stage.graph.head(copy));
        Ok(history.iter().scan(stage.graph.start(), follow).count())
    }
}
