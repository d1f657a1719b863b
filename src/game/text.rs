//! Helpers that prepare text for display: escaping, measuring, shortening, and English lists.
//!
//! Names and descriptions come from the user's files. They are escaped, so that they cannot send commands to the
//! terminal or change the direction of the text around them. A width is measured in terminal cells.

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

/// The greatest width of a name on screen, in cells.
const LONGEST_NAME: usize = 60;

/// Returns whether a character is unsafe to print. Examples are control characters, line separators, and the marks that
/// change the direction of text.
pub(crate) fn is_unprintable(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
        || matches!(character, '\u{feff}' | '\u{fffe}' | '\u{ffff}')
}

/// Returns the text with each unprintable character replaced by an escape such as `\n`. The result has one line.
pub(crate) fn printable(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        if is_unprintable(character) {
            safe.extend(character.escape_default());
        } else {
            safe.push(character);
        }
    }
    safe
}

/// Returns a longer text, such as a description, as one printable line. Each run of white space becomes one space.
pub(crate) fn paragraph(text: &str) -> String {
    printable(&text.split_whitespace().collect::<Vec<_>>().join(" "))
}

/// Returns a name ready for display: printable, and at most `LONGEST_NAME` cells wide.
pub(crate) fn display_name(name: &str) -> String {
    // Only the start of a very long name can be shown, so the rest is not processed.
    let start = name.char_indices().nth(8 * LONGEST_NAME).map_or(name, |(end, _)| &name[..end]);
    shorten(&printable(start), LONGEST_NAME)
}

/// Returns the number of terminal cells that the text takes. Each grapheme (one visible character) is measured
/// separately, because the terminal draws one grapheme at a time.
pub(crate) fn width(text: &str) -> usize {
    if text.is_ascii() { text.len() } else { text.graphemes(true).map(UnicodeWidthStr::width).sum() }
}

/// Returns the text, shortened to fit in the given number of terminal cells. If anything was removed, the result ends
/// in "…".
pub(crate) fn shorten(text: &str, cells: usize) -> String {
    if width(text) <= cells {
        return text.to_owned();
    }
    let mut used = 0;
    let fits = |grapheme: &&str| {
        used += grapheme.width();
        used < cells
    };
    text.graphemes(true).take_while(fits).chain((cells > 0).then_some("…")).collect()
}

/// Returns a node's name, shortened for a drawing. The middle of a long name is removed and the end is kept, because
/// long names often differ only at the end.
pub(crate) fn node_label(name: &str) -> String {
    const CELLS: usize = 24;
    const END: usize = 7;
    if width(name) <= CELLS {
        return name.to_owned();
    }
    let end_begins = name.grapheme_indices(true).map(|(at, _)| at).find(|&at| width(&name[at..]) <= END);
    shorten(name, CELLS - END) + &name[end_begins.unwrap_or(name.len())..]
}

/// Returns a count with commas between the thousands, as in "1,200".
pub(crate) fn with_commas(count: impl ToString + Copy) -> String {
    let digits = count.to_string();
    let groups = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
    groups.collect::<Vec<_>>().join(",")
}

/// Returns a count followed by a noun in the singular or the plural, as in "1 move" or "2 strategies".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    match (count, noun.strip_suffix("gy")) {
        (1, _) => format!("1 {noun}"),
        (_, Some(stem)) => format!("{} {stem}gies", with_commas(count)),
        (_, None) => format!("{} {noun}s", with_commas(count)),
    }
}

/// Returns the items as an English list, as in "a, b and c". An empty list gives "none".
///
/// A long list shows only its first `max_items` items, as in "a, b and 3 more". If only one item would be hidden, that
/// item is shown too. So the result never says "1 more".
pub(crate) fn listed(items: impl IntoIterator<Item = String, IntoIter: ExactSizeIterator>, max_items: usize) -> String {
    listed_with(items, max_items, "and")
}

/// Like [`listed`], but puts `word` before the last item in place of "and". For example, `word` can be "or".
pub(crate) fn listed_with(
    items: impl IntoIterator<Item = String, IntoIter: ExactSizeIterator>,
    max_items: usize,
    word: &str,
) -> String {
    let items = items.into_iter();
    let total = items.len();
    let mut words: Vec<String> = items.take(if total == max_items + 1 { total } else { max_items }).collect();
    if total > words.len() {
        words.push(format!("{} more", with_commas(total - words.len())));
    }
    match words.split_last() {
        None => "none".to_owned(),
        Some((only, [])) => only.clone(),
        Some((last, others)) => format!("{} {word} {last}", others.join(", ")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escapes_are_spelt_out() {
        assert_eq!(printable("a\x1b[2J\u{9b}\u{202e}\n節"), "a\\u{1b}[2J\\u{9b}\\u{202e}\\n節");
    }

    #[test]
    fn shortening_counts_cells_and_keeps_accents() {
        assert_eq!(shorten("節点節点", 6), "節点…");
        assert_eq!(shorten("e\u{301}e\u{301}e\u{301}", 2), "e\u{301}…");
        assert_eq!(node_label("((((1, 1), 0), T0_init), 41)"), "((((1, 1), 0), T…t), 41)");
    }

    #[test]
    fn lists_read_as_english() {
        let letters = |count| ["a", "b", "c", "d", "e"].into_iter().take(count).map(String::from);
        assert_eq!(listed(letters(3), 2), "a, b and c");
        assert_eq!(listed(letters(5), 2), "a, b and 3 more");
        assert_eq!(counted(1200, "strategy"), "1,200 strategies");
    }
}
