//! Bytes to text and back: the one place that knows about encodings and byte-order marks.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::Diagnostic;
use crate::base::lang::phrase;

const UTF_16_SAMPLE_BYTES: usize = 4096;
const CODE_PAGE_SAMPLE_BYTES: usize = 1 << 18;

/// How a text was stored, so that it can be saved the same way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Storage {
    encoding: &'static Encoding,
    byte_order_mark: bool,
}

impl Default for Storage {
    fn default() -> Self {
        Storage {
            encoding: UTF_8,
            byte_order_mark: false,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Decoded {
    /// Without a byte-order mark; line ends are as they were.
    pub text: String,
    pub storage: Storage,
    /// Says which code page was guessed, if one had to be.
    pub notice: Option<Diagnostic>,
}

/// Reads `bytes` by their byte-order mark, else as `forced`, else as UTF-16, UTF-8 or the likeliest code page.
pub(crate) fn decode(
    bytes: &[u8],
    forced: Option<&'static Encoding>,
) -> Result<Decoded, Diagnostic> {
    let mark_length = Encoding::for_bom(bytes).map_or(0, |(_, length)| length);
    let Detected { encoding, notice } = detect(bytes, forced, Extent::ToTheEnd);
    let (text, damaged) = encoding.decode_without_bom_handling(&bytes[mark_length..]);
    if damaged {
        return Err(damage(encoding, Some(&text)));
    }
    Ok(Decoded {
        text: text.into_owned(),
        storage: Storage {
            encoding,
            byte_order_mark: mark_length > 0,
        },
        notice,
    })
}

/// As [`decode`], but plain UTF-8 is not copied.
pub(super) fn decode_owned(
    bytes: Vec<u8>,
    forced: Option<&'static Encoding>,
) -> Result<Decoded, Diagnostic> {
    let is_unmarked = Encoding::for_bom(&bytes).is_none();
    if !is_unmarked || detect(&bytes, forced, Extent::ToTheEnd).encoding != UTF_8 {
        return decode(&bytes, forced);
    }
    match String::from_utf8(bytes) {
        Ok(text) => Ok(Decoded {
            text,
            storage: Storage::default(),
            notice: None,
        }),
        Err(error) => decode(error.as_bytes(), forced),
    }
}

/// How far some bytes of a file reach.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Extent {
    ToTheEnd,
    /// They may end within a letter.
    Part,
}

pub(super) struct Detected {
    pub encoding: &'static Encoding,
    /// Says which code page was guessed, if one had to be.
    pub notice: Option<Diagnostic>,
}

pub(super) fn detect(bytes: &[u8], forced: Option<&'static Encoding>, extent: Extent) -> Detected {
    let certain = |encoding| Detected {
        encoding,
        notice: None,
    };
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    if let Some(known) = marked.or(forced).or_else(|| unmarked_utf16(bytes)) {
        return certain(known);
    }
    let Err(error) = str::from_utf8(bytes) else {
        return certain(UTF_8);
    };
    let mut sample = bytes;
    if extent == Extent::Part {
        let only_last_letter_is_cut = error.error_len().is_none();
        if only_last_letter_is_cut {
            return certain(UTF_8);
        }
        // No code page splits a letter at a line end.
        if let Some(end) = memchr::memrchr2(b'\n', b'\r', bytes)
            && end > error.valid_up_to()
        {
            sample = &bytes[..end];
        }
    }
    let encoding = guess_code_page(sample);
    let message = phrase!(read_encoding_guessed, encoding = encoding.name());
    Detected {
        encoding,
        notice: Some(message.into()),
    }
}

/// The error for bytes that `encoding` does not have. It has a place if the `text` is known from its start.
pub(super) fn damage(encoding: &'static Encoding, text: Option<&str>) -> Diagnostic {
    let message = phrase!(read_encoding_damaged, encoding = encoding.name());
    if let Some(text) = text
        && let Some(at) = text.find(char::REPLACEMENT_CHARACTER)
    {
        return Diagnostic::in_text(message, text, at..at);
    }
    Diagnostic::new(message)
}

/// Digits and separators in UTF-16 have a zero in every other byte, which no other text has.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = &bytes[..bytes.len().min(UTF_16_SAMPLE_BYTES)];
    let mut zeros = [0_usize; 2];
    for (position, &byte) in head.iter().enumerate() {
        zeros[position % 2] += usize::from(byte == 0);
    }
    match zeros {
        [even, odd] if odd * 4 > head.len() && even * 4 < odd => Some(UTF_16LE),
        [even, odd] if even * 4 > head.len() && odd * 4 < even => Some(UTF_16BE),
        _ => None,
    }
}

fn guess_code_page(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let first_letter = bytes.iter().position(|byte| !byte.is_ascii());
    // The letters just before it belong to the same word.
    let start = first_letter.unwrap_or(0).saturating_sub(16);
    let end = bytes.len().min(start + CODE_PAGE_SAMPLE_BYTES);
    detector.feed(&bytes[start..end], false);
    // A few names are little to go on: the Spanish domain tips a close call towards Western Europe.
    let guess = detector.guess(Some(b"es"), Utf8Detection::Deny);
    // A save must give back the bytes that were not edited. Windows-1252 does so for any bytes at all.
    let (text, damaged) = guess.decode_without_bom_handling(bytes);
    if !damaged && guess.encode(&text).0 == bytes {
        guess
    } else {
        WINDOWS_1252
    }
}

impl Storage {
    /// Whether the encoding has this character.
    pub(crate) fn holds(self, c: char) -> bool {
        if c.is_ascii() {
            return true;
        }
        let mut buffer = [0; 4];
        let text = c.encode_utf8(&mut buffer);
        let encoding = self.encoding.output_encoding();
        let (stored, ..) = encoding.encode(text);
        let (read_back, _) = encoding.decode_without_bom_handling(&stored);
        read_back == *text
    }

    pub(crate) fn holds_all(self, text: &str) -> bool {
        self.encoding.output_encoding() == UTF_8 || text.chars().all(|c| self.holds(c))
    }

    /// `text` as it is stored. It must hold only characters that the encoding [`holds`](Self::holds).
    pub(crate) fn encode(self, text: &str) -> Cow<'_, [u8]> {
        if self == Storage::default() {
            return text.as_bytes().into();
        }
        let mark = if self.byte_order_mark { "\u{feff}" } else { "" };
        let text = format!("{mark}{text}");
        // encoding_rs reads UTF-16 but does not write it.
        if self.encoding == UTF_16LE {
            text.encode_utf16().flat_map(u16::to_le_bytes).collect()
        } else if self.encoding == UTF_16BE {
            text.encode_utf16().flat_map(u16::to_be_bytes).collect()
        } else {
            self.encoding.encode(&text).0.into_owned().into()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "sources = [\"A Coruña\", \"Málaga\"]\r\n";

    #[test]
    fn every_storage_reads_back_and_saves_the_same_bytes() {
        let stored = [UTF_8, UTF_16LE, UTF_16BE]
            .into_iter()
            .flat_map(|e| [(e, true), (e, false)]);
        for (encoding, byte_order_mark) in stored.chain([(WINDOWS_1252, false)]) {
            let storage = Storage {
                encoding,
                byte_order_mark,
            };
            let decoded = decode(&storage.encode(TEXT), None).unwrap();
            assert_eq!((decoded.text.as_str(), decoded.storage), (TEXT, storage));
            assert_eq!(decoded.notice.is_some(), encoding == WINDOWS_1252);
            assert_eq!(storage.holds('東'), encoding != WINDOWS_1252);
        }
    }

    #[test]
    fn damaged_text_is_refused_at_its_place() {
        let error = decode(b"\xef\xbb\xbfa = 1\nb = \"\xff\"", None).unwrap_err();
        assert_eq!(
            error.to_string(),
            "line 2, column 6: this is not valid UTF-8; save the file as UTF-8"
        );
    }
}
