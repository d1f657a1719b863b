//! How closely a file is read.

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Rigour {
    Load,
    /// Also warns of what is allowed but probably a slip.
    Check,
}
