//! A stage on demand for any number of players.
//!
//! The searches copy and hash millions of states, each with a budget for every player. So they are built three times,
//! with room for 2, 4 and 8 budgets, and a game takes the narrowest that it fits.

use std::sync::Arc;

use super::ground::Ground;
use super::stage::LazyStage;
use crate::game::{Cost, PerPlayer};

pub(crate) enum AnyWidth {
    Two(LazyStage<2>),
    Four(LazyStage<4>),
    Eight(LazyStage<8>),
}

/// Works out one expression, whatever the width of the stage.
macro_rules! by_width {
    ($any:expr, |$stage:ident| $body:expr) => {
        match $any {
            AnyWidth::Two($stage) => $body,
            AnyWidth::Four($stage) => $body,
            AnyWidth::Eight($stage) => $body,
        }
    };
}

/// Makes a question to one stage into a closure that takes the highest stage and a height.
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
    /// A question recurs through every stage under the one that it is put to, so their number has a limit.
    pub const MOST_HEIGHT: usize = 100;

    /// The stage that follows a whole one.
    pub fn on(ground: Arc<Ground>) -> Self {
        match ground.players().count() {
            ..=2 => Self::Two(LazyStage::on(ground)),
            3..=4 => Self::Four(LazyStage::on(ground)),
            _ => Self::Eight(LazyStage::on(ground)),
        }
    }

    pub fn ground(&self) -> &Arc<Ground> {
        by_width!(self, |stage| &stage.plays.ground)
    }

    /// Becomes the stage that follows this one, given the regrets found on it.
    pub fn delete(&mut self, regrets: &PerPlayer<Cost>) {
        by_width!(self, |stage| stage.delete(regrets));
    }
}
