//! What a pane draws from.

use itertools::Itertools;

use crate::explain::prose::{Light, Page};
use crate::explorer::open::Explorer;
use crate::solve::SMALL;
use crate::teach::Pane;

#[derive(Clone, Copy)]
pub(crate) struct PaneContext<'a> {
    pub explorer: &'a Explorer,
    /// The sheet whose plays are drawn on the game.
    pub page: Option<&'a Page>,
    pub light: Option<&'a Light>,
    /// The rank that the sheet is about, if it is not the step's.
    pub rank: Option<usize>,
    pub arena_is_whole: bool,
    /// The words under the panes. What they name is kept in view.
    pub caption: &'a str,
}

impl PaneContext<'_> {
    pub fn has_focus(self, pane: Pane) -> bool {
        self.page.is_none() && self.explorer.pane == pane
    }

    /// Those of so many things that the caption names, in its order. Past a few thousand, a key press has no time to look.
    pub fn named(self, count: usize, name: impl Fn(usize) -> String) -> Vec<usize> {
        let stands_alone = |(start, name): &(usize, &str)| {
            let is_in_name = |sign: char| sign.is_alphanumeric() || sign == '′';
            !self.caption[..*start].ends_with(is_in_name) && !self.caption[start + name.len()..].starts_with(is_in_name)
        };
        let place = |index| Some((self.caption.match_indices(&name(index)).find(stands_alone)?.0, index));
        (0..if count <= SMALL { count } else { 0 }).filter_map(place).sorted().map(|found| found.1).collect()
    }

    /// A page's plays may leave the survivors, so it is always shown on the whole arena.
    pub fn only_survivors(self) -> bool {
        self.page.is_none() && self.explorer.sight.only_survivors
    }
}
