//! The `regret` program, run as a person or a script would run it.

mod command_line;
mod decisions;
mod evaluate;
mod handouts;
mod homework;
mod manual;
mod other_tools;
mod released;
mod step_pictures;
#[cfg(unix)]
mod terminal;
mod values;

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

const REGRET: &str = env!("CARGO_BIN_EXE_regret");

struct Ran {
    status: i32,
    out: String,
    err: String,
}

fn run_in(folder: &Path, arguments: &[&str], input: &str) -> Ran {
    let mut command = Command::new(REGRET);
    let mut child = command
        .args(arguments)
        .current_dir(folder)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // A command that refuses its arguments may exit before it reads its input.
    let written = child.stdin.take().unwrap().write_all(input.as_bytes());
    assert!(written.as_ref().err().is_none_or(|error| error.kind() == std::io::ErrorKind::BrokenPipe), "{written:?}");
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Ran { status: output.status.code().unwrap(), out, err }
}

/// Runs the program outside the checkout, so that it cannot depend on the repository's files.
fn run(arguments: &str, input: &str) -> Ran {
    run_in(tempfile::tempdir().unwrap().path(), &arguments.split_whitespace().collect::<Vec<_>>(), input)
}
