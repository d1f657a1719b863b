//! Lets the user browse the product, even when the solver has not built it.
//!
//! The *product* is a large graph that is derived from the game. Each of its nodes combines a node of the game with
//! numbers about the path to it, such as the amount paid so far.
//!
//! The solver often builds the whole product, and the Product pane shows it. But it can also use *sweeps*, a way of
//! solving that needs no product. In that case, this file builds the small part that the user is looking at: the
//! selected node and its successors.

use super::game::Explorer;
use crate::explain::steps::{ProductExcerpt, is_quick_to_browse, shortest_history_to};
use crate::solve::Limit;
use crate::teach::Pane;

/// Rebuilds the visible part of the product around the selected node.
///
/// The Product pane also shows the *value* of each node, which is the lowest regret that the player can guarantee from
/// there. Each value needs a search. No search runs while a quiz question is open. In two more cases, the searches run
/// only while the pane has the keyboard focus:
///
/// - The game is large, so the searches are slow. In this case, a pane without the focus also skips the search for a
///   path to the selected node.
/// - The steps that the user has seen have not found the player's regret yet. The values would reveal that regret too
///   early.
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
