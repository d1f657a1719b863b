//! What the host remembers: a line with the title of each finished lesson, and one with a title, a tab and a page for
//! each that was left halfway.

use itertools::Itertools;

use crate::explorer::host::Host;

pub(crate) fn has_finished(notes: &str, title: &str) -> bool {
    notes.lines().any(|line| line == title)
}

fn page_in<'a>(line: &'a str, title: &str) -> Option<&'a str> {
    line.strip_prefix(title)?.strip_prefix('\t')
}

pub(crate) fn bookmark(host: &dyn Host, title: &str) -> usize {
    host.recall().lines().find_map(|line| page_in(line, title)?.parse().ok()).unwrap_or(0)
}

/// Reads the notes afresh, since another window may have added to them meanwhile.
fn note(host: &dyn Host, title: &str, new: &str) {
    let known = host.recall();
    let lines = known.lines().filter(|line| page_in(line, title).is_none()).chain([new]);
    host.remember(&(lines.unique().join("\n") + "\n"));
}

pub(crate) fn set_bookmark(host: &dyn Host, title: &str, page: usize) {
    note(host, title, &format!("{title}\t{page}"));
}

/// One more than last time, since the explorer has neither a clock nor dice.
pub(crate) fn fresh_seed(host: &dyn Host) -> u64 {
    const NAME: &str = "practice";
    let seed = bookmark(host, NAME).wrapping_add(1);
    set_bookmark(host, NAME, seed);
    seed as u64
}

pub(crate) fn finish(host: &dyn Host, title: &str) {
    note(host, title, title);
}
