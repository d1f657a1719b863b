//! Starting the person's editor.

use std::path::Path;
use std::process::Command;

use crate::game::text::printable;

/// As git does, through the shell.
#[cfg(not(windows))]
fn command(editor: &str) -> Command {
    let mut command = Command::new("sh");
    command.args(["-c", &format!("{editor} \"$@\""), editor]);
    command
}

/// A backslash is part of a path here, `code` stands for `code.cmd`, and a `vi` left by another shell is not found.
#[cfg(windows)]
fn command(editor: &str) -> Command {
    let words = shlex::split(&editor.replace('\\', "\\\\")).unwrap_or_default();
    let Some(program) = words.first().and_then(|name| which::which(name).ok()) else { return Command::new("notepad") };
    let mut command = Command::new(program);
    command.args(&words[1..]);
    command
}

/// Waits for it to end. `Err` is a sentence for her.
pub(super) fn run(file: &Path) -> Result<(), String> {
    let named = ["VISUAL", "EDITOR"]
        .into_iter()
        .filter_map(|name| std::env::var(name).ok())
        .find(|editor| !editor.trim().is_empty());
    let editor = named.unwrap_or_else(|| if cfg!(windows) { "notepad" } else { "vi" }.to_owned());
    let mut command = if Path::new(&editor).is_file() { Command::new(&editor) } else { command(&editor) };
    // A relative name could pass for an option.
    let file = std::path::absolute(file).unwrap_or_else(|_| file.to_owned());
    let (status, editor) = (command.arg(file).status(), printable(&editor));
    match status.map(|status| (status.code(), status)) {
        Ok((Some(0), _)) => Ok(()),
        // The shell's statuses for a command that it cannot find or run.
        Ok((Some(126 | 127), _)) | Err(_) => {
            Err(format!("Cannot start the editor `{editor}`. Set $VISUAL or $EDITOR to yours."))
        }
        Ok((_, status)) => Err(format!("The editor `{editor}` failed ({status}).")),
    }
}

#[cfg(windows)]
#[cfg(test)]
mod tests {
    use super::command;

    #[test]
    fn a_script_is_found_by_a_quoted_path_and_notepad_stands_in_for_a_missing_one() {
        let folder = tempfile::Builder::new().prefix("my editor").tempdir().unwrap();
        std::fs::write(folder.path().join("code.cmd"), "@exit 7").unwrap();
        let mut found = command(&format!("\"{}\" --wait", folder.path().join("code").display()));
        assert!(found.get_program().eq_ignore_ascii_case(folder.path().join("code.cmd")), "{found:?}");
        assert_eq!(found.get_args().collect::<Vec<_>>(), ["--wait"]);
        assert_eq!(found.status().unwrap().code(), Some(7));
        assert_eq!(command("no-such-editor -w").get_program(), "notepad");
    }
}
