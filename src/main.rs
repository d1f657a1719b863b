//! The entry point of the `regret` program. The command line itself is in the library's `cli` module.

fn main() -> color_eyre::Result<std::process::ExitCode> {
    color_eyre::install()?;
    Ok(regret::main())
}
