//! Keeping the browsed part of a product at the selection.

use super::game::Explorer;
use crate::explain::steps::{Browsed, is_quick_to_browse, way_in_stage};
use crate::solve::Limit;
use crate::teach::Pane;

/// Brings the browsed part up to date with the selection. On a large stage each value takes a search, so there the
/// pane follows the selection and gets values only while it has the focus. The same holds while the sweeps still search
/// for the regret, because the values would give it away.
pub(crate) fn browse(explorer: &mut Explorer) -> Result<(), Limit> {
    let earlier = explorer.browsed.take();
    let Some(study) = explorer.study().filter(|study| study.sweep().is_some()) else { return Ok(()) };
    let selection = explorer.selection();
    let is_wanted = is_quick_to_browse(study) || explorer.pane == Pane::Product;
    let history = selection.history.or_else(|| way_in_stage(study, selection.focus.filter(|_| is_wanted)?));
    let mut browsed = Browsed::new(study, history.unwrap_or_default(), earlier);
    let outcome = if is_wanted
        && explorer.playhead.asking.is_none()
        && (study.regret().is_some() || explorer.pane == Pane::Product)
    {
        browsed.find_values(study, &explorer.control)
    } else {
        Ok(())
    };
    explorer.browsed = Some(browsed);
    outcome
}
