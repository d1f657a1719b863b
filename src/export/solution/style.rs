//! Applies two options to an exported picture. One option marks a player's strategy. The other hides a player's costs
//! if they are all zero.
//!
//! The marked strategy can differ from the *least-regret strategy*, which is the one that the solver recommends. The
//! moves where they differ get their own colour.

use std::sync::Arc;

use super::regrets::regret_plot;
use crate::draw::{Colour, Figure, Plot};
use crate::explain::prose::StrategyDrawing;
use crate::export::figures::arena_figure;
use crate::export::plots::map::map_with_moves;
use crate::export::plots::matrix::payoff_plot;
use crate::formats::common::WriteError;
use crate::game::{Arena, Game, GameInfo, Line, Matrix, MoveId, Number, Player, PlayerSet, TileMap};
use crate::solve::{MatrixRank, MoveStatus, MoveStatuses, StrategyKind};

/// The colour of the moves where a strategy differs from the least-regret strategy. It is different from all the
/// players' colours.
const DIFFERENCE_COLOUR: Colour = Colour::Deleted;

/// The options for an exported picture. By default, nothing is marked or hidden.
#[derive(Clone, Default)]
pub(crate) struct PictureStyle {
    /// The strategy to mark, if any.
    pub strategy: Option<Arc<StrategyDrawing>>,
    /// Whether to hide a player's costs or payoffs if they are all 0.
    pub hides_zero_costs: bool,
}

/// Returns the players who have some cost or payoff other than 0. Returns all players if every number is 0.
pub(crate) fn players_with_costs(game: &Game) -> PlayerSet {
    let (players, zero) = (game.info().players(), Number::from(0));
    let with_costs = players.subset(|player| match game {
        Game::Arena(arena) => arena.graph.all_moves().any(|mv| arena.amount(mv, player) != zero),
        Game::Matrix(matrix) => matrix.cells().any(|cell| !matrix.amounts(player).get(cell.0).is_zero()),
    });
    if with_costs.is_empty() { players.everyone() } else { with_costs }
}

/// Returns a name for the caption, such as "Robot's safest strategy".
fn strategy_name(info: &GameInfo, drawing: &StrategyDrawing) -> String {
    let kind = if drawing.kind == StrategyKind::Given { String::new() } else { format!("{} ", drawing.kind.name()) };
    format!("{}'s {kind}strategy", info.player_name(drawing.player))
}

/// Pairs each move of a strategy with its colour.
///
/// The first list has the moves that agree with the least-regret strategy, and the second list has the moves that
/// differ. The second list is returned last, so that its moves are drawn on top.
fn highlighted_moves(player: Player, [agreeing, differing]: [&[MoveId]; 2]) -> impl Iterator<Item = (MoveId, Colour)> {
    let agreeing = agreeing.iter().map(move |&mv| (mv, Colour::Player(player)));
    agreeing.chain(differing.iter().map(|&mv| (mv, DIFFERENCE_COLOUR)))
}

impl PictureStyle {
    /// Returns whether no option is set.
    pub fn is_plain(&self) -> bool {
        self.strategy.is_none() && !self.hides_zero_costs
    }

    /// Returns the players whose numbers the picture shows.
    pub(super) fn shown_players(&self, game: &Game) -> PlayerSet {
        if self.hides_zero_costs { players_with_costs(game) } else { game.info().players().everyone() }
    }

    /// Returns the figure of an arena (a game on a graph), with the strategy marked on it. A `Figure` is a graph that
    /// is still to be drawn. The caller should finish the caption, and then call [`Self::add_legend`].
    ///
    /// `statuses` says which moves the solver has deleted, so that the figure can show them. If `statuses` is `None`,
    /// the figure instead shows what the marked strategy never reaches: those nodes and moves are grey.
    pub(super) fn arena_figure(&self, arena: &Arena, statuses: Option<&MoveStatuses>) -> Figure {
        let mut figure = arena_figure(arena, statuses, self.shown_players(&Game::Arena(arena.clone())));
        let Some(drawing) = &self.strategy else { return figure };
        if statuses.is_none() {
            figure.arrows.iter_mut().for_each(|arrow| arrow.status = MoveStatus::Unreached);
            figure.shapes.iter_mut().for_each(|shape| shape.is_faded = true);
            drawing.reachable.iter().for_each(|mv| figure.arrows[mv.index()].status = MoveStatus::Survives);
            drawing.nodes.iter().for_each(|node| figure.shapes[node.index()].is_faded = false);
        }
        for (mv, colour) in highlighted_moves(drawing.player, [&drawing.usual, &drawing.differing]) {
            figure.arrows[mv.index()].highlight = Some(colour);
        }
        for &mv in &drawing.differing {
            figure.arrows[mv.index()].label.insert_str(0, "≠ ");
        }
        figure
    }

    /// Appends an explanation of the strategy's marks to a figure's caption. Does nothing if no strategy is marked.
    ///
    /// `has_statuses` says whether the figure also shows which moves the solver has deleted.
    pub(super) fn add_legend(&self, figure: &mut Figure, info: &GameInfo, has_statuses: bool) {
        let Some(drawing) = &self.strategy else { return };
        let grey = if has_statuses { "" } else { " Grey: never reached with this strategy." };
        figure.caption.extend(["\nThick arrows: ", &strategy_name(info, drawing), ".", grey]);
        if !drawing.differing.is_empty() {
            figure.caption += "\nMagenta, marked ≠: the least-regret strategy makes another move here.";
        }
    }

    /// Draws a map (a game on a grid of tiles) with every step that the marked strategy can take. Returns `None` if no
    /// strategy is marked.
    pub(super) fn strategy_on_map(&self, arena: &Arena, map: &TileMap) -> Option<Plot> {
        let drawing = self.strategy.as_ref()?;
        let [agreeing, differing] = drawing.steps_on(arena, map);
        let steps = highlighted_moves(drawing.player, [&agreeing, &differing]).map(|(mv, colour)| (mv, Some(colour)));
        let mut plot = map_with_moves(arena, map, steps);
        let name = strategy_name(&arena.info, drawing);
        plot.caption.extend(["\nArrows: every step that ", &name, " can take. A dot is a wait."]);
        if !drawing.differing.is_empty() {
            plot.caption += "\nMagenta: in some positions, the least-regret strategy takes another step here.";
        }
        Some(plot)
    }

    /// Returns the player and the index of the marked strategy, if it is a strategy in a matrix.
    fn chosen_line(&self) -> Option<(Player, Line)> {
        self.strategy.as_ref().and_then(|drawing| Some((drawing.player, drawing.line?)))
    }

    /// Draws the regrets in a matrix game after one rank (one pass of the solver). The marked strategy's name is put in
    /// brackets.
    pub(super) fn regret_plot(&self, matrix: &Matrix, rank_results: &MatrixRank, rank: usize) -> Plot {
        let mut plot = regret_plot(matrix, rank_results, rank, self.chosen_line());
        if let Some((drawing, (player, line))) = self.strategy.as_ref().zip(self.chosen_line()) {
            let name = strategy_name(&matrix.info, drawing);
            let key = if rank_results.line_index(player, line).is_some() {
                format!("\nIn brackets: {name}.")
            } else {
                format!("\n{name}, {}, was deleted before this rank.", matrix.line_name(player, line))
            };
            plot.caption += &key;
        }
        plot
    }

    /// Draws a matrix's costs or payoffs, with the marked strategy's cells in brackets. Fails if the matrix is too
    /// large.
    pub(super) fn matrix_plot(&self, matrix: &Matrix) -> Result<Plot, WriteError> {
        let chosen = self.chosen_line();
        let highlight = |cell| {
            chosen
                .filter(|&(player, line)| matrix.line_at(cell, player) == line)
                .map(|(player, _)| Colour::Player(player))
        };
        let mut plot = payoff_plot(matrix, self.shown_players(&Game::Matrix(matrix.clone())), highlight)?;
        if let Some(drawing) = &self.strategy {
            plot.caption.extend(["\nIn brackets: the cells of ", &strategy_name(&matrix.info, drawing), "."]);
        }
        Ok(plot)
    }
}
