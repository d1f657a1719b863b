//! Looks up facts about a solved *arena*, which is a game on a graph. The module `explain` uses them when the user asks
//! "why?".
//!
//! This file uses these terms:
//!
//! - A *rank* is one pass of finding the regrets and deleting the worse strategies. What is not deleted *survives*.
//! - A *stage* is a graph of the paths that survive a rank. Each rank is solved on the stage of the previous rank.
//! - A *history* is a list of moves from the start.
//! - A *target* is a node at which a player stops paying.

use std::sync::Arc;

use crate::game::traversal::ShortestPaths;
use crate::game::{MoveId, NodeId, Player};
use crate::solve::arena::demand::base::{Link, State};
use crate::solve::arena::demand::stage::LazyStage;
use crate::solve::arena::demand::width::{AnyWidth, at_any_width};
use crate::solve::arena::demand::worst_play::lazy_worst_after;
use crate::solve::arena::direct::search::least_regret;
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::strategy::Strategy;
use crate::solve::arena::view::position::Position;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::arena::witness::Witness;
use crate::solve::control::Limit;
use crate::solve::ranks::arena::ArenaSolver;
use crate::solve::verify::worst_play;

/// Answers questions about one player at one rank.
///
/// There are two kinds of stage. A small stage is built *whole*. A large stage is searched *on demand*, which means
/// that a node is created only when a search visits it. The code also calls such a stage *lazy*.
///
/// The public methods work for both kinds. Their arguments and results use the move ids of the arena, not those of the
/// stage.
pub(crate) struct RankQueries<'a> {
    solver: &'a ArenaSolver,
    rank: usize,
    player: Player,
    /// The stage, together with facts about it, such as the least that the player can pay from each node. This is
    /// `None` if the stage is searched on demand.
    view: Option<Arc<Viewpoint>>,
}

impl<'a> RankQueries<'a> {
    pub fn new(solver: &'a ArenaSolver, rank: usize, player: Player) -> Result<Self, Limit> {
        let view = solver.stages.lazy(rank - 1).is_none().then(|| solver.viewpoint(rank, player)).transpose()?;
        Ok(Self { solver, rank, player, view })
    }

    /// Calls the function `whole` if the stage is built whole. Calls the function `lazy` if the stage is searched on
    /// demand.
    fn on_stage<T>(&self, whole: impl FnOnce(&Viewpoint) -> T, lazy: impl FnOnce(&mut AnyWidth, usize) -> T) -> T {
        let found = self.view.as_deref().map(whole).or_else(|| self.solver.stages.on_lazy(self.rank - 1, lazy));
        found.expect("a stage is whole or on demand")
    }

    /// Returns the lowest regret that the player can guarantee after a history. The result also has an example path. On
    /// that path she chooses her best moves after the history, and still gets that regret.
    ///
    /// Returns `None` if the history contains a deleted move.
    pub fn worst_after(&self, history: &[MoveId]) -> Result<Option<Witness>, Limit> {
        let whole = |view: &Viewpoint| {
            let Some(stage_moves) = view.stage.trace(history) else { return Ok(None) };
            let optimum = least_regret(view, Position::after_all(view, &stage_moves), &self.solver.control)?;
            let strategy = Strategy::from_plan(&self.solver.arena, Arc::new(optimum.values.plan(view)));
            Ok(worst_play(&view.stage, view.trusted, &strategy, history))
        };
        self.on_stage(whole, at_any_width!(|stage| lazy_worst_after(stage, self.player, history, None)))
    }

    /// Returns the surviving moves that can follow a history. The list is empty if the player has reached a target.
    ///
    /// Returns `None` if the history contains a deleted move.
    pub fn moves_after(&self, history: &[MoveId]) -> Result<Option<Vec<MoveId>>, Limit> {
        let whole = |view: &Viewpoint| {
            Ok(view.stage.trace(history).map(|stage_moves| {
                let node = Position::after_all(view, &stage_moves).node;
                view.graph()
                    .moves(node)
                    .filter(|_| !view.is_target(node))
                    .map(|mv| view.stage.move_origin(mv))
                    .collect()
            }))
        };
        self.on_stage(
            whole,
            at_any_width!(|stage| {
                let found = self.links_after(stage, history)?;
                Ok(found
                    .map(|(_, links)| links.iter().map(|link| stage.plays.base.stage.move_origin(link.mv)).collect()))
            }),
        )
    }

    /// Returns the moves of the player's cheapest path to a target after a history, if the others help.
    ///
    /// The list is empty if she has reached a target, or cannot reach one. Returns `None` if the history contains a
    /// deleted move.
    pub fn cheapest_after(&self, history: &[MoveId]) -> Result<Option<Vec<MoveId>>, Limit> {
        let whole = |view: &Viewpoint| {
            let from = view.stage.trace(history).map(|stage_moves| Position::after_all(view, &stage_moves).node);
            Ok(from.map(|from| view.stage.origins(&view.best.path(view.graph(), from))))
        };
        self.on_stage(
            whole,
            at_any_width!(|stage| {
                let Some((state, links)) = self.links_after(stage, history)? else { return Ok(None) };
                let found = stage.best[self.player].cheapest_play(&mut stage.plays, state, links.into_iter())?;
                Ok(Some(found.map(|(_, moves)| stage.plays.base.stage.origins(&moves)).unwrap_or_default()))
            }),
        )
    }

    /// Follows a history through a stage that is searched on demand. Returns the stage's node at the end of the
    /// history, and the surviving moves from that node. The list of moves is empty if the player has reached a target.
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
    /// Returns a history that ends at `node` and survives the given rank. The history avoids the player's targets on
    /// its way to that node.
    ///
    /// Returns `None` if there is no such history.
    pub fn history_to(&mut self, rank: usize, player: Player, node: NodeId) -> Result<Option<Vec<MoveId>>, Limit> {
        if rank > 0 {
            let coverage = self.stages.coverage(rank)?;
            return coverage.found_or_limit(coverage.history_to(player, node));
        }
        let graph = &self.arena.graph;
        let paths = ShortestPaths::within(graph, |node| !graph.is_target(node, player));
        Ok(paths.reaches(node).then(|| paths.path_to(graph, node)))
    }

    /// Returns the number of moves in a history that come before the first deleted move. The given rank must already be
    /// solved.
    pub fn surviving_length(&self, rank: usize, history: &[MoveId]) -> Result<usize, Limit> {
        if let Some(length) = self.stages.on_lazy(rank, at_any_width!(|stage| Ok(stage.follow(history)?.len()))) {
            return length;
        }
        let stage = self.stages.build(rank)?;
        let follow = |node: &mut NodeId, &mv| stage.follow(*node, mv).map(|copy| *node = stage.graph.head(copy));
        Ok(history.iter().scan(stage.graph.start(), follow).count())
    }
}

impl Stage {
    /// Translates a history from the arena's moves to this stage's moves. Returns `None` if any move does not survive.
    pub fn trace(&self, history: &[MoveId]) -> Option<Vec<MoveId>> {
        let mut node = self.graph.start();
        let step = |&arena_move: &MoveId| self.follow(node, arena_move).inspect(|&mv| node = self.graph.head(mv));
        history.iter().map(step).collect()
    }
}
