//! The setting that says how many checks are made when a file is read.

/// How thoroughly a file is checked.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Strictness {
    /// Reports errors and ordinary warnings. This is used when a game is opened.
    Load,
    /// Also warns about things that are allowed but are probably mistakes. `regret check` uses this.
    Check,
}
