//! Decides what to explain when the user presses `w` ("why?"). For example, if a move is selected, the question is
//! about that move.

use super::game::Explorer;
use crate::explain::prose::{Question, Subject};
use crate::explain::steps::{Focus, Phase};
use crate::game::{Game, MoveId};
use crate::teach::Pane;

/// Returns the question to answer. It depends on the selection, on the active part of the screen, and on the solver's
/// current step.
pub(crate) fn why_question(explorer: &Explorer) -> Question {
    let (selection, phase_id, player) = (explorer.selection(), explorer.phase_id(), explorer.player());
    let subject = match (selection.focus, selection.cell) {
        _ if explorer.pane == Pane::Timeline => Subject::Rank,
        (Some(Focus { mv: Some(mv), .. }), _)
            if phase_id.phase != Phase::Best || explorer.playhead.has_own_selection() =>
        {
            Subject::Move(mv)
        }
        (Some(focus), _) => history_of(explorer, focus)
            .map_or(Subject::Node(player, focus.node), |history| Subject::Value(player, history)),
        _ if phase_id.phase == Phase::Regret && !explorer.playhead.has_own_selection() => Subject::Regret(player),
        (_, Some(cell)) => match &explorer.game {
            Game::Matrix(matrix) if explorer.pane == Pane::Regrets || phase_id.phase == Phase::Maxima => {
                Subject::Line(player, matrix.line_at(cell, player))
            }
            _ => Subject::Cell(player, cell),
        },
        (None, None) => Subject::Menu,
    };
    subject.at(phase_id.rank.max(1))
}

/// Returns the moves that lead from the start of the game to the selected node of the product. Returns `None` if no
/// node of the product is selected.
///
/// The *product* is a larger graph that the solver builds from the game's graph. The returned moves are moves of the
/// game, and not of the product.
fn history_of(explorer: &Explorer, focus: Focus) -> Option<Vec<MoveId>> {
    let study = explorer.study()?;
    let history = match study.product() {
        Some(shown) => shown.graph.history(focus.in_product.and(explorer.product_node(focus))?),
        None => explorer.browsed.as_ref().filter(|_| explorer.pane == Pane::Product)?.history.clone(),
    };
    Some(study.view.stage.origins(&history))
}
