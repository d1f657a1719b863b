//! The types and phrases from which all explanations are built.
//!
//! A `Sentence` is a short text that knows which nodes and moves it mentions. A `Page` is a longer answer. The rest of
//! this folder turns names, numbers, strategies and plays (paths through the game) into words.

mod map;
mod names;
mod page;
mod question;
mod rules;
mod sentence;
mod team;
pub(crate) mod text_table;
mod witness;
mod words;

pub(crate) use page::{Automaton, Block, Highlight, Page, StrategyDrawing};
pub(crate) use question::{MAX_FOLLOW_UPS, Question, Subject};
pub(crate) use rules::{Rule, loop_remark, only_play, rules, some_plays, surviving_play};
pub(crate) use sentence::{Mention, Phrase, Sentence, say};
pub(crate) use team::{Team, TeamMemory};
pub(crate) use witness::{describe, summary};
pub(crate) use words::{
    enclosed_pair, is_number, outcome, outcomes, rank_symbol, reason_for_stopping, subtraction, surviving,
};
