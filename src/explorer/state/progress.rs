//! Saves and loads a student's progress in the lessons.
//!
//! The host (the terminal or the web page) stores the progress as one text, called the *notes*. A line with only a
//! lesson's name means that the lesson is finished. Any other line is an *entry*: a name, a tab and a value. An
//! unfinished lesson has one entry for its page, called its *bookmark*, and one for its answers so far.
//!
//! Several windows can share the notes, so every change reads the notes again first.

use itertools::Itertools;

use crate::explorer::host::Host;

pub(crate) fn has_finished(notes: &str, name: &str) -> bool {
    notes.lines().any(|line| line == name)
}

/// Returns the value in a line, if the line is the entry with this name.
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

/// Returns the page at which a lesson was left, counted from 0. Returns 0 if the lesson has no bookmark.
pub(crate) fn bookmark(host: &dyn Host, name: &str) -> usize {
    entry(host, name).and_then(|page| page.parse().ok()).unwrap_or(0)
}

pub(crate) fn set_bookmark(host: &dyn Host, name: &str, page: usize) {
    replace(host, &[name], &format!("{name}\t{page}"));
}

/// Moves the bookmark when the student turns a page, unless another window is further ahead in the same lesson.
pub(crate) fn move_bookmark(host: &dyn Host, name: &str, from: usize, to: usize) {
    if bookmark(host, name) <= from.max(to) {
        set_bookmark(host, name, to);
    }
}

/// Renames a bookmark that an earlier release saved under `old_name`. Does nothing if there is already a bookmark under
/// `name`.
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
