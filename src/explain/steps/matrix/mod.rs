//! The steps on a matrix: their record, what is known at each, and the sentence of each.

pub(crate) mod heat;
pub(crate) mod ideas;
pub(crate) mod record;
pub(crate) mod run;
pub(super) mod sentences;
pub(crate) mod side;

pub(super) use self::run::MatrixRun as Run;
