//! Turns a solver limit into a message that tells the user what to do. The library's own messages never mention
//! command-line flags.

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

/// Returns the limit's message, followed by the advice if there is any.
pub(crate) fn limit_message(limit: &Limit) -> String {
    limit_help(limit).map_or_else(|| limit.to_string(), |help| format!("{limit}; {help}"))
}
