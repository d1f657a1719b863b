//! A limit in the program's words. The library's own name no flag.

use crate::solve::Limit;

pub(crate) fn mend(limit: &Limit) -> Option<&'static str> {
    let mend = if cfg!(target_family = "wasm") {
        "use the installed program, which allows larger games"
    } else {
        "raise it with --max-size"
    };
    matches!(limit, Limit::Size { .. }).then_some(mend)
}

pub(crate) fn with_mend(limit: &Limit) -> String {
    mend(limit).map_or_else(|| limit.to_string(), |mend| format!("{limit}; {mend}"))
}
