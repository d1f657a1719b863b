//! Saves and loads a student's progress in the lessons.
//!
//! The host (the terminal or the web page) stores the progress as one text, called the *notes*. The notes have two
//! kinds of line:
//!
//! - A line with only a lesson's name means that the lesson is finished.
//! - An *entry* has a name, a tab and a value. An unfinished lesson has two entries. Its *bookmark* holds the current
//!   page, and the other entry holds the student's answers.
//!
//! The program may be running in several windows, which share the notes. So every change first reads the notes again.

use itertools::Itertools;

use crate::explorer::host::Host;

pub(crate) fn has_finished(notes: &str, name: &str) -> bool {
    notes.lines().any(|line| line == name)
}

/// If `line` is the entry called `name`, returns the entry's value.
fn value_in<'a>(line: &'a str, name: &str) -> Option<&'a str> {
    line.strip_prefix(name)?.strip_prefix('\t')
}

fn entry(host: &dyn Host, name: &str) -> Option<String> {
    host.load_progress().lines().find_map(|line| value_in(line, name)).map(str::to_owned)
}

/// Removes the entries with these names, and adds a line.
fn replace(host: &dyn Host, names: &[&str], new_line: &str) {
    let notes = host.load_progress();
    let kept = notes.lines().filter(|line| names.iter().all(|name| value_in(line, name).is_none()));
    host.save_progress(&(kept.chain([new_line]).unique().join("\n") + "\n"));
}

/// Returns the page where the student stopped, counted from 0. Returns 0 if the lesson has no bookmark.
pub(crate) fn bookmark(host: &dyn Host, name: &str) -> usize {
    entry(host, name).and_then(|page| page.parse().ok()).unwrap_or(0)
}

pub(crate) fn set_bookmark(host: &dyn Host, name: &str, page: usize) {
    replace(host, &[name], &format!("{name}\t{page}"));
}

/// Moves the bookmark to the page `to`, when the student turns there from the page `from`.
///
/// Does nothing if the saved bookmark is later than both pages. In that case, the student has read further in another
/// window.
pub(crate) fn move_bookmark(host: &dyn Host, name: &str, from: usize, to: usize) {
    if bookmark(host, name) <= from.max(to) {
        set_bookmark(host, name, to);
    }
}

/// Renames a bookmark from `old_name` to `name`. Earlier releases of this program used other names. Does nothing if a
/// bookmark called `name` already exists.
pub(crate) fn migrate_bookmark(host: &dyn Host, old_name: &str, name: &str) {
    if let Some(page) = entry(host, old_name).filter(|_| entry(host, name).is_none()) {
        replace(host, &[old_name], &format!("{name}\t{page}"));
    }
}

/// Returns the name of the entry that holds a lesson's answers.
fn answers_entry(name: &str) -> String {
    format!("answers: {name}")
}

/// Returns a lesson's saved answers, in the format of `LessonSession::answers`.
pub(crate) fn saved_answers(host: &dyn Host, name: &str) -> String {
    entry(host, &answers_entry(name)).unwrap_or_default()
}

pub(crate) fn save_answers(host: &dyn Host, name: &str, answers: &str) {
    let name = answers_entry(name);
    replace(host, &[&name], &format!("{name}\t{answers}"));
}

/// Returns a new seed for practice exercises. The seed is a saved counter, because the explorer has no clock and no
/// source of randomness.
pub(crate) fn fresh_seed(host: &dyn Host) -> u64 {
    const NAME: &str = "practice";
    let seed = bookmark(host, NAME).wrapping_add(1);
    set_bookmark(host, NAME, seed);
    seed as u64
}

/// Marks a lesson as finished. When it is next opened, the lesson starts at its first page with a new score.
pub(crate) fn mark_finished(host: &dyn Host, name: &str) {
    replace(host, &[name, &answers_entry(name)], name);
}
