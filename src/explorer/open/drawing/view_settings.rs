//! The settings that decide how much of the open game the panes show.
//!
//! A pane has two views. The *detail* has names and numbers, but may show only a part of the game. The *whole view*
//! shows everything, with fewer details.

#[derive(Clone, Copy, Default)]
pub(crate) struct ViewSettings {
    /// Whether the arena, or a matrix's table of regrets, is in the whole view. `None` means the detail if it fits, and
    /// otherwise the whole view.
    pub game_is_whole: Option<bool>,
    /// The same choice for the Product pane.
    pub product_is_whole: Option<bool>,
    /// Whether to hide the nodes and moves that no surviving play uses.
    pub only_survivors: bool,
    /// Whether the Values pane shows the table of moves that a student would write on paper.
    pub shows_paper_table: bool,
    /// Whether the Product pane hides the attractor. A student who solves a task on paper does not use the attractor.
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
