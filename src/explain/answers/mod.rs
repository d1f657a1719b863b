//! Answers the user's questions about a game. The explorer and the command line call these modules, and most answers
//! are a `Page`.
//!
//! The user can ask why a result holds, and what happens if a player always makes a certain move. The user can also
//! list the strategies that the solver keeps, compare solution methods, and test a strategy. Other modules let the user
//! play against the program, and try many values of a parameter.

mod change;
mod compare;
mod counterparts;
mod decision;
mod evaluation;
pub(crate) mod parameter_text;
mod play;
mod survivors;
mod table;
mod unfinished;
mod variation;
mod what_if;
mod why;

pub(crate) use change::describe_change;
pub(crate) use compare::{compare, other_ways_to_play};
pub(crate) use counterparts::Counterparts;
pub(crate) use decision::decision;
pub(crate) use evaluation::EvaluationText;
pub(crate) use play::Match;
pub(crate) use play::opponent::{MatchView, OpponentKind};
pub(crate) use survivors::{one_strategy_each, survivors_page};
pub(crate) use table::{MoveTable, WorstPlay, last_alternative, position_after};
pub(crate) use unfinished::what_is_missing;
pub(crate) use variation::{ChartPoint, Variation, VariationResult};
pub(crate) use what_if::{pinned_line, pinned_moves};
pub(crate) use why::why;
