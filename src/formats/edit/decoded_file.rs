//! Keeps the encoding and the line ends of a file when its text is edited and saved again.

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE};

use crate::formats::common::decode::{FileEncoding, encoding_from_first_bytes, guess_encoding};

impl FileEncoding {
    fn detect(bytes: &[u8]) -> Self {
        match encoding_from_first_bytes(bytes) {
            Some(encoding) => Self::Uniform(encoding),
            None if std::str::from_utf8(bytes).is_ok() => Self::Uniform(UTF_8),
            None => guess_encoding(bytes),
        }
    }

    /// Encodes `text` in this encoding.
    ///
    /// `old` is the original file. It may be UTF-8 with a few stray bytes from another encoding, such as the single
    /// byte `0xE9` for `é`. Those characters are written as the same bytes again.
    fn encode(self, text: &str, old: &[u8]) -> Vec<u8> {
        match self {
            Self::Uniform(encoding) if encoding == UTF_16LE => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Self::Uniform(encoding) if encoding == UTF_16BE => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            Self::Uniform(encoding) => encoding.encode(text).0.into_owned(),
            Self::Utf8WithStrayBytes => {
                let spellings = old.utf8_chunks().flat_map(|chunk| {
                    let valid = chunk.valid().matches(|sign: char| !sign.is_ascii()).map(str::as_bytes);
                    valid.chain(chunk.invalid().chunks(1))
                });
                let mut spellings = spellings.peekable();
                let spelt = |sign: &'_ str| {
                    let is_same = |spelling: &&[u8]| !sign.is_ascii() && self.decode(spelling).0 == sign;
                    spellings.next_if(is_same).unwrap_or(sign.as_bytes()).to_vec()
                };
                text.matches(|_| true).flat_map(spelt).collect()
            }
        }
    }
}

/// The text of a file, together with its encoding and line endings. With these, an edited text can be saved in the same
/// form.
pub(crate) struct DecodedFile<'b> {
    bytes: &'b [u8],
    coding: FileEncoding,
    /// The invisible characters around the text: any byte-order marks at the start, and any Ctrl-Z (end of file)
    /// characters at the end.
    prefix_and_suffix: [String; 2],
    line_end: &'static str,
    /// The decoded text. Its lines end in `\n`, unless the file mixes several kinds of line ending.
    pub text: String,
}

impl<'b> DecodedFile<'b> {
    pub fn new(bytes: &'b [u8]) -> Self {
        let coding = FileEncoding::detect(bytes);
        let whole = coding.decode(bytes).0;
        let (before, rest) = whole.split_at(whole.len() - whole.trim_start_matches('\u{feff}').len());
        let (text, after) = rest.split_at(rest.trim_end_matches('\u{1a}').len());
        let line_end = match ["\r", "\n", "\r\n"].map(|end| text.matches(end).count()) {
            [returns, 0, _] if returns > 0 => "\r",
            [returns, feeds, pairs] if pairs > 0 && returns == pairs && feeds == pairs => "\r\n",
            _ => "\n",
        };
        Self {
            bytes,
            coding,
            prefix_and_suffix: [before, after].map(str::to_owned),
            line_end,
            text: text.replace(line_end, "\n"),
        }
    }

    /// Returns the bytes to save if the file's text is replaced by `text`.
    ///
    /// Returns `None` if reading those bytes again would not give the same text. This happens, for example, if the
    /// encoding lacks one of the text's characters.
    pub fn with_text(&self, text: &str) -> Option<Vec<u8>> {
        let whole = self.prefix_and_suffix.join(&text.replace('\n', self.line_end));
        Some(self.coding.encode(&whole, self.bytes))
            .filter(|written| FileEncoding::detect(written).decode(written).0 == whole)
    }
}
