//! Turns a solver limit into a message that tells the user what to do. The library's own messages never mention
//! command-line flags.

use crate::solve::Limit;

/// Returns advice for a game that has reached the size limit, and `None` for any other limit.
pub(crate) fn mend(limit: &Limit) -> Option<&'static str> {
    let mend = if cfg!(target_family = "wasm") {
        "use the installed program, which allows larger games"
    } else {
        "raise it with --max-size"
    };
    matches!(limit, Limit::Size { .. }).then_some(mend)
}

/// Returns the limit's message, followed by the advice if there is any.
pub(crate) fn with_mend(limit: &Limit) -> String {
    mend(limit).map_or_else(|| limit.to_string(), |mend| format!("{limit}; {mend}"))
}
