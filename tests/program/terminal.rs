//! The real explorer in a pseudo-terminal.

use std::io::{Read, Write};
use std::path::Path;
use std::process::Command;
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

use crate::REGRET;

/// The longest wait for the screen to change. Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(60);
const STARTER: &str = include_str!("../../assets/starters/arena.yaml");

struct Terminal {
    master: Box<dyn MasterPty + Send>,
    child: Box<dyn Child + Send + Sync>,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    parser: vt100::Parser,
    /// The terminal's settings before the program started.
    settings: String,
}

impl Terminal {
    fn start(argument: impl AsRef<std::ffi::OsStr>, editor: &str) -> Self {
        Self::start_with(argument, &[("EDITOR", editor)])
    }

    fn start_with(argument: impl AsRef<std::ffi::OsStr>, variables: &[(&str, &str)]) -> Self {
        let mut command = CommandBuilder::new(REGRET);
        command.arg(argument);
        Self::running(command, variables)
    }

    fn running(mut command: CommandBuilder, variables: &[(&str, &str)]) -> Self {
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let settings = format!("{:?}", pair.master.get_termios());
        command.env("TERM", "xterm-256color");
        command.env_remove("COLORTERM");
        command.env_remove("NO_COLOR");
        command.env_remove("VISUAL");
        command.env("LC_ALL", "C.UTF-8");
        for (name, value) in variables {
            command.env(name, value);
        }
        let child = pair.slave.spawn_command(command).unwrap();
        let (mut reader, (sender, output)) = (pair.master.try_clone_reader().unwrap(), channel());
        std::thread::spawn(move || {
            let mut bytes = [0; 4096];
            while reader.read(&mut bytes).is_ok_and(|count| count > 0 && sender.send(bytes[..count].to_vec()).is_ok()) {
            }
        });
        let keyboard = pair.master.take_writer().unwrap();
        Self { master: pair.master, child, keyboard, output, parser: vt100::Parser::default(), settings }
    }

    fn press(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    #[track_caller]
    fn until(&mut self, is_done: impl Fn(&vt100::Screen) -> bool) -> &mut Self {
        while !is_done(self.parser.screen()) {
            let Ok(bytes) = self.output.recv_timeout(PATIENCE) else {
                panic!("still waiting at\n{}", self.parser.screen().contents())
            };
            self.parser.process(&bytes);
        }
        self
    }

    #[track_caller]
    fn shows(&mut self, words: &str) -> &mut Self {
        self.until(|screen| screen.contents().contains(words))
    }

    fn signal(&mut self, name: &str) -> &mut Self {
        let command = format!("kill -{name} {}", self.child.process_id().unwrap());
        assert!(Command::new("sh").args(["-c", &command]).status().unwrap().success());
        self
    }

    /// Waits for the end, checks that the terminal is as it was, and returns the exit code.
    #[track_caller]
    fn ends_cleanly(&mut self) -> u32 {
        while let Ok(bytes) = self.output.recv_timeout(PATIENCE) {
            self.parser.process(&bytes);
        }
        let screen = self.parser.screen();
        assert!(!screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste());
        assert_eq!(screen.mouse_protocol_mode(), vt100::MouseProtocolMode::None);
        assert_eq!(format!("{:?}", self.master.get_termios()), self.settings);
        self.child.wait().unwrap().exit_code()
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        let _ = self.child.kill();
    }
}

#[test]
fn a_person_steps_to_the_stable_rank_and_quits() {
    let mut terminal = Terminal::start(Path::new(env!("CARGO_MANIFEST_DIR")).join("games/centipede.yaml"), "");
    terminal
        .shows("Timeline")
        .press("n")
        .shows("called a")
        .press("]")
        .shows("3 moves deleted")
        .press("G")
        .shows("stable: Ann pays 4 and Bob pays 2");
    assert_eq!(terminal.press("q").ends_cleanly(), 0);
}

#[test]
fn the_terminal_is_restored_however_the_program_ends() {
    assert_eq!(Terminal::start("centipede", "").shows("Arena").press("\x03").ends_cleanly(), 0);
    for signal in ["TERM", "HUP", "INT"] {
        assert_ne!(Terminal::start("centipede", "").shows("Arena").signal(signal).ends_cleanly(), 0);
    }
    let mut failing = Terminal::start("nowhere.yaml", "");
    assert_eq!(failing.ends_cleanly(), 1);
    failing.shows("no such file");
}

#[test]
fn suspending_gives_the_terminal_back_until_the_program_resumes() {
    let mut terminal = Terminal::start("centipede", "");
    terminal.shows("Arena").press(">").shows("single step 1").press("\x1a").until(|screen| !screen.alternate_screen());
    // The program stops itself just after restoring the terminal, and a signal that comes before that is lost.
    while terminal
        .signal("CONT")
        .output
        .recv_timeout(Duration::from_millis(200))
        .map(|bytes| terminal.parser.process(&bytes))
        .is_err()
        || !terminal.parser.screen().alternate_screen()
    {}
    assert_eq!(terminal.shows("single step 1").press(">").shows("single step 2").press("q").ends_cleanly(), 0);
}

#[test]
fn saves_by_rename_and_by_the_editor_are_taken_up() {
    let folder = tempfile::tempdir().unwrap();
    let [path, new, edited] = ["mine.yaml", "mine.tmp", "edited"].map(|name| folder.path().join(name));
    std::fs::write(&path, STARTER).unwrap();
    std::fs::write(&edited, STARTER.replace("[3, 3]", "[5, 5]")).unwrap();
    let mut terminal = Terminal::start(&path, &format!("cp '{}'", edited.display()));
    terminal.shows("safe 3/3");
    for (text, expected) in
        [(STARTER.replace("[3, 3]", "[4, 4]"), "safe 4/4"), (STARTER.replace("to: B", "to: X"), "previous version")]
    {
        std::fs::write(&new, text).unwrap();
        std::fs::rename(&new, &path).unwrap();
        terminal.shows(expected);
    }
    assert_eq!(terminal.press("e").shows("safe 5/5").press("q").ends_cleanly(), 0);
}

#[test]
fn the_editor_is_run_as_git_runs_it_and_its_failure_is_told() {
    let folder = tempfile::tempdir().unwrap();
    let [path, edited] = ["my game; true.yaml", "edited"].map(|name| folder.path().join(name));
    std::fs::write(&path, STARTER).unwrap();
    std::fs::write(&edited, STARTER.replace("[3, 3]", "[5, 5]")).unwrap();
    let variables = [("EDITOR", "false"), ("VISUAL", "true && cp \"$EDITED\""), ("EDITED", edited.to_str().unwrap())];
    Terminal::start_with(&path, &variables).shows("safe 3/3").press("e").shows("safe 5/5");
    Terminal::start(&path, "false").shows("Arena").press("e").shows("`false` failed");
    Terminal::start(&path, "no-such-editor").shows("Arena").press("e").shows("Cannot start");
}

#[test]
fn reloading_goes_on_when_the_folder_or_a_link_is_replaced() {
    let root = tempfile::tempdir().unwrap();
    let [folder, link, new_link, other] =
        ["games", "link.yaml", "new", "other.yaml"].map(|name| root.path().join(name));
    let write = |path: &Path, cost: u8| std::fs::write(path, STARTER.replace("[3, 3]", &cost.to_string())).unwrap();
    let file = folder.join("mine.yaml");
    std::fs::create_dir(&folder).unwrap();
    write(&file, 3);
    std::os::unix::fs::symlink(&file, &link).unwrap();
    let mut terminal = Terminal::start(&link, "");
    terminal.shows("safe 3/3");
    std::fs::remove_dir_all(&folder).unwrap();
    terminal.shows("cannot be read");
    std::fs::create_dir(&folder).unwrap();
    for cost in [4, 5] {
        write(&file, cost);
        terminal.shows(&format!("safe {cost}/{cost}"));
    }
    write(&other, 6);
    std::os::unix::fs::symlink(&other, &new_link).unwrap();
    std::fs::rename(&new_link, &link).unwrap();
    terminal.shows("safe 6/6");
    write(&other, 7);
    terminal.shows("safe 7/7");
}

#[test]
fn a_plain_terminal_gets_ascii_and_sixteen_colours() {
    let highest_colour = |terminal: &Terminal| {
        let cells =
            (0..24).flat_map(|row| (0..80).filter_map(move |column| terminal.parser.screen().cell(row, column)));
        let index = |colour| if let vt100::Color::Idx(index) = colour { Some(index) } else { None };
        cells.flat_map(|cell| [cell.fgcolor(), cell.bgcolor()]).filter_map(index).max().unwrap()
    };
    for game in ["centipede", "travelers-dilemma"] {
        let mut plain = Terminal::start_with(game, &[("LC_ALL", "C"), ("TERM", "xterm")]);
        plain.shows("Timeline").press("G").shows("stable");
        assert!(plain.parser.screen().contents().is_ascii() && highest_colour(&plain) < 16);
        let mut rich = Terminal::start(game, "");
        rich.shows("Timeline").press("G").shows("stable");
        assert!(!rich.parser.screen().contents().is_ascii() && highest_colour(&rich) >= 16);
    }
}

#[test]
fn a_colour_reply_is_not_keys_and_control_h_erases() {
    let mut terminal = Terminal::start("centipede", "");
    terminal.shows("Arena").press(">").shows("single step 1");
    // As keys, the g would go to the first step and the b open the glossary.
    terminal.press("\x1b]11;rgb:1e1e/ffff/abcd\x1b\\\x1b]10;rgb:0000/0000/0000\x07>").shows("single step 2");
    terminal.press("/left").shows("left").press("\x08\x08ss").shows("less");
}

#[cfg(unix)]
#[test]
fn the_colours_follow_the_background_that_the_terminal_reports() {
    // Ann's blue is colour 33 on a dark background, and colour 25 on a light one.
    let has_colour = |index: u8| {
        move |screen: &vt100::Screen| {
            let mut cells = (0..24).flat_map(|row| (0..80).filter_map(move |column| screen.cell(row, column)));
            cells.any(|cell| cell.fgcolor() == vt100::Color::Idx(index))
        }
    };
    let mut terminal = Terminal::start("centipede", "");
    let mut written = Vec::new();
    while !written.windows(7).any(|bytes| bytes == b"\x1b]11;?\x07") {
        let bytes = terminal.output.recv_timeout(PATIENCE).expect("the program asks for the background");
        terminal.parser.process(&bytes);
        written.extend(bytes);
    }
    terminal.until(has_colour(33)).press("\x1b]11;rgb:ffff/ffff/ffff\x07").until(has_colour(25));

    let mut command = CommandBuilder::new(REGRET);
    command.args(["centipede", "--theme", "light"]);
    Terminal::running(command, &[]).until(has_colour(25));
}

#[test]
fn work_that_never_ends_shows_progress_and_can_be_cancelled() {
    // Nobody ever writes to this pipe, so reading it takes for ever on any machine.
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("slow.yaml");
    assert!(Command::new("mkfifo").arg(&path).status().unwrap().success());
    let mut terminal = Terminal::start(&path, "");
    assert_eq!(
        terminal
            .shows("Working: reading")
            .press("\x1b")
            .shows("Cancelled")
            .shows("Choose a game")
            .press("q")
            .ends_cleanly(),
        0
    );
}

#[test]
fn the_program_ends_when_its_terminal_is_lost_without_a_signal() {
    let pair = native_pty_system().openpty(PtySize::default()).unwrap();
    let mut command = CommandBuilder::new(REGRET);
    command.env("TERM", "xterm");
    command.set_controlling_tty(false);
    let mut child = pair.slave.spawn_command(command).unwrap();
    pair.master.try_clone_reader().unwrap().read_exact(&mut [0; 500]).unwrap();
    drop(pair);
    let (mut killer, (sender, ended)) = (child.clone_killer(), channel());
    std::thread::spawn(move || sender.send(child.wait().unwrap()));
    assert!(ended.recv_timeout(PATIENCE).inspect_err(|_| killer.kill().unwrap()).unwrap().success());
}

#[test]
fn a_keyboard_that_fails_is_reported_and_is_no_success() {
    let keyboard = native_pty_system().openpty(PtySize::default()).unwrap();
    let mut command = CommandBuilder::new("sh");
    command.args(["-c", "exec \"$0\" centipede <\"$1\"", REGRET]);
    command.arg(keyboard.master.tty_name().unwrap());
    let mut terminal = Terminal::running(command, &[]);
    terminal.shows("Arena");
    drop(keyboard);
    assert_eq!(terminal.ends_cleanly(), 1);
    terminal.shows("cannot read the keyboard");
}

#[test]
fn an_unsaved_change_goes_to_the_editor_and_comes_back_with_the_editors_change() {
    let folder = tempfile::tempdir().unwrap();
    let (path, script) = (folder.path().join("mine.yaml"), folder.path().join("editor.sh"));
    std::fs::write(&path, STARTER).unwrap();
    std::fs::write(&script, "sed 's/6, 2/9, 2/' \"$1\" > \"$1.new\" && mv \"$1.new\" \"$1\"").unwrap();
    let mut terminal = Terminal::start(&path, &format!("sh '{}'", script.display()));
    terminal.shows("safe 3/3").press(".m4/3\r").shows("safe 4/3").press("e").shows("harm 9/2").shows("safe 4/3");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), STARTER);
    assert_eq!(terminal.press("\x03").shows("are not saved").press("\x03").ends_cleanly(), 0);
}

#[test]
fn keys_work_while_a_changed_game_is_being_solved() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("long.json");
    let arena = regret::generate(regret::Family::Corridor, 4000, 1000, 1).unwrap();
    std::fs::write(&path, regret::write(&regret::Game::Arena(arena), regret::Format::Json).unwrap()).unwrap();
    let mut terminal = Terminal::start(&path, "false");
    terminal
        .shows("Arena")
        .press(".m7\r")
        .shows("changed · solving")
        .press("?")
        .shows("Help")
        .shows("changed · solving");
    assert_eq!(terminal.press("?q").shows("are not saved").press("q").ends_cleanly(), 0);
}
