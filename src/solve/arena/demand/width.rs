//! Hides the number of players from the users of a lazy stage (a graph of surviving plays that is created on demand).
//!
//! The searches copy and hash millions of nodes, and each node holds an array with one budget for each player. The
//! length of that array is the stage's *width*. The searches are compiled for the widths 2, 4 and 8, and a game uses
//! the smallest width that fits.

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

/// Builds a closure that takes the top `AnyWidth` stage and a height. The closure evaluates `$body` on the stage at
/// that height.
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
    /// The limit on the number of lazy stages in a row. A query recurses through all earlier stages, so the call stack
    /// needs this limit.
    pub const MAX_HEIGHT: usize = 100;

    /// Returns the first lazy stage after the base stage, with the smallest width that fits the players.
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

    /// Replaces this stage with the next one, given the regrets that were found on it.
    pub fn push_next_stage(&mut self, regrets: &PerPlayer<Cost>) {
        by_width!(self, |stage| stage.push_next_stage(regrets));
    }
}
