//! Phrases that several kinds of sentence share.

use crate::game::Player;
use crate::game::words::Words;
use crate::solve::Interval;

/// Where an attempt leaves the regret.
pub(super) fn narrowed(words: Words, player: Player, Interval { low, high }: Interval) -> String {
    let (me, [low_text, high_text]) = (words.player(player), [low, high].map(|end| words.regret(end)));
    if low == high {
        format!("So {me}'s regret is exactly {high_text}.")
    } else {
        format!("So {me}'s regret lies between {low_text} and {high_text}.")
    }
}

/// The first few clauses, joined by semicolons.
pub(super) fn clauses(mut all: impl ExactSizeIterator<Item = String>) -> String {
    const MOST: usize = 3;
    let rest = all.len().checked_sub(MOST).filter(|&rest| rest > 0).map(|rest| format!("and so on for {rest} more"));
    all.by_ref().take(MOST).chain(rest).collect::<Vec<_>>().join("; ")
}
