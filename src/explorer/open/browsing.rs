//! Updates the Product pane when the solver uses sweeps.
//!
//! The *product* is a graph whose nodes are (node, amount paid, best alternative). Sweeps find the regret without
//! building it. The pane then shows only the *browsed* part: the selected node and its successors, built when they are
//! needed.

use super::game::Explorer;
use crate::explain::steps::{ProductExcerpt, is_quick_to_browse, shortest_history_to};
use crate::solve::Limit;
use crate::teach::Pane;

/// Rebuilds the browsed part of the product around the current selection.
///
/// Each node's value takes a search, which is slow in a large game. There the pane follows the selection and shows
/// values only while it has the focus. The values also need the focus while the sweeps are still searching, because
/// they would reveal the regret.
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
