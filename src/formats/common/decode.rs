//! Converts the bytes of a game file to text. The code for every file format gets its text from here.
//!
//! If the file begins with a byte-order mark, that mark gives the encoding. Without a mark, a file that is valid UTF-8
//! is read as UTF-8. For any other file, the encoding is guessed.

use std::str::Utf8Chunk;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, KOI8_U, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252};

use super::format::unknown_format_error;
use super::problem::{Problem, Problems, Span};

/// The character encoding of a file.
#[derive(Clone, Copy)]
pub(in crate::formats) enum FileEncoding {
    /// The whole file is in this encoding.
    Uniform(&'static Encoding),
    /// The file is UTF-8, except for a few invalid ("stray") bytes, which are read as Windows-1252.
    Utf8WithStrayBytes,
}

impl FileEncoding {
    /// Returns the decoded text, and whether any bytes were invalid. The text keeps its byte-order mark and line
    /// endings.
    pub(in crate::formats) fn decode(self, bytes: &[u8]) -> (String, bool) {
        let Self::Uniform(encoding) = self else {
            let piece = |chunk: Utf8Chunk| {
                chunk.valid().to_owned() + &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0
            };
            return (bytes.utf8_chunks().map(piece).collect(), false);
        };
        let (text, is_damaged) = encoding.decode_without_bom_handling(bytes);
        (text.into_owned(), is_damaged)
    }
}

/// Decodes a file. The result has `\n` at the end of every line, and no byte-order mark.
///
/// If the file is not a text file, this adds an error to `problems` and returns an empty string.
pub(crate) fn decode(bytes: Vec<u8>, problems: &mut Problems) -> String {
    // These are the signatures of a zip archive (`.xlsx`, `.ods`) and of a Microsoft compound file (`.xls`).
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        let cause = "this is a workbook or another compressed file, and the program reads only text files";
        problems.add(Problem::without_span(
            cause,
            format!("save the sheet with the table as CSV, or {}", unknown_format_error().help),
        ));
        return String::new();
    }
    let mut text = if let Some(encoding) = encoding_from_first_bytes(&bytes) {
        let (text, is_damaged) = FileEncoding::Uniform(encoding).decode(&bytes);
        if is_damaged {
            let cause =
                format!("the file is marked as {}, but its text is not valid in that encoding", encoding.name());
            problems.add(Problem::without_span(cause, "save it again as UTF-8"));
        }
        text
    } else {
        String::from_utf8(bytes).unwrap_or_else(|error| decode_with_warning(error.as_bytes(), problems))
    };
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    // Some programs write the byte-order mark twice, and DOS programs end a file with Ctrl-Z.
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    text.truncate(text.trim_end_matches('\u{1a}').len());
    if text.contains('\0') {
        problems
            .add(Problem::without_span("the file is not text: it holds NUL characters", unknown_format_error().help));
        text.clear();
    }
    text
}

/// Guesses the encoding of bytes that are not valid UTF-8. This is a heuristic.
pub(in crate::formats) fn guess_encoding(bytes: &[u8]) -> FileEncoding {
    /// A file counts as mostly UTF-8 if it has at least this many valid non-ASCII characters per invalid byte sequence.
    /// Text in another encoding can look like UTF-8 by chance, but not this often.
    const VALID_PER_STRAY: usize = 3;
    let strays = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    let valid: usize =
        bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|character| !character.is_ascii()).count()).sum();
    let is_lone_byte = bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum::<usize>() == 1;
    if valid > 0 && (is_lone_byte || valid >= VALID_PER_STRAY * strays) {
        return FileEncoding::Utf8WithStrayBytes;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    // Many single-byte encodings use the Latin alphabet. The detector cannot choose between them if the file has only a
    // few accented letters. So accept its guess only if that is a multi-byte or a Cyrillic encoding, and if the file
    // has more than one invalid byte. Otherwise use Windows-1252.
    let guess = Some(detector.guess(None, Utf8Detection::Deny))
        .filter(|guess| !is_lone_byte && (!guess.is_single_byte() || [WINDOWS_1251, KOI8_U].contains(guess)));
    FileEncoding::Uniform(guess.unwrap_or(WINDOWS_1252))
}

/// Decodes bytes that are not valid UTF-8 in a guessed encoding. Adds a warning that points to the first invalid byte.
fn decode_with_warning(bytes: &[u8], problems: &mut Problems) -> String {
    let encoding_guess = guess_encoding(bytes);
    let (text, _) = encoding_guess.decode(bytes);
    let cause = match encoding_guess {
        FileEncoding::Utf8WithStrayBytes => {
            "some bytes of the file are not valid UTF-8, so they were read as Windows-1252".to_owned()
        }
        FileEncoding::Uniform(encoding) => {
            format!("the file is not UTF-8, so it was read as {}", encoding.name().replace("windows", "Windows"))
        }
    };
    let start = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    let shared = text.bytes().zip(start.bytes()).take_while(|(a, b)| a == b).count();
    let at = Span::new(shared - bytes[..shared].windows(2).filter(|pair| pair == b"\r\n").count(), 1);
    problems.warn(at, cause, "if a name looks wrong, save the file as UTF-8");
    text
}

/// Detects the encoding from the first bytes of a file. Returns `None` if those bytes do not show it.
///
/// A byte-order mark shows the encoding. UTF-16 can also be detected without a mark. Every file format begins with an
/// ASCII character, and in UTF-16 one of its two bytes is zero.
pub(in crate::formats) fn encoding_from_first_bytes(bytes: &[u8]) -> Option<&'static Encoding> {
    Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or(match bytes {
        [1..=127, 0, ..] => Some(UTF_16LE),
        [0, 1..=127, ..] => Some(UTF_16BE),
        _ => None,
    })
}
