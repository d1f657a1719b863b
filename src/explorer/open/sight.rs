//! How much of the game the person has chosen to see.

#[derive(Clone, Copy, Default)]
pub(crate) struct Sight {
    /// Whether the arena, or a matrix's regrets, is shown whole. Without a choice it is, unless its detail fits.
    pub game_is_whole: Option<bool>,
    pub product_is_whole: Option<bool>,
    /// Leaves out what no surviving play passes.
    pub only_survivors: bool,
    /// Values lists a rank's moves as one would on paper.
    pub as_on_paper: bool,
    /// The product leaves the attractor out, which is no part of the work on paper.
    pub hides_layers: bool,
}

impl Sight {
    pub const DETAIL: Self = Self {
        game_is_whole: Some(false),
        product_is_whole: Some(false),
        only_survivors: false,
        as_on_paper: false,
        hides_layers: false,
    };
}
