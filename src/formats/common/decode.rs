//! The one place where bytes become text.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, KOI8_U, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252};

use super::format::foreign;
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
        None => String::from_utf8(bytes).unwrap_or_else(|error| guessed(error.as_bytes(), problems)),
    };
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    // Some programs mark a file twice, and DOS ended one with Ctrl-Z.
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    text.truncate(text.trim_end_matches('\u{1a}').len());
    if text.contains('\0') {
        let mend = format!("save a spreadsheet as CSV, or {}", foreign().mend);
        problems.add(Problem::anywhere("the file holds zero bytes, so it is not text", mend));
        text.clear();
    }
    text
}

/// Text that is not UTF-8, with a warning at its first byte that is not.
fn guessed(bytes: &[u8], problems: &mut Problems) -> String {
    /// Text in another encoding has a valid character by chance, but not this many for each invalid one.
    const VALID_PER_STRAY: usize = 3;
    let strays = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    let valid: usize =
        bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|character| !character.is_ascii()).count()).sum();
    let is_lone_byte = bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum::<usize>() == 1;
    let (text, cause) = if valid > 0 && (is_lone_byte || valid >= VALID_PER_STRAY * strays) {
        let pieces = bytes
            .utf8_chunks()
            .map(|chunk| chunk.valid().to_owned() + &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
        (pieces.collect(), "the file is UTF-8 but for stray bytes, which were read as Windows-1252".to_owned())
    } else {
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(bytes, true);
        // A few accents are too little to tell the Latin encodings apart by.
        let guess = Some(detector.guess(None, Utf8Detection::Deny))
            .filter(|guess| !is_lone_byte && (!guess.is_single_byte() || [WINDOWS_1251, KOI8_U].contains(guess)));
        let encoding = guess.unwrap_or(WINDOWS_1252);
        (
            encoding.decode_without_bom_handling(bytes).0.into_owned(),
            format!("the file is not UTF-8, so it was read as {}", encoding.name().replace("windows", "Windows")),
        )
    };
    let start = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    let shared = text.bytes().zip(start.bytes()).take_while(|(a, b)| a == b).count();
    let at = Span::new(shared - bytes[..shared].windows(2).filter(|pair| pair == b"\r\n").count(), 1);
    problems.warn(at, cause, "if a name looks wrong, save it as UTF-8");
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
