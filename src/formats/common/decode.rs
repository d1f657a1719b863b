//! The one place where bytes become text.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::problem::{Problem, Problems, Span};

/// The text with `\n` for every line end, and no byte-order mark.
pub(crate) fn decode(bytes: Vec<u8>, problems: &mut Problems) -> String {
    let mut text = match marked_encoding(&bytes) {
        Some((encoding, mark)) => {
            let (text, damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
            if damaged {
                let cause = format!("the file begins as {} but is not valid in that encoding", encoding.name());
                problems.add(Problem::anywhere(cause, "save it again as UTF-8"));
            }
            text.into_owned()
        }
        None => String::from_utf8(bytes).unwrap_or_else(|error| {
            let text = WINDOWS_1252.decode_without_bom_handling(error.as_bytes()).0;
            let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
            let first = WINDOWS_1252.decode_without_bom_handling(valid).0.replace("\r\n", "\n").len();
            let cause = "the file is not UTF-8, so it was read as Windows-1252";
            problems.add(
                Problem::new(Span::new(first, 1), cause, "if a name looks wrong, save it as UTF-8").into_warning(),
            );
            text.into_owned()
        }),
    };
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    // Some programs mark a file twice, and DOS ended one with Ctrl-Z.
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    text.truncate(text.trim_end_matches('\u{1a}').len());
    if text.contains('\0') {
        problems.add(Problem::anywhere("the file holds zero bytes, so it is not text", "save the game as UTF-8 text"));
        text.clear();
    }
    text
}

/// Every format begins with an ASCII character, so UTF-16 shows itself even without a mark.
fn marked_encoding(bytes: &[u8]) -> Option<(&'static Encoding, usize)> {
    Encoding::for_bom(bytes).or(match bytes {
        [1..=127, 0, ..] => Some((UTF_16LE, 0)),
        [0, 1..=127, ..] => Some((UTF_16BE, 0)),
        _ => None,
    })
}
