//! Lets the user browse the product, even when the solver has not built it.
//!
//! The *product* is a large graph that is derived from the game. One solving method builds all of it, and the Product
//! pane shows it. Another method, called *sweeps*, finds the solution without it. With that method, this file builds
//! only the small part that the user is looking at: the selected node and its successors.

use super::game::Explorer;
use crate::explain::steps::{ProductExcerpt, is_quick_to_browse, shortest_history_to};
use crate::solve::Limit;
use crate::teach::Pane;

/// Rebuilds the visible part of the product around the selected node.
///
/// The pane also shows a value for each node, and finding a value takes a search. In two cases, values are found only
/// while the Product pane has the focus:
///
/// - The game is large, so the searches are slow. Without the focus, the pane then also stops following the selection.
/// - The solver's steps have not reached the answer yet, and the values would reveal it.
pub(crate) fn update_browsed_product(explorer: &mut Explorer) -> Result<(), Limit> {
    let earlier = explorer.browsed.take();
    let Some(study) = explorer.study().filter(|study| study.sweep().is_some()) else { return Ok(()) };
    let selection = explorer.selection();
    let is_wanted = is_quick_to_browse(study) || explorer.pane == Pane::Product;
    let history = selection.history.or_else(|| shortest_history_to(study, selection.focus.filter(|_| is_wanted)?));
    let mut browsed = ProductExcerpt::new(study, history.unwrap_or_default(), earlier);
    let outcome = if is_wanted
        && explorer.playhead.open_question.is_none()
        && (study.regret().is_some() || explorer.pane == Pane::Product)
    {
        browsed.find_values(study, &explorer.control)
    } else {
        Ok(())
    };
    explorer.browsed = Some(browsed);
    outcome
}
