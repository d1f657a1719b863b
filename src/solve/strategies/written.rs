//! Converts between a strategy that can be played and a `WrittenStrategy`, which is the contents of a strategy file.
//!
//! The module `formats` reads and writes those files.

use std::sync::Arc;

use itertools::Itertools;

use super::evaluation::AnyStrategy;
use super::plays::StrategyPlays;
use crate::game::{Arena, Game, Line, NodeId, Player, WrittenChoices, WrittenState, WrittenStrategy};
use crate::solve::arena::stage::graph::{Stage, StageBuilder};
use crate::solve::arena::strategy::{Plan, Strategy};
use crate::solve::control::{Control, Limit};

impl AnyStrategy {
    /// Returns the strategy that a file describes. The file must have been read for this game.
    pub(crate) fn from_written(game: &Game, WrittenStrategy { player, choices }: WrittenStrategy) -> Self {
        match (choices, game) {
            (WrittenChoices::Line(line), _) => Self::Matrix { player, index: line.0 },
            (WrittenChoices::Moves(moves), Game::Arena(arena)) => Strategy::memoryless(arena, player, moves).into(),
            (WrittenChoices::States(states), Game::Arena(arena)) => from_states(arena, player, &states).into(),
            _ => unreachable!("a matrix has no moves"),
        }
    }

    /// Converts the strategy so that it can be written to a file.
    ///
    /// In an arena (a game on a graph), the result covers only the nodes that can be reached while the player follows
    /// the strategy. It stops at her targets, which are the nodes where she has finished.
    ///
    /// If the strategy always makes the same move at the same node, the result is a plain list of moves. If a choice
    /// depends on earlier moves, the result is a state machine.
    pub(crate) fn to_written(&self, game: &Game, control: &Control) -> Result<WrittenStrategy, Limit> {
        let choices = match (self, game) {
            (Self::Matrix { index, .. }, _) => WrittenChoices::Line(Line(*index)),
            (Self::Arena(strategy), Game::Arena(arena)) => {
                let plays = StrategyPlays::new(&Stage::from_arena(arena), strategy, control)?;
                match plays.choices() {
                    Some(choices) => {
                        let with_choice =
                            choices.into_iter().filter(|&(node, _)| arena.graph.has_choice(node, strategy.player()));
                        WrittenChoices::Moves(with_choice.map(|(_, mv)| mv).sorted().collect())
                    }
                    None => WrittenChoices::States(to_states(&plays.stage.merged(control)?.unwrap_or(plays.stage))),
                }
            }
            _ => panic!("the strategy is for another kind of game"),
        };
        Ok(WrittenStrategy { player: self.player(), choices })
    }
}

/// Builds a strategy from the states of a state machine.
///
/// The strategy gets its own graph, a `Stage`, with one node for each state. During a game, the strategy follows each
/// move in that graph. Its current node there is what it remembers about the earlier moves.
fn from_states(arena: &Arena, player: Player, states: &[WrittenState]) -> Strategy {
    let (whole_arena, mut builder) = (Stage::from_arena(arena), StageBuilder::default());
    for state in states {
        builder.add_costless_node(&whole_arena, state.node, arena.graph.kind(state.node).target);
        for &(mv, next) in &state.next {
            builder.add_move(&whole_arena, mv, NodeId::new(next));
        }
    }
    let stage = Arc::new(builder.finish().expect("a stage without costs cannot overflow"));
    let choice = |state: &WrittenState| Some(state.next.first().filter(|_| arena.owner(state.node) == player)?.0);
    Strategy::from_plan(arena, Arc::new(Plan { player, stage, choices: states.iter().map(choice).collect() }))
}

/// Converts a graph to a state machine, with one state for each node. The graph must hold exactly the paths that one
/// strategy allows.
fn to_states(stage: &Stage) -> Vec<WrittenState> {
    let graph = &stage.graph;
    let next = |node| graph.moves(node).map(|mv| (stage.move_origin(mv), graph.head(mv).index())).collect();
    graph.nodes().map(|node| WrittenState { node: stage.origin(node), next: next(node) }).collect()
}
