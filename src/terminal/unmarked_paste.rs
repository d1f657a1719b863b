//! Recognises pasted text on Windows, where the crossterm library reports it as ordinary key presses.
//!
//! Without this module, each pasted letter would run as a command, including `S` (save) and `q` (quit). The test is a
//! heuristic: characters that arrive faster than anyone can type are a paste.

use std::time::Duration;

use crate::explorer::actions::input::Input;
use crate::explorer::keys::Key;

/// If two keys arrive within this time, they were pasted and not typed. The program waits this long after every typed
/// key, so the time must be too short for the user to notice.
const SHORTEST_TYPED_PAUSE: Duration = Duration::from_millis(5);
/// The longest pause inside one paste. The console may deliver a long paste in several parts.
const LONGEST_PAUSE: Duration = Duration::from_millis(50);

/// Returns the character for a key that can occur in pasted text. For example, Enter gives `\n`. Returns `None` for
/// other inputs.
fn character_of(input: &Input) -> Option<char> {
    match input {
        Input::Key(Key::Char(character)) => Some(*character),
        Input::Key(Key::Enter | Key::Control('j' | 'm')) => Some('\n'),
        Input::Key(Key::Tab) => Some('\t'),
        _ => None,
    }
}

/// Collects the input `first` and the inputs that arrive right after it. If they are pasted text, they are joined into
/// one `Input::Paste`. Otherwise they are returned unchanged.
///
/// The function `next` takes a timeout. It returns the next input, or `None` if no input arrives in that time.
pub(super) fn gather(first: Input, mut next: impl FnMut(Duration) -> Option<Input>) -> Vec<Input> {
    let (mut characters, mut latest) = (Vec::new(), Some(first));
    let mut is_paste = false;
    while let Some(character) = latest.as_ref().and_then(character_of) {
        // Holding a key down also sends characters very quickly, so repeats of one character do not count as a paste.
        //
        // Repeats of `q` do count as a paste. Pressing `q` twice quits without saving, and a pasted `qq` must not do
        // that.
        is_paste |= characters.last().is_some_and(|(_, last)| *last != character || character == 'q');
        characters.extend(latest.map(|input| (input, character)));
        latest = next(if is_paste { LONGEST_PAUSE } else { SHORTEST_TYPED_PAUSE });
    }
    let (keys, text): (Vec<Input>, String) = characters.into_iter().unzip();
    let gathered = if is_paste { vec![Input::Paste(text)] } else { keys };
    gathered.into_iter().chain(latest).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Runs `gather` on keys that each come with their delay in milliseconds. Returns the result as text, with pastes
    /// in brackets.
    fn gathered(timed: &[(u64, Key)]) -> String {
        let mut keys = timed.iter().map(|&(pause, key)| (Duration::from_millis(pause), Input::Key(key))).peekable();
        let mut shown = String::new();
        while let Some((_, first)) = keys.next() {
            for input in gather(first, |patience| keys.next_if(|key| key.0 <= patience).map(|key| key.1)) {
                shown += &match input {
                    Input::Paste(text) => ["[", &text, "]"].concat(),
                    key => character_of(&key).unwrap_or('^').to_string(),
                };
            }
        }
        shown
    }

    #[test]
    fn keys_that_arrive_together_are_a_paste_and_typed_or_held_keys_are_not() {
        let [s, q, n] = ['S', 'q', 'n'].map(Key::Char);
        assert_eq!(gathered(&[(0, s), (2, Key::Enter), (20, q), (0, Key::Esc), (300, q)]), "[S\nq]^q");
        assert_eq!(gathered(&[(0, s), (20, n), (30, Key::Enter)]), "Sn\n");
        assert_eq!(gathered(&[(0, n), (0, n), (0, n)]), "nnn");
        assert_eq!(gathered(&[(0, q), (0, q)]), "[qq]");
    }
}
