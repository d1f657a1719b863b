//! Starts the user's text editor on a file. The event loop in `terminal/mod.rs` calls this when the user wants to edit
//! a game's text.

use std::path::Path;
use std::process::Command;

use crate::game::text::printable;

/// Returns the command that starts `editor`. The command runs in a shell, so `editor` may include arguments, as in
/// `code --wait`. Git starts editors in the same way.
#[cfg(not(windows))]
fn command(editor: &str) -> Command {
    let mut command = Command::new("sh");
    command.args(["-c", &format!("{editor} \"$@\""), editor]);
    command
}

/// Returns the command that starts `editor` on Windows.
///
/// A backslash in `editor` is read as part of a path, not as an escape character. The extension may be left out, so
/// `code` also finds `code.cmd`.
///
/// If the editor is not found, Notepad is used. This can happen when `EDITOR` is set to a Unix editor such as `vi`.
#[cfg(windows)]
fn command(editor: &str) -> Command {
    let words = shlex::split(&editor.replace('\\', "\\\\")).unwrap_or_default();
    let Some(program) = words.first().and_then(|name| which::which(name).ok()) else { return Command::new("notepad") };
    let mut command = Command::new(program);
    command.args(&words[1..]);
    command
}

/// Opens `file` in the user's editor, and waits until the editor exits. The environment variable `VISUAL` or `EDITOR`
/// names the editor. On failure, returns a message for the user.
pub(super) fn run(file: &Path) -> Result<(), String> {
    let named = ["VISUAL", "EDITOR"]
        .into_iter()
        .filter_map(|name| std::env::var(name).ok())
        .find(|editor| !editor.trim().is_empty());
    let editor = named.unwrap_or_else(|| if cfg!(windows) { "notepad" } else { "vi" }.to_owned());
    let mut command = if Path::new(&editor).is_file() { Command::new(&editor) } else { command(&editor) };
    // Pass an absolute path, because the editor could mistake a relative name such as `-x.yaml` for an option.
    let file = std::path::absolute(file).unwrap_or_else(|_| file.to_owned());
    let (status, editor) = (command.arg(file).status(), printable(&editor));
    match status.map(|status| (status.code(), status)) {
        Ok((Some(0), _)) => Ok(()),
        // The shell exits with 126 or 127 if it cannot run or find the command.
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
