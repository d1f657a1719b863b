//! Builds the message that the user sees when the solver stops early, for example because a game is too large.
//!
//! A `Limit` is the reason why the solver stopped. Its own message never mentions command-line flags, so this file adds
//! that advice.

use crate::solve::Limit;

/// Returns advice for a game that has reached the size limit, and `None` for any other limit.
pub(crate) fn limit_help(limit: &Limit) -> Option<&'static str> {
    let help = if cfg!(target_family = "wasm") {
        "use the installed program, which allows larger games"
    } else {
        "raise it with --max-size"
    };
    matches!(limit, Limit::Size { .. }).then_some(help)
}

/// Returns the message of `limit`, followed by the advice from `limit_help` if there is any.
pub(crate) fn limit_message(limit: &Limit) -> String {
    limit_help(limit).map_or_else(|| limit.to_string(), |help| format!("{limit}; {help}"))
}
