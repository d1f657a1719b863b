//! The settings that decide how much of the open game is shown in each *pane* (one bordered part of the screen).
//!
//! A pane has two views. The *detailed view* has names and numbers, but may show only a part of the game. The *whole
//! view* shows everything, with fewer details.

#[derive(Clone, Copy, Default)]
pub(crate) struct ViewSettings {
    /// Whether the game's graph uses the whole view. For a matrix game, this applies to the table of regrets. With
    /// `None`, the program uses the detailed view if it fits, and otherwise the whole view.
    pub game_is_whole: Option<bool>,
    /// Like `game_is_whole`, but for the Product pane. That pane shows a larger graph that the solver builds from the
    /// game.
    pub product_is_whole: Option<bool>,
    /// Whether to hide the nodes and moves that the solver has deleted or made unreachable.
    pub only_survivors: bool,
    /// Whether the Values pane shows a table of the calculation, laid out as a student would write it on paper.
    pub shows_paper_table: bool,
    /// Whether the Product pane hides the marks that show the attractor. The *attractor* is the set of nodes from which
    /// the solver has found that the player can keep her regret within a given limit.
    ///
    /// Exercises hide these marks, because a student who calculates by hand does not use them.
    pub hides_attractor: bool,
}

impl ViewSettings {
    /// The settings that show every pane in detail.
    pub const DETAIL: Self = Self {
        game_is_whole: Some(false),
        product_is_whole: Some(false),
        only_survivors: false,
        shows_paper_table: false,
        hides_attractor: false,
    };
}
