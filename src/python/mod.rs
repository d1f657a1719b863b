//! The Rust half of the Python package, built with `PyO3` as the module `regret_explorer._native`.
//!
//! Users do not call this module directly. The Python files in `regret_explorer/` wrap it in the public, typed API.

mod arrays;
mod conversions;
mod game;
mod graphs;
mod interruptible;
mod pickling;
mod solution;
mod strategies;

use pyo3::prelude::*;

#[pymodule(name = "_native")]
mod native {
    use std::ffi::OsString;

    use pyo3::prelude::*;

    #[pymodule_export]
    use super::arrays::matrix;
    #[pymodule_export]
    use super::game::{Handle, generate, read};
    #[pymodule_export]
    use super::graphs::arena;
    #[pymodule_export]
    use super::pickling::{reduced, restore};
    #[pymodule_export]
    use super::solution::Solved;
    #[pymodule_export]
    use super::strategies::{Drawing, EvaluatorHandle, Stepper, StrategyHandle, strategy_contents};

    #[pymodule_export]
    const MAX_SIZE: usize = crate::solve::Control::DEFAULT_LIMIT;

    /// Runs the `regret` program, and returns its exit status.
    #[pyfunction]
    #[expect(clippy::needless_pass_by_value, reason = "PyO3 hands over owned values")]
    fn run(python: Python<'_>, arguments: Vec<OsString>) -> u8 {
        python.detach(|| crate::cli::run(&arguments))
    }
}
