//! Lets other code use a `LazyStage<N>` without knowing the constant `N`.
//!
//! A *stage* is the graph of what remains of the game after the solver has deleted strategies. A stage is *lazy* if its
//! nodes are created only when a search reaches them.
//!
//! Each node holds an array with one number for each player. The length `N` of that array is called the *width*.
//! Searches copy and hash millions of nodes, so the array should be short. The code is therefore compiled for the
//! widths 2, 4 and 8. A game uses the smallest width that has room for all its players.
//!
//! Each time the solver deletes strategies, it puts a new lazy stage on top of a stack. A stage's *height* is its index
//! in that stack.

use std::sync::Arc;

use super::base::BaseStage;
use super::stage::LazyStage;
use crate::game::{Cost, PerPlayer};

/// A [`LazyStage`] of any of the three widths.
pub(crate) enum AnyWidth {
    Two(LazyStage<2>),
    Four(LazyStage<4>),
    Eight(LazyStage<8>),
}

/// Evaluates `$body` with `$stage` bound to the `LazyStage` inside an `AnyWidth`.
macro_rules! by_width {
    ($any:expr, |$stage:ident| $body:expr) => {
        match $any {
            AnyWidth::Two($stage) => $body,
            AnyWidth::Four($stage) => $body,
            AnyWidth::Eight($stage) => $body,
        }
    };
}

/// Builds a closure that evaluates `$body` for one stage of the stack, whatever its width.
///
/// The closure takes two arguments: the top stage of the stack, and the height of the wanted stage. Inside `$body`,
/// `$stage` is the wanted stage.
macro_rules! at_any_width {
    (|$stage:ident| $body:expr) => {
        |highest: &mut AnyWidth, height: usize| {
            $crate::solve::arena::demand::width::by_width!(highest, |highest| {
                let $stage = highest.at(height);
                $body
            })
        }
    };
}

pub(crate) use at_any_width;
pub(crate) use by_width;

impl AnyWidth {
    /// The maximum number of lazy stages in the stack. A search recurses through all earlier stages, so more stages
    /// could overflow the call stack.
    pub const MAX_HEIGHT: usize = 100;

    /// Returns the first lazy stage. It follows `base`, which is the last stage that was built completely.
    pub fn from_base(base: Arc<BaseStage>) -> Self {
        match base.players().count() {
            ..=2 => Self::Two(LazyStage::from_base(base)),
            3..=4 => Self::Four(LazyStage::from_base(base)),
            _ => Self::Eight(LazyStage::from_base(base)),
        }
    }

    pub fn base(&self) -> &Arc<BaseStage> {
        by_width!(self, |stage| &stage.plays.base)
    }

    /// Puts the next stage on top of the stack. Afterwards `self` is the new top stage, and the old stage is stored
    /// inside it. `regrets` holds each player's regret on the old stage.
    pub fn push_next_stage(&mut self, regrets: &PerPlayer<Cost>) {
        by_width!(self, |stage| stage.push_next_stage(regrets));
    }
}
