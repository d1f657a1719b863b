//! Makes the explorer's keys work under a Cyrillic or Greek keyboard layout.
//!
//! A terminal reports the character that was typed, and not the physical key. So each Cyrillic or Greek letter is
//! translated to the character that the same key has on a US keyboard.

use super::keys::Key;

/// A layout is described by two strings. The first holds its letters. The second holds, in the same order, the
/// characters that the same keys have on a US keyboard.
const CYRILLIC: [&str; 2] = [
    "йцукенгшщзхъфывапролджэячсмитьбюіїєўЙЦУКЕНГШЩЗХЪФЫВАПРОЛДЖЭЯЧСМИТЬБЮІЇЄЎ",
    "qwertyuiop[]asdfghjkl;'zxcvbnm,.s]'oQWERTYUIOP{}ASDFGHJKL:\"ZXCVBNM<>S}\"O",
];
const GREEK: [&str; 2] =
    ["ςερτυθιοπασδφγηξκλζχψωβνμΕΡΤΥΘΙΟΠΑΣΔΦΓΗΞΚΛΖΧΨΩΒΝΜ", "wertyuiopasdfghjklzxcvbnmERTYUIOPASDFGHJKLZXCVBNM"];

/// Returns the US character on the same key as `typed`, or `None` if `typed` is not a letter of this layout.
fn on_us_keyboard([letters, keys]: [&str; 2], typed: char) -> Option<char> {
    letters.chars().zip(keys.chars()).find(|pair| pair.0 == typed).map(|pair| pair.1)
}

/// Translates key presses from other keyboard layouts.
#[derive(Default)]
pub(crate) struct Keyboard {
    /// Whether the last letter that was typed was Greek.
    ///
    /// On a Greek keyboard, the key for `q` (quit) types `;`. Other layouts also have a `;`, so it is translated to `q`
    /// only after a Greek letter.
    is_greek: bool,
}

impl Keyboard {
    /// Returns the key as a US keyboard would report it. If `is_typing_text` is true, the user is entering text, so
    /// only keys with Control are translated.
    pub fn translate(&mut self, key: Key, is_typing_text: bool) -> Key {
        let (Key::Char(typed) | Key::Control(typed)) = key else { return key };
        let greek = on_us_keyboard(GREEK, typed);
        if typed.is_alphabetic() {
            self.is_greek = greek.is_some();
        }
        let quit = (self.is_greek && typed == ';').then_some('q');
        let latin = greek.or(quit).or_else(|| on_us_keyboard(CYRILLIC, typed)).unwrap_or(typed);
        match key {
            Key::Control(_) => Key::Control(latin),
            _ if is_typing_text => key,
            _ => Key::Char(latin),
        }
    }
}
